"""Write the input files of the synthetic district."""

import tempfile
from pathlib import Path

import numpy as np
import pyogrio
import rasterio
from pyogrio.errors import DataLayerError, DataSourceError
from rasterio.errors import RasterioIOError

from ..demo.district import SOURCE, footprints, lay_out, scan, sections
from ..demo.streets import CRS, PLANS
from ..demo.surface import Surface
from ..demo.weather import monthly_weather
from ..errors import InputError
from .job import Job

DEMO_FILES = ("dsm.tif", "buildings.gpkg", "census.gpkg", "weather.csv")


def write_demo(out: Path, size: str, job: Job) -> None:
    """Fill the folder with `DEMO_FILES`. They appear only once all four are complete."""
    if size not in PLANS:
        raise InputError(f"There is no demo of size '{size}'. Choose {' or '.join(PLANS)}.")
    job.feedback.progress("Building the district", 0.0)
    district = lay_out(size, job.seed)
    try:
        out.mkdir(parents=True, exist_ok=True)
        _refuse_replacing_real_data(out)
        with tempfile.TemporaryDirectory(dir=out, prefix=".demo-") as folder:
            draft = Path(folder)
            footprints(district).to_file(draft / "buildings.gpkg", layer="buildings", VERSION="1.2")
            sections(district).to_file(draft / "census.gpkg", layer="census", VERSION="1.2")
            monthly_weather().to_csv(draft / "weather.csv", index=False)
            job.feedback.progress("Building the district", 0.3)
            _write_dsm(draft / "dsm.tif", scan(district))
            for name in DEMO_FILES:
                (draft / name).replace(out / name)
    except OSError as error:
        raise InputError(
            f"The demo cannot be written into {out}: {error.strerror or error}. Choose a folder that you may write to."
        ) from error
    job.feedback.progress("Building the district", 1.0)


def _refuse_replacing_real_data(out: Path) -> None:
    """The demo's files have everyday names, which a planner's own data may well have too."""
    for path in (out / name for name in DEMO_FILES):
        if path.exists() and not _is_demo_file(path):
            raise InputError(f"{path} is not a demo's file, and would be overwritten. Choose another folder.")


def _is_demo_file(path: Path) -> bool:
    try:
        if path.suffix == ".tif":
            with rasterio.open(path) as dsm:
                return bool(dsm.tags().get("source") == SOURCE)
        if path.suffix == ".gpkg":
            rows = pyogrio.read_dataframe(path, layer=path.stem, max_features=1)
            return list(rows.get("source", [])) == [SOURCE]
        return path.read_bytes().split() == monthly_weather().to_csv(index=False).encode().split()
    except (RasterioIOError, DataSourceError, DataLayerError):
        return False


def _write_dsm(path: Path, surface: Surface) -> None:
    rows, columns = surface.heights_m.shape
    grid = {"height": rows, "width": columns, "crs": CRS, "transform": surface.transform}
    packing = {"compress": "deflate", "zlevel": 1, "predictor": 3, "tiled": True}
    with rasterio.open(path, "w", driver="GTiff", count=1, dtype="float32", **grid, **packing) as dsm:
        # Steps of 1/128 m are finer than any survey, and pack far better than centimetres.
        dsm.write(np.round(surface.heights_m * 128) / 128, 1)
        dsm.update_tags(source=SOURCE, TIFFTAG_IMAGEDESCRIPTION="Synthetic surface model: not a real place")
