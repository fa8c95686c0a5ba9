"""Whole modules: as a roofer counts them, within their margins, and as the settings and a building's fields ask."""

import geopandas as gpd
import numpy as np
import pytest
import shapely
from affine import Affine

from sunspread.benchmarks.validation.roof_scenes import House, assess, write_scene
from sunspread.benchmarks.validation.roofs import series_errors
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.settings.roofs import RoofSettings
from sunspread.core.solar.modules import Room
from sunspread.core.solar.mounting import UsablePlanes, mount
from sunspread.core.stages.roofs.output import RoofOutput
from sunspread.core.stages.roofs.own_fields import own_covers, own_tilts_deg
from sunspread.core.year import STEPS_PER_DAY

MODULE_M2 = 1.72 * 1.13


def mounted(outline, tilt_deg=0.0, azimuth_deg=180.0, latitude=50.0, grid=None, east_west_kwh=850, **own):
    """One plane within 120 m of the origin, whose modules yield 1,000 kWh/kWp unless they face east or west."""
    rules = RoofSettings(modules=True, **own.pop("rules", {}))
    grid = np.ones((240, 240), np.int32) if grid is None else grid
    room = Room.of(np.array([outline]), np.array([1]), grid, Affine(1, 0, -120, 0, -1, 120))
    area_m2, sunlit = outline.area / np.cos(np.radians(tilt_deg)), np.full((72, 30), 255, np.uint8)
    columns = tilt_deg, azimuth_deg, tilt_deg < 9.5, area_m2, sunlit, False, 1.0
    columns += own.get("tilt", np.nan), own.get("cover", np.nan)

    def yields(arrays):
        sideways = np.abs(np.sin(np.radians(arrays.azimuth_deg))) > 0.71
        return np.where(sideways, east_west_kwh, 1000)[:, None] * np.full(12, 1 / 12)

    return mount(UsablePlanes(room, *(np.array([each]) for each in columns)), latitude, 0.0, rules, yields)


@pytest.mark.parametrize("bearing_deg", [180, 90, 237])
@pytest.mark.parametrize(("slope_m", "layout", "count"), [(6.0, "upright", 34 * 3), (5.3, "lying", 22 * 4)])
def test_a_long_slope_holds_as_many_modules_as_a_roofer_counts(bearing_deg, slope_m, layout, count):
    # Inside the margins, 39.4 m take 34 upright modules or 22 lying ones; 5.4 m take 3 or 4 rows, and 4.7 m 2 or 4.
    slope = shapely.affinity.rotate(shapely.box(0, 0, 40, slope_m * np.cos(np.radians(30))), -bearing_deg)
    found = mounted(slope, 30.0, bearing_deg)
    assert (found.name[0], found.modules[0]) == (layout, count)
    assert found.kwp[0] == pytest.approx(count * MODULE_M2 * 0.22)
    assert shapely.area(found.drawn[1]) == pytest.approx(MODULE_M2 * np.cos(np.radians(30)))


@pytest.mark.parametrize("seed", range(20))
def test_on_any_outline_modules_keep_their_margins_and_do_not_overlap(seed):
    rng = np.random.default_rng(seed)
    outline = shapely.concave_hull(shapely.multipoints(rng.uniform(0, 30, (25, 2))), 0.5)
    outline -= shapely.union_all(
        shapely.buffer(shapely.points(rng.uniform(0, 30, (6, 2))), 0.1 + seed / 20, quad_segs=1)
    )
    tilt_deg = 30.0 * (seed % 2)
    found = mounted(outline, tilt_deg, rng.uniform(0, 360), east_west_kwh=rng.choice([500, 950]))
    modules = found.drawn[1]
    assert len(modules) == found.modules[0] > 0.2 * outline.area / MODULE_M2
    assert outline.contains(modules).all()
    assert shapely.distance(modules, outline.boundary).min() > 0.3 * np.cos(np.radians(tilt_deg)) - 1e-6
    assert shapely.union_all(modules).area == pytest.approx(shapely.area(modules).sum())


@pytest.mark.parametrize("width_m", [0.4, 1.5])
def test_nothing_fits_on_a_strip(width_m):
    assert mounted(shapely.box(0, 0, 20, width_m), 10.0).kwp[0] == 0


def test_racks_are_lit_at_noon_in_midwinter_and_avoid_shade():
    sunny = np.zeros((240, 240), np.int32)
    sunny[:70] = 1
    found = mounted(shapely.box(0, 0, 100, 100), grid=sunny, rules={"flat_layout": "equator"})
    rows = np.unique(shapely.get_coordinates(shapely.centroid(found.drawn[1]))[:, 1].round(6))
    assert rows.min() > 50
    shadow_m = 1.13 * np.sin(np.radians(15)) / np.tan(np.radians(90 - 50 - 23.44))
    assert np.diff(rows) == pytest.approx(1.13 * np.cos(np.radians(15)) + shadow_m, abs=1e-4)


