"""What does each policy add to its baseline, at what cost to the city, and for whom?"""

from __future__ import annotations

from collections.abc import Sequence

from ..town.labels import SECTORS
from .answer import Answer, Line, Table, cell, headed
from .chart import BARS, LINE, Chart, Point, Series
from .language import tr, tr_declared
from .money import gains_chart
from .numbers import COUNT, SHARE, Scale, amount
from .outlook import ALL, Outlook, bounds, course_points, ranged
from .study import Outcome, Scenario, StudyResults

# Less than this is chance or rounding, and no cost per kWp can be given.
LEAST_ADDED_KWP = 0.5
NEARLY_ALL = 0.95


class Effect:
    """A scenario less its baseline. Both use the same random numbers, so ranges are of run-by-run differences."""

    def __init__(self, study: StudyResults, scenario: Scenario, baseline: Scenario) -> None:
        self.study, self.scenario, self.baseline = study, scenario, baseline
        self.own, self.base = Outlook(study, scenario), Outlook(study, baseline)
        self.years = [year for year in self.own.years if year in self.base.town]

    def added(self, year: int, column: str = "installed_kwp", sector: str = ALL) -> Outcome:
        own, base = (each.sectors.get(sector, {}).get(year, {}).get(column) for each in (self.own, self.base))
        if own is None or base is None:
            return Outcome()
        return Outcome(own - base, *bounds(self._differences(year, column) if sector == ALL else []))

    def city_cost(self, year: int) -> Outcome:
        """What the city has spent by then, more than under the baseline."""
        paid = self._differences(year, "city_spending")
        return Outcome(sum(paid) / len(paid), *bounds(paid)) if paid else Outcome()

    def cost_per_kwp(self, year: int) -> float | None:
        cost, added_kwp = self.city_cost(year).value, self.added(year).value
        return cost / added_kwp if cost is not None and (added_kwp or 0) >= LEAST_ADDED_KWP and added_kwp else None

    def by_sector(self, year: int) -> dict[str, float]:
        added = {sector: self.added(year, sector=sector).value for sector in SECTORS if sector != ALL}
        has_roofs = {sector for sector, rows in self.own.sectors.items() if rows.get(year, {}).get("potential_kwp")}
        return {sector: kwp for sector, kwp in added.items() if kwp is not None and sector in has_roofs}

    def _differences(self, year: int, column: str) -> list[float]:
        base = self.base.runs(year, column)
        return [value - base[run] for run, value in self.own.runs(year, column).items() if run in base]


def effects(study: StudyResults, scenarios: Sequence[Scenario]) -> list[Effect]:
    """Another decision model is no policy: what it adds, no spending has bought."""
    pairs = ((each, study.baseline_of(each)) for each in scenarios)
    found = [Effect(study, each, baseline) for each, baseline in pairs if baseline and baseline.model == each.model]
    return [each for each in found if each.years]


def policy_answer(study: StudyResults, scenarios: Sequence[Scenario], year: int | None = None) -> Answer:
    """One sentence for each policy, judged at the end of `year`: by default 2035, or else the last.

    The tables are `added` and `costs`.
    """
    if not (found := effects(study, scenarios)):
        text = tr("There is no policy to compare. Run two scenarios or more together: the first is the baseline.")
        if len({each.model for each in scenarios}) > 1:
            text = tr("These scenarios use different decision models, so their differences are no policy's effect.")
        return Answer((text,), charts=(gains_chart(study, scenarios),))
    milestones = found[0].own.milestones(*([year] if year else []))[1:]
    year = year if year in milestones else max(milestones[:-1] or milestones)
    charts = (_added_chart(found), _sector_chart(found, year), gains_chart(study, scenarios))
    return Answer(
        tuple(" ".join(_sentences(each, year)) for each in found),
        (_added(found, milestones), _costs(found, year)),
        tuple(chart for chart in charts if chart.points),
    )


