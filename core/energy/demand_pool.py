"""The pool of demand years: simulated for a sample of the households, or remixed from metered years."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints
from ..town.habits import DAY_STARTS_MIN, DAY_TYPES, ROLES, Appliance
from ..year import DAYS, STEPS, STEPS_PER_DAY, civil_times
from .activities import ActivityChain, simulate_days
from .appliances import household_power_w

_HOUSEHOLDS_AT_ONCE = 50
_HABIT_STEPS = (-1, 0, 0, 1)  # Some households keep earlier hours than others, all year.
_REMIX_WEEKS = 2
_IDLE_W = 1.0  # Keeps a year from being empty, whatever appliances the household lacks.


def roles_of(members: Ints, employed: Ints, children: Ints) -> Ints:
    """How many of each household's members have each of `ROLES`."""
    counts = {"worker": employed, "at_home": members - employed - children, "child": children}
    return np.column_stack([counts[role] for role in ROLES])


def kind_of(roles: Ints) -> Ints:
    """A number that households share when their days are alike: by size, and by which roles they have."""
    return np.minimum(roles.sum(axis=1), 4) * 2 ** len(ROLES) + (roles > 0) @ 2 ** np.arange(len(ROLES))


def sample_for_pool(kind: Ints, profiles: int, rng: np.random.Generator) -> Ints:
    """About `profiles` households, each kind in proportion and at least once."""
    chosen = []
    for one in np.unique(kind):
        alike = np.flatnonzero(kind == one)
        count = np.clip(round(profiles * len(alike) / len(kind)), 1, len(alike))
        chosen.append(rng.choice(alike, count, replace=False))
    return np.concatenate(chosen)


def simulate_years(
    roles: Ints,
    chain: ActivityChain,
    appliances: Sequence[Appliance],
    needs: Mapping[str, Floats],
    timezone: str,
    rng: np.random.Generator,
    progress: Callable[[float], None] = lambda fraction: None,
) -> Floats:
    """A year of power in W, in UTC, for each row of `roles`. People live by the clocks of `timezone`."""
    dates, clock_step = _diary_days(timezone)
    day_type = np.select(
        [dates.day_of_week == 5, dates.day_of_week == 6], [*map(DAY_TYPES.index, ("saturday", "sunday"))]
    )
    power = np.empty((len(roles), STEPS), np.float32)
    for first in range(0, len(roles), _HOUSEHOLDS_AT_ONCE):
        batch = roles[first : first + _HOUSEHOLDS_AT_ONCE]
        role = np.repeat(np.tile(np.arange(len(ROLES)), len(batch)), batch.ravel())
        days = simulate_days(chain, np.repeat(role, len(dates)), np.tile(day_type, len(role)), rng)
        by_household = np.split(days.reshape(len(role), -1), np.cumsum(batch.sum(axis=1))[:-1])
        for row, by_clock in enumerate(by_household, first):
            doing = by_clock.take(clock_step + rng.choice(_HABIT_STEPS), axis=1, mode="clip")
            power[row] = _IDLE_W + household_power_w(doing, appliances, needs, rng)
        progress((first + len(batch)) / len(roles))
    return power


def remix_years(metered: Floats, profiles: int, timezone: str, rng: np.random.Generator) -> Floats:
    """`profiles` years from fewer metered ones, which come first.

    Each further year takes one meter's days, and swaps each for the same weekday up to two weeks away.
    """
    if len(metered) >= profiles:
        return metered[np.sort(rng.choice(len(metered), profiles, replace=False))]
    dates, clock_step = _diary_days(timezone)
    step_at_clock = np.full(len(dates) * STEPS_PER_DAY, -1)
    step_at_clock[clock_step] = np.arange(STEPS)
    years = np.empty((profiles, STEPS), np.float32)
    years[: len(metered)] = metered
    for row in range(len(metered), profiles):
        days_away = 7 * rng.integers(-_REMIX_WEEKS, _REMIX_WEEKS + 1, len(dates))
        day = np.arange(len(dates)) + days_away
        days_away += np.where(day < 1, DAYS - 1, 0) - np.where(day > DAYS, DAYS - 1, 0)
        source = step_at_clock.take(clock_step + STEPS_PER_DAY * days_away[clock_step // STEPS_PER_DAY], mode="clip")
        years[row] = metered[row % len(metered), np.where(source < 0, np.arange(STEPS), source)]
    return years


def _diary_days(timezone: str) -> tuple[pd.DatetimeIndex, Ints]:
    """The dates of the diary days that the year touches, and where each step of the year falls in those days."""
    clock = civil_times(timezone) - pd.Timedelta(minutes=DAY_STARTS_MIN)
    dates = pd.date_range(clock.min().normalize(), clock.max().normalize())
    return dates, np.asarray((clock - dates[0]) // pd.Timedelta(minutes=15))
