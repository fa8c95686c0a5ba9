"""The real desktop program under Xvfb. The steps, with their checks, are in desktop/journey.py."""

import json
import os
import runpy
import signal
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

DESKTOP = Path(__file__).parent / "desktop"
STEPS = [step.__name__ for step in runpy.run_path(str(DESKTOP / "journey.py"))["STEPS"]]


@pytest.fixture(scope="module")
def journey(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desktop")
    command = [DESKTOP / "start.sh", DESKTOP / "journey.py", folder]
    with (folder / "log").open("w") as log:
        program = subprocess.Popen(command, stdout=log, stderr=subprocess.STDOUT, start_new_session=True)
        try:
            program.wait(900)
        finally:
            if program.poll() is None:
                os.killpg(program.pid, signal.SIGTERM)
    seen = json.loads((folder / "seen.json").read_text()) if (folder / "seen.json").exists() else {"passed": []}
    return SimpleNamespace(status=program.returncode, log=(folder / "log").read_text()[-3000:], **seen)


@pytest.mark.parametrize("step", STEPS)
def test_step(journey, step):
    assert step in journey.passed, journey.log


def test_qgis_ends_well_and_no_engine_outlives_it(journey):
    assert journey.status == 0, journey.log
    assert journey.engines_at_exit
    assert not [pid for pid in journey.engines_at_exit if Path(f"/proc/{pid}").exists()]
