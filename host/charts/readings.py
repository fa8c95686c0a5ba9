"""The values behind a chart's marks, to show under the pointer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.answers.chart import BARS, SCATTER, TORNADO, Chart, Point
from ...core.answers.numbers import SHARE, Scale, band


@dataclass(frozen=True)
class Reading:
    """One mark, at (`x`, `y`) on the page. Marks with the same `heading` are read together."""

    x: float
    y: float
    heading: str
    colour: int
    text: str


def value_text(chart: Chart, value: float | None) -> str:
    """With no more decimals than the chart's largest value has."""
    return Scale.of([point.y for point in chart.points], SHARE if chart.percent else "").amount(value)


def point_text(chart: Chart, name: str, point: Point) -> str:
    spread = band(point.low, point.high, SHARE if chart.percent else "")
    value = value_text(chart, point.y) + (f" ({spread})" if spread else "")
    return f"{name}: {value}" if name else value


def nearest(chart: Chart, readings: Sequence[Reading], x: float, y: float) -> list[Reading]:
    """The marks to read with the pointer at a place."""
    if not readings:
        return []
    if chart.kind == SCATTER:
        return [min(readings, key=lambda each: math.hypot(each.x - x, each.y - y))]
    on_side = chart.kind in (BARS, TORNADO)
    closest = min(readings, key=lambda each: abs(each.y - y) if on_side else abs(each.x - x))
    return [each for each in readings if (each.heading == closest.heading if on_side else each.x == closest.x)]
