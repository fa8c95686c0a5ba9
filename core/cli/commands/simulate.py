"""`sunspread simulate`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.study_argument
@options.scenario_inputs
@options.out_study
@options.computing
def command(job: Job, output: Output, study: Path, out: Path, **given: Any) -> None:
    """Simulate who adopts solar power under each scenario. Scenarios of other names stay in the study."""
    from ...stages.pipeline import Simulation, make_simulation

    output.wrote(make_simulation(study, Simulation(**given), out, job), out)
