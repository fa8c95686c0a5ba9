"""Drawing the households of the buildings that stand, and of those that are planned."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ...arrays import Ints
from ...population.floor_space import NO_BUILDING, estimated_households, in_house, living_space_m2
from ...population.keyed import keyed_uniform
from ...population.placement import NOWHERE, Placement, centres, points_within
from ...population.prototypes import AGE_CLASSES, EDUCATIONS, HOUSEHOLD_TYPES
from ...population.raking import ranks_within
from ...population.synthesis import synthesize
from ...population.tenure import Dwellings, tenure_of
from ...town.census import COUNTS
from ...town.groups import SocialGroups
from ...town.nation import Nation
from ..job import Job

_SAMPLE = 1000


def draw_households(
    buildings: gpd.GeoDataFrame, placement: Placement, groups: SocialGroups, nation: Nation, job: Job
) -> tuple[gpd.GeoDataFrame, pd.DataFrame]:
    """The households that the census counts, as rows of their layer, and with all that `synthesize` tells of them."""
    homes = placement.homes
    section, building = (np.repeat(homes[name].to_numpy(), homes["households"]) for name in ("section", "building"))
    dwellings = _dwellings(buildings, section, building, job)
    rng = np.random.default_rng(job.seeds("households"))
    people = synthesize(placement.sections, dwellings, groups, job.settings.households, nation, rng)
    rows = _rows(people, np.arange(1, len(people) + 1).astype(str), buildings, dwellings, groups)
    rows["section_id"] = placement.sections["section_id"].to_numpy()[section]
    layer = gpd.GeoDataFrame(rows, geometry=points_within(buildings, building, rng), crs=buildings.crs)
    return layer, people.assign(section=section)


def planned_households(
    buildings: gpd.GeoDataFrame, groups: SocialGroups, nation: Nation, job: Job
) -> gpd.GeoDataFrame | None:
    """Those who will live in the planned buildings: as many as their floor space holds, from the nation at large."""
    planned = buildings[buildings["planned_year"].notna() & ~buildings["status"].isin(NO_BUILDING)]
    settings, nowhere = job.settings.households, np.full(len(planned), NOWHERE)
    # Each building is a section of its own, so that a planned house is not taken for a planned tower's outbuilding.
    space_m2 = living_space_m2(planned, np.arange(len(planned)), settings.smallest_home_m2)
    counts = estimated_households(planned, space_m2, settings.floor_space_m2).clip(0, 1e4).astype(np.int64)
    counts *= ~np.isnan(centres(planned)[:, 0])
    if not counts.any():
        return None
    building = np.repeat(np.arange(len(planned)), counts)
    dwellings = _dwellings(planned, nowhere[building], building, job)
    ids = [
        f"{one}-{n + 1}"
        for one, n in zip(planned["building_id"].to_numpy()[building], ranks_within(counts), strict=True)
    ]
    pick = (keyed_uniform(ids, job.seeds("planned"), "household") * _SAMPLE).astype(np.int64)
    people = _national_sample(groups, nation, job).iloc[pick + _SAMPLE * dwellings.in_house].reset_index(drop=True)
    rows = _rows(
        people.assign(tenure=tenure_of(people["owner"].to_numpy(), np.zeros(len(ids), bool))),
        ids,
        planned,
        dwellings,
        groups,
    )
    points = planned.representative_point().to_numpy()[building]
    return gpd.GeoDataFrame(rows, geometry=points, crs=buildings.crs)


def _national_sample(groups: SocialGroups, nation: Nation, job: Job) -> pd.DataFrame:
    """`_SAMPLE` households in flats, then as many in houses."""
    house = np.arange(2 * _SAMPLE) >= _SAMPLE
    dwellings = Dwellings(np.zeros(len(house), np.int64), np.cumsum(house), house, np.ones(len(house)))
    uncounted = pd.DataFrame(np.nan, [0], list(COUNTS))
    rng = np.random.default_rng(job.seeds("planned"))
    return synthesize(uncounted, dwellings, groups, job.settings.households, replace(nation, social_share=0), rng)


def _dwellings(buildings: gpd.GeoDataFrame, section: Ints, building: Ints, job: Job) -> Dwellings:
    house = in_house(buildings, np.bincount(building, minlength=len(buildings)))
    draw = keyed_uniform(buildings["building_id"], job.seeds("tenure"), "social")
    return Dwellings(section, building, house[building], draw[building])


def _rows(
    people: pd.DataFrame, ids: object, buildings: pd.DataFrame, dwellings: Dwellings, groups: SocialGroups
) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "household_id": ids,
            "building_id": buildings["building_id"].to_numpy()[dwellings.building],
            "social_group": pd.Categorical.from_codes(people["group"], groups.codes),
            "members": people["members"],
            "income": people["income"].round().clip(1),
            "owner": people["owner"],
            "tenure": people["tenure"],
            "dwelling": np.where(dwellings.in_house, "house", "flat"),
            "age_class": pd.Categorical.from_codes(people["age_class"], AGE_CLASSES),
            "education": pd.Categorical.from_codes(people["education"], EDUCATIONS),
            "household_type": pd.Categorical.from_codes(people["household_type"], HOUSEHOLD_TYPES),
            "employed": people["employed"],
            "children": people["aged_under_20"],
        }
    )
