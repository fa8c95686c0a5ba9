"""Who may build what on which roof: the one rule that every decision model shares.

Alone, a meter has an equal part of its roof. A block may also build for its stairs and lift, and with a right to
share, for all who join. Under the rule of Schiera et al. 2019, the shared plant is a block's only option.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..settings import Settings
from ..town.labels import Barrier
from ..town.plants import NONE, Decider, Kind, Options
from ..town.tables import Tenure, Town
from .roofs import Roofs, obliged, roofs_of, smallest_kwp

_KWP_PER_EXISTING_OWNER = 3.0
_COMMON_OUTPUT_PER_DEMAND = 2.0
"""A block does not give its whole roof to the stairs and lift."""


@dataclass(frozen=True, eq=False)
class Layout:
    """`alone` and `together` give each household's option of either kind, or NONE.

    `together` is None where no household has a choice: a block's whole roof is then in `alone`.
    """

    roofs: Roofs
    options: Options
    alone: Ints
    together: Ints | None
    holder_of: Ints
    """By household: the existing plant that it has a part in."""
    barrier: Ints
    """What keeps a household from any plant; UNCONVINCED if nothing does."""
    part_kwp: Floats
    """By consumer: its equal part of the free roof."""
    room_kwp: Floats
    """By main building: free at the start, less what the city's policy has reserved."""

    @cached_property
    def options_compete(self) -> bool:
        """Whether any building's options are together more than its roof can hold."""
        options = self.options
        wanted_kwp = np.bincount(options.building, options.room_kwp * options.for_sale, len(self.room_kwp))
        return bool((wanted_kwp > self.room_kwp + 1e-3).any())


class _Group(NamedTuple):
    """Some options of one kind. `place` says of each of `members` whose it is."""

    kind: Kind
    decider: Ints
    building: Ints
    key: Ints
    room_kwp: Floats
    members: Ints
    place: Ints
    year: Ints | None = None
    plants: Ints | None = None


