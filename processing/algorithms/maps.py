"""A study's maps for use outside the dashboard: a QGIS project, pictures and animations."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
    QgsProject,
)

from ...core.answers.study_file import StudyFile
from ...host.errors import BadInput, Cancelled
from ...host.gif import write_gif
from ...host.map_picture import map_picture, timeline_pictures
from ...host.project import load_study
from ...host.styles.catalogue import list_maps
from ...host.styles.difference import queries_unremarked
from ...host.styles.district import SURROUNDINGS
from ...host.styles.study_map import StudyMap
from ...host.styles.timeline import FRAMES_PER_SECOND, TIMELINE
from ...host.translation import tr
from .. import parameters
from ..algorithm import Algorithm
from ..call import Call

LAST_FRAME_S = 3


class ExportMaps(Algorithm):
    section = "results"

    def displayName(self) -> str:
        return tr("Export maps and animations")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes into a folder every map of a study as a PNG picture with its legend, each scenario's timeline "
                "as an animated GIF for slides, and a QGIS project with all the maps, which opens without the plugin."
            ),
            tr("The pictures show single buildings and small sections. Check them before you publish them."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.study_input(),
            QgsProcessingParameterBoolean("ANIMATIONS", tr("Animate the timelines"), defaultValue=True),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the maps")),
        )
        self.addOutput(QgsProcessingOutputFile("PROJECT", tr("QGIS project")))

    @queries_unremarked()
    def perform(self, call: Call) -> dict[str, Any]:
        study, folder = StudyFile(call.file("STUDY") or ""), call.output()
        left_out = {*SURROUNDINGS} if call.flag("ANIMATIONS") else {*SURROUNDINGS, TIMELINE}
        maps = [study_map for study_map in list_maps(study) if study_map.key not in left_out]
        project_file = folder / f"{study.path.stem}.qgz"
        call.protect(project_file)
        folder.mkdir(exist_ok=True)
        for done, (study_map, name) in enumerate(zip(maps, file_names(maps))):
            if call.feedback.isCanceled():
                raise Cancelled(tr("Cancelled."))
            call.feedback.setProgress(100 * done / len(maps))
            if study_map.key == TIMELINE:
                frames = list(timeline_pictures(study_map))
                seconds = [1 / FRAMES_PER_SECOND] * (len(frames) - 1) + [LAST_FRAME_S]
                write_gif(folder / f"{name}.gif", frames, seconds)
            else:
                _written(map_picture(study_map).save(str(folder / f"{name}.png")), folder / f"{name}.png")
        project = QgsProject()
        project.setTitle(study.path.stem)
        load_study(project, study.path)
        saved = project.write(str(project_file))
        project.clear()
        _written(saved, project_file)
        return {"OUTPUT": str(folder), "PROJECT": str(project_file)}


def file_names(maps: list[StudyMap]) -> list[str]:
    """Safe on every system, and distinct even where scenarios' names differ only in case or punctuation."""
    names: list[str] = []
    for study_map in maps:
        words = " ".join(filter(None, (study_map.scenario, study_map.key, study_map.baseline)))
        name = re.sub(r"[\W_]+", "-", words).strip("-").lower()[:120]
        names.append(f"{name}-{len(names)}" if name in names else name)
    return names


def _written(success: bool, file: Path) -> None:
    if not success:
        raise BadInput(tr("{file} could not be written. Choose a folder that you may write to.").format(file=file))
