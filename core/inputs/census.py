"""Census sections with their counts, from polygons alone or with a separate table."""

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..feedback import Feedback
from ..settings.census import CensusSettings
from ..settings.weather import OnlineSettings
from .cells import chosen_field, listed
from .census_counts import COUNTS, HOUSEHOLD_NAMES, POPULATION_NAMES, read_counts
from .census_join import KEY_NAMES, codes_in, join_fields, keys_in
from .projection import Extent
from .tables import read_table
from .vectors import layer_name, polygons_of, read_layer

OUTSIDE = "outside"
"""The section of buildings that lie in none."""
_MOST_COUNTED_TWICE_SHARE = 0.1


def read_census(
    source: str,
    table: str | None,
    settings: CensusSettings,
    feedback: Feedback,
    area: Extent | None = None,
    online: OnlineSettings | None = None,
) -> gpd.GeoDataFrame:
    """The sections of a census, in the CRS of the study `area` if there is one. See `census_sections`."""
    layer = read_layer(source, "census", feedback, area and area.crs, area and area.bounds, online)
    layer = layer.set_geometry(gpd.GeoSeries(polygons_of(layer.geometry.to_numpy()), layer.index, crs=layer.crs))
    return census_sections(layer, layer_name(source), table, settings, feedback)


def census_sections(
    layer: gpd.GeoDataFrame, source: str, table: str | None, settings: CensusSettings, feedback: Feedback
) -> gpd.GeoDataFrame:
    """One row a section: `section_id`, a column for each of `COUNTS` (NaN where unknown) and its polygon."""
    if not layer.geom_type.isin(["Polygon", "MultiPolygon"]).any():
        raise InputError(f"{source} has no polygons. Choose the layer with the outlines of the census sections.")
    layer = layer.reset_index(drop=True)
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    id_field: str | None
    if table:
        id_field, counts = _joined_counts(fields, source, table, settings, feedback)
    else:
        id_field = chosen_field(fields, source, "census.section_field", settings.section_field, KEY_NAMES)
        counts = read_counts(fields, source, settings, feedback)
    if not (counts[["households", "population"]] > 0).to_numpy().any():
        raise InputError(
            f"{Path(table).name if table else source} counts no households: every section is empty or 0. "
            "Name the field with the counts in census.households_field."
        )
    sections = gpd.GeoDataFrame(counts, geometry=layer.geometry.to_numpy(), crs=layer.crs)
    sections.insert(0, "section_id", codes_in(fields[id_field]) if id_field else "")
    sections = _merge_parts(sections, source, joined=bool(table), feedback=feedback)
    sections["section_id"] = _distinct_ids(sections["section_id"])
    shapeless = sections.geometry.isna() | sections.geometry.is_empty
    if lost := sections.loc[shapeless, "households"].sum():
        feedback.warn(f"{source} has {lost:,.0f} households in sections without an outline. They are left out.")
    sections = sections[~shapeless].reset_index(drop=True)
    _check_overlaps(sections, source, feedback)
    return sections


def _joined_counts(
    fields: pd.DataFrame, source: str, path: str, settings: CensusSettings, feedback: Feedback
) -> tuple[str, pd.DataFrame]:
    name = Path(path).name
    given = (settings.households_field, settings.population_field, settings.table_field, settings.section_field)
    table = read_table(path, expect=(*given, *HOUSEHOLD_NAMES, *POPULATION_NAMES, *KEY_NAMES))
    counts = read_counts(table, name, settings, feedback)
    field, column = join_fields(fields, table, (source, name), settings)
    keys = keys_in(fields[field])
    counts = counts.assign(key=keys_in(table[column])).drop_duplicates().set_index("key")
    matched = counts.index.isin(keys[keys != ""])
    if not matched.any():
        raise InputError(
            f"No {column} of {name} (such as {table[column].iloc[0][:30]}) is a {field} of {source} (such as "
            f"{keys.iloc[0][:30]}). Check that they are of the same place and year, and that a spreadsheet has not "
            "rounded the codes."
        )
    repeated = counts.index[matched & counts.index.duplicated()].unique()
    if len(repeated):
        raise InputError(
            f"{name} has several different rows for {column} {listed(repeated, 3)}. Keep one row for each section, "
            "or name the sections' full code with census.table_field."
        )
    joined = counts[matched].reindex(keys).reset_index(drop=True)
    rowless, stray = int((~keys.isin(counts.index[matched])).sum()), counts[~matched]
    feedback.note(f"Joined {matched.sum():,} rows of {name} to {source} by {column} = {field}.")
    unmatched = []
    if len(stray):
        homes = f", with {stray['households'].sum():,.0f} households," if stray["households"].sum() else ""
        unmatched.append(f"{len(stray):,} of {len(counts):,} rows{homes} match no section and are left out")
    if rowless:
        unmatched.append(f"{rowless:,} of {len(keys):,} sections have no row and count as uninhabited")
    if unmatched:
        feedback.warn(f"Unmatched keys in {name}: {'; '.join(unmatched)}.")
    return field, joined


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
