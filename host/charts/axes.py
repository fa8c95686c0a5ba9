"""Round tick values, and where a value falls on the page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.answers.numbers import number
from ..translation import tr


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: tuple[float, ...]
    labels: tuple[str, ...]

    def place(self, value: float, start: float, end: float) -> float:
        return start + (end - start) * (value - self.low) / (self.high - self.low)


def value_axis(values: Sequence[float], most_steps: int, percent: bool = False, from_zero: bool = True) -> Axis:
    """An axis that begins and ends on a tick."""
    low, high = _extent([*values, 0] if from_zero else values)
    step = _step(high - low, most_steps)
    ticks = _multiples(step, math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9))
    return Axis(ticks[0], ticks[-1], ticks, _labels(ticks, step, percent))


def position_axis(values: Sequence[float], most_steps: int, margin: float = 0) -> Axis:
    """An axis that ends where the data do, as suits time. Years are written without a separator."""
    low, high = _extent(values)
    # A day's hourly means stand at the middles of their hours.
    low, high = (0, 24) if (low, high) == (0.5, 23.5) else (low, high)
    is_hours, is_years = (low, high) == (0, 24), low >= 1900 and high <= 2400
    step = 6 if is_hours else _step(high - low, most_steps)
    if is_years or all(float(value).is_integer() for value in values):
        step = max(step, 1)
    low, high = (min(values) - margin, max(values) + margin) if margin and values else (low, high)
    ticks = _multiples(step, math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9))
    return Axis(low, high, ticks, tuple(f"{tick:.0f}" for tick in ticks) if is_years else _labels(ticks, step, False))


def _extent(values: Sequence[float]) -> tuple[float, float]:
    low, high = min(values, default=0), max(values, default=0)
    if math.isclose(low, high, rel_tol=1e-9, abs_tol=1e-12):
        return (low - 1, high + 1) if abs(low) > 1e-12 else (0, 1)
    return low, high


def _step(span: float, most_steps: int) -> float:
    least = span / max(most_steps, 2)
    power = 10.0 ** math.floor(math.log10(least))
    return next(leading * power for leading in (1, 2, 5, 10) if leading * power >= least * (1 - 1e-9))


def _multiples(step: float, first: int, last: int) -> tuple[float, ...]:
    return tuple(multiple * step for multiple in range(first, last + 1))


def _labels(ticks: Sequence[float], step: float, percent: bool) -> tuple[str, ...]:
    scale, pattern = 1.0, "{value}"
    if percent:
        scale, pattern = 0.01, "{value} %"
    elif step >= 2e5:
        scale, pattern = 1e6, tr("{value} M")
    decimals = max(0, -math.floor(math.log10(step / scale) + 1e-9))
    return tuple(
        pattern.format(value=number(tick / scale, decimals)) if tick or scale != 1e6 else "0" for tick in ticks
    )
