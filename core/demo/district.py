"""The whole district: blocks built on a street plan, then scanned and counted."""

from dataclasses import dataclass
from itertools import count

import geopandas as gpd
import numpy as np
import shapely
from numpy.random import Generator

from . import landscape
from .blocks import Block
from .census import census_counts
from .shapes import Building
from .streets import CRS, GRID, PLANS, StreetPlan, addresses
from .surface import Surface

SOURCE = "synthetic"
# Turin's municipal code, and section numbers beyond any that the city has.
MUNICIPALITY = 1272
FIRST_SECTION = 900_001
USES = {
    "apartments": "residential",
    "house": "residential",
    "mixed": "mixed",
    "garage": "ancillary",
    "shed": "ancillary",
}
PUBLIC = ("school", "sports")
NAMES = {
    "school": "School",
    "sports": "Sports Hall",
    "worship": "Church",
    "warehouse": "Warehouse",
    "workshop": "Workshop",
    "office": "Offices",
    "shop": "Shop",
}


@dataclass(frozen=True)
class District:
    """`blocks` follow the plan's plots. Footprints, census and surface each have their own seed."""

    plan: StreetPlan
    blocks: list[Block]
    census_seed: np.random.SeedSequence
    surface_seed: np.random.SeedSequence


def lay_out(size: str, seed: int) -> District:
    layout_seed, census_seed, surface_seed = np.random.SeedSequence(seed).spawn(3)
    rng = np.random.default_rng(layout_seed)
    plan = PLANS[size](rng)
    drafts = [
        plot.kind(plot.land, block_rng) for plot, block_rng in zip(plan.plots, rng.spawn(len(plan.plots)), strict=True)
    ]
    return District(plan, _with_sheds(drafts, plan.buildings, rng), census_seed, surface_seed)


def footprints(district: District) -> gpd.GeoDataFrame:
    buildings = _buildings(district)
    kinds = [building.kind for building in buildings]
    return gpd.GeoDataFrame(
        {
            "building_id": [f"B{number:04}" for number in range(1, len(buildings) + 1)],
            "use": [USES.get(kind, "other") for kind in kinds],
            "use_kind": [None if kind == "mixed" else kind for kind in kinds],
            "public": [kind in PUBLIC for kind in kinds],
            "building_name": _names(kinds),
            "address": addresses(district.plan, district.blocks),
            "floors": [building.floors for building in buildings],
            "height": [round(building.height_m, 1) for building in buildings],
            "source": SOURCE,
        },
        geometry=[GRID.place(building.footprint) for building in buildings],
        crs=CRS,
    )


def sections(district: District) -> gpd.GeoDataFrame:
    """One section a block and, as in a real census, uninhabited ones for the open land."""
    plan, rng = district.plan, np.random.default_rng(district.census_seed)
    areas = [plot.section.polygon for plot in plan.plots]
    living_m2 = [sum(each.living_m2 for each in block.buildings) for block in district.blocks]
    homes = [sum(each.living_m2 / each.home_m2 for each in block.buildings) for block in district.blocks]
    # The better addresses are by the park, the cheaper ones by the railway.
    eastness = np.array([plot.land.centre[0] for plot in plan.plots]) / plan.town.east
    wealth = 1.3 * eastness + rng.normal(0, 0.65, len(areas))
    counts = census_counts(np.array(homes), np.array(living_m2), wealth.clip(-2.5, 2.5), plan.households, rng)
    outlines = [GRID.place(area) for area in areas]
    if plan.surroundings:
        town = GRID.place(shapely.union_all(areas))
        outlines += list(shapely.get_parts(plan.extent.difference(town)))
        counts = counts.reindex(range(len(outlines)), fill_value=0)
    numbers = FIRST_SECTION + np.arange(len(outlines))
    counts.insert(0, "SEZ2011", MUNICIPALITY * 10**7 + numbers)
    return gpd.GeoDataFrame(counts.assign(source=SOURCE), geometry=outlines, crs=CRS)


def scan(district: District) -> Surface:
    plan, rng = district.plan, np.random.default_rng(district.surface_seed)
    trees = landscape.avenue_trees(plan, rng) + landscape.park_trees(plan, rng)
    surface = Surface(plan, rng)
    for carriage in landscape.trains(plan, rng):
        surface.add_solids([carriage], carriage.box)
    for tree in trees + [tree for block in district.blocks for tree in block.trees]:
        surface.add_tree(tree)
    for building in _buildings(district):
        surface.add_solids(building.solids, building.wings[0])
    return surface


def _buildings(district: District) -> list[Building]:
    return [building for block in district.blocks for building in block.buildings]


def _names(kinds: list[str]) -> list[str | None]:
    numbers = {kind: count(1) for kind in NAMES}
    return [f"Synthetic {NAMES[kind]} {next(numbers[kind])}" if kind in NAMES else None for kind in kinds]


def _with_sheds(drafts: list[Block], buildings: int, rng: Generator) -> list[Block]:
    """The blocks with just enough of their sheds built to reach the building count."""
    wanted = buildings - sum(len(draft.buildings) for draft in drafts)
    built = iter(rng.permutation(sum(len(draft.sheds) for draft in drafts)) < wanted)
    return [Block(draft.buildings + [shed for shed in draft.sheds if next(built)], draft.trees) for draft in drafts]
