"""How many of each section's households live in each building."""

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..arrays import Bools, Floats, Ints
from ..settings.households import HouseholdSettings
from ..town.census import COUNTS
from .floor_space import estimated_households, floors_of, living_space_m2, uses_of, without_surplus
from .raking import apportion, whole_counts

GRID_M = 200
NOWHERE = -1
_THROWS = 20
# All assumed.
CRAMMED_M2 = 15.0
_WELL_COVERED = 0.85
_STREET_M = 15.0
_SURROUNDINGS_M = 60.0
_REACH_CELL_M = 100.0
_PART_OF_FOOTPRINT = 0.1


@dataclass(frozen=True)
class Placement:
    """`sections` has the census's counts, `households_estimate` (whole, never NaN) and `households_unplaced`.

    `building_section` is each building's row of `sections`, or `NOWHERE`. `homes` has `section`, `building` and
    `households`, in order of section. `homelike` marks the buildings that look lived in.
    """

    sections: gpd.GeoDataFrame
    building_section: Ints
    homes: pd.DataFrame
    homelike: Bools


def place_by_floor_space(buildings: gpd.GeoDataFrame, settings: HouseholdSettings) -> Placement:
    """Without a census. The sections are the squares of a grid."""
    xy = centres(buildings)
    located = ~np.isnan(xy[:, 0])
    corners, cell = np.unique(np.floor(xy[located] / GRID_M).astype(np.int64) * GRID_M, axis=0, return_inverse=True)
    section = np.full(len(buildings), NOWHERE)
    section[located] = cell.ravel()
    space_m2 = living_space_m2(buildings, section, settings.smallest_home_m2) * located
    households = estimated_households(buildings, space_m2, settings.floor_space_m2).clip(0, 1e12).astype(np.int64)
    sections = gpd.GeoDataFrame(
        {"section_id": [f"E{x}N{y}" for x, y in corners], **dict.fromkeys(COUNTS, np.nan)},
        geometry=shapely.box(*corners.T, *(corners + GRID_M).T),
        crs=buildings.crs,
    )
    sections["households_estimate"] = np.bincount(section[located], households[located]).astype(np.int64)
    sections["households_unplaced"] = 0
    homes = pd.DataFrame({"section": section, "building": np.arange(len(buildings)), "households": households})
    return Placement(sections, section, homes[households > 0].sort_values(["section", "building"]), households > 0)


def place_by_census(
    buildings: gpd.GeoDataFrame, census: gpd.GeoDataFrame, mean_members: float, settings: HouseholdSettings
) -> Placement:
    """Each section's households go to its homes by floor space, or by dwellings where those are given.

    The sections kept are those that hold a building, or lie mostly among the buildings.
    """
    reach = _reach(buildings)
    census = census.iloc[np.sort(census.sindex.query(reach, predicate="intersects"))]
    covered = (census.intersection(reach).area / census.area).to_numpy()
    section = _section_of(buildings, census)
    kept = (covered >= 0.5) | np.isin(np.arange(len(census)), section)
    section = np.append(np.cumsum(kept) - 1, NOWHERE)[section]
    sections, covered = census[kept].reset_index(drop=True), covered[kept]
    if not (covered >= _WELL_COVERED).any():
        # No section shows how full the homes here are, so one that merely has a wide margin keeps its households.
        covered = (sections.intersection(reach.buffer(_SURROUNDINGS_M)).area / sections.area).to_numpy()
    from_people = (sections["population"].fillna(sections["people_in_households"]) / mean_members).fillna(0)
    from_people = from_people.mask(from_people > 0, from_people.clip(1))
    wanted = whole_counts(sections["households"].fillna(from_people).to_numpy())

    space_m2 = living_space_m2(buildings, section, settings.smallest_home_m2)
    guessed = (uses_of(buildings) == "") & buildings["dwellings"].isna().to_numpy()
    homes = _homes(buildings, sections, section, space_m2, guessed, wanted, settings.smallest_home_m2)
    room = _room(homes, buildings, wanted, covered, settings.floor_space_m2)
    placed = _placed(homes, room, buildings, wanted, covered)
    homes["households"] = apportion(placed, homes["section"].to_numpy(), room)
    sections["households_estimate"], sections["households_unplaced"] = wanted, wanted - placed
    homes = homes.loc[homes["households"] > 0, ["section", "building", "households"]]
    return Placement(sections, section, homes.sort_values(["section", "building"]), space_m2 > 0)


def centres(buildings: gpd.GeoDataFrame) -> Floats:
    """A point inside each footprint, as x and y; NaN without a footprint."""
    return buildings.representative_point().bounds[["minx", "miny"]].to_numpy()


def points_within(buildings: gpd.GeoDataFrame, building: Ints, rng: np.random.Generator) -> np.ndarray:
    """A random point in the footprint of each of these rows."""
    footprints, bounds, xy = buildings.geometry.to_numpy(), buildings.bounds.to_numpy(), centres(buildings)[building]
    shapely.prepare(footprints)
    missed = np.arange(len(building))
    for _ in range(_THROWS):
        throw = rng.uniform(bounds[building[missed], :2], bounds[building[missed], 2:])
        inside = shapely.contains_xy(footprints[building[missed]], *throw.T)
        xy[missed[inside]], missed = throw[inside], missed[~inside]
    return shapely.points(xy)


