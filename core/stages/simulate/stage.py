"""The simulate stage: run each scenario many times, and put its results in the study beside the others."""

import json
from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from ...adoption.ensemble import Ensemble, run_ensemble
from ...adoption.last_year import last_year
from ...errors import InputError
from ...inputs.online.addresses import redacted
from ...inputs.scenarios import Scenario
from ...inputs.transformers import read_transformers
from ...settings.catalogue import flattened
from ...settings.scenario import MAX_RUNS
from ...site import country_name
from ...study.file import Study
from ...study.findings import publish
from ...study.layers import LAYERS, STAGES
from ...town.tables import Town
from ..job import Job
from ..recording import StageFeedback, check_overrides, summarise_record
from .council import council_layers
from .installed import array_name
from .local_inputs import simulator_for
from .model_agreement import compare_models
from .places import Shapes, model_layer, place_layers, typical_hours
from .rehearsal import with_processes
from .scenario_choice import caveats, on_district, site_settings
from .totals import RETURNS, comparable, outcomes, plant_returns, town_tables
from .town import fingerprint, read_town

RUN_SEEDS = "runs"
"""The purpose of the random stream of all runs, so that experiments use the same random numbers as `simulate`."""
_HISTORY = ("observed_rates.plants", "observed_rates.kwp")


def simulate(study: Study, scenarios: Sequence[Scenario], runs: int, job: Job, transformers: str | None = None) -> None:
    """The first scenario is the baseline of the others. Scenarios of other names stay in the study."""
    if not 1 <= runs <= MAX_RUNS:
        raise InputError(f"The number of runs must be from 1 to {MAX_RUNS:,}, not {runs:,}.")
    check_overrides(study, {**site_settings(scenarios), **job.overrides})
    with with_processes(job, runs * len(scenarios)) as helped:
        _simulate(study, scenarios, runs, helped, transformers)


def _simulate(study: Study, scenarios: Sequence[Scenario], runs: int, job: Job, transformers: str | None) -> None:
    job.feedback.progress("Reading the study", 0)
    scenarios = [on_district(study, scenario) for scenario in scenarios]
    reading = StageFeedback(job.feedback)
    town = read_town(study, reading)
    if transformers:
        study.write(
            "transformers", read_transformers(transformers, study.read("buildings"), job.settings.online, reading)
        )
    feedbacks = [StageFeedback(job.feedback) for _ in scenarios]
    simulators = [
        simulator_for(study, town, each.settings, told) for each, told in zip(scenarios, feedbacks, strict=True)
    ]
    shapes, signature = Shapes.of(study, town), fingerprint(town)
    _make_room(study, [scenario.name for scenario in scenarios], signature, reading)
    _warn_of_other_histories(study, scenarios, reading)
    job.feedback.progress("Reading the study", 1)

    baseline: Ensemble | None = None
    for scenario, feedback in zip(scenarios, feedbacks, strict=True):
        for caveat in caveats(study, town, scenario):
            feedback.warn(caveat)
        task, seeds = f"Simulating {scenario.name}", job.seeds(RUN_SEEDS)
        ensemble = run_ensemble(simulators.pop(0), scenario.settings, runs, seeds, job.workers, feedback, task)
        paired = baseline is not None and comparable(ensemble.setup.market, baseline.setup.market)
        if baseline is not None and not paired:
            feedback.warn(
                f"{scenario.name} and {scenarios[0].name} differ in years or currency, so no difference is given."
            )
        _write_results(study, scenario.name, ensemble, baseline, shapes, replace(job, feedback=feedback))
        record = {"baseline": scenarios[0].name if paired else None, "runs": runs, "seed": str(job.seed)}
        record |= {"warnings": json.dumps(feedback.warnings, ensure_ascii=False), "fingerprint": signature}
        study.write("scenarios", pd.DataFrame([_description(scenario, ensemble) | record]), append=True)
        baseline = baseline or ensemble
    compare_models(study)
    _record(study, scenarios, reading, [note for feedback in feedbacks for note in feedback.notes], job)


def _write_results(
    study: Study, name: str, ensemble: Ensemble, baseline: Ensemble | None, shapes: Shapes, job: Job
) -> None:
    market = ensemble.setup.market
    town: Town = market.town
    year, returns = last_year(ensemble, typical_hours(study.site), job.workers, job.feedback), plant_returns(market)
    by_building = returns.groupby("building")[list(RETURNS)].median()
    layers = town_tables(ensemble, outcomes(ensemble, year, returns, baseline))
    layers |= place_layers(ensemble, year, by_building, shapes)
    layers |= council_layers(study, ensemble, shapes, job)
    report = ensemble.setup.model.report(market, ensemble.own)
    if report.buildings:
        layers["model_buildings"] = model_layer(town, report.buildings, shapes)
    for done, (layer, frame) in enumerate(layers.items(), 1):
        study.write(layer, frame.assign(scenario=name), append=True)
        job.feedback.progress("Writing the results", done / len(layers))
    study.put_array(array_name(name), ensemble.means["building_kwp"].astype("float32"))
    publish(study, "model", report.findings, report.figures, scenario=name)


