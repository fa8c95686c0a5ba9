"""What the dashboard and the report say of the households and other consumers, and of the fit to the census."""

import numpy as np
import pandas as pd

from ...population.fit import MEASURES
from ...town.consumer_kinds import COMMON, ConsumerKind
from ...town.findings import Figure, Finding
from ...town.groups import SocialGroups
from ...town.nation import Nation
from ...town.tables import HomeTenure
from ..job import Job

_POOR_FIT = 0.1
_NOTICEABLE_PEOPLE = 25
_TENURES = {
    HomeTenure.OWNER: "Owners",
    HomeTenure.TENANT: "Private tenants",
    HomeTenure.SOCIAL_TENANT: "Social tenants",
}
_DWELLINGS = {"house": "In a house", "flat": "In a flat"}
_AGES = ("Under 35", "From 35 to 49", "From 50 to 64", "From 65")
_INCOMES = {0: "Under half the mean", 0.5: "Half to the mean", 1: "Up to 1.5 times the mean", 1.5: "Above that"}


def describe_households(
    households: pd.DataFrame, people: pd.DataFrame, planned: pd.DataFrame | None, groups: SocialGroups, nation: Nation
) -> list[Finding | Figure]:
    report: list[Finding | Figure] = [
        Finding(
            "{households} households with {people} people live in {buildings} buildings. {tenants} do not own their "
            "home. A household uses {kwh} kWh a year on average.",
            {
                "households": f"{len(households):,}",
                "people": f"{households['members'].sum():,}",
                "buildings": f"{households['building_id'].nunique():,}",
                "tenants": f"{100 * (1 - households['owner'].mean()):.0f} %",
                "kwh": f"{households['demand_kwh'].mean():,.0f}",
            },
        )
    ]
    if planned is not None:
        counts = {"households": f"{len(planned):,}", "buildings": f"{planned['building_id'].nunique():,}"}
        report.append(Finding("Another {households} households will live in {buildings} planned buildings.", counts))
    if nation.groups_shown:
        return [*report, _bars("Households by social group", "Social group", groups.names, people["group"])]
    homes = pd.crosstab(households["tenure"], households["dwelling"]).reindex(list(_TENURES), columns=list(_DWELLINGS))
    homes = homes.fillna(0).rename(index=_TENURES, columns=_DWELLINGS).rename_axis(index="category", columns="series")
    income = np.digitize(households["income"] / nation.mean_income, list(_INCOMES)) - 1
    return [
        *report,
        Figure(
            "Households by tenure and dwelling", "bars", "Tenure", "Households", homes.unstack().reset_index(name="y")
        ),
        _bars("Households by income", "Income against the national mean", tuple(_INCOMES.values()), income),
        _bars("Households by age", "Age of the reference person", _AGES, people["age_class"]),
    ]


def describe_consumers(consumers: pd.DataFrame, kinds: dict[str, ConsumerKind], job: Job) -> list[Finding | Figure]:
    if consumers.empty:
        return []
    common = consumers["kind"] == COMMON
    mwh = consumers["demand_kwh"] / 1000
    by_kind = mwh.groupby(consumers["kind"].map(lambda code: kinds[code].name)).sum().sort_values(ascending=False)
    job.feedback.assume(
        "The demand of shops, offices and other consumers is assumed from their kind and floor space, and may be "
        "half or twice as much in one building. Type known figures into demand_kwh of the layer consumers."
    )
    settings, guessed = job.settings.households, consumers.loc[consumers["basis"] == "assumed", "kind"]
    if unknown := int((guessed == settings.unknown_use_kind).sum()):
        job.feedback.assume(
            f"{unknown:,} buildings have no household and no known use. Their kind is taken as "
            f"{settings.unknown_use_kind} (households.unknown_use_kind)."
        )
    if (guessed == "shop").any():
        job.feedback.assume(
            f"{settings.shop_share:.0%} of the blocks of unknown use are given a shop (households.shop_share)."
        )
    values = {
        "others": f"{(~common).sum():,}",
        "others_mwh": f"{mwh[~common].sum():,.0f}",
        "blocks": f"{common.sum():,}",
        "common_mwh": f"{mwh[common].sum():,.0f}",
    }
    points = pd.DataFrame({"series": "Demand", "category": by_kind.index, "y": by_kind.to_numpy()})
    return [
        Finding(
            "{others} shops, offices and other consumers use about {others_mwh} MWh a year, and the stairs and lifts "
            "of {blocks} blocks {common_mwh} MWh.",
            values,
        ),
        Figure("Demand of other consumers", "bars", "Kind", "MWh a year", points),
    ]


def _bars(title: str, axis: str, names: tuple[str, ...], position: pd.Series | np.ndarray) -> Figure:
    counts = np.bincount(position, minlength=len(names))
    return Figure(
        title, "bars", axis, "Households", pd.DataFrame({"series": "Households", "category": names, "y": counts})
    )


def describe_fit(fit: pd.DataFrame, sections: pd.DataFrame, job: Job) -> list[Finding]:
    counted, unplaced = sections["households_estimate"].sum(), sections["households_unplaced"].sum()
    findings = [
        Finding(
            "Of the {counted} households in the census's {sections} sections, {placed} are placed in buildings.",
            {"counted": f"{counted:,}", "sections": f"{len(sections):,}", "placed": f"{counted - unplaced:,}"},
        )
    ]
    others = fit.drop(index="households", errors="ignore").dropna()
    if len(others):
        gaps = (others["modelled"] - others["census"]).abs()
        worst = gaps.idxmax()
        findings.append(
            Finding(
                "Further counts of the census that the households were fitted to: {count}. The largest gap is in "
                "“{measure}”: {modelled} against the census's {census}.",
                {
                    "count": str(len(others)),
                    "measure": MEASURES[worst],
                    "modelled": f"{others.loc[worst, 'modelled']:,.0f}",
                    "census": f"{others.loc[worst, 'census']:,.0f}",
                },
            )
        )
        for measure, row in others[(others["error"].abs() > _POOR_FIT) & (gaps > _NOTICEABLE_PEOPLE)].iterrows():
            job.feedback.warn(
                f"The households fit the census poorly in “{MEASURES[measure]}”: {row['modelled']:,.0f} against "
                f"{row['census']:,.0f}. Its counts may contradict one another, or include institutions."
            )
    return findings
