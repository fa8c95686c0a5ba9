"""Which public roofs first?"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from .answer import Answer, Column, lacks_offers, listing
from .language import tr
from .numbers import COUNT, amount
from .places import building_titles, payback_meaning
from .study import Row, Scenario, StudyResults

FIRST_ROOFS = 5


def ranked_roofs(study: StudyResults, scenario: Scenario, picked: Collection[str] = ()) -> list[Row]:
    """The public roofs in the study's order, then those `picked` on the map, each with its `key` and `label`."""
    rows = sorted(study.rows("public_roofs", scenario=scenario.name), key=lambda row: row["rank"])
    rows += _picked(study, scenario, sorted(set(picked) - {row["building_id"] for row in rows}))
    titles = building_titles(study, [row["building_id"] for row in rows])
    return [{**row, "key": row["building_id"], "label": f"{_mark(row)} {titles[row['building_id']]}"} for row in rows]


def public_roofs_answer(study: StudyResults, scenario: Scenario, picked: Collection[str] = ()) -> Answer:
    """The table `public_roofs` lists them all."""
    if (excuse := lacks_offers(study, scenario)) is not None:
        return excuse
    if not (rows := ranked_roofs(study, scenario, picked)):
        return Answer((tr("No public building with room for a plant is known from the buildings' use."),))
    first, currency = rows[0], scenario.currency
    sentences = [begin_with(study, first, currency)]
    if len(rows) > FIRST_ROOFS:
        sentences.append(_together(tr("The first {count} roofs"), rows[:FIRST_ROOFS], currency))
    if len(rows) > 1:
        sentences.append(_together(tr("Together, the {count} roofs"), rows, currency))
    columns = (
        Column("kwp", tr("Size"), "kWp"),
        Column("investment", tr("Cost"), "¤"),
        Column("payback_years", tr("Payback"), "years", tr("never")),
        Column("co2_avoided_t", tr("CO₂ a year"), "t"),
        Column("households_served", tr("Homes"), COUNT),
    )
    note = f"{tr('Homes: how many average households its surplus equals.')} {payback_meaning()}"
    unfit = len(set(picked) - {row["key"] for row in rows})
    notes = (tr("Picked buildings on which no plant fits: {count}.").format(count=unfit),) if unfit else ()
    table = listing("public_roofs", tr("Building"), rows, columns, currency, note)
    return Answer(tuple(sentences), (table,), notes=notes)


def begin_with(study: StudyResults, roof: Row, currency: str, with_id: bool = True) -> str:
    if roof["payback_years"] is None:
        return tr("No public roof pays back at these prices.")
    (name,) = building_titles(study, [roof["key"]], with_id).values()
    if roof["key"] not in study.building_names:
        name = tr("the {description}").format(description=name[:1].lower() + name[1:])
    return tr("Begin with {name}: {power} for {cost}, paid back in {years}.").format(
        name=name,
        power=amount(roof["kwp"], "kWp"),
        cost=amount(roof["investment"], "¤", currency),
        years=amount(roof["payback_years"], "years"),
    )


def _mark(row: Row) -> str:
    return f"{row['rank']}." if row["rank"] else "+"


def _together(subject: str, rows: Sequence[Row], currency: str) -> str:
    def total(column: str, unit: str) -> str:
        return amount(sum(row[column] or 0 for row in rows), unit, currency)

    return tr("{roofs} carry {power}, cost {cost} and avoid {co2} of CO₂ a year.").format(
        roofs=subject.format(count=amount(len(rows), COUNT)),
        power=total("kwp", "kWp"),
        cost=total("investment", "¤"),
        co2=total("co2_avoided_t", "t"),
    )


def _picked(study: StudyResults, scenario: Scenario, ids: Sequence[str]) -> list[Row]:
    """The largest plant that each could build."""
    offers = sorted(study.rows("building_offers", scenario=scenario.name, building_id=ids), key=lambda row: row["kwp"])
    known = study.file.values("households", "avg(demand_kwh)") if offers and study.file.has("households") else [None]
    rows = []
    for row in {row["building_id"]: row for row in offers}.values():
        surplus_kwh = (row["production_kwh"] or 0) - (row["self_consumed_kwh"] or 0)
        rows.append({**row, "rank": None, "households_served": surplus_kwh // known[0] if known[0] else None})
    return sorted(rows, key=lambda row: math.inf if row["payback_years"] is None else row["payback_years"])
