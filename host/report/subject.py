"""What one report is about: the study, the scenarios chosen, the answers, and what must not be shown."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...core.answers.answer import Answer, Question
from ...core.answers.caveats import caveat, origin, placeholders, standing, synthetic_warnings
from ...core.answers.communities import communities_answer
from ...core.answers.grid import grid_answer
from ...core.answers.public_roofs import public_roofs_answer
from ...core.answers.selection import Selection
from ...core.answers.study import Scenario, StudyResults
from ...core.answers.topics import Topic, topics
from ..styles.catalogue import list_maps
from ..styles.study_map import StudyMap
from ..translation import tr
from .blocks import Maps
from .published import PublishedFile, PublishedResults
from .withholding import Withheld, withheld_in

SEARCH = "search-policy"
# With more, a building is smaller than a dot on the page, and no map of the whole town draws them.
MOST_BUILDINGS = 20_000


@dataclass(frozen=True)
class Subject:
    """`picked_roofs` are buildings to list after the public ones."""

    chosen: Selection
    title: str
    author: str
    min_households: int
    picked_roofs: Collection[str] = ()

    @property
    def study(self) -> StudyResults:
        return self.chosen.study

    @property
    def scenarios(self) -> Sequence[Scenario]:
        return self.chosen.scenarios

    @property
    def focus(self) -> Scenario | None:
        return self.chosen.focus

    @cached_property
    def answers(self) -> dict[Question, Answer]:
        """To the first five questions; none for a study with no simulation."""
        if (focus := self.focus) is None:
            return {}
        return {
            Question.TARGET: self.chosen.outlook(focus),
            Question.POLICIES: self.chosen.policies(),
            Question.PUBLIC_ROOFS: public_roofs_answer(self.study, focus, self.picked_roofs),
            Question.COMMUNITIES: communities_answer(self.published, focus),
            Question.GRID: grid_answer(self.published, focus, bool(self.withheld.sections)),
        }

    @cached_property
    def caution(self) -> str:
        return f"{self._made_up} {caveat(self.scenarios)}".strip()

    @cached_property
    def brief_caution(self) -> str:
        """For the foot of every page. It names no scenario, so that it stays short."""
        if not self.scenarios:
            return self._made_up
        origins = tr("Rules and prices: {origin}.").format(origin="; ".join(dict.fromkeys(map(origin, self.scenarios))))
        standings = {standing([each]) for each in self.scenarios}
        mixed = tr("The scenarios use different models: those that are not calibrated are no forecast.")
        model = standings.pop() if len(standings) == 1 else mixed
        return " ".join(filter(None, (self._made_up, origins, placeholders(self.scenarios), model)))

    @property
    def _made_up(self) -> str:
        return tr("The district is synthetic.") if synthetic_warnings(self.study.file) else ""

    @cached_property
    def withheld(self) -> Withheld:
        return withheld_in(self.study, self.min_households)

    @cached_property
    def published(self) -> StudyResults:
        return PublishedResults(self.study.path, self.withheld)

    @cached_property
    def topics(self) -> list[Topic]:
        return topics(self.study, self.scenarios)

    def maps(self, key: str) -> tuple[StudyMap, ...]:
        """The maps with a key, in the order of the scenarios."""
        return tuple(study_map for study_map in self.all_maps if study_map.key == key)

    def map_panels(self, key: str, note: str = "") -> Iterator[Maps]:
        if panels := self.maps(key):
            yield Maps(panels[0].title, panels, note)

    def focus_map(self, key: str, note: str = "") -> Iterator[Maps]:
        for study_map in self.maps(key):
            if self.focus is not None and study_map.scenario == self.focus.name:
                yield Maps(study_map.title, (study_map,), note)

    @cached_property
    def all_maps(self) -> list[StudyMap]:
        names = [scenario.name for scenario in self.scenarios]
        every = list_maps(PublishedFile(self.study.path, names, self.withheld))
        shown, order = [each for each in every if set(each.rests_on) <= set(names)], [None, *names]
        return sorted(shown, key=lambda each: order.index(each.scenario))
