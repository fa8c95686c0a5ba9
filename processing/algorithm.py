"""What every Sunspread algorithm has in common."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread
from qgis.PyQt.QtGui import QIcon

from ..host.errors import SunspreadError
from ..host.export import source_file
from ..host.locations import ICON
from ..host.translation import tr
from .call import Call


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `displayName`, `help_paragraphs`, `initAlgorithm` and `perform`. Its name is its module's."""

    # One of "study", "results", "experiments" and "setup".
    section = "study"
    # The input parameter, if any, that the output may replace.
    may_replace = ""

    def perform(self, call: Call) -> dict[str, Any]:
        """Do the work and return the outputs. It runs on a worker thread: no project, no widgets."""
        raise NotImplementedError

    def help_paragraphs(self) -> list[str]:
        raise NotImplementedError

    def add(self, *parameters: QgsProcessingParameterDefinition) -> None:
        for parameter in parameters:
            self.addParameter(parameter)

    def name(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return {
            "study": tr("Study"),
            "results": tr("Results"),
            "experiments": tr("Experiments"),
            "setup": tr("Getting started"),
        }[self.section]

    def shortHelpString(self) -> str:
        return "\n".join(self.help_paragraphs())

    def tags(self) -> list[str]:
        return tr("solar,photovoltaic,pv,roof,adoption,energy").split(",")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._open_files: set[Path] = set()
        if (project := context.project()) is not None:
            self._open_files = {path for path in map(source_file, project.mapLayers().values()) if path}
            self._open_files |= {Path(project.fileName())} if project.fileName() else set()
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        call = Call(self, parameters, context, feedback or QgsProcessingFeedback(), self._open_files)
        try:
            return self.perform(call)
        except SunspreadError as error:
            if error.details:
                call.feedback.pushConsoleInfo(error.details)
            labels = {each.name(): each.description() for each in self.parameterDefinitions()}
            fault = without_flags(str(error), labels)
        except OSError as error:
            fault = tr("{file} could not be read or written: {cause}.").format(
                file=error.filename or tr("A file"), cause=error.strerror or error
            )
        finally:
            _forget_coordinate_systems()
        raise QgsProcessingException(fault)


def without_flags(text: str, labels: dict[str, str]) -> str:
    """The engine's `--census-table` is, in a window, the label of `CENSUS_TABLE`."""

    def label(flag: re.Match[str]) -> str:
        name = flag[1].upper().replace("-", "_")
        return f"“{labels[name]}”" if name in labels else flag[0]

    return re.sub(r"(?<![\w-])--([a-z][a-z-]*)", label, text)


def _forget_coordinate_systems() -> None:
    """QGIS shares a coordinate system that a worker was first to meet, and voids it when that thread ends.

    The study's layers would then silently stop being reprojected (seen in 3.22 and 3.40).
    """
    if QThread.currentThread() != QCoreApplication.instance().thread():
        QgsCoordinateReferenceSystem.invalidateCache()
