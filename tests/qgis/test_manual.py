"""The manual's qgis_process commands, typed into a shell as they are printed."""

import os
import re
import shutil
import subprocess

import pytest

from sunspread.core.answers.study_file import StudyFile
from sunspread.host.locations import PLUGIN_FOLDER

COMMAND = re.compile(r"^qgis_process (?:.*\\\n)*.*|(?<=`)qgis_process [^`]+", re.MULTILINE)


def printed_commands():
    """Those of the Processing page come first: they enable the plugin, and make the files that the others read."""
    pages = [PLUGIN_FOLDER / "README.md", *sorted((PLUGIN_FOLDER / "docs").rglob("*.md"))]
    pages.sort(key=lambda page: page.name != "processing.md")
    return [command for page in pages for command in COMMAND.findall(page.read_text(encoding="utf-8"))]


@pytest.mark.slow
def test_the_commands_run_in_a_new_profile(tmp_path):
    plugins, programs, desk = tmp_path / "profiles/default/python/plugins", tmp_path / "bin", tmp_path / "desk"
    for folder in (plugins, programs, desk):
        folder.mkdir(parents=True)
    (plugins / "sunspread").symlink_to(PLUGIN_FOLDER)
    (desk / "resources").symlink_to(PLUGIN_FOLDER / "resources")
    # Debian 12's own qgis_process is broken, as the manual says.
    (programs / "qgis_process").symlink_to(shutil.which("qgis_process.bin") or shutil.which("qgis_process"))
    variables = {"QGIS_CUSTOM_CONFIG_PATH": str(tmp_path), "PYTHONPATH": "", "PATH": f"{programs}:{os.environ['PATH']}"}

    said = ""
    for command in printed_commands():
        done = subprocess.run(command, shell=True, cwd=desk, env=os.environ | variables, capture_output=True, text=True)
        assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"
        said += done.stdout
    assert "HEIGHT_FIELD" in said and "The engine runs on the Python that you chose" in said
    assert list(StudyFile(desk / "study.gpkg").scenarios) == ["one-to-one", "one-to-many"]
    assert "Solar in San Salvario" in subprocess.check_output(["pdftotext", desk / "report.pdf", "-"], text=True)
