"""The real MapServer behind the tests' web server. Each function saves its data, and gives a service for `serve`."""

import os
import shutil
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
import rasterio

_MAP = """
MAP
  NAME "town"
  EXTENT {extent}
  PROJECTION "init=epsg:{epsg}" END
  OUTPUTFORMAT NAME "GTiff" DRIVER "GDAL/GTiff" MIMETYPE "image/tiff" IMAGEMODE FLOAT32 EXTENSION "tif" END
  OUTPUTFORMAT NAME "geojson" DRIVER "OGR/GEOJSON" MIMETYPE "application/json" FORMATOPTION "FORM=SIMPLE" END
  WEB METADATA
    "ows_enable_request" "*" "ows_title" "Town" "ows_onlineresource" "http://example.invalid/ows?" {service}
  END END
  {layers}
END
"""
_LAYER = """
  LAYER
    NAME "{name}"
    {source}
    PROJECTION "init=epsg:{epsg}" END
    METADATA "ows_title" "{name}" "ows_srs" "EPSG:{epsg}" {metadata} END
  END
"""


def wfs(folder, layer, *, ids=True, **service):
    """The layer as `homes` and as `trees`. `service` is MapServer's metadata, such as wfs_maxfeatures=7."""
    folder.mkdir(exist_ok=True)
    layer.assign(key=range(len(layer))).to_file(folder / "layer.gpkg")
    source = 'TYPE POLYGON CONNECTIONTYPE OGR CONNECTION "layer.gpkg"'
    metadata = {"gml_include_items": "all", "gml_types": "auto", "wfs_getfeature_formatlist": "geojson"}
    metadata |= {"gml_featureid": "key"} if ids else {}
    epsg = layer.crs.to_epsg()
    layers = [_LAYER.format(name=n, source=source, epsg=epsg, metadata=_pairs(metadata)) for n in ("homes", "trees")]
    return _service(folder, layers, service, epsg, layer.total_bounds)


def wcs(folder, tiff, **metadata):
    """The GeoTIFF as the coverage `dsm`. `metadata` is the layer's, such as wcs_rangeset_nullvalue=-9999."""
    folder.mkdir(exist_ok=True)
    shutil.copy(tiff, folder / "dsm.tif")
    with rasterio.open(tiff) as raster:
        epsg, bounds = raster.crs.to_epsg(), raster.bounds
    metadata = _pairs({"wcs_formats": "GTiff", **metadata})
    layer = _LAYER.format(name="dsm", source='TYPE RASTER DATA "dsm.tif"', epsg=epsg, metadata=metadata)
    return _service(folder, [layer], {}, epsg, bounds)


def _pairs(metadata):
    return " ".join(f'"{name}" "{value}"' for name, value in metadata.items())


def _service(folder, layers, metadata, epsg, bounds):
    if sys.platform == "win32":
        pytest.skip("MapServer is started as a Linux program")
    program = shutil.which("mapserv")
    assert program, "MapServer is missing: `make test` installs cgi-mapserver"
    text = _MAP.format(service=_pairs(metadata), layers="".join(layers), epsg=epsg, extent=" ".join(map(str, bounds)))
    (folder / "town.map").write_text(text)
    (folder / "mapserver.conf").write_text('CONFIG ENV MS_MAPFILE "./town.map" END END')
    replies = {}

    def reply(path, _headers):
        query = urlsplit(path).query
        if query not in replies:
            given = {"MAPSERVER_CONFIG_FILE": "mapserver.conf", "REQUEST_METHOD": "GET", "QUERY_STRING": query}
            done = subprocess.run([program], cwd=folder, env={"PATH": os.defpath, **given}, capture_output=True)
            head, _, body = done.stdout.partition(b"\r\n\r\n")
            headers = dict(line.split(": ", 1) for line in head.decode().splitlines())
            replies[query] = int(headers.pop("Status", "200").split()[0]), body, headers
        return replies[query]

    return reply
