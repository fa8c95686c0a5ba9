"""Finds the planes of one roof in its heights.

Regions grow from the smoothest spots for as long as cells lie on their plane. Then borders settle where the planes
fit best, and a region that its neighbours explain as well is dissolved. Neighbours on one plane are joined. What is
left over is walls, chimneys and trees.

Labels are `OFF_ROOF`, `FREE`, or a region's number from 1. The window's rim must be off the roof.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import inner_kernel, kernel
from .cells import beside, split_pieces
from .plane_fit import MOMENTS, add_cell, fit_planes, fit_windows, scatter_about, solve_plane

OFF_ROOF, FREE = -1, 0

_LEAST_TOLERANCE_M, _MOST_TOLERANCE_M = 0.12, 0.4
_SLOPE_TOLERANCE = 0.15
"""A cell's height comes from somewhere in the cell, so it strays by about this share of the rise across one."""
_LEAST_PLANE_M2, _LEAST_PLANE_CELLS = 2.0, 6
_LEAST_ROUGH_M2 = 4.0
_WALL_SLOPE = float(np.tan(np.radians(75)))
_NEIGHBOUR_PULL = 0.08
_MERGED_SCATTER_M, _MERGED_COSINE = 0.13, float(np.cos(np.radians(10)))


@dataclass(frozen=True)
class Segments:
    labels: Ints
    planes: Floats
    """By label, as in `plane_fit`."""
    planar: Bools
    """By label. The other regions are patches in which no plane was found."""


def find_planes(heights_m: Floats, roof: Bools, footprint: Bools, cell_m: float) -> Segments:
    """`roof` is the part of the footprint that has heights and stands above the ground."""
    labels = np.where(roof, FREE, OFF_ROOF).astype(np.int32)
    heights = np.where(roof, heights_m, 0).astype(float)
    tolerance = _tolerance_m(heights, labels)
    least_cells = max(_LEAST_PLANE_CELLS, round(_LEAST_PLANE_M2 / cell_m**2))
    wide, narrow = (5, 3) if cell_m < 0.4 else (3, 2)

    count = 0
    for size, steepest in ((wide, _WALL_SLOPE), (narrow, 1.5)):
        residual, rise = (values.ravel() for values in fit_windows(heights, labels, size))
        seeds = np.flatnonzero((residual < 0.5 * (tolerance + _SLOPE_TOLERANCE * rise)) & (rise < steepest * cell_m))
        # Four cells astride a ridge fit a plane too, so the narrowest seeds start from the eaves.
        order = np.argsort(heights.ravel()[seeds] if size == 2 else residual[seeds], kind="stable")
        count = _grow(heights, labels, seeds[order], size, tolerance, least_cells, count)
        _settle(heights, labels, count, tolerance)
    if _dissolve(heights, labels, fit_planes(heights, labels, count), tolerance):
        _settle(heights, labels, count, tolerance)
    _merge(heights, labels, np.arange(count + 1), cell_m)

    pieces, cells, squares = split_pieces(labels, narrow)
    planes = fit_planes(heights, pieces, len(cells) - 1)
    kept = (cells >= least_cells) & (squares >= 2) & (np.hypot(planes[:, 0], planes[:, 1]) < _WALL_SLOPE * cell_m)
    labels = np.where(roof, (np.cumsum(kept) * kept)[pieces], OFF_ROOF).astype(np.int32)
    planes = np.vstack([planes[:1], planes[kept]])
    _take_in_edges(heights, labels.copy(), footprint, planes, tolerance, labels)

    pieces, cells, squares = split_pieces((labels == FREE).astype(np.int32), wide)
    kept = (cells * cell_m**2 >= _LEAST_ROUGH_M2) & (squares > 0)
    patches = (np.cumsum(kept) * kept)[pieces].astype(np.int32)
    labels = np.where(patches > 0, patches + len(planes) - 1, labels).astype(np.int32)
    rough = fit_planes(heights, patches, int(kept.sum()))[1:]
    number = np.arange(len(planes) + len(rough))
    return Segments(labels, np.vstack([planes, rough]), (number > 0) & (number < len(planes)))


def _tolerance_m(heights: Floats, labels: Ints) -> float:
    """Three times the noise, judged on the smoothest third of the roof so that ridges and trees do not count."""
    twists = fit_windows(heights, labels, 2)[0]
    twists = twists[twists < np.inf]
    if not len(twists):
        return _LEAST_TOLERANCE_M
    third = len(twists) // 3
    noise_m = np.partition(twists, third)[third] / 0.43  # A third of a normal variable lies within 0.43 σ.
    return float(min(max(3 * noise_m, _LEAST_TOLERANCE_M), _MOST_TOLERANCE_M))


