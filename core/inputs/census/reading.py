"""The steps from a census's files to its sections."""

from pathlib import Path

import geopandas as gpd
import pandas as pd

from ...errors import InputError
from ...feedback import Feedback
from ...settings.census import CensusSettings
from ...settings.weather import OnlineSettings
from ..cells import chosen_field, listed
from ..projection import Extent
from ..vectors import in_crs, layer_name, polygons_of, read_features
from .codes import codes_in, join_measures, lines_of
from .counts import TOTALS, derive_counts, find_columns, read_measures, refuse_unmatched, say_what_was_read
from .files import is_table, read_tables
from .grids import RASTER_SUFFIXES, cell_field, cells_from_centres, cells_from_codes, cells_of_raster, lines_near
from .offices import code_names
from .sections import counted_once


def read_census(
    source: str,
    table: str | None,
    settings: CensusSettings,
    feedback: Feedback,
    area: Extent | None = None,
    online: OnlineSettings | None = None,
) -> gpd.GeoDataFrame:
    """One row a section: `section_id`, a column for each of `COUNTS` (NaN where unknown) and its polygon.

    `source` is a layer of polygons or of cell centres, a raster, or a grid's table. `table` has further counts, by the
    sections' codes. A table may be zipped, or be a folder of several. The sections are in the CRS of the study `area`,
    if there is one, and of a national file only those near it are read.
    """
    name = layer_name(source)
    grid_tables: list[pd.DataFrame] = []
    if is_table(source):
        layer, grid_tables = _grid_of_tables(source, settings, area, feedback)
    elif Path(source).suffix.lower() in RASTER_SUFFIXES:
        layer = cells_of_raster(Path(source), area)
    else:
        layer = read_features(source, "census", feedback, area, online or OnlineSettings())
    if area and area.crs:
        layer = in_crs(_as_polygons(layer, name, feedback), area.crs, name, feedback)
    return census_sections(layer, name, table, settings, feedback, grid_tables)


def census_sections(
    layer: gpd.GeoDataFrame,
    source: str,
    table: str | None,
    settings: CensusSettings,
    feedback: Feedback,
    grid_tables: list[pd.DataFrame] | None = None,
) -> gpd.GeoDataFrame:
    """As `read_census`, for a layer that is already read."""
    layer = _as_polygons(layer, source, feedback).reset_index(drop=True)
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    fields.attrs["source"] = source
    tables = list(grid_tables or [])
    if table:
        tables += read_tables(table, lines_of(fields), _named(settings), feedback)
    counted_in = Path(table).name if table and not grid_tables else source
    found = [find_columns(each, settings, feedback) for each in (*tables, fields)]
    refuse_unmatched([*tables, fields], found, counted_in, settings)
    if tables and not any(columns.parts for columns in found[:-1]):
        feedback.warn(f"{counted_in} has no count that is known by its name, so only those of {source} are used.")

    measured = [(each, read_measures(each, its, feedback), its) for each, its in zip(tables, found, strict=False)]
    id_field, measures, used = join_measures(fields, [each for each in measured if each[2].parts], settings, feedback)
    joined = id_field is not None
    id_field = id_field or chosen_field(fields, source, "census.section_field", settings.section_field, code_names())
    # The polygons' own counts add to a table's, unless they are parts of its sections.
    if not joined or (fields[id_field].is_unique and found[-1].parts.keys() - set(measures)):
        own = read_measures(fields, found[-1], feedback)
        measures, used = measures.join(own.drop(columns=measures.columns, errors="ignore")), [*used, found[-1]]
    if not (measures.reindex(columns=TOTALS) > 0).to_numpy().any():
        raise InputError(
            f"{counted_in} counts no households: every section is empty or 0. "
            "Name the field with the counts in census.households_field."
        )
    counts = derive_counts(measures, counted_in, settings, feedback)
    say_what_was_read(used, counts, counted_in, feedback)
    sections = gpd.GeoDataFrame(counts, geometry=layer.geometry.to_numpy(), crs=layer.crs)
    sections.insert(0, "section_id", codes_in(fields[id_field]) if id_field else "")
    return counted_once(sections, source, joined, feedback)


def _named(settings: CensusSettings) -> list[str]:
    return [name for name in vars(settings).values() if isinstance(name, str)]


def _grid_of_tables(
    source: str, settings: CensusSettings, area: Extent | None, feedback: Feedback
) -> tuple[gpd.GeoDataFrame, list[pd.DataFrame]]:
    """The cells of the finest grid among the tables, and the tables of that grid, each with a column `section_id`."""
    name = layer_name(source)
    tables = read_tables(source, lines_near(area) if area else None, _named(settings), feedback)
    grids = [(table, *found) for table in tables if (found := cell_field(table))]
    if not grids:
        if "wkt" in map(str.lower, tables[0].columns):
            return read_features(source, "census", feedback, area, OnlineSettings()), []
        raise InputError(
            f"{name} has no geometry, and no column of grid cells' codes (it has {listed(tables[0].columns)}). Give "
            "the sections' polygons as the census, and this file as the census table."
        )
    finest = min(size_m for _, _, size_m in grids)
    grids = [grid for grid in grids if grid[2] == finest]
    codes = pd.concat([table[field] for table, field, _ in grids]).drop_duplicates().rename(grids[0][1])
    cells = gpd.GeoDataFrame({"section_id": codes.to_numpy()}, geometry=cells_from_codes(codes, grids[0][0], name))
    if area and any(table.attrs["cut"] for table in tables):
        west, south, east, north = area.to(cells.crs).bounds
        cells = cells.cx[west:east, south:north].reset_index(drop=True)
        if cells.empty:
            raise InputError(f"{name} has no cell within {area}. Give the census of this place.")
    feedback.note(f"{name} is a grid: {len(cells):,} cells of {finest:,} m are read.")
    return cells, [table.assign(section_id=table[field]) for table, field, _ in grids]


def _as_polygons(layer: gpd.GeoDataFrame, source: str, feedback: Feedback) -> gpd.GeoDataFrame:
    """The layer with the areas that its features enclose, or, if they are points, stand for."""
    outlines = gpd.GeoSeries(polygons_of(layer.geometry.to_numpy()), layer.index, crs=layer.crs)
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    if outlines.isna().all():
        coded = cell_field(fields)
        cells = cells_from_codes(fields[coded[0]], fields, source) if coded else None
        cells = cells_from_centres(layer.geometry, source, feedback) if cells is None else cells
        if cells is None:
            raise InputError(f"{source} has no polygons. Choose the layer with the outlines of the census sections.")
        outlines = cells.set_axis(layer.index)
    return gpd.GeoDataFrame(fields, geometry=outlines)
