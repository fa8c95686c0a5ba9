"""Where a plant's output goes over a year: to its members, through a battery, or to the grid."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import summing_kernel
from ..settings.market import BatterySettings
from ..year import STEP_HOURS, STEPS, STEPS_PER_HOUR
from .demand import Demand

# The columns of a balance, in kWh a year. `_RETAIL` and `_MARKET` weigh each step by that price over its yearly level.
DEMAND, DEMAND_MARKET, USED, USED_RETAIL, USED_MARKET, EXPORTED, EXPORTED_MARKET = range(7)
COLUMNS = 7

MEMBER_LEVELS = 8
"""A shared plant's balance is tabulated for this many numbers of members, and interpolated between them."""


@dataclass(frozen=True)
class PriceShapes:
    """The price in each step, as a multiple of the year's level."""

    retail: Floats
    market: Floats

    @classmethod
    def flat(cls) -> "PriceShapes":
        return cls(np.ones(STEPS, np.float32), np.ones(STEPS, np.float32))


class Storage(NamedTuple):
    kw_per_kwh: float
    one_way_efficiency: float

    @classmethod
    def of(cls, battery: BatterySettings) -> "Storage":
        return cls(float(battery.kw_per_kwh), float(battery.round_trip_efficiency) ** 0.5)


class Installations(NamedTuple):
    """Plant i uses row `roof[i]` of the output, and may serve `members[first[i]:first[i + 1]]`.

    `kwp` and `battery_kwh` are [plant, design]. A `virtual` plant is netted with its members hour by hour.
    """

    roof: Ints
    first: Ints
    members: Ints
    virtual: Bools
    kwp: Floats
    battery_kwh: Floats


def balances(
    plants: Installations, output: Floats, demand: Demand, prices: PriceShapes, storage: Storage, levels: int
) -> Floats:
    """[plant, design, level, column]. Level l has the first (l + 1) ÷ levels of the members, rounded up."""
    table = np.zeros((*plants.kwp.shape, levels, COLUMNS), np.float32)
    use = (demand.pool, demand.profile, demand.shift, demand.yearly_kwh)
    _tabulate(plants, output, *use, prices.retail, prices.market, storage, table)
    return table


def at_demand(table: Floats, demand_kwh: Floats) -> Floats:
    """Each row of [plant, level, column] for members who together use `demand_kwh`: [plant, column].

    Below the first level, the balance tends to that of a plant with no members, which exports everything.
    """
    if table.shape[1] == 1:
        return table[:, 0].astype(float)
    alone = np.zeros_like(table[:, :1])
    alone[..., EXPORTED] = table[:, :1, EXPORTED] + table[:, :1, USED]
    alone[..., EXPORTED_MARKET] = table[:, :1, EXPORTED_MARKET] + table[:, :1, USED_MARKET]
    table = np.concatenate([alone, table], axis=1)
    above = (table[:, :, DEMAND] < demand_kwh[:, None]).sum(axis=1).clip(1, table.shape[1] - 1)
    rows = np.arange(len(table))
    low, high = table[rows, above - 1].astype(float), table[rows, above].astype(float)
    gap = high[:, DEMAND] - low[:, DEMAND]
    part = np.divide(demand_kwh - low[:, DEMAND], gap, out=np.ones(len(gap)), where=gap > 0).clip(0, 1)
    return low + part[:, None] * (high - low)


@summing_kernel
def add_demand(total: Floats, year: Floats, shift: int, yearly_kwh: float) -> None:
    """Add one household's year, as `Demand` defines it."""
    scale, wrap = np.float32(yearly_kwh), shift % STEPS
    head, late = total[: STEPS - wrap], year[wrap:]
    for t in range(len(head)):
        head[t] += scale * late[t]
    tail = total[STEPS - wrap :]
    for t in range(len(tail)):
        tail[t] += scale * year[t]


