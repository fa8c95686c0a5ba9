"""Plants that someone could build, the ways to build each, and those that stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints

NONE = -1
"""In place of an option or a plant."""
NEVER = np.iinfo(np.int16).max
"""In place of a step."""


class Kind(IntEnum):
    EXISTING = 0
    """It stood before the start."""
    CITY = 1
    """The scenario's policy names it."""
    SHARED = 2
    COMMON = 3
    """For a block's stairs and lift."""
    REQUIRED = 4
    """Built only under a solar obligation."""
    OWN = 5
    """For one meter, on its part of the roof."""


class Decider(IntEnum):
    HOUSEHOLD = 0
    BLOCK = 1
    """The owners of its flats together."""
    LANDLORD = 2
    HOUSING_ASSOCIATION = 3
    FIRM = 4
    CITY = 5


@dataclass(frozen=True, eq=False)
class Options:
    """Plants that someone could build, in the order of their buildings.

    Option o is open to the consumers `members[first[o]:first[o + 1]]`. A consumer may have several options, and is
    served by one plant at a time.
    """

    kind: Ints
    decider: Ints
    building: Ints
    key: Ints
    room_kwp: Floats
    virtual: Bools
    """Its members keep their own meters, and share its output hour by hour on paper."""
    in_community: Bools
    year: Ints
    """When an existing plant was built, or the city builds one; else the first year of its building. 0: unknown."""
    count: Ints
    """The plants that it stands for: more than one only in a register's row."""
    first: Ints
    members: Ints
    demand_kwh: Floats
    """Of all who may join, at the start."""

    def __len__(self) -> int:
        return len(self.kind)

    @cached_property
    def for_sale(self) -> Bools:
        return self.kind > Kind.CITY

    @cached_property
    def option_of_member(self) -> Ints:
        """For each entry of `members`."""
        return np.repeat(np.arange(len(self), dtype=np.int32), np.diff(self.first))

    def members_of(self, option: Ints) -> tuple[Ints, Ints]:
        """The consumers of some options, and each one's place in `option`."""
        counts = self.first[option + 1] - self.first[option]
        place = np.repeat(np.arange(len(option)), counts)
        return self.members[np.arange(len(place)) + (self.first[option] - np.cumsum(counts) + counts)[place]], place


@dataclass(frozen=True, eq=False)
class Designs:
    """[option, design]: the ways to build each option, of which the first must be `offered`.

    `gain` multiplies the output, and `cost_factor` the cost of the PV. `extras`, such as a green roof, have the
    columns of `finance.cash_flows.Extra`. `on_sale` is [step − 1, design]; without it, all are always on sale.
    """

    kwp: Floats
    battery_kwh: Floats
    gain: Floats
    offered: Bools
    cost_factor: Floats | None = None
    extras: Floats | None = None
    on_sale: Bools | None = None


class Plants(NamedTuple):
    """Plants in the order in which they were built. One stands from the end of step `built_in` until step `ends_in`."""

    option: Ints
    design: Ints
    scheme: Ints
    """How its exports are paid for, for good. Its tariffs are those of the day on which it was built."""
    built_in: Ints
    ends_in: Ints
    grant: Floats
    tax_share: Floats
    """The part of its cost that its founders get back through tax."""
    payers: Floats

    @classmethod
    def joined(cls, parts: Sequence["Plants"]) -> "Plants":
        none = (np.zeros(0, np.int64),) * 5 + (np.zeros(0),) * 3
        return cls(*(np.concatenate(column) for column in zip(none, *parts, strict=True)))


class Memberships(NamedTuple):
    """A consumer is served by a plant from a step on, for as long as that stands."""

    consumer: Ints
    plant: Ints
    since: Ints
