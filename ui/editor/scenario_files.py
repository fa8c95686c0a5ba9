"""Scenarios read and written by the engine, which alone knows what is valid. These run off the interface's thread."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...core.settings import Settings
from ...core.settings.behaviour import MODELS, ModelEntry
from ...core.settings.catalogue import flattened, sections
from ...core.settings.presets import PRESETS
from ...host.engine.runner import command_line, run_engine
from ..filing import file_stem, unused
from .values import assignment

HEADER = "# Saved by Sunspread's scenario editor."


@dataclass(frozen=True)
class Draft:
    """A scenario to edit. `source` is a preset's name or a file; `preset` is empty for the plain defaults."""

    source: str
    name: str
    values: dict[str, Any]
    preset: str
    preset_values: dict[str, Any]
    site: list[str]


@cache
def default_values() -> dict[str, Any]:
    return flattened(Settings(), "simulate")


def read_draft(source: str, feedback: QgsProcessingFeedback, country: str = "") -> Draft:
    """Today's presets depend on the site's `country`."""
    site = [assignment("site.country", country)] if country else []
    own = run_engine(command_line("scenarios", source, set=site), feedback)
    # Models from other packages are installed in the engine's Python alone.
    for name in own["models"]:
        MODELS.setdefault(name, ModelEntry(""))
    if source in PRESETS:
        return Draft(source, source, own["values"], source, own["values"], site)
    preset = own["values"]["about.based_on"]
    line = command_line("scenarios", preset, set=site)
    preset_values = run_engine(line, feedback)["values"] if preset else default_values()
    return Draft(source, own["name"], own["values"], preset, preset_values, site)


def save_draft(draft: Draft, changes: dict[str, Any], folder: Path, feedback: QgsProcessingFeedback) -> Path:
    """A file that the editor wrote is replaced if the name stays. One written by hand is kept, with its comments."""
    assignments = [assignment(key, value) for key, value in changes.items()]
    checked = run_engine(command_line("scenarios", draft.source, set=[*draft.site, *assignments]), feedback)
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


def _other_sections(text: str) -> str:
    """What a file sets for roofs and households, which the editor does not show."""
    names = "|".join(section.name for section in sections() if section.stage != "simulate")
    return "".join(f"\n{each[0].strip()}\n" for each in re.finditer(rf"(?ms)^\[+({names})\b.*?(?=^\[|\Z)", text))
