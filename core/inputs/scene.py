"""Footprints or a city model, and heights, checked against each other and brought into one CRS in true metres."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import shapely
from geopandas import GeoDataFrame, GeoSeries
from pyproj import CRS

from ..arrays import Bools, Floats
from ..errors import InputError
from ..feedback import Feedback
from ..settings import Settings
from ..site import Site, locate
from .city_models import CityModel, is_city_model, read_city_model
from .city_models.surface import PlacedModel
from .elevation import Elevation
from .elevation.opening import find_rasters, open_canopy, open_surface, open_terrain
from .elevation.rasters import Rasters
from .footprints.buildings import OK, HeightSource, building_table, excluded_by, share_roofs, warn_of_unassessed
from .footprints.plausibility import check_sizes
from .footprints.reading import inside, read_footprints
from .online.addresses import is_url
from .online.wfs import NoFeatures
from .projection import WGS84, Extent, could_be_degrees, crs_name, grid_north_deg, map_unit_m, metric_crs, transformer
from .vectors import Geometries, in_crs, layer_name, polygons_of, read_layer, typical_bounds

# A footprint with less of its area on the DSM would have its potential understated.
_ON_DSM_SHARE = 0.98
# One sun and one weather year serve a whole study, so it cannot reach farther from its centre.
_FARTHEST_M = 150_000.0


@dataclass(frozen=True)
class SceneSources:
    """The user's files, folders or addresses."""

    buildings: str
    dsm: tuple[str, ...] = ()
    height_field: str | None = None
    terrain: str | None = None
    canopy: str | None = None
    exclude: str | None = None
    within: shapely.Geometry | None = None
    """A place's boundary, in degrees: only the buildings in it are studied."""

    def without(self, role: str) -> "SceneSources":
        nothing: Any = () if role == "dsm" else None
        return replace(self, **{role: nothing})


@dataclass(frozen=True)
class Scene:
    """`north_deg` is the true azimuth of grid north. `roofs` has each building's outline less its overlaps, or None."""

    crs: CRS
    site: Site
    north_deg: float
    buildings: GeoDataFrame
    roofs: Geometries
    surface: Elevation | None
    terrain: Elevation | None
    canopy: Elevation | None
    roof_faces: GeoDataFrame | None = None
    """A city model's roof polygons in three dimensions, each with the row of its `building`."""
    heights_from: str = ""
    """What gives the roofs their shape: `raster`, `lidar`, `lod1` or `lod2`; empty if it is assumed."""


def read_scene(
    sources: SceneSources, settings: Settings, feedback: Feedback, *, needs_heights: bool = True, quick: bool = False
) -> Scene:
    """Understand the geodata of a study. Of the rasters, only the headers and a sample of cells are read.

    Point clouds and city models are made into rasters. If `quick`, that is skipped where it takes time, and the
    surface is a grid with no heights: enough to check a study, not to run it.
    """
    name = layer_name(sources.buildings)
    with feedback.reading("buildings"):
        footprints, model, dsm = _footprints_and_dsm(sources, settings, feedback)
        own_crs = footprints.crs
        feedback.note(f"Footprints: {name}, {len(footprints):,} buildings in {crs_name(own_crs)}.")
        own_extent = _extent(footprints.geometry.to_numpy(), own_crs)
        with feedback.reading("dsm" if dsm else "buildings"):
            longitude, latitude = _centre(footprints, name, dsm)
        crs = metric_crs([dsm.crs, own_crs] if dsm else [own_crs], longitude, latitude)
        footprints = in_crs(footprints, crs, name, feedback)
        centre = transformer(WGS84, crs).transform(longitude, latitude)

        site, north_deg = locate(latitude, longitude, settings.site), grid_north_deg(crs, *centre)
        field = None if model else sources.height_field
        heights = HeightSource(field, needs_heights and not (dsm or model), map_unit_m(own_crs))
        buildings = building_table(footprints, name, heights, site.country, settings.buildings, feedback)
        status = _status(footprints, centre, dsm)
        on_dsm = (buildings["status"] == OK).to_numpy() & (status == OK) & bool(dsm)
        placed = PlacedModel.of(model, own_crs, crs) if model else None
        if placed:
            status = _status_in_model(placed, _status(footprints, centre, None), on_dsm)
            buildings["height_m"] = np.where(buildings["status"] == OK, placed.heights_m, np.nan)
            buildings["height_source"] = np.where(buildings["height_m"].notna(), "measured", np.array(None))
        buildings["status"] = buildings["status"].where(buildings["status"] != OK, status)
        outlines = buildings.geometry.to_numpy()[buildings["status"] == OK]
        if not len(outlines) or (dsm and not on_dsm.any()):
            raise _nothing_to_assess(name, own_extent, dsm)

    area = _extent(outlines, crs)
    places = [own_extent, area]
    with feedback.reading("dsm"):
        surveyed = buildings.geometry.to_numpy()[on_dsm]
        opened = open_surface(dsm, surveyed, area, settings.elevation, feedback, quick=quick) if dsm else None
    surface, roof_faces = opened.heights if opened else None, None
    heights_from = ("lidar" if dsm.has_points else "raster") if dsm else ""
    with feedback.reading("buildings"):
        roofs = share_roofs(buildings, partial(_levels_m, surface) if surface and not model else None, feedback)
        warn_of_unassessed(buildings["status"], name, feedback)
        check_sizes(shapely.area(roofs[~shapely.is_missing(roofs)]), name, feedback)
        if placed:
            placed = placed.of_buildings(~shapely.is_missing(roofs))
            # A survey knows the shape of a roof better than a block with a flat top does.
            left_to_dsm = on_dsm & ((placed.model.lod < 2) | np.isnan(placed.heights_m))
            modelled = placed.of_buildings(~left_to_dsm)
            modelled.tell(int((left_to_dsm & ~shapely.is_missing(roofs)).sum()), bool(dsm), feedback)
            if len(modelled.roof_faces):
                surface = placed.surface(area, surface, left_to_dsm, feedback, quick=quick)
                roofs, roof_faces = modelled.with_overhangs(roofs), modelled.roof_faces
                heights_from = "lod2" if modelled.has_planes else "lod1"
    terrain, canopy = opened.ground if opened else None, None
    if sources.terrain:
        with feedback.reading("terrain"):
            rasters = find_rasters([sources.terrain], "terrain", area, settings, feedback).placed(places, feedback)
            terrain = open_terrain(rasters, area, opened, settings.elevation, feedback, quick=quick)
    if sources.canopy:
        with feedback.reading("canopy"):
            rasters = find_rasters([sources.canopy], "canopy", area, settings, feedback).placed(places, feedback)
            canopy = open_canopy(rasters, area, settings.elevation, feedback)
    if sources.exclude:
        with feedback.reading("exclude"):
            buildings["excluded"] = _excluded(buildings, sources.exclude, area, settings, feedback)

    with feedback.reading("buildings"):
        feedback.note(
            f"The study is in {crs_name(crs)}, at latitude {latitude:.3f} and longitude {longitude:.3f}, in the time "
            f"zone {site.timezone}. Grid north is {abs(north_deg):.1f}° off true north; azimuths are from true north."
        )
    return Scene(crs, site, north_deg, buildings, roofs, surface, terrain, canopy, roof_faces, heights_from)


