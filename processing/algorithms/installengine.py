"""Set up the engine from the toolbox, a model or qgis_process."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingParameterBoolean, QgsProcessingParameterFile

from ...host.engine.installation import State, describe, engine_python, find_engine
from ...host.engine.installer import install_engine, remove_engine
from ...host.errors import NoPython
from ...host.translation import tr
from ..algorithm import Algorithm
from ..call import Call
from ..parameters import Choice, advanced


class InstallEngine(Algorithm):
    section = "setup"

    def displayName(self) -> str:
        return tr("Install the engine")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Sunspread calculates in a Python environment of its own, so that it cannot disturb QGIS. Run this "
                "once to set it up. It takes a few minutes: about 300 MB to download and 1 GB on disk."
            ),
            tr(
                "<b>install</b> also upgrades an engine that is out of date, and does nothing to one that is ready. "
                "<b>repair</b> builds it afresh. <b>remove</b> deletes it; your studies are kept."
            ),
            tr("QGIS's proxy settings are used. With no internet, give a folder of wheels made on another computer."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        folder = QgsProcessingParameterFile.Behavior.Folder
        download = tr("Download Python (from github.com, with uv) if this computer has none that suits")
        self.add(
            Choice("ACTION", tr("Action"), ["install", "repair", "remove"], defaultValue=0),
            QgsProcessingParameterBoolean("DOWNLOAD_PYTHON", download, defaultValue=False),
            advanced(QgsProcessingParameterFile("WHEELS", tr("Folder of wheels"), folder, optional=True)),
        )
        self.addOutput(QgsProcessingOutputFile("PYTHON", tr("The engine's Python")))

    def perform(self, call: Call) -> dict[str, Any]:
        action, engine = call.choices("ACTION")[0], find_engine()
        if action == "remove":
            remove_engine()
            call.feedback.pushInfo(tr("The engine is removed."))
            return {"PYTHON": None}
        if not engine.chosen_by_user and (action == "repair" or engine.state is not State.READY):
            try:
                install_engine(call.feedback, call.file("WHEELS"), call.flag("DOWNLOAD_PYTHON"))
            except NoPython as error:
                hint = tr("To allow the download, tick “Download Python” (DOWNLOAD_PYTHON) and run again.")
                raise NoPython(f"{error} {hint}", error.details) from error
        python = engine_python()
        call.feedback.pushInfo(describe(find_engine()))
        return {"PYTHON": str(python)}
