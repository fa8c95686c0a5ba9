"""What about this building? One that was found or clicked gets its sheet; several, or sections, their sums."""

from __future__ import annotations

from functools import partial

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.answers import places
from ...core.answers.answer import Line, Question, Table
from ...core.answers.measures import side_by_side
from ...core.answers.places import BUILDING, SECTION, Directory, Place
from ...host.answer_sheet import building_picture
from ...host.styles.district import BUILDINGS
from ...host.translation import tr
from ..widgets import button, column, folded, label, row, small
from .page import ResultPage, TableView


class BuildingPage(ResultPage):
    question = Question.BUILDING
    needs_scenario = False
    # With `BUILDING` or `SECTION`.
    picking_began = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.place: Place | None = None
        self._directory: Directory | None = None
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Find an address or a name, or click the map"))
        self.search.textChanged.connect(lambda: self.draw())
        self.search.returnPressed.connect(self._take_first)
        self.building_button = button(tr("Pick buildings"), partial(self.picking_began.emit, BUILDING))
        self.section_button = button(tr("Pick sections"), partial(self.picking_began.emit, SECTION))
        self.print_button = button(tr("Print…"), self._print, tr("One page for the building's owner, as a PDF."))
        self.set_controls(self.search, row(self.building_button, self.section_button, self.print_button))

    def forget(self) -> None:
        self.place = self._directory = None
        self._clear_search()

    def set_place(self, place: Place | None) -> None:
        self.place = place
        self._clear_search()

    def widgets(self) -> list[QWidget]:
        study, place = self.shown.study, self.place
        self.print_button.setEnabled(place is not None and place.is_one_building and not self.search.text())
        self.section_button.setEnabled(study.file.has("sections"))
        if self.search.text().strip():
            return self._matches()
        if place is None:
            return [
                label(tr("Click a building on the map, or type its address above. Drag over several to add them up."))
            ]
        if not place.is_one_building:
            roofs = side_by_side(places.roof_facts(study, place), title=tr("Roofs"))
            return [
                label(place.title(study), bold=True),
                *self.tabled(roofs[0]),
                *self._expected(place),
                *self.footing(),
            ]
        sheet = places.building_sheet(study, place.ids[0], self.shown.scenario)
        widgets = [label(sheet.title, bold=True, scale=1.1), *self.answered(sheet)]
        if expected := self._expected(place):
            widgets.append(folded(tr("What the simulation expects here"), column(*expected)))
        return widgets

    def _expected(self, place: Place) -> list[QWidget]:
        """The table and the charts are of one scenario and one year, so that they agree."""
        study, scenario = self.shown.study, self.shown.scenario
        if scenario is None or not (rows := places.result_rows(study, place, [scenario])):
            return []
        title = tr("At the end of {year}").format(year=scenario.last_year)
        synthetic = tr(
            "Means over all runs, with and without a plant. The households are synthetic, not the residents."
        )
        tables = [widget for table in side_by_side(rows, [scenario], title) for widget in self.tabled(table)]
        return [*tables, small(synthetic), *self.charted(*places.day_charts(study, place, scenario))]

    def _found(self) -> list[tuple[str, str]]:
        self._directory = self._directory or Directory(self.shown.study)
        return self._directory.find(self.search.text())

    def _matches(self) -> list[QWidget]:
        if found := self._found():
            described = places.building_titles(self.shown.study, [key for key, text in found if text == key])
            lines = tuple(Line(key, described.get(key, text), ()) for key, text in found)
            return [TableView(Table("found", "", ("",), lines), self._choose)]
        if self.shown.study.building_names:
            return [label(tr("No building has that name or address. Try fewer words, or click the map."))]
        return [label(tr("The buildings of this study have no names or addresses. Type an id, or click the map."))]

    def _take_first(self) -> None:
        for building_id, _ in self._found()[:1]:
            self._choose(building_id)

    def _choose(self, building_id: str) -> None:
        self.set_place(Place(BUILDING, (building_id,)))
        self.draw()
        self.place_wanted.emit(BUILDINGS, BUILDING, building_id)

    def _clear_search(self) -> None:
        self.search.blockSignals(True)
        self.search.clear()
        self.search.blockSignals(False)

    def _print(self) -> None:
        if self.place is not None:
            study, building_id = self.shown.study, self.place.ids[0]
            sheet = places.building_sheet(study, building_id, self.shown.scenario)
            self.print_sheet(sheet, building_picture(study.file, building_id))
