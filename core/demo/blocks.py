"""What stands on one street block, by the kind of block."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from numpy.random import Generator

from .roofs import flat_roof, gabled, hipped, roof_terraces, tiled_roof
from .shapes import Box, Building, Pitch, Solid, Tree

STOREY_M = 3.2


@dataclass(frozen=True)
class Era:
    """How a block's houses are built: their usual floors, and the shares with roof terraces and with dormers."""

    floors: float
    terrace_share: float
    dormer_share: float


# Fitted so that the full district has the potential, and the households unable to adopt, of Schiera et al. 2019.
FRONTAGE_M = 21.0
DEPTH_M = (13.0, 14.5)
LOW, TALL = Era(3.9, 0.01, 0.08), Era(7.7, 0.09, 0.6)
TALL_SHARE = 0.36
FLOORS_SPREAD = 0.7
FLAT_SHARE = 0.16
SHOP_SHARE = 0.2
"""Of the corner houses: those with a shop on the ground floor."""


@dataclass(frozen=True)
class Block:
    """`sheds` are optional: the district keeps as many as bring it to its building count."""

    buildings: list[Building] = field(default_factory=list)
    trees: list[Tree] = field(default_factory=list)
    sheds: list[Building] = field(default_factory=list)


def courtyard_block(plot: Box, rng: Generator) -> Block:
    """Apartment houses wall to wall round a courtyard."""
    depth_m = rng.uniform(*DEPTH_M)
    era = TALL if rng.random() < TALL_SHARE else LOW
    buildings = []
    for wings in _lots(plot, depth_m, rng):
        floors = int(np.clip(round(rng.normal(era.floors, FLOORS_SPREAD)), 2, 9))
        wall_m = floors * STOREY_M + rng.uniform(0.3, 1.5)
        form = rng.random()
        if form < era.terrace_share:
            solids = roof_terraces(wings, wall_m, rng)
        elif form < era.terrace_share + FLAT_SHARE:
            solids = flat_roof(wings, wall_m, rng)
        else:
            dormer_every_m = rng.uniform(3.2, 5.5) if rng.random() < era.dormer_share else 0.0
            pitch = Pitch(plot, depth_m, rng.uniform(26, 35))
            solids = tiled_roof(wings, wall_m, pitch, dormer_every_m, rng)
        has_shop = len(wings) > 1 and rng.random() < SHOP_SHARE
        buildings.append(Building("mixed" if has_shop else "apartments", floors, wings, solids))
    yard = plot.grown(-depth_m - 3)
    sheds = [
        _shed(Box.around(*yard.at(across, along), rng.uniform(5, 12), rng.uniform(3.5, 6)), rng)
        for across, along in ((0.2, 0.12), (0.8, 0.12), (0.2, 0.88), (0.8, 0.88))
    ]
    trees = scattered_trees(yard.grown(-4, -12), int(rng.integers(1, 6)), (8, 17), rng)
    return Block(buildings, trees, sheds)


def slab_block(plot: Box, rng: Generator) -> Block:
    """Post-war slabs standing free among trees."""
    buildings, trees = [], []
    for across in (0.25, 0.75):
        for along in (0.14, 0.86):
            box = Box.around(*plot.at(across, along), rng.uniform(24, 30), 11.5)
            floors = int(rng.integers(7, 12))
            solids = flat_roof((box,), floors * 3.0 + 0.6, rng)
            buildings.append(Building("apartments", floors, (box,), solids))
    trees += scattered_trees(plot.grown(-5, -25), 10, (9, 18), rng)
    return Block(buildings, trees)


def house_block(plot: Box, rng: Generator) -> Block:
    """Two rows of detached houses, with their gardens between."""
    buildings = []
    for across in (0.14, 0.5, 0.86):
        for along in (0.14, 0.86):
            u, v = np.add(plot.at(across, along), rng.uniform(-2, 2, 2))
            box = Box.around(u, v, *rng.permutation([rng.uniform(8, 9), rng.uniform(9.5, 12)]))
            form = hipped if rng.random() < 0.6 else gabled
            solids = tiled_roof((box,), 6.4, form(box, rng.uniform(24, 32)), 0.0, rng)
            buildings.append(Building("house", 2, (box,), solids, home_m2=165.0))
    return Block(buildings, scattered_trees(plot.grown(-4, -21), 12, (6, 15), rng))


