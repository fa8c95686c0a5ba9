"""Which columns of a meter's export are a demand. Columns that describe one home are never taken for several homes."""

import re
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ..cells import listed
from ..headings import name_words
from ..numbers import place_of, to_numbers
from .layouts import Export
from .meanings import Flow, flow_of, unit_of, whole_of

_NO_READING = (-999, -9999)
_TOTAL = re.compile(r"(?<![^_])(total[ei]?|totaal|gesamt\w*|summe|sum|aggregate|mains)(?![^_])")
_APPLIANCE = re.compile(r"heat_?pump|warmepumpe|pompa|wallbox|boiler|appliance|fridge|washing|lighting|(^|_)ev(_|$)")


class Series(NamedTuple):
    heading: str
    values: Floats
    unit: str


def demands(export: Export, source: str, feedback: Feedback) -> list[Series]:
    """One for each home that has columns of its own."""
    table = export.readings
    flows = {heading: flow_of(heading) for heading in map(str, table.columns)}
    headings = [heading for heading, flow in flows.items() if flow is not Flow.OTHER]
    named = [heading for heading in headings if unit_of(heading) or flows[heading] is not Flow.UNNAMED]

    def read(flow: Flow) -> list[Series]:
        chosen = [heading for heading in named or headings if flows[heading] is flow]
        found = [Series(name, _readings(table[name], flow, source), unit_of(name) or export.unit) for name in chosen]
        return _parts_added(found)

    chosen = read(Flow.USED) or _from_the_grid(
        read(Flow.IMPORTED), read(Flow.PRODUCED), read(Flow.EXPORTED), source, feedback
    )
    chosen = chosen or read(Flow.UNNAMED)
    if not chosen:
        others = f", only {listed(list(flows), 6)}" if flows else ""
        raise InputError(f"{source} has no readings of what is used{others}. Head that column consumption (kWh).")
    if len(chosen) > 1:
        _refuse_one_home(chosen, source)
        feedback.assume(f"The columns {listed([each.heading for each in chosen], 4)} of {source} are each one home.")
    if left_out := [name for name in flows if not any(name in each.heading for each in chosen)]:
        used = listed([each.heading for each in chosen], 4)
        feedback.assume(f"The demand in {source} is {used}. Left out: {listed(left_out, 6)}.")
    return chosen


def _readings(column: pd.Series, flow: Flow, source: str) -> Floats:
    values = to_numbers(column, source)
    values[np.isin(values, _NO_READING)] = np.nan
    if flow in (Flow.EXPORTED, Flow.PRODUCED):
        values = np.abs(values)  # Some programs write what leaves the home as negative.
    wrong = (values < 0) | (values > 1e9)
    if wrong.any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{place_of(column, row, source)}: {values[row]:g} cannot be a demand. Give what a home without solar "
            "power uses, and leave missing readings empty."
        )
    return values


def _parts_added(columns: list[Series]) -> list[Series]:
    """The phases or tariff periods of one supply, as one column."""
    wholes: dict[tuple[bool, str, str], list[Series]] = {}
    for column in columns:
        whole = whole_of(column.heading)
        wholes.setdefault((whole is None, column.heading if whole is None else whole, column.unit), []).append(column)
    return [
        Series(
            " + ".join(part.heading for part in parts),
            pd.DataFrame([part.values for part in parts]).sum(min_count=1).to_numpy() if parts[1:] else parts[0].values,
            parts[0].unit,
        )
        for parts in wholes.values()
    ]


def _from_the_grid(
    imported: list[Series], produced: list[Series], exported: list[Series], source: str, feedback: Feedback
) -> list[Series]:
    """A home uses what it takes from the grid, and whatever it produces and does not give back."""
    produced, exported = ([each for each in some if (each.values > 0).mean() > 0.02] for some in (produced, exported))
    if not imported or not (produced or exported):
        return imported
    three = [*imported, *produced, *exported]
    if len(imported) == len(produced) == len(exported) == 1 and len({each.unit for each in three}) == 1:
        used = np.maximum(three[0].values + np.nan_to_num(three[1].values) - np.nan_to_num(three[2].values), 0)
        heading = f"{three[0].heading} + {three[1].heading} − {three[2].heading}"
        feedback.assume(f"The demand in {source} is taken as {heading}.")
        return [Series(heading, used, three[0].unit)]
    feedback.warn(
        f"{source} is of a home with solar power, and tells only what it took from the grid ({imported[0].heading}). "
        "Its demand by day is larger. Give a home without solar power, or add a column consumption (kWh)."
    )
    return imported


def _refuse_one_home(columns: list[Series], source: str) -> None:
    """Different units, a total or an appliance among the columns mean that they may all be of one home."""
    words = [name_words(column.heading) for column in columns]
    sums = np.array([np.nansum(column.values) for column in columns])
    largest = columns[int(np.argmax(sums))].values
    is_total = (
        len(columns) > 2 and np.nansum(abs(sum(each.values for each in columns) - 2 * largest)) < 0.01 * sums.max()
    )
    told_apart = any(0 < sum(bool(kind.search(each)) for each in words) < len(words) for kind in (_TOTAL, _APPLIANCE))
    if len({column.unit for column in columns}) > 1 or is_total or told_apart:
        raise InputError(
            f"{source} has several columns that may be of one home: {listed([each.heading for each in columns], 6)}. "
            "Keep one column for each home, with all that it uses, and in one unit."
        )
