"""Roofs that are given as plane polygons, by a city model or by assumption, and the surface that they make."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import shapely
from affine import Affine

from ..arrays import Floats, Ints
from .cells import cell_bounds, cells_of_polygons
from .relief import Surface

CELL_M = 1.0
"""Of the surface, where there is no DSM."""

_SAME_PLANE_COSINE = float(np.cos(np.radians(0.5)))
_SAME_PLANE_M = 0.02


@dataclass(frozen=True)
class Faces:
    """Columns, one row a face, in the order of their buildings."""

    building: Ints
    outlines: np.ndarray
    """As seen from above."""
    points: Floats
    """[face, (x, y, z)]: a point on each."""
    slopes: Floats
    """[face, axis]: the rise for each metre along the map's x and y."""

    @classmethod
    def of_polygons(cls, building: Ints, polygons: np.ndarray) -> "Faces":
        """From polygons in three dimensions. Where a roof is cut into triangles, those of one plane are joined."""
        corners, face = shapely.get_coordinates(shapely.get_exterior_ring(polygons), include_z=True, return_index=True)
        opening = np.flatnonzero(face[:-1] == face[1:])
        sides = np.bincount(face[opening], minlength=len(polygons))

        def total(values: Floats) -> Floats:
            return np.column_stack([np.bincount(face[opening], axis, len(polygons)) for axis in values.T])

        middles = total(corners[opening]) / sides[:, None]
        corners = corners - middles[face]
        # Newell's normal, which holds for a ring that is not quite plane, whichever way it turns.
        normals = total(np.cross(corners[opening], corners[opening + 1]))
        faces = cls(building, shapely.force_2d(polygons), middles, -normals[:, :2] / normals[:, 2:])
        faces = _triangles_joined(faces, np.flatnonzero(~np.isin(building, building[sides > 3])))
        return faces.take(np.argsort(faces.building, kind="stable"))

    @classmethod
    def joined(cls, parts: "list[Faces]") -> "Faces":
        parts = [cls(np.empty(0, int), np.empty(0, object), np.empty((0, 3)), np.empty((0, 2))), *parts]
        faces = cls(*(np.concatenate([getattr(part, each.name) for part in parts]) for each in fields(cls)))
        return faces.take(np.argsort(faces.building, kind="stable"))

    def take(self, which: Ints) -> "Faces":
        return Faces(self.building[which], self.outlines[which], self.points[which], self.slopes[which])

    def heights_m(self, face: Ints, x: Floats, y: Floats) -> Floats:
        (x0, y0, z0), (east, north) = self.points.T.take(face, axis=1), self.slopes.T.take(face, axis=1)
        return z0 + east * (x - x0) + north * (y - y0)

    def cells(self, transform: Affine, box: Ints) -> tuple[Ints, Ints, Ints, Floats]:
        """The face, row, column and height of each cell of a box whose centre lies under a face."""
        face, rows, cols = cells_of_polygons(self.outlines, transform, box)
        return face, rows, cols, self.heights_m(face, *(transform @ (cols + 0.5, rows + 0.5)))


def _triangles_joined(faces: Faces, triangles: Ints) -> Faces:
    if len(triangles) < 2:
        return faces
    from scipy.sparse import coo_array, csgraph

    outlines = faces.outlines[triangles]
    one, other = triangles[shapely.STRtree(outlines).query(outlines, predicate="intersects")]
    normals = np.column_stack([-faces.slopes, np.ones(len(faces.slopes))])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    alike = (normals[one] * normals[other]).sum(axis=1) > _SAME_PLANE_COSINE
    alike &= np.abs(((faces.points[other] - faces.points[one]) * normals[one]).sum(axis=1)) < _SAME_PLANE_M
    alike &= faces.building[one] == faces.building[other]
    links = coo_array((np.ones(alike.sum()), (one[alike], other[alike])), (len(normals), len(normals)))
    plane = csgraph.connected_components(links, directed=False)[1]
    order = np.lexsort((-shapely.area(faces.outlines), plane))
    groups = np.split(order, np.flatnonzero(np.diff(plane[order])) + 1)
    joined = faces.take(np.array([group[0] for group in groups]))
    for number, group in enumerate(groups):
        if len(group) > 1:
            joined.outlines[number] = shapely.union_all(faces.outlines[group])
    return joined


@dataclass(frozen=True)
class FaceSurface:
    """Faces in place of whatever is `below` them. With nothing there, the terrain shades through the far horizon."""

    faces: Faces
    transform: Affine
    shape: tuple[int, int]
    below: Surface | None = None

    @classmethod
    def around(cls, faces: Faces, footprints: np.ndarray) -> "FaceSurface":
        west, south, east, north = shapely.total_bounds(footprints)
        transform = Affine(CELL_M, 0, np.floor(west), 0, -CELL_M, np.ceil(north))
        _, _, rows, cols = cell_bounds(np.array([west, south, east, north]), transform)
        return cls(faces, transform, (rows, cols))

    @cached_property
    def _index(self) -> shapely.STRtree:
        return shapely.STRtree(self.faces.outlines)

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats:
        box, heights = np.array([row, col, row + rows, col + cols]), np.full((rows, cols), np.nan, np.float32)
        window = shapely.box(*(self.transform @ (col, row + rows)), *(self.transform @ (col + cols, row)))
        near = np.sort(self._index.query(window))
        _, at_rows, at_cols, tops_m = self.faces.take(near).cells(self.transform, box)
        heights[at_rows - row, at_cols - col] = tops_m
        return np.where(np.isnan(heights), self.below.read(row, col, rows, cols), heights) if self.below else heights
