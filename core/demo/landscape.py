"""The ground and what is not a building: avenues, the park, the river, the hill, the railway."""

import numpy as np
import shapely
from numpy.random import Generator
from scipy.special import expit

from ..arrays import Floats
from .shapes import Box, Solid, Tree
from .streets import STREET_M, StreetPlan

TOWN_LEVEL_M = 238.0
RIVER_HALF_WIDTH_M = 45.0
RAILWAY_M = 130.0


def ground_m(plan: StreetPlan, u: Floats, v: Floats) -> Floats:
    """A plain that falls gently to the river, with a hill on the far bank."""
    plain = TOWN_LEVEL_M - 0.008 * u + 0.002 * v
    if not plan.surroundings:
        return plain
    beyond_m = u - _river_u(plan, v)
    bank = expit((np.abs(beyond_m) - RIVER_HALF_WIDTH_M - 12) / 4)
    hill = 0.16 * np.maximum(beyond_m - 90, 0) * (1 + 0.3 * np.sin(v / 70))
    return np.asarray(bank * (plain + hill) + (1 - bank) * (TOWN_LEVEL_M - 14))


def avenue_trees(plan: StreetPlan, rng: Generator) -> list[Tree]:
    """A row of planes on each side of every avenue."""
    spots = []
    for plot in plan.plots:
        land, section = plot.land, plot.section
        for kerb, middle in ((land.west, section.west), (land.east, section.east)):
            if abs(kerb - middle) > STREET_M / 2 + 1:
                spots += [((kerb + middle) / 2, v) for v in np.arange(land.south, land.north, 10)]
        for kerb, middle in ((land.south, section.south), (land.north, section.north)):
            if abs(kerb - middle) > STREET_M / 2 + 1:
                spots += [(u, (kerb + middle) / 2) for u in np.arange(land.west, land.east, 10)]
    return [Tree(u, v, rng.uniform(15, 21), rng.uniform(4, 5.5)) for u, v in spots]


def park_trees(plan: StreetPlan, rng: Generator) -> list[Tree]:
    """Groves and lawns on all open land."""
    reach_m = np.hypot(plan.width_m, plan.height_m) / 2
    u, v = rng.uniform(-reach_m, reach_m, (2, int((2 * reach_m) ** 2 / 130)))
    groves = np.sin(u / 37 + 2 * np.sin(v / 61)) * np.sin(v / 43 + 2 * np.sin(u / 53))
    kept = rng.random(u.size) < 0.04 + 0.8 * expit(8 * (groves - 0.25))
    if plan.surroundings:
        beyond_m = u - _river_u(plan, v)
        kept |= (beyond_m > 0) & (rng.random(u.size) < 0.6)
        kept &= np.abs(beyond_m) > RIVER_HALF_WIDTH_M + 18
        kept &= (u > plan.town.west) | (u < plan.town.west - RAILWAY_M)
    town = shapely.union_all([plot.section.polygon for plot in plan.plots]).buffer(10)
    kept &= ~shapely.contains_xy(town, u, v)
    heights_m = rng.uniform(10, 24, kept.sum())
    return [
        Tree(across, along, height_m, 0.3 * height_m)
        for across, along, height_m in zip(u[kept], v[kept], heights_m, strict=True)
    ]


def trains(plan: StreetPlan, rng: Generator) -> list[Solid]:
    """Carriages standing in the sidings west of the town."""
    if not plan.surroundings:
        return []
    carriages = []
    for track_u in plan.town.west - np.arange(20, RAILWAY_M - 15, 7):
        for head_v in rng.uniform(plan.town.south, plan.town.north, 3):
            carriages += [
                Solid(Box.around(track_u, head_v + 26 * place, 3, 25), 4.0) for place in range(rng.integers(4, 12))
            ]
    return carriages


def _river_u(plan: StreetPlan, v: Floats) -> Floats:
    return plan.town.east + 210 + 45 * np.sin(v / 260)
