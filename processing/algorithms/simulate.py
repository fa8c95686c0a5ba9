"""The third stage: adoption under each policy."""

from __future__ import annotations

from ...host.translation import tr
from ..stage import StageAlgorithm


class Simulate(StageAlgorithm):
    command = "simulate"
    stages = ("simulate",)

    def displayName(self) -> str:
        return tr("3. Simulate adoption")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Simulates, on the roofs and households of a study, who installs solar power and when. Households "
                "weigh payback, income and what their neighbours and friends think. Run it again for each new policy: "
                "the roofs are not assessed again, and scenarios of other names are kept."
            ),
            tr(
                "Choose <b>presets</b>, a <b>scenario file</b> of your own, or both. The first scenario is the "
                "baseline with which the others are compared."
            ),
            tr(
                "Today's presets forecast with rates of building learnt from real markets. The papers' presets compare "
                "policies with each other, and are no forecast until they are calibrated."
            ),
        ]
