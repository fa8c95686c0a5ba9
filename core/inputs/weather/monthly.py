"""Twelve monthly means as a year of clear and dull days.

A year of average days would overstate self-consumption, since it never has a large surplus.
"""

import numpy as np

from ...arrays import Floats
from ...year import DAYS, STEPS, STEPS_PER_DAY
from .quarter_hours import clear_beam
from .series import Station
from .sun import MONTH_DAYS, MONTH_OF_DAY, above_atmosphere, monthly_mean, sun_at_steps

_DULLEST_DAY = 0.05
_DAILY_SWING_C = 14.0
_WARMEST_HOUR_ANGLE = np.radians(37.5)
_GOLDEN = (np.sqrt(5) - 1) / 2


def expand_months(means: dict[str, Floats], place: Station) -> dict[str, Floats]:
    """Quarter-hours with these monthly means. Irradiance comes as `beam` on the level and `dhi`."""
    sun = sun_at_steps(place)
    height, top = sun.height(), above_atmosphere(place)
    # Days change at solar midnight, which far from Greenwich is not midnight in UTC.
    day = (np.arange(STEPS) + round(place.longitude / 360 * STEPS_PER_DAY)) // STEPS_PER_DAY % DAYS
    top_by_day = np.bincount(day, top) / STEPS_PER_DAY
    month_clearness = np.clip(means["ghi"] / np.maximum(monthly_mean(top_by_day), 1e-9), 0.08, 0.8)
    clearness = np.concatenate([daily_clearness(*month) for month in zip(month_clearness, MONTH_DAYS, strict=True)])
    ghi = _scaled_to(means["ghi"], clearness * top_by_day)
    dhi = ghi * _diffuse_share(clearness)
    if "dhi" in means:
        for _ in range(30):
            dhi = np.minimum(_scaled_to(means["dhi"], dhi), ghi)

    def over_the_day(by_day: Floats, shape: Floats) -> Floats:
        return shape * (by_day / np.maximum(np.bincount(day, shape) / STEPS_PER_DAY, 1e-12))[day]

    # Diffuse light follows the sun's height (Liu and Jordan 1960); the beam fades faster towards the horizon.
    year = {
        "beam": over_the_day(ghi - dhi, clear_beam(height)),
        "dhi": over_the_day(dhi, np.maximum(height, 0)),
    }
    if "temp_air" in means:
        swing = _DAILY_SWING_C * (0.1 + clearness[day]) / 2 * np.cos(sun.hour_angle - _WARMEST_HOUR_ANGLE)
        year["temp_air"] = _through_means(means["temp_air"] - monthly_mean(swing)) + swing
    if "wind_speed" in means:
        year["wind_speed"] = np.repeat(means["wind_speed"], MONTH_DAYS * STEPS_PER_DAY)
    return year


def daily_clearness(mean: float, days: int) -> Floats:
    """A month of clearness indices, as quantiles of the distribution of Bendt, Collares-Pereira and Rabl (1981).

    Its density is exponential between the dullest and the clearest day (Hollands and Huget 1983).
    """
    # The correlation breaks down in the very dullest and clearest months.
    clearest = max(0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8, mean + 0.03, 0.4)
    levels = np.linspace(_DULLEST_DAY, clearest, 200)
    steepness = np.linspace(-40, 40, 321)
    densities = np.exp(np.outer(steepness, levels))
    chosen = np.interp(mean, densities @ levels / densities.sum(axis=1), steepness)
    cumulative = np.cumsum(np.exp(chosen * levels))
    quantiles = np.interp((np.arange(days) + 0.5) / days, cumulative / cumulative[-1], levels)
    # No random numbers, so that every seed sees the same sky: clear and dull spells of about two
    # days alternate, and an irrational period keeps them off any one day of the week.
    return quantiles[np.argsort(np.argsort(np.sin(np.pi * _GOLDEN * np.arange(days))))]


def _diffuse_share(clearness: Floats) -> Floats:
    """Of a day's irradiation (Collares-Pereira and Rabl 1979)."""
    middle = np.polyval([14.648, -21.865, 9.473, -2.272, 1.188], np.clip(clearness, 0.17, 0.75))
    return np.clip(middle, 0.2, 0.99)


def _scaled_to(means: Floats, by_day: Floats) -> Floats:
    return by_day * (means / np.maximum(monthly_mean(by_day), 1e-12))[MONTH_OF_DAY]


def _through_means(means: Floats) -> Floats:
    """A continuous line through the year whose monthly means are these."""
    middles = (np.cumsum(MONTH_DAYS) - MONTH_DAYS / 2) * STEPS_PER_DAY
    tents = np.array([np.interp(np.arange(STEPS) + 0.5, middles, one, period=STEPS) for one in np.eye(12)])
    return np.linalg.solve(np.array([monthly_mean(tent) for tent in tents]).T, means) @ tents
