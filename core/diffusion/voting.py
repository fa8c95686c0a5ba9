"""How a block decides. A household's own plant is a vote of one."""

import numpy as np

from ..arrays import Floats, Ints
from .market import Market
from .plants import SHARED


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

    def carried(self, in_favour: Ints) -> Ints:
        """Those of the households in favour whose plant has the votes."""
        plant = self._plant_of[in_favour]
        won = np.bincount(plant, self._votes[in_favour], len(self._needed)) >= self._needed
        return in_favour[won[plant]]
