"""Making the timeline play in QGIS's Temporal Controller with no set-up."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QDockWidget

from .styles.district import BUILDINGS
from .styles.study_map import map_key
from .styles.timeline import TIMELINE, time_span

FRAMES_PER_SECOND = 2
YEARS = QgsUnitTypes.TemporalUnit.TemporalYears


def set_project_time(project: QgsProject, span: QgsDateTimeRange) -> None:
    """Save the span and a step of one year with the project, where the controller reads them on opening."""
    settings = project.timeSettings()
    settings.setTemporalRange(span)
    settings.setTimeStepUnit(YEARS)
    settings.setTimeStep(1)
    settings.setFramesPerSecond(FRAMES_PER_SECOND)
    for key, moment in (("/StartDateTime", span.begin()), ("/EndDateTime", span.end())):
        project.writeEntry("TemporalControllerWidget", key, moment.toString(Qt.DateFormat.ISODateWithMs))


class Playback(QObject):
    """When the planner switches a map on: unfolds its legend, and for a timeline readies the controller."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        QgsProject.instance().layerTreeRoot().visibilityChanged.connect(self._follow)

    def stop(self) -> None:
        QgsProject.instance().layerTreeRoot().visibilityChanged.disconnect(self._follow)

    def _follow(self, node: QgsLayerTreeNode) -> None:
        if isinstance(node, QgsLayerTreeLayer) and map_key(node.layer()) not in ("", BUILDINGS):
            node.setExpanded(node.itemVisibilityChecked())
            # A map ticked inside an unticked group would show nothing.
            if node.itemVisibilityChecked():
                node.setItemVisibilityCheckedParentRecursive(True)
        for layer in node.checkedLayers() if node.isVisible() else ():
            if map_key(layer) == TIMELINE:
                self._prepare(layer)
                return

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
            panel.show()
