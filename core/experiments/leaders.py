"""Which settings stand out from the others by more than the doubt about their effects."""

import numpy as np
from scipy.stats import t

from ..arrays import Floats
from .indices import Estimate


def swings(results: Floats) -> Estimate:
    """From [setting, level, run]: how far each setting moves the mean. One run leaves the margins unknown."""
    means, settings, runs = results.mean(axis=2), np.arange(len(results)), results.shape[2]
    # Runs of the same number meet the same luck, so they are compared in pairs.
    by_run = results[settings, means.argmax(axis=1)] - results[settings, means.argmin(axis=1)]
    if runs == 1:
        return Estimate(np.ptp(means, axis=1), np.full(len(results), np.nan))
    return Estimate(np.ptp(means, axis=1), t.ppf(0.975, runs - 1) * by_run.std(axis=1, ddof=1) / np.sqrt(runs))


def contenders(effect: Estimate) -> list[int]:
    """The strongest setting, then those whose interval reaches its own. One that has no effect is not among them."""
    order = np.argsort(-effect.value, kind="stable")
    is_behind = effect.value + effect.margin < (effect.value - effect.margin)[order[0]]
    return [int(place) for place in order if effect.value[place] > 0 and not is_behind[place]]
