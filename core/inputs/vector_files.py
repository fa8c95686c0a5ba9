"""Opening a vector file as it comes: zipped, among other layers, in a legacy code page."""

import re
import warnings
import zlib
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any
from zipfile import BadZipFile, ZipFile

import numpy as np
import pandas as pd
import pyogrio
from geopandas import GeoDataFrame
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj.exceptions import ProjError
from shapely.errors import ShapelyError

from ..errors import InputError
from ..feedback import Feedback
from .geoparquet import read_geoparquet
from .limits import MAX_FEATURES
from .online.addresses import redact
from .packed import head_of, is_gzip, refuse_swelling
from .projection import Extent, horizontal, usable_crs

_LAYER_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".gml", ".fgb", ".sqlite", ".kml", ".tab")
_SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".cpg")
_OUTLINES_AS_TEXT = {"GEOM_POSSIBLE_NAMES": "geometry", "KEEP_GEOM_COLUMNS": "NO"}
UNREADABLE = (
    DataSourceError,
    DataLayerError,
    ShapelyError,
    ProjError,
    BadZipFile,
    OSError,
    ValueError,
    IndexError,
    RuntimeError,
    EOFError,
    zlib.error,
)

# A national file is cut to the study area. A smaller one is read whole, so that its totals can be checked.
READ_WHOLE_FEATURES = 50_000


def read_vector_file(source: str, what: str, feedback: Feedback, area: Extent | None = None) -> GeoDataFrame:
    """The features of `path`, or of `path|layername=x|subset=y` as QGIS writes it, with text decoded."""
    path, options = _split(source)
    try:
        if not path.exists():
            raise InputError(f"{redact(source)}: there is no such file. Check the path of the {what}.")
        refuse_swelling(path)
        if head_of(path).startswith(b"PAR1"):
            return read_geoparquet(path, area, READ_WHOLE_FEATURES, feedback)
        with warnings.catch_warnings():
            # GDAL's remarks, on dropped M values and the like, mean nothing to a planner.
            warnings.simplefilter("ignore")
            dataset = _dataset(path, options, what)
            if _has_outlines_as_text(path):
                return _read(dataset, path.name, area, feedback, None, options.get("subset"), **_OUTLINES_AS_TEXT)
            layer = _choose_layer(dataset, path.name, options, what, feedback)
            return _read(dataset, path.name, area, feedback, layer, options.get("subset"))
    except UnboundLocalError:
        # How pyogrio fails on the definition of a CRS that is not UTF-8.
        raise InputError(
            f"The CRS of {path.name} has letters that cannot be read. Export the layer from QGIS as a GeoPackage."
        ) from None
    except UNREADABLE as error:
        cause = str(error).split(";")[0].strip().rstrip(".")
        raise InputError(
            f"{path.name} cannot be read as the {what}: {cause}. Export the layer from QGIS as a GeoPackage."
        ) from None


def _split(source: str) -> tuple[Path, dict[str, str]]:
    path, *parts = source.split("|")
    options: dict[str, str] = {}
    for index, part in enumerate(parts):
        key, _, value = part.partition("=")
        if key == "subset":
            options[key] = "|".join([value, *parts[index + 1 :]])
            break
        if key not in ("layername", "layerid"):
            raise InputError(f"{source}: {key} is not understood. After | give layername=, layerid= or subset=.")
        options[key] = value
    return Path(path), options


def _dataset(path: Path, options: dict[str, str], what: str) -> str:
    """What GDAL must be given to open the file."""
    suffix = path.suffix.lower()
    if suffix == ".zip":
        return _zip_member(path, options, what)
    if suffix in _SHAPEFILE_PARTS and path.with_suffix(".shp").exists():
        path, suffix = path.with_suffix(".shp"), ".shp"
    if suffix == ".shp":
        for part in (".shx", ".dbf"):
            if not (path.with_suffix(part).exists() or path.with_suffix(part.upper()).exists()):
                raise InputError(
                    f"{path.name} lacks its {part} file. A shapefile is several files: keep them in one folder."
                )
    dataset = f"/vsigzip/{path.resolve().as_posix()}" if path.is_file() and is_gzip(path) else str(path.resolve())
    # Microsoft's footprints are a feature on each line, in files that are called .csv.
    first_line = head_of(path).lstrip(b"\xef\xbb\xbf\x1e \r\n").partition(b"\n")[0].strip()
    by_line = (
        re.fullmatch(rb"\{.*\}", first_line)
        and re.search(rb'"Feature"', first_line)
        and b'"features"' not in first_line
    )
    if by_line and b"}\r{" in first_line:
        raise InputError(f"{path.name} has line ends of an old Mac, which hide its features. Give it as downloaded.")
    return f"GeoJSONSeq:{dataset}" if by_line else dataset


def _has_outlines_as_text(path: Path) -> bool:
    """A CSV file with a column `geometry` of polygons, as Google's Open Buildings are."""
    headings, _, rows = head_of(path).partition(b"\n")
    return ".csv" in path.name.lower() and bool(re.search(rb'(^|[,;"])geometry\b', headings)) and b"POLYGON" in rows


