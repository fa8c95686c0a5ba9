"""The equations applied to every household in one step, skipping those who cannot reach the threshold."""

from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats
from ....compiled import inner_kernel, kernel
from ...network import Network
from ...opinions import Opinions
from .equations import (
    attitude_of,
    behaviour,
    influence_weight,
    intention,
    payback_factor,
    perceived_control,
    social_pressure,
    subjective_norm,
)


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
    lifetime_years: float


class Society(NamedTuple):
    """By household, after a step's talks. The weight of Eq. 3 is the listener's `part` over the contact's."""

    opinion: Floats
    part: Floats
    sway: Floats
    """1 ÷ its part if its opinion is strong, and else 0."""
    of_income: Floats
    greatest_sway: float

    @classmethod
    def of(cls, minds: Opinions, pressure_exponent: float, of_income: Floats) -> "Society":
        part = influence_weight(minds.uncertainty.astype(np.float32), pressure_exponent)
        sway = minds.strong / part
        return cls(minds.opinion, part, sway, of_income, float(sway.max()))


@inner_kernel
def behaviour_of(i: int, attitude: float, pressure: float, control: float, traits: Traits, rules: Rules) -> float:
    norm = subjective_norm(pressure, traits.innovativeness[i], rules.pressure_weight)
    weights = (traits.weight_attitude[i], traits.weight_norm[i], traits.weight_control[i])
    return behaviour(intention(attitude, norm, control, weights), control, rules.intention_weight)


@inner_kernel
def pressure_on(i: int, society: Society, network: Network) -> float:
    """With no strong contact, it is the household's own attitude."""
    attitude, strong, gap = attitude_of(society.opinion[i]), 0, 0.0
    for j in network.contacts[network.first[i] : network.first[i + 1]]:
        strong += society.sway[j] > 0
        gap += society.sway[j] * (attitude - attitude_of(society.opinion[j]))
    return social_pressure(attitude, society.part[i] * gap / max(strong, 1))


@kernel
def wanting(
    asked: Bools, payback_years: Floats, society: Society, network: Network, traits: Traits, rules: Rules
) -> Bools:
    control, wants = np.empty(len(asked), np.float32), np.empty(len(asked), np.bool_)
    # Most households fall short even if all their contacts were wholly in favour, which spares looking at those.
    for i in range(len(asked)):
        attitude, of_payback = attitude_of(society.opinion[i]), payback_factor(payback_years[i], rules.lifetime_years)
        control[i] = perceived_control(of_payback, society.of_income[i], traits.weight_income[i])
        most = social_pressure(attitude, society.part[i] * society.greatest_sway * (attitude - 1))
        wants[i] = asked[i] & (behaviour_of(i, attitude, most, control[i], traits, rules) > rules.threshold)
    for i in range(len(asked)):
        if wants[i]:
            attitude, pressure = attitude_of(society.opinion[i]), pressure_on(i, society, network)
            wants[i] = behaviour_of(i, attitude, pressure, control[i], traits, rules) > rules.threshold
    return wants
