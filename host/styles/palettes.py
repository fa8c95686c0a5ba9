"""Colours. The ramps are ColorBrewer's colour-blind-safe ones, and the categories Okabe and Ito's (2008)."""

from __future__ import annotations

from collections.abc import Sequence

# One hue family a subject, so that a glance tells which map is showing.
SUN = ("#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#993404")
ADOPTION = ("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#253494")
SELF_CONSUMPTION = ("#feebe2", "#fcc5c0", "#fa9fb5", "#f768a1", "#dd3497", "#ae017e", "#7a0177")
SELF_SUFFICIENCY = ("#f7fcb9", "#d9f0a3", "#addd8e", "#78c679", "#41ab5d", "#238443", "#006837")
PEOPLE = ("#e0ecf4", "#bfd3e6", "#9ebcda", "#8c96c6", "#8c6bb1", "#88419d", "#810f7c")
GRID = ("#fee8c8", "#fdd49e", "#fdbb84", "#fc8d59", "#ef6548", "#d7301f", "#b30000")
LESS = ("#fee0b6", "#fdb863", "#e08214", "#b35806")
MORE = ("#d8daeb", "#b2abd2", "#8073ac", "#542788")
SAME = "#f7f7f7"
CATEGORIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#000000", "#999999")
NOTHING = "#ffffff"
UNKNOWN = "#dcdcdc"
OUTLINE = "#5a5a5a"


def spread(ramp: Sequence[str], count: int) -> list[str]:
    """`count` colours from one end of a ramp to the other."""
    if count == 1:
        return [ramp[len(ramp) // 2]]
    return [ramp[index * (len(ramp) - 1) // (count - 1)] for index in range(count)]
