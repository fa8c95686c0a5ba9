"""Who owns their home, who rents it from a private landlord, and who from a housing association."""

from dataclasses import dataclass

import numpy as np
import scipy

from ..arrays import Bools, Floats, Ints
from ..town.nation import Nation
from ..town.tables import HomeTenure
from .raking import ranks_within, whole_counts

# All assumed.
_HOUSE_OWNING_ODDS = 3.0  # A house is more often owned by those who live in it than a flat is.
_GROUP_LEANING = 0.5  # How much of a group's leaning to rent remains once the kind of dwelling is known.
_FIRST = 100.0


@dataclass(frozen=True)
class Dwellings:
    """By household: its section's row, its building's, whether that is a house, and the building's random number."""

    section: Ints
    building: Ints
    in_house: Bools
    social_draw: Floats


def draw_tenure(
    group_chance: Floats, dwellings: Dwellings, share: Floats, nation: Nation, rng: np.random.Generator
) -> np.ndarray:
    """Each household's `HomeTenure`. Exactly a section's `share` rents, likeliest first.

    Where that share is NaN, the chance is the nation's for the kind of dwelling, or else `group_chance`. A housing
    association has whole buildings.
    """
    section, counted = dwellings.section, ~np.isnan(share)[dwellings.section]
    usual, chance, house_odds = np.full(len(section), group_chance.mean()), group_chance, _HOUSE_OWNING_ODDS
    if by_dwelling := nation.tenants_by_dwelling:
        usual, house_odds = np.where(dwellings.in_house, *by_dwelling), 1.0
    social = dwellings.social_draw < nation.social_share
    if nation.social_buildings_whole:
        social_chance = nation.social_share * np.where(counted, share[section], usual)
        social = dwellings.social_draw < social_chance
        usual = usual * (1 - nation.social_share) / (1 - nation.social_share * usual).clip(1e-9)
    if by_dwelling or nation.social_buildings_whole:
        chance = _leaning_by_group(usual, group_chance)
    leaning = scipy.special.logit(chance.clip(1e-6, 1 - 1e-6)) + rng.logistic(size=len(section))
    leaning += _FIRST * (social & nation.social_buildings_whole)
    alone = np.bincount(dwellings.building)[dwellings.building] == 1
    rents = np.where(counted, _likeliest(leaning - np.log(house_odds) * alone, section, share), leaning > 0)
    return tenure_of(~rents, social)


def tenure_of(owner: Bools, social: Bools) -> np.ndarray:
    return np.select([owner, social], [HomeTenure.OWNER, HomeTenure.SOCIAL_TENANT], HomeTenure.TENANT).astype(object)


def _leaning_by_group(usual: Floats, group_chance: Floats) -> Floats:
    """Chances with the `usual` mean that rise with the group's own."""
    mean = np.clip(group_chance.mean(), 1e-6, 1 - 1e-6)
    return usual + _GROUP_LEANING * usual * (1 - usual) * (group_chance - mean) / (mean * (1 - mean))


def _likeliest(leaning: Floats, section: Ints, share: Floats) -> Bools:
    placed = np.bincount(section, minlength=len(share))
    order = np.lexsort((-leaning, section))
    chosen = np.empty(len(section), bool)
    chosen[order] = ranks_within(placed) < whole_counts(np.nan_to_num(share) * placed)[section]
    return chosen
