"""Maps of what is there before any simulation: buildings, roofs, sections and households."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsExpression, QgsFeatureRenderer, QgsVectorLayer

from ..study_file import StudyFile
from ..translation import tr, tr_declared
from . import palettes
from .classes import MapClass, graded_classes
from .fields import name_codes
from .renderers import area, classed, dot, rules, section_area
from .study_map import StudyMap

BUILDINGS = "buildings/status"
BUILDING_TIP = ("building_id", "status", "height_m", "usable_m2", "potential_kwp", "potential_kwh")
# The veil shows buildings on dark colours, and the outline on pale ones.
VEIL = "240,240,240,26"
EXCLUDED = "#b2182b"


def district_maps(study: StudyFile) -> Iterator[StudyMap]:
    if study.has("buildings"):
        yield StudyMap(study, BUILDINGS, tr("Buildings"), _outlines, BUILDING_TIP)
    if study.has("roof_planes"):
        tip = ("building_id", "tilt_deg", "azimuth_deg", "irradiation_kwh_m2", "usable_m2", "potential_kwp")
        yield StudyMap(study, "roof_planes/yield", tr("Roof planes by yearly yield"), lambda: _yields(study), tip)
    if study.has("buildings"):
        title = tr("Solar potential by building")
        yield StudyMap(study, "buildings/potential_kwp", title, lambda: _potential(study), BUILDING_TIP)
    if study.has("sections"):
        tip_of_section = ("section_id", "households", "households_unplaced")
        yield StudyMap(
            study, "sections/households", tr("Households by section"), lambda: _counts(study), tip_of_section
        )
    if study.has("households"):
        yield _households(study)


def _outlines() -> QgsFeatureRenderer:
    """Nearly clear, to lie over any other map."""
    excluded = 'coalesce("excluded", false)'
    return rules(
        [
            (tr("Building"), f"NOT {excluded} AND \"status\" = 'ok'", area(VEIL, "30,30,30,130", 0.13)),
            (tr("Excluded"), excluded, area(EXCLUDED, EXCLUDED, 0.25, "b_diagonal")),
            (tr("Roof not assessed"), f"NOT {excluded} AND \"status\" <> 'ok'", area("#777777", pattern="dense6")),
        ]
    )


def _yields(study: StudyFile) -> QgsFeatureRenderer:
    measure = 'CASE WHEN "potential_kwp" > 0 THEN "potential_kwh" / "potential_kwp" END'
    values = study.values("roof_planes", measure)
    return classed(graded_classes(f"({measure})", values, palettes.SUN, "kWh/kWp", tr("Not usable")))


def _potential(study: StudyFile) -> QgsFeatureRenderer:
    values = study.values("buildings", "potential_kwp")
    return classed(graded_classes("potential_kwp", values, palettes.SUN, "kWp", tr("Not assessed"), tr("Nothing fits")))


def _counts(study: StudyFile) -> QgsFeatureRenderer:
    values = study.values("sections", "households")
    classes = graded_classes("households", values, palettes.PEOPLE, tr("households"), zero=tr("No households"))
    return classed(classes, section_area)


def _households(study: StudyFile) -> StudyMap:
    def names() -> dict[str, str]:
        """In the order of the groups' own table; a code that a planner typed in stands for itself."""
        used = set(filter(None, study.values("households", "DISTINCT social_group")))
        groups = study.rows("SELECT code, name FROM social_groups ORDER BY rowid")
        named = {code: tr_declared(name or code) for code, name in groups if code in used}
        return named | {code: code for code in sorted(used - set(named))}

    def renderer() -> QgsFeatureRenderer:
        colours = palettes.CATEGORIES
        classes = [
            MapClass(name, f'"social_group" = {QgsExpression.quotedString(code)}', colours[index % len(colours)])
            for index, (code, name) in enumerate(names().items())
        ]
        return classed(classes, dot)

    def finish(layer: QgsVectorLayer) -> None:
        name_codes(layer, "social_group", names())

    tip = ("household_id", "social_group", "members", "income", "owner", "demand_kwh")
    return StudyMap(study, "households/social_group", tr("Synthetic households"), renderer, tip, finish=finish)
