"""Numbers as a planner reads them: rounded, with their unit, in the separators of QGIS's locale."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLocale

from .translation import tr, tr_declared

SHARE = "share"
YEAR = "year"
UNKNOWN = "–"

_LARGER_UNITS = {"kWp": ("MWp", "GWp"), "kWh": ("MWh", "GWh"), "kW": ("MW", "GW")}


def number(value: float, decimals: int | None = None) -> str:
    """Without `decimals`: whole from 100 up, and three significant digits below."""
    if decimals is None:
        decimals = _decimals(value)
        while decimals and round(value, decimals) == round(value, decimals - 1):
            decimals -= 1
    # QGIS omits group separators by default, which suits coordinates but not money.
    locale = QLocale()
    locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
    return str(locale.toString(round(value, decimals) + 0.0, "f", decimals)).replace("-", "−")


def amount(value: float | None, unit: str = "", currency: str = "") -> str:
    """A value with its unit, such as `5.2 MWp` or `35 %`. In `unit`, ¤ stands for the currency."""
    return UNKNOWN if value is None else _worded([value], unit, currency)


def band(low: float | None, high: float | None, unit: str = "", currency: str = "") -> str:
    """A range with its unit once, such as `4.8 to 5.6 MWp`. Empty if it is unknown or rounds to one value."""
    if low is None or high is None or amount(low, unit) == amount(high, unit):
        return ""
    return _worded([low, high], unit, currency)


def unit_label(unit: str, currency: str) -> str:
    return tr_declared(unit).replace("¤", currency)


def _decimals(value: float) -> int:
    return 0 if value == 0 else max(0, min(6, 2 - math.floor(math.log10(abs(value)))))


def _worded(values: list[float], unit: str, currency: str) -> str:
    largest = max(map(abs, values))
    scale, label = 1.0, unit_label(unit, currency)
    if unit == SHARE:
        scale, label = 0.01, "%"
    elif unit in _LARGER_UNITS and largest >= 1e3:
        scale, label = (1e6, _LARGER_UNITS[unit][1]) if largest >= 1e6 else (1e3, _LARGER_UNITS[unit][0])
    elif unit == "¤" and largest >= 1e6:
        scale, label = 1e6, tr("million {currency}").format(currency=currency)
    if unit == YEAR:
        texts, label = [str(math.floor(value)) for value in values], ""
    else:
        # Means over runs have fractions of a household, which nobody needs.
        whole = unit in ("", "¤") and scale == 1 and largest >= 10
        decimals = 1 if unit == SHARE else 0 if whole else None
        # The two ends of a range are no more exact than the larger.
        places = _decimals(largest / scale) if decimals is None else decimals
        texts = [number(round(value / scale, places), decimals) for value in values]
    text = texts[0] if len(texts) == 1 else tr("{low} to {high}").format(low=texts[0], high=texts[1])
    return f"{text}\u00a0{label}".strip()
