"""Weather from any table: a series with time stamps, or monthly values."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ...arrays import Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from ..dates import month_number, to_times
from ..headings import find_column, name_key
from ..numbers import place_of, to_numbers
from .columns import IRRADIANCES, headings_for, in_standard_units, possible_only, read_quantities
from .series import MonthlyMeans, Records, Stamps
from .services import SERVICE_HEADINGS, as_plain_table
from .stamps import DATE, DAY, HOUR, MOMENT, MONTH, YEAR_NAMES, first_headings, read_stamps
from .stations import stated_offset_h, station_of
from .sun import DAY_MIN, MONTH_DAYS

HEADINGS = (
    *(heading for quantity in (*IRRADIANCES, "temp_air") for heading in headings_for(quantity)),
    *MOMENT,
    *MONTH,
    *SERVICE_HEADINGS,
)
_WHOLE_YEAR = frozenset({"year", "annual", "yearly", "anno", "annuale", "jahr", "total", "mean", "average", "media"})


def from_table(table: pd.DataFrame, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    """With the place and the clock that the table states, or that its service is known to use."""
    table, service = as_plain_table(table, source)
    station, found = station_of(table, source), _series(table, source, feedback)
    if isinstance(found, MonthlyMeans):
        return replace(found, station=station)
    if service:
        lag_min = -usual_step_min(found.stamps, source) / 2
        return Records(service.name, found.stamps, found.values, station, service.utc_offset_h, lag_min)
    offset_h = stated_offset_h(table) if found.utc_offset_h is None else found.utc_offset_h
    return replace(found, station=station, utc_offset_h=offset_h)


def _series(table: pd.DataFrame, source: str, feedback: Feedback) -> Records | MonthlyMeans:
    month = find_column(table, *MONTH)
    finer = find_column(table, *MOMENT, *DATE, *HOUR, *DAY)
    if month and not finer:
        table = table[[name_key(str(cell)) not in _WHOLE_YEAR for cell in table[month]]]
    quantities = read_quantities(table, source)
    if "ghi" not in quantities and not {"dni", "dhi"} <= quantities.keys():
        raise InputError(
            f"{source} has no global horizontal irradiance. Its columns are {first_headings(table)}; head the "
            "right one ghi (W/m2), or ghi_kwh_m2 for monthly sums. EPW, TMY3, PVGIS, NSRDB, ERA5, DWD and UMEP files "
            "also work."
        )
    if month and not finer:
        months = _months(table[month], source)
        if len(months) > 12 and not find_column(table, *YEAR_NAMES) and _are_plain(table[month]):
            raise InputError(f"{source} has a month more than once. Keep twelve rows, or add a column year.")
        return _monthly(table, quantities, months, MONTH_DAYS[months] * 24.0, source, feedback)
    stamps, in_utc = read_stamps(table, source)
    step_min = usual_step_min(stamps, source)
    if step_min >= DAY_MIN:
        months = stamps.astype("datetime64[M]").astype(np.int64) % 12
        daily = step_min == DAY_MIN
        if not (step_min >= 28 * DAY_MIN or (daily and len(stamps) >= 350)):
            raise InputError(f"{source} covers less than a year, or too few of its days. Give a whole year.")
        hours = np.full(len(months), 24.0) if daily else MONTH_DAYS[months] * 24.0
        return _monthly(table, quantities, months, hours, source, feedback)
    values = {name: in_standard_units(name, *quantities[name], step_min / 60) for name in quantities}
    if find_column(table, "kdown") and find_column(table, "imin"):
        wind = find_column(table, "U", "wind")
        values |= {"wind_speed": to_numbers(table[wind], source)} if wind else {}
        return Records("UMEP", stamps, possible_only(values, source))
    return Records("table", stamps, possible_only(values, source), utc_offset_h=0.0 if in_utc else None)


def usual_step_min(stamps: Stamps, source: str) -> int:
    """The commonest time between rows."""
    gaps = np.rint(np.diff(np.unique(stamps)) / np.timedelta64(1, "m")).astype(np.int64)
    steps, counts = np.unique(gaps[gaps > 0], return_counts=True)
    if len(steps) == 0:
        raise InputError(f"{source} covers less than a year: all its rows have the same time. Give a whole year.")
    return int(steps[np.argmax(counts)])


def _are_plain(column: pd.Series) -> bool:
    """Whether months are given as numbers or names, with no year."""
    return all(len(str(cell)) <= 4 or month_number(str(cell)) for cell in column)


def _months(column: pd.Series, source: str) -> Ints:
    """0 for January, from numbers, names or dates."""
    if not _are_plain(column) and any(sum(map(str.isdigit, str(cell))) >= 4 for cell in column.iloc[:1]):
        return np.asarray(to_times(column, source).month, dtype=np.int64) - 1
    named = pd.Series([str(month_number(str(cell)) or cell) for cell in column], name=column.name, dtype=object)
    numbers = to_numbers(named, source)
    valid = np.isin(numbers, np.arange(1, 13))
    if not valid.all():
        row = int(np.argmin(valid))
        raise InputError(
            f"{place_of(column, row, source)}: '{column.iloc[row]}' is not a month. Use 1 to 12, or names."
        )
    return numbers.astype(np.int64) - 1


def _monthly(
    table: pd.DataFrame,
    quantities: dict[str, tuple[Floats, str]],
    months: Ints,
    hours: Floats,
    source: str,
    feedback: Feedback,
) -> MonthlyMeans:
    """Means by calendar month of rows that each cover `hours`."""
    if "ghi" not in quantities:
        raise InputError(f"{source} has no monthly global irradiation. Add a column ghi_kwh_m2.")
    unit = _irradiation_unit(*quantities["ghi"], float(hours.mean()), source, feedback)
    values = {}
    for name, (series, own_unit) in quantities.items():
        shares_unit = name in IRRADIANCES and own_unit in ("", quantities["ghi"][1])
        values[name] = in_standard_units(name, series, unit if shares_unit else own_unit, hours)
    if "dhi" not in values and (diffuse_share := find_column(table, "Kd", "diffuse fraction")):
        values["dhi"] = values["ghi"] * np.clip(to_numbers(table[diffuse_share], source), 0, 2)
    values.pop("dni", None)
    values = possible_only(values, source)
    means: dict[str, Floats] = {}
    for name in {"ghi": None} | values:
        series = values.get(name, np.full(len(months), np.nan))
        known = np.isfinite(series)
        counts = np.bincount(months[known], minlength=12)
        if not counts.all():
            lacking = ", ".join(str(month + 1) for month in np.flatnonzero(counts == 0))
            raise InputError(
                f"{source} covers less than a year: it has no {name} for month {lacking}. Give all twelve."
            )
        means[name] = np.bincount(months[known], series[known], 12) / counts
    return MonthlyMeans(means)


def _irradiation_unit(ghi: Floats, unit: str, hours: float, source: str, feedback: Feedback) -> str:
    """Atlases give monthly sums or daily means under the same heading, but they differ thirtyfold."""
    mean = float(np.nanmean(ghi))
    if unit in ("kwhm2", "kwh") and mean < 10:
        unit, words = "kwhm2day", "kWh/m² a day"
    elif unit in ("whm2", "wh") and mean < 10_000:
        unit, words = "whm2day", "Wh/m² a day"
    elif unit == "mjm2" and mean < 36:
        unit, words = "mjm2day", "MJ/m² a day"
    elif unit:
        return unit
    else:
        guesses = ((10, "kwhm2day", "kWh/m² a day"), (np.inf, "whm2day", "Wh/m² a day"))
        middling = (400, "kwhm2", "kWh/m² a month") if hours > 24 else (400, "wm2", "mean W/m²")
        _, unit, words = next(guess for guess in sorted([*guesses, middling]) if mean < guess[0])
        feedback.warn(
            f"{source} names no unit of irradiation, and was read as {words}. To be sure, head the column "
            "ghi_kwh_m2, ghi_kwh_m2_day or ghi_w_m2."
        )
        return unit
    feedback.note(f"The irradiation in {source} was read as {words}.")
    return unit
