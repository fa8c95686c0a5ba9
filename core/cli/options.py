"""Options that several commands share."""

from __future__ import annotations

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..settings.scenario import DEFAULT_RUNS, DEFAULT_SEED, MAX_RUNS

Command = Callable[..., Any]
PATH = click.Path(path_type=Path, readable=False)


def _together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    return lambda command: functools.reduce(lambda inner, option: option(inner), reversed(options), command)


study_argument = click.argument("study", type=PATH)
out_study = click.option("--out", required=True, type=PATH, metavar="STUDY", help="The study to write (.gpkg).")
json_flag = click.option("--json", "as_json", is_flag=True, expose_value=False, help="Print JSON lines.")
runs_option = click.option(
    "--runs", type=click.IntRange(1, MAX_RUNS), default=DEFAULT_RUNS, show_default=True, help="Runs of each scenario."
)

roof_inputs = _together(
    click.option("--buildings", required=True, metavar="F", help="Building footprints."),
    click.option("--weather", required=True, metavar="F", help="A weather year, or `pvgis` to fetch one."),
    click.option("--dsm", multiple=True, metavar="F", help="Surface model: a raster or a folder. Repeat for tiles."),
    click.option("--height-field", metavar="NAME", help="With no DSM: the footprints' field of heights or floors."),
    click.option("--terrain", metavar="F", help="Bare ground, also beyond the DSM for the far horizon."),
    click.option("--canopy", metavar="F", help="Raster of the heights of trees that the DSM lacks."),
    click.option("--exclude", metavar="F", help="Polygons in which nothing may be built, such as a heritage zone."),
    click.option("--irradiation", type=PATH, metavar="OUT.tif", help="Also write the roofs' yearly irradiation."),
)
household_inputs = _together(
    click.option("--census", metavar="F", help="Census sections. Without them, households come from floor space."),
    click.option("--census-table", metavar="F", help="The sections' counts, where they are a separate table."),
    click.option("--plants", metavar="F", help="Existing PV plants, whose owners are the first adopters."),
)
scenario_inputs = _together(
    click.option(
        "--scenario",
        "scenarios",
        multiple=True,
        metavar="NAME_OR_FILE",
        help="A preset or a TOML file. Repeat to compare; the first is the baseline. Default: one-to-one, one-to-many.",
    ),
    runs_option,
    click.option("--compare-models", is_flag=True, help="Run the one scenario under every decision model."),
    click.option("--transformers", metavar="F", help="Points or areas with `rating_kva`, to set peak export against."),
)


def computing(command: Command) -> Command:
    """Adds the options of every command that computes, and hands them over as `job`, with the `output` to print on."""

    @functools.wraps(command)
    def with_job(
        assignments: tuple[str, ...], settings_file: Path | None, scheduler: str | None, seed: int, **options: Any
    ) -> None:
        from ..inputs.scenarios import parse_assignments, read_settings
        from ..stages.job import Job

        output = click.get_current_context().obj
        overrides = {**(read_settings(settings_file) if settings_file else {}), **parse_assignments(assignments)}
        command(job=Job.of(overrides, seed, output, scheduler), output=output, **options)

    return _together(
        click.option("--seed", type=click.IntRange(min=0), default=DEFAULT_SEED, help="Seed of all random numbers."),
        click.option("--set", "assignments", multiple=True, metavar="KEY=VALUE", help="A setting, for every scenario."),
        click.option("--settings", "settings_file", type=PATH, metavar="FILE.toml", help="A file of such settings."),
        click.option("--scheduler", metavar="ADDRESS", help="A Dask scheduler to which the work goes."),
        json_flag,
    )(with_job)
