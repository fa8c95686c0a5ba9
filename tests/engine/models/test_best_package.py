"""Ramshani et al. 2020."""

from dataclasses import replace
from math import exp

import numpy as np
import pytest

from sunspread.benchmarks.detached_homes import detached_homes
from sunspread.benchmarks.validation.ramshani import KNOXVILLE
from sunspread.core.adoption.accounts import account
from sunspread.core.adoption.market import Days, LocalInputs
from sunspread.core.adoption.models.best_package import equations
from sunspread.core.adoption.models.best_package.packages import contents, systems
from sunspread.core.adoption.nearest import Neighbourhoods, nearest, rewired
from sunspread.core.adoption.simulator import Simulator

DAY = np.arange(365)
YEARS = {
    "": Days(15 - 12 * np.cos(DAY / 58.1), 180 - 70 * np.cos(DAY / 58.1)),
    "hot": Days(19 - 12 * np.cos(DAY / 58.1), 200 - 90 * np.cos(DAY / 58.1)),
}
CLIMATES = [{"probability": 0.3}, {"weather": "hot", "warming_c": 1, "probability": 0.7}]
PAPER = KNOXVILLE | {"best_package.climates": CLIMATES, "pv.upkeep_share": 0, "time.years": 1}
TABLE_3 = {
    0.15: {2: 5900, 3: 9000, 4: 12_000, 5: 15_000, 10: 30_000},
    0.20: {2: 6800, 3: 10_200, 4: 13_500, 5: 17_000, 10: 34_000},
}


def street(roof_m2, flat=True, yield_kwh_kwp=1232.0, income=62_000.0):
    roof_m2 = np.array(roof_m2, float)
    town = detached_homes(
        np.random.default_rng(0),
        np.zeros(len(roof_m2), int),
        module_m2=0.7 * roof_m2,
        flat_m2=roof_m2 * flat,
        yield_kwh_kwp=yield_kwh_kwp,
        demand_kwh=30_000,
        income=income,
    )
    return Simulator(town, replace(LocalInputs.plain(town), weather=YEARS))


def profits(roof_m2, yield_kwh_kwp, green_cost):
    """Eqs. 3, 5, 6, 13 and 14, day by day, for each (efficiency, kW, green roof)."""
    found = {}
    offers = [(e, kw, cost) for e, costs in TABLE_3.items() for kw, cost in costs.items()]
    for efficiency, kw, cost, green in [*((*o, g) for o in offers for g in (False, True)), (0, 0, 0, True)]:
        kwh = 0
        for year, warming, chance in (("", 0, 0.3), ("hot", 1, 0.7)):
            for temp, ghi in zip(YEARS[year].temp_c + warming, YEARS[year].ghi, strict=True):
                output = kw * yield_kwh_kwp * ghi / YEARS[""].ghi.sum() * (1.091 + 0.0013 * temp if green else 1)
                kwh += chance * 20 * (output + green * 0.1 * (temp > 22) * (0.0941 * roof_m2 + 11.472))
        found[efficiency, kw, green] = 0.103 * kwh - cost - green * roof_m2 * green_cost * (0.6 if roof_m2 > 929 else 1)
    return found


@pytest.mark.parametrize(
    ("roof_m2", "yield_kwh_kwp", "green_cost", "best"),
    [
        (150, 1600, 12.5, (0.15, 10, True)),
        (1000, 1600, 12.5, (0.15, 10, False)),
        (1000, 1600, 6, (0.15, 10, True)),
        (100, 900, 3, (0, 0, True)),
    ],
)
def test_the_offer_is_the_best_of_the_21_packages(play, roof_m2, yield_kwh_kwp, green_cost, best):
    changes = {"best_package.green_cost_per_m2": green_cost}
    market = play(street([roof_m2], yield_kwh_kwp=yield_kwh_kwp), PAPER | changes).market
    expected, offer = profits(roof_m2, yield_kwh_kwp, green_cost), market.paybacks(1)
    assert market.designs.offered.sum() == len(expected) == 21
    assert max(expected, key=expected.get) == best
    assert offer.npv[0] == pytest.approx(expected[best], abs=3)
    assert market.designs.kwp[0, offer.design[0]] == best[1]
    assert contents(market.settings.best_package, offer.design[0])[1] == best[2]


def test_a_warmer_cell_is_as_a_warmer_climate_for_its_buildings_alone(play):
    town = street([150, 150])
    cells = Simulator(town.town, replace(town.local, warming_c=np.array([0, 2.0])))
    found = play(cells, PAPER | {"best_package.climates": []}).market.designs
    for home, warming_c in enumerate((0, 2)):
        expected = play(town, PAPER | {"best_package.climates": [{"warming_c": warming_c}]}).market.designs
        assert found.gain[home] == pytest.approx(expected.gain[home])
        assert found.extras[home] == pytest.approx(expected.extras[home])
    assert found.extras[1].sum() > found.extras[0].sum()


def test_an_adopter_no_longer_changes_its_mind(play):
    town = street([150] * 2, yield_kwh_kwp=np.array([1800, 500]))
    first, later = (play(town, PAPER | {"behaviour.threshold": 0, "time.years": years}) for years in (1, 4))
    assert list(later.run.adopted) == [True, False]
    assert later.opinions.opinion[0] == first.opinions.opinion[0] >= 0.8


