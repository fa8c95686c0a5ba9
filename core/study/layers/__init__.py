"""The study's schema: every layer and column, declared once."""

from . import common, council, exchange, households, results, roofs

_PARTS = (common, roofs, households, results, council, exchange)
LAYERS = {layer.name: layer for part in _PARTS for layer in part.LAYERS}

# A stage makes stale what later stages wrote.
STAGES = ("roofs", "households", "simulate", "exchange")
