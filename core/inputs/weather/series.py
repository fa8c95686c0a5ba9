"""Weather as a file gives it."""

from dataclasses import dataclass

import numpy as np
import numpy.typing as npt

from ...arrays import Floats

Stamps = npt.NDArray[np.datetime64]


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
