"""A study's roofs, households and other meters as the simulation needs them, with the edits that a planner has made."""

import hashlib
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ...arrays import Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from ...inputs.census import OUTSIDE
from ...population.placement import centres
from ...population.prototypes import AGE_CLASSES, EDUCATIONS, HOUSEHOLD_TYPES
from ...study.file import Study
from ...town.demand import Demand
from ...town.groups import SocialGroups
from ...town.tables import (
    HOUSEHOLD,
    TYPICAL_ROOFS,
    Buildings,
    Consumers,
    ExistingPlants,
    Households,
    Module,
    Tenure,
    Town,
    Zones,
    keys_of,
)
from ..households.saved import added_load_shapes, belongs_to, read_consumers, read_demand, read_groups, read_tenure
from ..roofs.output import RoofOutput

_TENURES = {
    "owner": Tenure.OWNER,
    "tenant": Tenure.TENANT,
    "social_tenant": Tenure.SOCIAL_TENANT,
    "block": Tenure.COMMON,
    "city": Tenure.CITY,
}


@dataclass(frozen=True)
class _Output:
    """Each building's series, scaled to its yield. A plant on a roof with no usable plane gets the `typical` one."""

    roofs: RoofOutput
    ids: np.ndarray
    yield_kwh_kwp: Floats
    typical: Floats

    def __call__(self, buildings: Ints) -> Floats:
        series = self.roofs.series(self.ids[buildings], self.yield_kwh_kwp[buildings])
        for row in np.flatnonzero(series.max(axis=1) == 0):
            series[row] = self.typical * (self.yield_kwh_kwp[buildings[row]] / self.typical.sum())
        return series


def read_town(study: Study, feedback: Feedback) -> Town:
    footprints, households = study.read("buildings"), study.read("households")
    ids = footprints["building_id"]
    if ids.isna().any() or ids.duplicated().any():
        raise InputError(
            f"{study.label}: the layer `buildings` has an empty or repeated building_id "
            f"({ids[ids.isna() | ids.duplicated()].iloc[0]}). Give each building its own, or run `roofs` again."
        )
    buildings, roof_rules = _buildings(study, footprints, feedback), study.settings.roofs
    building = pd.Index(ids).get_indexer(households["building_id"])
    if lost := int((building < 0).sum()):
        feedback.warn(f"{lost:,} households name a building that is not in the study, and are left out.")
    order = np.argsort(building, kind="stable")[lost:]
    households, building = households.iloc[order].reset_index(drop=True), building[order]
    if households.empty:
        raise InputError(f"{study.label} has no households in its buildings. Run `households` again.")
    xy = households.geometry.centroid.bounds[["minx", "miny"]].to_numpy()
    if np.isnan(xy).any():
        xy = np.where(np.isnan(xy), centres(footprints)[building], xy)
        xy = np.where(np.isnan(xy), np.nanmedian(xy, axis=0), xy)
    groups, roofs = read_groups(study), RoofOutput(study)
    largest = buildings.ids[np.argsort(-buildings.module_m2, kind="stable")[:TYPICAL_ROOFS]]
    typical = roofs.series(largest).mean(axis=0)
    if not typical.any():
        raise InputError(
            f"No roof of {study.label} is usable, so there is nothing to simulate. The layer `roof_planes` says why "
            "each is not; check the DSM or the heights, and the settings under `roofs`."
        )
    return Town(
        buildings=buildings,
        households=_households(households, xy, groups, study.label),
        consumers=_consumers(study, households, building, buildings, feedback),
        groups=groups,
        sections=_sections(study, ids),
        output=_Output(roofs, buildings.ids, buildings.yield_kwh_kwp, typical),
        plants=_existing_plants(study, ids),
        module=Module(roof_rules.module_length_m * roof_rules.module_width_m, roof_rules.module_efficiency),
        added_shapes=added_load_shapes(study),
        country=study.site.country,
    )


def fingerprint(town: Town) -> str:
    """Changes with any edit that bears on the results."""
    consumers, digest = town.consumers, hashlib.sha256()
    columns = [consumers.building, consumers.kind, consumers.tenure, consumers.demand.yearly_kwh]
    for table in (town.buildings, town.households, town.groups, town.plants, town.sections):
        columns += [np.asarray(getattr(table, column.name)) for column in fields(table)]
    for values in columns:
        is_text = values.dtype.kind in "OU"
        digest.update("\0".join(values).encode() if is_text else values.astype(float).round(6).tobytes())
    return digest.hexdigest()[:16]


def _consumers(
    study: Study, households: pd.DataFrame, home: Ints, buildings: Buildings, feedback: Feedback
) -> Consumers:
    others, theirs = read_consumers(study, feedback)
    at_home, building = read_demand(study, households), pd.Index(buildings.ids).get_indexer(others["building_id"])
    kind, kinds = pd.factorize(others["kind"])
    tenure = others["decider"].astype(str).map(_TENURES).to_numpy(np.int8, copy=True)
    # The building's column `public` has the last word, since that is what a planner picks on the map.
    owns = np.isin(tenure, (Tenure.OWNER, Tenure.CITY))
    tenure[owns & buildings.public[building]] = Tenure.CITY
    return Consumers(
        key=keys_of(
            np.concatenate(
                [households["household_id"].astype(str), "meter " + others["consumer_id"].astype(str)]
            ).astype(object)
        ),
        building=np.concatenate([home, building]),
        kind=np.concatenate([np.zeros(len(home), np.int16), kind + 1]),
        tenure=np.concatenate([pd.Series(read_tenure(households)).astype(str).map(_TENURES).to_numpy(np.int8), tenure]),
        demand=Demand(
            np.concatenate([at_home.pool, theirs.pool]).astype(np.float32, copy=False),
            np.concatenate([at_home.profile, theirs.profile + len(at_home.pool)]).astype(np.int32),
            np.concatenate([at_home.shift, theirs.shift]).astype(np.int32),
            np.concatenate([at_home.yearly_kwh, theirs.yearly_kwh]),
        ),
        kinds=(HOUSEHOLD, *kinds),
    )


