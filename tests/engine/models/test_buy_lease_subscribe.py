"""Mittal et al. 2017."""

from dataclasses import replace

import numpy as np
import pytest

from sunspread.benchmarks.detached_homes import detached_homes
from sunspread.benchmarks.validation.mittal import IOWA, iowa
from sunspread.core.adoption.models.buy_lease_subscribe import month, people
from sunspread.core.adoption.models.buy_lease_subscribe.results import utility_revenue
from sunspread.core.adoption.models.buy_lease_subscribe.values import Worthwhile, subscription_price
from sunspread.core.adoption.network import Network
from sunspread.core.adoption.run import Choice

TABLE_1 = [(0, 0.01, 0.005), (0.026, 0.03, 0.0025), (0.026, 0.05, 0.0025), (0.033, 0.07, 0.0015), (0.05, 0.09, 0)]
PAPER = IOWA | {"time.years": 10, "buy_lease_subscribe.premium": 0.08}
GAINS = month.Gains(seeing=0.1, peer=0.01, attendance=0.0, event=0.1, fair_relief=0.25)
MANY = 20_000


def homes(count):
    rng = np.random.default_rng(0)
    return detached_homes(rng, np.zeros(count, int), module_m2=100, yield_kwh_kwp=1200, demand_kwh=12 * 873, income=5e4)


def crowd(count, **values):
    usual = {"awareness": 0.9, "complexity": 0.5, "settledness": 1.0, "age": 8.0, "affording": 1.0}
    usual |= {"ownership": 0.5, "bearable_years": np.inf, "outlook": np.uint8(0)}
    usual |= dict.fromkeys(("saw_fair", "saw_seminar", "knows_community"), False)
    return people.People(**{name: np.array(np.broadcast_to(value, count)) for name, value in (usual | values).items()})


def learn(minds, held, contacts=(), panels=False, gains=GAINS, able=True):
    """Only the first household has contacts, each with a similarity of 0.6."""
    count = len(held)
    network = Network(np.append(0, np.full(count, len(contacts))), np.array(contacts, np.int32))
    section, alike = np.zeros(count, np.int64), np.full(len(contacts), 0.6)
    month.learn(minds, np.int8(held), np.full(count, able), section, np.array([panels]), network, alike, gains, 1, 1)


def shares(minds, buy=1, lease=1, subscribe=1, wished=Choice.WAIT, step=1):
    """Of WAIT, BUY, LEASE and SUBSCRIBE."""
    roofs = Worthwhile(np.uint8([buy]), np.uint8([lease]), np.float32([10]))
    held, row = np.zeros(MANY, np.int8), np.zeros(MANY, np.int32)
    choice = month.decide(minds, held, held + np.int8(wished), row, roofs, subscribe, 0.8, 1, step)
    return np.bincount(choice, minlength=4) / MANY


@pytest.mark.parametrize(("step", "credit"), [(1, 0.3), (90, 0.3), (91, 0.26), (115, 0.1)])
def test_the_three_npvs_are_eqs_4_to_14(play, step, credit):
    model = play(homes(1), PAPER)
    valuer, years = model.prepared.valuer, (step - 1) / 12
    price, install = 0.1163 * 1.04**years, 8.73 * 3360 * 0.96**years * (1 - credit)

    def series(growth, rate):
        return sum(((1 + growth) / (1 + rate)) ** (n / 12) for n in range(300))

    rent = (install + 0.04 / 12 * install * series(0, 0.1)) / series(0, 0.1)
    found, subscription = (
        valuer.plants(step, np.zeros(1, int), False),
        valuer.subscription(subscription_price(model.market)),
    )
    for outlook, (growth, rate, upkeep) in enumerate(TABLE_1):
        savings = 100 * 8.73 * price * series(growth, rate)
        assert found.buy[0, outlook] == pytest.approx(savings - install - 25 * upkeep * install, abs=1)
        assert found.lease[0, outlook] == pytest.approx(savings - rent * series(0, rate), abs=1)
        expected = 873 * price * series(growth, rate) - 873 * (price + 0.08) * series(0, rate)
        assert 12 * 873 * subscription[step - 1, outlook] == pytest.approx(expected)
    assert found.burden_years[0] == pytest.approx(install / (12 * 873 * price), rel=1e-4)


def test_similarity_is_eq_1():
    three = homes(3)
    three = replace(
        three, households=replace(three.households, education=np.array([0, 3, 0]), group=np.array([2, 5, 2]))
    )
    network = Network(np.array([0, 2, 2, 2]), np.array([1, 2]))
    arguments = (network, three, np.array([3, 12, 3]), np.array([1.5, 6.2, 1.9]))
    found = people.similarity(*arguments, ("age", "income", "education", "social-group"))
    assert found == pytest.approx([(0.25 - 5 / 32) + (0.25 - 9 / 60) + (0.25 - 4 / 20) + (0.25 - 1 / 4), 1])
    assert people.similarity(*arguments, ("income",)) == pytest.approx([1 - 9 / 15, 1])


