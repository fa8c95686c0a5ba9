"""The third page: the council's seven questions, each with its answer and its maps."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QGridLayout,
    QLabel,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.answers.places import BUILDING, Place
from ...core.answers.study import Scenario, StudyResults
from ...host.styles.study_map import map_key, map_scenario
from ...host.translation import tr
from ..further_steps import further_steps
from ..widgets import INFO, Page, label, narrow, row, theme, tip
from .building import BuildingPage
from .details import DETAIL_MAPS, DetailsPage, details
from .page import ResultPage, Shown
from .questions import CommunitiesPage, GridPage, PoliciesPage, PublicRoofsPage, PublishPage
from .study_maps import StudyMaps
from .target import TargetPage

BUTTONS_IN_A_ROW = 4


class ResultsPanel(QWidget):
    study_chosen = pyqtSignal(object)

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.study: StudyResults | None = None
        self.hidden: set[str] = set()
        self.study_maps = StudyMaps(iface, self)
        self.target, self.roofs, self.building = TargetPage(), PublicRoofsPage(), BuildingPage()
        self.policies, self.communities = PoliciesPage(lambda: self.target.target), CommunitiesPage()
        self.grid, self.publish, self.details = GridPage(), PublishPage(), DetailsPage()
        self.pages: list[ResultPage] = [
            *(self.target, self.policies, self.roofs, self.communities, self.grid, self.building, self.publish),
            self.details,
        ]
        self.page: ResultPage = self.target
        self.studies, self.scenario_list, self.maps = (narrow(QComboBox()) for _ in range(3))
        self.scenarios_button = QPushButton(tr("Compare"))
        self.scenarios_button.setToolTip(tip(tr("The scenarios that the charts, the tables and the report hold.")))
        self.scenarios_button.setMenu(QMenu(self))
        self.buttons = {page: QPushButton(page.question.label if page.question else tr("More")) for page in self.pages}
        self.more_button = self.buttons[self.details]
        self.more_button.setMenu(QMenu(self))
        self._lay_out()

        self.studies.activated.connect(lambda: self.study_chosen.emit(Path(self.studies.currentData())))
        self.scenario_list.activated.connect(lambda: self.open(self.page))
        self.maps.activated.connect(self._show_map)
        self.study_maps.selected.connect(self._take_selection)
        self.building.picking_began.connect(self.study_maps.pick)
        self.roofs.picking_began.connect(partial(self.study_maps.pick, BUILDING))
        for page in self.pages:
            page.place_wanted.connect(self._go_to)
            if page.question is not None:
                self.buttons[page].clicked.connect(partial(self._open_by_hand, page))
        self.show_study(None)

    @property
    def scenarios(self) -> list[Scenario]:
        return [each for each in self.study.scenarios if each.name not in self.hidden] if self.study else []

    @property
    def shown(self) -> Shown | None:
        scenario = next((each for each in self.scenarios if each.name == self.scenario_list.currentData()), None)
        return Shown(self.study, self.scenarios, scenario) if self.study else None

    def list_studies(self, paths: Sequence[Path]) -> None:
        self.studies.clear()
        for path in paths:
            self.studies.addItem(path.stem, str(path))
        self.studies.setCurrentIndex(self.studies.findData(str(self.study.path)) if self.study else -1)
        for widget in (self.studies, self._studies_title):
            widget.setVisible(len(paths) > 1)

    def show_study(self, study: StudyResults | None, only: Collection[str] = ()) -> None:
        """With `only`, the study's other scenarios start unticked. The map that shows stays."""
        self.study, before = study, [each.name for each in self.scenarios]
        scenarios = study.scenarios if study else []
        self.hidden = {each.name for each in scenarios if only and each.name not in only}
        menu = self.scenarios_button.menu()
        menu.clear()
        for each in scenarios:
            action = menu.addAction(each.title.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(each.name not in self.hidden)
            action.toggled.connect(partial(self._toggle, each.name))
        self.scenarios_button.setEnabled(len(scenarios) > 1)
        self._choosers.setVisible(study is not None)
        self.study_maps.follow(study.path if study else None)
        for page in self.pages:
            page.forget()
            page.page.fill()
        if [each.name for each in self.scenarios] != before:
            self.scenario_list.clear()
        self.target.recall(self.shown)
        self._list_scenarios()

    def open(self, page: ResultPage) -> None:
        """Turn to a page, and to its map: the kind that shows already, if it has one of that kind."""
        self.page, showing = page, self.study_maps.showing()
        maps = self.study_maps.of(page.question, self.scenario_list.currentData())
        alike = [layer for layer in maps if map_key(layer) == map_key(showing)]
        if maps and (alike or page is not self.details):
            self.study_maps.show((alike or maps)[0])
        self._draw()

    def open_details(self, key: str) -> None:
        self.details.key, about = key, (None, self.scenario_list.currentData())
        for layer in self.study_maps.layers:
            if map_key(layer) == DETAIL_MAPS.get(key) and map_scenario(layer) in about:
                self.study_maps.show(layer)
        self.open(self.details)

    def follow_maps(self) -> None:
        """List the page's maps, and name the one that shows."""
        self.study_maps.follow(self.study.path if self.study else None)
        layers, showing = (
            self.study_maps.of(self.page.question, self.scenario_list.currentData()),
            self.study_maps.showing(),
        )
        self.maps.clear()
        for layer in layers if showing is None or showing in layers else [*layers, showing]:
            self.maps.addItem(layer.name(), layer.id())
        self.maps.setCurrentIndex(-1 if showing is None else self.maps.findData(showing.id()))
        self.maps.setToolTip(tip("" if showing is None else showing.metadata().title()))

    def _open_by_hand(self, page: ResultPage) -> None:
        self.study_maps.clear_selections()
        self.open(page)
        if page is self.building:
            self.study_maps.pick(BUILDING)
        elif page is self.roofs:
            self.study_maps.outline_buildings(self.roofs.picked)

    def _draw(self) -> None:
        if (shown := self.shown) is None:
            self._stack.setCurrentWidget(self._nothing)
            return
        self.roofs.pick_button.setChecked(False)
        self.buttons[self.page].setChecked(True)
        self._stack.setCurrentWidget(self.page)
        for page in self.pages:
            page.shown = shown
        self.page.draw()
        self.follow_maps()

    def _show_map(self) -> None:
        if (layer := QgsProject.instance().mapLayer(self.maps.currentData())) is not None:
            self.study_maps.show(layer)

    def _go_to(self, key: str, column: str, value: str) -> None:
        self.study_maps.go_to(key, self.scenario_list.currentData(), column, value)

    def _take_selection(self, place: Place | None) -> None:
        if self.page is self.roofs and self.roofs.pick_button.isChecked():
            if place is not None and place.column == BUILDING:
                self.roofs.pick(place.ids)
            self.study_maps.clear_selections()
            self.study_maps.outline_buildings(self.roofs.picked)
            return
        self.building.set_place(place)
        # From the dock's other pages the planner may be selecting in order to edit, and thousands take a while.
        if self.isVisible() and (place is not None or self.page is self.building):
            self.page = self.building
            self._draw()

    def _toggle(self, name: str, shown: bool) -> None:
        self.hidden = self.hidden - {name} if shown else self.hidden | {name}
        self._list_scenarios()
        self.open(self.page)

    def _list_scenarios(self) -> None:
        """The last one comes up first: it is the policy, or today's rules in full, and not the baseline."""
        chosen = self.scenario_list.currentData()
        self.scenario_list.clear()
        for each in self.scenarios:
            self.scenario_list.addItem(each.title, each.name)
        place = self.scenario_list.findData(chosen)
        self.scenario_list.setCurrentIndex(place if place >= 0 else self.scenario_list.count() - 1)
        menu = self.more_button.menu()
        menu.clear()
        if (shown := self.shown) is not None:
            for key, title in details(shown).items():
                menu.addAction(title, partial(self.open_details, key))
        menu.addSeparator()
        for name, text in further_steps().items():
            menu.addAction(text, partial(self.details.ask, "open_algorithm", name))
        self._draw()

    def _lay_out(self) -> None:
        questions, group = QGridLayout(), QButtonGroup(self)
        questions.setSpacing(2)
        for place, (page, each) in enumerate(self.buttons.items()):
            each.setCheckable(True)
            each.setToolTip(tip(page.question.title if page.question else ""))
            each.setStyleSheet(
                f"QPushButton {{ border: none; border-radius: 3px; padding: 4px 2px; background: rgba({INFO},34);"
                f" color: {theme().text} }} QPushButton:hover, QPushButton:focus {{ background: rgba({INFO},80) }}"
                f" QPushButton:checked {{ background: rgb({INFO}); color: white }}"
            )
            group.addButton(each)
            questions.addWidget(each, *divmod(place, BUTTONS_IN_A_ROW))
        self._choosers, self._studies_title = QWidget(), QLabel(tr("Study"))
        grid = QGridLayout(self._choosers)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        grid.addLayout(questions, 0, 0, 1, 2)
        lines = (
            (self._studies_title, self.studies),
            (QLabel(tr("Scenario")), row(self.scenario_list, self.scenarios_button)),
            (QLabel(tr("Map")), self.maps),
        )
        for line, (title, chooser) in enumerate(lines, 1):
            grid.addWidget(title, line, 0)
            grid.addWidget(chooser, line, 1)
        self._stack = QStackedWidget()
        self._nothing = Page(label(tr("No results yet. On the page Town, name a place, open a study or try the demo.")))
        self._stack.addWidget(self._nothing)
        for page in self.pages:
            self._stack.addWidget(page)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addWidget(self._choosers)
        layout.addWidget(self._stack, 1)
