"""Solar plants that already exist, matched to the buildings that carry them."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from .cells import chosen_field
from .headings import find_column
from .numbers import to_numbers

REACH_M = 20.0
"""Registers give a plant's address, which lies on the street rather than on the roof."""
USUAL_KWP = 3.0

_POWER_NAMES = (
    "kwp", "installed_kwp", "existing_kwp", "power_kwp", "capacity_kwp", "kw", "power_kw", "capacity_kw", "power",
    "capacity", "potenza", "potenza nominale", "pot. nom.", "leistung", "bruttoleistung", "puissance", "vermogen",
    "mw", "mwp", "power_mw", "capacity_mw",
)  # fmt: skip
_YEAR_NAMES = (
    "year", "installed_year", "installation_year", "start_date", "date", "installed", "commissioned", "anno",
    "data esercizio", "jahr", "inbetriebnahmedatum",
)  # fmt: skip
_YEAR = re.compile(r"(?<!\d)(19[7-9]\d|20\d\d)(?:\d{4})?(?!\d)")
_WATTS = re.compile(r"(?<![a-z])(m?)wp?(?![a-z])")
_SMALLEST_KWP = 0.2  # Less than one module.
_LARGEST_KWP_PER_M2 = 0.5  # Twice what the best modules give.


def plants_on_buildings(
    layer: gpd.GeoDataFrame, source: str, buildings: gpd.GeoDataFrame, power_field: str, feedback: Feedback
) -> pd.DataFrame:
    """One row for each building with solar power: `building_id`, `kwp`, and the `year` of its first plant."""
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    points = layer.geometry.representative_point().to_numpy()
    tree = buildings.sindex
    plant, building = tree.nearest(points, return_all=False, max_distance=REACH_M)
    if not len(plant):
        raise InputError(
            f"No plant of {source} lies within {REACH_M:g} m of a footprint. Check that the layer is of the same "
            "place, and that its CRS is right."
        )
    if len(plant) < len(layer):
        feedback.warn(
            f"{len(layer) - len(plant):,} of the {len(layer):,} plants of {source} are over {REACH_M:g} m from any "
            "footprint, and are left out."
        )
    kwp = _power_kwp(fields, source, power_field, feedback)[plant]
    too_large = kwp > np.maximum(_LARGEST_KWP_PER_M2 * buildings.area.to_numpy()[building], 20)
    if too_large.mean() > 0.5:
        raise InputError(
            f"Most plants of {source} are far too large for their roofs (the median is {np.median(kwp):,.0f} kWp). "
            "Give their power in kWp, and name its field with households.plant_power_field."
        )
    if too_large.any():
        feedback.warn(f"{too_large.sum():,} plants of {source} are too large for the nearest roof. Check their power.")
    plants = pd.DataFrame(
        {"building_id": buildings["building_id"].to_numpy()[building], "kwp": kwp, "year": _years(fields)[plant]}
    )
    plants = plants.groupby("building_id", as_index=False).agg({"kwp": "sum", "year": "min"})
    feedback.note(f"Existing plants: {len(plant):,}, with {kwp.sum():,.1f} kWp, on {len(plants):,} buildings.")
    return plants.astype({"year": "Int64"})


def _power_kwp(fields: pd.DataFrame, source: str, given: str, feedback: Feedback) -> Floats:
    field = chosen_field(fields, source, "households.plant_power_field", given, _POWER_NAMES)
    kwp = to_numbers(fields[field], source) if field else np.full(len(fields), np.nan)
    if field and (unit := _WATTS.search(field.lower())):
        kwp = kwp * 1000 if unit[1] else kwp / 1000
    unknown = ~(np.isfinite(kwp) & (kwp > 0))
    if not unknown.all() and (typical_kwp := np.median(kwp[~unknown])) < _SMALLEST_KWP:
        raise InputError(
            f"Most plants of {source} are smaller than one module (the median of {field} is {typical_kwp:g} kWp). "
            "Give their power in kWp, or end the field's name with its unit, as in power_mw."
        )
    if unknown.any():
        feedback.warn(
            f"{unknown.sum():,} plants of {source} have no power, and are taken as {USUAL_KWP:g} kWp each. "
            "Name the field that has it with households.plant_power_field."
        )
    return np.where(unknown, USUAL_KWP, kwp)


def _years(fields: pd.DataFrame) -> Floats:
    field = find_column(fields, *_YEAR_NAMES)
    found = [_YEAR.search(str(cell)) for cell in fields[field]] if field else [None] * len(fields)
    return np.array([float(year[1]) if year else np.nan for year in found])
