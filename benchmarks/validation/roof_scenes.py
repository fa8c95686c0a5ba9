"""Buildings whose roofs are known exactly, scanned into files, and the roofs stage run on them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import rasterio
import shapely
from affine import Affine
from pyproj import Transformer

from ...core.arrays import Floats
from ...core.demo.weather import monthly_weather
from ...core.feedback import Feedback
from ...core.inputs.weather import Weather
from ...core.stages.job import Job
from ...core.stages.pipeline import RoofInputs, make_roofs
from ...core.stages.roofs.output import WEATHER_SERIES
from ...core.study.file import Study

# On their zones' central meridians, so that grid north is true north.
PLACES = {"north": ("EPSG:32632", 9.0, 45.0), "south": ("EPSG:32756", 153.0, -33.0)}
BEARINGS_DEG = (0, 45, 90, 135, 180, 225, 270, 315)
GROUND_M = 200.0


@dataclass(frozen=True)
class House:
    """`width_m` is measured along `bearing_deg`, the way that the front slope faces; `length_m` along its eaves.

    `shape` is gable, hip, shed or flat, or a function from metres along and forward to the rise above the eaves.
    """

    shape: str | Callable[[Floats, Floats], Floats]
    x: float = 0.0
    y: float = 0.0
    bearing_deg: float = 180.0
    tilt_deg: float = 30.0
    length_m: float = 18.0
    width_m: float = 11.0
    eaves_m: float = 6.0

    def local(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        sin, cos = np.sin(np.radians(self.bearing_deg)), np.cos(np.radians(self.bearing_deg))
        return (x - self.x) * cos - (y - self.y) * sin, (x - self.x) * sin + (y - self.y) * cos

    @property
    def footprint(self) -> shapely.Polygon:
        box = shapely.box(-self.length_m / 2, -self.width_m / 2, self.length_m / 2, self.width_m / 2)
        return shapely.affinity.translate(shapely.affinity.rotate(box, -self.bearing_deg), self.x, self.y)

    def heights_m(self, x: Floats, y: Floats) -> Floats:
        """Zero beside the house."""
        along, forward = self.local(x, y)
        to_end, to_side = self.length_m / 2 - np.abs(along), self.width_m / 2 - np.abs(forward)
        if callable(self.shape):
            rise = self.shape(along, forward)
        else:
            runs = {"gable": to_side, "hip": np.minimum(to_side, to_end), "shed": self.width_m / 2 - forward, "flat": 0}
            rise = runs[self.shape] * np.tan(np.radians(self.tilt_deg))
        return np.where((to_end >= 0) & (to_side >= 0), self.eaves_m + rise, 0)

    def planes(self) -> list[tuple[float, float]]:
        """The azimuth and the area along the slope of each."""
        whole, end = self.length_m * self.width_m, self.width_m**2 / 4
        areas = {
            "shed": {0: whole},
            "gable": {0: whole / 2, 180: whole / 2},
            "hip": {0: whole / 2 - end, 90: end, 180: whole / 2 - end, 270: end},
        }[str(self.shape)]
        slope = np.cos(np.radians(self.tilt_deg))
        return [((self.bearing_deg + turn) % 360, area / slope) for turn, area in areas.items()]


def village() -> list[House]:
    """Three shapes at eight bearings, off the lines of the grid, and too far apart to shade each other much."""
    tilts = {"gable": 35.0, "hip": 30.0, "shed": 15.0}
    return [
        House(shape, 60.13 * (i % 2 + 2 * row), 60.29 * (i // 2), bearing, tilt)
        for row, (shape, tilt) in enumerate(tilts.items())
        for i, bearing in enumerate(BEARINGS_DEG)
    ]


def origin_of(place: str) -> tuple[str, Floats]:
    crs, longitude, latitude = PLACES[place]
    return crs, np.round(Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform(longitude, latitude))


def write_raster(
    path: Path, heights: Callable[[Floats, Floats], Floats], bounds: Any, cell_m: float, place: str
) -> str:
    """`bounds` and the function's coordinates are metres from the place's origin."""
    crs, origin = origin_of(place)
    west, south, east, north = bounds
    x, y = np.meshgrid(np.arange(west + cell_m / 2, east, cell_m), np.arange(north - cell_m / 2, south, -cell_m))
    transform = Affine(cell_m, 0, origin[0] + west, 0, -cell_m, origin[1] + north)
    with rasterio.open(path, "w", "GTiff", x.shape[1], x.shape[0], 1, crs, transform, "float32") as raster:
        raster.write(heights(x, y).astype(np.float32), 1)
    return str(path)


def write_polygons(path: Path, polygons: Sequence[shapely.Geometry], place: str, **columns: Any) -> str:
    crs, origin = origin_of(place)
    frame = gpd.GeoDataFrame(columns, geometry=shapely.transform(polygons, lambda points: points + origin), crs=crs)
    frame.to_file(path)
    return str(path)


def write_scene(
    folder: Path,
    houses: Sequence[House],
    others: Sequence[House] = (),
    cell_m: float = 0.5,
    noise_m: float = 0.05,
    place: str = "north",
    offset_m: tuple[float, float] = (0.0, 0.0),
) -> dict[str, Any]:
    """The inputs of `assess`. `others` are in the DSM alone, and the footprints lie `offset_m` off it."""
    folder.mkdir(parents=True, exist_ok=True)
    solids = [*houses, *others]

    def surface(x: Floats, y: Floats) -> Floats:
        heights = np.zeros(x.shape)
        for solid in solids:
            west, south, east, north = solid.footprint.bounds
            near = np.ix_((y[:, 0] >= south) & (y[:, 0] <= north), (x[0] >= west) & (x[0] <= east))
            heights[near] = np.maximum(heights[near], solid.heights_m(x[near], y[near]))
        return GROUND_M + heights + np.random.default_rng(0).normal(0, noise_m, x.shape)

    bounds = np.round(shapely.total_bounds([solid.footprint for solid in solids])) + np.array([-15, -15, 15, 15])
    footprints = [shapely.affinity.translate(house.footprint, *offset_m) for house in houses]
    weather = monthly_weather()
    if place == "south":
        weather.iloc[:, 1:] = np.roll(weather.iloc[:, 1:], 6, axis=0)
    weather.to_csv(folder / "weather.csv", index=False)
    ids = [f"H{number}" for number in range(len(houses))]
    return {
        "dsm": (write_raster(folder / "dsm.tif", surface, bounds, cell_m, place),),
        "buildings": write_polygons(folder / "buildings.gpkg", footprints, place, building_id=ids),
        "weather": str(folder / "weather.csv"),
    }


def assess(out: Path, inputs: dict[str, Any], settings: dict[str, Any] | None = None) -> Study:
    make_roofs(RoofInputs.of(**inputs), out, Job.of(settings or {}, 0, Feedback()))
    return Study(out)


def weather_of(study: Study) -> Weather:
    return Weather(**dict(zip(WEATHER_SERIES, study.array("roofs:weather").astype(float), strict=True)), description="")


def matched_planes(study: Study, houses: Sequence[House]) -> pd.DataFrame:
    """Each true plane beside the largest one found within 20° of its azimuth, if there is one."""
    found, rows = study.read("roof_planes", geometry=False).sort_values("area_m2"), []
    for number, house in enumerate(houses):
        own = found[found["building_id"] == f"H{number}"]
        for azimuth_deg, area_m2 in house.planes():
            turn = (own["azimuth_deg"] - azimuth_deg + 180) % 360 - 180
            near = own.assign(turn_deg=turn)[(turn.abs() < 20) & (own["unusable_reason"] != "rough")]
            plane = near.iloc[-1] if len(near) else {}
            truth = {"true_tilt_deg": house.tilt_deg, "true_azimuth_deg": azimuth_deg, "true_area_m2": area_m2}
            rows.append({**plane, **truth, "extra_planes": len(own) - len(house.planes())})
    return pd.DataFrame(rows)
