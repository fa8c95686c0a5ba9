"""The cells around the buildings from a Web Coverage Service of version 2.0 or 1.0, as GeoTIFF tiles.

GDAL's WCS driver is not used: it builds its grid on the rounded steps of MapServer's version 2.0, and then fails.
"""

import re
import warnings
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
from affine import Affine
from pyproj import CRS
from rasterio.io import MemoryFile
from rasterio.windows import Window, bounds

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..elevation.tiles import UNREADABLE
from ..projection import Extent, horizontal, usable_crs
from .cache import kept_file
from .http import fetch
from .ogc import Element, choose_layer, is_north_first, parameters_of, parse_reply, service_name, without_parameters
from .rasters import TIFF_MARKS, window_around

# Servers limit the size of a reply, commonly to 2,000 cells a side or more.
TILE_CELLS = 1000
_LAYER_PARAMETERS = ("coverageid", "coverage", "identifier")
_OURS = (*_LAYER_PARAMETERS, "service", "request", "version", "acceptversions", "format", "mediatype", "subset", "bbox")
_OURS_TOO = ("crs", "response_crs", "subsettingcrs", "outputcrs", "width", "height", "resx", "resy", "scalefactor")
_NORTH_LABELS, _EAST_LABELS = ("lat", "latitude", "n", "northing"), ("long", "lon", "longitude", "e", "easting")


@dataclass(frozen=True)
class _Coverage:
    """`axes` are the server's names for x and y; `crs_text` is its name for the CRS."""

    name: str
    version: str
    crs: CRS
    crs_text: str
    transform: Affine
    shape: tuple[int, int]
    axes: tuple[str, str]
    tiff_format: str

    def request(self, window: Window) -> dict[str, str | list[str]]:
        """Ask for whole cells of the coverage's own grid, so that the server has nothing to resample."""
        west, south, east, north = (f"{side:.15g}" for side in bounds(window, self.transform))
        asked = {"SERVICE": "WCS", "VERSION": self.version, "REQUEST": "GetCoverage", "FORMAT": self.tiff_format}
        if self.version == "1.0.0":
            size = {"WIDTH": str(window.width), "HEIGHT": str(window.height), "CRS": self.crs_text}
            return {**asked, **size, "COVERAGE": self.name, "BBOX": f"{west},{south},{east},{north}"}
        subsets = [f"{self.axes[0]}({west},{east})", f"{self.axes[1]}({south},{north})"]
        return {**asked, "COVERAGEID": self.name, "SUBSET": subsets}


def is_wcs(url: str) -> bool:
    given = parameters_of(url)
    named = given.get("service", "").lower() == "wcs" or bool(given.keys() & _LAYER_PARAMETERS)
    path = service_name(url).lower().split("/", 3)[3:]
    return named or any("wcs" in part and not part.endswith((".tif", ".tiff")) for part in path)


