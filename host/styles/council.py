"""Maps of public roofs, of the areas in which communities could form, and of transformers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from qgis.core import (
    QgsExpression,
    QgsFeatureRenderer,
    QgsGeometryGeneratorSymbolLayer,
    QgsPalLayerSettings,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.answers.study_file import StudyFile, quoted
from ..translation import tr, tr_declared
from .classes import PERCENT, MapClass, graded_classes
from .renderers import area, classed, rules, write_labels
from .study_map import StudyMap

PUBLIC_ROOFS, COMMUNITY_AREAS, TRANSFORMERS = "public_roofs/rank", "community_areas/rank", "transformer_results/load"
ROOF_TIP = ("building_id", "rank", "kwp", "investment", "payback_years", "co2_avoided_t", "households_served")
AREA_TIP = ("name", "rank", "households", "anchor_kwp", "shared_kwh", "payback_years")
TRANSFORMER_TIP = ("transformer_id", "year", "rating_kva", "peak_export_kw", "overload_probability")
LOAD = '(CASE WHEN "rating_kva" > 0 THEN "peak_export_kw" / "rating_kva" END)'
# Blue while there is room, red from the rating up.
LOAD_LIMITS, LOAD_COLOURS = (
    (0.25, 0.5, 0.75, 1, 1.5),
    ("#f1f6fa", "#d1e5f0", "#92c5de", "#fee090", "#ef8a62", "#d6433b"),
)
FIRST_ROOFS, FIRST_AREAS, NUMBERED_ROOFS = 5, 3, 25
FIRST, LATER, ANCHOR, DISC = "#d55e00", "#f5c58a", "#e69f00", "#0b4f7c"
LETTER_MM = 1.3


def council_maps(study: StudyFile) -> Iterator[StudyMap]:
    for scenario in _scenarios_in(study, "public_roofs"):
        title = tr("Public roofs, in the order to build")
        yield StudyMap(study, PUBLIC_ROOFS, title, _ranks, ROOF_TIP, scenario, finish=_number_roofs)
    for scenario in _scenarios_in(study, "community_areas"):
        title, renderer = tr("Where communities could form"), partial(_areas, study, scenario)
        names = partial(_name_areas, study, scenario)
        yield StudyMap(study, COMMUNITY_AREAS, title, renderer, AREA_TIP, scenario, finish=names)
    for scenario in _scenarios_in(study, "transformer_results"):
        (year,) = study.values("transformer_results", "max(year)", "scenario = ?", scenario)
        title = tr("Peak export against each transformer's rating, in {year}").format(year=year)
        query = f"scenario = {quoted(scenario)} AND year = {year}"
        renderer = partial(_loads, study)
        yield StudyMap(study, TRANSFORMERS, title, renderer, TRANSFORMER_TIP, scenario, None, query, _name_transformers)


def _scenarios_in(study: StudyFile, layer: str) -> list[str]:
    there = study.values(layer, "DISTINCT scenario") if study.has(layer) else []
    return [name for name in study.scenarios if name in there]


def _ranks() -> QgsFeatureRenderer:
    pays = '"payback_years" IS NOT NULL'
    return classed(
        [
            MapClass(tr("The first {count}").format(count=FIRST_ROOFS), f'{pays} AND "rank" <= {FIRST_ROOFS}', FIRST),
            MapClass(tr("Later"), f'{pays} AND "rank" > {FIRST_ROOFS}', LATER),
            MapClass(tr("Never pays back"), f"NOT ({pays})", "#b5b5b5"),
        ]
    )


def _number_roofs(layer: QgsVectorLayer) -> None:
    write_labels(layer, '"rank"', 8, "white", first='"rank"')
    number_in_discs(layer, 8)


def number_in_discs(layer: QgsVectorLayer, size_pt: float) -> None:
    """In place of its labels. On a map of the whole town a roof is a speck, so a disc beside each holds its rank."""
    settings = QgsPalLayerSettings(layer.labeling().settings())
    # Labels keep clear of each other's letters only, so spaces make these as wide as their discs.
    settings.fieldName = f"""if("rank" <= {NUMBERED_ROOFS}, '\u00a0' || "rank" || '\u00a0', NULL)"""
    text, disc = settings.format(), QgsTextBackgroundSettings()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setSize(size_pt)
    text.setColor(QColor("white"))
    text.buffer().setEnabled(False)
    disc.setEnabled(True)
    disc.setType(QgsTextBackgroundSettings.ShapeType.ShapeCircle)
    disc.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    disc.setSize(QSizeF(0.63 * size_pt, 0.63 * size_pt))
    disc.setFillColor(QColor(DISC))
    text.setBackground(disc)
    settings.setFormat(text)
    if not settings.geometryGeneratorEnabled:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, 1.6
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _anchor_outline(study: StudyFile, scenario: str) -> str:
    """As an expression, so that the map needs no second layer. Empty if no anchor has an outline."""
    anchors = study.values("community_areas", "anchor_id", "scenario = ?", scenario)
    buildings = QgsVectorLayer(study.uri("buildings"), "", "ogr")
    found = buildings.getFeatures(f'"building_id" IN ({", ".join(map(QgsExpression.quotedValue, anchors))})')
    cases = " ".join(
        f"WHEN \"anchor_id\" = {QgsExpression.quotedValue(each['building_id'])} THEN '{each.geometry().asWkt(1)}'"
        for each in found
    )
    return f"geom_from_wkt(CASE {cases} END)" if cases else ""


def _areas(study: StudyFile, scenario: str) -> QgsFeatureRenderer:
    entries = [
        (
            tr("The best {count}").format(count=FIRST_AREAS),
            f'"rank" <= {FIRST_AREAS}',
            area("0,114,178,80", "#004f7c", 0.7),
        ),
        (tr("Further areas"), f'"rank" > {FIRST_AREAS}', area("86,180,233,50", "#3d8fc0", 0.4)),
    ]
    if anchor := _anchor_outline(study, scenario):
        roof = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": anchor})
        roof.setSubSymbol(area(ANCHOR, "#7a4f00", 0.3))
        roof.setRenderingPass(1)
        symbol = area(ANCHOR)
        symbol.changeSymbolLayer(0, roof)
        entries.append((tr("Anchor roof"), '"anchor_id" IS NOT NULL', symbol))
    return rules(entries)


def _name_areas(study: StudyFile, scenario: str, layer: QgsVectorLayer) -> None:
    """Clear of the anchor roof. An area that is too small on the screen for its name shows only its number."""
    # An area with no name of its own has that of a quarter of the compass, in English.
    names = filter(None, study.values("community_areas", "DISTINCT name"))
    pairs = ", ".join(QgsExpression.quotedString(each) for name in names for each in (name, tr_declared(name)))
    name = f"""coalesce(map_get(map({pairs}), "name"), "community_id")"""
    has_room = f"1000 * sqrt(area($geometry)) / @map_scale > {LETTER_MM} * min(length({name}) + 3, 18)"
    formula = f"""if({has_room}, wordwrap("rank" || '. ' || {name}, 16), "rank")"""
    write_labels(layer, formula, 9, "#00324f", halo=True, first='"rank"')
    if anchor := _anchor_outline(study, scenario):
        settings = QgsPalLayerSettings(layer.labeling().settings())
        settings.geometryGenerator = f"pole_of_inaccessibility(coalesce(difference($geometry, {anchor}), $geometry), 2)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _loads(study: StudyFile) -> QgsFeatureRenderer:
    """Most share one class, so only a strong border tells them apart."""
    values = study.values("transformer_results", LOAD)
    classes = graded_classes(LOAD, values, LOAD_COLOURS, PERCENT, limits=LOAD_LIMITS)
    return classed(classes, partial(area, outline="#3b4a5a", width_mm=0.45))


def _name_transformers(layer: QgsVectorLayer) -> None:
    formula = f"""concat("transformer_id", '\\n', round(100 * {LOAD}) || ' %')"""
    write_labels(layer, formula, 9, "black", halo=True, first=f"10 - 5 * {LOAD}")
