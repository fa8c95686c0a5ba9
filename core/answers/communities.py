"""Where should energy communities form?"""

from __future__ import annotations

from .answer import Answer, Cell, Column, Line, Table, lacks_offers, listing
from .language import tr, tr_declared
from .numbers import COUNT, SHARE, Scale, amount, buildings, households
from .places import building_titles, payback_meaning, payback_text
from .study import Row, Scenario, StudyResults

FEWEST_HOMES = 10


def community_areas(study: StudyResults, scenario: Scenario) -> list[Row]:
    """By rank, each with its `key` and `label`, and with the title of its `anchor`."""
    rows = sorted(study.rows("community_areas", scenario=scenario.name), key=lambda row: row["rank"])
    anchors = building_titles(study, [row["anchor_id"] for row in rows])
    for row in rows:
        row["name"] = tr_declared(row["name"] or row["community_id"])
        row.update(key=row["community_id"], label=f"{row['rank']}. {row['name']}", anchor=anchors[row["anchor_id"]])
    return rows


def communities_answer(study: StudyResults, scenario: Scenario) -> Answer:
    """The table `communities` lists them all."""
    if not (rows := community_areas(study, scenario)):
        text = tr("Under “{scenario}”, no roof has a surplus that enough neighbours could share.")
        if scenario.settings.get("sharing.mode") == "individual":
            text = tr("“{scenario}” allows no sharing. Choose a scenario that does.")
        return lacks_offers(study, scenario) or Answer((text.format(scenario=scenario.title),))
    first = tr("The best place is “{name}”: {power} could share {energy} a year among {buildings}.")
    sentences = [
        first.format(
            name=rows[0]["name"],
            power=amount(rows[0]["anchor_kwp"], "kWp"),
            energy=amount(rows[0]["shared_kwh"], "kWh"),
            buildings=buildings(rows[0]["buildings"]),
        ),
        *without_homes(rows[0]),
    ]
    if not _has_homes(rows[0]) and (lived_in := next(filter(_has_homes, rows), None)):
        text = tr("The best for residents is “{name}”, with {households}.")
        sentences.append(text.format(name=lived_in["name"], households=households(lived_in["households"])))
    if not any(row["reward"] for row in rows):
        sentences.append(tr("“{scenario}” pays no reward for shared energy.").format(scenario=scenario.title))
    if len(rows) > 1:
        every = tr("Together, the {count} areas could share {energy} a year, and hold {households}.")
        energy_kwh, homes = (sum(row[each] or 0 for row in rows) for each in ("shared_kwh", "households"))
        sentences.append(every.format(count=len(rows), energy=amount(energy_kwh, "kWh"), households=households(homes)))
    columns = (
        Column("households", tr("Homes"), COUNT),
        Column("anchor_kwp", tr("Plant"), "kWp"),
        Column("shared_kwh", tr("Shared a year"), "kWh"),
        Column("payback_years", tr("Payback"), "years", tr("never")),
    )
    return Answer(tuple(sentences), (listing("communities", tr("Area"), rows, columns, note=_meaning()),))


def community_sheet(area: Row, scenario: Scenario) -> Answer:
    """The half-page of one of `community_areas`."""
    energy = Scale.of([area["shared_kwh"]], "kWh")

    def worded(column: str, unit: str) -> str:
        return energy.amount(area[column]) if unit == "kWh" else amount(area[column], unit, scenario.currency)

    text = tr("A plant of {power} could share {energy} a year among {buildings}. Its roof: {anchor}.")
    sentence = text.format(
        power=worded("anchor_kwp", "kWp"),
        anchor=area["anchor"],
        energy=worded("shared_kwh", "kWh"),
        buildings=buildings(area["buildings"]),
    )
    covered = (area["shared_kwh"] or 0) / area["demand_kwh"] if area["demand_kwh"] else None
    facts = {
        "households": (tr("Households"), worded("households", COUNT)),
        "demand_kwh": (tr("Demand a year"), worded("demand_kwh", "kWh")),
        "production_kwh": (tr("Output a year"), worded("production_kwh", "kWh")),
        "shared_kwh": (tr("Shared a year"), worded("shared_kwh", "kWh")),
        "covered": (tr("Part of the demand that this covers"), amount(covered, SHARE)),
        "investment": (tr("Cost"), worded("investment", "¤")),
        "reward": (tr("Reward for sharing, a year"), worded("reward", "¤")),
        "payback_years": (tr("Payback"), payback_text(area["payback_years"])),
        "co2_avoided_t": (tr("CO₂ avoided a year"), worded("co2_avoided_t", "t")),
    }
    lines = tuple(Line(key, label, (Cell(text),)) for key, (label, text) in facts.items())
    table = Table("community", "", ("", ""), lines)
    joining = scenario.settings.get("sharing.joining_share")
    assumed = (
        [tr("It assumes that {share} of the area's demand joins.").format(share=amount(joining, SHARE))]
        if joining
        else []
    )
    return Answer(
        (sentence, *without_homes(area)),
        (table,),
        notes=(_meaning(), *assumed, payback_meaning()),
        title=area["label"],
    )


def _has_homes(area: Row) -> bool:
    return (area["households"] or 0) >= FEWEST_HOMES


def without_homes(area: Row) -> list[str]:
    text = tr("Hardly anyone lives there: its members would be firms and public bodies.")
    return [] if _has_homes(area) else [text]


def _meaning() -> str:
    return tr("In an energy community, neighbours use one roof's surplus in the same hour, through the public grid.")
