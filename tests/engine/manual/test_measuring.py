"""The figures of docs/performance.md are those of the command that was measured."""

import sys

import numpy as np
import pytest

from sunspread.benchmarks import measuring

PYTHON = [sys.executable, "-I", "-c"]
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the benchmarks measure as POSIX does")


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(measuring, "WORK", tmp_path)


def test_the_peak_is_the_commands_own_however_large_the_benchmark_is():
    held = np.ones(50_000_000)
    timing = measuring.timed_command("print(len(b'x' * 100_000_000))", program=PYTHON)
    assert int(timing.output) == 100_000_000
    assert 0.1 < timing.peak_gb < 0.15 < held.nbytes / 1e9


def test_a_command_that_fails_gives_its_words_and_no_figure():
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        measuring.timed_command("1 / 0", program=PYTHON)
