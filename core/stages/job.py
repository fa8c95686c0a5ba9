"""What every stage is given besides its inputs."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field

import numpy as np

from ..feedback import Feedback
from ..settings import Settings
from ..settings.applying import Overrides, applied, find
from ..settings.scenario import DEFAULT_SEED
from ..workers import Workers


@dataclass(frozen=True)
class Job:
    """`settings` are the defaults with `overrides` applied; the overrides also apply to every scenario."""

    settings: Settings = field(default_factory=Settings)
    seed: int = DEFAULT_SEED
    feedback: Feedback = field(default_factory=Feedback)
    workers: Workers = field(default_factory=Workers)
    overrides: Overrides = field(default_factory=dict)

    @classmethod
    def of(cls, overrides: Overrides, seed: int, feedback: Feedback, scheduler: str | None = None) -> Job:
        overrides = {find(key).key: value for key, value in overrides.items()}
        return cls(applied(Settings(), overrides), seed, feedback, Workers(scheduler), overrides)

    def seeds(self, purpose: str) -> np.random.SeedSequence:
        """The random stream of one purpose, which no other purpose's draws disturb."""
        return np.random.SeedSequence(self.seed, spawn_key=(zlib.crc32(purpose.encode()),))
