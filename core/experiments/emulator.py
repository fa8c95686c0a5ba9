"""A quick stand-in for the simulation: the mean and scatter of its summaries, anywhere between the points tried.

Not scikit-learn's Gaussian process: that gives no leave-one-out errors, and would add 50 MB to every planner's engine.
"""

import numpy as np
from scipy.linalg import cho_factor, cho_solve
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from ..arrays import Floats

_TUNING_POINTS = 120
_RUNS_PER_SUMMARY = 12
_LEAST_VARIANCE = 0.02
"""A summary that never varied in the runs nearby may still do so."""


class Emulator:
    """A Gaussian process gives the mean. The scatter is that of runs with a like mean, about their prediction.

    Each point's prediction is made without that point, so the scatter includes the emulator's own error.
    `points` is [point, setting], and `summaries` [point, run, summary].
    """

    def __init__(self, points: Floats, summaries: Floats) -> None:
        self._centre, self._spread = points.mean(axis=0), points.std(axis=0).clip(1e-12)
        self._points, means = (points - self._centre) / self._spread, summaries.mean(axis=1)
        self._level = means.mean(axis=0)
        some = np.linspace(0, len(points) - 1, min(len(points), _TUNING_POINTS)).astype(int)
        self._lengths, noise = _tuned(self._points[some], means[some] - self._level)
        inverse = np.linalg.inv(self._kernel(self._points) + noise * np.eye(len(points)))
        self._weights = inverse @ (means - self._level)
        self._unseen = means - self._weights / np.diag(inverse)[:, None]
        errors = summaries - self._unseen[:, None]
        self._products = (errors.transpose(0, 2, 1) @ errors).reshape(len(points), -1) / summaries.shape[1]
        self._runs, self._size = summaries.shape[1:]
        wanted = _RUNS_PER_SUMMARY * (self._size + 4) // self._runs
        self._neighbours = max(2, min(wanted, len(points) // 2))

    def __call__(self, points: Floats) -> tuple[Floats, Floats, float]:
        """The means, the covariances, and about how many runs each of those rests on."""
        mean = self._level + self._kernel((points - self._centre) / self._spread) @ self._weights
        apart = cdist(mean, self._unseen, "sqeuclidean")
        farthest = np.partition(apart, self._neighbours, axis=1)[:, self._neighbours, None] + 1e-9
        near = 1 - (apart / farthest).clip(max=1) ** 2 + 1e-12
        covariance = (near / near.sum(axis=1, keepdims=True) @ self._products).reshape(-1, self._size, self._size)
        return mean, covariance + _LEAST_VARIANCE * np.eye(self._size), 0.7 * self._neighbours * self._runs

    def _kernel(self, scaled: Floats) -> Floats:
        return _matern(scaled / self._lengths, self._points / self._lengths)


def _matern(one: Floats, other: Floats) -> Floats:
    apart = np.sqrt(3) * cdist(one, other)
    return (1 + apart) * np.exp(-apart)


def _tuned(points: Floats, values: Floats) -> tuple[Floats, float]:
    """The length scales and share of noise that are likeliest. Each summary has a variance of its own."""
    count, settings = points.shape
    values = values[:, values.std(axis=0) > 1e-9]

    def cost(logs: Floats) -> float:
        scaled = points / np.exp(logs[:-1])
        factor = cho_factor(_matern(scaled, scaled) + np.exp(logs[-1]) * np.eye(count), check_finite=False)
        variances = (values * cho_solve(factor, values, check_finite=False)).sum(axis=0)
        return float(np.log(variances).sum() / 2 + values.shape[1] * np.log(np.diag(factor[0])).sum() / count)

    bounds = [(-2.5, 4.0)] * settings + [(-9.0, 3.0)]
    best = minimize(cost, [0.5] * settings + [-3.0], method="L-BFGS-B", bounds=bounds, options={"maxiter": 15}).x
    return np.exp(best[:-1]), float(np.exp(best[-1]))