def _description(scenario: Scenario, ensemble: Ensemble) -> dict[str, object]:
    settings = ensemble.setup.market.settings
    about = settings.about
    return {
        "scenario": scenario.name,
        "description": about.description,
        "model": settings.behaviour.model,
        "country": country_name(about.country) if about.country else None,
        "assumptions_year": about.year,
        "currency": settings.prices.currency,
        "start_year": settings.time.start_year,
        "years": settings.time.years,
        "calibrated": bool(settings.calibration.fit),
        "settings": json.dumps(redacted(flattened(settings, "simulate")), ensure_ascii=False),
    }


def _make_room(study: Study, names: list[str], signature: str, feedback: StageFeedback) -> None:
    """Remove the scenarios of these names, and all that was derived from them."""
    if not study.has("scenarios"):
        return
    known = study.read("scenarios")
    rows = study.read("findings") if study.has("findings") else pd.DataFrame(columns=["topic", "scenario", "baseline"])
    resting = rows[rows["scenario"].isin(names) | rows["baseline"].isin(names)]
    dropped = set(resting["topic"]) - {"model", "comparison", *STAGES}
    if study.fact("exchange:scenario") in names:
        study.drop_stages("exchange")
        dropped.add("exchange")
    if dropped:
        feedback.warn(
            f"The results of {' and '.join(f'`{topic}`' for topic in sorted(dropped))} rested on scenarios that are "
            "now simulated again, and have been removed. Run that again if you need it."
        )
    for name in set(names) & set(known["scenario"]):
        for layer in LAYERS.values():
            if any(column.name == "scenario" for column in layer.columns):
                study.delete(layer.name, "scenario", name)
        for table in ("findings", "figures"):
            study.delete(table, "baseline", name)
        with study.sql() as db:
            db.execute(
                "DELETE FROM outcomes WHERE scenario IN (SELECT scenario FROM scenarios WHERE baseline = ?) AND "
                "measure IN ('added_kwp', 'added_spending', 'added_city_spending', 'spending_per_added_kwp', "
                "'ahead_of_baseline')",
                (name,),
            )
            db.execute("UPDATE scenarios SET baseline = NULL WHERE baseline = ?", (name,))
    if stale := list(known["scenario"][~known["scenario"].isin(names) & (known["fingerprint"] != signature)]):
        feedback.warn(
            f"The results of {', '.join(stale)} date from an earlier release, or from before the roofs or households "
            "were edited. Simulate them again before comparing."
        )


def _warn_of_other_histories(study: Study, scenarios: Sequence[Scenario], feedback: StageFeedback) -> None:
    """A local history moves the start and the pace, which would pass for the effect of a policy."""
    kept = study.read("scenarios").set_index("scenario")["settings"].map(json.loads) if study.has("scenarios") else {}
    every = {**dict(kept), **{each.name: flattened(each.settings, "simulate") for each in scenarios}}
    histories = {
        name: [{str(year): total for year, total in (values.get(key) or {}).items()} for key in _HISTORY]
        for name, values in every.items()
        if values.get("behaviour.model") == "observed-rates"
    }
    first = next((each.name for each in scenarios if each.name in histories), None)
    if first and (others := [name for name, history in histories.items() if history != histories[first]]):
        feedback.warn(
            f"{first} rests on another local history than {', '.join(others)}, so their difference is not a policy's. "
            "Simulate them together, with the same observed_rates.plants or observed_rates.kwp."
        )


def _record(study: Study, scenarios: Sequence[Scenario], reading: StageFeedback, notes: list[str], job: Job) -> None:
    """`meta` holds the settings of the latest baseline; `scenarios` holds every scenario's."""
    of_scenarios = [text for warnings in study.read("scenarios")["warnings"] for text in json.loads(warnings)]
    study.put_fact("simulate:settings", redacted(flattened(scenarios[0].settings, "simulate")))
    study.put_fact("simulate:warnings", list(dict.fromkeys([*reading.warnings, *of_scenarios])))
    study.put_fact("simulate:notes", list(dict.fromkeys([*reading.notes, *notes])))
    summarise_record(study, job.seed)
