"""Joining a census table to its polygons, however either spells the sections' codes."""

import re
import unicodedata
from decimal import Decimal

import pandas as pd

from ..errors import InputError
from ..settings.census import CensusSettings
from .cells import chosen_field, listed
from .headings import find_column

_ISTAT_KEYS = ("SEZ21_ID", "SEZ2021", "SEZ2011", "SEZ2001")
KEY_NAMES = (*_ISTAT_KEYS, "section_id", "section", "sezione", "geoid", "tract", "code", "id")
_WHOLE = re.compile(r"(\d+)([.,]0*)?", re.ASCII)
_SCIENTIFIC = re.compile(r"\d[.,]\d+e\+?\d\d?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}([., ']\d{3}){2,}", re.ASCII)
_SAMPLE = 200


def codes_in(column: pd.Series) -> pd.Series:
    """Codes as text, without the decimals that a spreadsheet or a real-number field adds. Blank is empty."""
    return pd.Series([_code(cell) for cell in column.tolist()], column.index, dtype=object)


def keys_in(column: pd.Series) -> pd.Series:
    """Codes as they are compared: in any case, with or without leading zeros."""
    return codes_in(column).str.casefold().str.replace(r"^0+(?=\d+$)", "", regex=True)


def join_fields(
    polygons: pd.DataFrame, table: pd.DataFrame, sources: tuple[str, str], settings: CensusSettings
) -> tuple[str, str]:
    """The field of the polygons and the column of the table that hold the same codes."""
    ours = chosen_field(polygons, sources[0], "census.section_field", settings.section_field, ())
    theirs = chosen_field(table, sources[1], "census.table_field", settings.table_field, ())
    if ours and theirs:
        return ours, theirs
    if ours or theirs:
        ours, theirs = ours or find_column(polygons, theirs or ""), theirs or find_column(table, ours or "")
    else:
        _refuse_two_censuses(polygons, table, sources)
        for name in KEY_NAMES[:-1]:
            if (ours := find_column(polygons, name)) and (theirs := find_column(table, name)):
                return ours, theirs
        ours = theirs = None
    pairs = _matching_pairs(polygons[[ours]] if ours else polygons, table[[theirs]] if theirs else table)
    if len(pairs) != 1:
        cause = (
            f"can be joined in several ways ({listed([' = '.join(pair) for pair in pairs], 4)})"
            if pairs
            else "have no section codes in common"
        )
        raise InputError(
            f"{sources[0]} and {sources[1]} {cause}. Check that they are of the same place and year, and name the "
            "codes' fields with census.section_field and census.table_field."
        )
    return pairs[0]


def _code(cell: object) -> str:
    text = "" if pd.isna(cell) else unicodedata.normalize("NFKC", str(cell)).strip()
    if _SCIENTIFIC.fullmatch(text):
        text = f"{Decimal(text.replace(',', '.')):f}"
    elif _GROUPED.fullmatch(text) and len(set(re.findall(r"\D", text))) == 1:
        text = re.sub(r"\D", "", text)
    whole = _WHOLE.fullmatch(text)
    return whole[1] if whole else text


def _refuse_two_censuses(polygons: pd.DataFrame, table: pd.DataFrame, sources: tuple[str, str]) -> None:
    """Istat redraws its sections but reuses their numbers, so two censuses would join, and wrongly."""
    years = [
        {name.replace("21_ID", "2021")[-4:] for name in _ISTAT_KEYS if find_column(frame, name)}
        for frame in (polygons, table)
    ]
    if all(years) and not years[0] & years[1]:
        raise InputError(
            f"{sources[0]} has the sections of {max(years[0])}, and {sources[1]} the counts of {max(years[1])}. "
            "The same code means another area in each: use polygons and a table of one census."
        )


def _matching_pairs(polygons: pd.DataFrame, table: pd.DataFrame) -> list[tuple[str, str]]:
    """The best joins, leaving out any that pairs the rows as another of them does."""
    ours, theirs = _code_columns(polygons), _code_columns(table)
    scores = {}
    for field, keys in ours.items():
        for column, others in theirs.items():
            common = len(set(keys) & set(others) - {""})
            if common >= 0.5 * min(keys.nunique(), others.nunique()):
                # Row numbers match one another whatever they stand for, so any other codes come first.
                counting = set(others) <= set(map(str, range(len(others) + 1)))
                scores[field, column] = (not counting, common)
    best = max(scores.values(), default=None)
    joins: dict[bytes, tuple[str, str]] = {}
    for field, column in (pair for pair, score in scores.items() if score == best):
        rows = pd.Index(theirs[column].drop_duplicates()).get_indexer(ours[field])
        joins.setdefault(rows.tobytes(), (field, column))
    return list(joins.values())


def _code_columns(frame: pd.DataFrame) -> dict[str, pd.Series]:
    """The columns that nearly never repeat a value."""
    names = [name for name in frame.columns if _mostly_distinct(frame[name][:_SAMPLE].astype(str))]
    return {name: keys for name in names if _mostly_distinct(keys := keys_in(frame[name]))}


def _mostly_distinct(values: pd.Series) -> bool:
    return bool(values.nunique() >= min(0.8 * len(values), max(len(values) - 1, 1)))
