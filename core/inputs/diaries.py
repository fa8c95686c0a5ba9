"""Time-use diaries: what people did, and from when."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Ints
from ..errors import InputError
from ..town.habits import ACTIVITIES, DAY_STARTS_MIN, DAY_TYPES, ROLES, Diaries
from ..year import STEPS_PER_DAY
from .cells import choices, required_column
from .numbers import place_of
from .tables import read_table

ACTIVITY_TABLES = Path(__file__).parents[2] / "resources" / "activities"

_DAYS = (*DAY_TYPES, "monday", "tuesday", "wednesday", "thursday", "friday", "weekend")
_SYNONYMS = {
    "worker": "employed working",
    "at_home": "retired pensioner unemployed homemaker inactive",
    "child": "student pupil",
    "weekday": "workday working_day",
    **{day: day[:3] for day in _DAYS[1:-1]},
    "asleep": "sleep sleeping",
    "away": "out work working school study travel commuting shopping",
    "home": "at_home eating meal reading resting leisure other",
    "washing": "personal_care shower bath",
    "cooking": "food_preparation",
    "dishes": "dishwashing washing_up",
    "housework": "cleaning ironing",
    "television": "tv",
    "computer": "pc games",
}
_CLOCK = re.compile(r"(?:[\d/-]{8,10}[ t])?(\d{1,2})[:.h](\d\d)(?::\d\d)?\s*(?:([ap])\.?m\.?)?", re.ASCII)


def read_routines() -> pd.DataFrame:
    """The assumed daily routines that stand in for diaries."""
    return pd.read_csv(ACTIVITY_TABLES / "routines.csv")


def read_diaries(path: str | Path) -> Diaries:
    """From one row for each episode, which lasts until the diary's next one; the last runs round to the first."""
    source = Path(path).name
    table = read_table(path, expect=("diary", "role", "day", "start", "activity"))
    person = required_column(table, source, "diary", "diary_id", "person", "person_id", "id").str.casefold()
    episodes = pd.DataFrame(
        {
            "person": person.to_numpy(),
            "role": choices(required_column(table, source, "role"), source, ROLES, _SYNONYMS),
            "day": choices(required_column(table, source, "day", "day_type"), source, _DAYS, _SYNONYMS),
            "start": (_minutes(required_column(table, source, "start", "time"), source) - DAY_STARTS_MIN) % 1440,
            "activity": choices(required_column(table, source, "activity"), source, ACTIVITIES, _SYNONYMS),
        }
    ).drop_duplicates()
    episodes["diary"] = episodes.groupby(["person", "role", "day"]).ngroup()
    clashing = episodes.duplicated(["diary", "start"])
    if clashing.any():
        raise InputError(
            f"{place_of(person, clashing.idxmax(), source)}: this diary already has another activity at that time. "
            "Give each person's day a name of its own, and one activity at a time."
        )
    # A mistyped name makes a diary of one row, whose activity would last all day.
    stray = ~episodes.duplicated("diary", keep=False) & (episodes["activity"] > ACTIVITIES.index("home"))
    if (stray := stray | (episodes["person"] == "")).any():
        raise InputError(
            f"{place_of(person, stray.idxmax(), source)}: this row belongs to no whole diary. Repeat the same "
            "diary, role and day on each row of a person's day."
        )
    episodes = episodes.sort_values(["diary", "start"])
    diaries = episodes.drop_duplicates("diary", keep="last")
    day_starts_min = 1440 * diaries[["diary"]].to_numpy()
    starts_min = (1440 * episodes["diary"] + episodes["start"]).to_numpy()
    current = np.searchsorted(starts_min, day_starts_min + 15 * np.arange(STEPS_PER_DAY) + 7.5) - 1
    begun = (current >= 0) & (starts_min[current] >= day_starts_min)
    activity = np.where(begun, episodes["activity"].to_numpy()[current], diaries[["activity"]].to_numpy())
    return _by_day_type(diaries["role"].to_numpy(), diaries["day"].to_numpy(), activity.astype(np.int8))


def _by_day_type(role: Ints, day: Ints, activity: Ints) -> Diaries:
    """A diary of the `weekend` counts for Saturday and for Sunday."""
    weekend = day == _DAYS.index("weekend")
    day_type = np.where(weekend, DAY_TYPES.index("saturday"), np.where(day < len(DAY_TYPES), day, 0))
    return Diaries(
        np.append(role, role[weekend]),
        np.append(day_type, np.full(weekend.sum(), DAY_TYPES.index("sunday"))),
        np.concatenate([activity, activity[weekend]]),
    )


def _minutes(column: pd.Series, source: str) -> Ints:
    codes, distinct = pd.factorize(column.to_numpy(dtype=object))
    minutes = []
    for index, cell in enumerate(distinct):
        clock = _CLOCK.fullmatch(cell.lower())
        if clock is None or int(clock[1]) > 28 or int(clock[2]) > 59:
            place = place_of(column, int(np.argmax(codes == index)), source)
            raise InputError(f"{place}: '{cell[:40]}' is not a time of day. Write it like 07:30.")
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "p") if clock[3] else int(clock[1])
        minutes.append(60 * hour + int(clock[2]))
    return np.array(minutes)[codes]
