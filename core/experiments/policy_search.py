"""`search-policy`: the policy that meets a target most cheaply, or does most within a budget."""

import math
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..finance.contradictions import idle_instruments, refuse_contradictions
from ..settings import Settings
from ..settings.applying import applied
from ..settings.experiments import CANDIDATES, SEARCH_RUNS
from ..settings.observed_rates import MODEL as OBSERVED_RATES
from ..settings.owners import TargetSettings
from ..stages.job import Job
from ..stages.simulate.local_inputs import simulator_for
from ..stages.simulate.town import read_town
from ..study.findings import publish
from .conclusions import Outcome
from .levers import Lever, lever_values, policy_text, read_levers, usual_levers
from .measures import Outcomes, column
from .runner import Runner, Trial, trial_runner
from .scenario_files import check_scenario_output, write_scenario, write_whole
from .scenarios import ending_in, last_year, one_scenario, prepare, study_for
from .search import Goal, Policy, search
from .search_findings import Finalist, describe_search

TOPIC = "search-policy"
BEST_FILES = ("best.toml", "second.toml", "third.toml")
_FINALISTS, _MOST_FINALS = 6, 3
_FINAL_RUNS_FACTOR = 4
# The search takes these, which leaves the first runs, those of `simulate`, fresh for the finalists.
_FIRST_RUN = 1_000_000


@dataclass(frozen=True)
class SearchRequest:
    """`target` is a share of the potential, and `poorest_floor` one of the poorest fifth's households."""

    levers: Sequence[str] = ()
    scenario: str | Path | None = None
    target: float | None = None
    budget: float | None = None
    poorest_floor: float | None = None
    by: int | None = None
    cost: str = "public"
    candidates: int = CANDIDATES
    runs: int = SEARCH_RUNS
    out_study: Path | None = None


def run_search(source: Path, request: SearchRequest, out: Path, job: Job) -> Outcome:
    for name in (*BEST_FILES, "baseline.toml"):
        check_scenario_output(out / name, [str(source), str(request.scenario or "")])
    with ExitStack() as saved, study_for(source, request.out_study) as study:
        scenario = one_scenario(study, request.scenario, job)
        aim = scenario.settings.target if request.target is None else TargetSettings("share", request.target, 0)
        goal, town = _goal(request, aim), read_town(study, job.feedback)
        goal = replace(goal, by_median=scenario.settings.behaviour.model == OBSERVED_RATES)
        by = request.by or (aim.year if aim.value is not None else 0) or last_year(scenario.settings)
        settings = ending_in(scenario.settings, by)
        levers = read_levers(request.levers or usual_levers(town, settings), settings)
        if fitted := [lever.key for lever in levers if lever.key in settings.calibration.keys]:
            raise InputError(f"--lever {fitted[0]}: the scenario's calibration has fitted it. Choose another lever.")
        prepared = replace(prepare(study, town, scenario, job), settings=settings)
        if any("community" in lever.levels for lever in levers):
            shared = applied(settings, {"sharing.mode": "community"})
            prepared = replace(prepared, simulator=simulator_for(study, town, shared, job.feedback))
        runner = saved.enter_context(trial_runner([prepared], Outcomes(), job, "Searching for the best policy"))
        trials = _Trials(runner, settings, levers, request, goal)
        sizes = [len(lever.levels) for lever in levers]
        runner.planned_runs = request.runs * (
            min(request.candidates, math.prod(sizes)) + (_FINALISTS + 1) * _FINAL_RUNS_FACTOR
        )
        tried = search(sizes, trials.means, goal, request.candidates, np.random.default_rng(job.seeds(TOPIC)))
        if not tried:
            raise InputError(f"No combination of the levers is possible. {trials.refusal}")
        finalists, unchanged = _final(trials, tried, goal), trials.confirm([{}])[0]

        idle_before = set(idle_instruments(scenario.settings))
        for idle in idle_instruments(trials.settings_with(finalists[0].levers)):
            if idle not in idle_before:
                job.feedback.warn(idle)
        scores = np.array(list(tried.values()))
        conclusions = describe_search(scenario.name, settings, goal, request.cost, scores, finalists, unchanged)
        if not finalists[0].meets(goal):
            job.feedback.warn(conclusions.findings[0].text)
        files = _write_scenarios(out, scenario.name, trials, finalists, goal)
        write_whole(
            _table(trials, tried, finalists, goal).to_csv(index=False, lineterminator="\n"), out / "trade-off.csv"
        )
        publish(study, TOPIC, conclusions.findings, conclusions.figures)
        facts = {**conclusions.facts, "scenarios": files, "table": out / "trade-off.csv"}
        return Outcome("\n".join(each.text for each in conclusions.findings), facts)


def _goal(request: SearchRequest, aim: TargetSettings) -> Goal:
    for option, share in (
        ("--target" if request.target else "target.value", aim.value if aim.measure == "share" else None),
        ("--poorest-floor", request.poorest_floor),
    ):
        if share is not None and not 0 <= share <= 1:
            raise InputError(f"{option} must be from 0 to 1, not {share:g}. Shares are written 0.4, not 40.")
    if request.budget is not None and not 0 <= request.budget < math.inf:
        raise InputError(f"--budget must be an amount of 0 or more, not {request.budget:g}.")
    if aim.value is None and request.budget is None:
        raise InputError(
            "Say what to look for: --target, a share of the potential such as 0.4, or the setting target.value; "
            "--budget; or both."
        )
    if aim.value is None:
        return Goal(None, request.budget, request.poorest_floor)
    measure, factor = ("installed_kwp", 1000) if aim.measure == "installed_mw" else (aim.measure, 1)
    return Goal(aim.value * factor, request.budget, request.poorest_floor, measure)


