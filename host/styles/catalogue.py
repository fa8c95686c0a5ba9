"""Every map that a study can show.

    study = StudyFile(path)
    for study_map in list_maps(study):
        layer = study_map.make_layer()

`host.project.load_study` puts them all into a project.
"""

from __future__ import annotations

from ..study_file import StudyFile
from .adoption import adoption_maps
from .difference import difference_maps
from .district import district_maps
from .exchange import exchange_maps
from .models import model_maps
from .study_map import StudyMap

# Each gives the maps for which the study has the layers. A new kind of map is a module and a line here.
SOURCES = (
    district_maps,
    adoption_maps,
    difference_maps,
    model_maps,
    exchange_maps,
)


def list_maps(study: StudyFile) -> list[StudyMap]:
    """Quick: no layer is opened and no class worked out until `make_layer`."""
    return [study_map for source in SOURCES for study_map in source(study)]


def find_map(study: StudyFile, key: str, scenario: str | None = None) -> StudyMap | None:
    """The map with this key, of the given scenario or else the first."""
    return next((m for m in list_maps(study) if m.key == key and scenario in (None, m.scenario)), None)
