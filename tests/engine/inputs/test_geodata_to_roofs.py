import zipfile

import numpy as np
import pandas as pd
import pytest
import rasterio.shutil
import shapely
from affine import Affine
from geopandas import GeoDataFrame
from numpy.testing import assert_allclose
from rasterio.features import geometry_mask

from sunspread.tests.engine.geodata.street import HOUSES, Street, write_layer, write_raster

POTENTIAL = ["potential_kwp", "potential_kwh"]


def assert_same_roofs(outcome, reference):
    assert_allclose(outcome.buildings.loc[list(HOUSES), POTENTIAL], reference.buildings[POTENTIAL], rtol=0.005)


def assert_true_gables(outcome):
    planes = outcome.layer("roof_planes").nlargest(7, "area_m2").groupby("building_id")
    for name in ("east", "skew"):
        *_, length, width, _, tilt, azimuth = HOUSES[name]
        gable = planes.get_group(name)
        assert_allclose(gable["tilt_deg"], [tilt] * 2, atol=1)
        assert_allclose(gable["azimuth_deg"] % 180, azimuth % 180, atol=1.5)
        assert_allclose(gable["area_m2"].sum(), 4 * length * width / np.cos(np.radians(tilt)), rtol=0.06)


def test_the_clean_street_has_its_true_roofs(reference):
    assert_true_gables(reference)
    assert reference.said == ""


def test_ascii_tiles_below_the_sea_with_no_crs_and_undeclared_gaps(sunspread, reference, cells, tmp_path):
    heights = cells[0] - 270
    heights[::9, ::7] = -9999
    for col in (0, 90):
        grid = cells[1] @ Affine.translation(col, 0)
        write_raster(tmp_path / f"{col}.asc", heights[:, col : col + 90 + col], grid, None, "AAIGrid")
    outcome = sunspread("roofs", dsm=tmp_path)
    assert_same_roofs(outcome, reference)
    assert "states no CRS; EPSG:32632" in outcome.said


def test_a_vrt_of_scaled_integers_near_3000_m_stored_from_the_south(sunspread, reference, cells, tmp_path):
    stored = np.round((cells[0][::-1] - 230) * 1000).astype("int16")
    grid = cells[1] @ Affine(1, 0, 0, 0, -1, len(stored))
    tiff = write_raster(tmp_path / "a.tif", stored, grid, scale=0.001, offset=2980)
    rasterio.shutil.copy(tiff, tmp_path / "a.vrt", driver="VRT")
    assert_same_roofs(sunspread("roofs", dsm=tmp_path / "a.vrt"), reference)


def test_a_roof_mostly_missing_is_no_data_and_casts_no_wall(sunspread, reference, street, cells, tmp_path):
    missing = geometry_mask(street.footprints().geometry[2:3].buffer(-1), cells[0].shape, cells[1], invert=True)
    heights = np.where(missing, np.float32(3.4e38), cells[0])
    buildings = sunspread("roofs", dsm=write_raster(tmp_path / "a.tif", heights, cells[1])).buildings
    assert buildings["status"].tolist() == ["ok", "ok", "no_data", "ok"]
    assert buildings.loc["flat", POTENTIAL].isna().all()
    assert_allclose(buildings[POTENTIAL].drop("flat"), reference.buildings[POTENTIAL].drop("flat"), rtol=0.02)


@pytest.mark.parametrize("grid", [("EPSG:4326", 5e-6), ("EPSG:3857", 0.7)], ids=["degrees, oblong", "mercator"])
def test_distorted_grids_give_the_yield_within_3_and_the_capacity_within_10(grid, sunspread, reference, tmp_path):
    outcome = sunspread("roofs", dsm=Street().dsm(tmp_path / "a.tif", *grid))
    (kwp, kwh), (true_kwp, true_kwh) = (each.buildings[POTENTIAL].sum() for each in (outcome, reference))
    assert kwp == pytest.approx(true_kwp, rel=0.1)
    assert kwh / kwp == pytest.approx(true_kwh / true_kwp, rel=0.03)


