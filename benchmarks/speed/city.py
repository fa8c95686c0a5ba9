"""A made-up city of 100,000 buildings and 400,000 households under `today`, from its footprints to the report."""

import os
import shutil
import sys
from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from ...core.demo.census import census_counts
from ...core.demo.district import FIRST_SECTION, MUNICIPALITY
from ...core.demo.streets import CRS, GRID
from ...core.demo.weather import monthly_weather
from ..measuring import IS_TRIAL, ROOT, WORK, Timing, record_wait, timed_command

BUILDINGS, HOUSEHOLDS_A_BUILDING = 1_000 if IS_TRIAL else 100_000, 4
PLOTS_A_SIDE, PLOT_M, STREET_M = 5, 28.0, 14.0
HOME_M2 = 95
# By use: its share of the buildings, its shortest and longest wall in metres, and its least and most floors.
KINDS = {
    "house": (0.52, 8, 13, 1, 2),
    "apartments": (0.24, 12, 22, 3, 6),
    "garage": (0.15, 4, 7, 1, 1),
    "retail": (0.04, 10, 20, 1, 2),
    "industrial": (0.04, 16, 22, 2, 3),
    "school": (0.01, 16, 22, 2, 3),
}


def main() -> None:
    """A tenth first: ten times the town may cost at most eleven times the time."""
    part, city = _to_report(BUILDINGS // 10), _to_report(BUILDINGS)
    print(f"Ten times the town takes {city.seconds / part.seconds:.1f} times as long; target 11.\n")


def whole() -> None:
    _to_report(BUILDINGS)


def tenth() -> None:
    _to_report(BUILDINGS // 10)


def write_city(folder: Path, buildings: int) -> list[str]:
    """Square blocks, each a census section. Returns the options that give it to `run`."""
    rng, side_m = np.random.default_rng(1), PLOTS_A_SIDE * PLOT_M + STREET_M
    block, plot = np.divmod(np.arange(buildings), PLOTS_A_SIDE**2)
    blocks = np.arange(block[-1] + 1)
    corners = side_m * np.column_stack(np.divmod(blocks, int(np.ceil(np.sqrt(len(blocks))))))
    corners += [GRID.easting, GRID.northing] - corners.mean(axis=0)
    share, shortest, longest, least, most = np.transpose(list(KINDS.values()))
    kind = rng.choice(len(KINDS), buildings, p=share)
    use, floors = np.array(list(KINDS))[kind], rng.integers(least[kind], most[kind], endpoint=True)
    half_walls = rng.uniform(shortest[kind], longest[kind], (2, buildings)) / 2
    turn = np.exp(1j * (rng.uniform(-0.2, 0.2, buildings) + rng.integers(0, 2, buildings) * np.pi / 2))
    centres = corners[block] + STREET_M / 2 + PLOT_M * (np.column_stack(np.divmod(plot, PLOTS_A_SIDE)) + 0.5)
    offsets = (np.outer(half_walls[0], [1, -1, -1, 1]) + 1j * np.outer(half_walls[1], [1, 1, -1, -1])) * turn[:, None]
    shapes = shapely.polygons(centres[:, None] + np.stack([offsets.real, offsets.imag], axis=2))
    columns = {"building_id": [f"B{number}" for number in range(buildings)], "use": use, "height": 3.0 * floors + 1}

    living_m2 = np.bincount(block, shapely.area(shapes) * floors * np.isin(use, ("house", "apartments")))
    wealth = rng.normal(size=len(blocks)).clip(-2.5, 2.5)
    counts = census_counts(living_m2 / HOME_M2, living_m2, wealth, HOUSEHOLDS_A_BUILDING * buildings, rng)
    counts.insert(0, "SEZ2011", MUNICIPALITY * 10**7 + FIRST_SECTION + blocks)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    gpd.GeoDataFrame(columns, geometry=shapes, crs=CRS).to_file(folder / "buildings.gpkg")
    sections = shapely.box(*corners.T, *(corners + side_m).T)
    gpd.GeoDataFrame(counts, geometry=sections, crs=CRS).to_file(folder / "census.gpkg")
    monthly_weather().to_csv(folder / "weather.csv", index=False)
    files = {"buildings": "buildings.gpkg", "census": "census.gpkg", "weather": "weather.csv"}
    return [*(f"--{role}={folder / name}" for role, name in files.items()), "--height-field=height", "--scenario=today"]


def _to_report(buildings: int) -> Timing:
    folder = WORK / "city"
    # This compiles the kernels.
    timed_command("run", *write_city(folder, 100), "--runs=2", "--out", folder / "city.gpkg")
    timing = study = timed_command("run", *write_city(folder, buildings), "--out", folder / "city.gpkg")
    what = f"{HOUSEHOLDS_A_BUILDING * buildings:,} households in {buildings:,} buildings"
    print(f"{what}: `run` takes {study.seconds:.0f} s and {study.peak_gb:.1f} GB.")
    if (report := _report(folder)) is not None:
        spent = study.seconds + report.seconds, study.cpu_seconds + report.cpu_seconds
        timing = Timing(*spent, max(study.peak_gb, report.peak_gb))
        record_wait("city", what, timing, "300 s and 6 GB" if buildings == BUILDINGS else "")
    return timing


def _report(folder: Path) -> Timing | None:
    """Through `qgis_process`, in a profile of its own."""
    if not (program := shutil.which("qgis_process.bin") or shutil.which("qgis_process")):
        print("Nothing is recorded: the report needs QGIS.")
        return None
    profile = folder / "profiles" / "default"
    for part in ("python/plugins", "QGIS"):
        (profile / part).mkdir(parents=True)
    (link := profile / "python" / "plugins" / "sunspread").symlink_to(ROOT)
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nsunspread=true\n")
    variables = {
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "QT_QPA_PLATFORM": "offscreen",
        "SUNSPREAD_PYTHON": sys.executable,
        # QGIS takes its libraries from the first python3 on the path.
        "PATH": f"{Path(program).parent}{os.pathsep}{os.environ['PATH']}",
    }
    files = (f"STUDY={folder / 'city.gpkg'}", f"OUTPUT={folder / 'report.pdf'}")
    try:
        return timed_command("run", "sunspread:report", "--", *files, program=[program], variables=variables)
    finally:
        link.unlink()
