"""Who may build, how blocks vote, and what the public pays, with a decision model that follows a script."""

from dataclasses import replace

import numpy as np
import pytest

from sunspread.benchmarks.lattice import YIELD_KWH_KWP, lattice
from sunspread.core.adoption.accounts import AMOUNTS, account, curves
from sunspread.core.adoption.benefits import barrier_counts, untapped_kwp
from sunspread.core.adoption.ensemble import run_ensemble
from sunspread.core.adoption.last_year import last_year
from sunspread.core.adoption.model import Choices, DecisionModel
from sunspread.core.adoption.run import Choice, Run
from sunspread.core.adoption.scheduler import play
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.town.labels import Barrier
from sunspread.core.town.tables import Consumers, ExistingPlants, Zones
from sunspread.core.workers import Workers
from sunspread.core.year import STEPS

PLAIN = {
    "pv.module_efficiency": 0.2,
    "behaviour.first_adopters": 0,
    "time.start_year": 2020,
    "time.years": 3,
    "pv.cost_per_kwp": 1000,
    "pv.cost_decline": 0,
    "pv.degradation": 0,
    "policy.tax_deduction_share": 0,
    "policy.net_billing": False,
    "sharing.shared_roof": "whole-roof",
}
SHARED = {"sharing.mode": "one-meter"}
SEEDS = np.random.SeedSequence(1)


def block(owners="ooooot", kwp=12, side=1, existing_kwp=(), **buildings):
    town = lattice(side, per_building=len(owners), roof_m2=kwp / 0.2)
    owner = np.tile([letter == "o" for letter in owners], side * side)
    changed = replace(town.buildings, **{name: np.array(values) for name, values in buildings.items()})
    where = np.flatnonzero(existing_kwp)
    plants = ExistingPlants(where, np.array(existing_kwp, float)[where], where * np.nan, np.ones(len(where), int))
    consumers = Consumers.of_households(town.home, owner, town.consumers.demand)
    return replace(town, consumers=consumers, buildings=changed, plants=plants)


def scripted(town, willing_from, values=None, needs_grant=False):
    class Script(DecisionModel):
        def choose(self, step, offer):
            return Choices(
                Choice.BUY * ((np.resize(willing_from, len(offer.row)) <= step) & (offer.granted | (not needs_grant)))
            )

    market = Simulator(town).set_up(applied(Settings(), PLAIN | (values or {}))).market
    return play(Run(market, SEEDS, 0), Script, None).run


def end(run):
    return dict(zip(AMOUNTS, account(run).buildings, strict=True))


def test_alone_each_owner_builds_for_its_demand_on_an_equal_part():
    town = block()
    town.household_kwh[:3] = 600, 1800, 9000
    run = scripted(town, [1, 1, 1, 99, 99, 1])
    assert run.market.designs.kwp[:3, 0] == pytest.approx([1, 1800 / YIELD_KWH_KWP, 2])
    assert list(barrier_counts(run)) == [3, 1, 0, 0, 0, 0, 2]
    assert untapped_kwp(run, end(run)["installed_kwp"])[0] == pytest.approx([2, 0, 1.5, 0, 4, 0])


def test_a_roof_too_small_for_each_is_large_enough_for_all():
    assert barrier_counts(scripted(block(kwp=5), 1))[Barrier.ROOF_TOO_SMALL] == 5
    assert end(scripted(block(kwp=5), 1, SHARED))["installed_kwp"] == pytest.approx([5])


def test_a_majority_builds_the_whole_roof_and_others_join_later():
    run = scripted(block(), [1, 2, 5, 9, 99, 1], SHARED)
    assert list(curves(run).installed_kwp[[4, 5]]) == [0, 12]
    assert list(curves(run).adopters[[4, 5, 8, 9, 12]]) == [0, 3, 3, 4, 4]


