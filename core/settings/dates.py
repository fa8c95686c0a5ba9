"""Dates of settings as decimal years, in which every month is a twelfth."""

from __future__ import annotations

import calendar
import math
import re
from datetime import date

from .declaring import Schedule, When

_DATE = re.compile(r"(\d{4})(?:-(\d{1,2})(?:-(\d{1,2}))?)?")
# Steps fall on twelfths, which floats only approximate.
_ROUNDING = 1e-9


def span(when: int | str) -> tuple[float, float]:
    """Where a year, month or day begins and ends. Raises ValueError for anything else."""
    match = _DATE.fullmatch(str(when).strip())
    if not match:
        raise ValueError(when)
    year, month, day = (int(part) if part else None for part in match.groups())
    if year is None or month is None:
        return float(match[1]), float(match[1]) + 1
    date(year, month, 1 if day is None else day)
    begins = year + (month - 1) / 12
    if day is None:
        return begins, begins + 1 / 12
    one_day = 1 / 12 / calendar.monthrange(year, month)[1]
    return begins + (day - 1) * one_day, begins + day * one_day


def is_open(start: When, end: When, now: float) -> bool:
    now += _ROUNDING
    return (start is None or span(start)[0] <= now) and (end is None or now < span(end)[1])


def points(table: dict[str, float]) -> list[tuple[float, float]]:
    """A table by date as (decimal year, value), in order."""
    return sorted((span(when)[0], value) for when, value in table.items())


def in_force(schedule: Schedule, now: float, before: float | None = 0.0) -> float:
    """The schedule's value at a time. Ahead of its first date that is `before`, or with None its first value."""
    if not isinstance(schedule, dict):
        return schedule
    dated = points(schedule)
    begun = [value for begins, value in dated if begins <= now + _ROUNDING]
    if begun:
        return begun[-1]
    return dated[0][1] if before is None else before


def first_day(now: float) -> date:
    """The first day of the month that holds a decimal year."""
    year, month = divmod(math.floor(now * 12 + 1e-6), 12)
    return date(year, month + 1, 1)
