"""One setting in the editor: its meaning, value, unit, range and source, and whether it differs from the preset."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QToolButton

from ...core.answers.numbers import unit_label
from ...core.settings.catalogue import Declared
from ...core.settings.declaring import ASSUMED
from ...host.errors import BadInput
from ...host.translation import tr, tr_declared
from ..widgets import ERROR, WARNING, label, small
from .fields import TableField, TextField, field_for
from .values import doubt, echo, kind_of, range_text, worded

FIELD_PX, UNIT_PX = 170, 76


class SettingRow(QFrame):
    edited = pyqtSignal()

    def __init__(self, entry: Declared, value: Any, preset: Any, source: str, currency: str) -> None:
        super().__init__()
        self.entry, self.preset = entry, preset
        self.fault, self.doubt, self.differs = "", "", False
        self.setObjectName("setting")
        self.field = field_for(entry, currency)
        self.field.set_value(value)
        self.meaning = label(tr_declared(entry.about.meaning).replace("`", ""))
        self.field.setAccessibleName(self.meaning.text())
        self.facts, self.remark, self.unit = small(_facts(entry, source)), label(bold=True, scale=0.88), label()
        self.unit.setFixedWidth(UNIT_PX)
        self.reset_button = QToolButton(icon=QgsApplication.getThemeIcon("/mActionUndo.svg"), autoRaise=True)
        self.reset_button.setToolTip(tr("Back to the preset's value"))
        self.reset_button.clicked.connect(lambda: self.field.set_value(self.preset))
        keeping_room = self.reset_button.sizePolicy()
        keeping_room.setRetainSizeWhenHidden(True)
        self.reset_button.setSizePolicy(keeping_room)
        self._lay_out()
        self.name_currency(currency)
        self.field.edited.connect(self._mark)
        self._mark()

    def name_currency(self, currency: str) -> None:
        self.unit.setText(unit_label(self.entry.about.unit, currency))

    def mentions(self, words: str) -> bool:
        text = f"{self.meaning.text()} {self.entry.key} {self.entry.key.replace('_', ' ')}".casefold()
        return all(word in text for word in words.casefold().split())

    def _mark(self) -> None:
        try:
            self.fault, self.differs = "", not same(self.field.value(), self.preset)
        except BadInput as error:
            self.fault, self.differs = str(error), True
        changed = tr("Changed from the preset.")
        if not isinstance(self.field, TableField):
            before = worded(self.entry, self.preset, self.unit.text())
            changed = tr("Changed. The preset has: {value}").format(value=before or tr("nothing"))
        self.doubt = ""
        if isinstance(self.field, TextField) and self.differs and not self.fault:
            understood = echo(self.entry, self.field.value(), self.unit.text())
            if question := doubt(self.entry, self.field.text(), self.preset):
                self.doubt = f"{understood} {question}".strip()
            changed = f"{understood} {changed}".strip()
        tone, differs = ERROR if self.fault or self.doubt else WARNING, self.differs
        self.remark.setText(self.fault or self.doubt or changed)
        self.remark.setVisible(differs)
        self.layout().setContentsMargins(6 if differs else 9, 3, 2, 3)
        self.reset_button.setVisible(differs)
        marked = f"QFrame#setting {{ background: rgba({tone},36); border: none; border-left: 3px solid rgb({tone}) }}"
        self.setStyleSheet(marked if differs else "")
        self.edited.emit()

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(0, 1)
        grid.addWidget(self.meaning, 0, 0)
        grid.addWidget(self.facts, 1, 0, 1, 4)
        grid.addWidget(self.remark, 2, 0, 1, 4)
        grid.addWidget(self.unit, 0, 2)
        grid.addWidget(self.reset_button, 0, 3, Qt.AlignmentFlag.AlignVCenter)
        if isinstance(self.field, TableField):
            grid.addWidget(self.field, 3, 0, 1, 4)
        else:
            self.field.setFixedWidth(FIELD_PX)
            grid.addWidget(self.field, 0, 1)


def same(one: Any, other: Any) -> bool:
    """Whether two values mean the same, though one holds tuples or writes a year as text."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(one[key], other[key]) for key in one)
    if isinstance(one, (list, tuple)) and isinstance(other, (list, tuple)):
        return len(one) == len(other) and all(map(same, one, other))
    return bool(one == other or str(one) == str(other))


def _facts(entry: Declared, source: str) -> str:
    kind = kind_of(entry)
    by_date = tr("may change by date, as in “2026: x; 2030: y”")
    form = by_date if kind == "Schedule" or kind.startswith("dict[") else ""
    if kind.startswith("tuple[") and entry.record is None:
        form = tr("a list: a; b")
    origin = tr("assumed") if source == ASSUMED else tr("source: {source}").format(source=tr_declared(source))
    return " · ".join(filter(None, (entry.key, range_text(entry), form, origin)))
