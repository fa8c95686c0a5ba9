"""What each household is like: its levels, its indices from 0 to 1, and its likeness to others (Mittal 2017)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.stats import rankdata

from ....arrays import Bools, Floats, Ints
from ....population.prototypes import AGE_CLASSES, EDUCATIONS
from ....town.tables import Households, Town
from ...network import Network
from .equations import similarity_index

TOP_AGE, TOP_INCOME, TOP_EDUCATION = 8, 15, 5
YOUNGEST, YEARS_PER_AGE_LEVEL = 18, 8

_AGE_SPANS = {"under_35": (22, 35), "35_49": (35, 50), "50_64": (50, 65), "65_plus": (65, 90)}
_EDUCATION_LEVELS = {"primary": 1, "lower_secondary": 2, "upper_secondary": 3, "degree": 5}


class People(NamedTuple):
    """`age` is a level with its fraction, at the start. The age risk is `settledness` × the level then ÷ TOP_AGE.

    In any month, a household has the chance `affording` of affording a plant that costs fewer than `bearable_years`
    of its savings.
    """

    awareness: Floats
    complexity: Floats
    ownership: Floats
    settledness: Floats
    age: Floats
    affording: Floats
    bearable_years: Floats
    outlook: Ints
    saw_fair: Bools
    saw_seminar: Bools
    knows_community: Bools


def income_levels(homes: Households) -> Ints:
    """Sixteen classes of equal size."""
    return ((rankdata(homes.income) - 0.5) * (TOP_INCOME + 1) // len(homes)).astype(np.int64)


def education_levels(homes: Households) -> Ints:
    return np.array([_EDUCATION_LEVELS[name] for name in EDUCATIONS])[homes.education]


def draw_people(
    homes: Households, income: Ints, outlooks: int, affordable_years: float | None, rng: np.random.Generator
) -> People:
    awareness, complexity, ownership, settledness, means, chance, age = rng.random((7, len(homes)))
    low, high = np.array([_AGE_SPANS[name] for name in AGE_CLASSES]).T[:, homes.age_class]
    return People(
        awareness * education_levels(homes) / TOP_EDUCATION,
        complexity,
        ownership,
        settledness,
        (low + age * (high - low) - YOUNGEST) / YEARS_PER_AGE_LEVEL,
        *ability_to_pay(means * income / TOP_INCOME, chance, affordable_years),
        rng.integers(outlooks, size=len(homes), dtype=np.uint8),
        *np.zeros((3, len(homes)), bool),
    )


def ability_to_pay(affordability: Floats, chance: Floats, affordable_years: float | None) -> tuple[Floats, Floats]:
    """`People.affording` and `People.bearable_years`.

    In the paper the affordability is each month's chance whatever the cost, so a grant moves nobody for whom a plant
    already pays. With `affordable_years` the chance is drawn once, and for a cost of y years' savings it is
    affordability ^ (y ÷ affordable_years).
    """
    if affordable_years is None:
        return affordability, np.full(len(chance), np.inf)
    with np.errstate(divide="ignore"):
        return np.ones(len(chance)), affordable_years * np.log(chance.clip(1e-300)) / np.log(affordability)


def similarity(network: Network, town: Town, income: Ints, age: Floats, attributes: Sequence[str]) -> Floats:
    """For each link, over any attributes. A level counts by its distance, a category as same or not."""
    homes = town.households
    scaled = {
        "age": np.floor(age).clip(0, TOP_AGE) / TOP_AGE,
        "income": income / TOP_INCOME,
        "education": education_levels(homes) / TOP_EDUCATION,
        "social-group": homes.group,
        "household-type": homes.household_type,
        "tenure": town.owner,
    }
    own = np.repeat(np.arange(len(homes)), np.diff(network.first))
    values = (scaled[name].astype(float) for name in dict.fromkeys(attributes))
    apart = [abs(each[own] - each[network.contacts]).clip(max=1) for each in values]
    return similarity_index(apart) if apart else np.ones(len(own))
