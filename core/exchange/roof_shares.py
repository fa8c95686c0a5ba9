"""The scenarios C1 to C4: fixed shares of flat and of pitched roof area under modules (Volpe, Table 6)."""

import numpy as np

from ..arrays import Floats

FLAT_UP_TO_DEG = 10.0
FLAT_AND_PITCHED_SHARE = {"C1": (0.5, 0.25), "C2": (0.7, 0.25), "C3": (0.9, 0.25), "C4": (0.9, 0.3)}


def module_area_m2(area_m2: Floats, tilt_deg: Floats, scenario: str) -> Floats:
    flat, pitched = FLAT_AND_PITCHED_SHARE[scenario]
    return area_m2 * np.where(tilt_deg <= FLAT_UP_TO_DEG, flat, pitched)
