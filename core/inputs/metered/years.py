"""Households' metered years, moved onto the model's calendar with their weekdays and clock times kept."""

from pathlib import Path

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...year import DAYS, STEP_HOURS, STEPS, STEPS_PER_DAY, civil_times
from ..cells import listed
from .columns import demands
from .layouts import read_export

_LEAST_COVERAGE = 0.85
_NEAREST_DAYS = 24
_QUARTER, _HOUR = pd.Timedelta(minutes=15), pd.Timedelta(hours=1)


def read_metered(path: str | Path, timezone: str, feedback: Feedback) -> Floats:
    """kWh in each step of the year, one row a meter.

    `layouts` finds the times and the columns of readings, `columns` tells which of those are a home's demand, and this
    module lays each on the calendar. A reading with no unit is in kWh.
    """
    source = Path(path).name
    export = read_export(path, timezone)
    years, filled, units = [], [], set()
    for demand in demands(export, source, feedback):
        units.add(demand.unit or "kWh")
        for meter, rows in export.rows_of.items():
            name = f"{source}, {meter or demand.heading}"
            readings = pd.Series(demand.values[rows], export.times[rows]).dropna().sort_index()
            days = _days_kwh(readings, demand.unit, export.stamped_at_end, name, feedback)
            filled.append(1 - _coverage(days))
            years.append(_on_model_calendar(days, timezone, name))
    kwh = np.array(years, np.float32)
    feedback.note(
        f"Metered demand: {len(kwh):,} of {source}'s years, read in {listed(sorted(units))}, "
        f"with a mean of {kwh.sum(axis=1).mean():,.0f} kWh. Gaps ({np.mean(filled):.1%}) take the readings of the "
        "same weekday nearby."
    )
    return kwh


def _days_kwh(readings: pd.Series, unit: str, stamped_at_end: bool, name: str, feedback: Feedback) -> pd.DataFrame:
    """kWh by date and quarter-hour of the clock."""
    if readings.empty:
        raise InputError(f"{name} has no readings. Fill them in, or leave that meter out.")
    stamps = readings.index.unique()
    gaps = pd.Series(stamps[1:] - stamps[:-1], stamps[:-1])
    usual = gaps.median() if len(gaps) else pd.Timedelta(days=1)
    if usual > _HOUR or (usual > _QUARTER and usual % _QUARTER):
        raise InputError(f"{name} needs a reading at least every hour: every 15, 30 or 60 minutes, or more often.")
    if len(readings) > 1.01 * len(stamps):
        raise InputError(f"{name} has several readings for the same time. Name each row's meter in a column meter.")
    # A meter may go from hours to quarter-hours within the year, so each reading has the interval of the day around it.
    interval_s = gaps.dt.total_seconds().rolling(25, center=True, min_periods=1).quantile(0.5, interpolation="lower")
    interval_s = interval_s.where(interval_s.isin([300, 600, 900, 1800, 3600]), usual.total_seconds())
    interval = pd.to_timedelta(interval_s.reindex(readings.index, method="ffill"), unit="s")
    if readings.iloc[-1] > readings.iloc[0] and (readings.diff() < 0).mean() < 0.001:
        if not unit.endswith("h"):
            raise InputError(f"{name} only ever rises, like a meter's register. If it is one, head it kWh or Wh.")
        feedback.assume(f"{name} only ever rises, so it is read as a meter's register.")
        used = readings.diff().shift(-1)
        readings = used.where((used >= 0) & (gaps.reindex(readings.index) < 1.5 * interval))
    elif stamped_at_end or (
        stamps[0] - stamps[0].normalize() == interval.iloc[0] and stamps[-1].normalize() == stamps[-1]
    ):
        readings.index -= pd.TimedeltaIndex(interval)
    if not unit and usual < _HOUR:
        feedback.warn(
            f"{name.split(', ')[0]} names no unit, so each reading is taken as the kWh of its interval. If they are "
            "mean powers, put kW or W in their heading."
        )
    kw = readings.to_numpy() / (1000 if unit.startswith("W") else 1)
    if not unit.endswith("W"):
        kw = kw / (interval / _HOUR).to_numpy()
    spans = np.maximum(1, interval // _QUARTER).to_numpy()
    quarters = pd.concat([pd.Series(kw, readings.index + n * _QUARTER)[spans > n] for n in range(spans.max())])
    at = quarters.index
    return STEP_HOURS * quarters.groupby([at.normalize(), (at - at.normalize()) // _QUARTER]).mean().unstack()


def _coverage(days: pd.DataFrame) -> float:
    return min(1.0, days.notna().groupby(days.index.day_of_year).any().to_numpy().sum() / STEPS)


def _on_model_calendar(days: pd.DataFrame, timezone: str, name: str) -> Floats:
    """Each day takes the readings of the same weekday that is nearest in the year, and where it has gaps the next."""
    clock = civil_times(timezone)
    day, dates = pd.factorize(clock.normalize())
    apart = abs(dates.day_of_year.to_numpy()[:, None] - days.index.day_of_year.to_numpy())
    apart = np.minimum(apart, abs(DAYS - apart))
    apart[dates.day_of_week.to_numpy()[:, None] != days.index.day_of_week.to_numpy()] = DAYS
    readings = days.reindex(columns=range(STEPS_PER_DAY)).to_numpy()
    year = np.full((len(dates), STEPS_PER_DAY), np.nan)
    for nearest in np.argsort(apart, axis=1, kind="stable").T:
        near = apart[np.arange(len(dates)), nearest] <= _NEAREST_DAYS
        if not near.any():
            break
        year = np.where(np.isnan(year) & near[:, None], readings[nearest], year)
    kwh = year[day, (clock - clock.normalize()) // _QUARTER]
    if _coverage(days) < _LEAST_COVERAGE or np.isnan(kwh).any():
        raise InputError(
            f"{name} covers {_coverage(days):.0%} of a year. Give a whole year, with at most "
            f"{1 - _LEAST_COVERAGE:.0%} missing and no gap over six weeks."
        )
    if np.mean(kwh.reshape(DAYS, -1).any(axis=1)) < 0.5:
        raise InputError(f"{name} reads 0 on most days. Leave out the meters of empty homes.")
    night = (clock.hour < 3) | (clock.hour > 22)
    if kwh[night].mean() < 0.005 * kwh.mean() and kwh[(clock.hour >= 9) & (clock.hour < 17)].sum() > 0.7 * kwh.sum():
        raise InputError(
            f"{name} reads 0 at night and most around noon, like a solar plant's output. Keep only what is used."
        )
    return kwh
