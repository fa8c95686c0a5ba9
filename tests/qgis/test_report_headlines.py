"""One town under today's rules, read as its four readers do: in the dock, on paper, in a browser and at a terminal."""

import html
import os
import re
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.PyQt.QtWidgets import QLabel

from sunspread.benchmarks.browser import Browser
from sunspread.core.answers.answer import Question
from sunspread.core.answers.study import StudyResults
from sunspread.tests.qgis.test_report import pages_of, query, sheets_of
from sunspread.ui.dashboard.results import ResultsPanel

LAUNCH = Path(__file__).resolve().parents[2] / "core" / "cli" / "launch.py"
NUMBER = r"[\d,.]+"
POWER = rf"{NUMBER} [kM]Wp"
RANGED = rf"{POWER} \(−?{NUMBER} to {NUMBER}\)"
HEADLINES = {
    "chance": rf"by the end of 2030 is ((?:over |under )?{NUMBER} %)",
    "expected": rf"Expect ({RANGED}) in 2030",
    "gap": rf"in 2030: ({POWER} (?:short|to spare))",
    "added by the policy": rf"” adds ({RANGED}) to",
    "cost to the city": rf"It costs the city ({NUMBER} (?:million )?EUR, or {NUMBER} EUR)",
    "first public roof": rf"Begin with (.+?: {POWER} for {NUMBER} EUR, paid back in {NUMBER} years)",
    "best community": rf"The best place is (“[^”]+”: {POWER} could share {NUMBER} [kM]Wh)",
    "past error": rf"have been off by ({NUMBER} %)",
}
GRANT = '[about]\nbased_on = "today"\ntitle = "A grant"\n[policy]\ngrant_share = 0.4\n'


def in_one_line(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def town(run_algorithm, demo_study, tmp_path_factory):
    folder = tmp_path_factory.mktemp("headlines")
    study, grant = folder / "town.gpkg", folder / "grant.toml"
    grant.write_text(GRANT)
    settings = ("time.years=6", "target.value=0.1", "target.year=2030")
    options = ("--scenario=today", f"--scenario={grant}", "--runs=6", *(f"--set={each}" for each in settings))
    command = [os.environ["SUNSPREAD_PYTHON"], "-I", LAUNCH, "simulate", demo_study, *options, "--out", study]
    printed = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    chosen = {"STUDY": study, "SCENARIO_NAMES": "today\ngrant", "LANGUAGE": "en"}
    report = run_algorithm("report", **chosen, OUTPUT=folder / "town.pdf")
    page = Path(run_algorithm("web", **chosen, OUTPUT=folder / "town.html")["OUTPUT"])
    pages, sheets = pages_of(report["OUTPUT"]), sheets_of(report["TABLES"])
    return SimpleNamespace(study=study, printed=printed, pages=pages, sheets=sheets, page=page)


def dock_text(study):
    panel, texts = ResultsPanel(None), []
    panel.show_study(StudyResults(study), ("today", "grant"))
    for page in panel.pages:
        panel.open(page)
        texts += [label.text() for label in panel.page.page.widget().findChildren(QLabel)]
    return html.unescape(" ".join(texts))


def browser_text(page):
    """Each question is opened in turn."""
    with Browser() as browser:
        browser.open(page)
        each = "each => { each.open = true; return each.innerText }"
        return browser.value(f"[...document.querySelectorAll('details')].map({each}).join(' ')")


def test_the_dock_the_report_the_web_page_and_the_command_line_give_the_same_figures(town, project):
    views = {
        "dock": dock_text(town.study),
        "report's first page": town.pages[0],
        "report": " ".join(town.pages),
        "web page": browser_text(town.page),
        "command line": town.printed,
    }
    figures = {}
    for headline, pattern in HEADLINES.items():
        found = {view: re.findall(pattern, in_one_line(text)) for view, text in views.items()}
        if headline == "best community":
            # The first page gives its plant, and leaves the energy to the chapter.
            name, power = re.match(rf"(.+): ({POWER})", found["dock"][0]).groups()
            assert f"{name}. Its plant of {power}" in in_one_line(town.pages[0])
            del found["report's first page"]
        assert all(found.values()), (headline, found)
        assert len({figure for each in found.values() for figure in each}) == 1, (headline, found)
        figures[headline] = found["dock"][0]

    sql = "SELECT installed_kwp FROM outlook_runs WHERE scenario = 'grant' AND year = 2030"
    runs = [kwp for (kwp,) in query(town.study, sql)]
    digits, unit = figures["expected"].split()[:2]
    mean = sum(runs) / len(runs) / {"kWp": 1, "MWp": 1000}[unit]
    assert float(digits) == round(mean, len(digits.partition(".")[2]))


def test_the_first_page_stands_alone_and_the_seven_questions_follow_in_order(town):
    first = town.pages[0]
    assert first.index("Will we meet our target?") < first.index("What to do") < first.index("How sure is this?")
    assert "a register of the town's plants" in first and "Rules and prices: Italy" in first
    assert town.pages[1].startswith(f"Contents 1 {Question.TARGET.title}")
    body = " ".join(town.pages).partition("The scenarios Scenario")[2]
    places = [body.index(f"{number} {question.title}") for number, question in enumerate(Question, 1)]
    assert places == sorted(places) and places[-1] < body.index("How far to trust these results")


def test_each_community_has_half_a_page_and_the_public_roofs_are_exported(town):
    ((areas,),) = query(town.study, "SELECT count(*) FROM community_areas WHERE scenario = 'grant'")
    halves = [page.count("The community's area") for page in town.pages]
    assert sum(halves) == areas > 1 and max(halves) == 2
    roofs = query(town.study, "SELECT building_id, kwp FROM public_roofs WHERE scenario = 'grant' ORDER BY rank")
    rows = town.sheets["Public roofs"][-len(roofs) :]
    assert roofs and [(row[0], float(row[2])) for row in rows] == [(each, pytest.approx(kwp)) for each, kwp in roofs]
