"""What people do at home, and the appliances that they switch on."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Ints

ROLES = ("worker", "at_home", "child")
DAY_TYPES = ("weekday", "saturday", "sunday")
ACTIVITIES = (
    "asleep",
    "away",
    "home",
    "washing",
    "cooking",
    "dishes",
    "laundry",
    "housework",
    "television",
    "computer",
)
DAY_STARTS_MIN = 4 * 60
"""A diary's day runs from 04:00, when almost everyone sleeps, as in Europe's harmonised surveys."""


@dataclass(frozen=True)
class Diaries:
    """One row a diary: positions in `ROLES` and `DAY_TYPES`, and in `ACTIVITIES` for each quarter-hour from 04:00."""

    role: Ints
    day_type: Ints
    activity: Ints

    def counts(self) -> Ints:
        """How many diaries there are by role and kind of day."""
        counts = np.zeros((len(ROLES), len(DAY_TYPES)), np.int64)
        np.add.at(counts, (self.role, self.day_type), 1)
        return counts


@dataclass(frozen=True)
class Appliance:
    """`watts` is a cycle, one value for each quarter-hour.

    It runs `once`, with `chance`, when a member starts `activity`. Or it repeats, scaled by `chance`, `while` anyone
    is at it (growing with the square root of their number), or for `each` of them.
    """

    activity: str
    runs: str
    grows_with: str
    chance: float
    owned_alone: float
    owned_family: float
    watts: tuple[float, ...]
