"""Every map that a study can show.

    study = StudyFile(path)
    for study_map in list_maps(study):
        layer = study_map.make_layer()

`host.project.load_study` puts them all into a project.
"""

from __future__ import annotations

from ...core.answers.answer import Question
from ...core.answers.study_file import StudyFile
from ...core.study.layers import LAYERS
from ..translation import tr
from .adoption import adoption_maps
from .council import COMMUNITY_AREAS, PUBLIC_ROOFS, TRANSFORMERS, council_maps
from .difference import DIFFERENCE, difference_maps
from .district import district_maps
from .exchange import FLOWS, exchange_maps
from .models import model_maps
from .study_map import StudyMap
from .timeline import TIMELINE

# Each gives the maps for which the study has the layers. A new kind of map is a module and a line here.
SOURCES = (
    district_maps,
    adoption_maps,
    difference_maps,
    council_maps,
    model_maps,
    exchange_maps,
)


def list_maps(study: StudyFile) -> list[StudyMap]:
    """Quick: no layer is opened and no class worked out until `make_layer`."""
    return [study_map for source in SOURCES for study_map in source(study)]


def find_map(study: StudyFile, key: str, scenario: str | None = None) -> StudyMap | None:
    """The map with this key, of the given scenario or else the first."""
    return next((m for m in list_maps(study) if m.key == key and scenario in (None, m.scenario)), None)


def maps_by_question() -> dict[Question, dict[str, str]]:
    """The keys of the maps that answer each question, the best first, with names that fit the Layers panel.

    In a name, `{year}` is the scenario's last.
    """
    return {
        Question.TARGET: {
            "building_results/share": tr("Roof used by {year}"),
            "section_results/share": tr("The same by section"),
            TIMELINE: tr("Year by year"),
            "building_results/adoption_probability": tr("Chance of a plant"),
            "building_results/adoption_year": tr("Likeliest year"),
            "section_results/co2_avoided_t": tr("CO₂ avoided"),
        },
        Question.POLICIES: {
            DIFFERENCE: tr("Added by {year}"),
            "section_results/bill_savings": tr("Savings in {year}"),
            "building_results/untapped_cause": tr("Why not built"),
            "section_results/self_sufficiency": tr("Self-sufficiency"),
        },
        Question.PUBLIC_ROOFS: {PUBLIC_ROOFS: tr("Order to build")},
        Question.COMMUNITIES: {COMMUNITY_AREAS: tr("Areas and anchors")},
        Question.GRID: {
            TRANSFORMERS: tr("Load in {year}"),
            "section_results/peak_export_kw": tr("Peak export, {year}"),
            "section_results/self_consumption": tr("Self-consumption"),
        },
        Question.BUILDING: {
            "roof_planes/yield": tr("Yield of each plane"),
            "buildings/potential_kwp": tr("Room for solar"),
            "building_results/payback_years": tr("Payback"),
        },
    }


def short_names() -> dict[str, str]:
    """By key, for the Layers panel. Any other map's title is short enough."""
    return {
        **{key: name for names in maps_by_question().values() for key, name in names.items()},
        FLOWS: tr("Energy flows"),
        "exchange_shortest_links/energy_kwh": tr("Shortest network"),
        "communities/community_id": tr("Communities"),
        "model_agreement/verdict": tr("Where models agree"),
    }


def question_of(key: str) -> Question | None:
    return next((question for question, names in maps_by_question().items() if key in names), None)


def is_exchange(key: str) -> bool:
    return LAYERS[key.partition("/")[0]].stage == "exchange"
