"""Households on a square lattice, each in its own house: the test bed of Schiera et al. 2019, Appendix C."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..core.adoption.district import Buildings, District, Households
from ..core.arrays import Floats, Ints
from ..core.energy.demand import Demand, draw_yearly_kwh
from ..core.inputs.social_groups import default_groups
from ..core.settings import Settings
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
) -> District:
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
    return District(
        Buildings(
            ids=np.array([f"b{number}" for number in range(buildings)], object),
            section=np.arange(buildings) // side,
            assessed=np.ones(buildings, bool),
            excluded=np.zeros(buildings, bool),
            module_m2=np.full(buildings, roof_m2),
            flat_m2=np.full(buildings, roof_m2),
            yield_kwh_kwp=np.full(buildings, YIELD_KWH_KWP),
            existing_kwp=np.zeros(buildings),
            existing_year=np.full(buildings, np.nan),
        ),
        Households(
            building=building,
            xy=spacing_m * np.column_stack(np.divmod(building, side)).astype(float),
            group=group,
            members=members,
            income=relative_income * Settings().households.mean_income,
            owner=rng.random(count) >= tenants,
            age_class=rng.integers(0, 4, count),
            education=rng.integers(0, 4, count),
            household_type=rng.integers(0, 5, count),
        ),
        groups,
        np.array([f"s{number}" for number in range(side)], object),
        Demand(
            (pool / pool.sum(axis=1, keepdims=True)).astype(np.float32),
            rng.integers(0, _PROFILES, count).astype(np.int32),
            (STEPS_PER_DAY * rng.integers(-14, 15, count)).astype(np.int32),
            draw_yearly_kwh(members, relative_income, rng),
        ),
        SameSun(),
    )
