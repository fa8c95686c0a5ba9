"""The levers of a policy search: each a setting with the values that it may take."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from ..errors import InputError, suggestion
from ..inputs.scenarios import parse_assignments
from ..settings import Settings
from ..settings.applying import applied, find
from ..settings.catalogue import declared_in, value_of
from ..town.tables import Town
from .ranges import UNREAD, changeable, is_read, number_text, numbers_of

MOST_LEVERS, MOST_LEVELS = 8, 1000
_INTERVALS = 20
_ROW_KEYS = ("policy.tariffs", "policy.campaigns", "policy.obligations")


@dataclass(frozen=True)
class Lever:
    """`key` is a setting, or a column of all rows of one, such as `policy.tariffs.exported`."""

    key: str
    levels: tuple[Any, ...]


def read_levers(texts: Sequence[str], settings: Settings) -> list[Lever]:
    """From `KEY=LOW:HIGH`, `KEY=LOW:HIGH:STEP` or `KEY=A,B,C`."""
    if not 1 <= len(texts) <= MOST_LEVERS:
        raise InputError(f"Give from 1 to {MOST_LEVERS} levers, such as --lever policy.grant_share=0:0.6.")
    levers = [_lever(text, settings) for text in texts]
    for lever in levers:
        if sum(each.key == lever.key for each in levers) > 1:
            raise InputError(f"--lever names {lever.key} twice. Keep one.")
        for level in lever.levels:
            applied(settings, lever_values(settings, {lever.key: level}))
    return levers


def usual_levers(town: Town, settings: Settings) -> list[str]:
    """What any city can decide by itself: a grant, and how fast it builds on its own roofs."""
    buildings, levers = town.buildings, ["policy.grant_share=0:0.6:0.05"]
    public_m2 = buildings.module_m2[buildings.public[buildings.belongs_to] & ~buildings.excluded].sum()
    yearly_kwp = public_m2 * town.module.efficiency / settings.time.years
    if settings.owners.taking_part == "everyone" and yearly_kwp >= 1:
        step = math.ceil(_round_step(5 * yearly_kwp, whole=True))
        levers.append(f"policy.public_kwp_per_year=0:{step * math.ceil(yearly_kwp / step)}:{step}")
    return levers


def lever_values(settings: Settings, chosen: Mapping[str, Any]) -> dict[str, Any]:
    """The settings that put levers at these levels. A campaign's cost follows its contacts."""
    values: dict[str, Any] = {}
    for key, level in chosen.items():
        table, _, name = key.rpartition(".")
        if table not in _ROW_KEYS:
            values[key] = level
            continue
        rows = values.setdefault(table, [asdict(row) for row in value_of(settings, table)] or [{}])
        for row in rows:
            if name == "contacts_per_year" and row.get(name) and f"{table}.cost_per_year" not in chosen:
                row["cost_per_year"] *= level / row[name]
            row[name] = level
    return values


def policy_text(chosen: Mapping[str, Any]) -> str:
    if set(chosen) <= {"policy.grant_share", "policy.public_kwp_per_year"}:
        grant, kwp = chosen.get("policy.grant_share", 0), chosen.get("policy.public_kwp_per_year", 0)
        parts = [f"a grant of {100 * grant:g} %"] * bool(grant) + [f"{kwp:g} kWp a year on public roofs"] * bool(kwp)
        return " and ".join(parts) or "no further support"
    return ", ".join(f"{key} = {_level_text(level)}" for key, level in chosen.items())


def _level_text(level: Any) -> str:
    return number_text(level) if isinstance(level, float) else str(level).lower()


def _lever(text: str, settings: Settings) -> Lever:
    key, equals, given = (part.strip() for part in text.partition("="))
    table, _, name = key.lower().rpartition(".")
    if table in _ROW_KEYS:
        columns = {each.key: each for each in declared_in(find(table).record or object, table)}
        if key.lower() not in columns:
            raise InputError(f"--lever {key}: the rows of {table} have no {name}.{suggestion(key, columns)}")
        entry = columns[key.lower()]
        if name == "contacts_per_year" and not any(row.cost_per_year for row in settings.policy.campaigns):
            raise InputError(
                f"--lever {key} would cost nothing. Give the scenario a campaign with its cost_per_year, which then "
                "grows with the contacts."
            )
    else:
        entry = changeable(key, "--lever")
        if entry.about.path or entry.annotation.startswith(("tuple", "dict")) or entry.key == "prices.currency":
            raise InputError(f"--lever {entry.key}: this cannot be a lever. Choose a number, a date or a choice.")
        if not is_read(entry.key, settings):
            raise InputError(f"--lever {entry.key}: {UNREAD}")
    if not equals or not given:
        raise InputError(f"--lever {key} needs its values: {key}=LOW:HIGH, {key}=LOW:HIGH:STEP or {key}=A,B,C.")
    if "," in given and ":" not in given:
        parts = [part.strip() for part in given.split(",") if part.strip()]
        read = _row_value if table in _ROW_KEYS else lambda part: parse_assignments([f"{key}={part}"])[entry.key]
        levels = list(dict.fromkeys(map(read, parts)))
        return Lever(entry.key, tuple(sorted(levels) if all(isinstance(v, (int, float)) for v in levels) else levels))
    low, high, *step = numbers_of(given, f"--lever {text}", (2, 3))
    whole = entry.annotation.startswith(("int", "When"))
    return Lever(entry.key, _levels(low, high, step[0] if step else _round_step(high - low, whole), whole, text))


def _row_value(text: str) -> Any:
    try:
        return int(text) if text.isdigit() else float(text)
    except ValueError:
        return {"true": True, "false": False}.get(text.lower(), text)


def _round_step(width: float, whole: bool) -> float:
    """1, 2, 2.5 or 5 times a power of ten: a council votes on round figures."""
    power = 10.0 ** math.floor(math.log10(width / _INTERVALS))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10) if factor * power >= 0.999 * width / _INTERVALS)
    return math.ceil(step) if whole else step


def _levels(low: float, high: float, step: float, whole: bool, text: str) -> tuple[float, ...]:
    if step <= 0 or (high - low) / step > MOST_LEVELS:
        raise InputError(f"--lever {text}: the step must be above 0, and give at most {MOST_LEVELS:,} values.")
    levels = [float(f"{low + count * step:.10g}") for count in range(math.ceil((high - low) / step - 1e-6))] + [high]
    return tuple(dict.fromkeys(map(round, levels))) if whole else tuple(levels)
