"""The highest net export of zones, such as transformers' areas, in every run and year.

Only a few hundred quarter-hours of a year can be the highest, so those are found first. Batteries are left out: on
the brightest days they are full by noon.
"""

import numpy as np

from ..arrays import Floats, Ints
from ..town.tables import Zones, batches
from ..workers import Workers
from ..year import STEP_HOURS, STEPS
from .ensemble import Ensemble
from .tabulating import load_of

_STEPS_KEPT = 48
_BUILD_OUTS = (0.03, 0.1, 0.3, 1, 3, 10)
"""Multiples of the mean capacity at the end, for each of which the highest steps are kept."""


def peak_export_kw(ensemble: Ensemble, zones: Zones, workers: Workers) -> Floats:
    """[run, year from 1, zone]. A building whose zone is below 0 is in none."""
    of_main = zones.of_building[ensemble.setup.market.layout.roofs.main]
    members = [np.flatnonzero(of_main == zone) for zone in range(len(zones))]
    return np.stack(list(workers.local().map(_of_zone, ensemble, members)), axis=-1)


def _of_zone(ensemble: Ensemble, buildings: Ints) -> Floats:
    market = ensemble.setup.market
    town, demand, years = market.town, market.demand, market.demand.years
    mean_kwp = ensemble.means["building_kwp"][-1]
    supply, load = np.zeros((2, STEPS))
    for batch in batches(buildings):
        supply += mean_kwp[batch] @ town.output(batch)
        load += sum(load_of(town, town.meters(building)) for building in batch)
    if not supply.any():
        return np.zeros((len(ensemble.added_kwp), years))
    steps = np.unique([np.argpartition(load - factor * supply, _STEPS_KEPT)[:_STEPS_KEPT] for factor in _BUILD_OUTS])

    output = np.vstack([town.output(batch)[:, steps] for batch in batches(buildings)])
    load_by_year = np.zeros((years, len(steps)))
    for meter in np.concatenate([town.meters(building) for building in buildings]):
        usual = town.consumers.demand
        parts = [
            (usual.pool[usual.profile[meter]], usual.shift[meter], usual.yearly_kwh[meter], demand.moves_in[meter])
        ]
        parts += [
            (shape, shift[meter], kwh[meter], since[meter])
            for shape, kwh, shift, since in zip(*demand.added, demand.arrives, strict=True)
        ]
        for shape, shift, kwh, since in parts:
            load_by_year[max(since - 1, 0) :] += kwh * shape[(steps + shift) % STEPS]
    return (
        np.array(
            [
                ((added[:, buildings] @ output).cumsum(axis=0) - load_by_year).max(axis=1).clip(0)
                for added in ensemble.added_kwp
            ]
        )
        / STEP_HOURS
    )
