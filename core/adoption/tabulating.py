"""The slow part of a scenario: a year of quarter-hours for every option, design and number of members."""

import numpy as np

from ..arrays import Floats, Ints
from ..energy.balance import (
    MEMBER_LEVELS,
    AddedLoads,
    Balance,
    BalanceTable,
    Installations,
    PriceShapes,
    Storage,
    add_demands,
    balances,
)
from ..energy.community import Neighbourhood
from ..feedback import Feedback
from ..town.plants import Designs, Kind
from ..town.tables import TYPICAL_ROOFS, Town, batches
from ..workers import Workers
from ..year import HOURS, STEPS
from .options import Layout
from .roofs import Roofs

_BUILDINGS_FOR_ALL_HOURS, _MOST_HOURS_FOR_ONE = 100, 11


def balance_table(
    town: Town,
    layout: Layout,
    designs: Designs,
    added: AddedLoads,
    prices: PriceShapes,
    storage: Storage,
    workers: Workers,
    feedback: Feedback,
    most_levels: int = MEMBER_LEVELS,
) -> BalanceTable:
    options, kwp = layout.options, designs.kwp * designs.gain
    levels = np.where(options.kind == Kind.EXISTING, 1, np.diff(options.first).clip(1, most_levels))

    def tabulate(_: None, buildings: Ints) -> Floats:
        low, high = np.searchsorted(options.building, [buildings[0], buildings[-1] + 1])
        roof, some = np.searchsorted(buildings, options.building[low:high]), slice(low, high)
        first, sizes = options.first[low : high + 1], (kwp[some], designs.battery_kwh[some], designs.offered[some])
        these = Installations(roof, first, options.members, options.virtual[some], *sizes, levels[some])
        output = layout.roofs.output(town.output, buildings)
        return balances(these, output, town.consumers.demand, added, prices, storage)

    work = list(batches(np.unique(options.building)))
    parts = [np.zeros((0, kwp.shape[1], 1 + (len(added.kwh) > 0), len(Balance)), np.float32)]
    for part in workers.local().map(tabulate, None, work):
        parts.append(part)
        feedback.progress("Balancing sun and demand", (len(parts) - 1) / len(work))
    return BalanceTable(np.append(0, np.cumsum(levels)), np.concatenate(parts))


def load_of(town: Town, consumers: Ints, weights: Floats | None = None, added: AddedLoads | None = None) -> Floats:
    """What some consumers use together in each step, each counted by its weight."""
    demand, total = town.consumers.demand, np.zeros(STEPS, np.float32)
    weights = np.ones(len(consumers)) if weights is None else weights
    add_demands(
        total, demand.pool, demand.profile[consumers], demand.shift[consumers], weights * demand.yearly_kwh[consumers]
    )
    if added is None:
        return total
    for load, (kwh, shift) in enumerate(zip(added.kwh, added.shift, strict=True)):
        rows = np.full(len(consumers), load, np.int32)
        add_demands(total, added.shapes, rows, shift[consumers].astype(np.int32), weights * kwh[consumers])
    return total


def neighbourhood_of(town: Town, roofs: Roofs, community: Ints, workers: Workers) -> Neighbourhood:
    """In a larger town, each hour that is kept stands for several of like sunshine."""

    def by_hour(series: Floats) -> Floats:
        return series.reshape(len(series), HOURS, -1) @ np.ones(STEPS // HOURS, np.float32)

    def hourly(_: None, buildings: Ints) -> tuple[Floats, Floats]:
        load = by_hour(np.array([load_of(town, town.meters(building)) for building in buildings]))
        load /= load.sum(axis=1, keepdims=True).clip(1e-9)
        return every * by_hour(roofs.output(town.output, buildings))[:, kept], every * load[:, kept]

    count = len(town.buildings)
    sun = by_hour(town.output(np.arange(0, count, -(-count // TYPICAL_ROOFS)))).mean(axis=0)
    every = int(np.clip(count // _BUILDINGS_FOR_ALL_HOURS, 1, _MOST_HOURS_FOR_ONE))
    kept = np.sort(np.argsort(-sun, kind="stable")[: np.count_nonzero(sun)][every // 2 :: every])
    parts = list(workers.local().map(hourly, None, batches(np.arange(count))))
    output, load = (np.ascontiguousarray(np.vstack([part[which] for part in parts])) for which in (0, 1))
    return Neighbourhood(output, load, community.astype(np.int64))
