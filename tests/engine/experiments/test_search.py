import json
from itertools import product

import numpy as np
import pandas as pd
import pytest

from sunspread.core.experiments.levers import lever_values, read_levers
from sunspread.core.experiments.search import Goal, search
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.study.file import Study

SIZES = (13, 11, 7)


def town(policies):
    """Three instruments with rising costs; only the last reaches the poor. Much of the first two is impossible."""
    a, b, c = (np.array(policies) / (np.array(SIZES) - 1)).T
    share = 1 / (1 + np.exp(3 - 3 * a - 2.2 * b - 0.9 * c))
    scores = np.column_stack([share * (5 * a**1.5 + 3 * b**2 + 2 * c + 0.3), share, share * (0.2 + 0.6 * c)])
    return np.where((a + b > 1.8)[:, None], np.nan, scores)


@pytest.mark.parametrize("goal", [Goal(target=0.4), Goal(budget=2.0), Goal(target=0.4, poorest_floor=0.2)])
def test_the_search_finds_what_exhaustion_finds(goal):
    everything = list(product(*map(range, SIZES)))
    allowed = [
        (-share if goal.target is None else cost, policy)
        for policy, (cost, share, poorest) in zip(everything, town(everything), strict=True)
        if share >= (goal.target or 0) and cost <= (goal.budget or np.inf) and poorest >= (goal.poorest_floor or 0)
    ]
    tried = search(SIZES, town, goal, 80, np.random.default_rng(0))
    assert len(tried) <= 80
    assert list(tried)[goal.ranking(np.array(list(tried.values())))[0]] == min(allowed)[1]


def test_the_curve_holds_the_policies_that_no_cheaper_one_matches():
    scores = np.array([[3, 0.5, 0.3], [1, 0.2, 0.0], [2, 0.2, 0.2], [3, 0.4, 0.3], [9, 0.6, 0.3]])
    assert Goal().front(scores).tolist() == [1, 0, 4]
    assert Goal(poorest_floor=0.1).front(scores).tolist() == [2, 0, 4]


def test_levers_take_round_values_choices_and_columns_of_rows():
    settings = applied(Settings(), {"policy.campaigns": [{"contacts_per_year": 1, "cost_per_year": 500}]})
    texts = [
        "policy.grant_share=0:0.6",
        "sharing.mode=individual, one-meter",
        "policy.campaigns.contacts_per_year=0:3:2",
    ]
    grant, mode, contacts = read_levers(texts, settings)
    assert grant.levels == pytest.approx(np.arange(13) * 0.05)
    assert (mode.levels, contacts.levels) == (("individual", "one-meter"), (0, 2, 3))
    assert applied(settings, lever_values(settings, {contacts.key: 3})).policy.campaigns[0].cost_per_year == 1500


def test_the_best_file_gives_the_figures_that_were_reported(result_of, demo_study, tmp_path):
    levers = ("--lever", "policy.grant_share=0:0.9:0.3", "--lever", "policy.tax_deduction_share=0,0.5")
    command = ("search-policy", demo_study, *levers, "--by", 2022, "--runs", 1, "--out", tmp_path)
    assert "None of the 8 policies" in result_of(*command, "--target", 1)["summary"]
    table = pd.read_csv(tmp_path / "trade-off.csv")
    budget = table["cost"].median()
    best = result_of(*command, "--budget", budget, "--out-study", tmp_path / "study.gpkg")["best"]
    assert best["meets_goal"] and best["cost"] <= budget
    assert best["share"] not in set(table["share"]), "the winner must be confirmed on other runs"

    study = tmp_path / "study.gpkg"
    result_of("simulate", study, "--scenario", tmp_path / "best.toml", "--runs", 4, "--out", study)
    outcomes = Study(study).read("outcomes", scenario="best").set_index("measure")["value"]
    assert (outcomes["share"], outcomes["public_spending"]) == pytest.approx((best["share"], best["cost"]))
    assert "Trade-off curve" in set(Study(study).read("figures", topic="search-policy")["series"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--lever=policy.grant_share=0:0.5"], "--target"),
        (["--lever=policy.grant_share=0:0.5", "--target=40"], "0.4, not 40"),
        (["--lever=policy.grant_share", "--target=0.4"], "needs its values"),
        (["--lever=policy.grant_share=0:0.5:0", "--target=0.4"], "step must be above 0"),
        (["--lever=sharing.mode=alone,together", "--target=0.4"], "Choose one of"),
        (["--lever=policy.campaigns.contacts_per_year=0:2", "--target=0.4"], "would cost nothing"),
        (["--lever=policy.grant_share=0:0.5", "--target=0.4", "--by=2001"], "cannot end in 2001"),
    ],
)
def test_a_search_that_is_not_well_put_is_refused(refusal_of, demo_study, tmp_path, options, words):
    assert words in refusal_of("search-policy", demo_study, *options, "--out", tmp_path)


def test_the_councils_target_is_met_by_the_middle_run_with_the_usual_levers(cli, demo_study, tmp_path):
    target = ["--set=target.value=0.15", "--set=target.year=2027", "--set=observed_rates.level=0.2"]
    effort = ["--scenario=today-no-sharing", "--cost=city", "--candidates=6", "--runs=1", "--json"]
    status, printed, errors = cli("search-policy", demo_study, *target, *effort, "--out", tmp_path)
    assert status == 0, errors
    best = json.loads(printed.splitlines()[-1])["best"]
    assert set(best["levers"]) == {"policy.grant_share", "policy.public_kwp_per_year"}
    assert best["installed_kwp"] >= 150
    assert best["runs_meeting_goal"] >= 0.5
    assert "kWp a year on public roofs" in load_scenario(tmp_path / "best.toml").settings.about.title
