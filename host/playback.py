"""Following the Layers panel: one map shows at a time, and a timeline plays with no set-up."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsInterval,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QDockWidget

from .project import hide_others
from .styles.district import SURROUNDINGS
from .styles.study_map import map_key
from .styles.timeline import FRAMES_PER_SECOND, TIMELINE, YEARS, set_project_time, time_span


class Playback(QObject):
    """When the planner switches a map on: unfolds its legend, and for a timeline readies the controller."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        self._opened: QDockWidget | None = None
        QgsProject.instance().layerTreeRoot().visibilityChanged.connect(self._follow)

    def stop(self) -> None:
        QgsProject.instance().layerTreeRoot().visibilityChanged.disconnect(self._follow)

    def _follow(self, node: QgsLayerTreeNode) -> None:
        is_map = isinstance(node, QgsLayerTreeLayer) and map_key(node.layer()) not in ("", *SURROUNDINGS)
        if is_map:
            node.setExpanded(node.itemVisibilityChecked())
            # A map ticked inside an unticked group would show nothing.
            if node.itemVisibilityChecked():
                node.setItemVisibilityCheckedParentRecursive(True)
        if node.isVisible() and (is_map or not isinstance(node, QgsLayerTreeLayer)):
            hide_others(node)
        for layer in node.checkedLayers() if node.isVisible() else ():
            if map_key(layer) == TIMELINE:
                self._prepare(layer)
                return
        if self._opened is not None and TIMELINE not in map(
            map_key, QgsProject.instance().layerTreeRoot().checkedLayers()
        ):
            self._opened.hide()
            self._opened = None

    def _prepare(self, layer: QgsVectorLayer) -> None:
        controller, span = self.iface.mapCanvas().temporalController(), time_span(layer)
        animated = QgsTemporalNavigationObject.NavigationMode.Animated
        # Otherwise the planner is comparing scenarios at one date, and must not be sent back to the start.
        if controller.navigationMode() != animated or controller.temporalExtents() != span:
            set_project_time(QgsProject.instance(), span)
            controller.setNavigationMode(animated)
            controller.setTemporalExtents(span)
            controller.setFrameDuration(QgsInterval(1, YEARS))
            controller.setFramesPerSecond(FRAMES_PER_SECOND)
            controller.rewindToStart()
        if panel := self.iface.mainWindow().findChild(QDockWidget, "Temporal Controller"):
            self._opened = self._opened if panel.isVisible() else panel
            panel.show()
