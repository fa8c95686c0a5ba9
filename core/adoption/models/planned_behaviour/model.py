"""The theory of planned behaviour (Schiera et al. 2019, section IV-B).

Households talk, and want a plant when attitude, social norm and perceived control together pass a threshold.
"""

import numpy as np

from ....arrays import Ints
from ...market import Market
from ...model import Choices, DecisionModel
from ...network import Candidates, neighbourhoods, small_world
from ...opinions import Opinions
from ...run import Choice, Run
from ...terms import Offer
from .choosing import Rules, Society, Traits, wanting
from .equations import income_factor

_INNOVATIVENESS_LEVELS = 5


class Model(DecisionModel):
    @classmethod
    def prepare(cls, market: Market) -> tuple[Candidates, Traits]:
        homes, groups = market.town.households, market.town.groups
        weights = (groups.weight_attitude, groups.weight_norm, groups.weight_control, groups.weight_income)
        by_group = (*weights, groups.innovativeness / _INNOVATIVENESS_LEVELS)
        by_household = [*(values[homes.group] for values in by_group), homes.income / homes.members]
        traits = Traits._make(np.array(by_household, np.float32))
        return neighbourhoods(market.town, market.settings.network), traits

    def __init__(self, run: Run, prepared: tuple[Candidates, Traits]) -> None:
        super().__init__(run, prepared)
        settings, (near, self.traits) = self.market.settings, prepared
        self.network = small_world(near, settings.network.rewiring, run.key("network"))
        self.opinions = Opinions(settings.opinions, run.first_adopters, run.rng("opinions"))
        behaviour = settings.behaviour
        self.rules = Rules(
            threshold=float(behaviour.threshold),
            intention_weight=float(behaviour.intention_weight),
            pressure_weight=float(behaviour.pressure_weight),
            lifetime_years=float(settings.pv.lifetime_years),
        )
        self._adopters_income = self._adopters_members = 0.0
        self._count_in(np.flatnonzero(run.first_adopters))

    def talk(self, step: int) -> None:
        self.opinions.talk(self.network, self.run.key("talks", step))
        if self.market.settings.policy.campaigns:
            self.opinions.hear_advertising(self.run.advertised(step))
        rules, adopters_income_per_head = self.market.settings.behaviour, self._adopters_income_per_head()
        of_income = income_factor(self.traits.income_per_head, adopters_income_per_head, rules.income_scale)
        self.society = Society.of(self.opinions, rules.pressure_exponent, of_income)

    def choose(self, step: int, offer: Offer) -> Choices:
        asked = offer.exists & ~self.opinions.settled
        wants = wanting(asked, offer.payback_years, self.society, self.network, self.traits, self.rules)
        return Choices(np.int8(Choice.BUY) * wants)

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
