"""What later stages read of the households stage, with the edits that a planner has made since."""

import geopandas as gpd
import numpy as np
import pandas as pd

from ...arrays import Floats, Ints
from ...energy.demand import expected_kwh, unpack_pool
from ...energy.demand_dealing import UNDEALT, deal_years
from ...energy.demand_pool import kind_of, roles_of
from ...energy.load_shapes import car_shape, heat_pump_shape, years_of
from ...errors import InputError
from ...feedback import Feedback
from ...inputs.consumer_kinds import kind_code, read_shapes
from ...inputs.social_groups import checked_groups
from ...population.keyed import keyed_uniform
from ...population.placement import centres
from ...population.tenure import tenure_of
from ...settings.scenario import DEFAULT_SEED
from ...study.file import Study
from ...town.demand import STEPS_PER_WEEK, Demand
from ...town.groups import SocialGroups
from ...town.tables import HomeTenure
from ...year import STEPS, civil_times
from ..job import Job
from .consumers import PUBLIC, checked_consumers, consumers_in, public_ids, stored_kinds, with_kind_codes

POOL = "households:demand_pool"
POOL_KINDS = "households:demand_pool_kinds"
DEMAND_BASIS = "households:demand_basis"

_USUAL_MEMBERS = 2


def read_groups(study: Study) -> SocialGroups:
    return SocialGroups.from_table(checked_groups(study.read("social_groups"), f"{study.label}, layer social_groups"))


def read_demand(study: Study, households: pd.DataFrame) -> Demand:
    """The demand of these rows of the layer `households`, in their order.

    A row that was added, or copied within its building, gets a year of its own. One without `demand_kwh` gets
    what is usual for its size and income.
    """
    pool = unpack_pool(study.array(POOL))
    members = _numbers(households, "members", _USUAL_MEMBERS).clip(1, 50).astype(np.int64)
    profile = _numbers(households, "demand_profile", UNDEALT).astype(np.int64)
    weeks = _numbers(households, "demand_shift_weeks", 0).astype(np.int64)
    copied = pd.DataFrame({"in": households["building_id"].to_numpy(), "year": profile, "weeks": weeks}).duplicated()
    profile[copied.to_numpy() | (profile < 0) | (profile >= len(pool))] = UNDEALT
    if (profile == UNDEALT).any():
        children = _numbers(households, "children", members - 2).clip(0, members - 1).astype(np.int64)
        employed = _numbers(households, "employed", 1).clip(0, members - children).astype(np.int64)
        kind, buildings = kind_of(roles_of(members, employed, children)), study.read("buildings")
        profile, weeks = dealt_years(
            kind, households["building_id"], buildings, study.array(POOL_KINDS), profile, weeks
        )
    shift = (weeks * STEPS_PER_WEEK).astype(np.int32)
    return Demand(pool, profile.astype(np.int32), shift, _yearly_kwh(study, households))


def dealt_years(
    kind: Ints, building_ids: pd.Series, buildings: gpd.GeoDataFrame, pool_kind: Ints, profile: Ints, weeks: Ints
) -> tuple[Ints, Ints]:
    """`deal_years` for households that name their building."""
    building, ids = pd.factorize(building_ids, use_na_sentinel=False)
    known = buildings.drop_duplicates("building_id").set_index("building_id").reindex(ids)
    return deal_years(kind, building, np.nan_to_num(centres(known)), pool_kind, profile, weeks)


def usual_household_kwh(study: Study, households: pd.DataFrame) -> Floats:
    """What is usual in this study for each household's size, income and dwelling."""
    basis = study.fact(DEMAND_BASIS)
    members = _numbers(households, "members", _USUAL_MEMBERS).clip(1, 50).astype(np.int64)
    relative_income = _numbers(households, "income", basis["mean_income"]).clip(1) / basis["mean_income"]
    by_dwelling = np.where(households["dwelling"] == "house", basis.get("house_ratio", 1), 1)
    return basis["scale"] * by_dwelling * expected_kwh(members, relative_income)


def read_tenure(households: pd.DataFrame) -> np.ndarray:
    """Each household's `HomeTenure`. The column `owner` says who owns; `tenure` only whose tenant the others are."""
    social = households["tenure"].astype(object).fillna("").map(kind_code) == HomeTenure.SOCIAL_TENANT
    return tenure_of(_numbers(households, "owner", 0) != 0, social.to_numpy())


