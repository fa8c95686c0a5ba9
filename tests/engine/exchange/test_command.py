import json
import shutil

import geopandas as gpd
import networkx
import numpy as np
import pytest
import shapely

from sunspread.core.cli.main import run
from sunspread.core.study.file import Study

QUICK = ("--set", "exchange.sweep_radius_factors=[]")
EAST, NORTH = 396_000, 4_990_000


@pytest.fixture
def exchange(tmp_path, capsys):
    """Runs the command; gives the study that it wrote, or with `refused` its error."""

    def call(*arguments, refused=False):
        out = tmp_path / "out.gpkg"
        status = run(["exchange", *map(str, arguments), "--out", str(out)])
        message = capsys.readouterr().err
        assert status == (2 if refused else 0), message
        return message if refused else Study(out)

    return call


@pytest.fixture
def nodes():
    """Volpe's Table 1, placed so that 100 m links givers and takers as her Table 2 does."""
    x = np.array([900, -90, -85, 0, 40, 60, -20, 60, 70, -10]) + EAST
    y = np.array([0, 0, 40, 0, -20, 10, -20, -30, -10, -30]) + NORTH
    demand, production = [1, 1, 6, 14, 5, 2, 1, 2, 15, 5], [1, 3, 5, 17, 7, 0, 0, 0, 12, 2]
    fields = {"node_id": range(2, 12), "demand_kwh": demand, "production_kwh": production}
    return gpd.GeoDataFrame(fields, geometry=gpd.points_from_xy(x, y), crs=32632)


@pytest.fixture
def study(demo_study):
    return demo_study


def saved(layer, path):
    layer.to_file(path)
    return path


def assert_balanced(result):
    nodes, links = result.read("exchange_nodes").set_index("node_id"), result.read("exchange_links")
    given, received = (
        links.groupby(end).energy_kwh.sum().reindex(nodes.index, fill_value=0) for end in ("from_id", "to_id")
    )
    supplied = nodes.production_kwh + received + nodes.central_supply_kwh - given - nodes.spilled_kwh
    assert list(supplied) == pytest.approx(list(nodes.demand_kwh), rel=1e-6, abs=1e-3)


@pytest.mark.parametrize(("crs", "name"), [(32632, "n.gpkg"), (4326, "n.geojson"), (3857, "n.shp")])
@pytest.mark.filterwarnings("ignore:.*(longer than 10|laundered)")
def test_the_thesis_example_from_any_file(exchange, nodes, tmp_path, crs, name):
    result = exchange("--nodes", saved(nodes.to_crs(crs), tmp_path / name), *QUICK)
    found = result.read("exchange_nodes").set_index("node_id")
    assert found.central_supply_kwh.sum() == pytest.approx(5)
    assert found.active_degree[found.active_degree > 0].to_dict() == {"3": 3, "5": 6, "6": 5}
    assert list(found.index[found.hub]) == ["5"]
    assert len(result.read("exchange_shortest_links")) < len(result.read("exchange_links")) == 14
    assert_balanced(result)


def test_graphml_and_charts_hold_the_results(exchange, nodes, tmp_path):
    nodes["node_id"] = [f"<{number}> & l'é" for number in nodes.node_id]
    result = exchange("--nodes", saved(nodes, tmp_path / "n.gpkg"), "--graphml", tmp_path / "flows.graphml")
    graph = networkx.read_graphml(tmp_path / "flows.graphml")
    assert graph.out_degree("<5> & l'é") == 6
    assert graph.size("energy_kwh") == pytest.approx(7)
    assert graph.nodes["<5> & l'é"]["hub"] is True
    figures = result.read("figures", topic="exchange")
    assert set(figures.series) == {"50 m", "100 m", "150 m", "200 m"}
    assert figures.y.between(0, 1).all()
    assert any("least central supply is 5 kWh" in text for text in result.read("findings").text)


