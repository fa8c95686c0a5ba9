"""The tables of weather services, whose headings are codes and name no units, as plain tables."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Floats
from ..dates import to_times
from ..headings import find_column
from ..numbers import to_numbers


@dataclass(frozen=True)
class Service:
    """`columns` gives our heading for each of the service's, and those in `known_by` tell its tables from others.

    Its time stamps end their step, and are `utc_offset_h` ahead of UTC. `tenths` are in tenths of their unit.
    """

    name: str
    known_by: tuple[str, ...]
    columns: dict[str, str]
    utc_offset_h: float = 0.0
    tenths: tuple[str, ...] = ()


ERA5 = Service("ERA5", ("ssrd",), {"valid_time": "time", "ssrd": "ghi (J/m2)", "fdir": "direct horizontal (J/m2)"})
SERVICES = (
    ERA5,
    Service(
        "DWD test reference year",
        ("MM", "DD", "HH", "B", "D"),
        {"MM": "month", "DD": "day", "HH": "hour", "B": "direct horizontal", "D": "dhi", "t": "temp_air", "WG": "wind"},
        utc_offset_h=1.0,
    ),
    Service(
        "DWD station",
        ("MESS_DATUM", "FG_LBERG"),
        {"MESS_DATUM": "time", "FG_LBERG": "ghi (J/cm2)", "FD_LBERG": "dhi (J/cm2)", "TT_TU": "temp_air"},
    ),
    Service(
        "KNMI",
        ("YYYYMMDD", "Q"),
        {"YYYYMMDD": "date", "HH": "hour", "H": "hour", "Q": "ghi (J/cm2)", "T": "temp_air", "TG": "temp_air"}
        | {"FH": "wind", "FG": "wind"},
        tenths=("T", "TG", "FH", "FG"),
    ),
    Service(
        "Météo-France",
        ("AAAAMMJJHH", "GLO"),
        {"AAAAMMJJHH": "time", "GLO": "ghi (J/cm2)", "DIF": "dhi (J/cm2)", "T": "temp_air", "FF": "wind"},
    ),
)
SERVICE_HEADINGS = tuple(heading for service in SERVICES for heading in service.known_by if len(heading) > 1)


def as_plain_table(table: pd.DataFrame, source: str) -> tuple[pd.DataFrame, Service | None]:
    """The table under our headings, and the service that it is from."""
    service = next((each for each in SERVICES if all(find_column(table, name) for name in each.known_by)), None)
    if service is None:
        return table, None
    theirs = {name: heading for name in service.columns if (heading := find_column(table, name))}
    tenths = {theirs[name]: to_numbers(table[theirs[name]], source) / 10 for name in service.tenths if name in theirs}
    names = {heading: service.columns[name] for name, heading in theirs.items()}
    table = table.assign(**tenths).drop(columns=list(set(names.values()) - set(names)), errors="ignore")
    table = table.rename(columns=names)
    table = table.loc[:, ~table.columns.duplicated()]
    return (_era5(table, source) if service is ERA5 else table), service


def _era5(table: pd.DataFrame, source: str) -> pd.DataFrame:
    east, north = find_column(table, "u10"), find_column(table, "v10")
    if east and north:
        table = table.assign(wind=np.hypot(to_numbers(table[east], source), to_numbers(table[north], source)))
    if not (time := find_column(table, "time")):
        return table
    times = to_times(table[time], source)
    if (times.day == 1).all():  # Monthly means are of a day's sum.
        return table.rename(columns=lambda heading: heading.replace("J/m2", "J/m2/day"))
    sums = [heading for heading in table.columns if heading.endswith("(J/m2)")]
    return table.assign(**{name: _of_each_hour(to_numbers(table[name], source), times) for name in sums})


def _of_each_hour(energy: Floats, times: pd.DatetimeIndex) -> Floats:
    """ERA5-Land sums from midnight UTC, where ERA5 sums each hour alone."""
    rise = np.diff(energy, prepend=np.nan)
    first_hour = np.asarray(times.hour == 1)
    if first_hour.all() or np.mean(rise[~first_hour] < -1000) > 0.01:
        return energy
    return np.where(first_hour, energy, rise)
