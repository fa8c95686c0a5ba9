"""Who would pay for a plant, and what their meters add up to."""

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..town.plants import Decider, Kind


class Buyers(NamedTuple):
    """Who would build some options, as far as the money depends on it. The three parts are of the cost."""

    option: Ints
    kwh: Floats
    """Their demand, without heat pumps and cars."""
    added_share: Floats
    meters: Floats
    payers: Floats
    home_part: Floats
    other_part: Floats
    granted_part: Floats
    retail_factor: Floats
    kept: Floats

    def rows(self, which: Ints | Bools | slice) -> "Buyers":
        return Buyers(*[column[which] for column in self])


class Parties(NamedTuple):
    """All that `buyers_of` needs of a scenario. The first consumers are the `households`."""

    # By consumer, and the last two by [added load, consumer].
    stake: Floats
    yearly_kwh: Floats
    at_work: Bools
    may_get_grant: Bools
    added_kwh: Floats
    arrives: Ints
    # By option.
    decider: Ints
    kind: Ints
    paid_by_members: Bools
    one_grant: Bools
    """Whether its one payer may get the grant."""
    households: int
    business_share: float
    tenants_part: float


def buyers_of(parties: Parties, year: int, option: Ints, members: Ints, place: Ints) -> Buyers:
    """`place` says of each of `members` which of the options it joins."""
    columns = np.zeros((len(Buyers._fields) - 1, len(option)))
    buyers = Buyers(option.astype(np.int64, copy=False), *columns)
    _add_up(parties, year, members.astype(np.int64, copy=False), place.astype(np.int64, copy=False), buyers)
    return buyers


@kernel
def _add_up(parties: Parties, year: int, members: Ints, place: Ints, buyers: Buyers) -> None:
    count = len(buyers.option)
    stakes, business_kwh, to_come_kwh = np.zeros(count), np.zeros(count), np.zeros(count)
    for seat in range(len(members)):
        i, member = place[seat], members[seat]
        stake, kwh = parties.stake[member], parties.yearly_kwh[member]
        stakes[i] += stake
        business_kwh[i] += kwh * parties.at_work[member]
        buyers.kwh[i] += kwh
        buyers.meters[i] += 1
        buyers.home_part[i] += stake * (member < parties.households)
        buyers.granted_part[i] += stake * parties.may_get_grant[member]
        for load in range(len(parties.arrives)):
            to_come_kwh[i] += parties.added_kwh[load, member]
            buyers.added_share[i] += parties.added_kwh[load, member] * (parties.arrives[load, member] <= year)
    for i in range(count):
        option = buyers.option[i]
        decider = parties.decider[option]
        if parties.paid_by_members[option]:
            buyers.payers[i] = buyers.meters[i]
            buyers.home_part[i] /= max(stakes[i], 1e-9)
            buyers.granted_part[i] /= max(stakes[i], 1e-9)
        else:
            buyers.payers[i], buyers.granted_part[i] = decider != Decider.CITY, parties.one_grant[option]
            buyers.home_part[i], buyers.other_part[i] = 0, decider <= Decider.LANDLORD
        lets = (decider == Decider.LANDLORD) | (decider == Decider.HOUSING_ASSOCIATION)
        buyers.kept[i] = 1 - parties.tenants_part * (lets and parties.kind[option] != Kind.COMMON)
        buyers.added_share[i] /= max(to_come_kwh[i], 1e-9)
        buyers.retail_factor[i] = 1 + (parties.business_share - 1) * business_kwh[i] / max(buyers.kwh[i], 1e-9)
