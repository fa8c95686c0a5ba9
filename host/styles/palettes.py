"""Colours. The ramps are ColorBrewer's colour-blind-safe ones, and the categories Okabe and Ito's (2008)."""

from __future__ import annotations

from collections.abc import Sequence

# One hue family a subject, so that a glance tells which map is showing.
SUN = ("#fff7bc", "#fee391", "#fec44f", "#fe9929", "#d95f0e", "#993404")
ADOPTION = ("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494")
SELF_CONSUMPTION = ("#feebe2", "#fcc5c0", "#fa9fb5", "#f768a1", "#c51b8a", "#7a0177")
SELF_SUFFICIENCY = ("#f7fcb9", "#d9f0a3", "#addd8e", "#78c679", "#31a354", "#006837")
PEOPLE = ("#edf8fb", "#bfd3e6", "#9ebcda", "#8c96c6", "#8856a7", "#810f7c")
LESS = ("#fee0b6", "#fdb863", "#e08214", "#b35806")
MORE = ("#d8daeb", "#b2abd2", "#8073ac", "#542788")
SAME = "#f7f7f7"
CATEGORIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#000000", "#999999")
NOTHING = "#ffffff"
UNKNOWN = "#d4d4d4"
OUTLINE = "#5a5a5a"


def spread(ramp: Sequence[str], count: int) -> list[str]:
    """`count` colours from one end of a ramp to the other."""
    if count == 1:
        return [ramp[len(ramp) // 2]]
    return [ramp[round(index * (len(ramp) - 1) / (count - 1))] for index in range(count)]
