"""What the exchange takes from a simulated scenario: its plants in one year, and what the simulation made of them."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError, suggestion
from ...study.file import Study
from ...study.findings import Finding
from ..simulate.installed import installed_kwp


@dataclass(frozen=True)
class ScenarioYear:
    """Means over the runs, at the end of `year`. `row` is of `scenarios`, and `sections` of `section_timeline`."""

    name: str
    year: int
    row: pd.Series
    kwp: pd.Series
    section_of: pd.Series
    sections: pd.DataFrame

    @property
    def settings(self) -> dict[str, Any]:
        return dict(json.loads(self.row["settings"]))

    @property
    def self_sufficiency(self) -> float:
        totals = self.sections.sum(numeric_only=True)
        return float((totals["self_consumed_kwh"] + totals["shared_in_kwh"]) / totals["demand_kwh"])

    def working_kwp(self, ids: pd.Series, kwp: Floats, yield_kwh_kwp: Floats) -> Floats:
        """The new modules that would produce in each section what the scenario's do, aged or over green roofs."""
        section = ids.map(self.section_of)
        as_new_kwh = pd.Series(kwp * yield_kwh_kwp, ids.index).groupby(section).sum()
        output = self.sections["production_kwh"] / as_new_kwh[as_new_kwh > 0]
        return np.asarray(kwp * section.map(output).to_numpy(float, na_value=1))


def scenario_year(study: Study, name: str, year: int | None) -> ScenarioYear:
    """By default the last year."""
    known = study.read("scenarios").set_index("scenario") if study.has("scenarios") else pd.DataFrame()
    if name not in known.index:
        remedy = f"It has {', '.join(known.index)}." if len(known) else "Run `simulate` on it first."
        raise InputError(
            f"{study.label} has no scenario {name}.{suggestion(name, known.index)} {remedy} For all roofs built, give "
            "no scenario."
        )
    row, kwp = known.loc[name], installed_kwp(study, name, year)
    year = year or int(row["start_year"] + row["years"] - 1)
    buildings = study.read("building_results", geometry=False, scenario=name).set_index("building_id")
    timeline = study.read("section_timeline", geometry=False, scenario=name).set_index("section_id")
    sections = timeline[timeline["date_from"].astype(str).str.startswith(str(year))]
    return ScenarioYear(name, year, row, kwp, buildings["section_id"], sections)


def scenario_findings(scenario: ScenarioYear) -> Iterator[Finding]:
    row, when = scenario.row, {"scenario": scenario.name, "year": str(scenario.year)}
    yield Finding("Exchange with the plants of {scenario} at the end of {year}, as means over its runs.", when)
    if row["runs"] > 1:
        yield Finding("A roof built in only some runs counts as partly built, which understates its surplus.")
    if isinstance(row["country"], str) and row["country"]:
        rules = {"country": row["country"], "year": f"{row['assumptions_year']:.0f}"}
        yield Finding("Rules and prices of {country}, {year}.", rules)
    if not row["calibrated"] and row["model"] != "observed-rates":
        yield Finding("Uncalibrated: this compares scenarios, and is not a forecast.")
