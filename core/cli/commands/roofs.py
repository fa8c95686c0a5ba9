"""`sunspread roofs`."""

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
@options.out_study
@options.computing
def command(job: Job, output: Output, out: Path, **given: Any) -> None:
    """Find the planes of each roof, and what they can produce."""
    from ...stages.pipeline import RoofInputs, make_roofs

    output.wrote(make_roofs(RoofInputs.of(**given), out, job), out)
