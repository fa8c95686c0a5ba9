from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsFeature, QgsProcessingFeedback, QgsVectorLayer

from sunspread.core.answers.scenario_text import preset_title
from sunspread.core.answers.study import StudyResults
from sunspread.core.answers.topics import topics
from sunspread.processing import experiment


def topics_of(path, key):
    study = StudyResults(Path(path))
    return [topic for topic in topics(study, study.scenarios) if topic.key == key]


def test_sensitivity_leaves_its_statement_and_tornado_for_the_dashboard(run_algorithm, demo_study, tmp_path):
    outputs = run_algorithm(
        "sensitivity",
        STUDY=demo_study,
        SCENARIO="one-to-one; one-to-many",
        VARY="behaviour.threshold",
        SAMPLES=4,
        RUNS=1,
        OUTPUT=tmp_path / "sure.gpkg",
        CHARTS=tmp_path / "sure.html",
    )
    pair, first, _ = topics_of(outputs["OUTPUT"], "sensitivity")
    assert f"“{preset_title('one-to-many')}” beats “{preset_title('one-to-one')}” in" in pair.sentences[0]
    assert first.charts[0].kind == "tornado"
    page = Path(outputs["CHARTS"]).read_text(encoding="utf-8")
    assert pair.sentences[0] in page
    assert page.count("<img") >= 3


@pytest.mark.slow
def test_a_scratch_table_calibrates_a_scenario(run_algorithm, demo_study, tmp_path):
    table = QgsVectorLayer("None?field=year:integer&field=adopters:integer", "register", "memory")
    for row in ([2019, 20], [2020, 26], [2021, 35]):
        feature = QgsFeature(table.fields())
        feature.setAttributes(row)
        table.dataProvider().addFeature(feature)
    outputs = run_algorithm("calibrate", STUDY=demo_study, OBSERVED=table, POINTS=40, OUTPUT=tmp_path / "local.toml")
    assert "samples = [" in Path(outputs["OUTPUT"]).read_text(encoding="utf-8")
    [topic] = topics_of(outputs["OUTPUT_STUDY"], "calibrate")
    observed = next(series for series in topic.charts[0].series if series.name == "Observed")
    assert [point.y for point in observed.points] == [20, 26, 35]


@pytest.mark.slow
def test_the_policy_search_gives_its_winner_as_a_file(run_algorithm, demo_study, tmp_path):
    outputs = run_algorithm(
        "searchpolicy",
        STUDY=demo_study,
        LEVERS="policy.grant_share=0,0.5",
        BUDGET=0,
        COST="grants",
        BY=2021,
        RUNS=1,
        OUTPUT=tmp_path / "found",
    )
    assert "is one-to-one with no further support" in outputs["SUMMARY"]
    assert "\ngrant_share = 0.0\n" in Path(outputs["BEST"]).read_text(encoding="utf-8")


def test_the_time_left_leaves_out_what_an_earlier_attempt_did(monkeypatch):
    texts, feedback = [], QgsProcessingFeedback()
    feedback.setProgressText = texts.append
    timed = experiment.TimeLeft(feedback)
    timed.setProgressText("Calibrating")
    for second, percent in ((0, 0), (5, 50), (65, 60)):
        monkeypatch.setattr(experiment, "time", SimpleNamespace(monotonic=lambda now=second: now))
        timed.setProgress(percent)
    assert texts == ["Calibrating", "Calibrating: about 4 min left"]
    assert feedback.progress() == 60
