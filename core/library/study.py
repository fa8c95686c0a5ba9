"""A study as an object whose layers are data frames."""

from __future__ import annotations

import weakref
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError, suggestion
from ..settings.scenario import DEFAULT_RUNS, DEFAULT_SEED
from ..study.drafts import draft_study, opened_study
from ..study.layers import LAYERS
from .calls import File, Files, Progress, Values, job_of, text, texts

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


class Study:
    """A town's roofs, consumers and results. It never changes: each method that would change it gives a new one.

    Every layer is an attribute, such as ``study.buildings`` or ``study.outlook``: a GeoDataFrame, or a DataFrame if
    it has no geometry. Each access gives a fresh copy.

    Examples
    --------
    >>> study = api.Study.open("study.gpkg")
    >>> tried = study.simulate("today", settings={"policy.grant_share": 0.3, "time.years": 5}, runs=2)
    >>> tried.outlook.query("scenario == 'today'")["year"].agg(["min", "max"]).tolist()
    [2025, 2030]
    >>> "today" in set(study.scenarios["scenario"])
    False
    """

    def __init__(self, path: File) -> None:
        # A private copy in today's format, which goes when the object does.
        closing = ExitStack()
        self._file = closing.enter_context(opened_study(Path(path)))
        weakref.finalize(self, closing.close)

    @classmethod
    def open(cls, path: File) -> Study:
        """Read a study of this or any earlier release. The file is not held open, and never changed.

        Parameters
        ----------
        path
            A GeoPackage that a command or the plugin wrote.
        """
        return cls(path)

    @property
    def layers(self) -> list[str]:
        """The names of the layers that it has."""
        return [name for name in LAYERS if self._file.has(name)]

    @property
    def warnings(self) -> list[str]:
        """All that its stages have said against the results."""
        return list(self._file.fact("warnings", []))

    def __getattr__(self, name: str) -> Any:
        if name not in LAYERS:
            raise AttributeError(f"A study has no layer {name}.{suggestion(name, LAYERS)}")
        return self._file.read(name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.layers]

    def __repr__(self) -> str:
        return f"<Study {self._file.label}: {', '.join(self.layers)}>"

    def summary(self) -> str:
        """The table that ``simulate`` prints, for all its scenarios."""
        from ..stages.summaries import scenarios_summary

        return scenarios_summary(self._file, list(self.scenarios["scenario"]))

    def simulate(
        self,
        scenarios: Files = (),
        *,
        settings: Values = None,
        runs: int = DEFAULT_RUNS,
        seed: int = DEFAULT_SEED,
        compare_models: bool = False,
        transformers: File | None = None,
        scheduler: str | None = None,
        progress: Progress = None,
    ) -> Study:
        """A new study with the results of some scenarios. Those of other names stay.

        Parameters
        ----------
        scenarios, settings, runs, seed, compare_models, transformers, scheduler, progress
            As for the function `simulate`.
        """
        from ..stages.simulate.scenario_choice import chosen_scenarios
        from ..stages.simulate.stage import simulate

        job = job_of(settings, seed, scheduler, progress)
        chosen, new = chosen_scenarios(texts(scenarios), job.overrides, compare_models), self._copy()
        simulate(new._file, chosen, runs, job, text(transformers))
        return new

    def with_layer(self, name: str, frame: pd.DataFrame) -> Study:
        """A new study with an edited layer, which the next simulation honours.

        Parameters
        ----------
        name
            The layer, such as ``"buildings"``.
        frame
            All its rows, with all its columns.

        Examples
        --------
        >>> study = api.Study.open("study.gpkg")
        >>> listed = study.with_layer("buildings", study.buildings.assign(excluded=True))
        >>> bool(listed.buildings["excluded"].all()), bool(study.buildings["excluded"].any())
        (True, False)
        """
        if name not in LAYERS:
            raise InputError(f"A study has no layer {name}.{suggestion(name, LAYERS)}")
        declared, columns = {column.name for column in LAYERS[name].columns}, set(frame.columns) - {"geometry"}
        if wrong := sorted(declared - columns if LAYERS[name].open else declared ^ columns):
            raise InputError(f"The layer {name} must have its own columns, but these differ: {', '.join(wrong)}.")
        new = self._copy()
        new._file.write(name, frame)
        return new

    def plot(self, kind: str = "curve", *, scenario: str | None = None, ax: Axes | None = None) -> Axes:
        """Draw a chart or a map with matplotlib.

        Parameters
        ----------
        kind
            ``"curve"`` (each scenario's installed power, with its band), ``"sectors"`` (one scenario's, stacked), or a
            column of ``building_results`` or ``buildings`` to map, such as ``"adoption_probability"``.
        scenario
            By default all for the curve, and else the last.
        ax
            The axes to draw on. By default new ones.

        Examples
        --------
        >>> api.Study.open("study.gpkg").plot("curve").get_ylabel()
        'Installed (kWp)'
        """
        from .plots import plot

        return plot(self._file, kind, scenario, ax)

    def save(self, path: File) -> None:
        """Write it as a GeoPackage. A file of that name is replaced only once the new one is whole.

        Parameters
        ----------
        path
            It must end in ``.gpkg``.
        """
        with draft_study(Path(path), self._file.path):
            pass

    def _copy(self) -> Study:
        new = Study(self._file.path)
        new._file.label = self._file.label
        return new