def _footprints_and_dsm(
    sources: SceneSources, settings: Settings, feedback: Feedback
) -> tuple[GeoDataFrame, CityModel | None, Rasters | None]:
    """Both with a CRS, which either may have to take from the other; and the city model that the footprints are of."""
    name = layer_name(sources.buildings)
    # Whichever of the two is at hand tells a service the area to send.
    remote = any(is_url(str(source)) for source in sources.dsm)
    with feedback.reading("dsm"):
        dsm = find_rasters(sources.dsm, "DSM", None, settings, feedback) if sources.dsm and not remote else None
    model = None
    if is_city_model(sources.buildings):
        model = read_city_model(
            sources.buildings, settings, feedback, needs_roofs=not (sources.dsm or sources.height_field)
        )
        model = model.only(inside(model.footprints, sources.within, name)) if sources.within else model
        footprints, model = model.footprints, model if model.tops["is_roof"].any() else None
        if model and sources.height_field:
            feedback.warn(f"{name} has roofs of its own, so the field {sources.height_field} is not used.")
    else:
        area = dsm.extent if dsm and dsm.stated_crs else None
        footprints = read_footprints(sources.buildings, feedback, area, settings.online, sources.within)
    outlines = polygons_of(footprints.geometry.to_numpy())
    if not outlines.any():
        kinds = " and ".join(footprints.geom_type.dropna().unique()).lower()
        held = f"only {kinds} features" if kinds else "no features with a geometry"
        raise InputError(f"{name} has {held}. Give the buildings' footprints as polygons.")
    footprints = footprints.set_geometry(GeoSeries(outlines, crs=footprints.crs))
    if footprints.crs is None:
        crs = dsm.stated_crs if dsm else None
        # A model's faces were judged as if in metres.
        if model and not (crs and crs.is_projected and map_unit_m(crs) == 1):
            raise InputError(f"{name} states no CRS that is known. Name it with elevation.crs, as in EPSG:25832.")
        if not model and could_be_degrees(typical_bounds(outlines)) and np.nanmedian(shapely.area(outlines)) < 1e-4:
            crs = WGS84
        if crs is None:
            raise InputError(f"{name} states no CRS. In QGIS, give it one with Assign Projection and save it anew.")
        feedback.warn(f"{name} states no CRS; {crs_name(crs)} is assumed.")
        footprints = footprints.set_crs(crs)
    extent = _extent(outlines, footprints.crs)
    with feedback.reading("dsm"):
        if remote:
            dsm = find_rasters(sources.dsm, "DSM", extent, settings, feedback)
        return footprints, model, dsm.placed([extent], feedback) if dsm else None