def lay_out(town: Town, settings: Settings) -> Layout:
    buildings, consumers, sharing = town.buildings, town.consumers, settings.sharing
    everyone, homes, home = settings.owners.taking_part == "everyone", len(town.households), consumers.building
    roofs, city_kwp, city_year, city_shares = roofs_of(town, settings)
    room_kwp, least_kwp = roofs.pooled(roofs.free_kwp - city_kwp), smallest_kwp(town, settings) - 1e-6

    is_household, is_common = np.arange(len(consumers)) < homes, consumers.tenure == Tenure.COMMON
    rents = np.isin(consumers.tenure, (Tenure.TENANT, Tenure.SOCIAL_TENANT))
    existing = _existing(town, roofs.main)
    seeks = np.ones(len(consumers), bool)
    seeks[existing.members] = False
    part_kwp = (room_kwp / town.by_building(seeks & ~is_common).clip(1))[home] * (seeks & ~is_common)

    voters = town.by_building(is_household & seeks & (~rents | (sharing.voting == "households")))
    social = 2 * town.by_building(consumers.tenure == Tenure.SOCIAL_TENANT) > town.dwellings
    owned = town.by_building(is_household & ~rents) + voters > 0
    of_block = np.select([owned, social], [Decider.BLOCK, Decider.HOUSING_ASSOCIATION], Decider.LANDLORD)
    let_whole = everyone & ~owned
    may_join = seeks & (~rents | let_whole[home] | (sharing.tenants_join & (voters > 0)[home]))
    whole_roof = sharing.shared_roof == "whole-roof"
    enough = town.dwellings > 1 if whole_roof else (town.dwellings > 0) & (town.by_building(may_join) > 1)
    could_share = (sharing.mode != "individual") & enough
    shares = could_share & ((voters > 0) | let_whole) & (room_kwp >= least_kwp)
    in_shared = _joining_order(may_join & shares[home], is_household, home)

    has_common = town.by_building(is_common) > 0
    own_decider = np.select(
        [
            consumers.tenure == Tenure.CITY,
            consumers.tenure == Tenure.SOCIAL_TENANT,
            rents,
            is_household,
            consumers.at_work,
        ],
        [Decider.CITY, Decider.HOUSING_ASSOCIATION, Decider.LANDLORD, Decider.HOUSEHOLD, Decider.FIRM],
        Decider.LANDLORD,
    )
    by_itself = seeks & ~(whole_roof & could_share[home])
    has_say = ~rents | (everyone & ~has_common[home])
    own = np.flatnonzero(by_itself & has_say & (part_kwp >= least_kwp))
    common = np.flatnonzero(by_itself & is_common & (room_kwp >= least_kwp)[home])
    common_kwh = _COMMON_OUTPUT_PER_DEMAND * consumers.demand.yearly_kwh[common]
    common_kwp = (common_kwh / roofs.yield_kwh_kwp[home[common]]).clip(least_kwp + 1e-6, room_kwp[home[common]])
    unmetered = np.flatnonzero(everyone & (town.by_building(np.ones(len(home))) == 0) & (room_kwp >= least_kwp))
    firm_or_city = np.where(buildings.public, Decider.CITY, Decider.FIRM)

    def of_meters(kind: Kind, meters: Ints, decider: Ints, kwp: Floats) -> _Group:
        return _Group(kind, decider, home[meters], consumers.key[meters], kwp, meters, np.arange(len(meters)))

    def of_buildings(kind: Kind, where: Ints, decider: Ints, kwp: Floats, members: Ints) -> _Group:
        members = members[np.isin(home[members], where)]
        place = np.searchsorted(where, home[members])
        return _Group(kind, decider[where], where, buildings.key[where], kwp[where], members, place)

    cities, city_meters = np.flatnonzero(city_kwp > 0), np.flatnonzero(seeks & (consumers.tenure == Tenure.CITY))
    city = of_buildings(Kind.CITY, cities, np.full(len(buildings), Decider.CITY), city_kwp, city_meters)
    groups = [
        existing,
        city._replace(year=city_year[cities]),
        of_buildings(Kind.SHARED, np.flatnonzero(shares), of_block, room_kwp, in_shared),
        of_meters(Kind.COMMON, common, of_block[home[common]], common_kwp),
        of_meters(Kind.OWN, own, own_decider[own], part_kwp[own]),
        of_buildings(Kind.OWN, unmetered, firm_or_city, room_kwp, own[:0]),
    ]
    if settings.policy.obligations:
        liable = np.logical_or.reduce([obliged(town, roofs, each) for each in settings.policy.obligations])
        liable &= (room_kwp >= least_kwp) & (roofs.pooled(roofs.potential_kwp) > 0)
        # Without a right to share, the plant serves one meter: the block's, else the largest.
        ranked = np.lexsort((-consumers.demand.yearly_kwh, rents, ~is_common, home))
        ranked = ranked[seeks[ranked] & ~shares[home[ranked]]]
        chief = ranked[np.unique(home[ranked], return_index=True)[1]]
        decider = np.where(town.dwellings > 0, of_block, firm_or_city)
        decider[home[chief]] = np.where(is_common[chief], of_block[home[chief]], own_decider[chief])
        members = np.concatenate([in_shared, chief])
        groups.append(of_buildings(Kind.REQUIRED, np.flatnonzero(liable), decider, room_kwp, members))
    options = _options(town, settings, groups, city_shares)

    def option_of(chosen: Bools) -> Ints:
        found, theirs = np.full(len(consumers), NONE, np.int32), chosen[options.option_of_member]
        found[options.members[theirs]] = options.option_of_member[theirs]
        return found[:homes]

    alone = option_of((options.kind == Kind.OWN) & (options.decider == Decider.HOUSEHOLD))
    together = option_of((options.kind == Kind.SHARED) & (options.decider == Decider.BLOCK))
    holder_of = option_of(options.kind == Kind.EXISTING)
    allowed = (~rents | (may_join & could_share[home] & (voters > 0)[home]))[:homes]
    no_roof = (room_kwp <= 0)[town.home]
    barrier = np.select(
        [
            np.maximum(np.maximum(alone, together), holder_of) != NONE,
            ~allowed,
            no_roof & buildings.excluded[town.home],
            no_roof & ~buildings.assessed[town.home],
        ],
        [Barrier.UNCONVINCED, Barrier.TENANT, Barrier.EXCLUDED, Barrier.NOT_ASSESSED],
        Barrier.ROOF_TOO_SMALL,
    ).astype(np.int8)
    if whole_roof or (together == NONE).all():
        return Layout(roofs, options, np.maximum(alone, together), None, holder_of, barrier, part_kwp, room_kwp)
    return Layout(roofs, options, alone, together, holder_of, barrier, part_kwp, room_kwp)


