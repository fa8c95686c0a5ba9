"""How a block decides. A household's own plant is a vote of one."""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .market import Market
from .plants import SHARED
from .run import NEVER


class Ballot:
    def __init__(self, market: Market) -> None:
        plants, sharing = market.plants, market.settings.sharing
        self._plant_of = plants.plant_of
        self._votes: Floats = (market.district.households.owner | (sharing.voting == "households")).astype(float)
        if sharing.voting == "owners-by-demand":
            self._votes = self._votes * market.district.demand.yearly_kwh.clip(1)
        cast = np.bincount(plants.plant_of[plants.members], self._votes[plants.members], len(plants))
        # More than the quorum, but never more than all.
        self._needed = cast * np.where(plants.kind == SHARED, min(sharing.quorum + 1e-9, 1 - 1e-9), 1e-9)

    def carried(self, in_favour: Ints, built_in: Ints) -> tuple[Ints, Ints, Ints]:
        """The households whose unbuilt plant has the votes, those plants, and each household's place among them."""
        return _count(in_favour, self._plant_of, built_in, self._votes, self._needed)


@kernel
def _count(in_favour: Ints, plant_of: Ints, built_in: Ints, votes: Floats, needed: Floats) -> tuple[Ints, Ints, Ints]:
    cast, place_of = np.zeros(len(needed)), np.full(len(needed), -1, np.int32)
    for household in in_favour:
        cast[plant_of[household]] += votes[household]
    founders, plants, place = np.empty_like(in_favour), np.empty_like(in_favour), np.empty_like(in_favour)
    found = won = 0
    for household in in_favour:
        plant = plant_of[household]
        if built_in[plant] == NEVER and cast[plant] >= needed[plant]:
            if place_of[plant] < 0:
                place_of[plant], plants[won] = won, plant
                won += 1
            founders[found], place[found] = household, place_of[plant]
            found += 1
    return founders[:found], plants[:won], place[:found]
