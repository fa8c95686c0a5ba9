"""Point clouds as a surface and a ground: each file is read once, in batches, onto the study's grid."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import asdict, dataclass, replace
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import shapely
from pyproj import CRS
from rasterio.fill import fillnodata

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ..projection import Extent, ground_steps, transformer
from .highest_points import HighestPoints
from .made_grids import BLOCK_CELLS, Block, Grid, kept_folder
from .rasters import Rasters
from .tiles import HIGHEST_LAND_M, LOWEST_LAND_M, Tile

if TYPE_CHECKING:
    from .las_files import LasFile, Points

# The finest of these cells that gets enough pulses: with 1.5 on average, one cell in five is empty.
_CELLS_M, _PULSES_PER_CELL = (0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0), 1.5
_SAMPLED_FILES, _SAMPLED_POINTS, _SAMPLE_SQUARE_M = 5, 100_000, 4.0
# Points are read as far as a hill might shade, unless that takes too many cells.
_FAR_REACH_M, _NEAR_REACH_M, _MOST_FAR_CELLS = 3_000.0, 1_000.0, 100_000_000
_GROUND_CELL_M, _MOST_GROUND_CELLS, _WIDEST_BUILDING_M = 2.0, 10_000_000, 200.0
_QUICK_POINTS = 3_000_000
_MOST_ASTRAY_SHARE, _LEAST_GROUND_SHARE = 0.01, 0.01


@dataclass
class Tally:
    """Points read, and those left out as `marked` by their file. `strays` are cells."""

    points: int = 0
    marked: int = 0
    ground: int = 0
    strays: int = 0


@dataclass(frozen=True)
class Lidar:
    """The point clouds of one input that lie around the buildings, and the grid that they will fill."""

    rasters: Rasters
    clouds: tuple[tuple[LasFile, Tile], ...]
    grid: Grid
    pulses_per_m2: float

    @classmethod
    def around(cls, rasters: Rasters, area: Extent, cell_m: float) -> Lidar | None:
        """None if no point cloud is near. `rasters` have their CRS and unit. Only a sample of points is read."""
        clouds = [(tile.cloud, tile) for tile in rasters.tiles if tile.cloud]
        bounds = [Extent(tile.bounds, tile.crs or area.crs).to(area.crs).bounds for _, tile in clouds]
        boxes = shapely.box(*np.clip(np.reshape(bounds, (-1, 4)), -1e9, 1e9).T)
        distances_m = shapely.distance(boxes, shapely.box(*area.bounds))
        if not (distances_m < _NEAR_REACH_M).any():
            return None
        nearest = sorted(range(len(clouds)), key=lambda index: (distances_m[index], -clouds[index][0].count))
        density = float(np.median([_pulses_per_m2(*clouds[index], rasters.crs) for index in nearest[:_SAMPLED_FILES]]))
        cell_m = cell_m or next((side for side in _CELLS_M if density * side**2 >= _PULSES_PER_CELL), _CELLS_M[-1])
        for reach_m in (_FAR_REACH_M, _NEAR_REACH_M):
            parts = shapely.intersection(boxes, shapely.box(*area.widened(reach_m).bounds))
            grid = Grid.over(tuple(shapely.total_bounds(parts)), area.crs, cell_m)
            if grid.shape[0] * grid.shape[1] <= _MOST_FAR_CELLS:
                break
        grid.check_size(rasters.name)
        near = tuple(cloud for cloud, part in zip(clouds, parts, strict=True) if not part.is_empty)
        return cls(rasters, near, grid, density)

    @property
    def count(self) -> int:
        return sum(cloud.count for cloud, _ in self.clouds)

    @property
    def is_quick(self) -> bool:
        """Whether reading every point takes only a moment."""
        return self.count <= _QUICK_POINTS

    def __str__(self) -> str:
        return (
            f"{self.rasters.name}, lidar in {self.rasters.crs_and_unit}; {self.count:,} points near the buildings, "
            f"from about {self.pulses_per_m2:.2g} pulses per m², in cells of {self.grid.transform.a:g} m"
        )

    def gridded(self, feedback: Feedback) -> tuple[Rasters, Rasters | None]:
        """The input with a raster in place of its points, and the ground if the points have that class."""
        files = [(cloud.file.identity, tile.crs and tile.crs.to_wkt(), tile.unit_m) for cloud, tile in self.clouds]
        key = files, self.grid.crs.to_wkt(), self.grid.transform, self.grid.shape
        folder = kept_folder(key, self.rasters.name, lambda folder: self._write(folder, feedback))
        tally = Tally(**json.loads((folder / "tally.json").read_text(encoding="utf-8")))
        has_ground = (folder / "ground.tif").exists()
        feedback.note(
            f"{self.rasters.name}: {tally.marked:,} points marked as noise, wires or withheld and {tally.strays:,} "
            f"stray ones are left out. {f'{tally.ground:,} are' if has_ground else 'None is'} classed as ground."
        )
        others = tuple(tile for tile in self.rasters.tiles if not tile.cloud)
        surface = replace(self.rasters, tiles=(*others, self.grid.tile(folder / "surface.tif")))
        ground = replace(self.rasters, tiles=(self._ground_grid.tile(folder / "ground.tif"),))
        return surface, ground if has_ground else None

    @property
    def _ground_grid(self) -> Grid:
        (rows, cols), cell_m = self.grid.shape, self.grid.transform.a
        merged = int(np.ceil(max(_GROUND_CELL_M / cell_m, np.sqrt(rows * cols / _MOST_GROUND_CELLS))))
        shape = -(-rows // merged), -(-cols // merged)
        return Grid(self.grid.crs, self.grid.transform @ self.grid.transform.scale(merged), shape)

    def _write(self, folder: Path, feedback: Feedback) -> None:
        tally, ground = Tally(), _MeanGround(self._ground_grid)
        merged = ground.grid.transform.a / self.grid.transform.a
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            highest = HighestPoints(self.grid, Path(scratch))
            for cloud, tile in self.clouds:
                for rows, cols, heights_m, is_ground in self._placed(cloud, tile, tally):
                    highest.add(rows, cols, heights_m)
                    ground.add(rows[is_ground] / merged, cols[is_ground] / merged, heights_m[is_ground])
                    feedback.progress("Reading the lidar points", tally.points / self.count)

            def blocks() -> Iterator[tuple[Block, Floats]]:
                for done, block in enumerate(highest.surface(), 1):
                    feedback.progress("Making a surface of the points", done / len(highest))
                    yield block

            self.grid.write(folder / "surface.tif", blocks())
        tally.strays, tally.ground = highest.strays, int(ground.counts.sum())
        if tally.ground > _LEAST_GROUND_SHARE * ground.counts.size:
            ground.grid.write(folder / "ground.tif", ground.blocks())
        (folder / "tally.json").write_text(json.dumps(asdict(tally)), encoding="utf-8")

    def _placed(self, cloud: LasFile, tile: Tile, tally: Tally) -> Iterator[tuple[Floats, Floats, Floats, Floats]]:
        """In batches, the points on the grid: row, column, height in metres, and whether each is ground."""
        to_grid, astray = _projection(tile, self.grid.crs), 0
        a, _, west, _, _, north = self.grid.transform[:6]
        with closing(cloud.batches()) as batches:
            for points in batches:
                tally.points += len(points.x) + points.dropped
                tally.marked += points.dropped
                astray += _count_astray(points, cloud, tile, astray)
                x, y = to_grid(points.x, points.y)
                rows, cols, heights_m = (north - y) / a, (x - west) / a, points.z * (tile.unit_m or 1.0)
                kept = (rows >= 0) & (rows < self.grid.shape[0]) & (cols >= 0) & (cols < self.grid.shape[1])
                kept &= (heights_m >= LOWEST_LAND_M) & (heights_m <= HIGHEST_LAND_M)
                if kept.any():
                    yield rows[kept], cols[kept], heights_m[kept], points.is_ground[kept]


class _MeanGround:
    """The mean height of the ground points in each cell of a grid that is coarse enough to stay in memory."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.counts, self._sums = np.zeros(grid.shape, np.int64), np.zeros(grid.shape)

    def add(self, rows: Floats, cols: Floats, heights_m: Floats) -> None:
        cells = np.ravel_multi_index((rows.astype(np.intp), cols.astype(np.intp)), self.grid.shape, mode="clip")
        np.add.at(self.counts.reshape(-1), cells, 1)
        np.add.at(self._sums.reshape(-1), cells, heights_m)

    def blocks(self) -> Iterator[tuple[Block, Floats]]:
        """Under buildings and water, the ground is interpolated from their rim."""
        heights = np.where(self.counts > 0, self._sums / np.maximum(self.counts, 1), np.nan).astype(np.float32)
        heights = fillnodata(heights, self.counts > 0, _WIDEST_BUILDING_M / 2 / self.grid.transform.a)
        for down, across in product(*map(range, self.grid.blocks)):
            yield (down, across), heights[down * BLOCK_CELLS :, across * BLOCK_CELLS :][:BLOCK_CELLS, :BLOCK_CELLS]