@pytest.mark.parametrize(
    ("owners", "in_favour", "values", "adopters"),
    [
        ("oooo", 2, {}, 0),
        ("oooo", 3, {}, 3),
        ("oooo", 3, {"sharing.quorum": 1}, 0),
        ("oooo", 4, {"sharing.quorum": 1}, 4),
        ("oooo", 1, {"sharing.quorum": 0}, 1),
        ("ttoo", 3, {"sharing.tenants_join": True}, 0),
        ("ttoo", 4, {"sharing.tenants_join": True}, 4),
        ("ttoo", 3, {"sharing.tenants_join": True, "sharing.voting": "households"}, 3),
        ("tttt", 4, {"sharing.tenants_join": True}, 0),
        ("oooo", 1, {"sharing.voting": "owners-by-demand"}, 1),
    ],
)
def test_voting(owners, in_favour, values, adopters):
    town = block(owners)
    town.household_kwh[:] = 7000, 2000, 2000, 2000
    run = scripted(town, np.where(np.arange(4) < in_favour, 1, 99), SHARED | values)
    assert run.adopted.sum() == adopters
    assert barrier_counts(run)[Barrier.OUTVOTED] == (in_favour if not adopters and "o" in owners else 0)


def test_existing_plants_take_their_part_of_the_roof_and_cost_nothing():
    town = block("oooo", side=2, existing_kwp=[3.0, 20, 0, 4], excluded=[False, False, True, True])
    run = scripted(town, 1, SHARED | {"policy.tax_deduction_share": 0.5})
    assert end(run)["installed_kwp"] == pytest.approx([12, 20, 0, 4])
    assert end(run)["existing_kwp"] == pytest.approx([3, 20, 0, 4])
    assert run.market.layout.roofs.potential_kwp == pytest.approx([12, 20, 0, 4])
    assert account(run).lifetime_spending == pytest.approx(4500)


def test_only_founders_within_the_income_limit_get_the_grant():
    town = block("oooo")
    town.households.income[:] = 10_000, 10_000, 90_000, 10_000
    run = scripted(town, [1, 1, 1, 2], SHARED | {"policy.grant_share": 0.5, "policy.grant_max_income": 20_000})
    assert run.grant == pytest.approx([2000, 2000, 0, 0])
    assert account(run).public_spending == pytest.approx([4000, 0, 0])


@pytest.mark.parametrize(("needs_grant", "adopters"), [(True, [2, 4, 6]), (False, [9, 9, 9])])
def test_a_budget_serves_whole_claims_and_returns_each_year(needs_grant, adopters):
    values = {"policy.grant_share": 0.5, "policy.grant_budget": 2500, "pv.sizing": "roof"}
    run = scripted(block("o", kwp=2, side=3), 1, values, needs_grant)
    assert list(curves(run).adopters[[4, 8, 12]]) == adopters
    assert account(run).grant_spending == pytest.approx([2000] * 3 if needs_grant else [2000, 0, 0])


def test_a_budget_holds_when_those_it_passes_over_change_the_minds_of_others():
    class Fickle(DecisionModel):
        def choose(self, step, offer):
            return Choices(np.where((np.arange(9) > 3) & offer.granted.all(), Choice.LEASE, Choice.BUY))

    values = {"policy.grant_share": 0.5, "policy.grant_budget": 2500, "pv.sizing": "roof"}
    market = Simulator(block("o", kwp=2, side=3)).set_up(applied(Settings(), PLAIN | values)).market
    assert account(play(Run(market, SEEDS, 0), Fickle, None).run).grant_spending == pytest.approx([2000, 0, 0])


def test_benefits_are_split_equally_or_by_demand():
    town = block("oo")
    town.household_kwh[:] = 1000, 3000
    used = np.minimum(town.consumers.demand.total(np.arange(2)), 12 * town.output([0])[0]).sum()
    total = 0.21 * used + 0.055 * (12 * YIELD_KWH_KWP - used)
    for split, parts in (("equal", [0.5, 0.5]), ("by-demand", [0.25, 0.75])):
        books = account(scripted(town, 1, SHARED | {"sharing.split": split}))
        assert books.consumer_savings == pytest.approx(total * np.array(parts), rel=1e-4)


def test_consumers_under_a_plant_are_rewarded_for_what_they_take_from_it():
    """Four blocks, of which only the first builds. Its tenants take its surplus before the others do."""
    town = block("oott", kwp=8, side=2, excluded=[False, True, True, True])
    community = {"sharing.mode": "community", "sharing.consumer_share": 1, "sharing.producer_share": 0.5}
    run = scripted(town, 1, community | {"sharing.grid_refund": 0.1})
    books, amounts = account(run), end(run)
    alone = end(scripted(town, 1, community | {"sharing.consumer_share": 0}))
    within_kwh = amounts["self_consumed_kwh"][0] - alone["self_consumed_kwh"][0]
    assert within_kwh > 100
    assert amounts["shared_in_kwh"][0] == 0
    assert books.consumer_savings[2:4].sum() == pytest.approx(0.05 * within_kwh, rel=0.02)
    assert books.building_savings[1:] == pytest.approx(0.05 * amounts["shared_in_kwh"][1:], rel=0.02)


