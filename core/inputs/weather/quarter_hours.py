"""From a file's steps to quarter-hours that keep each record's energy and follow the sun."""

import numpy as np

from ...arrays import Floats
from ...year import DAYS, STEPS
from .series import Station
from .sun import STEP_MIN, YEAR_MIN, sun_path

# The sky is light until the sun is about 2° below the horizon.
_TWILIGHT = 0.03
_TWILIGHT_STEPS = 3
# Of a somewhat hazy sky, as over a town.
_OPTICAL_DEPTH = 0.25


def resample(year: dict[str, Floats], first_centre_min: float, place: Station) -> dict[str, Floats]:
    """Quarter-hour means in UTC, from a gapless year whose first record is centred on a given minute.

    Irradiance comes as `beam` on the level and `dhi`, with the sun at `place`.
    """
    records = len(next(iter(year.values())))
    step_min = YEAR_MIN // records
    start_min = round(first_centre_min - step_min / 2)
    height = sun_path(start_min + np.arange(YEAR_MIN) + 0.5, place).height().reshape(records, step_min)
    sky = np.maximum(height + _TWILIGHT, 0) ** 0.75 + 1e-9
    shapes = {"beam": clear_beam(height) + 1e-4 * sky, "dhi": sky}

    def in_steps(minutes: Floats) -> Floats:
        return np.roll(minutes.ravel(), start_min).reshape(STEPS, STEP_MIN).mean(axis=1)

    resampled = {}
    for name, series in year.items():
        if name in shapes:
            resampled[name] = in_steps(_spread(series, shapes[name]))
        else:
            centres = first_centre_min + step_min * np.arange(records)
            resampled[name] = np.interp((np.arange(STEPS) + 0.5) * STEP_MIN, centres, series, period=YEAR_MIN)
    return resampled


def clear_beam(height: Floats) -> Floats:
    """The shape of a clear day's beam on the level, for cos(zenith) = `height`."""
    up = np.maximum(height, 0)
    return up * np.exp(-_OPTICAL_DEPTH / (up + 0.03))


def split_at_steps(beam: Floats, dhi: Floats, height: Floats) -> tuple[Floats, Floats]:
    """DNI and DHI that add up to the same energy with the sun at the middle of each step.

    Twilight moves to the nearest step with the sun up. Beam beyond what the clearest air lets
    through, which timing errors produce near the horizon, is counted as diffuse.
    """
    lit = np.flatnonzero(height > 0)
    air_mass = 1 / (height[lit] + 0.025 * np.exp(-11 * height[lit]))
    dni, diffuse = np.zeros(STEPS), np.zeros(STEPS)
    dni[lit] = np.minimum(beam[lit] / height[lit], 1410 * 0.85 ** (air_mass**0.678))
    steps = np.arange(STEPS)
    nearest = lit[np.rint(np.interp(steps, lit, np.arange(len(lit)))).astype(np.int64)]
    near = np.abs(nearest - steps) <= _TWILIGHT_STEPS
    np.add.at(diffuse, nearest[near], (beam + dhi - dni * height)[near])
    return dni, np.maximum(diffuse, 0)


def diffuse_part(ghi: Floats, height: Floats) -> Floats:
    """DHI from a year of GHI alone, by the correlation of Erbs, Klein and Duffie (1982)."""
    from pvlib.irradiance import erbs

    day_of_year = 1 + np.arange(len(ghi)) * DAYS // len(ghi)
    return np.asarray(erbs(ghi, np.degrees(np.arccos(np.clip(height, -1, 1))), day_of_year)["dhi"])


def _spread(means: Floats, shape: Floats) -> Floats:
    """Each record over its minutes: the shape, times a clearness that runs on smoothly from its neighbours."""
    records, step_min = shape.shape
    typical = shape.mean(axis=1)
    if step_min > STEP_MIN:
        # Weighted by the light, so that a record at dawn, whose clearness means little, borrows from the next.
        share = (np.arange(step_min) + 0.5) / step_min - 0.5
        blend = np.stack([np.maximum(-share, 0), 1 - np.abs(share), np.maximum(share, 0)])
        around = (np.arange(records)[:, None] + [-1, 0, 1]) % records
        shape = shape * (means[around] @ blend) / (typical[around] @ blend)
        typical = shape.mean(axis=1)
    return shape * np.divide(means, typical, out=np.zeros(records), where=typical > 0)[:, None]
