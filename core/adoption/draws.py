"""Random numbers for kernels, as a function of a key and a counter.

A household's draws then do not depend on what others did, so a difference between two scenarios is due to
the policy.
"""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel


@kernel
def uniform(key: int, counter: int) -> float:
    """From 0 up to 1: the SplitMix64 generator, read at any position."""
    bits = np.uint64(key) + np.uint64(counter) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(np.int64((bits ^ (bits >> np.uint64(31))) >> np.uint64(11))) * 2.0**-53


@kernel
def shuffled(key: int, count: int) -> Ints:
    """The numbers below `count` in random order. It reads the counters below `count`."""
    order = np.empty(count, np.uint32)
    for i in range(count):
        j = np.uint32(uniform(key, i) * (i + 1))
        order[i] = order[j]
        order[j] = i
    return order


@kernel
def uniforms(key: int, counters: Ints) -> Floats:
    """One number for each counter, such as the `key` of each consumer."""
    numbers = np.empty(len(counters))
    for i in range(len(counters)):
        numbers[i] = uniform(key, counters[i])
    return numbers
