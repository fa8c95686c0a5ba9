"""Who gains, and what holds the others back."""

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..town.labels import BARRIERS, UNTAPPED
from .district import District
from .plants import ADOPTED, OUTVOTED, SHARED, TENANT, TOO_SMALL, UNCONVINCED
from .run import NEVER, Run

CLASSES = (*(("income_fifth", str(fifth)) for fifth in range(1, 6)), ("tenure", "owner"), ("tenure", "tenant"))

_CAUSE = {cause: place for place, cause in enumerate(UNTAPPED)}


def class_members(district: District) -> Bools:
    """[class, household], in the order of CLASSES. Fifths are of income ÷ √members."""
    homes = district.households
    rank = np.argsort(np.argsort(homes.income / np.sqrt(homes.members), kind="stable"))
    return np.vstack([rank * 5 // len(homes) == np.arange(5)[:, None], homes.owner, ~homes.owner])


def barriers(run: Run) -> Ints:
    """Each household's place in BARRIERS at the end."""
    return np.where(run.adopted, ADOPTED, np.where(run.outvoted, OUTVOTED, run.market.plants.barrier))


def barrier_counts(run: Run) -> Ints:
    return np.bincount(barriers(run), minlength=len(BARRIERS))


def untapped_kwp(run: Run) -> Floats:
    """[building, cause], in the order of UNTAPPED. A shared roof stands or falls as a whole."""
    plants, district = run.market.plants, run.market.district
    home, barrier, buildings = district.households.building, barriers(run), len(district.buildings)
    built = run.built_in != NEVER
    shared = plants.kind == SHARED
    has_shared = np.bincount(plants.building[shared], minlength=buildings) > 0
    on_built = np.append(built, False)[plants.plant_of]
    untapped = np.zeros((buildings, len(_CAUSE)))
    alone = plants.part_kwp * ~has_shared[home] * ~on_built
    for cause, barriers_of_it in (
        ("tenant", [TENANT]),
        ("roof_too_small", [TOO_SMALL]),
        ("unconvinced", [UNCONVINCED, ADOPTED]),
    ):
        untapped[:, _CAUSE[cause]] = district.by_building(alone * np.isin(barrier, barriers_of_it))
    waiting = np.bincount(plants.building, plants.room_kwp * shared * ~built, buildings)
    contested = district.by_building(run.outvoted) > 0
    untapped[:, _CAUSE["outvoted"]] += waiting * contested
    untapped[:, _CAUSE["unconvinced"]] += waiting * ~contested
    installed = np.bincount(
        plants.building, run.market.designs.kwp[np.arange(len(plants)), run.design] * built, buildings
    )
    untapped[:, _CAUSE["sized_to_demand"]] = (plants.potential_kwp - installed - untapped.sum(axis=1)).clip(0)
    return untapped
