"""Scenarios and settings as users give them: preset names, TOML files and `key=value`."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..errors import InputError, suggestion
from ..settings import Settings
from ..settings.applying import Overrides, applied, find
from ..settings.catalogue import Declared, declared, declared_in, value_of
from ..settings.presets import FORMAT_1_DEFAULTS, PRESETS, preset_path
from ..settings.scenario import CalibrationSettings
from ..settings.site import SiteSettings
from ..version import SCENARIO_FORMAT
from .countries import COUNTRIES, country_file
from .text import read_text

_MOST_DOTS = 50
_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
# Word processors curl quotes and pad with hard spaces.
_TYPOGRAPHY = str.maketrans({"“": '"', "”": '"', "„": '"', "\u00a0": " ", "−": "-"})


@dataclass(frozen=True)
class Scenario:
    """`given` holds the values that its file, its preset and the overrides set.

    One that `follows_country` has a `source` and `overrides`, from which it is loaded again once the site is known.
    """

    name: str
    settings: Settings
    given: Overrides
    follows_country: bool = False
    source: str | Path = ""
    overrides: Overrides | None = None

    def at(self, site: SiteSettings) -> Scenario:
        """With the rules and prices of the site's country, if it is based on `today`."""
        if not self.follows_country:
            return self
        return replace(load_scenario(self.source, self.overrides, site), name=self.name)


def load_scenario(source: str | Path, overrides: Overrides | None = None, site: SiteSettings | None = None) -> Scenario:
    """A preset by name, or a file; `overrides` win over both. Without a `site`, they may name its country."""
    is_preset = isinstance(source, str) and source.strip().lower() in PRESETS
    path = preset_path(str(source).strip().lower()) if is_preset else Path(source)
    if not path.is_file():
        hint = suggestion(str(source), PRESETS) or f" The presets are {', '.join(PRESETS)}."
        raise InputError(f"The scenario {source} is neither a preset nor a file.{hint}")
    own, version = _read(path)
    base = own.get("about.based_on")
    if base and base not in PRESETS:
        raise InputError(f"{path.name}: about.based_on must be one of {', '.join(PRESETS)}, not {base!r}.")
    named = {key: value for key, value in {**own, **(overrides or {})}.items() if find(key).key.startswith("site.")}
    site = applied(Settings(site=site or SiteSettings()), named).site
    start = load_scenario(base, site=site) if base else Scenario("", Settings(), {})
    if is_today := is_preset and path.stem == "today":
        own = _in_country(own, site)
    older = {key: value for key, value in FORMAT_1_DEFAULTS.items() if version == 1 and key not in start.given}
    settings = applied(start.settings, {"about.name": "", "about.title": "", "about.description": "", **older, **own})
    settings = overridden(_without_stale_sources(settings, start.settings), overrides or {})
    if not is_preset:
        settings = _without_copied_sources(settings, site)
    given = {**start.given, **own, **(overrides or {})}
    name = settings.about.name.strip() or path.stem
    return Scenario(name, settings, given, is_today or start.follows_country, source, overrides)


def _in_country(common: dict[str, Any], site: SiteSettings) -> dict[str, Any]:
    """What all countries have in common, with one country's rules and prices over it."""
    own = read_settings(country_file(site.country, "today.toml", site.countries))
    inherited = [line for line in common["about.sources"] if line.partition(":")[0] not in own]
    return {**common, **own, "about.sources": [*own.get("about.sources", ()), *inherited]}


def overridden(before: Settings, overrides: Overrides) -> Settings:
    """An override of a fitted setting wins over its samples, and another model over all. The fit then fails to hold."""
    settings = _without_stale_sources(applied(before, overrides), before)
    fitted, changed = settings.calibration, {find(key).key for key in overrides}
    kept = [place for place, key in enumerate(fitted.keys) if find(key).key not in changed]
    if settings.behaviour.model != (fitted.model or before.behaviour.model) or (fitted.keys and not kept):
        return replace(settings, calibration=CalibrationSettings())
    if len(kept) == len(fitted.keys):
        return settings
    keys = tuple(fitted.keys[place] for place in kept)
    samples = tuple(tuple(row[place] for place in kept if place < len(row)) for row in fitted.samples)
    return replace(settings, calibration=replace(fitted, keys=keys, samples=samples, fit=""))


def _without_stale_sources(settings: Settings, before: Settings) -> Settings:
    """An inherited source must not vouch for a figure that has been changed."""
    changed = {key for key in declared() if value_of(settings, key) != value_of(before, key)}
    stale = [line for line in before.about.sources if line.partition(":")[0] in changed]
    return applied(settings, {"about.sources": [line for line in settings.about.sources if line not in stale]})


