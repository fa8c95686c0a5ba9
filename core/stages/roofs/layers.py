"""The tiles' results as the layers of a study, with what the planner should know about them."""

import numpy as np
import pandas as pd
from geopandas import GeoDataFrame

from ...feedback import Feedback
from ...inputs.scene import Scene
from ...solar.coarse import COARSE_CELL_M, FINE_CELL_M
from ...solar.roof import NO_DATA, NOT_IN_DSM
from ...solar.survey import TileResult
from ...study.file import Study
from ...study.layers.roofs import MONTH_COLUMNS
from ..job import Job
from .output import store_arrays
from .shapes import Shapes

_AMOUNTS = ["usable_m2", "potential_kwp", "potential_kwh"]
_HIGH_TRUST_SHARE, _MEDIUM_TRUST_SHARE = 0.8, 0.5


def write_roofs(study: Study, scene: Scene, shapes: Shapes, results: list[TileResult], job: Job) -> None:
    rules = job.settings.roofs
    planes = pd.concat([result.planes for result in results], ignore_index=True)
    planes["building_id"] = scene.buildings["building_id"].to_numpy()[planes["building"]]
    planes["plane_id"] = planes["building_id"] + ":" + (planes.groupby("building").cumcount() + 1).astype(str)
    planes["yield_kwh_kwp"] = planes["potential_kwh"] / planes["potential_kwp"]
    planes[list(MONTH_COLUMNS)] = np.concatenate([result.monthly_kwh for result in results])
    firsts = np.cumsum([0, *(len(result.planes) for result in results)])[:-1]
    tiles = list(zip(results, firsts, strict=True))

    found = pd.concat([result.buildings for result in results])
    buildings = _buildings(scene, shapes, found, planes)
    study.write("buildings", buildings)
    written = planes.sort_values("building", kind="stable").drop(columns=["building", "short_of_cover", "own_tilt_deg"])
    study.write("roof_planes", GeoDataFrame(written, crs=scene.crs))
    plane_of_array = np.concatenate([result.plane_of_array + first for result, first in tiles])
    store_arrays(study, planes["plane_id"].iloc[plane_of_array], [result.arrays for result in results])
    all_sketched = bool(shapes.sketched and shapes.assumed[buildings["status"] == "ok"].all())
    study.put_fact("roofs:assumed_shapes", scene.surface is None or all_sketched)
    if rules.modules:
        drawn = [(result.modules[0] + first, result.modules[1]) for result, first in tiles if result.modules]
        plane_of_module, rectangles = map(np.concatenate, zip(*drawn, strict=True))
        rows = planes.iloc[plane_of_module]
        kwp = rules.module_length_m * rules.module_width_m * rules.module_efficiency
        table = rows[["building_id", "plane_id"]].assign(power_kwp=kwp, production_kwh=kwp * rows["yield_kwh_kwp"])
        study.write("modules", GeoDataFrame(table, geometry=rectangles, crs=scene.crs))
    if scene.surface:
        _warn_of_survey(buildings, int(shapes.planned.sum()), job.feedback)
        if shapes.sketched:
            job.feedback.warn(
                f"Cells of {scene.surface.cell_m:.3g} m are too large to show the roofs of "
                f"{shapes.sketched.which.sum():,} buildings. The DSM gives their heights and shade, and their shapes "
                "are assumed (`roof_trust` is `assumed`). Their potentials are rough estimates."
            )
    else:
        key, shape = "assumed_usable_share", "takes its shape from its tags or its footprint"
        if rules.cover == "area":
            key, shape = "extruded_usable_share", "is flat"
        job.feedback.warn(
            f"Roof shapes are assumed: with no DSM, each roof {shape}, and {getattr(rules, key):.0%} of its sunlit "
            f"area is taken as usable (roofs.{key}). The potentials are rough estimates, above all for single "
            "buildings."
        )
    if len(short := planes["building_id"][planes["short_of_cover"]].unique()):
        job.feedback.warn(
            f"On {len(short):,} buildings, such as {short[0]}, roof_cover asks for more modules than fit even without "
            "margins. They get those that fit. With roofs.cover = area, the cover is taken as it is."
        )
    tilted = (planes["module_tilt_deg"] - planes["own_tilt_deg"]).abs() < 1e-6
    asking = planes["own_tilt_deg"].notna() & (planes["potential_kwp"] > 0)
    if flush := sorted(set(planes["building_id"][asking]) - set(planes["building_id"][tilted])):
        job.feedback.warn(
            f"module_tilt_deg changes nothing on {len(flush):,} buildings, such as {flush[0]}: they have no usable "
            "flat plane, and on a measured slope modules lie flush."
        )
    if not planes["potential_kwp"].any():
        job.feedback.warn("No roof is usable. The column `unusable_reason` of `roof_planes` says why.")


