"""Owners' sheets, peaks at transformers, and areas for communities, against plain calculations."""

import geopandas as gpd
import numpy as np
import pytest
import shapely

from sunspread.core.adoption.ensemble import run_ensemble
from sunspread.core.adoption.offers import typical_offers
from sunspread.core.adoption.peaks import peak_export_kw
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.errors import InputError
from sunspread.core.exchange.areas import TAKEN_SHARE, community_areas
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.transformers import read_transformers
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.town.plants import Kind
from sunspread.core.town.tables import Zones
from sunspread.core.workers import Workers
from sunspread.tests.engine.adoption.towns import PLAIN, SEEDS, town_of


def offers_of(town, values=None):
    market = Simulator(town).set_up(applied(Settings(), PLAIN | {"sharing.mode": "one-meter"} | (values or {}))).market
    return typical_offers(market, Workers(threads=1), Feedback())


def test_a_sheet_tells_nothing_of_the_residents():
    town = town_of(["o", "t", "oottC", "aaaaC"], 10)
    town.household_kwh[:2] = 900, 9000
    town.households.income[:2] = 5000, 500_000
    offers = offers_of(town, {"policy.grant_share": 0.5, "policy.grant_max_income": 20_000})
    figures, kinds = offers.figures(), [Kind(kind) for kind in offers.kind]
    assert kinds == [Kind.OWN] * 2 + [Kind.SHARED, Kind.COMMON, Kind.OWN] * 2
    for name in ("kwp", "saving", "payback_years", "support"):
        assert figures[name][0] == figures[name][1]
        assert figures[name][2] == pytest.approx(figures[name][5], rel=0.02)
    assert list(figures["meters"][2:5]) == [5, 1, 1]


def test_a_schools_offer_is_worked_out_by_hand():
    town = town_of(["o", "P"], 20)
    figures = {name: values[1] for name, values in offers_of(town, {"finance.discount_rate": 0}).figures().items()}
    sun = 20 * town.output([1])[0]
    used = np.minimum(sun, town.consumers.demand.total(town.meters(1))).sum()
    saving = used * 0.21 * 0.8 + (sun.sum() - used) * 0.1
    assert (figures["investment"], figures["support"]) == pytest.approx((20_000, 0))
    assert (figures["saving"], figures["payback_years"]) == pytest.approx((saving, 20_000 / (saving - 200)), rel=1e-4)
    assert figures["co2_avoided_t"] == pytest.approx(0.3 * sun.sum() / 1000)


def test_peaks_by_year_are_those_of_the_whole_series():
    town = town_of(["o", "oo", "S", "", "ootC", "o"], 14, planned_year=[0, 0, 0, 0, 2029, 0])
    values = {"behaviour.threshold": 0.4, "owners.weighing_share": 0.5, "change.heat_pumps": 0.2, "pv.sizing": "roof"}
    ensemble = run_ensemble(Simulator(town), applied(Settings(), PLAIN | values), 3, SEEDS, Workers(), Feedback(), "")
    zone, demand = np.array([0, 1, 0, 1, 1, -1]), ensemble.setup.market.demand
    peaks = peak_export_kw(ensemble, Zones(np.array(["a", "b"]), zone), Workers())
    assert len(np.unique(peaks.round())) > 4
    # The shed is wired to its owner, whatever area it stands in.
    for run, year, place in np.ndindex(peaks.shape):
        buildings = [[0, 2, 3], [1, 4]][place]
        net = ensemble.added_kwp[run].toarray()[: year + 1, buildings].sum() * town.output([0])[0].astype(float)
        for meter in np.concatenate([town.meters(building) for building in buildings]):
            net -= town.consumers.demand.total(np.array([meter])) * (demand.moves_in[meter] <= year + 1)
            shape, kwh, shift = (column[0] for column in demand.added)
            net -= kwh[meter] * np.roll(shape, -shift[meter]) * (demand.arrives[0, meter] <= year + 1)
        assert peaks[run, year, place] == pytest.approx(4 * max(net.max(), 0), rel=0.01, abs=0.01)


def squares(columns, rows, step=30):
    x, y = np.mgrid[:columns, :rows].reshape(2, -1) * step
    return shapely.box(x, y, x + 15, y + 15)


