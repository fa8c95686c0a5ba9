"""Where the plugin's own files are."""

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).resolve().parent.parent
RESOURCES = PLUGIN_FOLDER / "resources"
ICON = RESOURCES / "icons" / "sunspread.svg"
