"""The exchange's targets: a year among 1,290 buildings in 20 s, and the static problem for 50,000 nodes in 60 s."""

import time
from pathlib import Path

import geopandas as gpd
import numpy as np

from ...core.errors import InputError
from ...core.exchange.network import link_within
from ..measuring import WORK, record, table, timed_command

NODES = 50_000
ONLY_FLOWS = ("--set", "exchange.community_size=0", "--set", "exchange.sweep_radius_factors=[]")


def random_nodes(path: Path, count: int) -> gpd.GeoDataFrame:
    """The thesis's density, with production equal to demand: the hardest case, as surplus must travel furthest."""
    rng = np.random.default_rng(0)
    x, y = rng.uniform(0, np.sqrt(1000 * count), (2, count))
    energies = {"demand_kwh": rng.uniform(2000, 7000, count), "production_kwh": rng.uniform(3200, 5800, count)}
    points = gpd.points_from_xy(500_000 + x, 4_990_000 + y, crs="EPSG:32632")
    nodes = gpd.GeoDataFrame({"node_id": np.arange(count), **energies}, geometry=points)
    nodes.to_file(path)
    return nodes


def full_district(folder: Path) -> Path:
    timed_command("demo", "--size", "full", "--out", folder)
    inputs = {"dsm": "dsm.tif", "buildings": "buildings.gpkg", "census": "census.gpkg", "weather": "weather.csv"}
    flags = [f"--{flag}={folder / name}" for flag, name in inputs.items()]
    timed_command("run", *flags, "--scenario", "one-to-many", "--runs", 10, "--out", folder / "study.gpkg")
    return folder / "study.gpkg"


def seconds_to_refuse(nodes: gpd.GeoDataFrame, radius_m: float) -> float:
    started = time.perf_counter()
    try:
        link_within(nodes.get_coordinates().to_numpy(), radius_m)
    except InputError:
        return time.perf_counter() - started
    raise RuntimeError(f"A radius of {radius_m} m was not refused.")


def main() -> None:
    folder = WORK / "exchange-speed"
    study, out = full_district(folder), folder / "exchange.gpkg"
    random_nodes(folder / "few.gpkg", 100)
    nodes = random_nodes(folder / "nodes.gpkg", NODES)
    # This compiles the kernels, as a user's first run does once.
    timed_command("exchange", "--nodes", folder / "few.gpkg", "--out", out)
    cases = (
        ("A year in 15-minute steps, 1,290 buildings, full potential", (study, *ONLY_FLOWS)),
        ("The same with communities, ranked roofs and the sweep", (study,)),
        ("Both static solutions, 50,000 nodes", ("--nodes", folder / "nodes.gpkg", *ONLY_FLOWS)),
    )
    rows = []
    for name, arguments in cases:
        timing = timed_command("exchange", *arguments, "--radius", 100, "--out", out)
        rows.append((name, f"{timing.seconds:.1f} s", f"{timing.peak_gb:.2f} GB"))
    rows.append(("Refusing 2 km among those nodes, once read", f"{seconds_to_refuse(nodes, 2000):.1f} s", ""))
    header = ("`sunspread exchange --radius 100`, start to exit", "Measured", "Memory")
    record("docs/performance.md", "exchange", table(header, rows))


if __name__ == "__main__":
    main()
