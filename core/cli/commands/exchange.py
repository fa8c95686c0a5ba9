"""`sunspread exchange`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...settings.exchange import DEFAULT_RADIUS_M, POTENTIALS
from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@click.argument("study", type=options.PATH, required=False)
@click.option("--scenario", metavar="NAME", help="A scenario of the study, whose plants produce.")
@click.option("--year", type=int, help="With a scenario: its plants at the end of this year. Default: the last.")
@click.option(
    "--potential",
    type=click.Choice(POTENTIALS, case_sensitive=False),
    help="With no scenario: every usable roof (the default), or fixed shares of flat and pitched roofs.",
)
@click.option("--nodes", metavar="F", help="In place of a study: points with node_id, demand_kwh and production_kwh.")
@click.option(
    "--radius",
    "radius_m",
    type=float,
    default=DEFAULT_RADIUS_M,
    show_default=True,
    metavar="M",
    help="The longest link, in metres.",
)
@click.option("--boundaries", metavar="F", help="Polygons that no community may cross, such as substation areas.")
@click.option("--graphml", type=options.PATH, metavar="OUT.graphml", help="Also write the flows as a graph.")
@options.out_study
@options.computing
def command(job: Job, output: Output, out: Path, **request: Any) -> None:
    """Find where surplus can go among neighbours, propose energy communities, and rank roofs."""
    from ...stages.exchange.stage import ExchangeRequest, run_exchange

    outcome = run_exchange(ExchangeRequest(**request), out, job)
    output.result(f"{outcome.summary}\nWrote {out}.", study=out, indexes=outcome.indexes)
