"""The presets, the comparison and a fifth model, through the command line."""

import re

import geopandas as gpd
import pandas as pd
import pytest

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings import behaviour
from sunspread.core.stages.simulate.local_inputs import simulator_for
from sunspread.core.stages.simulate.town import read_town
from sunspread.core.study.file import Study

PRESETS = ("conto-energia", "green-roofs", "community-solar")


@pytest.fixture(scope="module")
def study(cli, demo_study, tmp_path_factory):
    """The comparison, and then the three presets."""
    path = tmp_path_factory.mktemp("models") / "study.gpkg"
    assert cli("simulate", demo_study, "--compare-models", "--runs", 2, "--out", path)[0] == 0
    assert cli("simulate", path, *(f"--scenario={name}" for name in PRESETS), "--runs", 2, "--out", path)[0] == 0
    return Study(path)


@pytest.mark.parametrize("preset", PRESETS)
def test_each_preset_has_results_of_its_own(study, preset):
    for table in ("findings", "figures"):
        assert len(study.read(table, topic="model", scenario=preset)) >= 2
    assert len(study.read("model_buildings", scenario=preset)) > 50


@pytest.mark.parametrize("preset", PRESETS)
def test_a_printed_preset_is_the_same_scenario(cli, preset, tmp_path):
    (tmp_path / f"{preset}.toml").write_text(cli("scenarios", preset)[1], encoding="utf-8")
    assert load_scenario(tmp_path / f"{preset}.toml").settings == load_scenario(preset).settings


def test_the_shares_of_utility_sum_to_100(study):
    shares = study.read("figures", scenario="conto-energia", chart="What the utility is made of")
    assert shares.groupby("x")["y"].sum().to_numpy() == pytest.approx([100] * 21)


def test_subscriptions_are_apart_from_roofs(study):
    buildings = study.read("building_results", scenario="community-solar")
    needed = study.read("figures", scenario="community-solar", chart="Community solar needed")["y"].iloc[-1]
    assert buildings["subscribed_kwp"].sum() == pytest.approx(needed)
    assert needed > buildings["potential_kwp"].sum() >= buildings["installed_kwp"].sum()


def test_green_roofs_are_only_where_the_roof_is_flat(study):
    green = study.read("model_buildings", scenario="green-roofs", measure="Green roof (m²)").set_index("building_id")
    flat_m2 = study.read("roof_planes", mounting="racks").groupby("building_id")["usable_m2"].sum()
    assert green["value"].sum() > 0
    assert (green["value"] <= flat_m2.reindex(green.index, fill_value=0) + 1e-6).all()


def test_the_comparison_is_of_one_policy(study):
    names = [f"one-to-one ({model})" for model in behaviour.MODELS]
    results = study.read("section_results").query("scenario in @names and potential_kwp > 0")
    share = results.pivot(index="section_id", columns="scenario", values="share")
    agreement = study.read("model_agreement").set_index("section_id").loc[share.index]
    above = share > share.median()
    assert agreement["share_min"].to_numpy() == pytest.approx(share.min(axis=1))
    assert list(agreement["verdict"] == "all_high") == list(above.all(axis=1))
    assert list(agreement["verdict"] == "all_low") == list(~above.any(axis=1))
    ends = study.read("figures", topic="comparison").groupby("series")["y"].last()
    curve = study.read("curve").groupby("scenario")["share"].last()
    assert ends[list(behaviour.MODELS)].to_numpy() == pytest.approx(100 * curve[names])


def test_what_another_model_adds_has_no_price(study):
    scenarios, outcomes = study.read("scenarios").set_index("scenario"), study.read("outcomes").dropna(subset="value")
    paired = scenarios.dropna(subset="baseline")
    others = set(paired.index[paired["model"] != paired["baseline"].map(scenarios["model"])])
    measures = set(outcomes.loc[outcomes["scenario"].isin(others), "measure"])
    assert "added_kwp" in measures and "spending_per_added_kwp" not in measures


def test_the_comparison_takes_one_scenario(cli, demo_study, tmp_path):
    scenarios = ("--scenario=one-to-one", "--scenario=one-to-many")
    status, _, errors = cli("simulate", demo_study, "--compare-models", *scenarios, "--out", tmp_path / "study.gpkg")
    assert status == 2
    assert "single scenario" in errors


def test_a_climate_may_be_a_weather_file_beside_the_scenario(cli, demo_study, demo_files, tmp_path):
    weather = pd.read_csv(demo_files / "weather.csv", comment="#")
    weather[next(name for name in weather if "temp" in name.lower())] += 8
    weather.to_csv(tmp_path / "hot.csv", index=False)
    (tmp_path / "hot.toml").write_text(
        '[about]\nbased_on = "green-roofs"\n[time]\nyears = 1\n[best_package]\nclimates = [{ weather = "hot.csv" }]\n'
    )
    out = tmp_path / "study.gpkg"
    status, _, errors = cli("simulate", demo_study, "--scenario", tmp_path / "hot.toml", "--runs", 1, "--out", out)
    assert status == 0, errors
    daily_c = Study(out).array("roofs:weather")[3].reshape(365, -1).mean(axis=1)
    days = re.search(r"(\d+) cooling days", " ".join(Study(out).read("findings", scenario="hot")["text"]))[1]
    assert int(days) == pytest.approx((daily_c + 8 > 22).sum(), abs=3)


def test_a_heat_map_warms_the_buildings_inside_it(demo_study, demo_files, tmp_path):
    study, cells = Study(demo_study), gpd.read_file(demo_files / "census.gpkg")[["SEZ2011", "geometry"]].iloc[:2]
    town = read_town(study, Feedback())

    def warming_c(**fields):
        cells.assign(**fields).to_file(tmp_path / "heat.gpkg")
        settings = load_scenario("green-roofs", {"best_package.heat_map": str(tmp_path / "heat.gpkg")}).settings
        return simulator_for(study, town, settings, Feedback()).local.warming_c

    in_first = town.sections.ids[town.sections.of_building] == str(cells["SEZ2011"][0])
    assert in_first.any()
    assert list(warming_c(warming_c=[1.5, None])) == list(1.5 * in_first)
    with pytest.raises(InputError, match="not the temperature itself"):
        warming_c(warming_c=[24, 26])
    with pytest.raises(InputError, match="no field warming_c"):
        warming_c(heat=[1, 2])
