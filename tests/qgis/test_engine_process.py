"""The child process: its environment, its messages, and Cancel."""

import json
import os
import sys
import threading
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsSettings

from sunspread.host.engine import runner
from sunspread.host.engine.process import run_process, stop_all
from sunspread.host.engine.proxy import proxy_variables
from sunspread.host.engine.runner import command_line, run_engine
from sunspread.host.errors import BadInput, Cancelled, EngineFailed

# Deaf to a polite request, and with a child of its own.
STUBBORN = """
import os, signal, subprocess, sys, time
signal.signal(signal.SIGTERM, signal.SIG_IGN)
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
print(os.getpid(), child.pid, flush=True)
time.sleep(60)
"""


def is_alive(pid):
    for _ in range(100):
        stat = Path(f"/proc/{pid}/stat")
        if not stat.exists() or stat.read_text().split()[2] == "Z":
            return False
        threading.Event().wait(0.02)
    return True


@pytest.fixture
def proxy():
    def set_up(**values):
        for key, value in {"proxyEnabled": True, "proxyType": "HttpProxy", **values}.items():
            QgsSettings().setValue(f"proxy/{key}", value)

    yield set_up
    QgsSettings().remove("proxy")


@pytest.fixture
def scripted_engine(tmp_path, monkeypatch):
    def script(source):
        (tmp_path / "launch.py").write_text(source)
        monkeypatch.setattr(runner, "LAUNCHER", tmp_path / "launch.py")

    return script


def child_variables():
    lines = []
    run_process([sys.executable, "-I", "-c", "import json, os; print(json.dumps(dict(os.environ)))"], lines.append)
    return json.loads(lines[0])


def test_options_become_flags():
    line = command_line("run", Path("a b.gpkg"), dsm=["x", "y"], census_table=None, seed=0, fast=True, slow=False)
    assert line == ["run", "a b.gpkg", "--dsm=x", "--dsm=y", "--seed=0", "--fast"]


def test_the_child_sees_none_of_qgis_s_libraries(monkeypatch):
    theirs = ("PYTHONHOME", "PROJ_LIB", "GDAL_DATA", "LD_LIBRARY_PATH")
    for name in (*theirs, "PIP_CERT"):
        monkeypatch.setenv(name, "/qgis")
    seen = child_variables()
    assert seen["PIP_CERT"] == "/qgis"
    assert not set(theirs) & set(seen)


def test_qgis_s_proxy_reaches_the_child(proxy):
    proxy(proxyHost="proxy.example.org", proxyPort="3128", noProxyUrls=["https://maps.example.org/wfs", "localhost"])
    seen = child_variables()
    assert seen["https_proxy"] == seen["HTTP_PROXY"] == "http://proxy.example.org:3128"
    assert seen["no_proxy"] == "maps.example.org,localhost"


def test_a_proxy_login_is_encoded_and_kept_out_of_the_log(proxy):
    proxy(proxyHost="proxy.example.org", proxyPort=8080, proxyUser="town\\anna", proxyPassword="a@b c")
    assert proxy_variables()["https_proxy"].partition("//")[2] == "town%5Canna:a%40b%20c@proxy.example.org:8080"
    assert child_variables()["https_proxy"] == "http://proxy.example.org:8080"


def test_qgis_4_s_renamed_proxy_settings_win_over_those_left_by_qgis_3(proxy, monkeypatch):
    renamed = {"proxy-enabled": True, "proxy-type": "HttpProxy", "proxy-host": "new.example.org", "proxy-port": 80}
    proxy(proxyHost="old.example.org", proxyUser="old", **renamed, **{"no-proxy-urls": ["localhost"]})
    assert proxy_variables()["https_proxy"].endswith("@old.example.org")
    monkeypatch.setattr("sunspread.host.engine.proxy.Qgis", SimpleNamespace(QGIS_VERSION_INT=40200))
    seen = proxy_variables()
    assert (seen["https_proxy"], seen["no_proxy"]) == ("http://new.example.org:80", "localhost")
    proxy(**{"proxy-enabled": False})
    assert proxy_variables() == {}


@pytest.mark.parametrize("choice", [{"proxyEnabled": False}, {"proxyType": "DefaultProxy"}])
def test_no_proxy_is_imposed_when_qgis_has_none_of_its_own(proxy, choice):
    proxy(proxyHost="proxy.example.org", **choice)
    assert proxy_variables() == {}


def test_cancel_ends_the_child_and_its_children():
    pids = []
    with pytest.raises(Cancelled):
        run_process([sys.executable, "-c", STUBBORN], lambda line: pids.extend(line.split()), lambda: bool(pids))
    assert len(pids) == 2
    assert not any(map(is_alive, pids))


def test_unloading_ends_a_run_on_another_thread():
    pids = []

    def stop_from_outside(line):
        pids.extend(line.split())
        threading.Thread(target=stop_all).start()

    with pytest.raises(Cancelled):
        run_process([sys.executable, "-c", STUBBORN], stop_from_outside)
    assert not any(map(is_alive, pids))


def test_the_engine_s_lines_become_feedback(scripted_engine, log):
    messages = [
        {"type": "progress", "task": "Shading", "fraction": 0.25},
        {"type": "progress", "task": "Shading", "fraction": 0.5},
        {"type": "warning", "message": "Città is far"},
        {"type": "result", "summary": "Done", "study": "s.gpkg"},
    ]
    scripted_engine("print('noise', end='')\n" + "".join(f"print({json.dumps(m)!r})\n" for m in messages))
    result = run_engine(["run"], log)
    assert (result["study"], result["warnings"]) == ("s.gpkg", ["Città is far"])
    assert (log.tasks, log.warnings, log.lines, log.progress()) == (["Shading"], ["Città is far"], ["Done"], 50)


def test_a_killed_engine_is_reported_and_its_drafts_are_cleared(scripted_engine, log):
    scripted_engine("import os, tempfile\nprint(tempfile.mkdtemp(), flush=True)\nos.kill(os.getpid(), 9)")
    with pytest.raises(EngineFailed, match="stopped without a result") as fault:
        run_engine(["run"], log)
    assert "sunspread-" in fault.value.details
    assert not os.path.exists(fault.value.details)


def test_bad_input_comes_back_in_the_engine_s_words(log):
    with pytest.raises(BadInput, match="Did you mean demo"):
        run_engine(["dmeo"], log)
