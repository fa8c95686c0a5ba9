"""From footprints, heights and weather to a new study."""
