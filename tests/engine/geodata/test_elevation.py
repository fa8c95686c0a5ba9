import pickle
import zipfile
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import rasterio.shutil
from affine import Affine
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod, Transformer
from rasterio.features import geometry_mask

from sunspread.core.errors import InputError
from sunspread.core.inputs.elevation.interpolation import fill_gaps, sample
from sunspread.tests.engine.geodata.street import (
    Street,
    all_heights,
    roof_error_m,
    scene_of,
    write_layer,
    write_raster,
)

US_FOOT_M = 1200 / 3937
NEW_YORK = Street(-73.95, 40.7, 20.0)


def tiles(folder, heights, transform, suffix=".tif", **profile):
    folder.mkdir()
    return [
        write_raster(folder / f"{row}_{col}{suffix}", part, transform @ Affine.translation(col, row), **profile)
        for row in (100, 0)
        for col in (0, 100)
        if (part := heights[row : row + 100, col : col + 100]).size
    ]


def as_folder(folder, heights, transform):
    tiles(folder / "tiles", heights, transform)
    (folder / "tiles" / "licence.txt").write_text("Open data")
    return [folder / "tiles"]


def as_zip(folder, heights, transform):
    with zipfile.ZipFile(folder / "tiles.zip", "w") as archive:
        for index, path in enumerate(tiles(folder / "tiles", heights, transform)):
            archive.write(path, f"dom/{index}.tif")
    return [folder / "tiles.zip"]


def as_vrt(folder, heights, transform):
    rasterio.shutil.copy(write_raster(folder / "a.tif", heights, transform), folder / "a.vrt", driver="VRT")
    return [folder / "a.vrt"]


