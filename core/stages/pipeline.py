"""The stages from file to file: each reads a study, works on a draft, and replaces its output only when done."""

from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..settings import Settings
from ..settings.applying import applied
from ..study.drafts import check_output, draft_study
from ..study.file import Study
from .given import HouseholdInputs, RoofInputs, Simulation
from .job import Job
from .recording import check_overrides, recorded
from .summaries import households_summary, roofs_summary, scenarios_summary

SYNTHETIC = "This district is synthetic: it is no real place, and its results describe none."


def make_roofs(inputs: RoofInputs, out: Path, job: Job) -> str:
    """Like the three below, returns a summary for the user."""
    with draft_study(out, None, inputs.files.values()) as study:
        _roofs(study, inputs, job)
        return roofs_summary(study)


def make_households(source: Path, inputs: HouseholdInputs, out: Path, job: Job) -> str:
    with draft_study(out, source, vars(inputs).values()) as study:
        study.require("buildings")
        check_overrides(study, job.overrides, "households")
        _households(study, inputs, job)
        return households_summary(study)


def make_simulation(source: Path, simulation: Simulation, out: Path, job: Job) -> str:
    from .simulate.scenario_choice import chosen_scenarios
    from .simulate.stage import simulate

    scenarios = chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
    with draft_study(out, source) as study:
        simulate(study, scenarios, simulation.runs, job)
        return scenarios_summary(study, [scenario.name for scenario in scenarios])


def make_study(roofs: RoofInputs, households: HouseholdInputs, simulation: Simulation, out: Path, job: Job) -> str:
    from .check.stage import check_inputs
    from .simulate.scenario_choice import chosen_scenarios, site_settings
    from .simulate.stage import simulate

    scenarios = chosen_scenarios(simulation.scenarios, job.overrides, simulation.compare_models)
    job = replace(job, settings=applied(Settings(), {**site_settings(scenarios), **job.overrides}))
    files = [*roofs.files.values(), *vars(households).values()]
    check_output(out, files)
    # A bad input should fail now, not after the roofs. What each has to say is said when it is read for good.
    if errors := check_inputs(roofs, households, simulation, None, replace(job, feedback=Feedback())).errors:
        raise InputError(errors[0])
    with draft_study(out, None, files) as study:
        _roofs(study, roofs, job)
        _households(study, households, job)
        simulate(study, scenarios, simulation.runs, job)
        names = [scenario.name for scenario in scenarios]
        return "\n".join([roofs_summary(study), households_summary(study), "", scenarios_summary(study, names)])


def _roofs(study: Study, inputs: RoofInputs, job: Job) -> None:
    from ..demo.district import SOURCE
    from .roofs.stage import assess_roofs

    with recorded(study, "roofs", inputs.files, job) as own:
        assess_roofs(study, inputs.scene, inputs.weather, inputs.irradiation, own)
        buildings = study.read("buildings", geometry=False)
        if "source" in buildings and (buildings["source"] == SOURCE).all():
            own.feedback.warn(SYNTHETIC)


def _households(study: Study, inputs: HouseholdInputs, job: Job) -> None:
    from .households.stage import populate

    with recorded(study, "households", vars(inputs), job) as own:
        populate(study, inputs.census, inputs.census_table, inputs.plants, own)
