"""The equations applied to every household in one step, skipping those who cannot reach the threshold."""

from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....compiled import inner_kernel, kernel
from ...network import Network
from ...run import Choice
from .equations import (
    attitude_of,
    behaviour,
    income_factor,
    influence_weight,
    intention,
    payback_factor,
    perceived_control,
    social_pressure,
    subjective_norm,
)

_UNSURE, _LEAST_SURE = 1.0, 2.0


class Traits(NamedTuple):
    """By household, from its social group, and with `innovativeness` from 0 to 1."""

    weight_attitude: Floats
    weight_norm: Floats
    weight_control: Floats
    weight_income: Floats
    innovativeness: Floats
    income_per_head: Floats


class Rules(NamedTuple):
    threshold: float
    intention_weight: float
    pressure_weight: float
    pressure_exponent: float
    income_scale: float
    strong_opinion: float
    strong_uncertainty: float
    lifetime_years: float


@inner_kernel
def behaviour_of(i: int, attitude: float, pressure: float, control: float, traits: Traits, rules: Rules) -> float:
    norm = subjective_norm(pressure, traits.innovativeness[i], rules.pressure_weight)
    weights = (traits.weight_attitude[i], traits.weight_norm[i], traits.weight_control[i])
    return behaviour(intention(attitude, norm, control, weights), control, rules.intention_weight)


@inner_kernel
def pressure_on(i: int, opinion: Floats, uncertainty: Floats, sway: Floats, network: Network, exponent: float) -> float:
    """With no strong contact, it is the household's own attitude.

    The weight of Eq. 3 is a product of the listener's part and the contact's. `sway` holds the contact's, and 0 for
    one without a strong opinion.
    """
    strong, gap = 0, 0.0
    for contact in network.contacts[network.first[i] : network.first[i + 1]]:
        j = np.uint32(contact)  # Unsigned, so that no index is checked for counting from the end.
        strong += sway[j] > 0
        gap += sway[j] * (opinion[i] - opinion[j])
    # Attitudes lie half as far apart as opinions.
    mean_gap = influence_weight(uncertainty[i], 1.0, exponent) * gap / 2 / max(strong, 1)
    return social_pressure(attitude_of(opinion[i]), mean_gap)


@kernel
def choose(
    opinion: Floats,
    uncertainty: Floats,
    settled: Bools,
    network: Network,
    traits: Traits,
    rules: Rules,
    payback_years: Floats,
    row: Ints,
    adopters_income_per_head: float,
    choice: Ints,
) -> None:
    sway, exponent = np.zeros(len(opinion)), rules.pressure_exponent
    last_uncertainty = last_sway = greatest = 0.0
    for j in range(len(opinion)):
        if uncertainty[j] < rules.strong_uncertainty and abs(opinion[j]) > rules.strong_opinion:
            if uncertainty[j] != last_uncertainty:  # Adopters are all equally sure.
                last_uncertainty, last_sway = uncertainty[j], influence_weight(1.0, uncertainty[j], exponent)
            sway[j], greatest = last_sway, max(greatest, last_sway)
    # The greatest weight that any contact has for a household that is not sure of itself.
    heaviest = greatest * max(influence_weight(_UNSURE, 1.0, exponent), influence_weight(_LEAST_SURE, 1.0, exponent))
    for i in range(len(opinion)):
        if row[i] < 0 or settled[i]:
            continue
        attitude, of_payback = attitude_of(opinion[i]), payback_factor(payback_years[row[i]], rules.lifetime_years)
        # Most households fall short even at their best, which spares the dearer terms.
        most = social_pressure(attitude, heaviest * (attitude - 1)) if uncertainty[i] >= _UNSURE else 1.0
        # The logistic curve of Eq. 13 stays under its tangent at the middle.
        surplus = (traits.income_per_head[i] - adopters_income_per_head) / rules.income_scale
        at_best = perceived_control(of_payback, 0.5 + min(max(surplus / 4, 0.0), 0.5), traits.weight_income[i])
        if behaviour_of(i, attitude, most, at_best, traits, rules) <= rules.threshold:
            continue
        of_income = income_factor(traits.income_per_head[i], adopters_income_per_head, rules.income_scale)
        control = perceived_control(of_payback, of_income, traits.weight_income[i])
        if behaviour_of(i, attitude, most, control, traits, rules) <= rules.threshold:
            continue
        pressure = pressure_on(i, opinion, uncertainty, sway, network, exponent)
        if behaviour_of(i, attitude, pressure, control, traits, rules) > rules.threshold:
            choice[i] = Choice.BUY
