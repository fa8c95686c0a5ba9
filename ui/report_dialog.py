"""The few choices before a report is written."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ..core.answers.study import Scenario, StudyResults
from ..host.translation import tr
from .filing import unused
from .widgets import confirm, small


class ReportDialog(QDialog):
    def __init__(self, study: StudyResults, scenarios: Sequence[Scenario], parent: QWidget) -> None:
        super().__init__(parent)
        self.study, self.scenarios = study, scenarios
        self.setWindowTitle(tr("Report"))
        self.setMinimumWidth(520)
        self.title = QLineEdit(placeholderText=tr("Such as: Rooftop solar in our district"))
        self.author = QLineEdit()
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter("PDF (*.pdf)")
        self.file.setConfirmOverwrite(False)
        self.file.setFilePath(str(unused(study.path.with_suffix(".pdf"))))
        self.atlas = QCheckBox(tr("Add a page for each section"))
        self.editable = QCheckBox(tr("Open the layout, to edit it"))
        self.opens = QCheckBox(tr("Open the PDF when it is ready"), checked=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.write_button = buttons.addButton(tr("Write the report"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self._confirm)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("Title"), self.title)
        form.addRow(tr("Author"), self.author)
        form.addRow(tr("Save as"), self.file)
        for option in (self.atlas, self.opens, self.editable):
            form.addRow("", option)
        form.addRow(small(tr("The tables are saved beside it as a spreadsheet, and the layout as a QGIS project.")))
        form.addRow(buttons)

    def parameters(self) -> dict[str, Any]:
        """As `sunspread:report` takes them."""
        pdf = self.study.path.parent / (self.file.filePath() or self.study.path.stem)
        pdf = pdf if pdf.suffix.lower() == ".pdf" else pdf.with_name(f"{pdf.name}.pdf")
        return {
            "STUDY": str(self.study.path),
            "SCENARIO_NAMES": "\n".join(each.name for each in self.scenarios),
            "TITLE": self.title.text(),
            "AUTHOR": self.author.text(),
            "ATLAS": self.atlas.isChecked(),
            "OUTPUT": str(pdf),
        }

    def _confirm(self) -> None:
        pdf = Path(self.parameters()["OUTPUT"])
        if not pdf.exists() or confirm(self, tr("Replace {file}, with its tables and layout?").format(file=pdf)):
            self.accept()
