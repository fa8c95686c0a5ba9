"""What the footprints' own fields say of a roof: `module_tilt_deg`, `roof_cover`, and the tags of open maps."""

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback

_STEEPEST_DEG = 75
_HIGHEST_ROOF_M = 30
_COMPASS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw"


def own_tilts_deg(buildings: pd.DataFrame, feedback: Feedback) -> Floats:
    """By building; NaN where the settings decide. A shapefile cuts the field's name to ten letters."""
    tilts_deg = _numbers(buildings, ("module_tilt_deg", "module_til"), feedback)
    _check(buildings, "module_tilt_deg", tilts_deg, _STEEPEST_DEG, f"degrees from 0 to {_STEEPEST_DEG}")
    return tilts_deg


def own_covers(buildings: pd.DataFrame, feedback: Feedback) -> Floats:
    """By building, module area over usable area; NaN where the settings decide."""
    covers = _numbers(buildings, ("roof_cover",), feedback)
    _check(buildings, "roof_cover", covers, 1, "a share from 0 to 1 (0.6 or 60 %, not 60)")
    return covers


def roof_tags(buildings: pd.DataFrame) -> pd.DataFrame:
    """OpenStreetMap's and Overture's tags of a roof. Anyone may write them, so nonsense counts as none."""

    def tag(name: str) -> pd.Series:
        spellings = (f"roof{mark}{name}"[:most] for mark in ":_" for most in (None, 10))
        column = next((each for each in spellings if each in buildings), None)
        texts = buildings[column] if column else pd.Series("", buildings.index)
        return texts.astype("string").fillna("").str.strip().str.lower()

    def number(texts: pd.Series, highest: float) -> pd.Series:
        values = pd.to_numeric(texts.str.rstrip("°m ").str.replace(",", "."), errors="coerce").astype(float)
        return values.where(values.between(0, highest))

    direction = tag("direction")
    points = direction.map({name: 22.5 * place for place, name in enumerate(_COMPASS.split())}).astype(float)
    return pd.DataFrame(
        {
            "tilt_deg": number(tag("angle"), _STEEPEST_DEG),
            "rise_m": number(tag("height"), _HIGHEST_ROOF_M),
            "direction_deg": number(direction, 360).fillna(points),
            "across": (tag("orientation") == "across").astype(bool),
        }
    )


def _numbers(buildings: pd.DataFrame, names: tuple[str, ...], feedback: Feedback) -> Floats:
    name = next((column for column in buildings.columns if column.lower() in names), None)
    if name is None:
        return np.full(len(buildings), np.nan)
    text = buildings[name].astype("string").fillna("").str.strip()
    plain = text.str.rstrip("°% ").str.replace(",", ".")
    values = pd.to_numeric(plain, errors="coerce").to_numpy(float, na_value=np.nan)
    unread = np.flatnonzero(np.isnan(values) & ~text.str.lower().isin(["", "null", "nan", "-"]).to_numpy(bool))
    if len(unread) and np.isnan(values).all():
        feedback.warn(f"The footprints' field {name} holds words such as {text.iloc[unread[0]]!r}, and is not used.")
    elif len(unread):
        raise InputError(
            f"The footprints' field {name} is {text.iloc[unread[0]]!r} for the building "
            f"{buildings['building_id'].iloc[unread[0]]}, which is no number. Correct it, or leave it empty."
        )
    elif given := int(np.isfinite(values).sum()):
        feedback.note(f"The footprints' field {name} is used for {given:,} buildings.")
        if (zeros := int((values == 0).sum())) > max(len(values) / 2, 1):
            feedback.warn(
                f"The footprints' field {name} is 0 for {zeros:,} buildings, and is taken at its word. Where it "
                "should not apply, leave it empty."
            )
    return np.where(text.str.endswith("%").to_numpy(bool) & (names[0] == "roof_cover"), values / 100, values)


def _check(buildings: pd.DataFrame, name: str, values: Floats, highest: float, expected: str) -> None:
    if len(wrong := np.flatnonzero((values < 0) | (values > highest))):
        raise InputError(
            f"The footprints' field {name} is {values[wrong[0]]:g} for the building "
            f"{buildings['building_id'].iloc[wrong[0]]}. Give {expected}, or leave it empty."
        )
