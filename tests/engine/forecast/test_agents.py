"""The decision model `observed-rates`, on a suburb of like houses whose expected numbers can be worked out by hand."""

import tomllib
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from sunspread.benchmarks.suburbs import added, suburb, today
from sunspread.benchmarks.validation.observed_rates import with_history
from sunspread.core.adoption.models.observed_rates.evidence import Evidence, Exposure, History
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.errors import InputError
from sunspread.core.experiments.forecast.outlook import look_ahead
from sunspread.core.experiments.ranges import assumed_keys
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.adoption_rates import country_level, fitted_estimate
from sunspread.core.settings.observed_rates import ObservedRatesSettings
from sunspread.core.stages.simulate.local_history import _from_register, given_history
from sunspread.core.study.drafts import opened_study
from sunspread.core.town.tables import ExistingPlants

SURE = {"observed_rates.doubt": False}


@pytest.fixture(scope="module")
def houses():
    return suburb("IT", 2000)


@pytest.mark.parametrize("country", ["IT", "DE", "AU"])
def test_a_country_s_level_is_anchored_on_its_preset_s_payback(country):
    payback_years = today(suburb(country, 3), 1).market.paybacks(1).simple_payback_years[0]
    assert payback_years == pytest.approx(country_level(country).payback_years, rel=0.15)


def test_the_first_year_is_the_country_s_rate_with_no_burst(houses):
    level, setup = country_level("IT"), today(houses, 1, {**SURE, "policy.tax_deduction_share": 0.5})
    runs = [setup.play(np.random.SeedSequence(1), number).run for number in range(30)]
    quarters = np.bincount(np.concatenate([run.plants.built_in for run in runs]))[1:] / len(runs)
    # A suburb has more neighbours with plants than the country's mix of houses and flats.
    nearby = (level.with_plant / level.share_nearby) ** fitted_estimate().best.neighbour_exponent
    assert quarters.sum() == pytest.approx(2000 * (1 - level.with_plant) * level.rate * nearby, rel=0.12)
    assert quarters.max() < 1.3 * quarters.min()


def test_cheaper_plants_add_a_little_and_the_difference_is_surer_than_the_level(houses):
    cheaper = {"pv.cost_per_kwp": 1530, "pv.cost_floor_per_kwp": 900}
    usual, cheap = (added(today(houses, 10, each), 7, True).sum(axis=1) for each in ({}, cheaper))
    assert 1.03 < cheap.sum() / usual.sum() < 1.35
    assert (cheap >= usual).all()
    assert usual.max() > 2 * usual.min()
    assert np.ptp(cheap - usual) < np.ptp(usual) / 3


def test_excluding_a_roof_leaves_the_others_luck_alone():
    def built(excluded):
        simulator = suburb("DE", 300)
        town = replace(simulator.town, buildings=replace(simulator.town.buildings, excluded=excluded))
        run = today(Simulator(town, simulator.local), 1, SURE).play(np.random.SeedSequence(1), 0).run
        return set(zip(run.market.options.building[run.plants.option], run.plants.built_in, strict=True))

    usual = built(np.zeros(300, bool))
    first = min(usual)
    assert len(usual) > 3
    assert built(np.arange(300) == first[0]) == usual - {first}


def test_one_known_plant_is_one_of_those_that_stand_unseen():
    def unseen(plants):
        simulator = suburb("DE", 300)
        known = ExistingPlants(np.arange(plants), np.full(plants, 3.0), np.full(plants, np.nan), np.ones(plants, int))
        setup = today(Simulator(replace(simulator.town, plants=known), simulator.local), 1, SURE)
        return setup.play(np.random.SeedSequence(1), 0).unseen.sum()

    assert unseen(0) == pytest.approx(300 * country_level("DE").with_plant, rel=0.25)
    assert unseen(1) == pytest.approx(unseen(0) - 1, abs=0.5)
    assert unseen(200) == 0


def test_a_grant_that_ends_causes_a_rush_and_a_lull(houses):
    grant = {**SURE, "policy.tax_deduction_share": 0, "policy.grant_share": 0.6, "observed_rates.level": 2}
    lasting, ending = (
        added(today(houses, 5, each), 8).mean(axis=0) for each in (grant, {**grant, "policy.grant_end": 2028})
    )
    assert ending[:2] == pytest.approx(lasting[:2])
    assert ending[2] > 1.1 * lasting[2]
    assert ending[2] / 3 < ending[3] < 0.7 * lasting[3]


