"""What must leave the roofs alone: tiles, threads, and where and how the same scene is written down."""

import geopandas as gpd
import numpy as np
import pytest
import rasterio
from affine import Affine
from hypothesis import example, given, settings
from hypothesis import strategies as st
from rasterio.warp import Resampling, calculate_default_transform, reproject

from sunspread.benchmarks.validation.roof_scenes import House, assess, write_scene
from sunspread.benchmarks.validation.roofs import ONE_TILE, SMALL_TILES, site_inputs, tiling_errors
from sunspread.core.solar.ground import ground_under
from sunspread.core.solar.relief import Relief
from sunspread.core.solar.tiles import split_into_tiles

STREET = [
    House("gable", 0, 0, 170, length_m=24, width_m=13),
    House("hip", 32, 3, 215, length_m=24, width_m=16),
    House("shed", 2, 26, 100, tilt_deg=15),
    House("flat", 30, -24, 190, eaves_m=16, length_m=22, width_m=14),
]


@pytest.fixture(scope="module")
def street(tmp_path_factory):
    folder = tmp_path_factory.mktemp("street")
    inputs = write_scene(folder, STREET, noise_m=0.03)
    with rasterio.open(inputs["dsm"][0]) as dsm:
        heights, transform = dsm.read(1), dsm.transform
    footprints = gpd.read_file(inputs["buildings"])

    def roofs(heights=heights, transform=transform, crs=footprints.crs, footprints=footprints):
        with rasterio.open(
            folder / "other.tif", "w", "GTiff", *heights.shape[::-1], 1, crs, transform, "float32"
        ) as dsm:
            dsm.write(heights, 1)
        footprints.to_file(folder / "other.gpkg")
        files = {"dsm": (str(folder / "other.tif"),), "buildings": str(folder / "other.gpkg")}
        study = assess(folder / "s.gpkg", {**inputs, **files}, {"elevation.height_unit": "m"})
        return study.read("buildings").set_index("building_id").sort_index()

    roofs.heights, roofs.transform, roofs.footprints, roofs.first = heights, transform, footprints, roofs()
    assert (roofs.first["potential_kwp"] > 10).all()
    return roofs


def assert_alike(found, first, area, capacity, specific_yield):
    """A few centimetres can cost a plane one whole module, or with resampled heights one whole row."""
    assert list(found["usable_m2"]) == pytest.approx(list(first["usable_m2"]), rel=area)
    assert list(found["potential_kwp"]) == pytest.approx(list(first["potential_kwp"]), rel=capacity)
    yields = [list(each["potential_kwh"] / each["potential_kwp"]) for each in (found, first)]
    assert yields[0] == pytest.approx(yields[1], rel=specific_yield)
    assert list(found["height_m"]) == pytest.approx(list(first["height_m"]), abs=0.3)


@settings(max_examples=3)
@given(east_m=st.floats(-5000, 5000), north_m=st.floats(-5000, 5000), up_m=st.floats(-600, 2800))
@example(east_m=0.13, north_m=-0.37, up_m=-203.0)
@example(east_m=0.0, north_m=0.0, up_m=2800.0)
def test_moving_raising_or_sinking_a_scene(street, east_m, north_m, up_m):
    moved = street.footprints.set_geometry(street.footprints.translate(east_m, north_m))
    found = street(street.heights + up_m, Affine.translation(east_m, north_m) @ street.transform, footprints=moved)
    assert_alike(found, street.first, 0.005, 0.02, 0.005)


@settings(max_examples=2)
@given(order=st.permutations(range(len(STREET))).filter(lambda order: order != sorted(order)))
def test_reordering_the_features(street, order):
    assert_alike(street(footprints=street.footprints.iloc[order]), street.first, 1e-6, 1e-6, 1e-6)


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:3035", "EPSG:32634", "+proj=utm +zone=32 +datum=WGS84 +units=us-ft"]
)
def test_changing_the_crs(street, crs):
    own, (rows, cols) = street.footprints.crs, street.heights.shape
    bounds = rasterio.transform.array_bounds(rows, cols, street.transform)
    transform, cols, rows = calculate_default_transform(own, crs, cols, rows, *bounds)
    heights = np.full((rows, cols), np.nan, np.float32)
    grids = {"src_transform": street.transform, "src_crs": own, "dst_transform": transform, "dst_crs": crs}
    reproject(street.heights, heights, **grids, dst_nodata=np.nan, resampling=Resampling.bilinear)
    assert_alike(street(heights, transform, crs, street.footprints.to_crs(crs)), street.first, 0.1, 0.2, 0.03)


def test_tiles_and_threads_change_nothing_under_a_distant_tower(tmp_path, monkeypatch):
    houses = [House("gable", 55 * (i % 4), 55 * (i // 4), 40 * i) for i in range(12)]
    inputs = write_scene(tmp_path, houses, [House("flat", 80, -150, length_m=90, eaves_m=140)], cell_m=1.0)
    tiled = assess(tmp_path / "tiled.gpkg", {**inputs, "irradiation": tmp_path / "tiled.tif"}, {"roofs.tile_m": 50.0})
    monkeypatch.setenv("SUNSPREAD_THREADS", "1")
    whole = assess(tmp_path / "whole.gpkg", {**inputs, "irradiation": tmp_path / "whole.tif"}, ONE_TILE)
    assert tiled.read("roof_planes")["shading_loss"].max() > 0.05
    assert np.abs(tiling_errors(tiled, whole)).max() < 1e-4
    with rasterio.open(tmp_path / "tiled.tif") as one, rasterio.open(tmp_path / "whole.tif") as other:
        np.testing.assert_allclose(one.read(1), other.read(1), rtol=1e-3)


def test_tiles_change_nothing_on_real_roofs(tmp_path, shared_data):
    tiled = assess(tmp_path / "tiled.gpkg", site_inputs("delft"), SMALL_TILES)
    assert np.abs(tiling_errors(tiled, assess(tmp_path / "whole.gpkg", site_inputs("delft"), ONE_TILE))).max() < 0.005


def test_the_ground_does_not_depend_on_where_a_tile_begins():
    rng, inside = np.random.default_rng(0), np.pad(np.ones((8, 8), bool), 4)
    coarse, heights = rng.uniform(0, 2, (12, 12)), rng.uniform(0, 2, (16, 16)) + 5 * inside
    views = [Relief(coarse[cut:, cut:], Affine(4, 0, 4 * cut, 0, -4, -4 * cut)) for cut in (0, 1)]
    one, other = (ground_under(heights, inside, Affine(1, 0, 12, 0, -1, -12), view, None) for view in views)
    assert (one == other).all()


def test_there_is_no_tile_between_two_villages():
    boxes = np.array([[0, 0, 9, 9], [20, 20, 29, 29], [9000, 9000, 9009, 9009]])
    assert [list(tile.buildings) for tile in split_into_tiles(np.arange(3), boxes, 500)] == [[0, 1], [2]]
