"""Checking a weather file's clock against the sun. An hour's error swaps east for west."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from .series import Records, Stamps, Station
from .sun import DAY_MIN, minutes_since_new_year, sun_path

# Capped at this, irradiance shows when it is day and hardly whether it is cloudy.
_DAYLIGHT_W_M2 = 60.0
_SEARCH_MIN = 90
_PRECISION_MIN = 3.0
_LARGEST_DRIFT_MIN = 25.0
_LEAST_WORTH_A_WARNING_MIN = 15.0


@dataclass(frozen=True)
class Clock:
    """The middle of a record is at stamp + `to_utc_min`, once summer time is out of the stamps."""

    stamps: Stamps
    to_utc_min: float


def set_clock(records: Records, step_min: int, place: Station, timezone: str, source: str, feedback: Feedback) -> Clock:
    """The clock under which the file's daylight is the sun's."""
    stamps, standard_h = records.stamps, _standard_offset_h(timezone)
    light = _light(records.values)
    rough_min, drift_min = _daylight_offset(stamps, light, place)
    summer_time = False
    if drift_min > _LARGEST_DRIFT_MIN / 2:
        wintered = _without_summer_time(stamps, timezone, standard_h)
        offset_min, other_drift_min = _daylight_offset(wintered, light, place)
        if summer_time := other_drift_min < drift_min:
            stamps, rough_min, drift_min = wintered, offset_min, other_drift_min
    if drift_min > _LARGEST_DRIFT_MIN and (late_h := _months_out_of_step(records.stamps, light, place)).any():
        stamps = _moved_within_months(records.stamps, -late_h)
        (rough_min, drift_min), summer_time = _daylight_offset(stamps, light, place), False
        feedback.warn(
            f"In month {', '.join(map(str, np.flatnonzero(late_h) + 1))} the daylight of {source} is an hour out of "
            "step with its other months, as in a typical year pieced together from several sources. They were moved."
        )
    if drift_min > _LARGEST_DRIFT_MIN:
        raise InputError(
            f"The time stamps of {source} disagree with the sun, and by no steady offset: daylight drifts against "
            "them through the year. Correct the stamps, check that the file is for this place, or set "
            "weather.utc_offset_hours to take them on trust."
        )
    exact_min = _closure_offset(stamps, records.values, place, rough_min)
    found_min = rough_min if exact_min is None else exact_min

    zones_h = [standard_h, 0.0] if records.utc_offset_h is None else [records.utc_offset_h]
    lags_min = [step_min / 2, 0.0, -step_min / 2] if records.lag_min is None else [records.lag_min]
    readings = [(zone_h, lag_min) for zone_h in zones_h for lag_min in lags_min]
    zone_h, lag_min = min(readings, key=lambda pair: abs(_wrapped(found_min - pair[1] + 60 * pair[0])))
    expected_min = lag_min - 60 * zone_h
    error_min = _wrapped(found_min - expected_min)
    clock = f"UTC{zone_h:+g}".removesuffix("+0") + (" with summer time" if summer_time else "")
    if abs(error_min) <= _PRECISION_MIN:
        mark = "start" if lag_min > 0 else "end" if lag_min < 0 else "middle"
        marking = f", at the {mark} of each step" if records.lag_min is None else ""
        feedback.note(f"The time stamps of {source} are in {clock}{marking}, and agree with the sun.")
        return Clock(stamps, expected_min)
    moved = f"moved {abs(error_min):.0f} minutes {'later' if error_min > 0 else 'earlier'}"
    if abs(error_min) > _LEAST_WORTH_A_WARNING_MIN:
        feedback.warn(f"Read as {clock}, the time stamps of {source} disagree with the sun. They were {moved}.")
    else:
        feedback.note(f"The time stamps of {source} are in {clock}, and were {moved} to fit the sun.")
    return Clock(stamps, expected_min + error_min)


def _light(values: dict[str, Floats]) -> Floats:
    return np.minimum(values["ghi"] if "ghi" in values else values["dhi"], _DAYLIGHT_W_M2)


def _daylight_offset(stamps: Stamps, light: Floats, place: Station) -> tuple[float, float]:
    """The minutes that put the middle of daylight at solar noon, and how far some seasons differ."""
    angle = sun_path(minutes_since_new_year(stamps), place).hour_angle
    month = _month(stamps)
    # Taking the mean of each time of day first keeps rows that are missing from pulling noon aside.
    known = np.isfinite(light)
    slot = month * DAY_MIN + stamps.astype("datetime64[m]").astype(np.int64) % DAY_MIN
    weight = light[known] / np.bincount(slot[known])[slot[known]]
    angle, month = angle[known], month[known]
    noons = np.bincount(month, weight * np.cos(angle), 12) - 1j * np.bincount(month, weight * np.sin(angle), 12)
    if abs(noons.sum()) <= 0.2 * weight.sum():
        return 0.0, np.inf
    # Months of polar day or night, or with few rows, say little.
    clear = (np.abs(noons) > 0.4 * np.abs(noons).max()) & (np.bincount(month, minlength=12) > len(month) / 40)
    per_radian = DAY_MIN / (2 * np.pi)
    drift = np.abs(np.angle(noons[clear] / noons.sum())).max(initial=0.0)
    return float(np.angle(noons.sum()) * per_radian), float(drift * per_radian)


def _months_out_of_step(stamps: Stamps, light: Floats, place: Station) -> Ints:
    """How late each month's stamps are against most months', if that is always an hour or nothing; else zeros."""
    month = _month(stamps)
    offsets = [_daylight_offset(stamps[month == each], light[month == each], place) for each in np.unique(month)]
    # A month of polar night, or a missing one, is left as it is.
    offset_h = np.full(12, np.nan)
    offset_h[np.unique(month)] = [minutes / 60 if np.isfinite(drift) else np.nan for minutes, drift in offsets]
    told = np.sort(offset_h[np.isfinite(offset_h)])
    late_h = np.nan_to_num(told[len(told) // 2] - offset_h) if len(told) else np.zeros(12)
    whole = np.abs(late_h - np.rint(late_h)).max() < 0.25 and np.abs(late_h).max() < 1.5
    return np.rint(late_h).astype(np.int64) * whole


def _moved_within_months(stamps: Stamps, hours: Ints) -> Stamps:
    """The night hour that leaves a month at one end comes in at the other, so that there is no gap."""
    months = stamps.astype("datetime64[M]")
    start, end = months.astype(stamps.dtype), (months + 1).astype(stamps.dtype)
    return start + (stamps - start + hours[_month(stamps)].astype("timedelta64[h]")) % (end - start)


def _month(stamps: Stamps) -> Ints:
    return stamps.astype("datetime64[M]").astype(np.int64) % 12


def _closure_offset(stamps: Stamps, values: dict[str, Floats], place: Station, rough_min: float) -> float | None:
    """The minutes at which GHI = DNI · cos(zenith) + DHI holds best; None if that is not sharp."""
    if not {"ghi", "dni", "dhi"} <= values.keys():
        return None
    beam, dni = values["ghi"] - values["dhi"], values["dni"]
    sunny: Bools = np.isfinite(beam) & (dni > 100)
    rows = np.flatnonzero(sunny)[:: 1 + int(sunny.sum()) // 2000]
    if len(rows) < 100:
        return None
    sun = sun_path(minutes_since_new_year(stamps[rows]) + round(rough_min), place)
    shifts = np.arange(-_SEARCH_MIN, _SEARCH_MIN + 1)
    residuals = np.empty(len(shifts))
    for index, shift in enumerate(shifts):
        predicted = dni[rows] * np.maximum(sun.height(float(shift)), 0)
        residuals[index] = np.abs(beam[rows] - predicted).mean()
    best = int(np.argmin(residuals))
    sharp = abs(shifts[best]) <= 30 and residuals[best] < 0.5 * min(residuals[best - 60], residuals[best + 60])
    return float(round(rough_min) + shifts[best]) if sharp else None


def _standard_offset_h(timezone: str) -> float:
    year = pd.Timestamp.now().year
    offsets = [pd.Timestamp(year, month, 1, tz=timezone).utcoffset() for month in (1, 7)]
    return min(offset.total_seconds() for offset in offsets if offset is not None) / 3600


def _without_summer_time(stamps: Stamps, timezone: str, standard_h: float) -> Stamps:
    """Civil times as standard time. In autumn's repeated hour, the first row is the summer one."""
    civil = pd.DatetimeIndex(stamps)
    utc = civil.tz_localize(timezone, ambiguous=~civil.duplicated(), nonexistent="NaT").tz_convert(None)
    standard = (utc + pd.Timedelta(hours=standard_h)).to_numpy("datetime64[s]")
    return np.where(np.isnat(standard), stamps, standard)


def _wrapped(minutes: float) -> float:
    return (minutes + DAY_MIN / 2) % DAY_MIN - DAY_MIN / 2
