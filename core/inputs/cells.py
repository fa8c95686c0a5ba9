"""Columns that must be there, and cells that must hold one of a few words or a number within a range."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints
from ..errors import InputError
from .headings import find_column, name_key
from .numbers import place_of, to_numbers


def required_column(table: pd.DataFrame, source: str, *names: str) -> pd.Series:
    heading = find_column(table, *names)
    if heading is None:
        raise InputError(f"{source} has no column {names[0]}. Its columns are {listed(table.columns)}; add it.")
    return table[heading]


def chosen_field(table: pd.DataFrame, source: str, key: str, given: str, usual: Sequence[str]) -> str | None:
    """The field that the setting `key` names, which must exist; without one, the first of the usual names."""
    found = find_column(table, *([given] if given else usual))
    if given and found is None:
        raise InputError(f"{key}: {source} has no field {given}. Choose one of {listed(table.columns, 30)}.")
    return found


def numbers_within(column: pd.Series, source: str, low: float, high: float, blank: float | None = None) -> Floats:
    """The column's numbers. An empty cell is `blank`, or an error without one."""
    values = to_numbers(column, source)
    wrong = (values < low) | (values > high) | (np.isnan(values) & (blank is None))
    if wrong.any():
        row = int(np.argmax(wrong))
        fault = "there is no number" if np.isnan(values[row]) else f"'{column.iloc[row]}' is out of range"
        raise InputError(f"{place_of(column, row, source)}: {fault}. Give a number from {low:,.12g} to {high:,.12g}.")
    return values if blank is None else np.where(np.isnan(values), blank, values)


def choices(column: pd.Series, source: str, words: Sequence[str], synonyms: Mapping[str, str] | None = None) -> Ints:
    """The position of each cell among `words`. `synonyms` gives a word's other names, separated by spaces."""
    position = {
        name_key(name): index
        for index, word in enumerate(words)
        for name in (word, *(synonyms or {}).get(word, "").split())
    }
    codes, distinct = pd.factorize(column.to_numpy(dtype=object))
    found = np.array([position.get(name_key(cell), -1) for cell in distinct])[codes]
    if (found < 0).any():
        row = int(np.argmin(found))
        raise InputError(
            f"{place_of(column, row, source)}: '{column.iloc[row][:40]}' is not understood. "
            f"Write one of: {', '.join(word or '(nothing)' for word in words)}."
        )
    return found


def listed(names: Sequence[object] | pd.Index, most: int = 12) -> str:
    """`A, B and C`, cut short if there are many."""
    shown = [str(name)[:40] for name in names[:most]]
    if len(names) > most:
        shown.append(f"{len(names) - most:,} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]])) or "none"
