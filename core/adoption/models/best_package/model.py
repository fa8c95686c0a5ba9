"""Each year, a household buys its best package if that is profitable and its opinion is above the threshold.

An opinion starts from the attitude, follows each later change in it, and moves in talks by relative agreement.
Adopters are convinced, and no longer listen. The threshold is on the attitude's scale, from 0 to 1.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....arrays import Floats, Ints
from ....errors import InputError
from ....settings import Settings
from ....settings.behaviour import OpinionSettings
from ....town.plants import Designs
from ....town.tables import Town
from ...market import LocalInputs, Market
from ...model import Choices, DecisionModel, ModelReport
from ...nearest import Neighbourhoods, nearest, rewired
from ...network import Network
from ...opinions import ADOPTERS_UNCERTAINTY, Opinions
from ...options import Layout
from ...run import Choice, Run
from ...terms import Offer
from . import equations
from .packages import expected_climate, package_designs
from .results import record_run, report_means

_FEWEST_ADVERTISEMENTS, _MOST_ADVERTISEMENTS = 1, 5


class Prepared(NamedTuple):
    near: Network
    neighbourhoods: Neighbourhoods
    income_factor: Floats


class Model(DecisionModel):
    @classmethod
    def designs(cls, town: Town, layout: Layout, settings: Settings, local: LocalInputs) -> Designs:
        return package_designs(town, layout, settings, expected_climate(settings.best_package, local))

    @classmethod
    def prepare(cls, market: Market) -> Prepared:
        rules, homes = market.settings.best_package, market.town.households
        if len(rules.weights) != 4 or abs(sum(rules.weights) - 1) > 0.005:
            raise InputError("best_package.weights must be 4 numbers that sum to 1.")
        if rules.heating_below_c > rules.cooling_above_c:
            raise InputError("best_package.heating_below_c is above best_package.cooling_above_c. Lower it.")
        return Prepared(
            nearest(homes.xy, rules.contacts),
            Neighbourhoods(homes.xy, rules.neighbourhood_m),
            equations.income_factor(homes.income, homes.members, rules.middle_income or max(homes.income.mean(), 1)),
        )

    def __init__(self, run: Run, prepared: Prepared) -> None:
        super().__init__(run, prepared)
        self.rules = rules = self.market.settings.best_package
        self.network = rewired(prepared.near, rules.rewiring, run.key("network"))
        talks = OpinionSettings(talks_per_step=rules.talks_per_year, convergence=rules.convergence)
        self.opinions = Opinions(talks, run.first_adopters, run.rng("opinions"))
        # A neutral opinion of a neutral attitude, so that the first step's change in attitude gives Eq. 11.
        self.opinions.opinion[~self.opinions.settled] = 0
        self._attitude = np.full(len(run.choice), 0.5)
        self._could = run.adopted
        self.ideal = np.zeros(self.market.steps)

    def talk(self, step: int) -> None:
        run, rules, members = self.run, self.rules, self.market.town.households.members
        if step > 1:
            self.opinions.talk(self.network, run.key("talks", step))
        advertisements = members * run.rng("advertisements", step).triangular(
            _FEWEST_ADVERTISEMENTS, rules.advertisements_per_person, _MOST_ADVERTISEMENTS, len(members)
        )
        reached = run.advertised(step)
        advertisements[reached] = advertisements[reached].clip(rules.campaign_advertisements)
        noticed = rules.neighbours_noticed * self.prepared.neighbourhoods.count(run.adopted)
        self._other_factors = (
            self.prepared.income_factor,
            equations.advertising_factor(advertisements),
            equations.neighbourhood_factor(noticed),
        )

    def choose(self, step: int, offer: Offer) -> Choices:
        minds, able = self.opinions, offer.exists
        payback = equations.payback_factor(offer.payback_years, self.rules.longest_payback_years)
        if able.any():  # Those with no roof still talk, of what plants earn around them.
            payback[~able] = payback[able].mean()
        self._new_attitude = equations.attitude_of(self.rules.weights, (payback, *self._other_factors))
        change = equations.opinion_of(self._new_attitude) - equations.opinion_of(self._attitude)
        self._new_opinion = (minds.opinion + change * ~minds.settled).clip(-1, 1)
        self._profitable = offer.npv > 0
        willing = self._new_opinion > equations.opinion_of(np.array(self.market.settings.behaviour.threshold))
        return Choices((Choice.BUY * (willing & self._profitable)).astype(np.int8))

    def adopt(self, step: int, households: Ints) -> None:
        minds = self.opinions
        minds.opinion, self._attitude = self._new_opinion, self._new_attitude
        if step == 1:
            uncertainty = equations.uncertainty_of(minds.opinion).clip(ADOPTERS_UNCERTAINTY)
            minds.uncertainty = np.where(minds.settled, minds.uncertainty, uncertainty)
        minds.settle(households)
        self._could |= self._profitable | self.run.adopted
        self.ideal[step - 1] = self._could.sum()

    def record(self) -> dict[str, np.ndarray]:
        return {"ideal": self.ideal, **record_run(self.run)}

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        return report_means(market, means)
