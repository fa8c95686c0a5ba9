"""The ladder of data: each rung against the best one at hand. The product quotes the figures that this writes."""

import json
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...core.feedback import Feedback
from ...core.inputs.footprints.heights import estimated_heights_m
from ...core.inputs.scene import SceneSources, read_scene
from ...core.inputs.weather import read_weather
from ...core.settings import Settings
from ...core.stages.given import HouseholdInputs, RoofInputs
from ...core.stages.job import Job
from ...core.stages.ladder import ERRORS, Rung
from ...core.stages.pipeline import make_households, make_roofs
from ...core.study.file import Study
from ...core.year import STEP_HOURS, step_centres
from ..measuring import SHARED_DATA, WORK, record, table

PAGE = "docs/validation/data-ladder.md"
FOLDER = WORK / "ladder"
BONN, DELFT, TURIN, HELSINKI = (SHARED_DATA / name for name in ("bonn", "delft", "turin", "helsinki"))
AACHEN, PVGIS = (SHARED_DATA / "weather" / name for name in ("aachen.epw", "pvgis_45N_8E.csv"))
Errors = dict[str, dict[str, dict[str, float]]]


def roofs(name: str, rung: str, buildings: Path, weather: Path = AACHEN, cell_m: float = 0, **scene: Any) -> Study:
    inputs = RoofInputs.of(str(weather), buildings=str(buildings), **scene)
    make_roofs(inputs, FOLDER / f"{name} {rung}.gpkg", Job.of({"elevation.cell_m": cell_m}, 1, Feedback()))
    study = Study(FOLDER / f"{name} {rung}.gpkg")
    if rung not in [each["rung"] for each in study.fact("data_ladder")]:
        raise RuntimeError(f"{name} does not stand on the rung {rung}.")
    return study


def compared(ours: pd.Series, best: pd.Series) -> dict[str, float]:
    """Over the parts that both have; the typical error is the median, over those where the best is not 0."""
    ours, best = ours.dropna().align(best.dropna(), join="inner")
    typical = (ours / best - 1)[best > 0].abs().median()
    return {"total": round(ours.sum() / best.sum() - 1, 3), "typical": round(typical, 3), "parts": len(best)}


def potentials(study: Study) -> pd.Series:
    return study.read("buildings").set_index("building_id")["potential_kwh"]


def bare(study: Study, name: str, heights: bool = False) -> Path:
    """A study's footprints as OpenStreetMap would have them: with `building`, and perhaps a height."""
    found = study.read("buildings").dropna(subset="geometry")
    columns = {"id": found["building_id"], "building": found.get("building", "yes")}
    layer = gpd.GeoDataFrame(columns | ({"height": found["height_m"]} if heights else {}), geometry=found.geometry)
    layer.to_file(path := FOLDER / f"{name} footprints {heights}.fgb")
    return path


def roof_errors() -> Errors:
    errors: Errors = {}

    def note(rung: str, place: str, best: Study, *arguments: Any, **options: Any) -> None:
        ours = roofs(place, rung, *arguments, **options)
        errors.setdefault(rung, {})[place] = compared(potentials(ours), potentials(best))

    for place, footprints in (("Bonn", BONN / "buildings.shp"), ("Delft", DELFT / "buildings.sqlite")):
        dsm = (str(footprints.with_name("dsm.tif")),)
        best = roofs(place, "dsm", footprints, dsm=dsm)
        note("outlines", place, best, bare(best, place))
        note("heights", place, best, bare(best, place, heights=True))
        note("coarse_dsm", place, best, footprints, cell_m=3.0, dsm=dsm)
    note("lidar", "Delft", best, footprints, dsm=tuple(map(str, sorted(DELFT.glob("*.laz")))))

    (model,) = (SHARED_DATA / "cityjson").glob("*5908*")
    planes = roofs("Delft", "city_model", model)
    best = roofs("Delft's model", "dsm", bare(planes, "model"), dsm=dsm)
    errors["city_model"] = {"Delft": compared(potentials(planes), potentials(best))}
    note("city_model_with_trees", "Delft", best, model, dsm=dsm)
    return errors


