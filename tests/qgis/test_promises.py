"""A Processing model of an earlier release finds every algorithm, parameter and output that it names."""

from pathlib import Path

from qgis.core import QgsApplication

RELEASED = Path(__file__).resolve().parents[1] / "released" / "processing-names.txt"


def processing_names():
    for algorithm in QgsApplication.processingRegistry().providerById("sunspread").algorithms():
        yield from (f"{algorithm.id()} parameter {each.name()}" for each in algorithm.parameterDefinitions())
        yield from (f"{algorithm.id()} output {each.name()}" for each in algorithm.outputDefinitions())


def test_no_public_name_is_gone_and_each_new_one_is_listed():
    released = set(RELEASED.read_text(encoding="utf-8").splitlines())
    assert len(released) > 100
    assert not released - set(processing_names())
    assert not set(processing_names()) - released, "Add these new names to tests/released/processing-names.txt."
