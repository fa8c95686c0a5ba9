"""The page What if?: sliders that redraw the outlook and the map."""
