"""CityGML 1.0, 2.0 and 3.0, one building at a time. Elements go by their local names, which the versions share."""

import codecs
import re
from collections.abc import Iterator
from typing import IO, Any

import numpy as np
from lxml import etree

from ...arrays import Floats
from ...errors import InputError
from ..packed import Packed
from .shapes import MOST_FACES, Building, Face, Kind, Part, too_detailed

_BLOCK_BYTES = 1 << 16
# What may be held at once, which is one building.
_MOST_HELD_BYTES, _MOST_HELD_NODES = 100 << 20, 600_000
_HREF = "{http://www.w3.org/1999/xlink}href"
_LOD = re.compile(r"lod(\d)", re.IGNORECASE)
_DECLARATION = re.compile(r"""^\s*<\?xml[^>]*?(?:encoding=["']([\w-]+)[^>]*)?\?>""")
_POLYGONS = ("Polygon", "PolygonPatch", "Triangle", "Rectangle")
_SURFACES = re.compile(r"(Roof|Ground|Wall|Closure|Floor|Ceiling)Surface$")
_UNSEEN = re.compile(r"interior|appearance|opening|fillingSurface|building(Room|Subdivision|Furniture)|.*Implicit")
_ADDRESS_NAMES = {"ThoroughfareName": "street", "ThoroughfareNumber": "housenumber", "PremiseNumber": "housenumber"}

Element = Any


