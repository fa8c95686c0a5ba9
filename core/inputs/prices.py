"""A year of hourly electricity prices."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..year import DAYS, HOURS, STEPS, civil_times
from .tables import find_column, read_table, to_numbers, to_times

_TIME_NAMES = ("timestamp", "datetime", "date time", "time", "date", "data ora", "data", "datum")
_PRICE_NAMES = ("price", "prezzo", "preis", "prix", "pun", "value")
_LEAST_COVERAGE = 0.95


def read_price_series(source: str, key: str, timezone: str, feedback: Feedback) -> Floats:
    """The price of a kWh in each step. `key` is the setting that names the file.

    The table has a price, per kWh unless its heading says MWh, and either a time or one row for each hour of a year,
    in order from the site's midnight on 1 January. Times with no offset are the site's clock times.
    """
    name = f"{key}: {Path(source).name}"
    table = read_table(source, expect=(*_TIME_NAMES, *_PRICE_NAMES))
    time_column = find_column(table, *_TIME_NAMES)
    others = [heading for heading in table.columns if heading != time_column]
    heading = find_column(table, *_PRICE_NAMES) or (others[0] if len(others) == 1 else None)
    if heading is None:
        raise InputError(f"{name} has no column named price. Its columns are {', '.join(table.columns)}; rename one.")
    per_mwh = bool(re.search("mwh", heading, re.I))
    prices = to_numbers(table[heading], name) / (1000 if per_mwh else 1)
    if time_column is None:
        if len(prices) not in (HOURS, HOURS + 24):
            raise InputError(f"{name} has {len(prices):,} rows and no time. Give a column of times, or {HOURS:,} rows.")
        first = pd.Timestamp(2019 if len(prices) == HOURS else 2020, 1, 1, tz=timezone)
        times = pd.date_range(first, periods=len(prices), freq="h")
    else:
        times = to_times(table[time_column], name)
        if times.tz is None and re.search("utc|gmt", time_column, re.I):
            times = times.tz_localize("UTC")
    clock = times.tz_convert(timezone).tz_localize(None) if times.tz else times
    by_hour = pd.Series(prices, _hour_of_year(clock)).dropna().groupby(level=0).mean()
    series = by_hour.reindex(_hour_of_year(civil_times(timezone))).reset_index(drop=True)
    if series.notna().mean() < _LEAST_COVERAGE:
        raise InputError(f"{name} covers {series.notna().mean():.0%} of a year's hours. Give a price for every hour.")
    filled = series.interpolate(limit_direction="both").to_numpy()
    if not 0 < filled.mean() < np.inf:
        raise InputError(f"{name} has a mean price of {filled.mean():g}. Give prices whose mean is above 0.")
    unit = "per MWh" if per_mwh else "per kWh"
    gaps = f" Missing hours ({series.isna().sum() * HOURS // STEPS:,}) are interpolated." if series.isna().any() else ""
    feedback.note(f"{name} is read {unit}, and has a mean of {filled.mean():.4g} per kWh.{gaps}")
    return filled


def _hour_of_year(clock: pd.DatetimeIndex) -> np.ndarray:
    """In a common year: 29 February counts as the 28th."""
    day = clock.day_of_year - (clock.is_leap_year & (clock.day_of_year >= 60))
    return ((day - 1) % DAYS * 24 + clock.hour).to_numpy()
