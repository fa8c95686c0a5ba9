"""Small made-up towns, as a study that is ready for its households."""

import geopandas as gpd
import numpy as np
import shapely

from sunspread.core.feedback import Feedback
from sunspread.core.site import Site
from sunspread.core.stages.households.stage import populate
from sunspread.core.stages.job import Job
from sunspread.core.study.file import Study
from sunspread.core.study.layers import LAYERS
from sunspread.core.year import STEPS

CRS = "EPSG:32632"
EAST, NORTH = 396_000, 4_990_000
TURIN = Site(45.06, 7.68, "Europe/Rome", "IT")
MELBOURNE = Site(-37.8, 145.0, "Australia/Melbourne", "AU")


def rectangle(x, y, width, depth):
    return shapely.box(EAST + x, NORTH + y, EAST + x + width, NORTH + y + depth)


def layer(shapes, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(shapes), crs=CRS)


def buildings_of(shapes, **columns):
    frame = layer(shapes)
    usual = {
        "building_id": [f"b{row}" for row in frame.index],
        "status": "ok",
        "excluded": False,
        "footprint_m2": frame.area,
        "height_m": 16.0,
        "floors": np.nan,
        "dwellings": np.nan,
        "use": None,
        "use_kind": None,
        "public": False,
        "planned_year": np.nan,
    }
    return frame.assign(**usual | columns)


def blocks(count, **columns):
    """A row of 100 m blocks, each with four buildings of 1,000 m² in its corners."""
    corners = [(100 * block + x, y) for block in range(count) for x in (5, 55) for y in (5, 70)]
    return buildings_of([rectangle(x, y, 40, 25) for x, y in corners], **columns)


def block_sections(count, **columns):
    return layer([rectangle(100 * block, 0, 100, 100) for block in range(count)], **columns)


def temperatures(site):
    """From 3 °C in mid-winter to 23 °C in mid-summer."""
    return 13 - 10 * np.sign(site.latitude) * np.cos(2 * np.pi * (np.arange(STEPS) / STEPS - 15 / 365))


def job_with(settings=(), seed=1):
    return Job.of({"demand.profiles": 4, **dict(settings)}, seed, Feedback())


def populated(folder, buildings, census=None, *, table=None, plants=None, settings=(), seed=1, site=TURIN):
    """The study and the feedback. Layers given as frames are saved to files first."""
    folder.mkdir(exist_ok=True)
    study = Study(folder / f"study{len(list(folder.iterdir()))}.gpkg")
    study.create()
    lacking = [column.name for column in LAYERS["buildings"].columns if column.name not in buildings]
    study.write("buildings", buildings.assign(**dict.fromkeys(lacking)))
    study.site = site
    study.put_array("roofs:weather", np.tile(temperatures(site), (5, 1)))
    job = job_with(settings, seed)
    populate(study, saved(census, folder / "census.gpkg"), table and str(table), saved(plants, folder / "pv.gpkg"), job)
    return study, job.feedback


def saved(source, path):
    if not isinstance(source, gpd.GeoDataFrame):
        return source and str(source)
    path.unlink(missing_ok=True)
    source.to_file(path)
    return str(path)
