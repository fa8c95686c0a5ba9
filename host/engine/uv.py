"""Downloading a Python with uv, for computers that have none that suits. Only after the user has agreed."""

from __future__ import annotations

import hashlib
import io
import platform
import sys
import tarfile
import zipfile
from pathlib import Path

from qgis.core import QgsBlockingNetworkRequest, QgsProcessingFeedback
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ..errors import Cancelled, SetupFailed
from ..translation import tr
from .process import run_process
from .setup_faults import explain, offline_message
from .systems import PROCESSORS

RELEASES = "https://github.com/astral-sh/uv/releases/latest/download"
PYTHON_VERSION = "3.12"
ARCHIVES = {
    "win32": "pc-windows-msvc.zip",
    "darwin": "apple-darwin.tar.gz",
    "linux": "unknown-linux-musl.tar.gz",
}


def downloaded_pythons(folder: Path) -> list[Path]:
    return sorted([*folder.glob("python/cpython-*/python.exe"), *folder.glob("python/cpython-*/bin/python3")])


def download_python(folder: Path, feedback: QgsProcessingFeedback) -> list[Path]:
    """Put a Python under `folder`, and change nothing else on the computer."""
    # Not a uv from the path: one before 0.11 would ignore UV_SYSTEM_CERTS.
    uv = _download_uv(folder, feedback)
    variables = {
        "UV_PYTHON_INSTALL_DIR": str(folder / "python"),
        "UV_PYTHON_INSTALL_BIN": "0",
        "UV_PYTHON_INSTALL_REGISTRY": "0",
        "UV_NO_CACHE": "1",
        # A proxy that inspects traffic has its certificate in the system's store.
        "UV_SYSTEM_CERTS": "1",
    }
    command: list[str | Path] = [uv, "python", "install", PYTHON_VERSION]
    finished = run_process(command, feedback.pushConsoleInfo, feedback.isCanceled, variables)
    if finished.status != 0:
        raise explain(finished.last_lines)
    return downloaded_pythons(folder)


def archive_name(system: str, processor: str) -> str:
    return f"uv-{PROCESSORS[processor.lower()]}-{ARCHIVES[system]}"


def _download_uv(folder: Path, feedback: QgsProcessingFeedback) -> Path:
    name = archive_name(sys.platform, platform.machine())
    archive = _fetch(f"{RELEASES}/{name}", feedback)
    if not _fetch(f"{RELEASES}/{name}.sha256", feedback).startswith(hashlib.sha256(archive).hexdigest().encode()):
        raise SetupFailed(tr("The download of uv arrived damaged. Try again."))
    program = folder / ("uv.exe" if name.endswith(".zip") else "uv")
    program.write_bytes(_unpack(archive, name))
    program.chmod(0o700)
    return program


def _unpack(archive: bytes, name: str) -> bytes:
    if name.endswith(".zip"):
        return zipfile.ZipFile(io.BytesIO(archive)).read("uv.exe")
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        program = tar.extractfile(f"{name.removesuffix('.tar.gz')}/uv")
        return program.read() if program else b""


def _fetch(url: str, feedback: QgsProcessingFeedback) -> bytes:
    request = QgsBlockingNetworkRequest()
    outcome = request.get(QNetworkRequest(QUrl(url)), True, feedback)
    if feedback.isCanceled():
        raise Cancelled(tr("Cancelled."))
    if outcome != QgsBlockingNetworkRequest.ErrorCode.NoError:
        raise SetupFailed(offline_message(), request.errorMessage())
    return bytes(request.reply().content())
