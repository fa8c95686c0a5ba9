"""One building as either format gives it, and what a study keeps of it: an outline, its roofs and its base."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

import numpy as np
import shapely

from ...arrays import Floats
from ...errors import InputError
from ..vectors import Geometries, polygons_of

MOST_FACES = 100_000
_MOST_CORNERS, _MOST_TANGLED_CORNERS, _WIDEST_M = 50_000, 500, 2_000.0
# The upward part of a face's unit normal: under these it is a wall, if it is called a roof and if it is not.
_LEAST_UPWARD, _LEAST_UNNAMED_UPWARD = 0.005, 0.17
_LOWEST_ROOF_M = 1.0


class Kind(Enum):
    ROOF = auto()
    GROUND = auto()
    OTHER = auto()
    """Walls, terraces, ceilings and the like."""
    UNNAMED = auto()

    @classmethod
    def of(cls, surface_type: str) -> "Kind":
        return {"RoofSurface": cls.ROOF, "GroundSurface": cls.GROUND}.get(surface_type, cls.OTHER)


@dataclass(frozen=True)
class Face:
    """`rings` are the outer one and the holes, each with a row of x, y and z for each corner."""

    rings: list[Floats]
    kind: Kind


@dataclass
class Part:
    """Faces by level of detail. A fixture, such as a chimney or a balcony, shades but is no roof unless called one."""

    faces: dict[float, list[Face]] = field(default_factory=dict)
    attributes: dict[str, Any] = field(default_factory=dict)
    is_fixture: bool = False

    @property
    def lod(self) -> float:
        """The finest level up to 2, which has whole roof planes; else the coarsest beyond. -1 if it has no faces."""
        levels = [lod for lod, faces in self.faces.items() if faces]
        return max(levels, key=lambda lod: (2 <= lod < 3, lod >= 3, -lod if lod >= 3 else lod), default=-1)


@dataclass(frozen=True)
class Building:
    """The first part is the building itself. `crs` is as its file names it, or empty."""

    id: str
    parts: list[Part]
    crs: str


@dataclass(frozen=True)
class Shape:
    """`tops` are the faces that look up, in the file's x and y and with z in metres. `base_m` is NaN without walls."""

    footprint: shapely.Geometry | None
    tops: list[shapely.Polygon]
    is_roof: list[bool]
    base_m: float
    lod: float


def too_detailed(name: str) -> InputError:
    return InputError(f"{name} has a building or other object that is too large to read. Give the model at LoD2.")


def shape_of(building: Building, metres_per_unit: Floats, swapped: bool) -> Shape:
    """`metres_per_unit` is along x, y and z. If `swapped`, the file gives y before x."""
    bodies = [part for part in building.parts if not part.is_fixture]
    lod = max(part.lod for part in bodies)
    # A building may have a plain block of its own beside its parts' roofs.
    parts = [part for part in building.parts if part.lod >= 1]
    if int(building.parts[0].lod) < int(lod):
        parts = [part for part in parts if part is not building.parts[0]]
    measured = [(part, _measured(part.faces[part.lod], metres_per_unit, swapped)) for part in parts]
    plan = [face for part in bodies for face in _measured(part.faces.get(0, []), metres_per_unit, swapped)]
    everything = [face for _, faces in measured for face in faces] or plan
    corners = np.concatenate([face.rings[0] for face in everything] or [np.zeros((1, 3))])
    if (np.ptp(corners, axis=0) * [*metres_per_unit[:2], 1]).max() > _WIDEST_M:
        return Shape(None, [], [], np.nan, -1)

    tops: dict[bytes, tuple[_Measured, bool]] = {}
    grounds, base_m = [], np.nan
    for part, faces in measured:
        if not faces:
            continue
        lowest_m = min(face.lowest_m for face in faces)
        for face, is_roof in _tops(faces, lowest_m, part.is_fixture):
            # The two sides of an overhang, or a part that repeats its building, are one roof.
            key = np.unique(face.rings[0], axis=0).tobytes()
            tops[key] = tops[key] if key in tops and tops[key][1] else (face, is_roof)
        if not part.is_fixture:
            grounds += [face for face in faces if face.kind is Kind.GROUND]
            if any(face.kind is not Kind.ROOF for face in faces):
                base_m = np.fmin(base_m, lowest_m)
    polygons = [(polygon, is_roof) for face, is_roof in tops.values() for polygon in face.polygons()]
    roofs = [polygon for polygon, is_roof in polygons if is_roof]
    outlines = [polygon for face in grounds for polygon in face.polygons()] or roofs
    outlines = outlines or [polygon for face in plan for polygon in face.polygons()]
    footprint = polygons_of(np.array([shapely.union_all(shapely.force_2d(outlines))]))[0] if outlines else None
    return Shape(footprint, [each[0] for each in polygons], [each[1] for each in polygons], float(base_m), lod)


