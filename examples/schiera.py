"""Schiera et al. 2019, Fig. 11: a plant for each owner, against one shared plant for each block."""

import matplotlib.pyplot as plt

from sunspread import api

api.demo("district", size="full")
api.run(
    buildings="district/buildings.gpkg",
    dsm="district/dsm.tif",
    census="district/census.gpkg",
    weather="district/weather.csv",
    scenarios=["one-to-one", "one-to-many"],
    runs=20,
    out="schiera.gpkg",
)

ax = api.Study.open("schiera.gpkg").plot("curve")
plt.savefig("schiera.png")
