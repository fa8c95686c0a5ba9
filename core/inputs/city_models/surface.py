"""A city model in the study's CRS: its roofs, its buildings' heights, and the surface that casts their shade."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
import scipy
import shapely
from affine import Affine
from geopandas import GeoDataFrame
from pyproj import CRS

from ...arrays import Bools, Floats
from ...feedback import Feedback
from ..elevation import Elevation
from ..elevation.made_grids import BLOCK_CELLS, Block, Grid, kept_folder
from ..projection import Extent
from ..vectors import Geometries, polygons_of
from .reading import CityModel
from .shapes import heights_on, planes_of

_CELL_M, _FINEST_CELL_M, _COARSEST_CELL_M = 0.5, 0.25, 1.0
_AROUND_M, _DSM_REACH_M = 60.0, 1_000.0
_GROUND_STEP_CELLS, _GROUND_NEIGHBOURS, _STEEPEST_GROUND = 8, 8, 0.3
# A DSM that is higher over a roof shows a tree; less is the difference between two surveys.
_OVERHANG_M, _EAVES_M = 2.0, 1.0
_RIM_CELLS = 8
_COMPARED_FACES, _SAME_DATUM_M, _SAME_DATUM_OF_BLOCKS_M = 60, 1.0, 5.0


@dataclass(frozen=True)
class PlacedModel:
    """`tops` are those of `model`, in metres."""

    model: CityModel
    tops: GeoDataFrame

    @classmethod
    def of(cls, model: CityModel, own_crs: CRS, crs: CRS) -> "PlacedModel":
        """`own_crs` is that which the model states or is taken to have."""
        tops = model.tops.set_crs(own_crs, allow_override=True).to_crs(crs)
        return cls(model, tops[np.isfinite(tops.bounds).all(axis="columns") & (tops.area > 0)])

    def of_buildings(self, kept: Bools) -> "PlacedModel":
        return PlacedModel(self.model, self.tops[kept[self.tops["building"].to_numpy()]])

    @cached_property
    def roof_faces(self) -> GeoDataFrame:
        return self.tops.loc[self.tops["is_roof"], ["building", "geometry"]].reset_index(drop=True)

    @cached_property
    def heights_m(self) -> Floats:
        """By building, the mean height of its roofs above its base; NaN if it has none."""
        building, faces = self.roof_faces["building"].to_numpy(), self.roof_faces.geometry.to_numpy()
        level_m = heights_on(planes_of(faces), *shapely.get_coordinates(shapely.centroid(faces)).T)
        area_m2, count = shapely.area(faces), len(self.model.base_m)
        with np.errstate(invalid="ignore"):
            mean_m = np.bincount(building, area_m2 * level_m, count) / np.bincount(building, area_m2, count)
        return np.maximum(mean_m - self.model.base_m, 0)

    @property
    def has_planes(self) -> bool:
        """Whether most of the buildings have the roofs of LoD2, not the flat tops of LoD1."""
        return bool(np.mean(self._lods >= 2) >= 0.5)

    @property
    def _lods(self) -> Floats:
        return self.model.lod[self.roof_faces["building"].unique()]

    def tell(self, left_to_dsm: int, has_dsm: bool, feedback: Feedback) -> None:
        """Say where the roofs and their shade come from."""
        name = self.model.name
        if len(self._lods):
            shade = "the model, and from the DSM's trees and ground" if has_dsm else "the model, which has no trees"
            feedback.note(
                f"{name} is a city model: {len(self.roof_faces):,} roof faces of {len(self._lods):,} buildings are "
                f"used as they are. Shade is from {shade}."
            )
        if left_to_dsm:
            feedback.note(f"{name} has no roof planes for {left_to_dsm:,} buildings; theirs are found in the DSM.")
        if blocks := int((self._lods < 2).sum()):
            feedback.warn(
                f"{name}: {blocks:,} buildings are blocks with flat tops (LoD1), whatever their real roofs. A model at "
                "LoD2, or a DSM beside this one, gives their true shapes."
            )

    def with_overhangs(self, outlines: Geometries) -> Geometries:
        """Each outline widened to hold all of its building's roofs."""
        outlines, faces = outlines.copy(), shapely.force_2d(self.roof_faces.geometry.to_numpy())
        for building, own in self.roof_faces.groupby("building").indices.items():
            outlines[building] = shapely.union_all(shapely.make_valid([outlines[building], *faces[own]]))
        return polygons_of(outlines)

    def _grid(self, area: Extent, dsm: Elevation | None) -> Grid:
        """Around the buildings; with a DSM, as far as that may shade them, and on its cells if they are fit."""
        reach = shapely.box(*area.widened(_AROUND_M).bounds)
        if dsm is None:
            return Grid.over(reach.bounds, area.crs, _CELL_M)
        reach |= shapely.box(*dsm.bounds) & shapely.box(*area.widened(_DSM_REACH_M).bounds)
        cell_m = dsm.cell_m if _FINEST_CELL_M <= dsm.cell_m <= _COARSEST_CELL_M else _CELL_M
        return Grid.over(reach.bounds, area.crs, cell_m, (dsm.transform.c, dsm.transform.f))

    def surface(
        self, area: Extent, dsm: Elevation | None, left_to_dsm: Bools, feedback: Feedback, *, quick: bool = False
    ) -> Elevation:
        """The model on the ground between its bases, or set into a DSM. If `quick`, only its grid, with no heights.

        Buildings `left_to_dsm` are not drawn.
        """
        grid, name = self._grid(area, dsm), self.model.name
        grid.check_size(name)
        shift_m = self._dsm_above_m(dsm, feedback) if dsm else 0.0
        if quick:
            return grid.elevation(None)
        drawn = self.of_buildings(~left_to_dsm).tops.geometry.to_numpy()
        corners, face = shapely.get_coordinates(self.tops.geometry.to_numpy(), return_index=True)
        bases_m = self._grounds_m()[face]
        painter = _Painter(grid, drawn, corners, bases_m, dsm and dsm.on_grid(grid.transform, grid.shape), shift_m)
        key = painter.digest(), grid.transform, grid.shape, dsm and dsm.identity
        folder = kept_folder(key, name, lambda folder: grid.write(folder / "surface.tif", painter.blocks(feedback)))
        return grid.elevation(folder / "surface.tif")

    def _grounds_m(self) -> Floats:
        """By face, its building's base; but lower where that stands well above its neighbours', as on a podium."""
        buildings, first, owner = np.unique(self.tops["building"], return_index=True, return_inverse=True)
        middles = shapely.get_coordinates(shapely.centroid(self.tops.geometry.to_numpy()[first]))
        distances_m, nearest = scipy.spatial.KDTree(middles).query(
            middles, range(1, min(_GROUND_NEIGHBOURS, len(middles)) + 1)
        )
        return np.min(self.model.base_m[buildings][nearest] + _STEEPEST_GROUND * distances_m, axis=1)[owner]

    def _dsm_above_m(self, dsm: Elevation, feedback: Feedback) -> float:
        """How far the DSM's zero level differs from the model's, judged on large roofs; 0 if hardly at all."""
        roofs = self.roof_faces[self.roof_faces.intersects(shapely.box(*dsm.bounds))]
        roofs = roofs.iloc[np.argsort(-roofs.area.to_numpy(), kind="stable")[:_COMPARED_FACES]]
        x, y = shapely.get_coordinates(shapely.point_on_surface(roofs.geometry.to_numpy())).T
        cols, rows = np.floor(~dsm.transform @ (x, y))
        surveyed_m = np.array([dsm.read(row, col, 1, 1)[0, 0] for row, col in zip(rows, cols, strict=True)])
        gaps_m = surveyed_m - heights_on(planes_of(roofs.geometry.to_numpy()), x, y)
        if np.isnan(gaps_m).all():
            return 0.0
        gap_m, has_planes = float(np.nanmedian(gaps_m)), np.median(self.model.lod[roofs["building"]]) >= 2
        same_m = _SAME_DATUM_M if has_planes else _SAME_DATUM_OF_BLOCKS_M
        if np.nanmedian(np.abs(gaps_m - gap_m)) > 2 * same_m:
            feedback.warn(
                f"The DSM and {self.model.name} disagree by metres on most roofs, so the shade may be wrong. Check "
                "that the DSM is as recent, is in the right place, and has heights above the sea, not the ground."
            )
        if abs(gap_m) <= same_m:
            return 0.0
        feedback.warn(
            f"The DSM lies {abs(gap_m):,.1f} m {'above' if gap_m > 0 else 'below'} the roofs of {self.model.name}. "
            "Their zero levels are taken to differ, and the DSM is moved to meet the model."
        )
        return gap_m


