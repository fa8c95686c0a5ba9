"""Maps of a scenario's results. The classes come from all the scenarios together, so that their maps compare."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from qgis.core import QgsFeatureRenderer

from ...core.answers.adoption import LEAST_UNTAPPED_KWP
from ...core.answers.numbers import YEAR
from ...core.answers.study_file import StudyFile
from ...core.study.layers.results import UNTAPPED
from ..translation import tr, tr_declared
from . import palettes
from .classes import PERCENT, MapClass, graded_classes
from .renderers import area, classed, section_area
from .study_map import StudyMap
from .timeline import TIMELINE, follow_time

RATIOS = ("share", "self_consumption", "self_sufficiency")
EFFECTS = ("bill_savings", "peak_export_kw", "co2_avoided_t")
PROSPECTS = ("adoption_probability", "adoption_year", "payback_years")
TIP = ("households", "potential_kwp", "installed_kwp", *RATIOS)
SECTION_TIP = ("section_id", *TIP)
BUILDING_TIP = ("building_id", *TIP, *PROSPECTS)


@dataclass(frozen=True)
class Measure:
    title: str
    ramp: Sequence[str]
    unit: str
    unknown: str
    zero: str = ""
    limits: tuple[float, ...] = ()


def measures() -> dict[str, Measure]:
    return {
        "share": Measure(
            tr("Share of potential"), palettes.ADOPTION, PERCENT, tr("No roof takes part"), tr("No solar")
        ),
        "self_consumption": Measure(tr("Self-consumption"), palettes.SELF_CONSUMPTION, PERCENT, tr("No solar")),
        "self_sufficiency": Measure(
            tr("Self-sufficiency"), palettes.SELF_SUFFICIENCY, PERCENT, tr("No demand"), tr("No solar")
        ),
        "adoption_year": Measure(tr("Likeliest year of building"), palettes.ADOPTION[::-1], YEAR, tr("Never")),
        "adoption_probability": Measure(
            tr("Chance of a plant"), palettes.ADOPTION, PERCENT, "", tr("Never"), limits=(0.1, 0.3, 0.5, 0.7, 0.9)
        ),
        "payback_years": Measure(
            tr("Payback at the start"), palettes.SELF_SUFFICIENCY[::-1], tr("years"), tr("Never, or no plant")
        ),
        "bill_savings": Measure(tr("Savings and earnings a year"), palettes.PEOPLE, "¤", "", tr("No solar")),
        "peak_export_kw": Measure(tr("Peak export to the grid"), palettes.GRID, "kW", "", tr("No export")),
        "co2_avoided_t": Measure(tr("CO₂ avoided"), palettes.SELF_SUFFICIENCY, "t", "", tr("No solar")),
    }


def adoption_maps(study: StudyFile) -> Iterator[StudyMap]:
    by_section, by_building = tr("{measure} by section"), tr("{measure} by building")
    for scenario in study.scenarios:
        for layer, columns, pattern, tip in (
            ("section_results", (*RATIOS, *EFFECTS), by_section, SECTION_TIP),
            ("building_results", ("share", *PROSPECTS), by_building, BUILDING_TIP),
        ):
            for column in columns:
                title = pattern.format(measure=measures()[column].title)
                renderer = partial(_graded, study, layer, column, scenario)
                shown = tip if column in tip else (*tip[:4], column)
                yield StudyMap(study, f"{layer}/{column}", title, renderer, shown, scenario)
        causes = partial(_causes, study)
        untapped_tip = ("building_id", "households", "potential_kwp", "untapped_kwp", "untapped_cause")
        title = tr("Untapped potential by its main cause")
        yield StudyMap(study, "building_results/untapped_cause", title, causes, untapped_tip, scenario)
        title = tr("Share of potential, year by year")
        timeline = partial(_graded, study, "section_timeline", "share", scenario)
        yield StudyMap(study, TIMELINE, title, timeline, (*SECTION_TIP, "date_to"), scenario, finish=follow_time)


def _graded(study: StudyFile, layer: str, column: str, scenario: str) -> QgsFeatureRenderer:
    measure = measures()[column]
    unit = measure.unit.replace("¤", study.currency(scenario))
    values = study.values(layer.replace("timeline", "results"), column, "geom IS NOT NULL")
    if layer.startswith("section") and column == "share":
        # The timeline ends on the map of the last year, so both get its classes, and one for any year with no solar.
        values += study.values("section_timeline", "DISTINCT share", "geom IS NOT NULL AND coalesce(share, 0) = 0")
    classes = graded_classes(column, values, measure.ramp, unit, measure.unknown, measure.zero, measure.limits)
    return classed(classes, area if layer == "building_results" else section_area)


def _causes(study: StudyFile) -> QgsFeatureRenderer:
    left = f'coalesce("untapped_kwp", 0) >= {LEAST_UNTAPPED_KWP}'
    found = set(study.values("building_results", "DISTINCT untapped_cause", left))
    classes = [
        MapClass(tr_declared(label), f"{left} AND \"untapped_cause\" = '{cause}'", colour)
        for (cause, label), colour in zip(UNTAPPED.items(), palettes.CATEGORIES)
        if cause in found
    ]
    return classed(
        [
            *classes,
            MapClass(tr("Fully used"), f'NOT ({left}) AND "potential_kwp" > 0', palettes.NOTHING),
            MapClass(tr("No roof takes part"), 'coalesce("potential_kwp", 0) = 0', palettes.UNKNOWN),
        ]
    )