def test_the_packages_cost_what_table_3_says(play):
    market = play(street([150]), PAPER).market
    for design, package in enumerate(systems(market.settings.best_package)):
        cost = 3400 * package.kwp * market.investments(1, market.all_buyers(1), np.array([design])).size_factor[0]
        assert cost == pytest.approx(TABLE_3[round(0.2 * package.efficiency_factor, 2)][package.kwp], abs=2)


def test_the_roof_limits_the_packages(play):
    designs = play(street([25], flat=False), PAPER).market.designs
    offered = designs.offered[0]
    # 17.5 m² of modules hold 3.5 kWp at 20 %, and 2.625 kWp at 15 %. A pitched roof gets no green.
    assert designs.kwp[0, offered] == pytest.approx([2, 3, 3.5, 2, 2.625])
    assert not designs.extras[0, offered].any()


def test_the_public_pays_its_part_of_a_green_roof(play):
    policy = {
        "best_package.green_subsidy_per_m2": 5,
        "policy.grant_share": 0.2,
        "policy.tax_deduction_share": 0.3,
        "behaviour.threshold": 0,
        "policy.net_metering": False,
        "best_package.packages": [{"kwp": 2}],
        "prices.retail": 0.3,
    }
    model = play(street([100]), PAPER | policy)
    cost = 2 * 3400 + 100 * (12.5 - 5)
    assert model.record()["green_m2"][-1] == pytest.approx(100)
    assert model.run.grant[0] == pytest.approx(0.2 * cost)
    assert account(model.run).lifetime_spending == pytest.approx(500 + 0.2 * cost + 0.3 * 0.8 * cost)


def test_the_factors_are_eqs_15_to_18():
    assert equations.payback_factor(np.array([1, 13.5, 26, np.inf]), 26) == pytest.approx([1, 0.5, 0, 0])
    x = (80_000 / 5000 - 12.4) / 3
    assert equations.income_factor(np.array([80_000]), np.array([3]), 62_000) == pytest.approx(exp(x) / (1 + exp(x)))
    printed = [0.02 * 3, 0.04 * 8 - 0.1, 0.06 * 12 - 0.3, 0.08 * 18 - 0.6, 1]
    assert equations.advertising_factor(np.array([3, 8, 12, 18, 25])) == pytest.approx(printed)
    assert equations.neighbourhood_factor(np.array([4, 6])) == pytest.approx([0.5, exp(2) / (1 + exp(2))])


def test_the_first_opinion_and_uncertainty_are_eqs_11_and_12(play):
    campaign = {"policy.campaigns": [{"contacts_per_year": 1}], "best_package.campaign_advertisements": 25}
    campaign |= {"behaviour.threshold": 1}
    model = play(street([150], yield_kwh_kwp=1800), PAPER | campaign)
    payback = model.market.paybacks(1).payback_years[0]
    rho = 0.319 * (26 - payback) / 25 + 0.247 * 0.5 + 0.281 + 0.153 * exp(-4) / (1 + exp(-4))
    assert payback < 20
    assert model.opinions.opinion[0] == pytest.approx(2 * (rho - 0.5), abs=1e-6)
    assert model.opinions.uncertainty[0] == pytest.approx(2 * (1 - abs(2 * (rho - 0.5))), abs=1e-6)


def test_a_talk_is_eqs_7_to_10(play):
    model = play(street([150, 150]), PAPER | {"best_package.talks_per_year": 1})
    minds = model.opinions
    minds.opinion[:], minds.uncertainty[:], minds.settled[:] = (0.1, 0.6), (1.0, 0.8), (False, True)
    model.talk(2)
    agreement = (min(1.1, 1.4) - max(-0.9, -0.2)) / 0.8 - 1
    assert minds.opinion[0] == pytest.approx(0.1 + 0.25 * agreement * 0.5)
    assert minds.uncertainty[0] == pytest.approx(1.0 - 0.25 * agreement * 0.2)


def test_nobody_adopts_at_a_loss_and_the_ideal_is_all_for_whom_it_pays(play):
    town = street([150] * 4, yield_kwh_kwp=np.array([900, 1000, 1700, 1800]))
    eager, aloof = (play(town, PAPER | {"behaviour.threshold": threshold}) for threshold in (0, 1))
    assert list(eager.run.adopted) == [False, False, True, True]
    assert (aloof.run.adopted.sum(), aloof.ideal[-1]) == (0, 2)


def test_neighbourhoods_count_much_as_every_distance_would():
    rng = np.random.default_rng(0)
    xy, marked = rng.uniform(0, 4000, (1500, 2)), rng.random(1500) < 0.4
    exact = (np.linalg.norm(xy[:, None] - xy, axis=2) <= 1060) @ marked.astype(float) - marked
    found = Neighbourhoods(xy, 1060).count(marked)
    assert np.mean(abs(found - exact)) < 0.03 * exact.mean()


def test_the_small_world_is_algorithm_1():
    xy = np.random.default_rng(0).uniform(0, 1e5, (1000, 2))
    near = nearest(xy, 2)
    assert (near.contacts == np.linalg.norm(xy[:, None] - xy, axis=2).argsort()[:, 1:3].ravel()).all()
    assert np.mean(rewired(near, 0.1, 1).contacts != near.contacts) == pytest.approx(0.1, abs=0.02)
    assert (nearest(np.zeros((50, 2)), 2).contacts != np.repeat(np.arange(50), 2)).all()
