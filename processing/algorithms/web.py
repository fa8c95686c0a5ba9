"""A study as one web page for the public."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ...host.translation import tr
from .. import parameters, publishing
from ..algorithm import Algorithm
from ..call import Call


class WriteWebPage(Algorithm):
    section = "results"

    def displayName(self) -> str:
        return tr("Make the web page")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes one HTML file with the town's map, a search by address, each building's sheet and the outlook. "
                "It opens from disk with no network, on a phone too, and can be put on any web site as it is."
            ),
            tr("It shows nothing about who lives in a building."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.study_input(),
            QgsProcessingParameterString("TITLE", tr("Title"), optional=True),
            *publishing.choice_inputs(),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Web page"), tr("HTML files (*.html)")),
        )

    def perform(self, call: Call) -> dict[str, Any]:
        out = call.output()
        call.engine(
            "web",
            call.file("STUDY") or Path(),
            scenario=publishing.listed(call, "SCENARIO_NAMES"),
            focus=call.text("SCENARIO"),
            set=call.lines("SETTINGS"),
            title=publishing.heading(call, "TITLE"),
            language=publishing.language(call),
            out=out,
        )
        return {"OUTPUT": str(out)}
