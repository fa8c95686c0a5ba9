"""Looks for the best policy on a grid of levers, trying only a part of it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import product

import numpy as np
from scipy.interpolate import RBFInterpolator
from scipy.spatial import KDTree
from scipy.stats import qmc

from ..arrays import Bools, Floats, Ints

Policy = tuple[int, ...]
"""The level of each lever."""
Evaluate = Callable[[Sequence[Policy]], Floats]
"""Gives [policy, score]; NaN for a policy that contradicts itself."""

_ROUND = 8
_POOL = 5000


class Score(IntEnum):
    """The columns of a policy's scores."""

    COST = 0
    SHARE = 1
    POOREST = 2


@dataclass(frozen=True)
class Goal:
    """The least cost that reaches `target`; with no target, the highest share. None leaves a condition out."""

    target: float | None = None
    budget: float | None = None
    poorest_floor: float | None = None
    measure: str = "share"
    """The outcome that `target` is of."""
    by_median: bool = False
    """Where a few runs build many times what most do, their mean would meet a target that most of them miss."""

    def typical(self, runs: Floats) -> Floats:
        """From [run, score] to the scores by which a policy is judged."""
        scores: Floats = runs.mean(axis=0)
        if self.by_median:
            scores[Score.SHARE] = np.median(runs[:, Score.SHARE])
        return scores

    @property
    def scores(self) -> tuple[str, ...]:
        return "cost", self.measure, "poorest_share"

    def shortfall(self, scores: Floats) -> Floats:
        """By how much each policy misses the conditions, each as a part of its figure; 0 where it meets them."""
        missed = np.zeros(len(scores))
        for score, wanted, sign in (
            (Score.SHARE, self.target, 1),
            (Score.POOREST, self.poorest_floor, 1),
            (Score.COST, self.budget, -1),
        ):
            if wanted is not None:
                missed += (sign * (wanted - scores[:, score]) / max(wanted, 1e-9)).clip(0)
        return missed

    def ranking(self, scores: Floats) -> Ints:
        """Best first. Those that miss come after those that do not."""
        cost, share = scores[:, Score.COST], scores[:, Score.SHARE]
        return np.lexsort((*((cost, -share) if self.target is None else (-share, cost)), self.shortfall(scores)))

    def front(self, scores: Floats) -> Ints:
        """By rising cost, the policies that no cheaper one matches, among those that keep the floor if any does."""
        fair: Bools = scores[:, Score.POOREST] >= (self.poorest_floor or 0)
        places = np.flatnonzero(fair | ~fair.any())
        places = places[np.lexsort((-scores[places, Score.SHARE], scores[places, Score.COST]))]
        share = scores[places, Score.SHARE]
        return places[share > np.append(-np.inf, np.maximum.accumulate(share)[:-1])]


def search(
    sizes: Sequence[int], evaluate: Evaluate, goal: Goal, most: int, rng: np.random.Generator
) -> dict[Policy, Floats]:
    """The scores of the policies tried, `most` at most. A grid that is no larger is tried in full."""
    tried: dict[Policy, Floats] = {}
    wanted = list(product(*map(range, sizes))) if math.prod(sizes) <= most else _opening(sizes, most, rng)
    while wanted:
        tried |= dict(zip(wanted, evaluate(wanted), strict=True))
        room = min(_ROUND, most - len(tried), math.prod(sizes) - len(tried))
        wanted = _promising(sizes, tried, goal, rng)[:room] if room > 0 else []
    return _possible(tried)


def _possible(tried: Mapping[Policy, Floats]) -> dict[Policy, Floats]:
    return {policy: scores for policy, scores in tried.items() if not np.isnan(scores).any()}


def _opening(sizes: Sequence[int], most: int, rng: np.random.Generator) -> list[Policy]:
    """Both extremes, every corner if there is room, and an even spread."""
    corners = list(product(*((0, size - 1) for size in sizes)))
    spread = (qmc.LatinHypercube(len(sizes), rng=rng).random(most // 3) * sizes).astype(int)
    chosen = corners if len(corners) <= most // 4 else [corners[0], corners[-1]]
    return list(dict.fromkeys([*chosen, *map(tuple, spread.tolist())]))[:most]


def _promising(
    sizes: Sequence[int], tried: Mapping[Policy, Floats], goal: Goal, rng: np.random.Generator
) -> list[Policy]:
    """In turn: what an interpolation ranks best, the best so far's neighbours, and gaps in the trade-off curve."""
    known, span = _possible(tried), np.maximum(np.array(sizes) - 1, 1)
    pool = np.unique(rng.integers(0, sizes, (_POOL, len(sizes))), axis=0)
    if len(known) < 2:
        return [policy for policy in map(tuple, rng.permutation(pool).tolist()) if policy not in tried]
    policies, scores = np.array(list(known)), np.array(list(known.values()))
    best = policies[goal.ranking(scores)[0]]
    around = (best + np.array(list(product((-1, 0, 1), repeat=len(sizes))))).clip(0, np.array(sizes) - 1)
    pool = np.array([p for p in np.unique(np.vstack([pool, around]), axis=0).tolist() if tuple(p) not in tried])
    if not len(pool):
        return []
    kernel = "thin_plate_spline" if _spans(policies) else "linear"
    expected = RBFInterpolator(policies / span, scores, kernel=kernel)(pool / span)
    ranked = goal.ranking(expected)
    near = ranked[abs(pool[ranked] - best).max(axis=1) <= 1]
    front = goal.front(np.vstack([expected, scores]))
    front = front[front < len(pool)]
    gaps = front[np.argsort(-KDTree(policies / span).query(pool[front] / span)[0], kind="stable")]
    order = [*ranked[:3], *near[:3], *gaps[:1], *gaps[len(gaps) // 3 :][:1], *ranked[: 2 * _ROUND]]
    return list(dict.fromkeys(map(tuple, pool[order].tolist())))


def _spans(policies: Ints) -> bool:
    """Whether a plane through these points is determined."""
    return bool(np.linalg.matrix_rank(policies - policies[0]) == policies.shape[1])