class _Painter:
    """Draws the blocks of a grid. `corners` are points whose ground is at `bases_m`; `dsm` is on the same grid."""

    def __init__(
        self, grid: Grid, faces: Geometries, corners: Floats, bases_m: Floats, dsm: Elevation | None, shift_m: float
    ) -> None:
        self._grid, self._faces, self._dsm, self._shift_m = grid, faces, dsm, shift_m
        self._corners, self._bases_m = corners, bases_m

    def digest(self) -> str:
        content = hashlib.sha256(self._corners.tobytes() + self._bases_m.tobytes() + repr(self._shift_m).encode())
        content.update(shapely.get_coordinates(self._faces, include_z=True).tobytes())
        return content.hexdigest()

    def blocks(self, feedback: Feedback) -> Iterator[tuple[Block, Floats]]:
        grid, side = self._grid, BLOCK_CELLS + 2 * _RIM_CELLS
        tree, bases, planes = shapely.STRtree(self._faces), scipy.spatial.KDTree(self._corners), planes_of(self._faces)
        cell_m, inner = grid.transform.a, np.s_[_RIM_CELLS:-_RIM_CELLS, _RIM_CELLS:-_RIM_CELLS]
        for block in product(range(grid.blocks[0]), range(grid.blocks[1])):
            feedback.progress("Making a surface of the city model", block[0] / grid.blocks[0])
            top, left = np.array(block) * BLOCK_CELLS - _RIM_CELLS
            rows, cols = np.minimum(side, np.array(grid.shape) - (top, left) + _RIM_CELLS)
            transform = grid.transform @ Affine.translation(left, top)
            near = tree.query(shapely.box(*(transform @ (0, rows)), *(transform @ (cols, 0))))
            is_built = len(near) or bases.query(transform @ (cols / 2, rows / 2))[0] < side * cell_m + _AROUND_M
            if not (is_built or self._dsm):
                continue
            heights = np.full((rows, cols), np.nan, np.float32)
            for face, plane in zip(self._faces[near], planes[near], strict=True):
                _draw(face, plane, heights, transform)
            if self._dsm:
                heights = _set_into(heights, self._dsm.read(top, left, rows, cols) - self._shift_m, cell_m)
            if is_built:
                heights = np.where(np.isnan(heights), self._ground(bases, transform, heights.shape), heights)
            yield block, heights[inner]

    def _ground(self, bases: "scipy.spatial.KDTree", transform: Affine, shape: tuple[int, ...]) -> Floats:
        """The nearest bases, weighted by their inverse squared distance."""
        knots = np.indices((shape[0] // _GROUND_STEP_CELLS + 2, shape[1] // _GROUND_STEP_CELLS + 2))
        points = np.stack(transform @ tuple(knots[::-1] * _GROUND_STEP_CELLS), axis=-1)
        distances_m, nearest = bases.query(points, range(1, min(_GROUND_NEIGHBOURS, bases.n) + 1))
        coarse = np.average(self._bases_m[nearest], axis=-1, weights=1 / (distances_m**2 + 1))
        step = [1 / _GROUND_STEP_CELLS] * 2
        return scipy.ndimage.affine_transform(coarse, step, output_shape=shape, order=1, mode="nearest")


def _draw(face: shapely.Polygon, plane: Floats, heights: Floats, transform: Affine) -> None:
    """Raise the cells whose centres the face covers to its plane."""
    (west, south, east, north), to_cells = face.bounds, ~transform
    left, top = np.maximum(np.floor(to_cells @ (west, north)), 0).astype(int)
    right, bottom = np.minimum(np.ceil(to_cells @ (east, south)), heights.shape[::-1]).astype(int)
    x = transform.c + (np.arange(left, right) + 0.5) * transform.a
    y = transform.f + (np.arange(top, bottom)[:, None] + 0.5) * transform.e
    shapely.prepare(face)
    covered = shapely.intersects_xy(face, x, y)
    shapely.destroy_prepared(face)
    # A steep face that is not quite plane would otherwise shoot past its own corners.
    corners_m = shapely.get_coordinates(face, include_z=True)[:, 2]
    part = heights[top : max(top, bottom), left : max(left, right)]
    np.fmax(part, heights_on(plane, x, y).clip(corners_m.min(), corners_m.max()), out=part, where=covered)


def _set_into(model_m: Floats, dsm_m: Floats, cell_m: float) -> Floats:
    """The model where it has a face, unless a tree overhangs it, and the DSM elsewhere.

    A DSM draws each building a little wider than it is. That rim must not shade the building's own roof or pass for a
    tree on a lower one.
    """
    is_open = np.isnan(model_m)
    if is_open.all():
        return dsm_m
    distance, nearest = scipy.ndimage.distance_transform_edt(is_open, return_indices=True)
    nearest_m = model_m[tuple(nearest)]
    wide = int(np.ceil(_EAVES_M / cell_m)) + 1
    is_tree = scipy.ndimage.binary_opening(dsm_m > nearest_m + _OVERHANG_M, np.ones((wide, wide), bool))
    beside_m = np.where(distance * cell_m <= _EAVES_M, np.minimum(dsm_m, nearest_m), dsm_m)
    return np.where(is_tree, dsm_m, np.where(is_open, beside_m, model_m))
