"""Roofs against geometry, pvlib and a slow ray marcher; series against their sums; tiles against the whole."""

from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...core.arrays import Floats
from ...core.feedback import Feedback
from ...core.inputs.scene import Scene, SceneSources, read_scene
from ...core.settings import Settings
from ...core.stages.roofs.output import RoofOutput
from ...core.study.file import Study
from ..measuring import SHARED_DATA, WORK, record, table
from .roof_reference import Sunlight, errors_of_shape, surveyed_cells, with_reference, written_cells
from .roof_scenes import PLACES, assess, village, weather_of, write_scene

PAGE = "docs/validation/roofs.md"
SITES = {
    "bonn": ("buildings.shp", "weather/aachen.epw"),
    "delft": ("buildings.sqlite", "weather/aachen.epw"),
    "gothenburg": ("buildings.shp", "gothenburg/weather_umep.txt"),
}
SAMPLED_CELLS = 1600
SMALL_TILES, ONE_TILE = {"roofs.tile_m": 100.0}, {"roofs.tile_m": 100_000.0}


def site_inputs(site: str) -> dict[str, Any]:
    buildings, weather = SITES[site]
    folder = SHARED_DATA / site
    return {
        "buildings": str(folder / buildings),
        "dsm": (str(folder / "dsm.tif"),),
        "weather": str(SHARED_DATA / weather),
    }


def site_scene(site: str) -> Scene:
    inputs = site_inputs(site)
    return read_scene(SceneSources(inputs["buildings"], inputs["dsm"]), Settings(), Feedback())


def series_errors(study: Study) -> Floats:
    """For each usable plane, its series' sum against its yearly yield, as a share."""
    planes = study.read("roof_planes", geometry=False).query("potential_kwp > 0")
    output = RoofOutput(study)
    sums = np.array([output.plane_series([plane_id]).sum(dtype=float) for plane_id in planes["plane_id"]])
    return sums / planes["yield_kwh_kwp"].to_numpy() - 1


def tiling_errors(tiled: Study, whole: Study) -> Floats:
    """For each building with a potential in either, the difference in its yearly energy as a share."""
    one, other = (study.read("buildings", geometry=False)["potential_kwh"] for study in (tiled, whole))
    return ((one - other) / np.maximum(one, other)).dropna().to_numpy()


def _shapes(folder: Path) -> str:
    rows = []
    for place, cell_m in [*product(PLACES, (0.5, 1.0)), ("north", 0.1), ("north", 2.0)]:
        houses = village()
        study = assess(folder / "village.gpkg", write_scene(folder, houses, cell_m=cell_m, place=place))
        errors = errors_of_shape(study, houses)
        worst = errors.abs().max()
        angles, shares = (f"{worst[name]:.2f}°" for name in ("tilt", "azimuth")), worst[["area", "irradiation"]]
        latitude = f"{abs(PLACES[place][2]):.0f}° {place[0].upper()}"
        rows.append(
            (latitude, f"{cell_m:g} m", f"{errors['tilt'].count()} of {len(errors)}", *angles, *map(_percent, shares))
        )
    header = ("Site", "Cells", "Planes found", "Tilt", "Azimuth", "Area", "Irradiation")
    return table(header, rows)


def _percent(share: float, form: str = ".2f") -> str:
    return f"{100 * share:{form}} %"


def _marched_row(cells: pd.DataFrame) -> tuple[str, ...]:
    errors = (cells["ours"] / cells["reference"] - 1).abs()
    bias = cells["ours"].sum() / cells["reference"].sum() - 1
    return (
        f"{len(cells):,}",
        _percent(bias, "+.2f"),
        _percent((errors < 0.03).mean(), ".1f"),
        _percent(errors.quantile(0.95)),
    )


def _found_row(study: Study) -> tuple[object, ...]:
    buildings, planes = study.read("buildings").query("status == 'ok'"), study.read("roof_planes")
    planar = planes[planes["unusable_reason"] != "rough"]
    trust = " / ".join(str((buildings["roof_trust"] == level).sum()) for level in ("high", "medium", "low"))
    racked = planes.query("mounting == 'racks'").groupby("layout")["modules"].sum()
    shares = planar.area.sum() / buildings.area.sum(), racked.get("east-west", 0) / racked.sum()
    covered, paired = (_percent(share, ".0f") for share in shares)
    return len(buildings), f"{len(planar):,}", covered, trust, f"{planes['potential_kwp'].sum():,.0f} kWp", paired


def main() -> None:
    folder = WORK / "roofs-validation"
    record(PAGE, "shapes", _shapes(folder))
    if not SHARED_DATA.is_dir():
        print(f"The real sites are not in {SHARED_DATA}, and were left out.")
        return
    marched, agreement, written, found = [], [], [], []
    for site in SITES:
        inputs, raster, name = site_inputs(site), folder / f"{site}.tif", site.capitalize()
        study = assess(folder / f"{site}.gpkg", {**inputs, "irradiation": raster})
        scene, light = site_scene(site), Sunlight(weather_of(study), study.site)
        surveyed, drawn = surveyed_cells(scene, weather_of(study)), written_cells(scene, study, raster)
        marched.append((name, *_marched_row(with_reference(surveyed, scene, light, SAMPLED_CELLS))))
        written.append((name, *_marched_row(with_reference(drawn, scene, light, SAMPLED_CELLS // 4))))
        tiling = tiling_errors(
            assess(folder / "tiled.gpkg", inputs, SMALL_TILES), assess(folder / "whole.gpkg", inputs, ONE_TILE)
        )
        agreement.append((name, *(_percent(np.abs(errors).max(), ".3f") for errors in (series_errors(study), tiling))))
        found.append((name, *_found_row(study)))
    for name, rows in (("marched", marched), ("written", written)):
        record(PAGE, name, table(("Site", "Cells", "Bias", "Cells within 3 %", "95 % of cells within"), rows))
    record(
        PAGE,
        "agreement",
        table(("Site", "Series against yield, worst plane", "Tiled against whole, worst building"), agreement),
    )
    header = (
        "Site",
        "Roofs",
        "Planes",
        "Footprint on planes",
        "Trust high / medium / low",
        "Potential",
        "East-west, of racked modules",
    )
    record(PAGE, "found", table(header, found))


if __name__ == "__main__":
    main()
