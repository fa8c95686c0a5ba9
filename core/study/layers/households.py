"""Layers that the households stage writes."""

from .declaring import Layer

LAYERS: tuple[Layer, ...] = ()
