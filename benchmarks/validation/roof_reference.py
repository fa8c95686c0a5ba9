"""The slow, obvious way to a roof's irradiation: pvlib at every quarter-hour, and rays marched over the DSM.

Its sun, sky and horizons share no code with `core.solar`.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import rasterio
import shapely

from ...core.arrays import Floats
from ...core.compiled import kernel
from ...core.inputs.scene import Scene
from ...core.inputs.weather import Weather
from ...core.settings import Settings
from ...core.site import Site
from ...core.stages.job import Job
from ...core.stages.roofs.stage import climate_of, survey_cells
from ...core.study.file import Study
from ...core.year import STEP_HOURS, step_centres
from .roof_scenes import House, matched_planes, weather_of

AZIMUTHS = np.radians(np.arange(360) + 0.5)
ON_PLANE_M = 0.1
"""In the written files, a cell is planar if it lies this near its plane; it looks out from as far above it."""

_BAND = np.radians(6.5)


class Sunlight:
    """A year's weather under pvlib's most exact sun."""

    def __init__(self, weather: Weather, site: Site) -> None:
        self.lit = weather.ghi > 0
        self.ghi, self.dni, self.dhi = weather.ghi[self.lit], weather.dni[self.lit], weather.dhi[self.lit]
        times = step_centres()[self.lit]
        sun = pvlib.solarposition.get_solarposition(times, site.latitude, site.longitude, altitude=0)
        self.zenith_deg, self.azimuth_deg = sun["apparent_zenith"].to_numpy(), sun["azimuth"].to_numpy()
        self.extra = pvlib.irradiance.get_extra_radiation(times).to_numpy()
        self.airmass = pvlib.atmosphere.get_relative_airmass(self.zenith_deg)

    def open_w_m2(self, tilt_deg: float, azimuth_deg: float, model: str = "perez") -> dict[str, Floats]:
        sun = self.zenith_deg, self.azimuth_deg
        parts = pvlib.irradiance.get_total_irradiance(
            tilt_deg, azimuth_deg, *sun, self.dni, self.ghi, self.dhi, self.extra, self.airmass, 0.2, model=model
        )
        return {name: np.nan_to_num(part) for name, part in parts.items()}

    def open_kwh_m2(self, tilt_deg: float, azimuth_deg: float, model: str = "perez") -> float:
        return float(self.open_w_m2(tilt_deg, azimuth_deg, model)["poa_global"].sum() * STEP_HOURS / 1000)

    def shaded_kwh_m2(self, tilt_deg: float, azimuth_deg: float, horizons: Floats) -> Floats:
        """For each row of horizons: an elevation in radians for each of `AZIMUTHS`."""
        sun = self.zenith_deg, self.azimuth_deg
        sky = pvlib.irradiance.perez(
            tilt_deg, azimuth_deg, self.dhi, self.dni, self.extra, *sun, self.airmass, return_components=True
        )
        sky = {name.removeprefix("poa_"): np.nan_to_num(part) for name, part in sky.items()}
        direct = pvlib.irradiance.beam_component(tilt_deg, azimuth_deg, *sun, self.dni) + sky["circumsolar"]
        sunlit = np.radians(90 - self.zenith_deg) > horizons[:, self.azimuth_deg.astype(int) % 360]

        elevations = np.radians(np.arange(0.25, 90, 0.5))
        facing = np.sin(np.radians(tilt_deg)) * np.cos(AZIMUTHS - np.radians(azimuth_deg))
        cosines = np.outer(facing, np.cos(elevations)) + np.cos(np.radians(tilt_deg)) * np.sin(elevations)
        patches = np.maximum(cosines, 0) * np.cos(elevations)
        dome = np.array([patches[elevations > each[:, None]].sum() for each in horizons]) / patches.sum()
        band = np.clip(1 - horizons / _BAND, 0, 1) @ np.maximum(facing, 0) / (np.maximum(facing, 0).sum() + 1e-12)
        ground = pvlib.irradiance.get_ground_diffuse(tilt_deg, self.ghi, 0.2).sum()
        total = sunlit @ direct + dome * sky["isotropic"].sum() + band * sky["horizon"].sum() + ground
        return total * STEP_HOURS / 1000


def errors_of_shape(study: Study, houses: Sequence[House]) -> pd.DataFrame:
    """For each true plane: errors of angles in degrees, and of area and irradiation as shares."""
    planes, light = matched_planes(study, houses), Sunlight(weather_of(study), study.site)
    facings = list(zip(planes["true_tilt_deg"], planes["true_azimuth_deg"], strict=True))
    open_kwh_m2 = {facing: light.open_kwh_m2(*facing) for facing in set(facings)}
    return pd.DataFrame(
        {
            "tilt": planes["tilt_deg"] - planes["true_tilt_deg"],
            "azimuth": planes["turn_deg"],
            "area": planes["area_m2"] / planes["true_area_m2"] - 1,
            "irradiation": planes["irradiation_kwh_m2"] / [open_kwh_m2[facing] for facing in facings] - 1,
            "extra_planes": planes["extra_planes"],
        }
    )


def surveyed_cells(scene: Scene, weather: Weather) -> pd.DataFrame:
    """The planar cells with our irradiation, each with the plane and the eye height that the survey gave it."""
    assert scene.surface
    tiles = []
    for regions, kwh_m2 in survey_cells(scene, climate_of(weather, scene.site, Settings()), Job()):
        cells = regions.cells
        east, north = -cells.rise_per_col_m / scene.surface.cell_m, cells.rise_per_row_m / scene.surface.cell_m
        columns = {"row": cells.rows, "col": cells.cols, "eye_m": cells.height_m, "ours": kwh_m2}
        columns["tilt_deg"] = np.degrees(np.arctan(np.hypot(east, north)))
        columns["azimuth_deg"] = np.degrees(np.arctan2(east, north)) + scene.north_deg
        tiles.append(pd.DataFrame(columns)[regions.planar[regions.region_of_cell]])
    return pd.concat(tiles, ignore_index=True)


def written_cells(scene: Scene, study: Study, irradiation: Path) -> pd.DataFrame:
    """The same from the written files alone: cells that lie on the plane drawn over them, and look from above it."""
    assert scene.surface
    with rasterio.open(irradiation) as raster:
        ours = raster.read(1, masked=True).filled(np.nan)
    planes = study.read("roof_planes").query("unusable_reason != 'rough'")
    rows, cols = np.nonzero(np.isfinite(ours))
    x, y = scene.surface.transform @ (cols + 0.5, rows + 0.5)
    plane, cell = shapely.STRtree(shapely.points(x, y)).query(planes.geometry.to_numpy(), predicate="contains")
    cells = planes[["tilt_deg", "azimuth_deg"]].iloc[plane].reset_index(drop=True)
    tilt, bearing = np.radians(cells.to_numpy() - (0, scene.north_deg)).T
    slope_m = -np.tan(tilt) * (x[cell] * np.sin(bearing) + y[cell] * np.cos(bearing))
    height_m = scene.surface.read(0, 0, *scene.surface.shape)[rows, cols][cell]
    level_m = slope_m + pd.Series(height_m - slope_m).groupby(plane).transform("median")
    cells = cells.assign(row=rows[cell], col=cols[cell], eye_m=level_m + ON_PLANE_M, ours=ours[rows, cols][cell])
    return cells[np.abs(height_m - level_m) < ON_PLANE_M]


def with_reference(cells: pd.DataFrame, scene: Scene, light: Sunlight, count: int) -> pd.DataFrame:
    """A seeded sample of the cells, with the reference's irradiation beside ours."""
    assert scene.surface
    heights_m = scene.surface.read(0, 0, *scene.surface.shape).astype(float)
    bearings, compared = AZIMUTHS - np.radians(scene.north_deg), []
    for facing, own in cells.sample(count, random_state=0).groupby(["tilt_deg", "azimuth_deg"]):
        eyes = zip(own["row"], own["col"], own["eye_m"], strict=True)
        horizons = np.array([march(heights_m, scene.surface.cell_m, *eye, bearings) for eye in eyes])
        compared.append(own.assign(reference=light.shaded_kwh_m2(facing[0], facing[1], horizons)))
    return pd.concat(compared)


@kernel
def march(heights_m: Floats, cell_m: float, row: int, col: int, eye_m: float, bearings: Floats) -> Floats:
    """The horizon's elevation along each bearing: from the next cell to the grid's edge, in steps of a quarter cell."""
    horizon = np.zeros(len(bearings))
    for i, bearing in enumerate(bearings):
        down, right, cells, steepest = -np.cos(bearing), np.sin(bearing), 1.0, 0.0
        while 0 <= row + cells * down < len(heights_m) - 1 and 0 <= col + cells * right < heights_m.shape[1] - 1:
            y, x = row + cells * down, col + cells * right
            r, c = int(y), int(x)
            upper = heights_m[r, c] * (c + 1 - x) + heights_m[r, c + 1] * (x - c)
            lower = heights_m[r + 1, c] * (c + 1 - x) + heights_m[r + 1, c + 1] * (x - c)
            rise_m = upper * (r + 1 - y) + lower * (y - r) - eye_m
            if rise_m > steepest * cells * cell_m:
                steepest = rise_m / (cells * cell_m)
            cells += 0.25
        horizon[i] = np.arctan(steepest)
    return horizon
