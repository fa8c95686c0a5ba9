"""Calibration on histories that the model itself made, with hidden settings and another seed, many times over."""

from concurrent.futures import ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from scipy.stats import binom

from ...core.adoption.ensemble import band
from ...core.arrays import Floats
from ...core.experiments.calibrate import ranges_to_fit
from ...core.experiments.fitting import fit_history
from ...core.experiments.history import History
from ...core.experiments.ranges import usual_range
from ...core.experiments.runner import PreparedScenario, trial_runner
from ...core.experiments.scenarios import ending_in, one_scenario, prepare
from ...core.inputs.observed import Observed
from ...core.settings.applying import applied
from ...core.stages.job import Job
from ...core.stages.simulate.town import read_town
from ...core.study.file import Study
from ...core.workers import Workers, local_threads
from ..measuring import record, table
from .experiments import PAGE, demo_study

KEYS = ("behaviour.threshold", "opinions.spread")
# Years that are fitted: a history that ends before adoption takes off, and one that ends after.
HISTORIES, HELD_BACK = (8, 16), 2
TRIALS, POINTS = 24, 120
CLAIMS = (0.5, 0.8, 0.95)


@cache
def prepared_in(path: Path, years: int) -> PreparedScenario:
    study, job = Study(path), Job()
    scenario = one_scenario(study, "one-to-one", job)
    prepared = prepare(study, read_town(study, job.feedback), scenario, job)
    return PreparedScenario(
        prepared.name, ending_in(prepared.settings, prepared.settings.time.start_year + years - 1), prepared.simulator
    )


def trial(path: Path, fitted: int, number: int) -> tuple[float, Floats, Floats]:
    """The threshold's error, [claim, setting] whether the interval holds the truth, and the same of later bands."""
    prepared, rng = prepared_in(path, fitted + HELD_BACK), np.random.default_rng(number)
    years = prepared.settings.time.start_year + np.arange(fitted + HELD_BACK)
    truth = {key: usual_range(key, prepared.settings, "").at(rng.random()) for key in KEYS}
    readout = History("adopters", tuple(years.tolist()), (), int(years[fitted - 1]))
    hidden = prepared.simulator.set_up(applied(prepared.settings, truth)).play(np.random.SeedSequence(10_000), number)
    observed = Observed("a hidden run", "adopters", years, readout(hidden.run)[:, None])
    with trial_runner([prepared], readout, Job(seed=number, workers=Workers(threads=1)), "") as runner:
        ranges = ranges_to_fit(KEYS, prepared.settings)
        fit = fit_history(runner, prepared.simulator.town, observed, fitted, ranges, POINTS, rng)
    values, (_, low, high) = np.array(list(truth.values())), band(fit.played)
    covered = [(ends[0] <= values) & (values <= ends[1]) for ends in map(fit.interval, CLAIMS)]
    inside = (low <= observed.totals) & (observed.totals <= high)
    return float(fit.best[0] - values[0]), np.array(covered), inside[fitted:]


def main() -> None:
    record(PAGE, "experiments-recovery", "\n\n".join(map(_trials, HISTORIES)))


def _trials(fitted: int) -> str:
    with ProcessPoolExecutor(local_threads(), get_context("spawn")) as pool:
        results = list(pool.map(trial, [demo_study()] * TRIALS, [fitted] * TRIALS, range(TRIALS)))
    errors, covered, inside = (np.array(part) for part in zip(*results, strict=True))
    rows = [
        (f"{claim:.0%}", "{:.0f} to {:.0f}".format(*binom.interval(0.95, TRIALS, claim)), *counts)
        for claim, counts in zip(CLAIMS, covered.sum(axis=0), strict=True)
    ]
    header = ("Interval", f"Expected, of {TRIALS}", *(f"Covered: `{key}`" for key in KEYS))
    summary = (
        f"From {fitted} years, the threshold was recovered within 0.005 in {(abs(errors) <= 0.005).sum()} of {TRIALS} "
        f"trials: the median error was {np.median(abs(errors)):.4f}, and the largest {abs(errors).max():.4f}. "
        f"Of the {inside.size} years held back, {inside.sum()} lay within the 95 % band."
    )
    return f"{summary}\n\n{table(header, rows)}"


if __name__ == "__main__":
    main()
