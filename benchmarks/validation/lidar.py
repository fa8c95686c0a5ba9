"""Delft from its lidar tiles against Delft from its DSM, and city models' planes against their own files."""

from pathlib import Path

import geopandas as gpd
import laspy
import numpy as np
import shapely

from ..measuring import SHARED_DATA, WORK, record, table, timed_command

PAGE = "docs/validation/lidar-and-city-models.md"
DELFT, WEATHER = SHARED_DATA / "delft", SHARED_DATA / "weather" / "aachen.epw"
TILES = sorted(DELFT.glob("*.laz"))
# Each model's roof faces, their area in m² and their mean tilt by area, as given with the data.
MODELS = {
    "Delft, CityJSON Sequence": ("cityjson/3dbag_5908_part.city.jsonl", 1203, 35_482, 30.9),
    "Delft, CityJSON": ("cityjson/3dbag_5910_lod22.city.json", 1658, 86_808, 16.2),
    "Selfkant, CityGML 1.0": ("citygml/LoD2_32_280_5659_1_NW.gml", 217, 7_381, 18.7),
}


def roofs(buildings: Path, *dsm: Path) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The buildings and the roof planes that `sunspread roofs` finds."""
    study = WORK / "lidar-validation.gpkg"
    heights = [f"--dsm={path}" for path in dsm]
    timed_command("roofs", "--buildings", buildings, *heights, "--weather", WEATHER, "--out", study)
    return gpd.read_file(study, layer="buildings"), gpd.read_file(study, layer="roof_planes")


def lidar_against_dsm() -> str:
    (raster, _), (points, _) = (roofs(DELFT / "buildings.sqlite", *dsm) for dsm in ([DELFT / "dsm.tif"], TILES))
    figures = {
        "Roofs assessed": lambda found: (found["status"] == "ok").sum(),
        "Usable roof, m²": lambda found: found["usable_m2"].sum(),
        "Potential, kWp": lambda found: found["potential_kwp"].sum(),
        "Potential, MWh a year": lambda found: found["potential_kwh"].sum() / 1000,
        "Yield, kWh per kWp": lambda found: found["potential_kwh"].sum() / found["potential_kwp"].sum(),
    }
    rows = [
        (name, f"{of(raster):,.0f}", f"{of(points):,.0f}", f"{100 * (of(points) / of(raster) - 1):+.1f} %")
        for name, of in figures.items()
    ]
    apart_kwp = (points["potential_kwp"].fillna(0) - raster["potential_kwp"].fillna(0)).abs()
    return (
        f"{table(('Delft', 'From its DSM', 'From its LAZ tiles', 'Difference'), rows)}\n\n"
        f"Single buildings differ by {apart_kwp.mean():.1f} kWp on average, of {raster['potential_kwp'].mean():.1f}."
    )


def thinned() -> str:
    """What a sparser survey would give: the same tiles with a random share of their points."""
    rows = []
    for one_in in (1, 2, 5, 10):
        for tile in TILES:
            cloud = laspy.read(tile)
            cloud.points = cloud.points[np.random.default_rng(0).random(len(cloud.points)) < 1 / one_in]
            cloud.write(WORK / tile.name)
        found, _ = roofs(DELFT / "buildings.sqlite", *(WORK / tile.name for tile in TILES))
        rows.append((f"1 in {one_in}", (found["status"] == "ok").sum(), f"{found['potential_kwp'].sum():,.0f} kWp"))
    return table(("Points kept, of about 10 pulses per m²", "Roofs assessed", "Potential"), rows)


def planes_against_files() -> str:
    rows = []
    for name, (path, faces, area_m2, tilt_deg) in MODELS.items():
        buildings, planes = roofs(SHARED_DATA / path)
        mean_deg = np.average(planes["tilt_deg"], weights=planes["area_m2"])
        stated = f"{faces:,}; {area_m2:,} m²; {tilt_deg}°"
        found = f"{len(planes):,}; {planes['area_m2'].sum():,.0f} m²; {mean_deg:.1f}°"
        rows.append((name, stated, found, f"{buildings['potential_kwp'].sum():,.0f} kWp"))
    return table(("Model", "Roof faces, area and mean tilt in the file", "In `roof_planes`", "Potential"), rows)


def model_against_lidar() -> str:
    """The buildings of the city model that lie on the lidar tiles, by each route."""
    model, outlines = SHARED_DATA / MODELS["Delft, CityJSON Sequence"][0], WORK / "lidar-outlines.gpkg"
    alone, both = roofs(model)[0], roofs(model, *TILES)[0]
    with laspy.open(TILES[0]) as west, laspy.open(TILES[-1]) as east:
        surveyed = alone.within(shapely.box(*west.header.mins[:2], *east.header.maxs[:2]))
    alone.loc[surveyed, ["building_id", "geometry"]].to_file(outlines)
    routes = {"The model": alone[surveyed], "The model and lidar": both[surveyed], "Lidar": roofs(outlines, *TILES)[0]}
    rows = [
        (name, f"{found['potential_kwp'].sum():,.0f} kWp", f"{found['potential_kwh'].sum() / 1000:,.0f} MWh")
        for name, found in routes.items()
    ]
    return table((f"{surveyed.sum()} buildings, from", "Potential", "A year"), rows)


def main() -> None:
    if not DELFT.is_dir():
        print(f"Left out: the real data sets are not in {SHARED_DATA}.")
        return
    record(PAGE, "lidar", lidar_against_dsm())
    record(PAGE, "thinned", thinned())
    record(PAGE, "city-models", planes_against_files())
    record(PAGE, "model-and-lidar", model_against_lidar())
