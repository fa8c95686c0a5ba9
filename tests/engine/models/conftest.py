import numpy as np
import pytest

from sunspread.core.adoption.simulator import Simulator
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied


@pytest.fixture(scope="session")
def play():
    """One finished run of a district or a simulator, under the defaults with some changes."""

    def run(place, changes, number=0):
        simulator = place if isinstance(place, Simulator) else Simulator(place)
        return simulator.set_up(applied(Settings(), changes)).play(np.random.SeedSequence(1), number)

    return run
