"""A study's roofs and households as the simulation needs them, with the edits that a planner has made."""

import hashlib
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ...adoption.district import BUILDINGS_AT_ONCE, Buildings, District, Households
from ...arrays import Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from ...inputs.census import OUTSIDE
from ...population.placement import centres
from ...population.prototypes import AGE_CLASSES, EDUCATIONS, HOUSEHOLD_TYPES
from ...study.file import Study
from ...town.groups import SocialGroups
from ..households.saved import read_demand, read_groups
from ..roofs.output import RoofOutput


@dataclass(frozen=True)
class _Output:
    """Each building's series, scaled to its yield. A plant on a roof with no usable plane gets the `typical` one."""

    roofs: RoofOutput
    ids: np.ndarray
    yield_kwh_kwp: Floats
    typical: Floats

    def __call__(self, buildings: Ints) -> Floats:
        series = self.roofs.series(self.ids[buildings])
        series[~series.any(axis=1)] = self.typical
        series *= (self.yield_kwh_kwp[buildings] / series.sum(axis=1))[:, None].astype(np.float32)
        return series


def read_district(study: Study, feedback: Feedback) -> District:
    footprints, households = study.read("buildings"), study.read("households")
    ids = footprints["building_id"]
    if ids.isna().any() or ids.duplicated().any():
        raise InputError(
            f"{study.label}: the layer `buildings` has an empty or repeated building_id "
            f"({ids[ids.isna() | ids.duplicated()].iloc[0]}). Give each building its own, or run `roofs` again."
        )
    section_ids, section = _sections(study, ids)
    buildings = _buildings(study, footprints, section, feedback)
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
    largest = buildings.ids[np.argsort(-buildings.module_m2, kind="stable")[:BUILDINGS_AT_ONCE]]
    typical = roofs.series(largest).mean(axis=0)
    if not typical.any():
        raise InputError(
            f"No roof of {study.label} is usable, so there is nothing to simulate. The layer `roof_planes` says why "
            "each is not; check the DSM or the heights, and the settings under `roofs`."
        )
    return District(
        buildings,
        _households(households, building, xy, groups, study.label),
        groups,
        section_ids,
        read_demand(study, households),
        _Output(roofs, buildings.ids, buildings.yield_kwh_kwp, typical),
        plants_known=study.has("existing_plants"),
    )


def fingerprint(district: District) -> str:
    """Changes with any edit that bears on the results."""
    digest = hashlib.sha256(district.demand.yearly_kwh.tobytes())
    for table in (district.buildings, district.households, district.groups):
        for column in fields(table):
            values = np.asarray(getattr(table, column.name))
            digest.update(
                "\0".join(values).encode() if values.dtype.kind in "OU" else values.astype(float).round(6).tobytes()
            )
    return digest.hexdigest()[:16]


def _sections(study: Study, building_ids: pd.Series) -> tuple[np.ndarray, Ints]:
    known = pd.Index(study.read("sections", geometry=False)["section_id"].dropna().unique()).drop(
        OUTSIDE, errors="ignore"
    )
    of_building = study.read("building_sections").drop_duplicates("building_id").set_index("building_id")["section_id"]
    section = known.get_indexer(building_ids.map(of_building))
    ids = np.array([*known, OUTSIDE] if (section < 0).any() else known, object)
    return ids, np.where(section < 0, len(known), section)


def _buildings(study: Study, footprints: pd.DataFrame, section: Ints, feedback: Feedback) -> Buildings:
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
    existing_kwp, existing_year = np.zeros(len(ids)), np.full(len(ids), np.nan)
    if study.has("existing_plants"):
        plants = study.read("existing_plants")
        existing_kwp = total(plants["kwp"].clip(lower=0), plants["building_id"])
        existing_year = ids.map(plants.groupby("building_id")["year"].min()).to_numpy(float, na_value=np.nan)
    return Buildings(
        ids=ids.to_numpy(object),
        section=section,
        assessed=(footprints["status"] == "ok").to_numpy(bool, na_value=False),
        excluded=footprints["excluded"].to_numpy(float, na_value=0) != 0,
        module_m2=np.minimum(listed_kwp, planes_kwp) / study.settings.roofs.module_efficiency,
        flat_m2=total(planes["usable_m2"] * (planes["mounting"] == "racks"), planes["building_id"]),
        yield_kwh_kwp=np.divide(planes_kwh, planes_kwp, out=np.full(len(ids), mean_yield), where=planes_kwh > 0),
        existing_kwp=existing_kwp,
        existing_year=existing_year,
    )


def _households(table: pd.DataFrame, building: Ints, xy: Floats, groups: SocialGroups, label: str) -> Households:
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

    return Households(
        building=building,
        xy=xy,
        group=code("social_group", groups.codes, may_be_empty=False),
        members=number("members", 1, "a number from 1 up").astype(np.int64),
        income=number("income", 0, "its yearly income"),
        owner=number("owner", 0, "true or false") != 0,
        age_class=code("age_class", AGE_CLASSES),
        education=code("education", EDUCATIONS),
        household_type=code("household_type", HOUSEHOLD_TYPES),
    )
