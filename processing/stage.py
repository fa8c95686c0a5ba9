"""The algorithms that take a study through one or all of its stages."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterRasterDestination

from ..host.translation import tr
from . import parameters
from .algorithm import Algorithm
from .call import Call
from .outputs import add_study_outputs, deliver_study


class StageAlgorithm(Algorithm):
    """Its parameters and outputs follow from the stages that its engine command covers."""

    command = ""
    stages: tuple[str, ...] = ()
    may_replace = "STUDY"
    # Whether the engine fetches the inputs that are not given.
    fetches = False

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(*(parameters.roof_inputs(self.fetches) if "roofs" in self.stages else [parameters.study_input()]))
        if "households" in self.stages:
            self.add(*parameters.household_inputs())
        if "simulate" in self.stages:
            compare = QgsProcessingParameterBoolean(
                "COMPARE_MODELS", tr("Run one scenario under every decision model"), defaultValue=False
            )
            presets, file = parameters.scenario_inputs()
            if self.fetches:
                presets.setDescription(tr("Policy presets (with none and no file: today-no-sharing and today)"))
            self.add(presets, file, parameters.advanced(compare), parameters.runs_input(), parameters.grid_input())
        self.add(*parameters.computing_inputs(), *parameters.study_output())
        if "roofs" in self.stages:
            label = tr("Yearly irradiation of the roofs (kWh/m²)")
            self.add(
                QgsProcessingParameterRasterDestination("IRRADIATION", label, optional=True, createByDefault=False)
            )
        add_study_outputs(self, *self.stages)

    def own_arguments(self, call: Call) -> list[str]:
        """What comes before the options."""
        return [] if "roofs" in self.stages else [str(call.file("STUDY"))]

    def perform(self, call: Call) -> dict[str, Any]:
        out, options, more = call.output(), parameters.computing_options(call), {}
        arguments = self.own_arguments(call)
        if "roofs" in self.stages:
            options |= parameters.roof_options(call)
            if call.value("IRRADIATION") is not None:
                options["irradiation"] = more["IRRADIATION"] = str(call.output("IRRADIATION"))
        if "households" in self.stages:
            options |= parameters.household_options(call)
        if "simulate" in self.stages:
            options |= {"scenario": parameters.scenarios(call), "transformers": call.vector("TRANSFORMERS")}
            options |= {"runs": call.integer("RUNS"), "compare_models": call.flag("COMPARE_MODELS")}
        return deliver_study(call, out, call.engine(self.command, *arguments, **options, out=out)) | more
