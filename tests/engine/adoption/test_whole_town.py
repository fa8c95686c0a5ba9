"""Everyone who has a roof or a meter: what owners choose, what ages, what must be built, and that the books close."""

import numpy as np
import pytest

from sunspread.benchmarks.lattice import YIELD_KWH_KWP
from sunspread.core.adoption.accounts import AMOUNTS, OUTLOOK, account, curves
from sunspread.core.adoption.benefits import untapped_kwp
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.finance.cash_flows import Ledger
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.town.plants import Decider, Kind
from sunspread.core.town.tables import Sector
from sunspread.tests.engine.adoption.towns import PLAIN, SEEDS, random_town, scripted, town_of

ONE_METER = {"sharing.mode": "one-meter", "sharing.tenants_join": True}
COMMUNITY = {
    "sharing.mode": "community",
    "sharing.tenants_join": True,
    "sharing.premium": [{"up_to_kwp": 200, "base": 0.08, "cap": 0.12}],
    "sharing.premium_reference": 0.18,
    "sharing.premium_years": 10,
    "sharing.grid_refund": 0.01,
    "sharing.consumer_share": 0.8,
    "sharing.consumer_years": 4,
}


def end(run):
    return dict(zip(AMOUNTS, account(run).buildings, strict=True))


def kinds(run):
    return [Kind(kind) for kind in run.market.options.kind[run.plants.option]]


def test_a_blocks_accounts_agree_with_a_plain_calculation():
    """Two owners, a tenant, a shop and the stairs share a plant from 2027. Six houses join its community over time."""
    town = town_of(["ootSC", *"oooooo"], 20, excluded=[False] + [True] * 6)
    money = {
        "time.years": 18,
        "pv.lifetime_years": 15,
        "pv.inverter_years": 8,
        "pv.cost_decline": 0.03,
        "prices.wholesale_growth": 0.01,
        "finance.inflation": 0.02,
        "policy.grant_share": 0.2,
        "policy.tax_deduction_share": 0.5,
        "sharing.member_fee": 10,
        "sharing.building_refund": 0.002,
    }
    run = scripted(town, COMMUNITY | money, together=5)
    books, (kwp,) = account(run), run.kwp(run.plants)

    def hourly(series):
        return series.reshape(-1, 4).sum(axis=1)

    demand, sun = town.consumers.demand, hourly(kwp * town.output([0])[0])
    used = np.minimum(sun, hourly(demand.total(town.meters(0))))
    cost = kwp * 1000 * 0.97
    grant = 0.2 * cost
    net, state, consumers = [grant - cost], [0], [0]
    for age in range(1, 16):
        years = 1 + age
        joined = np.flatnonzero((run.consumes_from <= years) & (town.consumers.building > 0))
        passed_on = np.minimum(sun - used, hourly(demand.total(joined))).sum()
        price, worth, new_cost = 0.1 * 1.01**years, 1.02**-years, kwp * 1000 * 0.97**years
        premium = min(0.12, 0.08 + max(0, 0.18 - price / worth)) * worth * (age <= 10)
        # Three of the five members are households.
        deduction = 3 / 5 * 0.5 * (cost - grant) / 10 / 1.02**age * (age <= 10)
        income = sun.sum() * price + used.sum() * (premium + 0.012) + 0.6 * passed_on * (premium + 0.01)
        net.append(income + deduction - 0.01 * new_cost - 5 * 10 - 0.12 * new_cost * (age == 8))
        state.append(deduction + (used.sum() + passed_on) * premium)
        consumers.append(0.4 * passed_on * (premium + 0.01))
    assert consumers[1] < consumers[3]
    assert books.ledgers[0, [Ledger.NET, Ledger.STATE, Ledger.CONSUMERS]] == pytest.approx(
        np.array([net, state, consumers]), rel=2e-3, abs=0.01
    )
    assert books.city_spending[:3] == pytest.approx([0, grant, 0])
    assert books.state_spending[1:17] == pytest.approx(state, rel=2e-3)
    assert end(run)["self_consumed_kwh"][0] == pytest.approx(used.sum(), rel=1e-3)
    assert end(run)["shared_out_kwh"][0] == pytest.approx(passed_on, rel=1e-3)
    assert books.consumer_savings[town.meters(0)] == pytest.approx([income / 5] * 5, rel=2e-3)


