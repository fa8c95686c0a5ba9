"""Invented counts under the field names of Istat's 2011 census, consistent with one another.

The shares are fitted so that the households stage draws the social mix of Schiera et al. 2019, section V-C: a third
clerks, a quarter retired blue-collar workers, and hardly any large or foreign families. No real census is so skewed.
"""

import numpy as np
import pandas as pd
from numpy.random import Generator
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints

TENANT_SHARE = 0.145
FOREIGN_SHARE = 0.001
# The paper only plots demand. This is the typical customer of Italy's regulator.
HOUSEHOLD_KWH = 2700
# How much more floor space a household takes for each standard deviation of wealth.
SPACE_BY_WEALTH = 0.10

SIZE_SHARES = np.array([0.229, 0.332, 0.433, 0.004, 0.0015, 0.0005])
ADULT_AGES = np.arange(22.5, 80, 5)
ADULT_SHARES = np.array([8.1, 9.6, 11.0, 12.2, 10.7, 9.4, 7.7, 6.8, 6.2, 5.9, 5.6, 10.2])
# Degree, upper secondary, lower secondary, primary, literate, illiterate; of those over 14.
EDUCATION_SHARES = np.array([0.13, 0.475, 0.005, 0.381, 0.007, 0.002])
EDUCATION_BY_WEALTH = np.array([0.30, 0.05, -0.10, -0.15, -0.3, -0.3])


def apportion(total: int, weights: ArrayLike) -> Ints:
    """Whole numbers in proportion to the weights that sum to the total (largest remainders)."""
    exact = total * np.asarray(weights, float) / np.sum(np.asarray(weights))
    counts = np.floor(exact).astype(np.int64)
    counts[np.argsort(counts - exact, kind="stable")[: total - counts.sum()]] += 1
    return counts


def census_counts(homes: Floats, living_m2: Floats, wealth: Floats, households: int, rng: Generator) -> pd.DataFrame:
    """One row a section, from the homes that it has room for, its floor space and its wealth as a z-score."""
    counts = apportion(households, homes * np.exp(-SPACE_BY_WEALTH * wealth))
    renting = np.exp(-0.3 * wealth.clip(-2, 2) + rng.uniform(-0.3, 0.3, wealth.size))
    tenants = apportion(round(TENANT_SHARE * households), counts * renting)
    rows = []
    for count, rented, rich, floor_m2 in zip(counts, tenants, wealth, living_m2, strict=True):
        elderly = rng.normal()
        row = _households(count, rented, floor_m2, elderly, rng)
        children, adults = _ages(row["P1"], count, elderly)
        row |= {f"P{14 + band}": people for band, people in enumerate([*children, *adults])}
        row |= _education(children, adults, rich) | _work(children[3], adults, rich)
        row |= _foreigners(row["P1"], rich, rng)
        rows.append(row)
    table = pd.DataFrame(rows, dtype="int64")
    table = table[sorted(table, key=lambda name: (name.rstrip("0123456789"), len(name), name))]
    return table.assign(household_kwh=apportion(HOUSEHOLD_KWH * households, table["P1"] + table["PF1"]))


def _households(count: int, tenants: int, floor_m2: float, elderly: float, rng: Generator) -> dict[str, int]:
    shares = SIZE_SHARES * np.exp(-0.08 * elderly * np.arange(6))
    sizes = rng.multinomial(count, shares / shares.sum())
    people = int(sizes @ np.arange(1, 7))
    men = int(rng.binomial(people, 0.48))
    rent_free = round(0.15 * tenants)
    return {
        "P1": people,
        "P2": men,
        "P3": people - men,
        "PF1": count,
        "PF2": people,
        **{f"PF{3 + size}": int(number) for size, number in enumerate(sizes)},
        "PF9": 6 * int(sizes[-1]),
        "A2": count,
        "A44": round(0.85 * floor_m2),
        "A46": tenants - rent_free,
        "A47": count - tenants,
        "A48": rent_free,
    }


def _ages(people: int, households: int, elderly: float) -> tuple[Ints, Ints]:
    """Five-year bands under 20 and from 20 on. Every household keeps an adult."""
    young = round(0.44 * (people - households))
    adults = apportion(people - young, ADULT_SHARES * np.exp(0.012 * elderly * ADULT_AGES))
    return apportion(young, [1.08, 1.0, 0.96, 0.96]), adults


def _education(children: Ints, adults: Ints, wealth: float) -> dict[str, int]:
    levels = apportion(adults.sum(), EDUCATION_SHARES * np.exp(EDUCATION_BY_WEALTH * wealth))
    # Those of school age hold the certificate of the school that they last finished.
    levels[2:5] += [children[3], children[2], round(0.8 * children[1])]
    return {"P46": int(levels.sum())} | {f"P{47 + at}": int(n) for at, n in enumerate(levels)}


def _work(teenagers: int, adults: Ints, wealth: float) -> dict[str, int]:
    working_age, over_64 = int(adults[:9].sum()), int(adults[9:].sum())
    shares = [0.95, 0.007 * np.exp(-0.3 * wealth), 0.001, 0.01, 0.007, 0.022, 0.003]
    employed, unemployed, first_job, at_home, students, retired, other = (
        int(count) for count in apportion(working_age, shares)
    )
    old_at_home = round(0.05 * over_64)
    labour_force = employed + unemployed + first_job
    return {
        "P60": labour_force,
        "P61": employed,
        "P62": unemployed,
        "P128": working_age + over_64 + teenagers - labour_force,
        "P130": at_home + old_at_home,
        "P131": students + teenagers,
        "P135": other,
        "P139": retired + over_64 - old_at_home,
    }


def _foreigners(people: int, wealth: float, rng: Generator) -> dict[str, int]:
    foreigners = int(rng.binomial(people, FOREIGN_SHARE * np.exp(-0.5 * wealth)))
    return {"ST1": foreigners, "ST15": foreigners}