def _extent(geometry: Geometries, crs: CRS) -> Extent:
    return Extent(tuple(shapely.total_bounds(geometry)), crs)


def _centre(footprints: GeoDataFrame, name: str, dsm: Rasters | None) -> tuple[float, float]:
    """Longitude and latitude of the middle of the buildings, of those on the DSM if there is one."""
    geometry = footprints.geometry.to_numpy()
    extent = _extent(geometry, footprints.crs)
    if dsm:
        moved = footprints.geometry.to_crs(dsm.crs).to_numpy()
        boxes = shapely.box(*np.nan_to_num(shapely.bounds(moved), nan=np.nan, posinf=np.nan, neginf=np.nan).T)
        geometry = geometry[shapely.STRtree(boxes).query(dsm.coverage(dsm.crs), predicate="intersects")]
        if not len(geometry):
            raise _nothing_to_assess(name, extent, dsm)
    x, y = Extent(typical_bounds(geometry), footprints.crs).centre
    longitude, latitude = transformer(footprints.crs, WGS84).transform(x, y)
    if not abs(latitude) < 89:
        raise InputError(f"{name} lies at {extent}, which is no inhabited place. Check that its CRS is right.")
    return (longitude + 180) % 360 - 180, latitude


def _levels_m(surface: Elevation, outlines: Geometries) -> Floats:
    """The median of the surface within each outline."""
    levels_m = np.full(len(outlines), np.nan)
    for index, outline in enumerate(outlines):
        west, south, east, north = outline.bounds
        (left, top), (right, bottom) = ~surface.transform @ (west, north), ~surface.transform @ (east, south)
        heights = surface.read(int(top), int(left), int(bottom - top) + 2, int(right - left) + 2)
        rows, cols = np.nonzero(np.isfinite(heights))
        within = shapely.contains_xy(outline, *(surface.transform @ (cols + int(left) + 0.5, rows + int(top) + 0.5)))
        if within.any():
            levels_m[index] = np.median(heights[rows[within], cols[within]])
    return levels_m


def _status(footprints: GeoDataFrame, centre: tuple[float, float], dsm: Rasters | None) -> np.ndarray:
    geometry = footprints.geometry.to_numpy()
    share = np.ones(len(geometry))
    if dsm:
        # A continental raster has no sensible outline in a local CRS, so the footprints go to the raster's.
        coverage, moved = dsm.coverage(dsm.crs), footprints.geometry.to_crs(dsm.crs).to_numpy()
        shapely.prepare(coverage)
        share = shapely.contains(coverage, moved).astype(float)
        across = shapely.intersects(coverage, moved) & (share == 0)
        crossing = shapely.make_valid(moved[across])
        share[across] = shapely.area(shapely.intersection(crossing, coverage)) / shapely.area(crossing)
    reasons = {
        "outside_dsm": share <= 1 - _ON_DSM_SHARE,
        "partly_outside_dsm": share < _ON_DSM_SHARE,
        "far_away": np.abs(shapely.bounds(geometry) - np.tile(centre, 2)).max(axis=1) > _FARTHEST_M,
    }
    return np.select(list(reasons.values()), list(reasons), OK)


def _status_in_model(placed: PlacedModel, status: np.ndarray, on_dsm: Bools) -> np.ndarray:
    """A building with roofs of its own needs no DSM."""
    has_roof = ~np.isnan(placed.heights_m)
    return np.select([status == "far_away", has_roof | on_dsm], ["far_away", OK], "no_roof")


def _nothing_to_assess(name: str, extent: Extent, dsm: Rasters | None) -> InputError:
    if dsm is None:
        return InputError(
            f"{name} spreads over {extent}, and no standing building lies within {_FARTHEST_M / 1000:.0f} km of "
            "its middle. Make one study for each town, and check that the CRS is right."
        )
    return InputError(
        f"No footprint of {name} lies within the DSM {dsm.name}: they do not overlap. The footprints cover {extent}; "
        f"the DSM covers {dsm.extent}. Give data of the same place, and check that each CRS is right."
    )


def _excluded(buildings: GeoDataFrame, source: str, area: Extent, settings: Settings, feedback: Feedback) -> np.ndarray:
    try:
        zones = read_layer(source, "excluded zones", feedback, area.crs, area.bounds, settings.online)
    except NoFeatures:
        feedback.note(f"{layer_name(source)} has no zones here, so no building is excluded.")
        return np.zeros(len(buildings), bool)
    excluded = excluded_by(buildings.geometry.to_numpy(), zones.geometry.to_numpy())
    if excluded.any():
        feedback.note(f"{layer_name(source)} excludes {excluded.sum():,} buildings.")
    else:
        feedback.warn(f"{layer_name(source)} excludes no building: none lies at least half within its zones.")
    return excluded
