import numpy as np
import pytest
import shapely

from sunspread.core.settings.roofs import RoofSettings
from sunspread.core.solar.modules import fit_modules
from sunspread.core.solar.racks import Racks

RULES = RoofSettings()


def anywhere(points):
    return np.ones(len(points), bool)


@pytest.mark.parametrize("bearing_deg", [180, 90, 237])
def test_a_long_slope_holds_as_many_modules_as_a_roofer_counts(bearing_deg):
    # Inside the setback, 39.4 × 5.4 m take 34 × 3 upright modules, or 22 × 4 on their side.
    slope = shapely.affinity.rotate(shapely.box(0, 0, 40, 6 * np.cos(np.radians(30))), -bearing_deg)
    modules = fit_modules(slope, 30, bearing_deg, None, RULES, anywhere)
    assert len(modules) == 34 * 3
    assert shapely.area(modules) == pytest.approx(1.72 * 1.13 * np.cos(np.radians(30)))


def test_racks_are_spaced_by_their_cover_and_avoid_shade():
    roof, racks = shapely.box(0, 0, 100, 100), Racks(15, 180, 0.7)
    modules = fit_modules(roof, 0, 180, racks, RULES, lambda points: points[:, 1] > 50)
    assert len(modules) * 1.72 * 1.13 == pytest.approx(0.7 * 5000, rel=0.04)
    assert shapely.get_coordinates(shapely.centroid(modules))[:, 1].min() > 50


def test_modules_keep_clear_of_an_obstacle_smaller_than_they_are():
    vent = shapely.box(5, 3, 5.2, 3.2)
    modules = fit_modules(shapely.box(0, 0, 10, 6) - vent, 20, 180, None, RULES, anywhere)
    assert len(modules) > 12
    assert shapely.distance(modules, vent).min() > 0.28


@pytest.mark.parametrize("width_m", [0.4, 1.5])
def test_nothing_fits_on_a_strip(width_m):
    assert not len(fit_modules(shapely.box(0, 0, 20, width_m), 10, 180, None, RULES, anywhere))


def test_the_layer_lies_on_its_planes_without_overlap(village_study):
    planes, modules = village_study.read("roof_planes").set_index("plane_id"), village_study.read("modules")
    assert set(modules["plane_id"]) == set(planes.query("potential_kwp > 0").index)
    assert planes.buffer(-0.2)[modules["plane_id"]].contains(modules.geometry, align=False).all()
    assert modules.union_all().area == pytest.approx(modules.area.sum())
    assert 0.65 < modules["power_kwp"].sum() / planes["potential_kwp"].sum() < 1
