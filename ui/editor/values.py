"""A setting's value as a planner types it, and as the engine takes it. The engine checks it again."""

from __future__ import annotations

import json
import math
import re
from typing import Any

from qgis.PyQt.QtCore import QLocale

from ...core.settings.catalogue import Declared
from ...core.settings.dates import span
from ...host.errors import BadInput
from ...host.numbers import number
from ...host.translation import tr

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?")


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
    about, point = entry.about, QLocale().decimalPoint()
    digits = re.sub(r"\s", "", text).replace("−", "-").lower()
    is_percent = digits.endswith("%") and not about.unit
    digits = digits[:-1] if is_percent else digits
    # 1,550 is one and a half in Rome, and a thousand times that in London.
    doubtful = re.fullmatch(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", digits) and point not in digits
    if doubtful or not _NUMBER.fullmatch(digits) or not math.isfinite(value := float(digits.replace(",", "."))):
        raise BadInput(tr("Type a number, with no unit and no mark between the thousands."))
    value = round(value / 100, 12) if is_percent else value
    if (about.low is not None and value < about.low) or (about.high is not None and value > about.high):
        text = tr("It must be {range}.").format(range=range_text(entry))
        is_share = about.high is not None and about.high <= 1 < value <= 100 and not about.unit
        raise BadInput(f"{text} {tr('For a percentage, add the sign %.')}" if is_share else text)
    if kind_of(entry) == "int" and not value.is_integer():
        raise BadInput(tr("Type a whole number."))
    return int(value) if kind_of(entry) == "int" else value
