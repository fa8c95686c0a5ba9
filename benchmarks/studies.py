"""The studies on which several measurements rest. Each is made once for each state of the engine's code."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from ..core.feedback import Feedback
from ..core.stages.simulate.town import read_town
from ..core.study.drafts import opened_study
from ..core.town.tables import Town
from .measuring import IS_TRIAL, ROOT, SHARED_DATA, SUNSPREAD, WORK, timed_command

DEMO_SIZE = "small" if IS_TRIAL else "full"


def demo_files(size: str = DEMO_SIZE) -> list[str]:
    """The options that give `run` the demo district."""
    folder = _folder(size)
    if not (folder / "weather.csv").exists():
        timed_command("demo", "--size", size, "--out", folder)
    files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "weather": "weather.csv", "census": "census.gpkg"}
    return [f"--{role}={folder / name}" for role, name in files.items()]


def turin_files() -> list[str]:
    """The options that give `run` the Turin district."""
    turin, weather = SHARED_DATA / "turin", SHARED_DATA / "weather" / "pvgis_45N_8E.epw"
    files = {"buildings": turin / "buildings.gpkg", "census": turin / "census.gpkg", "weather": weather}
    return [*(f"--{role}={path}" for role, path in files.items()), "--height-field=height"]


def full_demo_study(program: Sequence[str] = SUNSPREAD) -> Path:
    """With roofs and households, as that release of Sunspread makes them."""
    maker, folder = hashlib.sha256(program[-1].encode()).hexdigest()[:8], _folder(DEMO_SIZE)
    study, roofs = folder / f"households-{maker}.gpkg", folder / "roofs.gpkg"
    if not study.exists():
        *roof_files, census = demo_files()
        timed_command("roofs", *roof_files, "--out", roofs, program=program)
        timed_command("households", roofs, census, "--out", study, program=program)
    return study


def town_of(study: Path) -> Town:
    with opened_study(study) as opened:
        return read_town(opened, Feedback())


def _folder(size: str) -> Path:
    """Named after the code that makes roofs and households, so that a stale study is never measured."""
    parts = ("core/demo/*.py", "core/solar/*.py", "core/population/*.py", "core/energy/demand*.py", "resources/*/*.csv")
    sources = sorted(path for part in parts for path in ROOT.glob(part))
    return WORK / f"{size}-demo-{hashlib.sha256(b''.join(map(Path.read_bytes, sources))).hexdigest()[:8]}"
