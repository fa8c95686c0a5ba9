"""The packages as designs of each plant, valued over the climates (Ramshani 2020, Eqs. 3, 5, 6, 13 and 14).

Design d is PV system d; then come the same systems over a green roof; the last is the green roof alone.
The market picks the one of the highest NPV, which solves Eqs. 1, 2 and 4.
"""

from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats
from ....errors import InputError
from ....settings import Settings
from ....settings.best_package import BestPackageSettings, Climate, Package
from ....town.plants import Designs, Kind
from ....town.tables import Town
from ...designs import in_modules, with_batteries
from ...market import LocalInputs
from ...options import Layout
from ...roofs import smallest_kwp
from .equations import conditioning_kwh, gain_over_green_roof, green_roof_saving_kwh


class Expected(NamedTuple):
    """Means over the climates, by building. Output is a multiple of that in the study's weather year."""

    output: Floats
    output_over_green: Floats
    cooling_days: Floats
    heating_days: Floats


def expected_climate(rules: BestPackageSettings, local: LocalInputs) -> Expected:
    """The sums over climates and days of Eqs. 3, 5 and 6."""
    climates, weather = rules.climates or (Climate(),), local.weather
    if not sum(climate.probability for climate in climates):
        raise InputError("Every best_package.climates.probability is 0. Give at least one climate a chance.")
    warming_c = np.zeros(len(local.grant_area)) if local.warming_c is None else local.warming_c
    cells_c, cell = np.unique(warming_c.round(2), return_inverse=True)
    years = []
    for climate in climates:
        days = weather[climate.weather]
        temp_c, light = cells_c[:, None] + days.temp_c + climate.warming_c, days.ghi / weather[""].ghi.sum()
        over_green = (light * gain_over_green_roof(temp_c, rules.green_gain, rules.green_gain_per_c)).sum(axis=1)
        cooling, heating = (temp_c > rules.cooling_above_c).sum(axis=1), (temp_c < rules.heating_below_c).sum(axis=1)
        years.append((np.full(len(cells_c), light.sum()), over_green, cooling, heating))
    return Expected(*np.average(years, axis=0, weights=[climate.probability for climate in climates])[:, cell])


def green_m2(town: Town, layout: Layout) -> Floats:
    """The flat roof that goes with each option for sale, in proportion to its room."""
    options, roofs = layout.options, layout.roofs
    flat_m2, potential_kwp = (
        roofs.pooled(each)[options.building] for each in (town.buildings.flat_m2, roofs.potential_kwp)
    )
    return flat_m2 * options.room_kwp / potential_kwp.clip(1e-9) * options.for_sale


def systems(rules: BestPackageSettings) -> list[Package]:
    """Alike modules follow each other by size, so that those which the roof cuts to one size are neighbours."""
    if not rules.packages:
        raise InputError("best_package.packages is empty. Give at least one, or leave the key out.")
    return sorted(rules.packages, key=lambda package: (-package.efficiency_factor, package.kwp))


def package_designs(town: Town, layout: Layout, settings: Settings, climate: Expected) -> Designs:
    rules, options, least_kwp = settings.best_package, layout.options, smallest_kwp(town, settings)
    room = options.room_kwp[:, None]
    size, efficiency, cost = np.array([(p.kwp, p.efficiency_factor, p.cost_factor) for p in systems(rules)]).T
    households = np.where(options.kind == Kind.OWN, 1, np.diff(options.first))
    kwp = np.minimum(np.maximum(size * households[:, None], least_kwp), room * efficiency)
    kwp = in_modules(town, settings, options, kwp)
    offered = (kwp >= least_kwp - 1e-9) & options.for_sale[:, None]
    offered[:, 1:] &= (kwp[:, 1:] != kwp[:, :-1]) | (efficiency[1:] != efficiency[:-1])
    offered[:, 0] = True
    kwp = np.where(options.for_sale[:, None], kwp, room)
    cost = np.where(options.for_sale[:, None], cost, 1.0)

    area_m2, on_flat = green_m2(town, layout), town.buildings.flat_share
    flat, climate = (area_m2 > 0)[:, None], Expected(*(column[options.building] for column in climate))
    bare_gain = climate.output[:, None]
    green_gain = bare_gain + (climate.output_over_green[:, None] - bare_gain) * on_flat[options.building, None] * flat
    nothing = np.zeros_like(room)
    is_green = np.arange(2 * len(size) + 1) >= len(size)
    kwp = np.hstack([kwp, kwp, nothing])
    designs = Designs(
        kwp=kwp,
        battery_kwh=np.zeros_like(kwp),
        gain=np.where(is_green, green_gain, bare_gain),
        offered=np.hstack([offered, offered & flat, flat]),
        cost_factor=np.hstack([cost, cost, nothing + 1]),
        extras=_green_roof(area_m2, households, rules, climate)[:, None] * is_green[:, None],
    )
    return with_batteries(designs, options, settings)


def contents(rules: BestPackageSettings, design: Floats) -> tuple[Floats, Bools]:
    """Of each design: its place in `systems`, one past the last if it has no PV; and whether it has a green roof."""
    count = len(rules.packages)
    design = design % (2 * count + 1)
    return design - count * (design >= count), design >= count


def _green_roof(area_m2: Floats, households: Floats, rules: BestPackageSettings, climate: Expected) -> Floats:
    """[plant, column of `Extra`]."""
    cost = area_m2 * rules.green_cost_per_m2 * np.where(area_m2 > rules.large_roof_m2, rules.large_roof_cost_factor, 1)
    subsidy = np.minimum(area_m2 * rules.green_subsidy_per_m2, cost)
    daily_kwh = conditioning_kwh(area_m2, rules.conditioning_kwh_per_m2, rules.conditioning_base_kwh * households)
    savings, days = (rules.cooling_saving, rules.heating_saving), (climate.cooling_days, climate.heating_days)
    return np.column_stack([cost - subsidy, subsidy, green_roof_saving_kwh(daily_kwh, savings, days) * (area_m2 > 0)])
