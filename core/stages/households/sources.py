"""Reading the census, the social groups and the existing plants, and saying what was made of them."""

from dataclasses import replace
from datetime import date

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...inputs.census import read_census
from ...inputs.nations import nation_of
from ...inputs.plants import read_register
from ...inputs.projection import Extent
from ...inputs.social_groups import ITALY_2017, read_social_groups
from ...inputs.vectors import layer_name
from ...population.floor_space import NO_BUILDING
from ...population.placement import GRID_M, NOWHERE, Placement, place_by_census, place_by_floor_space
from ...population.synthesis import census_size_shares, tenant_shares
from ...settings.households import MOST_HOUSEHOLDS
from ...site import country_name
from ...town.census import TRAITS
from ...town.groups import SocialGroups
from ...town.nation import Nation
from ..job import Job


def read_group_table(job: Job) -> pd.DataFrame:
    path = job.settings.households.social_groups
    table = read_social_groups(path or ITALY_2017)
    if path:
        job.feedback.note(f"Social groups: {len(table)}, from {layer_name(path)}.")
    return table


def read_nation(country: str, job: Job, own_folder: str = "") -> Nation:
    """The figures of the site's country, under the user's settings. The user's own groups bring sizes and tenure."""
    settings, nation = job.settings.households, nation_of(country, job.settings.site.countries or own_folder)
    if nation.name:
        job.feedback.assume(f"What no input tells of the households follows national figures: {nation.name}.")
    elif country:
        job.feedback.warn(
            f"There are no national figures for the households of {country_name(country)}, so typical European ones "
            "stand in. Give demand.mean_kwh and households.tenant_share, or a folder for the country "
            "in site.countries."
        )
    if nation.name and date.today().year > nation.year + 1:
        job.feedback.warn(
            f"The national figures for households ({nation.name}) were last checked in {nation.year}, over a year "
            "ago. Check them, above all demand.mean_kwh."
        )
    if estimates := [name for name in nation.unconfirmed if getattr(settings, name, None) is None]:
        job.feedback.assume(f"These national figures are estimates, with no published source: {', '.join(estimates)}.")
    if settings.social_groups:
        nation = replace(nation, groups_shown=True, social_buildings_whole=False, mean_members=None, tenant_share=None)
    given = {name: getattr(settings, name) for name in ("mean_income", "mean_members", "social_share")}
    return replace(nation, **{name: value for name, value in given.items() if value is not None})


def read_plants(buildings: gpd.GeoDataFrame, plants: str | None, job: Job) -> pd.DataFrame | None:
    if not plants:
        return None
    roofs = buildings[~buildings["status"].isin(NO_BUILDING)]
    return read_register(plants, roofs, job.settings.households.plant_power_field, job.feedback, job.settings.online)


def place_households(
    buildings: gpd.GeoDataFrame,
    census: str | None,
    table: str | None,
    groups: SocialGroups,
    nation: Nation,
    job: Job,
    final: bool,
) -> Placement:
    """How many households live in each building. Unless `final`, heights may yet come, and shares go unreported."""
    if table and not census:
        raise InputError(f"{layer_name(table)} is a census table without its polygons. Give them with --census.")
    # Nobody lives in a footprint twice, and no census counts those of a planned building.
    empty = buildings["status"].isin(NO_BUILDING) | buildings["planned_year"].notna()
    buildings = buildings.assign(dwellings=buildings["dwellings"].mask(empty, 0))
    settings = job.settings.households
    mean_members = nation.mean_members or groups.mean_members
    if census:
        placement = _by_census(buildings, census, table, mean_members, job)
    else:
        placement = place_by_floor_space(buildings, settings)
        job.feedback.warn(
            "No census was given, so households are estimated from floor space: the footprints' dwellings where "
            f"given, one household to a house, and else one to {settings.floor_space_m2:g} m². The sections are "
            f"squares of {GRID_M} m."
        )
    _refuse_too_many(placement, census)
    _note_assumptions(placement.sections, groups, nation, mean_members, job)
    if placement.homes.empty:
        raise InputError(
            "No building can house anyone: each footprint is a shed, a hall or of another use, or lies in a section "
            "without households. Check the footprints' use and heights, or lower households.smallest_home_m2."
        )
    if final and census:
        _warn_of_gaps(placement, layer_name(census), job)
    return placement


