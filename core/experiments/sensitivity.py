"""`sensitivity`: which settings a result hangs on, and how often one scenario beats another."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import qmc

from ..arrays import Floats
from ..errors import InputError
from ..settings.catalogue import flattened
from ..settings.experiments import SAMPLE_RUNS, SAMPLES, SWEEP_RUNS
from ..stages.job import Job
from ..stages.simulate.town import read_town
from ..study.drafts import draft_study
from ..study.file import Study
from ..study.findings import publish
from . import indices
from . import sensitivity_findings as describe
from .conclusions import Conclusions, Outcome
from .measures import OUTCOMES, Outcomes, column
from .ranges import Range, as_setting, assumed_keys, is_read, level_of, moved, named_ranges, usual_range
from .runner import PreparedScenario, Runner, Trial, trial_runner
from .scenarios import last_year, prepare, scenarios_for, simulated_scenarios

TOPIC = "sensitivity"
SWEEP_LEVELS = np.linspace(0, 1, 5)


@dataclass(frozen=True)
class SensitivityRequest:
    """`vary` holds `KEY` or `KEY=LOW:HIGH`; empty, it means every assumed setting that declares a plausible range."""

    scenarios: Sequence[str | Path] = ()
    vary: Sequence[str] = ()
    method: str = "sweep"
    measure: str = "share"
    samples: int | None = None
    runs: int | None = None


@dataclass(frozen=True)
class _Case:
    """A scenario, its place among the runner's, and the ranges of its settings."""

    place: int
    scenario: PreparedScenario
    ranges: list[Range]

    def trial(self, fractions: dict[str, float], runs: range) -> Trial:
        settings = self.scenario.settings
        chosen = (each for each in self.ranges if each.key in fractions)
        return Trial(self.place, {r.key: as_setting(settings, r.key, r.at(fractions[r.key])) for r in chosen}, runs)


def run_sensitivity(source: Path, request: SensitivityRequest, out: Path, job: Job) -> Outcome:
    with ExitStack() as saved, draft_study(out, source) as study:
        scenarios = scenarios_for(study, request.scenarios, job)
        if request.method == "compare" and len(scenarios) < 2:
            raise InputError("--method compare needs two scenarios. Give --scenario twice.")
        named = named_ranges(request.vary, "--vary", [each.settings for each in scenarios])
        town = read_town(study, job.feedback)
        prepared = [prepare(study, town, each, job) for each in scenarios]
        cases = [_Case(place, each, _ranges(each, prepared[0], named)) for place, each in enumerate(prepared)]
        pairs = _pairs(cases, request, job)
        runner = saved.enter_context(trial_runner(prepared, Outcomes(), job, "Varying the settings"))
        analysis = _Analysis(runner, request, job)
        alone = [] if request.method == "compare" else [case for case in cases if case.ranges]
        compared = sorted({case.place for pair in pairs for case in pair})
        runner.planned_runs = sum(map(analysis.runs_alone, alone)) + len(compared) * analysis.runs_compared
        parts: dict[tuple[str, str | None], Conclusions] = {}
        if pairs:
            parts |= analysis.compare([cases[place] for place in compared], pairs)
        for case in alone:
            parts[case.scenario.name, None] = analysis.alone(case)
        return _publish(study, prepared, parts)


def _ranges(scenario: PreparedScenario, first: PreparedScenario, named: dict[str, Range | None]) -> list[Range]:
    """A given range is the first scenario's; another that differs in the setting keeps its distance."""
    settings, ranges = scenario.settings, []
    for key in named or assumed_keys(settings):
        if not is_read(key, settings):
            continue
        if (given := named.get(key)) is None:
            ranges.append(usual_range(key, settings, "--vary"))
            continue
        origin = level_of(first.settings if is_read(key, first.settings) else settings, key)
        low, high = (moved(key, end, origin, level_of(settings, key)) for end in (given.low, given.high))
        if low < high:
            ranges.append(Range(key, low, high, given=True))
    return ranges


def _pairs(cases: list[_Case], request: SensitivityRequest, job: Job) -> list[tuple[_Case, _Case]]:
    pairs = []
    for one, other in combinations(cases, 2):
        a, b = one.scenario.settings, other.scenario.settings
        in_money = OUTCOMES[request.measure].unit == "¤"
        if last_year(a) == last_year(b) and not (in_money and a.prices.currency != b.prices.currency):
            pairs.append((one, other))
        else:
            job.feedback.warn(
                f"{one.scenario.name} and {other.scenario.name} differ in their last year or currency, so they are not "
                "compared."
            )
    if request.method == "compare" and not pairs:
        raise InputError("No two scenarios end in the same year. Give them one time.start_year and time.years.")
    return pairs


