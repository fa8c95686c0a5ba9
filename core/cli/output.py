"""What a command prints: progress bars and text for a person, or JSON lines for a program.

With `--json`, each line of standard output is one object, whose `type` is one of:

- `progress`, with `task` (a few words) and `fraction` (0 to 1, of that task);
- `warning` or `note`, with `message`;
- `answer`, from `preview` alone, with the keys that it describes;
- `result`, last when all went well, with `summary` (text for the user) and the command's own keys, such as `study`;
- `error`, last otherwise, with `message`, and `bug`: whether it is ours rather than the input's.

Warnings and errors also go to standard error, in both modes.
"""

from __future__ import annotations

import json
import sys
import threading
from pathlib import Path
from typing import Any

from ..feedback import Feedback


class Output(Feedback):
    """For a person. The bars show only on a terminal."""

    def __init__(self) -> None:
        super().__init__()
        self._bars: Any = None
        self._tasks: dict[str, Any] = {}
        self._lock = threading.RLock()

    def progress(self, task: str, fraction: float) -> None:
        if not sys.stderr.isatty():
            return
        with self._lock:
            if self._bars is None:
                from rich.console import Console
                from rich.markup import escape
                from rich.progress import Progress

                self._escape = escape
                self._bars = Progress(console=Console(stderr=True), transient=True)
                self._bars.start()
            if task not in self._tasks:
                self._tasks[task] = self._bars.add_task(self._escape(task), total=1)
            self._bars.update(self._tasks[task], completed=fraction)

    def show(self, kind: str, text: str) -> None:
        if kind == "warning":
            print(f"warning: {text}", file=sys.stderr, flush=True)

    def result(self, summary: str, **facts: Any) -> None:
        self.close()
        print(summary)

    def wrote(self, summary: str, study: Path) -> None:
        self.result(f"{summary}\nWrote {study}.", study=study)

    def error(self, message: str, *, bug: bool = False) -> None:
        self.close()
        print(f"error: {message}", file=sys.stderr)

    def close(self) -> None:
        if self._bars is not None:
            self._bars.stop()
            self._bars = None
            self._tasks.clear()


class JsonOutput(Output):
    """For a program, such as the plugin."""

    def __init__(self) -> None:
        super().__init__()
        self._last = ("", 0.0)

    def progress(self, task: str, fraction: float) -> None:
        if (task, round(fraction, 2)) != self._last:
            self._last = (task, round(fraction, 2))
            self._line(type="progress", task=task, fraction=round(float(fraction), 4))

    def show(self, kind: str, text: str) -> None:
        super().show(kind, text)
        self._line(type=kind, message=text)

    def answer(self, **facts: Any) -> None:
        self._line(type="answer", **facts)

    def result(self, summary: str, **facts: Any) -> None:
        self._line(type="result", summary=summary, **facts)

    def error(self, message: str, *, bug: bool = False) -> None:
        super().error(message)
        self._line(type="error", message=message, bug=bug)

    def _line(self, **fields: Any) -> None:
        with self._lock:
            print(json.dumps(fields, default=_plain), flush=True)


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
