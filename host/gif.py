"""Pictures as an animated GIF, which plays in any browser or slide.

GDAL compresses the frames: Qt cannot write GIF, and Pillow is not part of every QGIS.
"""

from __future__ import annotations

import struct
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal
from qgis.PyQt.QtGui import QColor, QImage

COLOURS = 256
# The signature and the screen descriptor take 13 bytes, and the colour table follows.
HEADER_BYTES = 13 + 3 * COLOURS
LOOP_FOR_EVER = b"\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
TRAILER = b"\x3b"


def write_gif(path: Path, frames: Sequence[QImage], seconds: Sequence[float]) -> None:
    """Frames of one size, each shown for its `seconds`. They share the commonest colours of the first and last."""
    counts: Counter[int] = Counter()
    for frame in (frames[0], frames[-1]):
        counts.update(memoryview(_bytes(frame.convertToFormat(QImage.Format.Format_RGB32))).cast("I"))
    palette = [colour for colour, _ in counts.most_common(COLOURS)]
    palette += palette[:1] * (COLOURS - len(palette))
    stills = [_still(frame, palette) for frame in frames]
    blocks = [
        struct.pack("<4BHBB", 0x21, 0xF9, 4, 0, round(100 * duration), 0, 0) + still[HEADER_BYTES : -len(TRAILER)]
        for still, duration in zip(stills, seconds)
    ]
    path.write_bytes(b"GIF89a" + stills[0][6:HEADER_BYTES] + LOOP_FOR_EVER + b"".join(blocks) + TRAILER)


def _still(frame: QImage, palette: list[int]) -> bytes:
    indexed = frame.convertToFormat(QImage.Format.Format_Indexed8, palette)
    width, height, stride = indexed.width(), indexed.height(), indexed.bytesPerLine()
    padded = _bytes(indexed)
    raster = gdal.GetDriverByName("MEM").Create("", width, height)
    raster.WriteRaster(
        0, 0, width, height, b"".join(padded[row * stride : row * stride + width] for row in range(height))
    )
    table = gdal.ColorTable()
    for index, colour in enumerate(palette):
        table.SetColorEntry(index, QColor(colour).getRgb())
    raster.GetRasterBand(1).SetColorTable(table)
    with tempfile.TemporaryDirectory() as folder:
        still = Path(folder) / "frame.gif"
        gdal.GetDriverByName("GIF").CreateCopy(str(still), raster)
        return still.read_bytes()


def _bytes(image: QImage) -> bytes:
    return bytes(image.constBits().asstring(image.sizeInBytes()))
