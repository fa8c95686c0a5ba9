"""The real installer and runner. Python, the plugin and all files lie under a folder with an accent and spaces."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from sunspread.host.engine import installation, installer
from sunspread.host.engine.demo_files import DEMO_FILES
from sunspread.host.engine.process import run_process
from sunspread.host.engine.runner import LAUNCHER, command_line, run_engine
from sunspread.host.errors import BadInput, Cancelled

PYTHON = Path(sys.executable)
WHEELS = Path(os.environ["SUNSPREAD_WHEELS"])
# A child with a child of its own.
PARENT = """
import os, subprocess, sys, time
code = f"import os, time; print({os.getpid()}, os.getpid(), flush=True); time.sleep(60)"
subprocess.Popen([sys.executable, "-c", code], stdout=sys.stdout)
time.sleep(60)
"""


@pytest.fixture
def engine_folder(tmp_path, monkeypatch):
    folder = tmp_path / "Niccolò D'Amico" / "engine"
    for module in (installation, installer):
        monkeypatch.setattr(module, "engine_folder", lambda: folder)
    return folder


@pytest.fixture
def one_package(engine_folder, tmp_path, monkeypatch):
    """A quick set-up, whose trial is to import what the engine needs of the standard library."""

    def trial(python, _feedback):
        assert run_process([python, "-I", "-c", "import colorama, ctypes, lzma, sqlite3, ssl"]).status == 0

    (tmp_path / "packages.txt").write_text("colorama\n")
    for module in (installation, installer):
        monkeypatch.setattr(module, "PACKAGES_FILE", tmp_path / "packages.txt")
    monkeypatch.setattr(installer, "run_trial", trial)


def python_like_qgis_s(root, folder):
    """As OSGeo4W lays it out: SQLite lies in bin, which only this Python's own sitecustomize opens."""
    home = root / folder
    shutil.copytree(PYTHON.parent, home, ignore=shutil.ignore_patterns("site-packages", "*.pdb", "test", "tcl*", "tk*"))
    (root / "bin").mkdir()
    (home / "Library" / "bin" / "sqlite3.dll").rename(root / "bin" / "sqlite3.dll")
    (home / "Lib" / "site-packages").mkdir()
    opening = f"import os; os.add_dll_directory({str(root / 'bin')!a})"
    (home / "Lib" / "site-packages" / "sitecustomize.py").write_text(opening)
    return home / "python.exe"


def base_of(python):
    return Path(run_process([python, "-I", "-X", "utf8", "-c", "import sys; print(sys.base_prefix)"]).last_lines)


def test_qgis_s_own_python_holds_the_engine(one_package, tmp_path, monkeypatch, log):
    own = python_like_qgis_s(tmp_path / "QGIS 3.44", "apps/Python312")
    monkeypatch.setattr(installer, "candidates", lambda _: [own])
    assert base_of(installer.install_engine(log, WHEELS)) == own.parent


def test_a_python_whose_environments_lack_sqlite_gives_way_to_the_next(one_package, tmp_path, monkeypatch, log):
    odd = python_like_qgis_s(tmp_path / "Other", "elsewhere")
    monkeypatch.setattr(installer, "candidates", lambda _: [odd, PYTHON])
    python = installer.install_engine(log, WHEELS)
    assert f"{odd} cannot hold the engine. Looking for another Python." in log.lines
    assert base_of(python) == PYTHON.parent


def test_cancel_ends_an_environment_s_python_and_its_children(tmp_path):
    subprocess.run([PYTHON, "-I", "-m", "venv", "--without-pip", tmp_path], check=True, capture_output=True)
    running = []

    def started(line):
        running.extend(psutil.Process(int(pid)) for pid in line.split())

    with pytest.raises(Cancelled):
        run_process([installation.environment_python(tmp_path), "-c", PARENT], started, lambda: bool(running))
    assert len(running) == 2
    assert psutil.wait_procs(running, timeout=10)[1] == []


def test_a_cancelled_set_up_leaves_nothing(one_package, engine_folder, log):
    log.isCanceled = lambda: "Getting the packages" in log.lines
    with pytest.raises(Cancelled):
        installer.install_engine(log, WHEELS)
    assert list(engine_folder.iterdir()) == []


def test_a_pipe_carries_names_that_the_code_page_lacks(tmp_path):
    done = subprocess.run([PYTHON, "-I", LAUNCHER, "Łódź"], capture_output=True)
    assert "Łódź is not a command" in done.stderr.decode("utf-8")


def test_the_whole_engine_installs_and_keeps_a_study_safe(engine_folder, tmp_path, monkeypatch, log):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "kernels"))
    installer.install_engine(log, WHEELS)
    compiled = set((tmp_path / "kernels").rglob("*.nbc"))
    folder = tmp_path / "Comune di Forlì, Łódź"
    study = folder / "lo studio è.gpkg"
    run_engine(command_line("demo", out=folder), log)
    inputs = {option: folder / file for option, file in DEMO_FILES.items()}
    assert Path(run_engine(command_line("run", **inputs, runs=2, out=study), log)["study"]) == study
    assert compiled and set((tmp_path / "kernels").rglob("*.nbc")) == compiled, "set-up left something to compile"
    saved, files = study.read_bytes(), set(folder.iterdir())
    again = command_line("simulate", study, runs=3, out=study)

    # Windows lets nobody replace a file that is open, even if only for reading.
    for hold in (lambda: study.open("rb"), lambda: closing(sqlite3.connect(study))):
        with hold(), pytest.raises(BadInput, match=r"lo studio è\.gpkg is open in another program"):
            run_engine(again, log)

    log.lines.clear()
    log.isCanceled = lambda: "Writing the results" in log.lines
    with pytest.raises(Cancelled):
        run_engine(again, log)
    assert (study.read_bytes(), set(folder.iterdir())) == (saved, files)
    installer.remove_engine()
    assert not engine_folder.exists()