def _sentences(effect: Effect, year: int) -> list[str]:
    added, currency = effect.added(year), effect.scenario.currency
    words = {"scenario": effect.scenario.title, "baseline": effect.baseline.title, "year": year}
    if added.value is None:
        return [tr("“{scenario}” does not reach {year}.").format(**words)]
    if abs(added.value) < LEAST_ADDED_KWP:
        said = [tr("“{scenario}” adds nothing to “{baseline}” by the end of {year}.").format(**words)]
    elif added.value > 0:
        text = tr("“{scenario}” adds {amount} to “{baseline}” by the end of {year}.")
        said = [text.format(amount=ranged(added, "kWp"), **words)]
    else:
        text = tr("“{scenario}” gives {amount} less than “{baseline}” by the end of {year}.")
        said = [text.format(amount=amount(-added.value, "kWp"), **words)]
    if added.low is not None and added.high is not None and added.low < 0 < added.high:
        said.append(tr("Chance alone could explain that."))
    said += _cost_sentence(effect, year, currency)
    gains = {sector: kwp for sector, kwp in effect.by_sector(year).items() if kwp > 0}
    if added.value >= LEAST_ADDED_KWP and gains:
        sector = max(gains, key=gains.__getitem__)
        share = amount(gains[sector] / sum(gains.values()), SHARE)
        text = tr("The largest part, {share}, is in the sector “{sector}”.")
        if gains[sector] >= NEARLY_ALL * sum(gains.values()):
            text = tr("Nearly all of it is in the sector “{sector}”.")
        said.append(text.format(share=share, sector=tr_declared(SECTORS[sector])))
    return said


def _cost_sentence(effect: Effect, year: int, currency: str) -> list[str]:
    cost, per_kwp = effect.city_cost(year).value, effect.cost_per_kwp(year)
    if cost is None:
        public = effect.study.outcome(effect.scenario, "added_spending").value
        text = tr("Over the plants' lives, public spending changes by {cost}.")
        return [] if public is None else [text.format(cost=amount(public, "¤", currency))]
    if abs(cost) < 1:
        return [tr("It costs the city nothing more.")]
    words = {"cost": amount(abs(cost), "¤", currency), "each": amount(per_kwp, "¤", currency)}
    if cost < 0:
        return [tr("The city spends {cost} less.").format(**words)]
    text = tr("It costs the city {cost}, or {each} for each kWp added.") if per_kwp else tr("It costs the city {cost}.")
    return [text.format(**words)]


def _added(found: Sequence[Effect], years: Sequence[int]) -> Table:
    added = [[each.added(year) for year in years] for each in found]
    scale = Scale.of([each.value for row in added for each in row], "kWp")
    lines = tuple(
        Line(each.scenario.name, each.scenario.title, tuple(cell(scale, at.value, at.low, at.high) for at in row))
        for each, row in zip(found, added)
    )
    baselines = ", ".join(dict.fromkeys(f"“{each.baseline.title}”" for each in found))
    note = tr("Over {baseline}, at the end of each year. Beneath is the range of the difference.")
    title = headed(tr("Solar power added"), scale)
    return Table("added", title, ("", *map(str, years)), lines, note.format(baseline=baselines))


def _costs(found: Sequence[Effect], year: int) -> Table:
    currency = ", ".join(dict.fromkeys(each.scenario.currency for each in found))
    columns = (
        (tr("More households served"), COUNT, [each.added(year, "households_served").value for each in found]),
        (tr("Cost to the city"), "¤", [each.city_cost(year).value for each in found]),
        (tr("Per kWp added"), "¤", [each.cost_per_kwp(year) for each in found]),
        (tr("All public money"), "¤", [each.study.outcome(each.scenario, "added_spending").value for each in found]),
    )
    known = [
        (label, Scale.of(values, unit, currency), values) for label, unit, values in columns if set(values) != {None}
    ]
    lines = tuple(
        Line(each.scenario.name, each.scenario.title, tuple(cell(scale, values[place]) for _, scale, values in known))
        for place, each in enumerate(found)
    )
    note = tr("Over the baseline. All public money includes the state's, over the whole lives of all plants built.")
    title = tr("Reach and cost by the end of {year}").format(year=year)
    return Table("costs", title, (tr("Scenario"), *(headed(label, scale) for label, scale, _ in known)), lines, note)


def _added_chart(found: Sequence[Effect]) -> Chart:
    courses = [{year: each.added(year) for year in each.years} for each in found]
    scale = Scale.of([each.value for course in courses for each in course.values()], "kWp")
    series = tuple(
        Series(each.scenario.title, each.scenario.colour, course_points(course, scale.size))
        for each, course in zip(found, courses)
    )
    return Chart(tr("Added to the baseline, year by year"), LINE, tr("End of year"), scale.label, series)


def _sector_chart(found: Sequence[Effect], year: int) -> Chart:
    scale = Scale.of([kwp for each in found for kwp in each.by_sector(year).values()], "kWp")
    series = tuple(
        Series(
            each.scenario.title,
            each.scenario.colour,
            tuple(
                Point(kwp / scale.size, category=tr_declared(SECTORS[sector]))
                for sector, kwp in each.by_sector(year).items()
            ),
        )
        for each in found
    )
    y_label = tr("{unit} added by the end of {year}").format(unit=scale.label, year=year)
    return Chart(tr("On whose roofs"), BARS, "", y_label, series)
