"""Where a plant's output goes over a year: to its members, through a battery, or to the grid."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel, summing_kernel
from ..settings.market import BatterySettings
from ..town.demand import Demand
from ..year import HOURS, STEP_HOURS, STEPS, STEPS_PER_HOUR

MEMBER_LEVELS = 8
"""A shared plant's balance is tabulated for this many numbers of members, and interpolated between them."""


class Balance(IntEnum):
    """The columns of a balance, in kWh a year. `_RETAIL` and `_MARKET` weigh each step by that price over its level."""

    DEMAND = 0
    DEMAND_MARKET = 1
    USED = 2
    USED_RETAIL = 3
    USED_MARKET = 4
    EXPORTED = 5
    EXPORTED_MARKET = 6


_COLUMNS = len(Balance)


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

    `kwp`, `battery_kwh` and `offered` are [plant, design]. A `virtual` plant is netted with its members hour by hour.
    Its balance is wanted for `levels` numbers of members: level l has the first (l + 1) ÷ levels of them, rounded up.
    """

    roof: Ints
    first: Ints
    members: Ints
    virtual: Bools
    kwp: Floats
    battery_kwh: Floats
    offered: Bools
    levels: Ints


class AddedLoads(NamedTuple):
    """Heat pumps and cars, if any: `shapes` is [load, step], and `kwh` and `shift` are [load, consumer]."""

    shapes: Floats
    kwh: Floats
    shift: Ints

    @classmethod
    def none(cls) -> "AddedLoads":
        return cls(np.zeros((0, STEPS), np.float32), np.zeros((0, 0)), np.zeros((0, 0), np.int64))


class BalanceTable(NamedTuple):
    """`kwh` is [row, design, without and with all added loads, column]. Plant p has the rows from `first[p]` on."""

    first: Ints
    kwh: Floats

    def at(self, plant: Ints, design: Ints, members_kwh: Floats, added_share: Floats) -> Floats:
        """[case, column], for members who use `members_kwh` before added loads, and have that share of those.

        Below the first level, the balance tends to that of a plant with no members, which exports everything.
        """
        found = np.empty((len(plant), _COLUMNS))
        _interpolate(self, np.asarray(plant, np.int64), np.asarray(design, np.int64), members_kwh, added_share, found)
        return found


def balances(
    plants: Installations, output: Floats, demand: Demand, added: AddedLoads, prices: PriceShapes, storage: Storage
) -> Floats:
    """The rows of a `BalanceTable`, with NaN for a design that is not offered."""
    shape = (plants.levels.sum(), plants.kwp.shape[1], 1 + (len(added.kwh) > 0), len(Balance))
    table = np.full(shape, np.nan, np.float32)
    use = (demand.pool, demand.profile, demand.shift, demand.yearly_kwh)
    _tabulate(plants, output, *use, added, prices.retail, prices.market, storage, table)
    return table


@kernel
def _interpolate(
    table: BalanceTable, plant: Ints, design: Ints, members_kwh: Floats, added_share: Floats, found: Floats
) -> None:
    kwh = table.kwh
    for i in range(len(plant)):
        lowest, end, d = table.first[plant[i]], table.first[plant[i] + 1], design[i]
        row = lowest
        while row + 1 < end and kwh[row, d, 0, Balance.DEMAND] < members_kwh[i]:
            row += 1
        before = row - (row > lowest)
        below = kwh[before, d, 0, Balance.DEMAND] if row > lowest else 0.0
        gap = kwh[row, d, 0, Balance.DEMAND] - below
        part = min(max((members_kwh[i] - below) / gap, 0.0), 1.0) if gap > 0 else 1.0
        later, last = added_share[i], kwh.shape[2] - 1
        for column in range(_COLUMNS):
            found[i, column] = kwh[row, d, 0, column] * (1 - later) + kwh[row, d, last, column] * later
        if part < 1:
            supplied = found[i, Balance.EXPORTED] + found[i, Balance.USED]
            value = found[i, Balance.EXPORTED_MARKET] + found[i, Balance.USED_MARKET]
            for column in range(_COLUMNS):
                fewer = kwh[before, d, 0, column] * (1 - later) + kwh[before, d, last, column] * later
                found[i, column] = part * found[i, column] + (1 - part) * fewer * (row > lowest)
            if row == lowest:
                found[i, Balance.EXPORTED] += (1 - part) * supplied
                found[i, Balance.EXPORTED_MARKET] += (1 - part) * value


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
def add_demands(total: Floats, pool: Floats, profile: Ints, shift: Ints, yearly_kwh: Floats) -> None:
    for i in range(len(profile)):
        if yearly_kwh[i] > 0:
            add_demand(total, pool[profile[i]], int(shift[i]), yearly_kwh[i])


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
def _sum_up(load: Floats, output: Floats, kwp: float, retail: Floats, market: Floats, balance: Floats) -> None:
    """The balance of `kwp` times `output`, netted with the load step by step."""
    size, zero = np.float32(kwp), np.float32(0)
    demand = demand_market = used = used_retail = used_market = exported = exported_market = zero
    for t in range(len(load)):
        taken, left = min(size * output[t], load[t]), max(size * output[t] - load[t], zero)
        demand += load[t]
        demand_market += load[t] * market[t]
        used += taken
        used_retail += taken * retail[t]
        used_market += taken * market[t]
        exported += left
        exported_market += left * market[t]
    balance[Balance.DEMAND], balance[Balance.DEMAND_MARKET] = demand, demand_market
    balance[Balance.USED], balance[Balance.USED_RETAIL], balance[Balance.USED_MARKET] = used, used_retail, used_market
    balance[Balance.EXPORTED], balance[Balance.EXPORTED_MARKET] = exported, exported_market


@summing_kernel
def _by_hour(steps: Floats, scale: float) -> Floats:
    hours = np.empty(HOURS, np.float32)
    for hour in range(HOURS):
        total = np.float32(0)
        for quarter in range(STEPS_PER_HOUR):
            total += steps[hour * STEPS_PER_HOUR + quarter]
        hours[hour] = total * np.float32(scale)
    return hours


@summing_kernel
def _tabulate(
    plants: Installations,
    output: Floats,
    pool: Floats,
    profile: Ints,
    shift: Ints,
    yearly_kwh: Floats,
    added: AddedLoads,
    retail: Floats,
    market: Floats,
    storage: Storage,
    table: Floats,
) -> None:
    load, later, supply = np.empty(STEPS, np.float32), np.empty(STEPS, np.float32), np.empty(STEPS, np.float32)
    more = np.empty(STEPS, np.float32)
    hourly_retail, hourly_market, row = _by_hour(retail, STEP_HOURS), _by_hour(market, STEP_HOURS), 0
    for plant in range(len(plants.roof)):
        members, virtual = plants.members[plants.first[plant] : plants.first[plant + 1]], plants.virtual[plant]
        kwp, battery_kwh, sun = plants.kwp[plant], plants.battery_kwh[plant], output[plants.roof[plant]]
        netted_sun = _by_hour(sun, 1.0) if virtual else sun
        at_retail, at_market = (hourly_retail, hourly_market) if virtual else (retail, market)
        load[:], more[:], counted = 0, 0, 0
        for level in range(plants.levels[plant]):
            wanted = -(-len(members) * (level + 1) // plants.levels[plant])
            for member in members[counted:wanted]:
                add_demand(load, pool[profile[member]], int(shift[member]), yearly_kwh[member])
                for which in range(len(added.kwh)):
                    if added.kwh[which, member] > 0:
                        add_demand(more, added.shapes[which], added.shift[which, member], added.kwh[which, member])
            counted = wanted
            for with_added in range(table.shape[2]):
                for t in range(STEPS if with_added else 0):
                    later[t] = load[t] + more[t]
                demand = later if with_added else load
                netted = _by_hour(demand, 1.0) if virtual else demand
                for design in range(len(kwp)):
                    if not plants.offered[plant, design]:
                        continue
                    balance = table[row, design, with_added]
                    if battery_kwh[design] > 0:
                        dispatch(sun, kwp[design], demand, battery_kwh[design], storage, supply)
                        delivered = _by_hour(supply, 1.0) if virtual else supply
                        _sum_up(netted, delivered, 1.0, at_retail, at_market, balance)
                    else:
                        _sum_up(netted, netted_sun, float(kwp[design]), at_retail, at_market, balance)
            row += 1
