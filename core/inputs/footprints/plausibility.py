"""Are these the outlines and heights of buildings? Judged on all of them together, since any one may be unusual."""

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback

_ENOUGH_BUILDINGS = 10
# Even a district of towers has low buildings: its lowest tenth is seldom above the first, and never above the second.
_DOUBTFUL_LOW_M, _IMPOSSIBLE_LOW_M = 30.0, 100.0
_FEW_FLOORS = 6
_BLOCK_M2 = 2_500.0


def check_heights(heights_m: Floats, field: str, name: str, feedback: Feedback) -> None:
    """Cadastres often give the level of the eaves above the sea, or a count of floors, where a height is expected."""
    if len(heights_m) < _ENOUGH_BUILDINGS:
        return
    low_m = np.percentile(heights_m, 10)
    if low_m > _IMPOSSIBLE_LOW_M:
        raise InputError(
            f"{name}: by {field}, nine buildings in ten are over {low_m:,.0f} m tall. Give heights above the ground, "
            "not above the sea, or name their unit with buildings.height_unit."
        )
    if low_m > _DOUBTFUL_LOW_M:
        feedback.warn(
            f"{name}: by {field}, nine buildings in ten are over {low_m:,.0f} m tall. Check that these are metres "
            "above the ground, not above the sea."
        )
    elif np.median(heights_m) < _FEW_FLOORS and (heights_m % 1 == 0).all() and (heights_m <= 2).mean() > 0.1:
        feedback.warn(
            f"{name}: the values of {field} are read as metres, but look like counts of floors. If they are, name "
            "the field in buildings.floors_field too."
        )


def check_sizes(areas_m2: Floats, name: str, feedback: Feedback) -> None:
    """Households share a roof and vote by footprint, so a whole block as one footprint changes who adopts."""
    if (typical_m2 := np.median(areas_m2)) > _BLOCK_M2:
        feedback.warn(
            f"The typical footprint of {name} covers {typical_m2:,.0f} m², and counts as one building. Check that "
            "these are not blocks, parcels or buildings merged into one feature."
        )
