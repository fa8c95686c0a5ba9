"""Weights that make a sample of households add up to each section's census (Deville and Särndal's raking)."""

import numpy as np
import scipy

from ..arrays import Floats, Ints

# A census cannot always be met: it counts people in institutions, and small sections are odd. This many people of
# misfit are worth one unit of tilt, which keeps the weights finite.
_RIDGE = 0.1
_LONGEST_STEP = 1.5
_CLOSE_ENOUGH = 0.05
_MOST_STEPS = 25


def rake(weights: Floats, traits: Floats, households: Ints, targets: Floats) -> Floats:
    """Chances by section, size and prototype, as near to `weights[size, prototype]` as the targets allow.

    `traits[size, prototype, trait]` counts people. With `households[section, size]` drawn by these chances, the
    expected totals are `targets[section, trait]`; a target of NaN is left free. The chances are
    weights × exp(tilt · traits), and Newton's method finds each section's tilt.
    """
    sizes, prototypes, count = traits.shape
    known = ~np.isnan(targets)
    flat = traits.reshape(-1, count)
    products = (flat[:, :, None] * flat[:, None, :]).reshape(len(flat), -1)
    chances = np.tile(weights, (len(targets), 1, 1))
    with np.errstate(divide="ignore"):
        log_weights = np.log(weights)
    tilt = np.zeros(targets.shape)
    rows = np.flatnonzero(known.any(axis=1))
    for _ in range(_MOST_STEPS):
        means = np.matmul(chances[rows].transpose(1, 0, 2), traits).transpose(1, 0, 2)
        totals = households[rows, :, None] * means
        misfit = np.where(known[rows], targets[rows] - totals.sum(axis=1), 0) - _RIDGE * tilt[rows]
        unsettled = abs(misfit).max(axis=1, initial=0) > _CLOSE_ENOUGH
        rows, means, totals, misfit = rows[unsettled], means[unsettled], totals[unsettled], misfit[unsettled]
        if not len(rows):
            break
        expected = (households[rows, :, None] * chances[rows]).reshape(len(rows), -1)
        spread = (expected @ products).reshape(-1, count, count) - totals.transpose(0, 2, 1) @ means
        spread *= known[rows, :, None] & known[rows, None, :]
        step = np.linalg.solve(spread + _RIDGE * np.eye(count), misfit[:, :, None])[:, :, 0]
        tilt[rows] += step / np.maximum(1, np.linalg.norm(step, axis=1, keepdims=True) / _LONGEST_STEP)
        chances[rows] = scipy.special.softmax(
            log_weights + (tilt[rows] @ flat.T).reshape(-1, sizes, prototypes), axis=2
        )
    return chances


def draw_evenly(chances: Floats, counts: Ints, rng: np.random.Generator) -> tuple[Ints, Ints]:
    """`counts[row]` columns from each row of chances, as (rows, columns).

    The draws lie at even intervals from a random start, so each column comes as often as expected, to within one.
    """
    row = np.repeat(np.arange(len(counts)), counts)
    position = (ranks_within(counts) + rng.uniform(1e-6, 1 - 1e-6, len(counts))[row]) / counts[row]
    cumulative = np.cumsum(chances, axis=1)
    cumulative = cumulative / cumulative[:, -1:] + np.arange(len(counts))[:, None]
    return row, np.searchsorted(cumulative.ravel(), row + position) - row * chances.shape[1]


def ranks_within(counts: Ints) -> Ints:
    """0, 1, 2, ... within each of consecutive runs of these lengths."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def apportion(totals: Ints, owner: Ints, weights: Floats) -> Ints:
    """Whole parts of `totals[owner]` in proportion to the weights, by largest remainders."""
    sums = np.bincount(owner, weights, len(totals))
    exact = totals[owner] * weights / np.where(sums > 0, sums, 1)[owner]
    parts = np.floor(exact).astype(np.int64)
    left = np.where(sums > 0, totals - np.bincount(owner, parts, len(totals)), 0)
    order = np.lexsort((parts - exact, owner))
    parts[order] += ranks_within(np.bincount(owner)) < left[owner[order]]
    return parts


def whole_counts(counts: Floats) -> Ints:
    """Rounding the running total keeps the sum right, however small each count."""
    return np.diff(np.rint(np.cumsum(counts) + 1e-6), prepend=0).astype(np.int64)
