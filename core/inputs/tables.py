"""Users' tables, from delimited text or a workbook, as frames of trimmed text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from ..errors import InputError
from .archives import unpacked
from .headings import name_key, without_unit
from .limits import MAX_TABLE_CELLS, too_many_cells
from .numbers import decimal_mark, is_number
from .text import decode, read_bytes
from .workbooks import Rows, is_workbook, read_sheets

_HEAD_LINES, _HEAD_CHARACTERS = 120, 20_000
_QUOTED = re.compile(r'(?<![^\n\t;|,])"(?:[^"]|""){0,300}"(?![^\n\t;|,])')
_MOST_COLUMNS = 20_000
_SPACES = " "
_ONE_COLUMN = "\x1f"
# In order of preference: a comma may also be a decimal mark, and a space part of a name.
_SEPARATORS = ("\t", ";", "|", ",", _SPACES)
_TOTAL = re.compile(r"(grand )?(total[ei]?|totaal|sum|summe|somma|gesamt|insgesamt)\b.*", re.I)
_UNIT = re.compile(r"[(\[].*[)\]]|[-%€$]|°.?|deg.*|[ck]|(k|m)?(wh?|wp|j)(\W.*)?|m[2²]?|[km]?m/[sh]|h?pa", re.I)


def read_table(path: str | Path, expect: Sequence[str] = ()) -> pd.DataFrame:
    """A CSV, text or xlsx table, zipped or not, with every cell as trimmed text and blanks as "".

    The header is the row with most of the names in `expect`, else the first full row. Titles,
    empty rows, a closing total and footnotes are left out; a row of units joins the headings.
    """
    return table_from_bytes(read_bytes(path), Path(path).name, expect)


def table_from_bytes(content: bytes, source: str, expect: Sequence[str] = ()) -> pd.DataFrame:
    """As `read_table`, for a file that is already read."""
    content = unpacked(content, source)
    if not is_workbook(content, source):
        return parse_table(decode(content, source), source, expect)
    sheets = read_sheets(content, source)
    rows = max(sheets, key=lambda rows: (_header(rows[:_HEAD_LINES], expect)[1], len(rows)))
    start = _header(rows[:_HEAD_LINES], expect)[0]
    cells = pd.DataFrame(rows[start:], dtype=object).fillna("").to_numpy()
    return _frame(cells, source, ".", rows[:start])


def parse_table(text: str, source: str, expect: Sequence[str] = ()) -> pd.DataFrame:
    """As `read_table`, for text that is already decoded."""
    # A spreadsheet's headings may be wrapped within their cells.
    text = _QUOTED.sub(lambda cell: cell[0].replace("\n", " "), text[:_HEAD_CHARACTERS]) + text[_HEAD_CHARACTERS:]
    lines = [line for line in text.split("\n") if not line.startswith("```")]
    while lines and not lines[0].strip():
        del lines[0]
    if not lines:
        raise InputError(f"{source} is empty. Choose a table with a header row and data.")
    declared = re.fullmatch(r'"?sep=([\t;|,])"?\s*', lines[0], re.I)
    if declared:
        del lines[0]
    head = lines[:_HEAD_LINES]
    separator = declared[1] if declared else _separator(head, expect)
    rows = _split(head, separator)
    start = _header(rows, expect)[0]
    body = [line for line in lines[start + 1 :] if not line.startswith("# ") and line != "#"]
    cells = _cells(lines[start : start + 1] + body, separator, source)
    # Semicolons come from countries where 1.234 is over a thousand.
    return _frame(cells, source, None if separator == ";" else ".", rows[:start])


def stated_above(table: pd.DataFrame, *labels: str) -> str | None:
    """What the rows above a table's headings say under one of these labels: beside it, or below it in a second row."""
    rows = [line.split("\t") for line in table.attrs.get("above", "").split("\n")]
    wanted = set(map(name_key, labels))
    for row, below in zip(rows, [*rows[1:], [""]], strict=True):
        for index, cell in enumerate(row):
            label, _, value = cell.partition(":")
            if name_key(without_unit(label)) in wanted:
                beside = "".join(row[index + 1 : index + 2])
                in_a_row_of_labels = sum(map(bool, row)) > 2 and ":" not in cell and not is_number(beside)
                return value.strip() or ("".join(below[index : index + 1]) if in_a_row_of_labels else beside) or None
    return None


def _split(lines: list[str], separator: str) -> Rows:
    if separator == _SPACES:
        return [line.split() for line in lines]
    rows = (csv.reader([line[:100_000]], delimiter=separator) for line in lines)
    return [[cell.strip().strip('"') for cell in next(row, [])] for row in rows]


