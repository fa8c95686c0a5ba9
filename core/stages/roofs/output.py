"""A study's PV output in quarter-hours, from the light and shading that the roofs stage keeps in it."""

from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ...arrays import Floats, Ints
from ...errors import InputError
from ...solar.pv_output import Arrays, PvSystem, output_kwh
from ...solar.sky import Daylight
from ...study.file import Study

if TYPE_CHECKING:
    from ...inputs.weather import Weather

WEATHER_SERIES = ("ghi", "dni", "dhi", "temp_air", "wind_speed")
"""The rows of the array `roofs:weather`."""
_NO_PLANES = np.empty(0, np.int64)


class RoofOutput:
    """Planes that a planner has deleted or resized in `roof_planes` count as they now stand."""

    def __init__(self, study: Study) -> None:
        planes = study.read("roof_planes", geometry=False)
        planes = planes[planes["potential_kwp"] > 0]
        self._daylight: Daylight = _load(study, "daylight", Daylight)
        self._system: PvSystem = _load(study, "system", PvSystem)
        self._arrays: Arrays = _load(study, "arrays", Arrays)
        # An east-west plane has two arrays, which share its power equally.
        arrays = pd.DataFrame({"plane_id": study.array("roofs:plane_ids").astype(object)}).reset_index(names="array")
        arrays["sides"] = arrays.groupby("plane_id")["array"].transform("size")
        planes = planes[["building_id", "plane_id", "potential_kwp"]].merge(arrays, how="left", on="plane_id")
        if len(unknown := planes["plane_id"][planes["array"].isna()]):
            raise InputError(
                f"{study.label}: the plane {unknown.iloc[0]} of `roof_planes` has a potential, but `roofs` did not "
                "find it usable, so its shading is unknown. Set its potential_kwp to 0, or run `roofs` again."
            )
        self._planes_of = planes.groupby("building_id").indices
        self._plane_ids = planes["plane_id"].to_numpy(object)
        self._array_of_plane = planes["array"].to_numpy(int)
        self._kwp = (planes["potential_kwp"] / planes["sides"]).to_numpy(float)

    def series(self, building_ids: Iterable[str], yield_kwh_kwp: Floats | None = None) -> Floats:
        """[building, step]: AC kWh for each kWp, spread over the usable planes as their potential is; else zeros.

        With `yield_kwh_kwp`, each row is scaled to that sum.
        """
        lit = self._lit([self._planes_of.get(building_id, _NO_PLANES) for building_id in building_ids])
        if yield_kwh_kwp is not None:
            lit *= (yield_kwh_kwp / lit.sum(axis=1).clip(1e-9))[:, None].astype(np.float32)
        return self._daylight.whole_year(lit)

    def plane_series(self, plane_ids: Iterable[str]) -> Floats:
        """[plane, step]: AC kWh for each kWp; zeros for a plane with no potential."""
        owned = [np.flatnonzero(self._plane_ids == plane_id) for plane_id in plane_ids]
        return self._daylight.whole_year(self._lit(owned))

    def _lit(self, owned: Sequence[Ints]) -> Floats:
        planes = np.concatenate([_NO_PLANES, *owned])
        group, kwp = np.repeat(np.arange(len(owned)), [len(own) for own in owned]), self._kwp[planes]
        arrays = self._arrays.take(self._array_of_plane[planes])
        return output_kwh(self._daylight, self._system, arrays, kwp / np.bincount(group, kwp)[group], group, len(owned))


def store_light(study: Study, weather: "Weather", daylight: Daylight, system: PvSystem) -> None:
    study.put_array("roofs:weather", np.array([getattr(weather, name) for name in WEATHER_SERIES], np.float32))
    study.put_fact("roofs:weather_description", weather.description)
    for name, record in (("daylight", daylight), ("system", system)):
        for part in fields(record):
            study.put_array(f"roofs:{name}.{part.name}", getattr(record, part.name))


def store_arrays(study: Study, plane_ids: Iterable[str], arrays: Sequence[Arrays]) -> None:
    study.put_array("roofs:plane_ids", np.array(list(plane_ids), str))
    for part in fields(Arrays):
        study.put_array(f"roofs:arrays.{part.name}", np.concatenate([getattr(each, part.name) for each in arrays]))


def _load(study: Study, name: str, kind: type) -> Any:
    return kind(*(study.array(f"roofs:{name}.{part.name}") for part in fields(kind)))
