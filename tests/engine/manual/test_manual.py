"""The manual's commands and code run, its links lead somewhere, and its reference pages are current."""

import re
import runpy
import shlex
import shutil

import pytest

from sunspread.benchmarks.measuring import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
# The examples are run for their form, so they get by with less work.
FEW_RUNS = {"simulate": ["--runs", "2"], "run": ["--runs", "2"]}


def name_of(page):
    return str(page.relative_to(ROOT))


def commands(text):
    lines = (shlex.split(line, comments=True) for line in text.replace("\\\n", " ").splitlines())
    return [words[1:] for words in lines if words[:1] == ["sunspread"]]


def has_examples(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    return page.name == "api.md" or any(kind == "sh" and commands(text) for kind, _, text in blocks)


@pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")
@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=name_of)
def test_the_examples_run(page, cli, demo_files, demo_study, tmp_path, monkeypatch):
    shutil.copytree(demo_files, tmp_path, dirs_exist_ok=True)
    shutil.copy(demo_study, tmp_path / "study.gpkg")
    monkeypatch.chdir(tmp_path)
    for kind, title, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            (tmp_path / title).write_text(text, encoding="utf-8")
        elif kind == "python" and page.name == "api.md":
            exec(text, {})
        elif kind == "sh":
            for words in commands(text):
                words, target = (words[:-2], words[-1]) if ">" in words else (words, None)
                status, printed, errors = cli(*words, *FEW_RUNS.get(words[0], []))
                assert status == 0, f"{words}: {errors}"
                if target:
                    (tmp_path / target).write_text(printed, encoding="utf-8")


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