class _Analysis:
    def __init__(self, runner: Runner, request: SensitivityRequest, job: Job) -> None:
        self.runner, self.method, self.measure = runner, request.method, request.measure
        self.sweep_runs, self.sample_runs = range(request.runs or SWEEP_RUNS), request.runs or SAMPLE_RUNS
        own = self.method in ("morris", "sobol")
        self.samples = request.samples or SAMPLES.get(self.method, 0)
        self.cases_compared = SAMPLES["compare"] if own else self.samples or SAMPLES["compare"]
        self.runs_compared = self.cases_compared * self.sample_runs
        # SALib takes a seed of 0 for none.
        self.seed = int(job.seeds(TOPIC).generate_state(1)[0]) | 1

    def runs_alone(self, case: _Case) -> int:
        count = len(case.ranges)
        points = {"morris": indices.morris_points, "sobol": indices.sobol_points}.get(self.method)
        sweep = (1 + count * len(SWEEP_LEVELS)) * len(self.sweep_runs)
        return sweep + (points(count, self.samples) * self.sample_runs if points else 0)

    def by_run(self, trials: list[Trial]) -> Floats:
        return np.array([result[:, column(self.measure)] for result in self.runner.results(trials)])

    def means(self, trials: list[Trial]) -> Floats:
        return self.by_run(trials).mean(axis=1)

    def alone(self, case: _Case) -> Conclusions:
        """Every point uses the same random numbers, so that differences come from the settings."""
        keys, context = [each.key for each in case.ranges], self.context(case)
        swept = [case.trial({key: level}, self.sweep_runs) for key in keys for level in SWEEP_LEVELS]
        by_run = self.by_run([case.trial({}, self.sweep_runs), *swept])
        by_level = by_run[1:].reshape(len(keys), len(SWEEP_LEVELS), -1)
        result = describe.sweep(context, case.ranges, by_run[0].mean(), by_level)

        def function(points: Floats) -> Floats:
            runs = range(self.sample_runs)
            return self.means([case.trial(dict(zip(keys, point, strict=True)), runs) for point in points])

        if self.method == "morris":
            result += describe.morris(
                context, case.ranges, *indices.morris(function, len(keys), self.samples, self.seed)
            )
        elif self.method == "sobol":
            result += describe.sobol(context, case.ranges, *indices.sobol(function, len(keys), self.samples, self.seed))
        return result

    def compare(
        self, cases: list[_Case], pairs: list[tuple[_Case, _Case]]
    ) -> dict[tuple[str, str | None], Conclusions]:
        """All scenarios get the same combinations, and in each the same random numbers."""
        keys = list(dict.fromkeys(each.key for case in cases for each in case.ranges))
        points = qmc.LatinHypercube(len(keys), rng=self.seed).random(self.cases_compared)
        count = self.sample_runs
        draws = [(dict(zip(keys, p, strict=True)), range(i * count, (i + 1) * count)) for i, p in enumerate(points)]
        means = {case.place: self.means([case.trial(*draw) for draw in draws]) for case in cases}
        parts: dict[tuple[str, str | None], Conclusions] = {}
        for baseline, case in pairs:
            ranges = {each.key: each for each in (*case.ranges, *baseline.ranges)}
            varied = {each: points[:, keys.index(key)] for key, each in ranges.items()}
            names = (case.scenario.name, baseline.scenario.name)
            parts[names] = describe.contest(
                self.context(case), names[1], means[case.place], means[baseline.place], varied
            )
        return parts

    def context(self, case: _Case) -> describe.Context:
        settings = case.scenario.settings
        return describe.Context(
            case.scenario.name, OUTCOMES[self.measure], last_year(settings), settings.prices.currency
        )


def _publish(
    study: Study, prepared: list[PreparedScenario], parts: dict[tuple[str, str | None], Conclusions]
) -> Outcome:
    simulated, changed = simulated_scenarios(study), {}
    for scenario in (each for each in prepared if each.name in simulated):
        now, then = flattened(scenario.settings, "simulate"), flattened(simulated[scenario.name], "simulate")
        changed[scenario.name] = [key for key in now if now[key] != then[key] and not key.startswith("about.")]
    facts: dict[str, list[dict[str, Any]]] = {"comparisons": [], "scenarios": []}
    sentences = []
    for (name, baseline), part in parts.items():
        notes = [
            describe.not_as_simulated(each, changed[each]) for each in (name, baseline) if each and changed.get(each)
        ]
        if baseline:
            publish(study, TOPIC, scenario=baseline, baseline=name)
        publish(study, TOPIC, [*part.findings, *notes], part.figures, scenario=name, baseline=baseline)
        sentences.append("\n".join(each.text for each in (*part.findings, *notes)))
        facts["comparisons" if baseline else "scenarios"].append({"scenario": name, **part.facts})
    return Outcome("\n\n".join(sentences), facts)
