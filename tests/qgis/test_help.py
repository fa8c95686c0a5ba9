"""Help opens the built manual, and says what to do where there is none."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.gui import QgsMessageBar

from sunspread.ui import manual


@pytest.mark.parametrize(
    ("built", "has_browser", "opens", "says"),
    [(True, True, "index.html", ""), (True, False, "index.html", "index.html"), (False, True, "docs", "make docs")],
)
def test_help(built, has_browser, opens, says, tmp_path, monkeypatch):
    opened, bar, site = [], QgsMessageBar(), tmp_path / "index.html"
    if built:
        site.touch()
    browser = SimpleNamespace(openUrl=lambda url: opened.append(Path(url.toLocalFile()).name) or has_browser)
    monkeypatch.setattr(manual, "SITE", site)
    monkeypatch.setattr(manual, "QDesktopServices", browser)
    manual.open_manual(SimpleNamespace(messageBar=lambda: bar))
    assert opened == [opens]
    assert [says in item.text() for item in bar.items()] == [True] * bool(says)
