"""Planes are found as they were built."""

import numpy as np
import pytest
import shapely

from sunspread.benchmarks.validation.roof_reference import errors_of_shape
from sunspread.benchmarks.validation.roof_scenes import House, assess, matched_planes, origin_of, village, write_scene

SLOPE = np.tan(np.radians(30))


def gable_with(*boxes):
    """A 30° gable with boxes on it: (along, forward, length, width, height of the top above the eaves)."""

    def rise(along, forward):
        roof = (5.5 - np.abs(forward)) * SLOPE
        for u, v, length, width, top in boxes:
            on = (np.abs(along - u) < length / 2) & (np.abs(forward - v) < width / 2)
            roof = np.where(on, np.maximum(roof, top), roof)
        return roof

    return rise


def under_a_tree(along, forward):
    crown = np.hypot(along - 7, forward - 4) < 4
    return gable_with()(along, forward) + crown * np.random.default_rng(0).normal(5, 0.8, along.shape)


HARD = {
    "cluttered": House(gable_with((-4, 3, 3, 3, 2.6), (4, 2, 1.1, 1.1, 3.8)), 0, 0, 160),
    "tree": House(under_a_tree, 50, 0, 200),
    "saw": House(lambda u, v: (12 - v) % 6 * np.tan(np.radians(20)), 100, 0, 170, length_m=24, width_m=24),
    "barrel": House(lambda u, v: np.sqrt(np.maximum(144 - v**2, 0)) - 8, 0, 50, 110, length_m=24, width_m=16),
    "steep": House("gable", 50, 50, 150, tilt_deg=66),
    "small": House("shed", 100, 50, 180, tilt_deg=15, length_m=3, width_m=2.6, eaves_m=3),
    "left": House("gable", 0, 100, 180, length_m=8),
    "right": House("gable", 8, 100, 180, length_m=8, eaves_m=7),
    "sagging": House(lambda u, v: gable_with()(u, v) + 0.15 * np.cos(u / 3), 50, 100, 195, length_m=30),
    "dark": House("flat", 100, 100, eaves_m=3, length_m=8, width_m=6),
}


@pytest.fixture(scope="module")
def hard(tmp_path_factory):
    folder, tall = tmp_path_factory.mktemp("hard"), House("flat", 100, 92, eaves_m=20, length_m=30, width_m=8)
    study = assess(
        folder / "s.gpkg", write_scene(folder, list(HARD.values()), [tall], noise_m=0.03), {"roofs.modules": True}
    )
    names = {f"H{number}": name for number, name in enumerate(HARD)}
    layers = ("roof_planes", "buildings", "modules")
    return {layer: (frame := study.read(layer)).set_index(frame["building_id"].map(names)) for layer in layers}


def own(hard, name, layer="roof_planes"):
    return hard[layer].loc[[name]]


def spot(house, along, forward):
    local = shapely.affinity.rotate(shapely.Point(along, forward), -house.bearing_deg, origin=(0, 0))
    return shapely.affinity.translate(local, *(origin_of("north")[1] + (house.x, house.y)))


@pytest.mark.parametrize("place", ["north", "south"])
@pytest.mark.parametrize("cell_m", [0.5, 1.0])
def test_gables_hips_and_sheds_at_eight_bearings(tmp_path, village_study, place, cell_m):
    study = village_study
    if (place, cell_m) != ("north", 0.5):
        study = assess(tmp_path / "s.gpkg", write_scene(tmp_path, village(), cell_m=cell_m, place=place))
    worst = errors_of_shape(study, village()).abs().max(skipna=False)
    assert worst["extra_planes"] == 0
    assert worst["tilt"] < 1.5
    assert worst["azimuth"] < 3
    assert worst["area"] < 0.1
    assert worst["irradiation"] < 0.015


