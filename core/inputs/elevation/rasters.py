"""The files of one input (DSM, terrain or canopy): settling their CRS and unit, and laying a grid over them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from affine import Affine
from pyproj import CRS

from ...errors import InputError
from ...feedback import Feedback
from ...settings.geodata import ElevationSettings
from ..projection import (
    METRES_PER_UNIT,
    Bounds,
    Extent,
    crs_name,
    describe_bounds,
    ground_steps,
    horizontal,
    map_unit_m,
    transformer,
    usable_crs,
)
from .heights import Elevation
from .mosaic import mosaics_of
from .tiles import Tile, find_tiles

# A larger raster, such as a region's VRT, is cut down to the surroundings of the footprints.
_KEPT_WHOLE_CELLS = 100_000_000


@dataclass(frozen=True)
class Rasters:
    """`what` is the input's name in messages."""

    what: str
    name: str
    tiles: tuple[Tile, ...]

    @classmethod
    def find(cls, sources: Sequence[str], what: str, settings: ElevationSettings, name: str = "") -> "Rasters":
        tiles = find_tiles(sources, what)
        name = name or tiles[0].name + (f" and {len(tiles) - 1:,} more" if len(tiles) > 1 else "")
        rasters = cls(what, name, tuple(tiles))
        if not settings.crs:
            return rasters
        if (crs := usable_crs(settings.crs)) is None:
            raise InputError(f"elevation.crs: {settings.crs} is not a known CRS. Give a code such as EPSG:32632.")
        return rasters.assuming(horizontal(crs))

    @property
    def stated_crs(self) -> CRS | None:
        """The first CRS that any of the files states."""
        return next((tile.crs for tile in self.tiles if tile.crs), None)

    @property
    def crs(self) -> CRS:
        if (crs := self.stated_crs) is None:
            raise InputError(f"{self.name} states no CRS. Name it with elevation.crs.")
        return crs

    @property
    def extent(self) -> Extent:
        return Extent(tuple(self.coverage(self.crs).bounds), self.crs)

    def assuming(self, crs: CRS) -> "Rasters":
        return replace(self, tiles=tuple(tile if tile.crs else replace(tile, crs=crs) for tile in self.tiles))

    def placed(self, candidates: Sequence[Extent], feedback: Feedback) -> "Rasters":
        """Give files that state no CRS that of the first of `candidates`, the footprints' extents, that they meet."""
        unplaced = [tile for tile in self.tiles if tile.crs is None]
        if not unplaced:
            return self
        boxes = shapely.box(*np.transpose([tile.bounds for tile in unplaced]))
        agreeing = (area.crs for area in candidates if shapely.intersects(boxes, shapely.box(*area.bounds)).any())
        if (crs := self.stated_crs or next(agreeing, None)) is None:
            bounds: Bounds = tuple(shapely.total_bounds(boxes))
            raise InputError(
                f"{self.name} states no CRS, and its extent ({describe_bounds(bounds)}) does not meet that of the "
                f"footprints ({candidates[0]}). Name its CRS with elevation.crs."
            )
        name = self.name if len(unplaced) == len(self.tiles) else unplaced[0].name
        feedback.warn(f"{name} states no CRS; {crs_name(crs)} is assumed, as for the other data there.")
        return self.assuming(crs)

    def in_metres(self, unit: str, feedback: Feedback, *, overrule: bool) -> "Rasters":
        """Settle the unit of the heights. With `overrule`, a `unit` other than auto beats what the files state."""
        tiles = []
        for tile in self.tiles:
            unit_m = tile.unit_m
            if unit != "auto" and (overrule or unit_m is None):
                unit_m = METRES_PER_UNIT[unit]
            elif unit_m is None and (unit_m := (across_m := map_unit_m(tile.crs or self.crs))) != 1.0:
                feedback.warn(
                    f"{self.name} does not state the unit of its heights. Its CRS is in {_unit_name(across_m)}, so "
                    "they are taken to be too. If they are metres, set elevation.height_unit=m."
                )
            tiles.append(replace(tile, unit_m=unit_m))
        return replace(self, tiles=tuple(tiles))

    def with_void(self, height_m: float) -> "Rasters":
        return replace(self, tiles=tuple(replace(tile, voids=(*tile.voids, height_m)) for tile in self.tiles))

    def coverage(self, crs: CRS) -> shapely.Geometry:
        """The area of the files, in `crs`. Slits of a hundredth of a cell between tiles are closed."""
        outlines = []
        for tile in self.tiles:
            outline = shapely.Polygon(tile.corners)
            outline = outline.buffer(abs(tile.transform.determinant) ** 0.5 / 100, join_style="mitre")
            if tile.crs and tile.crs is not crs and tile.crs != crs:
                points = shapely.get_coordinates(outline.segmentize(outline.length / 64))
                points = np.transpose(transformer(tile.crs, crs).transform(*points.T))
                outline = shapely.make_valid(shapely.Polygon(points if np.isfinite(points).all() else None))
            outlines.append(outline)
        return shapely.union_all(outlines)

    def cell_sides_m(self, area: Extent) -> tuple[float, float]:
        """Width and height on the ground of the finest cells, at the centre of `area`."""
        sides = []
        for mosaic in mosaics_of(self.tiles):
            a, b, _, d, e, _ = mosaic.transform[:6]
            sides.append(np.hypot(*ground_steps(mosaic.crs, *area.to(mosaic.crs).centre) @ [[a, b], [d, e]]))
        width, height = min(sides, key=np.prod)
        return float(width), float(height)

    def on_grid(self, area: Extent, max_gap_m: float, cell_m: float = 0.0) -> Elevation:
        """The heights in the CRS of `area`: on the files' own grid if that is square there and `cell_m` is 0."""
        mosaics = mosaics_of(self.tiles)
        nearby = shapely.intersection(self.coverage(self.crs), shapely.box(*area.to(self.crs).bounds))
        near = Extent(nearby.bounds, self.crs).to(area.crs).bounds
        first = min(mosaics, key=lambda mosaic: abs(mosaic.transform.determinant) * map_unit_m(mosaic.crs) ** 2)
        own = Affine.scale(map_unit_m(first.crs)) @ first.transform
        if own.a > 0 and first.crs.is_projected and cell_m in (0.0, own.a):
            own = Affine(own.a, 0, own.c, 0, -own.a, own.f)
            heights = Elevation((first,), area.crs, own, first.tiles[0].shape, max_gap_m)
            if not heights.is_resampled:
                whole = _covering(replace(heights, mosaics=mosaics), self.coverage(area.crs).bounds)
                return whole if whole.shape[0] * whole.shape[1] <= _KEPT_WHOLE_CELLS else _covering(whole, near)
        cell_m = cell_m or float(f"{np.sqrt(np.prod(self.cell_sides_m(area))):.2g}")
        return _covering(Elevation(mosaics, area.crs, Affine.scale(cell_m, -cell_m), (1, 1), max_gap_m), near)

    @property
    def has_points(self) -> bool:
        return any(tile.cloud for tile in self.tiles)

    @property
    def crs_and_unit(self) -> str:
        return f"{crs_name(self.crs)}, with heights in {_unit_name(self.tiles[0].unit_m or 1.0)}"

    def describe(self, area: Extent) -> str:
        if self.has_points:
            return f"{self.name}, lidar in {self.crs_and_unit}"
        width, height = self.cell_sides_m(area)
        cells = f"{width:.2g} m" if f"{width:.2g}" == f"{height:.2g}" else f"{width:.2g} by {height:.2g} m"
        unit = _unit_name(self.tiles[0].unit_m or 1.0)
        return f"{self.name}, in {crs_name(self.crs)}, with cells of {cells} and heights in {unit}"


def _covering(heights: Elevation, bounds: Bounds) -> Elevation:
    """The grid moved by whole cells and sized to hold the cells whose centres are within `bounds`."""
    west, south, east, north = bounds
    left, top = map(round, ~heights.transform @ (west, north))
    right, bottom = map(round, ~heights.transform @ (east, south))
    shape = max(bottom - top, 1), max(right - left, 1)
    return heights.on_grid(heights.transform @ Affine.translation(left, top), shape)


def _unit_name(unit_m: float) -> str:
    names = {1.0: "metres", 0.01: "centimetres", 0.001: "millimetres", 0.305: "feet"}
    return names.get(round(unit_m, 3), f"units of {unit_m:g} m")
