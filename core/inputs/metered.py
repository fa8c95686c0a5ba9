"""Households' metered years, moved onto the model's calendar with their weekdays and clock times kept."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..year import DAYS, STEP_HOURS, STEPS, STEPS_PER_DAY, civil_times
from .cells import listed
from .dates import to_times
from .headings import find_column
from .numbers import place_of, to_numbers
from .tables import read_table

_TIME_NAMES = ("timestamp", "datetime", "date time", "time", "date", "data ora", "data", "datum", "zeit", "ora")
_METER_NAMES = ("meter", "meter_id", "household", "household_id", "pod", "id")
_UNIT = re.compile(r"(?<![a-z])((?:k ?)?wh?)(?![a-z])")
_NO_READING = (-999, -9999)
_LEAST_COVERAGE = 0.85
_NEAREST_DAYS = 24
_QUARTER = pd.Timedelta(minutes=15)


def read_metered(path: str | Path, timezone: str, feedback: Feedback) -> Floats:
    """kWh in each step of the year, one row a meter.

    The table has a time and a column for each meter, or a time, a meter's name and one value. A heading that names
    W, kW or Wh gives the unit; else it is kWh in the interval. Times with no offset are the site's clock times,
    unless their heading says UTC.
    """
    source = Path(path).name
    table = read_table(path, expect=_TIME_NAMES)
    time_columns = _time_columns(table)
    stamps = table[time_columns[0]]
    if len(time_columns) == 2:
        stamps = (stamps + " " + table[time_columns[1]]).rename(stamps.name)
    times = to_times(stamps, source)
    if times.tz is None and re.search("utc|gmt", time_columns[-1].lower()):
        times = times.tz_localize("UTC")
    if times.tz is not None:
        times = times.tz_convert(timezone).tz_localize(None)
    meter_column = find_column(table, *_METER_NAMES)
    if meter_column and table[meter_column].is_unique:
        table, meter_column = table.drop(columns=meter_column), None  # Row numbers.
    headings = [heading for heading in table.columns if heading not in (*time_columns, meter_column)]
    headings = [heading for heading in headings if _UNIT.search(heading.lower())] or headings
    if not headings:
        raise InputError(f"{source} has no readings. Put a column for each meter beside the time.")
    rows_of = table.groupby(meter_column).indices if meter_column else {"": np.arange(len(table))}
    years, filled = [], []
    for heading in headings:
        values = _readings(table[heading], source)
        for meter, rows in rows_of.items():
            name = f"{source}, {meter or heading}"
            days = _days_kwh(pd.Series(values[rows], times[rows]).dropna().sort_index(), _unit(heading), name)
            filled.append(1 - _coverage(days))
            years.append(_on_model_calendar(days, timezone, name))
    kwh = np.array(years, np.float32)
    feedback.note(
        f"Metered demand: {len(kwh):,} of {source}'s years, read in {listed(sorted(set(map(_unit, headings))))}, "
        f"with a mean of {kwh.sum(axis=1).mean():,.0f} kWh. Gaps ({np.mean(filled):.1%}) take the readings of the "
        "same weekday nearby."
    )
    return kwh


def _time_columns(table: pd.DataFrame) -> list[str]:
    date, clock = find_column(table, "date", "data", "datum"), find_column(table, "time", "ora", "zeit", "uhrzeit")
    if date and clock:
        return [date, clock]
    return [find_column(table, *_TIME_NAMES) or table.columns[0]]


def _unit(heading: str) -> str:
    named = _UNIT.findall(heading.lower())
    return named[-1].replace("w", "W").replace(" ", "") if named else "kWh"


def _readings(column: pd.Series, source: str) -> Floats:
    values = to_numbers(column, source)
    values[np.isin(values, _NO_READING)] = np.nan
    wrong = (values < 0) | (values > 1e9)
    if wrong.any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{place_of(column, row, source)}: {values[row]:g} cannot be a demand. Give what a home without solar "
            "power uses, and leave missing readings empty."
        )
    return values


def _days_kwh(readings: pd.Series, unit: str, name: str) -> pd.DataFrame:
    """kWh by date and quarter-hour of the clock."""
    if readings.empty:
        raise InputError(f"{name} has no readings. Fill them in, or leave that meter out.")
    stamps = readings.index.unique()
    interval = pd.Series(stamps[1:] - stamps[:-1]).median() if len(stamps) > 1 else pd.Timedelta(days=1)
    if interval > pd.Timedelta(hours=1) or (interval > _QUARTER and interval % _QUARTER):
        raise InputError(f"{name} needs a reading at least every hour: every 15, 30 or 60 minutes, or more often.")
    if len(readings) > 1.01 * len(stamps):
        raise InputError(f"{name} has several readings for the same time. Name each row's meter in a column meter.")
    if readings.iloc[-1] > readings.iloc[0] and (readings.diff() < 0).mean() < 0.001:
        raise InputError(f"{name} only ever rises, like a meter's register. Give what is used in each interval.")
    if stamps[0] - stamps[0].normalize() == interval and stamps[-1] == stamps[-1].normalize():
        readings = readings.shift(freq=-interval)  # Stamped at the end of each interval.
    kw = readings / (1 if unit.startswith("k") else 1000)
    if unit.endswith("h"):
        kw /= interval / pd.Timedelta(hours=1)
    quarters = pd.concat([kw.shift(n, freq=_QUARTER) for n in range(max(1, interval // _QUARTER))])
    at = quarters.index
    return STEP_HOURS * quarters.groupby([at.normalize(), (at - at.normalize()) // _QUARTER]).mean().unstack()


def _coverage(days: pd.DataFrame) -> float:
    return min(1.0, days.notna().groupby(days.index.day_of_year).any().to_numpy().sum() / STEPS)


def _on_model_calendar(days: pd.DataFrame, timezone: str, name: str) -> Floats:
    """Each day takes the readings of the same weekday that is nearest in the year, and where it has gaps the next."""
    clock = civil_times(timezone)
    day, dates = pd.factorize(clock.normalize())
    apart = abs(dates.day_of_year.to_numpy()[:, None] - days.index.day_of_year.to_numpy())
    apart = np.minimum(apart, abs(DAYS - apart))
    apart[dates.day_of_week.to_numpy()[:, None] != days.index.day_of_week.to_numpy()] = DAYS
    readings = days.reindex(columns=range(STEPS_PER_DAY)).to_numpy()
    year = np.full((len(dates), STEPS_PER_DAY), np.nan)
    for nearest in np.argsort(apart, axis=1, kind="stable").T:
        near = apart[np.arange(len(dates)), nearest] <= _NEAREST_DAYS
        if not near.any():
            break
        year = np.where(np.isnan(year) & near[:, None], readings[nearest], year)
    kwh = year[day, (clock - clock.normalize()) // _QUARTER]
    if _coverage(days) < _LEAST_COVERAGE or np.isnan(kwh).any():
        raise InputError(
            f"{name} covers {_coverage(days):.0%} of a year. Give a whole year, with at most "
            f"{1 - _LEAST_COVERAGE:.0%} missing and no gap over six weeks."
        )
    if np.mean(kwh.reshape(DAYS, -1).any(axis=1)) < 0.5:
        raise InputError(f"{name} reads 0 on most days. Leave out the meters of empty homes.")
    return kwh
