"""The place that is simulated, as columns of arrays. Nothing here depends on the scenario."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum, StrEnum
from functools import cached_property

import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints
from .demand import Demand
from .groups import SocialGroups

BUILDINGS_AT_ONCE = 16
"""A year of quarter-hours for every building would not fit in memory."""
TYPICAL_ROOFS = 64
"""How many stand for a town's sunshine."""
HOUSEHOLD = "household"
_PRIVATE_KINDS = (HOUSEHOLD, "common", "empty_home", "shed")


class Tenure(IntEnum):
    """How a consumer holds its premises, and so who decides for it."""

    OWNER = 0
    TENANT = 1
    SOCIAL_TENANT = 2
    COMMON = 3
    """A block's stairs and lift."""
    CITY = 4


class ConsumerDecider(StrEnum):
    """Who says whether a consumer gets solar power: `Tenure` as the layer `consumers` writes it."""

    OWNER = "owner"
    TENANT = "tenant"
    BLOCK = "block"
    CITY = "city"


class HomeTenure(StrEnum):
    """Whose home a household lives in: `Tenure` as the layer `households` writes it."""

    OWNER = "owner"
    TENANT = "tenant"
    SOCIAL_TENANT = "social_tenant"


class Sector(IntEnum):
    HOUSES = 0
    BLOCKS = 1
    BUSINESS = 2
    PUBLIC = 3


def keys_of(ids: np.ndarray) -> Ints:
    """A number for each id, by which random numbers are drawn: an edit to one row then leaves all others theirs."""
    return (pd.util.hash_array(np.asarray(ids), categorize=False) >> np.uint64(1)).astype(np.int64)


@dataclass(frozen=True)
class Buildings:
    """`module_m2` is the area of the modules that fit, which times their efficiency gives the potential in kWp."""

    ids: np.ndarray
    assessed: Bools
    excluded: Bools
    footprint_m2: Floats
    module_m2: Floats
    flat_m2: Floats
    """The usable part of the roof that is flat."""
    flat_share: Floats
    """The share of `module_m2` that stands on it."""
    yield_kwh_kwp: Floats
    use: np.ndarray
    """A `use_kind`; empty where unknown."""
    public: Bools
    belongs_to: Ints
    """The building whose meters a shed or garage goes with; any other building's own row."""
    planned_year: Ints
    """0 for a building that stands."""

    def __len__(self) -> int:
        return len(self.ids)

    @classmethod
    def plain(cls, ids: np.ndarray, module_m2: Floats, flat_m2: Floats, yield_kwh_kwp: Floats) -> "Buildings":
        """Private buildings that stand, and on which anything may be built."""
        count = len(ids)
        return cls(
            ids=ids,
            assessed=np.ones(count, bool),
            excluded=np.zeros(count, bool),
            footprint_m2=module_m2,
            module_m2=module_m2,
            flat_m2=flat_m2,
            flat_share=(flat_m2 / np.maximum(module_m2, 1e-9)).clip(0, 1),
            yield_kwh_kwp=yield_kwh_kwp,
            use=np.full(count, "", object),
            public=np.zeros(count, bool),
            belongs_to=np.arange(count),
            planned_year=np.zeros(count, np.int16),
        )

    @cached_property
    def key(self) -> Ints:
        return keys_of(self.ids)


@dataclass(frozen=True)
class Consumers:
    """A row is a meter. The households come first, in the order of their buildings."""

    key: Ints
    building: Ints
    kind: Ints
    """A place in `kinds`."""
    tenure: Ints
    demand: Demand
    kinds: tuple[str, ...] = (HOUSEHOLD,)

    def __len__(self) -> int:
        return len(self.building)

    @classmethod
    def of_households(cls, building: Ints, owner: Bools, demand: Demand) -> "Consumers":
        tenure = np.where(owner, Tenure.OWNER, Tenure.TENANT).astype(np.int8)
        return cls(keys_of(np.arange(len(building))), building, np.zeros(len(building), np.int8), tenure, demand)

    @cached_property
    def at_work(self) -> Bools:
        """The meters of firms and public bodies."""
        return ~np.isin(self.kinds, _PRIVATE_KINDS)[self.kind]

    def first(self, count: int) -> "Consumers":
        demand, rows = self.demand, slice(count)
        fewer = Demand(demand.pool, demand.profile[rows], demand.shift[rows], demand.yearly_kwh[rows])
        return Consumers(self.key[rows], self.building[rows], self.kind[rows], self.tenure[rows], fewer, self.kinds)


