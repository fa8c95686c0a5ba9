"""The time of each row of a weather table, from one column or several."""

import re

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...year import YEAR
from ..dates import FIRST_YEAR, LAST_YEAR, to_times
from ..headings import find_column, name_key
from ..numbers import to_numbers
from .series import Stamps

MOMENT = (
    *("time", "time utc", "timestamp", "datetime", "date time", "datetime utc", "timestamp utc", "utc", "local time"),
    *("time local", "period end", "period start", "data ora", "data e ora", "zeit", "zeitstempel", "uhrzeit"),
    *("valid_time", "reference_timestamp", "measured_on", "observation period"),
)
DATE = ("date", "data", "datum", "fecha")
YEAR_NAMES = ("year", "iy", "yr", "anno", "jahr", "annee", "ano")
MONTH = ("month", "mo", "mon", "mese", "monat", "mois", "mes", "maand")
DAY = ("day", "dy", "giorno", "tag", "jour", "dia")
DAY_OF_YEAR = ("doy", "day of year")
HOUR = ("hour", "hr", "it", "ora", "stunde", "heure", "hora")
MINUTE = ("minute", "imin", "min", "minuto")


def read_stamps(table: pd.DataFrame, source: str) -> tuple[Stamps, bool]:
    """Each row's time, and whether the table says that it is UTC."""
    moment, date = find_column(table, *MOMENT, *HOUR), find_column(table, *DATE)
    first = str(table[moment].iloc[0]) if moment else ""
    if moment and date and re.match(r"\d{1,2}[:.]\d\d", first):
        days = to_times(table[date], source).strftime("%Y-%m-%d ")
        column = pd.Series(days + table[moment].astype(str).to_numpy(), name=moment)
    elif moment and any(len(str(cell)) > 5 for cell in table[moment].iloc[:3]):
        column = table[moment].astype(str).str.replace(r"/\d{4}-\d\d-\d\dT.*", "", regex=True)  # A period's start.
    elif moment and ":" not in first:
        return _from_separate_columns(table, moment, date, source), _names_utc(moment)
    elif moment:
        raise InputError(f"{source} has times of day but no column date. Add one, with values like 2024-03-31.")
    elif date:
        column = table[date]
    elif re.match(r"\d{4}-\d\d-\d\d", str(table.iloc[0, 0])):
        column = table.iloc[:, 0]
    else:
        raise InputError(
            f"{source} has no column of times. Its columns are {first_headings(table)}; head one of them time, "
            "or month for twelve monthly values."
        )
    times = to_times(column, source)
    return times.tz_localize(None).to_numpy("datetime64[s]"), times.tz is not None or _names_utc(str(column.name))


def stamps_from_parts(year: Floats, month: Floats, day: Floats, minutes: Floats, source: str) -> Stamps:
    """Times from calendar fields. Days and minutes may run on past the end of a month or a day."""
    valid = (month >= 1) & (month <= 12) & (day >= 1) & (day <= 366) & (minutes >= -60) & (minutes <= 1500)
    if not valid.all():
        raise InputError(
            f"{source}, row {np.argmin(valid) + 1} of the data, has no valid date and hour. Correct or remove the row."
        )
    # Typical years are often numbered 0, 1 or 9999.
    year = np.where((year >= FIRST_YEAR) & (year <= LAST_YEAR), year, YEAR)
    months = ((year - 1970) * 12 + month - 1).astype(np.int64).astype("datetime64[M]")
    return months.astype("datetime64[s]") + np.rint((day - 1) * 86_400 + minutes * 60).astype("timedelta64[s]")


def first_headings(table: pd.DataFrame) -> str:
    """The first headings, for a message."""
    return ", ".join(str(heading)[:30] for heading in table.columns[:12])


def _from_separate_columns(table: pd.DataFrame, hour: str, date: str | None, source: str) -> Stamps:
    def numbers(names: tuple[str, ...], default: float) -> Floats:
        heading = find_column(table, *names)
        return to_numbers(table[heading], source) if heading else np.full(len(table), default)

    minutes: Floats = 60 * to_numbers(table[hour], source) + numbers(MINUTE, 0)
    if date:
        days = to_times(table[date], source)
        year, month, day = (np.asarray(part, dtype=float) for part in (days.year, days.month, days.day))
        return stamps_from_parts(year, month, day, minutes, source)
    # UMEP calls the day of the year "id".
    day_names = (*DAY, *DAY_OF_YEAR, "id") if name_key(hour) == "it" else (*DAY, *DAY_OF_YEAR)
    if find_column(table, *day_names) is None:
        raise InputError(
            f"{source} has hours but no dates. Add a column time with values like 2024-03-31 14:00, or columns "
            "month and day."
        )
    months = numbers(MONTH, 1) if find_column(table, *DAY) else np.ones(len(table))
    return stamps_from_parts(numbers(YEAR_NAMES, YEAR), months, numbers(day_names, 1), minutes, source)


def _names_utc(heading: str) -> bool:
    return re.search(r"(utc|gmt)\W*$", heading, re.I) is not None