def _existing(town: Town, main: Ints) -> _Group:
    """An existing plant is taken to belong to the first owners of its building, one for every 3 kWp."""
    consumers, plants = town.consumers, town.plants
    order = np.lexsort((plants.year, main[plants.building]))
    building, kwp, count = main[plants.building][order], plants.kwp[order], plants.count[order]
    owners = np.flatnonzero(
        np.isin(consumers.tenure, (Tenure.OWNER, Tenure.CITY)) & np.isin(consumers.building, building)
    )
    owners = owners[np.argsort(consumers.building[owners], kind="stable")]
    theirs = consumers.building[owners]
    last_seat = np.cumsum(np.maximum(np.rint(kwp / _KWP_PER_EXISTING_OWNER), count.clip(1)))
    first_seat = np.append(0, last_seat)[np.searchsorted(building, theirs)]
    place = np.searchsorted(last_seat, first_seat + np.arange(len(owners)) - np.searchsorted(theirs, theirs), "right")
    seated = np.append(building, NONE)[place] == theirs
    year = np.nan_to_num(plants.year[order]).astype(np.int64)
    decider = np.select(
        [town.buildings.public[building], town.dwellings[building] > 0], [Decider.CITY, Decider.HOUSEHOLD], Decider.FIRM
    )
    key = town.buildings.key[plants.building[order]] ^ year
    return _Group(Kind.EXISTING, decider, building, key, kwp, owners[seated], place[seated], year, count)


def _joining_order(members: Bools, is_household: Bools, home: Ints) -> Ints:
    """Shops and the common load come first, since they are in every plant that their block builds."""
    found = np.flatnonzero(members)
    return found[np.lexsort((is_household[found], home[found]))]


def _options(town: Town, settings: Settings, groups: list[_Group], city_shares: Bools) -> Options:
    sizes, mode = [len(group.building) for group in groups], settings.sharing.mode
    building = np.concatenate([group.building for group in groups]).astype(np.int64)
    order = np.argsort(building, kind="stable")
    row = np.empty(len(order), np.int64)
    row[order] = np.arange(len(order))

    def column(parts: list[np.ndarray]) -> np.ndarray:
        return np.concatenate(parts)[order]

    option = row[np.concatenate([g.place + start for g, start in zip(groups, np.cumsum([0, *sizes]), strict=False)])]
    members = np.concatenate([group.members for group in groups])
    kind = column([np.full(size, group.kind, np.int8) for group, size in zip(groups, sizes, strict=True)])
    counts, building = np.bincount(option, minlength=len(order)), building[order]
    together = (kind == Kind.SHARED) | ((kind == Kind.REQUIRED) & (counts > 1))
    return Options(
        kind=kind,
        decider=column([group.decider for group in groups]).astype(np.int8),
        building=building,
        key=column([group.key for group in groups]) ^ kind,
        room_kwp=column([group.room_kwp for group in groups]).astype(float),
        virtual=together & (mode in ("building", "community")),
        in_community=(mode == "community") & ((kind > Kind.CITY) | ((kind == Kind.CITY) & city_shares[building])),
        year=column([town.buildings.planned_year[g.building] if g.year is None else g.year for g in groups]),
        count=column([np.ones(len(g.building), np.int32) if g.plants is None else g.plants for g in groups]),
        first=np.append(0, np.cumsum(counts)),
        members=members[np.argsort(option, kind="stable")].astype(np.int64),
        demand_kwh=np.bincount(option, town.consumers.demand.yearly_kwh[members], len(order)).astype(float),
    )
