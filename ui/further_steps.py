"""The algorithms of the More menu, and what their windows are filled with."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..host.translation import tr
from .filing import file_stem, unused

# The dashboard's view of what an algorithm found.
VIEWS = {
    "exchange": "exchange",
    "calibrate": "calibrate",
    "sensitivity": "sensitivity",
    "searchpolicy": "search-policy",
}


def further_steps() -> dict[str, str]:
    """By the name of the algorithm whose window each opens."""
    return {
        "report": tr("Report, with all its options…"),
        "maps": tr("Export maps and animations…"),
        "exchange": tr("Exchange between neighbours…"),
        "calibrate": tr("Calibrate on past adoption…"),
        "sensitivity": tr("Sensitivity analysis…"),
        "searchpolicy": tr("Search for the best policy…"),
    }


def proposed_parameters(algorithm: str, study: Path, scenarios: Sequence[str]) -> dict[str, str]:
    """The scenarios that show, and new files beside the study: QGIS would propose ones that it deletes on quitting."""

    def beside(name: str) -> str:
        return str(unused(study.with_name(name)))

    first, next_study = next(iter(scenarios), ""), beside(study.name)
    fitted = beside(f"{file_stem(first or study.stem)}-calibrated.toml")
    proposals = {
        "report": {"SCENARIO_NAMES": "\n".join(scenarios), "OUTPUT": beside(f"{study.stem}.pdf")},
        "maps": {"OUTPUT": beside(f"{file_stem(study.stem)}-maps")},
        "exchange": {"SCENARIO": first, "OUTPUT": next_study},
        "calibrate": {"SCENARIO": first, "OUTPUT": fitted, "OUTPUT_STUDY": next_study},
        "sensitivity": {"SCENARIO": ";".join(scenarios), "OUTPUT": next_study},
        "searchpolicy": {
            "SCENARIO": first,
            "OUTPUT": beside(f"{file_stem(study.stem)}-policies"),
            "OUTPUT_STUDY": next_study,
        },
    }
    return {"STUDY": str(study), **proposals[algorithm]}
