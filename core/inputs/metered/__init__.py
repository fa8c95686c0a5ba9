"""Meters' exports as years of demand. Start at `years.read_metered`."""

from .years import read_metered

__all__ = ["read_metered"]
