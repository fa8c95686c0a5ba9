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
    """`by_hand` is true once the planner has chosen, after which nothing is proposed."""

    changed = pyqtSignal()

    def __init__(self, iface: Any, title: str, kind: Any, hint: str) -> None:
        super().__init__()
        self.iface, self.title, self.kind = iface, title, kind
        self.by_hand = False
        self.combo = narrow(QgsMapLayerComboBox())
        self.combo.setFilters(kind)
        self.combo.setAllowEmptyLayer(True)
        self.combo.setExcludedProviders(["wms", "arcgismapserver"])
        self.combo.setLayer(None)
        self._chosen_id = ""
        self.combo.activated.connect(lambda: self.choose(self.combo.currentLayer()))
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

    def choose(self, layer: QgsMapLayer | None) -> None:
        self.by_hand = True
        self.show_layer(layer)
        self.changed.emit()

    def show_layer(self, layer: QgsMapLayer | None) -> None:
        self._chosen_id = "" if layer is None else layer.id()
        self.combo.setLayer(layer)

    def _browse(self) -> None:
        registry, is_raster = QgsProviderRegistry.instance(), self.kind == Kind.RasterLayer
        kinds = registry.fileRasterFilters() if is_raster else registry.fileVectorFilters()
        path = QFileDialog.getOpenFileName(self, self.title, QgsProject.instance().homePath(), kinds)[0]
        if path:
            add, provider = (self.iface.addRasterLayer, "gdal") if is_raster else (self.iface.addVectorLayer, "ogr")
            if (layer := add(path, Path(path).stem, provider)) is not None:
                self.combo.setLayer(layer)
                self.choose(self.combo.currentLayer())
