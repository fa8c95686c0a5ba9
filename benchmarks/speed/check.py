"""How long a planner waits for `check`."""

from ..measuring import SHARED_DATA, record, table, timed_command

TURIN, HELSINKI = SHARED_DATA / "turin", SHARED_DATA / "helsinki"
CASES: dict[str, dict[str, object]] = {
    "Turin: 1,087 footprints with heights, a census and a weather year": {
        "buildings": TURIN / "buildings.gpkg",
        "height-field": "height",
        "census": TURIN / "census.gpkg",
        "weather": SHARED_DATA / "weather" / "pvgis_45N_8E.csv",
    },
    "Central Helsinki: an `.osm.pbf`, a population grid and a weather year": {
        "buildings": HELSINKI / "helsinki.osm.pbf",
        "census": HELSINKI / "population_grid_2020.gpkg",
        "weather": HELSINKI / "vantaa_try2020.csv",
    },
}


def main() -> None:
    rows = []
    for case, options in CASES.items():
        timings = [timed_command("check", *(f"--{name}={value}" for name, value in options.items())) for _ in range(5)]
        middle = sorted(timings, key=lambda timing: timing.seconds)[2]
        rows.append([case, f"{middle.seconds:.1f} s", f"{middle.cpu_seconds:.1f} s"])
    record("performance.md", "check", table(["`check`, the median of five", "Time", "CPU time"], rows))
