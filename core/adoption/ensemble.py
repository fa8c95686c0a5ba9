"""Many runs of one scenario, reduced to what the results need."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csc_array

from ..arrays import Bools, Floats
from ..feedback import Feedback
from ..settings import Settings
from ..settings.applying import sampled_settings
from ..town.plants import NONE
from ..town.tables import Town
from ..workers import Workers
from .accounts import account, curves
from .benefits import barrier_counts, class_members, untapped_kwp
from .simulator import Setup, Simulator

BAND = (0.02275, 0.97725)
"""The quantiles that bound 95.45 % of the runs."""
PEAK_RUNS = 200
"""Peaks take a year of quarter-hours for every run, so only the first runs are used."""

_LEAST_KWP = 1e-6
_CITY_CONSUMERS = 120_000

Arrays = dict[str, np.ndarray]


@dataclass(frozen=True)
class Ensemble:
    """`means` are over the runs; in `each`, the first axis is the run. `own` holds the means of the model's records."""

    setup: Setup
    means: Arrays
    each: Arrays
    own: Arrays
    added_kwp: list[csc_array]
    """For each of the first runs, [year from 1, building]: what was built, less what retired."""


def band(by_run: Floats) -> tuple[Floats, Floats, Floats]:
    """The mean over the first axis, and the band."""
    low, high = np.quantile(by_run, BAND, axis=0)
    return np.mean(by_run, axis=0), low, high


def for_runs(workers: Workers, town: Town, settings: Settings) -> Workers:
    """A city's runs are spent in kernels and large arrays, which threads share well.

    Much of a smaller town's is Python's own work, which they do not. Waiting processes are always the better choice.
    """
    mostly_python = settings.owners.taking_part == "everyone" or workers.waiting is not None
    small = mostly_python and len(town.consumers) < _CITY_CONSUMERS
    return replace(workers, in_processes=small)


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
    shared = (simulator, samples, seeds, class_members(simulator.town).astype(float))
    totals: tuple[Arrays, Arrays] = ({}, {})
    each, added_kwp = defaultdict(list), []
    results = for_runs(workers, simulator.town, settings).map(_one_run, shared, range(runs))
    for done, (to_average, own, to_keep) in enumerate(results, 1):
        for total, arrays in zip(totals, (to_average, own), strict=True):
            for name, values in arrays.items():
                total[name] = total.get(name, 0.0) + values
        if done <= PEAK_RUNS:
            added_kwp.append(csc_array(np.diff(to_average["building_kwp"], axis=0, prepend=0)))
        for name, values in to_keep.items():
            each[name].append(values)
        feedback.progress(task, done / runs)
    means, own = ({name: values / runs for name, values in total.items()} for total in totals)
    return Ensemble(setup, means, {name: np.array(values) for name, values in each.items()}, own, added_kwp)


def _one_run(
    shared: tuple[Simulator, list[Settings], np.random.SeedSequence, Floats], number: int
) -> tuple[Arrays, Arrays, Arrays]:
    simulator, samples, seeds, classes = shared
    model = simulator.set_up(samples[number % len(samples)]).play(seeds, number)
    run, market = model.run, model.market
    town, options, designs, years = market.town, market.options, market.designs, market.settings.time.years
    books, buildings, groups = account(run), len(town.buildings), len(town.groups.codes)
    households, plants = len(town.households), run.plants

    stands, chosen = plants.ends_in > market.steps, (plants.option, plants.design)
    aged = market.rules.output.take(years - run.born(plants), mode="clip")
    built, working_kwp, battery_kwh = (
        np.bincount(plants.option, values * stands, len(options))
        for values in (1.0, designs.kwp[chosen] * designs.gain[chosen] * aged, designs.battery_kwh[chosen])
    )
    has_solar = books.building_kwp > _LEAST_KWP
    new = run.adopted & (run.adopted_in > 0)
    by_year_and_group = market.year_of(run.adopted_in[new]) * groups + town.households.group[new]

    def by_class(values: Floats | Bools) -> Floats:
        return np.einsum("ch,h", classes, values.astype(float, copy=False))

    to_average = {
        "timeline": books.sections,
        "buildings": books.buildings,
        "section_co2_t": books.section_co2_t,
        "building_savings": books.building_savings,
        "building_kwp": books.building_kwp,
        "untapped_kwp": untapped_kwp(run, books.building_kwp[-1]),
        "barriers": barrier_counts(run),
        "group_adopters": np.bincount(by_year_and_group, minlength=years * groups).reshape(years, groups),
        "class_grants": by_class(run.grant[:households]),
        "option_built": built,
        "option_working_kwp": working_kwp,
        "option_battery_kwh": battery_kwh,
        "member": np.append(plants.option, NONE)[run.plant_of[options.members]] == options.option_of_member,
    }
    to_keep = {
        **curves(run)._asdict(),
        "amounts": books.buildings.sum(axis=1),
        "section_kwp": books.sections[0, -1].copy(),
        "first_year": np.where(has_solar.any(axis=0), has_solar.argmax(axis=0), years).astype(np.int8),
        "outlook": books.outlook,
        "city_spending": books.city_spending,
        "city_savings": np.array(books.city_savings),
        "battery_kwh": battery_kwh.sum(),
        "bill_savings": books.building_savings.sum(),
        "co2_t": books.co2_t,
        "grant_spending": books.grant_spending,
        "public_spending": books.public_spending,
        "lifetime_spending": np.array(books.lifetime_spending),
        "class_adopters": by_class(run.adopted),
        "class_savings": by_class(books.consumer_savings[:households]),
    }
    if number < PEAK_RUNS:
        to_keep["working_kwp"] = np.bincount(options.building, working_kwp, buildings).astype(np.float32)
    return to_average, model.record(), to_keep
