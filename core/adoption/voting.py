"""How a block votes on a shared roof."""

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from .market import Market


class Ballot:
    def __init__(self, market: Market) -> None:
        layout, sharing, town = market.layout, market.settings.sharing, market.town
        self._votes: Floats = (town.owner | (sharing.voting == "households")).astype(float)
        if sharing.voting == "owners-by-demand":
            self._votes = self._votes * town.household_kwh.clip(1)
        option_of = layout.alone if layout.together is None else layout.together
        # More than the quorum, but never more than all.
        cast = np.bincount(option_of + 1, self._votes, len(market.options) + 1)[1:]
        self._needed = cast * min(sharing.quorum + 1e-9, 1 - 1e-9)

    def proposed(self, wishing: Ints, option_of: Ints, standing: Ints) -> tuple[Ints, Ints, Ints]:
        """Those of `wishing` whose option is not yet built, those options, and each household's place among them."""
        return _proposed(wishing, option_of, standing)

    def carried(self, option: Ints, in_favour: Ints | Bools, option_of: Ints) -> Bools:
        """Which of some shared options have the votes."""
        cast = np.bincount(option_of[in_favour] + 1, self._votes[in_favour], len(self._needed) + 1)[1:]
        return cast[option] >= self._needed[option]


@kernel
def _proposed(wishing: Ints, option_of: Ints, standing: Ints) -> tuple[Ints, Ints, Ints]:
    founders, options, place = np.empty_like(wishing), np.empty_like(wishing), np.empty_like(wishing)
    place_of, found, count = np.full(len(standing), -1, np.int32), 0, 0
    for household in wishing:
        option = option_of[household]
        if standing[option] < 0:
            if place_of[option] < 0:
                place_of[option], options[count] = count, option
                count += 1
            founders[found], place[found] = household, place_of[option]
            found += 1
    return founders[:found], options[:count], place[:found]
