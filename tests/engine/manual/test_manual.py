"""The manual's commands and code run, its links lead somewhere, and its reference pages are current."""

import json
import re
import runpy
import shutil

import pytest

from sunspread.api import Study
from sunspread.benchmarks.measuring import ROOT
from sunspread.scripts.examples import BLOCK, commands, run_examples

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
WORKED_STUDY = ROOT / "docs" / "bonn.md"
# The examples are run for their form, so they get by with less work.
FEW_RUNS = {"simulate": ["--runs", "2"], "run": ["--runs", "2"]}


def name_of(page):
    return str(page.relative_to(ROOT))


def has_examples(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    runnable = page.name == "api.md" or any(kind == "sh" and commands(text) for kind, _, text in blocks)
    return runnable and page != WORKED_STUDY


@pytest.fixture
def sunspread(cli):
    def run(words):
        status, printed, errors = cli(*words, *FEW_RUNS.get(words[0], []))
        assert status == 0, f"{words}: {errors}"
        return printed

    return run


@pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")
@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=name_of)
def test_the_examples_run(page, sunspread, demo_files, demo_study, tmp_path, monkeypatch):
    shutil.copytree(demo_files, tmp_path, dirs_exist_ok=True)
    shutil.copy(demo_study, tmp_path / "study.gpkg")
    monkeypatch.chdir(tmp_path)
    run_examples(page, sunspread)
    if page.name == "api.md":
        for kind, _, text in BLOCK.findall(page.read_text(encoding="utf-8")):
            if kind == "python":
                exec(text, {})


@pytest.mark.slow
def test_the_worked_study_runs_and_bears_out_its_text(sunspread, shared_data, tmp_path, monkeypatch):
    shutil.copytree(shared_data / "bonn", tmp_path, dirs_exist_ok=True, copy_function=shutil.copyfile)
    shutil.copyfile(shared_data / "weather" / "aachen.epw", tmp_path / "aachen.epw")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(FEW_RUNS, "run", [])
    run_examples(WORKED_STUDY, sunspread)
    study = Study.open("bonn.gpkg")
    potential = study.outlook.groupby("sector")["potential_kwp"].max()
    assert potential["business"] > potential["all"] / 2
    grant = study.outcomes.query("scenario == 'grant'").set_index("measure")["value"]
    assert 0 < grant["added_kwp"] < grant["installed_kwp"] / 4
    strongest = study.figures.query("kind == 'tornado'")["category"][:5].str.split().str[0]
    assert set(strongest) >= {"observed_rates.level", "observed_rates.firms", "prices.retail_growth"}
    assert (tmp_path / "found" / "best.toml").is_file()


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")
def test_the_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for cell in json.loads((ROOT / "docs" / "first-study.ipynb").read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    assert names["added"].is_monotonic_increasing
    assert names["added"].iloc[-1] > 0
    assert Study.open("grant.gpkg").outcomes.equals(names["granted"].outcomes)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files_and_headings(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_the_reference_pages_are_current():
    script = runpy.run_path(str(ROOT / "scripts" / "write_reference.py"))
    for name, text in script["pages"]().items():
        assert (script["FOLDER"] / name).read_text(encoding="utf-8") == text, "run `make reference`"


def test_the_map_of_the_code_names_files_that_exist():
    paths = re.findall(r"`(\w+/[\w/.]*)`", (ROOT / "docs" / "contributing.md").read_text(encoding="utf-8"))
    assert len(paths) > 40
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    unlisted = [page.relative_to(ROOT).as_posix() for page in PAGES[1:]]
    assert [name for name in unlisted if f"({name})" not in readme] == ["docs/index.md", "docs/reference/api.md"]