def _separator(lines: list[str], expect: Sequence[str]) -> str:
    """The separator that reveals most expected names, then that gives rows of one length."""
    scores = {}
    for separator in _SEPARATORS:
        rows = [row for row in _split(lines, separator) if any(row)]
        if not rows:
            continue
        header, matches = _header(rows, expect)
        widths = Counter(len(row) for row in rows[header:])
        width, count = widths.most_common(1)[0]
        if len(rows[header]) < 2 or (width < 2 and not matches):
            continue
        numeric = np.mean([is_number(cell) for cell in rows[(header + len(rows)) // 2][:20]])
        if separator == _SPACES and (numeric < 0.5 or len(rows[header]) != width):
            continue
        if separator == "," and header > 0 and width == 2 and is_number(",".join(rows[header])):
            continue  # One column of numbers with decimal commas.
        scores[separator] = (matches, round(count / len(rows), 1))
    return max(scores, key=lambda separator: scores[separator], default=_ONE_COLUMN)


def _header(rows: Rows, expect: Sequence[str]) -> tuple[int, int]:
    """The header's position among the rows, and how many expected names it has."""
    wanted = {name_key(name) for name in expect} - {""}
    best, best_score = 0, (0, False, 0)
    for index, row in enumerate(rows if wanted else []):
        names = [cell for cell in row if re.search(r"[^\W\d]", cell)]
        matches = sum(name_key(name) in wanted or name_key(without_unit(name)) in wanted for name in names)
        filled = sum(map(bool, row))
        score = (matches, len(names) == filled, filled)
        if matches and score > best_score:
            best, best_score = index, score
    if best_score[0]:
        return best, best_score[0]
    counts = [0 if row and row[0].startswith("# ") else sum(map(bool, row)) for row in rows]
    usual = np.median([count for count in counts if count] or [0])
    return next((index for index, count in enumerate(counts) if count > 0.6 * usual), 0), 0


def _cells(lines: list[str], separator: str, source: str) -> np.ndarray:
    if separator == _SPACES:
        lines, separator = ["\t".join(line.split()) for line in lines], "\t"
    width = max((line.count(separator) for line in lines), default=0) + 1
    if width > _MOST_COLUMNS:
        raise InputError(f"{source} has a line of over {_MOST_COLUMNS:,} cells, and is no table. Choose a CSV file.")
    if width * len(lines) > MAX_TABLE_CELLS:
        raise too_many_cells(source)
    try:
        cells = pd.read_csv(
            # The leading row of separators tells pandas how wide the widest row may be.
            io.StringIO("\n".join([separator.join(["x"] * width), *lines])),
            sep=separator,
            header=None,
            dtype=object,
            na_filter=False,
            skipinitialspace=True,
        ).to_numpy(copy=True)[1:]
    except ValueError:
        raise InputError(
            f"{source} has a quotation mark that is never closed. Remove it, or save the table "
            "again from a spreadsheet."
        ) from None
    for column in cells.T:
        column[:] = list(map(str.strip, column))
    return cells


def _frame(cells: np.ndarray, source: str, default_mark: str | None, above: Rows) -> pd.DataFrame:
    """The table under the first row of cells."""
    cells = cells[(cells != "").any(axis=1)]
    end = len(cells)
    while end > 1 and _is_footer(cells[end - 1]):
        end -= 1
    if end < 2:
        raise InputError(f"{source} has no rows of data. It needs a header row, and rows below it.")
    names, body = list(cells[0]), cells[1:end]
    if len(body) > 1 and _is_units(body[0], body[1]):
        units = [unit.strip("()[]- ") for unit in body[0]]
        names = [f"{n} ({u})" if n and u else n for n, u in zip(names, units, strict=True)]
        body = body[1:]
    _refuse_overflow(names, body, source)
    columns: dict[str, np.ndarray] = {}
    for index, (name, values) in enumerate(zip(names, body.T, strict=True)):
        heading = " ".join(name.split()) or f"column {index + 1}"
        if heading in columns and (columns[heading] != values).any():
            heading = f"{heading} (column {index + 1})"
        if name or (values != "").any():
            columns[heading] = values
    frame = pd.DataFrame(columns, dtype=object)
    sample = body[:: max(1, body.size // 2000)]
    frame.attrs = {"source": source, "decimal_mark": decimal_mark(set(sample.flat)) or default_mark}
    frame.attrs["above"] = "\n".join("\t".join(" ".join(cell.split()) for cell in row) for row in above)[
        :_HEAD_CHARACTERS
    ]
    return frame


def _is_footer(row: np.ndarray) -> bool:
    first, *others = (cell for cell in row if cell)
    if _TOTAL.fullmatch(first):
        return all(map(is_number, others))
    return len(row) > 1 and not others and " " in first and not first[0].isdigit()


def _is_units(row: np.ndarray, following: np.ndarray) -> bool:
    over_numbers = [cell for cell, below in zip(row, following, strict=True) if is_number(below)]
    named = [cell for cell in over_numbers if cell not in ("", "-")]
    return (any(map(_UNIT.fullmatch, named)) or set(row) <= {"", "-"}) and not any(map(is_number, row))


def _refuse_overflow(names: list[str], body: np.ndarray, source: str) -> None:
    """Numbers beyond the last heading mean that cells have slipped out of their columns."""
    width = max(index for index, name in enumerate(names) if name) + 1
    for row in np.flatnonzero((body[:, width:] != "").any(axis=1)):
        if any(map(is_number, body[row, width:])):
            raise InputError(
                f"{source}, row {row + 1} of the data, has more cells than the {width} headings. "
                "Give every column a heading; if decimals are written with commas, separate the "
                "columns with semicolons."
            )
