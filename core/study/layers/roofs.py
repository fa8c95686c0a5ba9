"""Layers that the roofs stage writes."""

from .declaring import Layer

LAYERS: tuple[Layer, ...] = ()