class _Trials:
    """All candidates use the same random numbers, so that their order comes from the policies."""

    def __init__(
        self, runner: Runner, settings: Settings, levers: list[Lever], request: SearchRequest, goal: Goal
    ) -> None:
        self.runner, self.settings, self.levers, self.runs = runner, settings, levers, request.runs
        cost = {"grants": "grant_spending", "public": "public_spending", "city": "city_spending"}[request.cost]
        self.columns = [column(name) for name in (cost, goal.measure, "poorest_share")]
        self.goal = goal
        self.refusal = ""

    def levels(self, policy: Policy) -> dict[str, Any]:
        return {lever.key: lever.levels[level] for lever, level in zip(self.levers, policy, strict=True)}

    def settings_with(self, levels: dict[str, Any]) -> Settings:
        return applied(self.settings, lever_values(self.settings, levels))

    def means(self, policies: Sequence[Policy]) -> Floats:
        scores, possible = np.full((len(policies), len(self.columns)), np.nan), []
        for place, policy in enumerate(policies):
            try:
                refuse_contradictions(self.settings_with(self.levels(policy)))
                possible.append(place)
            except InputError as error:
                self.refusal = str(error)
        results = self._play([self.levels(policies[place]) for place in possible], _FIRST_RUN, self.runs)
        for place, runs in zip(possible, results, strict=True):
            scores[place] = self.goal.typical(runs)
        return scores

    def confirm(self, policies: Sequence[dict[str, Any]]) -> list[Finalist]:
        results = self._play(policies, 0, _FINAL_RUNS_FACTOR * self.runs)
        return [Finalist(levels, runs, self.goal.typical(runs)) for levels, runs in zip(policies, results, strict=True)]

    def _play(self, policies: Sequence[dict[str, Any]], first: int, runs: int) -> list[Floats]:
        trials = [Trial(0, lever_values(self.settings, levels), range(first, first + runs)) for levels in policies]
        return [result[:, self.columns] for result in self.runner.results(trials)]


def _final(trials: _Trials, tried: dict[Policy, Floats], goal: Goal) -> list[Finalist]:
    """Best first, by fresh runs. The search's winner may owe its place to chance, so safer policies run beside it."""
    policies, scores = list(tried), np.array(list(tried.values()))
    ranked, on_front = goal.ranking(scores).tolist(), set(goal.front(scores).tolist())
    # Levers that do not act give many policies of one result; one of them is enough.
    distinct = set(np.unique(scores, axis=0, return_index=True)[1].tolist())
    ranked = [place for place in ranked if place in distinct]
    queue = list(dict.fromkeys([*ranked[: _FINALISTS // 2], *(p for p in ranked if p in on_front), *ranked]))
    finalists: list[Finalist] = []
    for start in range(0, min(len(queue), _MOST_FINALS * _FINALISTS), _FINALISTS):
        places = queue[start : start + _FINALISTS]
        if start and (any(each.meets(goal) for each in finalists) or goal.shortfall(scores[places]).all()):
            break
        trials.runner.planned_runs += bool(start) * len(places) * _FINAL_RUNS_FACTOR * trials.runs
        finalists += trials.confirm([trials.levels(policies[place]) for place in places])
    return [finalists[place] for place in goal.ranking(np.array([each.means for each in finalists]))]


def _write_scenarios(folder: Path, name: str, trials: _Trials, finalists: list[Finalist], goal: Goal) -> list[Path]:
    """Those that meet the goal, or else the nearest; and the scenario as it is, over the same years."""
    winners = ([each for each in finalists if each.meets(goal)] or finalists[:1])[: len(BEST_FILES)]
    about = {"about.name": "", "about.title": "", "about.description": f"{name}, as it stood before the policy search."}
    write_scenario(applied(trials.settings, about), folder / "baseline.toml")
    for file, winner in zip(BEST_FILES, winners, strict=False):
        missed = "" if winner.meets(goal) else " It misses the goal of the search."
        about["about.description"] = f"{name} with {policy_text(winner.levers)}.{missed}"
        about["about.title"] = f"With {policy_text(winner.levers)}"
        write_scenario(applied(trials.settings_with(winner.levers), about), folder / file)
    for file in BEST_FILES[len(winners) :]:
        (folder / file).unlink(missing_ok=True)  # An earlier search's would pass for this one's.
    return [folder / file for file in BEST_FILES[: len(winners)]]


def _table(trials: _Trials, tried: dict[Policy, Floats], finalists: list[Finalist], goal: Goal) -> pd.DataFrame:
    scores, levels = np.array(list(tried.values())), [trials.levels(policy) for policy in tried]
    table = pd.DataFrame(levels).assign(**dict(zip(goal.scores, scores.T, strict=True)))
    table["meets_goal"] = goal.shortfall(scores) == 0
    table["on_curve"] = table.index.isin(goal.front(scores))
    for finalist in finalists:
        table.loc[levels.index(finalist.levers), [f"confirmed_{name}" for name in goal.scores]] = finalist.means
    return table.sort_values(["cost", goal.measure], kind="stable")
