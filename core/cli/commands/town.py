"""`sunspread town`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ...errors import InputError
from .. import options
from ..output import JsonOutput, Output

if TYPE_CHECKING:
    from ...inputs.online.openstreetmap import Place
    from ...stages.job import Job

_OPTIONAL = {
    "buildings": "Building footprints. Default: from OpenStreetMap.",
    "weather": "A weather year. Default: from PVGIS.",
    "scenarios": "A preset or a TOML file. Repeat to compare; the first is the baseline. Default: today-no-sharing, "
    "today.",
    "out": "The study to write (.gpkg). Needed unless --find is given.",
}


@click.command()
@click.argument("place", required=False)
@click.option("--area", metavar="F", help="Polygons to study, in place of a name.")
@click.option("--find", is_flag=True, help="Only say which place the name stands for, and how large it is.")
@options.roof_inputs
@options.household_inputs
@options.scenario_inputs
@options.out_study
@options.computing
def command(
    job: Job, output: Output, place: str | None, area: str | None, find: bool, out: Path | None, **given: Any
) -> None:
    """Make a whole study of a town from its name, fetching what is not given.

    The boundary, buildings and streets come from OpenStreetMap, and the weather from PVGIS. Any file that is given
    replaces its source.
    """
    from ...output_files import refuse_overwriting
    from ...stages.given import inputs_of
    from ...stages.town import find_town, make_town

    if out is None and not find:
        raise InputError("Give the study to write with --out, or only look for the place with --find.")
    if out:
        refuse_overwriting(out, [area])
    found = find_town(
        place, area, None if find and not (place or area) else given["buildings"], job.settings.online, output
    )
    said = f"Found {found[0]}." if found else ""
    if find or out is None:
        output.result(said, **_facts(found[0], job), matches=[_facts(other, job) for other in found[1:]])
        return
    if found:
        output.note(said)
        if not isinstance(output, JsonOutput):
            click.echo(said)
    inputs = inputs_of(given | {"buildings": given["buildings"] or "", "weather": given["weather"] or ""})
    output.wrote(make_town(found[0] if found else None, *inputs, out, job), out)


def _facts(place: Place, job: Job) -> dict[str, Any]:
    from ...site import locate

    middle = place.outline.point_on_surface()
    country = place.country or locate(middle.y, middle.x, job.settings.site).country
    return {
        "name": place.name,
        "id": place.id,
        "area_km2": place.area_km2,
        "country": country,
        "outline": place.outline.wkt,
    }


for option in command.params:
    if isinstance(option, click.Option) and option.name in _OPTIONAL:
        option.required, option.help = False, _OPTIONAL[option.name]
