"""Running an engine command, and turning its JSON lines (see `core/cli/output.py`) into QGIS feedback."""

from __future__ import annotations

import json
import queue
import re
import shutil
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingFeedback

from ..errors import BadInput, EngineFailed
from ..locations import PLUGIN_FOLDER
from ..translation import tr, tr_declared
from .installation import engine_missing, engine_python
from .process import run_process

LAUNCHER = PLUGIN_FOLDER / "core" / "cli" / "launch.py"
BAD_INPUT_STATUS = 2
# What a Python prints when it lacks the packages, is too old for the engine's code, or has lost its base.
UNFIT_PYTHON = r"ModuleNotFoundError|ImportError|SyntaxError|No Python at|Fatal Python error: (init_|Failed to import)"


class Conversation(NamedTuple):
    """With a command that stays: the lines to send it, and who gets its lines of the type `answer`."""

    requests: queue.SimpleQueue[str | None]
    hear: Callable[[dict[str, Any]], None]


def command_line(command: str, *arguments: str | Path, **options: Any) -> list[str]:
    """`census_table=x` gives `--census-table=x`. A list repeats its flag, True is a bare flag, None and False none."""
    line = [command, *map(str, arguments)]
    for name, given in options.items():
        flag = "--" + name.replace("_", "-")
        for value in given if isinstance(given, (list, tuple)) else [given]:
            if value is not None and value is not False:
                line.append(flag if value is True else f"{flag}={value}")
    return line


def run_engine(
    arguments: Sequence[str],
    feedback: QgsProcessingFeedback,
    python: Path | None = None,
    conversation: Conversation | None = None,
) -> dict[str, Any]:
    """Run a command to its end, on any thread but the interface's, and return its result line.

    The result also holds the run's `warnings` and `notes`. Every fault, and Cancel, is a `SunspreadError`.
    """
    # A `python` that is given is on trial, and its faults are no reason to offer the set-up dialog.
    unfit = EngineFailed if python else engine_missing
    python = python or engine_python()
    listener = _Listener(feedback, conversation)
    # Ours to delete, because an engine that is killed cannot clear up its drafts.
    scratch = tempfile.mkdtemp(prefix="sunspread-")
    try:
        command: list[str | Path] = [python, "-I", LAUNCHER, *arguments, "--json"]
        requests = conversation.requests if conversation else None
        finished = run_process(command, listener.hear, feedback.isCanceled, {"TMPDIR": scratch}, requests)
    except OSError as fault:
        cause = tr("The engine's Python, {path}, does not start.").format(path=python)
        raise unfit(cause, str(fault)) from fault
    finally:
        shutil.rmtree(scratch, ignore_errors=True)

    error, log = listener.error, "\n".join(listener.other_lines)
    # `check` gives its report first, and then the bad input's error and status.
    if listener.result and finished.status in (0, BAD_INPUT_STATUS):
        return {"warnings": listener.warnings, "notes": listener.notes, **listener.result}
    if error and not error["bug"]:
        raise BadInput(tr_declared(error["message"]))
    if re.search(UNFIT_PYTHON, log):
        raise unfit(tr("The Python at {path} lacks what the engine needs.").format(path=python), log)
    stopped = tr("The engine stopped without a result (status {status}). The computer may have run out of memory.")
    raise EngineFailed(error.get("message") or stopped.format(status=finished.status), log)


class _Listener:
    def __init__(self, feedback: QgsProcessingFeedback, conversation: Conversation | None) -> None:
        self.feedback, self.conversation = feedback, conversation
        self.task = ""
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.other_lines: list[str] = []
        self.result: dict[str, Any] = {}
        self.error: dict[str, Any] = {}

    def hear(self, line: str) -> None:
        try:
            # A C library may have left half a line of its own in front.
            message = json.loads(line[line.index('{"type"') :])
        except ValueError:
            self.other_lines.append(line)
            return
        if message["type"] == "progress":
            if message["task"] != self.task:
                self.task = message["task"]
                self.feedback.setProgressText(tr_declared(self.task))
            self.feedback.setProgress(100 * message["fraction"])
        elif message["type"] == "warning":
            self.warnings.append(message["message"])
            self.feedback.pushWarning(tr_declared(message["message"]))
        elif message["type"] == "note":
            self.notes.append(message["message"])
            self.feedback.pushInfo(tr_declared(message["message"]))
        elif message["type"] == "error":
            self.error = message
        elif message["type"] == "answer" and self.conversation:
            self.conversation.hear(message)
        else:
            self.result = message
            if message.get("summary"):
                # The log is HTML, which would close up the columns of a table.
                self.feedback.pushConsoleInfo(re.sub(r" (?= )", "\u00a0", message["summary"]))