FORMS = {
    "tiles": lambda folder, z, t: tiles(folder / "tiles", z, t),
    "folder": as_folder,
    "zip": as_zip,
    "vrt": as_vrt,
    "ascii tiles": lambda folder, z, t: tiles(folder / "tiles", z, t, ".asc", driver="AAIGrid"),
    "scaled integers": lambda folder, z, t: [
        write_raster(folder / "a.tif", np.round((z - 200) * 100).astype("int16"), t, scale=0.01, offset=200)
    ],
    "south to north": lambda folder, z, t: [
        write_raster(folder / "a.tif", z[::-1], t @ Affine(1, 0, 0, 0, -1, len(z)))
    ],
    "band in centimetres": lambda folder, z, t: [write_raster(folder / "a.tif", z * 100, t, unit="cm")],
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_clean_heights(form, clean, cells, tmp_path):
    scene, feedback = scene_of(clean[0], *FORMS[form](tmp_path, *cells))
    assert scene.surface.transform.almost_equals(cells[1])
    np.testing.assert_allclose(all_heights(scene.surface), cells[0], atol=0.006)
    assert set(scene.buildings["status"]) == {"ok"}
    assert feedback.warnings == []


@pytest.mark.parametrize("ground_m", [-420.0, -6.0, 0.0, 2990.0])
def test_heights_below_the_sea_and_in_the_mountains(ground_m, clean, tmp_path):
    street = Street(ground_m=ground_m)
    scene, feedback = scene_of(clean[0], street.dsm(tmp_path / "dsm.tif"))
    assert roof_error_m(street, scene) < 0.001
    assert not np.isnan(all_heights(scene.surface)).any()
    assert feedback.warnings == []


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize("mark", [-9999, -3.4e38, 3.4e38, np.nan, -99, 0])
def test_small_gaps_are_filled_and_large_ones_stay_open(mark, declared, street, clean, cells, tmp_path):
    heights = cells[0].copy()
    heights[np.random.default_rng(1).random(heights.shape) < 0.05] = mark
    heights[:, 50] = heights[:30, :30] = mark
    path = write_raster(tmp_path / "dsm.tif", heights, cells[1], nodata=mark if declared else None)
    scene, _ = scene_of(clean[0], path)
    filled = all_heights(scene.surface)
    assert roof_error_m(street, scene) < 0.01
    assert np.isnan(filled[:29, :29]).all()
    assert not np.isnan(filled[35:-3, 3:-3]).any()
    assert cells[0].min() <= np.nanmin(filled) and np.nanmax(filled) <= cells[0].max()
    np.testing.assert_array_equal(np.isnan(all_heights(scene.surface.unfilled())), heights != cells[0])


def test_level_ground_at_zero_is_ground_even_under_towers(street, clean, cells, tmp_path):
    on_roof = geometry_mask(street.footprints().geometry, cells[0].shape, cells[1], invert=True)
    heights = np.float32(60) * on_roof
    scene, _ = scene_of(clean[0], write_raster(tmp_path / "dsm.tif", heights, cells[1]))
    np.testing.assert_array_equal(all_heights(scene.surface), heights)


@pytest.mark.parametrize(
    "grid", [("EPSG:4326", 5e-6), ("EPSG:3857", 0.7), ("EPSG:32632", 0.4, 0.7)], ids=["degrees", "mercator", "oblong"]
)
def test_distorted_grids_are_resampled_to_true_metres(grid, street, clean, tmp_path):
    scene, _ = scene_of(clean[0], street.dsm(tmp_path / "dsm.tif", *grid))
    assert scene.crs.to_epsg() == 32632
    assert scene.surface.cell_m == pytest.approx(0.5, abs=0.04)
    assert roof_error_m(street, scene) < 0.005


def test_resampled_tiles_have_no_seams_and_windows_agree(street, clean, tmp_path):
    transform, shape = street.grid("EPSG:3857", 0.7)
    heights = street.heights("EPSG:3857", transform, shape)[0].astype("float32")
    whole = scene_of(clean[0], write_raster(tmp_path / "a.tif", heights, transform, "EPSG:3857"))[0].surface
    tiled = scene_of(clean[0], *tiles(tmp_path / "tiles", heights, transform, crs="EPSG:3857"))[0].surface
    copy = pickle.loads(pickle.dumps(tiled))
    with ThreadPoolExecutor(3) as pool:
        strips = list(pool.map(lambda row: copy.read(row, -7, 50, 200), range(-25, 225, 50)))
    np.testing.assert_allclose(np.vstack(strips), whole.read(-25, -7, 250, 200), atol=1e-4)


def test_tiles_in_two_crs_join(street, clean, cells, tmp_path):
    west = write_raster(tmp_path / "west.tif", cells[0][:, :90], cells[1])
    scene, _ = scene_of(clean[0], west, street.dsm(tmp_path / "rest.tif", "EPSG:32633", 0.6))
    assert set(scene.buildings["status"]) == {"ok"}
    assert roof_error_m(street, scene) < 0.005


def test_a_coarse_view_thins_the_source(street, clean, tmp_path):
    terrain = scene_of(*clean, terrain=street.dsm(tmp_path / "dtm.tif", bare=True))[0].terrain
    coarse = terrain.on_grid(terrain.transform @ Affine.translation(20, 20) @ Affine.scale(10), (12, 12))
    truth = street.heights(coarse.crs, coarse.transform, coarse.shape, bare=True)[0]
    np.testing.assert_allclose(all_heights(coarse), truth, atol=0.005)


@pytest.mark.parametrize(
    ("crs", "unit_m", "settings", "guessed"),
    [
        ("EPSG:2263", US_FOOT_M, {}, True),
        ("EPSG:2263", 1.0, {"elevation.height_unit": "m"}, False),
        ("EPSG:2263+5703", 1.0, {}, False),
        ("EPSG:26918+6360", US_FOOT_M, {}, False),
        ("EPSG:26918", 0.3048, {"elevation.height_unit": "ft"}, False),
    ],
)
def test_feet(crs, unit_m, settings, guessed, tmp_path):
    buildings = write_layer(tmp_path / "b.gpkg", NEW_YORK.footprints("EPSG:2263"))
    dsm = NEW_YORK.dsm(tmp_path / "dsm.tif", crs, 2.0 if "2263" in crs else 0.5, unit_m=unit_m)
    scene, feedback = scene_of(buildings, dsm, settings=settings)
    assert [axis.unit_name for axis in scene.crs.axis_info] == ["metre", "metre"]
    assert not scene.surface.is_resampled
    assert roof_error_m(NEW_YORK, scene) < 0.002
    assert scene.buildings["footprint_m2"].tolist() == pytest.approx([160, 180, 280, 192], rel=0.002)
    assert ["feet" in warning for warning in feedback.warnings] == [True] * guessed


def test_grid_north_of_the_european_grid_in_portugal(tmp_path):
    lisbon = Street(-9.14, 38.72, 50.0)
    buildings = write_layer(tmp_path / "b.gpkg", lisbon.footprints("EPSG:4326"))
    scene, _ = scene_of(buildings, lisbon.dsm(tmp_path / "dsm.tif", "EPSG:3035"))
    to_grid = Transformer.from_crs(4326, scene.crs, always_xy=True)
    assert scene.crs.to_epsg() == 3035
    assert scene.north_deg < -10
    for azimuth in range(0, 360, 30):
        there = Geod(ellps="WGS84").fwd(-9.14, 38.72, azimuth, 10)[:2]
        on_grid = np.degrees(np.arctan2(*np.subtract(to_grid.transform(*there), to_grid.transform(-9.14, 38.72))))
        assert abs((on_grid + scene.north_deg - azimuth + 180) % 360 - 180) < 1.0


def test_no_crs_takes_that_of_footprints_that_agree(street, clean, cells, tmp_path):
    dsm = write_raster(tmp_path / "dsm.asc", *cells, crs=None, driver="AAIGrid")
    scene, feedback = scene_of(clean[0], dsm)
    assert roof_error_m(street, scene) < 0.001
    assert "dsm.asc states no CRS; EPSG:32632" in feedback.warnings[0]

    in_degrees = write_layer(tmp_path / "b.gpkg", street.footprints("EPSG:4326"))
    with pytest.raises(InputError, match=r"dsm.asc states no CRS.*does not meet.*elevation.crs"):
        scene_of(in_degrees, dsm)
    assert roof_error_m(street, scene_of(in_degrees, dsm, settings={"elevation.crs": "EPSG:32632"})[0]) < 0.001


@pytest.mark.parametrize("slope", [0.0, 0.5])
def test_bare_terrain_is_refused(slope, street, clean, cells, tmp_path):
    bare = street.heights("EPSG:32632", cells[1], cells[0].shape, bare=True)[0]
    dtm = write_raster(tmp_path / "dtm.tif", bare + slope * 0.5 * np.arange(bare.shape[1]), cells[1])
    with pytest.raises(InputError, match=r"dtm.tif looks like bare terrain.*--terrain"):
        scene_of(clean[0], dtm)
    assert scene_of(clean[0], dtm, settings={"elevation.check_surface": False})[0].surface is not None


@pytest.mark.parametrize("dtype", ["uint8", "float32"])
def test_a_hillshade_is_refused(dtype, clean, cells, tmp_path):
    south, east = np.gradient(cells[0], 0.5)
    light = (0.5 * east + 0.5 * south + 0.707) / np.sqrt(1 + east**2 + south**2)
    with pytest.raises(InputError, match="looks like a hillshade"):
        scene_of(clean[0], write_raster(tmp_path / "a.tif", (1 + 254 * light.clip(0, 1)).astype(dtype), cells[1]))


def test_heights_in_one_byte_are_no_hillshade(clean, cells, tmp_path):
    heights = np.round(cells[0] - 60).astype("uint8")
    scene, _ = scene_of(clean[0], write_raster(tmp_path / "a.tif", heights, cells[1]))
    np.testing.assert_array_equal(all_heights(scene.surface), heights)


def test_a_photograph_is_refused(clean, cells, tmp_path):
    photo = write_raster(tmp_path / "ortho.tif", np.stack([cells[0].astype("uint8")] * 3), cells[1])
    with pytest.raises(InputError, match=r"ortho.tif is a picture"):
        scene_of(clean[0], photo)


@pytest.mark.parametrize("ground_m", [5.0, 240.0])
def test_unstated_centimetres_are_refused(ground_m, clean, tmp_path):
    with pytest.raises(InputError, match=r"elevation.height_unit"):
        scene_of(clean[0], Street(ground_m=ground_m).dsm(tmp_path / "dsm.tif", unit_m=0.01))


@pytest.mark.parametrize(("cell_m", "warnings"), [(2.0, 0), (2.5, 1)])
def test_cells_over_two_metres_are_warned_of(cell_m, warnings, street, clean, tmp_path):
    _, feedback = scene_of(clean[0], street.dsm(tmp_path / "dsm.tif", cell=cell_m))
    assert ["roof shapes are unreliable" in text for text in feedback.warnings] == [True] * warnings


def test_terrain_and_canopy_must_fit_the_dsm(street, clean, tmp_path):
    sunk = Street(ground_m=190.0).dsm(tmp_path / "sunk.tif", "EPSG:4326", 5e-5, bare=True)
    assert "lies 50 m above the terrain sunk.tif" in scene_of(*clean, terrain=sunk)[1].warnings[0]
    with pytest.raises(InputError, match=r"terrain far.tif does not overlap"):
        scene_of(*clean, terrain=Street(9.0, 46.0).dsm(tmp_path / "far.tif", cell=5))
    with pytest.raises(InputError, match="above the ground, not above the sea"):
        scene_of(*clean, canopy=clean[1])


@given(st.floats(-1.2, 1.2), st.floats(-1.2, 1.2), st.integers(0, 1000))
def test_interpolation_keeps_planes_exact_and_walls_sharp(per_row, per_col, seed):
    random = np.random.default_rng(seed)

    def roof_and_street(rows, cols):
        return per_row * rows + per_col * cols + 20.0 * (cols > 14.5)

    heights = roof_and_street(*np.indices((30, 30)))
    rows, cols = random.uniform(2, 27, (2, 300))
    np.testing.assert_allclose(sample(heights, rows, cols, 1.0), roof_and_street(rows, cols), atol=1e-4)
    holed = heights.copy()
    row, col = random.integers(3, 24, 2)
    holed[row : row + 3, col : col + 3] = np.nan
    np.testing.assert_allclose(fill_gaps(holed, 3, 1.0), heights, atol=1e-9)
