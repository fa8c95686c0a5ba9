"""The part of a GeoTIFF on the web around the buildings, copied to a local file: by range requests where possible."""

import logging
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import rasterio
from rasterio.enums import MaskFlags
from rasterio.io import DatasetReader, MemoryFile
from rasterio.windows import Window

from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..elevation.tiles import UNREADABLE, inspect_raster
from ..projection import Extent
from .addresses import scrub
from .cache import kept_file
from .http import FIRST_WAIT_S, fetch, sends_parts
from .ogc import service_name
from .rasters import TIFF_MARKS, window_around

_BLOCK_CELLS = 2048


def download_cog(url: str, what: str, area: Extent, settings: OnlineSettings, feedback: Feedback) -> list[str]:
    def write(path: Path) -> None:
        proxy = ""
        try:
            proxy = _proxy(url)
            opened = _remote(url, proxy, settings) if sends_parts(url, settings) else _whole(url, settings, feedback)
            with opened as remote:
                _copy(remote, path, url, what, area, feedback)
        except (*UNREADABLE, ValueError) as error:
            cause = scrub(scrub(str(error.__cause__ or error), url), proxy).replace("/vsicurl/", "").rstrip(".")
            raise InputError(
                f"{service_name(url)} cannot be read as a GeoTIFF: {cause}. Check the address and "
                "your connection, or download the file. For a WCS, add service=WCS to the address."
            ) from None

    return [kept_file(f"{url} {area.bounds} {area.crs.to_wkt()}", settings, write)]


def _proxy(url: str) -> str:
    """The proxy that other downloads would use; left alone, GDAL ignores HTTP_PROXY in capitals."""
    parts, proxies = urlsplit(url), getproxies()
    return "" if proxy_bypass(parts.hostname or "") else proxies.get(parts.scheme, proxies.get("all", ""))


@contextmanager
def _whole(url: str, settings: OnlineSettings, feedback: Feedback) -> Iterator[DatasetReader]:
    cause = f"The server of {service_name(url)} cannot send part of a file (it takes no range requests)"
    feedback.progress("Fetching the whole file", 0.0)
    try:
        content = fetch(url, {}, replace(settings, cache_days=0))
    except InputError as error:
        raise InputError(f"{cause}, and the whole could not be fetched: {error}") from None
    if not content.startswith(TIFF_MARKS):
        raise ValueError("it is a web page, or a file of another kind")
    feedback.note(f"{cause}, so all {len(content) / 1e6:,.1f} MB were fetched.")
    options = rasterio.Env(GTIFF_REPORT_COMPD_CS=True, GDAL_TIFF_INTERNAL_MASK=True)
    with options, MemoryFile(content) as file, file.open(driver="GTiff") as raster:
        yield raster


@contextmanager
def _remote(url: str, proxy: str, settings: OnlineSettings) -> Iterator[DatasetReader]:
    path, seconds = f"/vsicurl/{url}", math.ceil(settings.timeout_s)
    options = {
        "GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR",
        "GDAL_HTTP_CONNECTTIMEOUT": seconds,
        "GDAL_HTTP_LOW_SPEED_TIME": seconds,
        "GDAL_HTTP_LOW_SPEED_LIMIT": 1,
        "GDAL_HTTP_TIMEOUT": 10 * seconds,
        "GDAL_HTTP_MAX_RETRY": settings.retries,
        "GDAL_HTTP_RETRY_DELAY": str(FIRST_WAIT_S),
        "GDAL_HTTP_MULTIRANGE": "SERIAL",
        "GDAL_TIFF_INTERNAL_MASK": True,
        "GTIFF_REPORT_COMPD_CS": True,
        "CPL_VSIL_CURL_NON_CACHED": "/vsicurl/",
    }
    if proxy:
        options |= {"GDAL_HTTP_PROXY": proxy, "GDAL_HTTPS_PROXY": proxy}
    # rasterio logs the whole address, and the proxy's password with the options.
    log = logging.getLogger("rasterio")
    level = log.level
    log.setLevel(logging.CRITICAL + 1)
    try:
        with rasterio.Env(**options), rasterio.open(path, driver="GTiff") as remote:
            yield remote
    finally:
        log.setLevel(level)


def _copy(remote: DatasetReader, path: Path, url: str, what: str, area: Extent, feedback: Feedback) -> None:
    tile = inspect_raster(remote, service_name(url), what)
    window = window_around(area, tile.crs or area.crs, remote.transform, remote.shape, url)
    layout = {"width": window.width, "height": window.height, "transform": remote.window_transform(window)}
    kept = {"crs": remote.crs, "dtype": remote.dtypes[0], "nodata": remote.nodata}
    packing = {"tiled": True, "compress": "deflate", "zlevel": 1, "bigtiff": "if_safer"}
    with rasterio.open(path, "w", driver="GTiff", count=1, **layout, **kept, **packing) as copy:
        copy.scales, copy.offsets, copy.units = remote.scales[:1], remote.offsets[:1], [remote.units[0] or ""]
        for row in range(0, window.height, _BLOCK_CELLS):
            feedback.progress(f"Fetching the {what}", row / window.height)
            for col in range(0, window.width, _BLOCK_CELLS):
                size = min(_BLOCK_CELLS, window.width - col), min(_BLOCK_CELLS, window.height - row)
                there, here = Window(window.col_off + col, window.row_off + row, *size), Window(col, row, *size)
                copy.write(remote.read(1, window=there), 1, window=here)
                if MaskFlags.per_dataset in remote.mask_flag_enums[0]:
                    copy.write_mask(remote.read_masks(1, window=there), window=here)
    feedback.progress(f"Fetching the {what}", 1.0)
