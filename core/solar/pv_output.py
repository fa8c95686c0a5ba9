"""AC output of shaded planes in each quarter-hour. Yearly and monthly yields are sums of this very series."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..year import STEP_HOURS, STEPS, STEPS_PER_DAY
from .irradiation import FULLY_SUNLIT
from .sky import BAND_RINGS, RING_ELEVATIONS, RINGS, Daylight, bin_directions, normals_of

TABLE_STEPS = 2048
HIGHEST_DC = 2.0

_MONTH_STARTS = STEPS_PER_DAY * np.cumsum([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30])
_PLANES_AT_ONCE = 64


@dataclass(frozen=True)
class PvSystem:
    """How one kWp turns light into power."""

    beam_transmitted: Floats
    """By the cosine of incidence, from 0 to 1."""
    sky_transmitted: Floats
    """By degree of tilt, as is the next."""
    ground_transmitted: Floats
    dc_per_watt: Floats
    """kW for each W/m² transmitted, in each step of daylight, if the cell were as cool as the air."""
    warming: Floats
    """[flush or on racks, step]: the change in that for each W/m² that falls on the module."""
    inverter: Floats
    """Efficiency by DC power, from 0 to `HIGHEST_DC` kW."""


@dataclass(frozen=True)
class Arrays:
    """The modules of each usable plane: how they face, and the sunlit share of each sky bin, row shading included."""

    tilt_deg: Floats
    azimuth_deg: Floats
    on_racks: Bools
    sunlit: Ints

    def take(self, which: Ints | slice) -> "Arrays":
        return Arrays(self.tilt_deg[which], self.azimuth_deg[which], self.on_racks[which], self.sunlit[which])


def output_kwh(daylight: Daylight, system: PvSystem, arrays: Arrays, kwp: Floats, group: Ints, groups: int) -> Floats:
    """[group, step of daylight]: the energy of the arrays in each group."""
    energy = np.zeros((groups, len(daylight.steps)), np.float32)
    normals = normals_of(arrays.tilt_deg, arrays.azimuth_deg)
    sunlit = np.ascontiguousarray(arrays.sunlit).reshape(len(kwp), _BIN_WEIGHTS.shape[1])
    views = np.empty((3, len(kwp)), np.float32)
    _view(normals, sunlit, _BIN_WEIGHTS, views)
    tilt = np.rint(arrays.tilt_deg).astype(int)
    _produce(
        daylight.sun,
        daylight.sun_bins,
        np.stack([daylight.beam / np.float32(FULLY_SUNLIT), daylight.dome, daylight.band, daylight.ground]),
        normals,
        sunlit,
        np.vstack([views, system.sky_transmitted[tilt], system.ground_transmitted[tilt]]),
        system.beam_transmitted,
        system.dc_per_watt,
        system.warming,
        arrays.on_racks.astype(np.int64),
        system.inverter,
        (kwp * STEP_HOURS).astype(np.float32),
        group.astype(np.int64),
        energy,
    )
    return energy


def monthly_yields(daylight: Daylight, system: PvSystem, arrays: Arrays, longitude: float) -> Floats:
    """[array, month] in kWh/kWp. Months begin at the site's own midnight."""
    local_steps = (daylight.steps + round(longitude / 360 * STEPS_PER_DAY)) % STEPS
    month = np.searchsorted(_MONTH_STARTS, local_steps, side="right") - 1
    runs = np.flatnonzero(np.diff(month, prepend=-1))
    yields = np.zeros((len(arrays.tilt_deg), 12))
    for start in range(0, len(yields), _PLANES_AT_ONCE):
        some = slice(start, start + _PLANES_AT_ONCE)
        count = len(yields[some])
        energy = output_kwh(daylight, system, arrays.take(some), np.ones(count), np.arange(count), count)
        np.add.at(yields[some].T, month[runs], np.add.reduceat(energy, runs, axis=1).T)
    return yields


_BIN_WEIGHTS = (bin_directions() * np.cos(RING_ELEVATIONS)).reshape(3, -1).astype(np.float32)
"""Direction × solid angle of each bin, up to a constant."""


@kernel
def _view(normals: Floats, sunlit: Ints, weights: Floats, views: Floats) -> None:
    """The view factors of dome, horizon band and ground: those of an open plane, times the share that is not hidden."""
    for plane in range(len(sunlit)):
        east, north, up = normals[0, plane], normals[1, plane], normals[2, plane]
        dome, seen_dome, band, seen_band = 1e-12, 0.0, 1e-12, 0.0
        for first in range(0, sunlit.shape[1], RINGS):
            for i in range(first, first + RINGS):
                weight = max(east * weights[0, i] + north * weights[1, i] + up * weights[2, i], 0.0)
                dome += weight
                seen_dome += weight * sunlit[plane, i]
            weight = max(east * weights[0, first] + north * weights[1, first], 0.0)
            for i in range(first, first + BAND_RINGS):
                band += weight
                seen_band += weight * sunlit[plane, i]
        views[0, plane] = (1 + up) / 2 * seen_dome / dome / FULLY_SUNLIT
        views[1, plane] = np.sqrt(east * east + north * north) * seen_band / band / FULLY_SUNLIT
        views[2, plane] = (1 - up) / 2


@kernel
def _produce(
    sun: Floats,
    sun_bin: Ints,
    light: Floats,
    normals: Floats,
    sunlit: Ints,
    factors: Floats,
    beam_transmitted: Floats,
    dc_per_watt: Floats,
    warming: Floats,
    mount: Ints,
    inverter: Floats,
    scale: Floats,
    group: Ints,
    energy: Floats,
) -> None:
    """Arithmetic and look-ups are in separate loops over the steps, so that the arithmetic is vectorised."""
    steps = len(sun_bin)
    zero, half, last = np.float32(0), np.float32(0.5), np.float32(TABLE_STEPS)
    direct, passed, dc = np.empty(steps, np.float32), np.empty(steps, np.float32), np.empty(steps, np.float32)
    index = np.empty(steps, np.uint16)
    sun_east, sun_north, sun_up = sun[0], sun[1], sun[2]
    beam, dome, band, ground = light[0], light[1], light[2], light[3]
    for plane in range(len(sunlit)):
        east, north, up = normals[0, plane], normals[1, plane], normals[2, plane]
        dome_view, band_view, ground_view = factors[0, plane], factors[1, plane], factors[2, plane]
        sky_passed, ground_passed = factors[3, plane], factors[4, plane]
        shares, warms, total, size = sunlit[plane], warming[mount[plane]], energy[group[plane]], scale[plane]
        for t in range(steps):
            cosine = max(east * sun_east[t] + north * sun_north[t] + up * sun_up[t], zero)
            direct[t] = beam[t] * cosine
            index[t] = np.int32(min(cosine * last + half, last))
        for t in range(steps):
            direct[t] *= np.float32(shares[sun_bin[t]])
            passed[t] = beam_transmitted[index[t]]
        for t in range(steps):
            diffuse, reflected = max(dome[t] * dome_view + band[t] * band_view, zero), ground[t] * ground_view
            transmitted = direct[t] * passed[t] + diffuse * sky_passed + reflected * ground_passed
            dc[t] = max(transmitted * (dc_per_watt[t] + warms[t] * (direct[t] + diffuse + reflected)), zero)
        for t in range(steps):
            index[t] = np.int32(min(dc[t] * np.float32(TABLE_STEPS / HIGHEST_DC) + half, last))
        for t in range(steps):
            total[t] += size * dc[t] * inverter[index[t]]
