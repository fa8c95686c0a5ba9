"""Which of the project's layers and fields are likely to be which input. The planner has the last word."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...host.export import source_file

# Parts of layers' names, in the languages of the usual open data.
_NAMES = {
    "CENSUS": r"census|censi|sezion|section|sez_?\d|zensus|tract|iris|buurt|^r\d\d_\d\d",
    "BUILDINGS": r"build|footprint|edific|fabbricat|geb(ä|ae|a)ude|hausumring|b[aâ]ti|pand|bygg",
    "TERRAIN": r"terrain|terreno|dtm|dgm|mnt|(?<![a-z])dem(?![a-z])",
    "CANOPY": r"canopy|cdsm|chm|tree|alber|veget",
    "DSM": r"dsm|surface|superfic|(?<![a-z])b?dom(?![a-z])|mns|mds",
    "CENSUS_TABLE": r"census|censi|indicatori|sezion|zensus",
}
_CENSUS_FIELDS = r"pf1|households|famiglie|sez20\d\d|sez\d\d_id"
_HEIGHT_FIELDS = (
    r"(building.?|measured.?)?height(_m)?|altezza\w*|h(ö|oe)he|hauteur|altura|hoogte",
    r"(building.)?levels|floors|storeys|n?_?piani|geschosse",
)
_WEATHER_FILES = r".*\.epw|.*(weather|meteo|pvgis|tmy|wetter).*\.(csv|json|txt|xlsx)"


def proposed_layers(layers: Iterable[QgsMapLayer]) -> dict[str, QgsMapLayer]:
    """By the name of the Processing parameter. No layer is proposed twice."""
    free = [layer for layer in layers if layer.isValid()]
    found: dict[str, QgsMapLayer] = {}
    for name, pattern in _NAMES.items():
        fitting = [layer for layer in free if _kind(layer) == _kind_of(name)]
        likely = [layer for layer in fitting if re.search(pattern, layer.name().lower())]
        if name == "CENSUS":
            named_as_buildings = [each for each in fitting if re.search(_NAMES["BUILDINGS"], each.name().lower())]
            likely += [each for each in fitting if _field(each, _CENSUS_FIELDS) and each not in named_as_buildings]
        if name in ("BUILDINGS", "DSM") and len(fitting) == 1:
            likely += fitting
        if likely:
            found[name] = likely[0]
            free.remove(likely[0])
    return found


def proposed_height_field(buildings: QgsVectorLayer) -> str:
    return next(filter(None, (_field(buildings, pattern) for pattern in _HEIGHT_FIELDS)), "")


def proposed_weather(buildings: QgsVectorLayer) -> Path | None:
    """A weather file beside the footprints."""
    source = source_file(buildings)
    try:
        beside = sorted(source.parent.iterdir()) if source else []
    except OSError:
        return None
    return next((path for path in beside if re.fullmatch(_WEATHER_FILES, path.name.lower())), None)


def _field(layer: QgsVectorLayer, pattern: str) -> str:
    return next((name for name in layer.fields().names() if re.fullmatch(pattern, name.lower())), "")


def _kind_of(parameter: str) -> str:
    return {"CENSUS": "polygons", "BUILDINGS": "polygons", "CENSUS_TABLE": "table"}.get(parameter, "heights")


def _kind(layer: QgsMapLayer) -> str:
    if isinstance(layer, QgsRasterLayer):
        return "heights" if layer.providerType() == "gdal" and layer.bandCount() == 1 else ""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    if not layer.isSpatial():
        return "table"
    return "polygons" if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry else ""
