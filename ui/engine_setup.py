"""The dialog that installs, upgrades, repairs and removes the engine."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsProcessingFeedback
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import QCoreApplication, Qt, QThread, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QShowEvent
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..host.engine import installation
from ..host.engine.installation import State
from ..host.engine.installer import install_engine, remove_engine
from ..host.errors import Cancelled, NoPython, SunspreadError
from ..host.locations import ICON
from ..host.translation import tr

TEXT_WIDTH = 520


def ensure_engine(parent: QWidget | None = None) -> bool:
    """Whether the engine is ready, after showing the set-up dialog if it was not."""
    if installation.find_engine().state is not State.READY:
        dialog = EngineSetupDialog(parent)
        dialog.engine_ready.connect(dialog.accept)
        dialog.exec()
        dialog.deleteLater()
    return installation.find_engine().state is State.READY


class _Relay(QgsProcessingFeedback):
    step_began = pyqtSignal(str)
    logged = pyqtSignal(str)

    def setProgressText(self, text: str) -> None:
        self.step_began.emit(text)

    def pushInfo(self, text: str) -> None:
        self.logged.emit(text)

    def pushConsoleInfo(self, text: str) -> None:
        self.logged.emit(text)


class _Worker(QThread):
    def __init__(self, job: Callable[[QgsProcessingFeedback], object], parent: QWidget) -> None:
        super().__init__(parent)
        self.job = job
        self.feedback = _Relay(False)
        self.fault: SunspreadError | None = None

    def run(self) -> None:
        try:
            self.job(self.feedback)
        except SunspreadError as error:
            self.fault = error
        except Exception:  # An exception that leaves a thread would end QGIS.
            self.fault = SunspreadError(tr("Set-up met an unexpected fault; see the log."), traceback.format_exc())


class EngineSetupDialog(QDialog):
    engine_ready = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("sunspreadEngineSetup")
        self.setWindowTitle(tr("Sunspread engine set-up"))
        self.setWindowIcon(QIcon(str(ICON)))
        self.worker: _Worker | None = None
        self._download_offered = False

        self.status = _label(bold=True)
        self.outcome = _label()
        self.progress = QProgressBar()
        self.log = QPlainTextEdit(readOnly=True)
        self.log.setFixedHeight(110)
        about = _label(
            tr(
                "Sunspread calculates in a Python environment of its own, so that it cannot disturb QGIS. Setting it "
                "up takes a few minutes, once: about 300 MB to download and 1 GB on disk, in this folder:"
            )
            + f"\n{installation.engine_folder()}"
        )
        layout = QVBoxLayout(self)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        layout.setSpacing(10)
        for widget in (self.status, about, self._options(), self.outcome, self.progress, self.log, self._buttons()):
            layout.addWidget(widget)
        self.outcome.hide()
        self.log.hide()
        QCoreApplication.instance().aboutToQuit.connect(self.reject)

    def _options(self) -> QWidget:
        self.wheels = QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.wheels.setToolTip(tr("For a computer with no internet: a folder filled by “pip download” elsewhere."))
        self.python = QgsFileWidget()
        self.python.setToolTip(tr("A Python that has the engine's packages already. Nothing is installed into it."))
        self.python.setFilePath(installation.chosen_python())
        self.python.setEnabled(not os.environ.get(installation.PYTHON_VARIABLE))
        self.python.fileChanged.connect(self._choose_python)
        self.options = QgsCollapsibleGroupBoxBasic(tr("Other ways"))
        form = QFormLayout(self.options)
        form.addRow(tr("Install from a folder of wheels"), self.wheels)
        form.addRow(tr("Use an existing Python"), self.python)
        self.options.setCollapsed(True)
        return self.options

    def _buttons(self) -> QWidget:
        box = QDialogButtonBox()
        self.install_button = box.addButton("", QDialogButtonBox.ButtonRole.ActionRole)
        self.remove_button = box.addButton(tr("Remove"), QDialogButtonBox.ButtonRole.ResetRole)
        self.close_button = box.addButton("", QDialogButtonBox.ButtonRole.RejectRole)
        self.install_button.clicked.connect(self._install)
        self.remove_button.clicked.connect(self._remove)
        self.close_button.clicked.connect(lambda: self.worker.feedback.cancel() if self.worker else self.reject())
        return box

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        super().showEvent(event)

    def reject(self) -> None:
        if self.worker is not None:
            self.worker.feedback.cancel()
            self.worker.wait()
        super().reject()

    def _refresh(self) -> None:
        engine, idle = installation.find_engine(), self.worker is None
        self._download_offered = False
        labels = {State.MISSING: tr("Install"), State.OUTDATED: tr("Upgrade")}
        self.status.setText(installation.describe(engine))
        self.install_button.setText(labels.get(installation.installed_engine().state, tr("Repair")))
        self.install_button.setEnabled(idle and not engine.chosen_by_user)
        self.remove_button.setEnabled(idle and installation.installed_engine().state is not State.MISSING)
        self.close_button.setText(tr("Close") if idle else tr("Cancel"))
        (self.close_button if engine.state is State.READY else self.install_button).setDefault(True)
        self.options.setEnabled(idle)
        self.progress.setVisible(not idle)
        if engine.chosen_by_user:
            self.options.setCollapsed(False)

    def _choose_python(self, path: str) -> None:
        installation.choose_python(path.strip())
        self._refresh()

    def _install(self) -> None:
        wheels = Path(self.wheels.filePath()) if self.wheels.filePath() else None
        self.log.clear()
        self.log.show()
        # Pressing the button while it offers the download is the user's consent.
        may_download = self._download_offered
        self._start(lambda feedback: install_engine(feedback, wheels, may_download))
        self._download_offered = may_download

    def _remove(self) -> None:
        question = tr("Remove the engine from this computer? Your studies are kept, and you can install it again.")
        if QMessageBox.question(self, self.windowTitle(), question) == QMessageBox.StandardButton.Yes:
            self._start(lambda feedback: remove_engine())

    def _start(self, job: Callable[[QgsProcessingFeedback], object]) -> None:
        self.worker = _Worker(job, self)
        self.worker.feedback.progressChanged.connect(self._show_progress)
        self.worker.feedback.step_began.connect(self._say)
        self.worker.feedback.logged.connect(self.log.appendPlainText)
        self.worker.finished.connect(self._finish)
        self.progress.setValue(0)
        self._say("")
        self._refresh()
        self.worker.start()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(max(self.progress.value(), int(percent)))

    def _say(self, text: str) -> None:
        self.outcome.setText(text)
        self.outcome.setVisible(bool(text))

    def _finish(self) -> None:
        fault = self.worker.fault if self.worker else None
        self.worker, agreed = None, self._download_offered
        self._refresh()
        self._say(str(fault or ""))
        if fault is None:
            self.log.hide()
            if installation.find_engine().state is State.READY:
                self.engine_ready.emit()
        elif isinstance(fault, NoPython) and not agreed:
            self._download_offered = True
            self._say(f"{fault}\n\n" + tr("It would be downloaded from github.com with the tool uv: about 60 MB."))
            self.install_button.setText(tr("Download Python and install"))
        elif not isinstance(fault, Cancelled):
            if fault.details not in self.log.toPlainText():
                self.log.appendPlainText(fault.details)
            self._download_offered = agreed
            self.install_button.setText(tr("Try again"))


def _label(text: str = "", bold: bool = False) -> QLabel:
    label = QLabel(text, wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setMinimumWidth(TEXT_WIDTH)
    font = label.font()
    font.setBold(bold)
    label.setFont(font)
    return label
