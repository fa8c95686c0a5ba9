"""A scenario as the text of a TOML file that `scenarios.load_scenario` reads back."""

import json
import textwrap
from typing import Any

from ..settings import Settings
from ..settings.catalogue import Declared, flattened, sections
from ..version import SCENARIO_FORMAT

_WIDTH = 110


def scenario_toml(settings: Settings) -> str:
    """Every setting that the scenario's model reads, each under its meaning."""
    values, defaults = flattened(settings, "simulate"), flattened(Settings(), "simulate")
    lines = [f"format_version = {SCENARIO_FORMAT}"]
    for section in sections():
        changed = any(values.get(entry.key) != defaults.get(entry.key) for entry in section.settings)
        unread = section.model not in ("", settings.behaviour.model) or section.name == "calibration"
        if section.stage != "simulate" or (unread and not changed):
            continue
        lines += ["", f"[{section.name}]"]
        for entry in section.settings:
            lines += [*_comment(entry, settings.prices.currency), f"{entry.name} = {_literal(values[entry.key])}"]
    return "\n".join(lines) + "\n"


def _comment(entry: Declared, currency: str) -> list[str]:
    about = entry.about
    unit = f" In {about.unit.replace('¤', currency)}." if about.unit else ""
    choices = f" One of: {', '.join(about.choices)}." if about.choices else ""
    keys = f" A list of tables with: {', '.join(entry.record.__annotations__)}." if entry.record else ""
    return textwrap.wrap(about.meaning + unit + choices + keys, _WIDTH, initial_indent="# ", subsequent_indent="# ")


def _literal(value: Any) -> str:
    """TOML has no null: an empty text stands for no value."""
    if isinstance(value, dict):
        pairs = (
            f"{key if key.isidentifier() else json.dumps(key)} = {_literal(item)}"
            for key, item in value.items()
            if item is not None
        )
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, (list, tuple)):
        items = [_literal(item) for item in value]
        inline = f"[{', '.join(items)}]"
        return inline if len(inline) < _WIDTH - 30 else "[\n" + "".join(f"  {item},\n" for item in items) + "]"
    return json.dumps("" if value is None else value, ensure_ascii=False)
