"""`sunspread web`, as a citizen meets it: in Chromium, from disk, with the network off."""

import io
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from sunspread.benchmarks.browser import DESKTOP, PHONE, Browser
from sunspread.benchmarks.speed.web import BUILDINGS, enlarged
from sunspread.core.study.file import Study
from sunspread.core.web.town_map import ROOM_COLOURS

AWKWARD = "</script><b>"
RELEASED = Path(__file__).parents[2] / "released" / "study-1.gpkg"


@pytest.fixture(scope="module")
def browser():
    if os.name == "nt":
        pytest.skip("Chromium is driven through POSIX pipes")
    with Browser() as started:
        yield started
        assert started.errors == []
        assert {address.partition(":")[0] for address in started.requests} <= {"file", "data", "about"}


@pytest.fixture(scope="module")
def town(cli, demo_study, tmp_path_factory):
    """The demo under today's rules, in which four buildings with an offer have names."""
    study = Study(tmp_path_factory.mktemp("web") / "town.gpkg")
    assert cli("simulate", demo_study, "--scenario", "today", "--runs", 3, "--out", study.path)[0] == 0
    buildings, offers = study.read("buildings"), study.read("building_offers", scenario="today")
    named = buildings.index[buildings["building_id"].isin(offers["building_id"])][:4]
    buildings.loc[named, "address"] = ["Große Straße 12", "Große Straße 1", "Rue de l'École 3", None]
    buildings.loc[named, "building_name"] = [None, None, None, AWKWARD]
    study.write("buildings", buildings)
    study.put_fact("credits", [f"© Surveyors {AWKWARD}"])
    page, options = study.path.with_suffix(".html"), ("--title", AWKWARD, "--set", "target.value=0.5")
    assert cli("web", study.path, "--out", page, *options)[0] == 0
    own = offers[offers["building_id"] == buildings.loc[named[1], "building_id"]]
    return SimpleNamespace(study=study, page=page, options=options, offers=own)


def share_of_roofs(browser):
    """Of the window's pixels, those in the colours of roofs."""
    pixels = imread(io.BytesIO(browser.picture()))[..., :3]
    return sum((np.abs(pixels - to_rgb(colour)).max(axis=2) < 0.01).mean() for colour in ROOM_COLOURS)


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_it_draws_searches_and_opens_a_sheet(browser, town, size):
    browser.open(town.page, size)
    assert share_of_roofs(browser) > 0.02
    assert "the chance that the area has 500\u00a0kWp" in browser.text("#outlook")
    assert browser.value("document.documentElement.scrollWidth") <= size[0]
    assert browser.search("ecole") == ["Rue de l'École 3"]
    assert browser.search("nowhere") == [] and "No building matches" in browser.text("#matches")
    assert browser.search("1 grosse strasse") == ["Große Straße 1", "Große Straße 12"]
    sheet = browser.open_first_match()
    assert sheet.startswith("Große Straße 1\n")
    (sizes,) = (line.split("\t")[1:] for line in sheet.splitlines() if line.startswith("Size (kWp)"))
    assert [float(each) for each in sizes] == pytest.approx(list(town.offers["kwp"]), rel=0.03)
    assert browser.value("document.documentElement.scrollWidth") <= size[0]


def test_a_click_on_the_map_opens_the_building_under_it(browser, town):
    link = f"#building={town.offers['building_id'].iloc[0]}"
    browser.open(town.page, fragment=link)
    browser.wait_for("!document.querySelector('#building').hidden")
    browser.click("#building nav a")
    browser.wait_for("document.querySelector('#building').hidden")
    browser.click("#map")
    browser.wait_for("!document.querySelector('#building').hidden")
    assert browser.value("location.hash") == link


def test_names_stay_text(browser, town):
    browser.open(town.page)
    assert browser.search("script") == [AWKWARD]
    browser.open_first_match()
    assert browser.text("#sheet h2") == browser.text("h1") == browser.value("document.title") == AWKWARD
    assert browser.text(".leaflet-control-attribution").endswith(f"© Surveyors {AWKWARD}")
    assert browser.value("document.querySelectorAll('b:not([style])').length") == 0


def test_the_page_does_not_depend_on_who_lives_where(cli, town, tmp_path):
    study = Study(Path(shutil.copy(town.study.path, tmp_path / "town.gpkg")))
    for layer in ("households", "consumers", "building_results", "typical_days", "section_results", "group_adopters"):
        study.drop(layer)
    assert cli("web", study.path, "--out", tmp_path / "town.html", *town.options)[0] == 0

    def data_of(page):
        return page.read_text("utf-8").partition('<script id="data"')[2]

    assert data_of(tmp_path / "town.html") == data_of(town.page) != ""
    assert "fifth" not in town.page.read_text("utf-8").partition('<script id="data"')[0]


def test_a_released_study_gets_a_page_in_italian(cli, browser, tmp_path):
    assert cli("web", RELEASED, "--language", "it", "--out", tmp_path / "old.html")[0] == 0
    browser.open(tmp_path / "old.html")
    assert share_of_roofs(browser) > 0.02
    assert "Italia, 2019" in browser.text(".caution")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--out", "page.pdf"), "ends in .html"),
        (("--scenario", "nonsense"), "no scenario named nonsense"),
        (("--set", "pv.cost_per_kwp=1"), "does not set the target"),
        (("--set", "target.value=1,5"), "The target cannot be read"),
        (("--set", "target.measure=share", "--set", "target.value=30"), "from 0 to 1"),
        (("--language", "xx"), "Choose one of en, it"),
    ],
)
def test_bad_input_gets_one_error_and_keeps_the_old_page(cli, demo_study, tmp_path, options, words):
    (page := tmp_path / "page.html").write_text("the old one")
    status, _, errors = cli("web", demo_study, "--out", page, *options)
    assert status == 2 and words in errors and errors.count("error:") == 1
    assert page.read_text() == "the old one" and list(tmp_path.iterdir()) == [page]


@pytest.mark.parametrize("buildings", [1000, pytest.param(BUILDINGS, marks=pytest.mark.slow)])
def test_a_large_town_takes_15_mb_for_20000_buildings(cli, browser, town, tmp_path, buildings):
    page = tmp_path / "large.html"
    assert cli("web", enlarged(town.study.path, tmp_path / "large.gpkg", buildings), "--out", page)[0] == 0
    assert page.stat().st_size < 15e6 * buildings / BUILDINGS
    browser.open(page)
    assert share_of_roofs(browser) > 0.005
    last = f"Street {(buildings - 1) // 60} number {(buildings - 1) % 60 + 1}"
    assert browser.search(last)[0] == last
    assert browser.open_first_match().startswith(f"{last}\n")