@pytest.mark.parametrize("change", [{"production_kwh": 0}, {"demand_kwh": 0}, {"demand_kwh": 0, "production_kwh": 0}])
@pytest.mark.parametrize("count", [1, 10])
def test_nothing_to_exchange_is_a_result(exchange, nodes, tmp_path, change, count):
    layer = nodes.assign(**change).head(count)
    result = exchange("--nodes", saved(layer, tmp_path / "n.gpkg"))
    assert result.read("exchange_links").empty
    assert not result.read("exchange_nodes").hub.any()
    assert "NaN" not in json.dumps(result.fact("exchange:indexes"))
    assert_balanced(result)


@pytest.mark.parametrize(
    ("spoil", "options", "words"),
    [
        (lambda layer: layer.drop(columns="demand_kwh"), (), "no field demand_kwh"),
        (lambda layer: layer.rename(columns={"production_kwh": "Production (MWh)"}), (), "no field production_kwh"),
        (lambda layer: layer.assign(demand_kwh=-layer.demand_kwh), (), "is -1 at node 2"),
        (lambda layer: layer.assign(node_id="a"), (), "'a' 10 times"),
        (lambda layer: layer, ("--radius", "nan"), "above 0"),
        (lambda layer: layer, ("--scenario", "one-to-one"), "needs a study"),
    ],
)
def test_bad_nodes_are_refused_and_nothing_is_written(exchange, nodes, tmp_path, spoil, options, words):
    assert words in exchange("--nodes", saved(spoil(nodes), tmp_path / "n.gpkg"), *options, refused=True)
    assert not (tmp_path / "out.gpkg").exists()


def test_communities_keep_inside_boundaries(exchange, nodes, tmp_path):
    sides = [shapely.box(EAST + west, NORTH - 99, EAST + east, NORTH + 99) for west, east in ((-99, 20), (20, 65))]
    boundaries = saved(gpd.GeoSeries(sides, crs=32632).to_crs(4326), tmp_path / "b.gpkg")
    result = exchange("--nodes", saved(nodes, tmp_path / "n.gpkg"), "--boundaries", boundaries, *QUICK)
    groups = result.read("community_members").groupby("community_id").building_id.agg(frozenset)
    assert set(groups) == {frozenset({"3", "4", "5", "8", "11"}), frozenset({"6", "7", "9"})}
    assert "2 nodes lie outside" in result.fact("warnings")[0]


def test_a_study_at_full_potential(exchange, study):
    result = exchange(study)
    nodes = result.read("exchange_nodes")
    assert nodes.demand_kwh.sum() == pytest.approx(result.read("households").demand_kwh.sum(), rel=1e-5)
    assert nodes.production_kwh.sum() == pytest.approx(result.read("buildings").potential_kwh.sum(), rel=1e-3)
    assert_balanced(result)
    indexes = result.fact("exchange:indexes")
    assert indexes["timed"]["central_supply_kwh"] > indexes["spread"]["central_supply_kwh"]
    assert indexes["communities"]["shared_kwh"] > indexes["communities"]["shared_by_distance_kwh"]
    assert result.read("communities").shared_kwh.sum() == pytest.approx(indexes["communities"]["shared_kwh"])
    assert result.has("section_results")
    shares = result.read("figures", topic="exchange", series="Production, of demand")
    assert list(shares.category) == ["C1", "C2", "C3", "C4"]
    assert shares.y.is_monotonic_increasing


def test_a_scenario_by_year_and_by_day(exchange, study):
    def produced(*options):
        result = exchange(study, "--scenario", "one-to-one", *options, *QUICK)
        assert_balanced(result)
        return result.read("exchange_nodes").production_kwh.sum()

    last, start_year = produced(), Study(study).read("scenarios").start_year[0]
    simulated = Study(study).read("building_results", scenario="one-to-one")
    assert last == pytest.approx(simulated.production_kwh.sum(), rel=1e-4)
    timeline = Study(study).read("section_timeline", scenario="one-to-one")
    third_year = timeline.groupby("date_from").production_kwh.sum().iloc[2]
    assert produced("--year", start_year + 2) == pytest.approx(third_year, rel=1e-4)
    assert last / 3000 < produced("--set", "exchange.day=06-21") < last / 150


