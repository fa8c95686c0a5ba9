import networkx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog
from scipy.spatial.distance import pdist

from sunspread.core.errors import InputError
from sunspread.core.exchange import costs
from sunspread.core.exchange.network import Network, count_links, link_within
from sunspread.core.exchange.shortest import shortest_flows
from sunspread.core.exchange.spread import spread_flows
from sunspread.core.exchange.static import activated_central_links, activated_links, best_flows

# Volpe's Tables 1 and 2. Her nodes 2 to 11 are 0 to 9 here.
DEMAND = np.array([1, 1, 6, 14, 5, 2, 1, 2, 15, 5.0])
PRODUCTION = np.array([1, 3, 5, 17, 7, 0, 0, 0, 12, 2.0])
LINKS = [(3, 4), (3, 8), (3, 11), (4, 5), *((giver, taker) for giver in (5, 6) for taker in range(7, 12))]

seeds = st.integers(0, 10_000)


def network_of(nodes, pairs, length_m=None):
    first, second = np.array(pairs).T
    return Network(nodes, first, second, np.ones(len(pairs)) if length_m is None else np.array(length_m, float))


def random_case(seed, most_nodes=60):
    """Real surpluses, whole ones with many ties, or ones that span orders of magnitude."""
    rng = np.random.default_rng(seed)
    nodes = rng.integers(2, most_nodes)
    kinds = rng.normal(0, 1000, nodes), rng.integers(-3, 4, nodes), rng.normal(size=nodes) * rng.lognormal(0, 2, nodes)
    return link_within(rng.uniform(0, 30 * nodes**0.5, (nodes, 2)), rng.uniform(20, 70)), kinds[seed % 3].astype(float)


def usable_links(network, surplus):
    pairs = zip(network.first, network.second, network.length_m, strict=True)
    return [(i, j, m) if surplus[i] > 0 else (j, i, m) for i, j, m in pairs if surplus[i] * surplus[j] < 0]


def test_the_thesis_example():
    network = network_of(10, np.array(LINKS) - 2)
    flows = spread_flows(best_flows(network, PRODUCTION - DEMAND))
    assert flows.central_supply_kwh.sum() == pytest.approx(5)
    assert {node + 2: degree for node, degree in enumerate(flows.active_degree) if degree} == {3: 3, 5: 6, 6: 5}
    assert list(flows.hubs + 2) == [5]
    assert list(np.flatnonzero(flows.central_supply_kwh) + 2) == [4, 7, 8, 9, 10, 11]
    assert activated_central_links(flows) == 0.6
    assert activated_links(flows, network) == 1


@given(seeds)
def test_least_central_supply_is_that_of_an_independent_maximum_flow(seed):
    network, surplus = random_case(seed)
    graph = networkx.DiGraph([(i, j) for i, j, _ in usable_links(network, surplus)])
    graph.add_nodes_from(["sun", "use"])
    for node, amount in enumerate(surplus):
        graph.add_edge(*(("sun", node) if amount > 0 else (node, "use")), capacity=abs(amount))
    least = np.maximum(-surplus, 0).sum() - networkx.maximum_flow_value(graph, "sun", "use")
    best, tolerance = best_flows(network, surplus), 1e-6 * np.abs(surplus).max() + 1e-12
    assert best.central_supply_kwh == pytest.approx(least, abs=tolerance)
    for flows in (spread_flows(best), shortest_flows(best)):
        assert flows.central_supply_kwh.sum() == pytest.approx(least, abs=tolerance)
        balance = surplus + flows.received_kwh + flows.central_supply_kwh - flows.given_kwh - flows.spilled_kwh
        assert np.abs(balance).max() <= tolerance
        assert (flows.energy_kwh > 0).all()
        assert min(flows.central_supply_kwh.min(), flows.spilled_kwh.min()) >= 0
        assert (surplus[flows.origin] > 0).all()
        assert (surplus[flows.target] < 0).all()


