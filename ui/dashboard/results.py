"""The third page: a study's figures and charts, scenario beside scenario, and the way to its maps."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QMenu, QPushButton, QVBoxLayout, QWidget

from ...host.errors import SunspreadError
from ...host.project import show_map, study_layers
from ...host.results import caveats
from ...host.results.study import Scenario, StudyResults
from ...host.styles.district import BUILDINGS
from ...host.styles.study_map import map_key
from ...host.translation import tr
from ..further_steps import further_steps
from ..widgets import ERROR, INFO, WARNING, Page, button, label, narrow, notice, row, tell, tip
from .views import OVERVIEW, View, Views


class ResultsPanel(QWidget):
    study_chosen = pyqtSignal(object)
    scenarios_changed = pyqtSignal()
    map_shown = pyqtSignal(object)
    report_wanted = pyqtSignal()
    # The names of a baseline and of the scenario that is to be tried against it.
    sureness_wanted = pyqtSignal(str, str)
    algorithm_wanted = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.study: StudyResults | None = None
        self.hidden: set[str] = set()
        self._views: list[View] = []
        self.studies, self.views, self.maps = (narrow(QComboBox()) for _ in range(3))
        self.scenarios_button = QPushButton(tr("Scenarios"))
        self.scenarios_button.setMenu(QMenu(self))
        self.caveat, self.page = notice(), Page(paper=True)
        hint = tr("Find how often one scenario beats another when the assumed settings vary.")
        self.sure_button = button(tr("How sure is it?"), self._ask_sureness, hint)
        self.report_button = button(tr("Report…"), self.report_wanted.emit)
        self.more_button = QPushButton(tr("More"))
        self.more_button.setMenu(QMenu(self))
        for name, text in further_steps().items():
            self.more_button.menu().addAction(text, partial(self.algorithm_wanted.emit, name))
        self.actions_row = row(self.sure_button, self.report_button, self.more_button)
        self._lay_out()
        self.studies.activated.connect(lambda: self.study_chosen.emit(Path(self.studies.currentData())))
        self.views.activated.connect(self._draw)
        self.maps.activated.connect(self._show_map)
        self.show_study(None)

    @property
    def scenarios(self) -> list[Scenario]:
        return [each for each in self.study.scenarios if each.name not in self.hidden] if self.study else []

    def list_studies(self, paths: Sequence[Path]) -> None:
        self.studies.clear()
        for path in paths:
            self.studies.addItem(path.stem, str(path))
        self.studies.setCurrentIndex(self.studies.findData(str(self.study.path)) if self.study else -1)
        for widget in (self.studies, self._studies_title):
            widget.setVisible(len(paths) > 1)

    def show_study(self, study: StudyResults | None, only: Collection[str] = ()) -> None:
        """With `only`, the study's other scenarios start unticked."""
        self.study = study
        scenarios = study.scenarios if study else []
        self.hidden = {each.name for each in scenarios if only and each.name not in only}
        menu = self.scenarios_button.menu()
        menu.clear()
        for each in scenarios:
            action = menu.addAction(each.name.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(each.name not in self.hidden)
            action.toggled.connect(partial(self._toggle, each.name))
        self.scenarios_button.setEnabled(bool(scenarios))
        for widget in (self._choosers, self.actions_row):
            widget.setVisible(study is not None)
        self.follow_maps()
        self._list_views()

    def show_view(self, key: str) -> None:
        self.views.setCurrentIndex(max(self.views.findData(key), 0))
        self._draw()

    def follow_maps(self) -> None:
        """List the study's maps in the order of the Layers panel, and name the one that shows."""
        project = QgsProject.instance()
        ours = {layer.id() for layer in study_layers(project, self.study.path)} if self.study else set()
        self.maps.clear()
        showing = -1
        for node in project.layerTreeRoot().findLayers():
            if node.layerId() in ours and map_key(node.layer()) != BUILDINGS:
                showing = self.maps.count() if node.isVisible() and showing < 0 else showing
                self.maps.addItem(node.layer().name(), node.layerId())
        self.maps.setCurrentIndex(showing)
        self.maps.setToolTip(tip(self.maps.currentText()))
        self.maps.view().setMinimumWidth(self.maps.view().sizeHintForColumn(0) + 24)

    def _show_map(self) -> None:
        if (layer := QgsProject.instance().mapLayer(self.maps.currentData())) is not None:
            show_map(QgsProject.instance(), layer)
            self.map_shown.emit(layer)

    def _toggle(self, name: str, shown: bool) -> None:
        self.hidden = self.hidden - {name} if shown else self.hidden | {name}
        self._list_views()

    def _list_views(self) -> None:
        key, scenarios = self.views.currentData() or OVERVIEW, self.scenarios
        views = Views(self.study, scenarios) if self.study else None
        self._views = views.listed() if views else []
        self.views.clear()
        for view in self._views:
            self.views.addItem(view.title, view.key)
        doubts = [views.caveat if views else "", caveats.mismatch(scenarios)]
        is_sound = all(each.calibrated for each in scenarios) and not doubts[1]
        if views and views.warnings:
            doubts.append(tr("Warnings: {count}.").format(count=len(views.warnings)))
        tell(self.caveat, " ".join(filter(None, doubts)), INFO if is_sound else WARNING)
        self.sure_button.setEnabled(len(scenarios) > 1)
        self.show_view(key)
        self.scenarios_changed.emit()

    def _draw(self) -> None:
        if not self._views:
            self.page.fill(
                label(tr("No results yet. On the page Data, try the demo, open a study or choose your data."))
            )
            return
        try:
            self.page.fill(*self._views[self.views.currentIndex()].widgets())
        except SunspreadError as error:
            self.page.fill(notice(str(error), ERROR))

    def _ask_sureness(self) -> None:
        """Two scenarios need no asking which."""
        names = [each.name for each in self.scenarios]
        if len(names) == 2:
            self.sureness_wanted.emit(*names)
            return
        menu = QMenu(self)
        for place, baseline in enumerate(names):
            for name in names[place + 1 :]:
                text = tr("{scenario} against {baseline}").format(scenario=name, baseline=baseline)
                menu.addAction(text.replace("&", "&&"), partial(self.sureness_wanted.emit, baseline, name))
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.sure_button.mapToGlobal(self.sure_button.rect().topLeft()))

    def _lay_out(self) -> None:
        self._choosers, self._studies_title = QWidget(), QLabel(tr("Study"))
        grid = QGridLayout(self._choosers)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        lines = (
            (self._studies_title, self.studies),
            (QLabel(tr("Map")), self.maps),
            (QLabel(tr("Show")), row(self.views, self.scenarios_button)),
        )
        for line, (title, chooser) in enumerate(lines):
            grid.addWidget(title, line, 0)
            grid.addWidget(chooser, line, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        for widget in (self._choosers, self.caveat, self.page, self.actions_row):
            layout.addWidget(widget, int(widget is self.page))
