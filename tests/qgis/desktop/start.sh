#!/bin/sh
# Play a script in the QGIS desktop program, on a virtual 1366 × 768 screen and in a profile of its own:
# tests/qgis/desktop/start.sh SCRIPT.py FOLDER [THEME]. The script's `play(desk)` is a generator: see desk.py.
# With DESK_EMPTY=1 there is neither the plugin nor an engine: the script must install them.
set -eu
: "${SUNSPREAD_PYTHON:?must name a Python with the packages of the engine; make sets it}"
here=$(cd "$(dirname "$0")" && pwd)
DESK_SCRIPT=$(realpath "$1")
mkdir -p "$2"
DESK_FOLDER=$(cd "$2" && pwd)

home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
profile="$home/profiles/default"
mkdir -p "$profile/python/plugins" "$profile/QGIS"
if [ -z "${DESK_EMPTY:-}" ]; then
    ln -s "$(cd "$here/../../.." && pwd)" "$profile/python/plugins/sunspread"
    enabled=sunspread=true
else
    unset SUNSPREAD_PYTHON
    export XDG_DATA_HOME="$home/data" XDG_CACHE_HOME="$home/cache"
fi
# A new profile would download a font for QGIS's own styles. After any download by a background task, QGIS 3.40.6 can
# crash on quitting, with or without plugins: https://github.com/qgis/QGIS/pull/62429
cat >"$profile/QGIS/QGIS3.ini" <<END
[PythonPlugins]
${enabled:-}
processing=true
[UI]
UITheme=${3:-default}
[qgis]
checkVersion=false
stylesheet\\fontPointSize=9
[app]
askToSaveMemoryLayers=false
fontPointSize=9
[core]
httpsfeedqgisorg\\disabled=true
NewsFeed\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
END
# The dock saves among the user's documents.
echo "XDG_DOCUMENTS_DIR=\"$DESK_FOLDER\"" >"$home/user-dirs.dirs"

unset PYTHONPATH
# QGIS takes the first Python on the path for its own, and crashes on a virtual environment's.
PATH=$(dirname "$(command -v qgis)"):$PATH
export DESK_SCRIPT DESK_FOLDER DESK_CODE="$here" QT_QPA_PLATFORM=xcb XDG_CONFIG_HOME="$home" XDG_RUNTIME_DIR="$home"
mkdir "$home/tmp" && export TMPDIR="$home/tmp"
cd "$home"
echo 'import os, sys; sys.path.append(os.environ["DESK_CODE"]); import desk; desk.begin()' >begin.py
rm -f "$DESK_FOLDER/ended"
xvfb-run -a -s "-screen 0 1366x768x24 -dpi 96" \
    qgis --nologo --noversioncheck --lang "${DESK_LANGUAGE:-en_GB}" --profiles-path "$home" --code begin.py
test -e "$DESK_FOLDER/ended"
