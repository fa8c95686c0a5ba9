"""`sunspread run`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.roof_inputs
@options.household_inputs
@options.scenario_inputs
@options.out_study
@options.computing
def command(job: Job, output: Output, out: Path, **given: Any) -> None:
    """Make a whole study from the input files: roofs, households and simulation."""
    from ...stages.given import inputs_of
    from ...stages.pipeline import make_study

    output.wrote(make_study(*inputs_of(given), out, job), out)
