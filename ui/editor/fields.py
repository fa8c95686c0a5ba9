"""The widget for each type of setting. Each has `value()`, `set_value()` and the signal `edited`."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from ...core.answers.numbers import unit_label
from ...core.settings.catalogue import Declared, declared_in
from ...host.errors import BadInput
from ...host.translation import tr, tr_declared
from ..widgets import button, narrow, row, tip
from .values import as_text, from_text, kind_of, range_text


def field_for(entry: Declared, currency: str) -> Any:
    if entry.record is not None:
        return TableField(declared_in(entry.record, entry.key), currency)
    if kind_of(entry) == "bool":
        return SwitchField()
    if entry.about.choices and kind_of(entry) == "str":
        return ChoiceField(entry)
    return PathField() if entry.about.path and kind_of(entry) == "str" else TextField(entry)


class TextField(QLineEdit):
    edited = pyqtSignal()

    def __init__(self, entry: Declared) -> None:
        super().__init__()
        self.entry = entry
        self.textChanged.connect(self.edited)

    def value(self) -> Any:
        return from_text(self.entry, self.text())

    def set_value(self, value: Any) -> None:
        self.setText(as_text(value))
        self.setCursorPosition(0)


class SwitchField(QCheckBox):
    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.toggled.connect(self.edited)

    def value(self) -> bool:
        return bool(self.isChecked())

    def set_value(self, value: bool) -> None:
        self.setChecked(bool(value))


class ChoiceField(QComboBox):
    edited = pyqtSignal()

    def __init__(self, entry: Declared) -> None:
        super().__init__()
        narrow(self).addItems(list(entry.about.choices))
        self.currentIndexChanged.connect(self.edited)

    def value(self) -> str:
        return str(self.currentText())

    def set_value(self, value: str) -> None:
        self.setCurrentText(value)


class PathField(QgsFileWidget):
    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.fileChanged.connect(self.edited)

    def value(self) -> str:
        return str(self.filePath())

    def set_value(self, value: str) -> None:
        self.setFilePath(value or "")


class TableField(QWidget):
    """A list of records, such as tariffs: a column for each record, so that their many settings can be read."""

    edited = pyqtSignal()

    def __init__(self, entries: tuple[Declared, ...], currency: str) -> None:
        super().__init__()
        self.entries = entries
        self.table = QTableWidget(len(entries), 0)
        self.table.horizontalHeader().setDefaultSectionSize(165)
        self.table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for place, entry in enumerate(entries):
            unit = unit_label(entry.about.unit, currency)
            header = QTableWidgetItem(entry.name + (f" ({unit})" if unit else ""))
            header.setToolTip(tip(f"{tr_declared(entry.about.meaning)}\n{range_text(entry)}".strip()))
            self.table.setVerticalHeaderItem(place, header)
        self.add_button = button(tr("Add"), lambda: self._append({}))
        self.remove_button = button(tr("Remove"), self._remove, tr("Remove the column that is selected, or the last."))
        buttons = row(self.add_button, self.remove_button)
        buttons.layout().addStretch(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(buttons)
        self._fit()

    def value(self) -> list[dict[str, Any]]:
        records: list[dict[str, Any]] = [{} for _ in range(self.table.columnCount())]
        for place, record in enumerate(records):
            for line, entry in enumerate(self.entries):
                try:
                    record[entry.name] = self.table.cellWidget(line, place).value()
                except BadInput as error:
                    text = tr("Column {place}, {name}: {fault}")
                    raise BadInput(text.format(place=place + 1, name=entry.name, fault=error)) from None
        return records

    def set_value(self, records: list[dict[str, Any]]) -> None:
        self.table.setColumnCount(0)
        for record in records:
            self._append(record)
        self._fit()

    def _append(self, record: dict[str, Any]) -> None:
        place = self.table.columnCount()
        self.table.insertColumn(place)
        for line, entry in enumerate(self.entries):
            field = field_for(entry, "")
            field.set_value(record.get(entry.name, None if entry.required else entry.default))
            field.setToolTip(self.table.verticalHeaderItem(line).toolTip())
            field.edited.connect(self.edited)
            self.table.setCellWidget(line, place, field)
        self._fit()

    def _remove(self) -> None:
        current = self.table.currentColumn()
        self.table.removeColumn(current if current >= 0 else self.table.columnCount() - 1)
        self._fit()

    def _fit(self) -> None:
        table = self.table
        rims = table.horizontalHeader().sizeHint().height() + table.horizontalScrollBar().sizeHint().height() + 4
        table.setFixedHeight(table.verticalHeader().length() + rims)
        table.setVisible(table.columnCount() > 0)
        self.remove_button.setEnabled(table.columnCount() > 0)
        self.edited.emit()
