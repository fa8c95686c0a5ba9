"""Tables that set scenario beside scenario."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ....core.answers.measures import MeasureRow
from ....core.answers.study import Scenario
from ...translation import tr
from ..blocks import Row, Table

MOST_COLUMNS = 5
# Up to this many scenarios, a range has room beside its value.
MOST_WITH_RANGES_BESIDE = 2


def in_batches(scenarios: Sequence[Scenario]) -> list[Sequence[Scenario]]:
    """Of about equal size, and few enough for one table or one chart of bars."""
    size = math.ceil(len(scenarios) / math.ceil(len(scenarios) / MOST_COLUMNS))
    return [scenarios[start : start + size] for start in range(0, len(scenarios), size)]


def side_by_side(
    scenarios: Sequence[Scenario], rows_of: Callable[[Sequence[Scenario]], list[MeasureRow]], note: str = ""
) -> Iterator[Table]:
    """As many tables as the scenarios need, with the note under the last."""
    for some in in_batches(scenarios):
        rows, names = rows_of(some), [scenario.title for scenario in some]
        beside = len(some) <= MOST_WITH_RANGES_BESIDE and any(any(row.bands) for row in rows)
        table = _ranges_beside(names, rows) if beside else _ranges_below(names, rows)
        yield replace(table, note=note if some[-1] is scenarios[-1] else "")


def _ranges_beside(names: list[str], measures: list[MeasureRow]) -> Table:
    header = ("", *(text for name in names for text in (name, tr("Range"))))
    ranges = tuple(range(2, len(header), 2))
    rows = tuple(
        Row((row.label, *(text for pair in zip(row.values, row.spans) for text in pair)), muted=ranges)
        for row in measures
    )
    return Table(header, (66, *(28, 32) * len(names)), rows, tuple(range(1, len(header), 2)))


def _ranges_below(names: list[str], measures: list[MeasureRow]) -> Table:
    columns = tuple(range(1, len(names) + 1))
    rows = []
    for row in measures:
        rows.append(Row((row.label, *row.values)))
        if any(row.bands):
            rows.append(Row(("", *row.spans), continues=True, muted=columns))
    return Table(("", *names), (46, *(27,) * len(names)), tuple(rows), columns)
