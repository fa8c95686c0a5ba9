"""Dealing the pool's years to households, so that no two neighbours have the same one."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from ..arrays import Floats, Ints

NEIGHBOURHOOD_M = 50.0
UNDEALT = -1
_USUAL_WEEKS = (0, 1, -1)
_SPARE_WEEKS = (2, -2)

Year = tuple[int, int]
"""A row of the pool, and the weeks by which it is shifted."""


def deal_years(
    kind: Ints, building: Ints, building_xy: Floats, pool_kind: Ints, profile: Ints, weeks: Ints
) -> tuple[Ints, Ints]:
    """Complete `profile` and `weeks` for the households whose profile is `UNDEALT`.

    A household gets the next year of its own kind that nobody has in its building, or in one whose centre is within
    `NEIGHBOURHOOD_M`. Shifts stay within a week, which keeps seasons and clock changes in place; only where that
    leaves no year free are they longer, or the year one of another kind.
    """
    from scipy.spatial import KDTree  # Slow to import, and `check` never comes here.

    rows_of = {one: np.flatnonzero(pool_kind == one).tolist() or [*range(len(pool_kind))] for one in np.unique(kind)}
    decks = {one: _deck(rows) for one, rows in rows_of.items()}
    turn = dict.fromkeys(decks, 0)
    held: list[list[Year]] = [[] for _ in building_xy]
    waiting: dict[int, list[int]] = {}
    years = list(zip(profile.tolist(), weeks.tolist(), strict=True))
    for household, home in enumerate(building.tolist()):
        if years[household][0] == UNDEALT:
            waiting.setdefault(home, []).append(household)
        else:
            held[home].append(years[household])
    tree, kinds = KDTree(building_xy), kind.tolist()
    for home, households in waiting.items():
        taken = set().union(*(held[near] for near in tree.query_ball_point(building_xy[home], NEIGHBOURHOOD_M)))
        spares: dict[int, Iterator[Year]] = {}
        for household in households:
            one = kinds[household]
            deck = decks[one]
            for _ in range(0 if one in spares else len(deck)):
                year = deck[turn[one] % len(deck)]
                turn[one] += 1
                if year not in taken:
                    break
            else:
                spare = spares.setdefault(one, _spare_years(rows_of[one], len(pool_kind)))
                year = next(year for year in spare if year not in taken)
            taken.add(year)
            held[home].append(year)
            years[household] = year
    dealt = np.array(years, np.int32).reshape(-1, 2)
    return dealt[:, 0], dealt[:, 1]


def _deck(rows: list[int]) -> list[Year]:
    """Every row once before any comes again, with the shifts mixed."""
    laps = len(_USUAL_WEEKS)
    return [(row, _USUAL_WEEKS[(lap + place) % laps]) for lap in range(laps) for place, row in enumerate(rows)]


def _spare_years(own_rows: list[int], pool_size: int) -> Iterator[Year]:
    yield from ((row, weeks) for weeks in _SPARE_WEEKS for row in own_rows)
    for distance in count():
        yield from ((row, weeks) for weeks in sorted({distance, -distance}) for row in range(pool_size))
