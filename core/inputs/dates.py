"""Dates and times in the spellings of loggers, spreadsheets and European languages."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

import numpy as np
import pandas as pd

from ..errors import InputError
from .headings import name_key
from .numbers import place_of

FIRST_YEAR, LAST_YEAR = 1800, 2200

# English, Italian, German, French, Spanish, Portuguese, Dutch and Swedish.
_MONTH_NAMES = (
    "january gennaio januar janner janvier enero janeiro januari",
    "february febbraio februar fevrier febrero fevereiro februari",
    "march marzo marz maerz mrz mars marco maart mrt",
    "april aprile avril abril",
    "may maggio mai mayo maio mei maj",
    "june giugno juni juin junio junho",
    "july luglio juli juillet julio julho",
    "august agosto aout augustus augusti",
    "september settembre septembre septiembre setembro",
    "october ottobre oktober octobre octubre outubro",
    "november novembre noviembre novembro",
    "december dicembre dezember decembre diciembre dezembro",
)
_CLOCK = re.compile(
    r"(?:(?<=\d)t|[\s,_]+)(?P<hour>\d{1,2})(?:[:h]|\.(?=\d\d(?:\.\d\d)?$))(?P<minute>\d\d)"
    r"(?:[:.](?P<second>\d\d(?:[.,]\d+)?))?\s*(?P<half>[ap])?(?:\.?m\.?)?"
    r"\s*(?P<zone>z|utc|gmt|cest|cet)?\s*(?:(?P<sign>[+-])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?$",
    re.ASCII,
)
_COMPACT = re.compile(r"((?:18|19|2\d)\d{6})[:t_ ]?(\d\d):?(\d\d)?(\d\d)?(z?)", re.ASCII)
_PLAIN_ISO = re.compile(r"(?:19|20)\d\d-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?", re.ASCII)
_UNIX_TIME = re.compile(r"1\d{9}(\d{3}|\.\d+)?", re.ASCII)
_SPREADSHEET_SERIAL = re.compile(r"\d{5}([.,]\d+)?", re.ASCII)
_ZONE_HOURS = {"cet": 1, "cest": 2}
_SPREADSHEET_DAYS_BEFORE_1970 = 25_569
_DAY_S = 86_400


def to_times(column: pd.Series, source: str) -> pd.DatetimeIndex:
    """A column's dates and times: in UTC if they carry an offset, else naive.

    Whether 01/02/2024 is in January or February is learnt from the column's other dates.
    """
    if pd.api.types.is_datetime64_any_dtype(column.dtype):
        times = pd.DatetimeIndex(column)
        return times.tz_convert("UTC") if times.tz else times
    cells = [str(cell) for cell in column.tolist()]
    if (plain := _plain_iso(cells)) is not None:
        return plain
    parts = [_split(cell) for cell in cells]
    days = dict.fromkeys(day for day, _, _ in parts)
    readings = {day: _day_readings(day) for day in days}
    for row, (day, seconds, offset) in enumerate(parts):
        if not readings[day] or seconds is None:
            raise InputError(
                f"{place_of(column, row, source)}: '{cells[row][:40]}' is not a date. Write it "
                "like 2024-03-31 or 2024-03-31 14:30."
            )
        if (offset is None) != (parts[0][2] is None):
            raise InputError(
                f"{place_of(column, row, source)}: '{cells[row]}' and '{cells[0]}' differ in "
                "whether they name a time zone. Give the offset from UTC in every row, or in none."
            )
    midnight = _in_one_order(readings, f"{source}, column {column.name}")
    epoch_s = [midnight[day] + (seconds or 0) - (offset or 0) for day, seconds, offset in parts]
    times = pd.DatetimeIndex(np.array(epoch_s, dtype=np.int64).astype("datetime64[s]"))
    return times.tz_localize("UTC") if parts and parts[0][2] is not None else times


def month_number(name: str) -> int | None:
    """1 to 12 for a month's name, or for three or more of its first letters."""
    key = name_key(name)
    found = [
        number
        for number, names in enumerate(_MONTH_NAMES, start=1)
        if len(key) >= 3 and any(known.startswith(key) for known in names.split())
    ]
    return found[0] if len(found) == 1 else None


def _plain_iso(cells: list[str]) -> pd.DatetimeIndex | None:
    """The commonest spelling, which numpy reads many times faster."""
    if not all(map(_PLAIN_ISO.fullmatch, cells)):
        return None
    try:
        return pd.DatetimeIndex(np.array(cells, dtype="datetime64[s]"))
    except ValueError:
        return None


