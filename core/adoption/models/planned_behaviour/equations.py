"""The equations of Schiera et al. 2019, sections II-A and IV-B. Every result runs from 0 to 1, except a weight."""

from scipy.special import expit

from ....arrays import Floats
from ....compiled import inner_kernel


@inner_kernel
def attitude_of(opinion: float) -> float:
    """Section IV-B7: an opinion from −1 to 1, rescaled."""
    return (opinion + 1) / 2


def influence_weight(own_over_contacts_uncertainty: Floats, exponent: float) -> Floats:
    """Eq. 3, with its −0.2 read as an exponent: as printed, it divides by zero."""
    return own_over_contacts_uncertainty**exponent


@inner_kernel
def social_pressure(attitude: float, mean_weighted_gap: float) -> float:
    """Eqs. 4 and 5. The gap is weight · (own attitude − a contact's), as a mean over the strong contacts."""
    return min(max(attitude * (1 - mean_weighted_gap), 0.0), 1.0)


@inner_kernel
def subjective_norm(pressure: float, innovativeness: float, pressure_weight: float) -> float:
    """Eq. 11."""
    return pressure * pressure_weight + innovativeness * (1 - pressure_weight)


@inner_kernel
def payback_factor(payback_years: float, lifetime_years: float) -> float:
    """Section IV-B7: 0 for a plant that never pays."""
    return max(0.0, 1 - payback_years / lifetime_years)


def income_factor(income_per_head: Floats, adopters_income_per_head: float, scale: float) -> Floats:
    """Eq. 13."""
    return expit((income_per_head - adopters_income_per_head) / scale)


@inner_kernel
def perceived_control(of_payback: float, of_income: float, weight_income: float) -> float:
    """Eq. 12, from the two factors."""
    return of_payback * (1 - weight_income) + of_income * weight_income


@inner_kernel
def intention(attitude: float, norm: float, control: float, weights: tuple[float, float, float]) -> float:
    """Eq. 1, with the social group's three weights in that order."""
    return attitude * weights[0] + norm * weights[1] + control * weights[2]


@inner_kernel
def behaviour(intended: float, control: float, intention_weight: float) -> float:
    """Eq. 2. A household wants a plant when this is above the threshold."""
    return intended * intention_weight + control * (1 - intention_weight)
