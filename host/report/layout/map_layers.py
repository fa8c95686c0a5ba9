"""The layers of the report's maps: copies kept inside its project, holding only what the maps show.

So the layout outlives the study, never holds it open, and can be handed on without what was withheld.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsLinePatternFillSymbolLayer,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsSimpleFillSymbolLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.answers.study_file import quoted
from ...errors import BadInput
from ...styles.council import ANCHOR, number_in_discs
from ...styles.district import BUILDINGS, MAIN_STREETS, NAMES_FROM_SCALE, PATHS, STREETS
from ...styles.renderers import area, rules, write_labels
from ...styles.study_map import StudyMap
from ...translation import tr
from ..blocks import Community
from ..published import ROOF_LAYERS
from ..subject import MOST_BUILDINGS, Subject

SECTION_LAYERS = ("section", "model_agreement")
AREA_LAYERS = (*SECTION_LAYERS, "transformer")
# Plans for roofs, which say nothing of a section's households.
PLAN_LAYERS = ("public_roofs", "community_areas")
# With more shapes than this, a map is printed as a picture, which keeps the PDF small and quick to open.
MOST_SHAPES = 3000
# More outlines than this hide the colours: they are thinned.
MOST_OUTLINES = 400
HAIRLINE_MM = 0.04


class MapLayers:
    def __init__(self, project: QgsProject, subject: Subject) -> None:
        self.project, self.subject = project, subject
        self.file = Path(project.createAttachedFile("maps.gpkg"))
        self.file.unlink()
        self._copies: dict[tuple[str, str | None, str | None], QgsVectorLayer] = {}
        self._backdrops: list[QgsVectorLayer] = []

    @property
    def credits(self) -> str:
        credits = self.subject.study.file.credits
        return tr("Map data: {credits}").format(credits=credits) if credits else ""

    @property
    def has_pictures(self) -> bool:
        return any(layer.renderer().forceRasterRender() for layer in (*self._copies.values(), *self._backdrops))

    def stack(self, study_map: StudyMap) -> list[QgsVectorLayer]:
        """A map with its surroundings, from the top down."""
        layer, streets = self.copy_of(study_map), self.streets
        # A large town's outlines are a grey haze, and add a megabyte to each map.
        is_needed = study_map.layer in PLAN_LAYERS and streets is None
        outlines = self.outlines if self._buildings <= MOST_SHAPES or is_needed else None
        if is_needed and self._buildings > MOST_BUILDINGS:
            outlines = self._section_outlines
        if study_map.layer in ROOF_LAYERS:
            layers = [outlines, layer, streets]
        elif study_map.layer.startswith(AREA_LAYERS):
            veil = self.veil if study_map.layer.startswith(SECTION_LAYERS) else None
            layers = [veil, outlines, streets, layer]
        elif study_map.layer == "building_results":
            layers = [self.veil, layer, streets]
        else:
            layers = [None if study_map.layer in PLAN_LAYERS else self.veil, layer, outlines, streets]
        return [each for each in layers if each is not None]

    def explained(self, study_map: StudyMap) -> list[QgsVectorLayer]:
        """The layers of its stack that may need a legend: streets need none, nor do buildings under other colours."""
        stack = self.stack(study_map)
        plain = (self.streets, None if study_map.layer in ROOF_LAYERS else self.outlines, *self._backdrops)
        return [layer for layer in stack if all(layer is not each for each in plain)]

    def community(self, block: Community) -> tuple[QgsVectorLayer, list[QgsVectorLayer]]:
        """A layer of its outline and its anchor roof, and that layer among its surroundings."""
        file, draft = self.subject.study.file, QgsVectorLayer("MultiPolygon?field=is_anchor:integer", "", "memory")
        wanted = {
            "community_areas": {"scenario": block.scenario, "community_id": block.community_id},
            "buildings": {"building_id": block.anchor_id},
        }
        for is_anchor, (name, values) in enumerate(wanted.items()):
            source = QgsVectorLayer(file.uri(name), "", "ogr")
            draft.setCrs(source.crs())
            test = " AND ".join(QgsExpression.createFieldEqualityExpression(*pair) for pair in values.items())
            for found in source.getFeatures(test):
                feature = QgsFeature(draft.fields())
                feature.setGeometry(found.geometry())
                feature.setAttributes([is_anchor])
                draft.dataProvider().addFeature(feature)
        layer = self.keep(draft, block.title)
        outline = (tr("The community's area"), '"is_anchor" = 0', area("0,114,178,45", "#004f7c", 0.6))
        layer.setRenderer(rules([outline, (tr("Anchor roof"), '"is_anchor" = 1', area(ANCHOR, "#7a4f00", 0.3))]))
        outlines = self.outlines
        if self._buildings > MOST_SHAPES:
            around = layer.extent().buffered(0.7 * max(layer.extent().width(), layer.extent().height()))
            outlines = self._backdrop(self._source("buildings"), QgsFeatureRequest(around), tr("Buildings"))
        return layer, [each for each in (layer, outlines, self.streets) if each is not None]

    def copy_of(self, study_map: StudyMap) -> QgsVectorLayer:
        identity = (study_map.key, study_map.scenario, study_map.baseline)
        if identity not in self._copies:
            source = study_map.make_layer()
            columns = source.renderer().usedAttributes(QgsRenderContext())
            if source.labelsEnabled():
                columns |= source.labeling().settings().referencedFields(QgsRenderContext())
            published = set(study_map.study.values(study_map.layer, "rowid"))
            layer = self.keep(_extract(source, columns, published), source.name())
            layer.setRenderer(source.renderer().clone())
            _suit_outlines_to_print(layer.renderer(), layer.featureCount() > MOST_OUTLINES)
            layer.renderer().setForceRasterRender(layer.featureCount() > MOST_SHAPES)
            if source.labelsEnabled():
                layer.setLabeling(source.labeling().clone())
                layer.setLabelsEnabled(True)
            if study_map.layer in PLAN_LAYERS:
                number_in_discs(layer, 7)
            self._copies[identity] = layer
        return self._copies[identity]

    def keep(self, source: QgsVectorLayer, name: str) -> QgsVectorLayer:
        """Store a layer in the project."""
        options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
        options.layerName = f"map_{self.project.count() + 1}"
        options.actionOnExistingFile = (
            actions.CreateOrOverwriteLayer if self.file.exists() else actions.CreateOrOverwriteFile
        )
        context = self.project.transformContext()
        error, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(source, str(self.file), context, options)
        if error != QgsVectorFileWriter.WriterError.NoError:
            message = tr("The report's maps could not be stored in {file} ({cause}). Check that the disk has room.")
            raise BadInput(message.format(file=self.file, cause=cause))
        layer = QgsVectorLayer(f"{self.file}|layername={options.layerName}", name, "ogr")
        self.project.addMapLayer(layer)
        self.project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(self.project.count() == 1)
        if not self.project.crs().isValid():
            self.project.setCrs(layer.crs())
        return layer

    def extent(self, study_map: StudyMap) -> QgsRectangle:
        """The same for all maps, so that they compare; but communities reach beyond their buildings."""
        extent = QgsRectangle(self._district or self.copy_of(study_map).extent())
        if study_map.layer == "community_areas":
            extent.combineExtentWith(self.copy_of(study_map).extent())
        extent.grow(max(0.03 * max(extent.width(), extent.height()), 15))
        return extent

    @cached_property
    def _district(self) -> QgsRectangle | None:
        """Around the buildings, without any stray one that would shrink the rest to a dot; else around the nodes."""
        if (buildings := self._source("buildings")) is None:
            return next((self.copy_of(each).extent() for each in self.subject.maps("exchange_nodes/hub")), None)
        if not self.subject.study.file.values("buildings", "1", "status = 'far_away'"):
            return buildings.extent()
        near = buildings.getFeatures("status <> 'far_away'")
        return QgsGeometry.collectGeometry([each.geometry() for each in near if each.hasGeometry()]).boundingBox()

    @cached_property
    def _buildings(self) -> int:
        file = self.subject.study.file
        return file.values("buildings", "count(*)")[0] if file.has("buildings") else 0

    def _source(self, name: str) -> QgsVectorLayer | None:
        """The study's own layer, which is not in the project."""
        file = self.subject.study.file
        return QgsVectorLayer(file.uri(name), "", "ogr") if file.has(name) else None

    @cached_property
    def outlines(self) -> QgsVectorLayer | None:
        """None for a city: to copy them all would take longer than the rest of the report."""
        return (
            next(map(self.copy_of, self.subject.maps(BUILDINGS)), None) if self._buildings <= MOST_BUILDINGS else None
        )

    @cached_property
    def _section_outlines(self) -> QgsVectorLayer | None:
        return self._backdrop(self.sections, QgsFeatureRequest(), tr("Sections"))

    def _backdrop(self, source: QgsVectorLayer | None, request: QgsFeatureRequest, name: str) -> QgsVectorLayer | None:
        """Shapes alone, in grey."""
        if source is None:
            return None
        layer = self.keep(source.materialize(request.setNoAttributes()), name)
        layer.setRenderer(rules([(name, "", area("#ededed", "#a8a8a8", HAIRLINE_MM))]))
        layer.renderer().setForceRasterRender(layer.featureCount() > MOST_SHAPES)
        self._backdrops.append(layer)
        return layer

    @cached_property
    def streets(self) -> QgsVectorLayer | None:
        """Without the paths, which would crowd the page. A map of the whole town names only its main streets."""
        main, paths = (f'"highway" IN ({", ".join(map(quoted, kinds))})' for kinds in (MAIN_STREETS, PATHS))
        formula = f'if({main} OR @map_scale < {NAMES_FROM_SCALE / 2}, "name", NULL)'
        name = partial(write_labels, formula=formula, size_pt=6, colour="#333333", halo=True)
        plain = (replace(each, finish=name, query=f"NOT ({paths})") for each in self.subject.maps(STREETS))
        return next(map(self.copy_of, plain), None)

    @cached_property
    def sections(self) -> QgsVectorLayer | None:
        return self._source("sections")

    @cached_property
    def veil(self) -> QgsVectorLayer | None:
        """Hatching over the withheld sections."""
        if not self.subject.withheld.sections or (sections := self.sections) is None:
            return None
        hidden = [each.id() for each in sections.getFeatures() if each["section_id"] in self.subject.withheld.sections]
        request = QgsFeatureRequest().setFilterFids(hidden).setSubsetOfAttributes(["section_id"], sections.fields())
        layer = self.keep(sections.materialize(request), tr("Withheld"))
        # Qt's own patterns are a few pixels wide, which prints as plain grey.
        hatching = area("0,0,0,0", width_mm=0.25)
        lines = {"angle": "45", "distance": "1.3", "line_width": "0.15", "color": "#5a5a5a"}
        hatching.insertSymbolLayer(0, QgsLinePatternFillSymbolLayer.create(lines))
        layer.setRenderer(rules([(tr("Withheld for privacy"), "", hatching)]))
        return layer


