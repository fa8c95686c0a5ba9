"""Demand and production of every node through time."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.random import Generator

from ..arrays import Floats, Ints

# Assumed shape of a residential day, hour by hour from midnight: a low night, a plateau by day, an evening peak.
DEMAND_BY_HOUR = (6, 5, 5, 5, 5, 5, 7, 9, 9, 9, 9, 9, 10, 10, 9, 9, 9, 10, 12, 14, 14, 13, 11, 8)
# The thesis's producers run from 8 to 18 h.
SUNRISE_H, SUNSET_H = 8, 18


@dataclass(frozen=True)
class Profiles:
    """Steps by nodes, for the whole hours in which the sun may shine. Nothing can be exchanged in the others.

    A node produces `output` times the size of its plant. `day` numbers the day of each step.
    """

    demand_kwh: Floats
    output: Floats
    day: Ints
    steps_per_hour: int
    night_demand_kwh: Floats

    @property
    def total_demand_kwh(self) -> Floats:
        return self.demand_kwh.sum(axis=0, dtype=np.float64) + self.night_demand_kwh

    @property
    def total_output(self) -> Floats:
        return self.output.sum(axis=0, dtype=np.float64)

    def days(self) -> list[slice]:
        starts = np.flatnonzero(np.diff(self.day, prepend=-1))
        return [slice(start, end) for start, end in pairwise([*starts, self.day.size])]

    def sampled(self, days: int) -> "Profiles":
        """Evenly spaced days, with a like part of the night's demand, for searches that repeat the exchange."""
        present = np.unique(self.day)
        if present.size <= days:
            return self
        kept = np.isin(self.day, present[((np.arange(days) + 0.5) * present.size / days).astype(int)])
        night_kwh = self.night_demand_kwh * days / present.size
        return Profiles(self.demand_kwh[kept], self.output[kept], self.day[kept], self.steps_per_hour, night_kwh)

    def hourly(self) -> "Profiles":
        def summed(series: Floats) -> Floats:
            return series.reshape(len(series) // self.steps_per_hour, self.steps_per_hour, series.shape[1]).sum(axis=1)

        day = self.day[:: self.steps_per_hour]
        return replace(self, demand_kwh=summed(self.demand_kwh), output=summed(self.output), day=day, steps_per_hour=1)


def typical_day(demand_kwh: Floats, spread: float, rng: Generator, steps_per_hour: int = 4) -> Profiles:
    """One day that stands for the whole period: each node's demand sums to its total, and its output to 1.

    With a `spread` of 0 all nodes have the same shapes. Otherwise each step is drawn uniformly about its mean, with
    that standard deviation relative to it (the thesis's variable profiles have 1/3).
    """
    hour = (np.arange(24 * steps_per_hour) + 0.5) / steps_per_hour
    sunlit = (hour > SUNRISE_H) & (hour < SUNSET_H)

    def varied(shape: Floats) -> Floats:
        series = shape[:, None] * (1 + spread * np.sqrt(3) * rng.uniform(-1, 1, (shape.size, demand_kwh.size)))
        return series / series.sum(axis=0)

    demand = varied(np.interp(hour, np.arange(24) + 0.5, DEMAND_BY_HOUR, period=24)) * demand_kwh
    output = varied(np.sin(np.pi * (hour[sunlit] - SUNRISE_H) / (SUNSET_H - SUNRISE_H)))
    day = np.zeros(sunlit.sum(), np.int64)
    return Profiles(
        demand[sunlit].astype(np.float32), output.astype(np.float32), day, steps_per_hour, demand[~sunlit].sum(axis=0)
    )
