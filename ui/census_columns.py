"""The form in which a planner says which column of a census counts what."""

from __future__ import annotations

import json

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QGridLayout, QLabel, QPushButton, QWidget

from ..host.translation import tr
from .widgets import ERROR, label, narrow, notice, small, tell, tip

_EXAMPLES = 3


class CensusColumns(QPushButton):
    """Opens the form, and keeps its answers for as long as the layers stay the same."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(autoDefault=False)
        self.setToolTip(tip(tr("Only for a census whose columns Sunspread does not know by their names.")))
        self._layers: list[QgsVectorLayer | None] = [None, None]
        self._keep({})
        self.setEnabled(False)
        self.clicked.connect(lambda: self.open_form())

    def set_layers(self, census: QgsVectorLayer | None, table: QgsVectorLayer | None) -> None:
        if census is not self._layers[0] or table is not self._layers[1]:
            self._layers = [census, table]
            self._keep({})
        self.setEnabled(census is not None)

    def settings(self) -> str:
        """The answers, as lines of settings."""
        return "".join(f"census.{key}={json.dumps(name, ensure_ascii=False)}\n" for key, name in self._chosen.items())

    def open_form(self) -> ColumnsForm:
        form = ColumnsForm(self._layers[0], self._layers[1], self._chosen, self)
        form.accepted.connect(lambda: self._keep(form.chosen()))
        form.accepted.connect(self.changed)
        form.finished.connect(form.deleteLater)
        form.open()
        return form

    def _keep(self, chosen: dict[str, str]) -> None:
        self._chosen = chosen
        self.setText(tr("Columns matched: {count}…").format(count=len(chosen)) if chosen else tr("Match columns…"))


class ColumnsForm(QDialog):
    """A list of columns for each count, with the first values of the chosen one beside it."""

    def __init__(
        self, census: QgsVectorLayer, table: QgsVectorLayer | None, chosen: dict[str, str], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Columns of the census"))
        self.setMinimumWidth(36 * self.fontMetrics().height())
        ours, theirs = _examples(census), {} if table is None else _examples(table)
        counts = {**theirs, **{name: values for name, values in ours.items() if name not in theirs}}
        rows = {
            "households_field": (tr("Households"), counts),
            "population_field": (tr("Residents"), counts),
            "dwellings_field": (tr("Dwellings"), counts),
            "owners_field": (tr("Households that own their home"), counts),
            "tenants_field": (tr("Households that do not"), counts),
            "section_field": (tr("Section's code, on the map"), ours),
        }
        if table is not None:
            rows["table_field"] = (tr("Section's code, in the table"), theirs)
        grid = QGridLayout(self)
        about = tr(
            "One of households, residents and dwellings is enough. Give counts, not shares; for a sum, type A + B."
        )
        grid.addWidget(label(about), 0, 0, 1, 3)
        self.lists: dict[str, QComboBox] = {}
        for line, (key, (title, columns)) in enumerate(rows.items(), start=1):
            self.lists[key], values = _column_list(columns, chosen.get(key, ""))
            for place, widget in enumerate((QLabel(title), self.lists[key], values)):
                grid.addWidget(widget, line, place)
        grid.setColumnStretch(1, 3)
        grid.setColumnStretch(2, 2)
        self.problem = notice()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.confirm)
        buttons.rejected.connect(self.reject)
        grid.addWidget(self.problem, len(rows) + 1, 0, 1, 3)
        grid.addWidget(buttons, len(rows) + 2, 0, 1, 3)

    def chosen(self) -> dict[str, str]:
        return {key: name for key, each in self.lists.items() if (name := each.currentText().strip())}

    def confirm(self) -> None:
        chosen = self.chosen()
        if "households_field" in chosen and chosen["households_field"] == chosen.get("population_field"):
            tell(self.problem, tr("One column cannot count both households and residents."), ERROR)
            self.resize(self.width(), self.heightForWidth(self.width()))
        else:
            self.accept()


def _examples(layer: QgsVectorLayer) -> dict[str, str]:
    """Each field's first values."""
    first = list(layer.getFeatures(QgsFeatureRequest().setLimit(_EXAMPLES)))
    return {name: ", ".join(str(feature[name])[:16] for feature in first) for name in layer.fields().names()}


def _column_list(columns: dict[str, str], chosen: str) -> tuple[QComboBox, QLabel]:
    combo, values = narrow(QComboBox(editable=True)), small()
    combo.addItems(["", *columns])
    combo.lineEdit().setPlaceholderText(tr("Automatic"))
    combo.currentTextChanged.connect(lambda name: values.setText(f"{columns[name]}…" if name in columns else ""))
    combo.setCurrentText(chosen)
    return combo, values
