"""CityJSON 1.0 to 2.0: a single document, or a sequence with a header and then one feature on each line."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import IO, Annotated, Any

import msgspec
import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..packed import Packed
from .shapes import MOST_FACES, Building, Face, Kind, Part, too_detailed

# A document must be held whole, since its vertices may follow its buildings. A sequence has no such limit.
_LONGEST_DOCUMENT_MB, _MOST_KEYS, _MOST_OBJECTS, _MOST_VERTICES = 300, 5_000_000, 1_000_000, 10_000_000
_LONGEST_BUILDING_BYTES, _PIECE_BYTES = 10 << 20, 1 << 16
# How many lists enclose the surfaces of each type of geometry.
_DEPTHS = {"MultiSurface": 0, "CompositeSurface": 0, "Solid": 1, "MultiSolid": 2, "CompositeSolid": 2}
_PARTS = ("BuildingPart", "BuildingInstallation")
_ADDRESS_KEYS = {"thoroughfarename": "street", "thoroughfarenumber": "housenumber"}
_NOT_JSON_NUMBERS = re.compile(rb"(?<=[:,\[])\s?(?:NaN|-?Infinity)(?=\s*[,\]}])")
_FAULTS = (msgspec.MsgspecError, RecursionError, ValueError, TypeError, LookupError, AttributeError, OverflowError)


_Ids = Annotated[list[str], msgspec.Meta(max_length=MOST_FACES)]


class _Transform(msgspec.Struct):
    scale: tuple[float, float, float] = (1.0, 1.0, 1.0)
    translate: tuple[float, float, float] = (0.0, 0.0, 0.0)


class _Metadata(msgspec.Struct, rename="camel"):
    reference_system: str | int | None = None


class _Document(msgspec.Struct):
    """Objects and vertices stay as text until they are needed: as Python's lists they take twenty times the memory."""

    type: str
    objects: dict[str, msgspec.Raw] = msgspec.field(name="CityObjects", default_factory=dict)
    vertices: msgspec.Raw = msgspec.Raw(b"[]")
    transform: _Transform | None = None
    metadata: _Metadata | None = None


class _Relations(msgspec.Struct, gc=False):
    type: str = ""
    parents: _Ids | None = None
    children: _Ids | None = None


def read_cityjson(file: Packed) -> Iterator[Building]:
    header = None
    with file.open() as stream:
        try:
            for document in _documents(stream, file.name):
                header = document if document.type == "CityJSON" else header
                if header is None:
                    raise InputError(
                        f"{file.name} does not start with a CityJSON header, which holds the scale and the CRS of its "
                        "coordinates. Give the whole file, with its first line."
                    )
                crs = str((header.metadata and header.metadata.reference_system) or "")
                transform = document.transform or header.transform or _Transform()
                with np.errstate(all="ignore"):
                    vertices = _vertices(document.vertices, file.name)
                    vertices *= transform.scale
                    vertices += transform.translate
                yield from _buildings(document.objects, vertices, crs, file.name)
        except _FAULTS as error:
            cause = error if isinstance(error, msgspec.MsgspecError) else "a building's geometry is malformed"
            raise InputError(f"{file.name} is not whole, valid CityJSON: {cause}. Download it again.") from None


def _documents(stream: IO[bytes], name: str) -> Iterator[_Document]:
    """One on each line, unless the first line is no whole document: then the file is a single one."""
    if stream.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):  # type: ignore[attr-defined]
        stream = io.BytesIO(_within_limit(stream.read(_LONGEST_DOCUMENT_MB << 19), name, 19).decode("utf-16").encode())
    is_first = True
    while line := _within_limit(stream.readline(_LONGEST_DOCUMENT_MB << 20), name):
        if not (line := line.removeprefix(codecs.BOM_UTF8).strip(b" \t\r\n\x1e\x1a\0")):
            continue
        try:
            document = _decode(line, name)
        except msgspec.DecodeError:
            if not is_first:
                raise
            text = bytearray(line)
            while block := stream.read(1 << 20):
                text += block
                _within_limit(text, name)
            document = _decode(text.rstrip(b"\x1a\0"), name)
        is_first = False
        yield document


def _within_limit(text: Any, name: str, shift: int = 20) -> Any:
    if len(text) >= _LONGEST_DOCUMENT_MB << shift:
        raise _too_large(name)
    return text


def _too_large(name: str) -> InputError:
    return InputError(
        f"{name} is too large for a single CityJSON document: the limits are {_LONGEST_DOCUMENT_MB} MB and "
        f"{_MOST_VERTICES:,} vertices. Give it as a CityJSON Sequence (.city.jsonl), or as a folder of tiles."
    )