def _buildings(scene: Scene, shapes: Shapes, found: pd.DataFrame, planes: pd.DataFrame) -> GeoDataFrame:
    buildings = scene.buildings.reset_index(drop=True)
    if shapes.sketched:
        for column, values in shapes.sketched.heights.items():
            buildings[column] = buildings[column].mask(shapes.sketched.which, values)
    found = found.reindex(buildings.index)
    buildings["status"] = found["status"].where(found["status"].notna(), buildings["status"])
    buildings["height_m"] = found["height_m"].fillna(buildings["height_m"])
    measured = found["height_m"].notna() | shapes.from_model
    buildings["height_source"] = buildings["height_source"].mask(measured, "measured")
    ok = buildings["status"] == "ok"
    sums = planes.groupby("building")[_AMOUNTS].sum().reindex(buildings.index, fill_value=0.0)
    buildings[_AMOUNTS] = sums.where(ok, axis="index")
    buildings["planar_share"] = share = found["planar_share"]
    trust = np.full(len(buildings), "assumed")
    if scene.surface:
        high = (share >= _HIGH_TRUST_SHARE) & (scene.surface.cell_m <= FINE_CELL_M)
        medium = (share >= _MEDIUM_TRUST_SHARE) & (scene.surface.cell_m <= COARSE_CELL_M)
        trust = np.select(
            [shapes.assumed, shapes.from_model, high, medium], ["assumed", "model", "high", "medium"], "low"
        )
    buildings["roof_trust"] = pd.Series(trust).where(ok)
    return buildings


def _warn_of_survey(buildings: GeoDataFrame, planned: int, feedback: Feedback) -> None:
    counts = buildings["status"].value_counts()
    causes = {
        NO_DATA: "most of the roof is missing from the DSM",
        NOT_IN_DSM: "the DSM shows only ground there, as for a building newer than the survey",
    }
    if missed := [f"{counts[status]:,} {status} ({cause})" for status, cause in causes.items() if status in counts]:
        feedback.warn(f"Some roofs could not be assessed, and have no potential. By `status`: {'; '.join(missed)}.")
    trust = buildings["roof_trust"].value_counts()
    if planned:
        feedback.note(f"The roofs of {planned:,} planned buildings have an assumed shape.")
    if "model" in trust:
        feedback.note(
            f"The roofs of {trust['model']:,} buildings are the city model's. Dormers, chimneys and skylights that it "
            "leaves out count as free roof."
        )
    trust = trust.drop(["assumed", "model"], errors="ignore")
    if trust.sum():
        levels = ", ".join(f"{trust.get(level, 0):,} {level}" for level in ("high", "medium", "low"))
        feedback.note(f"Trust in the roof shapes (`roof_trust`): {levels}.")
    if trust.get("low", 0) > trust.sum() / 2:
        feedback.warn(
            "On most buildings, planes explain less than half of the roof, so the potentials are probably too low. "
            "The DSM may be coarse or noisy, or the footprints may not line up with it."
        )
