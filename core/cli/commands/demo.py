"""`sunspread demo`."""

from __future__ import annotations

import shlex
from pathlib import Path
from typing import TYPE_CHECKING

import click

from .. import options
from ..output import Output

if TYPE_CHECKING:
    from ...stages.job import Job


@click.command()
@click.option("--out", required=True, type=options.PATH, metavar="DIR", help="The folder to write into.")
@click.option(
    "--size",
    type=click.Choice(["small", "full"]),
    default="small",
    show_default=True,
    help="Twelve blocks, or the 2.47 km² and 18,720 households of Schiera et al. 2019.",
)
@options.computing
def command(job: Job, output: Output, out: Path, size: str) -> None:
    """Write the input files of a synthetic Turin district, to try Sunspread on."""
    from ...stages.demo import DEMO_FILES, write_demo

    write_demo(out, size, job)
    files = {Path(name).stem: out / name for name in DEMO_FILES}
    flags = " ".join(
        f"--{flag} {shlex.quote(str(path))}" for flag, path in {**files, "out": out / "study.gpkg"}.items()
    )
    output.result(
        f"Wrote {', '.join(DEMO_FILES)} into {out}. The district is synthetic: it is no real place. Next:\n"
        f"  sunspread run {flags}",
        folder=out,
        **files,
    )
