"""Each month, awareness spreads, and households above the threshold choose among the offers that pay."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....arrays import Floats, Ints
from ....errors import InputError
from ...market import Market
from ...model import Choices, DecisionModel, ModelReport
from ...nearest import nearest, rewired
from ...network import Network
from ...run import Choice, Run
from ...terms import Offer
from .month import Gains, decide, learn
from .people import draw_people, income_levels, similarity
from .results import record_run, report_means
from .values import Valuer, Worthwhile, subscription_price, worth_subscribing, worthwhile

_MOST_OUTLOOKS = 8


class Prepared(NamedTuple):
    """`roofs` is by step, and empty where the market is too large to tabulate."""

    near: Network
    income_level: Ints
    valuer: Valuer
    roofs: list[Worthwhile]
    subscribing: Ints
    subscription_kwp: Floats
    subscription_price: Floats | None


class Model(DecisionModel):
    @classmethod
    def prepare(cls, market: Market) -> Prepared:
        rules, town = market.settings.buy_lease_subscribe, market.town
        if not 1 <= len(rules.outlooks) <= _MOST_OUTLOOKS:
            raise InputError(f"buy_lease_subscribe.outlooks needs from 1 to {_MOST_OUTLOOKS} rows.")
        valuer, buildings = Valuer(market), town.buildings
        roofs_yield = np.average(buildings.yield_kwh_kwp, weights=buildings.module_m2 + 1e-9)
        return Prepared(
            nearest(town.households.xy, rules.contacts),
            income_levels(town.households),
            valuer,
            [worthwhile(valuer, step) for step in range(1, market.steps + 1) if market.can_tabulate],
            worth_subscribing(valuer),
            town.household_kwh / (rules.community_yield_kwh_kwp or roofs_yield),
            subscription_price(market),
        )

    def __init__(self, run: Run, prepared: Prepared) -> None:
        super().__init__(run, prepared)
        rules, town = self.market.settings.buy_lease_subscribe, self.market.town
        homes, income = town.households, prepared.income_level
        self.people = draw_people(homes, income, len(rules.outlooks), rules.affordable_years, run.rng("people"))
        self.people.awareness[run.first_adopters] = 1
        self.network = rewired(prepared.near, rules.rewiring, run.key("network"))
        self.similarity = similarity(self.network, town, income, self.people.age, rules.similarity)
        gains = (rules.seeing_gain, rules.peer_weight, rules.attendance, rules.event_gain, rules.fair_relief)
        self.gains, self._key = Gains._make(map(float, gains)), run.key("months")
        self._section = town.sections.of_building[town.home]
        self._plant_section = town.sections.of_building[self.market.options.building]
        self._wished = np.zeros(len(homes), np.int8)
        self._first = np.flatnonzero(run.first_adopters)
        self.aware = np.zeros(self.market.steps)

    def talk(self, step: int) -> None:
        run, people = self.run, self.people
        new_panels = np.zeros(len(self.market.town.sections.ids), bool)
        new_panels[self._plant_section[run.plants.option[run.plants.built_in == step - 1]]] = True
        # The outvoted, and first adopters with no plant, spread the word as adopters do.
        heard_as = np.maximum(run.choice, self._wished)
        heard_as[self._first[heard_as[self._first] == Choice.WAIT]] = Choice.BUY
        if self.market.settings.policy.campaigns:
            reached = run.advertised(step)
            reached = reached[heard_as[reached] == Choice.WAIT]
            np.add.at(people.awareness, reached, self.gains.event)
            people.awareness[reached], people.knows_community[reached] = people.awareness[reached].clip(max=1), True
        society = (self._section, new_panels, self.network, self.similarity)
        learn(people, heard_as, self.market.able, *society, self.gains, self._key, step)
        self.aware[step - 1] = np.count_nonzero(people.awareness > self.market.settings.behaviour.threshold)

    def choose(self, step: int, offer: Offer) -> Choices:
        prepared, threshold = self.prepared, float(self.market.settings.behaviour.threshold)
        roofs = prepared.roofs[step - 1] if prepared.roofs else worthwhile(prepared.valuer, step)
        options = (offer.row, roofs, int(prepared.subscribing[step - 1]))
        self._choice = decide(self.people, self.run.choice, self._wished, *options, threshold, self._key, step)
        price = np.nan if prepared.subscription_price is None else float(prepared.subscription_price[step - 1])
        return Choices(self._choice, subscribed_kwp=prepared.subscription_kwp, subscription_price=price)

    def adopt(self, step: int, households: Ints) -> None:
        self._wished = self._choice * (self._choice != Choice.SUBSCRIBE)

    def record(self) -> dict[str, np.ndarray]:
        return {"aware": self.aware, **record_run(self.run)}

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        return report_means(market, means)
