"""Maps of what is there before any simulation: buildings, roofs, sections and households."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeatureRenderer, QgsLineSymbol, QgsSymbol, QgsVectorLayer

from ...core.answers.study_file import StudyFile, quoted
from ...core.town.group_names import shown_name
from ..translation import tr, tr_declared
from . import palettes
from .classes import MapClass, graded_classes
from .fields import name_codes
from .renderers import area, classed, dot, rules, section_area, write_labels
from .study_map import StudyMap

BUILDINGS, STREETS, HOUSEHOLDS = "buildings/status", "streets/highway", "households/place"
# These stay on, over whichever map shows.
SURROUNDINGS = (BUILDINGS, STREETS)
NO_ROOF = ("underground", "demolished", "duplicate")
MAIN_STREETS = ("motorway", "trunk", "primary", "secondary", "tertiary")
PATHS = ("footway", "path", "cycleway", "steps", "service", "track", "bridleway")
NAMES_FROM_SCALE = 9000
BUILDING_TIP = ("building_id", "status", "height_m", "usable_m2", "potential_kwp", "potential_kwh")
# The veil shows buildings on dark colours, and the outline on pale ones.
VEIL = "110,110,110,30"
EXCLUDED = "#b2182b"


def district_maps(study: StudyFile) -> Iterator[StudyMap]:
    if study.has("buildings"):
        yield StudyMap(study, BUILDINGS, tr("Buildings"), _outlines, BUILDING_TIP)
    if study.has("streets"):
        yield StudyMap(study, STREETS, tr("Streets"), _streets, ("name", "highway"), finish=_name_streets)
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
    absent = f'"status" IN ({", ".join(map(quoted, NO_ROOF))})'
    unassessed = f"NOT {excluded} AND \"status\" <> 'ok' AND NOT ({absent})"
    return rules(
        [
            (tr("Building"), f"NOT {excluded} AND \"status\" = 'ok'", area(VEIL, "40,40,40,110", 0.1)),
            (tr("Excluded"), excluded, area(EXCLUDED, EXCLUDED, 0.25, "b_diagonal")),
            (tr("Roof not assessed"), unassessed, area("#777777", pattern="dense6")),
            (tr("Not a roof"), f"NOT {excluded} AND {absent}", area("0,0,0,0", "120,120,120,50")),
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
    """All alike: a made-up group or income must never be drawn on a real address."""

    def finish(layer: QgsVectorLayer) -> None:
        groups = study.rows("SELECT code, name FROM social_groups ORDER BY rowid") if study.has("social_groups") else []
        name_codes(layer, "social_group", {code: tr_declared(shown_name(name or code)) for code, name in groups})

    everyone = [MapClass(tr("A synthetic household"), "TRUE", palettes.PEOPLE[4])]
    title, tip = tr("Synthetic households"), ("household_id", "building_id")
    return StudyMap(study, HOUSEHOLDS, title, lambda: classed(everyone, dot), tip, finish=finish)


def _streets() -> QgsFeatureRenderer:
    """Grey shows on white and on colour alike."""

    def line(colour: str, width_mm: float) -> QgsSymbol:
        return QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "capstyle": "round"})

    kind = "replace(coalesce(\"highway\", ''), '_link', '')"
    main, paths = (f"{kind} IN ({', '.join(map(quoted, kinds))})" for kinds in (MAIN_STREETS, PATHS))
    return rules(
        [
            (tr("Main road"), main, line("#a3a3a3", 0.5)),
            (tr("Street"), f"NOT ({main}) AND NOT ({paths})", line("#bdbdbd", 0.25)),
            (tr("Path"), paths, line("170,170,170,60", 0.1)),
        ]
    )


def _name_streets(layer: QgsVectorLayer) -> None:
    write_labels(layer, f'if(@map_scale < {NAMES_FROM_SCALE}, "name", NULL)', 7, "#4d4d4d", halo=True)
