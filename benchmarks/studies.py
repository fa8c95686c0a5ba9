"""The studies on which several measurements rest. Each is made once for each state of the engine's code."""

import hashlib
from pathlib import Path

from ..core.feedback import Feedback
from ..core.stages.simulate.town import read_town
from ..core.study.drafts import opened_study
from ..core.town.tables import Town
from .measuring import ROOT, WORK, timed_command


def full_demo_files() -> list[str]:
    """The options that give `run` the full demo district."""
    folder = _folder()
    if not (folder / "weather.csv").exists():
        timed_command("demo", "--size", "full", "--out", folder)
    files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "weather": "weather.csv", "census": "census.gpkg"}
    return [f"--{role}={folder / name}" for role, name in files.items()]


def full_demo_study() -> Path:
    """With roofs and households."""
    study, roofs = _folder() / "households.gpkg", _folder() / "roofs.gpkg"
    if not study.exists():
        *roof_files, census = full_demo_files()
        timed_command("roofs", *roof_files, "--out", roofs)
        timed_command("households", roofs, census, "--out", study)
    return study


def town_of(study: Path) -> Town:
    with opened_study(study) as opened:
        return read_town(opened, Feedback())


def _folder() -> Path:
    """Named after the code that makes roofs and households, so that a stale study is never measured."""
    parts = ("core/demo/*.py", "core/solar/*.py", "core/population/*.py", "core/energy/demand*.py", "resources/*/*.csv")
    sources = sorted(path for part in parts for path in ROOT.glob(part))
    return WORK / f"full-demo-{hashlib.sha256(b''.join(map(Path.read_bytes, sources))).hexdigest()[:8]}"
