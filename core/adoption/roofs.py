"""What each roof has room for in a scenario, whose meters it serves, and which sector it counts under."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError, suggestion
from ..settings import Settings
from ..settings.policy import Obligation
from ..town.tables import Sector, Town

_MOST_DWELLINGS_OF_A_HOUSE = 2
_LARGEST_HOUSE_M2 = 400.0


@dataclass(frozen=True, eq=False)
class Roofs:
    """By building. A shed's roof counts with that of its `main` building, whose meters it serves."""

    main: Ints
    free_kwp: Floats
    """Its own room for new plants."""
    existing_kwp: Floats
    potential_kwp: Floats
    other_potential_kwp: Floats
    own_yield_kwh_kwp: Floats
    sector: Ints

    def pooled(self, values: Floats | Bools) -> Floats:
        """Sums at the main buildings."""
        return np.bincount(self.main, values, len(self.main))

    @cached_property
    def has_sheds(self) -> bool:
        return bool((self.main != np.arange(len(self.main))).any())

    @cached_property
    def yield_kwh_kwp(self) -> Floats:
        """Of a plant that is spread over a main building and its sheds."""
        return self.pooled(self._weight * self.own_yield_kwh_kwp) if self.has_sheds else self.own_yield_kwh_kwp

    def output(self, of_roofs: Callable[[Ints], Floats], mains: Ints) -> Floats:
        """[main building, step], in kWh per kWp."""
        series = of_roofs(mains)
        sheds = np.array([shed for main in mains.tolist() for shed in self._sheds_of.get(main, ())], np.int64)
        if len(sheds):
            series *= self._weight[mains, None].astype(np.float32)
            row = dict(zip(mains.tolist(), range(len(mains)), strict=True))
            for shed, own in zip(sheds, of_roofs(sheds), strict=True):
                series[row[self.main[shed]]] += np.float32(self._weight[shed]) * own
        return series

    @cached_property
    def parts(self) -> tuple[Floats, Floats]:
        """The part that each roof carries of its main building's existing plants, and of its new ones."""
        return self._parts(self.existing_kwp), self._parts(self.free_kwp)

    @cached_property
    def _sheds_of(self) -> dict[int, list[int]]:
        sheds: dict[int, list[int]] = {}
        for shed in np.flatnonzero((self.main != np.arange(len(self.main))) & (self._weight > 0)).tolist():
            sheds.setdefault(int(self.main[shed]), []).append(shed)
        return sheds

    @cached_property
    def _weight(self) -> Floats:
        return self._parts(self.free_kwp + self.existing_kwp)

    def _parts(self, values: Floats) -> Floats:
        whole = self.pooled(values)[self.main]
        return np.divide(values, whole, out=(self.main == np.arange(len(values))) * 1.0, where=whole > 0)


def smallest_kwp(town: Town, settings: Settings) -> float:
    module = module_kwp(town, settings)
    return float(np.ceil(settings.pv.min_kwp / module - 1e-9) * module) if module else settings.pv.min_kwp


def module_kwp(town: Town, settings: Settings) -> float:
    """0 where plants may have any size."""
    return town.module.area_m2 * efficiency(town, settings) * settings.pv.whole_modules


def efficiency(town: Town, settings: Settings) -> float:
    return settings.pv.module_efficiency or town.module.efficiency


def obliged(town: Town, roofs: Roofs, obligation: Obligation) -> Bools:
    """The main buildings of the use and size that an obligation names."""
    buildings, uses = town.buildings, [use.lower() for use in obligation.uses]
    sectors = [sector for sector in Sector if sector.name.lower() in uses]
    of_use = np.isin(buildings.use, uses) | np.isin(roofs.sector, sectors) | (not uses)
    return of_use & (buildings.footprint_m2 >= obligation.min_footprint_m2) & (roofs.main == np.arange(len(buildings)))


def roofs_of(town: Town, settings: Settings) -> tuple[Roofs, Floats, Ints, Bools]:
    """The roofs; and by building the size of the city's plant, its year, and whether it feeds a community."""
    buildings, everyone, own = town.buildings, settings.owners.taking_part == "everyone", np.arange(len(town.buildings))
    fits_kwp = buildings.module_m2 * efficiency(town, settings)
    stands = buildings.planned_year < settings.time.start_year + settings.time.years
    is_open = buildings.assessed & ~buildings.excluded & stands
    free_kwp = (fits_kwp - town.existing_kwp).clip(0) * is_open
    city_kwp, city_year, city_shares = _city_plants(town, settings, fits_kwp, free_kwp)
    main = own
    if everyone:
        apart = (city_kwp > 0) | (town.by_building(np.ones(len(town.consumers))) > 0) | (buildings.planned_year > 0)
        main = np.where(apart, own, buildings.belongs_to)
        main = np.where((main[main] == main) & (buildings.planned_year[main] == 0), main, own)
    takes_part = is_open & (everyone | (town.dwellings > 0) | (city_kwp > 0))
    potential_kwp = np.maximum(fits_kwp * takes_part, town.existing_kwp)
    roofs = Roofs(
        main=main,
        free_kwp=free_kwp * takes_part,
        existing_kwp=town.existing_kwp,
        potential_kwp=potential_kwp,
        other_potential_kwp=(fits_kwp - potential_kwp).clip(0),
        own_yield_kwh_kwp=buildings.yield_kwh_kwp,
        sector=_sectors(town)[main],
    )
    return roofs, city_kwp, city_year, city_shares


def _sectors(town: Town) -> Ints:
    """A large building with a flat or two is no house."""
    buildings, at_work = town.buildings, town.by_building(town.consumers.at_work) > 0
    few_homes, any_private = town.dwellings <= _MOST_DWELLINGS_OF_A_HOUSE, town.by_building(~town.consumers.at_work) > 0
    small = (buildings.footprint_m2 <= _LARGEST_HOUSE_M2) | (buildings.use == "house")
    return np.select(
        [buildings.public, few_homes & any_private & small, ~few_homes | (any_private & ~at_work)],
        [Sector.PUBLIC, Sector.HOUSES, Sector.BLOCKS],
        Sector.BUSINESS,
    ).astype(np.int8)


def _city_plants(town: Town, settings: Settings, fits_kwp: Floats, free_kwp: Floats) -> tuple[Floats, Ints, Bools]:
    buildings = town.buildings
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
            if buildings.planned_year[i] > plant.year:
                raise InputError(f"{named}, which is planned only for {buildings.planned_year[i]}. Give a later year.")
            kwp[i] = min(plant.roof_share * fits_kwp[i], free_kwp[i])
            year[i], shares[i] = plant.year, plant.in_community
    return kwp, year, shares
