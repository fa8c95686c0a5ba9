"""The model fitted to local history."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ...core.settings.experiments import CALIBRATION_POINTS, MAX_POINTS, MIN_POINTS
from ...core.settings.scenario import MAX_YEARS
from ...host.translation import tr
from .. import experiment, parameters
from ..call import Call
from ..experiment import count_input, lines_input
from ..parameters import explained


class Calibrate(experiment.Experiment):
    command = "calibrate"

    def displayName(self) -> str:
        return tr("Calibrate on observed adoption")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the values of some settings under which the model repeats what happened in your area. The last "
                "years are held back to test its forecast, beside a Bass curve and a straight line."
            ),
            tr(
                "<b>Observed adoption</b> is a table with year and either adopters or installed_kwp, cumulative at "
                "each year's end, and perhaps section_id; or a layer of plants with their dates. The scenario must "
                "start no later than those years, and hold their prices and support."
            ),
            tr(
                "The result is a scenario file with many plausible values. Simulate it, and every band includes that "
                "doubt. If you cancel, the same inputs later go on where it stopped."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_scenario()
        self.add(
            QgsProcessingParameterFeatureSource(
                "OBSERVED", tr("Observed adoption"), [QgsProcessing.SourceType.TypeVector]
            ),
            lines_input(
                "FIT",
                tr("Settings to fit, one a line"),
                tr("Such as opinions.spread, or with a range: behaviour.threshold=0.6:0.8."),
                "behaviour.threshold",
            ),
            count_input(
                "HOLD_BACK", tr("Years to hold back"), tr("Empty: a quarter of them, at most 3."), 0, MAX_YEARS
            ),
            count_input(
                "OBSERVED_HOUSEHOLDS",
                tr("Households of the observed area"),
                tr("Only where the totals are those of an area wider than the study."),
                1,
                10**9,
            ),
            count_input(
                "POINTS",
                tr("Combinations to simulate"),
                tr("More are surer and slower."),
                MIN_POINTS,
                MAX_POINTS,
                CALIBRATION_POINTS,
            ),
            *parameters.computing_inputs(),
            explained(
                QgsProcessingParameterFileDestination("OUTPUT", tr("Calibrated scenario"), tr("Scenario (*.toml)")),
                tr("The scenario takes the name of this file."),
            ),
        )
        self.add_findings_outputs("OUTPUT_STUDY")

    def perform(self, call: Call) -> dict[str, Any]:
        out, study = call.output(), experiment.study_destination(call)
        result = self.experiment(
            call,
            study,
            scenario=experiment.one_scenario(call),
            observed=self._observed(call),
            fit=call.lines("FIT"),
            hold_back=call.integer("HOLD_BACK"),
            observed_households=call.integer("OBSERVED_HOUSEHOLDS"),
            points=call.integer("POINTS"),
            out=out,
            out_study=study,
        )
        return {
            "OUTPUT": str(out),
            "OUTPUT_STUDY": str(study),
            "CHARTS": result["CHARTS"],
            "SUMMARY": result["summary"],
        }

    def _observed(self, call: Call) -> str | None:
        source = self.parameterAsSource(call.parameters, "OBSERVED", call.context)
        is_table = source is None or source.wkbType() == QgsWkbTypes.Type.NoGeometry
        return call.vector("OBSERVED", as_table=is_table)