def _existing_plants(study: Study, ids: pd.Series) -> ExistingPlants:
    if not study.has("existing_plants"):
        return ExistingPlants()
    table = study.read("existing_plants")
    building, kwp = pd.Index(ids).get_indexer(table["building_id"]), table["kwp"].to_numpy(float, na_value=0)
    year, count = table["year"].to_numpy(float, na_value=np.nan), table["plants"].to_numpy(float, na_value=1)
    return ExistingPlants(building, kwp, year, count.clip(1).astype(np.int64)).only((building >= 0) & (kwp > 0))


def _sections(study: Study, building_ids: pd.Series) -> Zones:
    known = pd.Index(study.read("sections", geometry=False)["section_id"].dropna().unique()).drop(
        OUTSIDE, errors="ignore"
    )
    of_building = study.read("building_sections").drop_duplicates("building_id").set_index("building_id")["section_id"]
    section = known.get_indexer(building_ids.map(of_building))
    ids = np.array([*known, OUTSIDE] if (section < 0).any() else known, object)
    return Zones(ids, np.where(section < 0, len(known), section))


def _buildings(study: Study, footprints: pd.DataFrame, feedback: Feedback) -> Buildings:
    ids, planes = footprints["building_id"], study.read("roof_planes", geometry=False)
    planes = planes[planes["potential_kwp"] > 0]

    def total(values: pd.Series, building_ids: pd.Series) -> Floats:
        return ids.map(values.groupby(building_ids).sum()).to_numpy(float, na_value=0)

    listed_kwp = footprints["potential_kwp"].to_numpy(float, na_value=0).clip(0)
    planes_kwp = total(planes["potential_kwp"], planes["building_id"])
    if differing := int((abs(listed_kwp - planes_kwp) > 0.02 + 0.005 * listed_kwp).sum()):
        feedback.warn(
            f"The potential_kwp of {differing:,} buildings is no longer the sum of their roof planes. The smaller of "
            "the two is used: to raise a potential, raise it in both layers."
        )
    planes_kwh = total(planes["potential_kwp"] * planes["yield_kwh_kwp"], planes["building_id"])
    mean_yield = planes_kwh.sum() / max(planes_kwp.sum(), 1e-9)
    return Buildings(
        ids=ids.to_numpy(object),
        assessed=(footprints["status"] == "ok").to_numpy(bool, na_value=False),
        excluded=footprints["excluded"].to_numpy(float, na_value=0) != 0,
        footprint_m2=footprints["footprint_m2"].to_numpy(float, na_value=0),
        module_m2=np.minimum(listed_kwp, planes_kwp) / study.settings.roofs.module_efficiency,
        flat_m2=total(planes["usable_m2"] * (planes["mounting"] == "racks"), planes["building_id"]),
        flat_share=total(planes["potential_kwp"] * (planes["mounting"] == "racks"), planes["building_id"])
        / planes_kwp.clip(1e-9),
        yield_kwh_kwp=np.divide(planes_kwh, planes_kwp, out=np.full(len(ids), mean_yield), where=planes_kwh > 0),
        use=footprints["use_kind"].astype(object).fillna("").to_numpy(object),
        public=footprints["public"].to_numpy(float, na_value=0) != 0,
        belongs_to=pd.Index(ids).get_indexer(ids.map(belongs_to(study))),
        planned_year=footprints["planned_year"].to_numpy(float, na_value=0).clip(0, 9999).astype(np.int16),
    )


def _households(table: pd.DataFrame, xy: Floats, groups: SocialGroups, label: str) -> Households:
    def refuse(wrong: np.ndarray, column: str, expected: str) -> None:
        if wrong.any():
            row = table.iloc[np.argmax(wrong)]
            found = "empty" if pd.isna(row[column]) else row[column]
            raise InputError(f"{label}: the {column} of household {row['household_id']} is {found}. Give {expected}.")

    def number(column: str, least: float, expected: str) -> Floats:
        values = table[column].to_numpy(float, na_value=np.nan)
        refuse(~(values >= least), column, expected)
        return values

    def code(column: str, known: tuple[str, ...], may_be_empty: bool = True) -> Ints:
        """An empty class, which only some models read, is taken as the commonest."""
        codes = pd.Index(known).get_indexer(table[column].astype(object))
        refuse(
            (codes < 0) & (table[column].notna().to_numpy() | (not may_be_empty)), column, f"one of {', '.join(known)}"
        )
        return np.where(codes < 0, np.bincount(codes[codes >= 0], minlength=1).argmax(), codes)

    number("owner", 0, "true or false")
    return Households(
        xy=xy,
        group=code("social_group", groups.codes, may_be_empty=False),
        members=number("members", 1, "a number from 1 up").astype(np.int64),
        income=number("income", 0, "its yearly income"),
        age_class=code("age_class", AGE_CLASSES),
        education=code("education", EDUCATIONS),
        household_type=code("household_type", HOUSEHOLD_TYPES),
    )
