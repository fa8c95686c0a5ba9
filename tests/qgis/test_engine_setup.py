"""Setting up the engine: real venv and pip, on a one-package list and servers of our own."""

import hashlib
import http.server
import io
import os
import platform
import re
import subprocess
import sys
import tarfile
import threading
import zipfile
from dataclasses import astuple
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsProcessingException, QgsSettings
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QMessageBox

from sunspread.host.engine import installation, installer, uv
from sunspread.host.engine.installation import State, engine_folder, find_engine
from sunspread.host.engine.interpreters import Computer, candidates, is_suitable
from sunspread.host.engine.process import run_process
from sunspread.host.engine.setup_faults import explain
from sunspread.host.engine.systems import System, check_system, this_system
from sunspread.host.engine.trial import run_trial
from sunspread.host.errors import Cancelled, NoPython, SetupFailed
from sunspread.host.locations import PLUGIN_FOLDER
from sunspread.ui.engine_setup import EngineSetupDialog


def add_wheel(folder, version):
    folder.mkdir(exist_ok=True)
    with zipfile.ZipFile(folder / f"sunbeam-{version}-py3-none-any.whl", "w") as wheel:
        info = f"sunbeam-{version}.dist-info"
        wheel.writestr("sunbeam.py", f"print({version!r})")
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: sunbeam\nVersion: {version}\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")
    return folder


def installed_version():
    return run_process([find_engine().python, "-I", "-m", "sunbeam"]).last_lines


def press(dialog, button):
    loop = QEventLoop()
    button.click()
    dialog.worker.finished.connect(loop.quit)
    if not dialog.worker.isFinished():
        loop.exec()
    loop.processEvents()


@pytest.fixture
def packages(tmp_path, monkeypatch):
    """No engine yet, a list of one package, and a pip that knows no index."""
    listing = tmp_path / "packages.txt"
    listing.write_text("sunbeam>=1\n")
    for name in [name for name in os.environ if name.startswith("PIP_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_INDEX_URL", (tmp_path / "no-index").as_uri())
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "dati dell'utente"))
    monkeypatch.delenv("SUNSPREAD_PYTHON")
    monkeypatch.setattr(installation, "PACKAGES_FILE", listing)
    monkeypatch.setattr(installer, "PACKAGES_FILE", listing)
    monkeypatch.setattr(installer, "candidates", lambda computer: [Path(sys.executable)])
    monkeypatch.setattr(installer, "run_trial", lambda python, feedback: None)
    return listing


@pytest.fixture
def serve():
    servers = []

    def start(handler):
        servers.append(http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=servers[-1].serve_forever, args=(0.02,), daemon=True).start()
        return servers[-1].server_port

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


def test_the_dialog_retries_installs_upgrades_and_removes(packages, tmp_path, monkeypatch):
    wheels = tmp_path / "le ruote"
    wheels.mkdir()
    dialog = EngineSetupDialog()
    dialog.show()
    assert dialog.install_button.text() == "Install"
    assert not dialog.remove_button.isEnabled()

    dialog.wheels.setFilePath(str(wheels))
    press(dialog, dialog.install_button)
    assert "holds no wheels" in dialog.outcome.text()
    assert dialog.install_button.text() == "Try again"

    add_wheel(wheels, "1.0")
    press(dialog, dialog.install_button)
    assert (find_engine().state, installed_version(), dialog.install_button.text()) == (State.READY, "1.0", "Repair")

    packages.write_text("sunbeam>=2\n")
    dialog.close()
    dialog.show()
    assert (find_engine().state, dialog.install_button.text()) == (State.OUTDATED, "Upgrade")
    add_wheel(wheels, "2.0")
    press(dialog, dialog.install_button)
    assert (find_engine().state, installed_version()) == (State.READY, "2.0")
    assert len(list(engine_folder().glob("environment-*"))) == 1

    find_engine().python.unlink()
    assert find_engine().state is State.BROKEN
    monkeypatch.setattr(QMessageBox, "question", lambda *arguments: QMessageBox.StandardButton.Yes)
    press(dialog, dialog.remove_button)
    assert find_engine().state is State.MISSING
    assert not engine_folder().exists()
    dialog.close()


