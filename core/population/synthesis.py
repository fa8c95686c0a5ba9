"""Households that add up to each section's census."""

import numpy as np
import pandas as pd

from ..arrays import Ints
from ..settings.households import HouseholdSettings
from ..town.census import SIZE_COUNTS, TRAITS
from ..town.groups import SocialGroups
from ..town.nation import Nation
from ..town.tables import HomeTenure
from .prototypes import PER_SIZE, SIZES, draw_prototypes, size_shares, with_mean_size
from .raking import apportion, draw_evenly, rake
from .tenure import Dwellings, draw_tenure

_SECTIONS_AT_ONCE = 100
_LARGEST_MEAN_SIZE = 5.5  # Beyond it, a section's residents live in an institution.
_MOST_MEMBERS = 12


def synthesize(
    counts: pd.DataFrame,
    dwellings: Dwellings,
    groups: SocialGroups,
    settings: HouseholdSettings,
    nation: Nation,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """One household for each dwelling, whose sections are rows of `counts`, in rising order.

    It has `group`, `members`, `income`, `owner`, `tenure`, the `TRAITS`, and positions in the lists of `prototypes` for
    `age_class`, `education` and `household_type`.
    """
    section = dwellings.section
    placed = np.bincount(section, minlength=len(counts))
    by_size = _by_size(counts, placed, groups, settings.mean_members or nation.mean_members, rng)
    prototypes = draw_prototypes(groups, rng)
    weights = prototypes.pop("weight").to_numpy().reshape(len(SIZES), PER_SIZE)
    traits = prototypes[list(TRAITS)].to_numpy(float).reshape(*weights.shape, -1)
    targets = trait_shares(counts).to_numpy() * (by_size @ SIZES)[:, None]
    inhabited, drawn = np.flatnonzero(placed), []
    for first in range(0, len(inhabited), _SECTIONS_AT_ONCE):
        rows = inhabited[first : first + _SECTIONS_AT_ONCE]
        chances = rake(weights, traits, by_size[rows], targets[rows])
        row, prototype = draw_evenly(chances.reshape(-1, PER_SIZE), by_size[rows].ravel(), rng)
        drawn.append(row % len(SIZES) * PER_SIZE + prototype)
    shuffled = np.lexsort((rng.random(len(section)), section))
    households = prototypes.iloc[np.concatenate(drawn)[shuffled]].reset_index(drop=True)
    _enlarge_largest(households, section, counts)
    group = households["group"].to_numpy()
    # Schiera 2019, Eqs. 6 and 7.
    households["income"] = rng.lognormal(0, groups.gini[group]) * groups.income[group] * nation.mean_income
    tenants = tenant_shares(counts).fillna(np.nan if settings.tenant_share is None else settings.tenant_share)
    households["tenure"] = draw_tenure(groups.tenants[group], dwellings, tenants.to_numpy(), nation, rng)
    households["owner"] = households["tenure"] == HomeTenure.OWNER
    return households


def trait_shares(counts: pd.DataFrame) -> pd.DataFrame:
    """Each trait's share of a section's residents, NaN where unknown."""
    residents = counts["population"].fillna(counts["people_in_households"])
    return counts[list(TRAITS)].div(residents.where(residents > 0), axis=0).clip(upper=1)


def tenant_shares(counts: pd.DataFrame) -> pd.Series:
    """The share of a section's households that do not own their home, NaN where unknown."""
    tenants, owners = counts["tenants"], counts["owners"]
    if tenants.notna().any() and owners.notna().any():
        both = tenants.fillna(0) + owners.fillna(0)
        return tenants.fillna(0) / both.where(both > 0)
    households = counts["households"].where(counts["households"] > 0)
    return (tenants / households).fillna(1 - owners / households).clip(0, 1)


def census_size_shares(counts: pd.DataFrame) -> pd.DataFrame:
    """The shares of a section's households by size; NaN unless the sizes account for nearly all of them."""
    sizes = counts[list(SIZE_COUNTS)].fillna(0)
    total = sizes.sum(axis=1)
    whole = counts[list(SIZE_COUNTS)].notna().all(axis=1) | (total >= 0.9 * counts["households"])
    return sizes.div(total.where(whole & (total > 0)), axis=0)


def census_mean_size(counts: pd.DataFrame) -> pd.Series:
    people = counts["people_in_households"].fillna(counts["population"])
    return people.where(people > 0) / counts["households"].where(counts["households"] > 0)


def _by_size(
    counts: pd.DataFrame, placed: Ints, groups: SocialGroups, mean_members: float | None, rng: np.random.Generator
) -> Ints:
    """Households by section and size: the census's own, or else the nation's shares bent to the section's mean."""
    mean = census_mean_size(counts).fillna(mean_members or groups.mean_members).clip(1, _LARGEST_MEAN_SIZE)
    shares = with_mean_size(size_shares(groups).sum(axis=0) + 1e-6, mean.to_numpy())
    counted = census_size_shares(counts).to_numpy()
    row, size = draw_evenly(np.where(np.isnan(counted), shares, counted), placed, rng)
    return np.bincount(row * len(SIZES) + size, minlength=shares.size).reshape(shares.shape)


def _enlarge_largest(households: pd.DataFrame, section: Ints, counts: pd.DataFrame) -> None:
    """Give the households of six or more the further members that the census counts in them."""
    largest = np.flatnonzero(households["members"] == SIZES[-1])
    mean = (counts["people_in_size_6"] / counts["size_6"].where(counts["size_6"] > 0)).fillna(0).to_numpy()
    extra = (mean.clip(SIZES[-1], _MOST_MEMBERS) - SIZES[-1]) * np.bincount(section[largest], minlength=len(counts))
    more = apportion(np.rint(extra).astype(np.int64), section[largest], np.ones(len(largest)))
    households.loc[largest, "members"] += more
    households.loc[largest, "aged_under_20"] += more * (households.loc[largest, "aged_under_20"] > 0)
    households.loc[largest, "foreign"] += more * (households.loc[largest, "foreign"] > 0)
