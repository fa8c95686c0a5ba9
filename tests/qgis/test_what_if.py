"""The page What if? on a real engine, and its sentences on round figures."""

import os
import signal
import time
from dataclasses import replace
from types import SimpleNamespace

import pytest
from qgis.PyQt.QtCore import QCoreApplication

from sunspread.core.answers.outlook import Measure, Outlook, Target
from sunspread.core.answers.preview import Preview
from sunspread.core.answers.study import StudyResults
from sunspread.host.engine import process
from sunspread.host.engine.warm import WarmEngine
from sunspread.host.project import load_study
from sunspread.ui.dashboard.results import ResultsPanel
from sunspread.ui.what_if.panel import WhatIfPanel
from sunspread.ui.what_if.sliders import COST, GRANT, PRICE, Sliders


def wait_for(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
        time.sleep(0.01)


@pytest.fixture
def page(project, study_copy):
    load_study(project, study_copy)
    results, study = ResultsPanel(None), StudyResults(study_copy)
    results.show_study(study)
    panel, drawn = WhatIfPanel(results), []
    panel.drawn.connect(drawn.append)
    panel.follow(study)

    def sharp():
        drawn.clear()
        wait_for(lambda: panel.fault.text() or (drawn and not panel.engine.busy))
        assert not panel.fault.text()
        return drawn[-1]

    yield SimpleNamespace(panel=panel, results=results, study=study, drawn=drawn, sharp=sharp)
    panel.follow(None)
    results.study_maps.follow(None)


def test_a_slider_redraws_chart_and_map_and_nothing_stays_unless_kept(page, project, tmp_path):
    panel, layers, showing = page.panel, set(project.mapLayers()), page.results.study_maps.showing()
    assert not process._running, "the engine waits until the page shows"
    panel.show()
    before, year = page.sharp(), panel.sliders.year.level
    saved = Outlook(page.study, panel.scenario).runs(year, "installed_kwp")
    assert Preview(before, panel.scenario, None).values("changed", year) == pytest.approx(list(saved.values()))
    assert not panel.keep_button.isEnabled()

    panel.sliders.levers[GRANT].move_to(0.1)
    panel.ask()
    panel.sliders.levers[GRANT].move_to(0.5)
    panel.ask()
    after = page.sharp()
    assert len({each["request"] for each in page.drawn}) == 1, "only the newest request is drawn"
    assert sum(after["shares"].values()) > sum(before["shares"].values())
    on_map = {each["building_id"]: each["share"] for each in panel.map.layer.getFeatures() if each["share"]}
    assert on_map == {key: share for key, share in after["shares"].items() if share}
    assert page.results.study_maps.showing() is None

    (engine,) = process._running
    panel.sliders.levers[PRICE].move_to(0.3)
    panel.ask()
    panel.cancel_button.click()
    assert not panel.engine.busy and "Cancelled" in panel.status.text()
    os.kill(engine.pid, signal.SIGKILL)
    panel.sliders.levers[PRICE].move_to(panel.sliders.levers[PRICE].own)
    panel.ask()
    assert page.sharp()["changed"] == after["changed"], "a dead engine restarts, with the same figures"

    kept = []
    panel.kept.connect(kept.append)
    panel.keep_button.click()
    wait_for(lambda: kept)
    assert not list(tmp_path.glob("*.toml"))
    assert kept[0].write(tmp_path) == ["one-to-many", str(tmp_path / "grant-50.toml")]
    assert 'title = "Grant 50 %"' in (tmp_path / "grant-50.toml").read_text()

    panel.hide()
    assert set(project.mapLayers()) == layers and page.results.study_maps.showing() is showing
    (engine,) = process._running
    panel.follow(None)
    assert engine.poll() is not None


def test_cancel_ends_an_engine_that_is_still_loading(study_copy):
    engine = WarmEngine(study_copy, False)
    engine.ask(scenario="one-to-one")
    wait_for(lambda: process._running)
    (running,) = process._running
    engine.cancel()
    assert running.poll() is not None and not engine.busy


def test_an_engine_that_keeps_dying_is_reported(study_copy):
    engine, faults, killed = WarmEngine(study_copy, False), [], set()
    engine.failed.connect(faults.append)
    engine.ask(scenario="one-to-one")

    def kill():
        for each in set(process._running) - killed:
            killed.add(each)
            each.kill()
        return faults

    wait_for(kill)
    assert len(killed) == 2 and "stopped without a result" in faults[0]


def test_sliders_start_at_the_scenarios_own_values_in_any_currency(demo_study):
    scenario, sliders = StudyResults(demo_study).scenarios[0], Sliders()
    own = {GRANT: {"2019": 0.33, "2025": 0.1}, COST: 612_345.0, PRICE: 0.0, "prices.retail_series": "hours.csv"}
    sliders.offer(replace(scenario, currency="HUF", settings=scenario.settings | own))
    assert [each.level for each in sliders.levers.values()] == [0.33, 612_345, 0] and not sliders.changes
    assert not sliders.levers[PRICE].isEnabled()
    sliders.levers[COST].move_to(495_000)
    assert sliders.description == "Plant cost 500,000 HUF/kWp"


def test_the_sentences_on_round_figures(demo_study):
    def side(ends, spent):
        kwp = [[0, end / 2, end] for end in ends]
        return {"installed_kwp": kwp, "co2_avoided_t": kwp, "city_spending": [[0, 0, spent]] * 4}

    figures = {"runs": 4, "of": 4, "year": 2020, "is_changed": True, "remarks": [], "potential_kwp": 2000}
    figures |= {"unchanged": side([200, 300, 400, 500], 0), "changed": side([300, 400, 500, 600], 50_000)}
    scenario = replace(StudyResults(demo_study).scenarios[0], start_year=2019, years=2)
    answer = Preview(figures, scenario, Target(Measure.SHARE, 0.2, 2020)).answer()
    assert [text.replace("\u00a0", " ") for text in answer.sentences[1:]] == [
        "The chance of reaching the target of 20 % is 75 %; unchanged, it is 50 %.",
        "The change adds 100 kWp.",
        "It costs the city 50,000 EUR, or 500 EUR for each kWp added.",
    ]
    ends = [(each.points[-1].x, each.points[-1].y) for each in answer.charts[0].series]
    assert ends == [(2020, pytest.approx(value)) for value in (0.175, 0.225, 0.2)]
