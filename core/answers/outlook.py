"""Will we meet our target? What stands year by year, and the chance of reaching a given amount."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from statistics import fmean, median

from ..town.labels import SECTORS
from .adoption import year_ends
from .answer import Answer, Cell, Line, Table, cell, headed
from .caveats import band_meaning, track_record, unseen_plants
from .chart import LINE, Chart, Point, Series
from .language import tr, tr_declared
from .numbers import COUNT, SHARE, UNKNOWN, Scale, amount, points
from .study import Outcome, Row, Scenario, StudyResults

ALL = "all"
MILESTONES = (2030, 2035)
# As the study's own bands: 95.45 % of the runs lie between this share and its complement.
TAIL = 0.02275
TARGET_COLOUR = 7
# A middle run under this share of the mean is worth telling.
SKEWED = 0.9


class Measure(Enum):
    """By the values of the setting `target.measure`."""

    POWER = "installed_mw"
    SHARE = "share"
    CO2 = "co2_t"

    @property
    def unit(self) -> str:
        return {Measure.POWER: "kWp", Measure.SHARE: SHARE, Measure.CO2: "t"}[self]

    @property
    def label(self) -> str:
        return {
            Measure.POWER: tr("Solar power on the roofs"),
            Measure.SHARE: tr("Share of what the roofs could carry"),
            Measure.CO2: tr("CO₂ avoided a year"),
        }[self]

    def worded(self, text: str) -> str:
        """An amount with what it is an amount of."""
        return {
            Measure.POWER: tr("{amount} of solar power"),
            Measure.SHARE: tr("{amount} of what its roofs could carry"),
            Measure.CO2: tr("{amount} of CO₂ avoided a year"),
        }[self].format(amount=text)


@dataclass(frozen=True)
class Target:
    """As the settings `target.*` have it: MW, a share from 0 to 1, or tonnes a year, by the end of a year."""

    measure: Measure
    value: float
    year: int

    @property
    def level(self) -> float:
        """In the measure's `unit`."""
        return 1000 * self.value if self.measure is Measure.POWER else self.value

    @property
    def settings(self) -> list[str]:
        return [f"target.measure={self.measure.value}", f"target.value={self.value!r}", f"target.year={self.year}"]


def saved_target(scenarios: Sequence[Scenario]) -> Target | None:
    """The one that the scenarios were run with, if any."""
    for settings in (each.settings for each in reversed(scenarios)):
        if settings.get("target.value") is not None:
            return Target(Measure(settings["target.measure"]), settings["target.value"], settings["target.year"])
    return None


class Outlook:
    """One scenario at the end of each year, from the year before its start.

    A study of an earlier release has no sectors, and keeps its single runs for the last year only.
    """

    def __init__(self, study: StudyResults, scenario: Scenario) -> None:
        self.study, self.scenario = study, scenario
        self.sectors: dict[str, dict[int, Row]] = {}
        for row in study.rows("outlook", scenario=scenario.name) or self._from_curve():
            self.sectors.setdefault(row["sector"], {})[row["year"]] = row
        self.town = self.sectors.get(ALL, {})
        self.years = sorted(self.town)
        self._runs: dict[int, dict[int, Row]] = {}
        last = ({**row, "year": scenario.last_year} for row in study.rows("runs", scenario=scenario.name))
        for row in study.rows("outlook_runs", scenario=scenario.name) or last:
            self._runs.setdefault(row["year"], {})[row["run"]] = row

    def milestones(self, *more: int) -> list[int]:
        """Today, 2030, 2035, any `more` and the end, as far as the scenario covers them."""
        return sorted({*self.years[:1], *self.years[-1:], *(set(self.years) & {*MILESTONES, *more})})

    @property
    def horizon(self) -> int:
        """The year to speak of where there is no target: the last milestone before the end."""
        years = self.milestones()
        return years[-2] if len(years) > 2 else years[-1]

    def runs(self, year: int, column: str) -> dict[int, float]:
        """By run; empty if the study does not keep them."""
        return {run: row[column] for run, row in self._runs.get(year, {}).items() if row.get(column) is not None}

    def at(self, year: int, measure: Measure = Measure.POWER) -> Outcome:
        row = self.town.get(year, {})
        if measure is Measure.CO2:
            return Outcome(row.get("co2_avoided_t"), *bounds(list(self.runs(year, "co2_avoided_t").values())))
        per = self._per(year, measure)
        values = (row.get(f"installed_kwp{end}") for end in ("", "_low", "_high"))
        return Outcome(*(None if value is None or not per else value / per for value in values))

    def chance(self, target: Target) -> float | None:
        """The share of the runs that reach it."""
        values = self.values(target.year, target.measure)
        return fmean(value >= target.level for value in values) if values else None

    def values(self, year: int, measure: Measure = Measure.POWER) -> list[float]:
        """Of each run, in the measure's `unit`."""
        column, per = "co2_avoided_t" if measure is Measure.CO2 else "installed_kwp", self._per(year, measure)
        return [value / per for value in self.runs(year, column).values()] if per else []

    def _per(self, year: int, measure: Measure) -> float:
        return (self.town.get(year, {}).get("potential_kwp") or 0) if measure is Measure.SHARE else 1

    def _from_curve(self) -> list[Row]:
        study, name = self.study, self.scenario.name
        co2_t = {row["year"]: row["co2_avoided_t"] for row in study.rows("yearly", scenario=name)}
        same = {"sector": ALL, "potential_kwp": study.outcome(self.scenario, "potential_kwp").value}
        return [
            {**row, **same, "year": year, "households_served": row["adopters"], "co2_avoided_t": co2_t.get(year)}
            for year, row in year_ends(study.rows("curve", scenario=name))
        ]


