"""`sunspread sensitivity`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...settings.experiments import MAX_SAMPLES, MEASURES, METHODS, SAMPLE_RUNS, SAMPLES, SWEEP_RUNS
from ...settings.scenario import MAX_RUNS
from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.study_argument
@click.option(
    "--scenario",
    "scenarios",
    multiple=True,
    metavar="NAME_OR_FILE",
    help="A scenario of the study, a preset or a TOML file. Repeat to compare. Default: all of the study's.",
)
@click.option(
    "--vary",
    multiple=True,
    metavar="KEY[=LOW:HIGH]",
    help="A setting to vary. Repeat for more. Default: every assumed setting, over its plausible range.",
)
@click.option(
    "--method",
    type=click.Choice(METHODS, case_sensitive=False),
    default=METHODS[0],
    show_default=True,
    help="One setting at a time; that and Morris's screening or Sobol's indices; or only how often each scenario wins.",
)
@click.option(
    "--measure",
    type=click.Choice(MEASURES, case_sensitive=False),
    default=MEASURES[0],
    show_default=True,
    help="The result that is judged, in the last year.",
)
@click.option(
    "--samples",
    type=click.IntRange(4, MAX_SAMPLES),
    help=f"Morris's paths ({SAMPLES['morris']}), Sobol's samples ({SAMPLES['sobol']}), or else the combinations in "
    f"which scenarios are compared ({SAMPLES['compare']}).",
)
@click.option(
    "--runs",
    type=click.IntRange(1, MAX_RUNS),
    help=f"Runs at each point. Default: {SWEEP_RUNS} in a sweep, {SAMPLE_RUNS} elsewhere.",
)
@options.out_study
@options.computing
def command(job: Job, output: Output, study: Path, out: Path, **request: Any) -> None:
    """Show which assumptions a result hangs on, and how often one scenario beats another."""
    from ...experiments.sensitivity import SensitivityRequest, run_sensitivity

    outcome = run_sensitivity(study, SensitivityRequest(**request), out, job)
    output.result(f"{outcome.summary}\nWrote {out}.", study=out, **outcome.facts)
