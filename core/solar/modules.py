"""Rows of whole modules within a plane's outline, as seen from above."""

from dataclasses import dataclass

import numpy as np
import shapely
from affine import Affine

from ..arrays import Floats, Ints
from ..compiled import inner_kernel, kernel
from .cells import edges_of

GAP_M = 0.02
"""Between neighbouring modules, for the clamps."""

_SHIFTS = 6
_CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) / 2


@dataclass(frozen=True)
class Rows:
    """By plane, in metres on the map. A row is a line of units: single modules, or east-west pairs."""

    bearing_deg: Floats
    """Square to the rows, clockwise from the map's north."""
    length_m: Floats
    depth_m: Floats
    pitch_m: Floats
    """From one row to the next."""
    side_margin_m: Floats
    end_margin_m: Floats
    """Before the first row and after the last."""


@dataclass(frozen=True)
class Room:
    """Where modules may lie: within each plane's edges, and with their middle on a cell that bears its label."""

    edges: Floats
    """[edge, end, axis], from the grid's corner."""
    plane_of_edge: Ints
    area_m2: Floats
    labels: Ints
    grid: Ints
    transform: Affine

    @classmethod
    def of(cls, outlines: np.ndarray, labels: Ints, grid: Ints, transform: Affine) -> "Room":
        edges, plane_of_edge, _ = edges_of(outlines)
        return cls(edges - (transform.c, transform.f), plane_of_edge, shapely.area(outlines), labels, grid, transform)

    def square_to_edges(self, bearing_deg: Floats | float) -> Floats:
        """For each plane, the bearing nearest to this one that most of its edges follow or stand square to."""
        east, north = (self.edges[:, 1] - self.edges[:, 0]).T
        turns, weights = 4 * np.arctan2(east, north), east**2 + north**2
        sin, cos = (np.bincount(self.plane_of_edge, weights * of(turns), len(self.labels)) for of in (np.sin, np.cos))
        return bearing_deg + (np.degrees(np.arctan2(sin, cos)) / 4 - bearing_deg + 45) % 90 - 45


def fit_rows(room: Room, rows: Rows) -> tuple[Ints, Floats]:
    """The count of units on each plane, and their middles on the map, plane after plane."""
    counts = np.zeros(len(room.labels), np.int64)
    middles = np.empty((int(2 * (room.area_m2 / (rows.length_m * rows.depth_m)).sum()) + 1, 2))
    firsts = np.searchsorted(room.plane_of_edge, np.arange(len(counts) + 1))
    bearing = np.radians(rows.bearing_deg)
    sizes = (rows.length_m, rows.depth_m, rows.pitch_m, rows.side_margin_m, rows.end_margin_m)
    table = np.column_stack([np.sin(bearing), np.cos(bearing), *sizes])
    _fit(room.edges, firsts, table, room.labels.astype(np.int64), room.grid, room.transform.a, counts, middles)
    return counts, middles[: counts.sum()] + np.array([room.transform.c, room.transform.f])


def rectangles(middles: Floats, bearing_deg: Floats, length_m: Floats, depth_m: Floats) -> np.ndarray:
    """A polygon around each middle."""
    sin, cos = np.sin(np.radians(bearing_deg))[:, None], np.cos(np.radians(bearing_deg))[:, None]
    along, down = _CORNERS[:, 0] * length_m[:, None], _CORNERS[:, 1] * depth_m[:, None]
    corners = np.stack([along * cos + down * sin, down * cos - along * sin], axis=-1) + middles[:, None]
    return np.asarray(shapely.polygons(corners), object)


@kernel
def _fit(
    edges: Floats, firsts: Ints, table: Floats, labels: Ints, grid: Ints, cell_m: float, counts: Ints, middles: Floats
) -> None:
    """Tries the rows at a few distances from the eaves, and keeps the fullest. `u` runs along them, `v` down."""
    turned, blocked = np.empty((len(edges), 4)), np.empty((len(edges), 3))
    filled = 0
    for plane in range(len(counts)):
        sin, cos, length, depth = table[plane, 0], table[plane, 1], table[plane, 2], table[plane, 3]
        pitch, side, reach = table[plane, 4], table[plane, 5], table[plane, 6] + depth / 2
        sides, top, eaves = firsts[plane + 1] - firsts[plane], np.inf, -np.inf
        for i in range(sides):
            for k in range(2):
                x, y = edges[firsts[plane] + i, k, 0], edges[firsts[plane] + i, k, 1]
                turned[i, 2 * k], turned[i, 2 * k + 1] = x * cos - y * sin, x * sin + y * cos
                top, eaves = min(top, turned[i, 2 * k + 1]), max(eaves, turned[i, 2 * k + 1])
        # The first trial shares the spare depth between both ends; the last repeats the best, to keep its places.
        spare = (eaves - top - 2 * reach) % pitch / 2
        best, most = 0, -1
        for trial in range(_SHIFTS + 1):
            count, v = 0, eaves - reach - (spare + (trial if trial < _SHIFTS else best) * pitch / _SHIFTS) % pitch
            while v - reach > top:
                free_from, crossed = -np.inf, 0.0
                for i in range(_block(turned, sides, v, reach, blocked)):
                    # A free stretch is within the plane if an odd number of edges before it cross the row.
                    if crossed % 2 == 1:
                        units = int((blocked[i, 0] - free_from - 2 * side + GAP_M) / (length + GAP_M))
                        for unit in range(units):
                            u = (free_from + blocked[i, 0]) / 2 + (unit - (units - 1) / 2) * (length + GAP_M)
                            x, y = u * cos + v * sin, v * cos - u * sin
                            if grid[int(-y / cell_m), int(x / cell_m)] == labels[plane]:
                                middles[filled + count, 0], middles[filled + count, 1] = x, y
                                count += 1
                    free_from, crossed = max(free_from, blocked[i, 1]), crossed + blocked[i, 2]
                v -= pitch
            if count > most:
                best, most = trial, count
        counts[plane] = most
        filled += most


@inner_kernel
def _block(edges: Floats, sides: int, v: float, reach: float, blocked: Floats) -> int:
    """Lists the stretches of a row that edges come within reach of: from, to, and 1 if the edge crosses its middle.

    They are in the order of their starts. Returns their count.
    """
    low, high, met = v - reach, v + reach, 0
    for i in range(sides):
        u0, v0, u1, v1 = edges[i, 0], edges[i, 1], edges[i, 2], edges[i, 3]
        if max(v0, v1) <= low or min(v0, v1) >= high:
            continue
        one, other = u0, u1
        if abs(v1 - v0) > 1e-9:
            one = u0 + (min(max(v0, low), high) - v0) * (u1 - u0) / (v1 - v0)
            other = u0 + (min(max(v1, low), high) - v0) * (u1 - u0) / (v1 - v0)
        at = met
        while at > 0 and blocked[at - 1, 0] > min(one, other):
            for k in range(3):
                blocked[at, k] = blocked[at - 1, k]
            at -= 1
        blocked[at, 0], blocked[at, 1] = min(one, other), max(one, other)
        blocked[at, 2] = 1.0 if (v0 < v) != (v1 < v) else 0.0
        met += 1
    return met
