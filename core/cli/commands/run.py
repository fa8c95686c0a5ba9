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
    from ...stages.pipeline import HouseholdInputs, RoofInputs, Simulation, make_study

    households = HouseholdInputs(*map(given.pop, ("census", "census_table", "plants")))
    simulation = Simulation(*map(given.pop, ("scenarios", "runs", "compare_models")))
    output.wrote(make_study(RoofInputs.of(**given), households, simulation, out, job), out)
