"""What later stages read of the households stage, with the edits that a planner has made since."""

import geopandas as gpd
import numpy as np
import pandas as pd

from ...arrays import Floats, Ints
from ...energy.demand import STEPS_PER_WEEK, Demand, expected_kwh, unpack_pool
from ...energy.demand_dealing import UNDEALT, deal_years
from ...energy.demand_pool import kind_of, roles_of
from ...errors import InputError
from ...inputs.social_groups import checked_groups
from ...population.placement import centres
from ...study.file import Study
from ...town.groups import SocialGroups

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
    return Demand(pool, profile.astype(np.int32), shift, _yearly_kwh(study, households, members))


def dealt_years(
    kind: Ints, building_ids: pd.Series, buildings: gpd.GeoDataFrame, pool_kind: Ints, profile: Ints, weeks: Ints
) -> tuple[Ints, Ints]:
    """`deal_years` for households that name their building."""
    building, ids = pd.factorize(building_ids, use_na_sentinel=False)
    known = buildings.drop_duplicates("building_id").set_index("building_id").reindex(ids)
    return deal_years(kind, building, np.nan_to_num(centres(known)), pool_kind, profile, weeks)


def _yearly_kwh(study: Study, households: pd.DataFrame, members: Ints) -> Floats:
    basis = study.fact(DEMAND_BASIS)
    relative_income = _numbers(households, "income", basis["mean_income"]).clip(1) / basis["mean_income"]
    yearly_kwh = _numbers(households, "demand_kwh", basis["scale"] * expected_kwh(members, relative_income))
    if (yearly_kwh < 0).any():
        household = households["household_id"].iloc[np.argmin(yearly_kwh)]
        raise InputError(f"{study.label}: household {household} has a negative demand_kwh. Correct it, or empty it.")
    return yearly_kwh


def _numbers(households: pd.DataFrame, column: str, blank: float | Floats | Ints) -> Floats:
    values = households[column].to_numpy(float, na_value=np.nan)
    return np.where(np.isfinite(values), values, blank)
