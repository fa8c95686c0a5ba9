"""Scenarios read and written by the engine, which alone knows what is valid. These run off the interface's thread."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...core.settings import Settings
from ...core.settings.catalogue import flattened, sections
from ...core.settings.presets import PRESETS
from ...host.engine.runner import command_line, run_engine
from ..filing import file_stem, unused
from .values import assignment

HEADER = "# Saved by Sunspread's scenario editor."
_TEXT = r'"(?:[^"\\]|\\.)*"'


@dataclass(frozen=True)
class Draft:
    """A scenario to edit. `source` is a preset's name or a file; `preset` is empty for the plain defaults."""

    source: str
    name: str
    values: dict[str, Any]
    preset: str
    preset_values: dict[str, Any]


@cache
def default_values() -> dict[str, Any]:
    return flattened(Settings(), "simulate")


def read_draft(source: str, feedback: QgsProcessingFeedback) -> Draft:
    own = run_engine(command_line("scenarios", source), feedback)
    if source in PRESETS:
        return Draft(source, source, own["values"], source, own["values"])
    preset = own["values"]["about.based_on"]
    preset_values = run_engine(command_line("scenarios", preset), feedback)["values"] if preset else default_values()
    return Draft(source, own["name"], own["values"], preset, preset_values)


def save_draft(draft: Draft, changes: dict[str, Any], folder: Path, feedback: QgsProcessingFeedback) -> Path:
    """A file that the editor wrote is replaced if the name stays. One written by hand is kept, with its comments."""
    assignments = [assignment(key, value) for key, value in changes.items()]
    checked = run_engine(command_line("scenarios", draft.source, set=assignments), feedback)
    source = Path(draft.source)
    before = "" if draft.source in PRESETS else source.read_text("utf-8-sig", errors="replace")
    others = _other_sections(before)
    # Those sections may name files beside their own.
    path = unused((source.parent if others else folder) / f"{file_stem(checked['name'])}.toml")
    if before.startswith(HEADER) and checked["name"] == draft.name:
        path = source
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{HEADER}\n{checked['toml']}{others}", "utf-8")
    return path


def about_in(path: Path, name: str) -> str:
    """A text of a file's section `about`, for lists. Python 3.9 reads no TOML, and the engine takes a second."""
    found = re.search(rf"(?m)^{name}\s*=\s*({_TEXT})", _about(path))
    try:
        return str(json.loads(found[1])).strip() if found else ""
    except ValueError:
        return ""


def cited_in(preset: Path) -> list[str]:
    found = re.search(r"(?ms)^sources\s*=\s*\[(.*?)^\]", _about(preset))
    return [json.loads(each) for each in re.findall(_TEXT, found[1])] if found else []


def _about(path: Path) -> str:
    try:
        found = re.search(r"(?ms)^\[about\](.*?)(?=^\[|\Z)", path.read_text("utf-8-sig", errors="replace"))
    except OSError:
        return ""
    return found[1] if found else ""


def _other_sections(text: str) -> str:
    """What a file sets for roofs and households, which the editor does not show."""
    names = "|".join(section.name for section in sections() if section.stage != "simulate")
    return "".join(f"\n{each[0].strip()}\n" for each in re.finditer(rf"(?ms)^\[+({names})\b.*?(?=^\[|\Z)", text))
