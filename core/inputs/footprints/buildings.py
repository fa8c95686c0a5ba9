"""The study's table of buildings: one row for each input feature, with the reason if its roof cannot be assessed."""

from collections import Counter

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame

from ...arrays import Bools, Floats
from ...feedback import Feedback
from ..vectors import Geometries, polygons_of
from .fields import Fields, own_columns
from .overlaps import without_overlaps

OK = "ok"
REASONS = {
    "no_geometry": "without an outline",
    "outside_dsm": "outside the DSM",
    "partly_outside_dsm": "across the edge of the DSM",
    "far_away": "far from all the others",
    "no_height": "without a height",
    "duplicate": "repeating another footprint",
}

# What a GeoPackage and the roofs stage add to the columns made here.
_LATER_COLUMNS = (
    "fid",
    "geom",
    "geometry",
    "usable_m2",
    "potential_kwp",
    "potential_kwh",
    "roof_trust",
    "planar_share",
)


def building_table(
    footprints: GeoDataFrame, fields: Fields, floors: Floats, heights_m: Floats, status: np.ndarray
) -> tuple[GeoDataFrame, Geometries]:
    """The table, with duplicates marked, and each row's roof: None unless its status is ok."""
    geometry = footprints.geometry.to_numpy()
    roofs = without_overlaps(np.where(status == OK, geometry, np.array(None)), heights_m)
    status = np.where((status == OK) & shapely.is_missing(roofs), "duplicate", status)
    area_m2 = shapely.area(geometry)
    if trimmed := int((shapely.area(roofs) < area_m2 - 1.0).sum()):
        fields.feedback.note(f"Footprints that overlap others: {trimmed:,}. Each shared part counts for one roof only.")
    table = pd.DataFrame(
        {
            "building_id": fields.ids(),
            "status": status,
            "excluded": False,
            "footprint_m2": area_m2,
            "height_m": heights_m,
            "floors": floors,
            "dwellings": fields.dwellings(),
            "use": fields.uses(),
        }
    )
    own = fields.table
    if "building_id" in own and own["building_id"].tolist() == table["building_id"].tolist():
        own = own.drop(columns="building_id")
    kept = own_columns(own, (*table.columns, *_LATER_COLUMNS))
    if renamed := [f"{old} as {new}" for old, new in zip(own.columns, kept.columns, strict=True) if old != new]:
        fields.feedback.note(f"Fields whose names the study needs are kept under others: {', '.join(renamed)}.")
    return GeoDataFrame(pd.concat([table, kept], axis="columns"), geometry=footprints.geometry), roofs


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
