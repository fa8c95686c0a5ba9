"""Draws the figures of the modules that are named, or of all."""

import sys
from importlib import import_module

MODULES = ("roofs", "method", "validation", "bonn")

for name in sys.argv[1:] or MODULES:
    if name not in MODULES:
        sys.exit(f"error: there are no figures called {name}. Choose among {', '.join(MODULES)}.")
    import_module(f".{name}", __package__).main()
