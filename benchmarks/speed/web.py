"""The web page's target: 20,000 buildings drawn, searched and opened in headless Chromium, within 3 s and 15 MB."""

import shutil
import time
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from ...core.study.file import Study
from ..browser import Browser
from ..measuring import WORK, record, table, timed_command

BUILDINGS = 20_000
AMOUNTS = ("_m2", "kwp", "_kwh", "investment", "support", "saving", "_years", "_t")


def enlarged(source: Path, out: Path, buildings: int) -> Path:
    """A study's roofs and offers, repeated side by side. Every copy has its own address, corners and figures, so that
    the page packs no better than a real town's."""
    study, rng = Study(Path(shutil.copy(source, out))), np.random.default_rng(1)
    layers = {name: study.read(name) for name in ("buildings", "roof_planes", "building_offers")}
    west, south, east, north = layers["buildings"].total_bounds
    copies = -(-buildings // len(layers["buildings"]))
    side = int(np.ceil(copies**0.5))
    for name, rows in layers.items():
        copy = np.repeat(np.arange(copies), len(rows))
        many = rows.iloc[np.tile(np.arange(len(rows)), copies)].reset_index(drop=True)
        many["building_id"] += pd.Series([f"-{each}" if each else "" for each in copy])
        for column in (each for each in many if each.endswith(AMOUNTS)):
            many[column] *= rng.uniform(0.7, 1.3, len(many))
        if name == "buildings":
            shapes = shapely.segmentize(many.geometry.to_numpy(), 6)
            points, owner = shapely.get_coordinates(shapes, return_index=True)
            points += np.c_[copy % side * (east - west), copy // side * (north - south)][owner]
            many["geometry"] = shapely.set_coordinates(shapes, points + 0.4 * np.sin(points[:, ::-1] * 977))
            many["address"] = [f"Street {place // 60} number {place % 60 + 1}" for place in range(len(many))]
            many = many[:buildings]
        study.write(name, many)
    return out


def main(buildings: int = BUILDINGS) -> None:
    folder = WORK / "web-speed"
    timed_command("demo", "--out", folder)
    files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "census": "census.gpkg", "weather": "weather.csv"}
    inputs = [f"--{role}={folder / name}" for role, name in files.items()]
    timed_command("run", *inputs, "--scenario", "today", "--runs", 4, "--out", folder / "demo.gpkg")
    page, study = folder / "town.html", enlarged(folder / "demo.gpkg", folder / "town.gpkg", buildings)
    writing = timed_command("web", study, "--out", page)
    with Browser() as browser:
        start = time.perf_counter()
        browser.open(page)
        browser.picture()
        browser.search(f"street {buildings // 61} number 7")
        browser.open_first_match()
        browser.picture()
        seconds = time.perf_counter() - start
    rows = [
        ("Load, draw, search and open a sheet, in headless Chromium", f"{seconds:.1f} s"),
        ("The file", f"{page.stat().st_size / 1e6:.1f} MB"),
        ("`sunspread web`, start to exit", f"{writing.seconds:.0f} s"),
    ]
    header = (f"A web page of {buildings:,} buildings", "Measured")
    record("docs/performance.md", "web", table(header, rows))


if __name__ == "__main__":
    main()