def download_wcs(url: str, what: str, area: Extent, settings: OnlineSettings, feedback: Feedback) -> list[str]:
    """Tiles lie on a fixed grid, so that a neighbouring study finds some of them in the cache."""
    base = without_parameters(url, _OURS + _OURS_TOO)
    coverage = _describe(base, parameters_of(url), settings)
    wanted = window_around(area, coverage.crs, coverage.transform, coverage.shape, url)
    rows, cols = coverage.shape
    windows = [
        Window(col, row, min(TILE_CELLS, cols - col), min(TILE_CELLS, rows - row))
        for row in range(wanted.row_off // TILE_CELLS * TILE_CELLS, wanted.row_off + wanted.height, TILE_CELLS)
        for col in range(wanted.col_off // TILE_CELLS * TILE_CELLS, wanted.col_off + wanted.width, TILE_CELLS)
    ]

    def write(window: Window, path: Path) -> None:
        check = partial(_check_tile, url=url, centre=coverage.transform @ _middle(window))
        path.write_bytes(_tiff_in(fetch(base, coverage.request(window), replace(settings, cache_days=0), check)))

    paths = []
    for window in windows:
        paths.append(kept_file(f"{base} {coverage.request(window)}", settings, partial(write, window)))
        feedback.progress(f"Fetching the {what}", len(paths) / len(windows))
    return paths


def _middle(window: Window) -> tuple[float, float]:
    return window.col_off + window.width / 2, window.row_off + window.height / 2


def _ask(url: str, asked: dict[str, str], settings: OnlineSettings, *expected: str) -> Element:
    content = fetch(url, {"SERVICE": "WCS", **asked}, settings, lambda reply: parse_reply(reply, url, *expected))
    return parse_reply(content, url, *expected)


def _describe(url: str, given: dict[str, str], settings: OnlineSettings) -> _Coverage:
    version = "1.0.0" if given.get("version", "").startswith("1.0") else "2.0.1"
    wanted = next((given[name] for name in _LAYER_PARAMETERS if name in given), "")
    asked = {"REQUEST": "GetCapabilities", "VERSION": version}
    root = _ask(url, asked, settings, "Capabilities", "WCS_Capabilities")
    if not root.attributes.get("version", version).startswith("2"):
        version = "1.0.0"
        root = _ask(url, {**asked, "VERSION": version}, settings, "WCS_Capabilities")
    offered = [each.first("CoverageId", "name").text for each in root.all("CoverageSummary", "CoverageOfferingBrief")]
    key = "COVERAGE" if version == "1.0.0" else "COVERAGEID"
    name = choose_layer(wanted, offered, url, "coverage=" if version == "1.0.0" else "coverageId=")
    asked = {"REQUEST": "DescribeCoverage", "VERSION": version, key: name}
    description = _ask(url, asked, settings, "CoverageDescriptions", "CoverageDescription")
    if (coverage := _coverage(description, name, version)) is None:
        raise InputError(
            f"{service_name(url)} does not describe {name} as a flat north-up grid in a known CRS. "
            "Save the area from QGIS as a GeoTIFF, and give that file."
        )
    return coverage


def _coverage(description: Element, name: str, version: str) -> _Coverage | None:
    envelopes = list(description.all("Envelope"))
    native = description.first("nativeCRSs").text or description.first("RectifiedGrid").attributes.get("srsName")
    # Version 1.0 may list an envelope in degrees before the native one.
    envelope = next((each for each in envelopes if each.attributes.get("srsName") == native), None)
    envelope = envelope or (envelopes[-1] if envelopes else Element("", {}))
    crs_text = envelope.attributes.get("srsName", "")
    corners = [each.numbers() for each in envelope.all("lowerCorner", "upperCorner", "pos")]
    steps = [each.numbers() for each in description.all("offsetVector")]
    axes = envelope.attributes.get("axisLabels", "x y").split()
    crs = usable_crs(crs_text)
    if crs is None or len(axes) != 2 or [len(each) for each in corners + steps] != [2] * 4:
        return None
    crs, (lower, upper) = horizontal(crs), np.array(corners)
    if np.count_nonzero(steps) != 2 or np.abs(corners).max() > 1e9:
        return None
    cell = _cell_sides(upper - lower, np.abs(steps), description.first("GridEnvelope"))
    if version != "1.0.0" and _lists_north_first(axes, crs):
        lower, upper, cell, axes = lower[::-1], upper[::-1], cell[::-1], axes[::-1]
    if not (np.all(cell > 1e-9) and np.all(upper - lower >= cell)):
        return None
    cols, rows = (round(count) for count in (upper - lower) / cell)
    formats = [each.text for each in description.all("formats") if "tif" in each.text.lower()]
    tiff_format = next(iter(formats), "GeoTIFF") if version == "1.0.0" else "image/tiff"
    transform = Affine(cell[0], 0, lower[0], 0, -cell[1], upper[1])
    return _Coverage(name, version, crs, crs_text, transform, (rows, cols), (axes[0], axes[1]), tiff_format)


def _cell_sides(spans: Floats, steps: Floats, limits: Element) -> Floats:
    """Along the envelope's axes. MapServer rounds its steps to six decimals, which in degrees may leave one digit."""
    stated = steps.max(axis=0)
    low, high = limits.first("low").numbers(), limits.first("high").numbers()
    if not (len(low) == len(high) == 2 and stated.all()):
        return stated
    counts = (np.subtract(high, low) + 1)[steps.argmax(axis=0)]
    # Servers differ by a cell on what the limits and the envelope include, so steps that fit exactly are believed.
    fits = np.abs(spans / stated - counts - np.array([[-1], [0]])).min(axis=0) < 1e-3
    is_rounded = ~fits & (np.abs(spans - stated * counts) <= 0.5 * stated * counts)
    return np.where(is_rounded, spans / np.maximum(counts, 1), stated)


def _lists_north_first(axes: list[str], crs: CRS) -> bool:
    """Labels such as Lat or E tell; x and y do not, since some national grids call their northing x."""
    first = axes[0].lower()
    return first in _NORTH_LABELS or (first not in _EAST_LABELS and axes != ["x", "y"] and is_north_first(crs))


def _tiff_in(reply: bytes) -> bytes:
    """Some servers send a message of several parts: a description in GML, and the GeoTIFF."""
    boundary = re.match(rb"\s*(--\S+)\r?\n", reply)
    for part in reply.split(boundary[1]) if boundary else ():
        if (body := re.split(rb"\r?\n\r?\n", part, maxsplit=1)[-1]).startswith(TIFF_MARKS):
            return body
    return reply


def _check_tile(reply: bytes, url: str, centre: tuple[float, float]) -> None:
    if not (content := _tiff_in(reply)).startswith(TIFF_MARKS):
        parse_reply(content, url, "a GeoTIFF")
    try:
        with warnings.catch_warnings(), MemoryFile(content) as file:
            warnings.simplefilter("ignore")
            with file.open(driver="GTiff") as tile:
                row, col = tile.index(*centre)
                is_there = 0 <= row < tile.height <= 4 * TILE_CELLS and 0 <= col < tile.width <= 4 * TILE_CELLS
                if is_there:
                    tile.read(1)
    except UNREADABLE:
        raise InputError(f"{service_name(url)} sent a broken GeoTIFF. Try again later.") from None
    if not is_there:
        raise InputError(
            f"{service_name(url)} sent another area than the one asked for. "
            "Add version=1.0.0 to the address, or save the area from QGIS as a GeoTIFF."
        )
