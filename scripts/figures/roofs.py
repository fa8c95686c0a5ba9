"""The figures of the pages on roofs."""

import geopandas as gpd
import numpy as np
import rasterio
import shapely
from matplotlib import colormaps
from matplotlib.colors import LightSource
from matplotlib.figure import Figure

from ... import api
from ...benchmarks.validation.roof_scenes import assess, write_polygons
from .drawing import FOLDER, demo_study, panels, save

_LEGEND = {"label": "Sunlight (kWh/m² a year)", "shrink": 0.8}


def _draw(planes: gpd.GeoDataFrame, height: float) -> Figure:
    figure, ax = panels(height=height)
    planes.plot("irradiation_kwh_m2", ax=ax, cmap="YlOrRd", edgecolor="0.2", lw=0.5, legend=True, legend_kwds=_LEGEND)
    ax.set_axis_off()
    return figure


def _a_few_roofs(study: api.Study) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The planes and modules of a spot that has both slopes and racks."""
    planes, buildings, modules = study.roof_planes, study.buildings, study.modules
    racked, flush = (planes[planes["mounting"] == name] for name in ("racks", "flush"))
    middle = max(racked.centroid, key=lambda point: flush["modules"][flush.distance(point) < 30].sum())
    near = buildings["building_id"][buildings.distance(middle) < 30]
    return planes[planes["building_id"].isin(near)], modules[modules["building_id"].isin(near)]


def modules(study: api.Study) -> None:
    planes, laid = _a_few_roofs(study)
    figure = _draw(planes, 7)
    laid.plot(ax=figure.axes[0], color="#14285a", edgecolor="white", lw=0.3)
    save(figure, "roof-modules")


def steps(study: api.Study) -> None:
    planes, laid = _a_few_roofs(study)
    west, south, east, north = planes.total_bounds + np.array([-3, -3, 3, 3])
    figure, axes = panels(3, 4.2)
    with rasterio.open(FOLDER / "dsm.tif") as dsm:
        heights = dsm.read(1, window=dsm.window(west, south, east, north))
    axes[0].imshow(
        LightSource().shade(heights, colormaps["GnBu"], blend_mode="overlay"), extent=(west, east, south, north)
    )
    planes.plot("irradiation_kwh_m2", ax=axes[1], cmap="YlOrRd", edgecolor="0.2", lw=0.3)
    figure.colorbar(axes[1].collections[0], ax=axes, location="bottom", label=_LEGEND["label"], shrink=0.3)
    planes.plot(ax=axes[2], color="0.92", edgecolor="0.5", lw=0.3)
    laid.plot(ax=axes[2], color="#14285a", edgecolor="white", lw=0.15)
    for ax, title in zip(axes, ("1. Heights", "2. Planes, and their light", "3. Whole modules"), strict=True):
        ax.set(xlim=(west, east), ylim=(south, north))
        ax.set_title(title, y=1)
        ax.set_axis_off()
    save(figure, "roof-steps")


def shapes() -> None:
    terrace = [shapely.box(x, 0, x + 6, 12) for x in (22, 28, 34)]
    corner = shapely.box(47, 0, 73, 22) - shapely.box(57, 10, 73, 22)
    footprints = [shapely.box(0, 0, 15, 10), *terrace, corner, shapely.box(80, 0, 96, 11)]
    fields = {"height": 9, "roof_shape": [None] * 5 + ["hipped"]}
    buildings = write_polygons(FOLDER / "shapes.gpkg", footprints, "north", **fields)
    files = {"buildings": buildings, "height_field": "height", "weather": str(FOLDER / "weather.csv")}
    save(_draw(assess(FOLDER / "roofs.gpkg", files).read("roof_planes"), 2.6), "roof-shapes")


def main() -> None:
    study = api.Study.open(demo_study())
    modules(study)
    steps(study)
    shapes()
