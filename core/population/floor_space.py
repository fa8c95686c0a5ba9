"""Which buildings are lived in, and how much room for households each has."""

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints
from ..town.consumer_kinds import ANCILLARY_KINDS, HOME_KINDS

NO_BUILDING = ("duplicate", "underground", "demolished")
"""The statuses of a footprint that has nobody in it."""

# All assumed.
STOREY_M = 3.2
_USUAL_FLOORS = 2
_LOWEST_HOME_M = 2.4
_HALL_M2, _TALL_HALL_M2, _HALL_DEPTH_M = 800.0, 2000.0, 12.0
_HOUSE_M2, _HOUSE_FLOORS = 150.0, 3
_KNOWN_HOUSE_M2 = 250.0  # A larger one is a terrace, drawn as one footprint.
_MOST_IN_A_HOUSE = 2
_OUTBUILDING_FLOOR_RATIO = 3
_FACTORY_FLOORS, _NEXT_DOOR_M = 4, 20.0
_SURPLUS_SHARE = 0.1


def floors_of(buildings: pd.DataFrame) -> Floats:
    """The given floors, else those that the height allows, else NaN."""
    from_height = np.rint(buildings["height_m"].to_numpy(float) / STOREY_M).clip(1)
    given = buildings["floors"].to_numpy(float)
    return np.where(given >= 1, given, from_height)


def uses_of(buildings: pd.DataFrame) -> np.ndarray:
    """Each building's `use`; where that is empty, the one that its `use_kind` implies; else ""."""
    use, kind = (buildings[name].astype(object).fillna("").to_numpy(object) for name in ("use", "use_kind"))
    cases = [use != "", np.isin(kind, HOME_KINDS), np.isin(kind, ANCILLARY_KINDS), kind != ""]
    return np.select(cases, [use, "residential", "ancillary", "other"], "")


def in_house(buildings: pd.DataFrame, households: Ints) -> Bools:
    """Whether those who live in each building have a house, and not a flat."""
    kind = buildings["use_kind"].astype(object)
    return ((kind == "house") | ((kind != "apartments") & (households <= _MOST_IN_A_HOUSE))).to_numpy(bool)


def living_space_m2(buildings: gpd.GeoDataFrame, section: Ints, smallest_home_m2: float) -> Floats:
    """Floor space that is lived in, by `use` and `dwellings` where they are given, and else by shape.

    A building of unknown use is no home if it is a shed (small or very low), a hall (large, deep and low), an
    outbuilding (a third as tall as its section's usual building), or part of a factory.
    """
    footprint_m2 = np.nan_to_num(buildings["footprint_m2"].to_numpy(float))
    use, floors = uses_of(buildings), floors_of(buildings)
    # A tiny footprint takes its height from the wall that it leans on, so each counts by its volume.
    usual_floors = _weighted_medians(
        floors, footprint_m2 * floors * np.isin(use, ["", "residential", "mixed"]), section
    )
    shed = (footprint_m2 < smallest_home_m2) | (buildings["height_m"].to_numpy(float) < _LOWEST_HOME_M)
    # Twice the area over the perimeter is a long building's depth, which tells a hall from a terrace.
    deep = 2 * footprint_m2 > _HALL_DEPTH_M * buildings.length.to_numpy()
    hall = (footprint_m2 > _HALL_M2) & deep & (floors <= np.where(footprint_m2 > _TALL_HALL_M2, 3, 2))
    outbuilding = (floors * _OUTBUILDING_FLOOR_RATIO <= usual_floors) & (floors <= 2)
    factory = _part_of_factory(
        buildings, (use == "") & (footprint_m2 > _KNOWN_HOUSE_M2) & ~(floors > _FACTORY_FLOORS), use
    )
    home = np.where(use == "", ~(shed | hall | outbuilding | factory), np.isin(use, ["residential", "mixed"]))
    dwellings = buildings["dwellings"].to_numpy(float)
    home = np.where(np.isnan(dwellings), home, dwellings > 0)
    floors = np.where(np.isnan(floors), np.nan_to_num(usual_floors, nan=_USUAL_FLOORS), floors)
    return home * footprint_m2 * np.where(use == "mixed", np.maximum(floors - 1, 0.5), floors)


def without_surplus(space_m2: Floats, guessed: Bools, section: Ints, counted: Floats) -> Floats:
    """Empty the smallest `guessed` homes of a section that has more homes than the census `counted` there.

    A census takes a terrace for one building, so this never removes more than a tenth of the floor space.
    """
    homes = pd.DataFrame({"section": section, "m2": space_m2})[(space_m2 > 0) & (section >= 0)]
    totals = homes.groupby("section")["m2"].agg(["size", "sum"])
    doubtful = homes[guessed[homes.index]].sort_values("m2", kind="stable")
    of_section, rising = totals.loc[doubtful["section"]], doubtful.groupby("section")["m2"]
    surplus = rising.cumcount().to_numpy() < of_section["size"].to_numpy() - counted[doubtful["section"]]
    slight = rising.cumsum().to_numpy() <= _SURPLUS_SHARE * of_section["sum"].to_numpy()
    kept_m2 = space_m2.copy()
    kept_m2[doubtful.index[surplus & slight]] = 0
    return kept_m2


def estimated_households(buildings: pd.DataFrame, space_m2: Floats, floor_space_m2: float) -> Floats:
    """Without a census: the given dwellings, one household to a house, and else as many as the floor space holds."""
    footprint_m2, kind = buildings["footprint_m2"].to_numpy(float), buildings["use_kind"].to_numpy(object, na_value="")
    house = (footprint_m2 <= _HOUSE_M2) & ~(floors_of(buildings) > _HOUSE_FLOORS) & (kind != "apartments")
    house |= (kind == "house") & (footprint_m2 <= _KNOWN_HOUSE_M2)
    by_space = np.where(house, 1, np.rint(space_m2 / floor_space_m2).clip(1))
    dwellings = buildings["dwellings"].to_numpy(float)
    return np.where(space_m2 > 0, np.where(np.isnan(dwellings), by_space, np.ceil(dwellings)), 0)


def _part_of_factory(buildings: gpd.GeoDataFrame, doubtful: Bools, use: np.ndarray) -> Bools:
    """Those of the `doubtful` that have a known factory or warehouse next door, and no known home."""
    factory = buildings["use_kind"].isin(["industry", "workshop", "warehouse"]).to_numpy()
    beside = np.zeros((2, len(buildings)), bool)
    if factory.any():
        rows = np.flatnonzero(doubtful)
        row, neighbour = buildings.sindex.query(buildings.geometry.iloc[rows].buffer(_NEXT_DOOR_M), "intersects")
        beside[0, rows[row[factory[neighbour]]]] = True
        beside[1, rows[row[np.isin(use[neighbour], ["residential", "mixed"])]]] = True
    return beside[0] & ~beside[1]


def _weighted_medians(values: Floats, weights: Floats, section: Ints) -> Floats:
    """For each row, the weighted median over its section; NaN where that has no weight."""
    rows = pd.DataFrame({"section": section, "value": values, "weight": weights})
    rows = rows[rows["weight"] > 0].sort_values("value", kind="stable")
    by_section = rows.groupby("section")["weight"]
    upper_half = rows[by_section.cumsum() >= by_section.transform("sum") / 2]
    return upper_half.groupby("section")["value"].first().reindex(section).to_numpy()
