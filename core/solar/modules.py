"""Module rectangles on a plane, as seen from above."""

from collections.abc import Callable
from itertools import product

import numpy as np
import shapely

from ..arrays import Bools, Floats
from ..settings.roofs import RoofSettings
from .racks import Racks

_GAP_M = 0.02
_SHIFTS = np.arange(4) / 4
_CORNERS = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


def fit_modules(
    outline: shapely.Geometry,
    tilt_deg: float,
    bearing_deg: float,
    racks: Racks | None,
    rules: RoofSettings,
    is_usable: Callable[[Floats], Bools],
) -> np.ndarray:
    """The fullest of a few regular layouts, upright or on their side, that keep clear of edges and obstacles.

    `bearing_deg` is the way that the modules face on the map. `is_usable` judges points, [n, 2], for shade.
    """
    sin, cos = np.sin(np.radians(bearing_deg)), np.cos(np.radians(bearing_deg))
    # The layout is made in metres along the eaves and down the slope.
    to_map = np.array([[cos, -sin], [sin, cos]]) * [[1], [1 if racks else np.cos(np.radians(tilt_deg))]]
    origin = np.array(outline.bounds[:2])
    unfolded = shapely.transform(outline, lambda points: (points - origin) @ np.linalg.inv(to_map))
    room = unfolded.buffer(-rules.module_setback_m, join_style="mitre")
    if room.is_empty:
        return np.empty(0, object)
    shapely.prepare(room)
    low, high = np.reshape(room.bounds, (2, 2)) + np.array([[1e-3], [0]])

    length, width = rules.module_length_m, rules.module_width_m
    if racks:
        depth = width * np.cos(np.radians(racks.tilt_deg))
        layouts = [((length, depth), (length + _GAP_M, max(width / racks.cover, depth)))]
    else:
        layouts = [(size, (size[0] + _GAP_M, size[1] + _GAP_M)) for size in ((width, length), (length, width))]
    best = np.empty((0, 4, 2))
    for (size, pitch), shift in product(layouts, _SHIFTS):
        along = low[0] + pitch[0] * (_SHIFTS[:, None] + np.arange((high[0] - low[0]) // pitch[0] + 1))
        down = np.arange(low[1] + shift * pitch[1], high[1] - size[1], pitch[1])
        if len(down) * along.shape[1] <= len(best):
            continue
        # [row, shift along it, module, corner, axis]
        corners = np.stack(np.broadcast_arrays(along, down[:, None, None]), axis=-1)[..., None, :] + _CORNERS * size
        fits = shapely.contains_xy(room, corners[..., 0], corners[..., 1]).all(axis=-1)
        fits[fits] = is_usable(corners[fits].mean(axis=1) @ to_map + origin)
        fits[fits] = shapely.contains(room, shapely.polygons(corners[fits]))
        # Each row of racks slides by itself; flush modules stay in columns.
        counts = fits.sum(axis=2)
        chosen = np.arange(len(down)), counts.argmax(axis=1) if racks else counts.sum(axis=0).argmax()
        if fits[chosen].sum() > len(best):
            best = corners[chosen][fits[chosen]]
    return np.asarray(shapely.polygons(best @ to_map + origin), object)
