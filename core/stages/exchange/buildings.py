"""The buildings of a study as the nodes of an exchange."""

from collections.abc import Callable
from datetime import datetime

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...exchange.network import link_within
from ...exchange.profiles import Profiles
from ...exchange.roof_shares import FLAT_AND_PITCHED_SHARE, module_area_m2
from ...inputs.nodes import middles
from ...settings.exchange import FULL_POTENTIAL
from ...study.file import Study
from ...town.demand import Demand
from ...town.tables import Town
from ...year import HOURS, STEPS_PER_HOUR, YEAR, civil_times
from ..households.saved import read_demand
from ..job import Job
from ..roofs.output import RoofOutput
from ..simulate.town import read_town
from .nodes import Nodes
from .scenario import ScenarioYear

MOST_BUILDING_YEARS = 15_000
BUILDINGS_AT_ONCE = 256


def nodes_of_study(study: Study, scenario: ScenarioYear | None, potential: str, radius_m: float, job: Job) -> Nodes:
    """Every building with a meter or room for a plant. The plants are the scenario's, or else the potential."""
    day, in_period = _period(study.site.timezone, job.settings.exchange.day)
    town = read_town(study, job.feedback) if scenario else None
    everyone = scenario is not None and scenario.settings.get("owners.taking_part") == "everyone"
    demand, meters = _meters(study, town if everyone else None)
    buildings = _with_sizes(study, scenario, potential)
    takes_part = buildings["building_id"].isin(meters) | (buildings["full_kwp"] > 0)
    buildings = buildings[takes_part & buildings.geometry.notna()].reset_index(drop=True)
    if buildings.empty:
        raise InputError(f"{study.label} has no building with households or a usable roof. Check its inputs.")
    if len(buildings) * in_period.mean() > MOST_BUILDING_YEARS:
        raise InputError(
            f"{study.label} has {len(buildings):,} buildings, and the limit for a year of exchange is "
            f"{MOST_BUILDING_YEARS:,}. Study a smaller area, or a single day with exchange.day."
        )
    ids, points = buildings["building_id"], middles(buildings.geometry)
    network = link_within(shapely.get_coordinates(points.to_numpy()), radius_m)
    output, sunlit, yield_kwh_kwp = _sunlit_output(_series_of(study, town), ids, in_period, job)
    demand_kwh, night_kwh = _demand_kwh(demand, meters, ids, sunlit, in_period & ~sunlit, job)
    profiles = Profiles(demand_kwh, output, day[sunlit], STEPS_PER_HOUR, night_kwh)
    kwp, full_kwp = buildings["kwp"].to_numpy(), buildings["full_kwp"].to_numpy()
    working_kwp = scenario.working_kwp(ids, kwp, yield_kwh_kwp) if scenario else kwp
    if everyone:
        job.feedback.note("The exchange counts every meter's demand, but not the heat pumps and cars still to come.")
    elif uninhabited := np.sum((kwp > 0) & (profiles.total_demand_kwh == 0)):
        job.feedback.warn(
            f"{uninhabited:,} producing buildings have no households. Only households' demand is modelled, so all "
            "their production counts as surplus."
        )
    return Nodes(
        ids,
        points,
        buildings.geometry,
        network,
        profiles,
        profiles.total_demand_kwh,
        profiles.total_output * working_kwp,
        size=working_kwp,
        full_size=full_kwp,
        unbuilt_size=full_kwp - kwp,
        are_buildings=True,
        roof_share_sizes={name: buildings[name].to_numpy() for name in FLAT_AND_PITCHED_SHARE},
    )