def household_errors(turin: Study, helsinki: Study) -> Errors:
    """Turin's census counts households, and Helsinki's grid residents: there, in the cells that the extract covers."""
    errors = {}
    for place, study, census, field in (
        ("Turin", turin, TURIN / "census.gpkg", "PF1"),
        ("central Helsinki", helsinki, HELSINKI / "population_grid_2020.gpkg", "population"),
    ):
        make_households(study.path, HouseholdInputs(), out := FOLDER / f"{place} homes.gpkg", Job())
        homes = Study(out).read("households")
        areas = gpd.read_file(census).to_crs(homes.crs)
        if field == "population":
            covered = shapely.convex_hull(shapely.union_all(study.read("buildings").geometry.to_numpy()))
            areas = areas[areas.intersection(covered).area > 0.95 * areas.area]
        placed = homes.assign(count=homes["members"] if field == "population" else 1)[["count", "geometry"]].sjoin(
            areas
        )
        ours = placed.groupby("index_right")["count"].sum().reindex(areas.index, fill_value=0)
        errors[place] = compared(ours, pd.to_numeric(areas[field]))
    return {"floor_space": errors}


def weather_errors(turin: Study, helsinki: Study) -> Errors:
    year = read_weather(str(PVGIS), turin.site, Settings(), Feedback())
    by_month = pd.DataFrame({"ghi": year.ghi, "temp": year.temp_air}).groupby(step_centres().month.rename("month"))
    months = {"ghi_kwh_m2": by_month["ghi"].sum() * STEP_HOURS / 1000, "temp_air_c": by_month["temp"].mean()}
    pd.DataFrame(months).round(2).to_csv(FOLDER / "months.csv")
    monthly = roofs("Turin", "monthly_means", TURIN / "buildings.gpkg", FOLDER / "months.csv")
    at_sea = roofs(
        "Lighthouse", "weather_file", HELSINKI / "helsinki.osm.pbf", HELSINKI / "helsinki_lighthouse_tmyx.epw"
    )
    return {
        "monthly_means": {"Turin": {"total": compared(potentials(monthly), potentials(turin))["total"]}},
        "weather_file": {"Helsinki": {"total": compared(potentials(at_sea), potentials(helsinki))["total"]}},
    }


def height_errors() -> list[list[str]]:
    """Each fifth of the known heights is estimated from the other four."""
    files = {
        "Central Helsinki (OpenStreetMap)": HELSINKI / "helsinki.osm.pbf",
        "Kamppi (OpenStreetMap)": HELSINKI / "overpass_kamppi_buildings.json",
        "Charleston (Overture)": SHARED_DATA / "overture" / "charleston_buildings.geojson",
        "Bonn (measured on the DSM)": FOLDER / "Bonn footprints True.fgb",
        "Delft (measured on the DSM)": FOLDER / "Delft footprints True.fgb",
    }
    rows = []
    for place, file in files.items():
        buildings = read_scene(SceneSources(str(file)), Settings(), Feedback()).buildings
        outlines, known = buildings.geometry.to_numpy(), buildings["height_source"].isin(["given", "floors"]).to_numpy()
        true_m, fold = (
            np.where(known, buildings["height_m"], np.nan),
            np.random.default_rng(1).integers(0, 5, len(known)),
        )
        ours_m = np.full(len(known), np.nan)
        for hidden in (known & (fold == number) for number in range(5)):
            ours_m[hidden] = estimated_heights_m(outlines, buildings, np.where(hidden, np.nan, true_m), hidden)
        alone_m = estimated_heights_m(outlines, buildings, np.full(len(known), np.nan), known)
        misses = (ours_m - true_m, alone_m - true_m[known], np.nanmedian(true_m) - true_m)
        rows.append([place, f"{known.sum():,}", *(f"{np.nanmean(np.abs(miss)):.1f} m" for miss in misses)])
    return rows


def main() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    errors = roof_errors()
    turin = roofs("Turin", "heights", TURIN / "buildings.gpkg", PVGIS)
    helsinki = roofs("Helsinki", "outlines", HELSINKI / "helsinki.osm.pbf", HELSINKI / "vantaa_try2020.csv")
    errors |= household_errors(turin, helsinki) | weather_errors(turin, helsinki)
    ERRORS.write_text(json.dumps(errors, indent=1) + "\n", encoding="utf-8")
    rows = [
        [
            f"{Rung.named(rung).topic.capitalize()}: {Rung.named(rung).title}",
            place,
            f"{round(100 * each['total']):+d} %",
            f"{100 * each['typical']:.0f} % (of {each['parts']:,})" if "typical" in each else "",
        ]
        for rung, places in errors.items()
        for place, each in places.items()
    ]
    record(PAGE, "rungs", table(["Rung", "Place", "Error of the total", "Typical building or census area"], rows))
    header = ["Place", "Known heights", "With neighbours", "From kind and size alone", "The place's median for all"]
    record(PAGE, "heights", table(header, height_errors()))
