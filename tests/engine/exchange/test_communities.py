from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import pdist

from sunspread.core.exchange.communities import propose_communities, regroup_by_distance, shared_kwh
from sunspread.core.exchange.network import link_within
from sunspread.core.exchange.ranking import rank_roofs
from sunspread.core.exchange.roof_shares import module_area_m2

seeds = st.integers(0, 10_000)


def plain_shared(surplus, group):
    return sum(
        min(hour[hour > 0].sum(), -hour[hour < 0].sum()) for each in set(group) for hour in surplus[group == each].T
    )


def district(seed, nodes):
    rng = np.random.default_rng(seed)
    return rng.uniform(0, 300, (nodes, 2)), rng.normal(0, 2, (nodes, 1)) + rng.normal(0, 1, (nodes, 6))


@given(seeds, st.integers(1, 9))
def test_communities_keep_to_size_span_and_zones(seed, size):
    xy_m, surplus = district(seed, 50)
    zone = (xy_m[:, 0] > 120).astype(np.int64)
    group = propose_communities(xy_m, link_within(xy_m, 60), surplus, zone, size, 120)
    by_distance = regroup_by_distance(xy_m, group, zone)
    assert list(np.bincount(by_distance)) == list(np.bincount(group))
    for each in range(group.max() + 1):
        assert 1 <= (group == each).sum() <= size
        assert pdist(xy_m[group == each]).max(initial=0) <= 120
        assert len({*zone[group == each], *zone[by_distance == each]}) == 1
    assert shared_kwh(surplus, group).sum() == pytest.approx(plain_shared(surplus, group))


def test_producers_on_one_side_are_paired_with_consumers_on_the_other():
    xy_m = np.array([[0, 0], [0, 10], [40, 0], [40, 10.0]])
    surplus, zone = np.array([[5, 0], [0, 5], [0, -5], [-5, 0.0]]), np.zeros(4, np.int64)
    group = propose_communities(xy_m, link_within(xy_m, 50), surplus, zone, 2, 100)
    assert group[0] == group[3] != group[1] == group[2]


@pytest.mark.parametrize("seed", range(5))
def test_no_single_swap_improves_the_proposal(seed):
    xy_m, surplus = district(seed, 16)
    group = propose_communities(xy_m, link_within(xy_m, 500), surplus, np.zeros(16, np.int64), 4, 1000)
    shared = plain_shared(surplus, group)
    for one, other in permutations(range(16), 2):
        swapped = group.copy()
        swapped[[one, other]] = group[[other, one]]
        assert plain_shared(surplus, swapped) <= shared + 0.01


def test_a_town_regrouped_in_districts_keeps_its_sizes_and_is_nearly_as_compact(monkeypatch):
    rng = np.random.default_rng(0)
    xy_m, zone = rng.uniform(0, 800, (600, 2)), np.zeros(600, np.int64)
    group = propose_communities(xy_m, link_within(xy_m, 100), rng.normal(size=(600, 8)), zone, 6, 200)
    at_once = regroup_by_distance(xy_m, group, zone)
    monkeypatch.setattr("sunspread.core.exchange.communities.NODES_AT_ONCE", 300)
    in_districts = regroup_by_distance(xy_m, group, zone)
    assert np.array_equal(np.bincount(in_districts), np.bincount(group))

    def scatter(groups):
        return sum(xy_m[groups == one].var(axis=0).sum() for one in set(groups))

    assert scatter(at_once) < scatter(in_districts) < 0.5 * scatter(at_once) + 0.5 * scatter(group)


def test_the_baseline_is_the_most_compact_grouping():
    xy_m = np.column_stack([[0, 1, 2, 50, 51, 52.0], np.zeros(6)])
    mixed = np.array([0, 0, 1, 0, 1, 1])
    assert list(regroup_by_distance(xy_m, mixed, np.zeros(6, np.int64))) == [0, 0, 0, 1, 1, 1]


@given(seeds)
def test_each_ranked_roof_is_the_best_next_one_by_trying_all(seed):
    rng = np.random.default_rng(seed)
    surplus, unbuilt, group = rng.normal(-1, 1, (9, 8)), rng.uniform(0, 3, (9, 8)), np.arange(9) % 2
    ranked, added = rank_roofs(surplus, unbuilt, group)
    waiting = set(range(9))

    def gains():
        built = {node: surplus + unbuilt * (np.arange(9) == node)[:, None] for node in waiting}
        return {node: plain_shared(after, group) - plain_shared(surplus, group) for node, after in built.items()}

    for node, added_kwh in zip(ranked, added, strict=True):
        assert added_kwh == pytest.approx(gains()[node]) == max(gains().values())
        surplus[node] += unbuilt[node]
        waiting.remove(node)
    assert max(gains().values(), default=0) < 1e-3


def test_roof_shares_of_table_6():
    area_m2, tilt_deg = np.array([100.0, 100]), np.array([2.0, 30])
    shares = [list(module_area_m2(area_m2, tilt_deg, name)) for name in ("C1", "C2", "C3", "C4")]
    assert shares == [[50, 25], [70, 25], [90, 25], [90, 30]]
