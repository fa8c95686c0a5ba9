"""How demand changes over the years: planned buildings are moved into, and heat pumps and cars arrive.

Who gets what when is drawn once, from each household's id, so that it is the same in every run and scenario.
A "year" here counts the years that have ended: 0 is the start.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..energy.balance import AddedLoads
from ..errors import InputError
from ..settings import Settings
from ..town.demand import STEPS_PER_WEEK
from ..town.tables import Sector, Town
from .draws import uniforms

_FLAT_SHARE = 0.5
_HEAT_PUMP_KEY, _CAR_KEY = 1, 2


@dataclass(frozen=True, eq=False)
class DemandByYear:
    """`added` holds the loads that arrive by the end, and `arrives` [load, consumer] their years."""

    town: Town
    years: int
    moves_in: Ints
    """By consumer."""
    added: AddedLoads
    arrives: Ints

    def added_kwh(self, consumers: Ints, year: Ints | int) -> Floats:
        if not len(self.arrives):
            return np.zeros(np.broadcast(consumers, year).shape)
        return (self.added.kwh[:, consumers] * (self.arrives[:, consumers] <= year)).sum(axis=0)

    def base_kwh(self, year: int) -> Floats:
        """By consumer, without added loads."""
        return self.town.consumers.demand.yearly_kwh * (self.moves_in <= year)

    def kwh(self, year: int) -> Floats:
        """By consumer."""
        return self.base_kwh(year) + self.added_kwh(np.arange(len(self.moves_in)), year)

    @cached_property
    def of_buildings(self) -> Floats:
        """[year, building]."""
        return np.array([self.town.by_building(self.kwh(year)) for year in range(self.years + 1)])


def demand_by_year(town: Town, sector: Ints, settings: Settings) -> DemandByYear:
    change, time, consumers = settings.change, settings.time, town.consumers
    moves_in = (town.buildings.planned_year.astype(np.int16) - time.start_year + 1).clip(0)[consumers.building]
    if not change.heat_pumps and not change.electric_cars:
        return DemandByYear(town, time.years, moves_in, AddedLoads.none(), np.zeros((0, 0), np.int64))
    if town.added_shapes is None:
        raise InputError("This town has no load shapes for change.heat_pumps and change.electric_cars. Set both to 0.")
    scale = np.where(sector[consumers.building] == Sector.HOUSES, 1, _FLAT_SHARE)
    rates = np.array([np.full(len(scale), change.heat_pumps), change.electric_cars * scale])
    draws = np.array([uniforms(key, consumers.key) for key in (_HEAT_PUMP_KEY, _CAR_KEY)])
    arrives = np.maximum(np.ceil(draws / rates.clip(1e-12)), moves_in.clip(1)).clip(max=time.years + 1).astype(np.int64)
    kwh = np.array([change.heat_pump_kwh * scale, np.full(len(scale), change.electric_car_kwh)])
    kwh *= (arrives <= time.years) & (np.arange(len(scale)) < len(town.households))
    # Neighbours must not all switch on at once. A heat pump's year keeps its seasons; a car's has none.
    shift = STEPS_PER_WEEK * np.array([consumers.key % 3 - 1, consumers.key % 52])
    added = AddedLoads(town.added_shapes.astype(np.float32), kwh, shift)
    return DemandByYear(town, time.years, moves_in, added, arrives)
