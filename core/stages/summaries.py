"""The few lines that a command prints of the study that it made, rounded and worded as the dock does."""

from collections.abc import Iterator, Sequence

from ..answers.answer import headed
from ..answers.caveats import track_record
from ..answers.communities import communities_answer
from ..answers.grid import grid_answer
from ..answers.numbers import COUNT, SHARE, Scale, amount
from ..answers.outlook import ALL, MILESTONES, Outlook
from ..answers.policies import effects
from ..answers.public_roofs import public_roofs_answer
from ..answers.selection import Selection
from ..answers.study import Outcome, StudyResults
from ..study.file import Study
from ..town.labels import SECTORS

# By measure: a row's label, its unit, and whether it shows even if no scenario has any.
_ROWS = {
    "potential_kwp": ("Potential", "kWp", True),
    "other_potential_kwp": ("Potential that takes no part", "kWp", False),
    "installed_kwp": ("Installed", "kWp", True),
    "share": ("Share of potential", SHARE, True),
    "adopters": ("Adopters", COUNT, True),
    "subscribed_kwp": ("Subscribed elsewhere", "kWp", False),
    "self_consumption": ("Self-consumption", SHARE, True),
    "self_sufficiency": ("Self-sufficiency", SHARE, True),
    "grant_spending": ("Grants paid", "¤", False),
    "public_spending": ("Public spending", "¤", True),
    "city_spending": ("  of which the city's", "¤", False),
    "added_kwp": ("Installed over the first scenario", "kWp", False),
    "spending_per_added_kwp": ("Public spending per kWp added", "¤", False),
}


def roofs_summary(study: Study) -> str:
    buildings = study.read("buildings", geometry=False)
    assumed = " Roof shapes are assumed, not measured." if study.fact("roofs:assumed_shapes") else ""
    power, energy = (amount(float(buildings[f"potential_{unit.lower()}"].sum()), unit) for unit in ("kWp", "kWh"))
    return (
        f"Roofs: {(buildings['status'] == 'ok').sum():,} of {len(buildings):,} assessed, with room for "
        f"{power} of {study.settings.roofs.module_efficiency:.0%} modules, and {energy} a year.{assumed}"
    ).replace("\u00a0", " ")


def households_summary(study: Study) -> str:
    homes = study.read("households", geometry=False)
    return (
        f"Households: {len(homes):,} in {homes['building_id'].nunique():,} buildings, "
        f"{1 - homes['owner'].mean():.0%} of them not owners, using {homes['demand_kwh'].sum() / 1000:,.0f} MWh a year."
    )


def scenarios_summary(study: Study, names: Sequence[str]) -> str:
    chosen = Selection.of(StudyResults(study.path), names)
    rows = [["", *names], ["At the end of", *(str(each.last_year) for each in chosen.scenarios)], *_figures(chosen)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
    return "\n".join((*lines, "", *_answers(chosen), "", *_caveats(chosen))).replace("\u00a0", " ")


def _figures(chosen: Selection) -> Iterator[list[str]]:
    study, scenarios = chosen.study, chosen.scenarios
    outlooks = [Outlook(study, each) for each in scenarios]
    currency = ", ".join(dict.fromkeys(each.currency for each in scenarios))
    for measure, (label, unit, is_always_shown) in _ROWS.items():
        found = [study.outcome(each, measure) for each in scenarios]
        scale = Scale.of([each.value for each in found], unit, currency)
        if is_always_shown or any(each.value for each in found):
            yield _row(headed(label, scale), found, scale)
        for sector in SECTORS if measure in ("potential_kwp", "installed_kwp") else ():
            ends = (each.sectors.get(sector, {}).get(each.scenario.last_year, {}) for each in outlooks)
            parts = [Outcome(end.get(measure)) for end in ends]
            if sector != ALL and any(each.value for each in parts):
                yield _row(f"  {SECTORS[sector]}", parts, scale)
    for year in MILESTONES:
        if any(year in each.years[1:-1] for each in outlooks):
            found = [each.at(year) for each in outlooks]
            scale = Scale.of([each.value for each in found], "kWp")
            yield _row(headed(f"Installed by the end of {year}", scale), found, scale)


def _row(label: str, outcomes: Sequence[Outcome], scale: Scale) -> list[str]:
    cells = (f"{scale.digits(each.value)} ({scale.span(each.low, each.high)})" for each in outcomes)
    return [label, *(cell.removesuffix(" ()") for cell in cells)]


def _answers(chosen: Selection) -> Iterator[str]:
    """The verdict on each of the council's questions that the last scenario can answer."""
    study, focus = chosen.study, chosen.scenarios[-1]
    yield " ".join(chosen.outlook(focus).sentences)
    if effects(study, chosen.scenarios):
        yield from chosen.policies().sentences
    for answer in (public_roofs_answer(study, focus), communities_answer(study, focus), grid_answer(study, focus)):
        # Figures by section are the report's to withhold.
        if any(table.key != "sections" for table in answer.tables):
            yield answer.sentences[0]


def _caveats(chosen: Selection) -> list[str]:
    scenarios, runs = chosen.scenarios, chosen.scenarios[0].runs
    lines = [f"Means of {runs:,} runs; in brackets, the range of 95 % of them." if runs > 1 else "A single run."]
    origins: dict[str, list[str]] = {}
    for each in scenarios:
        rules = f"the rules and prices of {each.country} in" if each.country else "no country's rules, and prices of"
        origins.setdefault(f"{rules} {each.assumptions_year}, in {each.currency}", []).append(each.name)
    lines += [f"Assumed for {', '.join(names)}: {origin}." for origin, names in origins.items()]
    lines += chosen.cautions
    lines += [
        f"{each.name} is calibrated. {fit}" for each in scenarios if (fit := each.settings.get("calibration.fit"))
    ]
    records = dict.fromkeys(text for each in scenarios for text in track_record(chosen.study, each))
    lines += [text for text in records if not any(text in line for line in lines)]
    if not all(trusted := [each.calibrated or each.is_forecast for each in scenarios]):
        subject = "The other scenarios are" if any(trusted) else "The model is"
        lines.append(f"{subject} uncalibrated: the figures compare scenarios, and are no forecast.")
    return lines
