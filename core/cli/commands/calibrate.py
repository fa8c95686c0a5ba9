"""`sunspread calibrate`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...settings.experiments import CALIBRATION_POINTS, DEFAULT_FIT, MAX_POINTS, MIN_POINTS
from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.study_argument
@click.option(
    "--scenario",
    metavar="NAME_OR_FILE",
    help="A scenario of the study, a preset or a file. Default: its first.",
)
@click.option(
    "--observed",
    required=True,
    metavar="F",
    help="A table of year, adopters or installed_kwp (cumulative) and perhaps section_id; or a layer of dated plants.",
)
@click.option(
    "--fit",
    multiple=True,
    default=[DEFAULT_FIT],
    metavar="KEY[=LOW:HIGH]",
    help="A setting to fit. Repeat for more. Default: the level of observed-rates, else behaviour.threshold.",
)
@click.option(
    "--hold-back",
    type=click.IntRange(min=0),
    metavar="YEARS",
    help="Last years that only test the forecast. Default: a quarter of the years, at most 3.",
)
@click.option(
    "--observed-households",
    type=click.IntRange(min=1),
    metavar="N",
    help="Where the totals are those of a wider area: its households, by which they are scaled to the study.",
)
@click.option(
    "--points",
    type=click.IntRange(MIN_POINTS, MAX_POINTS),
    default=CALIBRATION_POINTS,
    show_default=True,
    help="Combinations of the settings to simulate.",
)
@click.option("--out", required=True, type=options.PATH, metavar="SCENARIO.toml", help="The scenario to write.")
@click.option("--out-study", type=options.PATH, metavar="STUDY", help="Also write the study, with the fit's charts.")
@options.computing
def command(job: Job, output: Output, study: Path, out: Path, **request: Any) -> None:
    """Fit settings to observed adoption, and test the forecast on the last years."""
    from ...experiments.calibrate import CalibrationRequest, run_calibration

    outcome = run_calibration(study, CalibrationRequest(**request), out, job)
    written = " and ".join(str(path) for path in (out, request["out_study"]) if path)
    output.result(f"{outcome.summary}\nWrote {written}.", scenario=out, study=request["out_study"], **outcome.facts)
