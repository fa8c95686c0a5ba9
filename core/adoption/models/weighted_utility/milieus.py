"""Who belongs to which milieu (Palmer 2015, Appendix A.2)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....errors import InputError
from ....population.prototypes import AGE_CLASSES, EDUCATIONS, HOUSEHOLD_TYPES
from ....settings.weighted_utility import Milieu
from ....town.tables import Households
from .equations import NAMES

_KEY = "weighted_utility.milieus"
_OLD_SINGLE, _SINGLE, _SMALL_FAMILY, _LARGE_FAMILY, _COUPLE, _SINGLE_PARENT = range(1, 7)
_TYPES = {
    "single": _SINGLE,
    "couple": _COUPLE,
    "couple_children": _SMALL_FAMILY,
    "single_parent": _SINGLE_PARENT,
    "other": _COUPLE,
}
_AGE_SPANS = {"under_35": (25, 35), "35_49": (35, 50), "50_64": (50, 65), "65_plus": (65, 85)}
_EDUCATION_SPANS = {"primary": (1, 2), "lower_secondary": (2, 3), "upper_secondary": (3, 4), "degree": (4, 6)}


class Milieus(NamedTuple):
    """By milieu. `meets` is cumulative along each row, and `fits` is [type, age, education, milieu], each from 1."""

    weights: Floats
    links: Ints
    rewiring: Floats
    meets: Floats
    fits: Bools


def as_arrays(milieus: Sequence[Milieu]) -> Milieus:
    _check(milieus)
    levels = np.indices((7, 6, 6))
    rules_met = np.stack(
        [
            sum((low <= level) & (level <= high) for level, (low, high) in zip(levels, _rules(each), strict=True))
            for each in milieus
        ],
        axis=-1,
    )
    meets = np.cumsum([each.meets for each in milieus], axis=1, dtype=float)
    return Milieus(
        weights=np.array([each.weights for each in milieus], np.float32),
        links=np.array([each.links for each in milieus], np.int8),
        rewiring=np.array([each.rewiring for each in milieus], float),
        meets=meets / meets[:, -1:],
        # The paper's rules leave some households out. Those get the milieus that come nearest.
        fits=rules_met == rules_met.max(axis=-1, keepdims=True),
    )


def attributes(homes: Households, which: Ints, rng: np.random.Generator) -> tuple[Ints, Ints, Ints]:
    """Type, age and education in the paper's classes. Where those are finer than the study's, they are drawn."""

    def drawn(spans: Sequence[tuple[int, int]], classes: Ints) -> Ints:
        low, high = np.array(spans, np.int8).T
        return rng.integers(low[classes], high[classes], dtype=np.int8)

    years = drawn([_AGE_SPANS[name] for name in AGE_CLASSES], homes.age_class[which])
    education = drawn([_EDUCATION_SPANS[name] for name in EDUCATIONS], homes.education[which])
    kind = np.array([_TYPES[name] for name in HOUSEHOLD_TYPES], np.int8)[homes.household_type[which]]
    kind[(kind == _SINGLE) & (years > 60)] = _OLD_SINGLE
    kind[(kind == _SMALL_FAMILY) & (homes.members[which] > 4)] = _LARGE_FAMILY
    return kind, ((years - 15) // 10).clip(1, 5), education


def assign(milieus: Milieus, kind: Ints, age: Ints, education: Ints, rng: np.random.Generator) -> Ints:
    """Any of the milieus that fit, with equal chances."""
    fitting_first = np.argsort(~milieus.fits, axis=-1, kind="stable").astype(np.int16)
    return fitting_first[kind, age, education, rng.integers(milieus.fits.sum(axis=-1)[kind, age, education])]


def _rules(milieu: Milieu) -> tuple[tuple[float, ...], ...]:
    return milieu.household_types, milieu.ages, milieu.educations


def _check(milieus: Sequence[Milieu]) -> None:
    if not milieus:
        raise InputError(f"{_KEY} is empty. Give at least one milieu, or leave the key out.")
    if len({each.name for each in milieus}) < len(milieus):
        raise InputError(f"Two rows of {_KEY} have the same name. Give each its own.")
    for each in milieus:
        if len(each.weights) != len(NAMES) or abs(sum(each.weights) - 1) > 0.005:
            raise InputError(f"{_KEY}.weights of {each.name} must be {len(NAMES)} numbers that sum to 1.")
        if len(each.meets) != len(milieus) or not sum(each.meets):
            raise InputError(f"{_KEY}.meets of {each.name} needs a number for each milieu, and not all may be 0.")
        if any(len(rule) != 2 or rule[0] > rule[1] for rule in _rules(each)):
            raise InputError(f"{_KEY}: give household_types, ages and educations of {each.name} as [first, last].")
