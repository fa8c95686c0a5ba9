"""A study as the report's maps see it. Classes and legends come from this too, so that they give nothing away."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection
from functools import cached_property
from pathlib import Path
from typing import Any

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
        declared = LAYERS[layer].columns if layer in LAYERS and layer not in ROOF_LAYERS else ()
        tests = [self._tests[column.name] for column in declared if column.name in self._tests]
        return super().select(layer, columns, " AND ".join([f"({where})", *tests]), *values)

    @cached_property
    def scenarios(self) -> dict[str, sqlite3.Row]:
        return {name: row for name, row in StudyFile(self.path).scenarios.items() if name in self._names}


def _listed(texts: Collection[str]) -> str:
    return ", ".join(map(quoted, texts))
