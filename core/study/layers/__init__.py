"""The study's schema: every layer and column, declared once."""

from . import common, exchange, households, results, roofs

LAYERS = {layer.name: layer for part in (common, roofs, households, results, exchange) for layer in part.LAYERS}

# A stage makes stale what later stages wrote.
STAGES = ("roofs", "households", "simulate", "exchange")
