"""Every feature of a layer in an area, from a Web Feature Service of version 2.0, 1.1 or 1.0.

GDAL only parses the replies. Its WFS driver and OWSLib both give part of a layer, without a word, where MapServer
limits a reply, and both swap the axes of its version 1.1.
"""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame, GeoSeries
from pyproj import CRS

from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..limits import MAX_FEATURES
from ..projection import WGS84, Bounds, Extent, could_be_degrees, horizontal, usable_crs
from .feature_pages import ID, Page, read_page, with_numbers
from .http import fetch
from .ogc import Element, choose_layer, is_north_first, parameters_of, parse_reply, service_name, without_parameters

PAGE_FEATURES = 2000
_MOST_SPLITS = 10
_ROUND_COUNT = 50
# An address copied from a server's preview carries some of these, such as maxFeatures=50.
_OURS = ("service", "request", "version", "acceptversions", "typename", "typenames", "count", "maxfeatures")
_OURS_TOO = ("startindex", "resulttype", "srsname", "outputformat", "bbox")
# The standard forbids a box beside any of these.
_FILTERS = {"filter", "cql_filter", "featureid", "resourceid"}


class NoFeatures(InputError):
    """The service works, and has nothing here. For zones to exclude or existing plants, that is an answer."""


@dataclass(frozen=True)
class _Query:
    """`box` is in `crs`, as x and y; `north_first` is how the server is told it. `own_box` is the user's, as text."""

    url: str
    version: str
    layer: str
    crs: CRS
    settings: OnlineSettings
    output_format: str
    own_box: str
    box: Bounds | None
    north_first: bool

    def page(self, start: int | None = None) -> Page:
        """From `start` on; with None, all that the server gives at once."""
        recent = self.version.startswith("2")
        asked = {"SERVICE": "WFS", "VERSION": self.version, "REQUEST": "GetFeature"}
        asked["TYPENAMES" if recent else "TYPENAME"] = self.layer
        optional = {"SRSNAME": self._crs_name(), "OUTPUTFORMAT": self.output_format, "BBOX": self._box_text()}
        asked |= {name: value for name, value in optional.items() if value}
        if start is not None:
            asked |= {"STARTINDEX": str(start), "COUNT" if recent else "MAXFEATURES": str(PAGE_FEATURES)}
        pages: list[Page] = []
        by_urn = "SRSNAME" in asked
        fetch(self.url, asked, self.settings, lambda content: pages.append(read_page(content, self.url, by_urn)))
        return pages[-1]

    def _crs_name(self) -> str:
        """Only the URN leaves no doubt about the axis order. Version 1.0 knows neither URNs nor other orders."""
        code = self.crs.to_epsg()
        return f"urn:ogc:def:crs:EPSG::{code}" if code and self.version != "1.0.0" else ""

    def _box_text(self) -> str:
        if self.box is None:
            return self.own_box
        west, south, east, north = (repr(float(side)) for side in self.box)
        corners = [south, west, north, east] if self.north_first else [west, south, east, north]
        return ",".join(filter(None, [*corners, self._crs_name()]))


def read_wfs(url: str, what: str, area: Extent | None, settings: OnlineSettings, feedback: Feedback) -> GeoDataFrame:
    """The features that touch `area`, or the address's own box or filter. Raises rather than return only some."""
    query, advertised = _plan(url, area, settings)
    page = _all_features(query, what, feedback)
    if page.features.empty and query.box and query.north_first:
        page = _asked_east_first(query, advertised, what, feedback) or page
    geometry = page.features.geometry.to_numpy()
    if not geometry.any():
        where = f" within {area}" if area else ""
        raise (NoFeatures if page.features.empty else InputError)(
            f"{service_name(url)} has no features of {query.layer}{where}. Check that the layer covers this place."
        )
    crs = horizontal(page.crs or query.crs)
    if crs.is_geographic and np.nanmax(np.abs(shapely.bounds(geometry))) > 360:
        crs = query.crs
    swapped = shapely.transform(geometry, lambda points: points[:, ::-1])
    # The box that was asked for is the surer sign: a continent's layer also holds a town's mirror image.
    home = area if query.box else advertised or area
    if home and not _mostly_in(geometry, home.to(crs)) and _mostly_in(swapped, home.to(crs)):
        feedback.warn(f"{service_name(url)} sends its coordinates in the wrong order; they were swapped.")
        geometry = swapped
    feedback.note(f"{len(geometry):,} features of {query.layer} were fetched from {service_name(url)} as the {what}.")
    return with_numbers(page.features.set_geometry(GeoSeries(geometry, crs=crs)))