def _without_copied_sources(settings: Settings, site: SiteSettings) -> Settings:
    """Nor must a source that came along with a printed preset."""
    texts = {name: preset_path(name).read_text(encoding="utf-8") for name in PRESETS if settings.about.sources}
    origins = {name for name, text in texts.items() for line in settings.about.sources if f'"{line}"' in text}
    presets = [load_scenario(name, site=site).settings for name in origins]
    if settings.about.sources and (COUNTRIES / settings.about.country.lower() / "today.toml").is_file():
        presets.append(load_scenario("today", site=replace(site, country=settings.about.country)).settings)

    def holds(line: str) -> bool:
        key, citing = line.partition(":")[0], [preset for preset in presets if line in preset.about.sources]
        return not citing or key not in declared() or value_of(settings, key) in [value_of(p, key) for p in citing]

    return applied(settings, {"about.sources": list(filter(holds, settings.about.sources))})


def read_settings(path: Path) -> dict[str, Any]:
    """The checked values of a TOML file by `section.name`, with the paths in it made absolute."""
    return _read(path)[0]


def _read(path: Path) -> tuple[dict[str, Any], int]:
    """The values, and the file's format. A file that names none is of the first."""
    document = _parse(read_text(path), path)
    version = document.pop("format_version", 1)
    if type(version) is not int or version < 1:
        raise InputError(f"{path.name}: format_version must be {SCENARIO_FORMAT}, not {version!r}.")
    if version > SCENARIO_FORMAT:
        raise InputError(
            f"{path.name} was saved by a newer Sunspread (scenario format {version}; this release reads up to "
            f"{SCENARIO_FORMAT}). Upgrade Sunspread to open it."
        )
    try:
        values = {}
        for section, table in document.items():
            pairs = [(f"{section}.{k}", v) for k, v in table.items()] if isinstance(table, dict) else [(section, table)]
            for key, value in pairs:
                entry = find(key)
                if entry.key in values:
                    raise InputError(f"{entry.key} is given twice. Keep one.")
                values[entry.key] = _located(entry, path.parent, value)
        applied(Settings(), values)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    return values, version


def parse_assignments(assignments: Iterable[str]) -> dict[str, Any]:
    """Values from `section.name=value` texts. A value is TOML, but text needs no quotes."""
    values = {}
    for assignment in assignments:
        key, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals:
            raise InputError(f"{assignment!r} is not a setting with its value. Write it as section.key=value.")
        entry = find(key)
        value = _value(text, entry.annotation)
        values[entry.key] = _located(entry, Path.cwd(), value)
    return values


def _value(text: str, annotation: str) -> Any:
    if annotation.removesuffix(" | None") == "str":
        quoted = len(text) > 1 and text[0] == text[-1] and text[0] in "\"'"
        return text[1:-1] if quoted else text
    if annotation == "bool" and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if annotation == "tuple[str, ...]" and not text.startswith("["):
        return [item.strip() for item in text.split(",") if item.strip()]
    try:
        return tomllib.loads(f"value = {'0' + text if text.startswith('.') else text}")["value"]
    except (ValueError, RecursionError):
        return text


def _parse(text: str, path: Path) -> dict[str, Any]:
    if not text.strip():
        raise InputError(f"{path.name} is empty. Write settings in it, or start from `sunspread scenarios one-to-one`.")
    # What is copied from a manual may bring its code fence along.
    text = re.sub(r"(?m)^```.*$", "", text)
    # tomllib takes a time that grows with the square of a key's parts.
    if any(
        line.partition("=")[0].partition("#")[0].count(".") > _MOST_DOTS
        for line in text.splitlines()
        if "=" in line or line.startswith("[")
    ):
        raise InputError(f"{path.name} has a key with over {_MOST_DOTS} parts. Keys are written section.name.")
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        try:
            return tomllib.loads(text.translate(_TYPOGRAPHY))
        except (ValueError, RecursionError):
            raise InputError(
                f"{path.name} is not valid TOML: {error}. Write numbers with a decimal point and no unit, text in "
                "double quotes, and Windows paths in single quotes."
            ) from None


def _located(entry: Declared, folder: Path, value: Any) -> Any:
    """The value with its paths made absolute, those in the rows of a list of tables too."""
    if entry.record is None or not isinstance(value, list) or not all(isinstance(row, dict) for row in value):
        return _beside(folder, value) if entry.about.path else value
    paths = {column.name for column in declared_in(entry.record, entry.key) if column.about.path}
    return [{k: _beside(folder, v) if k.lower() in paths else v for k, v in row.items()} for row in value]


def _beside(folder: Path, value: Any) -> Any:
    if isinstance(value, list):
        return [_beside(folder, item) for item in value]
    if not isinstance(value, str) or not value or "://" in value:
        return value
    return str(folder.absolute() / (Path(value).expanduser() if value[:2] in ("~/", "~\\") else value))
