"""Which Python runs the engine, and whether it is fit to."""

from __future__ import annotations

import json
import os
import shutil
import sys
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject, QStandardPaths, pyqtSignal

from ..errors import EngineMissing
from ..locations import RESOURCES
from ..translation import tr

PACKAGES_FILE = RESOURCES / "engine-packages.txt"
PYTHON_VARIABLE = "SUNSPREAD_PYTHON"
PYTHON_OPTION = "sunspread/python"


class State(Enum):
    READY = auto()
    MISSING = auto()
    OUTDATED = auto()
    BROKEN = auto()


@dataclass(frozen=True)
class Engine:
    state: State
    python: Path | None = None
    chosen_by_user: bool = False


class EngineEvents(QObject):
    """Lets a worker thread ask the desktop, if there is one, to offer the set-up dialog."""

    needed = pyqtSignal(str)


events = EngineEvents()


def engine_folder() -> Path:
    """Shared by all QGIS profiles and versions, and outside the plugin's folder, which an update replaces."""
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data) / "sunspread" / "engine"


def environment_python(environment: Path) -> Path:
    return environment / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def required_packages() -> list[str]:
    lines = (line.partition("#")[0].strip() for line in PACKAGES_FILE.read_text(encoding="utf-8").splitlines())
    return sorted(line for line in lines if line)


def chosen_python() -> str:
    """The interpreter that the user named in place of the plugin's own environment, or an empty text."""
    return os.environ.get(PYTHON_VARIABLE) or str(QgsSettings().value(PYTHON_OPTION, "", type=str))


def choose_python(python: str) -> None:
    QgsSettings().setValue(PYTHON_OPTION, python)


def record_installation(environment: Path) -> None:
    """Make a finished environment the current one, in one step."""
    draft = engine_folder() / "installed.draft"
    draft.write_text(json.dumps({"environment": environment.name, "packages": required_packages()}), encoding="utf-8")
    draft.replace(engine_folder() / "installed.json")


def installed_engine() -> Engine:
    """The plugin's own environment, whether or not it is the one in use."""
    try:
        record = json.loads((engine_folder() / "installed.json").read_text(encoding="utf-8"))
        python, packages = environment_python(engine_folder() / record["environment"]), record["packages"]
    except FileNotFoundError:
        return Engine(State.MISSING)
    except (OSError, ValueError, KeyError, TypeError):
        return Engine(State.BROKEN)
    if not python.exists():
        return Engine(State.BROKEN, python)
    return Engine(State.READY if packages == required_packages() else State.OUTDATED, python)


def find_engine() -> Engine:
    """The engine in use. It starts no process, so the interface may ask at any time."""
    if chosen := chosen_python():
        # Not resolved: a virtual environment's python is a link, and its target has none of the packages.
        found = shutil.which(os.path.expanduser(chosen))
        return Engine(State.READY if found else State.BROKEN, Path(found or chosen), chosen_by_user=True)
    return installed_engine()


def describe(engine: Engine) -> str:
    if engine.chosen_by_user:
        if engine.state is State.READY:
            return tr("The engine runs on the Python that you chose: {path}").format(path=engine.python)
        return tr(
            "The Python chosen for the engine, {path}, does not exist. Correct or clear the variable "
            "SUNSPREAD_PYTHON, or the choice under Engine set-up."
        ).format(path=engine.python)
    return {
        State.READY: tr("The engine is installed and ready."),
        State.MISSING: tr("Sunspread's engine is not installed yet."),
        State.OUTDATED: tr("This version of Sunspread needs newer packages than its engine has."),
        State.BROKEN: tr("Sunspread's engine is damaged, perhaps because Python or QGIS was updated."),
    }[engine.state]


def engine_python() -> Path:
    """The interpreter to run, or `EngineMissing` with the way to get one."""
    engine = find_engine()
    if engine.state is not State.READY or engine.python is None:
        raise engine_missing(describe(engine))
    return engine.python


def engine_missing(cause: str, details: str = "") -> EngineMissing:
    events.needed.emit(cause)
    remedy = tr(
        "One click sets it up: choose Plugins > Sunspread > Engine set-up, "
        "or run the algorithm “Install the engine” (sunspread:installengine)."
    )
    return EngineMissing(f"{cause} {remedy}", details)
