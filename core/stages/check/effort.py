"""How long a study will take, and in how much memory: rates measured on the demo at two sizes, scaled up."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...inputs.scene import Scene
from ...workers import local_threads

_START_S, _START_GB = 6.0, 0.55
_ROOF_S_PER_MILLION_CELLS = 11.0
_EXTRUDED_CELL_M, _FINEST_CELL_M = 1.0, 0.25
_SETUP_S_PER_THOUSAND_HOUSEHOLDS = 0.2
_RUN_S_PER_YEAR, _RUN_S_PER_MILLION_HOUSEHOLD_YEARS = 0.0015, 0.35
_GB_PER_MILLION_HOUSEHOLDS = 10.0
_ROOF_M2_PER_HOUSEHOLD = 60.0
# The share of the work that more cores speed up.
_PARALLEL = 0.7


@dataclass(frozen=True)
class Effort:
    seconds: float
    memory_gb: float

    def __str__(self) -> str:
        if self.seconds < 90:
            time = f"{5 * np.ceil(self.seconds / 5):.0f} seconds"
        else:
            time = f"{self.seconds / 60:.0f} minutes" if self.seconds < 7200 else f"{self.seconds / 3600:.0f} hours"
        return f"Expect roughly {time} and {self.memory_gb:g} GB of memory; the very first run takes longer."


def expected_effort(scene: Scene, households: int | None, years: Sequence[int], runs: int) -> Effort:
    """`years` has one entry for each scenario."""
    roofs_m2 = float(np.nansum(shapely.area(scene.roofs)))
    cell_m = max(scene.surface.cell_m, _FINEST_CELL_M) if scene.surface else _EXTRUDED_CELL_M
    homes = roofs_m2 / _ROOF_M2_PER_HOUSEHOLD if households is None else households
    work_s = (
        _ROOF_S_PER_MILLION_CELLS * roofs_m2 / cell_m**2 / 1e6
        + _SETUP_S_PER_THOUSAND_HOUSEHOLDS * homes / 1e3 * len(years)
        + (_RUN_S_PER_YEAR + _RUN_S_PER_MILLION_HOUSEHOLD_YEARS * homes / 1e6) * sum(years) * runs
    )
    seconds = _START_S + work_s * (1 - _PARALLEL + _PARALLEL / local_threads())
    return Effort(round(seconds), round(_START_GB + _GB_PER_MILLION_HOUSEHOLDS * homes / 1e6, 1))
