"""`sunspread web`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from .. import options
from ..output import Output


@click.command()
@options.study_argument
@click.option("--out", required=True, type=options.PATH, metavar="F.html", help="The page to write.")
@click.option("--scenario", "scenarios", multiple=True, metavar="NAME", help="Repeat for each to show. Default: all.")
@click.option("--focus", metavar="NAME", help="The scenario of the sheets and the outlook. Default: the last.")
@click.option("--set", "target", multiple=True, metavar="KEY=VALUE", help="target.measure, .value or .year.")
@click.option("--title", default="", help="The page's title. Default: from the town's or the study's name.")
@click.option("--language", default="en", show_default=True, metavar="CODE", help="`en` or `it`.")
@options.json_flag
@click.pass_obj
def command(output: Output, study: Path, out: Path, **choices: Any) -> None:
    """Write one HTML file with the town's map, a search, each building's sheet and the outlook."""
    from ...web.page import write_web_page

    summary, buildings = write_web_page(study, out, **choices, feedback=output)
    output.result(summary, page=out, buildings=buildings)
