"""What one report is about: the study, the scenarios chosen, and what must not be shown."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...core.answers.caveats import caveat, origin, standing, synthetic_warnings
from ...core.answers.numbers import amount
from ...core.answers.study import Scenario, StudyResults
from ...core.answers.topics import Topic, topics
from ..errors import BadInput
from ..styles.catalogue import list_maps
from ..styles.study_map import StudyMap
from ..translation import tr
from .blocks import Maps
from .published import PublishedFile
from .withholding import Withheld, withheld_in


@dataclass(frozen=True)
class Subject:
    """With no `scenario_names`, all the study's scenarios are reported."""

    study: StudyResults
    title: str
    author: str
    scenario_names: Sequence[str]
    min_households: int

    @cached_property
    def scenarios(self) -> list[Scenario]:
        known = {scenario.name: scenario for scenario in self.study.scenarios}
        if unknown := [name for name in self.scenario_names if name not in known]:
            message = tr("{file} has no scenario named {name}. Its scenarios are: {names}.")
            raise BadInput(message.format(file=self.study.path, name=unknown[0], names=", ".join(known) or "–"))
        return [known[name] for name in dict.fromkeys(self.scenario_names or known)]

    @cached_property
    def caution(self) -> str:
        return f"{self._made_up} {caveat(self.scenarios)}".strip()

    @cached_property
    def brief_caution(self) -> str:
        """For the foot of every page. It names no scenario, so that it stays short."""
        if not self.scenarios:
            return self._made_up
        origins = tr("Rules and prices: {origin}.").format(origin="; ".join(dict.fromkeys(map(origin, self.scenarios))))
        alike = [scenario for scenario in self.scenarios if not scenario.calibrated] or self.scenarios
        mixed = tr("Not every scenario is calibrated: those that are not are no forecast.")
        return f"{self._made_up} {origins} {standing(alike) if len(alike) == len(self.scenarios) else mixed}".strip()

    @property
    def _made_up(self) -> str:
        return tr("The district is synthetic.") if synthetic_warnings(self.study.file) else ""

    @cached_property
    def withheld(self) -> Withheld:
        return withheld_in(self.study, self.min_households)

    @cached_property
    def topics(self) -> list[Topic]:
        return topics(self.study, self.scenarios)

    def maps(self, key: str) -> tuple[StudyMap, ...]:
        """The maps with a key, in the order of the scenarios."""
        return tuple(study_map for study_map in self.all_maps if study_map.key == key)

    def map_panels(self, key: str, note: str = "") -> Iterator[Maps]:
        if panels := self.maps(key):
            yield Maps(panels[0].title, panels, note)

    @cached_property
    def all_maps(self) -> list[StudyMap]:
        names = [scenario.name for scenario in self.scenarios]
        every = list_maps(PublishedFile(self.study.path, names, self.withheld))
        shown, order = [each for each in every if set(each.rests_on) <= set(names)], [None, *names]
        return sorted(shown, key=lambda each: order.index(each.scenario))

    def figure(self, scenario: Scenario, measure: str, unit: str = "") -> str:
        return amount(self.study.outcome(scenario, measure).value, unit, scenario.currency)
