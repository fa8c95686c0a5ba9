#!/bin/sh
# Make an environment of conda-forge's packages: scripts/conda_forge.sh FOLDER [micromamba arguments] PACKAGE ...
set -eu
command -v micromamba >/dev/null || {
    echo "error: this needs micromamba, which Debian does not have. Put it on the path, and try again." >&2
    exit 2
}
folder=$1
shift
micromamba create --quiet --yes --override-channels --channel conda-forge --prefix "$folder" "$@" >/dev/null
