import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
import shapely
from rasterio.features import geometry_mask

from sunspread.api import read_layer
from sunspread.core.cli.main import run
from sunspread.core.demo.district import footprints, lay_out, sections
from sunspread.core.demo.roofs import gabled, hipped
from sunspread.core.demo.shapes import Box, Pitch


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    assert run(["demo", "--out", str(folder)]) == 0
    return folder


@pytest.fixture(scope="module", params=[0, 7])
def full(request):
    district = lay_out("full", request.param)
    return district.plan, footprints(district), sections(district)


def test_the_full_district_has_the_papers_size_for_any_seed(full):
    plan, buildings, census = full
    assert plan.width_m * plan.height_m == 2_470_000
    assert census.area.sum() == pytest.approx(2_470_000)
    assert len(buildings) == buildings.building_id.nunique() == 1_290
    assert census.PF1.sum() == 18_720
    assert (census.A46 + census.A48).sum() / 18_720 == pytest.approx(0.145, abs=0.001)


def test_footprints_never_overlap_and_each_lies_in_one_section(full):
    _, buildings, census = full
    assert buildings.is_valid.all()
    assert buildings.area.sum() == pytest.approx(shapely.union_all(buildings.geometry).area, rel=1e-6)
    placed = gpd.sjoin(buildings, census, predicate="within")
    assert len(placed) == len(buildings)
    assert set(placed.SEZ2011[placed.use.isin(["residential", "mixed"])]) == set(census.SEZ2011[census.PF1 > 0])


def test_the_census_fields_agree_with_one_another(full):
    census = full[2]

    def total(prefix, numbers):
        return census[[f"{prefix}{number}" for number in numbers]].sum(axis=1)

    assert (census.select_dtypes("number") >= 0).all().all()
    assert (total("PF", range(3, 9)) == census.PF1).all()
    assert (total("A", (46, 47, 48)) == census.PF1).all()
    assert (sum(size * census[f"PF{size + 2}"] for size in range(1, 6)) + census.PF9 == census.P1).all()
    assert (total("P", range(14, 30)) == census.P1).all()
    assert (total("P", range(47, 53)) == census.P46).all()
    assert (total("P", (60, 128)) == total("P", range(17, 30))).all()
    assert (total("P", (130, 131, 135, 139)) == census.P128).all()
    assert (total("P", range(18, 30)) >= census.PF1).all()
    assert (census.P47 / census.P46).std() > 0.03


def test_roof_forms_rise_as_their_tilt_says():
    house = Box(0, 0, 20, 10)
    u, v = np.array([10.0, 1.0, 10.0]), np.array([5.0, 5.0, 2.0])
    assert gabled(house, 45).rise_m(u, v) == pytest.approx([5, 5, 2])
    assert hipped(house, 45).rise_m(u, v) == pytest.approx([5, 1, 2])
    ring = Pitch(Box(0, 0, 60, 60), span_m=10, tilt_deg=45)
    assert ring.rise_m(np.array([0.0, 5.0, 9.0]), np.full(3, 30.0)) == pytest.approx([0, 5, 1])


def test_the_surface_model_stands_where_the_footprints_say(small):
    buildings = gpd.read_file(small / "buildings.gpkg")
    with rasterio.open(small / "dsm.tif") as dsm:
        heights, transform = dsm.read(1), dsm.transform
        assert (dsm.res, dsm.crs.to_epsg()) == ((0.5, 0.5), buildings.crs.to_epsg())
    for building in buildings.iloc[::9].itertuples():
        roof = heights[~geometry_mask([building.geometry], heights.shape, transform)]
        around = heights[~geometry_mask([building.geometry.buffer(4)], heights.shape, transform)]
        assert np.median(roof) - around.min() == pytest.approx(building.height, abs=1.6)


def test_the_files_say_that_they_are_synthetic(small):
    assert set(gpd.read_file(small / "buildings.gpkg").source) == {"synthetic"}
    assert set(gpd.read_file(small / "census.gpkg").source) == {"synthetic"}
    with rasterio.open(small / "dsm.tif") as dsm:
        assert dsm.tags()["source"] == "synthetic"
    # The yearly sum of the PVGIS year.
    assert pd.read_csv(small / "weather.csv").ghi_kwh_m2.sum() == pytest.approx(1436, abs=0.5)


def test_the_seed_decides_the_district():
    first, again, other = (footprints(lay_out("small", seed)) for seed in (1, 1, 2))
    assert first.equals(again)
    assert not first.height.equals(other.height)


def test_a_demo_replaces_a_demo_but_no_other_data(small, tmp_path, capsys):
    assert run(["demo", "--out", str(small)]) == 0
    (tmp_path / "weather.csv").write_text("my own measurements")
    assert run(["demo", "--out", str(tmp_path)]) == 2
    assert "weather.csv is not a demo's file" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["weather.csv"]


def test_every_building_but_the_sheds_has_an_address_of_its_own(full):
    buildings = full[1]
    addresses = buildings.address[buildings.use != "ancillary"]
    assert addresses.str.startswith("Synthetic").all()
    assert addresses.is_unique
    assert buildings.building_name.dropna().str.startswith("Synthetic").all()


def test_the_small_district_has_every_sector_and_the_demand_that_its_census_states(demo_study):
    consumers, buildings = (read_layer(demo_study, name) for name in ("consumers", "buildings"))
    assert {"school", "shop", "office", "warehouse", "common"} <= set(consumers.kind)
    assert set(buildings.use_kind[buildings.public.astype(bool)]) == {"school", "sports"}
    assert read_layer(demo_study, "households").demand_kwh.mean() == pytest.approx(2700)


def test_a_census_demand_in_another_unit_is_refused(cli, demo_files, demo_study, tmp_path):
    census = gpd.read_file(demo_files / "census.gpkg")
    census.assign(household_kwh=census.household_kwh // 1000).to_file(tmp_path / "mwh.gpkg")
    status, _, errors = cli("households", demo_study, "--census", tmp_path / "mwh.gpkg", "--out", tmp_path / "out.gpkg")
    assert status == 2
    assert "household_kwh comes to 2.7 kWh" in errors
