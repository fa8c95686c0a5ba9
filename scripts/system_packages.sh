#!/bin/sh
# Install what some purposes lack from Debian's or Ubuntu's packages:
# scripts/system_packages.sh python|qgis|tests|windows|benchmarks ...
set -eu

has() { for program; do command -v "$program" >/dev/null || return 1; done; }

packages=""
for purpose; do
    case $purpose in
    python)
        has python3 && python3 -I -c 'import ensurepip' 2>/dev/null ||
            packages="$packages python3 python3-venv ca-certificates"
        ;;
    qgis)
        "${QGIS_PYTHON:-/usr/bin/python3}" -I -c 'import qgis.core, ensurepip' 2>/dev/null && has qgis ||
            packages="$packages qgis python3-qgis qgis-providers python3-venv fonts-dejavu-core"
        ;;
    tests)
        "${QGIS_PYTHON:-/usr/bin/python3}" -I -c 'import pytest' 2>/dev/null &&
            has xvfb-run xauth xdotool pdftotext git mapserv chromium ||
            packages="$packages python3-pytest xvfb xauth xdotool poppler-utils git cgi-mapserver chromium"
        ;;
    windows)
        has wine x86_64-w64-mingw32-ld || packages="$packages wine wine64 binutils-mingw-w64-x86-64"
        ;;
    benchmarks)
        has grass || packages="$packages grass-core"
        ;;
    esac
done
[ -n "$packages" ] || exit 0

has apt-get || { echo "error: this system has no apt-get. Install its own$packages, and try again." >&2; exit 2; }
as_root=""
if [ "$(id -u)" != 0 ]; then
    has sudo || { echo "error: ask an administrator to run: apt-get install$packages" >&2; exit 2; }
    as_root=sudo
fi
echo "Installing, which may take some minutes:$packages"
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages >/dev/null
