"""City models in every form give the same roofs, and bad ones one clear error."""

import gzip
import json
import re
import zipfile
from contextlib import suppress
from functools import reduce
from operator import getitem

import geopandas as gpd
import numpy as np
import pytest
import shapely
from affine import Affine
from pyproj import Transformer

from sunspread.benchmarks.validation.lidar import MODELS
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.city_models import is_city_model, read_city_model
from sunspread.core.inputs.elevation import made_grids
from sunspread.core.settings import Settings
from sunspread.tests.engine.geodata.models import EAST, GROUND_M, NORTH, citygml, cityjson, house, sequence
from sunspread.tests.engine.geodata.street import scene_of, write_raster

# A gabled house with a flat annexe, and another. Each slope rises 3 m in 4 m, so it is 5 m long.
HOUSES = {"a": [house(), house(x=12, eaves_m=3, rise_m=0, length_m=5)], "b": [house(y=20)]}
BLOCKS = {"a": [house(rise_m=0)], "b": [house(y=20, rise_m=0)]}
FACES = [(40, 0), *[(60, np.degrees(np.arctan(3 / 4)))] * 4]
INSIDE_OUT = {key: [[(name, ring[::-1]) for name, ring in part] for part in parts] for key, parts in HOUSES.items()}


@pytest.fixture(autouse=True)
def own_cache(monkeypatch, tmp_path):
    monkeypatch.setattr(made_grids, "user_cache_path", lambda *_, **__: tmp_path / "cache")


def saved(path, content, encoding="utf-8"):
    text = content if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
    path.write_bytes(text.encode(encoding))
    return path


def areas_and_tilts(faces):
    """By the cross products of the outer ring, less those of the holes."""
    found = []
    for face in faces:
        rings = [np.array(ring.coords) - face.exterior.coords[0] for ring in (face.exterior, *face.interiors)]
        outer, *holes = (np.cross(ring[:-1], ring[1:]).sum(axis=0) / 2 for ring in rings)
        size = np.linalg.norm(outer)
        found.append((size - sum(map(np.linalg.norm, holes)), np.degrees(np.arccos(min(outer[2] / size, 1)))))
    return np.array(sorted(found))


def height_at(scene, x, y):
    col, row = ~scene.surface.transform @ (EAST + x, NORTH + y)
    return scene.surface.read(row, col, 1, 1)[0, 0] - GROUND_M


def moved_to(crs, north_first=False, unit_m=1.0):
    project = Transformer.from_crs(32632, crs, always_xy=True).transform
    return lambda ring: np.column_stack([*project(*ring[:, :2].T)[:: -1 if north_first else 1], ring[:, 2] / unit_m])