def planes_of(faces: Geometries) -> Floats:
    """For each polygon, a row of x, y and z of a point of its plane, and the rise along x and along y."""
    corners, owner = shapely.get_coordinates(shapely.get_exterior_ring(faces), include_z=True, return_index=True)
    sums = np.column_stack([np.bincount(owner, axis, len(faces)) for axis in corners.T])
    centres = sums / np.bincount(owner, minlength=len(faces))[:, None]
    corners -= centres[owner]
    edges = np.cross(corners[:-1], corners[1:]) * (owner[:-1] == owner[1:])[:, None]
    x, y, z = (np.bincount(owner[:-1], axis, len(faces)) for axis in edges.T)
    return np.column_stack([centres, -x / z, -y / z])


def heights_on(plane: Floats, x: Floats, y: Floats) -> Floats:
    """The heights of one of `planes_of`, or of each at its own point."""
    x0, y0, z0, per_x, per_y = np.transpose(plane)
    return z0 + per_x * (x - x0) + per_y * (y - y0)


@dataclass(frozen=True)
class _Measured:
    """A face with z in metres. `plan_m2` is the area seen from above, negative if its corners run clockwise."""

    rings: list[Floats]
    kind: Kind
    area_m2: float
    plan_m2: float
    lowest_m: float
    mean_m: float

    def polygons(self) -> list[shapely.Polygon]:
        """Anticlockwise from above, and valid in plan."""
        if abs(self.plan_m2) < _LEAST_UPWARD * self.area_m2:
            return []
        shell, *holes = (ring if self.plan_m2 > 0 else ring[::-1] for ring in self.rings)
        polygon = shapely.Polygon(shell, holes)
        if polygon.is_valid:
            return [polygon]
        if sum(map(len, self.rings)) > _MOST_TANGLED_CORNERS:
            return []
        plane = planes_of(np.array([polygon]))[0]
        mended = shapely.make_valid(shapely.force_2d(polygon), method="structure", keep_collapsed=False)

        def lifted(ring: shapely.LinearRing) -> Floats:
            xy = shapely.get_coordinates(ring)
            return np.column_stack([xy, heights_on(plane, *xy.T).clip(self.lowest_m, shell[:, 2].max())])

        pieces = (shapely.geometry.polygon.orient(piece) for piece in shapely.get_parts(mended) if piece.area > 0)
        return [shapely.Polygon(lifted(piece.exterior), list(map(lifted, piece.interiors))) for piece in pieces]


def _measured(faces: list[Face], metres_per_unit: Floats, swapped: bool) -> list[_Measured]:
    """The faces that have an area and possible coordinates."""
    faces = [face for face in faces if face.rings and 3 <= len(face.rings[0]) <= _MOST_CORNERS]
    if not faces:
        return []
    axes, to_metres = [1, 0, 2] if swapped else [0, 1, 2], [1, 1, metres_per_unit[2]]
    counts = np.array([len(face.rings[0]) for face in faces])
    starts = np.cumsum(counts) - counts
    corners = np.concatenate([face.rings[0] for face in faces])[:, axes]
    possible = np.logical_and.reduceat((np.abs(corners) < 1e9).all(axis=1), starts)
    corners = np.where(np.repeat(possible, counts)[:, None], corners, 0.0)
    # Counted from each ring's first corner, the edges that close it and that lead to the next add nothing.
    local = (corners - np.repeat(corners[starts], counts, axis=0)) * metres_per_unit
    normals = np.add.reduceat(np.cross(local, np.roll(local, -1, axis=0)), starts) / 2
    corners *= to_metres
    lowest_m, mean_m = np.minimum.reduceat(corners[:, 2], starts), np.add.reduceat(corners[:, 2], starts) / counts
    figures = np.column_stack([np.linalg.norm(normals, axis=1), normals[:, 2], lowest_m, mean_m]).tolist()
    measured = []
    for face, shell, numbers in zip(faces, np.split(corners, starts[1:]), figures, strict=True):
        if numbers[0] > 1e-6:
            holes = [ring[:, axes] * to_metres for ring in face.rings[1:] if len(ring) > 2 and abs(ring).max() < 1e9]
            measured.append(_Measured([shell, *holes], face.kind, *numbers))
    return measured


def _tops(faces: list[_Measured], lowest_m: float, is_fixture: bool) -> list[tuple[_Measured, bool]]:
    """The faces that the sky sees, and whether each is a roof: by its name, or with none by where it looks."""
    # A solid whose faces all look inwards has a negative volume.
    outwards = -1 if sum(face.plan_m2 * (face.mean_m - lowest_m) for face in faces) < 0 else 1
    # Beside named roofs, a face with no name is their copy in a solid, or something that stands on them.
    unnamed_are_roofs = not (is_fixture or any(face.kind is Kind.ROOF for face in faces))
    tops = []
    for face in faces:
        looks_up = outwards * face.plan_m2 > _LEAST_UNNAMED_UPWARD * face.area_m2
        is_raised = is_fixture or face.mean_m > lowest_m + _LOWEST_ROOF_M
        if face.kind is Kind.ROOF or (looks_up and is_raised and face.kind is not Kind.GROUND):
            tops.append((face, face.kind is Kind.ROOF or (face.kind is Kind.UNNAMED and unnamed_are_roofs)))
    return tops
