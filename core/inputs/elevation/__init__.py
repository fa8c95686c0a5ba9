"""Rasters of heights, in any form, read by window as metres on a square grid."""

from .heights import Elevation

__all__ = ["Elevation"]
