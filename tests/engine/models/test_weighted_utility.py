"""Palmer et al. 2015."""

from math import exp

import numpy as np
import pytest

from sunspread.benchmarks.detached_homes import detached_homes, italy
from sunspread.core.adoption.models.weighted_utility import equations, milieus
from sunspread.core.adoption.models.weighted_utility.links import Links
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.energy.balance import Balance
from sunspread.core.errors import InputError
from sunspread.core.finance.prices import cost_per_kwp
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings.weighted_utility import MILIEUS

MODEL = {"behaviour.model": "weighted-utility", "behaviour.first_adopters": 0}
TABLES = milieus.as_arrays(MILIEUS)


@pytest.fixture(scope="module")
def nation():
    return Simulator(italy(2000))


def test_payback_utility_is_eq_2():
    found = equations.payback_utility(np.array([0.0, 1, 10.2, 11, 20, np.inf]), 20)
    assert found == pytest.approx([1, 1, 0.5, 0.5, 0.05, 0])


def test_communication_utility_has_the_papers_tipping_point():
    found = equations.communication_utility(np.array([3, 5, 0]), np.array([6, 10, 7]), 0.8)
    assert found == pytest.approx([0.5, 0.5, exp(-3.5 / 0.8) / (1 + exp(-3.5 / 0.8))], rel=1e-6)


def test_the_utility_is_eq_1_with_eqs_12_to_14(play):
    rng, kwp, income = np.random.default_rng(0), np.array([3, 3.4, 4.1]), np.array([29_000, 31_500, 29_500.0])
    town = detached_homes(
        rng, np.zeros(3, int), module_m2=kwp / 0.17, yield_kwh_kwp=1200, demand_kwh=3000, income=income
    )
    milieu = {"name": "All", "weights": [0.06, 0.35, 0.3, 0.29], "links": 7, "rewiring": 0, "meets": [1]}
    plant = {"pv.sizing": "roof", "pv.lifetime_years": 20, "pv.degradation": 0, "time.years": 1}
    model = play(town, MODEL | plant | {"weighted_utility.milieus": [milieu]})

    def curve(x):
        return np.exp(x) / (1 + np.exp(x))

    payback = np.ceil(model.market.paybacks(1).payback_years[:3])
    expected = 0.06 * (21 - payback) / 20 + 0.35 * curve((kwp - 3.5) * 1200 * 20 / 1e4)
    expected += 0.3 * curve((income - 30_000) / 1e3) + 0.29 * curve(-3.5 / 0.8)
    assert payback.max() <= 20
    assert model.utility == pytest.approx(expected, rel=1e-4)
    for threshold, adopts in ((expected[1] - 0.001, True), (expected[1] + 0.001, False)):
        changes = {"weighted_utility.milieus": [milieu], "behaviour.threshold": threshold}
        assert play(town, MODEL | plant | changes).run.adopted[1] == adopts


@pytest.mark.parametrize(
    ("year", "efficiency", "cost", "on_all", "on_used", "fee", "fee_per_kwp"),
    [
        (2006, 0.115, 7000, 0.445, 0, 30, 0),
        (2010, 0.125, 4500, 0.44, 0, 30, 0),
        (2012, 0.13, 2094, 0.274, 0, 0, 3),
        (2013, 0.135, 2094 * (88 / 77) ** np.log2(0.8), 0.208, 0.126, 0, 3),
        (2015, 0.14, 2094 * (125 / 77) ** np.log2(0.8), 0.208 * 0.9**4, 0.126 * 0.9**4, 0, 3),
    ],
)
def test_the_preset_gives_the_npv_of_eqs_3_to_11(year, efficiency, cost, on_all, on_used, fee, fee_per_kwp):
    rng, kwp = np.random.default_rng(0), 12 * efficiency
    home = detached_homes(rng, np.zeros(1, int), module_m2=12, yield_kwh_kwp=1250, demand_kwh=3000, income=3e4)
    market = Simulator(home).set_up(load_scenario("conto-energia").settings).market
    offer = market.paybacks(year - 2005)
    assert market.designs.kwp[0, offer.design[0]] == pytest.approx(kwp)
    used, sold = market.balance.kwh[0, offer.design[0], 0, [Balance.USED, Balance.EXPORTED]]
    outlay, output = kwp * cost, kwp * 1250
    npv, instalment = -0.3 * outlay - 0.02 * outlay / 1.06, 0.7 * outlay * 0.05 / (1 - 1.05**-20)
    for t in range(1, 21):
        growth, wear = 1.02 ** (year - 2006 + t), 0.997**t
        saved = growth * (used * 0.21 + sold * 0.065 if on_used else output * 0.21)
        support = 1.05 * (output * on_all + used * on_used)
        costs = fee + fee_per_kwp * kwp + 0.013 * outlay + outlay / 20 + instalment
        npv += (wear * (saved + support) - costs) / 1.06**t
    assert offer.npv[0] == pytest.approx(npv, abs=3)


