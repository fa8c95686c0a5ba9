"""`sunspread scenarios`."""

from __future__ import annotations

import click

from ...settings.behaviour import MODELS
from ...settings.presets import PRESETS
from .. import options
from ..output import Output


@click.command()
@click.argument("name", required=False, metavar="[NAME_OR_FILE]")
@click.option(
    "--set", "assignments", multiple=True, metavar="KEY=VALUE", help="A setting to change in what is printed."
)
@options.json_flag
@click.pass_obj
def command(output: Output, name: str | None, assignments: tuple[str, ...]) -> None:
    """List the presets, or print one as a TOML file to edit."""
    from ...finance.contradictions import refuse_contradictions
    from ...inputs.scenario_text import scenario_toml
    from ...inputs.scenarios import load_scenario, parse_assignments
    from ...settings.catalogue import flattened

    if name is None:
        presets = [{"name": each, "description": load_scenario(each).settings.about.description} for each in PRESETS]
        width = max(map(len, PRESETS))
        output.result(
            "\n".join(f"{each['name']:{width}}  {each['description']}" for each in presets),
            presets=presets,
            models=list(MODELS),
        )
        return
    scenario = load_scenario(name, parse_assignments(assignments))
    refuse_contradictions(scenario.settings)
    text = scenario_toml(scenario.settings)
    output.result(
        text.rstrip(),
        name=scenario.name,
        values=flattened(scenario.settings, "simulate"),
        toml=text,
        models=list(MODELS),
    )
