"""The theory of planned behaviour (Schiera et al. 2019, section IV-B).

intention = attitude · W_att + norm · W_sn + control · W_pbc, and a household adopts when
w · intention + (1 − w) · control is above the threshold.
"""

from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....compiled import inner_kernel, kernel
from ...market import Market, Offer
from ...model import Choices, DecisionModel
from ...network import Network, neighbourhoods, small_world
from ...opinions import Opinions
from ...run import Choice, Run

_INNOVATIVENESS_LEVELS = 5
_UNSURE = 1.0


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


class Model(DecisionModel):
    @classmethod
    def prepare(cls, market: Market) -> tuple[Network, Traits]:
        homes, groups = market.town.households, market.town.groups
        weights = (groups.weight_attitude, groups.weight_norm, groups.weight_control, groups.weight_income)
        by_group = (*weights, groups.innovativeness / _INNOVATIVENESS_LEVELS)
        traits = Traits._make([*(values[homes.group] for values in by_group), homes.income / homes.members])
        return neighbourhoods(market.town, market.settings.network), traits

    def __init__(self, run: Run, prepared: tuple[Network, Traits]) -> None:
        super().__init__(run, prepared)
        settings, town = self.market.settings, self.market.town
        near, self.traits = prepared
        group, mixing = town.households.group, town.groups.mixing
        self.network = small_world(near, group, mixing, settings.network.rewiring, run.key("network"))
        self.opinions = Opinions(settings.opinions, run.first_adopters, run.rng("opinions"))
        behaviour, opinions = settings.behaviour, settings.opinions
        self.rules = Rules._make(
            map(float, (
                behaviour.threshold, behaviour.intention_weight, behaviour.pressure_weight, behaviour.pressure_exponent,
                behaviour.income_scale, opinions.strong_opinion, opinions.strong_uncertainty,
                settings.pv.lifetime_years,
            ))
        )  # fmt: skip
        self._adopters_income = self._adopters_members = 0.0
        self._count_in(np.flatnonzero(run.first_adopters))

    def talk(self, step: int) -> None:
        self.opinions.talk(self.network, self.run.key("talks", step))
        if self.market.settings.policy.campaigns:
            self.opinions.hear_advertising(self.run.advertised(step))

    def choose(self, step: int, offer: Offer) -> Choices:
        minds, way = self.opinions, np.zeros(len(offer.row), np.int8)
        _choose(
            minds.opinion, minds.uncertainty, minds.settled, self.network, self.traits, self.rules,
            offer.table.payback_years, offer.row, self._adopters_income_per_head(), way,
        )  # fmt: skip
        return Choices(way)

    def adopt(self, step: int, households: Ints) -> None:
        self._count_in(households[~self.opinions.settled[households]])
        self.opinions.settle(households)

    def _count_in(self, adopters: Ints) -> None:
        homes = self.market.town.households
        self._adopters_income += homes.income[adopters].sum()
        self._adopters_members += homes.members[adopters].sum()

    def _adopters_income_per_head(self) -> float:
        """Until anyone adopts, the whole district is the yardstick."""
        if self._adopters_members:
            return float(self._adopters_income / self._adopters_members)
        homes = self.market.town.households
        return float(homes.income.sum() / homes.members.sum())


@kernel
def control(payback_factor: float, income_factor: float, weight_income: float) -> float:
    """Perceived behavioural control (Eq. 12)."""
    return payback_factor * (1 - weight_income) + income_factor * weight_income


@inner_kernel
def behaviour(
    attitude: float, pressure: float, perceived_control: float, traits: Traits, rules: Rules, i: int
) -> float:
    """Eqs. 1, 2 and 11."""
    norm = rules.pressure_weight * pressure + (1 - rules.pressure_weight) * traits.innovativeness[i]
    intention = attitude * traits.weight_attitude[i] + norm * traits.weight_norm[i]
    intention += perceived_control * traits.weight_control[i]
    return rules.intention_weight * intention + (1 - rules.intention_weight) * perceived_control


@inner_kernel
def social_pressure(opinion: Floats, uncertainty: Floats, sway: Floats, network: Network, k: float, i: int) -> float:
    """The mean over strong contacts j of att_i · (1 − w · (att_i − att_j)), with w = (unc_i ÷ unc_j)^k (Eq. 3).

    `sway` is unc_j^−k for the strong, and 0 for the rest. With no strong contact it is the household's own attitude.
    """
    strong, gap = 0, 0.0
    for contact in network.contacts[network.first[i] : network.first[i + 1]]:
        j = np.uint32(contact)  # Unsigned, so that no index is checked for counting from the end.
        strong += sway[j] > 0
        gap += sway[j] * (opinion[i] - opinion[j])
    attitude = (opinion[i] + 1) / 2
    if strong == 0:
        return attitude
    return min(max(attitude * (1 - uncertainty[i] ** k * gap / 2 / strong), 0.0), 1.0)


@kernel
def _choose(
    opinion: Floats,
    uncertainty: Floats,
    settled: Bools,
    network: Network,
    traits: Traits,
    rules: Rules,
    payback_years: Floats,
    row: Ints,
    adopters_income_per_head: float,
    way: Ints,
) -> None:
    sway, k = np.zeros(len(opinion)), rules.pressure_exponent
    last_uncertainty = last_sway = greatest = 0.0
    for j in range(len(opinion)):
        if uncertainty[j] < rules.strong_uncertainty and abs(opinion[j]) > rules.strong_opinion:
            if uncertainty[j] != last_uncertainty:  # Adopters are all equally sure.
                last_uncertainty, last_sway = uncertainty[j], uncertainty[j] ** -k
            sway[j], greatest = last_sway, max(greatest, last_sway)
    # The greatest weight that any contact has for a household that is not sure of itself.
    heaviest = greatest * max(_UNSURE**k, 2.0**k)
    for i in range(len(opinion)):
        if row[i] < 0 or settled[i]:
            continue
        attitude, payback_factor = (opinion[i] + 1) / 2, max(0.0, 1 - payback_years[row[i]] / rules.lifetime_years)
        # Most households fall short even at their best, which spares the dearer terms.
        most = min(1.0, attitude * (1 + heaviest * (1 - attitude))) if uncertainty[i] >= _UNSURE else 1.0
        surplus = (traits.income_per_head[i] - adopters_income_per_head) / rules.income_scale
        at_best = control(payback_factor, 0.5 + min(max(surplus / 4, 0.0), 0.5), traits.weight_income[i])
        if behaviour(attitude, most, at_best, traits, rules, i) <= rules.threshold:
            continue
        perceived = control(payback_factor, 1 / (1 + np.exp(-surplus)), traits.weight_income[i])
        if behaviour(attitude, most, perceived, traits, rules, i) <= rules.threshold:
            continue
        pressure = social_pressure(opinion, uncertainty, sway, network, k, i)
        if behaviour(attitude, pressure, perceived, traits, rules, i) > rules.threshold:
            way[i] = Choice.BUY