def test_a_campaign_acts_and_a_grant_without_money_does_not(houses):
    usual, campaign, empty = (
        added(today(houses, 3, {**SURE, **each}), 4).sum()
        for each in (
            {},
            {"policy.campaigns": [{"contacts_per_year": 4}]},
            {"policy.grant_share": 0.6, "policy.grant_budget": 1, "policy.grant_end": 2026},
        )
    )
    assert campaign == pytest.approx(usual * (1 + fitted_estimate().best.campaign), rel=0.07)
    assert empty == usual


@pytest.mark.slow
def test_the_agents_agree_with_the_forecast_by_area():
    simulator, region = with_history(2000, 0.04 + 0.015 * np.arange(7))
    assert simulator.town.plants.count.sum() == region.stock[-1, 0]
    area = look_ahead(region, 5, fitted_estimate(), np.random.default_rng(1))
    assert added(today(simulator, 5), 15).sum(axis=1).mean() == pytest.approx(area.added[-1, -1], rel=0.25)


def test_a_history_outweighs_the_country_as_far_as_it_has_plants():
    level = replace(country_level("IT"), past=(0.02,) * 9, rate=0.02, boom=0, trend=0)

    def first_year(houses):
        history = History(np.array([2020, 2025]), np.array([0, 5 * 0.002 * houses]))
        exposure = Exposure(houses, 1, 5, 7, level.share_nearby)
        futures = Evidence(fitted_estimate(), level, None, history, exposure).futures(2026)
        return futures.level.rate * futures.central[0], futures.factor[0, 0]

    (few, vague), (many, sure) = first_year(100), first_year(100_000)
    assert 0.002 < many < 0.003 and 2 * many < few < 0.02
    assert sure < vague


def test_a_register_s_undated_plants_count_as_old():
    years = np.array([np.nan, 2021, 2023, 2023, 2026])
    plants = ExistingPlants(np.arange(5), np.ones(5), years, np.array([1, 1, 2, 1, 1]))
    history = _from_register(plants, 2026, Feedback())
    assert dict(zip(history.years, history.totals, strict=True)) == {2021: 2, 2022: 2, 2023: 5, 2024: 5, 2025: 5}


@pytest.mark.parametrize(
    ("plants", "message"),
    [(30, "two or more years"), ({"2020": 9, "2025": 4}, "falls in 2025"), ({"2025": 1, "2027": 4}, "start_year=2028")],
)
def test_totals_that_are_no_history_are_refused(plants, message):
    with pytest.raises(InputError, match=message):
        given_history(ObservedRatesSettings(plants=plants), 2026, Feedback())


def test_a_sensitivity_study_varies_what_the_model_reads(houses):
    keys = assumed_keys(today(houses, 1).market.settings)
    assert "observed_rates.level" in keys and not any(key.startswith("behaviour.") for key in keys)


def test_a_history_before_the_start_calibrates_and_becomes_the_stock(cli, demo_study, tmp_path):
    pd.DataFrame({"year": range(2016, 2026), "adopters": range(3, 33, 3)}).to_csv(tmp_path / "past.csv", index=False)
    scenario, out = tmp_path / "local.toml", tmp_path / "local.gpkg"
    status, said, errors = cli(
        "calibrate",
        demo_study,
        "--scenario",
        "today-no-sharing",
        "--observed",
        tmp_path / "past.csv",
        "--out",
        scenario,
    )
    assert status == 0, errors
    assert "3.0 were added a year" in said
    assert tomllib.loads(scenario.read_text(encoding="utf-8"))["observed_rates"]["plants"]["2025"] == 30
    status, said, errors = cli(
        "simulate", demo_study, "--scenario", scenario, "--set", "time.years=2", "--runs", 7, "--out", out
    )
    assert status == 0, errors
    assert "uncalibrated" not in said + errors and said.count("have been off by") == 1
    with opened_study(out) as study:
        plants = study.read("outlook").query("scenario == 'local' and sector == 'all'")["plants"].to_numpy()
        joined = study.read("figures").query("topic == 'model' and x == 2025")["y"]
    assert plants[0] == 30 and list(joined) == [30, 30]
    assert 1 < plants[1] - plants[0] < 6


def test_another_model_s_scenario_takes_an_earlier_history_too(cli, demo_study, tmp_path):
    (past := tmp_path / "past.csv").write_text("year,adopters\n2016,3\n2025,30\n", encoding="utf-8")
    out = tmp_path / "local.toml"
    status, _, errors = cli(
        "calibrate", demo_study, "--scenario", "italy-2026-individual", "--observed", past, "--out", out
    )
    assert status == 0 and "uses the model observed-rates instead" in errors
    assert tomllib.loads(out.read_text(encoding="utf-8"))["behaviour"]["model"] == "observed-rates"
