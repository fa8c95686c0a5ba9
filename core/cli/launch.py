"""Starts the engine from the plugin's own folder, whatever that is called: `python -I launch.py COMMAND ...`."""

import importlib
import importlib.util
import sys
from pathlib import Path


def _launch() -> None:
    root = Path(__file__).resolve().parents[2]
    spec = importlib.util.spec_from_file_location("sunspread", root / "__init__.py")
    if spec is None or spec.loader is None:
        sys.exit(f"error: {root} is not a whole Sunspread plugin. Install the plugin again.")
    sys.modules["sunspread"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    importlib.import_module("sunspread.core.cli.main").main()


if __name__ == "__main__":
    _launch()
