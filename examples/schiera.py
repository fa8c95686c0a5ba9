"""Schiera et al. 2019, Fig. 11: a plant for each owner, against one shared plant for each block."""

from sunspread import api

api.demo("district", size="full")
files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "census": "census.gpkg", "weather": "weather.csv"}
inputs = {role: f"district/{name}" for role, name in files.items()}
api.run(**inputs, scenarios=["one-to-one", "one-to-many"], runs=20, out="schiera.gpkg")

ax = api.Study.open("schiera.gpkg").plot("curve")
ax.figure.savefig("schiera.png")
