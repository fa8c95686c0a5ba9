"""The sun's height, cheap enough to try a file at hundreds of clock offsets.

These are the Astronomical Almanac's short formulas (Michalsky 1988), within 0.02° of pvlib's SPA.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...year import DAYS, STEPS, YEAR
from .series import Stamps, Station

DAY_MIN = 1440
YEAR_MIN = DAYS * DAY_MIN
STEP_MIN = YEAR_MIN // STEPS
SOLAR_CONSTANT_W_M2 = 1361.0
NEW_YEAR = np.datetime64(f"{YEAR}-01-01T00:00")
MONTH_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
MONTH_OF_DAY: Ints = np.repeat(np.arange(12), MONTH_DAYS)
_NOON_2000 = np.datetime64("2000-01-01T12:00")


@dataclass(frozen=True)
class SunPath:
    """At each moment, cos(zenith) = mean + swing · cos(hour angle)."""

    mean: Floats
    swing: Floats
    hour_angle: Floats

    def height(self, later_min: float = 0.0) -> Floats:
        """cos(zenith), negative at night, some minutes after each moment."""
        return self.mean + self.swing * np.cos(self.hour_angle + later_min * 2 * np.pi / DAY_MIN)


def minutes_since_new_year(stamps: Stamps) -> Floats:
    return (stamps - NEW_YEAR) / np.timedelta64(1, "m")


def sun_path(utc_min: Floats, place: Station) -> SunPath:
    """The sun at moments given in minutes since the start of `core.year.YEAR`."""
    days = utc_min / DAY_MIN
    # The slow terms are computed once a day.
    knots = np.arange(np.floor(days.min()), days.max() + 2)
    declination, sundial_lead = _orbit(knots + (NEW_YEAR - _NOON_2000) / np.timedelta64(1, "D"))
    latitude = np.radians(place.latitude)
    return SunPath(
        mean=np.interp(days, knots, np.sin(latitude) * np.sin(declination)),
        swing=np.interp(days, knots, np.cos(latitude) * np.cos(declination)),
        hour_angle=2 * np.pi * (days % 1 - 0.5) + np.radians(place.longitude) + np.interp(days, knots, sundial_lead),
    )


def sun_at_steps(place: Station) -> SunPath:
    return sun_path((np.arange(STEPS) + 0.5) * STEP_MIN, place)


def above_atmosphere(place: Station) -> Floats:
    """Irradiance on a level surface in each step if there were no air, in W/m²."""
    nearness = 1 + 0.033 * np.cos(2 * np.pi * np.arange(STEPS) / STEPS)
    return SOLAR_CONSTANT_W_M2 * nearness * np.maximum(sun_at_steps(place).height(), 0)


def monthly_mean(series: Floats) -> Floats:
    """The twelve means of a year's series at any step."""
    return np.bincount(MONTH_OF_DAY, series.reshape(DAYS, -1).mean(axis=1)) / MONTH_DAYS


def _orbit(days_since_2000: Floats) -> tuple[Floats, Floats]:
    """Declination and the equation of time, both in radians."""
    mean_longitude = np.radians(280.460 + 0.9856474 * days_since_2000)
    anomaly = np.radians(357.528 + 0.9856003 * days_since_2000)
    longitude = mean_longitude + np.radians(1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days_since_2000)
    right_ascension = np.arctan2(np.cos(obliquity) * np.sin(longitude), np.cos(longitude))
    lead = (mean_longitude - right_ascension + np.pi) % (2 * np.pi) - np.pi
    return np.arcsin(np.sin(obliquity) * np.sin(longitude)), lead
