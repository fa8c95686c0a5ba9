"""OpenStreetMap data in any of its own formats, as buildings, streets and boundaries."""

OSM_CREDIT = "© OpenStreetMap contributors (ODbL)"
