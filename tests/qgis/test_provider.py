"""The provider, and what every algorithm owes a planner."""

import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from sunspread.core.settings.presets import PRESETS
from sunspread.host.errors import BadInput


def algorithms():
    return QgsApplication.processingRegistry().providerById("sunspread").algorithms()


def test_the_stages_and_the_set_up_are_in_the_toolbox():
    assert {"study", "roofs", "households", "simulate", "demo", "installengine"} <= {a.name() for a in algorithms()}


def test_every_algorithm_has_help_and_labelled_parameters():
    for algorithm in algorithms():
        assert len(algorithm.shortHelpString()) > 100, algorithm.name()
        assert algorithm.group()
        assert all(parameter.description() for parameter in algorithm.parameterDefinitions())


def test_none_of_the_engine_s_packages_is_loaded_into_qgis():
    assert not {"pvlib", "geopandas", "numba", "rasterio", "pyogrio", "msgspec"} & set(sys.modules)


@pytest.mark.parametrize(
    "given", [[1, 0], ["one-to-many", "one-to-one"], "1,0", "one-to-many, one-to-one", ["1", "one-to-one", 1]]
)
def test_presets_go_by_name_or_by_position(given):
    parameter = QgsApplication.processingRegistry().algorithmById("sunspread:study").parameterDefinition("SCENARIOS")
    assert parameter.checkValueIsAcceptable(given)
    assert parameter.picked(given) == ["one-to-many", "one-to-one"]


@pytest.mark.parametrize("given", ["one-to-all", len(PRESETS), [-1]])
def test_an_unknown_preset_is_refused_with_the_known_ones(given):
    parameter = QgsApplication.processingRegistry().algorithmById("sunspread:study").parameterDefinition("SCENARIOS")
    with pytest.raises(BadInput, match="Choose among one-to-one, one-to-many"):
        parameter.picked(given)


def test_the_demo_s_inputs_load_styled(run_algorithm, project, tmp_path):
    run_algorithm("demo", load=True, OUTPUT=tmp_path)
    (surface,) = project.mapLayersByName("Surface model (synthetic)")
    (sections,) = project.mapLayersByName("Census sections (synthetic)")
    assert (surface.renderer().type(), sections.renderer().symbol().color().alpha()) == ("hillshade", 0)


def test_with_no_engine_an_algorithm_says_how_to_get_one(run_algorithm, monkeypatch, tmp_path):
    monkeypatch.delenv("SUNSPREAD_PYTHON")
    with pytest.raises(QgsProcessingException, match=r"not installed yet.*Engine set-up.*sunspread:installengine"):
        run_algorithm("demo", OUTPUT=tmp_path)


def test_a_python_without_the_packages_is_named(run_algorithm, monkeypatch, tmp_path):
    bare = tmp_path / "python"
    bare.write_text(f'#!/bin/sh\nexec {sys.executable} -S "$@"\n')
    bare.chmod(0o700)
    monkeypatch.setenv("SUNSPREAD_PYTHON", str(bare))
    with pytest.raises(QgsProcessingException, match="lacks what the engine needs"):
        run_algorithm("demo", OUTPUT=tmp_path)
