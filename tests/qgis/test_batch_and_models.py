"""The algorithms as the batch dialog, the model designer and qgis_process use them."""

import subprocess
import threading
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QImageReader

from sunspread.core.answers.study_file import StudyFile
from sunspread.host.locations import PLUGIN_FOLDER, RESOURCES
from sunspread.host.project import study_layers

MODEL = RESOURCES / "models" / "files_to_report.model3"


@pytest.mark.slow
def test_the_example_model_goes_from_files_to_a_report(qgis_process, demo_inputs, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODEL))
    assert model.validate() == (True, [])
    (tmp_path / "short.toml").write_text("[time]\nyears = 3\n")
    given = {"SCENARIO_FILE": tmp_path / "short.toml", "RUNS": 2, "TITLE": "Chained", **demo_inputs}
    given |= {"simulate:STUDY": tmp_path / "study.gpkg", "report:REPORT": tmp_path / "report.pdf"}
    qgis_process(PLUGIN_FOLDER, "run", MODEL, "--", *(f"{name}={value}" for name, value in given.items()))
    assert [(row["years"], row["runs"]) for row in StudyFile(tmp_path / "study.gpkg").scenarios.values()] == [(3, 2)]
    assert "Chained" in subprocess.check_output(["pdftotext", tmp_path / "report.pdf", "-"], text=True)


def test_a_selection_in_a_memory_layer_goes_to_temporary_maps(run_algorithm, demo_inputs, project):
    buildings = project.addMapLayer(QgsVectorLayer(demo_inputs["BUILDINGS"]).materialize(QgsFeatureRequest()))
    buildings.selectByIds(sorted(buildings.allFeatureIds())[:30])
    given = demo_inputs | {"BUILDINGS": QgsProcessingFeatureSourceDefinition(buildings.id(), True)}
    given |= {"SCENARIOS": [1], "RUNS": 2, "SETTINGS": "time.years=3", "OUTPUT": QgsProcessing.TEMPORARY_OUTPUT}
    outputs = run_algorithm("study", load=True, **given)
    assert QgsVectorLayer(outputs["BUILDINGS"]).featureCount() == 30
    loaded = study_layers(project, Path(outputs["OUTPUT"]))
    assert [node.name() for node in project.layerTreeRoot().children()] == ["Temporary study", buildings.name()]

    exported = run_algorithm("maps", STUDY=outputs["SECTION_RESULTS"], OUTPUT=QgsProcessing.TEMPORARY_OUTPUT)
    folder = Path(exported["OUTPUT"])
    assert QImageReader(str(folder / "one-to-many-section-timeline-share.gif")).imageCount() == 3
    # All but the outlines and the timeline.
    assert len(list(folder.glob("*.png"))) == len(loaded) - 2
    saved = QgsProject()
    assert saved.read(exported["PROJECT"])
    assert sorted(layer.name() for layer in saved.mapLayers().values() if layer.isValid()) == sorted(
        layer.name() for layer in loaded
    )
    saved.clear()


def test_a_coordinate_system_first_met_on_a_worker_outlives_the_thread(monkeypatch):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sunspread:maps")
    monkeypatch.setattr(
        algorithm, "perform", lambda call: {"MET": QgsCoordinateReferenceSystem("EPSG:32719").isValid()}
    )
    algorithm.prepareAlgorithm({}, QgsProcessingContext(), None)
    worked, loaded = threading.Event(), threading.Event()

    class Worker(QThread):
        def run(self):
            algorithm.processAlgorithm({}, QgsProcessingContext(), None)
            worked.set()
            loaded.wait(30)

    worker = Worker()
    worker.start()
    assert worked.wait(30)
    system = QgsCoordinateReferenceSystem("EPSG:32719")
    loaded.set()
    worker.wait()
    # The thread's own objects go a moment after it reports its end.
    QThread.msleep(300)
    to_degrees = QgsCoordinateTransform(system, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
    assert to_degrees.transform(500_000, 6_000_000).x() == pytest.approx(-69)


def test_bad_input_names_its_cause_and_leaves_no_study(run_algorithm, demo_study, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"policy\.grant_share"):
        run_algorithm("simulate", STUDY=demo_study, SETTINGS="policy.grant_shar=0.2", OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_every_algorithm_can_be_saved_in_a_model_and_run_in_a_batch():
    for algorithm in QgsApplication.processingRegistry().providerById("sunspread").algorithms():
        hidden = algorithm.Flag.FlagHideFromModeler
        assert algorithm.flags() & algorithm.Flag.FlagSupportsBatch and not algorithm.flags() & hidden
        for parameter in algorithm.parameterDefinitions():
            assert QgsApplication.instance().processingRegistry().parameterType(parameter.type()), parameter.name()
            assert parameter.valueAsPythonString(parameter.defaultValue(), QgsProcessingContext())
