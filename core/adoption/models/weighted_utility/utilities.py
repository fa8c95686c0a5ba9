"""The partial utilities, each from 0 to 1 (Palmer 2015, section 4.1)."""

import numpy as np
from scipy.special import expit

from ....arrays import Floats, Ints

NAMES = ("Payback", "Environment", "Income", "Communication")


def payback_utility(payback_years: Floats, lifetime_years: int) -> Floats:
    """Eq. 2. The payback is the year in which the NPV turns positive, and the year after the last if it never does."""
    return (lifetime_years + 1 - np.ceil(payback_years).clip(1, lifetime_years + 1)) / lifetime_years


def against_the_mean(values: Floats, mean: float, scale: float) -> Floats:
    """Eq. 12 for a plant's lifetime output, and Eq. 13 for income."""
    return expit((values - mean) / scale)


def communication_utility(adopting_links: Ints, links: Ints, scale: float) -> Floats:
    """Eq. 14."""
    return expit((adopting_links - np.float32(0.5) * links) / scale)