def bounds(values: Sequence[float]) -> tuple[float | None, float | None]:
    if len(values) < 2:
        return None, None
    ordered, ends = sorted(values), []
    for share in (TAIL, 1 - TAIL):
        below, part = divmod(share * (len(ordered) - 1), 1)
        ends.append(ordered[int(below)] * (1 - part) + ordered[int(below) + 1] * part)
    return ends[0], ends[1]


def ranged(outcome: Outcome, unit: str, currency: str = "") -> str:
    """Such as `2.1 MWp (1.4 to 3)`."""
    scale = Scale.of([outcome.value], unit, currency)
    span = scale.span(outcome.low, outcome.high)
    return f"{scale.amount(outcome.value)} ({span})" if span else scale.amount(outcome.value)


def is_skewed(values: Sequence[float]) -> bool:
    return len(values) > 2 and median(values) < SKEWED * fmean(values)


def middle_run(values: Sequence[float], scale: Scale) -> list[str]:
    """Every figure is a mean, so that the parts add up. Where a few runs lift it far, that must be said."""
    if not is_skewed(values):
        return []
    text = tr("A few very good runs lift that average: half of the runs stay under {amount}.")
    return [text.format(amount=scale.amount(median(values)))]


def target_answer(
    study: StudyResults,
    scenario: Scenario,
    among: Sequence[Scenario],
    target: Target | None = None,
    is_brief: bool = False,
) -> Answer:
    """For `scenario`, beside the others of `among`. The tables are `sectors`, and with a target `chances`.

    The brief form leaves out what the middle run does, and the other scenarios' ranges.
    """
    outlook = Outlook(study, scenario)
    if not outlook.years:
        return Answer((tr("This study has no results for {scenario}.").format(scenario=scenario.title),))
    beyond: tuple[str, ...] = ()
    if target is not None and target.year not in outlook.years:
        text = tr("The target's year, {year}, lies outside the study, which covers {first} to {last}.")
        beyond, target = (text.format(year=target.year, first=outlook.years[0], last=outlook.years[-1]),), None
    outlooks = [outlook if each is scenario else Outlook(study, each) for each in among]
    tables = [_sectors(outlook, target)]
    if target is not None and len(outlooks) > 1:
        tables.insert(0, _chances(outlooks, target))
    sentences = (*beyond, *(_verdict(outlook, target, is_brief) if target else _course(outlook, is_brief)))
    if not outlook.at(outlook.years[0]).value and not study.file.has("existing_plants"):
        sentences += (tr("No existing plants were given, so today counts as 0 and all figures are for new plants."),)
    sentences += tuple(unseen_plants(study, scenario))
    notes = (*track_record(study, scenario), band_meaning(among))
    return Answer(sentences, tuple(tables), (_chart(outlooks, target, outlook if is_brief else None),), notes)


