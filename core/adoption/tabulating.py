"""The slow part of a scenario: a year of quarter-hours for every plant, design and number of members."""

import numpy as np

from ..arrays import Floats, Ints
from ..energy.balance import COLUMNS, MEMBER_LEVELS, Installations, PriceShapes, Storage, add_demand, balances
from ..energy.community import Neighbourhood
from ..feedback import Feedback
from ..workers import Workers
from ..year import HOURS, STEPS
from .district import District, batches
from .plants import SHARED, Designs, Plants


def balance_table(
    district: District,
    plants: Plants,
    designs: Designs,
    prices: PriceShapes,
    storage: Storage,
    workers: Workers,
    feedback: Feedback,
) -> Floats:
    """[plant, design, level of membership, column]."""
    levels = MEMBER_LEVELS if (plants.kind == SHARED).any() else 1
    kwp = designs.kwp * designs.gain

    def tabulate(_: None, buildings: Ints) -> Floats:
        low, high = np.searchsorted(plants.building, [buildings[0], buildings[-1] + 1])
        roof, some = np.searchsorted(buildings, plants.building[low:high]), slice(low, high)
        these = Installations(
            roof,
            plants.first[low : high + 1],
            plants.members,
            plants.virtual[some],
            kwp[some],
            designs.battery_kwh[some],
        )
        return balances(these, district.output(buildings), district.demand, prices, storage, levels)

    work, parts = list(batches(np.unique(plants.building))), [np.zeros((0, kwp.shape[1], levels, COLUMNS), np.float32)]
    for part in workers.local().map(tabulate, None, work):
        parts.append(part)
        feedback.progress("Balancing sun and demand", (len(parts) - 1) / len(work))
    return np.concatenate(parts)


def load_of(district: District, households: Ints, weights: Floats | None = None) -> Floats:
    """What some households use together in each step, each counted by its weight."""
    demand, total = district.demand, np.zeros(STEPS, np.float32)
    for i, weight in zip(households, np.ones(len(households)) if weights is None else weights, strict=True):
        add_demand(total, demand.pool[demand.profile[i]], int(demand.shift[i]), float(weight * demand.yearly_kwh[i]))
    return total


def neighbourhood_of(district: District, community: Ints, workers: Workers) -> Neighbourhood:
    def by_hour(series: Floats) -> Floats:
        return series.reshape(len(series), HOURS, -1) @ np.ones(STEPS // HOURS, np.float32)

    def hourly(_: None, buildings: Ints) -> tuple[Floats, Floats]:
        load = by_hour(np.array([load_of(district, district.residents(building)) for building in buildings]))
        return by_hour(district.output(buildings)), load / load.sum(axis=1, keepdims=True).clip(1e-9)

    parts = list(workers.local().map(hourly, None, batches(np.arange(len(district.buildings)))))
    sunlit = np.logical_or.reduce([output.any(axis=0) for output, _ in parts])
    output, load = (np.ascontiguousarray(np.vstack([part[which][:, sunlit] for part in parts])) for which in (0, 1))
    return Neighbourhood(output, load, community.astype(np.int64))
