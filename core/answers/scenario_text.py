"""What a scenario's file says of itself, read without the engine."""

from __future__ import annotations

import json
import re
from pathlib import Path

from ..settings.presets import PRESETS, preset_path
from .language import tr_declared

_TEXT = r'"(?:[^"\\]|\\.)*"'


def preset_title(name: str) -> str:
    """Any other name stands for itself."""
    return (name in PRESETS and tr_declared(about_in(preset_path(name), "title"))) or name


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
