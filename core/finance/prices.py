"""Prices and costs over time. Times are decimal years."""

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..settings.dates import in_force, points
from ..settings.market import PvSettings, TimeBand

_DAYS = {"all": range(7), "weekdays": range(5), "saturday": (5,), "sunday": (6,)}


def grown(price: float, growth: float, start: float, times: Floats) -> Floats:
    return price * (1 + growth) ** (times - start)


def cost_per_kwp(pv: PvSettings, start: float, times: Floats) -> Floats:
    """The turnkey cost: a table's values, and from its end (or from the start) a trend that stops at the floor."""
    table = points(pv.cost_per_kwp) if isinstance(pv.cost_per_kwp, dict) else [(start, pv.cost_per_kwp)]
    dates, costs = np.transpose(table)
    later = np.maximum(times, dates[-1])
    fall = (
        _experience(pv, dates[-1], later)
        if pv.cost_trend == "experience"
        else (1 - pv.cost_decline) ** (later - dates[-1])
    )
    trend = np.maximum(costs[-1] * fall, min(pv.cost_floor_per_kwp, costs[-1]))
    return np.where(times < dates[-1], np.interp(times, dates, costs), trend)


def size_factor(pv: PvSettings, kwp: Floats) -> Floats:
    if not pv.cost_by_size:
        return np.ones(np.shape(kwp))
    sizes, factors = np.transpose(sorted((point.kwp, point.factor) for point in pv.cost_by_size))
    return np.interp(kwp, sizes, factors)


def time_of_use(bands: tuple[TimeBand, ...], clock: pd.DatetimeIndex) -> Floats:
    """The retail price at each time of the clock, as a multiple of `prices.retail`."""
    factor, hour = np.ones(len(clock), np.float32), clock.hour.to_numpy()
    for band in bands:
        after, before = hour >= band.from_hour, hour < band.to_hour
        inside = after & before if band.from_hour < band.to_hour else after | before
        factor[inside & np.isin(clock.day_of_week, _DAYS[band.days])] = band.factor
    return factor


def _experience(pv: PvSettings, since: float, times: Floats) -> Floats:
    """Each doubling of the world's capacity cuts the cost by the learning rate (Palmer 2015, Eqs. 16 and 17).

    Beyond its table the capacity goes on growing by as many GW a year as between the last two dates.
    """
    dates, capacity_gw = np.transpose(points(pv.world_capacity_gw or {}))
    months = np.arange(since, np.max(times, initial=since) + 1 / 6, 1 / 12)
    beyond = (months - dates[-1]).clip(0) * (capacity_gw[-1] - capacity_gw[-2]) / (dates[-1] - dates[-2])
    doublings = np.diff(np.log2(np.interp(months, dates, capacity_gw) + beyond))
    rates = np.array([in_force(pv.learning_rate, month, before=None) for month in months[:-1]])
    return np.exp(np.interp(times, months, np.append(0, np.cumsum(doublings * np.log1p(-rates)))))
