"""One input: a layer of the project, or a file that then joins the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel, QgsProject, QgsProviderRegistry
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QToolButton, QWidget

from ...host.translation import tr
from ..widgets import narrow, tip

Kind = QgsMapLayerProxyModel.Filter


class LayerInput(QWidget):
    """`by_hand` is true once the planner has chosen, after which nothing is proposed.

    A file with one of the `engines_own` suffixes stays a file, and is listed after the layers.
    """

    changed = pyqtSignal()

    def __init__(self, iface: Any, title: str, kind: Any, hint: str, engines_own: tuple[str, ...] = ()) -> None:
        super().__init__()
        self.iface, self.title, self.kind, self.engines_own = iface, title, kind, engines_own
        self.by_hand, self.file = False, ""
        self.combo = narrow(QgsMapLayerComboBox())
        self.combo.setFilters(kind | Kind.PointCloudLayer if kind == Kind.RasterLayer and engines_own else kind)
        self.combo.setAllowEmptyLayer(True)
        self.combo.setExcludedProviders(["wms", "arcgismapserver"])
        self.combo.setLayer(None)
        self._chosen_id = ""
        self.combo.activated.connect(self._take_entry)
        browse = QToolButton(text="…")
        browse.setToolTip(tr("Open a file"))
        browse.clicked.connect(self._browse)
        self.setToolTip(tip(hint))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.combo)
        layout.addWidget(browse)

    @property
    def layer(self) -> QgsMapLayer | None:
        # Not the list's own entry: when its layer is removed, that slips to a neighbour.
        return QgsProject.instance().mapLayer(self._chosen_id)

    @property
    def value(self) -> QgsMapLayer | str | None:
        return self.file or self.layer

    def choose(self, value: QgsMapLayer | str | None) -> None:
        self.by_hand = True
        self.show_value(value)
        self.changed.emit()

    def show_value(self, value: QgsMapLayer | str | None) -> None:
        layer = None if isinstance(value, str) else value
        self.file, self._chosen_id = value if isinstance(value, str) else "", "" if layer is None else layer.id()
        self.combo.setAdditionalItems([Path(self.file).name] if self.file else [])
        self.combo.setLayer(layer)
        if self.file:
            self.combo.setCurrentIndex(self.combo.count() - 1)

    def _take_entry(self, place: int) -> None:
        if not (self.file and place == self.combo.count() - 1):
            self.choose(self.combo.currentLayer())

    def _browse(self) -> None:
        registry, is_raster = QgsProviderRegistry.instance(), self.kind == Kind.RasterLayer
        kinds = registry.fileRasterFilters() if is_raster else registry.fileVectorFilters()
        kinds = f"{tr('All files (*)')};;{kinds}" if self.engines_own else kinds
        path = QFileDialog.getOpenFileName(self, self.title, QgsProject.instance().homePath(), kinds)[0]
        if path and path.lower().endswith(self.engines_own):
            self.choose(path)
        elif path:
            add, provider = (self.iface.addRasterLayer, "gdal") if is_raster else (self.iface.addVectorLayer, "ogr")
            if (layer := add(path, Path(path).stem, provider)) is not None:
                self.combo.setLayer(layer)
                self.choose(self.combo.currentLayer())
