"""Further Python processes on this machine, for long work that threads cannot share because it holds Python's lock.

They are started once the work is known to be worth it, take part as soon as they are ready, and end when their input
closes. If one fails, this process does its share.
"""

from __future__ import annotations

import pickle  # nosec B403
import subprocess  # nosec B404
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any

WORTH_SECONDS = 4.0
_MOST, _MOST_COPIED_BYTES = 7, 1_500_000_000
_START = """
import importlib.util, pickle, sys
root, sys.path[:] = pickle.load(sys.stdin.buffer)
spec = importlib.util.spec_from_file_location("sunspread", root)
sys.modules["sunspread"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
importlib.import_module("sunspread.core.processes").serve()
"""


class Copied:
    """What all tasks of some work need. It is pickled once, and sent once to each process."""

    def __init__(self, content: Any) -> None:
        self.content = content

    @cached_property
    def sealed(self) -> bytes:
        """Empty if it cannot be sent."""
        with suppress(MemoryError, pickle.PicklingError, AttributeError, TypeError):
            return pickle.dumps(self.content, pickle.HIGHEST_PROTOCOL)
        return b""


_Task = tuple["Future[Any]", Callable[[Any, Any], Any], Any, bytes, Any]


class Processes:
    """Runs `function(shared.content, item)` here and in up to `count` other processes."""

    def __init__(self, count: int) -> None:
        self._count = min(count, _MOST)
        self._tasks: SimpleQueue[_Task | None] = SimpleQueue()
        self._children: list[subprocess.Popen[bytes]] = []
        self._spent_seconds, self._closed = 0.0, False
        self.started = False

    def alone_at_first(self, function: Callable[[Any, Any], Any], shared: Copied, items: list[Any]) -> Iterator[Any]:
        """Take items off the list and work on them here, until it is worth starting the others."""
        done = 0
        while items and not self.started:
            begun = time.perf_counter()
            result = function(shared.content, items.pop(0))
            seconds, done = time.perf_counter() - begun, done + 1
            # The first item also loads kernels and fills caches.
            self._spent_seconds += seconds * (done > 1)
            if done > 1 and items and self._spent_seconds + seconds * len(items) > WORTH_SECONDS:
                self.start()
            yield result

    def submit(self, function: Callable[[Any, Any], Any], shared: Copied, item: Any) -> Future[Any]:
        """The task is dropped if its future is cancelled before it begins."""
        future: Future[Any] = Future()
        # Sealed now, before any task can change it.
        self._tasks.put((future, function, shared.content, shared.sealed, item))
        return future

    def close(self) -> None:
        self._closed = True
        for child in self._children:
            child.kill()
            child.wait()
        for _ in range(len(self._children) + 1):
            self._tasks.put(None)

    def start(self, get_ready: Callable[[], object] = int) -> None:
        """Each process first calls `get_ready`, and so imports its module."""
        self.started, pipe = True, subprocess.PIPE
        with suppress(OSError):
            for copies in range(1, self._count + 1):
                child = subprocess.Popen(  # nosec B603
                    [sys.executable, "-I", "-c", _START],
                    stdin=pipe,
                    stdout=pipe,
                    stderr=subprocess.DEVNULL,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
                self._children.append(child)
                Thread(target=self._hand_to, args=(child, copies, get_ready), daemon=True).start()
        Thread(target=self._work_here, daemon=True).start()

    def _waiting(self) -> Iterable[_Task]:
        while (task := self._tasks.get()) is not None and not self._closed:
            # One that another process gave back is running already.
            if task[0].running() or task[0].set_running_or_notify_cancel():
                yield task

    def _work_here(self) -> None:
        for future, function, shared, _, item in self._waiting():
            try:
                future.set_result(function(shared, item))
            except Exception as error:
                future.set_exception(error)

    def _hand_to(self, child: Any, copies: int, get_ready: Callable[[], object]) -> None:
        def ask(*message: bytes) -> Any:
            child.stdin.writelines(message)
            child.stdin.flush()
            return pickle.load(child.stdout)  # nosec B301

        task, held = None, None
        try:
            with child:
                ask(pickle.dumps((str(Path(__file__).parents[1] / "__init__.py"), sys.path)), pickle.dumps(get_ready))
                for task in self._waiting():
                    future, function, _, sealed, item = task
                    if not 0 < copies * len(sealed) <= _MOST_COPIED_BYTES:
                        self._tasks.put(task)
                        return
                    news, held = [sealed] * (sealed is not held), sealed
                    future.set_result(ask(pickle.dumps((function, item, bool(news))), *news))
        except Exception:
            # Whatever went wrong there goes wrong here too if it is the work's fault, and is then reported.
            if task and not task[0].done():
                self._tasks.put(task)


def serve() -> None:
    """The other process: gets ready, then answers each task. What is shared follows the first task that needs it."""
    questions, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    pickle.load(questions)()  # nosec B301
    shared = result = None
    with suppress(EOFError):
        while True:
            answers.write(pickle.dumps(result, pickle.HIGHEST_PROTOCOL))
            answers.flush()
            function, item, is_new = pickle.load(questions)  # nosec B301
            shared = pickle.load(questions) if is_new else shared  # nosec B301
            result = function(shared, item)
