"""`sunspread forecast`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@click.option(
    "--areas",
    required=True,
    metavar="F",
    help="A table or layer with area and dwellings, and perhaps houses, flats, owners, income, sun, lon and lat.",
)
@click.option(
    "--installations",
    required=True,
    metavar="F",
    help="A table of area, year and new (plants). The first year holds all plants up to then.",
)
@click.option(
    "--market",
    metavar="F",
    help="A table of year, cost_per_kwp, grant_per_kwp, retail, export and generation_tariff, past and future.",
)
@click.option("--until", type=int, metavar="YEAR", help="The last year of installations to use. Later ones test it.")
@click.option("--years", required=True, type=click.IntRange(1, 50), metavar="N", help="Years to forecast.")
@click.option("--out", required=True, type=options.PATH, metavar="F.csv", help="The table to write.")
@click.option("--map", type=options.PATH, metavar="F.gpkg", help="Also write the areas as a layer, with the last year.")
@click.option("--picture", type=options.PATH, metavar="F.png", help="Also draw the total's curve, and the map.")
@options.computing
def command(job: Job, output: Output, out: Path, **request: Any) -> None:
    """Forecast plants by area from past counts, with no roofs or census, and test it on the last years."""
    from ...experiments.forecast.stage import ForecastRequest, run_forecast

    result, files = run_forecast(ForecastRequest(**request), out, job)
    output.result(f"{result.summary}\nWrote {', '.join(map(str, files.values()))}.", **files, **result.facts)
