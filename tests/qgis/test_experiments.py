from pathlib import Path

from sunspread.host.results.study import StudyResults
from sunspread.host.results.topics import topics


def topics_of(path, key):
    study = StudyResults(Path(path))
    return [topic for topic in topics(study, study.scenarios) if topic.key == key]


def test_sensitivity_leaves_its_statement_and_tornado_for_the_dashboard(run_algorithm, demo_study, tmp_path):
    outputs = run_algorithm(
        "sensitivity", STUDY=demo_study, SCENARIO="one-to-one; one-to-many", VARY="behaviour.threshold", SAMPLES=4,
        RUNS=1, OUTPUT=tmp_path / "sure.gpkg", CHARTS=tmp_path / "sure.html",
    )  # fmt: skip
    pair, first, _ = topics_of(outputs["OUTPUT"], "sensitivity")
    assert "one-to-many beats one-to-one in" in pair.sentences[0]
    assert first.charts[0].kind == "tornado"
    page = Path(outputs["CHARTS"]).read_text(encoding="utf-8")
    assert pair.sentences[0] in page
    assert page.count("<img") >= 3
