"""The zip, against the rules of plugins.qgis.org. Bandit and detect-secrets run in the engine's Python."""

import ast
import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import qgis.core
import qgis.gui
from qgis.PyQt import QtCore, QtGui, QtNetwork, QtSvg, QtWidgets, sip

import sunspread

ROOT = Path(sunspread.__file__).resolve().parent
DROPPED_BY_QT6 = (
    r"\bPyQt[56]\b|\.exec_\(|\bQRegExp|\bQDesktopWidget|\bQTextCodec|\bQVariant\.|\bQtWebKit|\bQMatrix\b"
    r"|etrics(\(\))?\.width\(|\.toTime_t\(|\.delta\(\)|\bMidButton|\bimport resources\b"
)
QT = {name: getattr(module, name) for module in (QtCore, QtGui, QtNetwork, QtSvg, QtWidgets) for name in dir(module)}


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    build = [sys.executable, "-I", ROOT / "scripts" / "build_zip.py", tmp_path_factory.mktemp("dist")]
    with zipfile.ZipFile(subprocess.check_output(build, text=True).strip()) as opened:
        yield opened


@pytest.fixture(scope="module")
def plugin(archive, tmp_path_factory):
    folder = tmp_path_factory.mktemp("plugins")
    archive.extractall(folder)
    return folder / "sunspread"


def qgis_side(plugin):
    return [
        plugin / "plugin.py",
        *(file for top in ("host", "processing", "ui") for file in (plugin / top).rglob("*.py")),
    ]


def tool(plugin, *arguments):
    command = [os.environ["SUNSPREAD_PYTHON"], "-I", "-m", *arguments]
    done = subprocess.run(command, cwd=plugin, capture_output=True, text=True)
    assert done.stdout, done.stderr
    return json.loads(done.stdout)


def unscoped_enums(source):
    """`Qt.AlignLeft` for `Qt.AlignmentFlag.AlignLeft`: PyQt5 has both, and PyQt6 only the second."""
    found = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            name = node.value.id
            owner = QT.get(name) or getattr(qgis.core, name, None) or getattr(qgis.gui, name, None)
            member = getattr(owner, node.attr, None) if isinstance(owner, sip.wrappertype) else None
            kind = type(member)
            if isinstance(member, int) and type(kind).__name__ == "enumtype" and kind.__name__ != name:
                found.append(f"{name}.{node.attr}")
    return found


def test_it_has_one_top_folder_and_nothing_that_a_plugin_may_not_hold(archive):
    names = archive.namelist()
    assert {name.partition("/")[0] for name in names} == {"sunspread"}
    assert {"sunspread/metadata.txt", "sunspread/__init__.py", "sunspread/LICENSE"} <= set(names)
    assert not [n for n in names if re.search(r"/tests/|/\.|__pycache__|requirements\.txt|\.(sh|so|exe|dll|pyc)$", n)]


def test_it_loads_in_an_empty_profile(plugin, qgis_process):
    listed = set(re.findall(r"sunspread:(\w+)", qgis_process(plugin, "list")))
    assert listed == {file.stem for file in (plugin / "processing" / "algorithms").glob("[a-z]*.py")}


def test_bandit_finds_nothing(plugin):
    report = tool(plugin, "bandit", "--quiet", "--recursive", "--format=json", ".")
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert [f"{each['filename']}:{each['line_number']} {each['test_id']}" for each in report["results"]] == []


def test_detect_secrets_finds_nothing(plugin):
    assert tool(plugin, "detect_secrets", "scan", "--all-files", "--no-verify")["results"] == {}


def test_the_qgis_side_is_python_3_9_and_uses_nothing_that_qt_6_dropped(plugin):
    assert unscoped_enums("Qt.AlignLeft, Qt.AlignmentFlag.AlignTop") == ["Qt.AlignLeft"]
    faults = {}
    for file in qgis_side(plugin):
        source = file.read_text(encoding="utf-8")
        ast.parse(source, feature_version=(3, 9))
        if found := [match[0] for match in re.finditer(DROPPED_BY_QT6, source)] + unscoped_enums(source):
            faults[str(file.relative_to(plugin))] = found
    assert faults == {}
