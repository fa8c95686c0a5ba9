"""The roofs of Turin: tiles with dormers and chimneys, flat roofs with stair heads, terraces."""

import numpy as np
from numpy.random import Generator

from .shapes import Box, Pitch, Solid

FAR_M = 1000.0
PARAPET_M = 0.9


def hipped(box: Box, tilt_deg: float) -> Pitch:
    return Pitch(box, min(box.width_m, box.length_m), tilt_deg)


def gabled(box: Box, tilt_deg: float) -> Pitch:
    """The ridge runs along the longer side."""
    if box.width_m > box.length_m:
        return Pitch(box.grown(FAR_M, 0), box.length_m, tilt_deg)
    return Pitch(box.grown(0, FAR_M), box.width_m, tilt_deg)


def tiled_roof(
    wings: tuple[Box, ...], wall_m: float, pitch: Pitch, dormer_every_m: float, rng: Generator
) -> tuple[Solid, ...]:
    """A pitched roof with chimneys, and dormers unless `dormer_every_m` is 0."""
    roofs = [Solid(wing, wall_m, pitch) for wing in wings]
    solids = list(roofs)
    for roof in roofs:
        solids += _chimneys(roof, rng)
        if dormer_every_m:
            solids += _dormers(roof, pitch, dormer_every_m)
    return tuple(solids)


def flat_roof(wings: tuple[Box, ...], wall_m: float, rng: Generator) -> tuple[Solid, ...]:
    """A deck behind a parapet, with a stair head and some plant."""
    solids = [Solid(wing, wall_m) for wing in wings]
    for wing in wings:
        solids += _parapet(wing, wall_m)
        stairs = Box.around(*wing.at(*rng.uniform(0.35, 0.65, 2)), 3.5, 4.5)
        solids.append(Solid(stairs, wall_m + 2.8))
        for _ in range(rng.poisson(wing.width_m * wing.length_m / 110)):
            plant = Box.around(*wing.at(*rng.uniform(0.15, 0.85, 2)), *rng.uniform(1, 2, 2))
            solids.append(Solid(plant, wall_m + rng.uniform(0.8, 1.6)))
    return tuple(solids)


def roof_terraces(wings: tuple[Box, ...], wall_m: float, rng: Generator) -> tuple[Solid, ...]:
    """A deck so full of pergolas, planters and sheds that no array fits on it."""
    solids = [Solid(wing, wall_m) for wing in wings]
    for wing in wings:
        solids += _parapet(wing, wall_m)
        deck = wing.grown(-1.6)
        for across in np.linspace(0, 1, round(deck.width_m / 2.6) + 1):
            for along in np.linspace(0, 1, round(deck.length_m / 2.6) + 1):
                clutter = Box.around(*deck.at(across, along), *rng.uniform(1.4, 2.4, 2))
                solids.append(Solid(clutter, wall_m + rng.uniform(0.6, 2.8)))
    return tuple(solids)


def _parapet(wing: Box, wall_m: float) -> list[Solid]:
    deck = wing.grown(-0.5)
    sides = (
        Box(wing.west, wing.south, deck.west, wing.north),
        Box(deck.east, wing.south, wing.east, wing.north),
        Box(wing.west, wing.south, wing.east, deck.south),
        Box(wing.west, deck.north, wing.east, wing.north),
    )
    return [Solid(side, wall_m + PARAPET_M) for side in sides]


def _chimneys(roof: Solid, rng: Generator) -> list[Solid]:
    chimneys = []
    for _ in range(1 + rng.poisson(roof.box.width_m * roof.box.length_m / 60)):
        u, v = roof.box.grown(-1.2).at(*rng.uniform(0, 1, 2))
        stack = Box.around(u, v, *rng.permutation([0.8, rng.uniform(0.9, 2.0)]))
        chimneys.append(Solid(stack, float(roof.top_m(u, v)) + rng.uniform(1.1, 1.9)))
    return chimneys


def _dormers(roof: Solid, pitch: Pitch, every_m: float) -> list[Solid]:
    """A row above each eave of this wing."""
    box, dormers = roof.box, []
    setback_m, width_m, depth_m = 2.3, 1.6, 3.0

    def row(start: float, length_m: float) -> list[float]:
        count = int(length_m / every_m)
        return [start + (place + 0.5) * length_m / count for place in range(count)]

    candidates = [
        Box.around(u, v, width_m, depth_m)
        for v in (box.south + setback_m, box.north - setback_m)
        for u in row(box.west, box.width_m)
    ] + [
        Box.around(u, v, depth_m, width_m)
        for u in (box.west + setback_m, box.east - setback_m)
        for v in row(box.south, box.length_m)
    ]
    for dormer in candidates:
        u, v = dormer.centre
        step = (0.0, 0.5) if dormer.length_m > dormer.width_m else (0.5, 0.0)
        climb_m = roof.top_m(u + step[0], v + step[1]) - roof.top_m(u - step[0], v - step[1])
        # A side that is a party wall has no slope running down to it, and gets no dormers.
        if abs(float(climb_m)) > 0.9 * np.tan(np.radians(pitch.tilt_deg)):
            dormers.append(Solid(dormer, float(roof.top_m(u, v)) + 0.6, gabled(dormer, 35)))
    return dormers
