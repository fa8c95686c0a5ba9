"""Each consumer's year of electricity demand, as a shifted and scaled year from a shared pool."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..year import STEPS, STEPS_PER_DAY

STEPS_PER_WEEK = 7 * STEPS_PER_DAY


@dataclass(frozen=True)
class Demand:
    """In step t, consumer h uses `yearly_kwh[h] * pool[profile[h], (t + shift[h]) % STEPS]` kWh.

    Each row of `pool` is a year in UTC, and sums to 1.
    """

    pool: Floats
    profile: Ints
    shift: Ints
    yearly_kwh: Floats

    def total(self, indices: Ints) -> Floats:
        """What the consumers at `indices` use together in each step, in kWh."""
        profile, shift, yearly_kwh = self.profile[indices], self.shift[indices], self.yearly_kwh[indices]
        total = np.zeros(STEPS)
        for steps in np.unique(shift):
            weights = np.bincount(profile[shift == steps], yearly_kwh[shift == steps])
            unshifted = np.zeros(STEPS)
            for row in np.flatnonzero(weights):
                unshifted += weights[row] * self.pool[row]
            total += np.roll(unshifted, -steps)
        return total
