"""Households on a square lattice, each in its own house: the test bed of Schiera et al. 2019, Appendix C."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..core.arrays import Floats, Ints
from ..core.energy.demand import draw_yearly_kwh
from ..core.inputs.nations import nation_of
from ..core.inputs.social_groups import default_groups
from ..core.town.demand import Demand
from ..core.town.tables import Buildings, Consumers, Households, Town, Zones
from ..core.year import DAYS, STEPS, STEPS_PER_DAY

YIELD_KWH_KWP = 1200.0

_HOUR = (np.arange(STEPS) % STEPS_PER_DAY + 0.5) * 24 / STEPS_PER_DAY
_PROFILES = 8


@dataclass(frozen=True)
class SameSun:
    """Every roof alike: a sine from sunrise to sunset, in days of 9 to 15 hours."""

    def __call__(self, buildings: Ints) -> Floats:
        day_hours = 12 - 3 * np.cos(2 * np.pi * (np.arange(STEPS) // STEPS_PER_DAY + 10) / DAYS)
        sun = np.cos(np.pi * ((_HOUR - 12) / day_hours).clip(-0.5, 0.5)).round(9) * day_hours**2
        return np.tile((YIELD_KWH_KWP * sun / sun.sum()).astype(np.float32), (len(buildings), 1))


def lattice(
    side: int,
    spacing_m: float = 1.0,
    per_building: int = 1,
    roof_m2: float = 200.0,
    tenants: float = 0.0,
    seed: int = 0,
) -> Town:
    """`side`² buildings, each row a section. Households follow the national shares of the social groups."""
    rng, groups, buildings = np.random.default_rng(seed), default_groups(), side * side
    building = np.repeat(np.arange(buildings), per_building)
    count = len(building)
    group = rng.choice(len(groups.codes), count, p=groups.share)
    members = 1 + rng.poisson(groups.members[group] - 1)
    spread = np.sqrt(2) * ndtri((groups.gini[group] + 1) / 2)
    relative_income = groups.income[group] * rng.lognormal(-(spread**2) / 2, spread)
    rhythm = 0.6 + np.exp(-(((_HOUR - 19.5) / 2.5) ** 2)) + 0.4 * np.exp(-(((_HOUR - 12) / 3) ** 2))
    pool = rhythm * (0.3 + rng.gamma(0.5, 1.4, (_PROFILES, STEPS)))
    owner = rng.random(count) >= tenants
    households = Households(
        xy=spacing_m * np.column_stack(np.divmod(building, side)).astype(float),
        group=group,
        members=members,
        income=relative_income * nation_of("IT").mean_income,
        age_class=rng.integers(0, 4, count),
        education=rng.integers(0, 4, count),
        household_type=rng.integers(0, 5, count),
    )
    demand = Demand(
        (pool / pool.sum(axis=1, keepdims=True)).astype(np.float32),
        rng.integers(0, _PROFILES, count).astype(np.int32),
        (STEPS_PER_DAY * rng.integers(-14, 15, count)).astype(np.int32),
        draw_yearly_kwh(members, relative_income, rng),
    )
    ids, area_m2 = np.array([f"b{number}" for number in range(buildings)], object), np.full(buildings, float(roof_m2))
    evening, winter = np.exp(-(((_HOUR - 20) / 2) ** 2)), 1 + np.cos(2 * np.pi * np.arange(STEPS) / STEPS)
    return Town(
        Buildings.plain(ids, area_m2, area_m2, np.full(buildings, YIELD_KWH_KWP)),
        Consumers.of_households(building, owner, demand),
        households,
        groups,
        Zones(np.array([f"s{number}" for number in range(side)], object), np.arange(buildings) // side),
        SameSun(),
        added_shapes=np.array([winter / winter.sum(), evening / evening.sum()], np.float32),
    )
