#!/bin/sh
# Install what one purpose lacks from Debian's or Ubuntu's packages: scripts/system_packages.sh python|qgis|benchmarks
set -eu

has() { command -v "$1" >/dev/null; }

case $1 in
python)
    packages="python3 python3-venv ca-certificates"
    has python3 && python3 -I -c 'import ensurepip' 2>/dev/null && exit 0
    ;;
qgis)
    packages="qgis python3-qgis qgis-providers python3-venv python3-pytest xvfb xauth xdotool poppler-utils fonts-dejavu-core git"
    "${QGIS_PYTHON:-/usr/bin/python3}" -I -c 'import qgis.core, ensurepip, pytest' 2>/dev/null &&
        has qgis && has xvfb-run && has xdotool && has pdftotext && has git && exit 0
    ;;
benchmarks)
    packages="grass-core"
    has grass && exit 0
    ;;
esac

has apt-get || { echo "error: this system has no apt-get. Install its own $packages, and try again." >&2; exit 2; }
as_root=""
if [ "$(id -u)" != 0 ]; then
    has sudo || { echo "error: ask an administrator to run: apt-get install $packages" >&2; exit 2; }
    as_root=sudo
fi
echo "Installing, which may take some minutes: $packages"
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages >/dev/null