def test_a_region_may_have_a_threshold_of_its_own(play, nation):
    changes = MODEL | {"time.years": 1, "behaviour.threshold": 1}
    run = play(nation, changes | {"weighted_utility.regions": [{"sections": ["3", "4"], "threshold": 0}]}).run
    assert (run.adopted == np.isin(nation.town.sections.of_building, (3, 4))).all()
    with pytest.raises(InputError, match="names 33, which is no section_id"):
        play(nation, changes | {"weighted_utility.regions": [{"sections": ["33"], "threshold": 0}]})


def test_the_experience_curve_gives_table_9():
    pv = load_scenario("conto-energia").settings.pv
    found = cost_per_kwp(pv, 2006, np.array([2012.0, 2013, 2014, 2015, 2020])) / 1.1
    assert found == pytest.approx([1904, 1824, 1750, 1626, 1174], rel=0.003)


def test_the_papers_example_household_fits_five_milieus_equally():
    drawn = milieus.assign(TABLES, *np.full((3, 5000), [[3], [3], [4]]), np.random.default_rng(0))
    assert np.bincount(drawn, minlength=8) / 5000 == pytest.approx([0.2, 0.2, 0.2, 0.2, 0, 0, 0.2, 0], abs=0.02)
    assert TABLES.fits[1:, 1:, 1:].any(axis=-1).all()


def test_households_get_the_papers_classes():
    homes = italy(3000).households
    kind, age, education = milieus.attributes(homes, np.arange(3000), np.random.default_rng(0))
    assert [set(age[homes.age_class == each]) for each in range(4)] == [{1}, {2, 3}, {3, 4}, {5}]
    assert [set(education[homes.education == each]) for each in range(4)] == [{1}, {2}, {3}, {4, 5}]
    assert set(kind[(homes.members == 1) & (age == 5)]) == {1}
    assert set(kind[homes.members == 5]) == {4, 6}


def test_links_follow_tables_5_and_6():
    milieu, section = np.repeat(np.arange(8), 4000), np.tile(np.repeat(np.arange(4), 1000), 8)
    links = Links(TABLES, milieu, section, 0.9, 1)
    own, other = np.repeat(np.arange(len(milieu)), links.count), links.network.contacts.copy()
    assert list(links.count[::4000]) == [7, 6, 7, 8, 6, 8, 9, 10]
    assert (own != other).all()
    assert np.mean(section[own] == section[other]) == pytest.approx(0.9 + 0.1 / 4, abs=0.005)
    met = np.bincount(milieu[other[milieu[own] == 3]], minlength=8) / 32_000
    assert met == pytest.approx([0, 0.05, 0.1, 0.7, 0.1, 0.05, 0, 0], abs=0.01)
    adopted = np.random.default_rng(0).random(len(milieu)) < 0.3
    assert (links.to(adopted) == np.bincount(own, adopted[other])).all()
    links.rewire(2)
    moved = np.bincount(milieu[own], links.network.contacts != other) / np.bincount(milieu[own])
    assert 100 * moved == pytest.approx([0.5, 1, 1, 0.75, 0.25, 0.5, 1, 0.25], abs=0.17)


def test_agents_that_stand_for_several_households_give_much_the_same(play, nation):
    def adopters(scale):
        models = [play(nation, MODEL | {"weighted_utility.households_per_agent": scale}, run) for run in range(16)]
        assert len(models[0].agent) == 2000 // scale
        return np.mean([model.run.adopted.sum() for model in models])

    assert adopters(5) == pytest.approx(adopters(1), rel=0.15)


@pytest.mark.parametrize(("growth", "first", "last"), [(0.03, 1.03**-19, 1), (-0.03, 1, 1)])
def test_households_decide_only_while_they_are_there(play, nation, growth, first, last):
    run = play(nation, MODEL | {"behaviour.threshold": 0, "weighted_utility.household_growth": growth}).run
    assert [np.mean(run.adopted_in == 1), run.adopted.mean()] == pytest.approx([first, last], abs=0.03)
    model = play(nation, MODEL | {"weighted_utility.household_growth": growth})
    assert model.present.mean() == pytest.approx(min(1, (1 + growth) ** 19), abs=0.03)


def test_weights_that_do_not_sum_to_one_are_refused(play, nation):
    milieu = {"name": "All", "weights": [0.5, 0.5, 0.5, 0.5], "links": 7, "rewiring": 0, "meets": [1]}
    with pytest.raises(InputError, match=r"weighted_utility\.milieus\.weights of All"):
        play(nation, MODEL | {"weighted_utility.milieus": [milieu]})
