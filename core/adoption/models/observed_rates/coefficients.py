"""The coefficients of the rate of building, the doubt about them, and the paths that a market's level may take."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from typing import Any

import numpy as np
from scipy.special import expit, logit

from ....arrays import Floats

_HIDDEN = 0.85
"""Even a long history hardly tells a boom or a trend from a lasting change: this much of their spread remains."""


class Scale(Enum):
    """The scale on which the doubt about a coefficient is normal."""

    LOG = "log"
    LOGIT = "logit"
    PLAIN = "plain"

    def of(self, value: float) -> float:
        return float({Scale.LOG: np.log, Scale.LOGIT: logit, Scale.PLAIN: float}[self](value))

    def back(self, value: float) -> float:
        return float({Scale.LOG: np.exp, Scale.LOGIT: expit, Scale.PLAIN: float}[self](value))


def _belief(centre: float, doubt: float, scale: Scale = Scale.LOG, *, assumed: bool = False) -> Any:
    """What is believed before any data: `doubt` is a standard deviation on `scale`."""
    return field(default=centre, metadata={"doubt": doubt, "scale": scale, "assumed": assumed})


@dataclass(frozen=True)
class Coefficients:
    """One set. The defaults are the beliefs from which the fit starts; those marked as assumed stay as they are."""

    payback_exponent: float = _belief(1.0, 0.5)
    half_appeal_years: float = _belief(2.0, 0.7)
    """The payback at which a plant is half as tempting as a free one."""
    never_pays: float = _belief(0.005, 1.0, Scale.LOGIT)
    """How tempting a plant is that never pays, against a free one."""
    memory: float = _belief(0.3, 0.8, Scale.LOGIT)
    """The part of a change in payback that is not yet felt after a year."""
    neighbour_exponent: float = _belief(0.3, 0.5)
    seen_anyway: float = _belief(0.001, 1.0)
    """The share of dwellings with a plant that is as good as nearby everywhere."""
    income_exponent: float = _belief(0.2, 0.4, Scale.PLAIN)
    flat: float = _belief(0.05, 0.9, Scale.LOGIT)
    rented: float = _belief(0.3, 0.8, Scale.LOGIT)
    """A rented house, whose landlord decides. Only areas' shares of owners speak to it."""

    pooled_rate: float = _belief(0.015, 1.0)
    """The level of a market of which nothing is known."""
    market_spread: float = _belief(1.0, 0.3)
    """Standard deviation of the logarithm of markets' levels. The next spreads are of logarithms too."""
    market_walk: float = _belief(0.15, 0.5)
    """A year's lasting change in a market's level."""
    response_spread: float = _belief(0.4, 0.3)
    """How much markets differ in their response to payback, as a share of it."""
    trend_spread: float = _belief(0.1, 0.5)
    """A market's yearly growth beyond what payback and neighbours explain."""
    trend_kept: float = _belief(0.8, 0.6, Scale.LOGIT)
    """The part of that growth that is left after a year."""
    boom_spread: float = _belief(0.2, 0.5)
    """Booms and slumps that pass."""
    boom_kept: float = _belief(0.5, 0.8, Scale.LOGIT)
    """The part of a boom that is left after a year."""
    place_spread: float = _belief(0.4, 0.5)
    """Places' levels around their market's."""
    place_kept: float = _belief(0.9, 0.8, Scale.LOGIT)
    """The part of a place's lead or lag that is left after a year."""
    place_noise: float = _belief(0.15, 0.5)
    """A place's good and bad years, beyond the chance of small counts."""

    block: float = _belief(0.15, 0.9, Scale.LOGIT, assumed=True)
    """A block of eight flats that votes on a shared roof, against a house with the same payback."""
    block_size_exponent: float = _belief(0.25, 0.5, assumed=True)
    joining: float = _belief(0.55, 0.6, Scale.LOGIT, assumed=True)
    """The share of a block's households that join its shared plant."""
    landlord: float = _belief(0.2, 0.8, Scale.LOGIT, assumed=True)
    """The one owner of a whole rented block."""
    housing_association: float = _belief(0.8, 0.7, assumed=True)
    firm: float = _belief(0.6, 0.6, assumed=True)
    public_body: float = _belief(0.8, 0.7, assumed=True)
    rush: float = _belief(0.3, 0.6, Scale.LOGIT, assumed=True)
    """Of the next year's builders who would lose by waiting for a rule's end, the share that builds before it."""

    def scaled(self, names: Iterable[str]) -> Floats:
        return np.array([SCALES[name].of(getattr(self, name)) for name in names])

    def with_scaled(self, names: Iterable[str], values: Floats) -> "Coefficients":
        return replace(self, **{name: SCALES[name].back(value) for name, value in zip(names, values, strict=True)})