@pytest.mark.parametrize("seed", range(12))
def test_energy_and_money_are_conserved_in_random_towns(seed):
    rng = np.random.default_rng(seed)
    town = random_town(rng)
    values = PLAIN | [{}, ONE_METER, COMMUNITY][seed % 3]
    values |= {
        "behaviour.model": ["planned-behaviour", "weighted-utility"][seed % 2],
        "behaviour.threshold": 0.45,
        "owners.weighing_share": 0.6,
        "pv.end_of_life": "retires",
        "pv.whole_modules": seed > 5,
        "pv.degradation": 0.005,
        "pv.lifetime_years": 25,
        "battery.kwh_per_kwp": seed % 4 // 3,
        "battery.cost_per_kwh": 100,
        "change.heat_pumps": 0.1,
        "change.electric_cars": 0.1,
        "change.roof_renewal": 0.1,
        "policy.obligations": [{"min_footprint_m2": 0}],
        "policy.public_kwp_per_year": 5,
        "policy.grant_share": 0.3,
        "policy.grant_budget": 4000,
    }
    run = Simulator(town).set_up(applied(Settings(), values)).play(SEEDS, seed).run
    books, market, now, close = account(run), run.market, end(run), 1 + 1e-4
    roofs, outlook = market.layout.roofs, dict(zip(OUTLOOK, account(run).outlook, strict=True))
    assert now["installed_kwp"].sum() > now["existing_kwp"].sum()
    assert (now["installed_kwp"] <= roofs.potential_kwp * close + 2e-3).all()
    assert (now["installed_kwp"] <= now["existing_kwp"] + 1e-9)[town.buildings.excluded].all()
    assert (now["production_kwh"] <= now["installed_kwp"] * YIELD_KWH_KWP * close).all()
    assert (now["self_consumed_kwh"] + now["shared_out_kwh"] <= now["production_kwh"] * close).all()
    assert (now["self_consumed_kwh"] + now["shared_in_kwh"] <= market.demand.of_buildings[-1] * close).all()
    assert now["shared_out_kwh"].sum() == pytest.approx(now["shared_in_kwh"].sum())
    assert outlook["installed_kwp"].sum(axis=1) == pytest.approx(curves(run).installed_kwp[:: market.steps_per_year])
    assert outlook["production_kwh"][-1].sum() == pytest.approx(now["production_kwh"].sum())
    untapped = untapped_kwp(run, now["installed_kwp"]).sum(axis=1)
    assert untapped + now["installed_kwp"] == pytest.approx(roofs.potential_kwp, abs=2e-3)

    # What the public pays is what the plants' owners get, and what the plants earn is what someone gains.
    new, of_city = run.plants.built_in > 0, market.options.decider[run.plants.option] == Decider.CITY
    received = books.ledgers[new][:, [Ledger.STATE, Ledger.CITY]].sum() + run.plants.grant.sum()
    assert books.lifetime_spending == pytest.approx(received - books.ledgers[new & of_city, Ledger.NET, 0].sum())
    assert books.grant_spending.max() <= 4000
    stands = np.flatnonzero(run.plants.ends_in > market.steps)
    last_year = books.ledgers[stands, :, (6 - run.born(run.plants)[stands]).clip(max=25)]
    assert books.building_savings.sum() == pytest.approx(last_year[:, [Ledger.INCOME, Ledger.CONSUMERS]].sum())
    assert 0 < books.consumer_savings.sum() <= books.building_savings.sum() * close


def test_a_block_that_does_not_share_keeps_its_own_plants():
    town = town_of(["oooo"], 12)
    without, with_right = (scripted(town, values, alone=[1, 3, 99, 99]) for values in ({}, ONE_METER))
    assert kinds(with_right) == [Kind.OWN] * 2
    assert curves(with_right).installed_kwp == pytest.approx(curves(without).installed_kwp)


def test_a_shared_plant_has_the_size_that_pays_best_for_those_who_join():
    town, cheap_exports = town_of(["o" * 12], 40), ONE_METER | {"prices.wholesale": 0.02, "sharing.quorum": 0.1}
    few, many = (scripted(town, cheap_exports, together=np.where(np.arange(12) < n, 1, 99)) for n in (3, 12))
    assert kinds(few) == kinds(many) == [Kind.SHARED]
    assert few.kwp(few.plants) < many.kwp(many.plants) < 40
    load, sun, rules = town.consumers.demand.total(np.arange(3)), town.output([0])[0], few.market.rules

    def npv(kwp):
        used = np.minimum(kwp * sun, load).sum()
        return (0.21 * used + 0.02 * (kwp * sun.sum() - used) - 10 * kwp) * rules.discount[1:].sum() - 1000 * kwp

    assert few.kwp(few.plants) == max(few.market.designs.kwp[few.plants.option[0]], key=npv)


