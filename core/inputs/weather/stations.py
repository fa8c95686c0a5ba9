"""Where a weather file says that it was recorded, and by which clock."""

import re

import numpy as np
import pandas as pd
from pyproj import Transformer

from ...errors import InputError
from ..headings import find_column
from ..numbers import to_numbers
from ..tables import stated_above
from .series import Station

_LATITUDE = ("latitude", "lat", "latitudine", "breite")
_LONGITUDE = ("longitude", "lon", "long", "longitudine", "laenge", "länge")
_NUMBER = r"([-+]?\d{1,9}(?:[.,]\d+)?)"
_DWD_GRID = "EPSG:3034"


def station_of(table: pd.DataFrame, source: str) -> Station | None:
    """From columns of the table, or from the lines above it."""
    north, east = find_column(table, *_LATITUDE), find_column(table, *_LONGITUDE)
    if north and east:
        places = np.column_stack([to_numbers(table[heading], source) for heading in (north, east)])
        places = np.unique(places[np.isfinite(places).all(axis=1)].clip(-999, 999).round(2), axis=0)
        if len(places) > 1:
            raise InputError(f"{source} holds the weather of {len(places):,} places. Keep the rows of the nearest one.")
        if len(places):
            return station_at(places[0, 0], places[0, 1], source)
    north, east = find_column(table, "HW"), find_column(table, "RW")
    if north and east:
        x, y = (to_numbers(table[heading], source)[0] for heading in (east, north))
        to_degrees = Transformer.from_crs(_DWD_GRID, 4326, always_xy=True).transform(x, y)
        return station_at(to_degrees[1], to_degrees[0], source)
    latitude, longitude = _stated_degrees(table, _LATITUDE), _stated_degrees(table, _LONGITUDE)
    return None if latitude is None or longitude is None else station_at(latitude, longitude, source)


def station_at(latitude: float, longitude: float, source: str) -> Station:
    if not (abs(latitude) <= 90 and abs(longitude) <= 360):
        raise InputError(
            f"{source} puts its station at latitude {latitude:g}, longitude {longitude:g}, which is not on Earth. "
            "Correct the position in the file."
        )
    return Station(float(latitude), float(longitude + 180) % 360 - 180)


def stated_offset_h(table: pd.DataFrame) -> float | None:
    """How far the table's clock is ahead of UTC, where the lines above it tell."""
    for label, per_hour in (("utc_offset_seconds", 3600), ("time zone", 1)):
        if re.fullmatch(_NUMBER, stated := stated_above(table, label) or ""):
            hours = float(stated.replace(",", ".")) / per_hour
            return hours if abs(hours) <= 14 else None
    return None


def labelled(label: str, head: str) -> float | None:
    """The number in a line such as `Irradiance Time Offset (h): 0.17`."""
    pattern = label + r"(?: \([^)\n]*\))? ?[:=,;\t][ \t,;]*" + _NUMBER + r'(?: deg.*|[ \t,;"]*)$'
    found = re.search(pattern, head, re.I | re.M)
    return float(found[1].replace(",", ".")) if found else None


def _stated_degrees(table: pd.DataFrame, labels: tuple[str, ...]) -> float | None:
    """As in `Latitude: 33.45 S`, `Lat 33°27'S`, or a row of labels above a row of values."""
    value = _NUMBER + r"(?: ?°(?: ?(\d\d?) ?['′])?)? ?(?:([NSEW])\b)?"
    label = rf"\b(?:{'|'.join(labels)})(?: ?[(\[][^)\]\n]{{0,60}}[)\]])?[ \t:=]{{1,20}}"
    found = re.search(label + value, table.attrs.get("above", ""), re.I)
    found = found or re.match(value, stated_above(table, *labels) or "", re.I)
    if found is None:
        return None
    degrees = abs(float(found[1].replace(",", "."))) + int(found[2] or 0) / 60
    return -degrees if found[1].startswith("-") or (found[3] or "").upper() in ("S", "W") else degrees
