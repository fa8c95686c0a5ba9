"""Energy shared virtually across buildings: in each hour, the lesser of what members inject and withdraw."""

from dataclasses import dataclass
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


@dataclass(frozen=True)
class Sharing:
    """By building: the shares of its plants' surplus that are `taken_within` it and `taken_elsewhere`."""

    taken_within: Floats
    taken_elsewhere: Floats
    received_kwh: Floats
    """From other buildings."""


class Pool(NamedTuple):
    """[community, sunlit hour]: what its members inject, and what they withdraw."""

    offered_kwh: Floats
    wanted_kwh: Floats


def pool_of(place: Neighbourhood, kwp: Floats, demand_kwh: Floats) -> Pool:
    """From each building's working plants and its members' yearly demand."""
    return _pooled(place, kwp, demand_kwh, demand_kwh)[1]


def share(place: Neighbourhood, kwp: Floats, members_kwh: Floats, consumers_kwh: Floats) -> Sharing:
    """Output goes first to the plant's own members, then to the building's other consumers, then to the area.

    `members_kwh` and `consumers_kwh` are the yearly demands of those two groups in each building. In each hour, all
    givers of a community are relieved of the same share of their surplus, and all takers of their shortfall.
    """
    demand_kwh = members_kwh + consumers_kwh
    taking_part, (offered, wanted), surplus, onward = _pooled(place, kwp, demand_kwh, members_kwh)
    moved, (given, received) = np.minimum(offered, wanted), np.zeros((2, len(kwp)))
    buildings = (taking_part, place.output, place.load, place.community, kwp, demand_kwh)
    _divide(*buildings, _ratio(moved, offered), _ratio(moved, wanted), given, received)
    return Sharing(_ratio((surplus - onward).clip(0), surplus), _ratio(given, surplus), received)


def newcomers_share(place: Neighbourhood, pool: Pool, building: Ints, kwp: Floats, members_kwh: Floats) -> Floats:
    """For each of some new plants, the share of its surplus that its community would take if it alone were added."""
    taken = np.zeros(len(building))
    _newcomers(place.output, place.load, place.community, pool, building.astype(np.int64), kwp, members_kwh, taken)
    return taken


def _pooled(
    place: Neighbourhood, kwp: Floats, demand_kwh: Floats, members_kwh: Floats
) -> tuple[Ints, Pool, Floats, Floats]:
    taking_part = np.flatnonzero((place.community != NO_COMMUNITY) & (kwp + demand_kwh > 0))
    offered, wanted = np.zeros((2, int(place.community.max(initial=0)) + 1, place.output.shape[1]), np.float32)
    surplus, onward = np.zeros((2, len(kwp)))
    buildings = (taking_part, place.output, place.load, place.community, kwp, demand_kwh)
    _pool(*buildings, members_kwh, offered, wanted, surplus, onward)
    return taking_part, Pool(offered, wanted), surplus, onward


def reconciled(community: Ints, given_kwh: Floats, received_kwh: Floats, unmet_kwh: Floats) -> tuple[Floats, Floats]:
    """Make what a community's buildings receive equal what they give, which rests on quarter-hours and batteries.

    No building receives more than its unmet demand. Returns both amounts, the given first.
    """
    index = community.clip(0)

    def total(kwh: Floats) -> Floats:
        return np.bincount(index, kwh)[index]

    received = np.minimum(received_kwh * _ratio(total(given_kwh), total(received_kwh)), unmet_kwh)
    return given_kwh * _ratio(total(received), total(given_kwh)), received


def _ratio(part: Floats, whole: Floats) -> Floats:
    return np.divide(part, whole, out=np.zeros_like(whole), where=whole > 0)


@summing_kernel
def _pool(
    buildings: Ints,
    output: Floats,
    load: Floats,
    community: Ints,
    kwp: Floats,
    demand_kwh: Floats,
    members_kwh: Floats,
    offered: Floats,
    wanted: Floats,
    surplus_kwh: Floats,
    onward_kwh: Floats,
) -> None:
    """Each community's hours, and what each building has left after its members, and after all its consumers."""
    zero = np.float32(0)
    for building in buildings:
        size, own, demand = (
            np.float32(kwp[building]),
            np.float32(members_kwh[building]),
            np.float32(demand_kwh[building]),
        )
        sun, rhythm = output[building], load[building]
        gives, wants = offered[community[building]], wanted[community[building]]
        surplus = onward = zero
        for hour in range(len(sun)):
            rest = size * sun[hour] - demand * rhythm[hour]
            surplus += max(size * sun[hour] - own * rhythm[hour], zero)
            onward += max(rest, zero)
            gives[hour] += max(rest, zero)
            wants[hour] += max(-rest, zero)
        surplus_kwh[building], onward_kwh[building] = surplus, onward


@summing_kernel
def _divide(
    buildings: Ints,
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
    """What each building gives and receives, from the shares of surplus `taken` and shortfall `served` in each hour."""
    zero = np.float32(0)
    for building in buildings:
        size, demand = np.float32(kwp[building]), np.float32(demand_kwh[building])
        sun, rhythm = output[building], load[building]
        takes, serves = taken[community[building]], served[community[building]]
        given = received = zero
        for hour in range(len(sun)):
            rest = size * sun[hour] - demand * rhythm[hour]
            given += max(rest, zero) * takes[hour]
            received += max(-rest, zero) * serves[hour]
        given_kwh[building], received_kwh[building] = given, received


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
