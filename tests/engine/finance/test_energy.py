"""Balances, batteries and shared energy, against slow and obvious versions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.benchmarks.lattice import lattice
from sunspread.core.energy import balance as b
from sunspread.core.energy.community import NO_COMMUNITY, Neighbourhood, pool_with, reconciled, share, wanted_by
from sunspread.core.year import STEPS


def slow_battery(output, load, capacity, kw, efficiency):
    """The supply in each step, with the energy that went in, came out, and is left."""
    stored, supply, charged, discharged = 0.0, [], 0.0, 0.0
    for sun, need in zip(output.tolist(), load.tolist(), strict=True):
        charge = min(max(sun - need, 0), kw / 4, (capacity - stored) / efficiency)
        discharge = min(max(need - sun, 0), kw / 4, stored * efficiency)
        stored += charge * efficiency - discharge / efficiency
        charged, discharged = charged + charge, discharged + discharge
        supply.append(sun - charge + discharge)
    return np.array(supply), charged, discharged, stored


@given(st.integers(0, 10**6), st.floats(0.1, 20), st.floats(0.05, 2), st.floats(0.5, 1))
def test_a_battery_conserves_energy_and_keeps_its_limits(seed, capacity, kw_per_kwh, efficiency):
    rng = np.random.default_rng(seed)
    output, load = (rng.gamma(0.5, 1, 400).astype(np.float32) for _ in range(2))
    supply = np.empty_like(output)
    b.dispatch(output, 1.0, load, capacity, b.Storage(kw_per_kwh, efficiency), supply)
    flow = (output - supply).astype(float)
    stored = np.cumsum(np.where(flow > 0, flow * efficiency, flow / efficiency))
    assert -1e-3 < stored.min() <= stored.max() < capacity + 1e-3
    assert abs(flow).max() <= capacity * kw_per_kwh / 4 + 1e-4
    assert np.all((flow - 1e-4 <= (output - load).clip(0)) & (-flow - 1e-4 <= (load - output).clip(0)))
    expected, charged, discharged, left = slow_battery(output, load, capacity, capacity * kw_per_kwh, efficiency)
    assert supply == pytest.approx(expected, abs=1e-3)
    losses = charged * (1 - efficiency) + discharged * (1 / efficiency - 1)
    assert output.sum() == pytest.approx(supply.sum() + losses + left, rel=1e-4)


def test_virtual_sharing_nets_within_the_hour_only():
    supply, load = np.array([[4, 0, 0, 0, 0, 0, 0, 9], [0, 1, 1, 1, 2, 0, 0, 0]], np.float32)
    used = np.empty(8, np.float32)
    b.net(supply, load, False, used)
    assert used.sum() == 0
    b.net(supply, load, True, used)
    assert used.reshape(2, 4).sum(axis=1) == pytest.approx([3, 2])


def tabulated(town, kwp, battery_kwh, prices, levels=b.MEMBER_LEVELS):
    count = len(town.households)
    plant = b.Installations(
        np.array([0]),
        np.array([0, count]),
        np.arange(count),
        np.array([False]),
        np.array([[kwp]]),
        np.array([[battery_kwh]]),
        np.array([[True]]),
        np.array([levels]),
    )
    rows = b.balances(plant, town.output([0]), town.consumers.demand, b.AddedLoads.none(), prices, b.Storage(0.5, 0.95))
    return b.BalanceTable(np.array([0, levels]), rows)


@pytest.mark.parametrize("battery_kwh", [0.0, 12.0])
def test_the_table_is_within_2_percent_of_exact_dispatch_for_any_majority(battery_kwh):
    town, rng = lattice(1, per_building=24), np.random.default_rng(1)
    table, output = tabulated(town, 20.0, battery_kwh, b.PriceShapes.flat()), 20 * town.output([0])[0]
    for size in (13, 17, 22, 24):
        load = town.consumers.demand.total(rng.permutation(24)[:size])
        supply = slow_battery(output, load, battery_kwh, battery_kwh / 2, 0.95)[0]
        (row,) = table.at(np.zeros(1), np.zeros(1), np.array([load.sum()]), np.zeros(1))
        assert row[b.Balance.USED] == pytest.approx(np.minimum(supply, load).sum(), rel=0.02)
        assert row[b.Balance.USED] + row[b.Balance.EXPORTED] == pytest.approx(supply.sum(), rel=0.005)


def test_prices_weigh_each_step():
    town, rng = lattice(1), np.random.default_rng(2)
    prices = b.PriceShapes(*rng.uniform(0, 2, (2, STEPS)).astype(np.float32))
    load, output = town.consumers.demand.total(np.array([0])), 2 * town.output([0])[0]
    used, exported = np.minimum(load, output), (output - load).clip(0)
    expected = [load.sum(), load @ prices.market, used.sum(), used @ prices.retail, used @ prices.market]
    expected += [exported.sum(), exported @ prices.market]
    assert tabulated(town, 2.0, 0.0, prices, 1).kwh[0, 0, 0] == pytest.approx(expected, rel=1e-4)


def test_shared_energy_on_an_hourly_example():
    # A roof makes 0, 6, 10 and 2 kWh. Its members use 1 an hour, and a consumer under it 1 more.
    # Next door they use 5, 1, 3 and 1. A third building is in no community.
    output = np.array([[0, 3, 5, 1]] * 3, np.float32)
    load = np.array([[0.25] * 4, [0.5, 0.1, 0.3, 0.1], [0.25] * 4], np.float32)
    place = Neighbourhood(output, load, np.array([0, 0, NO_COMMUNITY]))
    shared = share(place, np.array([0, 2]), np.array([[2.0, 9]]), np.array([[4.0, 0]]), np.array([[4.0, 10, 40]]))
    # Of a surplus of 15, the consumer takes 3; next door takes min(4, 1) + min(8, 3).
    assert shared.taken_within[0] == pytest.approx([3 / 15, 0])
    assert shared.taken_elsewhere[0] == pytest.approx([4 / 15, 0])
    assert shared.received_kwh[0] == pytest.approx([0, 4, 0])


def test_a_community_divides_each_hour_as_a_plain_loop_does():
    rng = np.random.default_rng(3)
    output, load = rng.random((2, 7, 50), np.float32)
    community, years = np.array([0, 0, 0, 1, 1, 1, NO_COMMUNITY]), rng.random((3, 4, 7))
    years[0] *= 3 * (rng.random((4, 7)) < 0.6)
    place = Neighbourhood(output, load, community)
    shared, consumers_only = share(place, np.arange(7), *years), wanted_by(place, years[2])
    for year, (kwp, members, consumers) in enumerate(years.transpose(1, 0, 2)):
        (given, received), roofs = np.zeros((2, 7)), np.flatnonzero(kwp)
        pool = pool_with(place, consumers_only[year], roofs, kwp[roofs], consumers[roofs], (members + consumers)[roofs])
        for area, hour in np.ndindex(2, 50):
            rest = (kwp * output[:, hour] - (members + consumers) * load[:, hour]) * (community == area)
            if moved := min(rest.clip(0).sum(), (-rest).clip(0).sum()):
                given += moved * rest.clip(0) / rest.clip(0).sum()
                received += moved * (-rest).clip(0) / (-rest).clip(0).sum()
            rest += members * load[:, hour] * (community == area) * (kwp == 0)
            assert pool.offered_kwh[area, hour] == pytest.approx(rest.clip(0).sum(), abs=1e-5)
            assert pool.wanted_kwh[area, hour] == pytest.approx((-rest).clip(0).sum(), abs=1e-5)
        surplus = (kwp[:, None] * output - members[:, None] * load).clip(0).sum(axis=1)
        assert shared.taken_elsewhere[year] * surplus == pytest.approx(given, rel=1e-4, abs=1e-6)
        assert shared.received_kwh[year] == pytest.approx(received, rel=1e-4, abs=1e-6)


def test_a_community_receives_what_it_gives_and_no_more_than_it_lacks():
    community, unmet = np.array([0, 0, 0, 1, 1, NO_COMMUNITY]), np.array([9.0, 9, 9, 9, 4, 9])
    offered, wanted = np.array([[6.0, 8]]), np.array([[0.0, 1, 4, 0, 7, 0]])
    (given,), (received,) = reconciled(community, np.array([0, 3]), offered, wanted, unmet[None])
    assert given == pytest.approx([6, 4])
    assert received == pytest.approx([0, 1.2, 4.8, 0, 4, 0])
