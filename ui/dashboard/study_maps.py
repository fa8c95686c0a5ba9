"""The maps of the study that the dock shows: choosing one, going to a place, and hearing of selections."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsGeometry, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.answers.answer import Question
from ...core.answers.places import BUILDING, SECTION, Place
from ...host.project import show_map, study_layers, view_of
from ...host.styles.catalogue import question_of
from ...host.styles.district import BUILDINGS, SURROUNDINGS
from ...host.styles.study_map import BASELINE_PROPERTY, map_key, map_scenario

SECTION_LAYERS = ("section_results", "sections", "section_timeline", "model_agreement")
ROOM, PICKING = "buildings/potential_kwp", (Question.PUBLIC_ROOFS, Question.COMMUNITIES)
LEAST_SURROUNDINGS_M = 60
SELECTION, OUTLINE = (0, 140, 255, 40), "#0055ff"


class StudyMaps(QObject):
    # With a `Place`, or None when a selection is cleared.
    selected = pyqtSignal(object)
    shown = pyqtSignal(object)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.iface, self.project = iface, QgsProject.instance()
        self._ids: list[str] = []
        self._is_clearing = False
        self._outline: QgsRubberBand | None = None

    @property
    def layers(self) -> list[QgsVectorLayer]:
        """In the order of the Layers panel."""
        return [node.layer() for node in self.project.layerTreeRoot().findLayers() if node.layerId() in self._ids]

    def follow(self, path: Path | None) -> None:
        for layer in (each for each in map(self.project.mapLayer, self._ids) if each is not None):
            layer.selectionChanged.disconnect(self._hear)
        layers = study_layers(self.project, path) if path else []
        if {layer.id() for layer in layers} != set(self._ids):
            self._erase_outline()
        self._ids = [layer.id() for layer in layers]
        for layer in layers:
            layer.selectionChanged.connect(self._hear)

    def of(self, question: Question | None, scenario: str | None) -> list[QgsVectorLayer]:
        """With no question, those that answer none. A baseline also has the maps that compare others with it."""

        def is_wanted(layer: QgsVectorLayer) -> bool:
            is_about = map_scenario(layer) in (None, scenario) or layer.customProperty(BASELINE_PROPERTY) == scenario
            return is_about and map_key(layer) not in SURROUNDINGS and question_of(map_key(layer)) is question

        # Where a question has no map, the room on the roofs is what the planner needs in order to pick.
        instead = [layer for layer in self.layers if map_key(layer) == ROOM and question in PICKING]
        return list(filter(is_wanted, self.layers)) or instead

    def showing(self) -> QgsVectorLayer | None:
        root = self.project.layerTreeRoot()
        maps = (layer for layer in self.layers if map_key(layer) not in SURROUNDINGS)
        return next((layer for layer in maps if root.findLayer(layer).isVisible()), None)

    def show(self, layer: QgsVectorLayer) -> None:
        show_map(self.project, layer)
        self.shown.emit(layer)

    def go_to(self, key: str, scenario: str | None, column: str, value: str) -> None:
        """Zoom to the features with this value; with none, to the whole study."""
        canvas = self.iface.mapCanvas()
        for layer in [each for each in self.layers if map_key(each) == key and map_scenario(each) in (None, scenario)][
            :1
        ]:
            request = QgsFeatureRequest(QgsExpression(QgsExpression.createFieldEqualityExpression(column, value)))
            found = [feature for feature in layer.getFeatures(request) if feature.hasGeometry()]
            extent = found[0].geometry().boundingBox() if found else view_of(self.layers)
            if found:
                extent.grow(max(0.3 * max(extent.width(), extent.height()), LEAST_SURROUNDINGS_M))
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, extent))
            canvas.refresh()
            self.clear_selections()
            self._draw_outline(layer, found)

    def pick(self, id_column: str) -> None:
        """Hand the planner QGIS's own selection tool, on a layer that shows."""
        root = self.project.layerTreeRoot()
        layers = [layer for layer in self.layers if _id_column(layer) == id_column]
        layers.sort(key=lambda layer: (map_key(layer) != BUILDINGS, not root.findLayer(layer).isVisible()))
        for layer in layers[:1]:
            if map_key(layer) == BUILDINGS:
                root.findLayer(layer).setItemVisibilityCheckedParentRecursive(True)
            elif not root.findLayer(layer).isVisible():
                show_map(self.project, layer)
            # QGIS's opaque yellow would hide the very roof that is asked about.
            if self.project.selectionColor() == QColor("yellow"):
                self.project.setSelectionColor(QColor(*SELECTION))
            self.iface.setActiveLayer(layer)
            self.iface.actionSelect().trigger()

    def clear_selections(self) -> None:
        for layer in filter(QgsVectorLayer.selectedFeatureCount, self.layers):
            self._is_clearing = True
            layer.removeSelection()
            self._is_clearing = False
        self._erase_outline()

    def outline_buildings(self, ids: Collection[str]) -> None:
        for layer in [each for each in self.layers if map_key(each) == BUILDINGS][:1]:
            listed = ", ".join(map(QgsExpression.quotedValue, ids))
            self._draw_outline(layer, list(layer.getFeatures(f'"{BUILDING}" IN ({listed})')) if ids else [])

    def _draw_outline(self, layer: QgsVectorLayer, features: list[QgsFeature]) -> None:
        self._erase_outline()
        if features:
            self._outline = QgsRubberBand(self.iface.mapCanvas(), QgsWkbTypes.GeometryType.PolygonGeometry)
            self._outline.setStrokeColor(QColor(OUTLINE))
            self._outline.setFillColor(QColor("transparent"))
            self._outline.setWidth(3)
            self._outline.setToGeometry(QgsGeometry.collectGeometry([each.geometry() for each in features]), layer)

    def _erase_outline(self) -> None:
        if self._outline is not None:
            self.iface.mapCanvas().scene().removeItem(self._outline)
            self._outline = None

    def _hear(self) -> None:
        layer = self.sender()
        if not self._is_clearing and (id_column := _id_column(layer)):
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
            ids = {str(feature[id_column]) for feature in layer.getSelectedFeatures(request)}
            self._draw_outline(layer, layer.selectedFeatures() if len(ids) == 1 else [])
            self.selected.emit(Place(id_column, tuple(sorted(ids))) if ids else None)


def _id_column(layer: QgsVectorLayer) -> str:
    """The column by which a selection on this map names a place; empty if none does."""
    wanted = SECTION if map_key(layer).partition("/")[0] in SECTION_LAYERS else BUILDING
    return wanted if layer.fields().indexOf(wanted) >= 0 else ""
