"""A national sample of made-up households, from which each section draws those that suit its census.

The social groups give each household's size, and its reference person's work and schooling. The shares below, which
are assumed and near Italy's of 2011, fill in the rest. Where a census counts the same things, it overrules them.
"""

import numpy as np
import pandas as pd
import scipy

from ..arrays import Floats, Ints
from ..town.groups import SocialGroups

SIZES = np.arange(1, 7)
"""The last stands for six or more."""
AGE_CLASSES = ("under_35", "35_49", "50_64", "65_plus")
EDUCATIONS = ("primary", "lower_secondary", "upper_secondary", "degree")
HOUSEHOLD_TYPES = ("single", "couple", "couple_children", "single_parent", "other")
PER_SIZE = 900

_EMPLOYED, _RETIRED = 0, 1  # Rows of the tables by work; the third is neither.
_AGE_BY_WORK = np.array([[0.20, 0.47, 0.31, 0.02], [0, 0, 0.17, 0.83], [0.25, 0.27, 0.33, 0.15]])
_PARTNER_BY_WORK = np.array([[0.56, 0.03, 0.41], [0.08, 0.50, 0.42], [0.20, 0.05, 0.75]])
# Rows: one, two, three or more members.
_TYPE_BY_SIZE = np.array([[1, 0, 0, 0, 0], [0, 0.70, 0, 0.22, 0.08], [0, 0, 0.80, 0.10, 0.10]])
# By the reference person's age: the chance that a son or daughter at home is under 20.
_MINOR_BY_AGE = np.array([1.0, 0.88, 0.33, 0.03])
_GROWN_UP_EMPLOYED = 0.5
_FOREIGN_ELSEWHERE = 0.004  # Lets a section have foreigners outside the groups that are known for them.
# Most of those aged 14 to 19 have finished lower secondary school, and a census counts them there.
_MINORS_WITH_LOWER_SECONDARY = 0.27


def size_shares(groups: SocialGroups) -> Floats:
    """The share of all households by group and size: Poisson within each group's range, with its mean."""
    extra = SIZES - np.ceil(groups.members_min)[:, None]
    possible = (extra >= 0) & (groups.members_max[:, None] >= SIZES)
    shape = np.where(possible, np.exp(-scipy.special.gammaln(extra.clip(0) + 1)), 0)
    return groups.share[:, None] * with_mean_size(shape, groups.members)


def with_mean_size(shares: Floats, mean: Floats) -> Floats:
    """For each mean, the distribution over `SIZES` that has it and departs least from `shares`."""
    with np.errstate(divide="ignore"):
        logs = np.log(shares)
    tilt = np.zeros((len(mean), 1))
    for step in 8 * 0.5 ** np.arange(30):
        tilt += step * np.sign(mean - scipy.special.softmax(logs + tilt * SIZES, axis=1) @ SIZES)[:, None]
    return scipy.special.softmax(logs + tilt * SIZES, axis=1)


def draw_prototypes(groups: SocialGroups, rng: np.random.Generator) -> pd.DataFrame:
    """`PER_SIZE` households of each size, with a `weight` that sums to 1 within a size.

    Alike households lie together, so that a draw at even intervals takes a fair part of each sort.
    """
    # The trace lets a census have sizes that no group is said to have.
    shares = size_shares(groups) + 1e-9 * groups.share[:, None]
    shares /= shares.sum(axis=0)
    # Small groups get more than their share of the sample, since a section may be full of them.
    effort = np.sqrt(shares) / np.sqrt(shares).sum(axis=0)
    evenly = (np.arange(PER_SIZE) + 0.5) / PER_SIZE
    group = np.concatenate([np.searchsorted(np.cumsum(column), evenly) for column in effort.T])
    members = np.repeat(SIZES, PER_SIZE)
    people = _people(groups, group, members, rng)
    weight = shares[group, members - 1] / people.groupby(["members", "group"])["group"].transform("size")
    people["weight"] = weight / weight.groupby(members).transform("sum")
    return people.sort_values(["members", "group", "education", "employed", "age_class"], ignore_index=True)


def _people(groups: SocialGroups, group: Ints, members: Ints, rng: np.random.Generator) -> pd.DataFrame:
    work = _pick(_with_rest(groups.employed, groups.retired)[group], rng)
    schooling = _with_rest(groups.degree, groups.upper_secondary, groups.lower_secondary)[:, ::-1]
    education = _pick(schooling[group], rng)
    age = _pick(_AGE_BY_WORK[work], rng)
    kind = _pick(_TYPE_BY_SIZE[np.minimum(members, 3) - 1], rng)
    alone = np.isin(kind, [HOUSEHOLD_TYPES.index("single"), HOUSEHOLD_TYPES.index("single_parent")])
    partner = np.where(alone, -1, _pick(_PARTNER_BY_WORK[work], rng))
    peers = np.where(alone, 1, 2)
    children = rng.binomial(members - peers, np.where(kind == HOUSEHOLD_TYPES.index("other"), 0, _MINOR_BY_AGE[age]))
    grown_up = members - peers - children
    adults, senior = members - children, age == AGE_CLASSES.index("65_plus")
    return pd.DataFrame(
        {
            "group": group,
            "members": members,
            "age_class": age,
            "education": education,
            "household_type": kind,
            "employed": rng.binomial(grown_up, _GROWN_UP_EMPLOYED) + (work == _EMPLOYED) + (partner == _EMPLOYED),
            "retired": (work == _RETIRED).astype(int) + ((partner == _RETIRED) & (age >= AGE_CLASSES.index("50_64"))),
            "foreign": members * (rng.random(len(group)) < np.maximum(groups.foreign[group], _FOREIGN_ELSEWHERE)),
            "aged_under_20": children,
            "aged_20_34": peers * (age == AGE_CLASSES.index("under_35")) + grown_up * ~senior,
            "aged_65_plus": peers * senior,
            "degree": adults * (education == EDUCATIONS.index("degree")),
            "upper_secondary": adults * (education == EDUCATIONS.index("upper_secondary")),
            "lower_secondary": adults * (education == EDUCATIONS.index("lower_secondary"))
            + _MINORS_WITH_LOWER_SECONDARY * children,
        }
    )


def _with_rest(*shares: Floats) -> Floats:
    return np.column_stack([*shares, (1 - np.sum(shares, axis=0)).clip(0)])


def _pick(chances: Floats, rng: np.random.Generator) -> Ints:
    """One column for each row."""
    cumulative = np.cumsum(chances, axis=1)
    return (rng.random((len(chances), 1)) * cumulative[:, -1:] >= cumulative).sum(axis=1)
