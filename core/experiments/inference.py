"""Which settings could have given what was observed: Bayesian synthetic likelihood, in waves of simulations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import gammainc, logsumexp
from scipy.stats import qmc

from ..arrays import Bools, Floats, Ints
from .emulator import Emulator

Simulate = Callable[[Floats], Floats]
"""From [point, setting] to [point, run, summary]."""

WAVES = 4
MISFITS = np.array([0, 0.05, 0.1, 0.2, 0.4, 0.8])
"""The error that the model itself may have, as a share of each summary."""
_MISFIT_PRIOR = np.log([0.75, 0.05, 0.05, 0.05, 0.05, 0.05])
_PARTICLES, _MOVES = 400, 3
# A later wave is drawn from the likelihood to this power, so that it surrounds the plausible values.
_WAVE_POWER = 0.3
_MOST_WIDENINGS = 3
_EDGE, _CROWDED = 0.05, 0.2
_LIKELIEST, _SURE_MISFIT = _PARTICLES // 10, 0.9


@dataclass(frozen=True)
class Posterior:
    """`samples` is [sample, setting], in random order, and `box` the range searched, as [low or high, setting].

    `misfit` holds, for each block of summaries, the chance that the model cannot have given them. `at_edge` is
    shaped like `box`, and marks the sides that the fit presses against.
    """

    samples: Floats
    box: Floats
    misfit: Floats
    at_edge: Bools


def infer(
    simulate: Simulate,
    observed: Floats,
    blocks: Sequence[Ints],
    box: Floats,
    limits: Floats,
    points: int,
    rng: np.random.Generator,
) -> Posterior:
    """All values in `box` are alike beforehand. Where the fit presses against a side, that moves towards `limits`."""
    per_wave, widenings, waves_left = points // WAVES, 0, WAVES
    tried, results = list[Floats](), list[Floats]()
    wave = _spread(box, per_wave, rng)
    while True:
        tried.append(wave)
        results.append(simulate(wave))
        likelihood = _Likelihood(Emulator(np.concatenate(tried), np.concatenate(results)), observed, blocks)
        waves_left -= 1
        samples = _sampled(likelihood, box, _WAVE_POWER if waves_left else 1, rng)
        at_edge = _at_edge(likelihood, samples, box)
        pressed = at_edge & (box != limits)
        if pressed.any() and widenings < _MOST_WIDENINGS:
            box = (box + pressed * np.array([[-1], [1]]) * np.ptp(box, axis=0)).clip(*limits)
            wave, widenings, waves_left = _spread(box, per_wave, rng), widenings + 1, max(waves_left + 1, 2)
        elif waves_left:
            wave = samples[np.arange(per_wave) % len(samples)]
        else:
            return Posterior(samples, box, likelihood.misfit(samples), at_edge)


def _spread(box: Floats, count: int, rng: np.random.Generator) -> Floats:
    return qmc.scale(qmc.LatinHypercube(box.shape[1], rng=rng).random(count), *box)


class _Likelihood:
    """Student's t about the emulator's mean, summed over how wrong the model itself may be.

    A t is a mixture of normals of all widths; only those at least as wide as the emulator's scatter are kept. That
    scatter has a floor, so years which add next to nothing always match better than it says. A whole t would take
    that for a sign of little noise, and narrow the fit with every such year.
    """

    def __init__(self, emulator: Emulator, observed: Floats, blocks: Sequence[Ints]) -> None:
        self.emulator, self.observed, self.blocks = emulator, observed, blocks

    def __call__(self, points: Floats) -> Floats:
        return logsumexp(self._by_misfit(points), axis=2).sum(axis=0)

    def misfit(self, samples: Floats) -> Floats:
        logs = self._by_misfit(samples)
        return 1 - np.exp(logs[..., 0] - logsumexp(logs, axis=2)).mean(axis=1)

    def _by_misfit(self, points: Floats) -> Floats:
        """[block, point, misfit]."""
        mean, covariance, runs = self.emulator(points)
        logs = []
        for block in self.blocks:
            size = np.maximum(abs(self.observed[block]), max(abs(self.observed[block]).mean(), 1))
            variance, axes = np.linalg.eigh(covariance[:, block[:, None], block] / np.outer(size, size))
            gap = np.einsum("ps,psa->pa", (self.observed - mean)[:, block] / size, axes)
            variance = variance[:, None] + MISFITS[:, None] ** 2
            freedom, distance = np.clip(runs - len(block), 4, 20), (gap[:, None] ** 2 / variance).sum(axis=2)
            tails = (freedom + len(block)) * np.log1p(distance / freedom)
            no_narrower = np.log(gammainc((freedom + len(block)) / 2, (freedom + distance) / 2))
            logs.append(_MISFIT_PRIOR - (np.log(variance).sum(axis=2) + tails) / 2 + no_narrower)
        return np.array(logs)


def _at_edge(likelihood: _Likelihood, samples: Floats, box: Floats) -> Bools:
    """A truth far outside the box passes for an error of the model, which spreads the samples over the whole box.

    So when nothing in it fits the first block, only the likeliest samples show the way out.
    """
    likeliest = samples[np.argsort(likelihood(samples))[-_LIKELIEST:]]
    deciding = likeliest if likelihood.misfit(likeliest)[0] > _SURE_MISFIT else samples
    return (abs(deciding[:, None] - box) < _EDGE * np.ptp(box, axis=0)).mean(axis=0) > _CROWDED


def _sampled(likelihood: _Likelihood, box: Floats, power: float, rng: np.random.Generator) -> Floats:
    """Sequential Monte Carlo: the likelihood comes in by degrees, and the particles move after each."""
    particles = _spread(box, _PARTICLES, rng)
    logs, reached = likelihood(particles), 0.0
    while reached < power:
        step = power - reached
        while (weights := np.exp(step * (logs - logs.max()))).sum() ** 2 < 0.4 * _PARTICLES * (weights**2).sum():
            step *= 0.7
        reached = power if step == power - reached else reached + step
        marks = (rng.random() + np.arange(_PARTICLES)) / _PARTICLES * weights.sum()
        kept = np.searchsorted(weights.cumsum(), marks).clip(max=_PARTICLES - 1)
        particles, logs = particles[kept], logs[kept]
        for _ in range(_MOVES * (2 if reached == 1 else 1)):
            # Steps along the differences of other particles follow a ridge, whichever way it runs.
            stride = rng.choice([0.2, 0.5, 1.0], (_PARTICLES, 1)) * (
                rng.permutation(particles) - rng.permutation(particles)
            )
            proposed = particles + stride + rng.normal(0, 1e-4, particles.shape) * np.ptp(box, axis=0)
            inside = ((box[0] <= proposed) & (proposed <= box[1])).all(axis=1)
            new = np.full(_PARTICLES, -np.inf)
            new[inside] = likelihood(proposed[inside])
            taken = -rng.exponential(size=_PARTICLES) < reached * (new - logs)
            particles[taken], logs[taken] = proposed[taken], new[taken]
    return rng.permutation(particles)
