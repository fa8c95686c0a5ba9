"""The dock's More menu and its PVGIS box. The slow test plays desktop/further.py in the desktop program."""

import json
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer

from sunspread.ui.further_steps import further_steps, proposed_parameters
from sunspread.ui.steps.checking import CheckInputs, errors
from sunspread.ui.steps.data import DataPanel

DESKTOP = Path(__file__).parent / "desktop"


@pytest.fixture
def pvgis():
    """An imitation on this computer, which refuses every place. `asked` holds its requests."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(parse_qs(urlsplit(self.path).query))
            self.send_response(200)
            self.end_headers()
            self.wfile.write(b'{"message": "Location over the sea"}')

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked = []
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.mark.parametrize("name", list(further_steps()))
def test_a_window_is_filled_with_new_files_beside_the_study(name, tmp_path):
    study = tmp_path / "town.gpkg"
    study.touch()
    algorithm = QgsApplication.processingRegistry().algorithmById(f"sunspread:{name}")
    proposed = proposed_parameters(name, study, ["today", "grant"])
    assert all(map(algorithm.parameterDefinition, proposed))
    for key in filter(algorithm.parameterDefinition, ("OUTPUT", "OUTPUT_STUDY")):
        assert Path(proposed[key]).parent == tmp_path and not Path(proposed[key]).exists()


def test_the_pvgis_box_asks_for_the_sites_weather_and_passes_on_a_refusal(demo_inputs, project, pvgis):
    import processing

    panel = DataPanel(None)
    layers = {"BUILDINGS": QgsVectorLayer(demo_inputs["BUILDINGS"]), "DSM": QgsRasterLayer(demo_inputs["DSM"])}
    project.addMapLayers(list(layers.values()))
    panel.use_demo(layers, "", Path("unused.gpkg"))
    panel.settings.setPlainText(f"online.pvgis_url=http://127.0.0.1:{pvgis.server_port}\nonline.cache_days=0")
    panel.online.click()
    assert not panel.missing() and not panel.weather.isEnabled()
    outputs = processing.run(CheckInputs().create(), panel.parameters() | {"OUTPUT": "TEMPORARY_OUTPUT"})
    (error,) = errors(json.loads(outputs["CHECK"]))
    assert "Location over the sea" in error
    assert [float(pvgis.asked[0][key][0]) for key in ("lat", "lon")] == pytest.approx([45.05, 7.68], abs=0.01)


@pytest.mark.slow
def test_the_more_menu_leads_back_to_the_dock(run_algorithm, demo_study, tmp_path):
    short = {"SETTINGS": "time.years=3", "RUNS": 2, "LOAD_MAPS": False}
    run_algorithm("simulate", STUDY=demo_study, **short, OUTPUT=tmp_path / "town.gpkg")
    command = [DESKTOP / "start.sh", DESKTOP / "further.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stderr[-3000:]
