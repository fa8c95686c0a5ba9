"""Energy shared virtually across buildings: in each hour, the lesser of what members inject and withdraw."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import summing_kernel

NO_COMMUNITY = -1


@dataclass(frozen=True)
class Neighbourhood:
    """[building, sunlit hour]: the `output` of one kWp, and the `load` for each kWh of the building's yearly demand.

    `community` numbers the area of each building. Any group of a building's consumers is taken to use power in
    the building's own rhythm.
    """

    output: Floats
    load: Floats
    community: Ints

    @cached_property
    def communities(self) -> int:
        return int(self.community.max(initial=0)) + 1


@dataclass(frozen=True)
class Sharing:
    """[year, roof]: the shares of its plants' surplus that are `taken_within` its building and `taken_elsewhere`."""

    taken_within: Floats
    taken_elsewhere: Floats
    received_kwh: Floats
    """[year, building]: from other buildings."""


class Pool(NamedTuple):
    """[community, sunlit hour], or that for each year: what its members inject, and what they withdraw."""

    offered_kwh: Floats
    wanted_kwh: Floats


def wanted_by(place: Neighbourhood, demand_kwh: Floats) -> Floats:
    """[year, community, sunlit hour], from the demand [year, building] of members that have no plant."""
    wanted = np.zeros((len(demand_kwh), place.communities, place.load.shape[1]), np.float32)
    _add_loads(place.load, place.community, demand_kwh, wanted)
    return wanted


def pool_with(
    place: Neighbourhood, wanted_kwh: Floats, roofs: Ints, kwp: Floats, before_kwh: Floats, now_kwh: Floats
) -> Pool:
    """One year of `wanted_by`, once the buildings `roofs` have working plants, and their members another demand."""
    now = now_kwh[None]
    (offered, wanted), _, _ = _pooled(place, wanted_kwh[None].copy(), roofs, kwp[None], before_kwh[None], now, now)
    return Pool(offered[0], wanted[0])


def share(place: Neighbourhood, roofs: Ints, kwp: Floats, members_kwh: Floats, consumers_kwh: Floats) -> Sharing:
    """Output goes first to the plant's own members, then to the building's other consumers, then to the area.

    `roofs` are the buildings with plants. `kwp` and their members' demand are [year, roof], and that of the other
    consumers is [year, building]. In each hour, all givers of a community are relieved of the same share of their
    surplus, and all takers of their shortfall.
    """
    theirs_kwh = np.ascontiguousarray(consumers_kwh[:, roofs])
    demand_kwh, wanted = members_kwh + theirs_kwh, wanted_by(place, consumers_kwh)
    (offered, wanted), surplus, onward = _pooled(place, wanted, roofs, kwp, theirs_kwh, demand_kwh, members_kwh)
    moved, (given, at_roofs) = np.minimum(offered, wanted), np.zeros((2, *kwp.shape))
    taken, served, received = _ratio(moved, offered), _ratio(moved, wanted), np.zeros(consumers_kwh.shape)
    _serve_loads(place.load, place.community, consumers_kwh, served, received)
    _divide(roofs, place.output, place.load, place.community, kwp, demand_kwh, taken, served, given, at_roofs)
    received[:, roofs] = at_roofs
    return Sharing(_ratio(np.maximum(surplus - onward, 0), surplus), _ratio(given, surplus), received)


def newcomers_share(place: Neighbourhood, pool: Pool, building: Ints, kwp: Floats, members_kwh: Floats) -> Floats:
    """For each of some new plants, the share of its surplus that its community would take if it alone were added."""
    taken = np.zeros(len(building))
    _newcomers(place.output, place.load, place.community, pool, building.astype(np.int64), kwp, members_kwh, taken)
    return taken


def _pooled(
    place: Neighbourhood, wanted: Floats, roofs: Ints, kwp: Floats, before: Floats, demand: Floats, members: Floats
) -> tuple[Pool, Floats, Floats]:
    """`wanted` has counted the demand `before` at the roofs, and is changed."""
    offered, (surplus, onward) = np.zeros_like(wanted), np.zeros((2, *kwp.shape))
    _pool(
        roofs, place.output, place.load, place.community, kwp, before, demand, members, offered, wanted, surplus, onward
    )
    return Pool(offered, np.maximum(wanted, 0, out=wanted)), surplus, onward


def reconciled(
    community: Ints, roofs: Ints, given_kwh: Floats, received_kwh: Floats, unmet_kwh: Floats
) -> tuple[Floats, Floats]:
    """Make what a community's buildings receive equal what they give, which rests on quarter-hours and batteries.

    No building receives more than its unmet demand. Returns both amounts: [year, roof] and [year, building].
    """
    area, given, received = np.maximum(community, 0), np.zeros(given_kwh.shape), np.zeros(received_kwh.shape)
    for year in np.flatnonzero(given_kwh.any(axis=1)):
        gives = np.bincount(area[roofs], given_kwh[year], area.max() + 1)
        scale = _ratio(gives, np.bincount(area, received_kwh[year]))
        np.minimum(received_kwh[year] * scale[area], unmet_kwh[year], out=received[year])
        given[year] = given_kwh[year] * _ratio(np.bincount(area, received[year]), gives)[area[roofs]]
    return given, received