@pytest.mark.parametrize(("cell_m", "offset_m"), [(0.1, (0, 0)), (2.0, (0, 0)), (0.5, (0.7, -0.7)), (1.0, (-1, 0))])
def test_fine_and_coarse_cells_and_footprints_a_metre_off(tmp_path, cell_m, offset_m):
    houses = [House("gable", 0, 0, 200, length_m=24, width_m=14), House("hip", 35, 0, 115, length_m=26, width_m=18)]
    planes = matched_planes(
        assess(tmp_path / "s.gpkg", write_scene(tmp_path, houses, cell_m=cell_m, offset_m=offset_m)), houses
    )
    assert (planes["extra_planes"] == 0).all()
    assert planes["tilt_deg"].to_numpy() == pytest.approx(30, abs=1.5)
    assert planes["turn_deg"].to_numpy() == pytest.approx(0, abs=3)
    assert planes["area_m2"].sum() == pytest.approx(planes["true_area_m2"].sum(), rel=0.12)


def test_outlines_are_straight_and_fill_the_footprint_once(village_study):
    planes, buildings = village_study.read("roof_planes"), village_study.read("buildings")
    assert planes.is_valid.all()
    assert np.median(shapely.get_num_coordinates(planes.geometry.simplify(0.05))) <= 6
    assert (planes.length / planes.convex_hull.length).quantile(0.9) < 1.01
    assert planes.area.sum() == pytest.approx(buildings.area.sum(), rel=0.005)
    assert planes.union_all().area == pytest.approx(planes.area.sum(), rel=0.001)
    assert (buildings["roof_trust"] == "high").all()


def test_a_dormer_and_a_chimney_are_cut_out_of_their_slope(hard):
    planes = own(hard, "cluttered")
    front = planes.loc[(planes["azimuth_deg"] - 160).abs().lt(3) & planes["tilt_deg"].gt(28)]
    assert len(front) == 1
    assert front.contains(spot(HARD["cluttered"], 0, 3)).all()
    for obstacle in ((-4, 3.2), (4, 2)):
        assert not front.contains(spot(HARD["cluttered"], *obstacle)).any()
        assert not hard["modules"].intersects(spot(HARD["cluttered"], *obstacle)).any()
    assert 0.02 < front["shading_loss"].item() < 0.15


def test_an_overhanging_tree_is_rough_and_no_part_of_the_height(hard):
    planes = own(hard, "tree")
    assert list(planes["unusable_reason"][planes.contains(spot(HARD["tree"], 7, 4))]) == ["rough"]
    assert planes.query("unusable_reason != 'rough'")["tilt_deg"].to_numpy() == pytest.approx(30, abs=1.5)
    assert own(hard, "tree", "buildings")["height_m"].item() == pytest.approx(6 + 2.75 * SLOPE, abs=0.3)


def test_each_tooth_of_a_saw_is_a_plane(hard):
    teeth = own(hard, "saw").query("usable_m2 > 0")
    assert list(teeth["tilt_deg"]) == pytest.approx([20] * 4, abs=1)
    assert list(teeth["azimuth_deg"]) == pytest.approx([170] * 4, abs=2)
    assert teeth.area.sum() == pytest.approx(24 * 24, rel=0.05)


def test_a_barrel_roof_becomes_strips_that_follow_its_curve(hard):
    strips = own(hard, "barrel")
    assert (strips["unusable_reason"] != "rough").all()
    assert strips["area_m2"].sum() == pytest.approx(24 * 2 * 12 * np.arcsin(8 / 12), rel=0.05)
    assert strips["tilt_deg"].min() < 15 < 25 < strips["tilt_deg"].max()


def test_a_sagging_slope_stays_one_plane(hard):
    assert len(own(hard, "sagging")) == 2


def test_houses_that_share_a_wall_keep_their_own_roofs(hard):
    for name in ("left", "right"):
        assert list(own(hard, name)["area_m2"]) == pytest.approx([8 * 5.5 / np.cos(np.radians(30))] * 2, rel=0.05)


@pytest.mark.parametrize(
    ("name", "reasons"), [("steep", {"steep"}), ("small", {"small"}), ("dark", {"shaded"}), ("right", {"facing_away"})]
)
def test_unusable_planes_say_why(hard, name, reasons):
    planes = own(hard, name)
    assert set(planes["unusable_reason"].dropna()) == reasons
    assert (planes["unusable_reason"].isna() == (planes["potential_kwp"] > 0)).all()