def test_east_west_racks_are_chosen_where_their_added_modules_pay():
    roof = shapely.box(0, 0, 40, 30)
    few, many = (mounted(roof, rules={"flat_layout": name}).modules[0] for name in ("equator", "east-west"))
    even_kwh = (1000 * few + 600 * (many - few)) / many
    assert mounted(roof, east_west_kwh=even_kwh - 5).name[0] == "equator"
    paired = mounted(roof, east_west_kwh=even_kwh + 5)
    assert (paired.name[0], paired.modules[0]) == ("east-west", many)
    assert list(paired.arrays.azimuth_deg) == pytest.approx([90, 270])


@pytest.mark.parametrize("tilt_deg", [0.0, 30.0])
@pytest.mark.parametrize("cover", [0.0, 0.3, 0.9])
def test_a_buildings_own_cover_is_met_in_whole_modules(tilt_deg, cover):
    found = mounted(shapely.box(0, 0, 30, 12), tilt_deg, cover=cover)
    assert found.modules[0] == len(found.drawn[1]) == cover * 360 / np.cos(np.radians(tilt_deg)) // MODULE_M2
    assert not found.short_of_cover[0]
    assert mounted(shapely.box(0, 0, 30, 12), tilt_deg, cover=1.0).short_of_cover[0]


def test_the_layer_is_the_potential(village_study):
    planes, modules = village_study.read("roof_planes").set_index("plane_id"), village_study.read("modules")
    assert modules.groupby("plane_id").size().to_dict() == planes.query("potential_kwp > 0")["modules"].to_dict()
    assert planes.buffer(-0.2)[modules["plane_id"]].contains(modules.geometry, align=False).all()
    assert modules["power_kwp"].sum() == pytest.approx(planes["potential_kwp"].sum())
    assert modules["production_kwh"].sum() == pytest.approx(planes["potential_kwh"].sum())


def test_fields_change_their_own_building_and_no_other(tmp_path):
    inputs = write_scene(tmp_path, [House("flat"), House("flat", 25), House("gable", 50), House("gable", 75)], cell_m=1)
    before = assess(tmp_path / "before.gpkg", inputs, {"roofs.flat_layout": "east-west"})
    fields = {"module_tilt_deg": [None, 30, None, 5], "Roof_Cover": [None, None, "25 %", ""]}
    gpd.read_file(inputs["buildings"]).assign(**fields).to_file(inputs["buildings"])
    after = assess(tmp_path / "after.gpkg", inputs, {"roofs.flat_layout": "east-west"})
    old, new = (study.read("roof_planes").query("modules > 0").set_index("building_id") for study in (before, after))
    assert new.loc[["H0", "H3"]].equals(old.loc[["H0", "H3"]])
    assert tuple(new.loc["H1", ["layout", "module_tilt_deg"]]) == ("equator", 30)
    assert new.loc["H2", "modules"] == 0.25 * new.loc["H2", "usable_m2"] // MODULE_M2

    assert "changes nothing on 1 buildings, such as H3" in " ".join(after.fact("warnings"))
    assert np.abs(series_errors(after)).max() < 1e-4
    paired, southward = RoofOutput(after).series(["H0", "H1"]).reshape(2, -1, STEPS_PER_DAY).sum(axis=1)
    assert paired.max() / paired.sum() < 0.97 * southward.max() / southward.sum()
    noons = [np.average(np.arange(STEPS_PER_DAY), weights=day) for day in (paired, southward)]
    assert noons[0] == pytest.approx(noons[1], abs=0.5)


@pytest.mark.parametrize(
    ("name", "values"), [("roof_cover", [0.5, 60]), ("roof_cover", ["0,5", "half"]), ("module_til", [10, -5])]
)
def test_a_wrong_field_names_its_building(name, values):
    table = gpd.pd.DataFrame({"building_id": ["a", "b"], name: values})
    with pytest.raises(InputError, match="for the building b"):
        (own_covers if name == "roof_cover" else own_tilts_deg)(table, Feedback())


def test_a_roof_cover_of_tiles_is_passed_over_with_a_warning():
    feedback = Feedback()
    assert np.isnan(own_covers(gpd.pd.DataFrame({"building_id": ["a"], "roof_cover": ["tiles"]}), feedback)).all()
    assert "tiles" in feedback.warnings[0]


def test_a_cover_setting_chooses_the_rule_that_it_belongs_to():
    assert applied(Settings(), {"roofs.flat_cover": 0.5}).roofs.cover == "area"
    assert applied(Settings(), {"roofs.flat_cover": 0.5, "roofs.cover": "modules"}).roofs.cover == "modules"
    assert applied(Settings(), {"roofs.module_setback_m": 0.5}).roofs.cover == "modules"
