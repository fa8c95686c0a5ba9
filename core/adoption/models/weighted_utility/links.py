"""Whom each agent talks to: mostly its own milieu, mostly nearby (Palmer 2015, section 4.3)."""

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....compiled import kernel
from ...draws import uniform
from ...network import Network
from .milieus import Milieus

_DRAWS = 4


class Links:
    """Agents must be in the order of milieu, and within it of section."""

    def __init__(self, milieus: Milieus, milieu: Ints, section: Ints, local_share: float, key: int) -> None:
        self.count = milieus.links[milieu]
        first = np.append(0, np.cumsum(self.count, dtype=np.int64))
        self.network = Network(first, np.zeros(first[-1], np.int32))
        kinds, sections = len(milieus.links), int(section.max(initial=0)) + 1
        sizes = np.bincount(milieu.astype(np.int64) * sections + section, minlength=kinds * sections)
        starts = np.append(0, np.cumsum(sizes))
        self._society = (milieu.astype(np.int16), section.astype(np.int32), starts, milieus.meets, float(local_share))
        self._rewiring = milieus.rewiring
        _connect(self.network, *self._society, np.ones(kinds), key)

    def rewire(self, key: int) -> None:
        _connect(self.network, *self._society, self._rewiring, key)

    def to(self, adopted: Bools) -> Ints:
        """How many of each agent's links lead to an adopter."""
        return _count(self.network, adopted)


@kernel
def _connect(
    network: Network,
    milieu: Ints,
    section: Ints,
    starts: Ints,
    meets: Floats,
    local_share: float,
    chance: Floats,
    key: int,
) -> None:
    """Draw each link anew with its milieu's chance. Where a milieu has nobody nearby, or at all, the search widens."""
    sections = (len(starts) - 1) // len(meets)
    for i in range(len(milieu)):
        for link in range(network.first[i], network.first[i + 1]):
            if uniform(key, _DRAWS * link) >= chance[milieu[i]]:
                continue
            wanted, draw = 0, uniform(key, _DRAWS * link + 1)
            while draw >= meets[milieu[i], wanted]:
                wanted += 1
            low, high = starts[wanted * sections + section[i]], starts[wanted * sections + section[i] + 1]
            if high - low <= (low <= i < high) or uniform(key, _DRAWS * link + 2) >= local_share:
                low, high = starts[wanted * sections], starts[(wanted + 1) * sections]
            if high - low <= (low <= i < high):
                low, high = 0, len(milieu)
            among = low <= i < high and high - low > 1
            other = low + int(uniform(key, _DRAWS * link + 3) * (high - low - among))
            network.contacts[link] = other + (among and other >= i)


@kernel
def _count(network: Network, adopted: Bools) -> Ints:
    counts = np.zeros(len(adopted), np.int16)
    for i in range(len(adopted)):
        for link in range(network.first[i], network.first[i + 1]):
            counts[i] += adopted[network.contacts[link]]
    return counts
