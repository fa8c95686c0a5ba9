"""The last year in quarter-hours: each building's typical days, and the peaks of sections and district.

Each plant is dispatched once, at its mean size and with its mean members. A run's peak scales every building's
supply, batteries included, to the capacity that it has in that run. A shed's counts with its main building.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import summing_kernel
from ..energy.balance import Storage, dispatch, net
from ..feedback import Feedback
from ..town.tables import batches
from ..workers import Workers
from ..year import STEP_HOURS, STEPS
from .ensemble import Ensemble
from .tabulating import load_of

DAY_SERIES = ("demand_kw", "production_kw", "self_consumed_kw", "import_kw", "export_kw")

_BUILDINGS_A_TASK = 128


@dataclass(frozen=True)
class LastYear:
    days_kw: Floats
    """[building, series of DAY_SERIES, slot]."""
    section_export_kw: Floats
    """[run, section]."""
    import_kw: Floats
    export_kw: Floats


def last_year(ensemble: Ensemble, slot: Ints, workers: Workers, feedback: Feedback) -> LastYear:
    """`slot` numbers the typical hour to which each step counts, from 0, or is −1."""
    town, kwp = ensemble.setup.market.town, ensemble.each["working_kwp"]
    order = np.argsort(town.sections.of_building, kind="stable")
    section = town.sections.of_building[order]
    # Whole sections, a few batches of buildings at a time.
    cuts = np.unique(np.searchsorted(section, section[::_BUILDINGS_A_TASK]))[1:]
    groups = np.split(order, cuts)
    days_kw = np.zeros((len(order), len(DAY_SERIES), slot.max() + 1), np.float32)
    peaks, surplus = np.zeros((len(kwp), len(town.sections.ids))), np.zeros((len(kwp), STEPS), np.float32)
    results = workers.local().map(_sections, (ensemble, slot), groups)
    for done, (group, (days, group_peaks, group_surplus)) in enumerate(zip(groups, results, strict=True), 1):
        days_kw[group] = days
        peaks[:, np.unique(town.sections.of_building[group])] = group_peaks
        surplus += group_surplus
        feedback.progress("Finding peaks and typical days", done / len(groups))
    lowest, highest = surplus.min(axis=1).astype(float), surplus.max(axis=1).astype(float)
    return LastYear(days_kw, peaks / STEP_HOURS, (-lowest).clip(0) / STEP_HOURS, highest.clip(0) / STEP_HOURS)


def _sections(shared: tuple[Ensemble, Ints], buildings: Ints) -> tuple[Floats, Floats, Floats]:
    """The buildings' typical days, and by run each section's peak export and their joint surplus in every step."""
    ensemble, slot = shared
    market, kwp = ensemble.setup.market, ensemble.each["working_kwp"]
    town, present = market.town, 1.0 * (market.demand.moves_in <= market.demand.years)
    section, hours = town.sections.of_building[buildings], np.bincount(slot[slot >= 0]) * STEP_HOURS
    days, peaks, (joint, surplus) = [], [], np.zeros((2, len(kwp), STEPS), np.float32)
    for own in np.split(buildings, np.flatnonzero(np.diff(section)) + 1):
        demand = np.zeros(STEPS, np.float32)
        for batch in batches(own):
            supplies = []
            for building, output in zip(batch, market.layout.roofs.output(town.output, batch), strict=True):
                meters = town.meters(building)
                load = load_of(town, meters, present[meters], market.demand.added)
                working_kwp, supply, used = _mean_flows(ensemble, building, output)
                sums = _by_slot(slot, load, output * np.float32(working_kwp), used, supply, len(hours))
                days.append(np.array([*sums[:3], sums[0] - sums[2], sums[3] - sums[2]]).clip(0) / hours)
                supplies.append(supply / max(working_kwp, 1e-9))
                demand += load
            _add_supplies(kwp[:, batch].copy(), np.array(supplies), surplus)
        surplus -= demand
        peaks.append(surplus.max(axis=1).clip(0))
        joint += surplus
        surplus[:] = 0
    return np.array(days), np.column_stack(peaks), joint


def _mean_flows(ensemble: Ensemble, building: int, output: Floats) -> tuple[float, Floats, Floats]:
    """A building's mean working capacity, and in each step its mean supply and the part that its members use."""
    market, means = ensemble.setup.market, ensemble.means
    options, storage = market.options, Storage.of(market.settings.battery)
    low, high = np.searchsorted(options.building, [building, building + 1])
    supply, used, one_supply, one_used = np.zeros((4, STEPS), np.float32)
    for option in low + np.flatnonzero(means["option_built"][low:high]):
        seats = slice(options.first[option], options.first[option + 1])
        # Flows are proportional to plant and load together, so means over all runs weigh them by their chance.
        load = load_of(market.town, options.members[seats], means["member"][seats], market.demand.added)
        kwp, battery_kwh = means["option_working_kwp"][option], means["option_battery_kwh"][option]
        dispatch(output, kwp, load, battery_kwh, storage, one_supply)
        net(one_supply, load, bool(options.virtual[option]), one_used)
        supply += one_supply
        used += one_used
    return float(means["option_working_kwp"][low:high].sum()), supply, used


@summing_kernel
def _by_slot(slot: Ints, load: Floats, production: Floats, used: Floats, supply: Floats, slots: int) -> Floats:
    sums = np.zeros((4, slots))
    for t in range(len(slot)):
        if slot[t] >= 0:
            sums[0, slot[t]] += load[t]
            sums[1, slot[t]] += production[t]
            sums[2, slot[t]] += used[t]
            sums[3, slot[t]] += supply[t]
    return sums


@summing_kernel
def _add_supplies(kwp: Floats, supplies: Floats, total: Floats) -> None:
    """Add [run, building] × [building, step] to [run, step]. In a run, most buildings have no plant."""
    for run in range(len(kwp)):
        for building in range(len(supplies)):
            size = kwp[run, building]
            for t in range(STEPS if size > 0 else 0):
                total[run, t] += size * supplies[building, t]
