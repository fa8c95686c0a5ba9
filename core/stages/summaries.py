"""The few lines that a command prints of the study that it made."""

import json
from collections.abc import Sequence

import pandas as pd

from ..settings import observed_rates
from ..study.file import Study
from ..town.labels import SECTORS

# A row's label, its measure, the factor to its unit, and its format.
_ROWS = (
    ("Potential (kWp)", "potential_kwp", 1, ",.0f"),
    ("Potential that takes no part (kWp)", "other_potential_kwp", 1, ",.0f"),
    ("Installed (kWp)", "installed_kwp", 1, ",.0f"),
    ("Share of potential (%)", "share", 100, ".0f"),
    ("Adopters", "adopters", 1, ",.0f"),
    ("Subscribed elsewhere (kWp)", "subscribed_kwp", 1, ",.0f"),
    ("Self-consumption (%)", "self_consumption", 100, ".0f"),
    ("Self-sufficiency (%)", "self_sufficiency", 100, ".1f"),
    ("Grants paid (thousands)", "grant_spending", 1e-3, ",.0f"),
    ("Public spending (thousands)", "public_spending", 1e-3, ",.0f"),
    ("  of which the city's", "city_spending", 1e-3, ",.0f"),
    ("Installed over the first scenario (kWp)", "added_kwp", 1, ",.0f"),
    ("Public spending per kWp added", "spending_per_added_kwp", 1, ",.0f"),
)
_MILESTONES = (2030, 2035)
_ONLY_IF_ANY = (
    "other_potential_kwp",
    "city_spending",
    "subscribed_kwp",
    "grant_spending",
    "added_kwp",
    "spending_per_added_kwp",
)


def roofs_summary(study: Study) -> str:
    buildings = study.read("buildings", geometry=False)
    assumed = " Roof shapes are assumed, not measured." if study.fact("roofs:assumed_shapes") else ""
    return (
        f"Roofs: {(buildings['status'] == 'ok').sum():,} of {len(buildings):,} assessed, with room for "
        f"{buildings['potential_kwp'].sum():,.0f} kWp of {study.settings.roofs.module_efficiency:.0%} modules, and "
        f"{buildings['potential_kwh'].sum() / 1000:,.0f} MWh a year.{assumed}"
    )


def households_summary(study: Study) -> str:
    homes = study.read("households", geometry=False)
    return (
        f"Households: {len(homes):,} in {homes['building_id'].nunique():,} buildings, "
        f"{1 - homes['owner'].mean():.0%} of them not owners, using {homes['demand_kwh'].sum() / 1000:,.0f} MWh a year."
    )


def scenarios_summary(study: Study, names: Sequence[str]) -> str:
    about = study.read("scenarios").set_index("scenario").loc[list(names)]
    outcomes = study.read("outcomes").set_index(["measure", "scenario"])
    outlook = study.read("outlook").query("scenario in @names")
    rows = [["", *names], ["At the end of", *(about["start_year"] + about["years"] - 1).astype(str)]]
    for label, measure, factor, form in _ROWS:
        values = outcomes.reindex([(measure, name) for name in names])[["value", "value_low", "value_high"]] * factor
        if measure not in _ONLY_IF_ANY or values["value"].any():
            rows.append([label, *(_with_band(value, low, high, form) for value, low, high in values.to_numpy())])
        if measure in ("potential_kwp", "installed_kwp"):
            rows += _by_sector(outlook, names, measure)
    for year in _MILESTONES:
        if year < outlook["year"].max() and outlook["year"].min() < year:
            then = (
                outlook[(outlook["year"] == year) & (outlook["sector"] == "all")].set_index("scenario").reindex(names)
            )
            bands = then[["installed_kwp", "installed_kwp_low", "installed_kwp_high"]].to_numpy()
            rows.append(
                [
                    f"Installed by the end of {year} (kWp)",
                    *(_with_band(kwp, low, high, ",.0f") for kwp, low, high in bands),
                ]
            )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
    runs = about["runs"].iloc[0]
    lines += ["", f"Means of {runs:,} runs; in brackets, the range of 95 % of them." if runs > 1 else "A single run."]
    for (country, year, currency), group in about.fillna({"country": ""}).groupby(
        ["country", "assumptions_year", "currency"]
    ):
        rules = (
            f"the rules and prices of {country} in {year}" if country else f"no country's rules, and prices of {year}"
        )
        lines.append(f"Assumed for {', '.join(group.index)}: {rules}, in {currency}.")
    settings = {name: json.loads(text) for name, text in about["settings"].items()}
    lines += dict.fromkeys(filter(None, (each["about.caution"] for each in settings.values())))
    lines += [
        f"{name} is calibrated. {each['calibration.fit']}" for name, each in settings.items() if each["calibration.fit"]
    ]
    forecasts = about["model"] == observed_rates.MODEL
    if forecasts.any() and study.has("findings"):
        findings = study.read("findings").query("topic == 'model'")
        told = findings[findings["scenario"].isin(about.index[forecasts])].groupby("scenario", sort=False).head(1)
        lines += [text for text in dict.fromkeys(told["text"]) if not any(text in line for line in lines)]
    if not (trusted := about["calibrated"].astype(bool) | forecasts).all():
        subject = "The model is" if not trusted.any() else "The other scenarios are"
        lines.append(f"{subject} uncalibrated: the figures compare scenarios, and are no forecast.")
    return "\n".join(lines)


def _by_sector(outlook: pd.DataFrame, names: Sequence[str], measure: str) -> list[list[str]]:
    last = outlook.drop_duplicates(["scenario", "sector"], keep="last")
    values = last.pivot(index="sector", columns="scenario", values=measure)[list(names)]
    sectors = [sector for sector in SECTORS if sector != "all" and values.loc[sector].any()]
    return [[f"  {SECTORS[sector]}", *(f"{value:,.0f}" for value in values.loc[sector])] for sector in sectors]


def _with_band(value: float, low: float, high: float, form: str) -> str:
    if pd.isna(value):
        return "-"
    return f"{value:{form}}" if pd.isna(low) or low == high else f"{value:{form}} ({low:{form}} to {high:{form}})"
