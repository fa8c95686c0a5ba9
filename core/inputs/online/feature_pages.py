"""One reply of a Web Feature Service, in GML or GeoJSON, as a table of text with geometry."""

import json
import warnings
from dataclasses import dataclass

import pandas as pd
import pyogrio
from geopandas import GeoDataFrame
from pyproj import CRS

from ...errors import InputError
from ..projection import WGS84, usable_crs
from ..vector_files import UNREADABLE
from .ogc import parse_reply, service_name

ID = "gml_id"


@dataclass(frozen=True)
class Page:
    """`matched` is how many features the whole request has, and `crs` theirs, where the reply says."""

    features: GeoDataFrame
    matched: int | None
    crs: CRS | None


def read_page(content: bytes, url: str, official_order: bool) -> Page:
    """With `official_order`, GML lists the axes as its CRS does, even under a short name such as EPSG:4326."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            is_json = content.lstrip().startswith(b"{")
            return _from_geojson(content) if is_json else _from_gml(content, url, official_order)
    except (*UNREADABLE, KeyError, TypeError, AttributeError):
        raise InputError(
            f"{service_name(url)} sent features that cannot be read. Save the layer from QGIS and give that file."
        ) from None


def with_numbers(features: GeoDataFrame) -> GeoDataFrame:
    """Columns of plain numbers as numbers. Codes with leading zeros, or too long for a float, stay text."""
    for column in features.columns.drop("geometry"):
        values = features[column].dropna().astype(str)
        if len(values) and values.str.fullmatch(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?").all():
            features[column] = pd.to_numeric(features[column])
    return features


def _from_geojson(content: bytes) -> Page:
    reply = json.loads(content)
    features = GeoDataFrame.from_features(reply["features"]) if reply["features"] else _no_features()
    if ID not in features and any("id" in feature for feature in reply["features"]):
        features[ID] = [feature.get("id") for feature in reply["features"]]
    crs = usable_crs((reply.get("crs") or {}).get("properties", {}).get("name")) or WGS84
    return Page(features, _count(reply.get("numberMatched", reply.get("totalFeatures"))), crs)


def _from_gml(content: bytes, url: str, official_order: bool) -> Page:
    root = parse_reply(content, url, "FeatureCollection")
    matched = _count(root.attributes.get("numberMatched"))
    members = sum(len(member.children) for member in root.children if "member" in member.tag.lower())
    if not members:
        return Page(_no_features(), matched, None)
    # Left to guess, GDAL would type each page differently and drop the leading zeros of codes.
    pyogrio.set_gdal_config_options({"GML_FIELDTYPES": "ALWAYS_STRING"})
    try:
        options = {"DOWNLOAD_SCHEMA": "NO", "CONSIDER_EPSG_AS_URN": "YES" if official_order else "NO"}
        features = pyogrio.read_dataframe(content, force_2d=True, on_invalid="fix", **options)
    finally:
        pyogrio.set_gdal_config_options({"GML_FIELDTYPES": None})
    if len(features) != members:
        raise ValueError("the reply mixes several kinds of feature")
    if not isinstance(features, GeoDataFrame):
        features = GeoDataFrame(features, geometry=[None] * members)
    if ID not in features:
        features = features.rename(columns={"fid": ID})
    return Page(features.set_crs(None, allow_override=True), matched, usable_crs(features.crs))


def _no_features() -> GeoDataFrame:
    return GeoDataFrame(geometry=[])


def _count(stated: object) -> int | None:
    """Servers write "unknown" where counting would be slow."""
    return int(str(stated)) if str(stated).isdecimal() else None
