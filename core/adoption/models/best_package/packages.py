"""The packages as designs of each plant, valued over the climates (Ramshani 2020, Eqs. 3, 5, 6, 13 and 14).

Design d is PV system d; then come the same systems over a green roof; the last is the green roof alone.
The market picks the one of the highest NPV, which solves Eqs. 1, 2 and 4.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats
from ....errors import InputError
from ....settings import Settings
from ....settings.best_package import BestPackageSettings, Climate, Package
from ...district import District
from ...market import Days
from ...plants import OWN, Designs, Options, Plants


class Expected(NamedTuple):
    """Means over the climates. Output is a multiple of that in the study's weather year."""

    output: float
    output_over_green: float
    cooling_days: float
    heating_days: float


def expected_climate(rules: BestPackageSettings, weather: Mapping[str, Days]) -> Expected:
    climates = rules.climates or (Climate(),)
    if not sum(climate.probability for climate in climates):
        raise InputError("Every best_package.climates.probability is 0. Give at least one climate a chance.")
    years = []
    for climate in climates:
        temp_c, ghi = weather[climate.weather].temp_c + climate.warming_c, weather[climate.weather].ghi
        light, gain = ghi / weather[""].ghi.sum(), 1 + rules.green_gain + rules.green_gain_per_c * temp_c
        years.append(
            (light.sum(), light @ gain, (temp_c > rules.cooling_above_c).sum(), (temp_c < rules.heating_below_c).sum())
        )
    return Expected(*np.average(years, axis=0, weights=[climate.probability for climate in climates]))


def green_m2(district: District, plants: Plants) -> Floats:
    """The flat roof that goes with each plant for sale, in proportion to its room."""
    share = plants.room_kwp / plants.potential_kwp[plants.building].clip(1e-9)
    return district.buildings.flat_m2[plants.building] * share * plants.for_sale


def systems(rules: BestPackageSettings) -> list[Package]:
    """Alike modules follow each other by size, so that those which the roof cuts to one size are neighbours."""
    if not rules.packages:
        raise InputError("best_package.packages is empty. Give at least one, or leave the key out.")
    return sorted(rules.packages, key=lambda package: (-package.efficiency_factor, package.kwp))


def package_designs(district: District, plants: Plants, settings: Settings, climate: Expected) -> Designs:
    rules, battery, room = settings.best_package, settings.battery, plants.room_kwp[:, None]
    size, efficiency, cost = np.array([(p.kwp, p.efficiency_factor, p.cost_factor) for p in systems(rules)]).T
    households = np.where(plants.kind == OWN, 1, np.diff(plants.first))
    kwp = np.minimum(np.maximum(size * households[:, None], settings.pv.min_kwp), room * efficiency)
    offered = (kwp >= settings.pv.min_kwp - 1e-9) & plants.for_sale[:, None]
    offered[:, 1:] &= (kwp[:, 1:] != kwp[:, :-1]) | (efficiency[1:] != efficiency[:-1])
    offered[:, 0] = True
    kwp = np.where(plants.for_sale[:, None], kwp, room)
    cost = np.where(plants.for_sale[:, None], cost, 1.0)

    area_m2, buildings = green_m2(district, plants), district.buildings
    flat = (area_m2 > 0)[:, None]
    on_flat = (buildings.flat_m2 * settings.roofs.flat_cover / buildings.module_m2.clip(1e-9)).clip(0, 1)
    green_gain = climate.output + (climate.output_over_green - climate.output) * on_flat[plants.building, None] * flat
    nothing = np.zeros_like(room)
    is_green = np.arange(2 * len(size) + 1) >= len(size)
    designs = (
        np.hstack([kwp, kwp, nothing]),
        np.where(is_green, green_gain, climate.output),
        np.hstack([offered, offered & flat, flat]),
        np.hstack([cost, cost, nothing + 1]),
        _green_works(area_m2, households, rules, climate)[:, None] * is_green[:, None],
    )
    kwp, gain, offered, cost, works = designs
    battery_kwh = kwp * battery.kwh_per_kwp * plants.for_sale[:, None]
    if battery.kwh_per_kwp and battery.bought == "when-it-pays":
        kwp, gain, offered, cost, works = (np.concatenate([each, each], axis=1) for each in designs)
        battery_kwh = np.hstack([0 * battery_kwh, battery_kwh])
    return Designs(kwp, battery_kwh, gain, Options(offered, cost, works))


def contents(rules: BestPackageSettings, design: Floats) -> tuple[Floats, Bools]:
    """Of each design: its place in `systems`, one past the last if it has no PV; and whether it has a green roof."""
    count = len(rules.packages)
    design = design % (2 * count + 1)
    return design - count * (design >= count), design >= count


def _green_works(area_m2: Floats, households: Floats, rules: BestPackageSettings, climate: Expected) -> Floats:
    """[plant, column of `Cases.works`]."""
    cost = area_m2 * rules.green_cost_per_m2 * np.where(area_m2 > rules.large_roof_m2, rules.large_roof_cost_factor, 1)
    subsidy = np.minimum(area_m2 * rules.green_subsidy_per_m2, cost)
    daily_kwh = (rules.conditioning_kwh_per_m2 * area_m2 + rules.conditioning_base_kwh * households) * (area_m2 > 0)
    days_saved = rules.cooling_saving * climate.cooling_days + rules.heating_saving * climate.heating_days
    return np.column_stack([cost - subsidy, subsidy, daily_kwh * days_saved])
