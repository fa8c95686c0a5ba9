"""The stages from file to file: each reads a study, works on a draft, and replaces its output only when done."""

from dataclasses import asdict, replace
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.footprints.fields import credit_of
from ..inputs.footprints.reading import read_streets
from ..inputs.osm import OSM_CREDIT
from ..inputs.projection import Extent
from ..inputs.scene import Scene
from ..settings import Settings
from ..settings.applying import applied
from ..study.drafts import check_output, draft_study
from ..study.file import Study
from .given import HouseholdInputs, RoofInputs, Simulation
from .job import Job
from .ladder import households_rung, ladder_summary, roofs_rung, weather_rung
from .recording import check_overrides, recorded
from .summaries import households_summary, roofs_summary, scenarios_summary

SYNTHETIC = "This district is synthetic: it is no real place, and its results describe none."
HOW_TO_GET_TODAYS = (
    "This is the published experiment, with homes only. For the whole town under today's rules, give --scenario "
    "today-no-sharing --scenario today."
)
PVGIS_CREDIT = "Weather: PVGIS © European Union"
_STREETS_AROUND_M = 100.0


def make_roofs(inputs: RoofInputs, out: Path, job: Job) -> str:
    """Like the three below, returns a summary for the user."""
    with draft_study(out, None, inputs.files.values()) as study:
        _roofs(study, inputs, job)
        return _with_ladder(study, roofs_summary(study))


def make_households(source: Path, inputs: HouseholdInputs, out: Path, job: Job) -> str:
    with draft_study(out, source, vars(inputs).values()) as study:
        study.require("buildings")
        check_overrides(study, job.overrides, "households")
        _households(study, inputs, job)
        return _with_ladder(study, households_summary(study))


def make_simulation(source: Path, simulation: Simulation, out: Path, job: Job) -> str:
    from .simulate.scenario_choice import chosen_scenarios
    from .simulate.stage import simulate

    scenarios = chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
    with draft_study(out, source, [simulation.transformers]) as study:
        simulate(study, scenarios, simulation.runs, job, simulation.transformers)
        return _with_ladder(study, _results_summary(study, simulation, [scenario.name for scenario in scenarios]))


def make_study(roofs: RoofInputs, households: HouseholdInputs, simulation: Simulation, out: Path, job: Job) -> str:
    from .check.stage import check_inputs
    from .simulate.rehearsal import with_processes
    from .simulate.scenario_choice import chosen_scenarios, site_settings
    from .simulate.stage import simulate

    scenarios = chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
    job = replace(job, settings=applied(Settings(), {**site_settings(scenarios), **job.overrides}))
    files = [*roofs.files.values(), *vars(households).values(), simulation.transformers]
    check_output(out, files)
    # A bad input should fail now, not after the roofs. What each has to say is said when it is read for good.
    if errors := check_inputs(roofs, households, simulation, None, replace(job, feedback=Feedback())).errors:
        raise InputError(errors[0])
    with draft_study(out, None, files) as study, with_processes(job, simulation.runs * len(scenarios)) as helped:
        _roofs(study, roofs, job)
        _households(study, households, job)
        simulate(study, scenarios, simulation.runs, helped, simulation.transformers)
        names = [scenario.name for scenario in scenarios]
        summaries = [roofs_summary(study), households_summary(study), "", _results_summary(study, simulation, names)]
        return _with_ladder(study, "\n".join(summaries))


def _results_summary(study: Study, simulation: Simulation, names: list[str]) -> str:
    summary = scenarios_summary(study, names)
    return summary if simulation.scenarios else f"{summary}\n{HOW_TO_GET_TODAYS}"


def _roofs(study: Study, inputs: RoofInputs, job: Job) -> None:
    from ..demo.district import SOURCE
    from .roofs.stage import assess_roofs

    with recorded(study, "roofs", inputs.files, job) as own:
        scene = assess_roofs(study, inputs.scene, inputs.weather, inputs.irradiation, own)
        if "source" in scene.buildings and (scene.buildings["source"] == SOURCE).all():
            own.feedback.warn(SYNTHETIC)
        _record_sources(study, scene, inputs)


def _record_sources(study: Study, scene: Scene, inputs: RoofInputs) -> None:
    """The streets, the place, the credits and the rungs of the roofs and the weather."""
    town = scene.buildings[scene.buildings["status"] == "ok"]
    around = Extent(tuple(town.total_bounds), scene.crs).widened(_STREETS_AROUND_M)
    if (streets := read_streets(inputs.scene.buildings, around)) is not None:
        study.write("streets", streets)
    if place := inputs.place:
        study.put_fact("roofs:place", {"name": place.name, "id": place.id, "area_km2": round(place.area_km2, 3)})
    weather = weather_rung(inputs.weather, study.fact("roofs:weather_description", ""))
    study.put_fact("roofs:data_ladder", [asdict(roofs_rung(scene, inputs.scene)), asdict(weather)])
    credits = [
        credit_of(scene.buildings.columns) or (place and place.id and OSM_CREDIT),
        *study.fact("roofs:credits", []),
        weather.rung == "pvgis" and PVGIS_CREDIT,
    ]
    study.put_fact("roofs:credits", list(filter(None, credits)))


def _with_ladder(study: Study, summary: str) -> str:
    return "\n\n".join(filter(None, (summary, ladder_summary(study.fact("data_ladder", [])))))


def _households(study: Study, inputs: HouseholdInputs, job: Job) -> None:
    from .households.stage import populate

    with recorded(study, "households", vars(inputs), job) as own:
        populate(study, inputs.census, inputs.census_table, inputs.plants, own)
        rung = households_rung(study.read("buildings", geometry=False), inputs.census)
        study.put_fact("households:data_ladder", [asdict(rung)])
        # The demo's census only imitates an office's.
        study.put_fact("households:credits", [] if SYNTHETIC in study.fact("warnings", []) else own.feedback.credits)
