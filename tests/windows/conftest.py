"""Tests of the QGIS side's set-up on Windows's Python. Start them with run.sh.

No QGIS for Windows can be had as a package, so the few classes that set-up takes from it are imitated, on the real Qt.
"""

import sys
from types import ModuleType

import pytest
from PyQt5 import QtCore, QtNetwork


class Feedback:
    def __init__(self, *_):
        self.lines, self.cancelled = [], False

    def isCanceled(self):
        return self.cancelled

    def pushInfo(self, text):
        self.lines.append(text)

    def setProgress(self, _):
        """No test reads the bar."""

    pushConsoleInfo = pushWarning = setProgressText = pushInfo
    setCurrentStep = setProgress


class Core(ModuleType):
    QgsProcessingFeedback = Feedback
    QgsSettings = QtCore.QSettings
    Qgis = type("Qgis", (), {"QGIS_VERSION_INT": 34400})
    QgsApplication = QgsAuthMethodConfig = QgsBlockingNetworkRequest = None

    @staticmethod
    def QgsProcessingMultiStepFeedback(_steps, outer):
        return outer


sys.modules |= {"qgis.core": Core("qgis.core"), "qgis.PyQt.QtCore": QtCore, "qgis.PyQt.QtNetwork": QtNetwork}


@pytest.fixture
def log():
    return Feedback()