@pytest.mark.parametrize("seed", range(1, 40, 3))
def test_both_solutions_against_the_plain_linear_programme(seed):
    """The shortest costs what the programme's cheapest does; the spread uses each link that any optimum can."""
    network, surplus = random_case(seed, most_nodes=25)
    links = usable_links(network, surplus)
    best = best_flows(network, surplus)
    used, cheapest = set(), 0
    if links:
        ends = np.array([[node in link[:2] for link in links] for node in range(network.nodes)], float)
        optimal = ends, np.abs(surplus), np.ones((1, len(links))), [-linprog(-ends.sum(0), ends, abs(surplus)).fun / 2]
        used = {
            link[:2] for link, one in zip(links, np.eye(len(links)), strict=True) if linprog(-one, *optimal).fun < -0.1
        }
        cheapest = linprog([length for *_, length in links], *optimal).fun
    spread, shortest = spread_flows(best), shortest_flows(best)
    assert set(zip(spread.origin, spread.target, strict=True)) == used
    assert shortest.energy_kwh @ shortest.length_m == pytest.approx(cheapest)


def test_nearness_never_costs_central_supply():
    """Serving the nearest neighbour first would leave node 3 unserved."""
    network = network_of(4, [(0, 2), (0, 3), (1, 2)], [1, 90, 90])
    flows = shortest_flows(best_flows(network, np.array([1.0, 1, -1, -1])))
    assert set(zip(flows.origin, flows.target, strict=True)) == {(0, 3), (1, 2)}


def test_the_spread_flow_is_the_analytic_centre():
    """One giver of 3 and takers of 2 and 4: x (2 − x) (3 − x) (1 + x) is greatest at the first flow."""
    flows = spread_flows(best_flows(network_of(3, [(0, 1), (0, 2)]), np.array([3.0, -2, -4])))
    x = np.linspace(0, 2, 20_001)
    assert flows.energy_kwh[0] == pytest.approx(x[(x * (2 - x) * (3 - x) * (1 + x)).argmax()], abs=2e-3)


def test_decimals_that_balance_leave_nothing_to_the_centre():
    best = best_flows(network_of(3, [(0, 1), (0, 2)]), np.array([0.3, -0.1, -0.2]))
    assert activated_central_links(spread_flows(best)) == activated_central_links(shortest_flows(best)) == 0


@pytest.mark.parametrize(("neighbour_price", "intake"), [(0.1, 80), (0.2, 80), (0.3, 40), (0.6, 10)])
def test_no_node_pays_more_than_without_the_network(neighbour_price, intake):
    demand, production = np.array([0.0, 100]), np.array([500.0, 20])
    limit = costs.most_intake_kwh(production, 0.2, neighbour_price)
    flows = spread_flows(best_flows(network_of(2, [(0, 1)]), production - demand, limit))
    assert flows.energy_kwh == pytest.approx([intake])
    bill = 0.2 * (80 - intake) + neighbour_price * intake
    assert bill <= 0.2 * 100 + 1e-9
    saving = costs.saving(demand, flows, 0.2, neighbour_price)
    assert saving == pytest.approx([neighbour_price * intake, 0.2 * 100 - bill], abs=1e-4)


@given(seeds)
def test_links_are_the_pairs_within_the_radius(seed):
    xy_m = np.random.default_rng(seed).integers(0, 12, (40, 2)) * 10.0
    network = link_within(xy_m, 50)
    assert network.links == count_links(xy_m, 50) == (pdist(xy_m) <= 50).sum()
    assert network.length_m == pytest.approx(pdist(xy_m)[pdist(xy_m) <= 50])


def test_too_many_links_are_refused_with_the_limit():
    xy_m = np.random.default_rng(0).uniform(0, 1000, (50_000, 2))
    with pytest.raises(InputError, match=r"1,249,975,000 links .* limit is 2,000,000"):
        link_within(xy_m, 2000)
