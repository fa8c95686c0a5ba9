"""The yearly rate at which an owner without a plant builds one. The forecast by area and the agent model share it.

    rate = level × payback_factor × neighbour_factor × income_factor × the factors of dwelling and tenure

Each factor is 1 for an owner-occupied house of typical income at the reference payback and share, so the level is
that house's rate. A rate is per year and may exceed 1: `chance` turns it into a probability.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from ....arrays import Floats
from .coefficients import Coefficients, Level

REFERENCE_PAYBACK_YEARS = 8.0
REFERENCE_SHARE = 0.05
_VOTES_SCATTER = 0.2
_INCOMES = (0.25, 4.0)
"""The incomes, as multiples of the typical one, beyond which no area of the data lies."""


def simple_payback_years(net_cost: ArrayLike, first_year_benefit: ArrayLike) -> Floats:
    """Cost after grants over the first year's net benefit: 0 if it is free, infinite if it earns nothing.

    >>> simple_payback_years([6000, -10, 6000], [750, 750, 0]).tolist()
    [8.0, 0.0, inf]
    """
    cost, benefit = np.maximum(net_cost, 0.0), np.asarray(first_year_benefit, float)
    return np.where(benefit > 0, cost / np.maximum(benefit, 1e-12), np.inf)


def payback_factor(payback_years: ArrayLike, c: Coefficients) -> Floats:
    """Falls as a power of the payback, but levels off both for a free plant and for one that never pays."""

    def appeal(years: ArrayLike) -> Floats:
        return c.never_pays + (1 - c.never_pays) / (1 + (np.asarray(years) / c.half_appeal_years) ** c.payback_exponent)

    return appeal(payback_years) / appeal(REFERENCE_PAYBACK_YEARS)


def felt_factor(before: ArrayLike, now: ArrayLike, years: float, c: Coefficients) -> Floats:
    """The payback factor that people act on, `years` after it was `before`: news and orders take time."""
    kept = c.memory**years
    return np.power(before, kept) * np.power(now, 1 - kept)


def neighbour_factor(share_nearby: ArrayLike, c: Coefficients) -> Floats:
    """Rises with the share of nearby dwellings that have a plant, and is above 0 where none has."""
    return ((np.clip(share_nearby, 0, 1) + c.seen_anyway) / (REFERENCE_SHARE + c.seen_anyway)) ** c.neighbour_exponent


def income_factor(relative_income: ArrayLike, exponent: float) -> Floats:
    """`relative_income` is an area's over its region's typical one, or a household's over its town's."""
    return np.clip(relative_income, *_INCOMES) ** exponent


def dwelling_factor(is_flat: ArrayLike, is_rented: ArrayLike, c: Coefficients) -> Floats:
    """For a plant of one dwelling. The data count flats whatever their tenure."""
    return np.where(is_flat, c.flat, np.where(is_rented, c.rented, 1.0))


def block_factor(flats: ArrayLike, quorum: float, c: Coefficients) -> Floats:
    """For a roof that a block's owners must agree to share. Assumed: that is harder among more of them, and the share
    in favour scatters from block to block around the share that would join."""
    carried = ndtr((c.joining - quorum) / _VOTES_SCATTER) / ndtr((c.joining - 0.5) / _VOTES_SCATTER)
    return c.block * carried * (np.maximum(flats, 2) / 8) ** -c.block_size_exponent


def payback_of_factor(factor: float, c: Coefficients) -> float:
    """The inverse of `payback_factor`, up to 200 years."""
    years = np.geomspace(200, 0.01, 4000)
    return float(np.interp(factor, payback_factor(years, c), years))


def reference_rate(level: Level, c: Coefficients) -> float:
    """The level under these coefficients, such that every set of them gives back the rate that was observed."""
    return float(level.rate / (payback_factor(level.payback_years, c) * neighbour_factor(level.share_nearby, c)))


def chance(yearly_rate: ArrayLike, years: float) -> Floats:
    """The probability of building within `years`."""
    return -np.expm1(-np.asarray(yearly_rate) * years)
