"""From a city's files to adoption maps: all three stages at once."""

from __future__ import annotations

from ...host.translation import tr
from ..stage import StageAlgorithm


class WholeStudy(StageAlgorithm):
    command = "run"
    stages = ("roofs", "households", "simulate")

    def displayName(self) -> str:
        return tr("Run a whole study")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds how much solar power each roof can carry, places households in the buildings, and simulates "
                "who adopts over the years under each policy. The results load as maps, and are saved together in one "
                "file: the study."
            ),
            tr(
                "You need <b>buildings</b> and a <b>weather year</b>. Plain footprints also need a <b>surface "
                "model</b>, lidar or a field of heights. <b>Census sections</b> make the households realistic; "
                "without them, they are estimated from floor space."
            ),
            tr(
                "With no policy chosen, two are compared: <b>one-to-one</b>, where each household has its own part of "
                "the roof, and <b>one-to-many</b>, where a building's owners share one plant. Both have Italy's rules "
                "and prices of 2019."
            ),
            tr(
                "For the rules and prices of the site's country, and a forecast, choose <b>today-no-sharing</b> and "
                "<b>today</b>."
            ),
        ]
