"""Who gains, and what holds the others back."""

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..town.labels import Barrier, Untapped
from ..town.plants import NONE, Decider, Kind
from ..town.tables import Tenure, Town
from .run import Run

CLASSES = (*(("income_fifth", str(fifth)) for fifth in range(1, 6)), ("tenure", "owner"), ("tenure", "tenant"))


def class_members(town: Town) -> Bools:
    """[class, household], in the order of CLASSES. Fifths are of income ÷ √members."""
    homes = town.households
    rank = np.argsort(np.argsort(homes.income / np.sqrt(homes.members), kind="stable"))
    return np.vstack([rank * 5 // len(homes) == np.arange(5)[:, None], town.owner, ~town.owner])


def barriers(run: Run) -> Ints:
    """Each household's `Barrier` at the end."""
    return np.where(run.adopted, Barrier.ADOPTED, np.where(run.outvoted, Barrier.OUTVOTED, run.market.layout.barrier))


def barrier_counts(run: Run) -> Ints:
    return np.bincount(barriers(run), minlength=len(Barrier))


def untapped_kwp(run: Run, installed_kwp: Floats) -> Floats:
    """[building, `Untapped`]. A shared roof stands or falls as a whole; any other, meter by meter."""
    layout, options, town = run.market.layout, run.market.options, run.market.town
    consumers, roofs, count = town.consumers, layout.roofs, len(town.buildings)
    cause = np.select(
        [consumers.tenure == Tenure.CITY, consumers.tenure != Tenure.OWNER],
        [Untapped.NO_CITY_PLAN, Untapped.TENANT],
        Untapped.UNCONVINCED,
    )
    cause[: len(layout.barrier)][layout.barrier == Barrier.ROOF_TOO_SMALL] = Untapped.ROOF_TOO_SMALL
    shared = options.kind == Kind.SHARED
    has_shared = np.bincount(options.building[shared], minlength=count) > 0
    alone = layout.part_kwp * ~has_shared[consumers.building] * (run.plant_of == NONE)
    untapped = np.bincount(consumers.building * len(Untapped) + cause, alone, count * len(Untapped))
    untapped = untapped.reshape(count, -1).astype(float)

    whole = (shared | ((options.kind == Kind.OWN) & (np.diff(options.first) == 0))) & (run.standing[:-1] == NONE)
    building, decider = options.building[whole], options.decider[whole]
    contested = town.by_building(run.outvoted & ~run.adopted)[building] > 0
    cause = np.select(
        [contested, decider == Decider.CITY, (decider == Decider.BLOCK) | (decider == Decider.FIRM)],
        [Untapped.OUTVOTED, Untapped.NO_CITY_PLAN, Untapped.UNCONVINCED],
        Untapped.TENANT,
    )
    untapped[building, cause] += run.room_kwp[building].clip(0)
    left = (roofs.potential_kwp - installed_kwp).clip(0)
    pooled = roofs.pooled(left)
    untapped *= np.minimum(1, pooled / untapped.sum(axis=1).clip(1e-9))[:, None]
    untapped[:, Untapped.SIZED_TO_DEMAND] = (pooled - untapped.sum(axis=1)).clip(0)
    return untapped[roofs.main] * (left / pooled[roofs.main].clip(1e-9))[:, None]
