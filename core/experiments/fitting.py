"""Fits a scenario's settings to a history, and plays the result over all observed years."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..inputs.observed import Observed
from ..town.tables import Town
from .history import Summaries, history_of
from .inference import WAVES, Posterior, infer
from .ranges import Range, within_limits
from .runner import Runner, Trial

RUNS_AT_A_POINT = 3
SAMPLES = 200
# The fit's runs must not be those of `simulate`, or its check would use the random numbers that it was fitted on.
_FIRST_RUN = 1_000_000


@dataclass(frozen=True)
class Fit:
    """`ranges` are those searched. `played` holds the readout of a run for each of the first samples."""

    ranges: list[Range]
    posterior: Posterior
    samples: Floats
    played: Floats

    @property
    def best(self) -> Floats:
        """The sample nearest the medians, which themselves may lie off a curved ridge."""
        apart = (self.samples - np.median(self.samples, axis=0)) / self.samples.std(axis=0).clip(1e-12)
        return self.samples[np.argmin((apart**2).sum(axis=1))]

    def interval(self, chance: float = 0.95) -> Floats:
        return np.quantile(self.posterior.samples, [(1 - chance) / 2, (1 + chance) / 2], axis=0)


def fit_history(
    runner: Runner,
    town: Town,
    observed: Observed,
    fitted_years: int,
    ranges: Sequence[Range],
    points: int,
    rng: np.random.Generator,
) -> Fit:
    """The runner has one scenario, and the readout of `history_of`."""
    readout, readings = history_of(observed, fitted_years)
    summaries, keys, tried = Summaries(readout, town), [each.key for each in ranges], 0
    checks = min(SAMPLES, points // 2)
    runner.planned_runs += points // WAVES * WAVES * RUNS_AT_A_POINT + checks

    def values(point: Floats) -> dict[str, float]:
        return {each.key: each.rounded(value) for each, value in zip(ranges, point, strict=True)}

    def simulate(wave: Floats) -> Floats:
        nonlocal tried
        firsts = _FIRST_RUN + RUNS_AT_A_POINT * (tried + np.arange(len(wave)))
        tried += len(wave)
        if tried > points:
            runner.planned_runs += len(wave) * RUNS_AT_A_POINT
        trials = [Trial(0, values(p), range(n, n + RUNS_AT_A_POINT)) for p, n in zip(wave, firsts, strict=True)]
        return summaries(np.array(runner.results(trials)))

    box = np.array([(each.low, each.high) for each in ranges], float).T
    declared = np.array([[within_limits(key, end) for key in keys] for end in (-math.inf, math.inf)])
    limits = np.where([each.given for each in ranges], box, declared)
    posterior = infer(simulate, summaries(readings), summaries.blocks, box, limits, points, rng)
    samples = [values(sample) for sample in posterior.samples[:SAMPLES]]
    played = runner.results([Trial(0, sample, range(n, n + 1)) for n, sample in enumerate(samples[:checks])])
    searched = [Range(r.key, low, high, r.given) for r, (low, high) in zip(ranges, posterior.box.T, strict=True)]
    return Fit(searched, posterior, np.array([list(each.values()) for each in samples], float), np.concatenate(played))
