"""Will we meet our target? The planner types one, and is answered at once."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLineEdit, QSpinBox, QWidget

from ...core.answers.answer import Question
from ...core.answers.numbers import exact, readings
from ...core.answers.outlook import MILESTONES, Measure, Target, saved_target, target_answer
from ...core.answers.topics import topics
from ...host.errors import BadInput
from ...host.translation import tr
from ..memory import recalled, remember
from ..widgets import ERROR, GOOD, WARNING, button, narrow, notice, row
from .page import ResultPage, Shown

SEARCH = "search-policy"
TYPING_PAUSE_MS = 250


class TargetPage(ResultPage):
    question = Question.TARGET

    def __init__(self) -> None:
        super().__init__()
        self.amount = QLineEdit(placeholderText=tr("Type one"))
        self.amount.setAccessibleName(tr("Target"))
        self.amount.setMaximumWidth(5 * self.fontMetrics().height())
        self.measure = narrow(QComboBox())
        units = {Measure.POWER: "MWp", Measure.SHARE: tr("% of potential"), Measure.CO2: tr("t CO₂ a year")}
        for measure, unit in units.items():
            self.measure.addItem(unit, measure.value)
        self.year = QSpinBox(minimum=1950, maximum=2300, value=MILESTONES[-1])
        hint = tr("Tries the city's levers on the scenario that shows. It takes some minutes.")
        self.search_button = button(tr("Find the cheapest policy that meets it"), self._search, hint)
        self.set_controls(
            row(QLabel(tr("Target")), self.amount, self.measure, QLabel(tr("by")), self.year), self.search_button
        )
        self._soon = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS, timeout=self.take_up)
        for signal in (self.amount.textEdited, self.measure.activated, self.year.valueChanged):
            signal.connect(lambda: self._soon.start())
        self.amount.returnPressed.connect(self.take_up)

    @property
    def target(self) -> Target | None:
        """None if nothing is typed, or nothing that can be read."""
        try:
            return self._read()
        except BadInput:
            return None

    def recall(self, shown: Shown | None) -> None:
        """The project's target, else the one with which the study was run."""
        kept, target = recalled("target"), saved_target(shown.study.scenarios) if shown else None
        if kept:
            target = Target(Measure(kept["measure"]), kept["value"], kept["year"])
        scale = 100 if target and target.measure is Measure.SHARE else 1
        self.amount.setText(exact(scale * target.value) if target else "")
        if target is not None:
            self.measure.setCurrentIndex(self.measure.findData(target.measure.value))
            self.year.setValue(target.year)
        self._soon.stop()

    def take_up(self) -> None:
        self._soon.stop()
        target = self.target
        remember("target", {**vars(target), "measure": target.measure.value} if target else {})
        self.draw()

    def widgets(self) -> list[QWidget]:
        study, target, remarks = self.shown.study, None, []
        try:
            target = self._read()
        except BadInput as error:
            remarks.append(notice(str(error), ERROR))
        if len(found := readings(self.amount.text())) > 1:
            text = tr("Read as {value}. For {other}, type that.")
            remarks.append(notice(text.format(value=exact(found[0]), other=exact(found[1])), WARNING))
        self.search_button.setEnabled(target is not None)
        answer = target_answer(study, self.scenario, self.shown.scenarios, target)
        searches = [each for each in topics(study, study.scenarios) if each.key == SEARCH and each.sentences]
        said = [tr("The last search: {finding}").format(finding=each.sentences[0]) for each in searches[-1:]]
        return [*remarks, *self.answered(answer, charts_first=True, findings=[notice(text, GOOD) for text in said])]

    def _read(self) -> Target | None:
        measure, text = Measure(self.measure.currentData()), self.amount.text().strip()
        if not text:
            return None
        found = readings(text.removesuffix("%") if measure is Measure.SHARE else text)
        if not found or found[0] <= 0:
            raise BadInput(tr("Type the target as a number above 0, and choose its unit beside it."))
        if measure is Measure.SHARE and found[0] > 100:
            raise BadInput(tr("A share of the potential is at most 100 %."))
        return Target(measure, found[0] / 100 if measure is Measure.SHARE else found[0], self.year.value())

    def _search(self) -> None:
        if (target := self.target) is not None and self.shown.scenario is not None:
            self.ask("search_policy", self.scenario.name, target)
