"""Horizons against geometry and against marched rays."""

import numpy as np
import pytest
import rasterio

from sunspread.benchmarks.validation.roof_reference import AZIMUTHS, Sunlight, march, surveyed_cells, with_reference
from sunspread.benchmarks.validation.roof_scenes import (
    GROUND_M,
    House,
    assess,
    origin_of,
    write_raster,
    write_scene,
)
from sunspread.benchmarks.validation.roofs import SITES, site_inputs, site_scene
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.weather import read_weather
from sunspread.core.settings import Settings
from sunspread.core.solar.horizons import LOWEST_DEG, Observers, sweep_horizons
from sunspread.core.solar.sky import AZIMUTHS_DEG, LEVEL_ELEVATIONS

CELL_M = 0.5
X, Y = np.meshgrid(CELL_M * np.arange(-150, 151), CELL_M * np.arange(150, -151, -1))
ROOF = House("flat", length_m=12, width_m=12, eaves_m=4)


def horizons_deg(surface, rows, cols, north_deg=0.0):
    rows, cols, level = np.atleast_1d(rows), np.atleast_1d(cols), np.zeros(np.size(rows))
    observers = Observers(rows, cols, surface[rows, cols], level, level)
    return np.degrees(LEVEL_ELEVATIONS[sweep_horizons(surface.astype(np.float32), CELL_M, observers, north_deg)])


def toward(bearing_deg, distance_m):
    return distance_m * np.sin(np.radians(bearing_deg)), distance_m * np.cos(np.radians(bearing_deg))


@pytest.mark.parametrize("bearing_deg", [0, 45, 90, 135, 180, 225, 270, 315, 20])
@pytest.mark.parametrize("north_deg", [0, 12.5])
def test_a_wall_stands_as_high_as_geometry_says(bearing_deg, north_deg):
    wall = House("flat", *toward(bearing_deg, 22), bearing_deg, length_m=400, width_m=4, eaves_m=12)
    found = horizons_deg(wall.heights_m(X, Y), 150, 150, north_deg)[:, 0]
    facing = np.cos(np.radians(AZIMUTHS_DEG - north_deg - bearing_deg))
    assert found[facing > 0.4] == pytest.approx(np.degrees(np.arctan(12 * facing / 20))[facing > 0.4], abs=1.2)
    assert not found[facing < 0].any()


@pytest.mark.parametrize("sector", [0, 8, 9, 17, 26, 27, 36, 44, 45, 54, 62, 63])
def test_a_tower_casts_a_shadow_of_the_right_length_and_width(sector):
    """With the sun 30° high, the shadow of a round tower is a strip with a round end."""
    surface = 20.0 * (np.hypot(X, Y) <= 5)
    rows, cols = np.nonzero((surface == 0) & (np.hypot(X, Y) < 45))
    shaded = horizons_deg(surface, rows, cols)[sector] > 30
    sun_x, sun_y = toward(AZIMUTHS_DEG[sector], 1)
    x, y = X[rows, cols], Y[rows, cols]
    behind = np.clip(-(x * sun_x + y * sun_y), 0, 20 / np.tan(np.radians(30)))
    beyond_m = np.hypot(x + behind * sun_x, y + behind * sun_y) - 5
    assert shaded[beyond_m < -2 * CELL_M].all()
    assert not shaded[beyond_m > 2 * CELL_M].any()
    assert shaded.sum() == pytest.approx((beyond_m < 0).sum(), rel=0.05)


def test_the_sweep_agrees_with_marched_rays_among_random_blocks():
    rng = np.random.default_rng(0)
    surface = rng.uniform(0, 15, (16, 16)).repeat(10, axis=0).repeat(10, axis=1)
    rows, cols = rng.integers(5, 155, (2, 200))
    marched = np.degrees(
        [march(surface, CELL_M, r, c, surface[r, c], np.radians(AZIMUTHS_DEG)) for r, c in np.c_[rows, cols]]
    )
    errors = (horizons_deg(surface, rows, cols).T - marched)[marched > LOWEST_DEG]
    assert abs(errors.mean()) < 0.3
    assert np.median(np.abs(errors)) < 0.3


