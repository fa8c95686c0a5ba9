"""One LAS, LAZ or COPC file: whether it is whole, what its header says, and its points in batches.

The decompressor trusts the sizes that a file states, and ends the process if it cannot allocate them. So each size is
compared with that of the file before a point is read.
"""

import struct
import warnings
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import IO, Any

import laspy
import lazrs
import numpy as np
import rasterio
from pyproj import CRS
from rasterio.errors import CRSError, RasterioError

from ...arrays import Bools, Floats
from ...errors import InputError
from ..packed import Packed
from ..projection import Bounds, horizontal, stated_height_unit_m, usable_crs

_BATCH_POINTS, _BATCH_BYTES = 1_000_000, 64 << 20
_LONGEST_HEADER_BYTES, _LONGEST_POINT_BYTES, _MOST_CHUNKS = 16 << 20, 1024, 2_000_000
# Real points take several bytes each, and a made-up lattice some hundredths of a byte.
_MOST_POINTS_PER_BYTE = 200
_RECORD_HEAD_BYTES, _EXTENDED_RECORD_HEAD = 54, struct.Struct("<2x16sHQ32x")
_PROJECTION, _WKT_RECORD, _GEOTIFF_TAGS = "LASF_Projection", 2112, (34735, 34736, 34737)
_VERTICAL_UNITS_KEY, _METRES_PER_UNIT_CODE = 4099, {9001: 1.0, 9002: 0.3048, 9003: 1200 / 3937}
# For each kind of item in a LAZ point: its bytes and its layers. None is as many as the file says.
_LAZ_ITEMS: dict[int, tuple[int | None, int | None]] = {0: (None, 0), 6: (20, 0), 7: (8, 0), 8: (6, 0), 9: (29, 0)}
_LAZ_ITEMS |= {10: (30, 9), 11: (6, 1), 12: (8, 2), 13: (29, 1), 14: (None, None)}
_WANTED = laspy.DecompressionSelection.base().decompress_z().decompress_classification().decompress_flags()


class PointClass(IntEnum):
    """The classes of the LAS standard that matter here."""

    GROUND = 2
    LOW_NOISE = 7
    GUARD_WIRE = 13
    POWER_LINE = 14
    INSULATOR = 16
    HIGH_NOISE = 18


# Wires are real, but a grid would make walls of them.
_LEFT_OUT = np.isin(np.arange(256), [each for each in PointClass if each != PointClass.GROUND])
# Point formats under 6 leave the classes from 13 undefined, so a publisher may keep its roofs in one. Only the two
# most usual marks are taken there as the later formats define them.
_LEFT_OUT_OF_OLD = np.isin(np.arange(256), [PointClass.LOW_NOISE, PointClass.POWER_LINE, PointClass.HIGH_NOISE])


@dataclass(frozen=True)
class Points:
    """Points in the file's units, less the `dropped` ones that it marks as noise, wires or withheld."""

    x: Floats
    y: Floats
    z: Floats
    is_ground: Bools
    is_first_return: Bools
    dropped: int


