"""What is known of a town's level of building, from its country's record and its own, and the futures that fit it."""

from dataclasses import dataclass, field, replace

import numpy as np
from scipy.optimize import minimize
from scipy.special import ndtri

from ....arrays import Floats, Ints
from ....settings.scenario import MAX_YEARS
from . import equations
from .coefficients import FITTED, Coefficients, Estimate, Level, expected_path, market_covariance

_LASTING_LEAD = 0.25
"""Assumed spread of what the study gets wrong about a town for good, such as the number of its houses."""
_UNRECORDED_WALK = 0.3
"""A market's yearly step, trends and booms together, in years that its record lacks."""
_TELLING_YEARS = 15
LEVELISED = 1.5
"""A study's payback counts discounting, ageing and a new inverter. It is about this many times the records' own."""


@dataclass(frozen=True)
class TrackRecord:
    """How wrong forecasts of `years` were, as shares of the plants really added: by area, and in total."""

    cases: int
    years: int
    area_error: float
    total_error: float
    worst_total_factor: float


@dataclass(frozen=True)
class History:
    """A town's totals at the end of some years: plants, or kWp. `source` is empty for the study's own register."""

    years: Ints
    totals: Floats
    in_kwp: bool = False
    source: str = ""


@dataclass(frozen=True)
class Exposure:
    """Who could still build at the end of a history, and on what terms. `houses` counts all as owner-occupied houses,
    of which each new plant uses up `houses_per_plant`."""

    houses: float
    houses_per_plant: float
    kwp_per_plant: float
    payback_years: float
    share_nearby: float


@dataclass(frozen=True)
class Futures:
    """The town's level in each year from the start, as a multiple of `level`: normal in its logarithm."""

    level: Level
    mean: Floats
    factor: Floats
    """The covariance's lower Cholesky factor."""

    @property
    def central(self) -> Floats:
        return np.exp(self.mean)

    def draw(self, number: int, rng: np.random.Generator) -> Floats:
        """Results are means over runs, so it is the futures' mean that follows `central`.

        The runs share out the range from slow to fast futures evenly (van der Corput's sequence, in mirrored pairs
        after the middle), which steadies the mean and the band of even a few.
        """
        normals, direction = rng.standard_normal(len(self.mean)), self.factor[:_TELLING_YEARS].sum(axis=0)
        direction /= np.linalg.norm(direction)
        digits = f"{max(number + number % 2, 1):b}"
        pace = (-1) ** number * ndtri(int(digits[::-1], 2) / 2 ** len(digits))
        normals += (pace - direction @ normals) * direction
        return np.exp(self.mean + self.factor @ normals - (self.factor**2).sum(axis=1) / 2)


def levelised(estimate: Estimate) -> Estimate:
    """For paybacks as a study reckons them."""
    return replace(estimate, best=replace(estimate.best, half_appeal_years=LEVELISED * estimate.best.half_appeal_years))


def pooled_level(year: int, c: Coefficients) -> Level:
    """Of a market of which nothing is known."""
    payback, share = LEVELISED * equations.REFERENCE_PAYBACK_YEARS, equations.REFERENCE_SHARE
    return Level(c.pooled_rate, year, payback, share, c.market_spread, with_plant=2 * share)


@dataclass(frozen=True)
class Evidence:
    """All that the model is given from files. The defaults stand for knowing nothing."""

    estimate: Estimate = field(default_factory=lambda: Estimate(Coefficients(), 0.1 * np.eye(len(FITTED))))
    level: Level | None = None
    """The country's; None if it has no record."""
    record: TrackRecord | None = None
    history: History | None = None
    exposure: Exposure | None = None

    def futures(self, start_year: int) -> Futures:
        c, history, exposure = self.estimate.best, self.history, self.exposure
        level = self.level or pooled_level(start_year - 1 if history is None else int(history.years[-1]), c)
        if history is None:
            # A scenario of the past has its own prices, and starts from the latest level.
            level = replace(level, year=min(level.year, start_year - 1))
        known = level.year if history is None else max(level.year, int(history.years[-1]))
        first = min(level.year, known if history is None else int(history.years[0]))
        years = np.arange(first + 1, start_year + MAX_YEARS)
        mean, covariance = _prior(level, years, known, c)
        if history is not None and exposure is not None:
            nearby = equations.neighbour_factor([exposure.share_nearby, level.share_nearby], c)
            rate = float(level.rate * nearby[0] / nearby[1])
            expected = rate * np.exp(mean) * _houses_by_year(history, exposure, level, years, c)
            # A town far from all that its country's places have shown is not just passing through a phase.
            seen = _updated(covariance, expected, history, years, exposure)[0][years == history.years[-1]]
            covariance = covariance + max(seen.item() ** 2 - c.place_spread**2 - _LASTING_LEAD**2, 0)
            lead, covariance = _updated(covariance, expected, history, years, exposure)
            mean = mean + lead
            level = replace(level, rate=rate, payback_years=exposure.payback_years, share_nearby=exposure.share_nearby)
        ahead = years >= start_year
        return Futures(level, mean[ahead], np.linalg.cholesky(covariance[np.ix_(ahead, ahead)]))


