"""The question asked backwards: which policy meets a goal."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingParameterFolderDestination, QgsProcessingParameterNumber

from ...core.settings.experiments import CANDIDATES, COSTS, MAX_CANDIDATES, SEARCH_RUNS
from ...core.settings.scenario import MAX_RUNS
from ...host.translation import tr
from .. import experiment, parameters
from ..call import Call
from ..experiment import count_input, lines_input
from ..parameters import INTEGER, Choice, advanced, explained


class SearchPolicy(experiment.Experiment):
    command = "search-policy"

    def displayName(self) -> str:
        return tr("Search for the best policy")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Tries combinations of the levers that you control, and finds the cheapest that reaches a "
                "<b>target</b>, or the one that does most within a <b>budget</b>. Fresh runs confirm the winners."
            ),
            tr(
                "Write each <b>lever</b> with its range, as policy.grant_share=0:0.6, or with its values, as "
                "sharing.mode=individual,one-meter."
            ),
            tr(
                "You get the best policies as scenario files, ready to simulate, and the curve of adoption against "
                "cost. If you cancel, the same inputs later go on where it stopped."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        def amount(name: str, label: str) -> QgsProcessingParameterNumber:
            return QgsProcessingParameterNumber(name, label, QgsProcessingParameterNumber.Type.Double, None, True, 0)

        self.add_scenario()
        self.add(
            lines_input(
                "LEVERS",
                tr("Levers, one a line"),
                tr("A setting, then =LOW:HIGH, =LOW:HIGH:STEP or =A,B,C. A blank line: a grant, and public roofs."),
                "policy.grant_share=0:0.6",
            ),
            amount("TARGET", tr("Target: share of the potential, from 0 to 1")),
            amount("BUDGET", tr("Budget over all years")),
            QgsProcessingParameterNumber("BY", tr("By the end of the year (else the last)"), INTEGER, optional=True),
            amount("POOREST_FLOOR", tr("Least share of the poorest fifth that adopts, from 0 to 1")),
            advanced(
                explained(
                    Choice("COST", tr("What counts as cost"), list(COSTS), defaultValue=0, optional=True),
                    tr("All public support, national tax deductions too; the grants alone; or all that the city pays."),
                )
            ),
            count_input(
                "CANDIDATES",
                tr("Most policies to try"),
                tr("More are surer and slower."),
                4,
                MAX_CANDIDATES,
                CANDIDATES,
            ),
            count_input("RUNS", tr("Runs of each policy"), tr("More are surer and slower."), 1, MAX_RUNS, SEARCH_RUNS),
            *parameters.computing_inputs(),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the scenarios")),
        )
        self.add_findings_outputs("OUTPUT_STUDY")
        self.addOutput(QgsProcessingOutputFile("BEST", tr("Best scenario")))
        self.addOutput(QgsProcessingOutputFile("TRADE_OFF", tr("All policies tried")))

    def perform(self, call: Call) -> dict[str, Any]:
        folder = Path(self.parameterAsFileOutput(call.parameters, "OUTPUT", call.context)).absolute()
        study = experiment.study_destination(call)
        result = self.experiment(
            call,
            study,
            scenario=experiment.one_scenario(call),
            lever=call.lines("LEVERS"),
            target=call.number("TARGET"),
            budget=call.number("BUDGET"),
            by=call.integer("BY"),
            poorest_floor=call.number("POOREST_FLOOR"),
            cost=call.choices("COST"),
            candidates=call.integer("CANDIDATES"),
            runs=call.integer("RUNS"),
            out=folder,
            out_study=study,
        )
        files = {"OUTPUT": str(folder), "OUTPUT_STUDY": str(study), "BEST": result["scenarios"][0]}
        return {**files, "TRADE_OFF": result["table"], "CHARTS": result["CHARTS"], "SUMMARY": result["summary"]}
