"""The first stage: the solar potential of every roof."""

from __future__ import annotations

from ...host.translation import tr
from ..stage import StageAlgorithm


class Roofs(StageAlgorithm):
    command = "roofs"
    stages = ("roofs",)

    def displayName(self) -> str:
        return tr("1. Assess the roofs")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Splits each roof into planes, works out the shade from buildings, trees and hills, and finds the "
                "area, power and yearly energy of the modules that fit. This is the slow stage, and is needed only "
                "once for a district."
            ),
            tr(
                "Give a <b>surface model</b> with cells of 1 m or finer if you can. With only a field of heights, "
                "roofs are taken as flat and partly usable, and the potential is a rough figure."
            ),
            tr(
                "Afterwards you can tick <b>Excluded</b> on any building of the study, such as a listed one; the next "
                "stages leave it out."
            ),
        ]
