"""Roofs in a DSM: their planes, their outlines, and the cells from which the sky is judged."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from affine import Affine

from ..arrays import Bools, Floats, Ints
from .cells import cells_of_polygons
from .horizons import Observers
from .outlines import Window, outline_planes
from .potential import Regions
from .segmentation import Segments, find_planes
from .tiles import Tile

NO_DATA, NOT_IN_DSM = "no_data", "not_in_dsm"

LOWEST_ROOF_M = 1.5
_LEAST_MEASURED_SHARE, _LEAST_RAISED_SHARE = 0.5, 0.2


@dataclass(frozen=True)
class Roof:
    """Label 0 is the walls, chimneys and other cells that are in no region."""

    window: Window
    segments: Segments
    rows: Ints
    """By cell of the roof, within the window, as are the next two."""
    cols: Ints
    labels: Ints
    ground_m: float
    height_m: float
    planar_share: float


def windows_of(tile: Tile, places: Ints, transform: Affine) -> Iterator[Window]:
    owner, rows, cols = cells_of_polygons(tile.footprints[places], transform, tile.box)
    firsts = np.searchsorted(owner, np.arange(len(places) + 1))
    for place, first, end in zip(places, firsts, firsts[1:], strict=False):
        top, left, bottom, right = tile.boxes[place].tolist()
        inside = np.zeros((bottom - top, right - left), bool)
        inside[rows[first:end] - top, cols[first:end] - left] = True
        if first == end:
            inside[len(inside) // 2, inside.shape[1] // 2] = True
        yield Window(tile.footprints[place], inside, top, left, transform @ Affine.translation(left, top))


def absence(inside: Bools, above_m: Floats, measured: Bools) -> str | None:
    """The status of a footprint in which the heights above the ground show no roof."""
    known = inside & measured
    if known.sum() < _LEAST_MEASURED_SHARE * inside.sum():
        return NO_DATA
    return NOT_IN_DSM if (above_m[known] >= LOWEST_ROOF_M).sum() < _LEAST_RAISED_SHARE * known.sum() else None


def surveyed_roof(window: Window, heights_m: Floats, measured: Bools, ground_m: Floats) -> Roof | str:
    """The roof in a DSM, or the status that says why there is none. `measured` leaves out filled gaps."""
    inside, above_m = window.inside, heights_m - ground_m
    if status := absence(inside, above_m, measured):
        return status
    raised = inside & (above_m >= LOWEST_ROOF_M)
    segments = find_planes(heights_m, raised, inside, window.transform.a)
    rows, cols = np.nonzero(raised)
    labels = segments.labels[rows, cols]
    planar = segments.planar[labels]
    # Trees that overhang a roof are no part of the building's height.
    counted = planar if planar.sum() >= 0.25 * len(planar) else slice(None)
    return Roof(
        window,
        segments,
        rows,
        cols,
        labels,
        float(ground_m[raised].mean()),
        float(np.median(above_m[raised][counted])),
        float((planar & measured[raised]).sum() / inside.sum()),
    )


def surveyed_regions(roofs: dict[int, Roof], heights_m: Floats, box: Ints) -> Regions:
    """Of the roofs of these buildings, which lie within a box of heights."""
    each = list(roofs.values())
    counts, sizes = [len(roof.segments.planes) for roof in each], [len(roof.labels) for roof in each]
    firsts = np.cumsum([0, *counts[:-1]])
    planes = np.concatenate([roof.segments.planes for roof in each])
    planar = np.concatenate([roof.segments.planar for roof in each])
    outlines = np.concatenate([[None, *outline_planes(roof.segments, roof.window)] for roof in each])

    region = np.concatenate([roof.labels + first for roof, first in zip(each, firsts, strict=True)])
    rows, cols = np.concatenate([roof.rows for roof in each]), np.concatenate([roof.cols for roof in each])
    per_col, per_row, level, noise_m = planes.T.take(region, axis=1)
    # Looking out from just above the noise keeps a plane from shading itself.
    eye_m = per_col * cols + per_row * rows + level + 2 * noise_m
    rows += np.repeat([roof.window.row for roof in each], sizes)
    cols += np.repeat([roof.window.col for roof in each], sizes)
    loose = np.flatnonzero(~planar[region])
    at = rows[loose] - box[0], cols[loose] - box[1]
    eye_m[loose] = heights_m[at]
    per_row[loose], per_col[loose] = local_rise(heights_m, *at, 1, 0), local_rise(heights_m, *at, 0, 1)
    cells, ground_m = Observers(rows, cols, eye_m, per_row, per_col), np.repeat([r.ground_m for r in each], counts)
    uncovered = np.zeros(len(region), bool)
    return Regions(np.repeat(list(roofs), counts), planes, planar, outlines, cells, region, ground_m, uncovered)


def local_rise(heights_m: Floats, rows: Ints, cols: Ints, down: int, right: int) -> Floats:
    """The rise per cell along one axis; beside a wall, that of the gentler side."""
    own = heights_m[rows, cols]
    before, after = own - heights_m[rows - down, cols - right], heights_m[rows + down, cols + right] - own
    gentler = np.where(np.isnan(after) | (np.abs(before) < np.abs(after)), before, after)
    return np.nan_to_num(np.where(np.abs(before - after) < 1, (before + after) / 2, gentler))
