"""A census's tables as they are downloaded, each brought to one row a section."""

import gzip
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import IO

import pandas as pd

from ...errors import InputError
from ...feedback import Feedback
from ..archives import (
    GZIP_MARK,
    ZIP_MARK,
    holds_workbook,
    member_name,
    open_zip,
    refuse_swelling,
    table_members,
    unpacking,
)
from ..headings import find_column
from ..limits import MAX_FILE_MB
from ..numbers import to_numbers
from ..tables import table_from_bytes
from ..text import read_bytes
from .offices import usual_headings

Keep = Callable[[str], bool] | None
"""Which lines of a large table may be of the study area. With None, only its first lines are read."""

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".gz")
_LAYER_NAME = re.compile(r"\.(shp|gpkg|geojson|gml|fgb|sqlite|kml|tab)$|\.gdb(/|$)", re.I)
_READ_WHOLE_MB = 5
_HEAD_LINES = 30
_LONGEST_LINE = 200_000
_MOST_TABLES = 60
_MOST_CATEGORIES = 1000
_ONS_VARIABLE = re.compile(r"(.*?) ?[(（]\d+ categories[)）]", re.I)

_ZENSUS_2011 = ("Gitter_ID_100m", "Merkmal", "Auspraegung_Code", "Anzahl")


def is_table(source: str) -> bool:
    """Whether the source is a table, or an archive or folder of tables, and not a map layer."""
    path = Path(source)
    if "://" in source or "|" in source or _LAYER_NAME.search(path.name):
        return False
    if path.is_dir():
        return not any(_LAYER_NAME.search(file.name) for file in path.iterdir())
    if path.suffix.lower() == ".zip" and path.exists():
        with unpacking(path.name), path.open("rb") as file:
            return not any(map(_LAYER_NAME.search, open_zip(file, path.name).namelist()))
    return path.suffix.lower() in TABLE_SUFFIXES


def read_tables(source: str, keep: Keep, expect: Sequence[str], feedback: Feedback) -> list[pd.DataFrame]:
    """The tables of a file, an archive or a folder. `attrs` has each one's `source`, and whether it was `cut`."""
    tables, errors = [], []
    for number, (name, content, cut) in enumerate(_contents(Path(source), keep)):
        if number == _MOST_TABLES:
            raise InputError(f"{Path(source).name} holds over {_MOST_TABLES} tables. Give only those of the census.")
        try:
            table = _one_row_a_section(table_from_bytes(content, name, (*expect, *usual_headings())), name)
        except InputError as error:
            errors.append(error)
        else:
            table.attrs |= {"source": name, "cut": cut}
            tables.append(table)
    if not tables:
        raise errors[0] if errors else InputError(f"{source} holds no table. Choose the census's CSV files.")
    for passed_over in errors:
        feedback.warn(f"A table was passed over. {passed_over}")
    return tables


def _contents(path: Path, keep: Keep) -> Iterator[tuple[str, bytes, bool]]:
    if path.is_dir():
        for inner in sorted(path.iterdir()):
            if inner.is_file() and inner.suffix.lower() in (*TABLE_SUFFIXES, ".zip") and inner.name[0] not in ".~":
                yield from _contents(inner, keep)
        return
    try:
        file = path.open("rb")
    except (OSError, ValueError):
        yield path.name, read_bytes(path), False  # Which says why it cannot be opened.
        return
    with file, unpacking(path.name):
        mark, size = file.read(4), path.stat().st_size
        if mark == ZIP_MARK and not holds_workbook(archive := open_zip(file, path.name)):
            for member in table_members(archive, path.name):
                yield member_name(member), *_lines_kept(archive.open(member), keep, lambda: size, path.name)
        else:
            file.seek(0)
            stream = gzip.GzipFile(fileobj=file) if mark.startswith(GZIP_MARK) else file
            yield path.name, *_lines_kept(stream, keep, file.tell, path.name)


def _lines_kept(
    stream: IO[bytes] | gzip.GzipFile, keep: Keep, packed_bytes: Callable[[], int], source: str
) -> tuple[bytes, bool]:
    """A small table whole; of a national one, the headings and the lines that are wanted."""
    block = stream.read(_READ_WHOLE_MB * 10**6)
    # Workbooks and UTF-16 have zeros, and no lines that could be told before decoding.
    cut = len(block) == _READ_WHOLE_MB * 10**6 and b"\x00" not in block and b"\n" in block
    kept: list[bytes] = []
    rest, read, size = b"", 0, 0
    while block:
        read += len(block)
        refuse_swelling(read, packed_bytes(), source)
        if cut:
            lines = (rest + block).decode("latin-1").split("\n")
            rest, head = lines.pop().encode("latin-1"), 0 if kept else _HEAD_LINES
            wanted = [*lines[:head], *filter(keep, islice(lines, head, None))] if keep else lines
            block = "".join(f"{line}\n" for line in wanted).encode("latin-1")
        kept.append(block)
        size += len(block)
        if size > MAX_FILE_MB * 1e6 or len(rest) > _LONGEST_LINE:
            raise InputError(f"{source} is too large to read, or is no table. Keep only the rows of the study area.")
        if cut and not keep:
            break
        block = stream.read(_READ_WHOLE_MB * 10**6) or (b"\n" if rest else b"")
    return b"".join(kept), cut


def _one_row_a_section(table: pd.DataFrame, source: str) -> pd.DataFrame:
    if len(table) > 1 and any("!!" in cell or cell == "Geography" for cell in table.iloc[0]):
        table = table.iloc[1:].reset_index(drop=True)  # The US Census Bureau's second row of headings.
    variables = {found[1]: table[found[0]] for found in map(_ONS_VARIABLE.fullmatch, table.columns) if found}
    if variables and (value := find_column(table, "Observation")):
        labels = [pd.Series(f"{name}: Total", table.index) for name in variables]
        labels += [f"{name}: " + category for name, category in variables.items()]
        areas = [name for name in table.columns if name != value and "categories" not in name.lower()]
        if area := min(areas, key=lambda name: not name.lower().endswith("code"), default=None):
            return _widened(table, area, value, [pd.Series(value, table.index), *labels], source)
    area, trait, category, value = (find_column(table, name) for name in _ZENSUS_2011)
    if area and trait and category and value:
        return _widened(table, area, value, [table[trait] + ": " + table[category]], source)
    return table


def _widened(table: pd.DataFrame, area: str, value: str, labels: list[pd.Series], source: str) -> pd.DataFrame:
    """A table with a row for each area and category, summed into a column for each label."""
    if sum(label.nunique() for label in labels) > _MOST_CATEGORIES:
        raise InputError(f"{source} has over {_MOST_CATEGORIES:,} categories. Download a table of one topic.")
    if table.drop(columns=value).duplicated().any():
        raise InputError(f"{source} has several rows for one area and category, which would count twice. Keep one.")
    counts = pd.Series(to_numbers(table[value], source, whole=True), table.index)
    parts = [counts.groupby([table[area], label.rename("label")]).sum(min_count=1).unstack() for label in labels]
    wide = pd.concat(parts, axis=1)
    return wide.loc[:, ~wide.columns.duplicated()].rename_axis(columns=None).reset_index()
