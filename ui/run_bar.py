"""The foot of the dock: the next step, or the progress of the one under way."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QVBoxLayout, QWidget

from ..host.translation import tr, tr_declared
from .background import Background
from .widgets import ERROR, INFO, button, notice, row, small, tell


class RunBar(QWidget):
    def __init__(self, background: Background) -> None:
        super().__init__()
        self.message, self.task = notice(), small()
        self.progress = QProgressBar()
        self.cancel_button = button(tr("Cancel"), background.cancel)
        self.next_button = QPushButton()
        self.next_button.setStyleSheet("QPushButton { font-weight: bold; padding: 6px }")
        self._running = row(self.progress, self.cancel_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.message, self.task, self._running, self.next_button):
            layout.addWidget(widget)
        self._busy = False
        self._show_busy(False)
        background.busy_changed.connect(self._show_busy)
        background.task_began.connect(lambda task: self.task.setText(tr_declared(task)))
        background.progressed.connect(self._show_progress)
        background.failed.connect(self.complain)
        background.cancelled.connect(lambda: self.say(tr("Cancelled.")))

    def offer(self, step: str) -> None:
        """Name the button of the next step, or with no name hide it."""
        self.next_button.setText(step)
        self.next_button.setVisible(bool(step) and not self._busy)

    def say(self, text: str, tone: str = INFO) -> None:
        tell(self.message, text, tone)

    def complain(self, text: str) -> None:
        self.say(text, ERROR)

    def _show_busy(self, busy: bool) -> None:
        self._busy = busy
        self.say("")
        self.progress.setRange(0, 0 if busy else 100)
        self.task.setVisible(busy)
        self._running.setVisible(busy)
        self.offer(self.next_button.text())

    def _show_progress(self, percent: float) -> None:
        self.progress.setRange(0, 100)
        self.progress.setValue(int(percent))
