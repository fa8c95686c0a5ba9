"""Turns the values that users give into checked settings. Only the engine imports this module."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import is_dataclass, replace
from datetime import date
from functools import cache
from importlib.metadata import entry_points
from typing import Any, get_type_hints

import msgspec

from ..errors import InputError, suggestion
from . import Settings
from .behaviour import MODELS, ModelEntry
from .catalogue import Declared, declared, declared_in
from .dates import span
from .roofs import implied_roof_settings
from .scenario import CalibrationSettings

Overrides = Mapping[str, Any]
"""Values by `section.name`."""

# Decision models that other installed packages offer. They cannot take the name of one of ours.
MODELS.update(
    {each.name: ModelEntry(each.value) for each in entry_points(group="sunspread.models") if each.name not in MODELS}
)

_types_of = cache(get_type_hints)

_LONGEST_KEY = 60
_FIXED_KEYS = ("time.", "pv.module_efficiency", "pv.min_kwp", "behaviour.model")
_EXPECTED = {
    "bool": "true or false",
    "int": "a whole number",
    "float": "a number, with a decimal point and no unit",
    "str": "text",
    "When": "a year, or a date such as 2027-07 or 2027-07-01",
    "Schedule": "a number with a decimal point, or a table by date such as {2026 = 0.5, 2027 = 0.36}",
    "tuple[str, ...]": 'a list such as ["a", "b"]',
    "tuple[float, ...]": "a list of numbers such as [1, 2.5]",
    "dict[str, float]": "a table by date such as {2026 = 1, 2030 = 2}",
}


def find(key: str) -> Declared:
    """The declaration of a key, in any letter case."""
    known = declared()
    found = known.get(key.strip().lower().replace("-", "_"))
    if found is None:
        key = key if len(key) <= _LONGEST_KEY else f"{key[:_LONGEST_KEY]}…"
        same_name = [each for each in known if each.endswith("." + key.rpartition(".")[2].lower())]
        hint = f" Did you mean {' or '.join(same_name)}?" if same_name else suggestion(key, known)
        raise InputError(f"{key} is not a setting.{hint or ' The manual lists them all.'}")
    return found


def applied(settings: Settings, overrides: Overrides) -> Settings:
    """The settings with those values in place, each checked against its declaration."""
    values = {find(key).key: value for key, value in overrides.items()}
    values |= implied_roof_settings(values)
    model_before = settings.behaviour.model
    for key, value in values.items():
        section_name, _, name = key.partition(".")
        section = getattr(settings, section_name)
        section = replace(section, **{name: _checked(declared()[key], type(section), value)})
        settings = replace(settings, **{section_name: section})
    if settings.behaviour.model != model_before and "behaviour.threshold" not in values:
        threshold = MODELS[settings.behaviour.model].threshold
        settings = replace(settings, behaviour=replace(settings.behaviour, threshold=threshold))
    return settings


def _checked(entry: Declared, owner: type, given: Any) -> Any:
    if entry.record is not None:
        if not isinstance(given, (list, tuple)):
            raise InputError(f"{entry.key} must be a list of tables: write each under [[{entry.key}]].")
        return tuple(_record(entry, entry.record, row) for row in given)
    try:
        value = msgspec.convert(_plain(entry, given), _types_of(owner)[entry.name])
        if entry.annotation == "When" and value is not None:
            span(value)
        if isinstance(value, dict) and ("Schedule" in entry.annotation or "dict[str, float]" in entry.annotation):
            min(span(when) for when in value)
    except (msgspec.ValidationError, ValueError, TypeError, OverflowError):
        expected = _EXPECTED.get(entry.annotation.removesuffix(" | None"), f"of the form {entry.annotation}")
        raise InputError(f"{entry.key} must be {expected}, not {given!r}.") from None
    _check_range(entry, value)
    return value


def _record(entry: Declared, kind: type, row: Any) -> Any:
    if is_dataclass(row) and not isinstance(row, type):
        row = vars(row)
    columns = {each.name: each for each in declared_in(kind, entry.key)}
    if not isinstance(row, Mapping):
        raise InputError(f"Each row of {entry.key} must be a table with keys among {', '.join(columns)}.")
    row = {name.lower(): value for name, value in row.items()}
    for name in row:
        if name not in columns:
            hint = suggestion(name, columns) or f" Its keys are {', '.join(columns)}."
            raise InputError(f"{entry.key}.{name} is not a setting.{hint}")
    for name, column in columns.items():
        if column.required and name not in row:
            raise InputError(f"{column.key} is missing: every row of {entry.key} needs it.")
    return kind(**{name: _checked(columns[name], kind, value) for name, value in row.items()})


def _plain(entry: Declared, given: Any) -> Any:
    """Forgives what has only one reading: a TOML date, "" for no value, a number or one word for a list of text."""
    annotation = entry.annotation
    if hasattr(given, "tolist"):
        given = given.tolist()
    if isinstance(given, date):
        return given.isoformat()[:10]
    if given == "" and (annotation == "When" or annotation.endswith("| None")):
        return None
    if annotation == "tuple[str, ...]":
        items = given if isinstance(given, (list, tuple)) else [given]
        return [str(item) if type(item) is int else item for item in items]
    if annotation.startswith("int") and isinstance(given, float) and given.is_integer():
        return int(given)
    if isinstance(given, Mapping):
        return {str(when): value for when, value in given.items()}
    if isinstance(given, str) and entry.about.choices:
        return next((choice for choice in entry.about.choices if choice.lower() == given.strip().lower()), given)
    return given


def _check_range(entry: Declared, value: Any) -> None:
    about = entry.about
    if isinstance(value, (dict, tuple, list)):
        for item in value.values() if isinstance(value, dict) else value:
            _check_range(entry, item)
    elif isinstance(value, str):
        if about.choices and value not in about.choices:
            raise InputError(f"{entry.key} cannot be {value!r}. Choose one of: {', '.join(about.choices)}.")
    elif isinstance(value, (int, float)) and not isinstance(value, bool):
        low = -1e15 if about.low is None else about.low
        high = 1e15 if about.high is None else about.high
        if math.isnan(value) or not low <= value <= high:
            bounds = f"at least {low:,g}" if value < low and about.high is None else f"from {low:,g} to {high:,g}"
            share = " Shares are written 0.3, not 30." if high <= 1 < value <= 100 else ""
            raise InputError(f"{entry.key} must be {bounds}, not {value}.{share}")


def sampled_settings(settings: Settings) -> list[Settings]:
    """The scenario with each of its calibration's samples in place; itself alone if it has none."""
    keys, samples = settings.calibration.keys, settings.calibration.samples
    for key in keys:
        refuse_fixed(key, "calibration.keys")
    if any(len(sample) != len(keys) for sample in samples):
        raise InputError(
            f"calibration.samples needs {len(keys)} numbers in each list, one for each of calibration.keys."
        )
    plain = replace(settings, calibration=CalibrationSettings())
    return [applied(plain, dict(zip(keys, sample, strict=True))) for sample in samples] or [settings]


def refuse_fixed(key: str, where: str) -> None:
    if find(key).key.startswith(_FIXED_KEYS):
        raise InputError(f"{where} cannot name {key}, which must be the same in every run. Leave it out.")
