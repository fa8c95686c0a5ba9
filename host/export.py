"""QGIS layers as files for the engine: the layer's own file if that says the same, else a copy of what QGIS shows."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsFeedback,
    QgsFields,
    QgsMapLayer,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterNuller,
    QgsRasterPipe,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .errors import BadInput, Cancelled
from .translation import tr

TABLE_SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx"}
MOST_CELLS = 400_000_000


def source_file(layer: QgsMapLayer) -> Path | None:
    """The file or folder on disk that a layer is read from."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    return path.resolve() if parts.get("path") and path.exists() else None


def own_vector_source(layer: QgsVectorLayer) -> str | None:
    """`path` or `path|layername=x`, unless QGIS shows something else than the file holds."""
    path = source_file(layer)
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if layer.providerType() != "ogr" or path is None or not _shows_its_file(layer):
        return None
    if any(parts.get(key) for key in ("layerId", "geometryType", "openOptions", "vsiPrefix")):
        return None
    return f"{path}|layername={parts['layerName']}" if parts.get("layerName") else str(path)


def own_table_source(layer: QgsVectorLayer) -> str | None:
    """The engine reads titles, separators and encodings better than QGIS does, so it gets the original if it can."""
    path = source_file(layer)
    if path is None or path.suffix.lower() not in TABLE_SUFFIXES or not _shows_its_file(layer):
        return None
    names_one_of_several_sheets = "layername=" in layer.source() and len(layer.dataProvider().subLayers()) > 1
    return None if names_one_of_several_sheets else str(path)


def export_features(source: QgsProcessingFeatureSource, feedback: QgsFeedback, as_table: bool = False) -> str:
    """Write every feature, valid or not: mending geometry is the engine's job, and it reports what it cannot use."""
    path = _scratch_file(source.sourceName(), ".csv" if as_table else ".gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = ("CSV" if as_table else "GPKG"), "UTF-8"
    # Out of the way of users' own columns named fid or geom.
    options.layerOptions = [] if as_table else ["FID=exported_row", "GEOMETRY_NAME=exported_shape", "SPATIAL_INDEX=NO"]
    shape = QgsWkbTypes.Type.NoGeometry if as_table else source.wkbType()
    writer = QgsVectorFileWriter.create(
        str(path), source.fields(), shape, source.sourceCrs(), QgsCoordinateTransformContext(), options
    )
    every = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    count = 0
    for feature in source.getFeatures(QgsFeatureRequest(), every):
        if feedback.isCanceled():
            raise Cancelled(tr("Cancelled."))
        if not writer.addFeature(feature):
            message = tr("The layer {name} could not be copied for the engine: {cause}")
            raise BadInput(message.format(name=source.sourceName(), cause=writer.errorMessage()))
        count += 1
    del writer
    if not count:
        message = tr("The layer {name} has no features to use. Check its filter and its selection.")
        raise BadInput(message.format(name=source.sourceName()))
    return str(path)


def raster_source(layer: QgsRasterLayer) -> str:
    """A file of a raster's heights, in the coordinate system that the layer has in QGIS."""
    provider, path = layer.dataProvider(), source_file(layer)
    marked_as_missing = provider.userNoDataValues(1)
    if layer.providerType() != "gdal" or marked_as_missing:
        return _copy_cells(layer)
    if path is not None and Path(layer.source()).resolve() == path and layer.crs() == provider.crs():
        return str(path)
    view = _scratch_file(layer.name(), ".vrt")
    source = str(path) if Path(layer.source()).exists() else layer.source()
    gdal.Translate(str(view), source, format="VRT", outputSRS=_wkt(layer.crs()) or None)
    return str(view)


def _copy_cells(layer: QgsRasterLayer) -> str:
    provider = layer.dataProvider()
    columns, rows, extent = provider.xSize(), provider.ySize(), QgsRectangle(provider.extent())
    if layer.providerType() in {"wms", "arcgismapserver"}:
        message = tr("The layer {name} is a picture from a map service, not heights. Choose an elevation raster.")
        raise BadInput(message.format(name=layer.name()))
    if not 0 < columns * rows <= MOST_CELLS:
        message = tr("The layer {name} is too large to copy whole. Save your area with Export > Save As, and use that.")
        raise BadInput(message.format(name=layer.name()))
    pipe = QgsRasterPipe()
    pipe.set(provider.clone())
    blanks = QgsRasterNuller()
    blanks.setNoData(1, provider.userNoDataValues(1))
    pipe.insert(1, blanks)
    path = _scratch_file(layer.name(), ".tif")
    if QgsRasterFileWriter(str(path)).writeRaster(pipe, columns, rows, extent, layer.crs(), layer.transformContext()):
        message = tr("The layer {name} could not be read. Save your area with Export > Save As, and use that.")
        raise BadInput(message.format(name=layer.name()))
    return str(path)


def _shows_its_file(layer: QgsVectorLayer) -> bool:
    fields = layer.fields()
    added = any(fields.fieldOrigin(index) != QgsFields.FieldOrigin.OriginProvider for index in range(len(fields)))
    return not (added or layer.subsetString() or layer.isModified() or layer.crs() != layer.dataProvider().crs())


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def _scratch_file(layer_name: str, suffix: str) -> Path:
    """Named after the layer, because the engine's messages name the file. QGIS deletes the folder when it exits."""
    stem = re.sub(r"\W+", "_", layer_name).strip("_")[:60] or "layer"
    return Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())) / f"{stem}{suffix}"
