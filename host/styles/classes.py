"""From a column's values to the classes of a legend: round limits, plain labels, and no value left undrawn."""

from __future__ import annotations

import bisect
import math
import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.answers.numbers import YEAR, number, points
from ..translation import tr
from . import palettes

PERCENT = "%"
# The tails get the open classes at either end, so that a few odd roofs do not flatten the map.
TAIL = 0.03
# A class with more than this share of the values is cut in two, if the smaller part gets at least `LEAST_PART` of it.
CROWDED = 0.25
LEAST_PART = 0.1
FEWEST_TO_SPLIT = 6


@dataclass(frozen=True)
class MapClass:
    label: str
    condition: str
    colour: str


def round_limits(values: Sequence[float], most_classes: int, least_step: float = 0) -> list[float]:
    """Evenly spaced round numbers that cut the bulk of the values into at most `most_classes` classes."""
    ordered = sorted(values)
    if not ordered:
        return []
    skipped = int(TAIL * len(ordered))
    low, high = ordered[skipped], ordered[-1 - skipped]
    span = high - low or abs(high) or 1
    step = next(
        step
        for step in round_numbers(max(span / most_classes, least_step))
        if math.ceil(high / step) - math.floor(low / step) <= most_classes
    )
    first, last = math.floor(low / step) + 1, math.ceil(high / step) - 1
    return [round(multiple * step, 10) for multiple in range(first, max(first, last) + 1)]


def split_crowded(limits: list[float], values: Sequence[float], most_classes: int, least_step: float) -> list[float]:
    """Halve the fullest of evenly spaced classes, or a skewed measure would be drawn in one colour."""
    half = (limits[1] - limits[0]) / 2 if len(limits) > 1 else 0
    if half < least_step or (least_step == 1 and half % 1):
        return limits
    middles = [round(limit, 10) for limit in (limits[0] - half, *(limit + half for limit in limits))]
    parts = defaultdict(list)
    for value in values:
        index = bisect.bisect_right(limits, value)
        parts[middles[index]].append(value < middles[index])
    crowded = [
        middle
        for middle, below in sorted(parts.items(), key=lambda part: -len(part[1]))
        if len(below) > max(CROWDED * len(values), FEWEST_TO_SPLIT)
        and LEAST_PART < statistics.mean(below) < 1 - LEAST_PART
    ]
    return sorted(limits + crowded[: most_classes - len(limits) - 1])


def graded_classes(
    field: str,
    values: Sequence[float | None],
    ramp: Sequence[str],
    unit: str,
    unknown: str = "",
    zero: str = "",
    limits: Sequence[float] = (),
) -> list[MapClass]:
    """Give the values of every scenario, and all are drawn alike. `unknown` and `zero` label NULL and exactly 0."""
    known = [value for value in values if value is not None]
    apart = bool(zero) and 0 in known
    graded = [value for value in known if value or not apart]
    # Labels have three significant digits, and finer classes would read alike.
    finest = min(1, max(1e-6, _typical(graded) / 50))
    finest = {PERCENT: 0.001, YEAR: 1}.get(unit, finest)
    limits = limits or split_crowded(round_limits(graded, len(ramp) - 1, finest), graded, len(ramp), finest)
    classes = [MapClass(zero, f"{field} = 0", palettes.NOTHING)] if apart else []
    if limits:
        for low, high, colour in zip([None, *limits], [*limits, None], palettes.spread(ramp, len(limits) + 1)):
            tests = [f"{field} {sign} {limit}" for sign, limit in ((">=", low), ("<", high)) if limit is not None]
            tests += [f"{field} <> 0"] if apart and (low or 0) <= 0 else []
            classes.append(MapClass(range_label(low, high, unit), " AND ".join(tests), colour))
    if len(known) < len(values):
        classes.append(MapClass(unknown or tr("Unknown"), f"{field} IS NULL", palettes.UNKNOWN))
    return classes


def _typical(values: Sequence[float]) -> float:
    return statistics.median(map(abs, values)) if values else 0


def difference_classes(field: str, differences: Sequence[float | None], unknown: str) -> list[MapClass]:
    """Classes of equal width about zero, in percentage points, reaching as far each way as the differences do."""
    known = [value for value in differences if value is not None]
    step = round_numbers(max(max(map(abs, known), default=0) / (len(palettes.MORE) + 1), 0.5))[0]
    classes = [
        MapClass(
            tr("Within {points}").format(points=points(number(step))),
            f"{field} > -{step} AND {field} < {step}",
            palettes.SAME,
        )
    ]
    sides = (
        (1, palettes.MORE, tr("{low} to {high} points more"), tr("At least {points} more")),
        (-1, palettes.LESS, tr("{low} to {high} points less"), tr("At least {points} less")),
    )
    for sign, ramp, between, beyond in sides:
        reach = min(len(ramp), int(max((sign * value for value in known), default=0) / step + 1e-9))
        for index in range(max(reach, 1)):
            low, high, last = round((index + 1) * step, 10), round((index + 2) * step, 10), index >= reach - 1
            label = (beyond if last else between).format(low=number(low), high=number(high), points=points(number(low)))
            condition = f"{sign} * {field} >= {low}" + ("" if last else f" AND {sign} * {field} < {high}")
            classes.insert(0 if sign > 0 else len(classes), MapClass(label, condition, ramp[index]))
    if len(known) < len(differences):
        classes.append(MapClass(unknown, f"{field} IS NULL", palettes.UNKNOWN))
    return classes


def round_numbers(least: float) -> list[float]:
    """The next few of 1, 2, 5, 10, 20, ... from `least` up."""
    power = math.floor(math.log10(least))
    numbers = (round(leading * 10.0**exponent, 10) for exponent in (power, power + 1) for leading in (1, 2, 5))
    return [number for number in numbers if number >= least * (1 - 1e-9)]


def range_label(low: float | None, high: float | None, unit: str) -> str:
    if unit == YEAR:
        if low is None:
            return tr("Before {year}").format(year=f"{high:.0f}")
        if high is None:
            return tr("{year} or later").format(year=f"{low:.0f}")
        return f"{low:.0f}" if high - low == 1 else f"{low:.0f} – {high - 1:.0f}"
    scale = 100 if unit == PERCENT else 1
    start, end = number(scale * (low or 0)), number(scale * (high or 0))
    if low is None:
        return tr("Under {amount}").format(amount=f"{end} {unit}".strip())
    if high is None:
        return tr("{amount} or more").format(amount=f"{start} {unit}".strip())
    return f"{start} – {end} {unit}".strip()
