"""The last step of set-up: small studies that prove the packages, and leave every compiled kernel in the cache."""

from __future__ import annotations

import tempfile
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ...core.settings.presets import PRESETS, TODAY_PRESETS
from ..errors import BadInput
from ..translation import tr
from .demo_files import DEMO_FILES
from .runner import command_line, run_engine

# With no measure of how long compiling takes, each task moves the bar this far towards its end.
STEP_OF_THE_REST = 0.07


def run_trial(python: Path, feedback: QgsProcessingFeedback) -> None:
    feedback.setProgressText(tr("Compiling and testing the engine on a small district"))
    quiet = _Quiet(feedback)
    with tempfile.TemporaryDirectory(prefix="sunspread-") as name:
        folder = Path(name)
        inputs, study = {option: folder / file for option, file in DEMO_FILES.items()}, folder / "study.gpkg"
        run_engine(command_line("demo", size="small", out=folder), quiet, python)
        run_engine(command_line("run", **inputs, scenario=TODAY_PRESETS, runs=2, out=study), quiet, python)
        for command in _other_paths(inputs, study, folder / "other.gpkg"):
            try:
                run_engine(command, quiet, python)
            except BadInput as refusal:
                # The engine works, so the only cost is that this part compiles on first use.
                feedback.pushConsoleInfo(str(refusal))


def _other_paths(inputs: dict[str, Path], study: Path, out: Path) -> list[list[str]]:
    """Commands that reach the kernels which a plain run does not."""
    extruded = {"buildings": inputs["buildings"], "height_field": "floors", "terrain": inputs["dsm"]}
    return [
        command_line("simulate", study, scenario=PRESETS, runs=1, set="policy.campaigns=[{}]", out=out),
        command_line("exchange", study, scenario=PRESETS[0], radius=30, out=out),
        command_line("roofs", **extruded, weather=inputs["weather"], out=out),
    ]


class _Quiet(QgsProcessingFeedback):
    """The trial's warnings and results mean nothing to the user: show only that it is moving."""

    def __init__(self, outer: QgsProcessingFeedback) -> None:
        super().__init__(False)
        self._outer, self._done = outer, 0.0
        self.isCanceled = outer.isCanceled

    def setProgressText(self, text: str) -> None:
        self._outer.pushConsoleInfo(text)
        self._done += (100 - self._done) * STEP_OF_THE_REST
        self._outer.setProgress(self._done)
