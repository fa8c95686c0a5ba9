"""Write the manual's reference pages from the declarations of settings and layers: make reference."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

from sunspread.core.settings.catalogue import Declared, declared_in, sections
from sunspread.core.study.layers import LAYERS

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "reference"
MADE = "<!-- Written by `make reference` from the declarations in {}. -->"


def pages() -> dict[str, str]:
    return {"settings.md": "\n".join(_settings()) + "\n", "layers.md": "\n".join(_layers()) + "\n"}


def _settings() -> Iterator[str]:
    yield f"# Settings\n\n{MADE.format('core/settings')}\n"
    yield "Give any of these as `--set section.key=value`, in a TOML file, or in QGIS under *Settings*. `¤` is the"
    yield "scenario's currency, and shares run from 0 to 1. A *schedule* is a number, or a table by date such as"
    yield '`{ 2026 = 0.5, 2027 = 0.36 }`. A *date* is a year, or a text such as `"2027-07"` or `"2027-07-01"`.'
    for section in sections():
        readers = "every stage" if section.stage == "any" else f"`{section.stage}`"
        model = f", under the model `{section.model}`" if section.model else ""
        yield f"\n## [{section.name}] {section.title}\n\nRead by {readers}{model}.\n"
        yield from _table(section.settings)
        for entry in section.settings:
            if entry.record:
                yield f"\nEach `[[{entry.key}]]` has:\n"
                yield from _table(declared_in(entry.record, entry.key))


def _table(entries: tuple[Declared, ...]) -> Iterator[str]:
    yield "| Key | Default | Values | Meaning | Source of the default |\n|---|---|---|---|---|"
    for entry in entries:
        about, empty = entry.about, entry.default in (None, "", ())
        default = "required" if entry.required else "" if empty else f"`{json.dumps(entry.default, default=vars)}`"
        source = "" if empty or entry.required else about.source
        yield f"| `{entry.name}` | {default} | {_values(entry)} | {about.meaning} | {source} |"


def _values(entry: Declared) -> str:
    about = entry.about
    if about.choices:
        return ", ".join(f"`{choice}`" for choice in about.choices)
    kinds = {"When": "date", "Schedule": "schedule", "bool": "`true`, `false`"}
    limits = ""
    if about.low is not None:
        limits = f"from {about.low:,g}" if about.high is None else f"{about.low:,g} to {about.high:,g}"
    kind = "file" if about.path else "list" if entry.annotation.startswith("tuple") else kinds.get(entry.annotation, "")
    return ", ".join(filter(None, (kind, f"{limits} {about.unit}".strip())))


def _layers() -> Iterator[str]:
    yield f"# The study's layers\n\n{MADE.format('core/study/layers')}\n"
    yield "A study is one GeoPackage, in a projected CRS in metres. Ids are text, shares run from 0 to 1, and what is"
    yield "unknown is NULL. `¤` is the scenario's currency. The table `sunspread_arrays` is private."
    for layer in LAYERS.values():
        writer = "any stage" if layer.stage == "any" else f"`{layer.stage}`"
        yield f"\n## {layer.name}\n\n{layer.title}: {(layer.geometry or 'table').lower()}, written by {writer}."
        yield f"{layer.meaning}\n\n| Column | Type | Shown as | Meaning |\n|---|---|---|---|"
        for column in layer.columns:
            yield f"| `{column.name}` | {column.kind} | {column.alias} | {column.meaning} |"


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8")
