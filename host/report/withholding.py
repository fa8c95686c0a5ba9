"""Sections with so few households that their figures are not published."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...core.answers.study import StudyResults
from ..translation import tr

DEFAULT_MIN_HOUSEHOLDS = 10


@dataclass(frozen=True)
class Withheld:
    """`whole_study` is true where all the sections together are too few, so that the totals give them away."""

    sections: frozenset[str]
    buildings: frozenset[str]
    min_households: int
    whole_study: bool

    @property
    def explanation(self) -> str:
        if not self.sections:
            return ""
        return tr(
            "Sections whose figures are withheld: {count}. That holds for any with fewer than {least} households, and "
            "for the next smallest where subtracting from the totals would give those away. They count in the totals."
        ).format(count=len(self.sections), least=self.min_households)


def withheld_in(study: StudyResults, min_households: int) -> Withheld:
    households: dict[str, int] = {}
    if study.file.has("households"):
        counted = study.file.rows("SELECT section_id, count(*) FROM households GROUP BY section_id")
        households = {section: count for section, count in counted if section is not None}
    # Results count the households that were there when they were simulated, which an edit may since have changed.
    for row in study.rows("section_results"):
        if simulated := int(row["households"] or 0):
            households[row["section_id"]] = min(simulated, households.get(row["section_id"], simulated))
    sections = too_small(households, min_households)
    buildings = frozenset(row["building_id"] for row in study.rows("building_sections", section_id=sorted(sections)))
    return Withheld(sections, buildings, min_households, 0 < sum(households.values()) < min_households)


def too_small(households: Mapping[str, int], least: int) -> frozenset[str]:
    """The inhabited sections below `least`, and as many of the next as make them `least` households together."""
    chosen, together = set(), 0
    for count, section in sorted((count, section) for section, count in households.items() if count):
        if count >= least and not 0 < together < least:
            break
        chosen.add(section)
        together += count
    return frozenset(chosen)
