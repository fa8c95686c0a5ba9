"""How long a planner waits for `check`."""

from collections.abc import Sequence

from .. import release
from ..measuring import IS_TRIAL, SHARED_DATA, SUNSPREAD, Timing, record_wait, timed_command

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
    if not SHARED_DATA.is_dir():
        print(f"`check` is not measured: there is no {SHARED_DATA}.")
        return
    (turin, its_files), (helsinki, open_data) = CASES.items()
    ours, before = release.both(lambda program: _median(its_files, program))
    record_wait("check", turin, ours, "1.2 s", before)
    record_wait("check", helsinki, _median(open_data, SUNSPREAD), "")


def _median(files: dict[str, object], program: Sequence[str]) -> Timing:
    options = [f"--{name}={value}" for name, value in files.items()]
    timings = [timed_command("check", *options, program=program) for _ in range(1 if IS_TRIAL else 5)]
    return sorted(timings, key=lambda timing: timing.seconds)[len(timings) // 2]