def test_founders_pay_what_they_were_last_offered():
    town, offers = town_of(["o" * 9], 30), []
    town.households.income[:] = [10_000, 90_000] * 4 + [10_000]
    grant = {"policy.grant_share": 0.4, "policy.grant_max_income": 20_000, "sharing.split": "by-demand"}
    run = scripted(town, ONE_METER | grant, together=[1] * 5 + [99] * 4, offers=offers)
    offer = [each for each in offers if each.step == 1 and each.shared.any()][-1]
    assert run.adopted.sum() == 5
    assert offer.outlay[:5].sum() == pytest.approx(-account(run).ledgers[0, Ledger.NET, 0], rel=1e-5)
    cost = 1000 * run.kwp(run.plants) * town.household_kwh[:5] / town.household_kwh[:5].sum()
    assert offer.outlay[:5] == pytest.approx(cost - run.grant[:5], rel=1e-5)


def test_buyers_see_the_community_that_there_is_unless_a_build_out_is_given():
    town = town_of(["o"] * 9, 10)

    def offered_npv(values, others_build):
        offers = []
        scripted(town, COMMUNITY | {"pv.sizing": "roof"} | values, alone=[21] + [others_build] * 8, offers=offers)
        return [offer.npv[0] for offer in offers if offer.step == 21][-1]

    assert offered_npv({}, 1) < 0.9 * offered_npv({}, 99)
    assumed = {"sharing.expected_build_out": 0.5}
    assert offered_npv(assumed, 1) == offered_npv(assumed, 99) > offered_npv({"sharing.expected_build_out": 1}, 99)


def test_each_roof_has_its_own_kind_of_decider_and_sector():
    town = town_of(["o", "t", "ooooC", "tttC", "aaaC", "S", "", "P"], 12)
    run = scripted(town, ONE_METER | {"policy.public_kwp_per_year": 4}, others=1)
    options, built = run.market.options, run.plants.option
    assert {
        (b, Kind(k), Decider(d))
        for b, k, d in zip(options.building[built], options.kind[built], options.decider[built], strict=True)
    } == {
        (1, Kind.OWN, Decider.LANDLORD),
        (2, Kind.COMMON, Decider.BLOCK),
        (3, Kind.SHARED, Decider.LANDLORD),
        (4, Kind.SHARED, Decider.HOUSING_ASSOCIATION),
        (5, Kind.OWN, Decider.FIRM),
        (7, Kind.OWN, Decider.CITY),
    }
    outlook = dict(zip(OUTLOOK, account(run).outlook, strict=True))
    assert list(outlook["households_served"][-1]) == [1, 6, 0, 0]
    # The city saves up for three years. The firm's plant covers its shed too.
    assert list(outlook["installed_kwp"][2:4, Sector.PUBLIC]) == [0, 12]
    assert end(run)["installed_kwp"][5:7] == pytest.approx([12, 12])
    assert account(run).city_spending.sum() == pytest.approx(12_000)
    assert end(run)["shared_out_kwh"][6] == pytest.approx(end(run)["shared_in_kwh"][5])


@pytest.mark.parametrize(("replaced", "kwp_after"), [(0, 0), (1, 3)])
def test_an_old_plant_keeps_its_tariff_ages_and_retires(replaced, kwp_after):
    tariff = {"start": 2008, "end": 2010, "produced": 0.4, "years": 20}
    old = {"pv.end_of_life": "retires", "pv.lifetime_years": 22, "pv.degradation": 0.01, "time.years": 8}
    run = scripted(town_of(["o"], 3, [(0, 3, 2009)]), old | {"pv.replaced_share": replaced, "policy.tariffs": [tariff]})
    books = account(run)
    outlook = dict(zip(OUTLOOK, books.outlook.sum(axis=2), strict=True))
    assert outlook["production_kwh"][0] == pytest.approx(3 * YIELD_KWH_KWP * 0.99**17)
    assert list(outlook["installed_kwp"]) == [3] * 6 + [kwp_after] * 3
    assert books.ledgers[0, Ledger.STATE, 20:22] == pytest.approx([0.4 * 3 * YIELD_KWH_KWP * 0.99**20, 0])
    assert books.lifetime_spending == end(run)["existing_kwp"] == 0


def test_one_known_plant_leaves_the_first_adopters_their_number():
    values = {"behaviour.first_adopters": 0.25}
    runs = [scripted(town_of(["o"] * 16, 5, plants), values) for plants in ([], [(7, 3, 2020)])]
    assert runs[0].first_adopters.sum() == 4
    assert runs[1].first_adopters[7]
    assert runs[1].first_adopters.sum() in (3, 4)


