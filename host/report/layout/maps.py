"""Map frames with their scale bar, north arrow and legend. Lengths are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayerLegendUtils,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsScaleBarSettings,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...translation import tr
from .paper import WIDTH, Paper, embedded
from .typeface import INK, NOTE, RULE, SMALL

# The strip under a map that holds its scale bar and north arrow, where they hide nothing.
STRIP = 7.0
MOST_LEGEND_COLUMNS = 7
NORTH_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="100" viewBox="0 0 60 100">'
    f'<path d="M30 0 58 100 30 76 2 100Z" fill="{INK}"/></svg>'
).encode()


def draw_map(
    paper: Paper, layers: Sequence[QgsVectorLayer], extent: QgsRectangle, box: tuple[float, float, float, float]
) -> QgsLayoutItemMap:
    """`box` is the frame's left, top, width and height; the strip comes below it."""
    left, top, width, height = box
    frame = paper.put(QgsLayoutItemMap(paper.layout), *box)
    frame.setCrs(layers[0].crs())
    frame.setLayers(layers)
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeColor(QColor(RULE))
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    _draw_scale_bar(paper, frame, left, top + height + 0.8, width)
    arrow = paper.picture(embedded(NORTH_ARROW), left + width - 3.2, top + height + 1.4, 3.2, 4.4)
    arrow.setLinkedMap(frame)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.GridNorth)
    paper.write(tr("N"), NOTE, top + height + 2.4, left + width - 8.4, 5, right=True)
    return frame


def make_legend(
    paper: Paper, subject: QgsVectorLayer, stack: Sequence[QgsVectorLayer], outlines: QgsVectorLayer | None
) -> QgsLayoutItemLegend:
    """The classes of a map, and those of its surroundings that occur. It is yet to be put on a page."""
    legend = QgsLayoutItemLegend(paper.layout)
    legend.setAutoUpdateModel(False)
    legend.setResizeToContents(False)
    legend.setBackgroundEnabled(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in (subject, *(each for each in reversed(stack) if each is not subject)):
        # An ordinary building's outline needs no explaining.
        places = None if layer is subject else [each for each in _occurring(layer) if each or layer is not outlines]
        if places == []:
            continue
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        if places:
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, places)
        legend.model().refreshLayerLegend(node)
    style = legend.style(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(SMALL.text_format())
    else:
        style.setFont(SMALL.font())
        legend.setFontColor(QColor(INK))
    legend.setStyle(QgsLegendStyle.Style.SymbolLabel, style)
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.2)
    legend.setStyleMargin(QgsLegendStyle.Style.Hidden, QgsLegendStyle.Side.Top, 0)
    legend.setSymbolWidth(5.5)
    legend.setSymbolHeight(3.2)
    legend.setBoxSpace(0.3)
    legend.setColumnSpace(4)
    legend.setSplitLayer(True)
    return legend


def legend_size(paper: Paper, legend: QgsLayoutItemLegend, columns: int) -> tuple[float, float]:
    """Set it in so many columns, and return its width and height."""
    legend.setColumnCount(columns)
    context = QgsLayoutUtils.createRenderContextForLayout(paper.layout, None)
    size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
    return size.width() + 0.5, size.height() + 0.5


def spread_legend(paper: Paper, legend: QgsLayoutItemLegend) -> float:
    """Set it as low as the page's width allows, in as few columns as that takes, and return its height."""
    sizes = {columns: legend_size(paper, legend, columns) for columns in range(1, MOST_LEGEND_COLUMNS + 1)}
    fitting = [columns for columns, (width, _) in sizes.items() if width <= WIDTH] or [1]
    return legend_size(paper, legend, min(fitting, key=lambda columns: round(sizes[columns][1] / 2)))[1]


def _occurring(layer: QgsVectorLayer) -> list[int]:
    """The places of the rules that draw something."""
    renderer: QgsRuleBasedRenderer = layer.renderer()
    conditions = (rule.filterExpression() or "true" for rule in renderer.rootRule().children())
    return [place for place, test in enumerate(conditions) if next(layer.getFeatures(test), None) is not None]


def _draw_scale_bar(paper: Paper, frame: QgsLayoutItemMap, left: float, top: float, map_width: float) -> None:
    bar = QgsLayoutItemScaleBar(paper.layout)
    bar.setLinkedMap(frame)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setUnitLabel("m")
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(12)
    bar.setMaximumBarWidth(min(0.55 * map_width, 40))
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.8)
    bar.setBoxContentSpace(0.3)
    bar.setTextFormat(NOTE.text_format())
    line = {"color": INK, "width": "0.2", "capstyle": "square"}
    bar.setLineSymbol(QgsLineSymbol.createSimple(line))
    bar.setDivisionLineSymbol(QgsLineSymbol.createSimple(line))
    bar.update()
    paper.put(bar, left, top, 1, 1)
