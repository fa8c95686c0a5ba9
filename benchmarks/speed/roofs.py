"""The whole `roofs` command: against GRASS r.sun on Bonn, on the full demo, and on ten times its area."""

import os
import shutil
from itertools import product
from pathlib import Path

import geopandas as gpd
import pandas as pd
import rasterio
from rasterio.windows import Window

from ..measuring import SHARED_DATA, WORK, Timing, record, table, timed_command

MID_MONTH_DAYS = (15, 46, 74, 105, 135, 166, 196, 227, 258, 288, 319, 349)
COPIES = (2, 5)
BONN = SHARED_DATA / "bonn"


def time_roofs(buildings: Path, dsm: Path, weather: Path) -> Timing:
    return timed_command("roofs", "--buildings", buildings, "--dsm", dsm, "--weather", weather, "--out", "roofs.gpkg")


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


def _row(name: str, target: str, timing: Timing, comparison: str = "") -> tuple[str, ...]:
    return name, target, f"{timing.seconds:.1f} s{comparison}", f"{timing.peak_gb:.2f} GB"


def main() -> None:
    folder = WORK / "roofs-speed"
    timed_command("demo", "--out", folder / "small")
    timed_command("demo", "--size", "full", "--out", folder / "full")
    repeat_district(folder / "full", folder / "city")
    # This compiles the kernels, as a user's first run does once.
    time_demo(folder / "small")
    full, city = time_demo(folder / "full"), time_demo(folder / "city")
    rows = [
        _row("The full demo, 10 million cells", "30 s, 2 GB", full),
        _row(
            "Ten copies of it side by side", "12 times that, 3 GB", city, f", {city.seconds / full.seconds:.1f} times"
        ),
    ]
    if BONN.is_dir() and shutil.which("grass"):
        ours = time_roofs(BONN / "buildings.shp", BONN / "dsm.tif", SHARED_DATA / "weather" / "aachen.epw")
        theirs = time_r_sun(folder / "grass")
        faster = f", {theirs.seconds / ours.seconds:.0f} times faster"
        rows.append(_row("Bonn, 1 km² at 1 m: a full year on every roof", "70 times faster than r.sun", ours, faster))
        rows.append(_row("GRASS r.sun there: twelve clear days in 15-minute steps, on every cell", "", theirs))
    else:
        print(f"The comparison with r.sun was left out: it needs GRASS (grass-core) and {BONN}.")
    header = ("`sunspread roofs`, start to exit", "Target", "Measured", "Memory")
    record("docs/performance.md", "roofs", table(header, rows))


if __name__ == "__main__":
    main()
