"""Numbers as a planner reads and types them: rounded, with their unit, in the separators of the language."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from .language import spoken, tr, tr_declared

SHARE = "share"
YEAR = "year"
COUNT = "count"
UNKNOWN = "–"

_LARGER_UNITS = {"kWp": ("MWp", "GWp"), "kWh": ("MWh", "GWh"), "kW": ("MW", "GW")}
# No model knows these to a third digit.
_ROUGH_UNITS = (SHARE, "years")


def number(value: float, decimals: int | None = None) -> str:
    """Without `decimals`: whole from 100 up, and three significant digits below."""
    if decimals is None:
        decimals = _decimals(value)
        while decimals and round(value, decimals) == round(value, decimals - 1):
            decimals -= 1
    marks = {",": spoken().group_mark, ".": spoken().decimal_mark, "-": "−"}
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".translate(str.maketrans(marks))


def amount(value: float | None, unit: str = "", currency: str = "") -> str:
    """A value with its unit, such as `5.2 MWp` or `35 %`. In `unit`, ¤ stands for the currency."""
    return Scale.of([value], unit, currency).amount(value)


def band(low: float | None, high: float | None, unit: str = "", currency: str = "") -> str:
    """A range with its unit once, such as `4.8 to 5.6 MWp`. Empty if it is unknown or rounds to one value."""
    return Scale.of([low, high], unit, currency).band(low, high)


def counted(count: float | None, one: str, several: str) -> str:
    """With its noun: `one` and `several` are translated texts that hold `{count}`."""
    digits = amount(count, COUNT)
    return (one if digits in ("1", tr("under 1")) else several).format(count=digits)


def households(count: float | None) -> str:
    return counted(count, tr("{count} household"), tr("{count} households"))


def buildings(count: float | None) -> str:
    return counted(count, tr("{count} building"), tr("{count} buildings"))


def points(digits: str) -> str:
    """Percentage points, which are rounded already."""
    return (tr("{count} point") if digits == "1" else tr("{count} points")).format(count=digits)


def unit_label(unit: str, currency: str) -> str:
    return tr_declared(unit).replace("¤", currency)


@dataclass(frozen=True)
class Scale:
    """One unit for all the values of a table. Counts and years are whole.

    Other values keep three significant digits, but no more decimal `places` than the one that set the scale.
    """

    unit: str
    size: float
    label: str
    places: int

    @classmethod
    def of(cls, values: Sequence[float | None], unit: str = "", currency: str = "") -> Scale:
        largest = max((abs(value) for value in values if value is not None), default=0)
        if unit == SHARE:
            return cls(unit, 0.01, "%", 1)
        size, label = 1.0, "" if unit in (YEAR, COUNT) else unit_label(unit, currency)
        if unit in _LARGER_UNITS and largest >= 999.5:
            is_giga = largest >= 999_500
            size, label = 1e6 if is_giga else 1e3, _LARGER_UNITS[unit][is_giga]
        elif unit == "¤" and largest >= 999_500:
            size, label = 1e6, tr("million {currency}").format(currency=currency)
        return cls(unit, size, label, _decimals(largest / size) if largest else 2)

    @classmethod
    def for_column(cls, values: Sequence[float | None], unit: str = "", currency: str = "") -> Scale:
        """The unit that suits the middle value, so that one giant does not turn the rest into 0.00…"""
        sizes = sorted(abs(value) for value in values if value)
        return cls.of(sizes[len(sizes) // 2 :][:1], unit, currency)

    def digits(self, value: float | None) -> str:
        """The value without its unit, for a table whose heading has it."""
        if value is None:
            return UNKNOWN
        if self.unit == YEAR:
            return str(math.floor(value))
        scaled = value / self.size
        if self.unit == COUNT:
            # A mean over runs may be a part of a household, which is neither one nor none.
            return tr("under 1") if 0 < value < 0.5 else number(value, 0)
        if self.unit in _ROUGH_UNITS:
            return number(round(scaled, 0 if abs(scaled) >= 10 else 1))
        return number(float(f"{scaled:.3g}") if _decimals(scaled) <= self.places else round(scaled, self.places))

    def amount(self, value: float | None) -> str:
        if value is None:
            return UNKNOWN
        digits = self.digits(value)
        return f"{digits}\u00a0{tr('year') if (digits, self.unit) == ('1', 'years') else self.label}".strip()

    def span(self, low: float | None, high: float | None) -> str:
        """A range without its unit. Empty if it is unknown or rounds to one value."""
        if low is None or high is None:
            return ""
        if self.unit != COUNT:
            # The two ends of a range are no more exact than the larger.
            places = _decimals(max(abs(low), abs(high)) / self.size)
            low, high = (round(end / self.size, places) * self.size for end in (low, high))
        ends = self.digits(low), self.digits(high)
        return "" if ends[0] == ends[1] else tr("{low} to {high}").format(low=ends[0], high=ends[1])

    def band(self, low: float | None, high: float | None) -> str:
        return f"{span}\u00a0{self.label}".strip() if (span := self.span(low, high)) else ""


def readings(text: str) -> list[float]:
    """What a typed number may mean, the locale's own reading first. Empty if it is no number.

    Either mark is taken for the decimal point where it cannot part thousands. Only the likes of `1.500` have two.
    """
    digits = re.sub(r"[\s'’]", "", text).replace("−", "-").lower()
    marks = (",", ".") if spoken().decimal_mark == "," else (".", ",")
    found = []
    for point, group in (marks, marks[::-1]):
        whole = rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+|\d+"
        if re.fullmatch(rf"[-+]?(({whole})(\{point}\d*)?|\{point}\d+)(e[-+]?\d+)?", digits):
            found.append(float(digits.replace(group, "").replace(point, ".")))
    return [value for value in dict.fromkeys(found) if math.isfinite(value)]


def exact(value: float) -> str:
    """Unrounded, and with no mark that could be read in two ways: to echo what was typed."""
    whole, _, fraction = f"{abs(value):,.10f}".rstrip("0").partition(".")
    text = whole.replace(",", "\u00a0") + (spoken().decimal_mark + fraction if fraction else "")
    return f"−{text}" if value < 0 else text


def _decimals(value: float) -> int:
    return 0 if value == 0 else max(0, min(6, 2 - math.floor(math.log10(abs(value)))))