def _zip_member(path: Path, options: dict[str, str], what: str) -> str:
    with ZipFile(path) as archive:
        members = [PurePosixPath(name) for name in archive.namelist() if not name.startswith("__MACOSX")]
    layers = sorted({part for member in members for part in member.parents if part.suffix.lower() == ".gdb"})
    for suffix in _LAYER_SUFFIXES:
        layers = layers or [member for member in members if member.suffix.lower() == suffix]
    if not layers:
        raise InputError(f"{path.name} holds no shapefile or other layer. Give the file with the {what}.")
    chosen = [member for member in layers if member.stem == options.get("layername")] or layers
    if len(chosen) > 1:
        raise _several_layers(path.name, [member.stem for member in chosen], what)
    return f"/vsizip/{path.resolve().as_posix()}/{chosen[0]}"


def _choose_layer(dataset: str, name: str, options: dict[str, str], what: str, feedback: Feedback) -> str:
    layers = [(str(layer), kind) for layer, kind in pyogrio.list_layers(dataset)]
    if options.keys() & {"layername", "layerid"}:
        for index, (layer, _) in enumerate(layers):
            if layer.lower() == options.get("layername", "").lower() or str(index) == options.get("layerid"):
                return layer
        wanted = options.get("layername", options.get("layerid"))
        raise InputError(f"{name} has no layer {wanted}. Choose among {', '.join(layer for layer, _ in layers)}.")
    spatial = [layer for layer, kind in layers if kind]
    if not spatial:
        raise InputError(f"{name} has no geometry. Give the {what} as a map layer, such as a GeoPackage.")
    if len(spatial) == 1:
        return spatial[0]
    named = [layer for layer in spatial if layer.lower() in (what.lower(), *what.lower().split())]
    if len(named) != 1:
        raise _several_layers(name, spatial, what)
    feedback.note(f"{name} has {len(spatial)} layers; {named[0]} is read as the {what}.")
    return named[0]


def _several_layers(name: str, layers: list[str], what: str) -> InputError:
    return InputError(
        f"{name} has several layers: {', '.join(layers)}. "
        f'Name the one with the {what}, as in "{name}|layername={layers[0]}".'
    )


def _read(
    dataset: str,
    name: str,
    area: Extent | None,
    feedback: Feedback,
    layer: str | None,
    where: str | None,
    **opening: str,
) -> GeoDataFrame:
    encoding = None
    try:
        info = pyogrio.read_info(dataset, layer=layer, force_feature_count=True, **opening)
    except UnicodeDecodeError:
        encoding = "cp1252"
        info = pyogrio.read_info(dataset, layer=layer, force_feature_count=True, encoding=encoding, **opening)
    query: dict[str, Any] = {"layer": layer, "where": where}
    count, crs = info["features"], usable_crs(info["crs"])
    if area and crs and count > READ_WHOLE_FEATURES:
        bounds = area.to(horizontal(crs)).bounds
        query["bbox"] = bounds if np.isfinite(bounds).all() else None
    if count > MAX_FEATURES and (where or query.get("bbox")) and not opening:
        count = len(pyogrio.read_bounds(dataset, max_features=MAX_FEATURES + 1, **query)[0])
    if count > MAX_FEATURES:
        raise InputError(
            f"{name} has {info['features']:,} features, and the limit is {MAX_FEATURES:,}. Clip it to the study area."
        )
    query |= {"force_2d": True, "on_invalid": "fix", "datetime_as_string": True, **opening}
    try:
        frame = pyogrio.read_dataframe(dataset, encoding=encoding, **query)
    except UnicodeDecodeError:
        frame = pyogrio.read_dataframe(dataset, encoding="cp1252", **query)
    if not isinstance(frame, GeoDataFrame):
        raise InputError(f"{name}: the layer {layer} has no geometry. Choose a map layer.")
    if query.get("bbox") and len(frame) < info["features"]:
        if frame.empty and area:
            raise InputError(f"{name} has no feature within {area}. Give data of the same place.")
        feedback.note(f"Of the {info['features']:,} features of {name}, the {len(frame):,} in the study area are read.")
    return _mend_text(frame) if info["driver"] == "ESRI Shapefile" else frame


def _mend_text(frame: GeoDataFrame) -> GeoDataFrame:
    """Undo the reading of UTF-8 as Latin-1, which befalls a shapefile that has lost its .cpg file."""
    for column in frame.columns:
        if isinstance(frame[column].dtype, pd.StringDtype) or frame[column].dtype == object:
            frame[column] = frame[column].map(_as_utf8, na_action="ignore")
    return frame.rename(columns=_as_utf8)


def _as_utf8(text: Any) -> Any:
    if isinstance(text, str) and not text.isascii():
        for misread_as in ("latin-1", "cp1252"):
            with suppress(UnicodeError):
                return text.encode(misread_as).decode("utf-8")
    return text