def _count_astray(points: Points, cloud: LasFile, tile: Tile, so_far: int) -> int:
    """Points outside the extent in their header are lost, so a file with many is refused."""
    west, south, east, north = tile.bounds
    astray = int(np.count_nonzero((points.x < west) | (points.x > east) | (points.y < south) | (points.y > north)))
    if so_far + astray > _MOST_ASTRAY_SHARE * cloud.count:
        raise InputError(
            f"{cloud.file.name} has many points outside the extent that its header states: it is damaged, or its "
            "header is out of date. Download it again, or save it anew with QGIS or LAStools."
        )
    return astray


def _pulses_per_m2(cloud: LasFile, tile: Tile, crs: CRS) -> float:
    """The greater of two figures that can only be too low.

    The header's is, where the points fill little of their rectangle. That of the first points is, where they are
    spread over the whole file, as in COPC.
    """
    with closing(cloud.batches(_SAMPLED_POINTS)) as batches:
        points = next(batches, None)
    if points is None or not points.is_first_return.any():
        return 0.0
    _count_astray(points, cloud, tile, 0)
    west, south, east, north = tile.bounds
    x_m, y_m = np.hypot(*ground_steps(tile.crs or crs, (west + east) / 2, (south + north) / 2))
    stated = cloud.count * points.is_first_return.mean() / ((east - west) * x_m * (north - south) * y_m)
    squares = np.floor(points.x * x_m / _SAMPLE_SQUARE_M) + 1j * np.floor(points.y * y_m / _SAMPLE_SQUARE_M)
    sampled = np.median(np.unique(squares[points.is_first_return], return_counts=True)[1]) / _SAMPLE_SQUARE_M**2
    return float(np.nan_to_num(np.fmax(stated, sampled)))


def _projection(tile: Tile, crs: CRS) -> Callable[[Floats, Floats], tuple[Floats, Floats]]:
    """From a tile's coordinates to `crs`; by a much quicker linear map where that is right to a centimetre."""
    if tile.crs == crs:
        return lambda x, y: (x, y)
    exact = transformer(tile.crs, crs).transform
    west, south, east, north = tile.bounds
    x, y = (each.ravel() for each in np.meshgrid(np.linspace(0, east - west, 4), np.linspace(0, north - south, 4)))
    terms, wanted = np.column_stack([x, y, np.ones(len(x))]), np.transpose(exact(x + west, y + south))
    if not np.isfinite(wanted).all():
        return exact
    fit = np.linalg.lstsq(terms, wanted, rcond=None)[0]
    if np.abs(terms @ fit - wanted).max() > 0.01:
        return exact
    (a, d), (b, e), (c, f) = fit
    return lambda x, y: (a * (x - west) + b * (y - south) + c, d * (x - west) + e * (y - south) + f)
