"""Giving each household its yearly demand, and a year from the pool to shape it."""

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np

from ...arrays import Floats, Ints
from ...energy.activities import completed, diaries_from_routines, fit_chain
from ...energy.appliances import seasonal_needs
from ...energy.demand import INCOME_ELASTICITY, SINGLE_KWH, draw_yearly_kwh, national_scale, pack_pool
from ...energy.demand_dealing import UNDEALT
from ...energy.demand_pool import kind_of, remix_years, roles_of, sample_for_pool, simulate_years
from ...errors import InputError
from ...inputs.appliances import ITALIAN_APPLIANCES, Appliance, read_appliances
from ...inputs.cells import listed
from ...inputs.diaries import DAY_TYPES, ROLES, Diaries, read_diaries, read_routines
from ...inputs.metered import read_metered
from ...inputs.vectors import layer_name
from ...population.prototypes import size_shares, with_mean_size
from ...study.file import Study
from ...town.groups import SocialGroups
from ...town.nation import Nation
from ...year import step_centres
from ..job import Job
from .saved import DEMAND_BASIS, POOL, POOL_KINDS, air_temperature, dealt_years

_TASK = "Simulating the households' demand"
_ASSUMED_DIARIES = 1500
_FEW_DIARIES = 20
_PLAUSIBLE_KWH = (200, 50_000)
_ANY_KIND = -1
_NEAR_WEEKS = 3


@dataclass(frozen=True)
class DemandSources:
    """The user's metered years, or else what the activity model works from."""

    metered: Floats | None = None
    diaries: Diaries | None = None
    appliances: tuple[Appliance, ...] = ()


def with_counted_demand(sections: gpd.GeoDataFrame, job: Job) -> Job:
    """The job with `demand.mean_kwh` from the census's `household_kwh`, unless a setting gives the level of demand."""
    settings = job.settings.demand
    counted = sections[(sections["household_kwh"] > 0) & (sections["households"] > 0)]
    if counted.empty or settings.mean_kwh or settings.total_kwh or settings.metered:
        return job
    mean_kwh = float(counted["household_kwh"].sum() / counted["households"].sum())
    if not _PLAUSIBLE_KWH[0] <= mean_kwh <= _PLAUSIBLE_KWH[1]:
        raise InputError(
            f"The census's household_kwh comes to {mean_kwh:,.1f} kWh a household, which is no home's demand. Give "
            "each section's yearly total in kWh, or set demand.mean_kwh."
        )
    job.feedback.note(f"Demand is scaled to the census's household_kwh: {mean_kwh:,.0f} kWh a household.")
    return replace(job, settings=replace(job.settings, demand=replace(settings, mean_kwh=mean_kwh)))


def read_demand_sources(timezone: str, nation: Nation, job: Job) -> DemandSources:
    settings = job.settings.demand
    if settings.mean_kwh and settings.total_kwh:
        raise InputError("demand.mean_kwh and demand.total_kwh both set the level of demand. Give only one.")
    if not settings.metered:
        diaries = _read_diaries(settings.diaries, job) if settings.diaries else None
        if diaries is None:
            job.feedback.assume(
                "Households' daily routines are assumed, and come from no local survey (demand.diaries)."
            )
        if not (settings.mean_kwh or settings.total_kwh):
            _say_level(nation, job)
        return DemandSources(diaries=diaries, appliances=read_appliances(settings.appliances or ITALIAN_APPLIANCES))
    if settings.diaries or settings.appliances:
        raise InputError(
            "demand.metered replaces the activity model, so demand.diaries and demand.appliances would have no "
            "effect. Give one or the other."
        )
    metered = read_metered(settings.metered, timezone, job.feedback)
    mean_kwh = metered.sum(axis=1).mean()
    if not (settings.mean_kwh or settings.total_kwh or _PLAUSIBLE_KWH[0] <= mean_kwh <= _PLAUSIBLE_KWH[1]):
        raise InputError(
            f"{layer_name(settings.metered)} comes to {mean_kwh:,.0f} kWh a household and year, which is no home's "
            "demand. Name the unit in each heading (W, kW, Wh or kWh), or give the level with demand.mean_kwh."
        )
    return DemandSources(metered=metered)


def _say_level(nation: Nation, job: Job) -> None:
    if nation.mean_kwh is None:
        job.feedback.assume(
            f"Yearly demand is assumed from size and income: {SINGLE_KWH:,.0f} kWh for one person of average "
            "income, without electric heating or cars. Give the local mean with demand.mean_kwh."
        )
    else:
        job.feedback.assume(
            f"Yearly demand is assumed from size, income and dwelling, around a national mean of "
            f"{nation.mean_kwh:,.0f} kWh a household. Give the local mean with demand.mean_kwh."
        )


