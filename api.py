"""Sunspread's Python API. The names in `__all__` are public and stay; everything else in the package is private.

Each function does what the command of its name does, and returns the summary that the command prints. `settings` are
values by `section.key`, as with `--set`. Bad input raises `InputError`; warnings are issued as `SunspreadWarning`.
"""

from __future__ import annotations

import os as _os
import warnings as _warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Union

from .core.errors import InputError
from .core.feedback import Feedback as _Feedback
from .core.settings.scenario import DEFAULT_RUNS as _RUNS
from .core.settings.scenario import DEFAULT_SEED as _SEED
from .core.version import VERSION as __version__

if TYPE_CHECKING:
    from .core.stages.job import Job
    from .core.stages.pipeline import HouseholdInputs, RoofInputs

__all__ = [
    "InputError",
    "SunspreadWarning",
    "__version__",
    "demo",
    "households",
    "read_layer",
    "roofs",
    "run",
    "simulate",
]

_File = Union[str, "_os.PathLike[str]"]
_Files = Union[_File, Sequence[_File]]
_Settings = Union[Mapping[str, Any], None]
_Progress = Union[Callable[[str, float], None], None]


class SunspreadWarning(UserWarning):
    """Something that may make a result wrong. The study keeps it too."""


def demo(out: _File, *, size: str = "small", seed: int = _SEED) -> None:
    """Write dsm.tif, buildings.gpkg, census.gpkg and weather.csv of a synthetic district into a folder."""
    from .core.stages.demo import write_demo

    write_demo(Path(out), size, _job(None, seed, None, None))


def roofs(
    *,
    buildings: _File,
    weather: _File,
    out: _File,
    dsm: _Files = (),
    height_field: str | None = None,
    terrain: _File | None = None,
    canopy: _File | None = None,
    exclude: _File | None = None,
    irradiation: _File | None = None,
    settings: _Settings = None,
    scheduler: str | None = None,
    progress: _Progress = None,
) -> str:
    """Start a study with what each roof can produce. `progress` is called with a task and the fraction done."""
    from .core.stages.pipeline import make_roofs

    inputs = _roof_inputs(buildings, weather, dsm, height_field, terrain, canopy, exclude, irradiation)
    return make_roofs(inputs, Path(out), _job(settings, _SEED, scheduler, progress))


def households(
    study: _File,
    *,
    out: _File,
    census: _File | None = None,
    census_table: _File | None = None,
    plants: _File | None = None,
    settings: _Settings = None,
    seed: int = _SEED,
    progress: _Progress = None,
) -> str:
    """Fill a study's buildings with households."""
    from .core.stages.pipeline import make_households

    inputs = _household_inputs(census, census_table, plants)
    return make_households(Path(study), inputs, Path(out), _job(settings, seed, None, progress))


def simulate(
    study: _File,
    *,
    out: _File,
    scenarios: _Files = (),
    runs: int = _RUNS,
    compare_models: bool = False,
    settings: _Settings = None,
    seed: int = _SEED,
    scheduler: str | None = None,
    progress: _Progress = None,
) -> str:
    """Simulate presets or scenario files; by default one-to-one and one-to-many. The first is the baseline."""
    from .core.stages.pipeline import Simulation, make_simulation

    simulation = Simulation(_texts(scenarios), runs, compare_models)
    return make_simulation(Path(study), simulation, Path(out), _job(settings, seed, scheduler, progress))


def run(
    *,
    buildings: _File,
    weather: _File,
    out: _File,
    dsm: _Files = (),
    height_field: str | None = None,
    terrain: _File | None = None,
    canopy: _File | None = None,
    exclude: _File | None = None,
    irradiation: _File | None = None,
    census: _File | None = None,
    census_table: _File | None = None,
    plants: _File | None = None,
    scenarios: _Files = (),
    runs: int = _RUNS,
    compare_models: bool = False,
    settings: _Settings = None,
    seed: int = _SEED,
    scheduler: str | None = None,
    progress: _Progress = None,
) -> str:
    """The three stages at once."""
    from .core.stages.pipeline import Simulation, make_study

    return make_study(
        _roof_inputs(buildings, weather, dsm, height_field, terrain, canopy, exclude, irradiation),
        _household_inputs(census, census_table, plants),
        Simulation(_texts(scenarios), runs, compare_models),
        Path(out),
        _job(settings, seed, scheduler, progress),
    )


def read_layer(study: _File, layer: str) -> Any:
    """A layer of a study in today's format: a GeoDataFrame, or a DataFrame if it has no geometry."""
    from .core.errors import suggestion
    from .core.study.drafts import opened_study
    from .core.study.layers import LAYERS

    if layer not in LAYERS:
        raise InputError(f"A study has no layer {layer}.{suggestion(layer, LAYERS)}")
    with opened_study(Path(study)) as opened:
        return opened.read(layer)


class _Told(_Feedback):
    def __init__(self, progress: _Progress) -> None:
        super().__init__()
        self._progress = progress

    def progress(self, task: str, fraction: float) -> None:
        if self._progress:
            self._progress(task, fraction)

    def show(self, kind: str, text: str) -> None:
        if kind == "warning":
            _warnings.warn(text, SunspreadWarning, stacklevel=2)


def _job(settings: _Settings, seed: int, scheduler: str | None, progress: _Progress) -> Job:
    from .core.stages.job import Job

    if seed < 0:
        raise InputError(f"The seed must be 0 or more, not {seed}.")
    values = {key: _os.fspath(v) if isinstance(v, _os.PathLike) else v for key, v in (settings or {}).items()}
    return Job.of(values, seed, _Told(progress), scheduler)


def _roof_inputs(
    buildings: _File, weather: _File, dsm: _Files, height_field: str | None, *others: _File | None
) -> RoofInputs:
    from .core.inputs.scene import SceneSources
    from .core.stages.pipeline import RoofInputs

    terrain, canopy, exclude, irradiation = map(_text, others)
    scene = SceneSources(_os.fspath(buildings), _texts(dsm), height_field, terrain, canopy, exclude)
    return RoofInputs(scene, _os.fspath(weather), Path(irradiation) if irradiation else None)


def _household_inputs(*files: _File | None) -> HouseholdInputs:
    from .core.stages.pipeline import HouseholdInputs

    return HouseholdInputs(*map(_text, files))


def _text(file: _File | None) -> str | None:
    return None if file is None else _os.fspath(file)


def _texts(files: _Files) -> tuple[str, ...]:
    return (_os.fspath(files),) if isinstance(files, (str, _os.PathLike)) else tuple(_os.fspath(f) for f in files)
