"""A study as QGIS reads it: with sqlite3, and never holding the file open."""

from __future__ import annotations

import json
import re
import sqlite3
from collections import Counter
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import Any

from ..settings.presets import PRESETS
from ..version import STUDY_FORMAT
from .errors import BadInput
from .language import tr, tr_declared
from .scenario_text import preset_title


def quoted(text: str) -> str:
    """A text as an SQL literal, for the filters of layers, which take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def _read_only_uri(path: Path) -> str:
    # SQLite refuses a server's name as the authority, so a Windows share's goes into the path.
    uri = re.sub(r"^file://(?!/)", "file:////", path.as_uri()) + "?mode=ro"
    if Path(f"{path}-wal").exists():
        return uri
    # A plain reader of a closed file in WAL mode would leave a log, and the engine would take the file as open.
    with path.open("rb") as file:
        return f"{uri}&immutable=1" if file.read(20)[18:] == b"\2\2" else uri


class StudyFile:
    def __init__(self, path: Path | str) -> None:
        self.path = Path(path).resolve()
        self._columns: dict[str, set[str]] = {}
        try:
            version = int(self.meta["format_version"])
        except (OSError, sqlite3.DatabaseError, KeyError, ValueError):
            message = tr("{file} is missing, or is not a Sunspread study. Choose a file that Sunspread wrote.")
            raise BadInput(message.format(file=path)) from None
        if version > STUDY_FORMAT:
            raise BadInput(
                tr("{file} was saved by a newer Sunspread. Upgrade the plugin to open it.").format(file=path)
            )

    def rows(self, query: str, *values: Any) -> list[sqlite3.Row]:
        """The rows of a query, whose columns can be read by name."""
        with closing(sqlite3.connect(_read_only_uri(self.path), uri=True)) as db:
            db.row_factory = sqlite3.Row
            return db.execute(query, values).fetchall()

    def select(self, layer: str, columns: str, where: str = "1", *values: Any) -> list[sqlite3.Row]:
        """Some columns of a layer. The three texts are the program's own; users' words go in `values`."""
        return self.rows(f"SELECT {columns} FROM {layer} WHERE {where}", *values)  # nosec B608

    def values(self, layer: str, column: str, where: str = "1", *values: Any) -> list[Any]:
        """One column of what `select` gives."""
        return [row[0] for row in self.select(layer, column, where, *values)]

    def has(self, layer: str) -> bool:
        return layer in self._tables

    def columns(self, layer: str) -> set[str]:
        """Those that the file has: a study of an earlier release lacks some that are declared."""
        if layer not in self._columns:
            self._columns[layer] = {row["name"] for row in self.rows("SELECT name FROM pragma_table_info(?)", layer)}
        return self._columns[layer]

    def uri(self, layer: str) -> str:
        return f"{self.path}|layername={layer}"

    def fact(self, key: str, default: Any = None) -> Any:
        """A JSON value of `meta`."""
        return json.loads(self.meta[key]) if key in self.meta else default

    @property
    def name(self) -> str:
        """Processing names a temporary file after its parameter."""
        return tr("Temporary study") if self.path.stem in ("OUTPUT", "OUTPUT_STUDY") else self.path.stem

    @property
    def credits(self) -> str:
        """Whom every map must name."""
        return " · ".join(map(tr_declared, self.fact("credits", [])))

    def title(self, scenario: str) -> str:
        """What a planner reads for a scenario's name."""
        return self._titles.get(scenario, scenario)

    def currency(self, scenario: str | None, stage: str = "simulate") -> str:
        """That of a scenario, else of the first. The exchange has its own."""
        if stage == "exchange" and (own := self.fact("exchange:indexes", {}).get("currency")):
            return str(own)
        row = self.scenarios.get(scenario or "") or next(iter(self.scenarios.values()), None)
        return (row["currency"] if row else "") or "¤"

    @cached_property
    def meta(self) -> dict[str, str]:
        return {row["key"]: row["value"] for row in self.rows("SELECT key, value FROM meta")}

    @cached_property
    def scenarios(self) -> dict[str, sqlite3.Row]:
        """The rows of `scenarios` by name, in the order in which they were run."""
        rows = self.rows("SELECT * FROM scenarios ORDER BY rowid") if self.has("scenarios") else []
        return {row["scenario"]: row for row in rows}

    @cached_property
    def _titles(self) -> dict[str, str]:
        """Of scenarios that share a title, as a copy does with its original, all but the preset go by their names."""
        rows = self.rows("SELECT scenario, settings FROM scenarios") if self.has("scenarios") else []
        given = {name: json.loads(settings or "{}").get("about.title") for name, settings in rows}
        titles = {name: tr_declared(title) if title else preset_title(name) for name, title in given.items()}
        uses = Counter(titles.values())
        return {name: title for name, title in titles.items() if uses[title] == 1 or name in PRESETS}

    @cached_property
    def _tables(self) -> set[str]:
        return set(self.values("sqlite_master", "name"))
