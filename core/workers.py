"""Runs independent pieces of work on this machine's cores, or on a Dask cluster."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from .errors import InputError

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Result = TypeVar("Result")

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

    def local(self) -> Workers:
        """For work that is quicker to do than to send."""
        return Workers(threads=self.threads)

    def map(
        self, function: Callable[[Shared, Item], Result], shared: Shared, items: Iterable[Item]
    ) -> Iterator[Result]:
        """Yield `function(shared, item)` for each item. On a cluster, `shared` travels once to each worker."""
        if self.scheduler:
            with _cluster(self.scheduler) as client:
                # A task, not scattered data: the scheduler can then rebuild it when the worker that held it dies.
                held = client.submit(_unwrap, _Parcel(shared), pure=False)
                width = 4 * max(1, sum(client.nthreads().values()))
                yield from _in_order(lambda item: client.submit(function, held, item, pure=False), items, width)
            return
        threads = self.threads or local_threads()
        if threads == 1:
            yield from (function(shared, item) for item in items)
            return
        pool = ThreadPoolExecutor(threads)
        try:
            yield from _in_order(lambda item: pool.submit(function, shared, item), items, 2 * threads)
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
    """Keeps Dask from taking dataclasses and tuples apart in search of tasks."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unwrap(parcel: _Parcel) -> Any:
    return parcel.content


@contextmanager
def _cluster(address: str) -> Iterator[Any]:
    try:
        import dask
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask, which is not installed. Install Sunspread with its `cluster` extra, "
            "or leave the option out to use this machine's cores."
        ) from None
    with dask.config.set({"distributed.admin.large-graph-warning-threshold": "100GB"}):
        try:
            client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(
                f"No Dask scheduler with a worker answers at {address} ({error}). "
                "Start `dask scheduler` and `dask worker`, or leave --scheduler out."
            ) from None
        with client:
            yield client
