"""Energy shared virtually across buildings: in each hour, the lesser of what members inject and withdraw."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import summing_kernel

NO_COMMUNITY = -1


@dataclass(frozen=True)
class Neighbourhood:
    """[building, sunlit hour]: the `output` of one kWp, and the `load` for each kWh of the building's yearly demand.

    `community` numbers the area of each building. Any group of a building's households is taken to use power in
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
    shortfall_kwh: Floats
    """What its members still draw from the grid in sunlit hours."""


def share(place: Neighbourhood, kwp: Floats, members_kwh: Floats, consumers_kwh: Floats) -> Sharing:
    """Output goes first to the plant's own members, then to the building's other consumers, then to the area.

    `members_kwh` and `consumers_kwh` are the yearly demands of those two groups in each building.
    """
    communities = int(place.community.max(initial=0)) + 1
    offered, wanted = (np.zeros((communities, place.output.shape[1]), np.float32) for _ in range(2))
    surplus, within, onward, shortfall = sums = np.zeros((4, len(kwp)))
    _pool(place.output, place.load, place.community, kwp, members_kwh, consumers_kwh, offered, wanted, sums)
    total = offered.sum(axis=1, dtype=float)
    taken = _ratio(np.minimum(offered, wanted).sum(axis=1, dtype=float), total)
    return Sharing(_ratio(within, surplus), _ratio(onward, surplus) * taken[place.community], shortfall)


def received_kwh(community: Ints, given_kwh: Floats, shortfall_kwh: Floats) -> tuple[Floats, Floats]:
    """Divide what each community's buildings give by their shortfalls, and never beyond them.

    Returns what each building receives, and the part of its gift that found a taker.
    """
    index = community.clip(0)
    given, wanted = (np.bincount(index, kwh * (community >= 0)) for kwh in (given_kwh, shortfall_kwh))
    moved = np.minimum(given, wanted)
    return shortfall_kwh * _ratio(moved, wanted)[index] * (community >= 0), _ratio(moved, given)[index]


def _ratio(part: Floats, whole: Floats) -> Floats:
    return np.divide(part, whole, out=np.zeros(len(whole)), where=whole > 0)


@summing_kernel
def _pool(
    output: Floats,
    load: Floats,
    community: Ints,
    kwp: Floats,
    members_kwh: Floats,
    consumers_kwh: Floats,
    offered: Floats,
    wanted: Floats,
    sums: Floats,
) -> None:
    zero = np.float32(0)
    for building in range(len(kwp)):
        if community[building] == NO_COMMUNITY or kwp[building] + members_kwh[building] + consumers_kwh[building] == 0:
            continue
        size, own = np.float32(kwp[building]), np.float32(members_kwh[building])
        others = np.float32(consumers_kwh[building])
        sun, rhythm = output[building], load[building]
        gives, wants = offered[community[building]], wanted[community[building]]
        surplus = onward = shortfall = zero
        for hour in range(len(sun)):
            left = size * sun[hour] - own * rhythm[hour]
            rest = left - others * rhythm[hour]
            surplus += max(left, zero)
            onward += max(rest, zero)
            shortfall += max(-rest, zero)
            gives[hour] += max(rest, zero)
            wants[hour] += max(-rest, zero)
        sums[0, building], sums[1, building] = surplus, max(surplus - onward, zero)
        sums[2, building], sums[3, building] = onward, shortfall