def _asked_east_first(query: _Query, advertised: Extent | None, what: str, feedback: Feedback) -> Page | None:
    """Some servers read every box as x and y, whatever its CRS says, and so find nothing."""
    west, south, east, north = query.box or (0, 0, 0, 0)
    mirrored = np.array([shapely.box(south, west, north, east)])
    if advertised and not _mostly_in(mirrored, advertised.to(query.crs)):
        return _all_features(replace(query, north_first=False), what, feedback)
    # A sound server might send what lies at the mirrored box. Version 1.0, if it is offered, has only one order.
    with suppress(InputError):
        return _all_features(replace(query, north_first=False, version="1.0.0"), what, feedback)
    return None


def _plan(url: str, area: Extent | None, settings: OnlineSettings) -> tuple[_Query, Extent | None]:
    """The query for the address's layer, and where the service says that the layer lies."""
    given, base = parameters_of(url), without_parameters(url, _OURS + _OURS_TOO)
    asked = {"SERVICE": "WFS", "REQUEST": "GetCapabilities"}
    asked |= {"VERSION": given["version"]} if "version" in given else {"ACCEPTVERSIONS": "2.0.0,1.1.0,1.0.0"}
    root = parse_reply(
        fetch(base, asked, settings, lambda content: parse_reply(content, url, "WFS_Capabilities")),
        url,
        "WFS_Capabilities",
    )
    layers = {layer.first("Name").text: layer for layer in root.all("FeatureType")}
    name = choose_layer(given.get("typenames", given.get("typename", "")), list(layers), url, "typeNames=")
    stated = layers[name].first("DefaultCRS", "DefaultSRS", "SRS").text
    if (crs := usable_crs(stated.replace("http://www.opengis.net/gml/srs/epsg.xml#", "EPSG:"))) is None:
        raise InputError(f"{service_name(url)} states no known CRS for {name}. Save it from QGIS and give that file.")
    crs, version = horizontal(crs), root.attributes.get("version", "2.0.0")
    box = area.to(crs).bounds if area and "bbox" not in given and not _FILTERS & given.keys() else None
    if box and not np.isfinite(box).all():
        raise InputError(f"{service_name(url)} cannot serve {name} at {area}. Check that it covers this place.")
    output_format = given.get("outputformat", "")
    readable = output_format if "json" in output_format.lower() or "gml" in output_format.lower() else ""
    north_first = version != "1.0.0" and is_north_first(crs)
    query = _Query(base, version, name, crs, settings, readable, given.get("bbox", ""), box, north_first)
    return query, _advertised(layers[name])


def _advertised(layer: Element) -> Extent | None:
    box = layer.first("WGS84BoundingBox", "LatLongBoundingBox")
    sides = " ".join(box.attributes.get(side, "") for side in ("minx", "miny", "maxx", "maxy"))
    numbers = Element("", {}, f"{sides} {box.first('LowerCorner').text} {box.first('UpperCorner').text}").numbers()
    if len(numbers) != 4:
        return None
    bounds = numbers[0], numbers[1], numbers[2], numbers[3]
    # Many servers claim the whole world, which tells nothing.
    return Extent(bounds, WGS84) if could_be_degrees(bounds) and bounds[2] - bounds[0] < 180 else None