@summing_kernel
def dispatch(output: Floats, kwp: float, load: Floats, battery_kwh: float, storage: Storage, supply: Floats) -> None:
    """Fill `supply` with what plant and battery deliver together in each step.

    The battery starts empty, stores any surplus and covers any shortfall, within its power and capacity.
    It never trades with the grid.
    """
    size, zero = np.float32(kwp), np.float32(0)
    if battery_kwh <= 0:
        for t in range(len(output)):
            supply[t] = size * output[t]
        return
    capacity, most = np.float32(battery_kwh), np.float32(battery_kwh * storage.kw_per_kwh * STEP_HOURS)
    keep, inverse = np.float32(storage.one_way_efficiency), np.float32(1 / storage.one_way_efficiency)
    # Three loops, so that only the state of charge is worked out step by step.
    for t in range(len(output)):
        surplus = min(max(size * output[t] - load[t], -most), most)
        supply[t] = min(surplus * keep, surplus * inverse)
    stored = zero
    for t in range(len(output)):
        after = min(max(stored + supply[t], zero), capacity)
        supply[t] = after - stored
        stored = after
    for t in range(len(output)):
        supply[t] = max(size * output[t] - max(supply[t] * inverse, supply[t] * keep), zero)


@summing_kernel
def net(supply: Floats, load: Floats, virtual: bool, used: Floats) -> None:
    """Fill `used` with the supply that the load takes: step by step, or if virtual within each hour."""
    if not virtual:
        for t in range(len(supply)):
            used[t] = min(supply[t], load[t])
        return
    for hour in range(len(supply) // STEPS_PER_HOUR):
        given = taken = np.float32(0)
        for quarter in range(STEPS_PER_HOUR):
            given += supply[hour * STEPS_PER_HOUR + quarter]
            taken += load[hour * STEPS_PER_HOUR + quarter]
        for quarter in range(STEPS_PER_HOUR):
            used[hour * STEPS_PER_HOUR + quarter] = min(given, taken) / np.float32(STEPS_PER_HOUR)


@summing_kernel
def _sum_up(load: Floats, supply: Floats, used: Floats, retail: Floats, market: Floats, row: Floats) -> None:
    demand = demand_market = taken = taken_retail = taken_market = given = given_market = np.float32(0)
    for t in range(len(load)):
        demand += load[t]
        demand_market += load[t] * market[t]
        taken += used[t]
        taken_retail += used[t] * retail[t]
        taken_market += used[t] * market[t]
        given += supply[t] - used[t]
        given_market += (supply[t] - used[t]) * market[t]
    row[DEMAND], row[DEMAND_MARKET] = demand, demand_market
    row[USED], row[USED_RETAIL], row[USED_MARKET] = taken, taken_retail, taken_market
    row[EXPORTED], row[EXPORTED_MARKET] = max(given, 0), given_market


@summing_kernel
def _tabulate(
    plants: Installations,
    output: Floats,
    pool: Floats,
    profile: Ints,
    shift: Ints,
    yearly_kwh: Floats,
    retail: Floats,
    market: Floats,
    storage: Storage,
    table: Floats,
) -> None:
    load, supply, used = np.empty(STEPS, np.float32), np.empty(STEPS, np.float32), np.empty(STEPS, np.float32)
    designs, levels = table.shape[1], table.shape[2]
    for plant in range(len(table)):
        members = plants.members[plants.first[plant] : plants.first[plant + 1]]
        kwp, battery_kwh = plants.kwp[plant], plants.battery_kwh[plant]
        load[:] = 0
        counted = 0
        for level in range(levels):
            wanted = -(-len(members) * (level + 1) // levels)
            if level and wanted == counted:
                table[plant, :, level] = table[plant, :, level - 1]
                continue
            for household in members[counted:wanted]:
                add_demand(load, pool[profile[household]], shift[household], yearly_kwh[household])
            counted = wanted
            for design in range(designs):
                if design and kwp[design] == kwp[design - 1] and battery_kwh[design] == battery_kwh[design - 1]:
                    table[plant, design, level] = table[plant, design - 1, level]
                    continue
                dispatch(output[plants.roof[plant]], kwp[design], load, battery_kwh[design], storage, supply)
                net(supply, load, plants.virtual[plant], used)
                _sum_up(load, supply, used, retail, market, table[plant, design, level])