def _by_census(buildings: gpd.GeoDataFrame, census: str, table: str | None, mean_members: float, job: Job) -> Placement:
    name = layer_name(census)
    extent = Extent(tuple(buildings.total_bounds), buildings.crs)
    sections = read_census(census, table, job.settings.census, job.feedback, extent, job.settings.online)
    placement = place_by_census(buildings, sections, mean_members, job.settings.households)
    if (placement.building_section == NOWHERE).all():
        ours, theirs = (Extent(tuple(frame.total_bounds), buildings.crs) for frame in (buildings, sections))
        raise InputError(
            f"{name} is a census of another place: its sections do not overlap the footprints. The sections cover "
            f"{theirs}; the footprints cover {ours}. Give the census of this place, and check that its CRS is right."
        )
    count = "households" if sections["households"].notna().any() else "population"
    job.feedback.note(
        f"Census: {name} has {len(sections):,} sections with {sections[count].sum():,.0f} "
        f"{count.replace('population', 'residents')}; {len(placement.sections):,} of them, with "
        f"{placement.sections[count].sum():,.0f}, are in the study area."
    )
    if not placement.sections["households_estimate"].any():
        raise InputError(
            f"{name} counts no households in the sections where the footprints are. Check that it is of the same "
            "place, and that census.households_field names the right field."
        )
    return placement


def _refuse_too_many(placement: Placement, census: str | None) -> None:
    total = placement.sections["households_estimate"].to_numpy(float).sum()
    if total > MOST_HOUSEHOLDS:
        cause = "census.households_field names a count of households" if census else "heights and dwellings are right"
        raise InputError(
            f"{layer_name(census) if census else 'The floor space'} gives {total:,.0f} households in the study area, "
            f"over the limit of {MOST_HOUSEHOLDS:,}. Check that {cause}, or split the area into several studies."
        )


def _note_assumptions(
    sections: gpd.GeoDataFrame, groups: SocialGroups, nation: Nation, mean_members: float, job: Job
) -> None:
    """Say what stands in for each count that the inhabited sections lack."""
    inhabited = sections[sections["households_estimate"] > 0]
    has_people = inhabited[["population", "people_in_households"]].notna().any(axis=1)
    if from_people := int((inhabited["households"].isna() & has_people).sum()):
        job.feedback.warn(
            f"{from_people:,} sections have a population but no household count: {mean_members:.2f} people to a "
            "household are assumed (households.mean_members)."
        )
    assumed = []
    sizes_unknown = census_size_shares(inhabited).isna().any(axis=1)
    if (sizes_unknown & ~has_people).any():
        assumed.append(f"households of {mean_members:.2f} people on average (households.mean_members)")
    if tenant_shares(inhabited).isna().any():
        given = job.settings.households.tenant_share
        if given is None and nation.tenants_by_dwelling:
            in_houses, in_flats = nation.tenants_by_dwelling
            assumed.append(f"{in_houses:.0%} tenants in houses and {in_flats:.0%} in flats (households.tenant_share)")
        else:
            share = groups.share @ groups.tenants if given is None else given
            assumed.append(f"{'about ' * (given is None)}{share:.0%} tenants (households.tenant_share)")
    if inhabited[list(TRAITS)].isna().to_numpy().all() or not has_people.any():
        if nation.groups_shown:
            assumed.append("the social groups' national mix of age, work and education")
        else:
            assumed.append("a typical mix of age, work and education")
    if assumed and len(inhabited):
        # Tenure decides who may adopt at all, so guessing it for most households deserves more than a note.
        mostly = np.mean(tenant_shares(inhabited).isna()) > 0.5 and job.settings.households.tenant_share is None
        say = job.feedback.warn if mostly else job.feedback.assume
        say(f"Assumed where no census count tells: {'; '.join(assumed)}.")


def _warn_of_gaps(placement: Placement, name: str, job: Job) -> None:
    sections = placement.sections
    unplaced = sections["households_unplaced"]
    if unplaced.any():
        job.feedback.warn(
            f"{unplaced.sum():,} of the {sections['households_estimate'].sum():,} households of {name} are not "
            f"placed: {(unplaced > 0).sum():,} sections reach beyond the footprints given, or have too little floor "
            "space for them. They are listed as households_unplaced, and take no part in the results."
        )
    if outside := int((placement.homelike & (placement.building_section == NOWHERE)).sum()):
        job.feedback.warn(
            f"{outside:,} buildings that look like homes lie in no section of {name}, and have no households."
        )
    blank = np.flatnonzero(sections[["households", "population"]].isna().all(axis=1))
    if unknown := int((placement.homelike & np.isin(placement.building_section, blank)).sum()):
        job.feedback.warn(
            f"{unknown:,} buildings that look like homes lie in sections for which {name} has no count, and have no "
            "households."
        )
