"""A study's tables as plain rows, with its scenarios and their outcomes."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path
from typing import Any

from ..study.layers import LAYERS
from .errors import BadInput
from .language import tr
from .study_file import StudyFile, quoted
from .whereabouts import Whereabouts

Row = dict[str, Any]
# Older SQLite takes at most 999 values in one statement.
_MOST_VALUES = 900
# More are written into the statement, which in turn may be a megabyte long.
_MOST_LITERALS = 10_000
OBSERVED_RATES = "observed-rates"


@dataclass(frozen=True)
class Scenario:
    """A row of `scenarios`. `colour` is a place in the theme's list, the same in every chart."""

    name: str
    title: str
    colour: int
    description: str
    baseline: str | None
    model: str
    country: str | None
    assumptions_year: int | None
    currency: str
    start_year: int
    years: int
    runs: int
    seed: str
    calibrated: bool
    settings: dict[str, Any]
    warnings: list[str]
    fingerprint: str

    @property
    def last_year(self) -> int:
        return self.start_year + self.years - 1

    @property
    def is_forecast(self) -> bool:
        """Whether its decision model was learnt from real markets, and not taken from a paper."""
        return self.model == OBSERVED_RATES

    def repeats(self, other: Scenario) -> bool:
        """Whether the two are one scenario under two names: the same settings, roofs and households."""
        keys = (key for key in {*self.settings, *other.settings} if not key.startswith("about."))
        return self.fingerprint == other.fingerprint and all(
            self.settings.get(key) == other.settings.get(key) for key in keys
        )


@dataclass(frozen=True)
class Outcome:
    value: float | None = None
    low: float | None = None
    high: float | None = None


class StudyResults:
    """Raises `BadInput` if the file is not a study that this release can read."""

    def __init__(self, path: Path) -> None:
        self.file = StudyFile(path)
        self.path = self.file.path

    def check(self) -> None:
        """Raise `BadInput` now if a table that every view needs is damaged."""
        for layer in ("outcomes", "findings", "figures"):
            self.rows(layer)
        try:
            self.scenarios  # noqa: B018
            self.file.fact("warnings")
        except ValueError as error:
            raise self._damaged("scenarios", error) from None

    def rows(self, layer: str, **equal: str | Sequence[str]) -> list[Row]:
        """A layer's declared columns, in the order written; nothing if the study lacks the layer.

        A column that a study of an earlier release lacks is None.
        Each keyword keeps the rows whose column holds that text, or one of those texts.
        """
        if not self.file.has(layer):
            return []
        wanted = {column: [texts] if isinstance(texts, str) else list(texts) for column, texts in equal.items()}
        for column, texts in wanted.items():
            if len(texts) > _MOST_LITERALS:
                others, among = {name: each for name, each in wanted.items() if name != column}, set(texts)
                return [row for row in self.rows(layer, **others) if row[column] in among]
        # Qualified, because SQLite reads an unknown bare name in double quotes as a text.
        names, there = [column.name for column in LAYERS[layer].columns], self.file.columns(layer)
        columns = ", ".join(f'rows."{name}"' if name in there else f'NULL AS "{name}"' for name in names)
        values = [text for texts in wanted.values() for text in texts]
        written, values = (quoted, []) if len(values) > _MOST_VALUES else (lambda _: "?", values)
        tests = " AND ".join(
            f'rows."{column}" IN ({", ".join(map(written, texts))})' for column, texts in wanted.items()
        )
        query = f'SELECT {columns} FROM "{layer}" AS rows WHERE {tests or 1} ORDER BY rowid'  # nosec B608
        try:
            return [dict(row) for row in self.file.rows(query, *values)]
        except sqlite3.DatabaseError as error:
            raise self._damaged(layer, error) from None

    @cached_property
    def scenarios(self) -> list[Scenario]:
        found, rows = [], self.rows("scenarios")
        # Colours start at the latest simulation's baseline, so that it keeps its own from one run to the next.
        first = max((place for place, row in enumerate(rows) if not row["baseline"]), default=0)
        for place, row in enumerate(rows):
            row.update(
                description=row["description"] or "",
                calibrated=bool(row["calibrated"]),
                settings=json.loads(row["settings"] or "{}"),
                warnings=json.loads(row["warnings"] or "[]"),
            )
            name, known = row["scenario"], {each.name: row[each.name] for each in fields(Scenario)[3:]}
            found.append(Scenario(name, self.file.title(name), (place - first) % len(rows), **known))
        return found

    def outcome(self, scenario: Scenario, measure: str) -> Outcome:
        """One of `MEASURES` for the whole district; all None if the study does not have it."""
        return self._outcomes.get((scenario.name, measure), Outcome())

    def baseline_of(self, scenario: Scenario) -> Scenario | None:
        return next((each for each in self.scenarios if each.name == scenario.baseline), None)

    @cached_property
    def building_names(self) -> dict[str, str]:
        """By id: a building's name, else its address. One that has neither is left out."""
        known = [each for each in ("building_name", "address") if each in self.file.columns("buildings")]
        is_named = " OR ".join(f"{each} <> ''" for each in known)
        rows = self.file.select("buildings", ", ".join(["building_id", *known]), is_named) if known else []
        return {building_id: next(filter(None, texts)) for building_id, *texts in rows}

    @cached_property
    def whereabouts(self) -> Whereabouts:
        return Whereabouts(self.file, self.building_names)

    def _damaged(self, layer: str, cause: Exception) -> BadInput:
        message = tr("The layer {layer} of {file} cannot be read ({cause}). Run the study again.")
        return BadInput(message.format(layer=layer, file=self.path, cause=cause))

    @cached_property
    def _outcomes(self) -> dict[tuple[str, str], Outcome]:
        return {
            (row["scenario"], row["measure"]): Outcome(row["value"], row["value_low"], row["value_high"])
            for row in self.rows("outcomes")
        }
