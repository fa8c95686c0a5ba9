"""The manual builds as a site with no warning, works from disk with no network, and may go into the plugin's zip."""

import json
import re
import runpy
import subprocess
import sys
from urllib.parse import unquote, urlsplit

import pytest
from lxml import html

from sunspread import api
from sunspread.benchmarks.measuring import ROOT


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if sys.platform == "win32":
        pytest.skip("the manual is built on Linux")
    folder = tmp_path_factory.mktemp("manual")
    build = ["-m", "sphinx", "--quiet", "--fail-on-warning", "-d", folder / "cache", ROOT / "docs", folder / "help"]
    done = subprocess.run([sys.executable, "-I", *build], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return folder / "help"


@pytest.fixture(scope="module")
def pages(site):
    return {file.resolve(): html.parse(file).getroot() for file in site.rglob("*.html")}


def test_every_link_within_it_leads_somewhere_and_nothing_is_loaded_from_outside(site, pages):
    anchors, faults = {file: set(page.xpath("//@id")) for file, page in pages.items()}, []
    for file, page in pages.items():
        for element, _, link, _ in page.iterlinks():
            address = urlsplit(link)
            if address.scheme or address.netloc:
                sound = element.tag == "a"
            else:
                target = (file.parent / unquote(address.path)).resolve() if address.path else file
                sound = target.is_file() and (not address.fragment or unquote(address.fragment) in anchors[target])
            if not sound:
                faults.append(f"{file.name}: {link}")
    assert len(pages) > len(list((ROOT / "docs").rglob("*.md")))
    assert faults == []
    outside = re.compile(r"""@import|url\(["']?(https?:)?//""")
    assert [sheet.name for sheet in site.rglob("*.css") if outside.search(sheet.read_text(encoding="utf-8"))] == []


def test_the_reference_has_every_public_name(site, pages):
    described = pages[(site / "reference" / "api.html").resolve()].xpath("//dt/@id")
    assert {f"sunspread.api.{name}" for name in api.__all__ if name != "__version__"} <= set(described)


@pytest.mark.slow
def test_the_zip_may_hold_it(site):
    rules = runpy.run_path(str(ROOT / "scripts" / "build_zip.py"))
    files = [file for file in site.rglob("[!.]*") if file.is_file()]
    assert {file.suffix for file in files} <= rules["SUFFIXES"] | rules["LEFT_OUT"]
    assert sum(file.stat().st_size for file in files) < rules["MOST_BYTES"] / 2
    scan = [sys.executable, "-I", "-m", "detect_secrets", "scan", "--all-files", "--no-verify"]
    found = json.loads(subprocess.check_output(scan, cwd=site))["results"]
    # The zip leaves out hidden files, such as Sphinx's own checksums.
    assert [name for name in found if not name.startswith(".")] == []