def read_citygml(file: Packed) -> Iterator[Building]:
    with file.open() as stream:
        try:
            for element, crs in _building_elements(stream, file.name):
                yield _building(element, crs, file.name)
        except (etree.XMLSyntaxError, UnicodeError) as error:
            cause = str(getattr(error, "msg", "its text cannot be decoded")).splitlines()[0][:200]
            raise InputError(f"{file.name} is not whole, valid XML: {cause}. Download it again.") from None


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    """The file in UTF-8 and with no declaration, since an editor that saves it anew leaves that untrue."""
    block = stream.read(_BLOCK_BYTES)
    encoding = "utf-16" if block[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
    declared = _DECLARATION.match(block[:200].decode("latin-1"))
    stated = declared[1] if declared and declared[1] else ""
    if re.fullmatch(r"iso-8859-([1-9]|1[3-6])|windows-125[0-8]|shift_jis|euc-(jp|kr)|gbk|gb18030", stated.lower()):
        encoding = stated
    decoder = codecs.getincrementaldecoder(encoding)("sunspread-western")
    yield _DECLARATION.sub("", decoder.decode(block)).replace("\x1a", "").encode()
    while block := stream.read(_BLOCK_BYTES):
        yield decoder.decode(block).replace("\x1a", "").encode()


def _as_western(error: Any) -> tuple[str, int]:
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("sunspread-western", _as_western)


def _building_elements(stream: IO[bytes], name: str) -> Iterator[tuple[Element, str]]:
    """Each building, and the first CRS named before it. All else is dropped as it is read."""
    safely = {"resolve_entities": False, "no_network": True, "load_dtd": False}
    parser = etree.XMLPullParser(("start", "end"), remove_comments=True, remove_pis=True, encoding="utf-8", **safely)
    building, crs, tail, held_bytes, held_nodes = None, "", b"", 0, 0
    for block in _blocks(stream):
        # Entities can grow without bound or fetch other files, and CityGML has no use for them.
        if b"<!DOCTYPE" in tail + block:
            raise InputError(
                f"{name} has a document type declaration (DOCTYPE), which CityGML never has and which is not safe to "
                "read. Download the model again from its publisher."
            )
        tail = block[-8:]
        held_bytes, held_nodes = held_bytes + len(block), held_nodes + block.count(b"<") + block.count(b"=")
        if held_bytes > _MOST_HELD_BYTES or held_nodes > _MOST_HELD_NODES:
            raise too_detailed(name)
        parser.feed(block)
        for event, element in parser.read_events():
            if building is not None:
                if element is not building:
                    continue
                yield building, crs
                building = None
            elif event == "start":
                crs = crs or element.get("srsName", "")
                building = element if _name(element) in ("Building", "BuildingPart") else None
                continue
            element.clear()
            while element.getprevious() is not None:
                del element.getparent()[0]
            held_bytes = held_nodes = 0
    parser.close()


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _id(element: Element) -> str:
    return next((value for key, value in element.items() if key == "id" or key.endswith("}id")), "")


def _building(root: Element, crs: str, name: str) -> Building:
    """Walks down from the building and along its links. A polygon met twice counts once, under its name."""
    by_id = {_id(element): element for element in root.xpath(".//*[@*[local-name()='id']]")}
    parts = [Part(attributes=_attributes(root))]
    found: dict[tuple[Element, int], tuple[Part, Kind, bool]] = {}
    followed = set()
    waiting = [(child, parts[0], -1, Kind.UNNAMED, False) for child in reversed(root)]
    while waiting:
        element, part, lod, kind, flipped = waiting.pop()
        tag = _name(element)
        if tag in _POLYGONS:
            if kind is not Kind.UNNAMED or (element, lod) not in found:
                found[element, lod] = part, kind, flipped
            continue
        if _UNSEEN.match(tag) or (element, lod, kind) in followed:
            continue
        followed.add((element, lod, kind))
        if tag in ("BuildingPart", "BuildingInstallation"):
            part = Part(attributes=_attributes(element), is_fixture=tag == "BuildingInstallation")
            parts.append(part)
        elif _SURFACES.search(tag):
            kind = Kind.of(tag)
        elif level := _LOD.search(tag):
            lod = int(level[1])
        flipped ^= element.get("orientation") == "-"
        link = element.get(_HREF, "").rpartition("#")[2]
        linked = by_id.get(link) if link else None
        within = reversed(element) if linked is None else [linked]
        waiting += [(child, part, lod, kind, flipped) for child in within]
    if len(found) > MOST_FACES:
        raise too_detailed(name)
    for (polygon, lod), (part, kind, flipped) in found.items():
        try:
            rings = [_corners(ring)[:: -1 if flipped else 1] for ring in polygon.iter("{*}LinearRing")]
        except ValueError:
            raise InputError(
                f"{name} has a polygon whose coordinates are not numbers in threes, at line {polygon.sourceline}. "
                "Download it again."
            ) from None
        part.faces.setdefault(lod, []).append(Face(rings, kind))
    own_crs = root.xpath("(.//@srsName)[1]")
    return Building(_id(root), parts, str(own_crs[0]) if own_crs else crs)


def _corners(ring: Element) -> Floats:
    listed = list(ring.iter("{*}posList", "{*}pos", "{*}coordinates"))
    numbers = np.array(" ".join(each.text or "" for each in listed).replace(",", " ").split(), float)
    if listed and listed[0].get("srsDimension") == "2":
        return np.pad(numbers.reshape(-1, 2), ((0, 0), (0, 1)))
    return numbers.reshape(-1, 3)


def _attributes(element: Element) -> dict[str, Any]:
    """Plain properties, generic attributes, and the street and number of the first address."""
    attributes: dict[str, Any] = {}
    for child in element:
        tag = _name(child)
        if tag == "address":
            for line in child.iter(*(f"{{*}}{name}" for name in _ADDRESS_NAMES)):
                attributes.setdefault(_ADDRESS_NAMES[_name(line)], "".join(line.itertext()).strip())
        elif tag.endswith("Attribute"):
            if key := child.get("name") or child.findtext(".//{*}name"):
                attributes.setdefault(key, _typed(child.findtext(".//{*}value") or ""))
        elif not len(child) and (text := (child.text or "").strip()):
            attributes.setdefault(tag, _typed(text) if tag.startswith(("measured", "storeys", "yearOf")) else text)
    return attributes


def _typed(text: str) -> str | float:
    """A number, unless it is a code that would lose a leading zero or its last digits."""
    text = text.strip()
    return float(text) if re.fullmatch(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]+)?", text) else text
