"""Maps that only some decision models give, and the map of where the models agree."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import cycle

from qgis.core import QgsExpression, QgsFeatureRenderer, QgsVectorLayer

from ...core.answers.study_file import StudyFile, quoted
from ..translation import tr, tr_declared
from . import palettes
from .classes import MapClass, graded_classes
from .fields import name_codes
from .renderers import classed, section_area
from .study_map import StudyMap

# Categories that suggest their own colour.
PACKAGE_COLOURS = {
    "PV only": "#e69f00",
    "Green roof only": "#009e73",
    "PV and green roof": "#0072b2",
    "Nothing": palettes.NOTHING,
}


def model_maps(study: StudyFile) -> Iterator[StudyMap]:
    if study.has("model_buildings"):
        listing = "SELECT scenario, measure, count(category) FROM model_buildings GROUP BY 1, 2 ORDER BY min(rowid)"
        for scenario, measure, categories in study.rows(listing):
            yield StudyMap(
                study,
                f"model_buildings/{measure}",
                tr_declared(measure),
                partial(_categories if categories else _amounts, study, measure),
                ("building_id", "measure", "category" if categories else "value"),
                scenario,
                query=f"scenario = {quoted(scenario)} AND measure = {quoted(measure)}",
            )
    if study.has("model_agreement"):
        tip = ("section_id", "verdict", "models", "models_above", "share_min", "share_max")
        title = tr("Where the decision models agree")
        yield StudyMap(study, "model_agreement/verdict", title, _agreement, tip, finish=_name_verdicts)


def _amounts(study: StudyFile, measure: str) -> QgsFeatureRenderer:
    values = study.values("model_buildings", "value", "measure = ?", measure)
    return classed(graded_classes("value", values, palettes.ADOPTION, "", zero=tr("None")))


def _categories(study: StudyFile, measure: str) -> QgsFeatureRenderer:
    names = study.values("model_buildings", "DISTINCT category", "measure = ?", measure)
    others = sorted(name for name in names if name is not None and name not in PACKAGE_COLOURS)
    colours = PACKAGE_COLOURS | dict(zip(others, cycle(palettes.CATEGORIES)))
    classes = [
        MapClass(tr_declared(name), f'"category" = {QgsExpression.quotedString(name)}', colour)
        for name, colour in colours.items()
        if name in names
    ]
    return classed(classes + [MapClass(tr("Unknown"), '"category" IS NULL', palettes.UNKNOWN)] * (None in names))


def _verdicts() -> dict[str, str]:
    return {
        "all_high": tr("Above the median in every model"),
        "disagree": tr("The models disagree"),
        "all_low": tr("Above the median in no model"),
    }


def _agreement() -> QgsFeatureRenderer:
    colours = (palettes.MORE[2], palettes.SAME, palettes.LESS[1])
    classes = [MapClass(label, f"\"verdict\" = '{code}'", c) for (code, label), c in zip(_verdicts().items(), colours)]
    return classed(classes, section_area)


def _name_verdicts(layer: QgsVectorLayer) -> None:
    name_codes(layer, "verdict", _verdicts())
