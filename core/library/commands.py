"""The commands that make a study, as functions. Each returns the summary that its command prints."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError, suggestion
from ..settings.scenario import DEFAULT_RUNS, DEFAULT_SEED
from .calls import File, Files, Progress, Result, Values, job_of, path, plain, text, texts

if TYPE_CHECKING:
    import pandas as pd

    from ..stages.given import HouseholdInputs, RoofInputs, Simulation

_FILES = ("buildings", "weather", "terrain", "canopy", "exclude", "census", "census_table", "plants", "transformers")
_OPTIONS = (*_FILES, "dsm", "height_field", "irradiation", "scenarios", "runs", "compare_models")


def demo(out: File, *, size: str = "small", seed: int = DEFAULT_SEED) -> None:
    """Write the input files of a synthetic district: dsm.tif, buildings.gpkg, census.gpkg and weather.csv.

    Parameters
    ----------
    out
        The folder. It is made if it is missing.
    size
        ``"small"``, or ``"full"`` for the 18,720 households of Schiera et al. 2019.
    seed
        Another seed gives another district of the same size.

    Examples
    --------
    >>> api.demo("district")
    >>> sorted(os.listdir("district"))
    ['buildings.gpkg', 'census.gpkg', 'dsm.tif', 'weather.csv']
    """
    from ..stages.demo import write_demo

    write_demo(Path(out), size, job_of(None, seed))


def roofs(
    *,
    buildings: File,
    weather: File,
    out: File,
    dsm: Files = (),
    height_field: str | None = None,
    terrain: File | None = None,
    canopy: File | None = None,
    exclude: File | None = None,
    irradiation: File | None = None,
    settings: Values = None,
    scheduler: str | None = None,
    progress: Progress = None,
) -> str:
    """Start a study with what each roof can produce.

    Parameters
    ----------
    buildings
        Footprints in any vector format, OpenStreetMap or Overture data, or a 3D city model.
    weather
        A weather year, or ``"pvgis"`` to fetch one.
    out
        The study to write, a GeoPackage.
    dsm
        A surface model or lidar tiles: files or folders.
    height_field
        With no `dsm`: the footprints' field of heights in metres, or of floors.
    terrain
        Bare ground, also beyond the surface model, for the far horizon.
    canopy
        A raster of the heights of trees that the surface model lacks.
    exclude
        Polygons in which nothing may be built.
    irradiation
        A GeoTIFF to write, with the yearly irradiation of roof cells in kWh/m².
    settings
        Values by ``section.key``, as with ``--set``.
    scheduler
        The address of a Dask scheduler.
    progress
        Called with a task's name and the fraction done.

    Examples
    --------
    >>> print(api.roofs(buildings="buildings.gpkg", height_field="height", weather="weather.csv", out="roofs.gpkg"))
    Roofs: ... assessed, with room for ... MWp ...
    """
    given = locals()
    from ..stages.pipeline import make_roofs

    return make_roofs(_inputs(given)[0], Path(out), job_of(settings, DEFAULT_SEED, scheduler, progress))


def households(
    study: File,
    *,
    out: File,
    census: File | None = None,
    census_table: File | None = None,
    plants: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    progress: Progress = None,
) -> str:
    """Fill a study's buildings with households, shops and other consumers, each with a year of demand.

    Parameters
    ----------
    study, out
        The study to read, and the one to write. They may be the same.
    census
        Sections or a grid with counts of households or people. Without it, households come from floor space.
    census_table
        The counts, where they are a separate table.
    plants
        A layer of the plants that stand.
    settings, progress
        As for `roofs`.
    seed
        Of all random numbers.

    Examples
    --------
    >>> print(api.households("study.gpkg", census="census.gpkg", out="homes.gpkg"))
    Households: 1,560 in ...
    """
    from ..stages.given import HouseholdInputs
    from ..stages.pipeline import make_households

    inputs = HouseholdInputs(text(census), text(census_table), text(plants))
    return make_households(Path(study), inputs, Path(out), job_of(settings, seed, None, progress))


def simulate(
    study: File,
    *,
    out: File,
    scenarios: Files = (),
    runs: int = DEFAULT_RUNS,
    compare_models: bool = False,
    transformers: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
) -> str:
    """Simulate who builds, from file to file. `Study.simulate` does the same in memory.

    Parameters
    ----------
    study, out
        The study to read, and the one to write. Its scenarios of other names stay.
    scenarios
        Presets or TOML files, of which the first is the baseline. By default the published comparison,
        ``one-to-one`` and ``one-to-many``; a town of today takes ``today-no-sharing`` and ``today``.
    runs
        Of each scenario. Runs of one number use the same random numbers in all of them.
    compare_models
        Run the one scenario under every decision model.
    transformers
        Points or areas with ``rating_kva``, against which peak export is set.
    settings
        Values by ``section.key``. They win over every scenario's.
    seed, scheduler, progress
        As for `roofs` and `households`.

    Examples
    --------
    >>> print(api.simulate("study.gpkg", scenarios="one-to-one", runs=2, settings={"time.years": 2}, out="two.gpkg"))
    ... # doctest: +NORMALIZE_WHITESPACE
      one-to-one
    At the end of  2020
    ...
    """
    from ..stages.given import Simulation
    from ..stages.pipeline import make_simulation

    simulation = Simulation(texts(scenarios), runs, compare_models, text(transformers))
    return make_simulation(Path(study), simulation, Path(out), job_of(settings, seed, scheduler, progress))


def run(
    *,
    buildings: File,
    weather: File,
    out: File,
    dsm: Files = (),
    height_field: str | None = None,
    terrain: File | None = None,
    canopy: File | None = None,
    exclude: File | None = None,
    irradiation: File | None = None,
    census: File | None = None,
    census_table: File | None = None,
    plants: File | None = None,
    scenarios: Files = (),
    runs: int = DEFAULT_RUNS,
    compare_models: bool = False,
    transformers: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
) -> str:
    """Make a whole study: `roofs`, `households` and `simulate` at once, with the parameters of all three.

    Every input is read first, so a bad one fails before the roofs are assessed.

    Examples
    --------
    >>> files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "census": "census.gpkg", "weather": "weather.csv"}
    >>> print(api.run(**files, runs=2, out="whole.gpkg"))
    Roofs: ...Households: ...one-to-many...
    """
    given = locals()
    from ..stages.pipeline import make_study

    return make_study(*_inputs(given), Path(out), job_of(settings, seed, scheduler, progress))


def town(
    place: str | None = None,
    *,
    out: File,
    area: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
    **options: Any,
) -> str:
    """Study a town from its name, under today's rules with and without the right to share.

    The boundary, buildings and streets come from OpenStreetMap, and the weather from PVGIS.

    Parameters
    ----------
    place
        A name such as ``"Ivrea"``.
    out
        The study to write.
    area
        Polygons, in place of a name.
    settings, seed, scheduler, progress
        As for `run`.
    **options
        Any other parameter of `run`. A file that is given replaces its online source.

    Examples
    --------
    With files for both sources, nothing is fetched:

    >>> files = {"buildings": "buildings.gpkg", "height_field": "height", "weather": "weather.csv"}
    >>> print(api.town(area="census.gpkg", **files, runs=2, out="town.gpkg"))
    Found census.gpkg ...today-no-sharing...
    """
    from ..stages.town import find_town, make_town

    job, inputs = (
        job_of(settings, seed, scheduler, progress),
        _inputs({"buildings": "", "weather": ""} | _known(options)),
    )
    found = find_town(place, text(area), inputs[0].scene.buildings or None, job.settings.online, job.feedback)
    summary = make_town(found[0] if found else None, *inputs, Path(out), job)
    return f"Found {found[0]}.\n{summary}" if found else summary


def check(*, buildings: File, weather: File, settings: Values = None, **options: Any) -> Result:
    """Say what `run` would understand and assume of each input, without running.

    Parameters
    ----------
    buildings, weather, settings, **options
        As for `run`, without `out`.

    Returns
    -------
    Result
        Its facts are ``errors`` (empty if all is well), a ``report`` for each input, and the site's ``country``.

    Examples
    --------
    >>> checked = api.check(buildings="buildings.gpkg", height_field="height", weather="weather.csv")
    >>> checked.facts["errors"], checked.facts["country"]
    ([], 'IT')
    """
    from ..stages.check.stage import check_inputs

    inputs = _inputs({"buildings": buildings, "weather": weather} | _known(options))
    checked = check_inputs(*inputs, None, job_of(settings, DEFAULT_SEED))
    reports = [asdict(report) for report in checked.reports]
    return Result(checked.summary, {"errors": checked.errors, "report": reports, "country": checked.country})


def scenarios(name: File | None = None, *, settings: Values = None) -> dict[str, Any]:
    """The presets with their descriptions, or all settings of one scenario.

    Parameters
    ----------
    name
        A preset or a TOML file.
    settings
        Values to change. ``site.country`` chooses the country of ``today``.

    Examples
    --------
    >>> "today" in api.scenarios()
    True
    >>> api.scenarios("today", settings={"site.country": "IT"})["sharing.mode"]
    'community'
    """
    from ..inputs.scenarios import load_scenario
    from ..settings.catalogue import flattened
    from ..settings.presets import PRESETS

    if name is None:
        return {each: load_scenario(each).settings.about.description for each in PRESETS}
    return flattened(load_scenario(texts(name)[0], plain(settings)).settings, "simulate")


def read_layer(study: File, layer: str) -> pd.DataFrame:
    """One layer of a study: a GeoDataFrame, or a DataFrame if it has no geometry. To read several, use `Study`.

    Parameters
    ----------
    study
        A study of this or any earlier release.
    layer
        Its name, as in the reference of the layers.

    Examples
    --------
    >>> len(api.read_layer("study.gpkg", "households"))
    1560
    """
    from ..study.drafts import opened_study
    from ..study.layers import LAYERS

    if layer not in LAYERS:
        raise InputError(f"A study has no layer {layer}.{suggestion(layer, LAYERS)}")
    with opened_study(Path(study)) as opened:
        return opened.read(layer)


def _known(options: dict[str, Any]) -> dict[str, Any]:
    for name in set(options) - set(_OPTIONS):
        raise TypeError(f"There is no parameter {name}.{suggestion(name, _OPTIONS)}")
    return options


def _inputs(given: dict[str, Any]) -> tuple[RoofInputs, HouseholdInputs, Simulation]:
    from ..stages.given import inputs_of

    options = {"scenarios": (), "runs": DEFAULT_RUNS} | {name: given[name] for name in _OPTIONS if name in given}
    options |= {name: text(given.get(name)) for name in _FILES} | {"irradiation": path(given.get("irradiation"))}
    return inputs_of(options | {name: texts(given.get(name, ())) for name in ("dsm", "scenarios")})
