import re
import tomllib
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from sunspread.benchmarks.measuring import ROOT
from sunspread.core.errors import InputError
from sunspread.core.finance.contradictions import refuse_contradictions
from sunspread.core.inputs.countries import COUNTRIES
from sunspread.core.inputs.nations import nation_of, read_nation
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.inputs.social_groups import default_groups
from sunspread.core.population.tenure import Dwellings, draw_tenure
from sunspread.core.settings.site import SiteSettings
from sunspread.core.site import Site
from sunspread.core.stages.households import sources
from sunspread.core.stages.households.saved import read_tenure
from sunspread.core.study.file import Study
from sunspread.core.study.migrations import add_household_columns
from sunspread.core.town.group_names import GROUP_NAMES, GROUPS_SHOWN, RENAMED, shown_name
from sunspread.tests.engine.households.towns import buildings_of, job_with, populated, rectangle

BONN = Site(50.73, 7.1, "Europe/Berlin", "DE")
ABROAD = ("de", "fr", "es", "nl", "gb", "au")


@pytest.fixture(scope="module")
def germany(tmp_path_factory):
    """Houses and flats in the nation's own proportion."""
    shapes = [rectangle(60 * (row % 40), 60 * (row // 40), 12, 10) for row in range(1010)]
    return populated(tmp_path_factory.mktemp("de"), buildings_of(shapes, dwellings=[1] * 900 + [10] * 110), site=BONN)


def test_a_town_like_its_nation_gets_the_nations_figures(germany):
    households = germany[0].read("households")
    assert households["members"].mean() == pytest.approx(2.0, abs=0.02)
    assert households["demand_kwh"].mean() == pytest.approx(3080, rel=0.03)
    assert households["income"].mean() == pytest.approx(48_000, rel=0.06)
    assert 1 - households["owner"].mean() == pytest.approx(0.58, abs=0.03)
    by_dwelling = households.groupby("dwelling")["demand_kwh"].mean()
    assert by_dwelling["house"] / by_dwelling["flat"] == pytest.approx(1.5, rel=0.08)


def test_nothing_said_or_charted_abroad_is_italian_or_by_social_group(germany):
    study, feedback = germany
    figures = study.read("figures")
    shown = " ".join([*feedback.warnings, *feedback.notes, *study.read("findings")["text"], *figures["category"]])
    assert not re.search("|".join(["Ital", "Istat", "social group", *GROUP_NAMES.values()]), shown)
    assert study.fact(GROUPS_SHOWN) is False
    totals = figures[figures["y_label"] == "Households"].groupby("chart")["y"].sum().to_dict()
    assert totals == {f"Households by {what}": 2000 for what in ("tenure and dwelling", "income", "age")}


def test_a_setting_wins_over_the_country():
    job = job_with({"households.mean_income": 29_988, "households.social_share": 0})
    nation = sources.read_nation("DE", job)
    assert (nation.mean_income, nation.social_share, nation.mean_members) == (29_988, 0, 2)


def test_old_figures_and_an_unknown_country_get_a_warning(monkeypatch):
    job = job_with()
    assert sources.read_nation("FI", job) == nation_of("neutral")
    monkeypatch.setattr(sources, "nation_of", lambda *_: replace(nation_of("DE"), year=2020))
    sources.read_nation("DE", job)
    assert "no national figures for the households of Finland" in job.feedback.warnings[0]
    assert "last checked in 2020, over a year ago" in job.feedback.warnings[1]


@pytest.mark.parametrize("counted", [np.nan, 0.4])
def test_a_housing_association_has_whole_buildings(counted):
    rng, building = np.random.default_rng(1), np.arange(20_000) // 10
    dwellings = Dwellings(building * 0, building, building < 0, rng.random(2000)[building])
    nation = nation_of("NL")
    tenure = pd.Series(draw_tenure(rng.uniform(0.1, 0.4, 20_000), dwellings, np.array([counted]), nation, rng))
    tenants = nation.tenants_by_dwelling[1] if np.isnan(counted) else counted
    assert (tenure != "owner").mean() == pytest.approx(tenants, abs=0.02 if np.isnan(counted) else 0)
    assert (tenure == "social_tenant").mean() == pytest.approx(0.665 * tenants, abs=0.03)
    assert set((tenure == "social_tenant").groupby(building).sum()) == {0, 10}


def test_an_edited_owner_wins_over_the_tenure():
    edited = pd.DataFrame({"owner": [1, 0, 0, 0], "tenure": ["social_tenant", "owner", "Social tenant", None]})
    assert read_tenure(edited).tolist() == ["owner", "tenant", "social_tenant", "tenant"]


@pytest.mark.parametrize("code", ["it", *ABROAD])
def test_every_figure_has_its_date_and_source(code):
    table = tomllib.loads((COUNTRIES / code / "households.toml").read_text("utf-8"))
    figures = {key: value for key, value in table.items() if key not in ("name", "year") and type(value) is not bool}
    assert all(set(figure) == {"value", "date", "source", "confirmed"} for figure in figures.values())
    assert nation_of(code.upper()).unconfirmed == tuple(key for key in figures if "estimate" in figures[key]["source"])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("mean_kwh = 3,5", "cannot be read"),
        ("mean_kw = 3000", "Did you mean mean_kwh"),
        ("tenant_share = 58", "from 0 to 1"),
        ("tenant_share = 0.1\ntenants_in_houses = 0.5", "Lower tenants_in_houses"),
        ("[mean_kwh]\nvalue = 3000\nmean_members = 2", "other keys go above"),
    ],
)
def test_a_bad_file_of_a_country_gets_one_clear_error(tmp_path, line, words):
    path = tmp_path / "households.toml"
    path.write_text(f'name = "Finland"\nyear = 2026\nmean_income = 45000\nsocial_share = 0.3\n{line}', encoding="utf-8")
    with pytest.raises(InputError, match=f"households.toml.*{words}"):
        read_nation(path)


def test_the_groups_have_neutral_names_and_a_users_own_stay():
    groups = default_groups()
    assert dict(zip(groups.codes, groups.names, strict=True)) == GROUP_NAMES
    assert (shown_name("Ruling class"), shown_name("Students")) == (GROUP_NAMES["RC"], "Students")
    assert not set(RENAMED) & set(groups.names)


def test_a_released_study_gets_the_new_columns_and_the_neutral_names(tmp_path):
    study = Study(tmp_path / "old.gpkg")
    study.path.write_bytes((ROOT / "tests" / "released" / "study-1.gpkg").read_bytes())
    add_household_columns(study)
    households = study.read("households")
    assert (read_tenure(households) == "owner").tolist() == households["owner"].tolist()
    assert study.read("social_groups")["name"].tolist() == list(GROUP_NAMES.values())
    assert not set(study.read("figures")["category"]) & set(RENAMED)


@pytest.mark.parametrize("code", ABROAD)
def test_todays_rules_are_the_countrys_own_with_a_source_for_each_price(code):
    for preset in ("today-no-sharing", "today"):
        settings = load_scenario(preset, site=SiteSettings(country=code.upper())).settings
        refuse_contradictions(settings)
    about = settings.about
    assert about.country == code.upper()
    assert "Ital" not in " ".join([about.caution, about.description, *about.sources])
    dated = {line.partition(":")[0] for line in about.sources if re.search(r"20\d\d", line)}
    assert dated >= {"prices.retail", "prices.wholesale", "prices.co2_kg_per_kwh", "pv.cost_per_kwp"}


def test_a_country_is_added_by_a_folder_as_the_manual_shows(tmp_path):
    example = re.search(r"```toml\n(.*?)```", (ROOT / "docs" / "countries.md").read_text("utf-8"), re.DOTALL)[1]
    (tmp_path / "fi").mkdir()
    (tmp_path / "fi" / "households.toml").write_text(example, encoding="utf-8")
    (tmp_path / "fi" / "today.toml").write_text("[prices]\nretail = 0.15\n", encoding="utf-8")
    job = job_with({"site.countries": str(tmp_path), "site.country": "FI"})
    assert sources.read_nation("FI", job).mean_kwh == 4000
    assert sources.read_nation("DE", job).mean_kwh == 3080
    assert "estimates, with no published source: mean_kwh" in job.feedback.notes[1]
    assert load_scenario("today", site=job.settings.site).settings.prices.retail == 0.15
