"""From a town's name to adoption maps."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterExtent,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ...host.errors import BadInput
from ...host.translation import tr
from .. import parameters
from ..call import Call
from ..stage import StageAlgorithm


class Town(StageAlgorithm):
    command = "town"
    stages = ("roofs", "households", "simulate")
    fetches = True

    def displayName(self) -> str:
        return tr("Study a town from its name")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Give a place's <b>name</b>, a <b>polygon</b> or an <b>extent</b>. Its buildings and streets are "
                "fetched from OpenStreetMap and its weather from PVGIS; households are estimated; and today's rules "
                "are compared with and without the right to share power."
            ),
            tr(
                "Any file that you have replaces its source: a surface model or lidar for the roofs, a census for the "
                "households. With an .osm.pbf or Overture file, a weather file and a polygon, no internet is needed."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        name = QgsProcessingParameterString("PLACE", tr("Town or district"), optional=True)
        self.add(
            parameters.explained(name, tr("Such as Ivrea, or Kamppi, Helsinki.")),
            parameters.Features("AREA", tr("Or its outline"), parameters.POLYGONS, optional=True),
            QgsProcessingParameterExtent("EXTENT", tr("Or an extent"), optional=True),
        )
        super().initAlgorithm(configuration)

    def own_arguments(self, call: Call) -> list[str]:
        given = [name for name in ("PLACE", "AREA", "EXTENT") if call.value(name) is not None]
        if len(given) > 1 or not (given or call.value("BUILDINGS")):
            raise BadInput(tr("Give one of the three: a place's name, its outline or an extent."))
        if given == ["PLACE"]:
            # A leading dash would be taken for an option.
            return [(call.text("PLACE") or "").lstrip("- ")]
        return ["--area", call.vector("AREA") or self._extent_file(call)] if given else []

    def _extent_file(self, call: Call) -> str:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        outline = self.parameterAsExtentGeometry(call.parameters, "EXTENT", call.context, degrees)
        if outline.isEmpty() or not outline.area() > 0:
            raise BadInput(tr("The extent is empty. Zoom the map to the town, and choose it again."))
        path = Path(QgsProcessingUtils.generateTempFilename("extent.geojson"))
        feature = {"type": "Feature", "properties": {}, "geometry": json.loads(outline.asJson())}
        path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}), encoding="utf-8")
        return str(path)
