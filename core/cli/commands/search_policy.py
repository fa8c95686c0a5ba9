"""`sunspread search-policy`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...settings.experiments import CANDIDATES, COSTS, MAX_CANDIDATES, SEARCH_RUNS
from ...settings.scenario import MAX_RUNS
from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@options.study_argument
@click.option(
    "--scenario",
    metavar="NAME_OR_FILE",
    help="What to start from: a scenario of the study, a preset or a TOML file. Default: the study's first.",
)
@click.option(
    "--lever",
    "levers",
    multiple=True,
    metavar="KEY=VALUES",
    help="A setting and its values: LOW:HIGH, LOW:HIGH:STEP or A,B,C. Repeat for more. Default: a grant, and the "
    "city's own roofs.",
)
@click.option(
    "--target",
    type=float,
    metavar="SHARE",
    help="Share of the potential to reach, as 0.4. Default: the settings `target`.",
)
@click.option("--budget", type=float, metavar="AMOUNT", help="The most that may be spent, over all years.")
@click.option("--poorest-floor", type=float, metavar="SHARE", help="Least share of the poorest fifth that must adopt.")
@click.option("--by", type=int, metavar="YEAR", help="The goal holds at the end of this year. Default: the last.")
@click.option(
    "--cost",
    type=click.Choice(COSTS, case_sensitive=False),
    default=COSTS[0],
    show_default=True,
    help="What counts as cost: all public support, the grants alone, or all that the city pays.",
)
@click.option(
    "--candidates",
    type=click.IntRange(4, MAX_CANDIDATES),
    default=CANDIDATES,
    show_default=True,
    help="Most policies to try.",
)
@click.option(
    "--runs",
    type=click.IntRange(1, MAX_RUNS),
    default=SEARCH_RUNS,
    show_default=True,
    help="Runs of each policy. The finalists get four times as many fresh ones.",
)
@click.option("--out", required=True, type=options.PATH, metavar="DIR", help="Folder for the scenarios and the curve.")
@click.option("--out-study", type=options.PATH, metavar="STUDY", help="Also write the study, with the search's chart.")
@options.computing
def command(job: Job, output: Output, study: Path, out: Path, **request: Any) -> None:
    """Find the policy that meets a target most cheaply, or does most within a budget."""
    from ...experiments.policy_search import SearchRequest, run_search

    outcome = run_search(study, SearchRequest(**request), out, job)
    files = [*outcome.facts["scenarios"], outcome.facts["table"], request["out_study"]]
    written = ", ".join(str(path) for path in files if path)
    output.result(f"{outcome.summary}\nWrote {written}.", folder=out, study=request["out_study"], **outcome.facts)