def test_a_subscriber_saves_the_last_retail_price_less_its_own():
    class Subscribe(DecisionModel):
        def choose(self, step, offer):
            return Choices(
                Choice.SUBSCRIBE * (np.arange(1, 7) == step), subscribed_kwp=np.ones(6), subscription_price=step / 10
            )

    town = block()
    market = Simulator(town).set_up(applied(Settings(), PLAIN | {"prices.retail": 0.25})).market
    books = account(play(Run(market, SEEDS, 0), Subscribe, None).run)
    expected = np.array([0.15, 0.05, -0.05, -0.15, -0.25, -0.35]) * town.household_kwh
    assert books.consumer_savings == pytest.approx(expected, abs=0.01)
    assert books.building_savings == pytest.approx([expected.sum()], abs=0.01)


def test_co2_counts_from_the_end_of_the_step_of_building():
    books = account(
        scripted(block("o", kwp=2), 5, {"pv.sizing": "roof", "prices.co2_kg_per_kwh": {"2020": 0.5, "2022": 0.25}})
    )
    assert books.co2_t == pytest.approx([0, 0.75 * 1.2, 0.6])


def test_campaigns_cost_money_while_they_run_and_reach_as_many_as_they_say():
    campaign = {"start": "2020-07", "end": 2021, "cost_per_year": 1000, "contacts_per_year": 5}
    run = scripted(block(side=10), 99, {"policy.campaigns": [campaign]})
    assert account(run).public_spending == pytest.approx([500, 1000, 0])
    assert [len(run.advertised(step)) / 600 for step in (2, 3)] == pytest.approx([0, 1.25], abs=0.06)


def test_the_citys_plant_feeds_the_community_hour_by_hour():
    town = block("tt", side=2)
    town.household_kwh[:2] = 1e-3
    plant = {"building_ids": ["b0"], "year": 2021, "roof_share": 0.5, "in_community": True}
    values = {"sharing.mode": "community", "sharing.consumer_share": 1, "policy.city_plants": [plant]}
    run = scripted(town, 99, values | {"sharing.premium": [{"up_to_kwp": 99, "base": 0.1, "cap": 0.1}]})
    hourly = [
        series.reshape(-1, 4).sum(axis=1)
        for series in (6 * town.output([0])[0], town.consumers.demand.total(np.arange(2, 8)))
    ]
    shared_kwh, books = np.minimum(*hourly).sum(), account(run)
    assert end(run)["shared_out_kwh"] == pytest.approx([shared_kwh, 0, 0, 0], rel=1e-3)
    assert end(run)["shared_in_kwh"][1:].sum() == pytest.approx(shared_kwh, rel=1e-3)
    assert books.public_spending == pytest.approx([0, 6000, 0.1 * shared_kwh], rel=1e-3)
    assert books.consumer_savings.sum() == pytest.approx(0.04 * shared_kwh, rel=1e-3)


@pytest.mark.parametrize(("name", "cause"), [("nowhere", "not in the study"), ("b0", "is excluded")])
def test_the_city_cannot_build_everywhere(name, cause):
    with pytest.raises(InputError, match=f"policy.city_plants.building_ids.*{cause}"):
        scripted(block(excluded=[True]), 1, {"policy.city_plants": [{"building_ids": [name], "year": 2020}]})


def test_best_npv_and_batteries_are_chosen_by_what_they_earn():
    def built(**values):
        run = scripted(block("o", kwp=8), 1, {key.replace("_", ".", 1): value for key, value in values.items()})
        return run.kwp(run.plants)[0], run.market.designs.battery_kwh[0, run.plants.design[0]]

    assert built(pv_sizing="best-npv", prices_wholesale=0.2)[0] == pytest.approx(8)
    assert built(pv_sizing="best-npv", prices_wholesale=0, pv_cost_per_kwp=3000)[0] == pytest.approx(1)
    optional = {"battery_kwh_per_kwp": 1, "battery_bought": "when-it-pays"}
    assert built(**optional, battery_cost_per_kwh=50)[1] > 0 == built(**optional, battery_cost_per_kwh=2000)[1]


