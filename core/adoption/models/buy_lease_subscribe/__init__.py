"""Aware households buy or lease a plant, or subscribe to community solar (Mittal et al. 2017)."""

from .model import Model

__all__ = ["Model"]
