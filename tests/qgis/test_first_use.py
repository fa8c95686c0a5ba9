"""A new user's first quarter of an hour, in desktop/first_use.py. It downloads the engine's packages."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from sunspread.host.locations import PLUGIN_FOLDER

DESKTOP = Path(__file__).parent / "desktop"


@pytest.mark.slow
def test_the_zip_leads_to_the_demos_report_without_a_terminal(tmp_path):
    subprocess.run([sys.executable, "-I", PLUGIN_FOLDER / "scripts/build_zip.py", tmp_path], check=True)
    command = [DESKTOP / "start.sh", DESKTOP / "first_use.py", tmp_path]
    done = subprocess.run(command, env=os.environ | {"DESK_EMPTY": "1"}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    assert list(tmp_path.rglob("demo.pdf"))
