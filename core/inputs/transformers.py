"""Transformers, as points or as the areas that they feed."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..feedback import Feedback
from ..settings.weather import OnlineSettings
from .cells import listed
from .headings import find_column
from .numbers import to_numbers
from .vectors import layer_name, polygons_of, read_places

REACH_M = 600.0
"""A low-voltage line is seldom longer."""

_RATING_NAMES = (
    "rating_kva",
    "kva",
    "sn_kva",
    "power_kva",
    "rating",
    "rated_power",
    "potenza_kva",
    "leistung_kva",
    "rating_mva",
    "sn_mva",
    "mva",
)
_ID_NAMES = ("transformer_id", "name", "id", "code", "ref")
_PLAUSIBLE_KVA = (10, 200_000)


def read_transformers(
    source: str, buildings: gpd.GeoDataFrame, online: OnlineSettings, feedback: Feedback
) -> gpd.GeoDataFrame:
    """The `transformer_id`, `rating_kva` and area of each that feeds a building. A point gets the ground nearest it."""
    name, bounds = layer_name(source), shapely.box(*buildings.total_bounds).buffer(REACH_M).bounds
    layer = read_places(source, "transformers", _RATING_NAMES, feedback, buildings.crs, bounds, online)
    if missing := int(layer.geometry.isna().sum()):
        feedback.warn(f"{missing:,} transformers of {name} have no position, and are left out.")
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    fields.attrs = layer.attrs
    table = pd.DataFrame({"transformer_id": _ids(fields), "rating_kva": _ratings_kva(fields, name)})
    table = gpd.GeoDataFrame(table, geometry=layer.geometry)[layer.geometry.notna()]
    centres = buildings.representative_point().dropna().to_numpy()
    shapes = table.geometry.to_numpy()
    # A polygon that holds no building is the transformer's own hut.
    feeds = shapely.STRtree(shapes).query(centres, "intersects")[1]
    if (shapely.get_dimensions(shapes) == 2).all() and len(feeds) > len(np.unique(feeds)):
        table = table.set_geometry(gpd.GeoSeries(polygons_of(shapes), table.index, crs=table.crs))
    else:
        table = _nearest_ground(table, centres)
        feedback.warn(
            f"{name} gives where the transformers stand, not what they feed, so each building counts with the nearest. "
            "In a real grid that was wrong for about one customer in five: the areas from the grid operator are better."
        )
    building, area = shapely.STRtree(table.geometry.to_numpy()).query(centres, "intersects")
    if not len(building):
        raise InputError(
            f"No building is within the area of a transformer of {name}, or within {REACH_M:g} m of one. Check that "
            "the layer is of the same place, and that its CRS is right."
        )
    if outside := len(centres) - len(np.unique(building)):
        feedback.warn(f"{outside:,} buildings have no transformer in {name}, and count with none.")
    table = table.iloc[np.unique(area)]
    if unrated := int(table["rating_kva"].isna().sum()):
        feedback.warn(f"{unrated:,} transformers of {name} have no rating, so their chance of overload is unknown.")
    feedback.note(f"Transformers: {len(table):,} from {name}, with {table['rating_kva'].sum():,.0f} kVA.")
    return table


def _ids(fields: pd.DataFrame) -> pd.Series:
    numbers, field = pd.Series(np.arange(1, len(fields) + 1).astype(str), fields.index), find_column(fields, *_ID_NAMES)
    ids = fields[field].astype("string").str.strip().replace("", pd.NA).fillna(numbers) if field else numbers
    return ids.where(~ids.duplicated(keep=False), ids + " (" + numbers + ")")


def _ratings_kva(fields: pd.DataFrame, name: str) -> np.ndarray:
    if (field := find_column(fields, *_RATING_NAMES)) is None:
        raise InputError(
            f"{name} has no field rating_kva. Its fields are {listed(fields.columns, 20)}: rename the one with each "
            "transformer's rating in kVA."
        )
    text = fields[field].astype("string").str.lower()
    in_mva = text.str.contains("mva", na=False).to_numpy(bool) | ("mva" in field.lower())
    is_text = not pd.api.types.is_numeric_dtype(fields[field])
    values = text.str.replace(re.compile(r"\s*[km]va\s*$"), "", regex=True) if is_text else fields[field]
    kva = to_numbers(values, name) * np.where(in_mva, 1000, 1)
    kva[kva <= 0] = np.nan
    if np.isnan(kva).all() or not _PLAUSIBLE_KVA[0] <= np.nanmedian(kva) <= _PLAUSIBLE_KVA[1]:
        raise InputError(
            f"The {field} of {name} is no transformer's rating in kVA, such as 400. Give it in kVA, or in a field "
            "named rating_mva."
        )
    return kva


def _nearest_ground(table: gpd.GeoDataFrame, centres: np.ndarray) -> gpd.GeoDataFrame:
    """Transformers in one station count as one."""
    xy = shapely.get_coordinates(table.representative_point().to_numpy()).round()
    stations = pd.DataFrame(table).assign(x=xy[:, 0], y=xy[:, 1]).groupby(["x", "y"], sort=False)
    merged = pd.DataFrame(
        {
            "transformer_id": stations["transformer_id"].agg(" + ".join),
            "rating_kva": stations["rating_kva"].agg(lambda ratings: ratings.sum(skipna=False)),
        }
    )
    points = shapely.points(np.array(merged.index.tolist()).reshape(-1, 2))
    built_up = shapely.convex_hull(shapely.multipoints(centres)).buffer(40)
    cells = shapely.voronoi_polygons(shapely.multipoints(points), extend_to=built_up, ordered=True)
    cells = shapely.get_parts(cells) if len(points) > 1 else np.full(len(points), built_up)
    areas = shapely.intersection(shapely.intersection(cells, shapely.buffer(points, REACH_M)), built_up)
    return gpd.GeoDataFrame(merged.reset_index(drop=True), geometry=polygons_of(areas), crs=table.crs)
