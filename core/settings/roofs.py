"""Settings of sunlight and roofs."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class SolarSettings:
    """Sunlight"""


@dataclass(frozen=True)
class RoofSettings:
    """Roofs"""
