"""Work that another process can import."""

import os
import time

import numpy as np

from sunspread.core.errors import InputError


def square(shared, item):
    """The process that began waits for the other to take part, so that the test does not hang on their speeds."""
    home, folder, fate = shared
    if os.getpid() != home:
        (folder / "joined").touch()
        if fate == "dies":
            os._exit(1)
    elif item > 1:
        deadline = time.monotonic() + 60
        while not (folder / "joined").exists() and time.monotonic() < deadline:
            time.sleep(0.02)
    if fate == "refuses" and item == 7:
        raise InputError("Seven is refused.")
    return np.array([item**2, os.getpid()])
