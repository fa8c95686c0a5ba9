"""The whole `roofs` command on 100 million lidar points in LAZ tiles, and `check` on the same."""

import os
import shutil
from itertools import product
from pathlib import Path

import geopandas as gpd
import laspy
import numpy as np
import rasterio
from pyproj import CRS
from scipy.ndimage import map_coordinates

from ..measuring import WORK, record, table, timed_command

POINTS = 100_000_000
TILES_A_SIDE, BATCH_POINTS = 3, 1_000_000
NOISE_M, BIRD_SHARE = 0.03, 1e-5


def fly_over(dsm: Path, folder: Path, points: int) -> None:
    """Tiles of points on a DSM in scan lines, with jitter, noise and birds, so that they compress as real ones do."""
    folder.mkdir(parents=True)
    rng = np.random.default_rng(0)
    with rasterio.open(dsm) as raster:
        heights, transform, crs = raster.read(1), raster.transform, CRS(raster.crs.to_wkt())
    count, ground_m = points // TILES_A_SIDE**2 + 1, np.percentile(heights, 30)
    line_points = int(np.sqrt(count))
    for down, across in product(range(TILES_A_SIDE), repeat=2):
        header = laspy.LasHeader(point_format=6, version="1.4")
        header.offsets, header.scales = [transform.c, transform.f, 0], [0.001] * 3
        header.add_crs(crs)
        with laspy.open(folder / f"{down}-{across}.laz", "w", header=header) as tile:
            for start in range(0, count, BATCH_POINTS):
                pulse = np.arange(start, min(start + BATCH_POINTS, count))
                line, along = np.divmod(pulse, line_points) + rng.random((2, len(pulse)))
                rows = (down + line / (count // line_points + 1)) * heights.shape[0] / TILES_A_SIDE
                cols = (across + along / line_points) * heights.shape[1] / TILES_A_SIDE
                z = map_coordinates(heights, [rows - 0.5, cols - 0.5], order=0, mode="nearest")
                z = z + rng.normal(0, NOISE_M, len(z)) + 80 * (rng.random(len(z)) < BIRD_SHARE)
                batch = laspy.ScaleAwarePointRecord.zeros(len(z), header=header)
                (batch.x, batch.y), batch.z = transform @ (cols, rows), z
                batch.classification, batch.intensity = np.where(z < ground_m, 2, 1), rng.integers(0, 4000, len(z))
                batch.return_number[:], batch.number_of_returns[:], batch.gps_time = 1, 1, pulse * 2e-6
                tile.write_points(batch)


def main(points: int = POINTS, size: str = "full") -> None:
    folder = WORK / "lidar-speed"
    shutil.rmtree(folder, ignore_errors=True)
    timed_command("demo", "--size", size, "--out", folder)
    fly_over(folder / "dsm.tif", folder / "tiles", points)
    inputs = ["--buildings", folder / "buildings.gpkg", "--weather", folder / "weather.csv"]
    # This compiles the kernels, as a user's first run does once. New tiles have no grid kept from an earlier run.
    timed_command("roofs", *inputs, "--dsm", folder / "dsm.tif", "--out", folder / "raster.gpkg")
    inputs += ["--dsm", folder / "tiles"]
    timings = {
        "`check`": timed_command("check", *inputs),
        "`roofs`": timed_command("roofs", *inputs, "--out", folder / "points.gpkg"),
        "`roofs` again, on the grid that was kept": timed_command("roofs", *inputs, "--out", folder / "again.gpkg"),
    }
    megabytes = sum(map(os.path.getsize, (folder / "tiles").iterdir())) / 1e6
    buildings = len(gpd.read_file(folder / "points.gpkg", layer="buildings"))
    about = (
        f"{points / 1e6:g} million points in {TILES_A_SIDE**2} LAZ tiles ({megabytes:,.0f} MB), {buildings:,} buildings"
    )
    rows = [(name, f"{each.seconds:.1f} s", f"{each.peak_gb:.1f} GB") for name, each in timings.items()]
    record("docs/performance.md", "lidar", table((about, "Time", "Memory"), rows))
    shutil.rmtree(folder / "tiles")


if __name__ == "__main__":
    main()
