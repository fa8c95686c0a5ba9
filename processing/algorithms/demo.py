"""Input files of a made-up district, to try Sunspread on."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingOutputFile,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
    QgsProject,
)

from ...host.engine.demo_files import DEMO_FILES
from ...host.styles.inputs import style_input
from ...host.translation import tr
from .. import parameters
from ..algorithm import Algorithm
from ..call import Call
from ..outputs import load_later


class Demo(Algorithm):
    section = "setup"

    def displayName(self) -> str:
        return tr("Make the demo's input files")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes footprints, a surface model, census sections and a weather year for a synthetic district in "
                "the style of Turin. It is not a real place. Give the four files to “Run a whole study”."
            ),
            tr("<b>small</b> is a few blocks, and runs in seconds. <b>full</b> has 1,290 buildings on 2.47 km²."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.Choice("SIZE", tr("Size"), ["small", "full"], defaultValue=0),
            parameters.seed_input(),
            QgsProcessingParameterBoolean("LOAD_MAPS", tr("Add the layers to the project"), defaultValue=True),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the files")),
        )
        self.addOutput(QgsProcessingOutputRasterLayer("DSM", tr("Surface model (synthetic)")))
        self.addOutput(QgsProcessingOutputVectorLayer("CENSUS", tr("Census sections (synthetic)")))
        self.addOutput(QgsProcessingOutputVectorLayer("BUILDINGS", tr("Building footprints (synthetic)")))
        self.addOutput(QgsProcessingOutputFile("WEATHER", tr("Weather year")))

    def perform(self, call: Call) -> dict[str, Any]:
        folder = call.output()
        files = {name.upper(): folder / file for name, file in DEMO_FILES.items()}
        for file in files.values():
            call.protect(file)
        call.engine("demo", size=call.choices("SIZE"), seed=call.integer("SEED"), out=folder)
        if call.flag("LOAD_MAPS"):
            for name in ("DSM", "CENSUS", "BUILDINGS"):
                load_later(call, str(files[name]), self.outputDefinition(name).description(), partial(_style, name))
        return {"OUTPUT": str(folder), **{name: str(file) for name, file in files.items()}}


def _style(parameter: str, layer: QgsMapLayer, project: QgsProject) -> None:
    style_input(layer, parameter)