def _extract(source: QgsVectorLayer, columns: set[str], ids: set[int]) -> QgsVectorLayer:
    """In one pass: asked for features by their ids, GDAL runs a layer's query again for each."""
    places, fields = [place for place, name in enumerate(source.fields().names()) if name in columns], QgsFields()
    for place in places:
        fields.append(source.fields().at(place))
    features = [each for each in source.getFeatures() if each.id() in ids]
    for feature in features:
        values = feature.attributes()
        feature.setFields(fields)
        feature.setAttributes([values[place] for place in places])
    layer = QgsMemoryProviderUtils.createMemoryLayer(source.name(), fields, source.wkbType(), source.crs())
    layer.dataProvider().addFeatures(features)
    return layer


def _suit_outlines_to_print(renderer: QgsFeatureRenderer, is_dense: bool) -> None:
    for symbol in renderer.symbols(QgsRenderContext()):
        for part in (each for each in symbol.symbolLayers() if isinstance(each, QgsSimpleFillSymbolLayer)):
            # As it would look on white: Qt writes a translucent line into a PDF as a shape, at many times the size.
            *channels, opacity = part.strokeColor().getRgbF()
            part.setStrokeColor(QColor.fromRgbF(*(1 - opacity * (1 - channel) for channel in channels)))
            if is_dense:
                part.setStrokeWidth(min(part.strokeWidth(), HAIRLINE_MM))
