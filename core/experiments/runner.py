"""Plays scenarios with some settings changed, on any workers, and keeps each result as it comes."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ..adoption.ensemble import for_runs
from ..adoption.run import Run
from ..adoption.simulator import Simulator
from ..arrays import Floats
from ..feedback import Feedback
from ..settings import Settings
from ..settings.applying import applied
from ..settings.scenario import CalibrationSettings
from ..stages.job import Job
from ..stages.simulate.stage import RUN_SEEDS
from ..stages.simulate.town import fingerprint
from ..version import VERSION
from ..workers import Mapper
from .journal import Journal, journal_of


class Readout(Protocol):
    """Reads numbers off a finished run. Its `repr` must hold all that they depend on."""

    def __call__(self, run: Run) -> Floats: ...


@dataclass(frozen=True)
class PreparedScenario:
    """A scenario with the simulator of its town."""

    name: str
    settings: Settings
    simulator: Simulator


@dataclass(frozen=True)
class Trial:
    """Some runs of one scenario. Runs of the same number use the same random numbers, here and in `simulate`."""

    scenario: int
    values: Mapping[str, Any]
    runs: range

    @property
    def key(self) -> str:
        return json.dumps([self.scenario, self.values, self.runs.start, self.runs.stop], sort_keys=True)


class Runner:
    """`planned_runs` is what the progress is measured against; an experiment raises it if it needs more."""

    def __init__(self, each: Mapper, journal: Journal, feedback: Feedback, task: str) -> None:
        self._each, self._journal, self._feedback, self._task = each, journal, feedback, task
        self._seen: set[str] = set()
        self.planned_runs = self.done_runs = 0

    def results(self, trials: Sequence[Trial]) -> list[Floats]:
        """For each trial, [run, reading]."""
        new = {trial.key: trial for trial in trials if trial.key not in self._seen}
        self._seen.update(new)
        waiting = [trial for key, trial in new.items() if key not in self._journal.results]
        self.done_runs += sum(len(trial.runs) for trial in trials) - sum(len(trial.runs) for trial in waiting)
        for trial, result in zip(waiting, self._each(_play, waiting), strict=True):
            self._journal.add(trial.key, result)
            self.done_runs += len(trial.runs)
            self._feedback.progress(self._task, min(self.done_runs / max(self.planned_runs, 1), 1))
        return [self._journal.results[trial.key] for trial in trials]


@contextmanager
def trial_runner(scenarios: Sequence[PreparedScenario], readout: Readout, job: Job, task: str) -> Iterator[Runner]:
    """What was saved is dropped when the block ends well, so the outputs are to be written inside it."""
    job.feedback.progress(task, 0)
    workers = for_runs(job.workers, scenarios[0].simulator.town, scenarios[0].settings)
    with (
        journal_of(_signature(scenarios, readout, job.seed), job.feedback) as journal,
        workers.sharing((scenarios, readout, job.seeds(RUN_SEEDS))) as each,
    ):
        yield Runner(each, journal, job.feedback, task)
        job.feedback.progress(task, 1)


def settings_of_run(settings: Settings, values: Mapping[str, Any], number: int) -> Settings:
    """A calibrated scenario's runs take its samples in turn; `values` win over those."""
    keys, samples = settings.calibration.keys, settings.calibration.samples
    sample = dict(zip(keys, samples[number % len(samples)], strict=True)) if samples else {}
    return applied(replace(settings, calibration=CalibrationSettings()), {**sample, **values})


def _play(shared: tuple[Sequence[PreparedScenario], Readout, np.random.SeedSequence], trial: Trial) -> Floats:
    scenarios, readout, seeds = shared
    scenario, readings, ready = scenarios[trial.scenario], [], None
    for number in trial.runs:
        if ready is None or scenario.settings.calibration.samples:
            ready = scenario.simulator.set_up(settings_of_run(scenario.settings, trial.values, number))
        readings.append(readout(ready.play(seeds, number).run))
    return np.array(readings, float)


def _signature(scenarios: Sequence[PreparedScenario], readout: Readout, seed: int) -> str:
    town = scenarios[0].simulator.town
    digest = hashlib.sha256(repr((VERSION, seed, readout, fingerprint(town))).encode())
    for array in (town.consumers.demand.pool, town.consumers.demand.profile, town.consumers.demand.shift):
        digest.update(np.ascontiguousarray(array).data)
    for scenario in scenarios:
        place = scenario.simulator.local
        digest.update(repr((scenario.settings, place.retail_level, place.market_level)).encode())
        for array in (place.prices.retail, place.prices.market, place.grant_area, place.community):
            digest.update(np.ascontiguousarray(array).data)
    return digest.hexdigest()[:24]