@dataclass(frozen=True)
class Households:
    """The people behind the first consumers. The three classes are places in the lists of `population.prototypes`."""

    xy: Floats
    group: Ints
    members: Ints
    income: Floats
    age_class: Ints
    education: Ints
    household_type: Ints

    def __len__(self) -> int:
        return len(self.members)


@dataclass(frozen=True)
class ExistingPlants:
    """A row is a building's plants of one year, which is NaN where unknown."""

    building: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    kwp: Floats = field(default_factory=lambda: np.zeros(0))
    year: Floats = field(default_factory=lambda: np.zeros(0))
    count: Ints = field(default_factory=lambda: np.zeros(0, np.int64))

    def __len__(self) -> int:
        return len(self.building)

    def only(self, rows: Bools) -> "ExistingPlants":
        return ExistingPlants(self.building[rows], self.kwp[rows], self.year[rows], self.count[rows])


@dataclass(frozen=True)
class Zones:
    """Areas by which results are summed, such as census sections. `of_building` is a place in `ids`."""

    ids: np.ndarray
    of_building: Ints

    def __len__(self) -> int:
        return len(self.ids)

    def total(self, by_building: Floats | Bools) -> Floats:
        return np.bincount(self.of_building, by_building, len(self))


@dataclass(frozen=True)
class Module:
    """The module in which the roofs were assessed."""

    area_m2: float = 1.72 * 1.13
    efficiency: float = 0.22


@dataclass(frozen=True, eq=False)
class Town:
    """`output(buildings)` gives [building, step] in kWh per kWp; each row sums to the building's yield."""

    buildings: Buildings
    consumers: Consumers
    households: Households
    groups: SocialGroups
    sections: Zones
    output: Callable[[Ints], Floats]
    plants: ExistingPlants = field(default_factory=ExistingPlants)
    module: Module = field(default_factory=Module)
    added_shapes: Floats | None = None
    """[heat pump and car, step], each summing to 1."""
    country: str = ""

    @cached_property
    def homes_only(self) -> "Town":
        count = len(self.households)
        return self if count == len(self.consumers) else replace(self, consumers=self.consumers.first(count))

    @property
    def home(self) -> Ints:
        """Each household's building."""
        return self.consumers.building[: len(self.households)]

    @property
    def owner(self) -> Bools:
        """The households that own their home."""
        return self.consumers.tenure[: len(self.households)] == Tenure.OWNER

    @property
    def household_kwh(self) -> Floats:
        return self.consumers.demand.yearly_kwh[: len(self.households)]

    @cached_property
    def dwellings(self) -> Ints:
        """By building."""
        return np.bincount(self.home, minlength=len(self.buildings))

    @cached_property
    def existing_kwp(self) -> Floats:
        """By building."""
        return np.bincount(self.plants.building, self.plants.kwp, len(self.buildings)).astype(float)

    def by_building(self, values: Floats | Bools) -> Floats:
        """Sum a value of the households, or of all consumers."""
        return np.bincount(self.consumers.building[: len(values)], values, len(self.buildings))

    def meters(self, building: int) -> Ints:
        """The consumers of a building."""
        order, first = self._by_building
        return order[first[building] : first[building + 1]]

    @cached_property
    def _by_building(self) -> tuple[Ints, Ints]:
        order = np.argsort(self.consumers.building, kind="stable")
        return order, np.searchsorted(self.consumers.building[order], np.arange(len(self.buildings) + 1))


def batches(buildings: Ints) -> Iterator[Ints]:
    return (buildings[start : start + BUILDINGS_AT_ONCE] for start in range(0, len(buildings), BUILDINGS_AT_ONCE))
