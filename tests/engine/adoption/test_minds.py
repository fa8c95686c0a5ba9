"""Networks, opinions and the planned-behaviour equations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial.distance import cdist

from sunspread.benchmarks.lattice import lattice
from sunspread.benchmarks.mesa_model import adopters_by_step
from sunspread.core.adoption.accounts import curves
from sunspread.core.adoption.draws import shuffled, uniform
from sunspread.core.adoption.models.planned_behaviour import choosing as tpb
from sunspread.core.adoption.models.planned_behaviour.equations import income_factor, perceived_control
from sunspread.core.adoption.network import Candidates, Network, small_world, within
from sunspread.core.adoption.opinions import Opinions, agree
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.settings.behaviour import OpinionSettings


def pickers(network):
    return np.repeat(np.arange(len(network.first) - 1), np.diff(network.first))


def minds_of(opinion, uncertainty):
    minds = Opinions(OpinionSettings(), np.zeros(len(opinion), bool), np.random.default_rng(0))
    minds.opinion[:], minds.uncertainty[:] = opinion, uncertainty
    return minds


def test_draws_are_uniform_and_orders_are_fair():
    assert stats.kstest([uniform(12345, counter) for counter in range(5000)], "uniform").pvalue > 0.01
    orders = [tuple(shuffled(key * 7919 + 1, 3)) for key in range(1200)]
    assert stats.chisquare([orders.count(order) for order in set(orders)]).pvalue > 0.01
    assert len(set(orders)) == 6


@given(st.integers(0, 10**6), st.floats(1, 80))
def test_neighbours_are_those_within_the_radius(seed, radius_m):
    xy = np.random.default_rng(seed).uniform(0, 100, (60, 2)) + 5e6
    near, found = within(xy, radius_m, 1000), np.eye(60, dtype=bool)
    found[pickers(near), near.contacts] = True
    assert np.array_equal(found, cdist(xy, xy) <= radius_m)


def test_a_crowd_is_sampled_evenly():
    near = within(np.zeros((3000, 2)), 50, 20)
    assert set(np.diff(near.first)) == {20}
    assert np.bincount(near.contacts).max() < 45


@pytest.mark.parametrize("rewiring", [0, 0.3])
def test_contacts_follow_the_mixing_table_and_some_are_far(rewiring):
    xy = lattice(50).households.xy
    group, mixing = np.random.default_rng(0).integers(0, 2, len(xy)), np.array([[0.9, 0.4], [0.1, 0.6]])
    near = within(xy, 3, 100)
    network = small_world(Candidates.of(near, group, mixing), rewiring, 99)
    pairs = [np.bincount(2 * group[each.contacts] + group[pickers(each)]) for each in (network, near)]
    assert pairs[0] / pairs[1] == pytest.approx(mixing.ravel(), abs=0.015)
    far = np.hypot(*(xy[network.contacts] - xy[pickers(network)]).T) > 3
    assert far.mean() == pytest.approx(rewiring, abs=0.015)
    assert not (network.contacts == pickers(network)).any()


def test_relative_agreement():
    # The ranges are −1 to 1 and 0.6 to 1.2: an overlap of 0.4, so the agreement is 0.4 ÷ 0.3 − 1.
    assert agree(0.0, 1.0, 0.9, 0.3, 0.3) == pytest.approx((0.09, 0.93))
    assert agree(0.9, 0.3, 0.0, 1.0, 0.3) == (0.9, 0.3)


def test_adopters_are_heard_but_do_not_listen():
    minds = Opinions(OpinionSettings(), np.arange(100) < 10, np.random.default_rng(0))
    before, everyone = minds.opinion.copy(), within(np.zeros((100, 2)), 1, 100)
    for key in range(30):
        minds.talk(everyone, key * 104729)
    assert np.array_equal(minds.opinion[:10], before[:10])
    assert before[:10].min() >= 0.8
    assert minds.opinion[10:].mean() > before[10:].mean() + 0.1
    assert abs(minds.opinion).max() <= 1


def test_social_pressure_is_the_mean_over_strong_contacts():
    society = tpb.Society.of(minds_of([0.2, 0.9, -0.8, 0.5], [1.6, 0.05, 0.4, 0.1]), -0.2, np.zeros(4))
    network = Network(np.array([0, 3, 3, 3, 4]), np.array([1, 2, 3, 0], np.int32))
    # Weights of 32^−0.2 = 0.5 and 4^−0.2 = 0.757858.
    expected = (0.6 * (1 + 0.5 * 0.35) + 0.6 * (1 - 0.757858 * 0.5)) / 2
    assert tpb.pressure_on(0, society, network) == pytest.approx(expected)
    assert tpb.pressure_on(3, society, network) == 0.75


def test_behaviour_of_a_ruling_class_household():
    traits = tpb.Traits(*np.array([[0.611], [0.331], [0.058], [0.516], [1.0], [20_000.0]]))
    rules = tpb.Rules(0.72, 0.6, 0.5, 25.0)
    control = perceived_control(0.68, 0.5, 0.516)
    assert control == pytest.approx(0.58712)
    intention = 0.6 * 0.611 + 0.85 * 0.331 + 0.58712 * 0.058
    assert tpb.behaviour_of(0, 0.6, 0.7, control, traits, rules) == pytest.approx(0.6 * intention + 0.4 * 0.58712)


@pytest.mark.parametrize("mode", ["individual", "one-meter"])
def test_an_object_per_household_gives_the_same_curve(mode):
    values = {"sharing.mode": mode, "network.radius_m": 1.5, "behaviour.first_adopters": 0.04, "time.years": 12}
    values |= {"behaviour.threshold": 0.7, "opinions.spread": 0.2}
    setup = Simulator(lattice(8, per_building=4, roof_m2=40, tenants=0.15)).set_up(applied(Settings(), values))
    ours = np.array([curves(setup.play(np.random.SeedSequence(1), run).run).adopters[1:] for run in range(60)])
    theirs = np.array([adopters_by_step(setup.market, seed) for seed in range(20)])
    assert ours[:, -1].mean() > ours[:, 7].mean() + 30
    for step in (15, 31, 47):
        assert stats.ttest_ind(ours[:, step], theirs[:, step], equal_var=False).pvalue > 0.005


@pytest.mark.parametrize("exponent", [-0.6, 0.0, 0.5])
def test_the_shortcuts_of_choosing_change_no_choice(exponent):
    rng, count = np.random.default_rng(3), 600
    opinion, uncertainty = rng.uniform(-0.7, 1, count), rng.uniform(0.01, 2, count)
    network, paybacks = within(rng.uniform(0, 20, (count, 2)), 2, 100), rng.uniform(0, 12, count).astype(np.float32)
    weights = rng.dirichlet(np.ones(3), count).T.copy()
    traits = tpb.Traits(*weights, *rng.random((2, count)), rng.uniform(2e3, 4e4, count))
    rules, of_income = tpb.Rules(0.7, 0.6, 0.5, 25.0), income_factor(traits.income_per_head, 15e3, 5000)
    society = tpb.Society.of(minds_of(opinion, uncertainty), exponent, of_income)
    choice = tpb.wanting(np.ones(count, bool), paybacks, society, network, traits, rules)
    is_strong = (abs(opinion) > 0.6) & (uncertainty < 0.5)
    logistic = stats.logistic.cdf(traits.income_per_head, 15e3, 5000)
    for i in range(count):
        strong = [j for j in network.contacts[network.first[i] : network.first[i + 1]] if is_strong[j]]
        gaps = [(uncertainty[i] / uncertainty[j]) ** exponent * (opinion[i] - opinion[j]) / 2 for j in strong]
        pressure = np.clip((opinion[i] + 1) / 2 * (1 - np.mean(gaps or 0)), 0, 1)
        control = perceived_control(1 - float(paybacks[i]) / 25, logistic[i], traits.weight_income[i])
        assert choice[i] == (tpb.behaviour_of(i, (opinion[i] + 1) / 2, pressure, control, traits, rules) > 0.7)
    assert 50 < choice.sum() < 400
