"""A study's report: a PDF, its tables as a workbook, and its print layout to edit."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputFile,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.answers.selection import Selection
from ...core.answers.study import StudyResults
from ...host.errors import BadInput
from ...host.report.content.standing import small_study_warning
from ...host.report.editing import add_layouts
from ...host.report.subject import Subject
from ...host.report.withholding import DEFAULT_MIN_HOUSEHOLDS
from ...host.report.writing import ReportFiles, write_report
from ...host.translation import speaking, tr
from .. import parameters, publishing
from ..algorithm import Algorithm
from ..call import Call
from ..parameters import INTEGER, advanced, explained


class WriteReport(Algorithm):
    section = "results"

    def displayName(self) -> str:
        return tr("Write the report")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes a PDF that is ready to sign: one page in plain sentences, a chapter for each of the "
                "council's seven questions, and then the doubts, the method and the assumptions with their sources."
            ),
            tr(
                "Beside it go its tables (NAME-tables.xlsx), and a QGIS project with the print layout "
                "(NAME-layout.qgz), in which every text, table and map can be edited."
            ),
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        least = QgsProcessingParameterNumber(
            "MIN_HOUSEHOLDS",
            tr("Withhold sections with fewer households than"),
            INTEGER,
            DEFAULT_MIN_HOUSEHOLDS,
            True,
            0,
        )
        picked = QgsProcessingParameterString(
            "PICKED_ROOFS", tr("Ids of further roofs to list with the public ones, one a line"), None, True, True
        )
        self.add(
            parameters.study_input(),
            QgsProcessingParameterString("TITLE", tr("Title"), optional=True),
            QgsProcessingParameterString("AUTHOR", tr("Author or office"), optional=True),
            QgsProcessingParameterBoolean("ATLAS", tr("Add an atlas with a page for each section"), False),
            explained(least, tr("Their figures are left out of the maps, tables, atlas and workbook. 0 shows all.")),
            QgsProcessingParameterBoolean("LOAD_LAYOUT", tr("Add the layout to the project, to edit it"), False),
            *publishing.choice_inputs(),
            advanced(picked),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Report"), tr("PDF document (*.pdf)")),
        )
        self.addOutput(QgsProcessingOutputFile("TABLES", tr("Tables")))
        self.addOutput(QgsProcessingOutputFile("PROJECT", tr("QGIS project with the layout")))

    def perform(self, call: Call) -> dict[str, Any]:
        study, files = StudyResults(call.file("STUDY") or Path()), ReportFiles.beside(call.output())
        if files.pdf.suffix.lower() != ".pdf":
            raise BadInput(
                tr("The report is a PDF. Give it a name that ends in .pdf, not {file}.").format(file=files.pdf)
            )
        call.protect(files.tables)
        call.protect(files.project)
        title, author = publishing.heading(call, "TITLE"), publishing.heading(call, "AUTHOR")
        names, picked = publishing.listed(call, "SCENARIO_NAMES"), publishing.listed(call, "PICKED_ROOFS")
        with speaking(publishing.language(call)):
            chosen = Selection.of(study, names, call.text("SCENARIO"), call.lines("SETTINGS"))
            title = title or tr("Rooftop solar: {name}").format(name=chosen.place)
            subject = Subject(chosen, title, author, call.integer("MIN_HOUSEHOLDS") or 0, picked)
            write_report(subject, files, call.flag("ATLAS"), call.feedback)
        if subject.withheld.sections:
            call.feedback.pushInfo(subject.withheld.explanation)
        if subject.withheld.whole_study:
            call.feedback.pushWarning(small_study_warning(subject))
        if call.flag("LOAD_LAYOUT") and call.context.project() is not None:
            add_layouts(call.context.project(), files.project)
        return {"OUTPUT": str(files.pdf), "TABLES": str(files.tables), "PROJECT": str(files.project)}
