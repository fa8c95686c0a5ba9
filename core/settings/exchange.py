"""Settings of the exchange between neighbours."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class ExchangeSettings:
    """Exchange"""