def test_panels_and_peers_move_awareness_and_complexity_as_eqs_2_and_3():
    minds = crowd(5, awareness=np.array([0.3, 0.9, 0.85, 0.82, 0.7]), complexity=np.array([0.5, 0.4, 0.9, 0.9, 0.9]))
    learn(
        minds,
        [Choice.WAIT, Choice.BUY, Choice.LEASE, Choice.SUBSCRIBE, Choice.WAIT],
        contacts=[1, 2, 3, 4],
        panels=True,
    )
    assert minds.awareness == pytest.approx([0.3 + 0.1 + 0.01 * 0.6 * (0.9 + 0.85 + 0.82), 0.9, 0.85, 0.82, 0.8])
    assert minds.complexity[0] == pytest.approx(0.5 - 0.01 * 0.4 * 0.6)


def test_fair_and_seminar_are_visited_once_and_the_news_travels():
    minds, gains = crowd(MANY, awareness=0.4), GAINS._replace(attendance=1.0)
    learn(minds, [Choice.WAIT] * MANY, gains=gains)
    assert [minds.saw_fair.mean(), minds.saw_seminar.mean()] == pytest.approx([0.4, 0.4], abs=0.01)
    learn(minds, [Choice.WAIT] * MANY, gains=gains)
    assert minds.awareness == pytest.approx(0.4 + 0.1 * minds.saw_fair + 0.1 * minds.saw_seminar)
    assert minds.complexity == pytest.approx(0.5 - 0.25 * minds.saw_fair)
    assert (minds.knows_community == minds.saw_seminar).all()
    tenants = crowd(2, knows_community=np.array([False, True]), saw_seminar=True)
    learn(tenants, [Choice.WAIT, Choice.WAIT], contacts=[1], gains=gains, able=False)
    assert tenants.knows_community.all()
    assert not tenants.saw_fair.any()


def test_the_decision_rule_gives_the_chances_of_sub_model_3():
    minds = crowd(MANY, ownership=0.3, settledness=0.8, age=4.0, complexity=0.25, knows_community=True)
    roof, stays = 0.3 + 0.7 / 2, 0.8 * 4 / 8
    expected = [roof * (1 - stays), roof * stays * 0.75, roof * stays * 0.25, 1 - roof]
    assert shares(minds) == pytest.approx(expected, abs=0.01)
    assert shares(minds, buy=0, subscribe=0) == pytest.approx([1 - stays, 0, stays, 0], abs=0.01)
    assert shares(minds, lease=0, subscribe=0, step=97) == pytest.approx([0.5, 0.5, 0, 0], abs=0.01)
    assert shares(minds, buy=0, lease=0)[Choice.SUBSCRIBE] == 1
    assert shares(minds, wished=Choice.LEASE)[Choice.LEASE] == 1
    assert shares(crowd(MANY, awareness=0.8, knows_community=True))[Choice.WAIT] == 1
    assert shares(crowd(MANY), buy=0, lease=0)[Choice.WAIT] == 1
    assert shares(crowd(MANY, affording=0.3), subscribe=0)[Choice.WAIT] == pytest.approx(0.7, abs=0.01)
    assert shares(crowd(MANY, bearable_years=9.0), subscribe=0)[Choice.WAIT] == 1


def test_a_lower_cost_raises_the_chance_of_affording_it():
    _, bearable = people.ability_to_pay(np.full(MANY, 0.25), np.random.default_rng(0).random(MANY), 16.0)
    assert [np.mean(bearable > 16), np.mean(bearable > 8)] == pytest.approx([0.25, 0.5], abs=0.01)


def test_revenue_and_capacity_are_the_sums_over_the_households(play):
    town = iowa(0)
    changes = {"buy_lease_subscribe.premium": 0.04, "behaviour.threshold": 0.6}
    run = play(town, PAPER | changes).run
    assert set(run.choice) >= {Choice.WAIT, Choice.BUY, Choice.SUBSCRIBE}
    assert (run.choice[town.buildings.module_m2 == 0] % Choice.SUBSCRIBE == Choice.WAIT).all()
    demand_kwh = town.household_kwh
    assert run.subscribed_kwp == pytest.approx((run.choice == Choice.SUBSCRIBE) * demand_kwh / 1200)
    for step in (1, 60, 120):
        expected = 0
        for held, since, kwh in zip(run.choice, run.adopted_in, demand_kwh, strict=True):
            if since > step:
                expected += kwh * 0.1163 * 1.04 ** ((step - 1) / 12)
            elif held == Choice.SUBSCRIBE:
                expected += kwh * (0.1163 * 1.04 ** ((since - 1) / 12) + 0.04)
        assert utility_revenue(run)[step - 1] == pytest.approx(expected, rel=1e-5)
