"""Giving a study its shops, schools, workshops and common loads."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...arrays import Ints
from ...errors import InputError, suggestion
from ...feedback import Feedback
from ...inputs.cells import listed
from ...inputs.consumer_kinds import kind_code, read_kinds
from ...population.consumers import place_consumers, usual_kwh
from ...population.floor_space import living_space_m2
from ...population.placement import centres
from ...study.file import Study
from ...town.consumer_kinds import COMMON, HOME_KINDS, ConsumerKind
from ...town.tables import ConsumerDecider
from ..job import Job

KINDS = "households:consumer_kinds"
PUBLIC = "households:public_buildings"
METERS = "households:consumer_meters"

_MOST_KWH = 1e10


def read_consumer_kinds(timezone: str, job: Job) -> dict[str, ConsumerKind]:
    kinds = read_kinds(job.settings.demand.consumer_kinds, timezone, job.feedback)
    wanted = job.settings.households.unknown_use_kind
    if wanted not in kinds or wanted == COMMON:
        choices = [kind for kind in kinds if kind != COMMON]
        raise InputError(f"households.unknown_use_kind cannot be {wanted!r}. Choose one of {listed(choices, 30)}.")
    return kinds


def store_kinds(study: Study, kinds: dict[str, ConsumerKind]) -> None:
    study.put_fact(KINDS, [vars(kind) | {"metered": kind.metered is not None} for kind in kinds.values()])
    for code, kind in kinds.items():
        if kind.metered is not None:
            study.put_array(f"{METERS}:{code}", kind.metered)


def stored_kinds(study: Study) -> dict[str, ConsumerKind]:
    """The kinds with which the study was made; ours for a study from before there were consumers."""
    if (rows := study.fact(KINDS)) is None:
        return read_kinds("", study.site.timezone, Feedback())
    return {
        row["kind"]: replace(
            ConsumerKind(**row), metered=study.array(f"{METERS}:{row['kind']}") if row["metered"] else None
        )
        for row in rows
    }


def with_kind_codes(buildings: gpd.GeoDataFrame, kinds: dict[str, ConsumerKind], label: str) -> gpd.GeoDataFrame:
    """The buildings with each `use_kind`, which a planner may have typed, as a code that is known."""
    codes = buildings["use_kind"].astype(object).fillna("").map(kind_code)
    known = [*HOME_KINDS, *(kind for kind in kinds if kind != COMMON)]
    if len(wrong := codes[~codes.isin(["", *known])]):
        raise InputError(
            f"{label}: the use_kind of building {buildings['building_id'][wrong.index[0]]} is '{wrong.iloc[0][:40]}'."
            f"{suggestion(wrong.iloc[0], known)} Write one of {listed(known, 30)}, or add a row for it to a table "
            "in demand.consumer_kinds."
        )
    return buildings.assign(use_kind=codes.mask(codes == ""))


def consumers_in(
    buildings: gpd.GeoDataFrame, home_ids: pd.Series, section: Ints, kinds: dict[str, ConsumerKind], job: Job
) -> tuple[gpd.GeoDataFrame, np.ndarray]:
    """The layer `consumers`, and each building's `belongs_to`. `home_ids` names each household's building."""
    ids, settings = buildings["building_id"].to_numpy(object), job.settings.households
    households = buildings["building_id"].map(home_ids.value_counts()).fillna(0).to_numpy(np.int64)
    uncounted = ~np.isin(section, section[households > 0])
    uncounted &= living_space_m2(buildings, section, settings.smallest_home_m2) > 0
    table, belongs_to = place_consumers(buildings, households, uncounted, kinds, settings, job.seeds("consumers"))
    building = table.pop("building").to_numpy()
    # The id outlasts changes to other buildings, as the random numbers that hang on it must.
    table = table.assign(
        consumer_id=table["kind"] + "-" + pd.Series(ids[building], dtype=str), building_id=ids[building]
    )
    layer = gpd.GeoDataFrame(table, geometry=shapely.points(centres(buildings)[building]), crs=buildings.crs)
    return layer, ids[belongs_to]


def public_ids(buildings: pd.DataFrame) -> list[str]:
    return buildings.loc[buildings["public"].astype(float) > 0, "building_id"].dropna().tolist()


def checked_consumers(
    table: pd.DataFrame, buildings: pd.DataFrame, kinds: dict[str, ConsumerKind], label: str, feedback: Feedback
) -> pd.DataFrame:
    """The rows of `consumers` after a planner's edits, each with a building, an id of its own and every cell filled."""
    found = table["building_id"].isin(buildings["building_id"].dropna())
    if lost := int((~found).sum()):
        feedback.warn(f"{lost:,} consumers name a building that is not in the study, and are left out.")
    table = table[found].reset_index(drop=True)
    kind, decider = (table[name].astype(object).fillna("").map(kind_code) for name in ("kind", "decider"))
    ids = table["consumer_id"].astype(object).fillna(kind.astype(object) + "-" + table["building_id"].astype(object))
    copy = ids.groupby(ids).cumcount()
    ids = ids.where(copy == 0, ids + "+" + copy.astype(str).astype(object))

    def refuse(wrong: pd.Series, column: str, remedy: str) -> None:
        if wrong.any():
            row = wrong.idxmax()
            cell = "empty" if pd.isna(table[column][row]) else f"'{str(table[column][row])[:40]}'"
            raise InputError(f"{label}: the {column} of consumer {ids[row]} is {cell}. {remedy}")

    refuse(~kind.isin(list(kinds)), "kind", f"Write one of {listed(list(kinds), 30)}.")
    refuse(~decider.isin(["", *ConsumerDecider]), "decider", f"Write one of {listed(list(ConsumerDecider))}.")
    kwh, floor_m2 = (table[name].astype(float) for name in ("demand_kwh", "floor_m2"))
    refuse((kwh < 0) | (kwh > _MOST_KWH), "demand_kwh", "Give its yearly demand in kWh, or empty it.")
    refuse(kwh.isna() & ~(floor_m2 > 0), "demand_kwh", "Give its yearly demand, or its floor_m2.")
    public = table["building_id"].isin(public_ids(buildings))
    usual = np.select([kind == COMMON, public], [ConsumerDecider.BLOCK, ConsumerDecider.CITY], ConsumerDecider.OWNER)
    return pd.DataFrame(
        {
            "consumer_id": ids,
            "building_id": table["building_id"],
            "kind": kind,
            "decider": decider.where(decider != "", usual),
            "demand_kwh": kwh.where(kwh.notna(), usual_kwh(kind, floor_m2.fillna(0).to_numpy(), kinds)),
        }
    )
