"""Clean polygons from labelled cells.

Borders are cut into arcs between the corners where three regions meet, and each arc is simplified in the same way from
both sides, so that neighbours still fit. A ridge, hip or valley goes on the line where its two planes cross, a small
island becomes a rectangle along the building, and the eaves are the footprint's own.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from affine import Affine

from ..arrays import Bools, Floats, Ints
from ..compiled import inner_kernel, kernel
from .cells import beside
from .segmentation import Segments

RIM_CELLS = 4
"""The room that a window must leave around its footprint."""

_BEYOND = -1
_SIMPLIFY_CELLS = 0.95
_RIDGE_CELLS = 1.3
_ISLAND_EDGES = 40
_EAVES_CELLS = 6


@dataclass(frozen=True)
class Window:
    """The cells around one footprint. `row` and `col` place it in the city's grid; `transform` is its own."""

    footprint: shapely.Geometry
    inside: Bools
    row: int
    col: int
    transform: Affine


def outline_planes(segments: Segments, window: Window) -> np.ndarray:
    """One geometry for each label from 1, within the footprint."""
    count, transform = len(segments.planes) - 1, window.transform
    labels = np.where(window.inside, np.maximum(segments.labels, 0), _BEYOND).astype(np.int32)
    if count == 0 or (count == 1 and labels[window.inside].all()):
        return np.full(count, window.footprint, object)
    planes = np.where(segments.planar[:, None], segments.planes, np.nan)
    points, sizes, ring_labels = _trace(_spread(labels), planes, -main_direction(window.footprint))
    points = points * (transform.a, transform.e) + (transform.c, transform.f)
    rings = shapely.linearrings(points, indices=np.arange(len(sizes)).repeat(sizes))
    # A label's first ring is its shell, and a stable sort keeps it first.
    order, polygons = np.argsort(ring_labels, kind="stable"), np.full(count, shapely.Polygon(), object)
    shapely.polygons(rings[order], indices=ring_labels[order] - 1, out=polygons)
    if (invalid := ~shapely.is_valid(polygons)).any():
        polygons[invalid] = shapely.make_valid(polygons[invalid], method="structure", keep_collapsed=False)
    return clipped(polygons, window.footprint)


def clipped(polygons: np.ndarray, footprints: shapely.Geometry | np.ndarray) -> np.ndarray:
    """What lies within the footprints, without the lines and points where they only touch."""
    within = shapely.intersection(polygons, footprints)
    for i in np.flatnonzero(shapely.get_type_id(within) == shapely.GeometryType.GEOMETRYCOLLECTION):
        within[i] = shapely.union_all([part for part in shapely.get_parts(within[i]) if part.area > 0])
    return np.asarray(within, object)


def main_direction(footprint: shapely.Geometry) -> float:
    """The angle from east, within ±45°, that the walls follow or stand square to, in radians."""
    sides = np.diff(shapely.get_coordinates(footprint) @ np.array([1, 1j]))
    return float(np.angle(np.sum(np.abs(sides) * np.exp(4j * np.angle(sides)))) / 4)


def _spread(labels: Ints) -> Ints:
    """Carry the labels past the footprint, so that clipping leaves straight eaves."""
    spread, spreading = labels.copy(), labels.copy()
    _even_eaves(labels, np.zeros_like(labels), spread, spreading)
    for _ in range(RIM_CELLS - 1):
        _spread_once(spreading, spread)
        spreading = spread.copy()
    return spread


@kernel
def _spread_once(labels: Ints, spread: Ints) -> None:
    for row in range(1, labels.shape[0] - 1):
        for col in range(1, labels.shape[1] - 1):
            if labels[row, col] == _BEYOND:
                spread[row, col] = max(beside(labels, row, col))


@kernel
def _even_eaves(labels: Ints, votes: Ints, evened: Ints, spreading: Ints) -> None:
    """Along a wall, planes reach the footprint either all the way or not at all, as most of its cells do.

    Cell by cell, the outline would have a tooth at every step of the grid. In `evened`, stray cells on the rim are
    taken into the planes. `spreading` is the same without the planes' stray cells there, which must not spread.
    """
    for row in range(1, labels.shape[0] - 1):
        for col in range(1, labels.shape[1] - 1):
            if labels[row, col] != _BEYOND and min(beside(labels, row, col)) == _BEYOND:
                votes[row, col] = 1 if labels[row, col] > 0 else -1
    for row in range(1, labels.shape[0] - 1):
        for col in range(1, labels.shape[1] - 1):
            if votes[row, col] == 0:
                continue
            reaching = 0
            for r in range(max(row - _EAVES_CELLS, 0), min(row + _EAVES_CELLS + 1, labels.shape[0])):
                for c in range(max(col - _EAVES_CELLS, 0), min(col + _EAVES_CELLS + 1, labels.shape[1])):
                    reaching += votes[r, c]
            if reaching < 0:
                spreading[row, col] = 0
            elif labels[row, col] == 0:
                evened[row, col] = spreading[row, col] = max(0, max(beside(labels, row, col)))