@pytest.mark.slow
def test_the_manual_s_command_fills_a_folder_that_the_engine_installs_from(packages, tmp_path, run_algorithm):
    (command,) = re.findall(r"^python3 -m pip download .*", (PLUGIN_FOLDER / "docs/install.md").read_text(), re.M)
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "connected"], check=True)
    (tmp_path / "resources").mkdir()
    (tmp_path / "resources" / "engine-packages.txt").write_text(packages.read_text())
    connected = {"PATH": str(tmp_path / "connected" / "bin"), "PIP_FIND_LINKS": str(add_wheel(tmp_path / "net", "1.0"))}
    subprocess.run(command, shell=True, cwd=tmp_path, env=os.environ | connected, check=True)
    run_algorithm("installengine", WHEELS=tmp_path / "wheels")
    assert installed_version() == "1.0"


def test_a_cancelled_repair_leaves_the_engine_that_was_there(packages, log):
    old = engine_folder() / "environment-old"
    (old / "bin").mkdir(parents=True)
    (old / "bin" / "python").touch()
    installation.record_installation(old)
    log.pushInfo = lambda text: log.cancel()
    with pytest.raises(Cancelled):
        installer.install_engine(log)
    assert find_engine() == installation.Engine(State.READY, old / "bin" / "python")
    assert list(engine_folder().glob("environment-*")) == [old]


def test_each_python_is_proved_by_running_the_engine_until_one_works(packages, tmp_path, monkeypatch, log):
    """The first Python's environments cannot be made. The real trial fails on the second, which lacks the packages."""
    first, second, third = pythons = [tmp_path / name for name in ("first", "second", "third")]
    first.write_text('#!/bin/sh\n[ "$3" != venv ]\n')
    first.chmod(0o700)
    second.symlink_to(sys.executable)
    third.symlink_to(sys.executable)
    trials, offers = [lambda *_: None, run_trial], []
    monkeypatch.setattr(installer, "candidates", lambda computer: pythons)
    monkeypatch.setattr(installer, "run_trial", lambda *arguments: trials.pop()(*arguments))
    monkeypatch.setattr(installation, "events", SimpleNamespace(needed=SimpleNamespace(emit=offers.append)))
    installer.install_engine(log, add_wheel(tmp_path / "wheels", "1.0"))
    assert [line.split()[0] for line in log.lines if "cannot hold the engine" in line] == [str(first), str(second)]
    assert (installed_version(), trials, offers) == ("1.0", [], [])

    del pythons[1:]
    with pytest.raises(NoPython, match="runs on none of the Pythons"):
        installer.install_engine(log)
    assert installed_version() == "1.0"


@pytest.mark.parametrize(
    ("too_old", "oldest"),
    [
        (("win32", "AMD64", "6.3.9600"), ("win32", "AMD64", "10.0.19045")),
        (("win32", "ARM64", "10.0.26100"), ("win32", "AMD64", "10.0.26100")),
        (("darwin", "arm64", "13.7"), ("darwin", "arm64", "14.0")),
        (("darwin", "x86_64", "11.7.10"), ("darwin", "x86_64", "12.0")),
        (("darwin", "x86_64", "10.15.7"), ("darwin", "x86_64", "10.16")),
        (("linux", "x86_64", "2.17"), ("linux", "aarch64", "2.28")),
        (("linux", "x86_64", ""), astuple(this_system())),
    ],
)
def test_a_system_without_wheels_is_refused_before_anything_is_done(too_old, oldest, packages, monkeypatch, log):
    check_system(System(*oldest))
    monkeypatch.setattr(installer, "this_system", lambda: System(*too_old))
    with pytest.raises(SetupFailed, match=f"not made for this computer .*{too_old[1]}"):
        installer.install_engine(log, may_download=True)
    assert not engine_folder().exists()


def test_a_proxy_that_refuses_is_named_as_the_cause(packages, serve, run_algorithm, monkeypatch):
    asked = []

    class Refusing(http.server.BaseHTTPRequestHandler):
        def do_CONNECT(self):
            asked.append(self.path)
            self.send_error(407)

    port = serve(Refusing)
    monkeypatch.setenv("PIP_INDEX_URL", f"https://127.0.0.1:{port}/simple")
    for key, value in {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": port}.items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    try:
        with pytest.raises(QgsProcessingException, match="The proxy did not let the download through"):
            run_algorithm("installengine")
    finally:
        QgsSettings().remove("proxy")
    assert set(asked) == {f"127.0.0.1:{port}"}
    assert find_engine().state is State.MISSING


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ("NewConnectionError('...: [Errno -3] Temporary failure in name resolution')", "Check the internet connection"),
        ("SSLError(SSLCertVerificationError(1, '[SSL: CERTIFICATE_VERIFY_FAILED]'))", "PIP_CERT"),
        ("OSError: [Errno 28] No space left on device", "free some space"),
        ("", "no build of numba"),
    ],
)
def test_a_failure_of_pip_gets_its_own_remedy(line, remedy):
    assert remedy in str(explain(f"{line}\nERROR: No matching distribution found for numba<1,>=0.61"))


