"""The planned-behaviour model as it is usually written: in Mesa, with an object for each household.

It is the yardstick of our speed and a check of our results, so it shares no code with `core.adoption`. It is given
the same ready-made paybacks, and covers plants of the households' own and shared roofs.
"""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import fmean

import mesa
from scipy.spatial import cKDTree

from ..core.adoption.market import Market


class Household(mesa.Agent):
    model: Neighbourhood

    def __init__(self, model: Neighbourhood, index: int) -> None:
        super().__init__(model)
        homes, groups = model.market.town.households, model.market.town.groups
        self.group, self.plant = int(homes.group[index]), int(model.market.layout.alone[index])
        self.income, self.members = float(homes.income[index]), int(homes.members[index])
        self.weight_attitude = float(groups.weight_attitude[self.group])
        self.weight_norm = float(groups.weight_norm[self.group])
        self.weight_control = float(groups.weight_control[self.group])
        self.weight_income = float(groups.weight_income[self.group])
        self.innovativeness = float(groups.innovativeness[self.group]) / 5
        opinions = model.settings.opinions
        self.opinion = min(1.0, max(-1.0, self.random.gauss(opinions.mean, opinions.spread)))
        self.uncertainty = max(0.01, 2 * (1 - self.opinion**2))
        self.contacts: list[Household] = []
        self.convinced = self.willing = self.adopted = False

    def convince(self, uncertainty: float) -> None:
        if not self.convinced:
            self.convinced = self.willing = True
            self.opinion, self.uncertainty = self.random.uniform(0.8, 1), uncertainty

    def talk(self) -> None:
        if self.convinced or not self.contacts:
            return
        for _ in range(self.model.settings.opinions.talks_per_step):
            other = self.random.choice(self.contacts)
            top = min(self.opinion + self.uncertainty, other.opinion + other.uncertainty)
            bottom = max(self.opinion - self.uncertainty, other.opinion - other.uncertainty)
            if top - bottom > other.uncertainty:
                pull = self.model.settings.opinions.convergence * ((top - bottom) / other.uncertainty - 1)
                self.opinion += pull * (other.opinion - self.opinion)
                self.uncertainty += pull * (other.uncertainty - self.uncertainty)

    def think(self) -> None:
        if self.convinced or self.plant < 0:
            return
        rules, opinions = self.model.settings.behaviour, self.model.settings.opinions
        attitude = (self.opinion + 1) / 2
        pressures = [
            attitude
            * (
                1
                - (self.uncertainty / other.uncertainty) ** rules.pressure_exponent
                * (attitude - (other.opinion + 1) / 2)
            )
            for other in self.contacts
            if abs(other.opinion) > opinions.strong_opinion and other.uncertainty < opinions.strong_uncertainty
        ]
        pressure = min(1.0, max(0.0, fmean(pressures))) if pressures else attitude
        norm = rules.pressure_weight * pressure + (1 - rules.pressure_weight) * self.innovativeness
        payback = max(0.0, 1 - self.model.paybacks[self.plant] / self.model.settings.pv.lifetime_years)
        means = 1 / (1 + math.exp((self.model.adopters_income - self.income / self.members) / rules.income_scale))
        control = payback * (1 - self.weight_income) + means * self.weight_income
        intention = attitude * self.weight_attitude + norm * self.weight_norm + control * self.weight_control
        self.willing = rules.intention_weight * intention + (1 - rules.intention_weight) * control > rules.threshold


class Neighbourhood(mesa.Model):
    def __init__(self, market: Market, seed: int) -> None:
        super().__init__(rng=seed)
        self.market, self.settings = market, market.settings
        self.homes = [Household(self, index) for index in range(len(market.town.households))]
        self._connect()
        self.owners: dict[int, list[Household]] = defaultdict(list)
        for home in self.homes:
            if home.plant >= 0:
                self.owners[home.plant].append(home)
        self.built: set[int] = set()
        first = int(self.settings.behaviour.first_adopters * len(self.homes) + self.random.random())
        for home in self.random.sample(self.homes, first):
            home.convince(0.1)
        self.paybacks: list[float] = []
        self.adopters_income = 0.0

    def _connect(self) -> None:
        xy, network = self.market.town.households.xy, self.settings.network
        mixing = self.market.town.groups.mixing.tolist()
        for home, near in zip(self.homes, cKDTree(xy).query_ball_point(xy, network.radius_m), strict=True):
            for other in (self.homes[index] for index in near):
                if other is home or self.random.random() >= mixing[other.group][home.group]:
                    continue
                if self.random.random() < network.rewiring:
                    other = self.random.choice(self.homes)
                    while other is home or self.random.random() >= mixing[other.group][home.group]:
                        other = self.random.choice(self.homes)
                home.contacts.append(other)

    def step(self) -> None:
        self.paybacks = self.market.paybacks(self.steps).payback_years.tolist()
        yardstick = [home for home in self.homes if home.convinced] or self.homes
        self.adopters_income = sum(home.income for home in yardstick) / sum(home.members for home in yardstick)
        self.agents.shuffle_do("talk")
        self.agents.do("think")
        for plant, owners in self.owners.items():
            in_favour = [home for home in owners if home.willing]
            if plant in self.built or len(in_favour) > self.settings.sharing.quorum * len(owners):
                self.built.add(plant)
                for home in in_favour:
                    home.adopted = True
                    home.convince(0.01)


def adopters_by_step(market: Market, seed: int) -> list[int]:
    """After each step of one run, from the first."""
    model, adopters = Neighbourhood(market, seed), []
    for _ in range(market.steps):
        model.step()
        adopters.append(sum(home.adopted for home in model.homes))
    return adopters
