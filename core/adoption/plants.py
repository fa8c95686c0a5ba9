"""Who may use which roof: the one rule that every decision model shares.

Each possible plant is a row. Alone, a household has an equal part of its roof; together, a block builds all of it.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError, suggestion
from ..settings import Settings
from ..town.labels import BARRIERS
from .district import District

OWN, SHARED, EXISTING, CITY = range(4)
NO_PLANT = -1
ADOPTED, TENANT, EXCLUDED, NOT_ASSESSED, TOO_SMALL, OUTVOTED, UNCONVINCED = range(len(BARRIERS))

_KWP_PER_EXISTING_OWNER = 3.0
_SIZES_TRIED = 8


@dataclass(frozen=True, eq=False)
class Plants:
    """In the order of their buildings. Plant p is open to `members[first[p]:first[p + 1]]`."""

    kind: Ints
    building: Ints
    room_kwp: Floats
    virtual: Bools
    in_community: Bools
    city_year: Ints
    first: Ints
    members: Ints
    demand_kwh: Floats
    """Of all who may join."""
    # By household.
    plant_of: Ints
    barrier: Ints
    """What keeps it from any plant; UNCONVINCED if nothing does."""
    part_kwp: Floats
    """Its equal part of the free roof."""
    # By building.
    potential_kwp: Floats
    other_potential_kwp: Floats

    def __len__(self) -> int:
        return len(self.kind)

    @property
    def able(self) -> Bools:
        return self.plant_of != NO_PLANT

    @property
    def for_sale(self) -> Bools:
        return self.kind <= SHARED


@dataclass(frozen=True, eq=False)
class Options:
    """[plant, design]: how designs differ in more than size. Every plant must be `offered` its first design.

    `cost_factor` multiplies the cost of the PV, and `works` has the columns of `cash_flows.Cases.works`.
    """

    offered: Bools
    cost_factor: Floats
    works: Floats


@dataclass(frozen=True, eq=False)
class Designs:
    """[plant, design]: the ways to build each plant. `gain` multiplies its output."""

    kwp: Floats
    battery_kwh: Floats
    gain: Floats
    options: Options | None = None


def lay_out(district: District, settings: Settings) -> Plants:
    buildings, homes, sharing = district.buildings, district.households, settings.sharing
    fits_kwp = buildings.module_m2 * settings.pv.module_efficiency
    is_open = buildings.assessed & ~buildings.excluded
    free_kwp = (fits_kwp - buildings.existing_kwp).clip(0) * is_open
    city_kwp, city_year, city_shares = _city_plants(district, settings, fits_kwp, free_kwp)
    free_kwp = free_kwp - city_kwp

    holds = _existing_owners(district)
    residents, seekers = district.by_building(np.ones(len(homes))), district.by_building(~holds)
    part_kwp = (free_kwp / seekers.clip(1))[homes.building] * ~holds
    together = ((sharing.mode != "individual") & (residents > 1))[homes.building]
    voters = district.by_building(~holds & (homes.owner | (sharing.voting == "households")))
    allowed = homes.owner | (together & sharing.tenants_join & (voters > 0)[homes.building])
    room_kwp = np.where(together, free_kwp[homes.building], part_kwp)
    reasons = [holds, ~allowed, buildings.excluded[homes.building], ~buildings.assessed[homes.building]]
    barrier = np.select(
        [*reasons, room_kwp < settings.pv.min_kwp - 1e-9], [UNCONVINCED, TENANT, EXCLUDED, NOT_ASSESSED, TOO_SMALL],
        UNCONVINCED,
    )  # fmt: skip

    # A plant is named by its building, its kind and, if it is a household's own, that household.
    joining = np.flatnonzero(barrier == UNCONVINCED)
    kind_of = np.select([holds, together], [EXISTING, SHARED], OWN)[joining]
    slots = len(homes) + CITY + 1
    names = homes.building[joining].astype(np.int64) * slots + np.where(kind_of == OWN, CITY + 1 + joining, kind_of)
    unmanned = [
        np.flatnonzero(kwp > 0) * slots + kind for kwp, kind in ((buildings.existing_kwp, EXISTING), (city_kwp, CITY))
    ]
    all_names = np.unique(np.concatenate([names, *unmanned]))
    building, slot = np.divmod(all_names, slots)
    kind = np.where(slot > CITY, OWN, slot).astype(np.int8)
    plant_of = np.full(len(homes), NO_PLANT, np.int32)
    plant_of[joining] = np.searchsorted(all_names, names)
    plant_room = np.where(kind == CITY, city_kwp[building], buildings.existing_kwp[building])
    plant_room[plant_of[joining][kind_of != EXISTING]] = room_kwp[joining][kind_of != EXISTING]

    takes_part = is_open & ((residents > 0) | (city_kwp > 0))
    potential_kwp = np.maximum(fits_kwp * takes_part, buildings.existing_kwp)
    return Plants(
        kind=kind,
        building=building,
        room_kwp=plant_room,
        virtual=(kind == SHARED) & (sharing.mode in ("building", "community")),
        in_community=(sharing.mode == "community") & ((kind <= SHARED) | ((kind == CITY) & city_shares[building])),
        city_year=city_year[building] * (kind == CITY),
        first=np.append(0, np.cumsum(np.bincount(plant_of[joining], minlength=len(kind)))),
        members=joining[np.argsort(plant_of[joining], kind="stable")],
        demand_kwh=np.bincount(plant_of[joining], district.demand.yearly_kwh[joining], len(kind)),
        plant_of=plant_of,
        barrier=barrier.astype(np.int8),
        part_kwp=part_kwp,
        potential_kwp=potential_kwp,
        other_potential_kwp=(fits_kwp - potential_kwp).clip(0),
    )


def usual_designs(district: District, plants: Plants, settings: Settings) -> Designs:
    """A household's own plant is sized by `pv.sizing`; any other fills its room. Only new ones get batteries."""
    pv, battery = settings.pv, settings.battery
    room = plants.room_kwp[:, None]
    if pv.sizing == "best-npv":
        own = pv.min_kwp * (room / pv.min_kwp) ** np.linspace(0, 1, _SIZES_TRIED)
    elif pv.sizing == "demand":
        own = (plants.demand_kwh / district.buildings.yield_kwh_kwp[plants.building]).clip(pv.min_kwp)[:, None]
    else:
        own = room
    kwp = np.where((plants.kind == OWN)[:, None], np.minimum(own, room), room)
    battery_kwh = kwp * battery.kwh_per_kwp * plants.for_sale[:, None]
    if battery.kwh_per_kwp and battery.bought == "when-it-pays":
        kwp, battery_kwh = np.hstack([kwp, kwp]), np.hstack([0 * battery_kwh, battery_kwh])
    return Designs(kwp, battery_kwh, np.ones_like(kwp))