def _prior(level: Level, years: Ints, known: int, c: Coefficients) -> tuple[Floats, Floats]:
    """Of the logarithm of the town's level over the country's last, before its own history is seen."""
    recorded = np.arange(level.year - len(level.past), level.year + 1)
    path = [*np.array(level.past) / level.rate, 1, *expected_path(level, years[-1] - level.year, c)]
    mean = np.interp(years, np.arange(recorded[0], years[-1] + 1), np.log(path))
    apart = np.abs(np.subtract.outer(years, years))
    covariance = c.place_spread**2 * c.place_kept**apart + c.place_noise**2 * (apart == 0)
    covariance += level.doubt**2 + _LASTING_LEAD**2
    for unrecorded in ((recorded[0] - years).clip(0), years.clip(level.year, known) - level.year):
        covariance += _UNRECORDED_WALK**2 * np.minimum.outer(unrecorded, unrecorded)
    covariance[np.ix_(years > known, years > known)] += market_covariance(years[-1] - known, c)
    return mean, covariance


def _plants(history: History, exposure: Exposure) -> Floats:
    return history.totals / (exposure.kwp_per_plant if history.in_kwp else 1)


def _houses_by_year(history: History, exposure: Exposure, level: Level, years: Ints, c: Coefficients) -> Floats:
    """Those left in each year. Before the country's record, they also count less for having fewer neighbours."""
    plants = _plants(history, exposure)
    standing = np.interp(years - 0.5, history.years, plants)
    nearby = equations.neighbour_factor(exposure.share_nearby * (standing + 0.5) / (plants[-1] + 0.5), c)
    unrecorded = np.minimum(nearby / np.interp(level.year - len(level.past), years, nearby), 1)
    return (exposure.houses + exposure.houses_per_plant * (plants[-1] - standing)) * unrecorded


def _updated(
    covariance: Floats, expected: Floats, history: History, years: Ints, exposure: Exposure
) -> tuple[Floats, Floats]:
    """The most probable leads and their covariance, given Poisson counts between the history's dates (Laplace)."""
    past = years <= history.years[-1]
    counts, factor = np.diff(_plants(history, exposure)), np.linalg.cholesky(covariance[np.ix_(past, past)])
    within = (years[past] > history.years[:-1, None]) & (years[past] <= history.years[1:, None])

    def cost(normals: Floats) -> tuple[float, Floats]:
        parts = within * expected[past] * np.exp((factor @ normals).clip(-30, 30))
        means = parts.sum(axis=1)
        slope = factor.T @ (parts.T @ (1 - counts / means)) + normals
        return float((means - counts * np.log(means)).sum() + normals @ normals / 2), slope

    lead = factor @ minimize(cost, np.zeros(past.sum()), jac=True, method="BFGS").x
    parts = within * expected[past] * np.exp(lead)
    seen = np.zeros((len(counts), len(years)))
    seen[:, past] = parts / parts.sum(axis=1, keepdims=True)
    gain = np.linalg.solve(seen @ covariance @ seen.T + np.diag(1 / parts.sum(axis=1)), seen @ covariance)
    everywhere = covariance[:, past] @ np.linalg.solve(covariance[np.ix_(past, past)], lead)
    return everywhere, covariance - covariance @ seen.T @ gain
