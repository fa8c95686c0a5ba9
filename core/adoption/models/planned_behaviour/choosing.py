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
def pressure_on(i: int, opinion: Floats, own_weight: float, voices: Floats, network: Network) -> float:
    """With no strong contact, it is the household's own attitude.

    The weight of Eq. 3 is a product of the listener's part and the contact's. `voices` holds the contact's part, and
    that times its opinion; both are 0 without a strong opinion.
    """
    strong, sway, swayed_to = 0, 0.0, 0.0
    for link in range(network.first[i], network.first[i + 1]):
        j = network.contacts[link]
        strong, sway, swayed_to = strong + (voices[j, 0] > 0), sway + voices[j, 0], swayed_to + voices[j, 1]
    # Attitudes lie half as far apart as opinions.
    return social_pressure(attitude_of(opinion[i]), own_weight * (sway * opinion[i] - swayed_to) / 2 / max(strong, 1))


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
    count, exponent = len(opinion), rules.pressure_exponent
    voices, greatest = np.zeros((count, 2)), 0.0
    for j in range(count):
        if uncertainty[j] < rules.strong_uncertainty and abs(opinion[j]) > rules.strong_opinion:
            sway = influence_weight(1.0, uncertainty[j], exponent)
            voices[j, 0], voices[j, 1], greatest = sway, sway * opinion[j], max(greatest, sway)
    # The greatest weight that any contact has for a household that is not sure of itself.
    heaviest = greatest * max(influence_weight(_UNSURE, 1.0, exponent), influence_weight(_LEAST_SURE, 1.0, exponent))

    # Most households fall short even at their best, which spares the dearer terms. With the look-ups apart, that test
    # runs on vector instructions.
    of_payback, hopeful = np.empty(count), np.empty(count, np.bool_)
    for i in range(count):
        of_payback[i] = payback_years[row[i]]
    for i in range(count):
        attitude, of_payback[i] = attitude_of(opinion[i]), payback_factor(of_payback[i], rules.lifetime_years)
        most = social_pressure(attitude, heaviest * (attitude - 1)) if uncertainty[i] >= _UNSURE else 1.0
        # The logistic curve of Eq. 13 stays under its tangent at the middle, and below it falls at least half as fast.
        surplus = (traits.income_per_head[i] - adopters_income_per_head) / rules.income_scale
        richest = min(0.5 + surplus / 4, 1.0) if surplus > 0 else 1 / (2 - surplus)
        at_best = perceived_control(of_payback[i], richest, traits.weight_income[i])
        could_want = behaviour_of(i, attitude, most, at_best, traits, rules) > rules.threshold
        hopeful[i] = could_want & (row[i] >= 0) & ~settled[i]

    for i in range(count):
        if hopeful[i]:
            of_income = income_factor(traits.income_per_head[i], adopters_income_per_head, rules.income_scale)
            control = perceived_control(of_payback[i], of_income, traits.weight_income[i])
            pressure = pressure_on(i, opinion, influence_weight(uncertainty[i], 1.0, exponent), voices, network)
            wants = behaviour_of(i, attitude_of(opinion[i]), pressure, control, traits, rules) > rules.threshold
            choice[i] = Choice.BUY if wants else Choice.WAIT
