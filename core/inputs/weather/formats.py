"""Recognising a weather file by its content, and reading the formats that have a specification.

pvlib's readers take only untouched downloads. Its EPW and TMY3 readers fail on a comma in the station's name, and all
three on a file that a spreadsheet has saved, so these formats are read here, on top of the one reader of tables.
"""

import json
import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ...errors import InputError
from ...feedback import Feedback
from ..archives import unpacked
from ..headings import find_column
from ..numbers import to_numbers
from ..tables import parse_table, table_from_bytes
from ..text import decode
from ..workbooks import is_workbook
from .columns import possible_only
from .plain_tables import HEADINGS, from_table
from .series import MonthlyMeans, Records, Station
from .stamps import stamps_from_parts
from .stations import labelled, station_at, station_of

_EPW_FIELDS = {
    "year": 0,
    "month": 1,
    "day": 2,
    "hour": 3,
    "temp_air": 6,
    "ghi": 13,
    "dni": 14,
    "dhi": 15,
    "wind_speed": 21,
}
# A test reference year has a long legend above its headings, and a line of stars below them.
_DWD_HEADINGS = re.compile(r"^(.{0,40}\bMM\W{1,9}DD\W{1,9}HH\b.*)\n\W{0,9}\*\*\*.*\n", re.M)
_HOUR = np.timedelta64(1, "h")


