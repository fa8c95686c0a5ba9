import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.exchange.dynamic import exchange_in_time, pass_on_surplus
from sunspread.core.exchange.network import link_within
from sunspread.core.exchange.profiles import Profiles, typical_day
from sunspread.core.exchange.static import best_flows
from sunspread.core.exchange.sweep import producer_order

SEED = np.random.SeedSequence(1)
seeds = st.integers(0, 10_000)


def plain_step(surplus, turns, xy_m, radius_m):
    left, flows = dict(enumerate(surplus)), {}
    for giver in turns:
        near = [node for node in turns if np.hypot(*(xy_m[node] - xy_m[giver])) <= radius_m and left[node] < 0]
        for taker in sorted(near, key=lambda node: -left[node]):
            if left[giver] > 0:
                flows[giver, taker] = min(left[giver], -left[taker])
                left[giver] -= flows[giver, taker]
                left[taker] += flows[giver, taker]
    return list(left.values()), flows


@given(seeds)
def test_each_step_is_that_of_the_plain_rule_and_balances(seed):
    rng = np.random.default_rng(seed)
    xy_m = rng.uniform(0, 200, (30, 2))
    network = link_within(xy_m, 60)
    arcs, turns = network.neighbours, rng.permutation(30)
    surplus = rng.integers(-3, 6, 30).astype(float) if seed % 2 else rng.normal(0, 1, 30)
    left, energy, uses = surplus[None].copy(), np.zeros(arcs.target.size), np.zeros(arcs.target.size, np.int64)
    pass_on_surplus(left, turns[None], arcs.starts, arcs.target, energy, uses)
    expected_left, expected_flows = plain_step(surplus, turns, xy_m, 60)
    assert left[0] == pytest.approx(expected_left)
    flows = {(arcs.origin[arc], arcs.target[arc]): energy[arc] for arc in np.flatnonzero(uses)}
    assert flows == pytest.approx(expected_flows)
    moved = np.bincount(arcs.target, energy, 30) - np.bincount(arcs.origin, energy, 30)
    assert surplus + moved == pytest.approx(left[0])
    assert -np.minimum(left, 0).sum() >= best_flows(network, surplus).central_supply_kwh - 1e-5


def test_indexes_of_a_case_worked_by_hand():
    """A producer between two homes, and a pair of homes out of reach. The third step has no sun."""
    network = link_within(np.array([[0, 0], [-40, 0], [40, 0], [500, 0], [510, 0.0]]), 50)
    demand = np.array([[1, 2, 5, 0, 0], [1, 2, 5, 0, 0], [1, 1, 1, 0, 0.0]])
    output = np.array([[3.0], [11], [0]]) * np.ones(5)
    profiles = Profiles(demand, output, np.zeros(3, int), 1, night_demand_kwh=np.array([0, 0, 0, 1, 0.0]))
    timed = exchange_in_time(network, profiles, np.array([1.0, 0, 0, 0, 0]), SEED)
    assert dict(zip(timed.flows.target, timed.flows.energy_kwh, strict=True)) == {1: 4, 2: 5}
    assert list(timed.flows.central_supply_kwh) == [1, 1, 6, 1, 0]
    assert timed.loss_share == pytest.approx(3 / 14)
    assert timed.supply_share == pytest.approx(9 / 20)
    assert timed.operating_supply_share == pytest.approx(5 / 16)
    assert [timed.links_share(threshold) for threshold in (0, 0.5, 0.6)] == [1, 1, 0.5]
    assert timed.mixed_index(0.6) == pytest.approx(0.5 * 11 / 14 * 11 / 16)


@given(seeds, st.sampled_from([0, 1 / 3]))
def test_a_typical_day_keeps_the_totals_and_never_beats_the_static_optimum(seed, spread):
    rng = np.random.default_rng(seed)
    network = link_within(rng.uniform(0, 300, (40, 2)), 80)
    demand, production = rng.uniform(0, 5000, 40), rng.uniform(0, 20_000, 40) * (rng.random(40) < 0.3)
    flows = exchange_in_time(network, typical_day(demand, spread, rng), production, SEED).flows
    supplied = production + flows.received_kwh + flows.central_supply_kwh - flows.given_kwh - flows.spilled_kwh
    assert supplied == pytest.approx(demand, abs=0.01)
    assert flows.central_supply_kwh.sum() >= np.maximum(demand.sum() - production.sum(), 0) - 0.1


def test_identical_producers_exchange_only_if_their_profiles_vary():
    rng = np.random.default_rng(0)
    network, totals = link_within(rng.uniform(0, 200, (30, 2)), 80), np.full(30, 10.0)
    constant, varying = (exchange_in_time(network, typical_day(totals, s, rng), totals, SEED) for s in (0, 1 / 3))
    assert constant.links_share(0) == 0
    assert varying.links_share(0) > 0.2


def test_varying_profiles_scatter_as_asked():
    output = typical_day(np.ones(4000), 1 / 3, np.random.default_rng(0)).output
    assert output[20].std() / output[20].mean() == pytest.approx(1 / 3, rel=0.05)


def test_clustered_producers_are_more_often_neighbours():
    rng = np.random.default_rng(0)
    network, able = link_within(rng.uniform(0, 1000, (600, 2)), 70), np.arange(600) % 6 > 0
    linked_pairs = []
    for clustering in (0, 0.6, 1):
        order = producer_order(network, able, clustering, rng)
        assert sorted(order) == list(np.flatnonzero(able))
        linked_pairs.append((np.isin(network.first, order[:100]) & np.isin(network.second, order[:100])).sum())
    assert linked_pairs[0] < linked_pairs[1] < linked_pairs[2]