def read_consumers(study: Study, feedback: Feedback) -> tuple[pd.DataFrame, Demand]:
    """The layer `consumers`, as `consumer_id`, `building_id`, `kind`, `decider` and `demand_kwh`, and its demand.

    An empty `demand_kwh` is the usual one for the row's kind and floor space, and an empty `decider` the usual one
    for its kind and building. A study from before there were consumers gets them here, in memory.
    """
    kinds, site = stored_kinds(study), study.site
    table = study.read("consumers", geometry=False) if study.has("consumers") else _derived_consumers(study)[0]
    buildings = study.read("buildings", geometry=False)
    # Where `public` was set or cleared after the consumers were made, the building has changed hands.
    public = set(public_ids(buildings))
    table.loc[table["building_id"].isin(public ^ set(study.fact(PUBLIC, public))), "decider"] = None
    table = checked_consumers(table, buildings, kinds, study.label, feedback)
    shapes, clock = read_shapes(), civil_times(site.timezone)
    kind, codes = pd.factorize(table["kind"])
    years = years_of([kinds[code] for code in codes], shapes, clock, site.latitude < 0)
    counts = np.array([len(each) for each in years], np.int64)
    pick = keyed_uniform(table["consumer_id"], _job(study).seeds("consumers"), "year") * counts[kind]
    profile = ((np.cumsum(counts) - counts)[kind] + pick).astype(np.int32)
    pool = np.concatenate([np.empty((0, STEPS), np.float32), *years])
    return table, Demand(pool, profile, np.zeros(len(table), np.int32), table["demand_kwh"].to_numpy(float))


def added_load_shapes(study: Study) -> Floats:
    """The year of one heat pump, then that of one car charged at home: two rows of steps in UTC, each summing to 1."""
    shapes, clock = read_shapes(), civil_times(study.site.timezone)
    return np.array([heat_pump_shape(air_temperature(study), shapes, clock), car_shape(shapes, clock)])


def air_temperature(study: Study) -> Floats:
    from ..roofs.output import WEATHER_SERIES  # Slow to import, and `check` never comes here.

    return study.array("roofs:weather")[WEATHER_SERIES.index("temp_air")]


def belongs_to(study: Study) -> pd.Series:
    """By `building_id`, the building whose meters each goes with: for most itself, and for a shed its likely owner.

    A building that has been given a meter of its own since, or that names no building, goes with itself.
    """
    ids = study.read("buildings", geometry=False)["building_id"].drop_duplicates()
    if study.has("consumers"):
        consumers, given = study.read("consumers", geometry=False), study.read("building_sections")
        owner = ids.map(given.drop_duplicates("building_id").set_index("building_id")["belongs_to"])
    else:
        consumers, derived = _derived_consumers(study)
        owner = pd.Series(derived[ids.index], ids.index)
    metered = ids.isin(
        {*consumers["building_id"].unique(), *study.read("households", geometry=False)["building_id"].unique()}
    )
    owners = owner.where(owner.isin(ids) & ~metered, ids).set_axis(pd.Index(ids)).rename("belongs_to")
    # A planner may have given a shed to another shed.
    return owners.map(owners)


def _derived_consumers(study: Study) -> tuple[pd.DataFrame, np.ndarray]:
    kinds = stored_kinds(study)
    buildings = with_kind_codes(study.read("buildings"), kinds, study.label)
    sections = study.read("building_sections").drop_duplicates("building_id").set_index("building_id")["section_id"]
    section = pd.factorize(buildings["building_id"].map(sections))[0]
    return consumers_in(buildings, study.read("households", geometry=False)["building_id"], section, kinds, _job(study))


def _job(study: Study) -> Job:
    """The settings and the seed with which the households were made."""
    return Job(study.settings, int(study.text("households:seed") or DEFAULT_SEED))


def _yearly_kwh(study: Study, households: pd.DataFrame) -> Floats:
    yearly_kwh = _numbers(households, "demand_kwh", usual_household_kwh(study, households))
    if (yearly_kwh < 0).any():
        household = households["household_id"].iloc[np.argmin(yearly_kwh)]
        raise InputError(f"{study.label}: household {household} has a negative demand_kwh. Correct it, or empty it.")
    return yearly_kwh


def _numbers(households: pd.DataFrame, column: str, blank: float | Floats | Ints) -> Floats:
    values = households[column].to_numpy(float, na_value=np.nan)
    return np.where(np.isfinite(values), values, blank)
