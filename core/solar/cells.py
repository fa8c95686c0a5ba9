"""Between polygons and cells. Coordinates here are (column, row), whole numbers at cell corners."""

import numpy as np
import shapely
from affine import Affine

from ..arrays import Bools, Floats, Ints
from ..compiled import inner_kernel, kernel


def cells_inside(polygon: shapely.Geometry, transform: Affine, row: int, col: int, shape: tuple[int, int]) -> Bools:
    """Which cells of a window have their centre in a polygon. Two that share a wall never share a cell."""
    points, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(polygon)), return_index=True)
    inside = np.zeros(shape, np.bool_)
    _fill(
        (points[:, 0] - transform.c) / transform.a - col, (points[:, 1] - transform.f) / transform.e - row, ring, inside
    )
    return inside


def edges_of(polygons: np.ndarray) -> tuple[Floats, Ints, Ints]:
    """All sides, as [edge, end, axis] on the map, with the polygon and the ring of each."""
    parts, polygon_of_part = shapely.get_parts(polygons, return_index=True)
    rings, part_of_ring = shapely.get_rings(parts, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    starts = np.flatnonzero(ring[:-1] == ring[1:])
    edges = np.stack([points[starts], points[starts + 1]], axis=1)
    return edges, polygon_of_part[part_of_ring[ring[starts]]], ring[starts]


def cells_of_polygons(polygons: np.ndarray, transform: Affine, box: Ints) -> tuple[Ints, Ints, Ints]:
    """As `cells_inside`, for many polygons at once: the polygon, row and column of each such cell within a box."""
    edges, polygon, _ = edges_of(polygons)
    cols, rows = ((edges - (transform.c, transform.f)) / (transform.a, transform.e)).T
    # Both polygons at a shared edge must find the same crossings, so each edge is taken from its upper end.
    cols, rows = np.where(rows[0] < rows[1], cols, cols[::-1]), np.sort(rows, axis=0)
    edge, row = _spans(*np.clip(np.ceil(rows - 0.5), box[0], box[2]).astype(np.int64))
    along = (row + 0.5 - rows[0, edge]) / (rows[1, edge] - rows[0, edge])
    col = np.clip(np.ceil(cols[0, edge] + along * (cols[1, edge] - cols[0, edge]) - 0.5), box[1], box[3])
    entering, leaving = np.lexsort((col, row, polygon[edge])).reshape(-1, 2).T
    span, cell_cols = _spans(col[entering].astype(np.int64), col[leaving].astype(np.int64))
    return polygon[edge[entering]][span], row[entering][span], cell_cols


def _spans(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """The whole numbers of all these ranges, each with the place of its range."""
    counts = ends - starts
    span = np.repeat(np.arange(len(counts)), counts)
    return span, np.arange(len(span)) + (starts - np.cumsum(counts) + counts)[span]


def cell_bounds(bounds: Floats, transform: Affine, margin: int = 0) -> Ints:
    """From (west, south, east, north) to the (first row, first column, end row, end column) that cover them."""
    west, south, east, north = np.moveaxis(np.asarray(bounds), -1, 0)
    first = np.floor([(north - transform.f) / transform.e, (west - transform.c) / transform.a]) - margin
    end = np.ceil([(south - transform.f) / transform.e, (east - transform.c) / transform.a]) + margin
    return np.moveaxis(np.concatenate([first, end]), 0, -1).astype(np.int64)


@inner_kernel
def beside(grid: Ints, row: int, col: int) -> tuple[int, int, int, int]:
    """What the four neighbours of a cell hold, in reading order."""
    return grid[row - 1, col], grid[row, col - 1], grid[row, col + 1], grid[row + 1, col]


@kernel
def _fill(cols: Floats, rows: Floats, ring: Ints, inside: Bools) -> None:
    """The even-odd rule: each edge flips the cells to its right."""
    for i in range(len(ring) - 1):
        if ring[i] != ring[i + 1]:
            continue
        upper, lower = (i, i + 1) if rows[i] < rows[i + 1] else (i + 1, i)
        for row in range(max(int(np.ceil(rows[upper] - 0.5)), 0), min(int(np.ceil(rows[lower] - 0.5)), len(inside))):
            along = (row + 0.5 - rows[upper]) / (rows[lower] - rows[upper])
            col = max(int(np.ceil(cols[upper] + along * (cols[lower] - cols[upper]) - 0.5)), 0)
            if col < inside.shape[1]:
                inside[row, col] = not inside[row, col]
    for row in range(len(inside)):
        for col in range(1, inside.shape[1]):
            inside[row, col] = inside[row, col] != inside[row, col - 1]


@kernel
def split_pieces(labels: Ints, square: int) -> tuple[Ints, Ints, Ints]:
    """Number the connected pieces of equal positive labels from 1; the grid's rim must hold none.

    Also gives each piece's count of cells, and of the squares of this side that fit in it, which thin pieces lack.
    """
    width = labels.shape[1]
    flat = labels.ravel()
    pieces = np.zeros(len(flat), np.int32)
    cells, squares = np.zeros(len(flat) + 1, np.int64), np.zeros(len(flat) + 1, np.int64)
    queue = np.empty(len(flat), np.int64)
    side = np.zeros(len(flat), np.int32)
    count = 0
    for start in range(len(flat)):
        if flat[start] <= 0:
            continue
        if pieces[start] == 0:
            count += 1
            pieces[start], queue[0], head, tail = count, start, 0, 1
            while head < tail:
                cell = queue[head]
                head += 1
                for neighbour in (cell - width, cell - 1, cell + 1, cell + width):
                    if flat[neighbour] == flat[start] and pieces[neighbour] == 0:
                        pieces[neighbour], queue[tail] = count, neighbour
                        tail += 1
            cells[count] = tail
        piece, smallest = pieces[start], square
        for neighbour in (start - 1, start - width, start - width - 1):
            smallest = min(smallest, side[neighbour] if pieces[neighbour] == piece else 0)
        side[start] = smallest + 1
        squares[piece] += side[start] >= square
    return pieces.reshape(labels.shape), cells[: count + 1], squares[: count + 1]
