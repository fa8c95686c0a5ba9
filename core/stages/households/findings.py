"""What the dashboard and the report say of the households, and their fit to the census."""

import numpy as np
import pandas as pd

from ...arrays import Ints
from ...population.fit import MEASURES, census_fit, district_fit
from ...population.placement import Placement
from ...site import country_name
from ...study.file import Study
from ...study.findings import Figure, Finding, publish
from ...town.groups import SocialGroups
from ..job import Job

_POOR_FIT = 0.1
_NOTICEABLE_PEOPLE = 25


def report_households(
    study: Study,
    households: pd.DataFrame,
    people: pd.DataFrame,
    section: Ints,
    placement: Placement,
    groups: SocialGroups,
    job: Job,
    from_census: bool,
) -> None:
    findings = [
        Finding(
            "{households} households with {people} people live in {buildings} buildings. {tenants} do not own their "
            "home. A household uses {kwh} kWh a year on average.",
            {
                "households": f"{len(households):,}",
                "people": f"{households['members'].sum():,}",
                "buildings": f"{placement.homes['building'].nunique():,}",
                "tenants": f"{100 * (1 - households['owner'].mean()):.0f} %",
                "kwh": f"{households['demand_kwh'].mean():,.0f}",
            },
        )
    ]
    by_group = np.bincount(people["group"], minlength=len(groups.codes))
    points = pd.DataFrame({"series": "Households", "category": groups.names, "y": by_group})
    figures = [Figure("Households by social group", "bars", "Social group", "Households", points)]
    if from_census:
        fit = census_fit(placement.sections, section, people)
        study.write("census_fit", fit)
        findings += _fit_findings(district_fit(fit), placement.sections, job)
    else:
        findings.append(Finding("There was no census: the households are estimated from floor space."))
    publish(study, "households", findings, figures)
    _warn_if_abroad(study.site.country, job)


def _fit_findings(fit: pd.DataFrame, sections: pd.DataFrame, job: Job) -> list[Finding]:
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
                "The households were fitted to {count} further counts of the census. The largest gap is in "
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


def _warn_if_abroad(country: str, job: Job) -> None:
    demand = job.settings.demand
    own = {
        "social groups and incomes (households.social_groups)": job.settings.households.social_groups,
        "daily habits (demand.diaries)": demand.diaries or demand.metered,
        "level of demand (demand.mean_kwh)": demand.mean_kwh or demand.total_kwh or demand.metered,
    }
    italian = [what for what, given in own.items() if not given]
    if italian and country not in ("IT", ""):
        job.feedback.warn(f"The site is in {country_name(country)}, but these are Italy's: {'; '.join(italian)}.")
