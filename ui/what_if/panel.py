"""The fourth page: move a lever, and see the outlook and the map follow. Nothing is saved until it is kept."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTemporaryDir, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLineEdit, QProgressBar, QVBoxLayout, QWidget

from ...core.answers.answer import Answer
from ...core.answers.outlook import MILESTONES
from ...core.answers.preview import Preview
from ...core.answers.study import Scenario, StudyResults
from ...host.engine.warm import WarmEngine
from ...host.translation import tr, tr_declared
from ..dashboard.chart_view import ChartView
from ..dashboard.page import Shown
from ..dashboard.results import ResultsPanel
from ..engine_setup import ensure_engine
from ..filing import file_stem, unused
from ..widgets import ERROR, Page, button, column, label, narrow, notice, row, small, tell
from .preview_map import PreviewMap
from .sliders import GRANT, Sliders, grant_terms

# While a slider is dragged, the engine is asked no more often than this.
PAUSE_MS = 60


@dataclass(frozen=True)
class Kept:
    """Scenarios to simulate, as TOML by name, or None for a preset. The first is the baseline, the last the new one."""

    files: dict[str, str | None]
    baseline: Scenario
    scratch: Path

    def write(self, folder: Path) -> list[str]:
        """Returns their sources. Only the new one's file goes into the folder."""
        sources = []
        for place, (name, text) in enumerate(self.files.items(), 1):
            path = unused((folder if place == len(self.files) else self.scratch) / f"{file_stem(name)}.toml")
            if text is not None:
                path.write_text(text, "utf-8")
            sources.append(name if text is None else str(path))
        return sources


