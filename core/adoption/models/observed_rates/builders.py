"""What sets one option's rate apart from another's: who decides, the plants nearby, and changes of the rules."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array, csr_array
from scipy.spatial import KDTree

from ....arrays import Bools, Floats, Ints
from ....town.plants import Decider, Kind
from ....town.tables import Sector, Town
from ...market import Market
from . import equations
from .coefficients import Coefficients

_MOST_OF_A_FLAT = 0.5
"""Even the one flat of a block that has room for a plant is slower than a house."""
_FEW_DWELLINGS = 200
"""A neighbourhood's share of plants is mixed with this many dwellings at the town's: nobody sees only a hamlet."""
_RUSH, _LULL = (0.7, 0.3), (0.4, 0.3, 0.2, 0.1)
"""How the plants that are brought forward spread over the quarters before a rule ends, and where they go missing."""


def unshared(market: Market) -> Bools:
    """The options that the records of the past know: all that need no right to share, and are not the city's."""
    options = market.options
    return np.isin(options.kind, (Kind.OWN, Kind.COMMON)) & (options.decider != Decider.CITY)


def option_factors(market: Market, c: Coefficients) -> Floats:
    """By option: its rate against an owner-occupied house's, at the same payback and with the same neighbours.

    The records give a rate for each flat, whoever builds. A block's is divided between the plant for its stairs and
    lift, and those of single flats.
    """
    town, options, alone = market.town, market.options, unshared(market)
    building, decider, count = options.building, options.decider, len(market.town.buildings)
    factors = np.select(
        [decider == Decider.FIRM, decider == Decider.HOUSING_ASSOCIATION],
        [c.firm, c.housing_association],
        equations.dwelling_factor(False, decider == Decider.LANDLORD, c),
    )
    in_block = alone & (market.layout.roofs.sector[building] == Sector.BLOCKS)
    common = options.kind == Kind.COMMON
    commons, owns = (np.bincount(building, factors * (in_block & each), count) for each in (common, ~common))
    of_kind = equations.dwelling_factor(True, False, c) * town.dwellings / np.where(commons * owns > 0, 2, 1)
    part = of_kind[building] * factors / np.where(common, commons[building], owns[building]).clip(1e-9)
    factors = np.where(in_block, np.minimum(part, np.where(common, 1, _MOST_OF_A_FLAT)), factors * alone)

    voted = equations.block_factor(town.dwellings[building], market.settings.sharing.quorum, c)
    let = np.where(decider == Decider.HOUSING_ASSOCIATION, c.housing_association, c.landlord)
    factors = np.where(options.kind == Kind.SHARED, np.where(decider == Decider.BLOCK, voted, let), factors)

    owners = np.flatnonzero(market.layout.alone >= 0)
    if len(owners) and (typical := np.median(town.households.income)) > 0:
        own = market.layout.alone[owners]
        income = equations.income_factor(town.households.income[owners] / typical, c.own_income_exponent)
        # The level is that of all owners, so income only says which of them build first.
        factors[own] *= income * factors[own].sum() / max(factors[own] @ income, 1e-12)
    return factors


@dataclass(frozen=True)
class Neighbourhoods:
    """Buildings in the cells of a grid, and the cells within reach of each. The last cell holds those without homes."""

    cell: Ints
    reach: csr_array
    dwellings: Floats

    @classmethod
    def of(cls, town: Town, radius_m: float) -> "Neighbourhoods":
        squares, place = np.unique(np.floor(town.households.xy / (radius_m / 2)), axis=0, return_inverse=True)
        cell = np.full(len(town.buildings), len(squares))
        cell[town.home] = place.ravel()
        pairs, own = KDTree(squares).query_pairs(2, output_type="ndarray"), np.arange(len(squares))
        ends = np.concatenate([pairs, pairs[:, ::-1], np.column_stack([own, own])]).T
        reach = coo_array((np.ones(ends.shape[1]), tuple(ends)), shape=(len(squares) + 1,) * 2).tocsr()
        return cls(cell, reach, reach @ np.bincount(cell, town.dwellings, len(squares) + 1))

    def share(self, plants: Floats, town: Town) -> Floats:
        """By building: plants on homes for each dwelling nearby, from the plants by building."""
        by_cell = np.bincount(self.cell, plants, len(self.dwellings))
        everywhere = by_cell[:-1].sum() / max(len(town.households), 1)
        return ((self.reach @ by_cell + _FEW_DWELLINGS * everywhere) / (self.dwellings + _FEW_DWELLINGS))[self.cell]


@dataclass(frozen=True)
class Timing:
    """By [step from 0, row of the table of paybacks]. `lag` is the logarithm of the felt payback factor over the real.

    `hurry` is what a known worsening of the terms adds to the rate, and later takes, if all who would lose hurry.
    """

    lag: Floats
    hurry: Floats
    most_lag: Floats
    most_hurry: Floats
    """By step, and at least 0."""

    @classmethod
    def of(cls, market: Market, c: Coefficients) -> "Timing":
        count, per_year = len(market.options), market.steps_per_year
        lag, hurry = np.zeros((2, market.steps, 2 * count + 1), np.float16)
        for step in range(market.steps):
            now = equations.payback_factor(market.paybacks(step + 1).simple_payback_years, c)
            if not step:
                # A grant that starts with the scenario is news too.
                felt = before = np.concatenate([now[:count], now[:count], now[-1:]])
            felt = equations.felt_factor(felt, now, 1 / per_year, c)
            lag[step], losing = np.log(felt / now), (2 * (1 - now / before)).clip(0, 1) * per_year
            before = now
            if losing.any():
                for earlier, part in zip(range(step - 1, -1, -1), _RUSH, strict=False):
                    hurry[earlier] += part * losing * np.sqrt(1 - losing / per_year / 2)
                for later, part in zip(range(step, market.steps), _LULL, strict=False):
                    hurry[later] -= part * losing
        return cls(lag, hurry, *(each.max(axis=1, initial=0).astype(float) for each in (lag, hurry)))
