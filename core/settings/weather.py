"""Settings for weather files and online sources."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class WeatherSettings:
    """Weather"""


@dataclass(frozen=True)
class OnlineSettings:
    """Online sources"""
