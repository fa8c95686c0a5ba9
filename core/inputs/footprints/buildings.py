"""The study's table of buildings: one row for each input feature, with the reason if its roof cannot be assessed."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame

from ...arrays import Bools, Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.geodata import BuildingSettings
from ..vectors import Geometries, polygons_of
from . import particulars
from .fields import Fields, own_columns, plain_values
from .heights import estimated_heights_m
from .overlaps import Levels, without_overlaps
from .use_fields import uses_of
from .uses import ANCILLARY, MIXED, OTHER, RESIDENTIAL

OK = "ok"
REASONS = {
    "no_geometry": "without an outline",
    "underground": "under the ground",
    "demolished": "demolished or never built",
    "no_roof": "without a roof in the city model",
    "outside_dsm": "outside the DSM",
    "partly_outside_dsm": "across the edge of the DSM",
    "far_away": "far from all the others",
    "duplicate": "repeating another footprint",
}
# What a GeoPackage and the roofs stage add to the columns made here.
LATER_COLUMNS = ("fid", "geom", "geometry", "usable_m2", "potential_kwp", "potential_kwh", "roof_trust", "planar_share")
_READ_AS_GIVEN = ("building_id", "use_kind", "public", "building_name", "address", "roof_shape", "planned_year")


@dataclass(frozen=True)
class HeightSource:
    """`needed` is False where a survey will measure the heights. `map_unit_m` is that of the file's own CRS."""

    field: str | None
    needed: bool
    map_unit_m: float = 1.0


def building_table(
    footprints: GeoDataFrame,
    name: str,
    heights: HeightSource,
    country: str,
    settings: BuildingSettings,
    feedback: Feedback,
) -> GeoDataFrame:
    """All that the footprints, in metres, say of themselves. The status is ok unless they alone tell otherwise."""
    fields = Fields(plain_values(footprints.drop(columns="geometry")), name, settings, feedback)
    geometry = footprints.geometry.to_numpy()
    reasons = {
        "no_geometry": shapely.is_missing(geometry),
        "underground": particulars.underground(fields),
        "demolished": particulars.demolished(fields),
    }
    table = pd.DataFrame({"building_id": fields.ids(), "status": np.select(list(reasons.values()), list(reasons), OK)})
    table = table.assign(excluded=False, footprint_m2=shapely.area(geometry)).join(described(fields, country))
    absent = reasons["underground"] | reasons["demolished"]
    table.loc[absent, ["use", "use_kind", "public", "dwellings"]] = ANCILLARY, None, False, np.nan
    table["height_m"], table["height_source"] = _heights(table, geometry, fields, heights)

    own = fields.table
    own = own.drop(columns=[name for name in _READ_AS_GIVEN if name in own and _same(own[name], table[name])])
    kept = own_columns(own, (*table.columns, *LATER_COLUMNS))
    if renamed := [f"{old} as {new}" for old, new in zip(own.columns, kept.columns, strict=True) if old != new]:
        feedback.note(f"Fields whose names the study needs are kept under others: {', '.join(renamed)}.")
    return GeoDataFrame(pd.concat([table, kept], axis="columns"), geometry=footprints.geometry)


def described(fields: Fields, country: str) -> pd.DataFrame:
    """The study's columns that come from the fields alone."""
    floors = fields.floors()
    table = uses_of(fields, floors).assign(floors=floors, dwellings=fields.dwellings())
    # The Dutch cadastre counts a building's units of any use; one with none is a shed or a garage.
    units = pd.to_numeric(fields.first("aantalverblijfsobjecten aantalver"), errors="coerce")
    homes = (units - (table["use"] == MIXED)).clip(lower=1).where(table["use"].isin([RESIDENTIAL, MIXED]))
    table["dwellings"] = table["dwellings"].fillna(homes.mask(table["use"] == OTHER, 0))
    table.loc[(units == 0) & table["use"].isna(), ["use", "use_kind"]] = ANCILLARY, "shed"
    return table.assign(
        building_name=particulars.names_of(fields),
        address=particulars.addresses_of(fields, country),
        roof_shape=particulars.roof_shapes_of(fields),
        planned_year=particulars.planned_years_of(fields),
    )


