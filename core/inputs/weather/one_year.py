"""Records of any years laid on one common year, in the file's own steps."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from .columns import IRRADIANCES
from .series import Stamps
from .sun import DAY_MIN, MONTH_DAYS, MONTH_OF_DAY, YEAR_MIN

_WHOLE_MONTH = 0.9


@dataclass(frozen=True)
class Calendar:
    """Where each row falls: slot i is stamped `phase_min` + i · `step_min` after New Year, in `years`.

    The slot is -1 on 29 February.
    """

    slots: Ints
    years: Ints
    step_min: int
    phase_min: int

    @property
    def size(self) -> int:
        return YEAR_MIN // self.step_min


def place_in_calendar(stamps: Stamps, step_min: int, source: str) -> Calendar:
    """The slot of each row, provided that together they go round a year."""
    if step_min > 60 or DAY_MIN % step_min:
        raise InputError(
            f"{source} has a row every {step_min} minutes. Give steps of an hour or less that divide a day evenly, "
            "or daily or monthly sums."
        )
    minutes = np.rint(stamps.astype("datetime64[s]").astype(np.int64) / 60).astype(np.int64)
    phase_min = int(np.argmax(np.bincount(minutes % step_min)))
    starts = (np.rint((minutes - phase_min) / step_min).astype(np.int64) * step_min).astype("datetime64[m]")
    months = starts.astype("datetime64[M]")
    month, into_month = months.astype(np.int64) % 12, (starts - months).astype(np.int64)
    slots = (np.searchsorted(MONTH_OF_DAY, month) * DAY_MIN + into_month) // step_min
    slots[into_month >= MONTH_DAYS[month] * DAY_MIN] = -1
    calendar = Calendar(slots, months.astype(np.int64) // 12 + 1970, step_min, phase_min)
    _refuse_part_of_a_year(calendar, source)
    return calendar


def typical_year(calendar: Calendar, values: dict[str, Floats], source: str, feedback: Feedback) -> dict[str, Floats]:
    """One value a slot, NaN where no year has any.

    Averaging several years would smooth the clouds away. Each month comes from the year nearest
    to the mean of them all, and is scaled to that mean.
    """
    light = values["ghi" if "ghi" in values else "dhi"]
    _refuse_repeats(calendar, light, source)
    year = {name: np.full(calendar.size, np.nan) for name in values}
    month_of_slot = np.repeat(MONTH_OF_DAY, DAY_MIN // calendar.step_min)
    month_of_row = np.where(calendar.slots >= 0, month_of_slot[calendar.slots], -1)
    most_years = 1
    for month in range(12):
        rows = np.flatnonzero(month_of_row == month)
        versions = [rows[calendar.years[rows] == number] for number in np.unique(calendar.years[rows])]
        versions.sort(key=lambda version: -np.isfinite(light[version]).sum())
        days = [np.unique(calendar.slots[v[np.isfinite(light[v])]] * calendar.step_min // DAY_MIN) for v in versions]
        whole = [v for v, seen in zip(versions, days, strict=True) if len(seen) >= _WHOLE_MONTH * MONTH_DAYS[month]]
        if len(whole) > 1:
            means = np.array([np.nanmean(light[version]) for version in whole])
            versions.insert(0, whole[int(np.argmin(np.abs(means - means.mean())))])
            most_years = max(most_years, len(whole))
        for name, series in values.items():
            for version in reversed(versions):
                known = version[np.isfinite(series[version])]
                year[name][calendar.slots[known]] = series[known]
            if len(whole) > 1:
                _match_mean(year[name], month_of_slot == month, name, series, whole, versions[0])
    if most_years > 1:
        feedback.note(
            f"{source} holds {most_years} years. Each month was taken from its most typical year, and scaled to the "
            "mean of all."
        )
    return year


def _match_mean(year: Floats, month: Bools, name: str, series: Floats, versions: list[Ints], chosen: Ints) -> None:
    everything = series[np.concatenate(versions)]
    if np.isfinite(series[chosen]).any() and np.isfinite(everything).any():
        own, mean = np.nanmean(series[chosen]), np.nanmean(everything)
        if name not in IRRADIANCES:
            year[month] += mean - own
        elif own > 0:
            year[month] *= mean / own


def _refuse_part_of_a_year(calendar: Calendar, source: str) -> None:
    """A hole at either end of the file is a short year; one inside it is a gap, and may be filled."""
    slots = calendar.slots[calendar.slots >= 0]
    covered = np.zeros(len(MONTH_OF_DAY), dtype=bool)
    days = slots * calendar.step_min // DAY_MIN
    covered[days] = True
    beyond = [(days[0] - 1, days[0] - 2), (days[-1] + 1, days[-1] + 2)] if len(days) else [(0, 1)]
    if not covered.take(beyond, mode="wrap").any(axis=1).all():
        raise InputError(
            f"{source} covers less than a year: {covered.sum()} of 365 days. Give a whole year, or monthly means."
        )


def _refuse_repeats(calendar: Calendar, light: Floats, source: str) -> None:
    rows = np.flatnonzero((calendar.slots >= 0) & np.isfinite(light))
    moment = calendar.years[rows] * calendar.size + calendar.slots[rows]
    order = np.argsort(moment, kind="stable")
    conflicts = int(((np.diff(moment[order]) == 0) & (np.diff(light[rows][order]) != 0)).sum())
    if conflicts > 0.01 * len(rows):
        raise InputError(
            f"{source} has {conflicts:,} time stamps that repeat with other values. Keep the rows of one station, "
            "at one time step."
        )