def test_a_dome_is_seen_at_its_tangent_from_near_and_far():
    """Every cell of a dome is on the hull, so the search for the tangent goes back over many."""
    radius_m, cols = 30.0, np.arange(215, 300, 7)
    dome = np.sqrt(np.maximum(radius_m**2 - X**2 - Y**2, 0))
    found = horizons_deg(dome, np.full(len(cols), 150), cols, north_deg=AZIMUTHS_DEG[54] - 270)[54]
    assert found == pytest.approx(np.degrees(np.arcsin(radius_m / X[150, cols])), abs=0.4)


def test_an_observer_without_a_height_leaves_the_others_horizons_alone():
    surface = np.random.default_rng(1).uniform(0, 15, (6, 6)).repeat(10, axis=0).repeat(10, axis=1)
    surface[30, 30] = np.nan
    both, alone = (horizons_deg(surface, np.array([15, 30][:n]), np.array([22, 30][:n])) for n in (2, 1))
    assert alone.any()
    assert np.array_equal(both[:, :1], alone)


def test_a_gap_casts_no_shadow():
    assert not horizons_deg(np.where(X > 1, np.nan, -50.0), 150, 150).any()


@pytest.mark.parametrize("bearing_deg", [135, 180])
def test_the_raster_beside_a_wall_has_the_light_that_geometry_leaves(tmp_path, sunlight, bearing_deg):
    wall = House("flat", *toward(bearing_deg, 17), bearing_deg, length_m=120, width_m=4, eaves_m=16)
    inputs = write_scene(tmp_path, [ROOF], [wall], noise_m=0)
    assess(tmp_path / "s.gpkg", {**inputs, "irradiation": tmp_path / "sun.tif"})
    with rasterio.open(tmp_path / "sun.tif") as raster, rasterio.open(inputs["dsm"][0]) as dsm:
        assert (raster.transform, raster.shape) == (dsm.transform, dsm.shape)
        assert raster.read(1, masked=True).count() == 24 * 24
        found = next(raster.sample([origin_of("north")[1] + 0.25]))[0]
    turn, distance_m = AZIMUTHS - np.radians(bearing_deg), 15 - sum(toward(bearing_deg, 0.25))
    horizon = np.arctan(12 * np.cos(turn) / distance_m) * (np.cos(turn) > np.cos(np.arctan(60 / distance_m)))
    assert found == pytest.approx(sunlight.shaded_kwh_m2(0, 180, horizon[None])[0], rel=0.015)
    assert found < 0.9 * sunlight.open_kwh_m2(0, 180)


def test_mountains_beyond_the_dsm_shade_a_valley(tmp_path, sunlight):
    def valley(x, y):
        return GROUND_M + np.clip(np.abs(y) - 1000, 0, 1000)

    terrain = write_raster(tmp_path / "terrain.tif", valley, (-12_000, -3000, 12_000, 3000), 50, "north")
    plane = assess(tmp_path / "s.gpkg", {**write_scene(tmp_path, [ROOF]), "terrain": terrain}).read("roof_planes")
    horizon = np.arctan(996 / 2000 * np.abs(np.cos(AZIMUTHS)))
    assert plane["irradiation_kwh_m2"].item() == pytest.approx(
        sunlight.shaded_kwh_m2(0, 180, horizon[None])[0], rel=0.015
    )
    assert plane["dec_kwh"].item() < 0.1 * plane["jun_kwh"].item()


def test_a_canopy_shades_as_the_same_trees_in_the_dsm_do(tmp_path):
    trees = House("flat", 0, -12, length_m=30, width_m=6, eaves_m=12)
    canopy = write_raster(tmp_path / "canopy.tif", trees.heights_m, (-30, -30, 30, 30), 0.5, "north")
    scenes = {**write_scene(tmp_path / "a", [ROOF]), "canopy": canopy}, write_scene(tmp_path / "b", [ROOF], [trees])
    apart, within = (assess(tmp_path / "s.gpkg", scene).read("roof_planes")["shading_loss"].item() for scene in scenes)
    assert apart == pytest.approx(within, abs=0.01)
    assert apart > 0.2


@pytest.mark.parametrize("site", SITES)
@pytest.mark.slow
def test_real_roofs_agree_with_marched_rays(shared_data, site):
    scene = site_scene(site)
    weather = read_weather(site_inputs(site)["weather"], scene.site, Settings(), Feedback())
    cells = with_reference(surveyed_cells(scene, weather), scene, Sunlight(weather, scene.site), 150)
    assert cells["ours"].sum() == pytest.approx(cells["reference"].sum(), rel=0.01)
    assert ((cells["ours"] / cells["reference"] - 1).abs() < 0.03).mean() >= 0.95
