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

    block: float = _belief(0.06, 1.0, Scale.LOGIT, assumed=True)
    """A block of eight flats that votes on a shared roof, against a house with the same payback."""
    block_size_exponent: float = _belief(0.25, 0.5, assumed=True)
    joining: float = _belief(0.55, 0.6, Scale.LOGIT, assumed=True)
    """The share of a block's households that join its shared plant."""
    landlord: float = _belief(0.2, 0.8, Scale.LOGIT, assumed=True)
    """The one owner of a whole rented block."""
    housing_association: float = _belief(0.8, 0.7, assumed=True)
    firm: float = _belief(0.6, 0.6, assumed=True)
    own_income_exponent: float = _belief(0.3, 0.6, assumed=True)
    """Among the households of one town, which areas' incomes cannot show."""
    campaign: float = _belief(0.15, 0.8, assumed=True)
    """What a campaign's contact adds to a household's rate, for a year."""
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
    and `trend` its yearly growth of late. `with_plant` is the share of those houses that had a plant at the year's end,
    and `past` their rates in the years before, the latest last. `usual_kwp` is the size of a house's new plant.
    """

    rate: float
    year: int
    payback_years: float
    share_nearby: float
    doubt: float
    boom: float = 0.0
    trend: float = 0.0
    with_plant: float = 0.0
    past: tuple[float, ...] = ()
    usual_kwp: float = 5.0


def expected_path(level: Level, years: int, c: Coefficients) -> Floats:
    """The market's level in each of the `years` after `level.year`, over that year's. Boom and trend fade."""
    ahead = np.arange(1, years + 1)
    return np.exp(level.boom * (c.boom_kept**ahead - 1) + level.trend * np.cumsum(c.trend_kept**ahead))


def market_covariance(years: int, c: Coefficients) -> Floats:
    """Of the logarithm of the market's level in the coming years, given today's."""
    ahead = np.arange(years + 1)

    def fading(spread: float, kept: float) -> Floats:
        apart, together = np.abs(np.subtract.outer(ahead, ahead)), np.add.outer(ahead, ahead)
        return spread**2 * (kept**apart - (1 - _HIDDEN**2) * kept**together)

    boom, trend = fading(c.boom_spread, c.boom_kept), fading(c.trend_spread, c.trend_kept)[1:, 1:]
    passing = boom[1:, 1:] - boom[1:, :1] - boom[:1, 1:] + boom[0, 0]
    covariance = c.market_walk**2 * np.minimum.outer(ahead[1:], ahead[1:]) + trend.cumsum(0).cumsum(1) + passing
    # However long it wanders, a market gets no further from its own past than two markets are from each other.
    limit = np.minimum(1, c.market_spread * np.sqrt(2 / np.diag(covariance)))
    return covariance * np.outer(limit, limit)


def market_path(level: Level, years: int, c: Coefficients, rng: np.random.Generator) -> Floats:
    """One plausible path around `expected_path`, which is the median. A longer path begins with the shorter."""
    surprises = np.linalg.cholesky(market_covariance(years, c) + level.doubt**2) @ rng.standard_normal(years)
    return expected_path(level, years, c) * np.exp(surprises)
