"""Plays scenarios with some settings changed, on any workers, and keeps each result as it comes."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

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


class Gauge(Protocol):
    """Reads numbers off a finished run. Its `repr` must hold all that they depend on."""

    def __call__(self, run: Run) -> Floats: ...


@dataclass(frozen=True)
class Subject:
    """A scenario on a district."""

    name: str
    settings: Settings
    simulator: Simulator


@dataclass(frozen=True)
class Trial:
    """Some runs of one subject. Runs of the same number meet the same luck, here and in `simulate`."""

    subject: int
    values: Mapping[str, Any]
    runs: range

    @property
    def key(self) -> str:
        return json.dumps([self.subject, self.values, self.runs.start, self.runs.stop], sort_keys=True)


class Laboratory:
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
def laboratory(subjects: Sequence[Subject], gauge: Gauge, job: Job, task: str) -> Iterator[Laboratory]:
    """What was saved is dropped when the block ends well, so the outputs are to be written inside it."""
    job.feedback.progress(task, 0)
    with (
        journal_of(_signature(subjects, gauge, job.seed), job.feedback) as journal,
        job.workers.sharing((subjects, gauge, job.seeds(RUN_SEEDS))) as each,
    ):
        yield Laboratory(each, journal, job.feedback, task)
        job.feedback.progress(task, 1)


def settings_of_run(settings: Settings, values: Mapping[str, Any], number: int) -> Settings:
    """A calibrated scenario's runs take its samples in turn; `values` win over those."""
    keys, samples = settings.calibration.keys, settings.calibration.samples
    sample = dict(zip(keys, samples[number % len(samples)], strict=True)) if samples else {}
    return applied(replace(settings, calibration=CalibrationSettings()), {**sample, **values})


def _play(shared: tuple[Sequence[Subject], Gauge, np.random.SeedSequence], trial: Trial) -> Floats:
    subjects, gauge, seeds = shared
    subject, readings, ready = subjects[trial.subject], [], None
    for number in trial.runs:
        if ready is None or subject.settings.calibration.samples:
            ready = subject.simulator.set_up(settings_of_run(subject.settings, trial.values, number))
        readings.append(gauge(ready.play(seeds, number).run))
    return np.array(readings, float)


def _signature(subjects: Sequence[Subject], gauge: Gauge, seed: int) -> str:
    town = subjects[0].simulator.town
    digest = hashlib.sha256(repr((VERSION, seed, gauge, fingerprint(town))).encode())
    for array in (town.consumers.demand.pool, town.consumers.demand.profile, town.consumers.demand.shift):
        digest.update(np.ascontiguousarray(array).data)
    for subject in subjects:
        place = subject.simulator.local
        digest.update(repr((subject.settings, place.retail_level, place.market_level)).encode())
        for array in (place.prices.retail, place.prices.market, place.grant_area, place.community):
            digest.update(np.ascontiguousarray(array).data)
    return digest.hexdigest()[:24]
