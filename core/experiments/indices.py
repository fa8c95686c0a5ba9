"""How strong each setting's effect is, by a sweep or through SALib, and which stand out by more than the doubt."""

import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import t

from ..arrays import Floats

Function = Callable[[Floats], Floats]
"""From [point, setting] to [point]."""


class Estimate(NamedTuple):
    """By setting, with half the width of the 95 % interval."""

    value: Floats
    margin: Floats


def swings(results: Floats) -> Estimate:
    """From [setting, level, run]: how far each setting moves the mean. One run leaves the margins unknown."""
    means, settings, runs = results.mean(axis=2), np.arange(len(results)), results.shape[2]
    # Runs of the same number use the same random numbers, so they are compared in pairs.
    by_run = results[settings, means.argmax(axis=1)] - results[settings, means.argmin(axis=1)]
    if runs == 1:
        return Estimate(np.ptp(means, axis=1), np.full(len(results), np.nan))
    return Estimate(np.ptp(means, axis=1), t.ppf(0.975, runs - 1) * by_run.std(axis=1, ddof=1) / np.sqrt(runs))


def contenders(effect: Estimate) -> list[int]:
    """The strongest setting, then those whose interval reaches its own. One that has no effect is not among them."""
    order = np.argsort(-effect.value, kind="stable")
    is_behind = effect.value + effect.margin < (effect.value - effect.margin)[order[0]]
    return [int(place) for place in order if effect.value[place] > 0 and not is_behind[place]]


def morris_points(settings: int, paths: int) -> int:
    return paths * (settings + 1)


def morris(function: Function, settings: int, paths: int, seed: int) -> tuple[Estimate, Floats]:
    """μ*, the mean size of a setting's effect over its whole range, and σ, how much that effect varies."""
    from SALib.analyze.morris import analyze
    from SALib.sample.morris import sample

    problem = _problem(settings)
    points = sample(problem, paths, seed=seed)
    found = analyze(problem, points, function(points), seed=seed)
    return _estimate(found, "mu_star"), np.asarray(found["sigma"], float)


def sobol_points(settings: int, samples: int) -> int:
    return _power_of_two(samples) * (settings + 2)


def sobol(function: Function, settings: int, samples: int, seed: int) -> tuple[Estimate, Estimate]:
    """The share of the variance that each setting causes alone, and together with the others."""
    from SALib.analyze.sobol import analyze
    from SALib.sample.sobol import sample

    problem = _problem(settings)
    values = function(sample(problem, _power_of_two(samples), calc_second_order=False, seed=seed))
    if not np.ptp(values):
        nothing = Estimate(np.zeros(settings), np.zeros(settings))
        return nothing, nothing
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # A resample may be constant.
        found = analyze(problem, values, calc_second_order=False, seed=seed)
    return _estimate(found, "S1"), _estimate(found, "ST")


def _power_of_two(samples: int) -> int:
    return 1 << (samples - 1).bit_length()


def _problem(settings: int) -> dict[str, Any]:
    return {"num_vars": settings, "names": [f"x{i}" for i in range(settings)], "bounds": [[0.0, 1.0]] * settings}


def _estimate(found: Any, name: str) -> Estimate:
    return Estimate(np.asarray(found[name], float), np.asarray(found[f"{name}_conf"], float))
