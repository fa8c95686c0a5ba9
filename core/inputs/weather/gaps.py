"""Filling short gaps in a year of records, and refusing long ones."""

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError
from ...feedback import Feedback
from ...year import DAYS
from .columns import IRRADIANCES
from .sun import DAY_MIN, NEW_YEAR

_WORDS = {
    "ghi": "global irradiance",
    "dni": "direct irradiance",
    "dhi": "diffuse irradiance",
    "temp_air": "air temperature",
    "wind_speed": "wind speed",
}
_BRIDGED_MIN = 180
_MOST_MISSING_SHARE = 0.1
# With the sun this high (about 15°), even the darkest day gives some light.
_SURELY_LIGHT = 0.25
# Published typical years have a few days of zeros. Leaving them keeps the publisher's yearly sum.
_DARK_DAYS_LEFT = 3


def fill_gaps(
    year: dict[str, Floats], sun_height: Floats, max_gap_hours: float, source: str, feedback: Feedback
) -> dict[str, Floats]:
    """The year with no gap in air temperature, wind speed or the irradiance that all else derives from.

    Beside global irradiance, missing direct or diffuse values stay NaN: the split of the global
    value is a better guess than the neighbouring days.
    """
    step_min = DAY_MIN * DAYS // len(sun_height)
    needed = ["ghi"] if "ghi" in year else ["dni", "dhi"]
    outage = _dark_days(year[needed[-1]], sun_height)
    if 0 < (dark_days := outage.reshape(DAYS, -1).any(axis=1).sum()) <= _DARK_DAYS_LEFT:
        feedback.note(f"{source} has no light at all on {dark_days} of its days; they were left so.")
        outage[:] = False
    filled = {}
    for name, series in year.items():
        missing = np.isnan(series)
        if name in IRRADIANCES:
            series = np.where(outage & (sun_height > 0), np.nan, np.where(missing & (sun_height <= 0), 0.0, series))
            missing = np.isnan(series)
        if name in needed:
            _refuse_long_gaps(missing, sun_height > 0, max_gap_hours, f"{_WORDS[name]} in {source}")
        hours = missing.sum() * step_min / 60
        if name in IRRADIANCES and name not in needed:
            filled[name] = series
            if hours and not np.isnan(year["ghi"][missing]).all() and not outage.any():
                feedback.warn(f"{source} lacks {_WORDS[name]} for {hours:g} hours of daylight; it was estimated.")
        elif missing.mean() > 0.5:
            feedback.warn(f"{source} lacks {_WORDS[name]} for most of the year, so the rest was not used either.")
        else:
            scale = np.maximum(sun_height, 0) + 0.02 if name in IRRADIANCES else np.ones(len(series))
            filled[name] = _interpolated(series / scale, step_min) * scale
            if hours:
                say = feedback.warn if name in IRRADIANCES or hours > 3 else feedback.note
                say(f"{source} lacks {_WORDS[name]} for {hours:g} hours; the gaps were filled from the times around.")
    return filled


def _dark_days(light: Floats, sun_height: Floats) -> Bools:
    """Days on which a sensor that was off wrote zeros."""
    high = (sun_height > _SURELY_LIGHT).reshape(DAYS, -1)
    by_day = light.reshape(DAYS, -1)
    dark = ((by_day == 0) & high).any(axis=1) & ~(by_day > 0).any(axis=1)
    return np.repeat(dark, high.shape[1])


def _refuse_long_gaps(missing: Bools, daylight: Bools, max_gap_hours: float, what: str) -> None:
    step_h = 24 * DAYS / len(missing)
    slots = np.flatnonzero(daylight)
    if missing.any() and not missing[slots].all():
        # Gaps run on through the night, and round the end of the year.
        slots = np.roll(slots, -int(np.argmin(missing[slots])))
        edges = np.diff(missing[slots].astype(np.int8), append=0)
        first, last = slots[np.flatnonzero(edges == 1) + 1], slots[edges == -1]
        hours = ((last - first) % len(missing) + 1) * step_h
        if hours.max() > max_gap_hours:
            start = NEW_YEAR + np.timedelta64(int(first[np.argmax(hours)] * step_h), "h")
            raise InputError(
                f"The {what} has a gap of {hours.max():g} hours from {start.item():%d %B}. Use a more complete "
                f"file, or raise weather.max_gap_hours (now {max_gap_hours:g})."
            )
    if missing.sum() > _MOST_MISSING_SHARE * len(slots):
        raise InputError(
            f"The {what} has gaps in {missing.sum() / len(slots):.0%} of the daylight hours, and at most "
            f"{_MOST_MISSING_SHARE:.0%} can be filled. Use a more complete file."
        )


def _interpolated(series: Floats, step_min: int) -> Floats:
    """Brief gaps are bridged; longer ones take the same time of day from the days on either side."""
    missing = np.isnan(series)
    if not missing.any():
        return series
    slots, known = np.arange(len(series)), np.flatnonzero(~missing)
    bridged = np.interp(slots, known, series[known], period=len(series))
    by_day = series.reshape(DAYS, -1).copy()
    for same_time in by_day.T:
        days = np.flatnonzero(np.isfinite(same_time))
        if 0 < len(days) < DAYS:
            same_time[:] = np.interp(np.arange(DAYS), days, same_time[days], period=DAYS)
    run = np.cumsum(~missing)
    brief = (np.bincount(run, missing)[run] * step_min <= _BRIDGED_MIN) | np.isnan(by_day.ravel())
    return np.where(brief, bridged, by_day.ravel())