def test_areas_are_in_one_piece_apart_and_stop_when_the_surplus_is_taken():
    footprints = squares(12, 6)
    zone = (np.arange(72) >= 60).astype(int)
    anchors = np.array([14, 15, 57, 66])
    areas = list(community_areas(footprints, zone, anchors, lambda _: np.array([0, 10.0]), lambda _: np.ones(2)))
    assert [area.anchor for area in areas] == [0, 2, 3]
    members = np.concatenate([area.buildings for area in areas])
    assert len(set(members)) == len(members) == 3 * 9
    for area in areas:
        assert area.taken_share == pytest.approx(TAKEN_SHARE)
        assert len(set(zone[area.buildings])) == 1
        assert area.outline.geom_type == "Polygon"
        assert set(np.flatnonzero(shapely.contains(area.outline, shapely.centroid(footprints)))) == set(area.buildings)
    assert areas[1].outline.intersection(areas[2].outline).area < 1e-6


@pytest.fixture
def transformers(tmp_path):
    buildings = gpd.GeoDataFrame(
        geometry=shapely.transform(squares(10, 2), lambda xy: xy + np.array([4e5, 5e6])), crs=32632
    )

    def read(shapes, **fields):
        shapes = shapely.transform(shapes, lambda xy: xy + np.array([4e5, 5e6]))
        gpd.GeoDataFrame(fields, geometry=shapes, crs=32632).to_crs(4326).to_file(tmp_path / "grid.geojson")
        feedback = Feedback()
        table = read_transformers(str(tmp_path / "grid.geojson"), buildings, Settings().online, feedback)
        fed = [int(buildings.centroid.within(area).sum()) for area in table.geometry]
        return dict(zip(table["transformer_id"], zip(table["rating_kva"], fed, strict=True), strict=True)), feedback

    return read


def test_a_building_counts_with_the_nearest_station(transformers):
    points = shapely.points([(0, 20), (0, 20), (170, 20), (9000, 0)])
    found, feedback = transformers(points, Name=["A", "B", "C", "far"], kVA=["400 kVA", "0,25 MVA", "630", "100"])
    assert found == {"A + B": (650, 6), "C": (630, 14)}
    assert "nearest" in feedback.warnings[0]


def test_transformers_may_come_as_a_spreadsheet(tmp_path):
    buildings = gpd.GeoDataFrame(geometry=[shapely.box(7.1, 50.73, 7.1002, 50.7302)], crs=4326).to_crs(25832)
    text = (
        "Stationen 2026\r\nName;Leistung kVA;Breitengrad;Längengrad\r\nKöln;630;50,7301;7,1003\r\nFern;400;50,9;7,1\r\n"
    )
    (tmp_path / "grid.csv").write_bytes(text.encode("cp1252"))
    table = read_transformers(str(tmp_path / "grid.csv"), buildings, Settings().online, Feedback())
    assert table[["transformer_id", "rating_kva"]].to_numpy().tolist() == [["Köln", 630]]


def test_areas_are_taken_as_they_are(transformers):
    found, feedback = transformers(np.array([shapely.box(-9, -9, 50, 60)]), sn_mva=[0.4])
    assert found == {"1": (400, 4)}
    assert feedback.warnings == ["16 buildings have no transformer in grid.geojson, and count with none."]


@pytest.mark.parametrize(
    ("x", "fields", "cause"),
    [
        (0, {"size": [400]}, "no field rating_kva"),
        (0, {"rating_kva": [0.4]}, "no transformer's rating"),
        (900, {"kva": [400]}, "same place"),
    ],
)
def test_bad_transformers_are_refused(transformers, x, fields, cause):
    with pytest.raises(InputError, match=cause):
        transformers(shapely.points([(x, 20)]), **fields)


def test_the_real_grid_is_read(shared_data):
    (path,) = (shared_data / "grid").glob("*.gpkg")
    loads = gpd.read_file(path, layer="loads").to_crs(25832).query("type == 'HH'")
    table = read_transformers(str(path), loads, Settings().online, Feedback())
    assert (len(table), table["rating_kva"].sum()) == (14, 7290)
    found = loads.sjoin(table)
    assert (found["transformer"] != found["transformer_id"]).mean() == pytest.approx(0.18, abs=0.01)