def test_an_obligation_binds_by_occasion_use_and_size():
    town = town_of(
        ["o", "oooC", "S", "S", "S"], 20, planned_year=[2028, 2029, 0, 0, 2027], footprint_m2=[99, 99, 99, 30, 99]
    )
    never_pays = {"pv.cost_per_kwp": 9000, "change.roof_renewal": 1}
    new = {"applies_to": "new", "start": 2028, "roof_share": 0.4}
    renewed = {"applies_to": "renewed", "uses": ["business"], "roof_share": 1}
    run = scripted(town, never_pays | {"policy.obligations": [new, renewed]})
    kwp = account(run).building_kwp
    assert list((kwp > 0).argmax(axis=0)[:2]) == [2, 3]
    assert (kwp[-1, :2] >= 8).all()
    assert (kwp[-1, :2] < 12).all()
    assert list(kwp[-1, 2:]) == [20, 0, 0]
    assert list(run.market.demand.of_buildings[1:3, 4]) == [0, 9000]


def test_heat_pumps_and_cars_arrive_at_their_rate_and_use_the_plant():
    town, rates = town_of(["o"] * 400, 5), {"change.heat_pumps": 0.1, "change.electric_cars": 0.05, "pv.sizing": "roof"}
    run = scripted(town, rates, alone=[1] + [99] * 9)
    added_kwh = run.market.demand.of_buildings.sum(axis=1) - town.household_kwh.sum()
    assert added_kwh[[3, 6]] == pytest.approx(400 * np.array([3, 6]) * (0.1 * 4000 + 0.05 * 2000), rel=0.15)
    loads, used = run.market.demand.added, end(run)["self_consumed_kwh"]
    for home in range(0, 100, 10):
        load = town.consumers.demand.total(np.array([home]))
        load += sum(kwh[home] * np.roll(shape, -shift[home]) for shape, kwh, shift in zip(*loads, strict=True))
        assert used[home] == pytest.approx(np.minimum(load, 5 * town.output([0])[0]).sum(), rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_an_offer_says_the_same_of_a_few_households_as_of_all(seed):
    offers, values = [], COMMUNITY | {"policy.grant_share": 0.3, "policy.grant_budget": 9000}
    scripted(random_town(np.random.default_rng(seed)), values, [1, 3, 99], [2, 2, 99], offers=offers)
    assert any(offer.table is not offer.market.paybacks(offer.step) for offer in offers)
    for offer in offers:
        some = np.flatnonzero(offer.exists)[::2]
        paybacks, granted = offer.of(some, "simple_payback_years")
        assert np.array_equal(paybacks, offer.simple_payback_years[some])
        assert np.array_equal(granted, offer.granted[some])
        assert np.array_equal(offer.npv_of(some), offer.npv[some])


@pytest.mark.parametrize("seed", range(3))
def test_the_pool_that_a_buyer_sees_is_that_of_every_member_and_plant(seed):
    values = COMMUNITY | {"sharing.expected_build_out": None}
    run = scripted(random_town(np.random.default_rng(seed)), values, [1, 3, 99], [2, 2, 99], others=4)
    market, place, plants = run.market, run.market.neighbourhood, run.plants
    run._pool, shares = None, market.options.in_community[plants.option]
    is_member = [
        shares[plant] if plant >= 0 else since <= 6
        for plant, since in zip(run.plant_of, run.consumes_from, strict=True)
    ]
    kwp = np.bincount(market.options.building[plants.option], run.kwp(plants) * shares, len(place.load))
    rest = (
        kwp[:, None] * place.output
        - market.town.by_building(market.demand.base_kwh(6) * is_member)[:, None] * place.load
    )
    pool = run.pool(market.steps)
    assert kwp.any()
    assert pool.offered_kwh[0] == pytest.approx(rest.clip(0).sum(axis=0), abs=1e-3)
    assert pool.wanted_kwh[0] == pytest.approx((-rest).clip(0).sum(axis=0), abs=1e-3)


def test_firms_hurry_for_a_grant_that_ends_also_in_a_town_too_large_to_tabulate(monkeypatch):
    def built_in():
        values = {"behaviour.model": "observed-rates", "observed_rates.doubt": False, "observed_rates.level": 5}
        values |= {"policy.grant_share": 0.6, "policy.grant_end": 2027}
        town = town_of(["o"] + ["S"] * 400, 10)
        return Simulator(town).set_up(applied(Settings(), PLAIN | values)).play(SEEDS, 0).run.plants.built_in

    tabulated = built_in()
    monkeypatch.setattr("sunspread.core.adoption.market._MOST_TABULATED", 0)
    assert len(tabulated) > 50
    assert np.array_equal(built_in(), tabulated)
