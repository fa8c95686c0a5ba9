"""The two street plans: which block lies where, and what kind it is."""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate, pairwise

import shapely
from numpy.random import Generator

from . import blocks
from .shapes import Box, StreetGrid

# San Salvario in UTM zone 32N. Turin's streets run 26 degrees east of north.
CRS = "EPSG:32632"
GRID = StreetGrid(easting=396_300.0, northing=4_989_600.0, bearing_deg=26.0)
STREET_M = 16.0
AVENUE_M = 38.0


@dataclass(frozen=True)
class Plot:
    """A block's building land, and its census section, which reaches the middle of the streets."""

    land: Box
    section: Box
    kind: blocks.BlockKind


@dataclass(frozen=True)
class StreetPlan:
    """`town` bounds the blocks; with `surroundings` a railway lies west of it and a river east."""

    width_m: float
    height_m: float
    plots: list[Plot]
    town: Box
    buildings: int
    households: int
    surroundings: bool

    @property
    def extent(self) -> shapely.Polygon:
        return _extent(self.width_m, self.height_m)


def small_plan(_: Generator) -> StreetPlan:
    court = blocks.courtyard_block
    kinds = [
        *(blocks.trade_block, court, court, blocks.house_block),
        *(court, court, blocks.church_square, court),
        *(blocks.slab_block, court, court, blocks.school_block),
    ]
    plots = [
        Plot(land, section, kind)
        for (land, section), kind in zip(
            _grid([78, 84, 76, 82], [74, 76, 72], avenues=({2}, set())), kinds, strict=True
        )
    ]
    return StreetPlan(490, 426, plots, _bounds(plots), buildings=118, households=1_560, surroundings=False)


def full_plan(rng: Generator) -> StreetPlan:
    """The size of the case study of Schiera et al. 2019: 2.47 km², 1,290 buildings."""
    width_m, height_m = 1_300, 1_900
    inner = _extent(width_m - 10, height_m - 10)
    widths, lengths = [80, 76, 84, 78, 82, 74, 86, 78], [68, 74, 66, 72, 70] * 5
    cells = [
        (land, section)
        for land, section in _grid(widths, lengths, avenues=({3, 6}, {5, 10, 15, 20}))
        if inner.contains(GRID.place(section.polygon))
    ]
    # Each kind in turn takes the free blocks that suit it best; the rest are courtyard blocks.
    wishes = (
        (blocks.trade_block, 12, lambda u, _: -u + rng.normal(0, 40)),
        (blocks.house_block, 15, lambda u, _: u + rng.normal(0, 50)),
        (blocks.slab_block, 16, lambda _, v: -v + rng.normal(0, 160)),
        (blocks.school_block, 8, lambda *_: rng.random()),
        (blocks.church_square, 4, lambda *_: rng.random()),
        (blocks.garden_square, 16, lambda *_: rng.random()),
    )
    plots = []
    for kind, count, suits in wishes:
        cells.sort(key=lambda cell: -suits(*cell[0].centre))
        plots += [Plot(*cell, kind) for cell in cells[:count]]
        cells = cells[count:]
    plots += [Plot(*cell, blocks.courtyard_block) for cell in cells]
    plots.sort(key=lambda plot: (plot.section.south, plot.section.west))
    return StreetPlan(
        width_m,
        height_m,
        plots,
        _bounds(plots),
        buildings=1_290,
        households=18_720,
        surroundings=True,
    )


PLANS = {"small": small_plan, "full": full_plan}


def addresses(plan: StreetPlan, built: list[blocks.Block]) -> list[str | None]:
    """For each building, its nearest street and a number: odd on one side, even on the other. Sheds have none.

    Avenues run along the grid and streets across it, each numbered from the south-west.
    """
    avenues = sorted({side for plot in plan.plots for side in (plot.section.west, plot.section.east)})
    streets = sorted({side for plot in plan.plots for side in (plot.section.south, plot.section.north)})
    doors: list[tuple[str, int, float] | None] = []
    for plot, block in zip(plan.plots, built, strict=True):
        land, section = plot.land, plot.section
        for building in block.buildings:
            u, v = building.wings[0].centre
            nearest = min(
                (u - land.west, f"Avenue {avenues.index(section.west) + 1}", 2, v),
                (land.east - u, f"Avenue {avenues.index(section.east) + 1}", 1, v),
                (v - land.south, f"Street {streets.index(section.south) + 1}", 1, u),
                (land.north - v, f"Street {streets.index(section.north) + 1}", 2, u),
            )
            doors.append(None if building.kind in ("garage", "shed") else nearest[1:])
    written: list[str | None] = [None] * len(doors)
    passed: Counter[tuple[str, int]] = Counter()
    for (street, first, _), row in sorted((door, row) for row, door in enumerate(doors) if door):
        written[row] = f"Synthetic {street}, no. {first + 2 * passed[street, first]}"
        passed[street, first] += 1
    return written


def _extent(width_m: float, height_m: float) -> shapely.Polygon:
    return Box.around(GRID.easting, GRID.northing, width_m, height_m).polygon


def _bounds(plots: list[Plot]) -> Box:
    return Box(*shapely.total_bounds([plot.section.polygon for plot in plots]))


def _grid(widths_m: list[int], lengths_m: list[int], avenues: tuple[set[int], set[int]]) -> list[tuple[Box, Box]]:
    """Land and section of each block, row by row from the south-west."""
    return [
        (Box(west, south, east, north), Box(left, bottom, right, top))
        for bottom, south, north, top in _strips(lengths_m, avenues[1])
        for left, west, east, right in _strips(widths_m, avenues[0])
    ]


def _strips(sizes_m: list[int], avenues: set[int]) -> list[tuple[float, float, float, float]]:
    """Along one axis: the middle of a street, a block's two sides, the middle of the next."""
    halves = [(AVENUE_M if at in avenues else STREET_M) / 2 for at in range(len(sizes_m) + 1)]
    margins = list(pairwise(halves))
    pitches = [size + sum(margin) for size, margin in zip(sizes_m, margins, strict=True)]
    middles = pairwise(accumulate(pitches, initial=-sum(pitches) / 2))
    return [
        (start, start + before, end - after, end)
        for (start, end), (before, after) in zip(middles, margins, strict=True)
    ]
