import gc
import io
import socket
import sys
from contextlib import redirect_stderr, redirect_stdout

import pytest
from hypothesis import settings

from sunspread.benchmarks.measuring import SHARED_DATA
from sunspread.core.cli.main import run

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def _refuse_other_hosts(event, arguments):
    """No test may reach a real service, even through a default address or an example in the manual."""
    if event == "socket.getaddrinfo" and arguments[0] not in _THIS_MACHINE:
        raise OSError(f"a test tried to reach {arguments[0]}")


_THIS_MACHINE = (None, "", "localhost", "127.0.0.1", "::1", "0.0.0.0", socket.gethostname())
sys.addaudithook(_refuse_other_hosts)


def pytest_collection_finish():
    """Spares every later garbage collection the libraries' objects."""
    gc.freeze()


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip(f"the real data sets are not in {SHARED_DATA}; SUNSPREAD_DATA names their folder")
    return SHARED_DATA


@pytest.fixture(scope="session")
def cli():
    """Runs `sunspread` in this process, and returns its exit status, standard output and standard error."""

    def call(*arguments):
        with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
            status = run([str(argument) for argument in arguments])
        return status, out.getvalue(), err.getvalue()

    return call


@pytest.fixture(scope="session")
def demo_files(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    assert cli("demo", "--out", folder)[0] == 0
    return folder


@pytest.fixture(scope="session")
def demo_study(cli, demo_files, tmp_path_factory):
    """The small demo under both default scenarios. Copy it before changing it."""
    study = tmp_path_factory.mktemp("study") / "study.gpkg"
    files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "census": "census.gpkg", "weather": "weather.csv"}
    inputs = [f"--{role}={demo_files / name}" for role, name in files.items()]
    status, _, errors = cli("run", *inputs, "--runs", 8, "--out", study)
    assert status == 0, errors
    return study
