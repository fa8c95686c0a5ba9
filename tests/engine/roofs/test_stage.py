"""The command, and what it says of roofs that it cannot see."""

import numpy as np
import pytest
import rasterio
import shapely

from sunspread.benchmarks.validation.roof_scenes import House, assess, origin_of, write_polygons, write_scene
from sunspread.core.study.file import Study


def test_each_building_says_how_far_to_trust_it(tmp_path):
    overgrown = House(lambda u, v: np.random.default_rng(0).normal(4, 1, u.shape), 40)
    houses = [House("gable"), overgrown, House("flat", 80, eaves_m=0), House("gable", 120), House("hip", 160)]
    inputs = write_scene(tmp_path, houses)
    with rasterio.open(inputs["dsm"][0], "r+") as dsm:
        heights, (_, col) = dsm.read(1), dsm.index(*(origin_of("north")[1] + (120, 0)))
        heights[:, col - 15 : col + 15] = np.nan
        dsm.write(heights, 1)
    zone = write_polygons(tmp_path / "zone.gpkg", [shapely.box(140, -20, 180, 20)], "north")
    buildings = assess(tmp_path / "s.gpkg", {**inputs, "exclude": zone}).read("buildings")
    assert list(buildings["status"]) == ["ok", "ok", "not_in_dsm", "no_data", "ok"]
    assert list(buildings["roof_trust"].fillna("")) == ["high", "low", "", "", "high"]
    assert list(np.sign(buildings["potential_kwp"]).fillna(-1)) == [1, 0, -1, -1, 1]
    assert list(buildings["excluded"]) == [False, False, False, False, True]


def test_a_district_with_no_usable_roof_is_a_result(tmp_path, cli):
    inputs = write_scene(tmp_path, [House("gable", tilt_deg=68)])
    files = "--buildings", inputs["buildings"], "--dsm", *inputs["dsm"], "--weather", inputs["weather"]
    status, _, errors = cli("roofs", *files, "--set", "roofs.modules=true", "--out", tmp_path / "s.gpkg")
    assert status == 0
    assert "No roof is usable" in errors
    assert Study(tmp_path / "s.gpkg").read("modules").empty


def test_footprints_without_a_dsm_are_extruded_and_shade_each_other(tmp_path, cli):
    houses = [House("flat", eaves_m=6), House("flat", 0, -20, eaves_m=18)]
    inputs = write_scene(tmp_path, houses, cell_m=1.0, noise_m=0)
    fields = {"height": [6, 18], "roof_shape": "flat"}
    blocks = write_polygons(tmp_path / "blocks.gpkg", [house.footprint for house in houses], "north", **fields)
    files = "--buildings", blocks, "--height-field", "height", "--weather", inputs["weather"]
    status, _, errors = cli("roofs", *files, "--out", tmp_path / "blocks-study.gpkg")
    assert status == 0
    assert "Roof shapes are assumed" in errors
    extruded, scanned = Study(tmp_path / "blocks-study.gpkg"), assess(tmp_path / "s.gpkg", inputs)
    assert set(extruded.read("buildings")["roof_trust"]) == {"assumed"}
    planes = extruded.read("roof_planes")
    assert list(planes["shading_loss"]) == pytest.approx(list(scanned.read("roof_planes")["shading_loss"]), abs=0.015)
    assert planes["shading_loss"][0] > 0.05
    assert planes["usable_m2"][1] == pytest.approx(0.6 * 18 * 11)


@pytest.mark.parametrize(("name", "cause"), [("dsm.tif", "input"), ("sun.png", "GeoTIFF")])
def test_a_raster_that_must_not_be_written_is_refused(tmp_path, cli, name, cause):
    inputs = write_scene(tmp_path, [House("gable")])
    before = (tmp_path / "dsm.tif").read_bytes()
    files = "--buildings", inputs["buildings"], "--dsm", *inputs["dsm"], "--weather", inputs["weather"]
    status, _, errors = cli("roofs", *files, "--irradiation", tmp_path / name, "--out", tmp_path / "s.gpkg")
    assert status == 2
    assert cause in errors
    assert (tmp_path / "dsm.tif").read_bytes() == before


@pytest.mark.parametrize(("cell_m", "trust_in_hall"), [(2.0, "medium"), (3.0, "assumed"), (5.0, "assumed")])
def test_a_coarse_dsm_gives_heights_and_shade_to_assumed_roofs(tmp_path, cell_m, trust_in_hall):
    """A house in the open, its twin north of a wall that only the DSM shows, a hall, a shed and an empty plot."""
    house = {"tilt_deg": 31.0, "length_m": 14, "width_m": 10}
    houses = [
        House("gable", 0, 0, **house),
        House("gable", 200, 0, **house),
        House("flat", 60, length_m=40, width_m=30, eaves_m=7.5),
        House("flat", -40, length_m=3, width_m=3, eaves_m=0),
        House("flat", 120, length_m=30, width_m=30, eaves_m=0),
    ]
    wall = House("flat", 200, -25, length_m=60, width_m=10, eaves_m=25)
    inputs = write_scene(tmp_path, houses, [wall], cell_m=cell_m)
    study = assess(tmp_path / "s.gpkg", {**inputs, "irradiation": tmp_path / "sun.tif"})
    buildings = study.read("buildings")
    assert list(buildings["status"]) == ["ok"] * 4 + ["not_in_dsm"]
    assert list(buildings["roof_trust"][:4]) == ["assumed", "assumed", trust_in_hall, "assumed"]
    assert list(buildings["height_source"][:4]) == ["measured"] * 3 + ["estimated"]
    assert list(buildings["height_m"][:3]) == pytest.approx([7.5] * 3, abs=0.4)
    assert any("too large to show the roofs" in warning for warning in study.fact("warnings"))
    assert study.fact("roofs:assumed_shapes") == (trust_in_hall == "assumed")

    footprints = write_polygons(tmp_path / "h.gpkg", [houses[0].footprint], "north", height=[7.5])
    alone = assess(tmp_path / "h-study.gpkg", {**inputs, "buildings": footprints, "dsm": (), "height_field": "height"})
    assert buildings["potential_kwh"][0] == pytest.approx(alone.read("buildings")["potential_kwh"][0], rel=0.01)
    south = study.read("roof_planes").query("170 < azimuth_deg < 190").set_index("building_id")
    assert south["shading_loss"]["H0"] < 0.01
    assert south["shading_loss"]["H1"] > 0.15
    with rasterio.open(tmp_path / "sun.tif") as raster:
        on_house, on_hall = raster.sample(origin_of("north")[1] + [(0.2, -2.2), (60.2, 0.2)])
    assert on_house[0] == pytest.approx(south["irradiation_kwh_m2"]["H0"], rel=0.02)
    assert 0.8 < on_hall[0] / on_house[0] < 0.9