def _course(outlook: Outlook, is_brief: bool) -> list[str]:
    first, year, last = outlook.years[0], outlook.horizon, outlook.years[-1]
    text = tr("Under “{scenario}”, solar power goes from {today} today to {then} at the end of {year}.")
    if not outlook.at(first).value:
        text = tr("Under “{scenario}”, new solar power comes to {then} by the end of {year}.")
    later = tr("By the end of {year} it reaches {amount}, which is {share} of what the roofs could carry.")
    return [
        text.format(
            scenario=outlook.scenario.title,
            today=amount(outlook.at(first).value, "kWp"),
            then=ranged(outlook.at(year), "kWp"),
            year=year,
        ),
        *middle_run([] if is_brief else outlook.values(year), Scale.of([outlook.at(year).value], "kWp")),
        later.format(
            year=last,
            amount=amount(outlook.at(last).value, "kWp"),
            share=amount(outlook.at(last, Measure.SHARE).value, SHARE),
        ),
    ]


def _verdict(outlook: Outlook, target: Target, is_brief: bool) -> list[str]:
    measure, reached, chance = target.measure, outlook.at(target.year, target.measure), outlook.chance(target)
    if reached.value is None:
        return [tr("This study does not know that measure for {year}.").format(year=target.year)]
    scale = Scale.of([reached.value, target.level], measure.unit)
    gap = scale.amount(abs(reached.value - target.level))
    words = {
        "scenario": outlook.scenario.title,
        "target": measure.worded(scale.amount(target.level)),
        "year": target.year,
        "gap": points(gap.partition("\u00a0")[0]) if measure is Measure.SHARE else gap,
        "amount": f"{scale.amount(reached.value)} ({scale.span(reached.low, reached.high)})".removesuffix(" ()"),
    }
    is_short = reached.value < target.level
    if chance is None:
        first = tr("On average, no.") if is_short else tr("On average, yes.")
    else:
        odds = tr("Under “{scenario}”, the chance that the area has {target} by the end of {year} is {chance}.")
        first = f"{_likelihood(chance)} {odds.format(chance=chance_text(chance, outlook.scenario.runs), **words)}"
    short, above = tr("Expect {amount} in {year}: {gap} short."), tr("Expect {amount} in {year}: {gap} to spare.")
    if chance is not None and chance < 0.5:
        above = tr("Most runs fall short, although their average is {amount} in {year}.")
    sentences = [
        first,
        (short if is_short else above).format(**words),
        *middle_run([] if is_brief else outlook.values(target.year, measure), scale),
    ]
    potential_kwp = outlook.town[target.year]["potential_kwp"] or 0
    if measure is Measure.POWER and target.level > potential_kwp:
        text = tr("All the roofs that take part could carry only {amount}, so no policy can meet it.")
        return [*sentences, text.format(amount=amount(potential_kwp, "kWp"))]
    met = next((year for year in outlook.years if _is_met(outlook, replace(target, year=year))), None)
    if met == outlook.years[0]:
        return [*sentences, tr("It is met already.")]
    when = (
        tr("Half of the runs meet the target by {year}.")
        if met
        else tr("Most runs do not meet the target by {year} either.")
    )
    if met and not outlook.values(met, measure):
        when = tr("On average it is met in {year}.")
    is_news = not is_brief and met != target.year and (met is not None or target.year < outlook.years[-1])
    return [*sentences, when.format(year=met or outlook.years[-1])] if is_news else sentences


def _is_met(outlook: Outlook, target: Target) -> bool:
    """In half of the runs; or on average, in a year whose runs the study does not keep."""
    if (chance := outlook.chance(target)) is not None:
        return chance >= 0.5
    return (outlook.at(target.year, target.measure).value or 0) >= target.level


def chance_text(chance: float | None, runs: int, is_brief: bool = False) -> str:
    """No number of runs shows that a thing is certain, or impossible."""
    if chance in (0, 1) and runs > 2:
        least = math.ceil(100 / runs) / 100
        text = tr("over {share}") if chance else tr("under {share}")
        text = (">\u00a0{share}" if chance else "<\u00a0{share}") if is_brief else text
        return text.format(share=amount(1 - least if chance else least, SHARE))
    return amount(chance, SHARE)


def _likelihood(chance: float) -> str:
    steps = (
        (0.9, tr("Very likely.")),
        (0.66, tr("Likely.")),
        (0.33, tr("It could go either way.")),
        (0.1, tr("Unlikely.")),
    )
    return next((text for least, text in steps if chance >= least), tr("Very unlikely."))