@pytest.mark.parametrize(
    ("place", "crs", "cell", "unit_m", "warned"),
    [(Street(-73.95, 40.7, 20), "EPSG:2263", 1.5, 0.3048, True), (Street(-8.6, 41.15, 50), "EPSG:3035", 0.5, 1, False)],
    ids=["feet", "off north"],
)
def test_roofs_are_in_metres_and_from_true_north(place, crs, cell, unit_m, warned, sunspread, tmp_path):
    buildings = write_layer(tmp_path / "b.gpkg", place.footprints("EPSG:4326"))
    outcome = sunspread("roofs", buildings=buildings, dsm=place.dsm(tmp_path / "a.tif", crs, cell, unit_m=unit_m))
    assert_true_gables(outcome)
    assert ("Its CRS is in feet" in outcome.said) == warned


def test_what_is_no_dsm_of_this_place_is_refused(sunspread, street, cells, tmp_path):
    assert "bare terrain" in sunspread("roofs", dsm=street.dsm(tmp_path / "dtm.tif", bare=True)).error
    photo = write_raster(tmp_path / "photo.tif", np.stack([cells[0].astype("uint8")] * 3), cells[1])
    assert "is a picture" in sunspread("roofs", dsm=photo).error
    elsewhere = Street(12.5, 41.9).dsm(tmp_path / "rome.tif", "EPSG:32633", 2)
    error = sunspread("roofs", dsm=elsewhere).error
    assert error.count(" to ") == 4 and "EPSG:32632" in error and "EPSG:32633" in error


def test_a_zipped_shapefile_with_every_fault(sunspread, reference, street, tmp_path):
    houses = street.footprints()
    x, y = houses.total_bounds[:2]
    odd = {
        "south": houses.geometry[0],
        "empty": None,
        "outside": shapely.box(x + 500, y, x + 510, y + 10),
        "across": shapely.box(x - 30, y, x - 10, y + 10),
    }
    layer = pd.concat([houses, GeoDataFrame({"id": list(odd)}, geometry=list(odd.values()), crs=houses.crs)])
    names = ["Città", "l'été", "=1+1", '"; DROP TABLE buildings; --', *"abcd"]
    layer = layer.assign(fid=7, status="listed", geom="L", name=names).to_crs(3003)
    layer = layer.set_geometry(shapely.force_3d(layer.geometry.to_numpy(), 250), crs=3003)
    write_layer(tmp_path / "b.shp", layer, encoding="cp1252")
    (tmp_path / "b.cpg").unlink()
    with zipfile.ZipFile(tmp_path / "edifici.zip", "w") as archive:
        for part in tmp_path.glob("b.*"):
            archive.write(part, f"data/{part.name}")

    outcome = sunspread("roofs", buildings=tmp_path / "edifici.zip")
    buildings = outcome.buildings
    assert_same_roofs(outcome, reference)
    assert buildings["status"][4:].tolist() == ["duplicate", "no_geometry", "outside_dsm", "partly_outside_dsm"]
    assert buildings[POTENTIAL][4:].isna().all(axis=None)
    assert outcome.said.count("kept without a roof potential") == 1
    assert buildings["name"].tolist() == names
    assert buildings[["input_fid", "input_status", "input_geom"]].eq([7, "listed", "L"]).all(axis=None)


def test_heights_as_text_or_floors(sunspread, street, tmp_path):
    layer = street.footprints(height=["18 m", "17,5", "", ""], floors=[1, 1, 4, None])
    outcome = sunspread("roofs", buildings=write_layer(tmp_path / "b.gpkg", layer), dsm=None, height_field="height")
    assert_allclose(outcome.buildings["height_m"][:3], [18, 17.5, 12])
    assert outcome.buildings["height_source"].tolist() == ["given", "given", "floors", "estimated"]


def test_an_output_that_is_an_input_is_refused(sunspread, clean):
    assert "would be overwritten" in sunspread("roofs", out=clean[0]).error
