"""Sections that each have one outline and a name of their own, so that no household is counted twice."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...feedback import Feedback
from ...town.census import COUNTS

OUTSIDE = "outside"
"""The section of buildings that lie in none."""
_MOST_COUNTED_TWICE_SHARE = 0.1


def counted_once(sections: gpd.GeoDataFrame, source: str, joined: bool, feedback: Feedback) -> gpd.GeoDataFrame:
    """`joined` says that the counts came from a table, which repeats them for each part of a section."""
    sections = _merge_parts(sections, source, joined, feedback)
    sections["section_id"] = _distinct_ids(sections["section_id"])
    shapeless = sections.geometry.isna() | sections.geometry.is_empty
    if lost := sections.loc[shapeless, "households"].sum():
        feedback.warn(f"{source} has {lost:,.0f} households in sections without an outline. They are left out.")
    sections = sections[~shapeless].reset_index(drop=True)
    _check_overlaps(sections, source, feedback)
    return sections


def _merge_parts(sections: gpd.GeoDataFrame, source: str, joined: bool, feedback: Feedback) -> gpd.GeoDataFrame:
    """Features that repeat both a code and its counts are the parts of one section, which is counted once."""
    named = sections["section_id"] != ""
    alike = sections[["section_id", *COUNTS]].fillna(-1).assign(shape=sections.geometry.to_wkb().where(~named, b""))
    part_of = alike.groupby(list(alike.columns), sort=False, dropna=False).ngroup()
    repeated = part_of.duplicated(keep=False)
    if not repeated.any():
        return sections
    if not joined:
        feedback.warn(
            f"{source} repeats {part_of[repeated].nunique():,} sections with the same code and counts. Each is taken "
            "as one section in several parts, and counted once."
        )
    merged = sections[~part_of.duplicated()].set_index(part_of.drop_duplicates())
    whole = sections[repeated].dissolve(part_of[repeated]).geometry
    merged.loc[whole.index, "geometry"] = whole
    return merged.reset_index(drop=True)


def _check_overlaps(sections: gpd.GeoDataFrame, source: str, feedback: Feedback) -> None:
    """A layer with several years, or with districts over their sections, counts the same homes more than once."""
    counts = sections["households"].fillna(sections["population"])
    inhabited, counts = sections[counts > 0], counts[counts > 0].to_numpy()
    outlines = inhabited.geometry.to_numpy()
    inner, outer = shapely.STRtree(outlines).query(shapely.point_on_surface(outlines), predicate="within")
    inner, outer = inner[inner != outer], outer[inner != outer]
    covered = shapely.area(shapely.intersection(outlines[inner], outlines[outer])) > 0.5 * shapely.area(outlines[inner])
    if not covered.any():
        return
    doubled = np.unique(inner[covered])
    first, second = inhabited["section_id"].iloc[[inner[covered][0], outer[covered][0]]]
    if counts[doubled].sum() > _MOST_COUNTED_TWICE_SHARE * counts.sum():
        raise InputError(
            f"{len(doubled):,} sections of {source} lie on top of others, such as {first} on {second}, so their "
            "households would count twice. Filter the layer to the sections of one year, without larger areas."
        )
    feedback.warn(
        f"{len(doubled):,} sections of {source} lie on top of others, such as {first} on {second}. "
        "The households of both are counted."
    )


def _distinct_ids(codes: pd.Series) -> list[str]:
    ids: list[str] = []
    taken, last_copy = {OUTSIDE}, dict.fromkeys(codes, 1)
    for row, code in enumerate(codes, start=1):
        name = code or str(row)
        while name in taken or (name != code and name in last_copy):
            last_copy[code] += 1
            name = f"{code or row}-{last_copy[code]}"
        taken.add(name)
        ids.append(name)
    return ids
