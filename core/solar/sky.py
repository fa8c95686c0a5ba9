"""The year's light, and the grid of directions on which it is binned.

Vectors are (east, north, up), with true north. A horizon is kept as one byte, its *level*: 255·t / (1 + t) for the
tangent t of its elevation. That needs no arctangent, and resolves 0.2° near the ground and 0.45° at worst.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from ..year import STEP_HOURS, STEPS

SECTORS = 72
SECTOR_DEG = 360 / SECTORS
AZIMUTHS_DEG = (np.arange(SECTORS) + 0.5) * SECTOR_DEG
EAST, NORTH = np.sin(np.radians(AZIMUTHS_DEG)), np.cos(np.radians(AZIMUTHS_DEG))

TOP_LEVEL = 255
LEVEL_ELEVATIONS = np.arctan2(np.arange(TOP_LEVEL + 1), TOP_LEVEL - np.arange(TOP_LEVEL + 1))

RINGS = 30
RING_RAD = np.pi / 2 / RINGS
RING_ELEVATIONS = (np.arange(RINGS) + 0.5) * RING_RAD
BAND_RINGS = 2
"""Perez's bright band along the horizon, 6.5° high in his first model, fills the two lowest rings."""

KWH_PER_WATT_STEP = STEP_HOURS / 1000


@dataclass(frozen=True)
class Daylight:
    """The steps of the year that have any light, with that light in W/m², by where it comes from."""

    steps: Ints
    sun: Floats
    """Unit vectors, [3, steps]."""
    beam: Floats
    """Direct and circumsolar light, on a surface that faces the sun."""
    dome: Floats
    """Even light of the whole sky, on a level surface."""
    band: Floats
    """Light of the band along the horizon, on an upright surface. It is negative under an overcast sky."""
    ground: Floats
    """Light that leaves the ground."""

    def sun_sectors(self) -> Ints:
        return np.floor(np.degrees(np.arctan2(self.sun[0], self.sun[1])) / SECTOR_DEG).astype(np.int64) % SECTORS

    def sun_elevations(self) -> Floats:
        return np.arcsin(np.clip(self.sun[2], 0, 1))

    @cached_property
    def sun_bins(self) -> Ints:
        """The sun's place in a flattened [sector, ring]."""
        return (self.sun_sectors() * RINGS + ring_of(self.sun_elevations())).astype(np.uint16)

    def whole_year(self, values: Floats) -> Floats:
        """[row, step of the year] from [row, step of daylight], with zeros at night."""
        year = np.zeros((len(values), STEPS), np.float32)
        _place(values, self.steps.astype(np.uint16), year)
        return year


@kernel
def _place(values: Floats, steps: Ints, year: Floats) -> None:
    for row in range(len(values)):
        for i in range(len(steps)):
            year[row, steps[i]] = values[row, i]


@dataclass(frozen=True)
class YearlySky:
    """A year's light in kWh/m², summed so that time need not enter the loop over cells."""

    above: Floats
    """[sector, level, 3]: the sum of direction × energy over the sky above that level."""
    band: Floats
    """[level]: what one sector of the horizon band gives a surface that faces it, past a horizon at that level."""
    ground: float


def yearly_sky(daylight: Daylight, passing: Floats | None = None) -> YearlySky:
    """Bin the year. `passing`, by [sector, ring], is the share of light that gets past something, such as a rack."""
    sectors, elevations = daylight.sun_sectors(), daylight.sun_elevations()
    levels = np.clip(np.searchsorted(LEVEL_ELEVATIONS, elevations) - 1, 0, TOP_LEVEL - 1)
    slices = np.zeros((SECTORS, TOP_LEVEL + 1, 3))
    np.add.at(slices, (sectors, levels), (daylight.sun * daylight.beam).T)

    # An even sky's radiance, integrated exactly over each slice between two levels.
    radiance = daylight.dome.sum(dtype=float) / np.pi
    width = np.radians(SECTOR_DEG)
    outward = radiance * 2 * np.sin(width / 2) * np.diff(LEVEL_ELEVATIONS / 2 + np.sin(2 * LEVEL_ELEVATIONS) / 4)
    slices[:, :-1, 0] += np.outer(EAST, outward)
    slices[:, :-1, 1] += np.outer(NORTH, outward)
    slices[:, :-1, 2] += radiance * width * np.diff(np.sin(LEVEL_ELEVATIONS) ** 2 / 2)

    band = (
        daylight.band.sum(dtype=float)
        * np.sin(width / 2)
        * np.maximum(1 - LEVEL_ELEVATIONS / (BAND_RINGS * RING_RAD), 0)
    )
    if passing is not None:
        slices *= passing[:, ring_of(LEVEL_ELEVATIONS), None]
        band *= passing[:, :BAND_RINGS].mean(axis=1).min()
    above = np.cumsum(slices[:, ::-1], axis=1)[:, ::-1]
    return YearlySky(
        np.ascontiguousarray(above * KWH_PER_WATT_STEP, np.float32),
        (band * KWH_PER_WATT_STEP).astype(np.float32),
        float(daylight.ground.sum(dtype=float) * KWH_PER_WATT_STEP),
    )


def ring_of(elevations: Floats) -> Ints:
    return np.minimum((elevations / RING_RAD).astype(np.int64), RINGS - 1)


def level_of(tangents: Floats) -> Ints:
    rising = np.maximum(tangents, 0)
    return np.rint(TOP_LEVEL * rising / (1 + rising)).astype(np.uint8)


def bin_directions() -> Floats:
    """Unit vectors to the middle of each sky bin, [3, sector, ring]."""
    outward = np.cos(RING_ELEVATIONS)
    return np.stack([np.outer(EAST, outward), np.outer(NORTH, outward), np.tile(np.sin(RING_ELEVATIONS), (SECTORS, 1))])


def normals_of(tilt_deg: Floats | float, azimuth_deg: Floats | float) -> Floats:
    """Unit normals, [3, planes]."""
    tilt, azimuth = np.broadcast_arrays(np.radians(np.atleast_1d(tilt_deg)), np.radians(np.atleast_1d(azimuth_deg)))
    return np.stack([np.sin(tilt) * np.sin(azimuth), np.sin(tilt) * np.cos(azimuth), np.cos(tilt)]).astype(np.float32)
