"""What people do through the day: a non-homogeneous semi-Markov chain, fitted to time-use diaries.

The chain's kernel is the empirical one. A person who ends an activity at some quarter-hour goes on as did one of
the diarists of the same role and kind of day who ended that activity then: it takes over their next activity and
its duration. The expected share of people at each activity is therefore the diaries' own, at every time of day.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arrays import Ints
from ..town.habits import ACTIVITIES, DAY_STARTS_MIN, DAY_TYPES, ROLES, Diaries
from ..year import STEPS_PER_DAY

_DAWN = len(ACTIVITIES)  # What precedes a day's first episode.
_STATES = (len(ROLES), len(DAY_TYPES), len(ACTIVITIES) + 1, STEPS_PER_DAY)


@dataclass(frozen=True)
class ActivityChain:
    """The diaries' episodes, sorted by state: role, kind of day, previous activity and first step."""

    first_of_state: Ints
    activity: Ints
    steps: Ints


def fit_chain(diaries: Diaries) -> ActivityChain:
    previous = np.insert(diaries.activity[:, :-1], 0, _DAWN, axis=1)
    diary, start = np.nonzero(diaries.activity != previous)
    steps = np.diff(diary * STEPS_PER_DAY + start, append=diaries.activity.size)
    state = np.ravel_multi_index((diaries.role[diary], diaries.day_type[diary], previous[diary, start], start), _STATES)
    order = np.argsort(state, kind="stable")
    first = np.searchsorted(state[order], np.arange(np.prod(_STATES) + 1))
    return ActivityChain(first, diaries.activity[diary, start][order], steps[order])


def simulate_days(chain: ActivityChain, role: Ints, day_type: Ints, rng: np.random.Generator) -> Ints:
    """One day for each pair of role and kind of day: the activity in each quarter-hour from 04:00."""
    changes = np.zeros((len(role), STEPS_PER_DAY), np.int8)
    day = np.arange(len(role))
    kind = (role * len(DAY_TYPES) + day_type).astype(np.int64) * _STATES[2]
    doing, step = np.full(len(role), _DAWN, np.int8), np.zeros(len(role), np.int64)
    while len(day):
        state = (kind[day] + doing) * STEPS_PER_DAY + step
        first = chain.first_of_state[state]
        episode = first + (rng.random(len(day)) * (chain.first_of_state[state + 1] - first)).astype(np.int64)
        changes[day, step] = chain.activity[episode] - doing
        step += chain.steps[episode]
        going_on = step < STEPS_PER_DAY
        day, doing, step = day[going_on], chain.activity[episode[going_on]], step[going_on]
    return np.cumsum(changes, axis=1, dtype=np.int8) + np.int8(_DAWN)


def diaries_from_routines(routines: pd.DataFrame, count: int, rng: np.random.Generator) -> Diaries:
    """`count` made-up diaries for each role and kind of day.

    A routine lists activities in order. Each is taken up with its `chance`, near its `start`, and lasts until the
    next one that is taken up. `routine` is the share of days that follow it.
    """
    roles, day_types, days = [], [], []
    step_ends_min = 15 * np.arange(STEPS_PER_DAY) + 7.5
    for (role, day_names, share), routine in routines.groupby(["role", "day", "routine"], sort=False):
        clock_min = pd.to_timedelta(routine["start"] + ":00").dt.total_seconds().to_numpy() / 60
        for day_name in day_names.split():
            shape = (round(share * count), len(routine))
            # Half of the scatter is common to a day's activities: who is late for one is late for the next.
            lateness = (rng.normal(size=(shape[0], 1)) + rng.normal(size=shape)) / np.sqrt(2)
            starts_min = (clock_min - DAY_STARTS_MIN) % 1440 + lateness * routine["spread_min"].to_numpy()
            starts_min = np.maximum.accumulate(starts_min, axis=1)
            starts_min[rng.random(shape) >= routine["chance"].to_numpy()] = np.inf
            doing = np.full((shape[0], STEPS_PER_DAY), ACTIVITIES.index("asleep"), np.int8)
            for column, activity in enumerate(routine["activity"]):
                doing[starts_min[:, [column]] <= step_ends_min] = ACTIVITIES.index(activity)
            days.append(doing)
            roles.append(np.full(shape[0], ROLES.index(role)))
            day_types.append(np.full(shape[0], DAY_TYPES.index(day_name)))
    return Diaries(np.concatenate(roles), np.concatenate(day_types), np.concatenate(days))


def completed(own: Diaries, assumed: Diaries) -> Diaries:
    """The user's diaries, with assumed ones for each role and kind of day that they lack."""
    lacking = own.counts()[assumed.role, assumed.day_type] == 0
    return Diaries(
        np.concatenate([own.role, assumed.role[lacking]]),
        np.concatenate([own.day_type, assumed.day_type[lacking]]),
        np.concatenate([own.activity, assumed.activity[lacking]]),
    )
