"""The households stage: who lives in each building, and how much power they use when."""

import geopandas as gpd
import numpy as np
import pandas as pd

from ...inputs.census import OUTSIDE
from ...population.fit import census_fit, district_fit
from ...population.placement import Placement
from ...study.file import Study
from ...study.findings import publish
from ...town.findings import Figure, Finding
from ...town.group_names import GROUPS_SHOWN
from ...town.groups import SocialGroups
from ..job import Job
from .consumers import PUBLIC, consumers_in, public_ids, read_consumer_kinds, store_kinds, with_kind_codes
from .demand import add_demand, read_demand_sources, with_counted_demand
from .findings import describe_consumers, describe_fit, describe_households
from .people import draw_households, planned_households
from .saved import usual_household_kwh
from .sources import place_households, read_group_table, read_nation, read_plants

_TASK = "Drawing the households"


def check_census(
    buildings: gpd.GeoDataFrame,
    census: str | None,
    census_table: str | None,
    plants: str | None,
    job: Job,
    timezone: str = "UTC",
    warn_of_gaps: bool = False,
    country: str = "",
) -> int | None:
    """Read all of the stage's inputs, so that a bad one fails before the roofs are assessed. Nothing is written.

    Returns the number of households, or None if that depends on heights which only the DSM can give.
    `warn_of_gaps` is for a check that no stage follows, which would warn of them again with the DSM's heights.
    """
    heights_known = bool(buildings[["height_m", "floors", "dwellings"]].notna().to_numpy().any())
    groups, nation = SocialGroups.from_table(read_group_table(job)), read_nation(country, job)
    buildings = with_kind_codes(buildings, read_consumer_kinds(timezone, job), "The footprints")
    placement = place_households(buildings, census, census_table, groups, nation, job, warn_of_gaps and heights_known)
    read_plants(buildings, plants, job)
    read_demand_sources(timezone, nation, with_counted_demand(placement.sections, job))
    return int(placement.homes["households"].sum()) if census or heights_known else None


def populate(study: Study, census: str | None, census_table: str | None, plants: str | None, job: Job) -> None:
    """Write the sections, the households and other consumers with their demand, and who decides on each roof."""
    job.feedback.progress(_TASK, 0)
    site = study.site
    group_table, nation = read_group_table(job), read_nation(site.country, job, study.settings.site.countries)
    groups, kinds = SocialGroups.from_table(group_table), read_consumer_kinds(site.timezone, job)
    buildings = with_kind_codes(study.read("buildings"), kinds, study.label)
    placement = place_households(buildings, census, census_table, groups, nation, job, final=True)
    existing_plants = read_plants(buildings, plants, job)
    job = with_counted_demand(placement.sections, job)
    demand_sources = read_demand_sources(site.timezone, nation, job)
    job.feedback.progress(_TASK, 0.3)

    households, people = draw_households(buildings, placement, groups, nation, job)
    job.feedback.progress(_TASK, 1)
    everyone = households = add_demand(study, households, buildings, demand_sources, groups, nation, job)
    if (planned := planned_households(buildings, groups, nation, job)) is not None:
        planned["demand_kwh"] = usual_household_kwh(study, planned).round(2)
        everyone = pd.concat([households, planned], ignore_index=True)
    consumers, belongs_to = consumers_in(buildings, everyone["building_id"], placement.building_section, kinds, job)

    study.write("households", everyone)
    study.write("consumers", consumers)
    store_kinds(study, kinds)
    study.put_fact(PUBLIC, public_ids(buildings))
    _write_sections(study, placement, buildings["building_id"], belongs_to)
    study.write("social_groups", group_table)
    study.put_fact(GROUPS_SHOWN, nation.groups_shown)
    if existing_plants is not None:
        study.write("existing_plants", existing_plants)
    report = describe_households(households, people, planned, groups, nation)
    report += describe_consumers(consumers, kinds, job)
    if census:
        fit = census_fit(placement.sections, people["section"].to_numpy(), people)
        study.write("census_fit", fit)
        report += describe_fit(district_fit(fit), placement.sections, job)
    else:
        report.append(Finding("There was no census: the households are estimated from floor space."))
    findings = [each for each in report if isinstance(each, Finding)]
    publish(study, "households", findings, [each for each in report if isinstance(each, Figure)])


def _write_sections(study: Study, placement: Placement, building_ids: pd.Series, belongs_to: np.ndarray) -> None:
    sections = placement.sections.assign(households=placement.sections["households_estimate"])
    study.write("sections", sections[["section_id", "households", "households_unplaced", "geometry"]])
    section_ids = np.append(sections["section_id"].to_numpy(object), OUTSIDE)[placement.building_section]
    columns = {"building_id": building_ids, "section_id": section_ids, "belongs_to": belongs_to}
    study.write("building_sections", pd.DataFrame(columns))
