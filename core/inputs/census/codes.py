"""Joining a census table to its polygons, however either spells the sections' codes."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from functools import cache

import pandas as pd

from ...errors import InputError
from ...feedback import Feedback
from ...settings.census import CensusSettings
from ..cells import chosen_field, listed
from ..headings import find_column
from .counts import Columns
from .offices import code_names, downloads

_ISTAT_KEYS = ("SEZ21_ID", "SEZ2021", "SEZ2011", "SEZ2001")
# Zeros that a spreadsheet drops, and what the US Census Bureau's tables put before the polygons' GEOID.
_PADDING = r"^(?:\d{3}\w{4}us(?=\d))?(?:0+(?=\d+$))?"
_CELL = re.compile(r'(?:\d{3}\w{4}us(?=\d))?0*([^;,|"\s]+)')
_WHOLE = re.compile(r"(\d+)([.,]0*)?", re.ASCII)
_SCIENTIFIC = re.compile(r"\d[.,]\d+e\+?\d\d?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}([., ']\d{3}){2,}", re.ASCII)
_SAMPLE = 200


class _NoJoin(InputError):
    """The table is not of these polygons, which is no fault if it came in an archive with one that is."""


def codes_in(column: pd.Series) -> pd.Series:
    """Codes as text, without the decimals that a spreadsheet or a real-number field adds. Blank is empty."""
    return pd.Series([_code(cell) for cell in column.tolist()], column.index, dtype=object)


def keys_in(column: pd.Series) -> pd.Series:
    """Codes as they are compared: in any case, with or without leading zeros."""
    return codes_in(column).str.casefold().str.replace(_PADDING, "", regex=True)


def lines_of(polygons: pd.DataFrame) -> Callable[[str], bool]:
    """A quick test of whether a line of a national table may be of one of these polygons."""

    @cache
    def keys() -> set[str]:
        fields = [name for name in polygons.columns if not pd.api.types.is_float_dtype(polygons[name])]
        found = {key for name in {*fields, *_code_columns(polygons)} for key in keys_in(polygons[name])}
        # A short number would match a count in nearly every line.
        found = {key for key in found if len(key) > 3} or found
        return {cell for key in found for cell in _CELL.findall(key)[:1]} | {f"{key}.0" for key in found}

    return lambda line: not keys().isdisjoint(_CELL.findall(line[:300].lower()))


def join_measures(
    polygons: pd.DataFrame,
    tables: list[tuple[pd.DataFrame, pd.DataFrame, Columns]],
    settings: CensusSettings,
    feedback: Feedback,
) -> tuple[str | None, pd.DataFrame, list[Columns]]:
    """The polygons' field of codes, the measures of each polygon, and the columns of the tables that gave them.

    Each table comes with its measures and columns. Only the tables of the smallest areas are used, and where two of
    them give one measure, the first counts.
    """
    source, joins, refusals = polygons.attrs["source"], [], []
    for table, measures, columns in tables:
        try:
            field, column = _join_fields(polygons, table.drop(columns=columns.headings()), settings)
            joins.append((field, *_matched(polygons[field], table[column], measures, source), table, column, columns))
        except _NoJoin as refusal:
            refusals.append((table.attrs["source"], refusal))
    if refusals and not joins:
        raise InputError(str(refusals[0][1]))
    if refusals:
        feedback.note(f"Not of the sections of {source}, and passed over: {listed([name for name, _ in refusals], 4)}.")
    joined, has_row = pd.DataFrame(index=polygons.index), pd.Series(False, polygons.index)
    used: list[Columns] = []
    if not joins:
        return None, joined, used
    finest = max((join[0] for join in joins), key=lambda field: polygons[field].nunique())
    keys, unmatched = keys_in(polygons[finest]), []
    for field, matched, stray, table, column, columns in joins:
        if polygons[field].nunique() < polygons[finest].nunique():
            continue
        own_keys = keys_in(polygons[field])
        joined = joined.combine_first(matched.reindex(own_keys).set_axis(polygons.index))
        has_row |= own_keys.isin(matched.index)
        used.append(columns)
        name, rows = table.attrs["source"], len(stray) + len(matched)
        if column != "section_id" or field != column:
            feedback.note(f"Joined {len(matched):,} rows of {name} to {source} by {column} = {field}.")
        is_national = table.attrs["cut"] or (len(stray) > len(matched) and has_row.all())
        if len(stray) and not is_national:
            households = stray["households"].sum() if "households" in stray else 0
            homes = f", with {households:,.0f} households," if households else ""
            unmatched.append(f"{len(stray):,} of {rows:,} rows{homes} match no section and are left out")
    if not has_row.all():
        unmatched.append(f"{(~has_row).sum():,} of {len(keys):,} sections have no row and count as uninhabited")
    if unmatched:
        names = listed([table.attrs["source"] for _, _, _, table, _, columns in joins if columns in used], 3)
        feedback.warn(f"Unmatched keys in {names}: {'; '.join(unmatched)}.")
    return finest, joined, used


def _matched(
    ours: pd.Series, theirs: pd.Series, measures: pd.DataFrame, source: str
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The measures by key: of the rows that match a polygon, and of those that do not."""
    name, keys = theirs.attrs["source"], keys_in(ours)
    measures = measures.assign(key=keys_in(theirs)).drop_duplicates().set_index("key")
    matched = measures.index.isin(keys[keys != ""])
    if not matched.any():
        raise _NoJoin(
            f"No {theirs.name} of {name} (such as {str(theirs.iloc[0])[:30]}) is a {ours.name} of {source} (such as "
            f"{keys.iloc[0][:30]}). Check that they are of the same place and year, and that a spreadsheet has not "
            "rounded the codes."
        )
    repeated = measures.index[matched & measures.index.duplicated()].unique()
    if len(repeated):
        raise InputError(
            f"{name} has several different rows for {theirs.name} {listed(repeated, 3)}. Keep one row for each "
            "section, or name the sections' full code with census.table_field."
        )
    return measures[matched], measures[~matched]


def _join_fields(polygons: pd.DataFrame, table: pd.DataFrame, settings: CensusSettings) -> tuple[str, str]:
    """The field of the polygons and the column of the table that hold the same codes."""
    sources = (polygons.attrs["source"], table.attrs["source"])
    ours = chosen_field(polygons, sources[0], "census.section_field", settings.section_field, ())
    theirs = chosen_field(table, sources[1], "census.table_field", settings.table_field, ())
    if ours and theirs:
        return ours, theirs
    if ours or theirs:
        ours, theirs = ours or find_column(polygons, theirs or ""), theirs or find_column(table, ours or "")
    else:
        _refuse_two_censuses(polygons, table, sources)
        for name in code_names()[:-1]:  # The last is "id", which any two files may have.
            if (ours := find_column(polygons, name)) and (theirs := find_column(table, name)):
                return ours, theirs
        ours, theirs = None, find_column(table, *(name for each in downloads()[:-1] for name in each.codes))
    pairs = _matching_pairs(polygons[[ours]] if ours else polygons, table[[theirs]] if theirs else table)
    if len(pairs) != 1:
        cause = (
            f"can be joined in several ways ({listed([' = '.join(pair) for pair in pairs], 4)})"
            if pairs
            else "have no section codes in common"
        )
        raise _NoJoin(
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
    if len(table.columns) == 1:  # It is known to hold the codes, so a code that repeats gets its own error.
        theirs = {name: keys_in(table[name]) for name in table.columns}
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