@inner_kernel
def _ridge(
    planes: Floats, one: int | np.int32, other: int | np.int32, x: float, y: float
) -> tuple[float, float, float]:
    """The unit normal of the line where two planes cross, and a point's distance from it; zeros if that is not near."""
    if one <= 0 or other <= 0 or one == other:
        return 0.0, 0.0, 0.0
    one, other = min(one, other), max(one, other)
    nx, ny = planes[one, 0] - planes[other, 0], planes[one, 1] - planes[other, 1]
    length = np.sqrt(nx * nx + ny * ny)
    distance = (nx * (x - 0.5) + ny * (y - 0.5) + planes[one, 2] - planes[other, 2]) / length
    if abs(distance) < _RIDGE_CELLS:
        return nx / length, ny / length, distance
    return 0.0, 0.0, 0.0


@inner_kernel
def _junction(labels: Ints, planes: Floats, x: int, y: int) -> tuple[float, float]:
    """The point near a corner that lies best on all the ridges that meet there."""
    around = (labels[y - 1, x - 1], labels[y - 1, x], labels[y, x], labels[y, x - 1])
    xx, xy, yy, pull_x, pull_y = 0.03, 0.0, 0.03, 0.0, 0.0
    for i in range(4):
        nx, ny, distance = _ridge(planes, around[i], around[(i + 1) % 4], float(x), float(y))
        xx, xy, yy = xx + nx * nx, xy + nx * ny, yy + ny * ny
        pull_x, pull_y = pull_x - nx * distance, pull_y - ny * distance
    determinant = xx * yy - xy * xy
    return x + (pull_x * yy - pull_y * xy) / determinant, y + (pull_y * xx - pull_x * xy) / determinant


@inner_kernel
def _simplify(arc: Floats, length: int, ends: Ints, points: Floats, filled: int) -> int:
    """Douglas and Peucker's simplification. Appends all kept points but the last, and returns the new count."""
    start, depth, ends[0] = 0, 0, length - 1
    while depth >= 0:
        end = ends[depth]
        dx, dy = arc[end, 0] - arc[start, 0], arc[end, 1] - arc[start, 1]
        farthest, most = -1, _SIMPLIFY_CELLS
        for i in range(start + 1, end):
            px, py = arc[i, 0] - arc[start, 0], arc[i, 1] - arc[start, 1]
            along = min(max((px * dx + py * dy) / (dx * dx + dy * dy + 1e-12), 0.0), 1.0)
            # Ties are broken by position, so that both sides of an arc keep the same point.
            distance = np.hypot(px - along * dx, py - along * dy) + 1e-7 * arc[i, 0] + 1.37e-8 * arc[i, 1]
            if distance > most:
                farthest, most = i, distance
        if farthest >= 0:
            depth += 1
            ends[depth] = farthest
        else:
            points[filled, 0], points[filled, 1] = arc[start, 0], arc[start, 1]
            filled, start, depth = filled + 1, end, depth - 1
    return filled


@inner_kernel
def _rectangle(edges: Ints, length: int, angle: float, points: Floats, filled: int) -> int:
    """Append a rectangle of a ring's area and extents, turned by an angle, unless the ring is far from being one."""
    cos, sin = np.cos(angle), np.sin(angle)
    area, u_low, u_high, v_low, v_high = 0.0, np.inf, -np.inf, np.inf, -np.inf
    for i in range(length):
        j = (i + 1) % length
        area += (edges[i, 0] * edges[j, 1] - edges[j, 0] * edges[i, 1]) / 2
        x, y = (edges[i, 0] + edges[j, 0]) / 2, (edges[i, 1] + edges[j, 1]) / 2
        u, v = x * cos + y * sin, y * cos - x * sin
        u_low, u_high, v_low, v_high = min(u_low, u), max(u_high, u), min(v_low, v), max(v_high, v)
    fill = abs(area) / ((u_high - u_low) * (v_high - v_low))
    if fill < 0.65 and length > 12:
        return filled
    for u_side, v_side in ((-1, -1), (1, -1), (1, 1), (-1, 1)):
        u = (u_low + u_high + u_side * (u_high - u_low) * np.sqrt(fill)) / 2
        v = (v_low + v_high + v_side * (v_high - v_low) * np.sqrt(fill)) / 2
        points[filled, 0], points[filled, 1] = u * cos - v * sin, u * sin + v * cos
        filled += 1
    return filled


