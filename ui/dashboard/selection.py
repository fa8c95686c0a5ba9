"""The fourth page: the buildings or sections that are selected on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...host.errors import SunspreadError
from ...host.project import show_map, study_layers
from ...host.results import caveats, places
from ...host.results.places import BUILDING, SECTION, Place
from ...host.results.study import Scenario, StudyResults
from ...host.styles.district import BUILDINGS
from ...host.styles.study_map import map_key
from ...host.translation import tr
from ..widgets import ERROR, INFO, WARNING, Page, button, column, heading, label, narrow, notice, row, small
from .chart_view import ChartView
from .figure_table import FigureTable

SECTION_LAYERS = ("section_results", "sections", "section_timeline", "model_agreement")
MOST_PLANES = 8


class SelectionPanel(QWidget):
    place_selected = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        self.study: StudyResults | None = None
        self.scenarios: Sequence[Scenario] = ()
        self.place: Place | None = None
        self._layers: list[str] = []
        self._day_scenario = ""
        self._is_stale = True
        self.building_button = button(tr("Pick a building"), lambda: self._pick(BUILDING))
        self.section_button = button(tr("Pick a section"), lambda: self._pick(SECTION))
        self.page = Page(paper=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(row(self.building_button, self.section_button))
        layout.addWidget(self.page, 1)
        self.show_study(None, ())

    def show_study(self, study: StudyResults | None, scenarios: Sequence[Scenario]) -> None:
        project = QgsProject.instance()
        for layer in filter(lambda layer: layer is not None, map(project.mapLayer, self._layers)):
            layer.selectionChanged.disconnect(self._follow)
        if study is not self.study:
            self.place = None
        self.study, self.scenarios = study, scenarios
        layers = [layer for layer in study_layers(project, study.path) if _id_column(layer)] if study else []
        self._layers = [layer.id() for layer in layers]
        for layer in layers:
            layer.selectionChanged.connect(self._follow)
        self.building_button.setEnabled(bool(layers))
        self.section_button.setEnabled(any(_id_column(layer) == SECTION for layer in layers))
        self._draw()

    def _pick(self, id_column: str) -> None:
        """Hand the planner QGIS's own selection tool, on a layer that shows."""
        project = QgsProject.instance()
        nodes = [node for node in project.layerTreeRoot().findLayers() if node.layerId() in self._layers]
        nodes = [node for node in nodes if _id_column(node.layer()) == id_column]
        nodes.sort(key=lambda node: (map_key(node.layer()) != BUILDINGS, not node.isVisible()))
        for node in nodes[:1]:
            if map_key(node.layer()) == BUILDINGS:
                node.setItemVisibilityCheckedParentRecursive(True)
            elif not node.isVisible():
                show_map(project, node.layer())
            self.iface.setActiveLayer(node.layer())
            self.iface.actionSelect().trigger()

    def _follow(self) -> None:
        layer = self.sender()
        id_column = _id_column(layer)
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        ids = {str(feature[id_column]) for feature in layer.getSelectedFeatures(request)}
        self.place = Place(id_column, tuple(sorted(ids))) if ids else None
        self._draw()
        if ids:
            self.place_selected.emit()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_stale:
            self._draw()

    def _draw(self) -> None:
        # A selection of thousands takes a while to add up, and may have been made for another purpose.
        self._is_stale = not self.isVisible()
        if self._is_stale:
            return
        if self.study is None or self.place is None:
            text = tr(
                "Select buildings or sections on a map of the study, to see their roofs, payback and typical days."
            )
            self.page.fill(label(text))
            return
        try:
            self.page.fill(*self._results(self.study, self.place), *self._roofs(self.study, self.place))
        except SunspreadError as error:
            self.page.fill(notice(str(error), ERROR))

    def _results(self, study: StudyResults, place: Place) -> list[QWidget]:
        widgets: list[QWidget] = [heading(place.title)]
        if rows := places.result_rows(study, place, self.scenarios):
            tone = INFO if all(each.calibrated for each in self.scenarios) else WARNING
            synthetic = tr("Households are synthetic: the figures say nothing of those who really live here.")
            widgets += [notice(f"{caveats.caveat(self.scenarios)} {synthetic}", tone)]
            widgets += [FigureTable(rows, self.scenarios), self._days(study, place)]
        return widgets

    def _days(self, study: StudyResults, place: Place) -> QWidget:
        chooser = narrow(QComboBox())
        chooser.addItems([each.name for each in self.scenarios])
        chooser.setCurrentText(self._day_scenario or self.scenarios[-1].name)
        holder = column(chooser)

        def draw() -> None:
            for view in holder.findChildren(ChartView):
                view.setParent(None)
            charts = places.day_charts(study, place, self.scenarios[chooser.currentIndex()])
            for chart in charts:
                holder.layout().addWidget(ChartView(chart, f"{place.title}. {caveats.caveat(self.scenarios)}"))
            chooser.setVisible(bool(charts) and chooser.count() > 1)

        chooser.currentTextChanged.connect(self._remember_scenario)
        chooser.currentIndexChanged.connect(draw)
        draw()
        return holder

    def _remember_scenario(self, name: str) -> None:
        self._day_scenario = name

    def _roofs(self, study: StudyResults, place: Place) -> list[QWidget]:
        widgets = [heading(tr("Roofs")), FigureTable(places.roof_facts(study, place))]
        if place.column == BUILDING and len(place.ids) == 1 and (planes := places.plane_rows(study, place.ids[0])):
            widgets.append(FigureTable(planes[:MOST_PLANES], (tr("Usable m²"), "kWp", tr("kWh/kWp a year"))))
            if len(planes) > MOST_PLANES:
                widgets.append(small(tr("Smaller planes not listed: {count}.").format(count=len(planes) - MOST_PLANES)))
        return widgets


def _id_column(layer: QgsVectorLayer) -> str:
    """The column by which a selection on this map names a place; empty if none does."""
    wanted = SECTION if map_key(layer).partition("/")[0] in SECTION_LAYERS else BUILDING
    return wanted if layer.fields().indexOf(wanted) >= 0 else ""
