"""A chart as a file: a picture on white, or its numbers."""

from __future__ import annotations

import csv
import io
import math
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgGenerator

from ...core.answers.chart import Chart
from ..translation import tr
from .drawing import draw_chart, natural_height
from .theme import LIGHT

WIDTH_PX = 640
MARGIN_PX = 16
PNG_SCALE = 3
# A spreadsheet runs a cell that begins with one of these as a formula.
_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")


def chart_svg(chart: Chart, width: float = WIDTH_PX, height: float | None = None, margin: float = 0) -> bytes:
    """`width` and `height` exclude the margin. Text is 11 units high, so 4 units a millimetre print at 8 pt."""
    height = height or natural_height(chart, width)
    buffer, svg = QBuffer(), QSvgGenerator()
    svg.setOutputDevice(buffer)
    svg.setSize(QSize(math.ceil(width + 2 * margin), math.ceil(height + 2 * margin)))
    svg.setViewBox(QRectF(0, 0, width + 2 * margin, height + 2 * margin))
    _draw_on_paper(QPainter(svg), chart, width, height, margin)
    return bytes(buffer.data())


def chart_png(chart: Chart, width: float = WIDTH_PX) -> bytes:
    height = natural_height(chart, width)
    size = QSize(*(math.floor(PNG_SCALE * (side + 2 * MARGIN_PX)) for side in (width, height)))
    image = QImage(size, QImage.Format.Format_RGB32)
    painter = QPainter(image)
    painter.scale(PNG_SCALE, PNG_SCALE)
    _draw_on_paper(painter, chart, width, height, MARGIN_PX)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def chart_csv(chart: Chart) -> bytes:
    """One row a point, unrounded, with shares from 0 to 1. The byte-order mark tells Excel that it is UTF-8."""
    text = io.StringIO()
    rows: list[list[object]] = [
        [tr("Series"), chart.x_label or "x", tr("Category"), chart.y_label, tr("Low"), tr("High")]
    ]
    rows += [[series.name, p.x, p.category, p.y, p.low, p.high] for series in chart.series for p in series.points]
    used = [column for column in range(len(rows[0])) if any(row[column] not in (None, "") for row in rows[1:])]
    csv.writer(text).writerows([[_inert(row[column]) for column in used] for row in rows])
    return text.getvalue().encode("utf-8-sig")


def save_chart(chart: Chart, path: Path) -> None:
    """As SVG or CSV if the name ends so, else as PNG."""
    writers = {".svg": lambda chart: chart_svg(chart, margin=MARGIN_PX), ".csv": chart_csv}
    path.write_bytes(writers.get(path.suffix.lower(), chart_png)(chart))


def _draw_on_paper(painter: QPainter, chart: Chart, width: float, height: float, margin: float) -> None:
    try:
        painter.fillRect(QRectF(0, 0, width + 2 * margin, height + 2 * margin), QColor(LIGHT.background))
        painter.translate(margin, margin)
        draw_chart(painter, chart, width, height)
    finally:
        painter.end()


def _inert(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_SIGNS) else cell
