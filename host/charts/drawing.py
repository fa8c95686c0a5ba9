"""A whole chart: its title, legend, plot and small print. Sizes are in screen pixels, and scale to any medium."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QPainter

from ...core.answers.chart import BARS, TORNADO, Chart
from ..translation import tr
from . import sideways, upright
from .readings import Reading
from .sheet import CENTRE, LEFT, LINE_PX, Sheet
from .theme import LIGHT, Theme

SWATCH_PX = 9


def natural_height(chart: Chart, width: float, corner: float = 0) -> float:
    """The height at which nothing is squeezed. The title leaves `corner` free at the right, for a button."""
    sheet = Sheet(None, LIGHT)
    on_side = chart.kind in (BARS, TORNADO) and chart.points
    plot = sideways.natural_height(sheet, chart, width) if on_side else upright.natural_height(width)
    return _draw_head(sheet, chart, width, corner) + plot + _draw_foot(sheet, chart, 0, width)


def draw_chart(
    painter: QPainter, chart: Chart, width: float, height: float, theme: Theme = LIGHT, corner: float = 0
) -> list[Reading]:
    """Draw from the painter's origin, with no background, and return the values to show under a pointer."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    sheet = Sheet(painter, theme)
    top = _draw_head(sheet, chart, width, corner)
    bottom = height - _draw_foot(Sheet(None, theme), chart, 0, width)
    _draw_foot(sheet, chart, bottom, width)
    if not chart.points:
        sheet.text(tr("Nothing to show."), width / 2, (top + bottom) / 2, CENTRE)
        return []
    plot = sideways if chart.kind in (BARS, TORNADO) else upright
    return plot.draw(sheet, chart, QRectF(0, top, width, max(bottom - top, 80)))


def _draw_head(sheet: Sheet, chart: Chart, width: float, corner: float) -> float:
    top = sheet.paragraph(chart.title, 0, width - corner, sheet.theme.text, sheet.title)
    top = sheet.paragraph(chart.y_label, top, width) + 3
    entries = [(series.colour, series.name) for series in chart.series if series.name]
    if len(chart.series) == 1 and chart.series[0].name in (chart.title, chart.y_label):
        entries = []
    if chart.kind == TORNADO:
        entries = list(sideways.end_names().items())
    x = 0.0
    for colour, name in entries:
        lines = sheet.wrapped(name, width - SWATCH_PX - 5) or [""]
        needed = SWATCH_PX + 5 + max(map(sheet.width, lines))
        if x and x + needed > width:
            x, top = 0, top + LINE_PX
        swatch = QRectF(x, top + (LINE_PX - SWATCH_PX) / 2, SWATCH_PX, SWATCH_PX)
        sheet.box(swatch, sheet.theme.colour(colour), 2)
        for index, line in enumerate(lines):
            top += LINE_PX if index else 0
            sheet.text(line, x + SWATCH_PX + 5, top + LINE_PX / 2, LEFT, sheet.theme.text)
        x += needed + 12 if len(lines) == 1 else width
    return top + (LINE_PX + 4 if entries else 0)


def _draw_foot(sheet: Sheet, chart: Chart, top: float, width: float) -> float:
    periods = [
        tr("{place} {name} from {year}").format(place=place, name=period.name, year=int(period.begins) + 1)
        for place, period in enumerate(chart.periods, 1)
    ]
    key = " · ".join(text.replace(" ", "\u00a0") for text in periods)
    for text, colour in ((key, sheet.theme.text), (chart.note, sheet.theme.muted)):
        top = sheet.paragraph(text, top + 4, width, colour) if text else top
    return top
