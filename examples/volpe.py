"""Volpe's thesis, Fig. 8: the links in use, and the nodes that still draw on the grid, as production grows."""

import geopandas as gpd
import numpy as np
import pandas as pd

from sunspread import api

rng, indexes = np.random.default_rng(1), {}
points = gpd.points_from_xy(*rng.uniform(0, 1000, (2, 1000)) + np.array([[396_000], [4_989_000]]), crs=32632)
nodes = gpd.GeoDataFrame({"node_id": range(1000), "demand_kwh": rng.uniform(2000, 7000, 1000)}, geometry=points)
static_only = {"exchange.sweep_radius_factors": [], "exchange.community_size": 0}
for percent, mean_kwh in {20: 1000, 40: 1900, 60: 2800, 80: 3700, 100: 4500}.items():  # Table 4
    nodes.assign(production_kwh=mean_kwh + min(1300, mean_kwh) * rng.uniform(-1, 1, 1000)).to_file("nodes.gpkg")
    indexes[percent] = api.exchange(nodes="nodes.gpkg", radius_m=100, settings=static_only, out="volpe.gpkg").facts[
        "spread"
    ]

ax = pd.DataFrame(indexes).T[["i_n", "i_cn"]].plot(marker="o", xlabel="Production (% of demand)")
ax.figure.savefig("volpe.png")
