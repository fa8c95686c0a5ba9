"""The households stage: who lives in each building, and how much power they use when."""

import geopandas as gpd
import numpy as np
import pandas as pd

from ...inputs.census import OUTSIDE
from ...population.placement import Placement, points_within
from ...population.prototypes import AGE_CLASSES, EDUCATIONS, HOUSEHOLD_TYPES
from ...population.synthesis import synthesize
from ...study.file import Study
from ...town.groups import SocialGroups
from ..job import Job
from .demand import add_demand, read_demand_sources
from .findings import report_households
from .sources import place_households, read_group_table, read_plants

_TASK = "Drawing the households"


def check_census(
    buildings: gpd.GeoDataFrame,
    census: str | None,
    census_table: str | None,
    plants: str | None,
    job: Job,
    timezone: str = "UTC",
    warn_of_gaps: bool = False,
) -> int | None:
    """Read all of the stage's inputs, so that a bad one fails before the roofs are assessed. Nothing is written.

    Returns the number of households, or None if that depends on heights which only the DSM can give.
    `warn_of_gaps` is for a check that no stage follows, which would warn of them again with the DSM's heights.
    """
    heights_known = bool(buildings[["height_m", "floors", "dwellings"]].notna().to_numpy().any())
    groups = SocialGroups.from_table(read_group_table(job))
    placement = place_households(buildings, census, census_table, groups, job, final=warn_of_gaps and heights_known)
    read_plants(buildings, plants, job)
    read_demand_sources(timezone, job)
    return int(placement.homes["households"].sum()) if census or heights_known else None


def populate(study: Study, census: str | None, census_table: str | None, plants: str | None, job: Job) -> None:
    """Write the sections, the households with their demand, and what the simulation needs to know of them."""
    job.feedback.progress(_TASK, 0)
    buildings = study.read("buildings")
    group_table = read_group_table(job)
    groups = SocialGroups.from_table(group_table)
    placement = place_households(buildings, census, census_table, groups, job, final=True)
    existing_plants = read_plants(buildings, plants, job)
    demand_sources = read_demand_sources(study.site.timezone, job)
    job.feedback.progress(_TASK, 0.3)

    homes = placement.homes
    section, building = (np.repeat(homes[name].to_numpy(), homes["households"]) for name in ("section", "building"))
    rng = np.random.default_rng(job.seeds("households"))
    people = synthesize(placement.sections, section, building, groups, job.settings.households, rng)
    households = gpd.GeoDataFrame(
        {
            "household_id": np.arange(1, len(people) + 1).astype(str),
            "building_id": buildings["building_id"].to_numpy()[building],
            "section_id": placement.sections["section_id"].to_numpy()[section],
            "social_group": pd.Categorical.from_codes(people["group"], groups.codes),
            "members": people["members"],
            "income": people["income"].round().clip(1),
            "owner": people["owner"],
            "age_class": pd.Categorical.from_codes(people["age_class"], AGE_CLASSES),
            "education": pd.Categorical.from_codes(people["education"], EDUCATIONS),
            "household_type": pd.Categorical.from_codes(people["household_type"], HOUSEHOLD_TYPES),
            "employed": people["employed"],
            "children": people["aged_under_20"],
        },
        geometry=points_within(buildings, building, rng),
        crs=buildings.crs,
    )
    job.feedback.progress(_TASK, 1)
    households = add_demand(study, households, buildings, demand_sources, job)

    study.write("households", households)
    _write_sections(study, placement, buildings["building_id"])
    study.write("social_groups", group_table)
    if existing_plants is not None:
        study.write("existing_plants", existing_plants)
    report_households(study, households, people, section, placement, groups, job, from_census=bool(census))


def _write_sections(study: Study, placement: Placement, building_ids: pd.Series) -> None:
    sections = placement.sections.assign(households=placement.sections["households_estimate"])
    study.write("sections", sections[["section_id", "households", "households_unplaced", "geometry"]])
    section_ids = np.append(sections["section_id"].to_numpy(object), OUTSIDE)[placement.building_section]
    study.write("building_sections", pd.DataFrame({"building_id": building_ids, "section_id": section_ids}))