def school_block(plot: Box, rng: Generator) -> Block:
    """Three wings round a yard that opens south, and a gymnasium."""
    depth_m, outline = 13.0, plot.grown(-3)
    open_end = outline.south + 24
    wings = (
        Box(outline.west, outline.north - depth_m, outline.east, outline.north),
        Box(outline.west, open_end, outline.west + depth_m, outline.north - depth_m),
        Box(outline.east - depth_m, open_end, outline.east, outline.north - depth_m),
    )
    school = tiled_roof(wings, 13.0, Pitch(outline, depth_m, 24), 0.0, rng)
    gym = Box(outline.west, outline.south, outline.west + 28, outline.south + 16)
    return Block(
        [
            Building("school", 3, wings, school),
            Building("sports", 1, (gym,), flat_roof((gym,), 7.5, rng)),
        ],
        scattered_trees(Box(gym.east + 8, gym.south, outline.east, gym.north), 5, (8, 14), rng),
    )


def trade_block(plot: Box, rng: Generator) -> Block:
    """A warehouse of several bays, its offices, a workshop and a shop."""
    hall = Box(plot.west + 3, plot.south + 22, plot.east - 3, plot.north - 3)
    edges = np.linspace(hall.south, hall.north, 4)
    bays = [Box(hall.west, south, hall.east, north) for south, north in pairwise(edges)]
    wall_m = rng.uniform(7, 9)
    roofs = tuple(Solid(bay, wall_m, gabled(bay, 16)) for bay in bays)
    offices = Box(plot.west + 3, plot.south + 2, plot.west + 33, plot.south + 14)
    workshop = Box(plot.west + 37, plot.south + 2, plot.west + 53, plot.south + 14)
    shop = Box(plot.west + 57, plot.south + 2, plot.east - 3, plot.south + 16)
    return Block(
        [
            Building("warehouse", 1, (hall,), roofs),
            Building("workshop", 1, (workshop,), (Solid(workshop, 5.5, gabled(workshop, 20)),)),
            Building("shop", 1, (shop,), flat_roof((shop,), 5.0, rng)),
            Building("office", 3, (offices,), flat_roof((offices,), 10.5, rng)),
        ]
    )


def church_square(plot: Box, rng: Generator) -> Block:
    """A church and its bell tower on a square with trees."""
    nave = Box.around(*plot.at(0.25, 0.55), 17, 42)
    tower = Box(nave.east, nave.north - 6, nave.east + 6, nave.north)
    solids = (Solid(nave, 17, gabled(nave, 33)), Solid(tower, 34, hipped(tower, 62)))
    garden = Box(nave.east + 14, plot.south + 4, plot.east - 4, plot.north - 4)
    return Block([Building("worship", 1, (nave, tower), solids)], scattered_trees(garden, 16, (10, 19), rng))


def garden_square(plot: Box, rng: Generator) -> Block:
    return Block(trees=scattered_trees(plot.grown(-5), 34, (10, 22), rng))


def scattered_trees(ground: Box, count: int, heights_m: tuple[float, float], rng: Generator) -> list[Tree]:
    return [
        Tree(*ground.at(*rng.uniform(0, 1, 2)), height_m, height_m * rng.uniform(0.25, 0.36))
        for height_m in rng.uniform(*heights_m, count)
    ]


def _lots(plot: Box, depth_m: float, rng: Generator) -> list[tuple[Box, ...]]:
    """The ring cut into lots: an L at each corner, and plain frontages between."""

    def cuts(start: float, end: float) -> list[float]:
        first, last = start + depth_m + rng.uniform(3, 6), end - depth_m - rng.uniform(3, 6)
        widths = rng.uniform(0.75, 1.25, max(1, round((last - first) / FRONTAGE_M)))
        return [first, *(first + np.cumsum(widths) / widths.sum() * (last - first))]

    yard = plot.grown(-depth_m)
    rows = [(plot.south, yard.south), (yard.north, plot.north)]
    columns = [(plot.west, yard.west), (yard.east, plot.east)]
    row_cuts = [cuts(plot.west, plot.east) for _ in rows]
    column_cuts = [cuts(plot.south, plot.north) for _ in columns]
    lots: list[tuple[Box, ...]] = []
    for (south, north), at in zip(rows, row_cuts, strict=True):
        lots += [(Box(west, south, east, north),) for west, east in pairwise(at)]
    for (west, east), at in zip(columns, column_cuts, strict=True):
        lots += [(Box(west, south, east, north),) for south, north in pairwise(at)]
    for row, (south, north) in enumerate(rows):
        for column, (west, east) in enumerate(columns):
            across = (row_cuts[row][-1], plot.east) if column else (plot.west, row_cuts[row][0])
            at = column_cuts[column]
            along = (at[-1], yard.north) if row else (yard.south, at[0])
            lots.append((Box(across[0], south, across[1], north), Box(west, along[0], east, along[1])))
    return lots


def _shed(box: Box, rng: Generator) -> Building:
    use, pitch = ("garage", None) if rng.random() < 0.5 else ("shed", gabled(box, 18))
    return Building(use, 1, (box,), (Solid(box, rng.uniform(2.6, 3.6), pitch),))


BlockKind = Callable[[Box, Generator], Block]