def _chances(outlooks: Sequence[Outlook], target: Target) -> Table:
    found = [each.at(target.year, target.measure) for each in outlooks]
    scale = Scale.of([*(each.value for each in found), target.level], target.measure.unit)
    lines = []
    for outlook, reached in zip(outlooks, found):
        chance = outlook.chance(target)
        cells = (
            cell(scale, reached.value, reached.low, reached.high),
            cell(scale, None if reached.value is None else max(target.level - reached.value, 0)),
            Cell(chance_text(chance, outlook.scenario.runs, True), value=chance),
        )
        lines.append(Line(outlook.scenario.name, outlook.scenario.title, cells))
    header = (tr("Scenario"), headed(str(target.year), scale), headed(tr("Gap"), scale), tr("Chance"))
    return Table("chances", tr("Each scenario against the target"), header, tuple(lines))


def _sectors(outlook: Outlook, target: Target | None) -> Table:
    years = outlook.milestones(*([target.year] if target else []))
    scale = Scale.for_column([outlook.at(year).value for year in years], "kWp")
    lines = []
    for sector, label in SECTORS.items():
        rows = [outlook.sectors.get(sector, {}).get(year) for year in years]
        if all(rows) and (sector == ALL or any(row["potential_kwp"] for row in rows if row)):
            ends = ("", "_low", "_high") if sector == ALL else ("",)
            cells = tuple(cell(scale, *(row[f"installed_kwp{end}"] for end in ends)) for row in rows if row)
            lines.append(Line(sector, tr_declared(label), cells, sector == ALL))
    served = [outlook.town[year]["households_served"] for year in years]
    for key, label, unit, values in (
        ("share", tr("Share of potential"), SHARE, [outlook.at(year, Measure.SHARE).value for year in years]),
        ("households_served", tr("Households served"), COUNT, served),
        ("co2_avoided_t", tr("CO₂ avoided a year"), "t", [outlook.at(year, Measure.CO2).value for year in years]),
    ):
        own = Scale.of(values, unit)
        if (cells := tuple(cell(own, value) for value in values)) and {each.text for each in cells} != {UNKNOWN}:
            lines.append(Line(key, headed(label, own), cells))
    note = tr("Under “{scenario}”, at the end of each year. A household is served if it has a plant, or a part in one.")
    note = note.format(scenario=outlook.scenario.title)
    title = headed(tr("Solar power by sector"), scale)
    return Table("sectors", title, ("", tr("Today"), *map(str, years[1:])), tuple(lines), note)


def _chart(outlooks: Sequence[Outlook], target: Target | None, only_band: Outlook | None) -> Chart:
    measure = target.measure if target else Measure.POWER
    courses = [{year: each.at(year, measure) for year in each.years} for each in outlooks]
    courses = [
        course if only_band in (None, each) else {year: Outcome(at.value) for year, at in course.items()}
        for each, course in zip(outlooks, courses)
    ]
    scale = Scale.for_column([each.value for course in courses for each in course.values()], measure.unit)
    if target is not None:
        scale = Scale.of(
            [*(course.get(target.year, Outcome()).value for course in courses), target.level], measure.unit
        )
    size = 1 if measure is Measure.SHARE else scale.size
    series = [
        Series(each.scenario.title, each.scenario.colour, course_points(course, size))
        for each, course in zip(outlooks, courses)
    ]
    if target is not None:
        series.append(Series(tr("Target"), TARGET_COLOUR, (Point(target.level / size, target.year),)))
    y_label = "" if measure is Measure.SHARE else scale.label
    is_banded = any(each.high is not None for course in courses for each in course.values())
    note = tr("Lines are averages, and the shading is each scenario's range.")
    if only_band is not None:
        note = tr("Lines are averages. Shaded: the range of “{scenario}”, as far as it fits.")
        note = note.format(scenario=only_band.scenario.title)
    chart = Chart(measure.label, LINE, tr("End of year"), y_label, tuple(series), measure is Measure.SHARE)
    return replace(chart, note=note if is_banded else "", clips_bands=only_band is not None)


def course_points(course: dict[int, Outcome], size: float = 1) -> tuple[Point, ...]:
    def scaled(value: float | None) -> float | None:
        return None if value is None else value / size

    return tuple(Point(scaled(at.value), year, "", scaled(at.low), scaled(at.high)) for year, at in course.items())
