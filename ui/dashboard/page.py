"""What the pages of all the questions share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices, QImage
from qgis.PyQt.QtWidgets import QFileDialog, QLabel, QVBoxLayout, QWidget

from ...core.answers import caveats
from ...core.answers.answer import Answer, Question, Table
from ...core.answers.chart import Chart
from ...core.answers.numbers import number
from ...core.answers.study import Scenario, StudyResults
from ...host.answer_sheet import table_html, write_sheet
from ...host.errors import BadInput, SunspreadError
from ...host.report.xlsx import Sheet, write_workbook
from ...host.translation import tr, tr_declared
from ..filing import file_stem, unused
from ..widgets import ERROR, INFO, WARNING, Page, column, folded, heading, label, notice, small, theme
from .chart_view import ChartView

MOST_LINES, LONGEST_VERDICT = 25, 170


@dataclass(frozen=True)
class Shown:
    """The scenarios that are ticked, and the one of them that the maps and the single answers are about."""

    study: StudyResults
    scenarios: Sequence[Scenario]
    scenario: Scenario | None

    @property
    def caveat(self) -> str:
        made_up = tr("A synthetic district.") if caveats.synthetic_warnings(self.study.file) else ""
        parts = (made_up, caveats.caveat(self.scenarios), caveats.data_rungs(self.study.file))
        return " ".join(filter(None, (*parts, caveats.mismatch(self.scenarios))))


class TableView(QLabel):
    """`chosen` is called with the key of a line whose label is clicked."""

    def __init__(self, table: Table, chosen: Callable[[str], None] | None = None) -> None:
        super().__init__(wordWrap=True)
        self.table = table
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.setStyleSheet(f"QLabel {{ background: transparent; color: {theme().text} }}")
        self.setMinimumWidth(1)
        self.setText(table_html(table, theme(), chosen is not None, MOST_LINES if chosen else None))
        if chosen is not None:
            self.linkActivated.connect(lambda place: chosen(table.lines[int(place)].key))


class ResultPage(QWidget):
    """A subclass gives `widgets`, which are made anew at each `draw`. Its `controls` stay, above or below them."""

    # A step of the workflow, by its name, and its arguments.
    step_wanted = pyqtSignal(str, tuple)
    # The key of a map, and the column and value of the features to go to.
    place_wanted = pyqtSignal(str, str, str)
    said = pyqtSignal(str)
    complained = pyqtSignal(str)

    question: Question | None = None
    needs_scenario = True

    def __init__(self) -> None:
        super().__init__()
        self.page = Page(paper=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.page, 1)
        # The panel sets it before the page can be seen.
        self.shown: Shown

    def widgets(self) -> list[QWidget]:
        raise NotImplementedError

    def forget(self) -> None:
        """Another study has taken the place of the one that showed."""

    def set_controls(self, above: QWidget | None = None, below: QWidget | None = None) -> None:
        for place, widget in ((0, above), (-1, below)):
            if widget is not None:
                self.layout().insertWidget(place, widget)

    def draw(self) -> None:
        title = [heading(self.question.title)] if self.question else []
        try:
            if self.needs_scenario and self.shown.scenario is None:
                text = tr("No scenario to show. Run some on the page Policies, or tick some under Compare.")
                self.page.fill(*title, label(text))
            else:
                self.page.fill(*title, *self.widgets())
        except SunspreadError as error:
            self.page.fill(*title, notice(str(error), ERROR))

    @property
    def scenario(self) -> Scenario:
        if self.shown.scenario is None:
            raise BadInput(tr("Run or open a study first."))
        return self.shown.scenario

    def ask(self, step: str, *arguments: object) -> None:
        self.step_wanted.emit(step, arguments)

    def answered(
        self,
        answer: Answer,
        chosen: Callable[[str], None] | None = None,
        charts_first: bool = False,
        findings: Sequence[QWidget] = (),
    ) -> list[QWidget]:
        """An answer with what it rests on. The `findings` of experiments follow its sentences."""
        tables = [widget for table in answer.tables for widget in self.tabled(table, chosen)]
        charts, (first, *rest) = self.charted(*answer.charts), answer.sentences
        lead = [label(first, bold=len(first) < LONGEST_VERDICT), *map(label, rest), *findings]
        body = (
            [*charts, *map(small, answer.notes), *tables]
            if charts_first
            else [*tables, *charts, *map(small, answer.notes)]
        )
        footing = self.footing()
        # Figures that are no forecast must not be read before that is.
        warning = [] if caveats.is_sound(self.shown.scenarios) else [footing.pop(0)]
        return [*lead, *warning, *body, *footing]

    def tabled(self, table: Table, chosen: Callable[[str], None] | None = None) -> list[QWidget]:
        rest = len(table.lines) - MOST_LINES if chosen else 0
        more = tr("And {count} more, which the export holds.").format(count=number(rest)) if rest > 0 else ""
        parts = [label(table.title, bold=True)] * bool(table.title) + [TableView(table, chosen)]
        return [column(*parts, *map(small, filter(None, (more, table.note))), spacing=2)]

    def charted(self, *charts: Chart) -> list[QWidget]:
        return [ChartView(chart, self.shown.caveat) for chart in charts if chart.series]

    def footing(self) -> list[QWidget]:
        shown = self.shown
        count = len(caveats.warnings(shown.study, shown.scenarios))
        text = f"{shown.caveat} {tr('Warnings, under More: {count}.').format(count=count) if count else ''}".strip()
        widgets = [notice(text, INFO if caveats.is_sound(shown.scenarios) else WARNING)] if text else []
        if ladder := caveats.data_ladder(shown.study.file):
            widgets.append(folded(tr("What would improve these figures?"), column(*map(small, ladder))))
        return widgets

    def export(self, table: Table) -> None:
        """As a spreadsheet, with the numbers unrounded."""
        title = self.question.label if self.question else table.key
        rows = [
            [line.key, line.label, *(each.text if each.value is None else each.value for each in line.cells)]
            for line in table.lines
        ]
        about = [[text] for text in (self.scenario.title, table.note, self.shown.caveat, self.shown.study.file.credits)]
        sheets = [Sheet(title, (tr("Id"), *table.header), rows), Sheet(tr("Notes"), (tr("Notes"),), about)]
        self._save(title, ".xlsx", lambda path: write_workbook(sheets, path))

    def print_sheet(self, answer: Answer, picture: QImage | None) -> None:
        caution = tr_declared(self.shown.scenario.settings.get("about.caution") or "") if self.shown.scenario else ""
        small_print = " ".join(filter(None, (self.shown.caveat, caution, self.shown.study.file.credits)))
        if path := self._save(answer.title, ".pdf", lambda path: write_sheet(answer, picture, small_print, path)):
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _save(self, title: str, suffix: str, write: Callable[[Path], None]) -> Path | None:
        proposed = unused(self.shown.study.path.with_name(f"{file_stem(title)}{suffix}"))
        if not (name := QFileDialog.getSaveFileName(self, tr("Save as"), str(proposed), f"*{suffix}")[0]):
            return None
        path = Path(name if name.lower().endswith(suffix) else name + suffix)
        try:
            write(path)
        except (OSError, BadInput):
            text = tr("{file} could not be written. Choose a folder that you may write to.")
            self.complained.emit(text.format(file=path))
            return None
        self.said.emit(tr("Saved as {file}.").format(file=path.name))
        return path