@pytest.mark.parametrize("at_once", [128, 20])
def test_peaks_and_typical_days_match_the_plain_series(monkeypatch, at_once):
    monkeypatch.setattr("sunspread.core.adoption.last_year._BUILDINGS_A_TASK", at_once)
    town = block("oo", kwp=20, side=12)
    town = replace(town, sections=Zones(town.sections.ids, (np.arange(144) >= 100).astype(int)))
    values = PLAIN | SHARED | {"behaviour.threshold": 0.4}
    ensemble = run_ensemble(Simulator(town), applied(Settings(), values), 3, SEEDS, Workers(), Feedback(), "")
    year, kwp = last_year(ensemble, np.arange(STEPS) // 4 % 24, Workers(), Feedback()), ensemble.each["working_kwp"]
    assert 0 < (kwp > 0).mean() < 1
    output, loads = town.output([0])[0], [town.consumers.demand.total(each) for each in np.split(np.arange(288), [200])]
    surplus = np.array(
        [[sizes.sum() * output - load for sizes, load in zip(np.split(run, [100]), loads, strict=True)] for run in kwp]
    )
    assert year.section_export_kw[:, :2] == pytest.approx(4 * surplus.max(axis=2).clip(0), rel=1e-3)
    assert year.export_kw == pytest.approx(4 * surplus.sum(axis=1).max(axis=1).clip(0), rel=1e-3)
    assert year.import_kw == pytest.approx(-4 * surplus.sum(axis=1).min(axis=1), rel=1e-3)
    demand, production, used, imported, exported = 365 * year.days_kw.sum(axis=(0, 2), dtype=float)
    amounts = dict(zip(AMOUNTS, ensemble.means["buildings"].sum(axis=1), strict=True))
    assert (demand, production) == pytest.approx((town.household_kwh.sum(), amounts["production_kwh"]), rel=1e-3)
    assert used == pytest.approx(amounts["self_consumed_kwh"], rel=0.02)
    assert (used + imported, used + exported) == pytest.approx((demand, production), rel=1e-3)


MOVING = {"pv.cost_decline": 0.1, "policy.grant_share": 0.3, "policy.grant_end": "2021-06"}


def test_each_steps_table_is_that_step_appraised_alone():
    market = Simulator(block(side=3)).set_up(applied(Settings(), PLAIN | SHARED | MOVING), Workers(threads=2)).market
    count = len(market.options)
    assert np.count_nonzero(market.rules.grant_share) % market.steps_per_year > 0
    for step in range(1, market.steps + 1):
        buyers = market.all_buyers(step)
        npv = [market.best(step, buyers._replace(granted_part=np.full(count, part))).npv for part in (0.0, 1.0)]
        assert market.paybacks(step).npv[:-1] == pytest.approx(np.concatenate(npv), rel=1e-6)


@pytest.mark.parametrize("threads", ["1", "2"])
def test_a_town_too_large_to_tabulate_decides_the_same(monkeypatch, threads):
    def played():
        settings = applied(Settings(), PLAIN | SHARED | MOVING | {"behaviour.threshold": 0.55})
        return Simulator(block("oo", side=12)).set_up(settings).play(SEEDS, 0).run

    tabulated = played()
    monkeypatch.setenv("SUNSPREAD_THREADS", threads)
    monkeypatch.setattr("sunspread.core.adoption.market._MOST_TABULATED", 0)
    ahead = played()
    assert tabulated.market.tabulated and not ahead.market.tabulated
    assert len(set(ahead.adopted_in)) > 3
    assert np.array_equal(ahead.adopted_in, tabulated.adopted_in) and np.array_equal(ahead.grant, tabulated.grant)


def test_the_option_of_a_battery_never_delays_the_payback():
    def offered(values):
        patient = {"finance.discount_rate": 0, "battery.lifetime_years": 20, "battery.cost_per_kwh": 700}
        return scripted(block("o", kwp=8), 99, patient | values).market.paybacks(1)

    plain = offered({})
    optional = offered({"battery.kwh_per_kwp": 1, "battery.bought": "when-it-pays"})
    forced = offered({"battery.kwh_per_kwp": 1})
    assert (optional.design > 0).any()
    assert (forced.payback_years[:-1] > plain.payback_years[:-1]).all()
    assert optional.payback_years == pytest.approx(plain.payback_years)
