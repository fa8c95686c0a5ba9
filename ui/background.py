"""One job at a time on a thread of its own, so that the interface never waits for the engine."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, QTimer, pyqtSignal

from ..host.errors import SunspreadError
from ..host.translation import tr

Job = Callable[[QgsProcessingFeedback], Any]
Then = Callable[[Any], object]


def log(text: str) -> None:
    QgsMessageLog.logMessage(text, "Sunspread", Qgis.MessageLevel.Info, False)


class _Feedback(QgsProcessingFeedback):
    task_began = pyqtSignal(str)

    def setProgressText(self, text: str) -> None:
        self.task_began.emit(text)

    def pushWarning(self, text: str) -> None:
        log(text)

    def pushConsoleInfo(self, text: str) -> None:
        log(text)


class _Thread(QThread):
    def __init__(self, job: Job, then: Then, feedback: _Feedback) -> None:
        super().__init__()
        self.job, self.then, self.feedback = job, then, feedback
        self.result: Any = None
        self.fault = ""
        self.ended = False

    def run(self) -> None:
        try:
            self.result = self.job(self.feedback)
        except (SunspreadError, QgsProcessingException, OSError) as error:
            self.fault = str(error).strip()
        except Exception:  # An exception that leaves a thread would end QGIS.
            log(traceback.format_exc())
            self.fault = tr("Sunspread met an unexpected fault. The details are in View > Panels > Log Messages.")
        self.ended = True


class Background(QObject):
    """A job's `then` gets its result on the interface's thread, unless it failed or was cancelled."""

    busy_changed = pyqtSignal(bool)
    task_began = pyqtSignal(str)
    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread: _Thread | None = None
        # The project's layers that the job reads: it must be stopped before one of them is removed.
        self.layer_ids: set[str] = set()

    @property
    def busy(self) -> bool:
        return self._thread is not None

    def start(self, title: str, job: Job, then: Then, threaded: bool = True) -> None:
        """A job that cannot be `threaded` lets the interface work whenever it reports progress."""
        self.stop()
        self._thread = thread = _Thread(job, then, _Feedback(False))
        thread.feedback.task_began.connect(self.task_began)
        thread.feedback.progressChanged.connect(self.progressed)
        thread.finished.connect(self._finish)
        self.busy_changed.emit(True)
        self.task_began.emit(title)
        if threaded:
            thread.start()
        else:
            thread.feedback.progressChanged.connect(lambda: QCoreApplication.processEvents())
            QTimer.singleShot(0, lambda: self._run_here(thread))

    def run(self, title: str, algorithm: str | QgsProcessingAlgorithm, parameters: dict[str, Any], then: Then) -> None:
        """Run one of the provider's algorithms, by its name, as the Processing toolbox would."""
        registry = QgsApplication.processingRegistry()
        running = registry.createAlgorithmById(f"sunspread:{algorithm}") if isinstance(algorithm, str) else algorithm
        context, quiet = QgsProcessingContext(), QgsProcessingFeedback(False)
        context.setProject(QgsProject.instance())
        if running is None or not running.prepare(parameters, context, quiet):
            self.failed.emit(tr("QGIS could not start the algorithm. Restart QGIS, and try again."))
            return

        def finish(outputs: dict[str, Any]) -> None:
            then(running.postProcess(context, quiet) or outputs)

        threaded = not running.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading
        self.start(title, lambda feedback: running.runPrepared(parameters, context, feedback), finish, threaded)
        self.layer_ids = {value.id() for value in parameters.values() if isinstance(value, QgsMapLayer)}

    def cancel(self) -> None:
        if self._thread is not None:
            self._thread.feedback.cancel()

    def stop(self) -> None:
        """Cancel, and return only when the thread and its engine have ended."""
        if self._thread is not None:
            self._thread.feedback.cancel()
            self._thread.wait()
            self._finish()

    def _run_here(self, thread: _Thread) -> None:
        if not thread.feedback.isCanceled():
            thread.run()
        thread.ended = True
        # The plugin may have been unloaded while the job let the interface work.
        if not sip.isdeleted(self):
            self._finish()

    def _finish(self) -> None:
        thread = self._thread
        # The signal of a job that was stopped may arrive after the next one has begun.
        if thread is None or not thread.ended:
            return
        thread.wait()
        self._thread, self.layer_ids = None, set()
        self.busy_changed.emit(False)
        if thread.feedback.isCanceled():
            self.cancelled.emit()
        elif thread.fault:
            self.failed.emit(thread.fault)
        else:
            try:
                thread.then(thread.result)
            except (SunspreadError, OSError) as error:
                self.failed.emit(str(error))
