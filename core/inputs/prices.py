"""A year of hourly electricity prices."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..year import DAYS, HOURS, STEPS, civil_times
from .headings import find_column, name_key
from .numbers import is_number, to_numbers
from .price_times import HEADINGS, price_times
from .tables import read_table

_PRICE_NAMES = ("price", "day-ahead price", "spot price", "prezzo", "preis", "prix", "precio", "prijs", "pun", "value")
_PRICE_WORDS = re.compile(r"price|prezz|preis|prix|precio|prijs|pris|pun|[km]wh", re.I)
_CENTS = re.compile(r"(?<![a-z])(c|ct|cents?|c€|ceur|p|pence|øre|öre|rp)\.?[ _]?(/|per|_)[ _]?kwh", re.I)
_LEAST_COVERAGE = 0.95
# In most currencies a kWh costs less than this, and in all of them a MWh costs more.
_DOUBTFUL_PER_KWH = 5.0


def read_price_series(source: str, key: str, timezone: str, feedback: Feedback) -> Floats:
    """The price of a kWh in each step. `key` is the setting that names the file.

    Rows have times, or are the hours of a year in order from the site's midnight on 1 January. Times that name no
    zone are the site's clock times. Several years give their mean.
    """
    name = f"{key}: {Path(source).name}"
    table = read_table(source, expect=(*HEADINGS, *_PRICE_NAMES))
    clock = price_times(table, name, timezone)
    heading = _price_column(table, name)
    prices = to_numbers(table[heading], name)
    if clock is None:
        clock = _hours_in_order(len(prices), name, timezone)
    by_hour = pd.Series(np.where(np.abs(prices) < 1e9, prices, np.nan), _hour_of_year(clock)).groupby(level=0).mean()
    series = by_hour.reindex(_hour_of_year(civil_times(timezone))).reset_index(drop=True)
    if series.notna().mean() < _LEAST_COVERAGE:
        raise InputError(f"{name} covers {series.notna().mean():.0%} of a year's hours. Give a price for every hour.")
    filled = _filled(series.to_numpy())
    if not filled.mean() > 0:
        raise InputError(f"{name} has a mean price of {filled.mean():g}. Give prices whose mean is above 0.")
    unit, per_kwh = _unit(heading, filled.mean(), name)
    missing = round(series.isna().sum() * HOURS / STEPS)
    gaps = f" {missing:,} missing hours are filled from the same hour of the days around." if missing else ""
    feedback.note(f"{name}: {heading} is read {unit}, a mean of {filled.mean() * per_kwh:.4g} per kWh.{gaps}")
    return filled * per_kwh


def _price_column(table: pd.DataFrame, name: str) -> str:
    if heading := find_column(table, *_PRICE_NAMES):
        return heading
    times = {name_key(heading) for heading in HEADINGS}
    numeric = [
        heading
        for heading in table.columns
        if not find_column(table[[heading]], *times) and any(map(is_number, table[heading].iloc[:200]))
    ]
    likely = [heading for heading in numeric if _PRICE_WORDS.search(heading)] or numeric
    if len(likely) != 1:
        fault = "several columns that may be the price" if likely else "no column of prices"
        raise InputError(
            f"{name} has {fault}: {', '.join((likely or list(table.columns))[:12])}. Head the right one price (per "
            "MWh) or price (per kWh)."
        )
    return likely[0]


def _unit(heading: str, mean: float, name: str) -> tuple[str, float]:
    """In words, and as the factor that gives money per kWh."""
    if "mwh" in heading.lower():
        return "per MWh", 1e-3
    if _CENTS.search(heading):
        return "in cents per kWh", 1e-2
    if "kwh" not in heading.lower() and mean > _DOUBTFUL_PER_KWH:
        raise InputError(
            f"{name} names no unit, and its mean of {mean:.4g} may be per MWh, in cents, or per kWh. Head the column "
            f"{heading} (per MWh), {heading} (cents per kWh) or {heading} (per kWh)."
        )
    return "per kWh", 1.0


def _hours_in_order(rows: int, name: str, timezone: str) -> pd.DatetimeIndex:
    for year, hours in ((2019, HOURS), (2020, HOURS + 24)):
        if rows in (hours, 2 * hours, 4 * hours):
            first = pd.Timestamp(year, 1, 1, tz=timezone)
            return pd.date_range(first, periods=rows, freq=f"{60 * hours // rows}min").tz_localize(None)
    raise InputError(
        f"{name} has {rows:,} rows and no dates. Give a column time, columns date and hour, or a heading and "
        f"{HOURS:,} rows."
    )


def _filled(prices: Floats) -> Floats:
    """Across days rather than along the hours, so that a missing day keeps its cheap noon."""
    days = pd.DataFrame(prices.reshape(DAYS, -1)).interpolate(limit_direction="both")
    return pd.Series(days.to_numpy().ravel()).interpolate(limit_direction="both").to_numpy()


def _hour_of_year(clock: pd.DatetimeIndex) -> np.ndarray:
    """In a common year: 29 February counts as the 28th."""
    day = clock.day_of_year - (clock.is_leap_year & (clock.day_of_year >= 60))
    return ((day - 1) % DAYS * 24 + clock.hour).to_numpy()