def _with_sizes(study: Study, scenario: ScenarioYear | None, potential: str) -> GeoDataFrame:
    """The buildings with `kwp` as built, `full_kwp`, and the kWp of each roof-share scenario."""
    buildings = study.read("buildings")
    ids, potential_kwp = buildings["building_id"], buildings["potential_kwp"].fillna(0)
    free = ~buildings["excluded"].fillna(False).astype(bool) & (potential_kwp > 0)
    efficiency = study.settings.roofs.module_efficiency
    if scenario:
        potential_kwp = potential_kwp * scenario.settings["pv.module_efficiency"] / efficiency
        efficiency = scenario.settings["pv.module_efficiency"]
    planes = study.read("roof_planes", geometry=False)
    sizes = {FULL_POTENTIAL: potential_kwp * free}
    for name in FLAT_AND_PITCHED_SHARE:
        area_m2 = module_area_m2(planes["area_m2"].to_numpy(), planes["tilt_deg"].to_numpy(), name)
        sizes[name] = ids.map(pd.Series(area_m2).groupby(planes["building_id"]).sum()).fillna(0) * efficiency * free
    full_kwp = sizes[potential]
    kwp = ids.map(scenario.kwp).fillna(0) if scenario else full_kwp
    columns = {"building_id": ids, "kwp": kwp, "full_kwp": np.maximum(full_kwp, kwp), **sizes}
    return GeoDataFrame(columns, geometry=buildings.geometry)


def _period(timezone: str, chosen_day: str) -> tuple[Ints, Bools]:
    """Each step's day of the year by the clock, constant over whole hours, and whether it is in the period."""
    day = np.repeat(civil_times(timezone).day_of_year.to_numpy()[::STEPS_PER_HOUR], STEPS_PER_HOUR)
    if not chosen_day:
        return day, np.ones(day.size, bool)
    try:
        return day, day == datetime.strptime(f"{YEAR}-{chosen_day}", "%Y-%m-%d").timetuple().tm_yday
    except ValueError:
        raise InputError(f"exchange.day is '{chosen_day}', which is no day of the year. Write it as 06-21.") from None


def _meters(study: Study, town: Town | None) -> tuple[Demand, pd.Series]:
    """The demand of a town's consumers, or else of the study's households, and each one's `building_id`."""
    if town is not None:
        return town.consumers.demand, pd.Series(town.buildings.ids[town.consumers.building])
    households = study.read("households", geometry=False)
    return read_demand(study, households), households["building_id"]


def _series_of(study: Study, town: Town | None) -> Callable[[list[str]], Floats]:
    """Under a scenario those of the simulation, in which an existing plant on a roof with no usable plane works too."""
    if town is None:
        return RoofOutput(study).series
    return lambda ids: town.output(pd.Index(town.buildings.ids).get_indexer(ids))


def _sunlit_output(
    series_of: Callable[[list[str]], Floats], ids: pd.Series, in_period: Bools, job: Job
) -> tuple[Floats, Bools, Floats]:
    """kWh per kWp, steps by buildings, in the hours in which any roof produces; those steps; and the whole year's."""
    batches, yields = [], []
    for start in range(0, len(ids), BUILDINGS_AT_ONCE):
        job.feedback.progress("Reading the roofs' output", start / len(ids))
        series = series_of(ids.iloc[start : start + BUILDINGS_AT_ONCE].tolist())
        yields.append(series.sum(axis=1, dtype=float))
        lit = np.repeat(series.any(axis=0).reshape(HOURS, -1).any(axis=1), STEPS_PER_HOUR) & in_period
        batches.append((start, lit, series[:, lit]))
    sunlit = np.logical_or.reduce([lit for _, lit, _ in batches])
    output = np.zeros((sunlit.sum(), len(ids)), np.float32)
    for start, lit, series in batches:
        output[lit[sunlit], start : start + len(series)] = series.T
    return output, sunlit, np.concatenate(yields)


def _demand_kwh(
    demand: Demand, meters: pd.Series, ids: pd.Series, sunlit: Bools, night: Bools, job: Job
) -> tuple[Floats, Floats]:
    """In each sunlit step, steps by buildings; and each building's sum over the nights."""
    homes = meters.groupby(meters).indices
    if lost := (~meters.isin(ids)).sum():
        job.feedback.warn(f"{lost:,} households are in no building with a footprint, and are left out of the exchange.")
    demand_kwh, night_kwh = np.zeros((sunlit.sum(), len(ids)), np.float32), np.zeros(len(ids))
    for start in range(0, len(ids), BUILDINGS_AT_ONCE):
        job.feedback.progress("Summing the buildings' demand", start / len(ids))
        batch = slice(start, start + BUILDINGS_AT_ONCE)
        series = np.array([demand.total(homes.get(building, np.zeros(0, int))) for building in ids.iloc[batch]])
        demand_kwh[:, batch], night_kwh[batch] = series[:, sunlit].T, series @ night
    return demand_kwh, night_kwh
