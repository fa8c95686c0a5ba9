"""What a chart shows, apart from how it is drawn."""

from __future__ import annotations

from dataclasses import dataclass

LINE = "line"
SCATTER = "scatter"
BARS = "bars"
COLUMNS = "columns"
TORNADO = "tornado"


@dataclass(frozen=True)
class Point:
    """Bars and tornadoes place it by `category`, the other kinds by `x`. `low` and `high` are its band.

    In a tornado `y` is the value with nothing changed, and `low` and `high` those at the two ends of a setting.
    """

    y: float | None
    x: float | None = None
    category: str = ""
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Series:
    """`colour` is a place in the theme's list. A `filled` line is shaded down to zero."""

    name: str
    colour: int
    points: tuple[Point, ...]
    filled: bool = False


@dataclass(frozen=True)
class Period:
    """A named stretch of the horizontal axis, which lasts until the next one begins.

    The axis is one of year ends: a period that begins at 2029.5 does so in the middle of 2030.
    """

    name: str
    begins: float


@dataclass(frozen=True)
class Chart:
    """Bars lie on their side, grouped by category; columns stand on `x`, stacked.

    `y_label` names the value with its unit. `percent` values run from 0 to 1 and are shown from 0 to 100.
    `note` is small print that stays with the chart wherever it is copied. With `clips_bands`, the axis suits the
    lines, and a band that would flatten them runs off the top.
    """

    title: str
    kind: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    percent: bool = False
    periods: tuple[Period, ...] = ()
    note: str = ""
    clips_bands: bool = False

    @property
    def points(self) -> list[Point]:
        return [point for series in self.series for point in series.points if point.y is not None]

    @property
    def categories(self) -> list[str]:
        return list(dict.fromkeys(point.category for point in self.points))
