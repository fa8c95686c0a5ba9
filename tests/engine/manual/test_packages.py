"""The source package and `pip install .`, away from the checkout. Building fetches setuptools, so both are slow."""

import shutil
import site
import subprocess
import sys
import sysconfig

import pytest

from sunspread.benchmarks.measuring import ROOT


@pytest.mark.slow
@pytest.mark.parametrize("source", ["checkout", "source package"])
def test_the_installed_command_makes_a_study(source, tmp_path):
    checkout, programs = tmp_path / "checkout", tmp_path / "venv" / "bin"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "*.egg-info"))
    subprocess.run([sys.executable, "-I", "-m", "venv", programs.parent], check=True)
    # The engine's libraries are borrowed, which spares a download of 300 MB.
    packages = programs.parent / sysconfig.get_path("purelib", "venv", {"base": "."})
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    wanted = "."
    if source == "source package":
        subprocess.run([sys.executable, "-I", "-m", "build", "--sdist", "--outdir", tmp_path, checkout], check=True)
        (wanted,) = tmp_path.glob("*.tar.gz")
    subprocess.run([programs / "pip", "install", "--quiet", wanted], cwd=checkout, check=True)
    shutil.rmtree(checkout)

    def sunspread(words):
        return subprocess.check_output([programs / "sunspread", *words.split()], cwd=tmp_path, text=True)

    assert (packages / "sunspread" / "api.py").exists()
    sunspread("demo --out .")
    inputs = "--buildings buildings.gpkg --dsm dsm.tif --census census.gpkg --weather weather.csv"
    assert "Wrote study.gpkg" in sunspread(f"run {inputs} --runs 2 --out study.gpkg")