FEET = "+proj=tmerc +lon_0=7.7 +datum=WGS84 +units=ft"
FORMS = {
    "solid.json": lambda: cityjson(HOUSES),
    "surfaces.json": lambda: cityjson(HOUSES, lod=2, kind="MultiSurface", crs="urn:ogc:def:crs:EPSG::32632"),
    "unnamed.json": lambda: cityjson(HOUSES, kind="MultiSolid", named=False),
    "inside-out.json": lambda: cityjson(INSIDE_OUT, named=False),
    "indented.json": lambda: json.dumps(cityjson(HOUSES) | {"+blank": np.nan}, indent=1, sort_keys=True),
    "lines.jsonl": lambda: sequence(HOUSES),
    "one.gml": lambda: citygml(INSIDE_OUT, "1.0", crs="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH"),
    "zone.gml": lambda: citygml(HOUSES, crs="urn:adv:crs:ETRS89_UTM32", to_crs=moved_to(4647)),
    "two.xml": lambda: citygml(HOUSES, crs="urn:ogc:def:crs,crs:EPSG:6.12:32632,crs:EPSG:6.12:5773"),
    "three.gml": lambda: citygml(HOUSES, "3.0"),
    "degrees.gml": lambda: citygml(HOUSES, crs="urn:ogc:def:crs:EPSG::4979", to_crs=moved_to(4326, north_first=True)),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_roofs(name, tmp_path):
    scene, feedback = scene_of(saved(tmp_path / name, FORMS[name]()))
    assert areas_and_tilts(scene.roof_faces.geometry) == pytest.approx(np.array(FACES), abs=0.01)
    assert sorted(scene.roof_faces["building"]) == [0, 0, 0, 1, 1]
    buildings = scene.buildings
    assert buildings["building_id"].tolist() == ["a", "b"]
    assert buildings["footprint_m2"].tolist() == pytest.approx([136, 96], abs=0.01)
    assert buildings["height_m"].tolist() == pytest.approx([(96 * 7.5 + 40 * 3) / 136, 7.5], abs=0.01)
    assert buildings.loc[0, ["use", "floors", "address"]].tolist() == ["residential", 2, "Via Università 7"]
    assert (scene.heights_from, feedback.warnings) == ("lod2", [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", ["indented.json", "lines.jsonl", "three.gml"])
def test_files_as_windows_saves_them(name, encoding, tmp_path):
    path = saved(tmp_path / name, FORMS[name]().replace("\\u00e0", "à").replace("\n", "\r\n"), encoding)
    assert read_city_model(str(path), Settings(), Feedback()).footprints["street"].tolist() == ["Via Università"] * 2


def test_tiles_in_a_folder_are_joined_whatever_their_packing_and_crs(tmp_path):
    (tiles := tmp_path / "tiles").mkdir()
    (tiles / "1.city.json.gz").write_bytes(gzip.compress(json.dumps(cityjson({"a": HOUSES["a"]})).encode()))
    with zipfile.ZipFile(tiles / "2.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("lod2/2.gml", citygml(HOUSES, crs="EPSG:23032", to_crs=moved_to(23032)))
        archive.writestr("metadata.xml", "<about/>")
    scene, _ = scene_of(tiles)
    assert sorted(scene.buildings["status"]) == ["duplicate", "ok", "ok"]
    assert areas_and_tilts(scene.roof_faces.geometry) == pytest.approx(np.array(FACES), abs=0.02)


def test_a_model_in_feet_with_no_crs_needs_it_named(tmp_path):
    path = saved(tmp_path / "feet.gml", citygml(HOUSES, crs="", to_crs=moved_to(FEET, unit_m=0.3048)))
    with pytest.raises(InputError, match=r"feet\.gml states no CRS.*elevation\.crs"):
        scene_of(path)
    scene, feedback = scene_of(path, settings={"elevation.crs": FEET})
    assert areas_and_tilts(scene.roof_faces.geometry) == pytest.approx(np.array(FACES), abs=0.05)
    assert "in feet" in feedback.warnings[0]


def test_the_surface_is_the_highest_face_on_the_ground_of_the_bases(tmp_path):
    model = cityjson(HOUSES | {"c": [[(name, ring + np.array([0, 0, 30])) for name, ring in house(y=40)]]})
    chimney = cityjson(
        HOUSES | {"c": [house(y=40)], "d": [house(x=2, y=20, eaves_m=12, rise_m=0, length_m=1)]}, named=False
    )
    model["vertices"] += chimney["vertices"][len(model["vertices"]) :]
    model["CityObjects"]["d"] = chimney["CityObjects"]["d-0"] | {"type": "BuildingInstallation", "parents": ["b"]}
    scene, _ = scene_of(saved(tmp_path / "model.json", model))
    places = {(5.25, 2.25): 6 + 2.25 * 0.75, (14.25, 4.25): 3, (5.25, -10.25): 0, (2.25, 22.25): 12}
    assert [height_at(scene, *place) for place in places] == pytest.approx(list(places.values()), abs=0.001)
    assert len(scene.roof_faces) == 7
    assert height_at(scene, 5, 36) < 7, "a building on a podium must not lift the ground to its own base"


def dsm_with_trees(path, above_m=0.0):
    """The houses with pitched roofs and a cell too wide all round, a tree beside `a` and one over `b`."""
    transform = Affine(0.5, 0, EAST - 20, 0, -0.5, NORTH + 50)
    rows, cols = np.indices((140, 120)) + 0.5
    x, y = cols / 2 - 20, 50 - rows / 2
    heights = np.zeros(x.shape)
    for south in (0, 20):
        heights = np.where((abs(x - 6) < 6.5) & (abs(y - south - 4) < 4.5), 9.3 - 0.75 * abs(y - south - 4), heights)
    heights[(np.hypot(x - 6, y + 8) < 3) | (np.hypot(x, y - 20) < 3)] = 15
    return write_raster(path, (heights + GROUND_M + above_m).astype("float32"), transform)


@pytest.mark.parametrize("above_m", [0, 48])
def test_a_dsm_adds_its_trees_and_leaves_the_roofs(above_m, tmp_path):
    model = saved(tmp_path / "model.json", cityjson(HOUSES | {"off the DSM": [house(x=200)]}))
    scene, feedback = scene_of(model, dsm_with_trees(tmp_path / "dsm.tif", above_m))
    roof_m = 6 + 0.75 * 2.25
    places = {(5.25, 2.25): roof_m, (205.25, 2.25): roof_m, (12.25, 4.25): 3}
    assert [height_at(scene, *place) for place in places] == pytest.approx(list(places.values()), abs=0.001)
    assert [height_at(scene, 6, -8), height_at(scene, 0.75, 20.75)] == pytest.approx([15, 15], abs=0.35)
    assert height_at(scene, -0.25, 2.25) <= roof_m + 0.001
    assert set(scene.buildings["status"]) == {"ok"}
    assert ["zero levels" in warning for warning in feedback.warnings] == [True] * bool(above_m)


def test_blocks_are_flat_with_a_warning_unless_a_dsm_knows_better(tmp_path):
    path = saved(tmp_path / "blocks.gml", citygml(BLOCKS, lod=1))
    scene, feedback = scene_of(path)
    assert areas_and_tilts(scene.roof_faces.geometry) == pytest.approx(np.array([(96, 0)] * 2))
    assert scene.heights_from == "lod1" and "flat tops (LoD1)" in feedback.warnings[0]
    scene, feedback = scene_of(path, dsm_with_trees(tmp_path / "dsm.tif"))
    assert (scene.roof_faces, scene.heights_from, feedback.warnings) == (None, "raster", [])


def test_a_model_without_roofs_gets_one_error_and_a_building_without_one_a_status(tmp_path):
    walls = [face for face in house(y=40) if face[0] != "RoofSurface"]
    with pytest.raises(InputError, match=r"walls\.gml has 1 buildings but no roofs.*LoD2"):
        scene_of(saved(tmp_path / "walls.gml", citygml({"c": [walls]})))
    scene, _ = scene_of(tmp_path / "walls.gml", height_field="storeysAboveGround")
    assert (scene.roof_faces, scene.buildings["height_m"].tolist()) == (None, [6])
    with pytest.raises(InputError, match="no buildings"):
        scene_of(saved(tmp_path / "empty.json", cityjson({})))
    scene, _ = scene_of(saved(tmp_path / "some.gml", citygml(HOUSES | {"c": [walls]})))
    assert scene.buildings["status"].tolist() == ["ok", "ok", "no_roof"]


def test_the_roofs_command_needs_nothing_but_the_model(cli, demo_files, tmp_path):
    inputs = "--buildings", saved(tmp_path / "model.gml", citygml(HOUSES)), "--weather", demo_files / "weather.csv"
    assert cli("roofs", *inputs, "--out", tmp_path / "study.gpkg")[0] == 0
    planes = gpd.read_file(tmp_path / "study.gpkg", layer="roof_planes").sort_values("area_m2")
    assert planes[["area_m2", "tilt_deg"]].to_numpy() == pytest.approx(np.array(FACES), abs=0.01)
    sunniest = planes.loc[planes["irradiation_kwh_m2"].idxmax()]
    assert sunniest["azimuth_deg"] == pytest.approx(180, abs=1.5) and sunniest["potential_kwp"] > 5


def test_plain_footprints_are_no_city_model(street, tmp_path):
    for name in ("plain.json", "plain.gml"):
        street.footprints().to_file(tmp_path / name)
        assert not is_city_model(str(tmp_path / name))


@pytest.mark.parametrize("name", [pytest.param(name, marks=[pytest.mark.slow] * ("JSON" in name)) for name in MODELS])
def test_real_models_planes_are_read_exactly(name, shared_data):
    path, count, area_m2, tilt_deg = MODELS[name]
    tops = read_city_model(str(shared_data / path), Settings(), Feedback()).tops
    areas, tilts = areas_and_tilts(tops.geometry[tops["is_roof"]]).T
    # A face that touches itself is split in two.
    assert count <= len(areas) <= count + 2
    assert (areas.sum(), np.average(tilts, weights=areas)) == (
        pytest.approx(area_m2, abs=1),
        pytest.approx(tilt_deg, abs=0.05),
    )


def test_entities_are_refused_and_never_read(tmp_path):
    secret = saved(tmp_path / "secret.txt", "not for the study")
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    for entities, encoding in (
        (f'<!ENTITY e0 "ha">{laughs}', "utf-8"),
        (f'<!ENTITY e10 SYSTEM "{secret.as_uri()}">', "utf-16"),
    ):
        text = citygml(HOUSES).replace("?>", f"?><!DOCTYPE c [{entities}]>").replace("31001_1010", "&e10;")
        with pytest.raises(InputError, match=r"bomb\.gml has a document type declaration"):
            scene_of(saved(tmp_path / "bomb.gml", text, encoding))


@pytest.mark.slow
def test_archives_that_swell_are_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("model.gml", citygml(HOUSES) + " " * 60_000_000)
    (tmp_path / "bomb.json.gz").write_bytes(gzip.compress(b'{"type": "CityJSON"' + b" " * 30_000_000))
    for name in ("bomb.zip", "bomb.json.gz"):
        with pytest.raises(InputError, match=f"{name} would unpack"):
            scene_of(tmp_path / name)


def test_links_that_loop_or_multiply_are_followed_once(tmp_path):
    links = "".join(f'<b:x gml:id="n{n}">' + f'<b:y xlink:href="#n{(n + 1) % 50}"/>' * 10 + "</b:x>" for n in range(50))
    path = saved(tmp_path / "loop.gml", citygml(HOUSES).replace("<b:address>", links + "<b:address>"))
    assert len(read_city_model(str(path), Settings(), Feedback()).tops) == 5


ODD_VALUES = (None, [], {}, [[]], "x", "", -1, 0, 7, 1.5, 1e300, 10**30, True, [None], [[[0, 0, 0]]], "a", ["a"])
ODD_TEXTS = ("", "nan", "inf", "-1e308", "0", "x", "<", "&", "999999", "1 2", "\0", "4326", "é")


def _paths(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    return [path] * bool(path) + [each for key, item in items for each in _paths(item, (*path, key))]


def mutated(seed):
    """A name and a model with a few values changed, at any depth alike."""
    rng = np.random.default_rng(seed)
    if seed % 2:
        model = cityjson(HOUSES)
        for _ in range(rng.integers(1, 4)):
            paths = _paths(model)
            depth = rng.integers(1, max(map(len, paths)) + 1)
            paths = [path for path in paths if len(path) == depth]
            *parents, key = paths[rng.integers(len(paths))]
            reduce(getitem, parents, model)[key] = json.loads(json.dumps(ODD_VALUES[rng.integers(len(ODD_VALUES))]))
        return "fuzz.city.json", json.dumps(model)
    pieces = re.split(r"""((?<=[>" ])[-\w.:#]+(?=[<" ]))""", citygml(HOUSES) if seed % 4 else sequence(HOUSES))
    for index in rng.integers(len(pieces) // 2, size=rng.integers(1, 4)):
        pieces[2 * index + 1] = ODD_TEXTS[rng.integers(len(ODD_TEXTS))]
    text = "".join(pieces)
    return "fuzz.gml" if seed % 4 else "fuzz.city.jsonl", text if seed % 5 else text[: rng.integers(len(text))]


@pytest.mark.parametrize("seeds", [range(24), pytest.param(range(24, 500), marks=pytest.mark.slow)])
def test_any_model_gives_sound_roofs_or_one_error(seeds, tmp_path):
    read = 0
    for seed in seeds:
        name, text = mutated(seed)
        with suppress(InputError):
            scene, _ = scene_of(saved(tmp_path / name, text))
            faces = scene.roof_faces.geometry.to_numpy()
            assert np.isfinite(shapely.get_coordinates(faces, include_z=True)).all() and shapely.is_valid(faces).all()
            read += 1
    assert 0 < read < len(seeds)
