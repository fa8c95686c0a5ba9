"""Whatever stops a command, the study that was there stays whole."""

import json
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import PureWindowsPath

import pytest

from sunspread.benchmarks.measuring import SUNSPREAD
from sunspread.core.study.drafts import draft_study, sqlite_uri

WINDOWS = sys.platform == "win32"
# On Windows a program is only ever ended without warning, and Python calls that SIGTERM.
KILL = signal.SIGTERM if WINDOWS else signal.SIGKILL
posix_only = pytest.mark.skipif(WINDOWS, reason="Windows has no such signal, limit or path")


@pytest.fixture
def previous(demo_study, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "scratch").mkdir()
    return shutil.copy(demo_study, tmp_path / "out" / "study.gpkg")


def is_untouched(study, original):
    return study.read_bytes() == original.read_bytes() and [path.name for path in study.parent.iterdir()] == [
        study.name
    ]


@pytest.mark.parametrize(
    ("stage", "task", "stop"),
    [
        ("roofs", "Assessing roofs", KILL),
        ("households", "Drawing the households", KILL),
        ("simulate", "Writing the results", KILL),
        pytest.param("simulate", "Reading the study", signal.SIGTERM, marks=posix_only),
    ],
)
def test_a_kill(previous, demo_study, demo_files, tmp_path, monkeypatch, stage, task, stop):
    monkeypatch.setenv("TMPDIR", str(tmp_path / "scratch"))
    arguments = {
        "roofs": ["--buildings", "buildings.gpkg", "--dsm", "dsm.tif", "--weather", "weather.csv"],
        "households": [previous, "--census", "census.gpkg"],
        "simulate": [previous, "--runs", "2"],
    }[stage]
    command = [*SUNSPREAD, stage, *arguments, "--out", previous, "--json"]
    with subprocess.Popen(command, cwd=demo_files, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert any(json.loads(line).get("task") == task for line in process.stdout)
        process.send_signal(stop)
        process.communicate()
    assert process.returncode == (1 if WINDOWS else -stop if stop == KILL else 130)
    assert is_untouched(previous, demo_study)
    assert stop == KILL or not list((tmp_path / "scratch").iterdir())


@posix_only
@pytest.mark.parametrize("room", [0.5, 1.02])
def test_a_full_disk(previous, demo_study, room):
    """A limit on the size of files fails the same writes: while the study is copied, and while results are added."""
    import resource

    size = int(room * previous.stat().st_size)

    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    command = [*SUNSPREAD, "simulate", previous, "--scenario", "neutral-shared", "--runs", "2", "--out", previous]
    finished = subprocess.run(command, preexec_fn=limit, capture_output=True, text=True)
    assert finished.returncode == 2, finished.stderr
    assert "disk may be full" in finished.stderr
    assert "Traceback" not in finished.stderr
    assert is_untouched(previous, demo_study)


@pytest.mark.parametrize("holding", ["BEGIN EXCLUSIVE", "PRAGMA journal_mode = WAL"])
def test_an_output_that_another_program_holds(cli, previous, demo_study, holding):
    with closing(sqlite3.connect(previous)) as db:
        db.execute(holding)
        before = db.execute("SELECT * FROM runs").fetchall()
        status, _, errors = cli("simulate", demo_study, "--runs", 1, "--out", previous)
    assert (status, "is open in another program" in errors) == (2, True)
    with closing(sqlite3.connect(previous)) as db:
        assert db.execute("SELECT * FROM runs").fetchall() == before


def test_a_geopackage_that_is_no_study_is_not_overwritten(cli, demo_study, demo_files, tmp_path):
    other = shutil.copy(demo_files / "census.gpkg", tmp_path / "mine.gpkg")
    assert cli("simulate", demo_study, "--out", other)[0] == 2
    assert other.read_bytes() == (demo_files / "census.gpkg").read_bytes()


def test_a_bad_census_stops_a_run_before_the_roofs(cli, demo_files, tmp_path):
    inputs = [f"--{role}={demo_files / name}" for role, name in (("dsm", "dsm.tif"), ("weather", "weather.csv"))]
    footprints = demo_files / "buildings.gpkg"
    status, lines, errors = cli(
        "run", *inputs, "--buildings", footprints, "--census", footprints, "--out", tmp_path / "s.gpkg", "--json"
    )
    assert (status, "household" in errors, "Assessing roofs" in lines) == (2, True, False)
    assert not list(tmp_path.iterdir())


def test_a_study_left_in_wal_mode_can_be_read_and_replaced(previous):
    with closing(sqlite3.connect(previous)) as db:
        db.execute("PRAGMA journal_mode = WAL")
    with draft_study(previous, previous) as study:
        assert len(study.read("runs")) == 16
    assert list(previous.parent.iterdir()) == [previous]


@posix_only
def test_a_study_on_a_windows_share_has_an_address_that_sqlite_takes(previous):
    # Elsewhere, the same address leads to the folder of the server's name.
    shared = PureWindowsPath("/" + previous.as_posix())
    with closing(sqlite3.connect(f"{sqlite_uri(shared)}?mode=ro", uri=True)) as db:
        assert db.execute("SELECT count(*) FROM runs").fetchone() == (16,)
