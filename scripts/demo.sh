#!/bin/sh
# Run the demo through QGIS Processing, in a profile of its own: scripts/demo.sh OUT_DIR [small|full]
# SUNSPREAD_PYTHON names the engine's interpreter. Without it, the plugin installs its own engine.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:?give the folder for the results}"
out=$(cd "$1" && pwd)
size=${2:-small}

profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
mkdir -p "$profile/profiles/default/python/plugins"
ln -s "$root" "$profile/profiles/default/python/plugins/sunspread"
export QGIS_CUSTOM_CONFIG_PATH="$profile" QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR="$profile"

case ${SUNSPREAD_PYTHON:-/} in /*) ;; */*) SUNSPREAD_PYTHON=$PWD/$SUNSPREAD_PYTHON ;; esac
# In the checkout, its processing/ would hide QGIS's own.
cd "$profile"

# Debian 12's qgis_process is a broken wrapper of the .bin.
program=$(command -v qgis_process.bin || command -v qgis_process) || {
    echo "error: qgis_process is not on the path. Install QGIS, or run make demo." >&2
    exit 2
}

# QGIS takes its libraries from the first python3 on the path, and crashes if that is a virtual environment's.
[ -z "${SUNSPREAD_PYTHON:-}" ] || SUNSPREAD_PYTHON=$(command -v "$SUNSPREAD_PYTHON" || echo "$SUNSPREAD_PYTHON")
PATH=$(dirname "$program"):$PATH

# QGIS is talkative, so its words show only when a step fails.
process() {
    "$program" "$@" >"$profile/log" 2>&1 || { cat "$profile/log" >&2; exit 1; }
}

process plugins enable sunspread
[ -n "${SUNSPREAD_PYTHON:-}" ] || { echo "Setting up the engine"; process run sunspread:installengine; }

echo "Making a synthetic district"
process run sunspread:demo -- SIZE="$size" OUTPUT="$out/inputs"

echo "Running the study (the first time, the engine compiles)"
process run sunspread:study -- BUILDINGS="$out/inputs/buildings.gpkg" DSM="$out/inputs/dsm.tif" \
    CENSUS="$out/inputs/census.gpkg" WEATHER="$out/inputs/weather.csv" OUTPUT="$out/demo.gpkg"
summary=$(sed -n '/^SUMMARY:/,$ { s/^SUMMARY:[[:space:]]*//; /^[A-Z_]*:[[:space:]]/q; p; }' "$profile/log")

echo "Drawing the maps"
process run sunspread:maps -- STUDY="$out/demo.gpkg" OUTPUT="$out/maps"

echo "Writing the report"
process run sunspread:report -- STUDY="$out/demo.gpkg" OUTPUT="$out/report.pdf"

cat <<END

$summary

Study:   $out/demo.gpkg
Project: $out/maps/demo.qgz
Maps:    $out/maps
Report:  $out/report.pdf
END