def test_under_todays_rules_every_meter_counts(exchange, study, tmp_path):
    scenario = ["--scenario=today-no-sharing", "--runs=1", "--set=time.years=1"]
    assert run(["simulate", str(study), *scenario, f"--out={tmp_path / 's.gpkg'}"]) == 0
    result = exchange(tmp_path / "s.gpkg", "--scenario=today-no-sharing", "--set=exchange.community_size=0", *QUICK)
    homes, others = (result.read(layer).demand_kwh.sum() for layer in ("households", "consumers"))
    assert others > 0.1 * homes
    assert result.read("exchange_nodes").demand_kwh.sum() == pytest.approx(homes + others, rel=1e-4)


def test_it_explains_its_self_sufficiency_and_names_the_scenario_s_currency(exchange, study, tmp_path):
    scenario = ["--scenario=one-to-one", "--runs=1", "--set=time.years=2", "--set=prices.currency=CHF"]
    eager = "--set=behaviour.threshold=0.5"
    assert run(["simulate", str(study), *scenario, eager, f"--out={tmp_path / 's.gpkg'}"]) == 0
    options = ("--set=exchange.central_price=0.3", "--set=exchange.community_size=0", *QUICK)
    result = exchange(tmp_path / "s.gpkg", "--scenario=one-to-one", *options)
    text, nodes = " ".join(result.read("findings", topic="exchange").text), result.read("exchange_nodes")
    simulated = result.read("outcomes", scenario="one-to-one", measure="self_sufficiency").value[0]
    own = (nodes.production_kwh - nodes.shared_out_kwh - nodes.spilled_kwh).sum() / nodes.demand_kwh.sum()
    assert f"meets {100 * own:.1f} % of the demand" in text and f"one-to-one is {100 * simulated:.1f} %" in text
    # Neighbours meet halfway between the price that was set and the scenario's 0.055 for exports.
    assert f"buyers save {(0.3 - 0.1775) * nodes.shared_in_kwh.sum():,.0f} CHF" in text


def test_the_proposal_feeds_back_as_the_communities_of_a_scenario(exchange, study, tmp_path):
    proposal = exchange(study, "--set", "exchange.community_size=12", *QUICK)
    scenario = ["--scenario=italy-2026-community", "--runs=1", "--set=time.years=2"]
    areas = f"--set=sharing.areas={proposal.path}"
    eager = "--set=behaviour.threshold=0.5"
    assert run(["simulate", str(study), *scenario, areas, eager, f"--out={tmp_path / 'fed.gpkg'}"]) == 0
    results = Study(tmp_path / "fed.gpkg").read("building_results", scenario="italy-2026-community")
    shared = results.merge(proposal.read("community_members")).groupby("community_id")
    given, received = shared.shared_out_kwh.sum(), shared.shared_in_kwh.sum()
    assert (given > 0).sum() > 3
    assert list(given) == pytest.approx(list(received), rel=1e-3)


def test_an_excluded_roof_is_neither_built_nor_ranked(exchange, study, tmp_path):
    best = exchange(study, *QUICK).read("ranked_roofs").building_id[0]
    edited = Study(shutil.copy(study, tmp_path / "edited.gpkg"))
    buildings = edited.read("buildings")
    edited.write("buildings", buildings.assign(excluded=buildings.building_id == best))
    result = exchange(edited.path, *QUICK)
    assert best not in {*result.read("ranked_roofs").building_id, *result.read("exchange_links").from_id}


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--scenario", "one-to-on"), "Did you mean one-to-one?"),
        (("--scenario", "one-to-one", "--year", 1990), "1990"),
        (("--year", 2030), "needs a scenario"),
        (("--set", "exchange.day=13-01"), "06-21"),
    ],
)
def test_bad_choices_on_a_study_are_refused(exchange, study, options, words):
    assert words in exchange(study, *options, refused=True)
