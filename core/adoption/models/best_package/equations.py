"""The equations of Ramshani et al. 2020. The attitude and its four factors run from 0 to 1."""

from collections.abc import Sequence

import numpy as np
from scipy.special import expit

from ....arrays import Floats, Ints

_MIDDLE_INCOME = 12.4
"""In the paper's units of 5,000 $."""
_TIPPING_NEIGHBOURS = 4


def green_roof_saving_kwh(daily_kwh: Floats, savings: tuple[float, float], days: tuple[Floats, Floats]) -> Floats:
    """Eq. 6, for a year. Both pairs are for cooling and then heating."""
    return daily_kwh * (savings[0] * days[0] + savings[1] * days[1])


def opinion_of(attitude: Floats) -> Floats:
    """Eq. 11."""
    return 2 * (attitude - 0.5)


def uncertainty_of(opinion: Floats) -> Floats:
    """Eq. 12."""
    return 2 * (1 - abs(opinion))


def gain_over_green_roof(temp_c: Floats, gain: float, gain_per_c: float) -> Floats:
    """Eq. 13: a day's output, as a multiple of that on a bare roof."""
    return 1 + gain + gain_per_c * temp_c


def conditioning_kwh(roof_m2: Floats, kwh_per_m2: float, base_kwh: Floats) -> Floats:
    """Eq. 14: a day's electricity for cooling or heating."""
    return kwh_per_m2 * roof_m2 + base_kwh


def attitude_of(weights: Sequence[float], factors: Sequence[Floats]) -> Floats:
    """The ρ of Table 8, from the factors of payback, income, advertising and neighbours."""
    return np.asarray(sum(weight * factor for weight, factor in zip(weights, factors, strict=True)))


def payback_factor(payback_years: Floats, longest_years: float) -> Floats:
    """Eq. 15."""
    return ((longest_years - payback_years) / (longest_years - 1)).clip(0, 1)


def income_factor(income: Floats, members: Ints, middle_income: float) -> Floats:
    """Eq. 16, read as a logistic curve."""
    return expit(_MIDDLE_INCOME * (income / middle_income - 1) / members)


def advertising_factor(advertisements: Floats) -> Floats:
    """Eq. 17."""
    return np.interp(advertisements, (0, 5, 10, 15, 20), (0, 0.1, 0.3, 0.6, 1))


def neighbourhood_factor(adopters: Floats) -> Floats:
    """Eq. 18, read as a logistic curve."""
    return expit(adopters - _TIPPING_NEIGHBOURS)