def _split(cell: str) -> tuple[str, int | None, int | None]:
    """The date as text, the seconds since its midnight (None if impossible), the UTC offset."""
    text = unicodedata.normalize("NFKC", cell[:80]).strip().lower()
    if compact := _COMPACT.fullmatch(text):
        day, hour, minute, second, zone = compact.groups()
        text = f"{day} {hour}:{minute or '00'}:{second or '00'}{zone}"
    elif _UNIX_TIME.fullmatch(text):
        return "1970-01-01", int(text[:10]), 0
    elif _SPREADSHEET_SERIAL.fullmatch(text):
        days = float(text.replace(",", ".")) - _SPREADSHEET_DAYS_BEFORE_1970
        return "1970-01-01", round(days * 1440) * 60, None
    clock = _CLOCK.search(text)
    return (text[: clock.start()], *_time_of_day(clock[0].lstrip("t"))) if clock else (text, 0, None)


@lru_cache(maxsize=4096)
def _time_of_day(text: str) -> tuple[int | None, int | None]:
    clock = _CLOCK.search(f" {text}")
    if clock is None:
        return None, None
    hour, minute = int(clock["hour"]), int(clock["minute"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    seconds = hour * 3600 + minute * 60 + round(float((clock["second"] or "0").replace(",", ".")))
    offset = _ZONE_HOURS.get(clock["zone"], 0) * 3600 if clock["zone"] else None
    if clock["sign"]:
        offset = int(clock["hours"]) * 3600 + int(clock["minutes"] or 0) * 60
        offset *= -1 if clock["sign"] == "-" else 1
    return seconds if minute < 60 and seconds <= _DAY_S else None, offset


def _day_readings(text: str) -> dict[str, date]:
    """The date if the day is written before the month, and if after: those that exist."""
    if re.fullmatch(r"\d{6}|\d{8}", text, re.ASCII):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b|\b(de|of)\b", "", text))
    digits = re.findall(r"[0-9]+", text)
    if words:
        month = month_number(words[0]) if len(words) == 1 else None
        if month is None or not digits:
            return {}
        digits.insert(1 if len(digits) > 1 or len(digits[0]) == 4 else 0, str(month))
    numbers = [int(part) for part in digits]
    if not 1 <= len(numbers) <= 3 or (len(numbers) < 3 and max(numbers) < FIRST_YEAR):
        return {}
    if len(digits[0]) == 4:
        year, month, day = [*numbers, 1, 1][:3]
        return _existing(year, {"day": (month, day), "month": (month, day)})
    if len(numbers) == 1:
        return {}
    first, second, year = [1, *numbers][-3:]
    if len(digits[-1]) == 2:
        year += 2000 if year < 70 else 1900
    # Nobody who writes dates with points puts the month first.
    certain = bool(words) or len(numbers) == 2 or "." in text
    swapped = (second, first) if certain else (first, second)
    return _existing(year, {"day": (second, first), "month": swapped})


def _existing(year: int, candidates: dict[str, tuple[int, int]]) -> dict[str, date]:
    dates = {}
    for order, (month, day) in candidates.items():
        try:
            dates[order] = date(year, month, day)
        except (ValueError, OverflowError):
            continue
    return dates if FIRST_YEAR <= year <= LAST_YEAR else {}


def _in_one_order(readings: dict[str, dict[str, date]], place: str) -> dict[str, int]:
    """Each date's midnight in seconds since 1970, in the one order that fits them all."""
    orders = [o for o in ("day", "month") if all(o in found for found in readings.values())]
    if not orders:
        day_first = next(text for text, found in readings.items() if "month" not in found)
        month_first = next(text for text, found in readings.items() if "day" not in found)
        raise InputError(
            f"{place} mixes dates with the day first ('{day_first}') and the month first "
            f"('{month_first}'). Write them all like 2024-03-31."
        )
    unclear = [text for text, found in readings.items() if len(set(found.values())) > 1]
    if len(orders) == 2 and unclear:
        monthly = [o for o in orders if all(found[o].day == 1 for found in readings.values())]
        if not monthly or len(readings) < 12:
            raise InputError(
                f"{place}: in '{unclear[0]}' either the day or the month may come first. Write dates like 2024-03-31."
            )
        orders = monthly
    epoch = date(1970, 1, 1)
    return {text: (found[orders[0]] - epoch).days * _DAY_S for text, found in readings.items()}
