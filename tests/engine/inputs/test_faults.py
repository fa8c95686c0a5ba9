"""The inputs of `faults/`, beside the real data sets, each with the right result that its README gives."""

import shlex

import pyogrio
import pytest

pytestmark = pytest.mark.slow
TOWNS = ("it", "nl", "de", "us", "uk")
HEIGHTS = "--height-field height --weather months.csv"


class Result:
    """A command's status, its messages and its study."""

    def __init__(self, cli, command, out):
        self.cli, self.out = cli, out
        self.status, *texts = cli(*command, "--out", out)
        self.said = " ".join(" ".join(texts).split())

    def __getitem__(self, layer):
        assert self.status == 0, self.said
        return pyogrio.read_dataframe(self.out, layer=layer, read_geometry=False)

    def buildings(self):
        return self["buildings"].set_index("building_id")

    def homes(self):
        """Households by building, estimated from floor space."""
        people = Result(self.cli, ["households", self.out, "--set", "demand.profiles=2"], self.out.with_stem("people"))
        return people["households"]["building_id"].value_counts()


@pytest.fixture(scope="module")
def towns(tmp_path_factory):
    return tmp_path_factory.mktemp("towns")


@pytest.fixture
def run(cli, shared_data, towns, tmp_path, monkeypatch):
    if not (folder := shared_data.parent / "faults").is_dir():
        pytest.skip(f"the faulty inputs are not in {folder}")
    monkeypatch.chdir(folder)

    def call(command):
        words = shlex.split(command)
        if words[0] in TOWNS:
            town = towns / f"{words[0]}.gpkg"
            if not town.exists():
                assert (
                    Result(cli, shlex.split(f"roofs --buildings town_{words[0]}.geojson {HEIGHTS}"), town).status == 0
                )
            words = ["households", town, "--set", "demand.profiles=2", *words[1:]]
        return Result(cli, words, tmp_path / f"out{len(list(tmp_path.iterdir()))}.gpkg")

    return call


@pytest.mark.parametrize("export", ["enphase", "day_rows", "enedis"])
def test_meters(run, export):
    result = run(f"it --set demand.metered=meter_{export}.csv")
    assert result["households"]["demand_kwh"].mean() == pytest.approx(3000, rel=0.01)


def test_register_stacked_points(run):
    result = run("de --plants plants_stacked.geojson")
    assert result["existing_plants"].groupby("building_id")["kwp"].sum().to_dict() == {"b9": 8, "b14": 6}
    assert "share a point" in result.said


def test_register_field_names(run):
    plants = run("de --plants plants_mastr.geojson")["existing_plants"]
    assert (plants["kwp"].sum(), plants["building_id"].nunique()) == (pytest.approx(54), 4)
    assert sorted(plants["year"]) == [2012, 2015, 2017, 2018]


ISTAT = "it --census census_istat_sections.geojson --census-table census_istat_2023.csv"


def test_census_people_as_households(run):
    assert "P1 of census_istat_2023.csv counts residents" in run(f"{ISTAT} --set census.households_field=P1").said


def test_istat2023_pf9(run):
    members = run(ISTAT)["households"]["members"]
    assert (len(members), members.sum(), members.max()) == (160, 328, 6)


@pytest.mark.parametrize(
    "command",
    [
        "nl --census census_cbs_grid.geojson",
        "de --census census_zensus_grid.csv",
        "us --census census_acs_areas.geojson --census-table census_acs.csv",
        "uk --census census_ons_areas.geojson --census-table census_ons_long.csv",
    ],
)
def test_censuses(run, command):
    assert len(run(command)["households"]) == 160


def test_census_tiger(run):
    members = run("us --census census_tiger_blocks.geojson")["households"]["members"]
    assert 140 <= len(members) <= 168
    assert members.sum() == pytest.approx(380, rel=0.02)


def test_nsrdb_location_ignored(run):
    result = run("roofs --buildings town_us.geojson --height-field height --weather weather_nsrdb_phoenix.csv")
    assert "is for 33.45° N, 112.07° W, 94" in result.said
    assert "disagree with the sun" not in result.said


@pytest.mark.parametrize(("town", "name", "kwh_m2"), [("de", "dwd_try.dat", 1046), ("it", "era5.csv", 1159)])
def test_weather(run, town, name, kwh_m2):
    result = run(f"roofs --buildings town_{town}.geojson --height-field height --weather weather_{name}")
    assert f"{kwh_m2:,} kWh/m² a year" in result["meta"].to_csv()
    assert "disagree with the sun" not in result.said


def test_underground_gets_roof(run):
    result = run(f"roofs --buildings footprints_underground.geojson {HEIGHTS}")
    buildings = result.buildings()
    assert buildings.loc["way/5", "status"] != "ok"
    assert (buildings["potential_kwp"] > 0).to_dict() == {name: name != "way/5" for name in buildings.index}
    assert "way/5" not in result.homes()


def test_use_field_unread(run):
    homes = run("roofs --buildings footprints_bag.geojson --height-field hoogte --weather months.csv").homes()
    assert (homes.sum(), len(homes)) == (20, 2)


def test_ridge_in_dsm_ignored(run):
    command = "roofs --buildings ridge_house.geojson --dsm ridge_dsm.tif --weather ../data/weather/pvgis_45N_8E.csv"
    alone, with_terrain = (run(command + more)["roof_planes"] for more in ("", " --terrain ridge_terrain.tif"))
    assert alone["irradiation_kwh_m2"].mean() == pytest.approx(with_terrain["irradiation_kwh_m2"].mean(), rel=0.02)
    assert alone["irradiation_kwh_m2"].mean() == pytest.approx(1302, rel=0.02)


def test_nested_footprint_lost(run):
    result = run("roofs --buildings nested.geojson --dsm nested_dsm.tif --weather months.csv")
    tower = result.buildings().loc["tower"]
    assert (tower["status"], tower["potential_kwp"]) == ("ok", pytest.approx(39, rel=0.1))
    assert result.homes()["tower"] == 24


@pytest.mark.parametrize("name", ["footprints_microsoft.csv.gz", "footprints_export.osm"])
def test_footprints(run, name):
    """Microsoft's fourth building has no height, and gets an estimated one."""
    kwp = run(f"roofs --buildings {name} {HEIGHTS}").buildings()["potential_kwp"]
    assert (kwp > 0).sum() == 4
