"""The equations of Palmer et al. 2015, section 4.1. Each utility runs from 0 to 1."""

from collections.abc import Sequence

import numpy as np
from scipy.special import expit

from ....arrays import Floats, Ints

NAMES = ("Payback", "Environment", "Income", "Communication")


def weighted_utilities(weights: Floats, utilities: Sequence[Floats]) -> list[Floats]:
    """The terms of Eq. 1, in the order of `NAMES`. A household adopts when their sum is above the threshold."""
    return [weight * utility for weight, utility in zip(weights, utilities, strict=True)]


def payback_utility(payback_years: Floats, lifetime_years: int) -> Floats:
    """Eq. 2. The payback is the year in which the NPV turns positive, and the year after the last if it never does."""
    return (lifetime_years + 1 - np.ceil(payback_years).clip(1, lifetime_years + 1)) / lifetime_years


def peak_power_kwp(module_m2: Floats, efficiency: float) -> Floats:
    """Eq. 5, under 1 kW/m². The system's losses are in the roof's yield."""
    return module_m2 * efficiency


def environmental_utility(lifetime_kwh: Floats, mean_kwh: float, scale_kwh: float) -> Floats:
    """Eq. 12."""
    return expit((lifetime_kwh - mean_kwh) / scale_kwh)


def income_utility(income: Floats, mean_income: float, scale: float) -> Floats:
    """Eq. 13."""
    return expit((income - mean_income) / scale)


def communication_utility(adopting_links: Ints, links: Ints, scale: float) -> Floats:
    """Eq. 14."""
    return expit((adopting_links - np.float32(0.5) * links) / scale)
