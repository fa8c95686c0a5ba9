"""The preview's map: a layer in memory, which stands in for the study's map while the page shows."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsFeature, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QPainter

from ...core.answers.places import BUILDING, SECTION
from ...core.answers.study import StudyResults
from ...host.project import MOST_ROOFS, hide_others
from ...host.styles.adoption import measures
from ...host.styles.classes import graded_classes
from ...host.styles.district import SURROUNDINGS
from ...host.styles.renderers import area, classed, section_area
from ...host.styles.study_map import KEY_PROPERTY, map_key
from ...host.translation import tr
from ..dashboard.study_maps import StudyMaps

KEY, SHARE_FIELD = "preview", 1
# The same at every position of the sliders, so that a change of colour is a change on the roofs.
LIMITS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.7)


class PreviewMap:
    def __init__(self, study: StudyResults, maps: StudyMaps) -> None:
        self.study, self.maps, self.project = study, maps, QgsProject.instance()
        self.by_section: bool = study.file.values("buildings", "count(*)")[0] > MOST_ROOFS
        self._layer_id = self._replaced_id = ""
        # One that was saved with a project comes back empty.
        self._remove_layers()

    @property
    def layer(self) -> QgsVectorLayer | None:
        return self.project.mapLayer(self._layer_id)

    def draw(self, shares: Mapping[str, float], year: int) -> None:
        if (layer := self.layer) is None:
            layer = self._add()
        values = {fid: {SHARE_FIELD: shares.get(place)} for fid, place in self._places.items()}
        layer.dataProvider().changeAttributeValues(values)
        layer.setName(tr("What if: built by {year}").format(year=year))
        layer.triggerRepaint()

    def erase(self) -> None:
        """Bring back the map that it replaced."""
        self._remove_layers()
        replaced, self._replaced_id = self.project.mapLayer(self._replaced_id), ""
        if replaced in self.maps.layers and self.maps.showing() is None:
            self.maps.show(replaced)

    def _remove_layers(self) -> None:
        if ours := [layer.id() for layer in self.project.mapLayers().values() if map_key(layer) == KEY]:
            self.project.removeMapLayers(ours)

    def _add(self) -> QgsVectorLayer:
        table, column = ("sections", SECTION) if self.by_section else ("buildings", BUILDING)
        options = QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle = False
        source = QgsVectorLayer(self.study.file.uri(table), "", "ogr", options)
        layer = QgsVectorLayer(f"MultiPolygon?field={column}:string&field=share:double&index=yes", "", "memory")
        layer.setCrs(source.crs())
        features = []
        for each in filter(QgsFeature.hasGeometry, source.getFeatures()):
            features.append(QgsFeature(layer.fields()))
            features[-1].setGeometry(each.geometry())
            features[-1].setAttributes([each[column], None])
        layer.dataProvider().addFeatures(features)
        self._places = {each.id(): each[column] for each in layer.getFeatures()}

        share = measures()["share"]
        classes = graded_classes("share", (0, None), share.ramp, share.unit, share.unknown, share.zero, LIMITS)
        layer.setRenderer(classed(classes, section_area if self.by_section else area))
        if self.by_section:
            layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
        layer.setCustomProperty(KEY_PROPERTY, KEY)
        # Or QGIS would warn on quitting that it will be lost.
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        layer.setReadOnly(True)

        root, showing = self.project.layerTreeRoot(), self.maps.showing()
        above = [root.findLayer(each) for each in self.maps.layers if map_key(each) in SURROUNDINGS]
        group = above[-1].parent() if above else root
        self._replaced_id = showing.id() if showing is not None else self._replaced_id
        self._layer_id = self.project.addMapLayer(layer, False).id()
        node = group.insertLayer(group.children().index(above[-1]) + 1 if above else 0, layer)
        node.setItemVisibilityCheckedParentRecursive(True)
        hide_others(node)
        # The panel unfolds the legend only on hearing of a change.
        node.setExpanded(False)
        node.setExpanded(True)
        return layer