@dataclass(frozen=True)
class LasFile:
    """`unit_m` is metres per unit of height, None if the file does not tell."""

    file: Packed
    count: int
    bounds: Bounds
    crs: CRS | None
    unit_m: float | None

    def batches(self, most: int = _BATCH_POINTS) -> Generator[Points, None, None]:
        with self.file.open() as stream, _reading(self.file):
            header, _ = _header(stream, self.file)
            most = min(most, _BATCH_BYTES // header.point_format.size)
            chunks = _chunks(stream, header, self.file) if header.are_points_compressed else []
            _check_layers(stream, header, chunks, self.file)
            # Working in parallel takes memory for whole chunks.
            parallel = chunks and max(points for points, _ in chunks) <= most
            backend = laspy.LazBackend.LazrsParallel if parallel else laspy.LazBackend.Lazrs
            stream.seek(0)
            reader = laspy.LasReader(stream, False, backend, read_evlrs=False, decompression_selection=_WANTED)
            left_out = _LEFT_OUT_OF_OLD if header.point_format.id < 6 else _LEFT_OUT
            for batch in reader.chunk_iterator(most):
                classes = np.asarray(batch.classification)
                kept = np.flatnonzero(~(left_out[classes] | np.asarray(batch.withheld, bool)))
                scaled = zip("XYZ", header.scales, header.offsets, strict=True)
                x, y, z = (batch.array[axis][kept] * scale + offset for axis, scale, offset in scaled)
                is_first = np.asarray(batch.return_number)[kept] <= 1
                yield Points(x, y, z, classes[kept] == PointClass.GROUND, is_first, len(batch) - len(kept))


def inspect_las(file: Packed) -> LasFile:
    """What the header says, once it agrees with the size of the file. No point is read."""
    with file.open() as stream, _reading(file):
        header, records = _header(stream, file)
        if not header.point_count:
            end = header.start_of_first_evlr if header.number_of_evlrs else file.size
            if end - header.offset_to_point_data > _LONGEST_POINT_BYTES:
                raise _damaged(file, "it has points, but its header counts none")
            return LasFile(file, 0, (0, 0, 0, 0), None, None)
        stored = file.size - header.offset_to_point_data
        room = stored * _MOST_POINTS_PER_BYTE if header.are_points_compressed else stored // header.point_format.size
        # Reaching the end of an archive's member means unpacking it all.
        if header.are_points_compressed and not file.member:
            _chunks(stream, header, file)
        if header.point_count > room:
            raise _too_few_points(file, header)
        if _WKT_RECORD not in records:
            records |= _extended_wkt(stream, header, file)
    (west, south, _), (east, north, _) = header.mins.tolist(), header.maxs.tolist()
    numbers = np.array([west, south, east, north, *header.offsets, *header.scales])
    if not ((np.abs(numbers) < 1e9).all() and header.scales.all() and west <= east and south <= north):
        raise _damaged(file, "its header has an impossible extent or scale")
    crs, unit_m = _crs_and_unit(*(records.get(record, b"") for record in (_WKT_RECORD, *_GEOTIFF_TAGS)))
    return LasFile(file, header.point_count, (west, south, east, north), crs, unit_m)


def _damaged(file: Packed, cause: str) -> InputError:
    return InputError(f"{file.name} is damaged or cut short: {cause}. Download it again.")


def _too_few_points(file: Packed, header: laspy.LasHeader) -> InputError:
    return _damaged(file, f"its header claims {header.point_count:,} points, which its {file.size:,} bytes do not hold")


@contextmanager
def _reading(file: Packed) -> Iterator[None]:
    try:
        yield
    except (laspy.LaspyException, lazrs.LazrsError, struct.error, ValueError, LookupError, ArithmeticError, TypeError):
        raise _damaged(file, "its points cannot be decoded") from None
    except BaseException as error:
        # The class of the decompressor's panics cannot be imported.
        if type(error).__name__ != "PanicException":
            raise
        raise _damaged(file, "its points cannot be decoded") from None


def _header(stream: IO[bytes], file: Packed) -> tuple[laspy.LasHeader, dict[int, bytes]]:
    """The header, and its records about the CRS by their numbers."""
    start = stream.read(107)
    if not start.startswith(b"LASF"):
        raise InputError(f"{file.name} is not a LAS or LAZ file, whatever its name. Download it again.")
    first_point, records, _, point_bytes = struct.unpack_from("<IIBH", start.ljust(107), 96)
    if not 227 + records * _RECORD_HEAD_BYTES <= first_point <= min(file.size, _LONGEST_HEADER_BYTES):
        raise _damaged(file, "its header is not whole")
    if point_bytes > _LONGEST_POINT_BYTES:
        raise _damaged(file, f"its header claims {point_bytes:,} bytes for each point")
    stream.seek(0)
    header = laspy.LasHeader.read_from(stream)
    return header, {each.record_id: each.record_data_bytes() for each in header.vlrs.get_by_id(_PROJECTION)}


def _extended_wkt(stream: IO[bytes], header: laspy.LasHeader, file: Packed) -> dict[int, bytes]:
    """LAS 1.4 may state its CRS after the points, among records that can be as large as they are."""
    position = header.start_of_first_evlr
    for _ in range(min(header.number_of_evlrs, 1000)):
        if position + _EXTENDED_RECORD_HEAD.size > file.size:
            raise _damaged(file, "the records after its points are missing")
        stream.seek(position)
        user, record, length = _EXTENDED_RECORD_HEAD.unpack(stream.read(_EXTENDED_RECORD_HEAD.size))
        if user.startswith(_PROJECTION.encode()) and record == _WKT_RECORD:
            return {record: stream.read(min(length, 1 << 16))}
        position += _EXTENDED_RECORD_HEAD.size + length
    return {}


def _compression(header: laspy.LasHeader, file: Packed) -> tuple[bytes, int]:
    """The record that describes a LAZ file's compression, and the number of layers in each of its chunks."""
    record = header.vlrs.get("LasZipVlr")[0].record_data
    (count,) = struct.unpack_from("<H", record, 32)
    items = [struct.unpack_from("<HH", record, 34 + 6 * index) for index in range(count)]
    sizes_agree = all(size > 0 and _LAZ_ITEMS[kind][0] in (None, size) for kind, size in items)
    if not sizes_agree or sum(size for _, size in items) != header.point_format.size:
        raise _damaged(file, "its compression does not fit its points")
    layers = [_LAZ_ITEMS[kind][1] for kind, _ in items]
    if len({each == 0 for each in layers}) > 1:
        raise _damaged(file, "its compression does not fit its points")
    return record, sum(size if each is None else each for each, (_, size) in zip(layers, items, strict=True))


def _chunks(stream: IO[bytes], header: laspy.LasHeader, file: Packed) -> list[tuple[int, int]]:
    """The points and bytes of each chunk of a LAZ file. Their table comes last, so a broken download lacks it."""
    record, _ = _compression(header, file)
    if record[:2] == b"\1\0":
        raise InputError(f"{file.name} has the compression of before 2011. Save it anew with QGIS or LAStools.")
    start = header.offset_to_point_data
    stream.seek(start)
    table = int.from_bytes(stream.read(8), "little", signed=True)
    if table == -1:
        stream.seek(file.size - 8)
        table = int.from_bytes(stream.read(8), "little", signed=True)
    if not start + 8 < table <= file.size - 8:
        raise _damaged(file, "it ends before its last points")
    stream.seek(table)
    if struct.unpack("<II", stream.read(8))[1] > min((table - start) // header.point_format.size + 1, _MOST_CHUNKS):
        raise _damaged(file, "the index of its points is wrong")
    stream.seek(start)
    chunks: list[tuple[int, int]] = lazrs.read_chunk_table(stream, lazrs.LazVlr(record))
    if sum(size for _, size in chunks) > table - start:
        raise _damaged(file, "the index of its points is wrong")
    if sum(points for points, _ in chunks) < header.point_count:
        raise _too_few_points(file, header)
    return chunks


def _check_layers(stream: IO[bytes], header: laspy.LasHeader, chunks: list[tuple[int, int]], file: Packed) -> None:
    """A chunk of LAS 1.4 points starts with one plain point, a count, and the size of each of its layers."""
    if not (chunks and (layers := _compression(header, file)[1])):
        return
    position, ahead = header.offset_to_point_data + 8, header.point_format.size + 4
    for points, size in chunks:
        if size or points:
            stream.seek(position + ahead)
            if ahead + 4 * layers + sum(struct.unpack(f"<{layers}I", stream.read(4 * layers))) != size:
                raise _damaged(file, "the index of its points is wrong")
        position += size


@lru_cache(maxsize=16)
def _crs_and_unit(wkt: bytes, keys: bytes, doubles: bytes, texts: bytes) -> tuple[CRS | None, float | None]:
    crs = usable_crs(wkt.split(b"\0")[0].decode("latin-1").strip()) or _geotiff_crs(keys, doubles, texts)
    entries = np.frombuffer(keys, "<u2", len(keys) // 8 * 4).reshape(-1, 4)[1:].tolist()
    code = next((value for key, _, _, value in entries if key == _VERTICAL_UNITS_KEY), 0)
    # American files often name a vertical datum whose code is in metres, and their true unit beside it.
    unit_m = _METRES_PER_UNIT_CODE.get(code) or (stated_height_unit_m(crs) if crs else None)
    return (horizontal(crs) if crs else None), unit_m


def _geotiff_crs(keys: bytes, doubles: bytes, texts: bytes) -> CRS | None:
    """Older files state their CRS in GeoTIFF's tags, often with no code. GDAL reads those from a TIFF of one cell."""
    entries = np.frombuffer(keys, "<u2", len(keys) // 8 * 4).reshape(-1, 4)[1:]
    # Some programs pad the keys with zeros, for which GDAL would discard them all.
    if not len(entries := entries[entries[:, 0] > 0]):
        return None
    keys = struct.pack("<4H", 1, 1, 0, len(entries)) + entries.tobytes()
    short, long, double, text = 3, 4, 12, 2
    plain = {256: 1, 257: 1, 258: 8, 262: 1, 273: 8, 279: 1}
    tags: list[tuple[Any, ...]] = [(tag, long, 1, value) for tag, value in plain.items()]
    body = b"\0\0"
    contents = ((short, 2, keys), (double, 8, doubles), (text, 1, texts and texts.replace(b"\0", b"|") + b"\0" * 5))
    for tag, (kind, width, content) in zip(_GEOTIFF_TAGS, contents, strict=True):
        if len(content) >= max(width, 5):
            tags.append((tag, kind, len(content) // width, 8 + len(body)))
            body += content + b"\0" * (len(content) % 2)
    directory = struct.pack("<H", len(tags)) + b"".join(struct.pack("<HHII", *tag) for tag in tags) + bytes(4)
    tiff = b"II*\0" + struct.pack("<I", 8 + len(body)) + body + directory
    with suppress(RasterioError, CRSError, UnicodeError), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with rasterio.Env(GTIFF_REPORT_COMPD_CS=True), rasterio.MemoryFile(tiff) as memory, memory.open() as raster:
            return usable_crs(raster.crs.to_wkt(version="WKT2_2019") if raster.crs else None)
    return None
