"""`sunspread check`."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...errors import InputError
from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.roof_inputs
@options.household_inputs
@options.scenario_inputs
@click.option("--out", type=options.PATH, metavar="STUDY", help="The study that `run` would write. It is not written.")
@options.computing
def command(job: Job, output: Output, out: Path | None, **given: Any) -> None:
    """Say what `run` would understand and assume of each input, and how long it would take.

    Every input is reported on, even if another is bad; the exit status is then 2.
    """
    from ...stages.check.stage import check_inputs
    from ...stages.given import inputs_of

    checked = check_inputs(*inputs_of(given), out, job)
    effort = asdict(checked.effort) if checked.effort else {"seconds": None, "memory_gb": None}
    reports = [asdict(report) for report in checked.reports]
    output.result(
        checked.summary,
        report=reports,
        data_ladder=[asdict(rung) for rung in checked.ladder],
        country=checked.country,
        **effort,
    )
    if checked.errors:
        first, *others = checked.errors
        raise InputError(first + (f" The report names {len(others)} more to mend." if others else ""))
