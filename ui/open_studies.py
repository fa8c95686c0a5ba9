"""The studies whose maps are in the project, and which of them the dock is about."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaObject, QObject, QTimer, pyqtSignal

from ..core.answers.study import StudyResults
from ..host.errors import BadInput, Cancelled, SunspreadError
from ..host.export import source_file
from ..host.project import load_study, study_layers, view_of
from ..host.styles.catalogue import list_maps
from ..host.styles.study_map import map_key
from ..host.translation import tr
from .widgets import confirm

NEAR_DEG = 1


class OpenStudies(QObject):
    """Follows the project, so that a study loaded from the toolbox or with a saved project shows as well."""

    # With the names of the scenarios to show first, if any.
    current_changed = pyqtSignal(object)
    layers_changed = pyqtSignal()
    unreadable = pyqtSignal(str)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.iface, self.project = iface, QgsProject.instance()
        self.current: StudyResults | None = None
        self.paths: list[Path] = []
        self._known: set[str] = set()
        # Layers come and go in dozens; one look afterwards is enough.
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self.look)
        root = self.project.layerTreeRoot()
        self._signals = (root.addedChildren, root.removedChildren, self.project.layersRemoved, self.project.readProject)
        for signal in self._signals:
            signal.connect(self._look_soon)

    def stop(self) -> None:
        self._soon.stop()
        for signal in self._signals:
            signal.disconnect(self._look_soon)

    def look(self, only: Collection[str] = ()) -> None:
        """The study that was loaded last becomes the current one."""
        self._soon.stop()
        listed = [node.layer() for node in self.project.layerTreeRoot().findLayers() if node.layer() is not None]
        files = {layer.id(): _study_file(layer) for layer in listed}
        if set(files) == self._known and self._known:
            return
        new = [path for layer_id, path in files.items() if path and layer_id not in self._known]
        self._known, self.paths = set(files), sorted(set(filter(None, files.values())))
        if new or (self.current is not None and self.current.path not in self.paths):
            self.choose(next(iter(new + self.paths), None), only)
        self.layers_changed.emit()

    def choose(self, path: Path | None, only: Collection[str] = ()) -> None:
        try:
            self.current = None if path is None else StudyResults(path)
            if self.current is not None:
                self.current.check()
        except BadInput as error:
            self.current = None
            self.unreadable.emit(str(error))
        self.current_changed.emit(only)

    def make_maps(self, path: Path, feedback: QgsProcessingFeedback) -> list[QgsVectorLayer]:
        """Put a study's layers in the project, unlisted. One by one, so that the interface can work in between."""
        study = StudyResults(path)
        study.check()
        maps, ids = list_maps(study.file), []
        try:
            for study_map in maps:
                ids.append(self.project.addMapLayer(study_map.make_layer(), False).id())
                feedback.setProgress(100 * len(ids) / len(maps))
                if feedback.isCanceled():
                    raise Cancelled(tr("Cancelled."))
        except SunspreadError:
            self.project.removeMapLayers(ids)
            raise
        return [self.project.mapLayer(each) for each in ids]

    def show_maps(
        self, path: Path, layers: list[QgsVectorLayer], replacing: Path | None, only: Collection[str]
    ) -> None:
        """The maps of `replacing` stay if the planner has begun to edit them meanwhile."""
        keep = replacing is None or bool(self._edited(replacing))
        group = load_study(self.project, path, None if keep else replacing, made=layers)
        group.setExpanded(True)
        # QGIS reads its copyright label from the project only on opening it, and has no API for it.
        for part in self.iface.mainWindow().children():
            if part.metaObject().className() == "QgsDecorationCopyright":
                QMetaObject.invokeMethod(part, "projectRead")
        self.look(only)
        if replacing is None:
            self.frame(layers)
            # In an empty project QGIS then zooms to all the layers, sections far beyond the buildings too.
            QTimer(self, singleShot=True, timeout=lambda: self.frame(study_layers(self.project, path))).start(0)

    def reveal(self, layer: QgsVectorLayer) -> None:
        """Bring a map's legend into sight in the Layers panel."""
        tree = self.iface.layerTreeView()
        self.iface.setActiveLayer(layer)
        tree.scrollTo(tree.currentIndex(), tree.ScrollHint.PositionAtCenter)
        tree.horizontalScrollBar().setValue(0)

    def show_inputs(self, title: str, layers: dict[str, QgsMapLayer]) -> None:
        """Add layers as a group, the last on top."""
        group = self.project.layerTreeRoot().insertGroup(0, title)
        for layer in self.project.addMapLayers(list(layers.values()), False):
            group.insertLayer(0, layer).setExpanded(False)
            if not self.project.crs().isValid():
                self.project.setCrs(layer.crs())
        self.frame([layers["CENSUS"]])

    def save_edits(self) -> bool:
        """Whether the current study's file holds all that its layers show, after asking if it did not."""
        edited = self._edited(self.current.path) if self.current else []
        question = tr("The layer {name} has edits that are not saved. Save them, so that they count?")
        for layer in edited:
            if not confirm(self.iface.mainWindow(), question.format(name=layer.name())):
                return False
            if not layer.commitChanges():
                text = tr("The edits of {name} could not be saved: {cause}")
                raise BadInput(text.format(name=layer.name(), cause=" ".join(layer.commitErrors())))
        return True

    def frame(self, layers: list[QgsVectorLayer]) -> None:
        if not layers:
            return
        canvas, own, project = self.iface.mapCanvas(), layers[0].crs(), self.project.crs()
        # In the system of an earlier study far away, this one would lie askew.
        if len(self.paths) > 1 and not project.bounds().buffered(NEAR_DEG).intersects(own.bounds()):
            self.project.setCrs(own)
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layers[0], view_of(layers)))
        canvas.refresh()

    def _edited(self, path: Path) -> list[QgsVectorLayer]:
        return [layer for layer in study_layers(self.project, path) if layer.isModified()]

    def _look_soon(self) -> None:
        self._soon.start()


def _study_file(layer: QgsMapLayer) -> Path | None:
    return source_file(layer) if map_key(layer) else None
