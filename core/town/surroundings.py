"""What surrounds the roofs: the weather, and the heights of buildings, trees and ground."""

from dataclasses import dataclass
from typing import Protocol

from affine import Affine

from ..arrays import Floats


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


class HeightGrid(Protocol):
    """A north-up grid of heights in square cells, which may be far larger than the memory."""

    @property
    def transform(self) -> Affine: ...

    @property
    def shape(self) -> tuple[int, int]: ...

    @property
    def cell_m(self) -> float: ...

    @property
    def bounds(self) -> tuple[float, float, float, float]: ...

    @property
    def bounds_of_source(self) -> tuple[float, float, float, float]:
        """Of all the heights that can be read, which may reach far beyond the grid."""

    def on_grid(self, transform: Affine, shape: tuple[int, int]) -> "HeightGrid": ...

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats:
        """Heights in metres, NaN where there are none. The window may reach beyond the grid."""
