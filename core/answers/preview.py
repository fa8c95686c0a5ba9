"""What if? An answer of the engine's `preview`, in sentences and a chart."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean
from typing import Any

from .answer import Answer
from .caveats import band_meaning
from .chart import LINE, Chart, Point, Series
from .language import tr, tr_declared
from .numbers import Scale, amount
from .outlook import TARGET_COLOUR, Measure, Target, bounds, chance_text, course_points, middle_run, ranged
from .policies import LEAST_ADDED_KWP
from .study import Outcome, Scenario

BEFORE, AFTER = "unchanged", "changed"
_COLOURS = {BEFORE: 8, AFTER: 0}


class Preview:
    """`figures` is the engine's line. The target, if there is one, is for the line's year."""

    def __init__(self, figures: dict[str, Any], scenario: Scenario, target: Target | None) -> None:
        self.figures, self.scenario, self.target = figures, scenario, target
        self.year: int = figures["year"]
        self.measure = target.measure if target else Measure.POWER

    def answer(self) -> Answer:
        is_changed = self.figures["is_changed"]
        sides = (BEFORE, AFTER) if is_changed else (BEFORE,)
        sentences = [*self._verdict(is_changed), *(self._effect() if is_changed else ())]
        sentences += map(tr_declared, self.figures["remarks"])
        notes = [band_meaning([self.scenario])] if self.figures["runs"] == self.scenario.runs else []
        return Answer(tuple(sentences), charts=(self._chart(sides),), notes=tuple(notes))

    def values(self, side: str, year: int) -> list[float]:
        """By run, in the unit of the target's measure."""
        per = (self.figures["potential_kwp"] or 1) if self.measure is Measure.SHARE else 1
        column = "co2_avoided_t" if self.measure is Measure.CO2 else "installed_kwp"
        return [value / per for value in self._column(side, column, year)]

    def _column(self, side: str, column: str, year: int) -> list[float]:
        return [run[year - self.scenario.start_year + 1] for run in self.figures[side][column]]

    def _added(self, column: str) -> Outcome:
        before, after = (self._column(side, column, self.year) for side in (BEFORE, AFTER))
        return _outcome([changed - unchanged for unchanged, changed in zip(before, after)])

    def _verdict(self, is_changed: bool) -> list[str]:
        values = self.values(AFTER, self.year)
        reached = ranged(_outcome(values), self.measure.unit)
        said = [tr("Expect {amount} by the end of {year}.").format(amount=self.measure.worded(reached), year=self.year)]
        said += middle_run(values, Scale.of([fmean(values)], self.measure.unit))
        if (target := self.target) is None:
            return said
        before, after = (
            chance_text(fmean(value >= target.level for value in runs), len(runs))
            for runs in (self.values(BEFORE, self.year), self.values(AFTER, self.year))
        )
        text = tr("The chance of reaching the target of {target} is {chance}.")
        if is_changed:
            text = tr("The chance of reaching the target of {target} is {chance}; unchanged, it is {before}.")
        return [*said, text.format(target=amount(target.level, self.measure.unit), chance=after, before=before)]

    def _effect(self) -> list[str]:
        added, cost = self._added("installed_kwp"), self._added("city_spending").value or 0
        kwp, currency = added.value or 0, self.scenario.currency
        if abs(kwp) < LEAST_ADDED_KWP:
            said = [tr("The change adds nothing.")]
        elif kwp > 0:
            said = [tr("The change adds {amount}.").format(amount=ranged(added, "kWp"))]
        else:
            said = [tr("The change takes away {amount}.").format(amount=amount(-kwp, "kWp"))]
        if abs(cost) < 1:
            return said
        text = tr("It costs the city {cost}.") if cost > 0 else tr("The city spends {cost} less.")
        if cost > 0 and kwp >= LEAST_ADDED_KWP:
            text = tr("It costs the city {cost}, or {each} for each kWp added.")
        each = amount(cost / max(kwp, LEAST_ADDED_KWP), "¤", currency)
        return [*said, text.format(cost=amount(abs(cost), "¤", currency), each=each)]

    def _chart(self, sides: Sequence[str]) -> Chart:
        years, is_share = (
            range(self.scenario.start_year - 1, self.scenario.last_year + 1),
            self.measure is Measure.SHARE,
        )
        # Without bands, which would dwarf the change: both scenarios share most of that doubt.
        courses = {side: {year: Outcome(fmean(self.values(side, year))) for year in years} for side in sides}
        # From the unchanged scenario, so that the unit stays while the sliders move.
        scale = Scale.for_column([each.value for each in courses[BEFORE].values()], self.measure.unit)
        size = 1 if is_share else scale.size
        names = {BEFORE: tr("Unchanged"), AFTER: tr("With the change")}
        series = [Series(names[side], _COLOURS[side], course_points(courses[side], size)) for side in sides]
        if self.target is not None:
            series.append(Series(tr("Target"), TARGET_COLOUR, (Point(self.target.level / size, self.year),)))
        label = "" if is_share else scale.label
        return Chart(self.measure.label, LINE, tr("End of year"), label, tuple(series), is_share)


def _outcome(values: Sequence[float]) -> Outcome:
    return Outcome(fmean(values), *bounds(values))
