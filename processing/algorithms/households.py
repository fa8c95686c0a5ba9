"""The second stage: households in the buildings."""

from __future__ import annotations

from ...host.translation import tr
from ..stage import StageAlgorithm


class Households(StageAlgorithm):
    command = "households"
    stages = ("households",)

    def displayName(self) -> str:
        return tr("2. Place the households")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Fills the residential buildings of a study with households that match the census: their size, social "
                "group, income, tenure and a year of electricity demand. They are synthetic: none stands for a real "
                "family."
            ),
            tr(
                "<b>Census sections</b> may be Istat's, with the counts in the layer or in a separate <b>census "
                "table</b>, or any polygons with a count of households. With none, households are estimated from "
                "floor space."
            ),
            tr("Results of earlier simulations no longer hold, and are left out of the new study."),
        ]
