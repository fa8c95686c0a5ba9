"""Maps of how far a scenario's share of potential lies above or below its baseline's, section by section."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from osgeo import gdal
from qgis.core import QgsExpression, QgsFeatureRenderer, QgsField, QgsMessageLog, QgsVectorLayer

from ...core.answers.study_file import StudyFile, quoted
from ..translation import tr
from .classes import difference_classes
from .renderers import classed, section_area
from .study_map import StudyMap

DIFFERENCE = "section_results/difference"
TIP = ("section_id", "share", "share_baseline", "difference")


def difference_maps(study: StudyFile) -> Iterator[StudyMap]:
    title = tr("{measure}: the difference").format(measure=tr("Share of potential"))
    for scenario, baseline in _pairs(study):
        query = (
            "SELECT a.fid, a.geom, a.section_id, a.households, a.share, b.share AS share_baseline "  # nosec B608
            "FROM section_results a JOIN section_results b ON a.section_id = b.section_id "
            f"WHERE a.scenario = {quoted(scenario)} AND b.scenario = {quoted(baseline)}"
        )
        finish = partial(_subtract, study.title(scenario), study.title(baseline))
        yield StudyMap(study, DIFFERENCE, title, partial(_renderer, study), TIP, scenario, baseline, query, finish)


def without_query(study_map: StudyMap) -> StudyMap:
    """For a saved style, which can hold no query: QGIS looks the baseline up among the table's other rows."""
    rows = f'filter:="scenario" = {QgsExpression.quotedString(study_map.baseline)}, order_by:="section_id"'
    place = f'nullif(array_find(array_agg("section_id", {rows}), "section_id"), -1)'

    def finish(layer: QgsVectorLayer) -> None:
        _add_field(layer, "share_baseline", f'array_get(array_agg("share", {rows}), {place})')
        study_map.finish(layer)

    return replace(study_map, query="", finish=finish)


@contextmanager
def queries_unremarked() -> Iterator[None]:
    """QGIS 3.40 also tries a layer's query as a filter, and GDAL prints an error, though the rows are right.

    On this thread, that one message is dropped; any other goes to QGIS's log.
    """

    def tell(kind: int, code: int, text: str) -> None:
        if "syntax error, unexpected SELECT" not in text:
            QgsMessageLog.logMessage(text, "GDAL")

    gdal.PushErrorHandler(tell)
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def _pairs(study: StudyFile) -> list[tuple[str, str]]:
    """Only scenarios that were simulated together share their years, households and random numbers."""
    return [(name, row["baseline"]) for name, row in study.scenarios.items() if row["baseline"] in study.scenarios]


def _renderer(study: StudyFile) -> QgsFeatureRenderer:
    """The classes come from all the pairs together, so that their maps compare."""
    rows = study.select("section_results", "scenario, section_id, share", "geom IS NOT NULL")
    shares = {(scenario, section): share for scenario, section, share in rows}
    baselines = dict(_pairs(study))
    both = [(share, shares.get((baselines[name], at))) for (name, at), share in shares.items() if name in baselines]
    points = [None if None in pair else 100 * (pair[0] - pair[1]) for pair in both]
    return classed(difference_classes("difference", points, tr("No roof takes part")), section_area)


def _subtract(scenario: str, baseline: str, layer: QgsVectorLayer) -> None:
    # A column that the query worked out would come as text whenever its first value is unknown.
    _add_field(layer, "difference", '100 * ("share" - "share_baseline")')
    for name, alias in {"share": scenario, "share_baseline": baseline, "difference": tr("Difference (points)")}.items():
        layer.setFieldAlias(layer.fields().indexOf(name), alias)


def _add_field(layer: QgsVectorLayer, name: str, formula: str) -> None:
    field = QgsField(layer.fields().field("share"))
    field.setName(name)
    layer.addExpressionField(formula, field)
