"""Plots whose values go up the page: lines, scatter plots and stacked columns."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby

from qgis.PyQt.QtCore import QDate, QLocale, QRectF
from qgis.PyQt.QtGui import QColor

from ...core.answers.chart import COLUMNS, LINE, SCATTER, Chart, Point, Series
from ...core.answers.numbers import number
from .axes import Axis, position_axis, value_axis
from .readings import Reading, point_text
from .sheet import CENTRE, LEFT, LINE_PX, RIGHT, Sheet

# Fewer points than this are measurements, not a curve, and each gets a dot.
FEW_POINTS = 13
MARK_PX = 7
HEADROOM = 1.4


@dataclass(frozen=True)
class Plot:
    box: QRectF
    across: Axis
    up: Axis

    def x(self, value: float | None) -> float:
        return self.across.place(value or 0, self.box.left(), self.box.right())

    def y(self, value: float | None) -> float:
        return self.up.place(value or 0, self.box.bottom(), self.box.top())


def natural_height(width: float) -> float:
    return min(max(0.52 * width, 170), 280)


def draw(sheet: Sheet, chart: Chart, area: QRectF) -> list[Reading]:
    plot = _lay_out(sheet, chart, area)
    _draw_periods(sheet, chart, plot)
    _draw_axes(sheet, chart, plot, area)
    if chart.kind == COLUMNS:
        return _draw_columns(sheet, chart, plot)
    readings = []
    for series in chart.series:
        _draw_shading(sheet, chart, series, plot)
    for series in chart.series:
        colour = sheet.theme.colour(series.colour)
        for stretch in _stretches(series):
            places = [(plot.x(point.x), plot.y(point.y)) for point in stretch]
            if chart.kind == LINE:
                sheet.line(places, colour, 2)
            for (x, y), point in zip(places, stretch):
                if chart.kind == SCATTER or len(series.points) < FEW_POINTS or len(stretch) == 1:
                    sheet.dot(x, y, colour)
                if chart.kind == LINE and len(series.points) == 1:
                    _draw_mark(sheet, plot, x, y, colour)
                text = point_text(chart, series.name, point)
                readings.append(Reading(x, y, _heading(chart, plot, point), series.colour, text))
    return readings


def _lay_out(sheet: Sheet, chart: Chart, area: QRectF) -> Plot:
    values = [value for point in chart.points for value in (point.y, point.low, point.high) if value is not None]
    if chart.clips_bands:
        most = HEADROOM * max(point.y or 0 for point in chart.points)
        values = [min(value, most) for value in values]
    if chart.kind == COLUMNS:
        totals: dict[tuple[float | None, bool], float] = defaultdict(float)
        for point in chart.points:
            totals[point.x, (point.y or 0) < 0] += point.y or 0
        values = list(totals.values())
    top = area.top() + LINE_PX / 2 + (LINE_PX if chart.periods else 0)
    bottom = area.bottom() - LINE_PX * (1 + len(sheet.wrapped(chart.x_label, area.width()))) - 4
    up = value_axis(values, int((bottom - top) / 22), chart.percent, from_zero=chart.kind != SCATTER)
    left = area.left() + max(map(sheet.width, up.labels)) + 6
    positions = [point.x for point in chart.points if point.x is not None]
    margin = {COLUMNS: 0.6, SCATTER: 0.04 * (max(positions, default=0) - min(positions, default=0))}.get(chart.kind, 0)
    across = position_axis(positions, int((area.right() - left) / 58), margin)
    right = area.right() - max(map(sheet.width, across.labels), default=0) / 2
    return Plot(QRectF(left, top, right - left, bottom - top), across, up)


def _draw_axes(sheet: Sheet, chart: Chart, plot: Plot, area: QRectF) -> None:
    box, theme = plot.box, sheet.theme
    for tick, label in zip(plot.up.ticks, plot.up.labels):
        y = plot.y(tick)
        sheet.line([(box.left(), y), (box.right(), y)], theme.grid if tick else theme.muted)
        sheet.text(label, box.left() - 6, y, RIGHT)
    for tick, label in zip(plot.across.ticks, plot.across.labels):
        x = plot.x(tick)
        sheet.line([(x, box.bottom()), (x, box.bottom() + 3)], theme.muted)
        sheet.text(label, x, box.bottom() + 4 + LINE_PX / 2, CENTRE)
    for index, line in enumerate(sheet.wrapped(chart.x_label, area.width())):
        middle = min(box.center().x(), area.right() - sheet.width(line) / 2)
        sheet.text(line, middle, box.bottom() + 4 + (index + 1.5) * LINE_PX, CENTRE)


def _draw_periods(sheet: Sheet, chart: Chart, plot: Plot) -> None:
    """Numbered stripes: names would not fit the short ones, so the legend gives them."""
    box = plot.box
    edges = [min(max(plot.x(period.begins), box.left()), box.right()) for period in chart.periods] + [box.right()]
    for place, (left, right) in enumerate(zip(edges, edges[1:])):
        stripe = QRectF(left, box.top() - LINE_PX, right - left, box.height() + LINE_PX)
        sheet.box(stripe, sheet.theme.colour(chart.series[0].colour, 0.04 if place % 2 else 0.11))
        label = f"{place + 1} {chart.periods[place].name}"
        label = label if sheet.width(label) + 6 < right - left else str(place + 1)
        if sheet.width(label) < right - left:
            inset = min(3, (right - left - sheet.width(label)) / 2)
            sheet.text(label, left + inset, box.top() - LINE_PX / 2, LEFT)


def _draw_shading(sheet: Sheet, chart: Chart, series: Series, plot: Plot) -> None:
    shade = sheet.theme.colour(series.colour, 0.2)
    for stretch in _stretches(series):
        banded = [point for point in stretch if point.low is not None and point.high is not None]
        lows = [(plot.x(point.x), plot.y(point.low)) for point in banded]
        highs = [(plot.x(point.x), max(plot.y(point.high), plot.box.top())) for point in banded]
        if chart.kind == SCATTER:
            for ends in zip(lows, highs):
                sheet.line(ends, sheet.theme.colour(series.colour, 0.5))
        elif banded:
            sheet.area(lows + highs[::-1], shade)
        if series.filled:
            ground = [(plot.x(point.x), plot.y(0)) for point in (stretch[-1], stretch[0])]
            sheet.area([(plot.x(point.x), plot.y(point.y)) for point in stretch] + ground, shade)


def _draw_mark(sheet: Sheet, plot: Plot, x: float, y: float, colour: QColor) -> None:
    """A single value among curves, such as a target: a diamond, with dashes to its level on the axis."""
    for left in range(round(plot.box.left()), round(x) - 4, 8):
        sheet.line([(left, y), (left + 4, y)], colour)
    sheet.area([(x - MARK_PX, y), (x, y - MARK_PX), (x + MARK_PX, y), (x, y + MARK_PX)], colour)


def _draw_columns(sheet: Sheet, chart: Chart, plot: Plot) -> list[Reading]:
    width = min(0.78 * (plot.x(1) - plot.x(0)), 40)
    reached: dict[tuple[float | None, bool], float] = defaultdict(float)
    readings = []
    for series in chart.series:
        for point in (point for point in series.points if point.y):
            stack = (point.x, (point.y or 0) < 0)
            x, foot = plot.x(point.x), plot.y(reached[stack])
            reached[stack] += point.y or 0
            head = plot.y(reached[stack])
            sheet.box(QRectF(x - width / 2, head, width, foot - head), sheet.theme.colour(series.colour))
            text = point_text(chart, series.name, point)
            readings.append(Reading(x, (head + foot) / 2, _heading(chart, plot, point), series.colour, text))
    return readings


def _stretches(series: Series) -> list[list[Point]]:
    """An unknown value breaks a line rather than being bridged."""
    ordered = sorted((point for point in series.points if point.x is not None), key=lambda point: point.x or 0)
    return [list(points) for known, points in groupby(ordered, lambda point: point.y is not None) if known]


def _heading(chart: Chart, plot: Plot, point: Point) -> str:
    x = point.x or 0
    place = f"{chart.x_label}: {number(x)}" if chart.x_label else number(x)
    if plot.across.low >= 1899 and plot.across.high <= 2401:
        year, month = divmod(round(x * 12), 12)
        place = str(QLocale().toString(QDate(year, month + 1, 1), "MMM yyyy")) if month else str(year)
    return point.category or place