def add_demand(
    study: Study,
    households: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    sources: DemandSources,
    groups: SocialGroups,
    nation: Nation,
    job: Job,
) -> gpd.GeoDataFrame:
    """The households with their columns on demand. The pool goes into the study."""
    level_rng, pool_rng = map(np.random.default_rng, job.seeds("demand").spawn(2))
    members = households["members"].to_numpy()
    flat, house = _national_scale(groups, nation)
    yearly_kwh = draw_yearly_kwh(members, households["income"].to_numpy() / nation.mean_income, level_rng)
    yearly_kwh *= np.where(households["dwelling"] == "house", house, flat)
    scale = (_known_mean_kwh(len(households), sources, job) or yearly_kwh.mean()) / yearly_kwh.mean()

    roles = roles_of(members, households["employed"].to_numpy(), households["children"].to_numpy())
    kind, profiles = kind_of(roles), job.settings.demand.profiles
    if sources.metered is None:
        sample = sample_for_pool(kind, profiles, pool_rng)
        years, pool_kind = _simulated_years(study, roles[sample], sources, pool_rng, job), kind[sample]
    else:
        years = remix_years(sources.metered, min(profiles, len(households)), study.site.timezone, pool_rng)
        pool_kind = np.full(len(years), _ANY_KIND)
    study.put_array(POOL, pack_pool(years))
    study.put_array(POOL_KINDS, pool_kind)
    study.put_fact(
        DEMAND_BASIS, {"scale": scale * flat, "house_ratio": house / flat, "mean_income": nation.mean_income}
    )

    undealt = np.full(len(households), UNDEALT)
    profile, weeks = dealt_years(kind, households["building_id"], buildings, pool_kind, undealt, undealt * 0)
    if far := int((abs(weeks) > _NEAR_WEEKS).sum()):
        job.feedback.warn(
            f"{far:,} households have so many neighbours that their year of demand is shifted by over {_NEAR_WEEKS} "
            "weeks, which blurs its seasons. Raise demand.profiles."
        )
    return households.assign(
        demand_kwh=(scale * yearly_kwh).round(2).clip(0.01), demand_profile=profile, demand_shift_weeks=weeks
    )


def _national_scale(groups: SocialGroups, nation: Nation) -> tuple[float, float]:
    mean = np.array([nation.mean_members or groups.mean_members])
    (sizes,) = with_mean_size(size_shares(groups).sum(axis=0) + 1e-6, mean)
    return national_scale(nation, sizes, float(groups.share @ groups.income**INCOME_ELASTICITY))


def _read_diaries(path: str, job: Job) -> Diaries:
    diaries, name = read_diaries(path), layer_name(path)
    counts = diaries.counts()

    def cases(which: np.ndarray) -> str:
        return listed([f"{ROLES[role]} on a {DAY_TYPES[day]}" for role, day in np.argwhere(which)])

    job.feedback.note(f"Activities are fitted to {len(diaries.role):,} diary days from {name}.")
    if (counts == 0).any():
        job.feedback.warn(f"{name} has no diaries for {cases(counts == 0)}: assumed routines stand in.")
    if (few := (counts > 0) & (counts < _FEW_DIARIES)).any():
        job.feedback.warn(f"{name} has under {_FEW_DIARIES} diaries for {cases(few)}, so those days vary too little.")
    return diaries


def _known_mean_kwh(households: int, sources: DemandSources, job: Job) -> float | None:
    settings = job.settings.demand
    if settings.total_kwh:
        mean_kwh = settings.total_kwh / households
        if not _PLAUSIBLE_KWH[0] <= mean_kwh <= _PLAUSIBLE_KWH[1]:
            job.feedback.warn(f"demand.total_kwh gives each household {mean_kwh:,.1f} kWh a year. Check its unit.")
        return mean_kwh
    return settings.mean_kwh or (None if sources.metered is None else float(sources.metered.sum(axis=1).mean()))


def _simulated_years(study: Study, roles: Ints, sources: DemandSources, rng: np.random.Generator, job: Job) -> Floats:
    from pvlib.solarposition import ephemeris  # Slow to import, and `check` never comes here.

    site = study.site
    # The made-up diaries stand for a survey, which does not change with the study's seed.
    assumed = diaries_from_routines(read_routines(), _ASSUMED_DIARIES, np.random.default_rng(0))
    chain = fit_chain(completed(sources.diaries, assumed) if sources.diaries else assumed)
    sun_elevation_deg = ephemeris(step_centres(), site.latitude, site.longitude)["elevation"].to_numpy()
    needs = seasonal_needs(sun_elevation_deg, air_temperature(study))
    return simulate_years(
        roles, chain, sources.appliances, needs, site.timezone, rng, lambda done: job.feedback.progress(_TASK, done)
    )
