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


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lists a process's children")
def test_the_peak_is_of_all_its_processes_together():
    child = "import time; held = b'x' * 100_000_000; time.sleep(0.6)"
    parent = f"import subprocess; held = b'x' * 100_000_000; subprocess.run({[*PYTHON, child]})"
    assert 0.2 < measuring.timed_command(parent, program=PYTHON).peak_gb < 0.26


def test_a_line_that_is_measured_alone_leaves_the_others(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(measuring, "ROOT", tmp_path)
    for what, seconds, peak_gb in (("a", 1, 0), ("b", 2, 0.5), ("c", 3, 0.5), ("b", 4, 0.7)):
        measuring.record_wait("waits", what, measuring.Timing(seconds, 0, peak_gb), "9 s", measuring.Timing(10, 0, 0))
    lines = (tmp_path / "docs" / "performance.md").read_text().splitlines()
    assert lines[-4:-1] == ["| a | 1.0 s |  |", "| b | 4.0 s | 0.7 GB |", "| c | 3.0 s | 0.5 GB |"]
    assert "last release 10.0 s, 2.50 times this" in capsys.readouterr().out


def test_a_command_that_fails_gives_its_words_and_no_figure():
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        measuring.timed_command("1 / 0", program=PYTHON)
