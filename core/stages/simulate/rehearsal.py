"""Processes that get ready for the runs while this one reads the study, or still assesses the roofs."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ..job import Job

_RUNS_WORTH_PROCESSES = 100
_HOMES = 8


@contextmanager
def with_processes(job: Job, runs: int) -> Iterator[Job]:
    if runs < _RUNS_WORTH_PROCESSES or job.workers.waiting:
        yield job
        return
    with job.workers.standing_by(rehearse) as workers:
        yield replace(job, workers=workers)


def rehearse() -> None:
    """A year in two houses, which loads the kernels. At first use it compiles them, for the waiting process too."""
    from ...adoption.accounts import account
    from ...adoption.simulator import Simulator
    from ...inputs.social_groups import default_groups
    from ...settings import Settings
    from ...settings.applying import applied
    from ...town.demand import Demand
    from ...town.tables import Buildings, Consumers, Households, Town, Zones
    from ...year import STEPS

    zeros, ones, flat = np.zeros(_HOMES, np.int64), np.ones(_HOMES), np.full((1, STEPS), 1 / STEPS, np.float32)
    demand = Demand(flat, zeros.astype(np.int32), zeros.astype(np.int32), 3000 * ones)
    town = Town(
        Buildings.plain(np.arange(2), 100 * ones[:2], 0 * ones[:2], 1000 * ones[:2]),
        Consumers.of_households(np.arange(_HOMES) * 2 // _HOMES, ones > 0, demand),
        Households(np.zeros((_HOMES, 2)), zeros, zeros + 1, 30_000 * ones, zeros, zeros, zeros),
        default_groups(),
        Zones(np.array(["all"]), zeros[:2]),
        lambda buildings: 1000 * flat.repeat(len(buildings), axis=0),
    )
    setup = Simulator(town).set_up(applied(Settings(), {"time.years": 1}))
    account(setup.play(np.random.SeedSequence(0), 0).run)
