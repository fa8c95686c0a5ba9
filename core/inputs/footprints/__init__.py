"""Building footprints: what their fields say, and which roof belongs to which."""
