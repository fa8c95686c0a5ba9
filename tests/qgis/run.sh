#!/bin/sh
# Run the QGIS tests with the Python that PyQGIS belongs to: tests/qgis/run.sh [pytest arguments]
# SUNSPREAD_PYTHON names the engine's interpreter; QGIS_PYTHON names QGIS's, if that is not the system's.
set -eu
: "${SUNSPREAD_PYTHON:?must name a Python with the packages of the engine; make test sets it}"
root=$(cd "$(dirname "$0")/../.." && pwd)

# The checkout may have any name and must stay off sys.path, where its processing/ would hide QGIS's own.
# So the tests see it as QGIS does: as a folder named sunspread among the plugins.
plugins=$(mktemp -d)
trap 'rm -rf "$plugins"' EXIT
ln -s "$root" "$plugins/sunspread"

export PYTHONPATH="$plugins" QT_QPA_PLATFORM=offscreen
# QGIS's programs take their libraries from the first python3 on the path, which must not be a virtual environment's.
PATH=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}"):$PATH
launch='import sys; sys.path.remove(""); import pytest; sys.exit(pytest.main())'
"${QGIS_PYTHON:-/usr/bin/python3}" -c "$launch" -p no:cacheprovider -o testpaths=tests/qgis --rootdir "$root" "$@"
