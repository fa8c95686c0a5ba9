"""A made-up suburb for the papers whose households each have a house."""

import geopandas as gpd
import numpy as np
import shapely

from sunspread import api


def suburb(scenario: str, houses: int, settings: dict[str, float]) -> api.Study:
    """Houses of 50 to 120 m² on a grid, under the demo's weather, with the results of one scenario."""
    row, column = np.divmod(np.arange(houses), 25)
    x, y, side = 396_000 + 25 * column, 4_989_000 + 25 * row, np.random.default_rng(1).uniform(7, 11, houses)
    fields = {"height": np.full(houses, 6.0), "use_kind": "house", "dwellings": 1}
    gpd.GeoDataFrame(fields, geometry=shapely.box(x, y, x + side, y + side), crs=32632).to_file("houses.gpkg")
    api.demo("demo")
    api.run(
        buildings="houses.gpkg",
        height_field="height",
        weather="demo/weather.csv",
        scenarios=scenario,
        runs=10,
        settings=settings,
        out="suburb.gpkg",
    )
    return api.Study.open("suburb.gpkg")
