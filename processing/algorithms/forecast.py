"""Plants by area, for a region that has only counts."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsMarkerSymbol,
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...host.styles import palettes, renderers
from ...host.styles.classes import graded_classes
from ...host.translation import tr
from .. import parameters
from ..algorithm import Algorithm
from ..call import Call
from ..outputs import load_later
from ..parameters import INTEGER, Features, explained

_MAPPED = "new_per_100_dwellings"


class Forecast(Algorithm):
    section = "experiments"

    def displayName(self) -> str:
        return tr("Forecast by area")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Forecasts the number of solar plants in each area of a region, with an 80 % band, from the plants "
                "built so far. It needs no roofs and no study. The log shows how the same forecast would have fared "
                "in the last years, beside two simple ones."
            ),
            tr(
                "The <b>areas</b> need the fields area and dwellings; houses, owners, income and sun help. Polygons, "
                "points, or the fields lon and lat give a map. The <b>installations</b> need area, year and new; the "
                "first year holds all plants up to then."
            ),
            tr(
                "The <b>market</b> has a row a year, past and future: year, cost_per_kwp, grant_per_kwp, retail, "
                "export and generation_tariff. Change its future rows to try a policy."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        tables = [QgsProcessing.SourceType.TypeVector]
        self.add(
            Features("AREAS", tr("Areas"), tables),
            Features("INSTALLATIONS", tr("Installations by area and year"), tables),
            Features("MARKET", tr("Market: prices by year"), tables, optional=True),
            explained(
                QgsProcessingParameterNumber("UNTIL", tr("Last year of installations to use"), INTEGER, optional=True),
                tr("Leave out a year whose records are incomplete. Later years only test the forecast."),
            ),
            QgsProcessingParameterNumber("YEARS", tr("Years to forecast"), INTEGER, 5, False, 1, 50),
            parameters.seed_input(),
            QgsProcessingParameterBoolean("LOAD_MAPS", tr("Add the maps to the project"), defaultValue=True),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Forecast by area and year"), tr("CSV files (*.csv)")),
            QgsProcessingParameterFileDestination("MAP", tr("Map"), tr("GeoPackage (*.gpkg)"), optional=True),
            QgsProcessingParameterFileDestination(
                "PICTURE", tr("Picture of the curve and the map"), tr("PNG files (*.png)"), None, True, False
            ),
        )
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Summary")))

    def perform(self, call: Call) -> dict[str, Any]:
        load = call.flag("LOAD_MAPS")
        out, layer = call.output(), None if call.value("MAP") is None else call.output("MAP")
        if layer is None and load:
            layer = QgsProcessingUtils.generateTempFilename("forecast.gpkg")
        areas = self.parameterAsSource(call.parameters, "AREAS", call.context)
        result = call.engine(
            "forecast",
            areas=call.vector("AREAS", as_table=areas is not None and areas.wkbType() == QgsWkbTypes.Type.NoGeometry),
            installations=call.vector("INSTALLATIONS", as_table=True),
            market=call.vector("MARKET", as_table=True),
            until=call.integer("UNTIL"),
            years=call.integer("YEARS"),
            seed=call.integer("SEED"),
            out=out,
            map=layer,
            picture=None if call.value("PICTURE") is None else call.output("PICTURE"),
        )
        if load:
            load_later(call, str(out), tr("Forecast by area and year"))
        if load and "map" in result:
            title = tr("New plants per 100 dwellings by {year}").format(year=result["last_year"])
            load_later(call, result["map"], title, lambda layer, project: _style(layer))
        files = {"MAP": result.get("map"), "PICTURE": result.get("picture")}
        return {"OUTPUT": str(out), "SUMMARY": result["summary"], **files}


def _style(layer: QgsVectorLayer) -> None:
    classes = graded_classes(_MAPPED, [feature[_MAPPED] for feature in layer.getFeatures()], palettes.ADOPTION, "")
    are_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    layer.setRenderer(renderers.classed(classes, _disc if are_points else renderers.section_area))


def _disc(colour: str) -> QgsSymbol:
    return QgsMarkerSymbol.createSimple({"color": colour, "size": "2.6", "outline_color": palettes.OUTLINE})
