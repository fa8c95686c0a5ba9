"""An engine that stays, with one study loaded, and answers previews (see `core/cli/commands/preview.py`)."""

from __future__ import annotations

import json
import queue
import threading
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..errors import EngineFailed, SunspreadError
from .runner import Conversation, command_line, run_engine


class WarmEngine(QObject):
    """Starts when it is first asked. Only the newest request is answered, on the interface's thread."""

    answered = pyqtSignal(object)
    failed = pyqtSignal(str)
    _heard = pyqtSignal(object)
    _ended = pyqtSignal(object, object)

    def __init__(self, study: Path, by_section: bool, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.study, self._line = study, command_line("preview", study, by_section=by_section)
        self._thread: threading.Thread | None = None
        self._request: dict[str, Any] | None = None
        self._count, self._may_restart, self._warm_for = 0, False, None
        self._heard.connect(self._hear)
        self._ended.connect(self._take_end)

    @property
    def busy(self) -> bool:
        return self._request is not None

    def ask(self, **request: Any) -> None:
        self._count += 1
        # The planner may have edited a layer of the study, and saved it.
        if self._thread is not None and self._loaded != _state_of(self.study):
            self.stop()
        self._request, self._may_restart = {**request, "request": self._count}, True
        self._send()

    def cancel(self) -> None:
        """Loading and the energy balances cannot be broken off, so then the engine is ended."""
        if self._request is not None and self._request["scenario"] != self._warm_for:
            self.stop()
        elif self._request is not None:
            self._request = None
            self._requests.put("{}")

    def stop(self) -> None:
        """Returns when the process has ended."""
        thread, self._thread, self._request, self._warm_for = self._thread, None, None, None
        if thread is not None:
            self._feedback.cancel()
            thread.join()

    def _send(self) -> None:
        if self._thread is None:
            self._requests: queue.SimpleQueue[str | None] = queue.SimpleQueue()
            self._feedback, self._loaded = QgsProcessingFeedback(False), _state_of(self.study)
            conversation = Conversation(self._requests, self._heard.emit)
            self._thread = threading.Thread(target=self._run, args=(self._feedback, conversation), daemon=True)
            self._thread.start()
        self._requests.put(json.dumps(self._request))

    def _run(self, feedback: QgsProcessingFeedback, conversation: Conversation) -> None:
        try:
            run_engine(self._line, feedback, conversation=conversation)
        except (SunspreadError, OSError) as fault:
            self._ended.emit(threading.current_thread(), fault)

    def _hear(self, answer: dict[str, Any]) -> None:
        if self._request is None or answer["request"] != self._request["request"]:
            return
        if "runs" in answer:
            self._warm_for = self._request["scenario"]
        if answer.get("runs") == answer.get("of"):
            self._request = None
        if "refused" in answer:
            self.failed.emit(answer["refused"])
        else:
            self.answered.emit(answer)

    def _take_end(self, thread: threading.Thread, fault: Exception) -> None:
        """An engine that dies is started again, but only once for each request."""
        if thread is not self._thread:
            return
        self._thread = self._warm_for = None
        if self._request is not None and self._may_restart and isinstance(fault, EngineFailed):
            self._may_restart = False
            self._send()
        elif self._request is not None:
            self._request = None
            self.failed.emit(str(fault))


def _state_of(study: Path) -> list[tuple[int, int]]:
    """Changes when the study does. QGIS's edits go first to its write-ahead log, which is empty until then."""
    found = (path.stat() for path in (study, Path(f"{study}-wal")) if path.exists())
    return [(each.st_size, each.st_mtime_ns) for each in found if each.st_size]
