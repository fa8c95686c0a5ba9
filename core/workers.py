"""Runs independent pieces of work on this machine's cores, or on a Dask cluster."""

from __future__ import annotations

import os
import pickle  # nosec B403
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, nullcontext
from dataclasses import dataclass, replace
from threading import Lock
from typing import Any, TypeVar
from uuid import uuid4

from .errors import InputError
from .processes import Copied, Processes
from .version import VERSION

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Result = TypeVar("Result")
Mapper = Callable[[Callable[[Any, Any], Any], Iterable[Any]], Iterator[Any]]

CONNECT_SECONDS = 20


def local_threads() -> int:
    """The cores that this process may use, unless SUNSPREAD_THREADS or NUMBA_NUM_THREADS says otherwise."""
    for name in ("SUNSPREAD_THREADS", "NUMBA_NUM_THREADS"):
        if os.environ.get(name, "").isdigit():
            return max(1, int(os.environ[name]))
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Workers:
    """Where work runs. Results come back in order, so they never depend on how many workers there are."""

    scheduler: str | None = None
    threads: int | None = None
    in_processes: bool = False
    """For work that is mostly Python's own, of which only one thread runs at a time."""
    waiting: Processes | None = None

    @contextmanager
    def standing_by(self, get_ready: Callable[[], object]) -> Iterator[Workers]:
        """With the processes started now and kept, so that they are ready when the work comes."""
        if self.scheduler or (threads := self.threads or local_threads()) == 1:
            yield self
            return
        with closing(Processes(threads - 1)) as processes:
            processes.start(get_ready)
            yield replace(self, waiting=processes)

    def local(self) -> Workers:
        """For work that is quicker to do than to send."""
        return Workers(threads=self.threads)

    def map(
        self, function: Callable[[Shared, Item], Result], shared: Shared, items: Iterable[Item]
    ) -> Iterator[Result]:
        """Yield `function(shared, item)` for each item. On a cluster, `shared` travels once to each worker."""
        with self.sharing(shared) as each:
            yield from each(function, items)

    @contextmanager
    def sharing(self, shared: Any) -> Iterator[Mapper]:
        """As `map`, for many rounds of work on one `shared`: it gives a function of `function` and `items`."""
        if self.scheduler:
            with _cluster(self.scheduler) as client:
                # A task, not scattered data: the scheduler can then rebuild it when the worker that held it dies.
                held = client.submit(_Parcel, pickle.dumps(shared, pickle.HIGHEST_PROTOCOL), key=f"shared-{uuid4()}")
                yield lambda function, items: _in_order(
                    lambda item: client.submit(_open_and_call, held, _Parcel.of((function, item)), pure=False),
                    items,
                    4 * max(1, sum(client.nthreads().values())),
                )
            return
        threads = self.threads or local_threads()
        if threads == 1:
            yield lambda function, items: (function(shared, item) for item in items)
            return
        if self.in_processes:
            with nullcontext(self.waiting) if self.waiting else closing(Processes(threads - 1)) as others:
                parcel = Copied(shared)

                def each(function: Callable[[Any, Any], Any], items: Iterable[Any]) -> Iterator[Any]:
                    left = list(items)
                    yield from others.alone_at_first(function, parcel, left)
                    # Wide, so that this process goes on while another loads what is shared.
                    yield from _in_order(lambda item: others.submit(function, parcel, item), left, 16 * threads)

                yield each
            return
        pool = ThreadPoolExecutor(threads)
        try:
            yield lambda function, items: _in_order(
                lambda item: pool.submit(function, shared, item), items, 2 * threads
            )
        finally:
            pool.shutdown(cancel_futures=True)


def _in_order(submit: Callable[[Item], Any], items: Iterable[Item], width: int) -> Iterator[Any]:
    """Keeps `width` tasks under way at most, so that unread results do not pile up in memory."""
    pending: deque[Any] = deque()
    for item in items:
        pending.append(submit(item))
        if len(pending) >= width:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


class _Parcel:
    """Travels sealed: Dask cannot take it apart in search of tasks, nor copy it while a thread is changing it."""

    def __init__(self, sealed: bytes) -> None:
        self._sealed, self._lock, self._opened = sealed, Lock(), list[Any]()

    @classmethod
    def of(cls, content: Any) -> _Parcel:
        return cls(pickle.dumps(content, pickle.HIGHEST_PROTOCOL))

    def __reduce__(self) -> tuple[type, tuple[bytes]]:
        return _Parcel, (self._sealed,)

    def content(self) -> Any:
        with self._lock:
            if not self._opened:
                self._opened.append(pickle.loads(self._sealed))  # nosec B301
            return self._opened[0]


def _open_and_call(shared: _Parcel, call: _Parcel) -> Any:
    function, item = call.content()
    return function(shared.content(), item)


@contextmanager
def _cluster(address: str) -> Iterator[Any]:
    try:
        import dask
        from distributed import Client, KilledWorker
        from distributed.comm import CommClosedError
    except ImportError:
        raise InputError(
            "--scheduler needs Dask, which is not installed. Install Sunspread with its `cluster` extra, "
            "or leave the option out to use this machine's cores."
        ) from None
    with dask.config.set({"distributed.admin.large-graph-warning-threshold": "100GB"}), ExitStack() as stack:
        try:
            client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
            stack.callback(client.close)
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(
                f"No Dask scheduler with a worker answers at {address} ({error}). "
                "Start `dask scheduler` and `dask worker`, or leave --scheduler out."
            ) from None
        _check_releases(client)
        try:
            yield client
        except KilledWorker:
            raise InputError(
                f"One piece of work killed several workers of {address}, most likely for lack of memory. Give "
                "each worker more with --memory-limit, or fewer threads."
            ) from None
        except (CancelledError, CommClosedError):
            raise InputError(
                f"The connection to the Dask scheduler at {address} was lost. Start it again and repeat the command."
            ) from None


def _check_releases(client: Any) -> None:
    """Another release would give other numbers without a word."""
    module = f"{__package__}.version"

    # Nested, so that it travels as code and runs where Sunspread is missing.
    def release() -> str:
        import importlib

        try:
            return str(importlib.import_module(module).VERSION)
        except ImportError:
            return "no"

    for worker, found in client.run(release, on_error="ignore").items():
        if found != VERSION:
            raise InputError(
                f"The Dask worker {worker} has {found} Sunspread, and this machine has {VERSION}. Install the same "
                "release on every worker."
            )
