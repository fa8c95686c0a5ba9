"""The year that every series covers: the quarter-hours of a common year, in UTC."""

import pandas as pd

YEAR = 2019
DAYS = 365
STEPS_PER_HOUR = 4
STEPS_PER_DAY = 24 * STEPS_PER_HOUR
HOURS = 24 * DAYS
STEPS = DAYS * STEPS_PER_DAY
STEP_HOURS = 1 / STEPS_PER_HOUR


def step_centres() -> pd.DatetimeIndex:
    """The middle of each step, in UTC."""
    return pd.date_range(f"{YEAR}-01-01 00:07:30", periods=STEPS, freq="15min", tz="UTC")


def civil_times(timezone: str) -> pd.DatetimeIndex:
    """What the clocks show in the middle of each step, daylight saving included."""
    return step_centres().tz_convert(timezone).tz_localize(None)
