#!/bin/sh
# Run tests on a Windows Python under Wine: tests/windows/run.sh FOLDER [pytest arguments]
# FOLDER keeps the imitated computer between runs. SUNSPREAD_PYTHON names a Python with pip; make sets it.
set -eu
: "${SUNSPREAD_PYTHON:?must name a Python with pip; make test-windows sets it}"
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1"
folder=$(cd "$1" && pwd)
shift

# Wine's own C library lacks what numpy calls.
export WINEPREFIX="$folder/wine" WINEDEBUG=-all WINEDLLOVERRIDES="ucrtbase=n,b;mscoree,mshtml,winedbg.exe=" LC_ALL=C.UTF-8
# Under Wine 8, OpenBLAS's routines for newer processors crash on a bare product of two 300 × 300 matrices.
export OPENBLAS_CORETYPE=Sandybridge
unset DISPLAY
# Python, the plugin and every test's files lie under a name with an accent and spaces.
name="Città di prova"
home="$WINEPREFIX/drive_c/$name"
python="$home/python"

if [ ! -e "$folder/.python" ]; then
    echo "Installing Windows's Python into $folder"
    wine wineboot --init >/dev/null 2>&1
    wine winecfg -v win10
    rm -rf "$python" "$folder/installed.txt"
    "$root/scripts/conda_forge.sh" "$python" --platform win-64 python=3.12
    # Wine would take lib/ for Lib/. Wine 8 also fails in _wmi, and lacks CopyFile2 and the random bytes that Rust uses.
    rm -rf "$python/lib" "$python/DLLs/_wmi.pyd"
    sed -i 's/hasattr(_winapi, "CopyFile2")/False/' "$python/Lib/shutil.py"
    printf 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$folder/random.def"
    random="$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
    [ -e "$random" ] || x86_64-w64-mingw32-ld --shared --entry 0 -o "$random" "$folder/random.def"
    # A virtual environment's launcher must find this C library too.
    cp "$python/ucrtbase.dll" "$WINEPREFIX/drive_c/windows/system32/"
    touch "$folder/.python"
fi

cat "$root/resources/engine-packages.txt" "$root/tests/windows/packages.txt" >"$folder/wanted.txt"
if ! cmp -s "$folder/wanted.txt" "$folder/installed.txt"; then
    echo "Installing the packages for Windows"
    pip() { "$SUNSPREAD_PYTHON" -I -m pip "$@" -qq --platform win_amd64 --python-version 3.12 --only-binary=:all:; }
    rm -rf "$python/Lib/site-packages" "$home/wheels"
    pip download --dest "$home/wheels" -r "$folder/wanted.txt"
    pip install --no-deps --ignore-requires-python --no-compile --target "$python/Lib/site-packages" "$home"/wheels/*.whl
    cp "$folder/wanted.txt" "$folder/installed.txt"
fi

# A copy named sunspread, as among QGIS's plugins. The checkout's own root must stay off sys.path.
rm -rf "$home/plugins" "$home/temp"
mkdir -p "$home/plugins/sunspread" "$home/temp"
tar -C "$root" --exclude='./.*' --exclude=__pycache__ --exclude=./build --exclude=./dist -cf - . |
    tar -C "$home/plugins/sunspread" -xf -
echo '../../../plugins' >"$python/Lib/site-packages/sunspread.pth"

data=${SUNSPREAD_DATA:-$root/../shared/data}
export SUNSPREAD_DATA="Z:$data" SUNSPREAD_WHEELS="C:\\$name\\wheels"
unset SUNSPREAD_PYTHON TMPDIR SSL_CERT_FILE SSL_CERT_DIR
cd "$home/plugins/sunspread"
# Python under Wine needs pipes, not a terminal or a file; and a pipe hides its status.
{
    status=0
    : | wine "$python/python.exe" -I -m pytest -p no:cacheprovider --basetemp "C:\\$name\\temp\\tests" \
        -o 'testpaths=tests/engine tests/windows' "$@" 2>&1 || status=$?
    echo $status >"$folder/status"
    # A program that a test of Cancel orphaned can hang under Wine, and would keep the pipe open.
    wineserver -k || true
} | cat
exit "$(cat "$folder/status")"
