"""Child processes that share no library with QGIS, report line by line, and end at once on Cancel."""

from __future__ import annotations

import contextlib
import os
import queue
import re
import signal
import subprocess  # nosec B404
import sys
import threading
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from ..errors import Cancelled
from ..translation import tr
from .proxy import proxy_variables
from .windows_jobs import confine

# These point at QGIS's own Python, GDAL, PROJ and Qt. The engine's wheels bring theirs, and a mixture crashes.
QGIS_VARIABLES = ("PYTHON", "PROJ_", "GDAL_", "GEOTIFF_", "QT_", "LD_LIBRARY_PATH", "DYLD_", "__PYVENV_LAUNCHER__")
LINES_KEPT = 60
POLL_S = 0.05
# Long enough for the engine to delete a half-written file, too short to notice.
GRACE_S = 0.3

# Each with the function that ends its children on Windows.
_running: dict[subprocess.Popen[str], Callable[[], object]] = {}


@dataclass(frozen=True)
class Finished:
    status: int
    last_lines: str


def child_environment() -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if not name.upper().startswith(QGIS_VARIABLES)}
    return kept | proxy_variables()


def run_process(
    command: Sequence[str | Path],
    on_line: Callable[[str], None] = lambda line: None,
    is_cancelled: Callable[[], bool] = lambda: False,
    variables: Mapping[str, str] | None = None,
    to_write: queue.SimpleQueue[str | None] | None = None,
) -> Finished:
    """Run a program to its end, passing on each line it prints. Raises OSError if it cannot start.

    Lines that are put in `to_write` go to its standard input.
    """
    process = _start([str(part) for part in command], child_environment() | dict(variables or {}), to_write is not None)
    _running[process] = confine(process.pid)
    lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
    threading.Thread(target=_read, args=(process.stdout, lines), daemon=True).start()
    if to_write is not None:
        threading.Thread(target=_write, args=(process.stdin, to_write), daemon=True).start()
    last_lines: deque[str] = deque(maxlen=LINES_KEPT)
    try:
        while not is_cancelled() and process in _running:
            try:
                line = lines.get(timeout=POLL_S)
            except queue.Empty:
                continue
            if line is None and process in _running:
                return Finished(process.wait(), "\n".join(last_lines))
            if line:
                last_lines.append(line)
                on_line(line)
        raise Cancelled(tr("Cancelled."))
    finally:
        if to_write is not None:
            to_write.put(None)
        _stop(process)


def stop_all() -> None:
    """End every child process; whoever waits for one gets `Cancelled`."""
    for process in list(_running):
        _stop(process)


def _start(command: list[str], environment: dict[str, str], listens: bool) -> subprocess.Popen[str]:
    return subprocess.Popen(  # nosec B603
        command,
        stdin=subprocess.PIPE if listens else subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=environment,
        encoding="utf-8",
        errors="replace",
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _read(stream: IO[str], lines: queue.SimpleQueue[str | None]) -> None:
    with stream:
        for line in stream:
            # A proxy's address may hold a password, and these lines end up in logs and bug reports.
            lines.put(re.sub(r"://[^/\s@\"]+@", "://", line.rstrip()))
    lines.put(None)


def _write(stream: IO[str], lines: queue.SimpleQueue[str | None]) -> None:
    # The reader reports a program that has died.
    with contextlib.suppress(OSError), stream:
        for line in iter(lines.get, None):
            print(line, file=stream, flush=True)


def _stop(process: subprocess.Popen[str]) -> None:
    _running.pop(process, lambda: None)()
    if process.poll() is not None:
        return
    if sys.platform == "win32":
        process.kill()
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGTERM)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(GRACE_S)
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
