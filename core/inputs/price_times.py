"""When each price of a table holds: market operators number the hours of a day, or write intervals."""

import re

import numpy as np
import pandas as pd

from ..errors import InputError
from .dates import to_times
from .headings import find_column, name_key
from .numbers import place_of, to_numbers
from .weather import stamps

MOMENT = (
    *("mtu", "datum von", "start", "start date", "delivery start", "period start", "interval start", "datetime local"),
    *(name for name in stamps.MOMENT if name != "period end"),
    *("hour utc", "valid from", "from", "anfang", "von"),
)
DATE = (*stamps.DATE, "delivery date", "delivery day", "data/date", "giorno", "day")
HOUR = (*stamps.HOUR, "hours", "ora/hour", "hour ending", "he", "period", "periodo", "settlement period")
HEADINGS = (*MOMENT, *DATE, *HOUR, *stamps.YEAR_NAMES, *stamps.MONTH, *stamps.DAY, *stamps.MINUTE)

# "01.01.2024 00:00 - 01.01.2024 01:00", or "00 - 01", "00:00-01:00".
_INTERVAL_END = re.compile(r"\s+[-–]\s+\S.*|(?<=^\d\d)-\d\d$|(?<=^\d)-\d\d?$|(?<=^\d\d:\d\d)-\d\d:\d\d$")
_SEASON = re.compile(r"\s*\(\w+\)$")
_TIME_OF_DAY = re.compile(r"\d\d?[:.h]\d\d(:\d\d)?( ?[ap]m)?", re.I)
_CENTRAL_EUROPE = "Europe/Brussels"


def price_times(table: pd.DataFrame, source: str, timezone: str) -> pd.DatetimeIndex | None:
    """The site's clock at the start of each row; None if the table has no dates."""
    moment, hour = _first(table, MOMENT), _first(table, HOUR)
    days = _days(table, source)
    within_day = next((name for name in (moment, hour) if name and _is_within_day(table[name])), None)
    if days is not None and within_day:
        times = _with_hours(days, table, within_day, source, timezone)
    elif (whole := next((name for name in (moment, hour) if name and name != within_day), None)) is not None:
        times = _from_start(to_times(_starts(table[whole]), source))
    elif days is not None:
        times = _from_start(days)
    elif re.match(r"\d{4}-\d\d-\d\d|\d\d[./]\d\d[./]\d{4}", table.iloc[0, 0]):
        times = _from_start(to_times(_starts(table.iloc[:, 0]), source))
    else:
        return None
    if times.tz is None and (zone := _zone_named(within_day or moment or hour or _first(table, DATE) or "")):
        times = _in_zone(times, zone)
    return times.tz_convert(timezone).tz_localize(None) if times.tz else times


def _first(table: pd.DataFrame, names: tuple[str, ...]) -> str | None:
    """Some tables give the time twice, as in `Datetime (UTC)` and `Datetime (Local)`: either will do."""
    found = [heading for heading in table.columns if find_column(table[[heading]], *names)]
    return found[0] if found else None


def _days(table: pd.DataFrame, source: str) -> pd.DatetimeIndex | None:
    parts = [find_column(table, *names) for names in (stamps.YEAR_NAMES, stamps.MONTH, stamps.DAY)]
    if parts[1] and parts[2]:
        year, month, day = (to_numbers(table[name], source) if name else np.zeros(len(table)) for name in parts)
        return pd.DatetimeIndex(stamps.stamps_from_parts(year, month, day, np.zeros(len(table)), source))
    date = _first(table, DATE)
    return to_times(_starts(table[date]), source) if date else None


def _starts(column: pd.Series) -> pd.Series:
    return column.map(lambda cell: _SEASON.sub("", _INTERVAL_END.sub("", cell)))


def _is_within_day(column: pd.Series) -> bool:
    first = _starts(column.iloc[:1]).iloc[0]
    return len(first) <= 4 or bool(_TIME_OF_DAY.fullmatch(first))


def _with_hours(
    days: pd.DatetimeIndex, table: pd.DataFrame, heading: str, source: str, timezone: str
) -> pd.DatetimeIndex:
    days, column = days.tz_localize(None).normalize(), _starts(table[heading])
    if _TIME_OF_DAY.fullmatch(column.iloc[0]):
        times = to_times(pd.Series(days.strftime("%Y-%m-%d ") + column.to_numpy(), name=heading), source)
        # A day that runs from 01:00 to 24:00 stamps each price at its end.
        return times - _step(times) if column.str.startswith("24").any() else times
    numbers = to_numbers(column, source)
    if not (valid := (numbers >= 0) & (numbers <= 100)).all():
        row = int(np.argmin(valid))
        raise InputError(f"{place_of(column, row, source)}: '{column.iloc[row]}' is no hour of a day. Give 1 to 24.")
    if numbers.min() == 0:
        from_midnight, periods = numbers, numbers.max() + 1
    else:
        from_midnight, periods = numbers - 1, numbers.max()
    per_hour = 1 if periods <= 25 else 2 if periods <= 50 else 4
    elapsed = pd.to_timedelta(from_midnight * 60 / per_hour, "min")
    if periods <= 24 * per_hour:
        return days + elapsed
    # A 25th hour shows that hours are counted from midnight, whatever the clocks do in the night.
    return _in_zone(days, _zone_named(heading) or timezone) + elapsed


def _from_start(times: pd.DatetimeIndex) -> pd.DatetimeIndex:
    """A year whose stamps run from one step past midnight to the next New Year stamps each price at its end."""
    first, last = times.min(), times.max()
    ends_at_new_year = last == last.normalize() and last.day_of_year == 1
    return times - _step(times) if ends_at_new_year and first == first.normalize() + _step(times) else times


def _step(times: pd.DatetimeIndex) -> pd.Timedelta:
    gaps = pd.Series(times.unique().sort_values()).diff().dropna()
    return gaps.median() if len(gaps) else pd.Timedelta(0)


def _zone_named(heading: str) -> str | None:
    key = name_key(heading)
    if offset := re.search(r"(?:utc|gmt) ?([+-])0?(1[0-2]|\d)\b", heading, re.I):
        # These names count the other way.
        return f"Etc/GMT{'-' if offset[1] == '+' else '+'}{offset[2]}"
    return (
        "UTC" if "utc" in key or "gmt" in key else _CENTRAL_EUROPE if re.search(r"\bces?t\b", heading, re.I) else None
    )


def _in_zone(times: pd.DatetimeIndex, zone: str) -> pd.DatetimeIndex:
    return times.tz_localize(zone, ambiguous=~times.duplicated(), nonexistent="shift_forward")
