"""Installing, upgrading, repairing and removing the engine's environment.

The first three are one job: build a new environment beside the old, prove it on a small study, and only then make it
the current one. If it does not work, the next Python is tried. A failure or Cancel leaves whatever worked before.
"""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback
from qgis.PyQt.QtCore import QLockFile

from ..errors import BadInput, EngineFailed, NoPython, SetupFailed
from ..translation import tr
from . import uv
from .installation import PACKAGES_FILE, engine_folder, environment_python, record_installation, required_packages
from .interpreters import candidates, is_suitable, library_folder, this_computer
from .process import run_process
from .setup_faults import NoWheels, UnfitPython, explain
from .systems import check_system, this_system
from .trial import run_trial

PREFIX = "environment-"
# pip does not know how many packages it will need until it has them; each listed one brings about one more.
PACKAGES_PER_LISTED = 2.5
# OSGeo4W's Python finds its DLLs through a sitecustomize that an environment does not inherit. The folder is opened
# for the standard library alone, since it also holds QGIS's GDAL and PROJ.
SITECUSTOMIZE = """\
import contextlib, importlib, os
with os.add_dll_directory({folder!a}):
    for name in ("zlib", "_bz2", "_lzma", "_ctypes", "_hashlib", "_ssl", "_sqlite3", "pyexpat"):
        with contextlib.suppress(ImportError):
            importlib.import_module(name)
"""


def install_engine(feedback: QgsProcessingFeedback, wheels: Path | None = None, may_download: bool = False) -> Path:
    """Build the environment and return its interpreter. Raises `NoPython` when `may_download` would help."""
    check_system(this_system())
    if wheels is not None and not any(wheels.glob("*.whl")):
        raise SetupFailed(tr("The folder {folder} holds no wheels (.whl files).").format(folder=wheels))
    steps = QgsProcessingMultiStepFeedback(2, feedback)
    with _locked_folder() as folder:
        environment = Path(tempfile.mkdtemp(prefix=PREFIX, dir=folder))
        try:
            _build_on_any_python(environment, wheels, may_download, steps)
            record_installation(environment)
        except BaseException:
            shutil.rmtree(environment, ignore_errors=True)
            raise
        for old in set(folder.glob(f"{PREFIX}*")) - {environment}:
            shutil.rmtree(old, ignore_errors=True)
    feedback.setProgress(100)
    return environment_python(environment)


def remove_engine() -> None:
    """Delete the environment, and any Python downloaded for it. Studies are not touched."""
    with _locked_folder() as folder:
        (folder / "installed.json").unlink(missing_ok=True)
        shutil.rmtree(folder)


@contextmanager
def _locked_folder() -> Iterator[Path]:
    folder = engine_folder()
    lock = QLockFile(str(folder.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not lock.tryLock(0):
            raise SetupFailed(tr("The engine is being set up in another window. Wait for that to finish."))
        yield folder
    except OSError as error:
        message = tr("The engine's folder {folder} could not be changed: {cause}. Close other QGIS windows and retry.")
        raise SetupFailed(message.format(folder=folder, cause=error.strerror), str(error)) from error
    finally:
        lock.unlock()


def _build_on_any_python(
    environment: Path, wheels: Path | None, may_download: bool, feedback: QgsProcessingMultiStepFeedback
) -> None:
    fault: SetupFailed = NoPython(
        tr(
            "The engine needs Python 3.11 or newer with its venv module, and this computer has none. Let Sunspread "
            "download one, or install it yourself (on Debian and Ubuntu, the package python3-venv)."
        )
    )
    tried = set()
    for python in _pythons(may_download, feedback):
        if python in tried or not is_suitable(python):
            continue
        tried.add(python)
        try:
            feedback.setCurrentStep(0)
            _build(environment, python, wheels, feedback)
            feedback.setCurrentStep(1)
            return run_trial(environment_python(environment), feedback)
        except NoWheels as error:
            fault = error if wheels else NoPython(str(error), error.details)
        except (UnfitPython, EngineFailed, BadInput) as error:
            message = tr(
                "The engine runs on none of the Pythons that were found. Let Sunspread download one, or install "
                "Python 3.12 and try again. The last to fail was {python}: {cause}"
            )
            fault = NoPython(message.format(python=python, cause=error), error.details)
        feedback.pushConsoleInfo(fault.details)
        feedback.pushInfo(tr("{python} cannot hold the engine. Looking for another Python.").format(python=python))
    raise fault


def _pythons(may_download: bool, feedback: QgsProcessingFeedback) -> Iterator[Path]:
    feedback.setProgressText(tr("Looking for Python"))
    yield from candidates(this_computer())
    yield from uv.downloaded_pythons(engine_folder())
    if may_download:
        feedback.setProgressText(tr("Downloading Python"))
        yield from uv.download_python(engine_folder(), feedback)


def _build(environment: Path, python: Path, wheels: Path | None, feedback: QgsProcessingFeedback) -> None:
    collected = 0

    def follow(line: str) -> None:
        nonlocal collected
        feedback.pushConsoleInfo(line)
        if line.startswith(("Collecting", "Processing")):
            collected += 1
            feedback.setProgress(10 + 55 * min(1, collected / (PACKAGES_PER_LISTED * len(required_packages()))))
        elif line.startswith("Installing collected"):
            feedback.setProgressText(tr("Unpacking the packages"))
            feedback.setProgress(70)

    def run(*command: str | Path) -> None:
        finished = run_process(command, follow, feedback.isCanceled)
        if finished.status != 0:
            raise explain(finished.last_lines, wheels)

    feedback.setProgressText(tr("Preparing the engine's folder"))
    feedback.pushInfo(tr("Using {python}").format(python=python))
    inside = environment_python(environment)
    run(python, "-I", "-m", "venv", "--clear", "--without-pip", environment)
    if libraries := library_folder(python):
        customize = environment / "Lib" / "site-packages" / "sitecustomize.py"
        customize.write_text(SITECUSTOMIZE.format(folder=str(libraries)), encoding="utf-8")
    # What works in a Python may not work in its environments, and that is best known before the download.
    if not is_suitable(inside):
        raise UnfitPython(tr("An environment of this Python lacks part of the standard library."))
    run(inside, "-I", "-X", "utf8", "-m", "ensurepip")
    feedback.setProgressText(tr("Getting the packages"))
    feedback.setProgress(10)
    # Wheels only: a planner's computer has no compiler, and a failed build takes minutes to say so.
    options = ["--only-binary=:all:", "--no-input", "--disable-pip-version-check", "--progress-bar=off", "--retries=2"]
    source = ["--no-index", f"--find-links={wheels.resolve().as_uri()}"] if wheels else []
    run(inside, "-I", "-X", "utf8", "-m", "pip", "install", *options, *source, "-r", PACKAGES_FILE)
