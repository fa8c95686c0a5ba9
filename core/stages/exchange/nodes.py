"""The nodes of an exchange, and how a user's own points become such."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoSeries
from scipy.spatial import KDTree

from ...arrays import Floats
from ...errors import InputError
from ...exchange.network import Network, link_within
from ...exchange.profiles import Profiles, typical_day
from ...inputs.nodes import read_nodes
from ..job import Job

DISC_M = 15.0


@dataclass(frozen=True)
class Nodes:
    """`size` is each plant as it works, `full_size` the whole roof's when new, and `unbuilt_size` the room left.

    Sizes are in kWp for buildings, else in kWh.
    """

    ids: pd.Series
    points: GeoSeries
    outlines: GeoSeries
    network: Network
    profiles: Profiles
    demand_kwh: Floats
    production_kwh: Floats
    size: Floats
    full_size: Floats
    unbuilt_size: Floats
    are_buildings: bool
    roof_share_sizes: dict[str, Floats] = field(default_factory=dict)

    @property
    def xy_m(self) -> Floats:
        return np.asarray(shapely.get_coordinates(self.points.to_numpy()))


def nodes_of_layer(source: str, radius_m: float, job: Job) -> Nodes:
    if job.settings.exchange.day:
        raise InputError("exchange.day needs a study: a layer of nodes has totals, and no calendar. Leave it out.")
    layer = read_nodes(source, job.feedback)
    xy_m = shapely.get_coordinates(layer.geometry.to_numpy())
    network = link_within(xy_m, radius_m)
    demand_kwh, production_kwh = layer["demand_kwh"].to_numpy(), layer["production_kwh"].to_numpy()
    rng = np.random.default_rng(job.seeds("exchange profiles"))
    profiles = typical_day(demand_kwh, job.settings.exchange.profile_spread, rng)
    discs = GeoSeries(shapely.buffer(layer.geometry.to_numpy(), _disc_radii_m(xy_m), quad_segs=3), crs=layer.crs)
    return Nodes(
        layer["node_id"],
        layer.geometry,
        discs,
        network,
        profiles,
        demand_kwh,
        production_kwh,
        size=production_kwh,
        full_size=production_kwh,
        unbuilt_size=np.zeros(len(layer)),
        are_buildings=False,
    )


def _disc_radii_m(xy_m: Floats) -> Floats:
    """As large as lets no disc overlap that of another place."""
    gap_m = KDTree(np.unique(xy_m, axis=0)).query(xy_m, [2])[0][:, 0]
    return np.asarray(np.minimum(gap_m / 2, DISC_M))
