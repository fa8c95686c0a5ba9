"""What a report or a web page is about: some scenarios of a study, one of them in focus, and the council's target."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .answer import Answer
from .errors import BadInput
from .language import tr, tr_declared
from .outlook import Measure, Target, saved_target, target_answer
from .policies import policy_answer
from .study import Scenario, StudyResults

DEFAULT_TARGET_YEAR = 2035


@dataclass(frozen=True)
class Selection:
    """Answers that take one scenario are about `focus`, which is None only in a study with no simulation."""

    study: StudyResults
    scenarios: tuple[Scenario, ...]
    focus: Scenario | None
    target: Target | None

    @classmethod
    def of(
        cls, study: StudyResults, names: Sequence[str] = (), focus: str | None = None, settings: Sequence[str] = ()
    ) -> Selection:
        """By default all the scenarios, the last in focus, and the target that they were run with.

        `settings` are lines such as `target.value=5`.
        """
        study.check()
        known = {scenario.name: scenario for scenario in study.scenarios}
        wanted = dict.fromkeys((*(names or known), *filter(None, [focus])))
        if unknown := [name for name in wanted if name not in known]:
            message = tr("{file} has no scenario named {name}. Its scenarios are: {names}.")
            raise BadInput(message.format(file=study.path, name=unknown[0], names=", ".join(known) or "–"))
        scenarios = tuple(known[name] for name in wanted)
        in_focus = known[focus] if focus else next(reversed(scenarios), None)
        return cls(study, scenarios, in_focus, _target(settings, saved_target(scenarios)))

    @property
    def place(self) -> str:
        """The town, where it was found by its name; else the study's name."""
        found = self.study.file.fact("roofs:place") or {}
        name = str(found.get("name") or "").partition(",")[0] or self.study.file.name
        return name[:1].upper() + name[1:]

    @property
    def cautions(self) -> list[str]:
        """What the scenarios themselves ask a reader to bear in mind, such as that their prices are placeholders."""
        texts = (each.settings.get("about.caution") for each in self.scenarios)
        return [tr_declared(text) for text in dict.fromkeys(texts) if text]

    def outlook(self, focus: Scenario, is_brief: bool = False) -> Answer:
        return target_answer(self.study, focus, self.scenarios, self.target, is_brief)

    def policies(self) -> Answer:
        return policy_answer(self.study, self.scenarios, self.target.year if self.target else None)


def _target(settings: Sequence[str], saved: Target | None) -> Target | None:
    given = {
        "target.measure": saved.measure.value if saved else Measure.POWER.value,
        "target.value": str(saved.value) if saved else "",
        "target.year": str(saved.year if saved else DEFAULT_TARGET_YEAR),
    }
    for line in settings:
        key, is_set, text = (part.strip() for part in line.partition("="))
        if key not in given or not is_set:
            message = tr("“{line}” does not set the target. Write key=value, with one of {keys}.")
            raise BadInput(message.format(line=line, keys=", ".join(given)))
        given[key] = text.strip("\"'")
    if not given["target.value"]:
        return None
    try:
        target = Target(Measure(given["target.measure"]), float(given["target.value"]), int(given["target.year"]))
        if math.isfinite(target.value) and 0 <= target.value <= (1 if target.measure is Measure.SHARE else math.inf):
            return target
    except ValueError:
        pass
    message = tr(
        "The target cannot be read: {given}. The measure is one of {measures}; the value is a number such as 2.5, and "
        "for a share from 0 to 1; the year is whole."
    )
    lines = ", ".join(f"{key}={text}" for key, text in given.items())
    raise BadInput(message.format(given=lines, measures=", ".join(each.value for each in Measure)))
