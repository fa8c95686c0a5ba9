"""Numbers as people type them: decimal commas, thousands marks, dashes for blanks."""

import re
import unicodedata
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from .headings import name_key

_BLANKS = {"", "-", "--", "–", "—", ".", "..", "...", "na", "n/a", "n.a.", "#n/a", "nd", "n.d.", "n/d"}
_BLANKS |= {"nan", "null", "none", "<na>", "n/e"}
_DIGITS = r"(?:\d{1,3}(?:%s\d{3})+|\d*)"
_SPELLINGS = {
    ".": re.compile(r"[+-]?" + _DIGITS % "[, ']" + r"(?:\.\d*)?(?:e[+-]?\d+)?", re.ASCII),
    ",": re.compile(r"[+-]?" + _DIGITS % "[. ']" + r"(?:,\d*)?(?:e[+-]?\d+)?", re.ASCII),
}
_ZERO_LED_GROUP = re.compile(r"[+-]?0\d*[., ']\d{3}")
_WITH_UNIT = re.compile(r"(.*\d)\s*([^\d\s.,+-].*)")


def to_numbers(column: pd.Series, source: str, *, whole: bool = False) -> Floats:
    """A column's values, NaN where blank.

    1.234 may be one and a bit or over a thousand. The column's other values decide, then `whole`
    (the column holds counts), then the rest of its table; failing all three it is an error.
    """
    if pd.api.types.is_numeric_dtype(column.dtype):
        return column.to_numpy(dtype=np.float64, na_value=np.nan, copy=True)
    codes, distinct = pd.factorize(column.to_numpy(dtype=object))
    cells = [str(cell) for cell in distinct]
    table_mark = column.attrs.get("decimal_mark", ".")
    values = _plain_numbers(cells) if table_mark == "." and not whole else None
    if values is None:
        readings = [_readings(_without_unit(cell, str(column.name))) for cell in cells]
        mark = _only_mark(readings) or (_count_mark(readings) if whole else None)
        values = np.empty(len(cells))
        for index, reading in enumerate(readings):
            value = _choose(reading, mark, table_mark)
            if value is None:
                row = int(np.argmax(codes == index))
                raise _refusal(cells[index], reading, place_of(column, row, source))
            values[index] = value
    return np.append(values, np.nan)[codes]


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that these cells agree on, if any of them shows one."""
    return _only_mark([_readings(cell) for cell in cells if "." in cell or "," in cell])


def is_number(cell: str) -> bool:
    """Whether the cell spells a number, with either decimal mark."""
    return any(np.isfinite(value) for value in _readings(cell).values())


def place_of(column: pd.Series, row: int, source: str) -> str:
    """Where a cell is, in words for a message."""
    return f"{source}, column {column.name}, row {row + 1} of the data"


def _plain_numbers(cells: list[str]) -> Floats | None:
    try:
        values = np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        return None
    return None if np.isinf(values).any() or "_" in "".join(cells) else values


def _without_unit(cell: str, heading: str) -> str:
    """Drops a unit typed beside the number, but only the one that the heading names, or a currency's sign."""
    cell = cell.strip("€$£ \u00a0") or cell
    typed = _WITH_UNIT.fullmatch(cell.strip())
    words = [name_key(word) for word in re.split(r"[\W_]+", heading)]
    endings = {"".join(words[start:]) for start in range(1, len(words))} - {""}
    return typed[1] if typed and name_key(typed[2]) in endings else cell


def _readings(cell: str) -> dict[str, float]:
    """The cell's value under each decimal mark with which it is well formed."""
    text = unicodedata.normalize("NFKC", cell).strip().lower()
    if text in _BLANKS:
        return {".": np.nan, ",": np.nan}
    text = text.replace("\u2212", "-").replace("\u2019", "'")
    readings = {}
    for mark, spelling in _SPELLINGS.items():
        if not spelling.fullmatch(text) or (_ZERO_LED_GROUP.match(text) and mark not in text):
            continue
        grouping = "," if mark == "." else "."
        try:
            value = float(re.sub(f"[{grouping} ']", "", text).replace(",", "."))
        except ValueError:
            continue
        if np.isfinite(value):
            readings[mark] = value
    return readings


def _only_mark(readings: list[dict[str, float]]) -> str | None:
    marks = {next(iter(reading)) for reading in readings if len(reading) == 1}
    return marks.pop() if len(marks) == 1 else None


def _count_mark(readings: list[dict[str, float]]) -> str | None:
    """The only decimal mark under which every value is a whole number."""
    both = [reading for reading in readings if len(reading) == 2]
    marks = [mark for mark in ".," if not any(reading[mark] % 1 > 0 for reading in both)]
    return marks[0] if len(marks) == 1 else None


def _choose(reading: dict[str, float], mark: str | None, table_mark: str | None) -> float | None:
    if len(reading) < 2:
        return next(iter(reading.values()), None)
    if not abs(reading["."] - reading[","]) > 0:
        return reading["."]
    if mark:
        return reading[mark]
    # A point is the default mark, and being the default is too little to turn 1,234 into 1234.
    grouped_by_comma = abs(reading["."]) > abs(reading[","])
    if table_mark is None or (table_mark == "." and grouped_by_comma):
        return None
    return reading[table_mark]


def _refusal(cell: str, reading: dict[str, float], place: str) -> InputError:
    if reading:
        small, large = sorted(reading.values(), key=abs)
        return InputError(
            f"{place}: '{cell}' could be {small:g} or {large:.0f}. Save the table without "
            "thousands separators, or as an Excel workbook (.xlsx)."
        )
    return InputError(f"{place}: '{cell[:40]}' is not a number. Correct it, or leave it empty.")