def _ratio(part: Floats, whole: Floats) -> Floats:
    return np.divide(part, whole, out=np.zeros_like(whole), where=whole > 0)


@summing_kernel
def _add_loads(load: Floats, community: Ints, demand_kwh: Floats, wanted: Floats) -> None:
    """Here and below, the years are the inner loop, so that a building's hours are fetched from memory once."""
    for building in range(len(community)):
        area = community[building]
        for year in range(0 if area == NO_COMMUNITY else len(demand_kwh)):
            demand = np.float32(demand_kwh[year, building])
            for hour in range(load.shape[1] if demand > 0 else 0):
                wanted[year, area, hour] += demand * load[building, hour]


@summing_kernel
def _serve_loads(load: Floats, community: Ints, demand_kwh: Floats, served: Floats, received_kwh: Floats) -> None:
    for building in range(len(community)):
        area = community[building]
        for year in range(0 if area == NO_COMMUNITY else len(demand_kwh)):
            share_served = np.float32(0)
            for hour in range(load.shape[1] if demand_kwh[year, building] > 0 else 0):
                share_served += load[building, hour] * served[year, area, hour]
            received_kwh[year, building] = demand_kwh[year, building] * share_served


@summing_kernel
def _pool(
    roofs: Ints,
    output: Floats,
    load: Floats,
    community: Ints,
    kwp: Floats,
    counted_kwh: Floats,
    demand_kwh: Floats,
    members_kwh: Floats,
    offered: Floats,
    wanted: Floats,
    surplus_kwh: Floats,
    onward_kwh: Floats,
) -> None:
    """Each community's hours, and what each roof has left after its members, and after all its consumers."""
    zero = np.float32(0)
    for roof in range(len(roofs)):
        building, area = roofs[roof], community[roofs[roof]]
        for year in range(0 if area == NO_COMMUNITY else len(kwp)):
            size, own = np.float32(kwp[year, roof]), np.float32(members_kwh[year, roof])
            demand, counted = np.float32(demand_kwh[year, roof]), np.float32(counted_kwh[year, roof])
            surplus = onward = zero
            for hour in range(load.shape[1] if size > 0 or demand != counted else 0):
                made, rhythm = size * output[building, hour], load[building, hour]
                rest = made - demand * rhythm
                surplus += max(made - own * rhythm, zero)
                onward += max(rest, zero)
                offered[year, area, hour] += max(rest, zero)
                wanted[year, area, hour] += max(-rest, zero) - counted * rhythm
            surplus_kwh[year, roof], onward_kwh[year, roof] = surplus, onward


@summing_kernel
def _divide(
    roofs: Ints,
    output: Floats,
    load: Floats,
    community: Ints,
    kwp: Floats,
    demand_kwh: Floats,
    taken: Floats,
    served: Floats,
    given_kwh: Floats,
    received_kwh: Floats,
) -> None:
    """What each roof gives and receives, from the shares of surplus `taken` and of shortfall `served` in each hour."""
    zero = np.float32(0)
    for roof in range(len(roofs)):
        building, area = roofs[roof], community[roofs[roof]]
        for year in range(0 if area == NO_COMMUNITY else len(kwp)):
            size, demand = np.float32(kwp[year, roof]), np.float32(demand_kwh[year, roof])
            given = received = zero
            for hour in range(load.shape[1]):
                rest = size * output[building, hour] - demand * load[building, hour]
                given += max(rest, zero) * taken[year, area, hour]
                received += max(-rest, zero) * served[year, area, hour]
            given_kwh[year, roof], received_kwh[year, roof] = given, received


@summing_kernel
def _newcomers(
    output: Floats,
    load: Floats,
    community: Ints,
    pool: Pool,
    building: Ints,
    kwp: Floats,
    members_kwh: Floats,
    taken: Floats,
) -> None:
    zero, tiny = np.float32(0), np.float32(1e-9)
    for i in range(len(building)):
        area = community[building[i]]
        if area == NO_COMMUNITY:
            continue
        sun, rhythm = output[building[i]], load[building[i]]
        offered, wanted = pool.offered_kwh[area], pool.wanted_kwh[area]
        size, own, surplus, given = np.float32(kwp[i]), np.float32(members_kwh[i]), zero, zero
        for hour in range(len(sun)):
            rest = max(size * sun[hour] - own * rhythm[hour], zero)
            surplus += rest
            given += min(rest, rest * wanted[hour] / (offered[hour] + rest + tiny))
        taken[i] = given / (surplus + tiny)
