"""A map as a picture for a slide or a web page, with its title, legend, scale and caution. Safe on a worker thread."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsDateTimeRange,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

from ..core.answers.numbers import number
from ..core.study.layers import LAYERS
from .project import view_of
from .styles.catalogue import find_map
from .styles.classes import round_numbers
from .styles.district import BUILDINGS, STREETS
from .styles.study_map import StudyMap
from .styles.timeline import span_of, years
from .translation import tr

# The sheet, in units that `scale` turns into pixels.
WIDTH, HEIGHT, MARGIN = 1200, 780, 28
MAP = QRectF(MARGIN, 96, 880, 632)
SIDE = QRectF(MAP.right() + MARGIN, MAP.top(), WIDTH - MAP.right() - 2 * MARGIN, MAP.height())
CREDITS = QRectF(SIDE.left(), SIDE.bottom() - 150, SIDE.width(), 90)
SWATCH = QSize(26, 18)
INK, FAINT_INK, PAPER = QColor("#222222"), QColor("#5f5f5f"), QColor("white")


def map_picture(study_map: StudyMap, scale: float = 1.5) -> QImage:
    return _sheet(study_map, _layers(study_map), scale)


def timeline_pictures(study_map: StudyMap, scale: float = 1.0) -> Iterator[QImage]:
    """One picture for each year of a timeline map."""
    layers = _layers(study_map)
    for year in years(layers[1]):
        yield _sheet(study_map, layers, scale, year)


def _layers(study_map: StudyMap) -> tuple[QgsVectorLayer | None, QgsVectorLayer]:
    outlines = find_map(study_map.study, BUILDINGS) if study_map.key != BUILDINGS else None
    return outlines.make_layer() if outlines else None, study_map.make_layer()


def _sheet(
    study_map: StudyMap, layers: tuple[QgsVectorLayer | None, QgsVectorLayer], scale: float, year: int | None = None
) -> QImage:
    # Outlines lie over areas, and under points and lines.
    order = layers if LAYERS[study_map.layer].geometry == "Polygon" else layers[::-1]
    streets = find_map(study_map.study, STREETS)
    shown = [layer for layer in order if layer is not None]
    if streets is not None:
        shown.insert(shown.index(layers[0]) + 1 if layers[0] in shown else 0, streets.make_layer())
    picture, metres_per_pixel = draw_map(
        shown, view_of(shown), MAP.size(), scale, None if year is None else span_of(year, year)
    )
    image = QImage(round(WIDTH * scale), round(HEIGHT * scale), QImage.Format.Format_RGB32)
    image.fill(PAPER)
    painter = QPainter(image)
    try:
        painter.drawImage((MAP.topLeft() * scale).toPoint(), picture)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(scale, scale)
        across = WIDTH - 2 * MARGIN
        subtitle = " · ".join(filter(None, (study_map.subtitle, study_map.period, study_map.study.name)))
        _write(painter, QRectF(MARGIN, 20, across, 36), study_map.title, 26, bold=True)
        _write(painter, QRectF(MARGIN, 58, across, 24), subtitle, 17, FAINT_INK)
        _write(painter, QRectF(MARGIN, MAP.bottom() + 10, across, 36), study_map.caution, 13, FAINT_INK)
        _write(painter, CREDITS, study_map.study.credits, 12, FAINT_INK)
        top = SIDE.top()
        if year is not None:
            top += _write(painter, SIDE, str(year), 52, bold=True) + 14
        _draw_legend(painter, layers, top)
        _draw_scale(painter, metres_per_pixel * scale)
    finally:
        painter.end()
    return image


def draw_map(
    layers: list[QgsVectorLayer], extent: QgsRectangle, size: QSizeF, scale: float, span: QgsDateTimeRange | None = None
) -> tuple[QImage, float]:
    """The bare map, from the top layer down, and its metres per pixel."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize((size * scale).toSize())
    settings.setOutputDpi(96 * scale)
    settings.setBackgroundColor(PAPER)
    settings.setExtent(extent)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    if span is not None:
        settings.setIsTemporal(True)
        settings.setTemporalRange(span)
    picture = QImage(settings.outputSize(), QImage.Format.Format_ARGB32_Premultiplied)
    picture.setDotsPerMeterX(round(settings.outputDpi() / 0.0254))
    picture.setDotsPerMeterY(picture.dotsPerMeterX())
    painter = QPainter(picture)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return picture, settings.mapUnitsPerPixel()


def _draw_legend(painter: QPainter, layers: tuple[QgsVectorLayer | None, QgsVectorLayer], top: float) -> None:
    outlines, subject = layers
    items = subject.renderer().legendSymbolItems()
    if outlines is not None:
        items += [item for item in outlines.renderer().legendSymbolItems()[1:] if _occurs(outlines, item.ruleKey())]
    for item in items:
        if item.symbol() is not None:
            painter.save()
            painter.translate(SIDE.left(), top)
            item.symbol().drawPreviewIcon(painter, SWATCH)
            painter.restore()
        label = QRectF(SIDE.left() + SWATCH.width() + 10, top, SIDE.width() - SWATCH.width() - 10, 60)
        top += max(SWATCH.height(), _write(painter, label, item.label(), 15)) + 9


def _occurs(layer: QgsVectorLayer, rule_key: str) -> bool:
    condition = layer.renderer().rootRule().findRuleByKey(rule_key).filterExpression()
    return next(layer.getFeatures(condition), None) is not None


def _draw_scale(painter: QPainter, metres_per_unit: float) -> None:
    metres = round_numbers(60 * metres_per_unit)[0]
    left, base, length = SIDE.left(), SIDE.bottom() - 4, metres / metres_per_unit
    painter.setPen(QPen(INK, 1.5))
    corners = ((0, -6), (0, 0), (length, 0), (length, -6))
    painter.drawPolyline(QPolygonF([QPointF(left + x, base + y) for x, y in corners]))
    _write(painter, QRectF(left + 6, base - 24, 120, 20), f"{number(metres)} m", 14)
    tip = QPointF(SIDE.right() - 12, base - 30)
    painter.setBrush(INK)
    painter.drawPolygon(QPolygonF([tip, tip + QPointF(8, 30), tip + QPointF(0, 23), tip + QPointF(-8, 30)]))
    _write(painter, QRectF(tip.x() - 6, tip.y() - 22, 20, 20), tr("N"), 15, bold=True)


def _write(painter: QPainter, box: QRectF, text: str, size: int, colour: QColor = INK, bold: bool = False) -> float:
    """Draw wrapped text, and return its height."""
    font = QFont()
    font.setPixelSize(size)
    font.setBold(bold)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    painter.setFont(font)
    painter.setPen(colour)
    return float(painter.drawText(box, int(Qt.TextFlag.TextWordWrap), text).height())
