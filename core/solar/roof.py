"""One building's roof: its planes, their outlines, and the cells from which the sky is judged."""

from dataclasses import dataclass

import numpy as np
import shapely
from affine import Affine

from ..arrays import Bools, Floats, Ints
from .horizons import Observers
from .outlines import outline_planes
from .segmentation import find_planes

NO_DATA, NOT_IN_DSM = "no_data", "not_in_dsm"

_LOWEST_ROOF_M = 1.5
_LEAST_MEASURED_SHARE, _LEAST_RAISED_SHARE = 0.5, 0.2


@dataclass(frozen=True)
class Window:
    """The cells around one footprint. `row` and `col` place it in the city's grid; `transform` is its own."""

    footprint: shapely.Geometry
    inside: Bools
    row: int
    col: int
    transform: Affine


@dataclass(frozen=True)
class Roof:
    """Arrays by label begin with label 0: the walls, chimneys and other cells that are in no region."""

    planes: Floats
    planar: Bools
    outlines: np.ndarray
    cells: Observers
    labels: Ints
    """By cell."""
    ground_m: float
    height_m: float
    planar_share: float


def surveyed_roof(window: Window, heights_m: Floats, measured: Bools, ground_m: Floats) -> Roof | str:
    """The roof in a DSM, or the status that says why there is none. `measured` leaves out filled gaps."""
    inside = window.inside
    known = inside & measured
    if known.sum() < _LEAST_MEASURED_SHARE * inside.sum():
        return NO_DATA
    raised = inside & (heights_m - ground_m >= _LOWEST_ROOF_M)
    if (raised & known).sum() < _LEAST_RAISED_SHARE * known.sum():
        return NOT_IN_DSM
    segments = find_planes(heights_m, raised, inside, window.transform.a)
    rows, cols = np.nonzero(raised)
    labels = segments.labels[rows, cols]
    per_col, per_row, level, noise_m = segments.planes[labels].T
    # Looking out from just above the noise keeps a plane from shading itself.
    eye_m = per_col * cols + per_row * rows + level + 2 * noise_m
    planar = segments.planar[labels]
    loose = np.flatnonzero(~planar)
    at = rows[loose], cols[loose]
    eye_m[loose] = heights_m[at]
    per_row[loose], per_col[loose] = local_rise(heights_m, *at, 1, 0), local_rise(heights_m, *at, 0, 1)
    # Trees that overhang a roof are no part of the building's height.
    counted = planar if planar.sum() >= 0.25 * len(planar) else slice(None)
    return Roof(
        segments.planes,
        segments.planar,
        np.append(np.array(None), outline_planes(segments, inside, window.footprint, window.transform)),
        Observers(rows + window.row, cols + window.col, eye_m, per_row, per_col),
        labels,
        float(ground_m[raised].mean()),
        float(np.median((heights_m - ground_m)[rows, cols][counted])),
        float((planar & measured[rows, cols]).sum() / inside.sum()),
    )


def local_rise(heights_m: Floats, rows: Ints, cols: Ints, down: int, right: int) -> Floats:
    """The rise per cell along one axis; beside a wall, that of the gentler side."""
    own = heights_m[rows, cols]
    before, after = own - heights_m[rows - down, cols - right], heights_m[rows + down, cols + right] - own
    gentler = np.where(np.isnan(after) | (np.abs(before) < np.abs(after)), before, after)
    return np.nan_to_num(np.where(np.abs(before - after) < 1, (before + after) / 2, gentler))
