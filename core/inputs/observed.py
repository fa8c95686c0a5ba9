"""Observed adoption: a table of yearly totals, perhaps by section, or a layer of dated plants."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..feedback import Feedback
from .cells import listed, required_column
from .census.codes import codes_in, keys_in
from .headings import find_column
from .numbers import place_of, to_numbers
from .plants import REACH_M
from .tables import read_table
from .vectors import layer_name, read_layer

_LAYER_SUFFIXES = (".gpkg", ".shp", ".zip", ".geojson", ".json", ".gml", ".fgb", ".sqlite", ".kml", ".tab", ".gdb")
_YEARS = ("year", "anno", "jahr", "année", "año", "date", "data")
_DATES = (
    *_YEARS,
    "installed_year",
    "installation_year",
    "installation_date",
    "install_date",
    "start_date",
    "installed",
    "commissioned",
    "data esercizio",
    "inbetriebnahmedatum",
)
_MEASURES = {
    "adopters": ("adopters", "adottanti"),
    "installed_kwp": ("installed_kwp", "kwp", "installed", "installed_kw"),
}
_SECTIONS = ("section_id", "section", "sezione", "sez2011", "sez2021")
_YEAR = re.compile(r"(?<!\d)(19[5-9]\d|2[01]\d\d)(?:\d{4})?(?!\d)")
_GROUPED_YEAR = re.compile(r"^([12])\D(\d{3})(?!\d)")
# Registers lose a few plants now and then; a greater fall means that the figures are not cumulative.
_SMALL_FALL = 0.05
_LARGEST_PLANT_M2 = 1000
"""A layer of larger polygons, with section ids, holds sections' totals."""


@dataclass(frozen=True)
class Observed:
    """`values` is [year, section], cumulative at each year's end. Without `sections` it has one column, of totals.

    `measure` is `adopters`, `installed_kwp` or `plants`, and `sections` holds places among the study's sections.
    """

    source: str
    measure: str
    years: Ints
    values: Floats
    sections: Ints | None = None

    @property
    def totals(self) -> Floats:
        return self.values.sum(axis=1)


@dataclass(frozen=True)
class Place:
    """What observations are matched to. `section` and `inhabited` are by building."""

    section_ids: np.ndarray
    buildings: gpd.GeoDataFrame
    section: Ints
    inhabited: Bools


def read_observed(source: str, place: Place, first_year: int, feedback: Feedback) -> Observed:
    """A history that is counted from plants begins with `first_year`."""
    name = layer_name(source)
    if "://" not in source and Path(source.partition("|")[0]).suffix.lower() not in _LAYER_SUFFIXES:
        table = read_table(source, (*_YEARS, *_SECTIONS, *(each for names in _MEASURES.values() for each in names)))
        return _from_table(table, name, place.section_ids, feedback)
    layer = read_layer(source, "plants", feedback, place.buildings.crs, tuple(place.buildings.total_bounds))
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    of_areas = find_column(fields, *_SECTIONS) and layer.area.median() > _LARGEST_PLANT_M2
    if of_areas or find_column(fields, *_MEASURES["adopters"]):
        return _from_table(fields.astype(object).fillna("").astype(str), name, place.section_ids, feedback)
    return _from_plants(layer, name, place, first_year, feedback)


def _from_table(table: pd.DataFrame, name: str, section_ids: np.ndarray, feedback: Feedback) -> Observed:
    year_column = required_column(table, name, *_YEARS)
    measure, values = _amounts(table, name, feedback)
    years = _years(year_column)
    if (wrong := np.flatnonzero(np.isnan(years) & ~np.isnan(values))).size:
        raise InputError(
            f"{place_of(year_column, wrong[0], name)}: '{year_column.iloc[wrong[0]]}' is not a year. Write it as 2021."
        )
    heading = find_column(table, *_SECTIONS)
    by_section = heading is not None and (table[heading] != "").any()
    section = _places(table[heading], section_ids, name, feedback) if by_section else np.zeros(len(table), int)
    rows = pd.DataFrame({"year": years, "section": section, "value": values}).dropna().query("section >= 0")
    if rows.empty:
        raise InputError(f"{name} has no figure for the study's sections. Fill in its column {measure}.")
    rows = rows.drop_duplicates()
    if (twice := rows.duplicated(["year", "section"])).any():
        raise InputError(
            f"{name} has several figures for {rows['year'][twice].iloc[0]:.0f}. Give one a year, at its end, or one "
            "for each section_id and year."
        )
    grid = rows.pivot(index="year", columns="section", values="value").sort_index()
    if missing := int(grid.isna().to_numpy().sum()):
        feedback.warn(
            f"{name} lacks {missing:,} of the sections' years. Each is taken as the year before, or as 0 before a "
            "section's first."
        )
    grid = _never_falling(grid.ffill().fillna(0), name, measure, feedback)
    sections = grid.columns.to_numpy(np.int64) if by_section else None
    if sections is not None and len(sections) < len(section_ids):
        feedback.note(
            f"{name} names {len(sections):,} of the study's {len(section_ids):,} sections; only those are compared. "
            "List a section with 0 if it has no plant."
        )
    return Observed(name, measure, grid.index.to_numpy(np.int64), grid.to_numpy(float), sections)


