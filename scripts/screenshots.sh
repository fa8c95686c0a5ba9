#!/bin/sh
# Take the manual's pictures in the QGIS desktop program: scripts/screenshots.sh
# SUNSPREAD_PYTHON names the engine's interpreter.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$root/tests/qgis/desktop/start.sh" "$root/tests/qgis/desktop/screenshots.py" "$work/Documents"

# With 256 colours they are a third of the size. Pillow comes with the engine's SALib.
mkdir -p "$root/docs/images"
"$SUNSPREAD_PYTHON" -I - "$work/Documents" "$root/docs/images" <<'END'
import sys
from pathlib import Path

from PIL import Image

for picture in sorted(Path(sys.argv[1]).glob("*.png")):
    fewer = Image.open(picture).convert("RGB").quantize(256, Image.Quantize.MEDIANCUT, 3, dither=Image.Dither.NONE)
    fewer.save(Path(sys.argv[2], picture.name), optimize=True)
    print(f"docs/images/{picture.name}")
END