@pytest.fixture
def uv_release(packages, serve, tmp_path, monkeypatch):
    """A computer with no suitable Python, and a release of a stand-in uv that links this one into place."""
    name = uv.archive_name(sys.platform, platform.machine())
    program = f"""#!/bin/sh
        bin="$UV_PYTHON_INSTALL_DIR/cpython-$3/bin"
        mkdir -p "$bin" && ln -s {sys.executable} "$bin/python3"
    """.encode()
    folder = tmp_path / "release"
    folder.mkdir()
    with tarfile.open(folder / name, "w:gz") as tar:
        member = tarfile.TarInfo(f"{name.partition('.')[0]}/uv")
        member.size = len(program)
        tar.addfile(member, io.BytesIO(program))
    checksum = folder / f"{name}.sha256"
    checksum.write_text(f"{hashlib.sha256((folder / name).read_bytes()).hexdigest()}  {name}\n")
    port = serve(partial(http.server.SimpleHTTPRequestHandler, directory=folder))
    monkeypatch.setattr(uv, "RELEASES", f"http://127.0.0.1:{port}")
    monkeypatch.setattr(installer, "candidates", lambda computer: [])
    return checksum


def test_python_is_downloaded_only_after_the_user_agrees(uv_release, tmp_path):
    dialog = EngineSetupDialog()
    dialog.show()
    dialog.wheels.setFilePath(str(add_wheel(tmp_path / "wheels", "1.0")))
    press(dialog, dialog.install_button)
    assert dialog.install_button.text() == "Download Python and install"
    assert not list(engine_folder().iterdir())
    press(dialog, dialog.install_button)
    assert installed_version() == "1.0"
    dialog.close()


def test_a_damaged_download_is_not_run(uv_release, log):
    with pytest.raises(NoPython):
        installer.install_engine(log)
    uv_release.write_text("0" * 64)
    with pytest.raises(SetupFailed, match="arrived damaged"):
        installer.install_engine(log, may_download=True)
    assert not list(engine_folder().iterdir())


LAYOUTS = {
    "windows": (
        ("win32", "QGIS/bin/qgis-ltr-bin.exe", "QGIS/apps/Python39"),
        {"PATH": "{root}/QGIS/bin;{root}/Local/Microsoft/WindowsApps", "LOCALAPPDATA": "{root}/Local"},
        ["QGIS/apps/Python39/python.exe", "Local/Programs/Python/Python312/python.exe"],
        ["QGIS/bin/python.exe", "QGIS/apps/Python39/pythonw.exe", "Local/Microsoft/WindowsApps/python.exe"],
    ),
    "older macOS bundle": (
        ("darwin", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS"),
        {"PATH": "{root}/usr/bin"},
        [
            "QGIS.app/Contents/MacOS/bin/python3",
            "opt/homebrew/bin/python3.13",
            "Library/Frameworks/Python.framework/Versions/3.12/bin/python3",
        ],
        ["usr/bin/python3", "opt/homebrew/bin/python3.13-config"],
    ),
    "newer macOS bundle": (
        ("darwin", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/Frameworks"),
        {},
        ["QGIS.app/Contents/MacOS/python3.12"],
        [],
    ),
    "linux": (
        ("linux", "usr/bin/qgis", "usr"),
        {"PATH": "{root}/opt/conda/bin:.:{root}/usr/bin"},
        ["usr/bin/python3", "usr/bin/python3.12", "opt/conda/bin/python3"],
        ["usr/bin/python2"],
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_interpreters_are_found_in_each_platform_s_folders(layout, tmp_path):
    (system, executable, prefix), variables, pythons, others = LAYOUTS[layout]
    for name in (executable, *pythons, *others):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    variables = {name: value.format(root=tmp_path) for name, value in variables.items()}
    computer = Computer(system, tmp_path / executable, tmp_path / prefix, variables, tmp_path)
    assert candidates(computer) == [tmp_path / name for name in pythons]


def test_a_candidate_is_judged_by_running_it(tmp_path):
    broken = tmp_path / "python3"
    broken.write_text("#!/bin/sh\nexit 1\n")
    assert not is_suitable(broken)
    broken.chmod(0o700)
    assert not is_suitable(broken)
    assert is_suitable(Path(sys.executable))
