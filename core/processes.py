"""Further Python processes on this machine, for long work that threads cannot share because it holds Python's lock.

They are started only once the work has shown that it is worth their start-up, take part as soon as they are ready, and
end when their input closes. If one fails, this process does its share.
"""

from __future__ import annotations

import pickle  # nosec B403
import subprocess  # nosec B404
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

WORTH_SECONDS = 4.0
_MOST_COPIED_BYTES = 1_500_000_000
_START = """
import importlib.util, pickle, sys
root, sys.path[:] = pickle.load(sys.stdin.buffer)
spec = importlib.util.spec_from_file_location("sunspread", root)
sys.modules["sunspread"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
importlib.import_module("sunspread.core.processes").serve()
"""

_Task = tuple["Future[Any]", Callable[[Any, Any], Any], Any]


class Processes:
    """Runs `function(shared, item)` here and in up to `count` other processes, each with its own copy of `shared`."""

    def __init__(self, shared: Any, count: int) -> None:
        self._shared, self._count = shared, count
        self._tasks: SimpleQueue[_Task | None] = SimpleQueue()
        self._children: list[subprocess.Popen[bytes]] = []
        self._spent_seconds, self._closed = 0.0, False
        self.started = False

    def alone_at_first(self, function: Callable[[Any, Any], Any], items: list[Any]) -> Iterator[Any]:
        """Take items off the list and work on them here, until it is worth starting the others."""
        done = 0
        while items and not self.started:
            begun = time.perf_counter()
            result = function(self._shared, items.pop(0))
            seconds, done = time.perf_counter() - begun, done + 1
            # The first item also loads kernels and fills caches.
            self._spent_seconds += seconds * (done > 1)
            if done > 1 and items and self._spent_seconds + seconds * len(items) > WORTH_SECONDS:
                self.start()
            yield result

    def submit(self, function: Callable[[Any, Any], Any], item: Any) -> Future[Any]:
        future: Future[Any] = Future()
        self._tasks.put((future, function, item))
        return future

    def close(self) -> None:
        self._closed = True
        for child in self._children:
            child.kill()
            child.wait()
        for _ in range(len(self._children) + 1):
            self._tasks.put(None)

    def start(self) -> None:
        self.started, pipe = True, subprocess.PIPE
        with suppress(OSError, MemoryError, pickle.PicklingError, AttributeError):
            copy = pickle.dumps(self._shared, pickle.HIGHEST_PROTOCOL)
            for _ in range(min(self._count, _MOST_COPIED_BYTES // len(copy))):
                child = subprocess.Popen(  # nosec B603
                    [sys.executable, "-I", "-c", _START],
                    stdin=pipe,
                    stdout=pipe,
                    stderr=subprocess.DEVNULL,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
                self._children.append(child)
                Thread(target=self._hand_to, args=(child, copy), daemon=True).start()
        Thread(target=self._work_here, daemon=True).start()

    def _waiting(self) -> Iterable[_Task]:
        while (task := self._tasks.get()) is not None and not self._closed:
            yield task

    def _work_here(self) -> None:
        for future, function, item in self._waiting():
            try:
                future.set_result(function(self._shared, item))
            except Exception as error:
                future.set_exception(error)

    def _hand_to(self, child: Any, copy: bytes) -> None:
        def ask(message: bytes) -> Any:
            child.stdin.write(message)
            child.stdin.flush()
            return pickle.load(child.stdout)  # nosec B301

        task = None
        try:
            with child:
                child.stdin.write(pickle.dumps((str(Path(__file__).parents[1] / "__init__.py"), sys.path)))
                ask(copy)
                for task in self._waiting():
                    task[0].set_result(ask(pickle.dumps(task[1:])))
        except Exception:
            # Whatever went wrong there goes wrong here too if it is the work's fault, and is then reported.
            if task and not task[0].done():
                self._tasks.put(task)


def serve() -> None:
    """The other process: reads what is shared, then answers each task."""
    questions, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    shared, result = pickle.load(questions), None  # nosec B301
    with suppress(EOFError):
        while True:
            answers.write(pickle.dumps(result, pickle.HIGHEST_PROTOCOL))
            answers.flush()
            function, item = pickle.load(questions)  # nosec B301
            result = function(shared, item)