@inner_kernel
def _allowance(per_col: float, per_row: float, tolerance: float) -> float:
    return tolerance + _SLOPE_TOLERANCE * min(np.sqrt(per_col * per_col + per_row * per_row), 1.5)


@inner_kernel
def _misfit(planes: Floats, label: int | np.int32, row: int, col: int, height: float, tolerance: float) -> float:
    """How far a cell is above a plane, where 1 is the most that is allowed."""
    above = height - (planes[label, 0] * col + planes[label, 1] * row + planes[label, 2])
    return above / _allowance(planes[label, 0], planes[label, 1], tolerance)


@kernel
def _grow(heights: Floats, labels: Ints, seeds: Ints, size: int, tolerance: float, least_cells: int, count: int) -> int:
    """Grow a region from each seed square that is still free. Returns the new count of regions."""
    queue = np.empty((labels.size, 2), np.int64)
    moments = np.empty(MOMENTS)
    for seed in seeds:
        top, left = divmod(seed, labels.shape[1])
        tail = 0
        for row in range(top, top + size):
            for col in range(left, left + size):
                if labels[row, col] == FREE:
                    queue[tail, 0], queue[tail, 1] = row, col
                    tail += 1
        if tail < size * size:
            continue
        moments[:] = 0
        for i in range(tail):
            labels[queue[i, 0], queue[i, 1]] = count + 1
            add_cell(moments, queue[i, 0], queue[i, 1], heights[queue[i, 0], queue[i, 1]])
        head = 0
        while head < tail:
            per_col, per_row, level, _ = solve_plane(moments)
            allowed = _allowance(per_col, per_row, tolerance)
            stop = min(tail, head + 1 + head // 8)
            for i in range(head, stop):
                for down, right in ((-1, 0), (0, -1), (0, 1), (1, 0)):
                    row, col = queue[i, 0] + down, queue[i, 1] + right
                    if (
                        labels[row, col] == FREE
                        and abs(heights[row, col] - per_col * col - per_row * row - level) < allowed
                    ):
                        labels[row, col], queue[tail, 0], queue[tail, 1] = count + 1, row, col
                        add_cell(moments, row, col, heights[row, col])
                        tail += 1
            head = stop
        if tail >= least_cells:
            count += 1
        else:
            for i in range(tail):
                labels[queue[i, 0], queue[i, 1]] = FREE
    return count


@kernel
def _settle(heights: Floats, labels: Ints, count: int, tolerance: float) -> None:
    """Give each border cell to the plane beside it that fits best, with a pull towards its neighbours' plane."""
    for _ in range(8):
        planes = fit_planes(heights, labels, count)
        moved = 0
        for row in range(1, labels.shape[0] - 1):
            for col in range(1, labels.shape[1] - 1):
                own = labels[row, col]
                up, left, right, down = beside(labels, row, col)
                if own == OFF_ROOF or own == up == left == right == down:
                    continue
                best, least, tried = FREE, np.inf, FREE
                for label in (own, up, left, right, down):
                    if label <= FREE or label == tried:
                        continue
                    tried = label
                    cost = abs(_misfit(planes, label, row, col, heights[row, col], tolerance))
                    if cost < 1:
                        for r in range(row - 1, row + 2):
                            for c in range(col - 1, col + 2):
                                cost -= _NEIGHBOUR_PULL * (labels[r, c] == label and (r != row or c != col))
                        if cost < least:
                            best, least = label, cost
                moved += best != own
                labels[row, col] = best
        if moved == 0:
            break


@kernel
def _dissolve(heights: Floats, labels: Ints, planes: Floats, tolerance: float) -> bool:
    """Hand over each region that the planes beside it fit nearly as well, such as a strip along a ridge."""
    count = len(planes) - 1
    boxes = np.zeros((count + 1, 4), np.int64)
    for row in range(labels.shape[0]):
        for col in range(labels.shape[1]):
            if labels[row, col] > FREE:
                box = boxes[labels[row, col]]
                if box[2] == 0:
                    box[0], box[1] = row, col
                box[1], box[2], box[3] = min(box[1], col), row + 1, max(box[3], col + 1)
    neighbours, listed_for = np.empty(count + 1, np.int32), np.zeros(count + 1, np.int64)
    heir = np.empty_like(labels)
    dissolved = False
    for label in range(count, 0, -1):
        top, left, bottom, right = boxes[label, 0], boxes[label, 1], boxes[label, 2], boxes[label, 3]
        others, cells, worse = 0, 0, 0.0
        for row in range(top, bottom):
            for col in range(left, right):
                if labels[row, col] == label:
                    cells += 1
                    for other in beside(labels, row, col):
                        if other > FREE and other != label and listed_for[other] != label:
                            listed_for[other], neighbours[others] = label, other
                            others += 1
        for row in range(top, bottom):
            for col in range(left, right):
                if labels[row, col] == label and worse < 0.3 * cells:
                    least, heir[row, col] = 1.5, FREE
                    for other in neighbours[:others]:
                        misfit = abs(_misfit(planes, other, row, col, heights[row, col], tolerance))
                        if misfit < least:
                            least, heir[row, col] = misfit, other if misfit < 1 else FREE
                    worse += least**2 - _misfit(planes, np.int32(label), row, col, heights[row, col], tolerance) ** 2
        if others and worse < 0.2 * cells:
            dissolved = True
            for row in range(top, bottom):
                for col in range(left, right):
                    if labels[row, col] == label:
                        labels[row, col] = heir[row, col]
                        box = boxes[heir[row, col]]
                        box[0], box[1] = min(box[0], row), min(box[1], col)
                        box[2], box[3] = max(box[2], row + 1), max(box[3], col + 1)
    return dissolved


@kernel
def _merge(heights: Floats, labels: Ints, heir: Ints, cell_m: float) -> None:
    """Join neighbours that face alike and lie on one plane, best first: a sagging or rippled slope grows in strips.

    `heir` is the label that each will have, at first its own.
    """
    count = len(heir) - 1
    moments, joint = np.zeros((count + 1, MOMENTS)), np.empty(MOMENTS)
    pairs, listed = np.empty((2 * labels.size, 2), np.int64), 0
    last_met = np.zeros(count + 1, np.int64)
    for row in range(labels.shape[0] - 1):
        for col in range(labels.shape[1] - 1):
            own = labels[row, col]
            if own > FREE:
                add_cell(moments[own], row, col, heights[row, col])
                for other in (labels[row + 1, col], labels[row, col + 1]):
                    if other > FREE and other != own and other != last_met[own]:
                        pairs[listed, 0], pairs[listed, 1], last_met[own], listed = own, other, other, listed + 1
    for strictness in (0.5, 0.75, 1.0, 1.0):
        for i in range(listed):
            one, other = heir[pairs[i, 0]], heir[pairs[i, 1]]
            if one == other:
                continue
            for k in range(MOMENTS):
                joint[k] = moments[one, k] + moments[other, k]
            if _joint_scatter_m(moments[one], moments[other], joint, cell_m) < strictness * _MERGED_SCATTER_M:
                for k in range(MOMENTS):
                    moments[one, k] = joint[k]
                for label in range(count + 1):
                    if heir[label] == other:
                        heir[label] = one
    for row in range(labels.shape[0]):
        for col in range(labels.shape[1]):
            if labels[row, col] > FREE:
                labels[row, col] = heir[labels[row, col]]


@inner_kernel
def _joint_scatter_m(one: Floats, other: Floats, joint: Floats, cell_m: float) -> float:
    """How far the worse of two regions lies from the plane through both (RMS); infinity if they face apart."""
    a, b, _, _ = solve_plane(one)
    c, d, _, _ = solve_plane(other)
    square = cell_m * cell_m
    if a * c + b * d + square < _MERGED_COSINE * np.sqrt((a * a + b * b + square) * (c * c + d * d + square)):
        return np.inf
    a, b, level, _ = solve_plane(joint)
    worse = max(scatter_about(one, a, b, level), scatter_about(other, a, b, level))
    return worse * cell_m / np.sqrt(a * a + b * b + square)


@kernel
def _take_in_edges(
    heights: Floats, labels: Ints, footprint: Bools, planes: Floats, tolerance: float, joined: Ints
) -> None:
    """Join to a plane the free cells beside it that are no obstacle: near misses, and eaves blurred with the wall."""
    for row in range(1, labels.shape[0] - 1):
        for col in range(1, labels.shape[1] - 1):
            if labels[row, col] != FREE:
                continue
            inner = footprint[row - 1, col] and footprint[row + 1, col]
            inner = inner and footprint[row, col - 1] and footprint[row, col + 1]
            least = np.inf
            for label in beside(labels, row, col):
                if label > FREE:
                    misfit = _misfit(planes, label, row, col, heights[row, col], tolerance)
                    if misfit < 1.5 and (misfit > -2 or not inner) and abs(misfit) < least:
                        joined[row, col], least = label, abs(misfit)
