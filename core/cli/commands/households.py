"""`sunspread households`."""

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
@options.household_inputs
@options.out_study
@options.computing
def command(job: Job, output: Output, study: Path, out: Path, **given: Any) -> None:
    """Fill the buildings of a study with households, and give each a year of demand."""
    from ...stages.pipeline import HouseholdInputs, make_households

    output.wrote(make_households(study, HouseholdInputs(**given), out, job), out)
