"""Imitated services, for faults that MapServer cannot make and for tests of other things. Each answers a request."""

import re
from dataclasses import dataclass
from urllib.parse import parse_qs, urlsplit

import numpy as np
import shapely
from affine import Affine
from geopandas import GeoDataFrame
from rasterio.io import MemoryFile


def query_of(path):
    return {name.lower(): "|".join(values) for name, values in parse_qs(urlsplit(path).query).items()}


def error_report(text):
    return (
        '<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows/1.1">'
        '<ows:Exception exceptionCode="NoApplicableCode">'
        f"<ows:ExceptionText>{text}</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"
    )


@dataclass
class Wfs:
    """`paging` is yes, ignored, refused or shifting. `north_first` is the order that the server really uses."""

    layer: GeoDataFrame
    version: str = "2.0.0"
    north_first: bool = False
    most: int = 10**6
    paging: str = "yes"
    counts: bool = True
    counts_to: int = 10**6

    def __call__(self, path, _headers):
        query = query_of(path)
        if query["request"] == "GetCapabilities":
            return self.capabilities()
        if query.get("typenames" if self.version == "2.0.0" else "typename") != "city:homes":
            return error_report("Unknown type")
        found = self.layer
        if "bbox" in query:
            a, b, c, d = map(float, query["bbox"].split(",")[:4])
            found = found[found.intersects(shapely.box(b, a, d, c) if self.north_first else shapely.box(a, b, c, d))]
        if "startindex" in query and self.paging == "refused":
            return error_report("Cannot do natural order without a primary key")
        start = 0 if self.paging == "ignored" else int(query.get("startindex", 0))
        count = min(self.most, int(query.get("count", query.get("maxfeatures", self.most))))
        page = (found[::-1] if self.paging == "shifting" and start else found)[start : start + count]
        matched = min(len(found), self.counts_to) if self.counts else "unknown"
        return self.gml(page, matched)

    @property
    def crs_name(self):
        return f"urn:ogc:def:crs:EPSG::{self.layer.crs.to_epsg()}"

    def capabilities(self):
        tag = "DefaultCRS" if self.version == "2.0.0" else "DefaultSRS"
        west, south, east, north = self.layer.to_crs(4326).total_bounds
        box = f"<LowerCorner>{west} {south}</LowerCorner><UpperCorner>{east} {north}</UpperCorner>"
        types = "".join(
            f"<FeatureType><Name>city:{name}</Name><{tag}>{self.crs_name}</{tag}>"
            f"<WGS84BoundingBox>{box}</WGS84BoundingBox></FeatureType>"
            for name in ("homes", "trees")
        )
        return (
            f'<WFS_Capabilities version="{self.version}"><FeatureTypeList>{types}</FeatureTypeList></WFS_Capabilities>'
        )

    def gml(self, page, matched):
        recent = self.version == "2.0.0"
        member = "wfs:member" if recent else "gml:featureMember"
        features = ""
        for index, row in page.iterrows():
            points = shapely.get_coordinates(row.geometry)[:, :: -1 if self.north_first else 1]
            ring = f"<gml:posList>{' '.join(map(str, points.flat))}</gml:posList>"
            fields = "".join(f"<city:{name}>{value}</city:{name}>" for name, value in row.drop("geometry").items())
            features += (
                f'<{member}><city:homes gml:id="homes.{index}">{fields}<city:geom>'
                f'<gml:Polygon srsName="{self.crs_name}">'
                f"<gml:exterior><gml:LinearRing>{ring}</gml:LinearRing></gml:exterior></gml:Polygon></city:geom>"
                f"</city:homes></{member}>"
            )
        counts = f'numberMatched="{matched}" numberReturned' if recent else "numberOfFeatures"
        return (
            f'<?xml version="1.0"?><wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs{"/2.0" * recent}" '
            f'xmlns:gml="http://www.opengis.net/gml{"/3.2" * recent}" xmlns:city="urn:city" {counts}="{len(page)}">'
            f"{features}</wfs:FeatureCollection>"
        )


@dataclass
class Wcs:
    """Version 2.0, in EPSG:32632."""

    heights: np.ndarray
    transform: Affine

    def __call__(self, path, _headers):
        query = query_of(path)
        if query["request"] == "GetCapabilities":
            offer = "<CoverageSummary><CoverageId>dsm</CoverageId></CoverageSummary>"
            return f'<Capabilities version="2.0.1"><Contents>{offer}</Contents></Capabilities>'
        if (query["version"], query["coverageid"]) != ("2.0.1", "dsm"):
            return error_report("No such coverage")
        return self.description() if query["request"] == "DescribeCoverage" else self.coverage(query)

    def description(self):
        (west, north), (east, south) = self.transform @ (0, 0), self.transform @ self.heights.shape[::-1]
        return (
            '<CoverageDescriptions><Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/32632" axisLabels="E N">'
            f"<lowerCorner>{west} {south}</lowerCorner><upperCorner>{east} {north}</upperCorner></Envelope>"
            f"<RectifiedGrid><offsetVector>{self.transform.a} 0</offsetVector>"
            f"<offsetVector>0 {self.transform.e}</offsetVector></RectifiedGrid></CoverageDescriptions>"
        )

    def coverage(self, query):
        spans = {axis: (float(a), float(b)) for axis, a, b in re.findall(r"(\w+)\((.*?),(.*?)\)", query["subset"])}
        (west, east), (south, north) = spans["E"], spans["N"]
        left, top, right, bottom = map(round, (*~self.transform @ (west, north), *~self.transform @ (east, south)))
        layout = {"width": right - left, "height": bottom - top, "count": 1, "dtype": "float32"}
        transform = self.transform @ Affine.translation(left, top)
        with MemoryFile() as file:
            with file.open(driver="GTiff", crs="EPSG:32632", transform=transform, **layout) as raster:
                raster.write(self.heights[top:bottom, left:right].astype("float32"), 1)
            return file.read()


def file_by_ranges(content):
    def reply(_path, headers):
        if not (span := re.fullmatch(r"bytes=(\d+)-(\d+)", headers.get("Range", ""))):
            return 200, content, {"Accept-Ranges": "bytes"}
        first, last = int(span[1]), min(int(span[2]), len(content) - 1)
        return 206, content[first : last + 1], {"Content-Range": f"bytes {first}-{last}/{len(content)}"}

    return reply
