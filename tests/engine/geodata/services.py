"""Small web services for the tests, with the faults that real ones have. Each turns a request into a reply."""

import json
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
        if "json" in query.get("outputformat", ""):
            return json.dumps({**json.loads(page.to_json()), "numberMatched": matched})
        return self.gml(page, matched)

    @property
    def crs_name(self):
        return f"{'EPSG:' if self.version == '1.0.0' else 'urn:ogc:def:crs:EPSG::'}{self.layer.crs.to_epsg()}"

    def capabilities(self):
        tag = {"2.0.0": "DefaultCRS", "1.1.0": "DefaultSRS", "1.0.0": "SRS"}[self.version]
        types = "".join(
            f"<FeatureType><Name>city:{name}</Name><{tag}>{self.crs_name}</{tag}></FeatureType>"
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
            if self.version == "1.0.0":
                text = " ".join(f"{x},{y}" for x, y in points)
                side, ring, key = "outerBoundaryIs", f"<gml:coordinates>{text}</gml:coordinates>", "fid"
            else:
                side, ring, key = "exterior", f"<gml:posList>{' '.join(map(str, points.flat))}</gml:posList>", "gml:id"
            fields = "".join(f"<city:{name}>{value}</city:{name}>" for name, value in row.drop("geometry").items())
            features += (
                f'<{member}><city:homes {key}="homes.{index}">{fields}<city:geom>'
                f'<gml:Polygon srsName="{self.crs_name}">'
                f"<gml:{side}><gml:LinearRing>{ring}</gml:LinearRing></gml:{side}></gml:Polygon></city:geom>"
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
    """`axes` are the labels of the CRS's axes, in its own order."""

    heights: np.ndarray
    transform: Affine
    epsg: int = 32632
    axes: str = "E N"
    version: str = "2.0.1"

    def __call__(self, path, _headers):
        query = query_of(path)
        if query["request"] == "GetCapabilities" and self.version == "1.0.0":
            offer = "<CoverageOfferingBrief><name>dsm</name></CoverageOfferingBrief>"
            return f'<WCS_Capabilities version="1.0.0">{offer}</WCS_Capabilities>'
        if query["request"] == "GetCapabilities":
            offer = "<CoverageSummary><CoverageId>dsm</CoverageId></CoverageSummary>"
            return f'<Capabilities version="2.0.1"><Contents>{offer}</Contents></Capabilities>'
        if query["version"] != self.version or query["coverage" if self.version == "1.0.0" else "coverageid"] != "dsm":
            return error_report("No such coverage")
        return self.description() if query["request"] == "DescribeCoverage" else self.coverage(query)

    def description(self):
        (west, north), (east, south) = self.transform @ (0, 0), self.transform @ self.heights.shape[::-1]
        pairs = [(west, south), (east, north), (self.transform.a, 0), (0, self.transform.e)]
        lower, upper, *steps = (f"{y} {x}" if self.axes.startswith("Lat") else f"{x} {y}" for x, y in pairs)
        grid = f"<RectifiedGrid>{''.join(f'<offsetVector>{step}</offsetVector>' for step in steps)}</RectifiedGrid>"
        if self.version == "1.0.0":
            envelope = f'<Envelope srsName="EPSG:{self.epsg}"><pos>{lower}</pos><pos>{upper}</pos></Envelope>'
            formats = "<formats>GTiff</formats><formats>PNG</formats>"
            return f"<CoverageDescription>{envelope}{grid}{formats}</CoverageDescription>"
        return (
            f'<CoverageDescriptions><Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/{self.epsg}" '
            f'axisLabels="{self.axes}"><lowerCorner>{lower}</lowerCorner><upperCorner>{upper}</upperCorner></Envelope>'
            f"{grid}</CoverageDescriptions>"
        )

    def coverage(self, query):
        if self.version == "1.0.0":
            west, south, east, north = map(float, query["bbox"].split(","))
        else:
            spans = {axis: (float(a), float(b)) for axis, a, b in re.findall(r"(\w+)\((.*?),(.*?)\)", query["subset"])}
            (west, east), (south, north) = spans.get("E") or spans["Long"], spans.get("N") or spans["Lat"]
        if query["format"] != ("GTiff" if self.version == "1.0.0" else "image/tiff"):
            return error_report("Unknown format")
        left, top, right, bottom = map(round, (*~self.transform @ (west, north), *~self.transform @ (east, south)))
        layout = {"width": right - left, "height": bottom - top, "count": 1, "dtype": "float32"}
        transform = self.transform @ Affine.translation(left, top)
        with MemoryFile() as file:
            with file.open(driver="GTiff", crs=f"EPSG:{self.epsg}", transform=transform, **layout) as raster:
                raster.write(self.heights[top:bottom, left:right].astype("float32"), 1)
            return file.read()


def file_by_ranges(content):
    def reply(_path, headers):
        if not (span := re.fullmatch(r"bytes=(\d+)-(\d+)", headers.get("Range", ""))):
            return 200, content, {"Accept-Ranges": "bytes"}
        first, last = int(span[1]), min(int(span[2]), len(content) - 1)
        return 206, content[first : last + 1], {"Content-Range": f"bytes {first}-{last}/{len(content)}"}

    return reply
