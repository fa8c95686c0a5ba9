"""How much a household uses in a year, and the packing of the pool of years."""

import numpy as np

from ..arrays import Floats, Ints
from ..town.nation import Nation

# Assumed, so that Piedmont's households come near the regulator's mean for a 3 kW contract.
SINGLE_KWH = 1350.0
MEMBERS_ELASTICITY = 0.55
INCOME_ELASTICITY = 0.15
HABIT_SPREAD = 0.3


def expected_kwh(members: Ints, relative_income: Floats) -> Floats:
    """The yearly demand of a typical household of that size, and of that income over the national mean."""
    return SINGLE_KWH * members**MEMBERS_ELASTICITY * relative_income**INCOME_ELASTICITY


def national_scale(nation: Nation, size_shares: Floats, income_factor: float) -> tuple[float, float]:
    """The factors on `expected_kwh`, for a flat and for a house, that give the whole nation its known mean.

    `size_shares` are of its households of 1, 2, ... people, and `income_factor` the mean effect of their incomes.
    """
    if nation.mean_kwh is None:
        return 1.0, nation.house_demand_ratio
    by_size = size_shares @ expected_kwh(np.arange(1, len(size_shares) + 1), np.ones(1))
    flat = nation.mean_kwh / (by_size * income_factor * (1 + nation.house_share * (nation.house_demand_ratio - 1)))
    return float(flat), float(flat * nation.house_demand_ratio)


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
