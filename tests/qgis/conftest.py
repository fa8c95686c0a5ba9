"""A headless QGIS with the plugin loaded, and one small study that all the tests share. Start them with run.sh."""

import gc
import os
import shutil
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QSettings

import sunspread
from sunspread.benchmarks.measuring import SHARED_DATA
from sunspread.tests.qgis.made_up import add_answers

PROXY_VARIABLES = ("http_proxy", "https_proxy", "no_proxy", "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY")


class Log(QgsProcessingFeedback):
    """Feedback that keeps what an algorithm said."""

    def __init__(self):
        super().__init__(False)
        self.tasks, self.warnings, self.lines = [], [], []

    def setProgressText(self, text):
        self.tasks.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.lines.append(text)

    def pushConsoleInfo(self, text):
        self.lines.append(text)


@pytest.fixture(scope="session", autouse=True)
def dead_end():
    """The engine's proxy for every address but this computer's: it refuses, and keeps in `asked` what was wanted."""

    class Refusing(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            self.send_error(403)

        do_POST = do_HEAD = do_CONNECT = do_GET

    with HTTPServer(("127.0.0.1", 0), Refusing) as server, pytest.MonkeyPatch.context() as patch:
        server.asked, server.before = [], {name: os.environ.get(name, "") for name in PROXY_VARIABLES}
        for name in PROXY_VARIABLES:
            is_exception = name.lower() == "no_proxy"
            patch.setenv(name, "127.0.0.1,localhost" if is_exception else f"http://127.0.0.1:{server.server_port}")
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture(autouse=True)
def stays_on_this_computer(dead_end, request, monkeypatch):
    """No test may reach a real service through a default address. Only slow installations may fetch packages."""
    if request.node.get_closest_marker("slow") and request.path.stem in ("test_first_use", "test_engine_setup"):
        for name, value in dead_end.before.items():
            monkeypatch.setenv(name, value) if value else monkeypatch.delenv(name, raising=False)
    yield
    asked, dead_end.asked = dead_end.asked, []
    assert not asked, "A test tried to reach another computer."


@pytest.fixture(scope="session", autouse=True)
def qgis_app(dead_end, tmp_path_factory):
    """QGIS in a profile and a data folder of its own, so that no test touches the user's settings or engine."""
    home = tmp_path_factory.mktemp("home")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(home / "qgis")
    os.environ["XDG_DATA_HOME"] = str(home / "data")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = sunspread.classFactory(None)
    plugin.initProcessing()
    yield application
    plugin.unload()
    # A layer that outlives exitQgis() crashes the interpreter.
    _empty_project()
    gc.collect()
    application.exitQgis()


@pytest.fixture
def project(qgis_app):
    """The project, empty before and after the test."""
    yield QgsProject.instance()
    _empty_project()


@pytest.fixture
def log():
    return Log()


@pytest.fixture(scope="session")
def run_algorithm(qgis_app):
    """`run_algorithm("simulate", STUDY=..., OUTPUT=...)` through `processing.run`; `load=True` loads the results."""
    import processing

    def run(name, feedback=None, load=False, **parameters):
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        start = processing.runAndLoadResults if load else processing.run
        return start(f"sunspread:{name}", given, feedback=feedback or Log(), context=context)

    return run


@pytest.fixture(scope="session")
def demo_inputs(run_algorithm, tmp_path_factory):
    """The small demo's files, by the parameter that takes each: BUILDINGS, DSM, CENSUS and WEATHER."""
    outputs = run_algorithm("demo", OUTPUT=tmp_path_factory.mktemp("demo"))
    return {name: outputs[name] for name in ("BUILDINGS", "DSM", "CENSUS", "WEATHER")}


@pytest.fixture(scope="session")
def demo_outputs(run_algorithm, demo_inputs, tmp_path_factory):
    return run_algorithm("study", **demo_inputs, RUNS=8, OUTPUT=tmp_path_factory.mktemp("study") / "demo.gpkg")


@pytest.fixture(scope="session")
def demo_study(demo_outputs):
    """The small demo under one-to-one and one-to-many, 8 runs each. Read it only: `study_copy` is there to change."""
    return Path(demo_outputs["OUTPUT"])


@pytest.fixture(scope="session")
def answered_study(demo_study, tmp_path_factory):
    """The demo with the round figures of made_up.py: its `path`, and the ids of its largest `roofs`. Read it only."""
    path = Path(shutil.copy(demo_study, tmp_path_factory.mktemp("answered") / "answered.gpkg"))
    return SimpleNamespace(path=path, roofs=add_answers(path))


@pytest.fixture
def study_copy(demo_study, tmp_path):
    return Path(shutil.copy(demo_study, tmp_path / "study.gpkg"))


@pytest.fixture
def legend_labels():
    """`legend_labels(layer)`: each feature that has a shape, with the labels of the classes that QGIS draws it in."""

    def labels_of(layer):
        context, renderer = QgsRenderContext(), layer.renderer().clone()
        context.setExpressionContext(layer.createExpressionContext())
        labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems() if item.symbol()}
        renderer.startRender(context, layer.fields())
        found = []
        for feature in filter(QgsFeature.hasGeometry, layer.getFeatures()):
            context.expressionContext().setFeature(feature)
            found.append((feature, [labels[k] for k in renderer.legendKeysForFeature(feature, context) if k in labels]))
        renderer.stopRender(context)
        return found

    return labels_of


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    """`qgis_process(plugin_folder, *arguments)`: what that program prints, in a profile with only this plugin."""

    def run(plugin, *arguments):
        profile = tmp_path_factory.mktemp("profile") / "profiles" / "default"
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "sunspread").symlink_to(plugin)
        (profile / "QGIS").mkdir()
        (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nsunspread=true\n")
        variables = os.environ | {"QGIS_CUSTOM_CONFIG_PATH": str(profile.parent.parent), "PYTHONPATH": ""}
        program = shutil.which("qgis_process.bin") or "qgis_process"
        done = subprocess.run([program, *arguments], env=variables, cwd=profile, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("the real data sets are not beside this checkout")
    return SHARED_DATA


def _empty_project():
    QgsProject.instance().clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
