"""How sure a conclusion is."""

from __future__ import annotations

from typing import Any

from ...core.settings.experiments import MAX_SAMPLES, MEASURES, METHODS
from ...core.settings.scenario import MAX_RUNS
from ...host.translation import tr
from .. import experiment, parameters
from ..call import Call
from ..experiment import count_input, lines_input
from ..parameters import Choice, explained


class Sensitivity(experiment.Experiment):
    command = "sensitivity"

    def displayName(self) -> str:
        return tr("Test the assumptions (sensitivity)")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Many settings are assumed, not measured. This varies them over their plausible ranges, shows which "
                "ones the result hangs on, and says how often one scenario beats another."
            ),
            tr(
                "Choose a simulated <b>study</b> and run it: nothing else is needed. The sentences and charts go into "
                "the output study, where the dashboard and the report show them."
            ),
            tr("It takes a few minutes. If you cancel it, the same inputs later go on where it stopped."),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_scenario(several=True)
        self.add(
            lines_input(
                "VARY",
                tr("Settings to vary, one a line (else all assumed ones)"),
                tr("Such as behaviour.threshold, or with a range: prices.retail=0.18:0.30."),
            ),
            explained(
                Choice("METHOD", tr("Method"), list(METHODS), defaultValue=0, optional=True),
                tr(
                    "sweep changes one setting at a time. morris and sobol also move them together, and take longer. "
                    "compare only says how often each scenario wins."
                ),
            ),
            Choice("MEASURE", tr("Result to judge by"), list(MEASURES), defaultValue=0, optional=True),
            count_input("SAMPLES", tr("Samples"), tr("More are surer and slower."), 4, MAX_SAMPLES),
            count_input("RUNS", tr("Runs at each point"), tr("More are surer and slower."), 1, MAX_RUNS),
            *parameters.computing_inputs(),
        )
        self.add_findings_outputs("OUTPUT")

    def perform(self, call: Call) -> dict[str, Any]:
        out = call.output()
        result = self.experiment(
            call,
            out,
            scenario=experiment.scenarios(call),
            vary=call.lines("VARY"),
            method=call.choices("METHOD"),
            measure=call.choices("MEASURE"),
            samples=call.integer("SAMPLES"),
            runs=call.integer("RUNS"),
            out=out,
        )
        return {"OUTPUT": str(out), "CHARTS": result["CHARTS"], "SUMMARY": result["summary"]}
