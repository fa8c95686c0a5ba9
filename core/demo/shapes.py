"""What the district is made of, in street coordinates: metres across (u) and along (v) the grid."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats


@dataclass(frozen=True)
class Box:
    """A rectangle whose sides follow the streets."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, u: float, v: float, width_m: float, length_m: float) -> "Box":
        return cls(u - width_m / 2, v - length_m / 2, u + width_m / 2, v + length_m / 2)

    @property
    def width_m(self) -> float:
        return self.east - self.west

    @property
    def length_m(self) -> float:
        return self.north - self.south

    @property
    def centre(self) -> tuple[float, float]:
        return (self.west + self.east) / 2, (self.south + self.north) / 2

    @property
    def polygon(self) -> shapely.Polygon:
        return shapely.box(self.west, self.south, self.east, self.north)

    def grown(self, across_m: float, along_m: float | None = None) -> "Box":
        along_m = across_m if along_m is None else along_m
        return Box(self.west - across_m, self.south - along_m, self.east + across_m, self.north + along_m)

    def at(self, across: float, along: float) -> tuple[float, float]:
        """The point at these shares of the width and the length."""
        return self.west + across * self.width_m, self.south + along * self.length_m

    def inside_m(self, u: Floats | float, v: Floats | float) -> Floats:
        """Distance to the nearest side; negative outside."""
        across = np.minimum(u - self.west, self.east - u)
        return np.asarray(np.minimum(across, np.minimum(v - self.south, self.north - v)))


@dataclass(frozen=True)
class Pitch:
    """A roof that rises inwards from the sides of `eaves`, to a ridge half a span in.

    With a house's own outline this is a hipped roof, and with that outline stretched far along
    one axis a gabled one. With a whole block's outline it is the ring of roofs round a courtyard,
    hips and valleys included.
    """

    eaves: Box
    span_m: float
    tilt_deg: float

    def rise_m(self, u: Floats | float, v: Floats | float) -> Floats:
        inside_m = self.eaves.inside_m(u, v)
        run_m = np.minimum(inside_m, self.span_m - inside_m)
        return np.asarray(np.maximum(run_m, 0) * math.tan(math.radians(self.tilt_deg)))


@dataclass(frozen=True)
class Solid:
    """Walls up to `wall_m` above the ground, under a flat or a pitched top."""

    box: Box
    wall_m: float
    pitch: Pitch | None = None

    def top_m(self, u: Floats | float, v: Floats | float) -> Floats:
        rise_m = np.zeros_like(u) if self.pitch is None else self.pitch.rise_m(u, v)
        return np.asarray(self.wall_m + rise_m)


@dataclass(frozen=True)
class Tree:
    u: float
    v: float
    height_m: float
    radius_m: float


@dataclass(frozen=True)
class Building:
    """`wings` make the footprint; `solids` are the roofs and all that stands on them.

    `kind` is a `use_kind` of the study, or `mixed` for flats over a shop.
    """

    kind: str
    floors: int
    wings: tuple[Box, ...]
    solids: tuple[Solid, ...]
    home_m2: float = 75.0

    @property
    def footprint(self) -> shapely.Geometry:
        return shapely.union_all([wing.polygon for wing in self.wings]).simplify(0.01)

    @property
    def height_m(self) -> float:
        """Halfway between the eaves and the ridge of the main roof."""
        main = self.solids[0]
        return (main.wall_m + float(main.top_m(*main.box.centre))) / 2

    @property
    def living_m2(self) -> float:
        floors = {"apartments": self.floors, "house": self.floors, "mixed": self.floors - 1}.get(self.kind, 0)
        return floors * sum(wing.width_m * wing.length_m for wing in self.wings)


@dataclass(frozen=True)
class StreetGrid:
    """Where street coordinates lie on the map: their origin, and the bearing of the v axis."""

    easting: float
    northing: float
    bearing_deg: float

    def to_map(self, u: Floats, v: Floats) -> tuple[Floats, Floats]:
        sin, cos = self._sin_cos()
        return self.easting + u * cos + v * sin, self.northing - u * sin + v * cos

    def from_map(self, easting: Floats, northing: Floats) -> tuple[Floats, Floats]:
        sin, cos = self._sin_cos()
        x, y = easting - self.easting, northing - self.northing
        return x * cos - y * sin, x * sin + y * cos

    def place(self, geometry: shapely.Geometry) -> shapely.Geometry:
        return shapely.transform(geometry, lambda uv: np.column_stack(self.to_map(*uv.T)))

    def _sin_cos(self) -> tuple[float, float]:
        bearing = math.radians(self.bearing_deg)
        return math.sin(bearing), math.cos(bearing)
