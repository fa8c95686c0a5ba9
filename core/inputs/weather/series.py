"""Weather as a file gives it, and as the engine uses it."""

from dataclasses import dataclass

import numpy as np
import numpy.typing as npt

from ...arrays import Floats

Stamps = npt.NDArray[np.datetime64]


@dataclass(frozen=True)
class Weather:
    """A year at the site, as means over the steps of `core.year`.

    Irradiance is in W/m², air temperature in °C and wind speed in m/s. With the sun at the middle
    of each step, ghi = dni · cos(zenith) + dhi, and all three are zero while it is down.
    """

    ghi: Floats
    dni: Floats
    dhi: Floats
    temp_air: Floats
    wind_speed: Floats
    description: str


@dataclass(frozen=True)
class Station:
    """Where the weather was recorded."""

    latitude: float
    longitude: float


@dataclass(frozen=True)
class Records:
    """A file's rows. `values` holds those of Weather's series that it has, NaN where missing.

    `utc_offset_h` is the declared clock of the stamps, and `lag_min` how long after its stamp the
    middle of a record comes. Each is None where the file does not say.
    """

    kind: str
    stamps: Stamps
    values: dict[str, Floats]
    station: Station | None = None
    utc_offset_h: float | None = None
    lag_min: float | None = None


@dataclass(frozen=True)
class MonthlyMeans:
    """Twelve means, January first, of those of Weather's series that a table has."""

    values: dict[str, Floats]
    station: Station | None = None
