"""A country's `households.toml`: each figure with its date and source."""

import tomllib
from pathlib import Path
from typing import Any

from ..errors import InputError, suggestion
from ..town.nation import Nation
from .cells import listed
from .countries import country_file
from .text import decode, read_bytes

_RANGES = {
    "mean_income": (1, 1e10),
    "mean_members": (1, 5.5),
    "mean_kwh": (50, 1e5),
    "house_share": (0, 0.99),
    "house_demand_ratio": (0.2, 5),
    "tenant_share": (0, 1),
    "tenants_in_houses": (0, 1),
    "social_share": (0, 1),
}
_ABOUT = {"name": str, "year": int, "social_buildings_whole": bool, "groups_shown": bool}
_EXPECTED = {str: "text in quotes", int: "a year such as 2026", bool: "true or false"}


def nation_of(country: str, own_folder: str = "") -> Nation:
    """The figures for a two-letter code: the user's, ours, or the neutral ones."""
    return read_nation(country_file(country, "households.toml", own_folder))


def read_nation(path: Path) -> Nation:
    source = f"{path.parent.name}/{path.name}"
    try:
        table = tomllib.loads(decode(read_bytes(path), source))
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f"{source} cannot be read: {error}. Correct that line; numbers take a decimal point."
        ) from None
    for key, value in table.items():
        if key not in _ABOUT and key not in _RANGES:
            hint = suggestion(key, [*_ABOUT, *_RANGES]) or f" Its keys are {listed([*_ABOUT, *_RANGES])}."
            raise InputError(f"{source} cannot have {key}.{hint}")
        if key in _ABOUT and type(value) is not _ABOUT[key]:
            raise InputError(f"{source}: {key} must be {_EXPECTED[_ABOUT[key]]}, not {value!r}.")
    if missing := [key for key in ("name", "year", "mean_income", "social_share") if key not in table]:
        raise InputError(f"{source} lacks {listed(missing)}. Add it, as in the manual's example.")
    figures = {key: value if isinstance(value, dict) else {"value": value} for key, value in table.items()}
    values: dict[str, Any] = {key: _value(figures[key], key, source) if key in _RANGES else table[key] for key in table}
    unconfirmed = tuple(key for key in table if figures[key].get("confirmed") is False)
    nation = Nation(**values, unconfirmed=unconfirmed)
    if min(nation.tenants_by_dwelling or [0]) < 0:
        raise InputError(f"{source}: its houses alone have more tenants than tenant_share. Lower tenants_in_houses.")
    return nation


def _value(figure: dict[str, Any], key: str, source: str) -> float:
    if strays := sorted(figure.keys() - {"value", "date", "source", "confirmed"}):
        raise InputError(
            f"{source}: [{key}] cannot have {strays[0]}. A figure has value, date, source and confirmed; other keys "
            "go above the first figure."
        )
    value, (low, high) = figure.get("value"), _RANGES[key]
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not low <= value <= high:
        raise InputError(f"{source}: the value of {key} must be a number from {low:,g} to {high:,.12g}, not {value!r}.")
    return float(value)
