"""What horizons leave of the year's light: per cell as a yearly sum, per plane as a sunlit share of each sky bin."""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .sky import EAST, LEVEL_ELEVATIONS, NORTH, RING_RAD, RINGS, SECTORS, TOP_LEVEL, YearlySky, normals_of

FULLY_SUNLIT = 255
"""Sunlit shares are kept as bytes."""


def yearly_irradiation(sky: YearlySky, normals: Floats, levels: Ints | None = None) -> Floats:
    """kWh/m² on surfaces with these normals, [3, n], past horizons at these levels, [sector, n], or under open sky."""
    east, north, up = np.ascontiguousarray(normals, np.float32)
    levels = np.zeros((SECTORS, len(up)), np.uint8) if levels is None else np.ascontiguousarray(levels)
    total = (sky.ground * (1 - up) / 2).astype(np.float32)
    _gather(sky.above, sky.band, EAST.astype(np.float32), NORTH.astype(np.float32), east, north, up, levels, total)
    return np.maximum(total, 0)


def best_irradiation(sky: YearlySky) -> float:
    """kWh/m² on the best fixed plane under an open sky."""
    tilts, azimuths = np.meshgrid(np.arange(0.0, 76, 2), np.arange(0.0, 360, 5))
    return float(yearly_irradiation(sky, normals_of(tilts.ravel(), azimuths.ravel())).max())


def sunlit_shares(levels: Ints, plane_of_cell: Ints, planes: int) -> Ints:
    """[plane, sector, ring]: how much of each sky bin the plane's cells see. A cell of plane -1 is left out."""
    shares = np.zeros((planes, SECTORS, RINGS), np.uint8)
    cells = np.flatnonzero(plane_of_cell >= 0)
    _count(levels, cells, plane_of_cell[cells].astype(np.int64), LEVEL_ELEVATIONS / RING_RAD, shares)
    return shares


@kernel
def _gather(
    above: Floats,
    band: Floats,
    sector_east: Floats,
    sector_north: Floats,
    east: Floats,
    north: Floats,
    up: Floats,
    levels: Ints,
    total: Floats,
) -> None:
    """Adds, over the sectors, normal · the light above the horizon or the surface's own plane, whichever is higher."""
    zero, half, top = np.float32(0), np.float32(0.5), np.float32(TOP_LEVEL)
    block = 2048
    highest, facing = np.empty(block, np.uint8), np.empty(block, np.float32)
    for start in range(0, len(up), block):
        stop = min(start + block, len(up))
        e, n, u, sums = east[start:stop], north[start:stop], up[start:stop], total[start:stop]
        for sector in range(len(above)):
            light, horizon = above[sector], levels[sector, start:stop]
            to_east, to_north = sector_east[sector], sector_north[sector]
            # Apart from the look-ups below, this loop runs on vector instructions.
            for i in range(len(u)):
                towards = e[i] * to_east + n[i] * to_north
                behind = max(-towards, zero)
                facing[i] = max(towards, zero)
                highest[i] = max(horizon[i], np.uint8(np.int32(top * behind / (behind + u[i]) + half)))
            for i in range(len(u)):
                k = highest[i]
                sums[i] += e[i] * light[k, 0] + n[i] * light[k, 1] + u[i] * light[k, 2] + facing[i] * band[k]


@kernel
def _count(levels: Ints, cells: Ints, planes: Ints, rings_of_level: Floats, shares: Ints) -> None:
    """A horizon hides the rings below it, and part of its own."""
    for sector in range(len(levels)):
        opened, hidden = np.zeros((len(shares), RINGS + 1)), np.zeros((len(shares), RINGS + 1))
        for i in range(len(cells)):
            position = rings_of_level[levels[sector, cells[i]]]
            ring = int(position)
            opened[planes[i], ring] += 1
            hidden[planes[i], ring] += position - ring
        for plane in range(len(shares)):
            count = 0.0
            for ring in range(RINGS + 1):
                count += opened[plane, ring]
            seeing, scale = 0.0, FULLY_SUNLIT / max(count, 1.0)
            for ring in range(RINGS):
                seeing += opened[plane, ring]
                shares[plane, sector, ring] = int((seeing - hidden[plane, ring]) * scale + 0.5)
