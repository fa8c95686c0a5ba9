"""Layers that the exchange stage writes."""

from .declaring import Layer

LAYERS: tuple[Layer, ...] = ()