def _from_plants(layer: gpd.GeoDataFrame, name: str, place: Place, first_year: int, feedback: Feedback) -> Observed:
    """Plants are counted, not weighed: a register's few large ones would swamp the households'."""
    buildings, section, inhabited = place.buildings, place.section, place.inhabited
    years = _years(required_column(layer, name, *_DATES))
    points = layer.geometry.representative_point().to_numpy()
    plant, building = buildings.sindex.nearest(points, return_all=False, max_distance=REACH_M)
    counted = inhabited[building] & ~np.isnan(years[plant])
    left_out = {
        f"over {REACH_M:g} m from any footprint": len(layer) - len(plant),
        "on buildings without households": int((~inhabited[building]).sum()),
        "without a date": int((inhabited[building] & ~counted).sum()),
    }
    reasons = listed([f"{count:,} {why}" for why, count in left_out.items() if count])
    if not counted.any():
        raise InputError(f"No plant of {name} can be counted: {reasons}. Check its place, its CRS and its dates.")
    if any(left_out.values()):
        feedback.warn(f"Of the {len(layer):,} plants of {name}, these are left out: {reasons}.")
    year, last = years[plant[counted]].astype(np.int64), int(np.nanmax(years))
    if last == date.today().year:
        feedback.warn(f"The plants of {last} in {name} are left out, since that year is not over.")
        last -= 1
    feedback.note(f"{name} is taken to be complete up to the end of {last}.")
    span, sections = np.arange(min(first_year, last), last + 1), np.arange(len(place.section_ids))
    values = [np.bincount(section[building[counted]], year <= end, len(sections)) for end in span]
    return Observed(name, "plants", span, np.array(values, float), sections)


def _amounts(table: pd.DataFrame, name: str, feedback: Feedback) -> tuple[str, Floats]:
    found = {measure: find_column(table, *names) for measure, names in _MEASURES.items()}
    filled = {measure: heading for measure, heading in found.items() if heading and (table[heading] != "").any()}
    if not filled:
        raise InputError(
            f"{name} has no figures under adopters or installed_kwp. Its columns are {listed(table.columns)}; give "
            "one of the two, cumulative at each year's end."
        )
    measure, heading = next(iter(filled.items()))
    if len(filled) > 1:
        feedback.note(f"{name} has both adopters and installed_kwp. The fit uses adopters.")
    unit = re.search(r"(?<![a-z])[kmg]?wp?(?![a-z])", heading.lower().removeprefix("installed_kwp"))
    if measure == "installed_kwp" and unit and unit[0][0] != "k":
        raise InputError(f"{name}: the column {heading} is not in kWp. Convert it, and call it installed_kwp.")
    values = to_numbers(table[heading], name, whole=measure == "adopters")
    if (wrong := np.flatnonzero(values < 0)).size:
        raise InputError(f"{place_of(table[heading], wrong[0], name)}: {values[wrong[0]]:g} is below 0. Correct it.")
    if blank := int(np.isnan(values).sum()):
        feedback.warn(f"{name}: {heading} is blank in {blank:,} rows, which are left out.")
    return measure, values


def _years(column: pd.Series) -> Floats:
    found = (_YEAR.search(_GROUPED_YEAR.sub(r"\1\2", str(cell))) for cell in column)
    return np.array([float(year[1]) if year else np.nan for year in found])


def _places(column: pd.Series, section_ids: np.ndarray, name: str, feedback: Feedback) -> Ints:
    """Each row's place among the study's sections, or -1. A spreadsheet may have dropped leading zeros."""
    known = pd.Series(section_ids)
    loosely = dict(zip(keys_in(known), known.index, strict=True))
    exactly = dict(zip(known, known.index, strict=True))
    codes = codes_in(column)
    pairs = zip(codes, keys_in(column), strict=True)
    places = np.array([exactly.get(code, loosely.get(key, -1)) for code, key in pairs])
    if (places < 0).all():
        raise InputError(
            f"No {column.name} of {name} (such as {column.iloc[0]}) is a section of the study (such as "
            f"{section_ids[0]}). Use the section_id of the layer `sections`, or give totals without that column."
        )
    if unknown := [code or "(blank)" for code in dict.fromkeys(column[places < 0])]:
        feedback.warn(f"{name} names sections that the study lacks, which are left out: {listed(unknown, 5)}.")
    return places


def _never_falling(grid: pd.DataFrame, name: str, measure: str, feedback: Feedback) -> pd.DataFrame:
    highest = grid.cummax()
    fall = (highest - grid).sum(axis=1)
    if (steep := fall > _SMALL_FALL * highest.sum(axis=1)).any():
        raise InputError(
            f"{name}: {measure} falls in {steep.idxmax():.0f}. Give the total at each year's end, not that year's "
            "additions."
        )
    if fall.any():
        feedback.warn(f"{name}: {measure} falls a little in {(fall > 0).idxmax():.0f}, and is taken as unchanged.")
    return highest