def _decode(text: Any, name: str) -> _Document:
    if text.count(b":") > _MOST_KEYS:
        raise _too_large(name)
    if not text.isascii():
        try:
            text.decode()
        except UnicodeDecodeError:
            text = text.decode("cp1252", "replace").encode()
    # Python writes these for blank attributes, though JSON has no such numbers.
    if b"NaN" in text or b"Infinity" in text:
        text = _NOT_JSON_NUMBERS.sub(b"null", text)
    return msgspec.json.decode(text, type=_Document)


def _vertices(raw: msgspec.Raw, name: str) -> Floats:
    """Decoded a piece at a time, each cut after a vertex."""
    text = memoryview(raw)[1:-1]
    starts = range(0, len(text), _PIECE_BYTES)
    if (count := sum(bytes(text[start : start + _PIECE_BYTES]).count(b"]") for start in starts)) > _MOST_VERTICES:
        raise _too_large(name)
    vertices, filled, rest = np.empty((count, 3)), 0, b""
    for start in starts:
        piece, bracket, rest = (rest + bytes(text[start : start + _PIECE_BYTES])).rpartition(b"]")
        if len(rest) > _PIECE_BYTES:
            raise ValueError("A vertex is three numbers.")
        listed = b"[" + piece.lstrip(b", \t\r\n") + bracket + b"]"
        rows = np.reshape(msgspec.json.decode(listed, type=list[tuple[float, float, float]]), (-1, 3))
        vertices[filled : filled + len(rows)] = rows
        filled += len(rows)
    return vertices


def _buildings(objects: dict[str, msgspec.Raw], vertices: Floats, crs: str, name: str) -> Iterator[Building]:
    if len(objects) > _MOST_OBJECTS:
        raise _too_large(name)
    relations = {key: msgspec.json.decode(raw, type=_Relations) for key, raw in objects.items()}
    children = {key: list(each.children or []) for key, each in relations.items()}
    for key, each in relations.items():
        for parent in each.parents or []:
            children.get(parent, []).append(key)
    used: set[str] = set()
    # A part whose building was cut away stands for itself.
    for kind in ("Building", "BuildingPart"):
        for root in (key for key, each in relations.items() if each.type == kind and key not in used):
            family = [root]
            used.add(root)
            for member in family:
                for key in children[member]:
                    if key not in used and key in relations and relations[key].type in _PARTS:
                        used.add(key)
                        family.append(key)
            texts = [bytes(objects[key]).translate(None, b" \t\r\n") for key in family]
            # A face takes two brackets, and its texture as many again.
            if sum(map(len, texts)) > _LONGEST_BUILDING_BYTES or sum(t.count(b"[") for t in texts) > 4 * MOST_FACES:
                raise too_detailed(name)
            yield Building(root, [_part(msgspec.json.decode(objects[key]), vertices) for key in family], crs)


def _part(city_object: dict[str, Any], vertices: Floats) -> Part:
    attributes = _address(city_object.get("address")) | dict(city_object.get("attributes") or {})
    part = Part(attributes=attributes, is_fixture=city_object.get("type") == "BuildingInstallation")
    for geometry in city_object.get("geometry") or []:
        if (depth := _DEPTHS.get(geometry["type"])) is None:
            continue
        semantics = geometry.get("semantics") or {}
        kinds = [Kind.of(surface["type"]) if surface else Kind.UNNAMED for surface in semantics.get("surfaces", [])]
        lod = float(geometry.get("lod", 2))
        faces = part.faces.setdefault(0 if not lod >= 1 else min(lod, 4), [])
        for rings, label in _surfaces(geometry["boundaries"], semantics.get("values"), depth):
            corners = [np.array(ring, np.intp) for ring in rings]
            if any(ring.ndim != 1 or ring.min(initial=0) < 0 for ring in corners):
                raise ValueError("A ring is a list of indices.")
            faces.append(
                Face([vertices[ring] for ring in corners], Kind.UNNAMED if label is None else kinds[int(label)])
            )
    return part


def _surfaces(boundaries: list[Any], labels: list[Any] | None, depth: int) -> Iterator[tuple[Any, int | None]]:
    """Each surface with its label. A null stands for the labels of all within it."""
    # After its outer shell, a solid lists its voids.
    for index, member in enumerate(boundaries[:1] if depth == 1 else boundaries):
        label = labels[index] if labels and index < len(labels) else None
        yield from _surfaces(member, label, depth - 1) if depth else [(member, label)]


def _address(given: Any) -> dict[str, Any]:
    """One address in version 1.0, a list of them since."""
    first = given[0] if given and isinstance(given, list) else given
    items = first.items() if isinstance(first, dict) else ()
    return {_ADDRESS_KEYS[key.lower()]: value for key, value in items if key.lower() in _ADDRESS_KEYS}
