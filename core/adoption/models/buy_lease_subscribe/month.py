"""One month of every household: what it learns, and what it decides (Mittal 2017, sub-models 1 and 3).

`held` is the `Choice` that each household has made so far.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....compiled import kernel
from ...draws import uniform
from ...network import Network
from ...run import Choice
from .equations import awareness_gained, complexity_lost
from .people import TOP_AGE, YEARS_PER_AGE_LEVEL, People
from .values import Worthwhile


class Draw(IntEnum):
    """A household's random numbers of one month."""

    FAIR = 0
    SEMINAR = 1
    AFFORDING = 2
    OWNING = 3
    TOSS = 4
    STAYING = 5
    DARING = 6


_DRAWS = len(Draw)


class Gains(NamedTuple):
    seeing: float
    peer: float
    attendance: float
    event: float
    fair_relief: float


@kernel
def learn(
    people: People,
    held: Ints,
    able: Bools,
    section: Ints,
    new_panels: Bools,
    network: Network,
    similarity: Floats,
    gains: Gains,
    key: int,
    step: int,
) -> None:
    """Panels seen, then peers (Eqs. 2 and 3), then fair and seminar. News of community solar goes one link a month."""
    awareness, complexity, knows = people.awareness, people.complexity, people.knows_community
    saw_fair, saw_seminar, first, contacts = people.saw_fair, people.saw_seminar, network.first, network.contacts
    knew = knows.copy()
    for i in range(len(held)):
        if held[i] != Choice.WAIT:
            continue
        # Those who have nothing left to learn are most of the households, for most of the time.
        if awareness[i] >= 1 and knows[i] and not able[i]:
            continue
        aware, draws = awareness[i] + gains.seeing * new_panels[section[i]], (step * len(held) + i) * _DRAWS
        for link in range(first[i], first[i + 1]):
            j = contacts[link]
            knows[i] |= knew[j]
            aware += awareness_gained(awareness[j], similarity[link], gains.peer) * (held[j] != Choice.WAIT)
            complexity[i] -= complexity_lost(complexity[j], similarity[link], gains.peer) * (held[j] == Choice.BUY)
        chance = gains.attendance * min(aware, 1.0)
        if able[i] and not saw_fair[i] and uniform(key, draws + Draw.FAIR.value) < chance:
            saw_fair[i] = True
            aware += gains.event
            complexity[i] -= gains.fair_relief
        if not saw_seminar[i] and uniform(key, draws + Draw.SEMINAR.value) < chance:
            saw_seminar[i] = knows[i] = True
            aware += gains.event
        awareness[i], complexity[i] = min(aware, 1.0), max(complexity[i], 0.0)


@kernel
def decide(
    people: People,
    held: Ints,
    wished: Ints,
    row: Ints,
    roofs: Worthwhile,
    subscribing: int,
    threshold: float,
    key: int,
    step: int,
) -> Ints:
    """A household that `wished` for a shared roof and was outvoted stays in favour while it is worth it."""
    choice = np.zeros(len(held), np.int8)
    awareness, outlook, knows, bearable = (
        people.awareness,
        people.outlook,
        people.knows_community,
        people.bearable_years,
    )
    (buying, leasing, burden), affording = roofs, people.affording
    ownership, settledness, age, complexity = people.ownership, people.settledness, people.age, people.complexity
    for i in range(len(held)):
        if held[i] != Choice.WAIT or awareness[i] <= threshold:
            continue
        bit, draws = 1 << outlook[i], (step * len(held) + i) * _DRAWS
        affords = burden[row[i]] < bearable[i] and (
            wished[i] > 0 or uniform(key, draws + Draw.AFFORDING.value) < affording[i]
        )
        buy, lease = affords and buying[row[i]] & bit > 0, affords and leasing[row[i]] & bit > 0
        subscribe = knows[i] and subscribing & bit > 0
        if (buy and wished[i] == Choice.BUY) or (lease and wished[i] == Choice.LEASE):
            choice[i] = wished[i]
        elif subscribe and (
            not (buy or lease)
            or (uniform(key, draws + Draw.OWNING.value) >= ownership[i] and uniform(key, draws + Draw.TOSS.value) < 0.5)
        ):
            choice[i] = Choice.SUBSCRIBE
        elif buy or lease:
            level = min(int(age[i] + (step - 1) / 12 / YEARS_PER_AGE_LEVEL), TOP_AGE)
            if uniform(key, draws + Draw.STAYING.value) < settledness[i] * level / TOP_AGE:
                dares = uniform(key, draws + Draw.DARING.value) > complexity[i]
                choice[i] = Choice.BUY if buy and (dares or not lease) else Choice.LEASE
    return choice
