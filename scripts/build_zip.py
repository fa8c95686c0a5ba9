"""Build dist/sunspread-VERSION.zip for QGIS's *Install from ZIP*, and hold it to the rules of plugins.qgis.org."""

from __future__ import annotations

import argparse
import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOP_FOLDER = "sunspread"
FILES = ("metadata.txt", "LICENSE", "README.md")
FOLDERS = ("core", "host", "processing", "ui", "resources", "help")
# Anything else in those folders stops the build, so that no binary or script is ever shipped unnoticed.
SUFFIXES = {".py", ".txt", ".toml", ".csv", ".json", ".md", ".svg", ".png", ".qm", ".qpt", ".model3"}
SUFFIXES |= {".html", ".css", ".js", ".ipynb"}  # The manual.
LEFT_OUT = {".pyc", ".ts", ".nbc", ".nbi", ".map", ".inv"}
METADATA_KEYS = (
    "name",
    "description",
    "about",
    "version",
    "author",
    "email",
    "qgisMinimumVersion",
    "homepage",
    "repository",
    "tracker",
)
MOST_BYTES = 25_000_000


def shipped_files(root: Path) -> list[Path]:
    inside = (file for folder in FOLDERS for file in (root / folder).rglob("*") if file.is_file())
    visible = (file for file in inside if not any(part.startswith(".") for part in file.relative_to(root).parts))
    files = sorted(file for file in visible if file.suffix not in LEFT_OUT)
    if strange := [str(file.relative_to(root)) for file in files if file.suffix not in SUFFIXES]:
        sys.exit(f"error: a plugin may not hold {', '.join(strange)}. Remove it, or allow its kind in {__file__}.")
    modules = sorted(set(root.glob("*.py")) - {root / "setup.py"})
    return [root / name for name in FILES] + modules + files


def checked_version(root: Path) -> str:
    metadata = configparser.ConfigParser()
    metadata.read(root / "metadata.txt", encoding="utf-8")
    # Reading every value makes a bare per-cent sign fail here, as it would on upload.
    values = dict(metadata["general"])
    if missing := [key for key in METADATA_KEYS if not values.get(key.lower())]:
        sys.exit(f"error: metadata.txt lacks {', '.join(missing)}.")
    if f'VERSION = "{values["version"]}"' not in (root / "core" / "version.py").read_text(encoding="utf-8"):
        sys.exit("error: metadata.txt and core/version.py name different versions.")
    return values["version"]


def build_zip(root: Path, folder: Path) -> Path:
    """The same sources give the same bytes: entries are sorted, and carry no date and no executable bit."""
    target = folder / f"{TOP_FOLDER}-{checked_version(root)}.zip"
    files = shipped_files(root)
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for file in files:
            entry = zipfile.ZipInfo(f"{TOP_FOLDER}/{file.relative_to(root).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    if target.stat().st_size > MOST_BYTES:
        target.unlink()
        sys.exit("error: the zip would be over 25 MB, the limit of plugins.qgis.org.")
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist", help="where to write (default: dist)")
    if not (ROOT / "help" / "index.html").is_file():
        print("warning: the manual is not built, so the zip has none. Use `make zip`.", file=sys.stderr)
    print(build_zip(ROOT, parser.parse_args().folder))


if __name__ == "__main__":
    main()
