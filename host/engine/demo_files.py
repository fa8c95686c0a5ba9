"""The files that the engine's `demo` command writes, by the option of `run` that takes each."""

DEMO_FILES = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "census": "census.gpkg", "weather": "weather.csv"}
