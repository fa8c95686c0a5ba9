"""The ranges over which settings are varied: as the user gives them, or about the scenario's own values."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..finance.contradictions import replaced_prices
from ..settings import Settings, observed_rates
from ..settings.applying import applied, find, refuse_fixed
from ..settings.behaviour import MODELS
from ..settings.catalogue import Declared, sections, stage_of, value_of
from ..settings.dates import in_force
from ..settings.experiments import THRESHOLD_RANGES

UNREAD = "the scenario's decision model does not read it, or a table of prices takes its place. Leave it out."
_NUMERIC = ("float", "int", "Schedule")
_BETWEEN = re.compile(r"\s*(?::|\.\.|\bto\b)\s*")


@dataclass(frozen=True)
class Range:
    """`given` tells the user's own range from a default one."""

    key: str
    low: float
    high: float
    given: bool = False

    @property
    def label(self) -> str:
        return f"{self.key} ({number_text(self.low)} to {number_text(self.high)})"

    def at(self, fraction: float) -> float:
        return self.rounded(self.low + fraction * (self.high - self.low))

    def rounded(self, value: float) -> float:
        """So that the value reads well in a file, and is the same on every machine."""
        if find(self.key).annotation.startswith("int"):
            return round(value)
        return within_limits(self.key, round(float(value), 4 - math.floor(math.log10(self.high - self.low))))


def number_text(value: float, digits: int = 4) -> str:
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.{digits}g}"


def numbers_of(text: str, where: str, counts: Sequence[int] = (2,)) -> list[float]:
    """From `LOW:HIGH`. `where` is the option as it was typed."""
    try:
        numbers = [float(part.replace("−", "-")) for part in _BETWEEN.split(text.strip())]
    except ValueError:
        numbers = []
    if len(numbers) not in counts or not all(map(math.isfinite, numbers)) or numbers[0] >= numbers[1]:
        raise InputError(f"{where} has no usable range. Write KEY=LOW:HIGH, the lower first, with decimal points.")
    return numbers


def changeable(key: str, option: str) -> Declared:
    entry = find(key)
    if stage_of(entry.key) != "simulate" or entry.key.startswith(("about.", "calibration.")):
        raise InputError(f"{option} cannot name {entry.key}, which does not act on a run. Choose a scenario's setting.")
    refuse_fixed(entry.key, option)
    return entry


def named_ranges(texts: Iterable[str], option: str, scenarios: Sequence[Settings]) -> dict[str, Range | None]:
    """From `KEY` or `KEY=LOW:HIGH`. None stands for a range that was left out."""
    ranges: dict[str, Range | None] = {}
    for text in texts:
        key, equals, bounds = text.partition("=")
        entry = changeable(key, option)
        if entry.annotation.removesuffix(" | None") not in _NUMERIC:
            raise InputError(f"{option} {entry.key}: this setting is not a number. Choose one that is.")
        if not any(is_read(entry.key, each) for each in scenarios):
            raise InputError(f"{option} {entry.key}: {UNREAD}")
        if entry.key in ranges:
            raise InputError(f"{option} names {entry.key} twice. Keep one.")
        ranges[entry.key] = None
        if equals:
            low, high = numbers_of(bounds, f"{option} {text}")
            for end in (low, high):
                applied(Settings(), {entry.key: end})
            ranges[entry.key] = Range(entry.key, low, high, given=True)
    return ranges


def is_read(key: str, settings: Settings) -> bool:
    section = next(each for each in sections() if each.name == key.partition(".")[0])
    if settings.behaviour.model == observed_rates.MODEL and section.name == "behaviour":
        return key == "behaviour.model" or (key == "behaviour.first_adopters" and settings.behaviour.first_adopters > 0)
    return section.model in ("", settings.behaviour.model) and not any(replaced_prices(settings, [key]))


def level_of(settings: Settings, key: str) -> float | None:
    """A setting as one number: of a table by date, the value in force at the start."""
    value = value_of(settings, key)
    return None if value is None else in_force(value, settings.time.start_year, before=None)


def assumed_keys(settings: Settings) -> list[str]:
    """The settings that declare a plausible range, less those that the scenario has no use for or has fitted."""
    idle = {
        "sharing.consumer_share": settings.sharing.mode != "community",
        "policy.net_billing_refund": not settings.policy.net_billing,
        "pv.cost_decline": settings.pv.cost_trend != "rate",
    }
    return [
        entry.key
        for section in sections()
        for entry in section.settings
        if section.stage == "simulate"
        and entry.about.plausible
        and is_read(entry.key, settings)
        and not idle.get(entry.key)
        and entry.key not in settings.calibration.keys
        and level_of(settings, entry.key) is not None
    ]


def usual_range(key: str, settings: Settings, option: str) -> Range:
    """The declared plausible range, moved along with the scenario's value; else a fifth to either side of that."""
    entry, level = find(key), level_of(settings, key)
    plausible, usual, model = entry.about.plausible, entry.default, settings.behaviour.model
    if entry.key == "behaviour.threshold" and model != find("behaviour.model").default:
        plausible, usual = THRESHOLD_RANGES.get(model), MODELS[model].threshold
    if level is not None and plausible:
        low, high = (moved(key, end, usual, level) for end in plausible)
    else:
        low, high = sorted(within_limits(key, (level or 0) * factor) for factor in (0.8, 1.2))
    if entry.annotation.startswith("int"):
        low, high = math.floor(low), math.ceil(high)
    if low >= high:
        raise InputError(f"{option} {key}: no range can be guessed for it. Give one, as {key}=LOW:HIGH.")
    return Range(key, low, high)


def moved(key: str, value: float, origin: float | None, target: float | None) -> float:
    """What is to `target` as `value` is to `origin`: in proportion for money, at the same distance otherwise."""
    if origin is None or target is None or origin == target:
        return value
    is_money = "¤" in find(key).about.unit and origin and target
    return within_limits(key, float(f"{value * target / origin if is_money else value + target - origin:.8g}"))


def within_limits(key: str, value: float) -> float:
    about = find(key).about
    return min(
        max(value, -math.inf if about.low is None else about.low), math.inf if about.high is None else about.high
    )


def as_setting(settings: Settings, key: str, level: float) -> Any:
    """The value that puts a setting at a level. A table by date moves as a whole."""
    value = value_of(settings, key)
    if not isinstance(value, dict):
        return level
    return {when: moved(key, each, level_of(settings, key), level) for when, each in value.items()}
