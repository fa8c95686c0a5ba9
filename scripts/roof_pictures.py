"""Draw the pictures of the manual's pages on roofs: python -m sunspread.scripts.roof_pictures."""

from pathlib import Path

import geopandas as gpd
import shapely
from matplotlib.figure import Figure

from ..benchmarks.measuring import ROOT, WORK, timed_command
from ..benchmarks.validation.roof_scenes import assess, write_polygons

IMAGES = ROOT / "docs" / "images"


def _draw(planes: gpd.GeoDataFrame, size: tuple[float, float]) -> Figure:
    figure = Figure(size, layout="constrained")
    legend = {"label": "Sunlight (kWh/m² a year)", "shrink": 0.8}
    axes = figure.add_subplot()
    planes.plot("irradiation_kwh_m2", ax=axes, cmap="YlOrRd", edgecolor="0.2", lw=0.5, legend=True, legend_kwds=legend)
    axes.set_axis_off()
    return figure


def modules(folder: Path) -> None:
    files = {"buildings": str(folder / "buildings.gpkg"), "weather": str(folder / "weather.csv")}
    study = assess(folder / "roofs.gpkg", {**files, "dsm": (str(folder / "dsm.tif"),)}, {"roofs.modules": True})
    planes = study.read("roof_planes")
    racked, flush = (planes[planes["mounting"] == name] for name in ("racks", "flush"))
    middle = max(racked.centroid, key=lambda point: flush["modules"][flush.distance(point) < 30].sum())
    buildings = study.read("buildings")
    near = buildings["building_id"][buildings.distance(middle) < 30]
    figure = _draw(planes[planes["building_id"].isin(near)], (9, 7))
    drawn = study.read("modules")
    drawn[drawn["building_id"].isin(near)].plot(ax=figure.axes[0], color="#14285a", edgecolor="white", lw=0.3)
    figure.savefig(IMAGES / "roof-modules.png", dpi=100)


def shapes(folder: Path) -> None:
    terrace = [shapely.box(x, 0, x + 6, 12) for x in (22, 28, 34)]
    corner = shapely.box(47, 0, 73, 22) - shapely.box(57, 10, 73, 22)
    footprints = [shapely.box(0, 0, 15, 10), *terrace, corner, shapely.box(80, 0, 96, 11)]
    fields = {"height": 9, "roof_shape": [None] * 5 + ["hipped"]}
    buildings = write_polygons(folder / "shapes.gpkg", footprints, "north", **fields)
    files = {"buildings": buildings, "height_field": "height", "weather": str(folder / "weather.csv")}
    _draw(assess(folder / "roofs.gpkg", files).read("roof_planes"), (9, 2.6)).savefig(
        IMAGES / "roof-shapes.png", dpi=100
    )


if __name__ == "__main__":
    timed_command("demo", "--out", WORK / "roof-pictures")
    modules(WORK / "roof-pictures")
    shapes(WORK / "roof-pictures")
