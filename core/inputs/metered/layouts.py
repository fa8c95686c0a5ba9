"""The layouts in which utilities export a meter's readings, each brought to one row for each time."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ...arrays import Ints
from ...errors import InputError
from ..dates import to_times
from ..headings import find_column, name_words
from ..numbers import is_number, to_numbers
from ..tables import read_table, stated_above
from .meanings import Flow, flow_of, unit_of

_DATE_NAMES = (
    *("timestamp", "datetime", "date time", "data ora", "horodate", "zeitstempel", "date", "data", "datum", "fecha"),
    *("giorno", "day", "tag", "jour", "start", "interval start", "time", "zeit", "ora"),
)
_HOUR_NAMES = ("hour", "hora", "ora", "stunde", "heure", "uur")
_METER_NAMES = (
    *("meter", "meter_id", "household", "household_id", "pod", "cups", "mpan", "nmi", "identifiant prm"),
    *("mittauspisteen tunnus", "customer", "id"),
)
_UNIT_NAMES = ("unit", "units", "unite", "unita", "einheit", "eenheid", "unidad", "uom", "yksikkotyyppi")
_VALUE_NAMES = ("value", "valeur", "valore", "wert", "volume", "usage", "consumption", "read value")
_END = re.compile(r"(^|_)(end|ending|to|bis|ende|fin|fine|tot|horodate)(_|$)")
_DATE = re.compile(r"\d{1,4}[-/. ]\w{1,9}[-/. ]\d{2,4}|[a-z]{3,9}\.? \d{1,2},? \d{4}", re.I)
_CLOCK = re.compile(r"(\d{1,2})[:.h](\d\d)(?::\d\d)?(?: ?([ap])m)?( ?[-–] ?\d{1,2}[:.h]\d\d(?::\d\d)?)?", re.I)
_NUMBERED = re.compile(r"(?:h|q|hh|ora|hour)?[ _]?(\d{1,3})", re.I)
_MOST_KINDS = 8


@dataclass(frozen=True)
class Export:
    """`readings` has a row for each of `times`, which are the site's clock times, and `rows_of` each meter's rows.

    `unit` is the one that the file states apart from its headings, if any.
    """

    times: pd.DatetimeIndex
    readings: pd.DataFrame
    rows_of: dict[str, Ints]
    stamped_at_end: bool
    unit: str


def read_export(path: str | Path, timezone: str) -> Export:
    """Times with no offset are the site's clock times, unless their heading says UTC."""
    source = Path(path).name
    table = read_table(path, expect=(*_DATE_NAMES, *_VALUE_NAMES))
    if flow_of(kind := stated_above(table, "Grandeur metier") or "") in (Flow.PRODUCED, Flow.EXPORTED):
        raise InputError(f"{source} holds what a plant gives ({kind}). Export the consumption instead.")
    unit = _stated_unit(table, source)
    meter = find_column(table, *_METER_NAMES)
    if meter and table[meter].is_unique:
        table, meter = table.drop(columns=meter), None  # Row numbers.
    times, time_columns, at_end = _times(table, timezone, source)
    table = table.drop(columns=time_columns)
    if (times == times.normalize()).all() and (steps := _steps_of_the_day(table)):
        times, table = _days_unrolled(times, table, steps)
    meters = table.pop(meter) if meter else pd.Series("", table.index)
    kind_column = _kind_column(table)
    numeric = [heading for heading in table.columns if _may_be_numbers(table[heading])]
    readings = table[numeric]
    if kind_column and (value := find_column(readings, *_VALUE_NAMES) or (len(numeric) == 1 and numeric[0])):
        # A row for each time and kind of reading. Counting repeats keeps both of autumn's doubled hours.
        place = [meters, times, table.groupby([meters, times, table[kind_column]]).cumcount(), table[kind_column]]
        readings = table[value].set_axis(pd.MultiIndex.from_arrays(place)).unstack(fill_value="")
        readings.attrs, unit = table.attrs, unit or unit_of(value)
        meters, times = (
            readings.index.get_level_values(0).to_series(),
            pd.DatetimeIndex(readings.index.get_level_values(1)),
        )
    rows_of = {
        str(name): rows for name, rows in pd.Series(meters.to_numpy()).groupby(meters.to_numpy()).indices.items()
    }
    return Export(times, readings.reset_index(drop=True), rows_of, at_end, unit)


def _stated_unit(table: pd.DataFrame, source: str) -> str:
    column = find_column(table, *_UNIT_NAMES)
    units = {unit_of(cell) for cell in table[column].unique()} - {""} if column else set()
    if len(units) > 1:
        raise InputError(f"{source} mixes {' and '.join(sorted(units))}. Keep the rows of one unit.")
    return units.pop() if units else unit_of(stated_above(table, *_UNIT_NAMES) or "")


