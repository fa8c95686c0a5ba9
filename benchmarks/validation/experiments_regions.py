"""Calibration on New Zealand's regions up to 2022, and its forecast of the later years beside two simple ones."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from ...core.workers import local_threads
from ..measuring import SHARED_DATA, record, table, timed_command
from .experiments import FOLDER, PAGE, result_of

DATA = SHARED_DATA / "adoption" / "new_zealand_monthly.json"
LAST_FITTED, REGIONS, POINTS = 2022, 8, 160
FITTED = ("behaviour.threshold=0.3:0.9", "behaviour.first_adopters=0:0.01", "opinions.spread=0.05:0.6")
HOUSES_A_SIDE, PLOT_M, HOUSE_M = 45, 25, 11

SCENARIO = """
[about]
based_on = "neutral-individual"
year = 2014
[time]
start_year = 2014
years = 12
[prices]
currency = "NZD"
retail = 0.29
wholesale = 0.09
[pv]
cost_per_kwp = {2014 = 4000, 2018 = 2900, 2022 = 2300}
cost_decline = 0.04
"""


def suburb() -> Path:
    """One stand-in for every region, since the data hold no buildings: a grid of detached houses."""
    folder = FOLDER / "suburb"
    timed_command("demo", "--out", folder)
    west, south, _, _ = (town := gpd.read_file(folder / "buildings.gpkg")).total_bounds
    x, y = (np.mgrid[:HOUSES_A_SIDE, :HOUSES_A_SIDE] * PLOT_M).reshape(2, -1) + np.array([[west], [south]])
    houses = gpd.GeoDataFrame(geometry=shapely.box(x, y, x + HOUSE_M, y + HOUSE_M), crs=town.crs)
    houses.assign(height=3.5, building="house", dwellings=1).to_file(folder / "houses.gpkg")
    (folder / "scenario.toml").write_text(SCENARIO)
    timed_command(
        "run",
        "--buildings",
        folder / "houses.gpkg",
        "--height-field",
        "height",
        "--weather",
        folder / "weather.csv",
        "--set",
        "demand.mean_kwh=7000",
        "--set",
        "households.tenant_share=0.35",
        "--scenario",
        folder / "scenario.toml",
        "--runs",
        1,
        "--out",
        folder / "study.gpkg",
    )
    return folder / "study.gpkg"


def largest_regions() -> dict[str, tuple[int, dict[int, int]]]:
    """Each region's connections, and its installations at the end of each year."""
    data = json.loads(DATA.read_text(encoding="utf-8"))
    decembers = {int(day[:4]): place for place, day in enumerate(data["dates"]) if day.endswith("12-31")}
    regions = {}
    for listed, networks in data["networksByCouncil"].items():
        series = data["councils"][listed.replace("ū-Wh", "u-W")]["installs"]
        connections = sum(data["networkSnapshot"].get(each, {}).get("totalIcps", 0) for each in networks)
        regions[listed] = connections, {year: series[place] for year, place in decembers.items()}
    return dict(sorted(regions.items(), key=lambda region: -region[1][0])[:REGIONS])


def calibrated(study: Path, number: int, connections: int, history: dict[int, int]) -> dict[str, Any]:
    observed = study.with_name(f"region-{number}.csv")
    observed.write_text("year,adopters\n" + "".join(f"{year},{count}\n" for year, count in history.items()))
    return result_of(
        "calibrate",
        study,
        "--observed",
        observed,
        "--observed-households",
        connections,
        "--seed",
        number,
        "--hold-back",
        max(history) - LAST_FITTED,
        *(f"--fit={key}" for key in FITTED),
        "--points",
        POINTS,
        "--out",
        observed.with_suffix(".toml"),
    )


def main() -> None:
    if not DATA.is_file():
        print(f"The regions are not measured: there is no {DATA}.")
        return
    study, regions = suburb(), largest_regions()
    with ThreadPoolExecutor(local_threads()) as pool:
        fits = list(pool.map(lambda each: calibrated(study, each[0], *each[1]), enumerate(regions.values(), 1)))
    errors = np.array([[fit["errors"][name] for name in ("model", "bass", "line")] for fit in fits])
    rows = []
    for (name, (connections, history)), fit, row in zip(regions.items(), fits, errors, strict=True):
        seen, mean, low, high = (
            np.array(fit[key][-fit["held_back"] :])
            for key in ("observed", "simulated", "simulated_low", "simulated_high")
        )
        last = history[max(history)]
        inside = f"{((low <= seen) & (seen <= high)).sum()} of {len(seen)}"
        cells = [f"**{error:.0%}**" if error == row.min() else f"{error:.0%}" for error in row]
        rows.append((name, f"{connections:,}", f"{last:,}", f"{last * mean[-1] / seen[-1]:,.0f}", *cells, inside))
    rows.append(("Mean", "", "", "", *(f"{error:.0%}" for error in errors.mean(axis=0)), ""))
    header = (
        "Region",
        "Connections",
        "Observed, 2025",
        "Model, 2025",
        "Error: model",
        "Bass",
        "Line",
        "Years in the band",
    )
    verdict = "Of {} regions, the model forecast best in {}, the Bass curve in {} and the straight line in {}.".format(
        len(fits), *np.bincount(errors.argmin(axis=1), minlength=3)
    )
    record(PAGE, "experiments-regions", f"{verdict}\n\n{table(header, rows)}")


if __name__ == "__main__":
    main()