def _existing_owners(district: District) -> Bools:
    """An existing plant is taken to belong to the first owners of its building, one for every 3 kWp."""
    homes, kwp = district.households, district.buildings.existing_kwp
    owners = np.flatnonzero(homes.owner & (kwp > 0)[homes.building])
    building = homes.building[owners]
    rank = np.arange(len(owners)) - np.searchsorted(building, building)
    holds = np.zeros(len(homes), bool)
    holds[owners] = rank < np.rint(kwp[building] / _KWP_PER_EXISTING_OWNER).clip(1)
    return holds


def _city_plants(
    district: District, settings: Settings, fits_kwp: Floats, free_kwp: Floats
) -> tuple[Floats, Ints, Bools]:
    """By building: the size of the city's plant, its year, and whether it feeds a community."""
    buildings = district.buildings
    kwp, year, shares = np.zeros(len(buildings)), np.zeros(len(buildings), int), np.zeros(len(buildings), bool)
    place = {name: i for i, name in enumerate(buildings.ids)} if settings.policy.city_plants else {}
    for plant in settings.policy.city_plants:
        for name in plant.building_ids:
            named = f"policy.city_plants.building_ids names the building {name}"
            if name not in place:
                raise InputError(f"{named}, which is not in the study.{suggestion(name, place)} Use a building_id.")
            i = place[name]
            if free_kwp[i] <= 0:
                why = "is excluded" if buildings.excluded[i] else "has no free, usable roof"
                raise InputError(f"{named}, which {why}. Choose another building.")
            kwp[i], year[i], shares[i] = (
                min(plant.roof_share * fits_kwp[i], free_kwp[i]),
                plant.year,
                plant.in_community,
            )
    return kwp, year, shares