def _all_features(query: _Query, what: str, feedback: Feedback) -> Page:
    try:
        first = query.page(0)
    except InputError:
        # A server refuses to page a layer that has no key to sort by.
        return _without_paging(query, query.page(), feedback)
    _check_count(query, first.matched or 0)
    pages, count = [first], len(first.features)
    # Some servers count only up to their own limit for a reply, so a round count is not taken on trust.
    matched = None if first.matched == count and count % _ROUND_COUNT == 0 else first.matched
    while len(pages[-1].features) and (matched is None or count < matched):
        feedback.progress(f"Fetching the {what}", count / (matched or count + PAGE_FEATURES))
        page = query.page(count)
        if page.features.geometry.to_wkb().equals(pages[-1].features.geometry.to_wkb()):
            return _without_paging(query, query.page(), feedback)
        pages.append(page)
        count += len(page.features)
        _check_count(query, count)
    feedback.progress(f"Fetching the {what}", 1.0)
    return _joined(query, pages, matched or count)


def _without_paging(query: _Query, whole: Page, feedback: Feedback) -> Page:
    """A server that does not page may still cut its reply short, so the area is quartered until nothing new comes."""
    size = len(whole.features)
    _check_count(query, whole.matched or size)
    if query.box is None or size >= (whole.matched or np.inf) or not whole.features.geometry.notna().any():
        if size and whole.matched is None:
            feedback.warn(
                f"{service_name(query.url)} neither pages nor counts its features, and sent {size:,}. "
                "If that is its limit, some are missing."
            )
        return _joined(query, [whole], whole.matched or 0)
    pages, waiting = [whole], [(query, whole, 0)]
    while waiting:
        part, page, splits = waiting.pop()
        if splits == _MOST_SPLITS:
            raise _incomplete(query, f"only {size:,} features at a time")
        quarters = [(quarter, quarter.page(), splits + 1) for quarter in _quarters(part, page)]
        replies = [reply for _, reply, _ in quarters]
        if len(_joined(query, [page, *replies], 0).features) > len(page.features):
            waiting += [each for each in quarters if size <= len(each[1].features) != each[1].matched]
        pages += replies
        _check_count(query, sum(len(each.features) for each in pages) // 4)
    return _joined(query, pages, whole.matched or 0)


def _quarters(query: _Query, page: Page) -> list[_Query]:
    """The box cut through the middle of the features that came, so that each quarter has fewer of them."""
    west, south, east, north = query.box or (0, 0, 0, 0)
    x, y = np.nanmedian(shapely.bounds(page.features.geometry.to_numpy()).reshape(-1, 2), axis=0)
    if not (west < x < east and south < y < north):
        x, y = (west + east) / 2, (south + north) / 2
    boxes = [(west, south, x, y), (x, south, east, y), (west, y, x, north), (x, y, east, north)]
    return [replace(query, box=box) for box in boxes]


def _joined(query: _Query, pages: list[Page], expected: int) -> Page:
    """The pages' features, each once. Fewer than `expected` means that the server's order shifted between pages."""
    features = pd.concat([page.features for page in pages if len(page.features)] or [pages[0].features])
    features = features.reset_index(drop=True)
    if len(pages) > 1:
        known_by = features[[ID]] if ID in features else features.drop(columns="geometry")
        features = features[~known_by.astype(str).assign(geometry=features.geometry.to_wkb()).duplicated()]
    if len(features) < expected:
        raise _incomplete(query, f"only {len(features):,} of its {expected:,} features")
    return Page(features.reset_index(drop=True), expected, next((page.crs for page in pages if page.crs), None))


def _incomplete(query: _Query, sent: str) -> InputError:
    return InputError(
        f"{service_name(query.url)} sent {sent} of {query.layer}. Add sortBy= with a unique field to the address, "
        "choose a smaller area, or download the layer and give it as a file."
    )


def _check_count(query: _Query, count: int) -> None:
    if count > MAX_FEATURES:
        raise InputError(
            f"{service_name(query.url)} has {count:,} features of {query.layer} or more, and the limit is "
            f"{MAX_FEATURES:,}. Add the study area to the address with bbox=."
        )


def _mostly_in(geometry: np.ndarray, area: Extent) -> bool:
    west, south, east, north = area.bounds
    sides = shapely.bounds(geometry).T
    return bool(np.mean((sides[0] <= east) & (sides[2] >= west) & (sides[1] <= north) & (sides[3] >= south)) > 0.5)