@inner_kernel
def _walk(labels: Ints, row: int, col: int, walked: Bools, edges: Ints) -> int:
    """Follow a border from a cell's top edge, with the region on the right. Returns its length.

    Each edge is noted as its first corner, the label across it, and whether that corner is a junction.
    """
    label, x, y, dx, dy, length = labels[row, col], col, row, 1, 0, 0
    while length == 0 or x != col or y != row or dx != 1:
        if dx == 1:
            walked[y, x] = True
        a, b, c, d = labels[y - 1, x - 1], labels[y - 1, x], labels[y, x], labels[y, x - 1]
        edges[length, 0], edges[length, 1] = x, y
        edges[length, 2] = labels[y + (dy - dx - 1) // 2, x + (dx + dy - 1) // 2]
        edges[length, 3] = int(a != b) + int(b != c) + int(c != d) + int(d != a) > 2
        x, y, length = x + dx, y + dy, length + 1
        if labels[y + (dy + dx - 1) // 2, x + (dx - dy - 1) // 2] != label:
            dx, dy = -dy, dx
        elif labels[y + (dy - dx - 1) // 2, x + (dx + dy - 1) // 2] == label:
            dx, dy = dy, -dx
    return length


@kernel
def _straighten(labels: Ints, label: int, planes: Floats, edges: Ints, length: int, points: Floats, filled: int) -> int:
    """Append a ring, arc by arc. One without junctions is cut at its first corner in reading order."""
    first, rank = 0, np.inf
    for i in range(length):
        order = edges[i, 1] * labels.shape[1] + edges[i, 0] - edges[i, 3] * labels.size
        if order < rank:
            first, rank = i, order
    arc, ends = np.empty((length + 2, 2)), np.empty(length + 2, np.int64)
    arc[0, 0], arc[0, 1] = _junction(labels, planes, edges[first, 0], edges[first, 1])
    size = 1
    for step in range(length):
        i, j = (first + step) % length, (first + step + 1) % length
        x, y = (edges[i, 0] + edges[j, 0]) / 2, (edges[i, 1] + edges[j, 1]) / 2
        nx, ny, distance = _ridge(planes, label, np.int32(edges[i, 2]), x, y)
        arc[size, 0], arc[size, 1] = x - nx * distance, y - ny * distance
        size += 1
        if edges[j, 3] or j == first:
            arc[size, 0], arc[size, 1] = _junction(labels, planes, edges[j, 0], edges[j, 1])
            filled = _simplify(arc, size + 1, ends, points, filled)
            arc[0, 0], arc[0, 1], size = arc[size, 0], arc[size, 1], 1
    return filled


@kernel
def _trace(labels: Ints, planes: Floats, angle: float) -> tuple[Floats, Ints, Ints]:
    """The points of all rings, and the count of points and the label of each ring."""
    most = 4 * labels.size
    points, sizes = np.empty((most, 2)), np.empty(labels.size, np.int64)
    ring_labels, edges = np.empty(labels.size, np.int64), np.empty((most, 4), np.int64)
    walked, collapsed = np.zeros(labels.shape, np.bool_), np.zeros(len(planes), np.bool_)
    has_shell = np.zeros(len(planes), np.bool_)
    # Given a literal 0, numba would compile each kernel that takes `filled` twice.
    filled, rings = len(points) - most, 0
    for row in range(1, labels.shape[0] - 1):
        for col in range(1, labels.shape[1] - 1):
            label = labels[row, col]
            if label <= 0 or labels[row - 1, col] == label or walked[row, col] or collapsed[label]:
                continue
            length = _walk(labels, row, col, walked, edges)
            island = length <= _ISLAND_EDGES and edges[0, 2] != _BEYOND
            for i in range(length):
                island = island and edges[i, 3] == 0
            end = _rectangle(edges, length, angle, points, filled) if island else filled
            if end == filled:
                end = _straighten(labels, label, planes, edges, length, points, filled)
            if end - filled < 3:
                collapsed[label] = not has_shell[label]
                continue
            sizes[rings] = end - filled
            has_shell[label], ring_labels[rings], filled, rings = True, label, end, rings + 1
    return points[:filled], sizes[:rings], ring_labels[:rings]
