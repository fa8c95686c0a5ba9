"""Yearly irradiation on plain arrays, by the same sky and shade as the roofs stage."""

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..settings.roofs import SolarSettings
from ..site import Site
from ..town.surroundings import Weather
from ..year import HOURS, STEPS
from .daylight import daylight_of
from .horizons import Observers, sweep_horizons
from .irradiation import yearly_irradiation
from .potential import normals_from_rises
from .roof import local_rise
from .sky import AZIMUTHS_DEG, YearlySky, level_of, normals_of, yearly_sky


def plane_irradiation_kwh_m2(
    tilt_deg: ArrayLike,
    azimuth_deg: ArrayLike,
    ghi: ArrayLike,
    dni: ArrayLike,
    dhi: ArrayLike,
    latitude: float,
    longitude: float,
    *,
    horizon_deg: ArrayLike = 0.0,
    sky: str = "perez",
    albedo: float = 0.2,
) -> Floats:
    """A year's sunlight on tilted planes, in kWh/m², under an open sky or behind one horizon.

    Parameters
    ----------
    tilt_deg, azimuth_deg
        The planes: from level (0) to upright (90), facing clockwise from true north. They are broadcast together.
    ghi, dni, dhi
        Global horizontal, direct normal and diffuse horizontal irradiance in W/m², as means over each of the 8,760
        hours or 35,040 quarter-hours of a common year, from 1 January 00:00 UTC.
    latitude, longitude
        In degrees north and east.
    horizon_deg
        The horizon's elevation: one value, or several at equal steps of azimuth, clockwise from north.
    sky
        ``"perez"`` (Perez et al. 1990, Solar Energy 44, 271-289) or ``"isotropic"``.
    albedo
        The share of the light that the ground reflects. That light is not shaded.

    Returns
    -------
    numpy.ndarray
        In the shape of the broadcast angles.

    Examples
    --------
    An even sky of 100 W/m², day and night: a wall sees half of it, and half of the ground.

    >>> light = np.full(8760, 100.0)
    >>> plane_irradiation_kwh_m2([0, 90], 180, light, 0 * light, light, 45.0, 8.0, sky="isotropic").round().tolist()
    [876.0, 526.0]
    """
    tilts, azimuths = np.broadcast_arrays(np.asarray(tilt_deg, float), np.asarray(azimuth_deg, float))
    horizon = np.asarray(horizon_deg, float).ravel()
    if not (((tilts >= 0) & (tilts <= 90)).all() and np.isfinite(azimuths).all() and (np.abs(horizon) <= 90).all()):
        raise InputError("Tilts must be from 0° to 90°, horizons at most 90°, and no angle may be missing.")
    by_sector = np.interp(AZIMUTHS_DEG, np.linspace(0, 360, len(horizon), endpoint=False), horizon, period=360)
    levels = level_of(np.tan(np.radians(by_sector)))[:, None].repeat(tilts.size, axis=1)
    # The kernel divides by a normal's upward part, which an upright plane lacks.
    normals = normals_of(np.minimum(tilts.ravel(), 89.999), azimuths.ravel())
    light = _sky(ghi, dni, dhi, latitude, longitude, sky, albedo)
    return yearly_irradiation(light, normals, levels).astype(float).reshape(tilts.shape)


def surface_irradiation_kwh_m2(
    heights_m: ArrayLike,
    cell_m: float,
    ghi: ArrayLike,
    dni: ArrayLike,
    dhi: ArrayLike,
    latitude: float,
    longitude: float,
    *,
    sky: str = "perez",
    albedo: float = 0.2,
) -> Floats:
    """A year's sunlight on each cell of a surface model, in kWh/m² of the cell's own slope, with the surface's shade.

    Horizons are found in 72 directions by the sweep of Dozier, Bruno and Downey (1981). Those under 4° are left out.
    Each cell takes its slope from its neighbours, so noise in the heights shows in the result; the roofs stage fits
    planes first. The grid is held in memory, with about 200 bytes a cell.

    Parameters
    ----------
    heights_m
        A grid whose first row is the northernmost, and whose columns run to true east. NaN casts no shade.
    cell_m
        The side of its square cells, in metres.
    ghi, dni, dhi, latitude, longitude, sky, albedo
        As for `plane_irradiation_kwh_m2`.

    Returns
    -------
    numpy.ndarray
        A grid of the same shape, NaN where the heights are.

    Examples
    --------
    The foot of a long, high wall sees half of an even sky, and its top all of it.

    >>> light, heights = np.full(8760, 100.0), np.zeros((20, 201))
    >>> heights[:10] = 1000
    >>> found = surface_irradiation_kwh_m2(heights, 1.0, light, 0 * light, light, 45.0, 8.0, sky="isotropic")
    >>> (found[[2, 11], 100] / 876).round(1).tolist()
    [1.0, 0.5]
    """
    grid = np.asarray(heights_m, np.float32)
    if grid.ndim != 2 or not cell_m > 0:
        raise InputError("heights_m must be a grid of rows and columns, and cell_m more than 0.")
    light = _sky(ghi, dni, dhi, latitude, longitude, sky, albedo)
    grid = np.pad(np.where(np.isfinite(grid), grid, np.nan), 1, constant_values=np.nan)
    rows, cols = np.nonzero(~np.isnan(grid))
    per_row, per_col = local_rise(grid, rows, cols, 1, 0), local_rise(grid, rows, cols, 0, 1)
    levels = sweep_horizons(grid, float(cell_m), Observers(rows, cols, grid[rows, cols], per_row, per_col))
    found = np.full(grid.shape, np.nan)
    found[rows, cols] = yearly_irradiation(light, normals_from_rises(per_col, per_row, cell_m, 0.0), levels)
    return found[1:-1, 1:-1]


def _sky(
    ghi: ArrayLike, dni: ArrayLike, dhi: ArrayLike, latitude: float, longitude: float, sky: str, albedo: float
) -> YearlySky:
    steps = []
    for name, given in (("ghi", ghi), ("dni", dni), ("dhi", dhi)):
        values = np.asarray(given, float)
        if values.shape not in ((HOURS,), (STEPS,)) or not np.isfinite(values).all():
            raise InputError(f"{name} must hold {HOURS:,} hours or {STEPS:,} quarter-hours, with none missing.")
        steps.append(values.clip(0).repeat(STEPS // len(values)))
    if sky not in ("perez", "isotropic") or not (0 <= albedo <= 1 and abs(latitude) <= 90 and abs(longitude) <= 180):
        raise InputError("sky must be perez or isotropic, albedo from 0 to 1, and the position in degrees.")
    weather = Weather(steps[0], steps[1], steps[2], np.zeros(STEPS), np.zeros(STEPS), "")
    return yearly_sky(daylight_of(weather, Site(latitude, longitude, "UTC", ""), SolarSettings(sky=sky, albedo=albedo)))
