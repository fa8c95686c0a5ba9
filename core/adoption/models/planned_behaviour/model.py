"""The theory of planned behaviour (Schiera et al. 2019, section IV-B).

Households talk, and want a plant when attitude, social norm and perceived control together pass a threshold.
"""

import numpy as np

from ....arrays import Ints
from ...market import Market
from ...model import Choices, DecisionModel
from ...network import Network, neighbourhoods, small_world
from ...opinions import Opinions
from ...run import Run
from ...terms import Offer
from .choosing import Rules, Traits, choose

_INNOVATIVENESS_LEVELS = 5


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
        self.rules = Rules(
            threshold=float(behaviour.threshold),
            intention_weight=float(behaviour.intention_weight),
            pressure_weight=float(behaviour.pressure_weight),
            pressure_exponent=float(behaviour.pressure_exponent),
            income_scale=float(behaviour.income_scale),
            strong_opinion=float(opinions.strong_opinion),
            strong_uncertainty=float(opinions.strong_uncertainty),
            lifetime_years=float(settings.pv.lifetime_years),
        )
        self._adopters_income = self._adopters_members = 0.0
        self._count_in(np.flatnonzero(run.first_adopters))

    def talk(self, step: int) -> None:
        self.opinions.talk(self.network, self.run.key("talks", step))
        if self.market.settings.policy.campaigns:
            self.opinions.hear_advertising(self.run.advertised(step))

    def choose(self, step: int, offer: Offer) -> Choices:
        minds, choice = self.opinions, np.zeros(len(offer.row), np.int8)
        society = (minds.opinion, minds.uncertainty, minds.settled, self.network, self.traits)
        choose(*society, self.rules, offer.table.payback_years, offer.row, self._adopters_income_per_head(), choice)
        return Choices(choice)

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