SCALES: Mapping[str, Scale] = {each.name: each.metadata["scale"] for each in fields(Coefficients)}
PRIOR_DOUBT: Mapping[str, float] = {each.name: each.metadata["doubt"] for each in fields(Coefficients)}
ASSUMED = tuple(each.name for each in fields(Coefficients) if each.metadata["assumed"])
FITTED = tuple(name for name in SCALES if name not in ASSUMED)


@dataclass(frozen=True)
class Estimate:
    """The best coefficients, and the covariance of those in `FITTED`, each on its scale."""

    best: Coefficients
    covariance: Floats

    def draw(self, rng: np.random.Generator) -> Coefficients:
        """One plausible set: the fitted ones vary together, the assumed ones each alone.

        It is one market's, whose response to payback differs from the pooled one.
        """
        fitted = np.linalg.cholesky(self.covariance) @ rng.standard_normal(len(FITTED))
        assumed = rng.normal(0, [PRIOR_DOUBT[name] for name in ASSUMED])
        names = FITTED + ASSUMED
        c = self.best.with_scaled(names, self.best.scaled(names) + np.concatenate([fitted, assumed]))
        return replace(c, payback_exponent=c.payback_exponent * rng.lognormal(0, self.best.response_spread))


@dataclass(frozen=True)
class Level:
    """How fast owner-occupied houses without a plant built in `year`, and under what conditions.

    `doubt` is the standard deviation of the rate's logarithm, `boom` the part of that logarithm that will pass,
    and `trend` its yearly growth of late.
    """

    rate: float
    year: int
    payback_years: float
    share_nearby: float
    doubt: float
    boom: float = 0.0
    trend: float = 0.0


def expected_path(level: Level, years: int, c: Coefficients) -> Floats:
    """The market's level in each of the `years` after `level.year`, over that year's. Boom and trend fade."""
    ahead = np.arange(1, years + 1)
    return np.exp(level.boom * (c.boom_kept**ahead - 1) + level.trend * np.cumsum(c.trend_kept**ahead))


def market_path(level: Level, years: int, c: Coefficients, rng: np.random.Generator) -> Floats:
    """One plausible path around `expected_path`, which is the median. A longer path begins with the shorter."""
    start, boom, trend = rng.standard_normal(3) * (level.doubt, _HIDDEN * c.boom_spread, _HIDDEN * c.trend_spread)
    steps, booms, trends = rng.standard_normal((years, 3)).T
    lasting = np.cumsum(c.market_walk * steps + _fading(trend, trends, c.trend_spread, c.trend_kept))
    passing = _fading(boom, booms, c.boom_spread, c.boom_kept) - boom
    return expected_path(level, years, c) * np.exp(start + lasting + passing)


def place_path(lead: float, doubt: float, years: int, c: Coefficients, rng: np.random.Generator) -> Floats:
    """One plausible path of a place's level over its market's, from a logarithm of `lead` ± `doubt`.

    A place without a history has a lead of 0 and a doubt of `c.place_spread`.
    """
    start = lead + doubt * rng.standard_normal()
    return np.exp(_fading(start, rng.standard_normal(years), c.place_spread, c.place_kept))


def _fading(start: float, shocks: Floats, spread: float, kept: float) -> Floats:
    """An autoregression whose lasting standard deviation is `spread`."""
    path, value = np.empty(len(shocks)), start
    for year, shock in enumerate(shocks):
        path[year] = value = kept * value + spread * np.sqrt(1 - kept**2) * shock
    return path