def parse_weather(content: bytes, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    """What a weather file holds, whatever it is called."""
    content = unpacked(content, source)
    if is_workbook(content, source):
        return from_table(table_from_bytes(content, source, HEADINGS), source, feedback)
    text = decode(content, source).lstrip()
    head = text[:5000]
    if head.startswith("{"):
        return _pvgis_json(text, source, feedback)
    if re.match(r'"?location"?\s*[,;\t]', head, re.I) and "data periods" in text[:20_000].lower():
        return _epw(text, source)
    if re.match(r'.*\n"?date \(mm/dd/yyyy\)"?[,;\t]', head, re.I):
        return _tmy3(text, source, feedback)
    if re.search(r"^\"?latitude \(decimal degrees\)", head, re.I | re.M):
        return _pvgis_csv(text, source, feedback)
    if found := _DWD_HEADINGS.search(text[:20_000]):
        text = f"{found[1]}\n{text[found.end() :]}"
    return from_table(parse_table(text, source, HEADINGS), source, feedback)


def _epw(text: str, source: str) -> Records:
    lines = text.split("\n")
    start = next(index for index, line in enumerate(lines) if "data periods" in line.lower()) + 1
    separator = max(",;\t", key=lambda mark: (mark != "," and mark in lines[0][:12], lines[0].count(mark)))
    latitude, longitude, zone_h, _ = _last_numbers(lines[0], separator, 4, source)
    rows = [line.split(separator, 22) for line in lines[start:] if line.strip(" \t,;")]
    if not rows or min(map(len, rows)) < 22:
        raise InputError(f"{source} is an EPW file that is cut short or has incomplete rows. Download it again.")
    fields = {
        name: to_numbers(pd.Series([row[index].strip('" ') for row in rows], name=name, dtype=object), source)
        for name, index in _EPW_FIELDS.items()
    }
    year, month, day, hour = (fields.pop(name) for name in ("year", "month", "day", "hour"))
    # Hour 1 runs from midnight to one. Writers disagree on the minutes, so rows are counted instead.
    per_hour = int(np.argmax(hour != hour[0])) or 1
    minute = np.arange(len(rows)) % per_hour * 60 / per_hour
    stamps = stamps_from_parts(year, month, day, (hour - 1) * 60 + minute, source)
    records = Records("EPW", stamps, possible_only(fields, source), station_at(latitude, longitude, source))
    pvgis_lag_h = labelled("irradiance time offset", "\n".join(lines[:start]))
    if pvgis_lag_h is not None:
        # PVGIS declares a time zone but writes UTC, and counts its offset from the end of the hour.
        return replace(records, kind="PVGIS EPW", utc_offset_h=0.0, lag_min=60 + 60 * pvgis_lag_h)
    return replace(records, utc_offset_h=zone_h, lag_min=30 / per_hour)


def _tmy3(text: str, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    first, _, body = text.partition("\n")
    separator = next(mark for mark in body if mark in ",;\t")
    zone_h, latitude, longitude, _ = _last_numbers(first, separator, 4, source)
    records = from_table(parse_table(body, source, HEADINGS), source, feedback)
    if isinstance(records, MonthlyMeans):
        return records
    # Stamps end their hour. Moved to its start, 24:00 stays in its own month of the typical year.
    return Records(
        "TMY3", records.stamps - _HOUR, records.values, station_at(latitude, longitude, source), zone_h, 30.0
    )


def _pvgis_csv(text: str, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    head = text[:5000]
    # The legend below the data has commas of its own.
    data = re.split(r"\n\"?[\w()]+: (?:[A-Za-z]|\d+-m )", text, maxsplit=1)[0]
    table = parse_table(data, source, [*HEADINGS, "G(i)", "Gb(i)"])
    station = station_of(table, source)
    return _pvgis(table, station, labelled("irradiance time offset", head), labelled("slope", head), source, feedback)


def _pvgis_json(text: str, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    try:
        document = json.loads(text)
        inputs, outputs = document["inputs"], document["outputs"]
        rows = outputs.get("tmy_hourly") or outputs.get("hourly") or outputs["monthly"]
        table = pd.DataFrame([dict(row) for row in rows])
        table = table.apply(lambda column: column.map(str) if column.dtype == object else column)
        location = inputs["location"]
        station = station_at(float(location["latitude"]), float(location["longitude"]), source)
        lag_h = location.get("irradiance_time_offset")
        lag_h = None if lag_h is None else float(lag_h)
        slope = inputs.get("mounting_system", {}).get("fixed", {}).get("slope", {}).get("value")
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise InputError(
            f"{source} is not a whole PVGIS JSON file. Download the typical meteorological year (TMY) again."
        ) from None
    return _pvgis(table, station, lag_h, slope, source, feedback)


def _pvgis(
    table: pd.DataFrame, station: Station | None, lag_h: float | None, slope: object, source: str, feedback: Feedback
) -> Records | MonthlyMeans:
    """A typical year, an hourly series on a level plane, or monthly sums."""
    parts = [heading for name in ("G(i)", "Gb(i)", "Gd(i)") if (heading := find_column(table, name))]
    if parts:
        if slope != 0:
            raise InputError(
                f"{source} holds PVGIS irradiance on a tilted or tracking plane. Download the typical "
                "meteorological year (TMY), or the hourly data with a slope of 0."
            )
        level = [to_numbers(table[heading], source) for heading in parts]
        table = table.assign(ghi=level[0] + level[1], dhi=level[1]) if len(level) == 2 else table.assign(ghi=level[0])
    found = from_table(table, source, feedback)
    if isinstance(found, MonthlyMeans):
        return replace(found, station=station)
    # Satellite values are snapshots: at the stamp, or as long after it as the file says.
    return Records("PVGIS", found.stamps, found.values, station, 0.0, 60 * (lag_h or 0.0))


def _last_numbers(line: str, separator: str, count: int, source: str) -> list[float]:
    """Counted from the end, because a station's name may hold commas."""
    cells = [cell.strip('" ') for cell in line.rstrip(" \t,;").split(separator)[-count:]]
    if len(cells) < count or not all(re.fullmatch(r"[-+]?(\d+[.,]?\d*|\.\d+)", cell) for cell in cells):
        raise InputError(
            f"The first line of {source} does not end with the station's position, time zone and elevation. "
            "Download the file again."
        )
    return [float(cell.replace(",", ".")) for cell in cells]