def _times(table: pd.DataFrame, timezone: str, source: str) -> tuple[pd.DatetimeIndex, list[str], bool]:
    """Each row's time, all the columns that tell times, and whether the time is that of the interval's end."""
    first = table.iloc[0]
    dates = [name for name in table.columns if _DATE.match(first[name])]
    clocks = [name for name in table.columns if _is_clock(first[name]) and name not in dates]
    dates = dates or [find_column(table.drop(columns=clocks), *_DATE_NAMES) or table.columns[0]]
    # The start of each interval before its end, and a column that varies before the date of the export.
    date = min(dates, key=lambda name: (table[name].nunique() == 1, _is_end(name)))
    clock = min(clocks, key=_is_end, default=None)
    times, told_by = to_times(table[date], source), date
    hour = find_column(table, *_HOUR_NAMES)
    if (times == times.normalize()).all() and times.tz is None:
        if clock and clock != date:
            starts = table[clock].str.replace(r" ?[-–] ?\d{1,2}[:.h]\d\d(:\d\d)?$", "", regex=True)
            times, told_by = to_times((times.strftime("%Y-%m-%d ") + starts).rename(clock), source), clock
        elif hour and hour != date:
            times = _numbered_hours(times, table[hour], timezone, source)
    if times.tz is None and re.search("utc|gmt", f"{date} {told_by}".lower()):
        times = times.tz_localize("UTC")
    if times.tz is not None:
        times = times.tz_convert(timezone).tz_localize(None)
    # Days that run from 01:00 to 24:00, as Spain's Datadis writes them, name the end of each interval.
    at_end = _is_end(told_by) or (told_by == clock and bool(table[clock].str.startswith("24:00").any()))
    return times, list({*dates, *clocks, *filter(None, [hour])}), at_end


def _is_clock(cell: str) -> bool:
    return _CLOCK.fullmatch(cell) is not None and not is_number(cell)


def _is_end(heading: str) -> bool:
    return _END.search(name_words(heading)) is not None


def _numbered_hours(days: pd.DatetimeIndex, column: pd.Series, timezone: str, source: str) -> pd.DatetimeIndex:
    """Hours from 0 are those of the clock. Hours from 1 are counted, so the day on which clocks go back has 25."""
    hours = to_numbers(column, source)
    if not ((hours >= 0) & (hours <= 25)).all():
        raise InputError(f"{source}, column {column.name}: the hours are not all from 0 to 25. Write them like 14:30.")
    if hours.min() < 1:
        return days + pd.to_timedelta(hours, unit="h")
    midnight = days.tz_localize(timezone, ambiguous=np.ones(len(days), bool), nonexistent="shift_forward")
    return midnight + pd.to_timedelta(hours - 1, unit="h")


def _steps_of_the_day(table: pd.DataFrame) -> dict[str, int]:
    """In a table with a row for each day: the columns of its intervals, each with the minute at which it starts."""
    clocks = {name: found for name in table.columns if (found := _CLOCK.match(name))}
    if len(clocks) >= 23:
        minutes = {name: _minute_of_day(found) for name, found in clocks.items()}
        first, second = list(minutes.values())[:2]
        ends = first == second - first and not next(iter(clocks.values()))[4]
        return {name: (minute - first * ends) % 1440 for name, minute in minutes.items()}
    numbered = [name for name in table.columns if _NUMBERED.fullmatch(name)]
    # An hour's further columns are for the day on which clocks go back.
    per_day = {24: 24, 25: 24, 48: 48, 50: 48, 96: 96, 100: 96}.get(len(numbered), 0)
    return {name: step * 1440 // per_day for step, name in enumerate(numbered[:per_day])}


def _minute_of_day(clock: re.Match[str]) -> int:
    hour = int(clock[1]) % 12 + 12 * (clock[3].lower() == "p") if clock[3] else int(clock[1])
    return 60 * hour + int(clock[2])


def _days_unrolled(
    days: pd.DatetimeIndex, table: pd.DataFrame, steps: dict[str, int]
) -> tuple[pd.DatetimeIndex, pd.DataFrame]:
    """A row for each interval. Other numbers, such as a day's total, are dropped."""
    times = days.repeat(len(steps)) + pd.to_timedelta(np.tile(list(steps.values()), len(days)), unit="min")
    meter = find_column(table, *_METER_NAMES)
    labels = [name for name in table.columns if name == meter or not _may_be_numbers(table[name])]
    rows = table[[name for name in labels if name not in steps]].iloc[np.arange(len(days)).repeat(len(steps))]
    heading = f"value {unit_of(next(iter(steps)))}".strip()
    return times, rows.assign(**{heading: table[list(steps)].to_numpy().ravel()}).reset_index(drop=True)


def _kind_column(table: pd.DataFrame) -> str | None:
    """The column that says of each row whether it is energy taken, given back or produced."""
    for heading in table.columns:
        kinds = table[heading].unique()
        if len(kinds) <= _MOST_KINDS and {flow_of(kind) for kind in kinds} - {Flow.UNNAMED, Flow.OTHER}:
            return str(heading)
    return None


def _may_be_numbers(column: pd.Series) -> bool:
    cells = [cell for cell in column.unique()[:50] if cell]
    return not cells or any(is_number(cell) or is_number(cell.split()[0]) for cell in cells)
