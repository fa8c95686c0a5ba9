"""A setting's value as a planner types it, and as the engine takes it. The engine checks it again."""

from __future__ import annotations

import json
import re
from typing import Any

from qgis.PyQt.QtCore import QLocale

from ...core.answers.numbers import exact, number, readings
from ...core.settings.catalogue import Declared
from ...core.settings.dates import span
from ...host.errors import BadInput
from ...host.translation import tr

# A value this many times above or below all that is usual is more often a slip than a policy.
FAR_OFF = 4


def kind_of(entry: Declared) -> str:
    """The annotation without its leave to be empty."""
    return re.sub(r"^Optional\[(.*)\]$", r"\1", entry.annotation.removesuffix(" | None"))


def as_text(value: Any) -> str:
    """Lists are `a; b`, and tables by date `2026: 0.5; 2028: 0.3`."""
    if isinstance(value, dict):
        return "; ".join(f"{when}: {as_text(each)}" for when, each in value.items())
    if isinstance(value, (list, tuple)):
        return "; ".join(map(as_text, value))
    if isinstance(value, float):
        return repr(value).removesuffix(".0").replace(".", QLocale().decimalPoint())
    return "" if value is None else str(value)


def from_text(entry: Declared, text: str) -> Any:
    """Raises `BadInput` with what to type instead."""
    kind, text = kind_of(entry), text.strip()
    items = [item.strip() for item in text.split(";") if item.strip()]
    if not text and (kind != entry.annotation or kind == "When"):
        return None
    if kind == "str":
        return text
    if kind == "When":
        return int(text) if _date(text).isdecimal() else text
    if kind == "tuple[str, ...]":
        return items
    if kind.startswith("tuple["):
        return [_number(entry, item) for item in items]
    if kind.startswith("dict[") or (kind == "Schedule" and ":" in text):
        pairs = [item.partition(":") for item in items]
        return {_date(when.strip()): _number(entry, each) for when, _, each in pairs}
    return _number(entry, text)


def numbers_in(value: Any) -> list[float]:
    if isinstance(value, (dict, list, tuple)):
        return [each for part in (value.values() if isinstance(value, dict) else value) for each in numbers_in(part)]
    return [value] if isinstance(value, (int, float)) and not isinstance(value, bool) else []


def worded(entry: Declared, value: Any, unit: str) -> str:
    """A value for a sentence, with no mark between the thousands. Empty for a table."""
    if entry.record is not None:
        return ""
    if isinstance(value, bool):
        return tr("on") if value else tr("off")
    if isinstance(value, dict):
        return "; ".join(f"{when}: {worded(entry, each, unit)}" for when, each in value.items())
    if isinstance(value, (list, tuple)):
        return "; ".join(worded(entry, each, unit) for each in value)
    if kind_of(entry) == "When" or (entry.name.endswith("year") and not unit) or not numbers_in(value):
        return as_text(value) or tr("nothing")
    return f"{exact(100 * value)} %" if entry.about.high == 1 and not unit else f"{exact(value)} {unit}".strip()


def echo(entry: Declared, value: Any, unit: str) -> str:
    """What was understood of typed numbers; empty for any other value."""
    return tr("Read as {value}.").format(value=worded(entry, value, unit)) if numbers_in(value) else ""


def doubt(entry: Declared, text: str, usual: Any) -> str:
    """A question about a number that is allowed but unlikely. `usual` is the preset's value, or None if it has none."""
    about = entry.about
    if not numbers_in(from_text(entry, text)):
        return ""
    known = [each for each in (*numbers_in(usual), *(about.plausible or ())) if each > 0]
    # A share with no plausible range, such as a grant's, is the planner's to choose.
    is_free = not known or (about.high == 1 and about.plausible is None)

    def is_likely(value: float) -> bool:
        return value <= 0 or min(known) / FAR_OFF <= value <= max(known) * FAR_OFF

    for item in filter(str.strip, text.split(";")):
        typed = item.rpartition(":")[2]
        if not (found := readings(typed)):
            continue
        if len(found) == 2 and (found[0] < found[1] if is_free else is_likely(found[1]) and not is_likely(found[0])):
            return tr("Did you mean {value}?").format(value=exact(found[1]))
        if not is_free and not is_likely(found[0]):
            ends = " – ".join(dict.fromkeys(map(exact, (min(known), max(known)))))
            return tr("That is far from the usual {usual}. Is it right?").format(usual=ends)
    return ""


def range_text(entry: Declared) -> str:
    low, high = (None if end is None else _end(end) for end in (entry.about.low, entry.about.high))
    if low is not None and high is not None:
        return tr("from {low} to {high}").format(low=low, high=high)
    if high is not None:
        return tr("at most {high}").format(high=high)
    return "" if low is None else tr("at least {low}").format(low=low)


def literal(value: Any) -> str:
    """As TOML, in which an empty text stands for no value."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(key)} = {literal(each)}" for key, each in value.items()) + "}"
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(literal, value))}]"
    return json.dumps("" if value is None else value, ensure_ascii=False)


def assignment(key: str, value: Any) -> str:
    """As `--set` takes it: it drops a text's quotes, and reads no escapes between them."""
    return f'{key}="{value}"' if isinstance(value, str) else f"{key}={literal(value)}"


def _end(value: float) -> str:
    return number(value) if abs(value) >= 10_000 else as_text(float(value))


def _date(text: str) -> str:
    try:
        span(text)
    except ValueError:
        raise BadInput(tr("Type a year, or a date such as 2027-07 or 2027-07-01.")) from None
    return text


def _number(entry: Declared, text: str) -> float:
    about, text = entry.about, text.strip()
    is_percent = text.endswith("%") and not about.unit
    if not (found := readings(text[:-1] if is_percent else text)):
        raise BadInput(tr("Type a number, with no unit."))
    value = round(found[0] / 100, 12) if is_percent else found[0]
    if (about.low is not None and value < about.low) or (about.high is not None and value > about.high):
        text = tr("It must be {range}.").format(range=range_text(entry))
        is_share = about.high is not None and about.high <= 1 < value <= 100 and not about.unit
        raise BadInput(f"{text} {tr('For a percentage, add the sign %.')}" if is_share else text)
    if kind_of(entry) == "int" and not value.is_integer():
        raise BadInput(tr("Type a whole number."))
    return int(value) if kind_of(entry) == "int" else value
