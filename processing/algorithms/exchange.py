"""Neighbours as a network."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.settings.exchange import DEFAULT_RADIUS_M, POTENTIALS
from ...host.errors import BadInput
from ...host.styles.exchange import FLOWS
from ...host.translation import tr
from .. import parameters
from ..algorithm import Algorithm
from ..call import Call
from ..outputs import add_study_outputs, deliver_study
from ..parameters import INTEGER, POLYGONS, Choice, Features, advanced, explained


class Exchange(Algorithm):
    section = "results"
    may_replace = "STUDY"

    def displayName(self) -> str:
        return tr("Exchange between neighbours")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Links the buildings that lie within a radius of each other, and finds how much solar surplus they can "
                "pass on, along which links, and which buildings are hubs. It also proposes energy communities, and "
                "ranks the roofs whose plants would add most to the energy that these share."
            ),
            tr(
                "Choose a <b>study</b> and type one of its <b>scenarios</b>; with no scenario, every usable roof is "
                "taken as built. Or choose <b>points</b> of your own, with the fields node_id, demand_kwh and "
                "production_kwh."
            ),
            tr(
                "A community has up to 20 members, none more than twice the radius from another. To change the size, "
                "write exchange.community_size=50 under the advanced settings."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        shapes = [QgsProcessing.SourceType.TypeVectorPoint, *POLYGONS]
        metres = QgsProcessingParameterNumber.Type.Double
        self.add(
            parameters.study_input(optional=True),
            explained(
                QgsProcessingParameterString("SCENARIO", tr("Scenario of the study"), optional=True),
                tr("Its name, such as one-to-many. Empty: the full potential of the roofs."),
            ),
            QgsProcessingParameterNumber("YEAR", tr("Year of the scenario (else its last)"), INTEGER, optional=True),
            Features("NODES", tr("With no study: points"), shapes, optional=True),
            QgsProcessingParameterNumber("RADIUS", tr("Longest link (m)"), metres, DEFAULT_RADIUS_M, True, 0),
            explained(
                Features("BOUNDARIES", tr("Community boundaries"), POLYGONS, optional=True),
                tr("Such as substation areas: no community crosses them."),
            ),
            advanced(
                explained(
                    Choice("POTENTIAL", tr("With no scenario: what is built"), list(POTENTIALS), optional=True),
                    tr("Every usable roof, or from C1 to C4 growing shares of the flat and pitched roof area."),
                )
            ),
            *parameters.computing_inputs(),
            *parameters.study_output(),
            QgsProcessingParameterFileDestination(
                "GRAPHML", tr("Graph of the flows"), tr("GraphML (*.graphml)"), optional=True, createByDefault=False
            ),
        )
        add_study_outputs(self, "exchange")

    def perform(self, call: Call) -> dict[str, Any]:
        study = call.file("STUDY")
        if (study is None) == (call.value("NODES") is None):
            raise BadInput(tr("Choose either a study or a layer of points."))
        out = call.output()
        graph = None if call.value("GRAPHML") is None else str(call.output("GRAPHML"))
        result = call.engine(
            "exchange",
            *([study] if study else []),
            scenario=call.text("SCENARIO"),
            year=call.integer("YEAR"),
            potential=call.choices("POTENTIAL"),
            nodes=call.vector("NODES"),
            radius=call.number("RADIUS"),
            boundaries=call.vector("BOUNDARIES"),
            graphml=graph,
            out=out,
            **parameters.computing_options(call),
        )
        return {**deliver_study(call, out, result, FLOWS), "GRAPHML": graph}
