"""Many runs of one scenario, reduced to what the results need."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..feedback import Feedback
from ..settings import Settings
from ..settings.applying import applied, find
from ..settings.scenario import CalibrationSettings
from ..workers import Workers
from .accounts import account, curves, year_of
from .run import NEVER, SUBSCRIBE
from .simulator import Setup, Simulator
from .winners import barrier_counts, class_members, untapped_kwp

BAND = (0.02275, 0.97725)
"""The quantiles that bound 95.45 % of the runs."""
PEAK_RUNS = 200
"""Peaks take a year of quarter-hours for every run, so only the first runs are used."""

_FIXED_KEYS = ("time.", "pv.module_efficiency", "pv.min_kwp", "behaviour.model")

Arrays = dict[str, np.ndarray]


@dataclass(frozen=True)
class Ensemble:
    """`means` are over the runs; in `each`, the first axis is the run. `own` holds the means of the model's records."""

    setup: Setup
    means: Arrays
    each: Arrays
    own: Arrays


def band(by_run: Floats) -> tuple[Floats, Floats, Floats]:
    """The mean over the first axis, and the band."""
    low, high = np.quantile(by_run, BAND, axis=0)
    return np.mean(by_run, axis=0), low, high


def sampled_settings(settings: Settings) -> list[Settings]:
    """The scenario with each of its calibration's samples in place; itself alone if it has none."""
    keys, samples = settings.calibration.keys, settings.calibration.samples
    for key in keys:
        refuse_fixed(key, "calibration.keys")
    if any(len(sample) != len(keys) for sample in samples):
        raise InputError(
            f"calibration.samples needs {len(keys)} numbers in each list, one for each of calibration.keys."
        )
    plain = replace(settings, calibration=CalibrationSettings())
    return [applied(plain, dict(zip(keys, sample, strict=True))) for sample in samples] or [settings]


def refuse_fixed(key: str, where: str) -> None:
    if find(key).key.startswith(_FIXED_KEYS):
        raise InputError(f"{where} cannot name {key}, which must be the same in every run. Leave it out.")


def run_ensemble(
    simulator: Simulator,
    settings: Settings,
    runs: int,
    seeds: np.random.SeedSequence,
    workers: Workers,
    feedback: Feedback,
    task: str,
) -> Ensemble:
    samples, setup = sampled_settings(settings), simulator.set_up(settings, workers, feedback)
    shared = (simulator, samples, seeds, class_members(simulator.district))
    totals: tuple[Arrays, Arrays] = ({}, {})
    each = defaultdict(list)
    for done, (to_average, own, to_keep) in enumerate(workers.map(_one_run, shared, range(runs)), 1):
        for total, arrays in zip(totals, (to_average, own), strict=True):
            for name, values in arrays.items():
                total[name] = total.get(name, 0.0) + values
        for name, values in to_keep.items():
            each[name].append(values)
        feedback.progress(task, done / runs)
    means, own = ({name: values / runs for name, values in total.items()} for total in totals)
    return Ensemble(setup, means, {name: np.array(values) for name, values in each.items()}, own)


def _one_run(
    shared: tuple[Simulator, list[Settings], np.random.SeedSequence, Bools], number: int
) -> tuple[Arrays, Arrays, Arrays]:
    simulator, samples, seeds, classes = shared
    model = simulator.set_up(samples[number % len(samples)]).play(seeds, number)
    run, market = model.run, model.market
    district, plants, designs, years = market.district, market.plants, market.designs, market.settings.time.years
    books, buildings, groups = account(run), len(district.buildings), len(district.groups.codes)

    built, chosen = run.built_in != NEVER, (np.arange(len(plants)), run.design)
    year, kwp, battery_kwh = (
        year_of(run, run.built_in),
        designs.kwp[chosen] * built,
        designs.battery_kwh[chosen] * built,
    )
    working_kwp = kwp * designs.gain[chosen] * market.terms.output.take(years - year, mode="clip")
    first_year = np.full(buildings, years, np.int8)
    np.minimum.at(first_year, plants.building[kwp > 0], year[kwp > 0].astype(np.int8))
    added_kwp = np.bincount(year[built] * buildings + plants.building[built], kwp[built], years * buildings)
    new = run.adopted & (run.adopted_in > 0)
    by_year_and_group = year_of(run, run.adopted_in[new]) * groups + district.households.group[new]

    def by_class(values: Floats | Bools) -> Floats:
        return np.array([values[members].sum() for members in classes], float)

    to_average = {
        "timeline": books.sections,
        "buildings": books.buildings,
        "section_co2_t": books.section_co2_t,
        "building_savings": books.building_savings,
        "building_kwp": added_kwp.reshape(years, buildings).cumsum(axis=0),
        "untapped_kwp": untapped_kwp(run),
        "barriers": barrier_counts(run),
        "group_adopters": np.bincount(by_year_and_group, minlength=years * groups).reshape(years, groups),
        "class_grants": by_class(run.grant),
        "plant_built": built,
        "plant_working_kwp": working_kwp,
        "plant_battery_kwh": battery_kwh,
        "member": run.adopted & (run.way != SUBSCRIBE),
    }
    to_keep = {
        **curves(run)._asdict(),
        "amounts": books.buildings.sum(axis=1),
        "section_kwp": books.sections[0, -1].copy(),
        "first_year": first_year,
        "battery_kwh": battery_kwh.sum(),
        "bill_savings": books.building_savings.sum(),
        "co2_t": books.co2_t,
        "grant_spending": books.grant_spending,
        "public_spending": books.public_spending,
        "lifetime_spending": np.array(books.lifetime_spending),
        "class_adopters": by_class(run.adopted),
        "class_savings": by_class(books.household_savings),
    }
    if number < PEAK_RUNS:
        to_keep["working_kwp"] = np.bincount(plants.building, working_kwp, buildings).astype(np.float32)
    return to_average, model.record(), to_keep
