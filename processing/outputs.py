"""What an algorithm that writes a study gives back: its layers as outputs, its styles, and its maps in the project."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProject,
)
from qgis.PyQt import sip

from ..core.answers.study_file import StudyFile
from ..core.study.layers import LAYERS
from ..host.project import load_study
from ..host.styles.catalogue import list_maps
from ..host.styles.saved import save_styles
from ..host.translation import tr, tr_declared
from .call import Call

Finish = Callable[[QgsMapLayer, QgsProject], object]

# QGIS keeps only the C++ half of a post-processor; without this list the Python half would be gone when it is called.
_waiting: list[QgsProcessingLayerPostProcessorInterface] = []


def add_study_outputs(algorithm: QgsProcessingAlgorithm, *stages: str) -> None:
    """Declare an output, named in capitals, for each layer that these stages write."""
    algorithm.addOutput(QgsProcessingOutputString("SUMMARY", tr("Summary")))
    for layer in LAYERS.values():
        if layer.stage in stages:
            algorithm.addOutput(QgsProcessingOutputVectorLayer(layer.name.upper(), tr_declared(layer.title)))


def deliver_study(call: Call, path: Path, result: dict[str, Any], opening: str = "") -> dict[str, Any]:
    """Save the styles in a study that the engine has just written, have its maps loaded, and list the outputs."""
    study = StudyFile(path)
    call.feedback.setProgressText(tr("Styling the maps"))
    save_styles(study)
    if call.flag("LOAD_MAPS") and call.context.project() is not None and (maps := list_maps(study)):
        # QGIS loads one layer and cannot group; that layer's post-processor brings in the rest.
        load_later(
            call,
            maps[0].uri,
            maps[0].title,
            lambda layer, project: load_study(project, path, first=layer, opening=opening),
        )
    declared = {output.name() for output in call.algorithm.outputDefinitions()}
    layers = {name.upper(): study.uri(name) if study.has(name) else None for name in LAYERS if name.upper() in declared}
    return {"OUTPUT": str(path), "SUMMARY": result["summary"], **layers}


def load_later(call: Call, source: str, name: str, then: Finish | None = None) -> None:
    """Have QGIS add a layer to the project when the algorithm ends, if whoever runs it wants results loaded."""
    details = QgsProcessingContext.LayerDetails(name, call.context.project(), name)
    details.forceName = True
    call.context.addLayerToLoadOnCompletion(source, details)
    if then is not None and call.context.willLoadLayerOnCompletion(source):
        _waiting[:] = [*(other for other in _waiting if not sip.isdeleted(other)), finisher := _Finisher(then)]
        call.context.layerToLoadOnCompletionDetails(source).setPostProcessor(finisher)


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, finish: Finish) -> None:
        super().__init__()
        self.finish = finish

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.finish(layer, context.project())