def share_roofs(buildings: GeoDataFrame, levels: Levels | None, feedback: Feedback) -> Geometries:
    """Each row's roof, None unless its status is ok. Marks the duplicates in `buildings`."""
    ok = (buildings["status"] == OK).to_numpy()
    # An estimate cannot tell a tower on a shop from a second drawing of the shop.
    heights_m = buildings["height_m"].mask(buildings["height_source"] == "estimated").to_numpy(float)
    roofs = without_overlaps(np.where(ok, buildings.geometry.to_numpy(), np.array(None)), heights_m, levels)
    buildings.loc[ok & shapely.is_missing(roofs), "status"] = "duplicate"
    if trimmed := int((shapely.area(roofs) < buildings["footprint_m2"] - 1.0).sum()):
        feedback.note(f"Footprints that overlap others: {trimmed:,}. Each shared part counts for one roof only.")
    return roofs


def _heights(
    table: pd.DataFrame, geometry: Geometries, fields: Fields, source: HeightSource
) -> tuple[Floats, np.ndarray]:
    """Each building's `height_m` and `height_source`. No survey shows a planned building, so it always gets one."""
    floor_m, feedback = fields.settings.floor_height_m, fields.feedback
    if source.needed and not (source.field or fields.settings.floors_field or fields.are_open_data):
        raise InputError(
            f"Nothing gives the heights of the buildings in {fields.name}. Give a DSM with --dsm, or a field of "
            f"heights or floors with --height-field. {fields.listing()}."
        )
    standing = (table["status"] == OK).to_numpy()
    wanted = standing & (source.needed | table["planned_year"].notna().to_numpy())
    field = source.field or (fields.usual_height_field if wanted.any() and not fields.settings.floors_field else None)
    given_m, counted = fields.heights_m(field, source.map_unit_m)
    heights_m = np.where(np.isnan(given_m), table["floors"] * floor_m, given_m)
    if source.needed and np.isnan(heights_m).all() and not fields.are_open_data:
        raise InputError(
            f"{fields.name} has no height in {source.field or fields.settings.floors_field}. "
            f"{fields.listing()}; choose another with --height-field, or give a DSM."
        )
    heights_m[~standing] = np.nan
    origin = np.where(np.isnan(given_m) | counted, "floors", "given").astype(object)
    if (missing := wanted & np.isnan(heights_m)).any():
        heights_m[missing], origin[missing] = estimated_heights_m(geometry, table, heights_m, missing), "estimated"
        feedback.warn(
            f"{fields.name}: {missing.sum():,} of {standing.sum():,} buildings have neither a height nor floors. "
            "Theirs is estimated from their kind, size and neighbours (`height_source` is `estimated`)."
        )
    heights_m[~wanted & (not source.field)] = np.nan
    origin[np.isnan(heights_m)] = None
    if from_floors := int((origin == "floors").sum()):
        feedback.assume(f"Heights are the floors times {floor_m:g} m, for {from_floors:,} buildings.")
    return heights_m, origin


def _same(own: pd.Series, ours: pd.Series) -> bool:
    """Whether the study's column holds just what the input's of that name does, so that one of them will do."""
    given = own.notna()
    return bool((given == ours.notna()).all() and own[given].tolist() == ours[given].tolist())


def warn_of_unassessed(status: pd.Series, name: str, feedback: Feedback) -> None:
    counts = Counter(status)
    reasons = [f"{counts[code]:,} {reason} ({code})" for code, reason in REASONS.items() if counts[code]]
    if reasons:
        feedback.warn(
            f"{len(status) - counts[OK]:,} of the {len(status):,} buildings in {name} are kept without a roof "
            f"potential: {', '.join(reasons)}."
        )


def excluded_by(footprints: Geometries, zones: Geometries) -> Bools:
    """The buildings that lie at least half within the zones, or hold one of their points."""
    tree = shapely.STRtree(footprints)
    excluded = np.zeros(len(footprints), bool)
    excluded[tree.query(zones[shapely.get_dimensions(zones) == 0], predicate="intersects")[1]] = True
    areas = shapely.get_parts(shapely.union_all(polygons_of(zones)))
    zone, building = tree.query(areas, predicate="intersects")
    within_m2 = shapely.area(shapely.intersection(areas[zone], footprints[building]))
    return excluded | (np.bincount(building, within_m2, len(footprints)) >= 0.5 * shapely.area(footprints))
