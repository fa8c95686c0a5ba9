"""Each household's year of electricity demand, as a shifted and scaled year from a shared pool."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..year import STEPS, STEPS_PER_DAY

STEPS_PER_WEEK = 7 * STEPS_PER_DAY

# Assumed, so that Piedmont's households come near the regulator's mean for a 3 kW contract.
SINGLE_KWH = 1350.0
MEMBERS_ELASTICITY = 0.55
INCOME_ELASTICITY = 0.15
HABIT_SPREAD = 0.3


@dataclass(frozen=True)
class Demand:
    """In step t, household h uses `yearly_kwh[h] * pool[profile[h], (t + shift[h]) % STEPS]` kWh.

    Each row of `pool` is a year in UTC, and sums to 1.
    """

    pool: Floats
    profile: Ints
    shift: Ints
    yearly_kwh: Floats

    def total(self, indices: Ints) -> Floats:
        """What the households at `indices` use together in each step, in kWh."""
        profile, shift, yearly_kwh = self.profile[indices], self.shift[indices], self.yearly_kwh[indices]
        total = np.zeros(STEPS)
        for steps in np.unique(shift):
            weights = np.bincount(profile[shift == steps], yearly_kwh[shift == steps])
            unshifted = np.zeros(STEPS)
            for row in np.flatnonzero(weights):
                unshifted += weights[row] * self.pool[row]
            total += np.roll(unshifted, -steps)
        return total


def expected_kwh(members: Ints, relative_income: Floats) -> Floats:
    """The yearly demand of a typical household of that size, and of that income over the national mean."""
    return SINGLE_KWH * members**MEMBERS_ELASTICITY * relative_income**INCOME_ELASTICITY


def draw_yearly_kwh(members: Ints, relative_income: Floats, rng: np.random.Generator) -> Floats:
    """Yearly demands that scatter around the expected ones, as habits and appliances do."""
    habit = rng.lognormal(-(HABIT_SPREAD**2) / 2, HABIT_SPREAD, len(members))
    return expected_kwh(members, relative_income) * habit


def pack_pool(power: Floats) -> Ints:
    """Years in any unit as one byte a step. The scale is a square root, so that the base load keeps its detail."""
    return np.array([np.rint(255 * np.sqrt(year / year.max())).astype(np.uint8) for year in power])


def unpack_pool(packed: Ints) -> Floats:
    """The years of `pack_pool`, each summing to 1."""
    pool = np.square(packed, dtype=np.float32)
    pool /= pool.sum(axis=1, dtype=np.float64, keepdims=True).astype(np.float32)
    return pool