class WhatIfPanel(QWidget):
    kept = pyqtSignal(object)
    drawn = pyqtSignal(object)

    def __init__(self, results: ResultsPanel) -> None:
        super().__init__()
        self.results = results
        self.study: StudyResults | None = None
        self.engine: WarmEngine | None = None
        self.map: PreviewMap | None = None
        self._scratch: QTemporaryDir | None = None
        self.scenario_list, self.sliders, self.page = narrow(QComboBox()), Sliders(), Page(paper=True)
        self.status, self.fault, self.progress = small(), notice(), QProgressBar(textVisible=False)
        self.cancel_button = button(tr("Cancel"), self.cancel)
        self.reset_button = button(tr("Reset"), self.sliders.reset, tr("Back to the scenario's own values."))
        self.title = QLineEdit(placeholderText=tr("Title"), accessibleName=tr("Title"))
        hint = tr("Simulate it in full, as a scenario of the study with this title.")
        self.keep_button = button(tr("Keep"), self._keep, hint)
        self._soon = QTimer(self, singleShot=True, interval=PAUSE_MS, timeout=self.ask)
        self._lay_out()
        self.scenario_list.activated.connect(self._take_scenario)
        self.sliders.moved.connect(self._take_move)
        self.follow(None)

    @property
    def scenario(self) -> Scenario | None:
        return self.study.scenarios[self.scenario_list.currentIndex()] if self.study else None

    def follow(self, study: StudyResults | None) -> None:
        """Turn to another study. The last one's engine ends."""
        self._soon.stop()
        if self.engine is not None and self.map is not None:
            self.engine.stop()
            self.engine.deleteLater()
            self.map.erase()
        self.study, self.engine, self.map = study if study and study.scenarios else None, None, None
        self.scenario_list.clear()
        for widget in self._controls:
            widget.setVisible(self.study is not None)
        self._show_state("")
        if self.study is None:
            self.page.fill(label(tr("Run or open a study first. Here you can then move its grant, costs and prices.")))
            return
        self.map = PreviewMap(self.study, self.results.study_maps)
        self.engine = WarmEngine(self.study.path, self.map.by_section, self)
        self.engine.answered.connect(self._take_answer)
        self.engine.failed.connect(lambda text: self._show_state("", tr_declared(text)))
        for each in self.study.scenarios:
            self.scenario_list.addItem(each.title, each.name)
        self.scenario_list.setCurrentIndex(
            max(self.scenario_list.findData(self.results.scenario_list.currentData()), 0)
        )
        self._take_scenario()

    def ask(self, **more: Any) -> None:
        self._soon.stop()
        if self.engine is None or self.scenario is None or not self.isVisible():
            return
        is_first = not self.page.findChildren(ChartView)
        self.engine.ask(scenario=self.scenario.name, levers=self.sliders.changes, year=self.sliders.year.level, **more)
        self.progress.setRange(0, 0)
        self._show_state(tr("Loading the study…") if is_first else tr("Working…"))

    def cancel(self) -> None:
        if self.engine is not None and (self.engine.busy or self._soon.isActive()):
            self._soon.stop()
            self.engine.cancel()
            self._show_state(tr("Cancelled. Move a slider to go on."))

    def showEvent(self, event: QShowEvent) -> None:
        if self.scenario is not None and not event.spontaneous():
            self._offer_years(self.scenario)
            # Not from within the event: it may open a window.
            QTimer.singleShot(0, self._begin)

    def hideEvent(self, event: QHideEvent) -> None:
        if self.map is not None and not event.spontaneous():
            self.cancel()
            self.map.erase()

    def _begin(self) -> None:
        if self.isVisible() and ensure_engine(self):
            self.ask()

    def _take_scenario(self) -> None:
        if self.scenario is not None and self.map is not None:
            self.page.fill()
            self.map.erase()
            self.sliders.offer(self.scenario)
            self._offer_years(self.scenario)
            self._take_move()

    def _offer_years(self, scenario: Scenario) -> None:
        target = self.results.target.target
        self.sliders.offer_years(scenario, target.year if target else MILESTONES[-1])

    def _take_move(self) -> None:
        if not self.title.isModified():
            self.title.setText(self.sliders.description)
            self.title.setCursorPosition(0)
        self.keep_button.setEnabled(bool(self.sliders.changes))
        if not self._soon.isActive():
            self._soon.start()

    def _take_answer(self, figures: dict[str, Any]) -> None:
        if self.study is None or self.scenario is None or self.map is None:
            return
        if "files" in figures:
            self._hand_over(self.study, self.scenario, figures["files"])
            return
        if target := self.results.target.target:
            target = replace(target, year=figures["year"])
        answer = Preview(figures, self.scenario, target).answer()
        notes = [grant_terms(self.scenario) if GRANT in self.sliders.changes else "", *answer.notes]
        notes += [] if target else [tr("To see the chance of meeting a target, type it on the page Results.")]
        self._draw(replace(answer, notes=tuple(notes)), Shown(self.study, [self.scenario], self.scenario).caveat)
        self.map.draw(figures["shares"], figures["year"])
        self.progress.setRange(0, figures["of"])
        self.progress.setValue(figures["runs"])
        is_rough = figures["runs"] < figures["of"]
        text = tr("Rough: {runs} of {of} runs") if is_rough else tr("{runs} runs. Nothing is saved until you keep it.")
        self._show_state(text.format(runs=figures["runs"], of=figures["of"]))
        self.drawn.emit(figures)

    def _draw(self, answer: Answer, caveat: str) -> None:
        """The chart comes first, so that it stays in place while the sentences change their length."""
        (first, *rest), bar = answer.sentences, self.page.verticalScrollBar()
        scrolled, notes = bar.value(), map(small, filter(None, (*answer.notes, caveat)))
        self.page.fill(ChartView(answer.charts[0], caveat), label(first, bold=True), label(" ".join(rest)), *notes)
        bar.setValue(scrolled)

    def _show_state(self, text: str, fault: str = "") -> None:
        self.status.setText(text)
        tell(self.fault, fault, ERROR)
        for widget in (self.progress, self.cancel_button):
            widget.setVisible(self.engine is not None and self.engine.busy)

    def _keep(self) -> None:
        self.ask(title=self.title.text().strip() or self.sliders.description)

    def _hand_over(self, study: StudyResults, baseline: Scenario, files: dict[str, str | None]) -> None:
        """Simulating a baseline again parts it from its policies, so those go along."""
        policies = [each.name for each in study.scenarios if each.baseline == baseline.name]
        chosen = {name: files[name] for name in (baseline.name, *policies, list(files)[-1])}
        if self.results.target.target is not None:
            self.results.target.year.setValue(int(self.sliders.year.level))
            self.results.target.take_up()
        self._scratch = self._scratch or QTemporaryDir()
        self.title.setModified(False)
        self._show_state("")
        self.kept.emit(Kept(chosen, baseline, Path(self._scratch.path())))

    def _lay_out(self) -> None:
        self.progress.setMaximumSize(80, 10)
        state = row(self.status, self.progress, self.cancel_button)
        state.layout().setStretch(0, 1)
        state.setMinimumHeight(self.cancel_button.sizeHint().height())
        above = column(row(QLabel(tr("Start from")), self.scenario_list, self.reset_button), self.sliders, spacing=4)
        below = column(self.fault, state, row(self.title, self.keep_button), spacing=2)
        self._controls = (above, below)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        for widget in (above, self.page, below):
            layout.addWidget(widget, int(widget is self.page))
