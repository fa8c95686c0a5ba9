"""What must hold of any decision model, on the small demo."""

from dataclasses import replace

import numpy as np
import pytest

from sunspread.core.adoption.accounts import account, curves
from sunspread.core.adoption.run import Choice
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings import Settings
from sunspread.core.settings.behaviour import MODELS
from sunspread.core.settings.presets import PRESETS
from sunspread.core.stages.simulate.local_inputs import simulator_for
from sunspread.core.stages.simulate.town import read_town
from sunspread.core.study.file import Study
from sunspread.core.town.tables import ExistingPlants

OTHERS = [model for model in MODELS if model != Settings().behaviour.model]
SEEDS = np.random.SeedSequence(1)
KEEN_OWNERS = {"observed_rates.level": 100, "observed_rates.doubt": False}
KEEN = {**KEEN_OWNERS, "time.years": 3, "behaviour.threshold": 0.3}


@pytest.fixture(scope="module")
def simulator(demo_study):
    study = Study(demo_study)
    return simulator_for(study, read_town(study, Feedback()), Settings(), Feedback())


def finished(simulator, preset, changes, number=0):
    return simulator.set_up(load_scenario(preset, changes).settings).play(SEEDS, number)


def check(model):
    run, market = model.run, model.market
    installed_kwp = account(run).buildings[0]
    assert (installed_kwp <= market.layout.roofs.potential_kwp + 1e-6).all()
    assert installed_kwp.sum() == pytest.approx(curves(run).installed_kwp[-1])
    # A tenant whom the landlord's plant serves counts as a buyer too, with no say in it.
    decides = market.town.owner | (market.settings.owners.taking_part != "everyone")
    assert market.able[np.isin(run.choice, (Choice.BUY, Choice.LEASE)) & decides].all()
    report = model.report(market, model.record())
    assert all("nan" not in finding.text.split() for finding in report.findings)
    assert all(np.isfinite(figure.points["y"]).all() for figure in report.figures)
    assert all(len(values) == len(installed_kwp) for values in report.buildings.values())


@pytest.mark.parametrize("model", OTHERS)
@pytest.mark.parametrize("preset", PRESETS)
def test_it_runs_under_every_preset(simulator, preset, model):
    check(finished(simulator, preset, {"behaviour.model": model, **KEEN}))


@pytest.mark.parametrize("model", OTHERS)
def test_it_keeps_to_the_budget_with_batteries_and_a_city_plant(simulator, model):
    roof = simulator.town.buildings.ids[simulator.town.buildings.module_m2.argmax()]
    policy = {
        "sharing.mode": "one-meter",
        "policy.grant_share": 0.4,
        "policy.grant_budget": 20_000,
        "battery.kwh_per_kwp": 1,
        "battery.bought": "when-it-pays",
        "policy.loan_share": 0.5,
        "policy.city_plants": [{"building_ids": [roof], "year": 2020, "roof_share": 0.5}],
    }
    done = finished(simulator, "one-to-one", {"behaviour.model": model, **KEEN, **policy})
    check(done)
    assert 0 < account(done.run).grant_spending.max() <= 20_000 + 1e-6


@pytest.mark.parametrize("model", OTHERS)
def test_it_runs_where_nobody_can_build(simulator, model):
    done = finished(simulator, "one-to-one", {"behaviour.model": model, "pv.min_kwp": 1000, **KEEN})
    check(done)
    assert not len(done.run.plants.option)


@pytest.mark.parametrize("model", OTHERS)
def test_existing_plants_stay_as_they_are(simulator, model):
    town = simulator.town
    existing_kwp = np.where(np.arange(len(town.buildings)) % 5 == 0, 3.0, 0)
    where = np.flatnonzero(existing_kwp)
    known = replace(town, plants=ExistingPlants(where, existing_kwp[where], where * np.nan, np.ones(len(where), int)))
    done = finished(type(simulator)(known, simulator.local), "one-to-many", {"behaviour.model": model, **KEEN})
    check(done)
    assert curves(done.run).installed_kwp[0] == pytest.approx(existing_kwp.sum())


@pytest.mark.parametrize(
    ("preset", "model"),
    [
        *(("one-to-one", model) for model in OTHERS),
        ("conto-energia", "weighted-utility"),
        ("green-roofs", "best-package"),
        ("community-solar", "buy-lease-subscribe"),
    ],
)
def test_it_answers_to_grant_prices_and_campaign(simulator, preset, model):
    def installed_kwp(changes):
        # At real rates, the flats of so small a district build too little to tell two policies apart.
        given = {"behaviour.model": model, "time.years": 8, **KEEN_OWNERS, **changes}
        runs = (finished(simulator, preset, given, n) for n in (0, 1))
        return sum(curves(each.run).installed_kwp.mean() for each in runs)

    usual = installed_kwp({})
    assert installed_kwp({}) == usual
    assert installed_kwp({"policy.grant_share": 0.5}) > usual
    assert installed_kwp({"prices.retail": 0.4}) > usual > installed_kwp({"prices.retail": 0.08})
    assert installed_kwp({"pv.cost_per_kwp": 9000}) < usual
    assert installed_kwp({"policy.campaigns": [{"contacts_per_year": 2}]}) > usual
