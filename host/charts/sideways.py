"""Plots whose values go across the page, so that long category names stay level: bars and tornadoes."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QRectF

from ...core.answers.chart import TORNADO, Chart, Point
from ..translation import tr
from .axes import value_axis
from .readings import Reading, point_text, value_text
from .sheet import CENTRE, LEFT, LINE_PX, RIGHT, Sheet

BAR_PX, GAP_PX = 13, 9
LABELS_SHARE = 0.38
LOW_END, HIGH_END = 0, 1


def end_names() -> dict[int, str]:
    """A tornado's legend, by colour."""
    return {LOW_END: tr("Setting at its low end"), HIGH_END: tr("Setting at its high end")}


def natural_height(sheet: Sheet, chart: Chart, width: float) -> float:
    return sum(_row_height(sheet, chart, category, width) for category in chart.categories) + LINE_PX + 4


def draw(sheet: Sheet, chart: Chart, area: QRectF) -> list[Reading]:
    tornado, theme = chart.kind == TORNADO, sheet.theme
    names = {name: sheet.wrapped(name, LABELS_SHARE * area.width()) for name in chart.categories}
    left = area.left() + max(sheet.width(line) for lines in names.values() for line in lines or [""]) + 8
    values = [value for point in chart.points for value in (point.y, point.low, point.high) if value is not None]
    right = area.right() - max(sheet.width(value_text(chart, value)) for value in values) * (0.6 if tornado else 1) - 6
    axis = value_axis(values, int((right - left) / 52), chart.percent, from_zero=not tornado)
    bottom = area.bottom() - LINE_PX - 4

    def place(value: float | None) -> float:
        return axis.place(value or 0, left, right)

    clear_from = 0.0
    for tick, label in zip(axis.ticks, axis.labels):
        sheet.line([(place(tick), area.top()), (place(tick), bottom)], theme.grid if tick or tornado else theme.muted)
        if place(tick) - sheet.width(label) / 2 >= clear_from:
            sheet.text(label, place(tick), bottom + 4 + LINE_PX / 2, CENTRE)
            clear_from = place(tick) + sheet.width(label) / 2 + 6

    stretch = (bottom - area.top()) / (natural_height(sheet, chart, area.width()) - LINE_PX - 4)
    thickness = BAR_PX * min(stretch, 1.4)
    readings, top = [], area.top()
    for category, lines in names.items():
        height = stretch * _row_height(sheet, chart, category, area.width())
        middle, top = top + height / 2, top + height
        for index, line in enumerate(lines):
            sheet.text(line, left - 8, middle + (index - (len(lines) - 1) / 2) * (LINE_PX - 2), RIGHT, theme.text)
        for index, series in enumerate(chart.series):
            y = middle + (index - (len(chart.series) - 1) / 2) * thickness
            for point in (each for each in series.points if each.category == category and each.y is not None):
                if tornado:
                    readings += _draw_swing(sheet, chart, point, place, y, thickness)
                else:
                    _draw_bar(sheet, chart, point, series.colour, place, y, thickness)
                    text = point_text(chart, series.name, point)
                    readings.append(Reading(place(point.y), y, category, series.colour, text))
    return readings


def _row_height(sheet: Sheet, chart: Chart, category: str, width: float) -> float:
    lines = len(sheet.wrapped(category, LABELS_SHARE * width))
    return max(len(chart.series) * BAR_PX, lines * (LINE_PX - 2)) + GAP_PX


def _draw_bar(
    sheet: Sheet, chart: Chart, point: Point, colour: int, place: Callable[[float | None], float], y: float, size: float
) -> None:
    sheet.box(QRectF(place(0), y - size / 2 + 1, place(point.y) - place(0), size - 2), sheet.theme.colour(colour), 1.5)
    text, end = value_text(chart, point.y), max(place(point.y), place(0))
    if point.low is not None and point.high is not None and point.low != point.high:
        # At the end of a long whisker, the figure would be read as the whisker's: it interrupts it instead.
        if place(point.high) > (beyond := end + sheet.width(text) + 8) + 4:
            sheet.line([(beyond, y), (place(point.high), y)], sheet.theme.text)
        else:
            end = max(end, place(point.high))
        sheet.line([(place(point.low), y), (min(end, place(point.high)), y)], sheet.theme.text)
    sheet.text(text, end + 4, y, LEFT, sheet.theme.text)


def _draw_swing(
    sheet: Sheet, chart: Chart, point: Point, place: Callable[[float | None], float], y: float, size: float
) -> list[Reading]:
    centre = place(point.y)
    ends = [(colour, value) for colour, value in ((LOW_END, point.low), (HIGH_END, point.high)) if value is not None]
    readings = []
    # Where both ends move the result the same way, the shorter bar must lie on top.
    for colour, value in sorted(ends, key=lambda end: -abs(place(end[1]) - centre)):
        sheet.box(QRectF(centre, y - size / 2, place(value) - centre, size), sheet.theme.colour(colour))
        text = f"{end_names()[colour]}: {value_text(chart, value)}"
        readings.append(Reading(place(value), y, point.category, colour, text))
    sheet.line([(centre, y - size / 2 - GAP_PX / 2), (centre, y + size / 2 + GAP_PX / 2)], sheet.theme.text)
    return readings
