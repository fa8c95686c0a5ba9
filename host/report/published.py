"""A study as the report sees it. Classes and legends come from this too, so that they give nothing away."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from ...core.answers.study import Row, StudyResults
from ...core.answers.study_file import StudyFile, quoted
from ...core.study.layers import LAYERS
from .withholding import Withheld

# Roofs can be seen from the street, and tell nothing about who lives under them.
ROOF_LAYERS = ("buildings", "roof_planes")
BUILDING_COLUMNS = ("building_id", "node_id", "from_id", "to_id")


class PublishedFile(StudyFile):
    """`select` and `values` leave out the withheld sections, their buildings, and the scenarios not named."""

    def __init__(self, path: Path, scenario_names: Collection[str], withheld: Withheld) -> None:
        super().__init__(path)
        self._names = scenario_names
        hidden = {"section_id": withheld.sections, **dict.fromkeys(BUILDING_COLUMNS, withheld.buildings)}
        self._tests = {column: f"coalesce({column}, '') NOT IN ({_listed(ids)})" for column, ids in hidden.items()}
        self._tests["scenario"] = f"scenario IN ({_listed(scenario_names)})"

    def select(self, layer: str, columns: str, where: str = "1", *values: Any) -> list[sqlite3.Row]:
        declared = [each.name for each in LAYERS[layer].columns] if layer in LAYERS and layer not in ROOF_LAYERS else []
        # A public roof's plant is sized for a typical demand, whoever lives nearby.
        tests = [
            self._tests[name] for name in (["scenario"] if layer == "public_roofs" else declared) if name in self._tests
        ]
        return super().select(layer, columns, " AND ".join([f"({where})", *tests]), *values)

    @cached_property
    def scenarios(self) -> dict[str, sqlite3.Row]:
        return {name: row for name, row in StudyFile(self.path).scenarios.items() if name in self._names}


class PublishedResults(StudyResults):
    """For the answers by area: it lacks the withheld sections, and the demand of a community that is as small."""

    def __init__(self, path: Path, withheld: Withheld) -> None:
        super().__init__(path)
        self._withheld = withheld

    def rows(self, layer: str, **equal: str | Sequence[str]) -> list[Row]:
        rows, least = super().rows(layer, **equal), self._withheld.min_households
        if layer == "community_areas":
            return [{**row, "demand_kwh": None} if 0 < (row["households"] or 0) < least else row for row in rows]
        if layer == "section_results":
            return [row for row in rows if row["section_id"] not in self._withheld.sections]
        return rows


def _listed(texts: Collection[str]) -> str:
    return ", ".join(map(quoted, texts))
