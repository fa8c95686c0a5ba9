"""The place that is simulated, as columns of arrays. Nothing here depends on the scenario."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.demand import Demand
from ..town.groups import SocialGroups

BUILDINGS_AT_ONCE = 64
"""A year of quarter-hours for every building would not fit in memory."""


@dataclass(frozen=True)
class Buildings:
    """`module_m2` is the area of the modules that fit, which times their efficiency gives the potential in kWp."""

    ids: np.ndarray
    section: Ints
    assessed: Bools
    excluded: Bools
    module_m2: Floats
    flat_m2: Floats
    """The usable part of the roof that is flat."""
    yield_kwh_kwp: Floats
    existing_kwp: Floats
    existing_year: Floats
    """NaN where unknown."""

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True)
class Households:
    """In the order of their buildings. The three classes are indices into the lists of `population.prototypes`."""

    building: Ints
    xy: Floats
    group: Ints
    members: Ints
    income: Floats
    owner: Bools
    age_class: Ints
    education: Ints
    household_type: Ints

    def __len__(self) -> int:
        return len(self.building)


@dataclass(frozen=True, eq=False)
class District:
    """`output(buildings)` gives [building, step] in kWh per kWp; each row sums to the building's yield."""

    buildings: Buildings
    households: Households
    groups: SocialGroups
    section_ids: np.ndarray
    demand: Demand
    output: Callable[[Ints], Floats]
    plants_known: bool = False
    """Whether the existing plants were given, so that no first adopters need be assumed."""

    def by_building(self, values: Floats | Bools) -> Floats:
        """Sum a value of the households."""
        return np.bincount(self.households.building, values, len(self.buildings))

    def by_section(self, values: Floats) -> Floats:
        """Sum a value of the buildings."""
        return np.bincount(self.buildings.section, values, len(self.section_ids))

    def residents(self, building: int) -> Ints:
        return np.arange(*np.searchsorted(self.households.building, [building, building + 1]))


def batches(buildings: Ints) -> Iterator[Ints]:
    return (buildings[start : start + BUILDINGS_AT_ONCE] for start in range(0, len(buildings), BUILDINGS_AT_ONCE))
