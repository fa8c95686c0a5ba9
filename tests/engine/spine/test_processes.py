"""Work in further processes gives what it gives here, and survives them."""

import os
from contextlib import closing

import numpy as np
import pytest

from sunspread.core import processes
from sunspread.core.errors import InputError
from sunspread.core.workers import Workers
from sunspread.tests.engine.spine.work import square

WORKERS = Workers(threads=2, in_processes=True)


@pytest.fixture(autouse=True)
def _at_once(monkeypatch):
    monkeypatch.setattr(processes, "WORTH_SECONDS", 0)


@pytest.mark.parametrize(("fate", "taking_part"), [("lives", 2), ("dies", 1)])
def test_results_come_in_order_whatever_becomes_of_the_other_process(tmp_path, fate, taking_part):
    squares, pids = np.transpose(list(WORKERS.map(square, (os.getpid(), tmp_path, fate), range(12))))
    assert list(squares) == [number**2 for number in range(12)]
    assert (tmp_path / "joined").exists()
    assert len(set(pids)) == taking_part


def test_an_error_of_the_work_reaches_the_caller(tmp_path):
    with pytest.raises(InputError, match="Seven"):
        list(WORKERS.map(square, (os.getpid(), tmp_path, "refuses"), range(12)))


def test_waiting_processes_serve_one_piece_of_work_after_another(tmp_path):
    others = set()
    with WORKERS.standing_by(int) as workers:
        for folder in (tmp_path / "first", tmp_path / "second"):
            folder.mkdir()
            squares, pids = np.transpose(list(workers.map(square, (os.getpid(), folder, "lives"), range(12))))
            assert list(squares) == [number**2 for number in range(12)]
            assert (folder / "joined").exists()
            others |= set(pids) - {os.getpid()}
    assert len(others) == 1


def test_a_cancelled_task_is_never_begun():
    begun, nothing = [], processes.Copied(None)
    with closing(processes.Processes(0)) as here:
        stale, fresh = (here.submit(lambda _, item: begun.append(item), nothing, item) for item in ("stale", "fresh"))
        stale.cancel()
        here.start()
        fresh.result(60)
    assert begun == ["fresh"]
