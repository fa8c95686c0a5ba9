"""All who have a meter and are no household, from the buildings' use and floor space; and whose each shed is."""

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints
from ..settings.households import HouseholdSettings
from ..town.consumer_kinds import ANCILLARY_KINDS, COMMON, HOME_KINDS, ConsumerKind
from ..town.tables import ConsumerDecider
from .floor_space import NO_BUILDING, floors_of, uses_of
from .keyed import keyed_uniform

# All assumed.
SMALLEST_BLOCK = 3
"""Households that share a stair."""
OUTBUILDING_M2, LARGEST_SHED_M2 = 100.0, 500.0
"""The largest footprint that goes with another building: of unknown use, and known as a shed or garage."""
OWNER_WITHIN_M = 50.0
_SHOP_BLOCK_FLOORS = 3
_SHOP_PART_OF_FLOOR = 0.6
_HALL_STOREY_M = 5.0
_SHOP, _SHED, _EMPTY_HOME = "shop", "shed", "empty_home"


def place_consumers(
    buildings: gpd.GeoDataFrame,
    households: Ints,
    uncounted_home: Bools,
    kinds: Mapping[str, ConsumerKind],
    settings: HouseholdSettings,
    seeds: np.random.SeedSequence,
) -> tuple[pd.DataFrame, Ints]:
    """The consumers, and for each building the row of the one whose meters it goes with.

    Parameters
    ----------
    households
        How many live in each building.
    uncounted_home
        Buildings that look like homes, in a place where no households are counted.

    Returns
    -------
    A table of `building` (a row of `buildings`), `kind`, `decider`, `floor_m2`, `demand_kwh` and `basis`: `use` where
    the building's use gave the kind, else `assumed`. Every building with a footprint then has a household or a
    consumer that decides on its roof, or goes with one that has.
    """
    ids, footprint_m2 = buildings["building_id"].to_numpy(object), _footprints_m2(buildings)
    use, use_kind = uses_of(buildings), buildings["use_kind"].to_numpy(object, na_value="")
    public = buildings["public"].to_numpy(float, na_value=0) != 0
    lived_in, real = households > 0, footprint_m2 > 0
    known = np.isin(use_kind, [kind for kind in kinds if kind != COMMON])
    ancillary = use == "ancillary"
    unknown = (use == "") & (use_kind == "")
    nondescript = np.isin(use, ["", "other"]) & (use_kind == "") & ~public

    small = np.where(ancillary, footprint_m2 <= LARGEST_SHED_M2, nondescript & (footprint_m2 < OUTBUILDING_M2))
    small &= real & ~lived_in & ~(uncounted_home & ~ancillary)
    belongs_to = _likely_owners(buildings, small, real & (lived_in | ~(small | ancillary)))
    alone = real & ~lived_in & (belongs_to == np.arange(len(ids)))
    home = np.isin(use, ["residential", "mixed"]) | np.isin(use_kind, HOME_KINDS) | uncounted_home
    kind = np.select([known, ancillary | small, home], [use_kind, _SHED, _EMPTY_HOME], settings.unknown_use_kind)
    decider = np.where(public, ConsumerDecider.CITY, ConsumerDecider.OWNER)
    whole = _table(alone, kind, decider, _floor_space_m2(buildings, kind, kinds), known)

    block = real & (households >= SMALLEST_BLOCK) & (use_kind != "house")
    floors = np.nan_to_num(floors_of(buildings), nan=_SHOP_BLOCK_FLOORS)
    premises = known & ~np.isin(use_kind, ANCILLARY_KINDS)
    told = real & np.where(lived_in, (use == "mixed") | premises, (use == "mixed") & ~known)
    drawn = block & unknown & (floors >= _SHOP_BLOCK_FLOORS) & (keyed_uniform(ids, seeds, "shop") < settings.shop_share)
    kind = np.where(premises, use_kind, _SHOP)
    owns = keyed_uniform(ids, seeds, "owns") < np.array([kinds[one].owner_share for one in kind])
    decider = np.select([public, owns], [ConsumerDecider.CITY, ConsumerDecider.OWNER], ConsumerDecider.TENANT)
    ground_floor = _table(told | drawn, kind, decider, _SHOP_PART_OF_FLOOR * footprint_m2, told)

    # Large flats, offices and heights that include the roof add floor space, but no stairs.
    served_m2 = np.minimum(footprint_m2 * floors, households * settings.floor_space_m2)
    common = _table(block, COMMON, ConsumerDecider.BLOCK, served_m2, False)
    consumers = pd.concat([whole, ground_floor, common]).sort_values("building", kind="stable", ignore_index=True)
    return consumers.assign(
        demand_kwh=usual_kwh(consumers["kind"], consumers["floor_m2"].to_numpy(), kinds)
    ), belongs_to


def usual_kwh(kind: pd.Series, floor_m2: Floats, kinds: Mapping[str, ConsumerKind]) -> Floats:
    """The yearly demand that is usual for these kinds and floor spaces."""
    kwh = np.zeros(len(kind))
    for code in kind.unique():
        rows = (kind == code).to_numpy()
        kwh[rows] = kinds[code].yearly_kwh(floor_m2[rows])
    return kwh.round().clip(1)


def _footprints_m2(buildings: gpd.GeoDataFrame) -> Floats:
    """0 for a row that stands for no building of its own."""
    absent = buildings.geometry.isna() | buildings.is_empty | buildings["status"].isin(NO_BUILDING)
    return np.where(absent, 0, np.nan_to_num(buildings["footprint_m2"].to_numpy(float)))


def _floor_space_m2(buildings: gpd.GeoDataFrame, kind: np.ndarray, kinds: Mapping[str, ConsumerKind]) -> Floats:
    """By the floors given, else by the height: a hall or a church has few floors for its height."""
    storey_m = np.array([kinds[one].storey_m for one in kind])
    by_height = np.rint(buildings["height_m"].to_numpy(float) / storey_m).clip(1)
    given = buildings["floors"].to_numpy(float)
    floors = np.where(given >= 1, given, by_height)
    return _footprints_m2(buildings) * np.where(np.isnan(floors), np.where(storey_m < _HALL_STOREY_M, 2, 1), floors)


def _likely_owners(buildings: gpd.GeoDataFrame, small: Bools, main: Bools) -> Ints:
    """For a `small` building the nearest `main` one, wall to wall, and of several the largest. Else its own row."""
    owners, sheds, mains = np.arange(len(buildings)), np.flatnonzero(small), np.flatnonzero(main)
    # A building that stands today cannot go with one that is only planned.
    mains = mains[buildings["planned_year"].isna().to_numpy()[mains]]
    if len(sheds) and len(mains):
        footprints = buildings.geometry
        shed, near = footprints.iloc[mains].sindex.nearest(footprints.iloc[sheds], max_distance=OWNER_WITHIN_M)
        pairs = pd.DataFrame({"shed": sheds[shed], "owner": mains[near]})
        pairs = pairs.assign(m2=footprints.area.to_numpy()[pairs["owner"]]).sort_values(["m2", "owner"])
        pairs = pairs.drop_duplicates("shed", keep="last")
        owners[pairs["shed"]] = pairs["owner"]
    return owners


def _table(where: Bools, kind: object, decider: object, floor_m2: Floats, from_use: Bools | bool) -> pd.DataFrame:
    rows = {"building": np.arange(len(where)), "kind": kind, "decider": decider, "floor_m2": floor_m2.round(1)}
    table = pd.DataFrame(rows).assign(basis=np.where(where & from_use, "use", "assumed"))
    return table.astype({"kind": str, "decider": str})[where]
