"""The whole `roofs` command: against GRASS r.sun on Bonn, on the full demo, and on ten times its area."""

import os
import shutil
from collections.abc import Sequence
from itertools import product
from pathlib import Path

import geopandas as gpd
import pandas as pd
import rasterio
from rasterio.windows import Window

from .. import release
from ..measuring import IS_TRIAL, SHARED_DATA, SUNSPREAD, WORK, Timing, record_wait, timed_command
from ..studies import DEMO_SIZE, demo_files

MID_MONTH_DAYS = (15, 46, 74, 105, 135, 166, 196, 227, 258, 288, 319, 349)
COPIES = (2, 5)
BONN = SHARED_DATA / "bonn"


def time_roofs(buildings: Path, dsm: Path, weather: Path, program: Sequence[str] = SUNSPREAD) -> Timing:
    files = ("--buildings", buildings, "--dsm", dsm, "--weather", weather)
    return timed_command("roofs", *files, "--out", "roofs.gpkg", program=program)


def time_demo(folder: Path) -> Timing:
    return time_roofs(folder / "buildings.gpkg", folder / "dsm.tif", folder / "weather.csv")


def time_r_sun(folder: Path, days: tuple[int, ...] = MID_MONTH_DAYS) -> Timing:
    """r.sun alone, with shadows, on every core. Importing the DSM and finding its slopes are left out."""
    shutil.rmtree(folder, ignore_errors=True)
    timed_command("-e", "-c", BONN / "dsm.tif", folder, program=["grass"])
    grass = ["grass", str(folder / "PERMANENT"), "--exec"]
    timed_command("r.in.gdal", f"input={BONN / 'dsm.tif'}", "output=dsm", program=grass)
    timed_command("r.slope.aspect", "elevation=dsm", "slope=slope", "aspect=aspect", program=grass)
    maps = "elevation=dsm slope=slope aspect=aspect"
    commands = (f"r.sun {maps} day={day} step=0.25 glob_rad=day{day} nprocs={os.cpu_count()}" for day in days)
    return timed_command("sh", "-c", " && ".join(commands), program=grass)


def repeat_district(demo: Path, folder: Path) -> None:
    """Copies of a district side by side, in one DSM and one layer."""
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(demo / "weather.csv", folder)
    buildings, copies = gpd.read_file(demo / "buildings.gpkg"), []
    with rasterio.open(demo / "dsm.tif") as dsm:
        heights, (rows, cols), cell_m = dsm.read(1), dsm.shape, dsm.transform.a
        size = {"height": rows * COPIES[0], "width": cols * COPIES[1], "zlevel": 1, "predictor": 3}
        profile = {**dsm.profile, **size}
    with rasterio.open(folder / "dsm.tif", "w", **profile) as city:
        for down, across in product(*map(range, COPIES)):
            city.write(heights, 1, window=Window(across * cols, down * rows, cols, rows))
            moved = buildings.translate(across * cols * cell_m, -down * rows * cell_m)
            copies.append(buildings.assign(geometry=moved, building_id=buildings["building_id"] + f"-{down}{across}"))
    pd.concat(copies, ignore_index=True).to_file(folder / "buildings.gpkg")


def main() -> None:
    demo()
    bonn()


def demo() -> None:
    folder = WORK / "roofs-speed"
    timed_command("demo", "--size", DEMO_SIZE, "--out", folder / "full")
    repeat_district(folder / "full", folder / "city")
    _compile(SUNSPREAD)
    record_wait("roofs", "The full demo, 10 million cells", time_demo(folder / "full"), "")
    record_wait("roofs", "Ten copies of it side by side", time_demo(folder / "city"), "11 times that")


def bonn() -> None:
    if not BONN.is_dir():
        print(f"Bonn is not measured: there is no {BONN}.")
        return

    def whole_year(program: Sequence[str]) -> Timing:
        _compile(program)
        return time_roofs(BONN / "buildings.shp", BONN / "dsm.tif", SHARED_DATA / "weather" / "aachen.epw", program)

    ours, before = release.both(whole_year)
    record_wait("roofs", "Bonn, 1 km² at 1 m: a full year on every roof", ours, "70 times faster than r.sun", before)
    if not shutil.which("grass"):
        print("The comparison with r.sun is left out: it needs GRASS (grass-core).")
        return
    theirs = time_r_sun(WORK / "roofs-speed" / "grass", MID_MONTH_DAYS[-1:] if IS_TRIAL else MID_MONTH_DAYS)
    record_wait("roofs", "GRASS r.sun there: twelve clear days in 15-minute steps, on every cell", theirs, "")
    earlier = f", and {theirs.seconds / before.seconds:.0f} times the last release" if before else ""
    print(f"r.sun takes {theirs.seconds / ours.seconds:.0f} times as long as `roofs`{earlier}.\n")


def _compile(program: Sequence[str]) -> None:
    timed_command("roofs", *demo_files("small")[:-1], "--out", "roofs.gpkg", program=program)