def _reach(buildings: gpd.GeoDataFrame) -> shapely.Geometry:
    """The area that the footprints describe: within their outline, and not far from one of them."""
    xy = centres(buildings)
    corners = np.unique(np.floor(xy[~np.isnan(xy[:, 0])] / _REACH_CELL_M), axis=0) * _REACH_CELL_M
    near = shapely.union_all(shapely.box(*(corners - _REACH_CELL_M).T, *(corners + 2 * _REACH_CELL_M).T))
    outline = shapely.convex_hull(shapely.multipoints(shapely.get_coordinates(buildings.geometry.to_numpy())))
    return shapely.intersection(near, outline.buffer(_STREET_M, join_style="mitre"))


def _section_of(buildings: gpd.GeoDataFrame, census: gpd.GeoDataFrame) -> Ints:
    """The section that has most of each footprint; of nested sections, the smaller."""
    pieces = _pieces(buildings.geometry, census.geometry)
    pieces["section_m2"] = census.area.to_numpy()[pieces["section"]]
    largest = pieces.round(3).sort_values(["share", "section_m2"], ascending=[False, True]).drop_duplicates("building")
    section = np.full(len(buildings), NOWHERE)
    section[largest["building"]] = largest["section"]
    return section


def _pieces(footprints: gpd.GeoSeries, outlines: gpd.GeoSeries) -> pd.DataFrame:
    """The `share` of each `building` in each `section`, slivers aside."""
    section, building = footprints.sindex.query(outlines.to_numpy(), predicate="intersects")
    footprint, outline = footprints.to_numpy()[building], outlines.to_numpy()[section]
    shapely.prepare(outline)
    share, cut = np.ones(len(building)), ~shapely.covers(outline, footprint)
    share[cut] = shapely.area(shapely.intersection(footprint[cut], outline[cut])) / shapely.area(footprint[cut])
    return pd.DataFrame({"section": section, "building": building, "share": share})[share >= _PART_OF_FOOTPRINT]


def _homes(
    buildings: gpd.GeoDataFrame,
    sections: gpd.GeoDataFrame,
    section: Ints,
    space_m2: Floats,
    guessed: Bools,
    wanted: Ints,
    smallest_home_m2: float,
) -> pd.DataFrame:
    """`section`, `building`, its `share` of that building and the `m2` of it, for each place that can be lived in."""
    kept_m2 = without_surplus(space_m2, guessed, section, sections["residential_buildings"].to_numpy())
    whole = pd.DataFrame({"section": section, "building": np.arange(len(section)), "share": 1.0, "m2": kept_m2})
    whole = whole[section != NOWHERE]
    homes = whole[whole["m2"] > 0]

    def homeless() -> Ints:
        return np.setdiff1d(np.flatnonzero(wanted), homes["section"])

    # The census says that people live there: in part of a building next door, or in what looked like no home.
    lacking = homeless()
    parts = _pieces(buildings.geometry, sections.geometry.iloc[lacking])
    parts = parts.assign(section=lacking[parts["section"]], m2=parts["share"] * space_m2[parts["building"]])
    homes = pd.concat([homes, parts[parts["m2"] > 0]])
    footprint_m2 = np.nan_to_num(buildings["footprint_m2"].to_numpy(float))
    any_m2 = footprint_m2 * np.nan_to_num(floors_of(buildings), nan=1) * guessed * (footprint_m2 >= smallest_home_m2)
    unlikely = whole.assign(m2=any_m2[whole["building"]])
    return pd.concat([homes, unlikely[unlikely["section"].isin(homeless()) & (unlikely["m2"] > 0)]], ignore_index=True)


def _room(homes: pd.DataFrame, buildings: pd.DataFrame, wanted: Ints, covered: Floats, floor_space_m2: float) -> Floats:
    """The households that each home would hold if it were as full as those of the well-covered sections."""
    section_m2 = np.bincount(homes["section"], homes["m2"], len(wanted))
    reliable = (covered >= _WELL_COVERED) & (wanted > 0) & (section_m2 >= CRAMMED_M2 * wanted)
    if reliable.any():
        order = np.argsort(section_m2[reliable] / wanted[reliable])
        middle = order[np.searchsorted(np.cumsum(wanted[reliable][order]), wanted[reliable].sum() / 2)]
        floor_space_m2 = section_m2[reliable][middle] / wanted[reliable][middle]
    dwellings = buildings["dwellings"].to_numpy(float)[homes["building"]] * homes["share"].to_numpy()
    return np.where(np.isnan(dwellings), homes["m2"].to_numpy() / floor_space_m2, dwellings)


def _placed(homes: pd.DataFrame, room: Floats, buildings: pd.DataFrame, wanted: Ints, covered: Floats) -> Ints:
    """All of a section's households, unless it has clearly more than the footprints given can account for.

    The less of a section the footprints cover, the less excess it takes to conclude that buildings are missing.
    """
    usual = np.bincount(homes["section"], room, len(wanted))
    measured = ~np.isnan(floors_of(buildings))[homes["building"]]
    # Without a height, a footprint may be a tower.
    most = np.maximum(homes["m2"].to_numpy() * np.where(measured, 1, 5) / CRAMMED_M2, room)
    crammed = wanted > np.ceil(np.bincount(homes["section"], most, len(wanted)))
    reaches_beyond = (covered < _WELL_COVERED) & (wanted > usual * (1 + covered))
    return np.where(crammed | reaches_beyond, np.minimum(np.ceil(usual - 1e-9), wanted), wanted).astype(np.int64)
