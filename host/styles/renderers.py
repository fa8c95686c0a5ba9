"""Classes as QGIS renderers, and labels."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLabeling,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from . import palettes
from .classes import MapClass


def area(colour: str, outline: str = palettes.OUTLINE, width_mm: float = 0.1, pattern: str = "solid") -> QgsSymbol:
    return QgsFillSymbol.createSimple(
        {
            "color": colour,
            "style": pattern,
            "outline_color": outline,
            "outline_width": str(width_mm),
            "joinstyle": "round",
        }
    )


def section_area(colour: str) -> QgsSymbol:
    """A pale border parts dark neighbours; the line inside it parts pale ones."""
    symbol = area(colour, "white", 0.5)
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer.create({"color": "90,90,90,170", "width": "0.12"}))
    return symbol


def dot(colour: str) -> QgsSymbol:
    return QgsMarkerSymbol.createSimple({"color": colour, "size": "1.4", "outline_style": "no"})


def rules(entries: Sequence[tuple[str, str, QgsSymbol]]) -> QgsRuleBasedRenderer:
    """A renderer from (label, condition, symbol) entries."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in entries:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    return QgsRuleBasedRenderer(root)


def classed(classes: Sequence[MapClass], symbol: Callable[[str], QgsSymbol] = area) -> QgsRuleBasedRenderer:
    return rules([(entry.label, entry.condition, symbol(entry.colour)) for entry in classes])


def write_labels(
    layer: QgsVectorLayer, formula: str, size_pt: float, colour: str, halo: bool = False, first: str = ""
) -> None:
    """In the middle of each feature, or along it. Of labels that would overlap, that with the least `first` shows."""
    text = QgsTextFormat()
    text.setColor(QColor(colour))
    text.setSize(size_pt)
    text.buffer().setEnabled(halo)
    text.buffer().setSize(0.9)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = formula, True
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement, settings.priority = QgsPalLayerSettings.Placement.Line, 0
        settings.lineSettings().setMergeLines(True)
        settings.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    else:
        settings.placement, settings.centroidInside = QgsPalLayerSettings.Placement.OverPoint, True
        settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    if first:
        priority = QgsProperty.fromExpression(f"clamp(1, 10 - ({first}) / 3, 10)")
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, priority)
    settings.obstacleSettings().setIsObstacle(False)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
