import logging
import pickle
import re
import time
from pathlib import Path

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from affine import Affine
from rasterio.windows import Window

from sunspread.core.errors import InputError
from sunspread.core.inputs.online import wcs
from sunspread.tests.engine.geodata.services import Wcs, Wfs, error_report, file_by_ranges
from sunspread.tests.engine.geodata.street import all_heights, roof_error_m, scene_of, write_raster


@pytest.fixture(scope="module")
def cog(cells, tmp_path_factory):
    path = tmp_path_factory.mktemp("cog") / "dsm.tif"
    scaled = np.round((cells[0] - 200) * 1000).astype("int32")
    rasterio.shutil.copy(
        write_raster(path.with_stem("plain"), scaled, cells[1], scale=0.001, offset=200), path, driver="COG"
    )
    return path.read_bytes()


@pytest.mark.parametrize("version", ["2.0.1", "1.0.0"])
def test_a_wcs_gives_the_files_heights_in_tiles_and_only_once(version, clean, cells, serve, monkeypatch):
    monkeypatch.setattr(wcs, "TILE_CELLS", 100)
    address, log = serve(Wcs(*cells, version=version))
    for _ in range(2):
        scene, feedback = scene_of(clean[0], f"{address}/ows?service=WCS&key=sesame")
        np.testing.assert_array_equal(all_heights(scene.surface), cells[0])
        assert sum("GetCoverage" in path for path, _ in log) == 4
    assert feedback.warnings == []
    assert b"sesame" not in pickle.dumps((scene.surface, feedback.notes))


def test_a_wcs_that_answers_in_several_parts(clean, cells, serve):
    def in_parts(path, headers):
        reply = Wcs(*cells)(path, headers)
        parts = (
            b"--wcs\r\nContent-Type: text/xml\r\n\r\n<a/>\r\n--wcs\r\nContent-Type: image/tiff\r\n\r\n%s\r\n--wcs--\r\n"
        )
        return parts % reply if "GetCoverage" in path else reply

    np.testing.assert_array_equal(all_heights(scene_of(clean[0], f"{serve(in_parts)[0]}/wcs")[0].surface), cells[0])


def test_a_wcs_with_an_absurd_envelope_is_refused(clean, cells, serve):
    address, _ = serve(lambda *request: re.sub(r"(?<=<upperCorner>)\S+", "1e308", Wcs(*cells)(*request)))
    with pytest.raises(InputError, match="does not describe dsm as a flat north-up grid"):
        scene_of(clean[0], f"{address}/wcs")


def test_a_wcs_with_latitude_first_under_footprints_from_a_wfs(street, serve):
    transform, shape = street.grid("EPSG:4326", 6e-6, 4e-6)
    heights = street.heights("EPSG:4326", transform, shape)[0]
    dsm, buildings = serve(Wcs(heights, transform, 4326, "Lat Long"))[0], serve(Wfs(street.footprints()))[0]
    scene, _ = scene_of(f"{buildings}?typeNames=homes", f"{dsm}?coverageId=dsm", settings={"online.cache_days": 0})
    assert roof_error_m(street, scene) < 0.005


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (lambda _: error_report("Too many pixels for sesame"), r'reports an error: "Too many pixels for \*\*\*"'),
        (lambda tiff: tiff[:5000], "broken GeoTIFF"),
        (lambda _: (500, "", {}), "status 500"),
    ],
)
def test_a_failed_tile_is_named_and_not_cached(fault, message, clean, cells, serve):
    faults = [fault]

    def service(path, headers):
        reply = Wcs(*cells)(path, headers)
        return faults[0](reply) if faults and "GetCoverage" in path else reply

    address = f"{serve(service)[0]}/wcs?key=sesame"
    with pytest.raises(InputError, match=message):
        scene_of(clean[0], address)
    faults.clear()
    np.testing.assert_array_equal(all_heights(scene_of(clean[0], address)[0].surface), cells[0])


def test_a_wcs_of_another_place_is_refused_before_any_download(clean, cells, serve):
    address, log = serve(Wcs(cells[0], Affine.translation(50_000, 0) @ cells[1]))
    with pytest.raises(InputError, match=r"does not overlap.*x 446"):
        scene_of(clean[0], f"{address}/wcs")
    assert len(log) == 2


def test_a_cog_is_retried_cached_and_keeps_its_secret(street, clean, cog, serve, caplog):
    caplog.set_level(logging.DEBUG, "rasterio")
    faults = [(503, "busy", {})] * 2
    address, log = serve(lambda *request: faults.pop() if faults else file_by_ranges(cog)(*request))
    scene, feedback = scene_of(clean[0], f"{address}/dsm.tif?sig=sesame")
    assert roof_error_m(street, scene) < 0.001
    assert {path for path, _ in log} == {"/dsm.tif?sig=sesame"}
    assert b"sesame" not in pickle.dumps((scene.surface, feedback.notes, caplog.text))
    log.clear()
    scene_of(clean[0], f"{address}/dsm.tif?sig=sesame")
    assert log == []


def test_only_the_needed_part_of_a_cog_is_fetched(street, clean, cells, serve, tmp_path):
    layout = {"width": 8000, "height": 1000, "count": 1, "dtype": "float32", "tiled": True}
    with rasterio.open(tmp_path / "wide.tif", "w", crs="EPSG:32632", transform=cells[1], **layout) as raster:
        raster.write(cells[0], 1, window=Window(0, 0, *cells[0].shape[::-1]))
    content = Path(raster.name).read_bytes()
    address, log = serve(file_by_ranges(content))
    assert roof_error_m(street, scene_of(clean[0], f"{address}/wide.tif")[0]) < 0.001
    assert sum(size for _, size in log) < len(content) / 4


@pytest.mark.parametrize(
    "service",
    [lambda *_: (403, "sesame", {}), lambda *_: "<html>Sign in</html>", lambda *_: time.sleep(3) or ""],
    ids=["forbidden", "login page", "silent"],
)
def test_a_cog_that_cannot_be_had_is_named_without_its_secret(service, clean, serve):
    address = serve(service)[0].replace("//", "//anna:sesame@")
    with pytest.raises(InputError, match=r"dsm.tif cannot be read as a cloud-optimised") as refusal:
        scene_of(clean[0], f"{address}/dsm.tif?sig=sesame", settings={"online.timeout_s": 1, "online.retries": 0})
    assert "sesame" not in str(refusal.value)


@pytest.mark.parametrize("path", ["/dsm.tif", "/wcs"])
def test_downloads_go_through_the_proxy(path, street, clean, cells, cog, serve, monkeypatch):
    proxy, through_proxy = serve(Wcs(*cells) if path == "/wcs" else file_by_ranges(cog))
    address, direct = serve(lambda *_: (403, "", {}))
    monkeypatch.setenv("HTTP_PROXY", proxy)
    assert roof_error_m(street, scene_of(clean[0], address + path)[0]) < 0.001
    assert through_proxy[0][0].startswith(address)
    assert direct == []
