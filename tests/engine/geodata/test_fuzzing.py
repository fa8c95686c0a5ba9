"""Damaged files and replies are either read or refused with an InputError. SUNSPREAD_FUZZ multiplies the cases."""

import os
import re
import zipfile
from pathlib import Path
from random import Random

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.footprints.buildings import described
from sunspread.core.inputs.footprints.fields import Fields, own_columns
from sunspread.core.settings.geodata import BuildingSettings
from sunspread.tests.engine.geodata.services import Wcs, Wfs
from sunspread.tests.engine.geodata.street import scene_of, write_layer

CASES = 12 * int(os.environ.get("SUNSPREAD_FUZZ", "1"))
NUMBERS = [b"0", b"-1", b"nan", b"inf", b"1e308", b"1e-300", b"", b"99999999999", b"1,5", b"x", b"91", b"4326"]


def damaged(content, random):
    """Cut short, with bytes overwritten (headers are at the start), or with one number made absurd."""
    kind, numbers = random.randrange(4), list(re.finditer(rb"-?\d[\d.]*", content[:1500]))
    if kind == 0:
        return content[: random.randrange(len(content))]
    if kind == 1 and numbers:
        number = random.choice(numbers)
        return content[: number.start()] + random.choice(NUMBERS) + content[number.end() :]
    changed = bytearray(content)
    for _ in range(random.choice([1, 3, 10])):
        changed[random.randrange(min(len(content), 500) if kind == 2 else len(content))] = random.randrange(256)
    return bytes(changed)


def is_read(*sources, **options):
    try:
        scene, _ = scene_of(*sources, **options)
        for raster in filter(None, [scene.surface, scene.terrain]):
            assert not np.isinf(raster.read(0, 0, 100, 100)).any()
    except InputError as error:
        assert str(error).endswith((".", "?"))
        return False
    assert scene.buildings["building_id"].is_unique
    assert all(roof is None or roof.is_valid for roof in scene.roofs)
    return True


def survivors(path, read):
    whole = Path(path).read_bytes()
    assert read()
    outcomes = []
    for seed in range(CASES):
        Path(path).write_bytes(damaged(whole, Random(seed)))
        outcomes.append(read())
    return sum(outcomes)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", ["b.gpkg", "b.geojson", "b.shp", "b.dbf", "b.prj", "b.zip"])
def test_damaged_footprints(name, street, tmp_path):
    source = tmp_path / (name if name in ("b.gpkg", "b.geojson") else "b.shp")
    write_layer(source, street.footprints(height=["9 m", "7,5", "", "12"], floors=[3, 2, 4, 4], use=["house"] * 4))
    if name == "b.zip":
        parts, source = list(tmp_path.iterdir()), tmp_path / name
        with zipfile.ZipFile(source, "w", zipfile.ZIP_DEFLATED) as archive:
            for part in parts:
                archive.write(part, part.name)
    assert survivors(tmp_path / name, lambda: is_read(source, height_field="height")) < CASES


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("role", ["dsm", "terrain"])
@pytest.mark.parametrize("driver", ["GTiff", "AAIGrid"])
def test_damaged_rasters(driver, role, street, tmp_path):
    buildings = write_layer(tmp_path / "b.gpkg", street.footprints(height=[9] * 4))
    path = street.dsm(tmp_path / "heights.grid", cell=2, driver=driver)
    dsm, options = ([path], {}) if role == "dsm" else ([], {"terrain": path, "height_field": "height"})
    assert survivors(path, lambda: is_read(buildings, *dsm, **options)) < CASES


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("request_name", ["GetCapabilities", "GetFeature", "DescribeCoverage", "GetCoverage"])
def test_damaged_replies(request_name, street, cells, serve):
    random = Random(0)

    def damaging(service):
        def reply(path, headers):
            try:
                body = service(path, headers)
            except Exception:
                return 400, "Bad request", {}
            return damaged(body.encode() if isinstance(body, str) else body, random) if request_name in path else body

        return serve(reply)[0]

    buildings, dsm = f"{damaging(Wfs(street.footprints()))}?typeNames=homes", f"{damaging(Wcs(*cells))}/wcs"
    assert not all([is_read(buildings, dsm, settings={"online.cache_days": 0}) for _ in range(CASES // 2)])  # noqa: C419


@given(
    st.lists(st.none() | st.floats() | st.text(max_size=8) | st.text("0129.,;-e'\" mft", max_size=6), min_size=1),
    st.lists(st.sampled_from(["fid", "FID", "input_fid", "", "x", "X"])),
)
def test_any_values_in_the_fields(values, names):
    table = pd.DataFrame(dict.fromkeys(["id", "height", "floors", "dwellings", "gfk"], pd.Series(values, dtype=object)))
    fields = Fields(table, "b.gpkg", BuildingSettings(), Feedback())
    heights, _ = fields.heights_m("height", 1.0)
    assert (np.isnan(heights) | ((heights > 0) & (heights < 1000))).all()
    assert not (fields.dwellings() < 0).any()
    assert len(set(fields.ids())) == len(described(fields, "IT")) == len(values)
    kept = own_columns(pd.DataFrame(columns=names), ["fid"]).columns
    assert len({"fid", *(name.lower() for name in kept)}) == len(names) + 1
