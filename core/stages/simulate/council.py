"""The layers that answer a council: what each building could build, public roofs, communities, and the grid."""

import re
from itertools import islice

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...adoption.ensemble import Ensemble, band
from ...adoption.offers import Offers, typical_offers
from ...adoption.peaks import peak_export_kw
from ...adoption.tabulating import load_of
from ...arrays import Floats, Ints
from ...exchange.areas import TAKEN_SHARE, community_areas
from ...study.file import Study
from ...study.layers import LAYERS
from ...town.plants import Kind
from ...town.tables import Zones
from ...year import HOURS
from ..job import Job
from .places import Shapes

_WAYS = {Kind.OWN: "alone", Kind.COMMON: "common", Kind.SHARED: "shared"}
_SMALLEST_ANCHOR_KWP = 10.0
_PUBLIC_PREFERENCE = 3.0
"""The city can start a community on its own roof, so that counts as this many times its size."""
_MOST_ANCHORS_TRIED = 40
_QUARTERS = ("North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west")
_HOUSE_NUMBER = re.compile(r"^\d+\w?\s+|[\s,]+\d+\s?[\w/-]{0,4}$")


def council_layers(study: Study, ensemble: Ensemble, shapes: Shapes, job: Job) -> dict[str, pd.DataFrame]:
    """Only where everyone takes part, but for the transformers."""
    market, layers = ensemble.setup.market, dict[str, pd.DataFrame]()
    if study.has("transformers"):
        layers["transformer_results"] = _transformers(study.read("transformers"), ensemble, shapes, job)
    if market.settings.owners.taking_part == "everyone":
        offers = typical_offers(market, job.workers, job.feedback)
        table = pd.DataFrame(offers.figures()).assign(
            building_id=market.town.buildings.ids[offers.building], way=[_WAYS[Kind(kind)] for kind in offers.kind]
        )
        layers["building_offers"], layers["public_roofs"] = table, _public_roofs(offers, table, shapes)
        if market.settings.sharing.mode != "individual":
            layers["community_areas"] = _communities(study, offers, shapes)
    return {name: _declared(name, frame) for name, frame in layers.items() if len(frame)}


def _declared(layer: str, frame: pd.DataFrame) -> pd.DataFrame:
    names = {column.name for column in LAYERS[layer].columns} | {"geometry"}
    return frame[[name for name in frame if name in names]]


def _best_of_each(offers: Offers, score: Floats) -> Ints:
    """The offer with the highest score on each building."""
    order = np.argsort(-score, kind="stable")
    return order[np.unique(offers.building[order], return_index=True)[1]]


def _public_roofs(offers: Offers, table: pd.DataFrame, shapes: Shapes) -> pd.DataFrame:
    town, best = offers.market.town, _best_of_each(offers, table["npv"].to_numpy())
    roofs = table.iloc[best[town.buildings.public[offers.building[best]]]]
    roofs = roofs.sort_values(["payback_years", "npv"], ascending=[True, False])
    roofs = roofs.assign(
        rank=np.arange(1, len(roofs) + 1), households_served=roofs["exported_kwh"] // town.household_kwh.mean()
    )
    return gpd.GeoDataFrame(
        roofs, geometry=shapes.buildings.to_numpy()[offers.building[roofs.index]], crs=shapes.buildings.crs
    )


def _communities(study: Study, offers: Offers, shapes: Shapes) -> pd.DataFrame:
    """Each anchor builds its whole roof, and `sharing.joining_share` of the demand around it joins.

    Anchors on which that would pay come first, and among them those with the most to give.
    """
    market, sharing = offers.market, offers.market.settings.sharing
    town, options, kwp = market.town, market.options, market.designs.kwp[offers.buyers.option]
    rows = _best_of_each(offers, kwp.max(axis=1))
    rows = rows[
        (kwp[rows].max(axis=1) >= _SMALLEST_ANCHOR_KWP) & (town.buildings.planned_year[offers.building[rows]] == 0)
    ]
    anchors = offers.only(rows, kwp[rows].argmax(axis=1))
    hoped = anchors.in_community(np.full(len(rows), TAKEN_SHARE)).figures()
    weight = hoped["exported_kwh"] * np.where(town.buildings.public[anchors.building], _PUBLIC_PREFERENCE, 1)
    anchors = anchors.only(np.lexsort((-weight, hoped["npv"] <= 0))[:_MOST_ANCHORS_TRIED])

    def hourly(series: Floats) -> Floats:
        return series.reshape(HOURS, -1).sum(axis=1, dtype=float)

    def surplus_kwh(place: int) -> Floats:
        output = market.layout.roofs.output(town.output, anchors.building[place : place + 1])[0]
        members, _ = options.members_of(anchors.buyers.option[place : place + 1])
        return hourly((anchors.plants.kwp[place] * output - load_of(town, members)).clip(0))

    def load_kwh(building: int) -> Floats:
        return sharing.joining_share * hourly(load_of(town, town.meters(building)))

    footprints = shapes.buildings.to_numpy()
    found = community_areas(footprints, market.local.community, anchors.building, surplus_kwh, load_kwh)
    if not (areas := list(islice(found, sharing.proposed_communities))):
        return pd.DataFrame()
    chosen, taken = (
        anchors.only(np.array([area.anchor for area in areas])),
        np.array([area.taken_share for area in areas]),
    )
    figures = chosen.in_community(taken).figures()
    demand_kwh = town.by_building(town.consumers.demand.yearly_kwh)
    frame = gpd.GeoDataFrame(figures, geometry=[area.outline for area in areas], crs=shapes.buildings.crs).assign(
        name=_names(study, chosen.building, footprints),
        anchor_id=town.buildings.ids[chosen.building],
        anchor_kwp=figures["kwp"],
        buildings=[len(area.buildings) for area in areas],
        households=[town.dwellings[area.buildings].sum() for area in areas],
        demand_kwh=[demand_kwh[area.buildings].sum() for area in areas],
        shared_kwh=figures["exported_kwh"] * taken,
    )
    frame = frame[frame["npv"] > 0] if (frame["npv"] > 0).any() else frame
    rank = np.arange(1, len(frame) + 1)
    return frame.sort_values(["payback_years", "shared_kwh"], ascending=[True, False]).assign(
        rank=rank, community_id=rank.astype(str)
    )


def _names(study: Study, anchors: Ints, footprints: np.ndarray) -> list[str]:
    """The anchor's name, else its street, else the quarter of the compass in which it lies."""
    about = study.read("buildings", geometry=False).iloc[anchors]
    streets = study.read("streets").dropna(subset="name") if study.has("streets") else None
    centre, names = shapely.centroid(shapely.box(*shapely.total_bounds(footprints))), list[str]()
    for shape, own, address in zip(footprints[anchors], about["building_name"], about["address"], strict=True):
        wanted = [own, _HOUSE_NUMBER.sub("", address.partition(", ")[0]) if isinstance(address, str) else None]
        if streets is not None and len(streets) and (distance_m := streets.distance(shape)).min() < 100:
            wanted.append(streets["name"][distance_m.idxmin()])
        bearing = np.degrees(np.arctan2(shape.centroid.x - centre.x, shape.centroid.y - centre.y))
        known = [name for name in wanted if isinstance(name, str) and name] or [_QUARTERS[round(bearing / 45) % 8]]
        known += [f"{known[0]} {number}" for number in range(2, len(anchors) + 1)]
        names.append(next(name for name in known if name not in names))
    return names


def _transformers(transformers: gpd.GeoDataFrame, ensemble: Ensemble, shapes: Shapes, job: Job) -> pd.DataFrame:
    time, areas = ensemble.setup.market.settings.time, transformers.geometry.to_numpy()
    building, area = shapely.STRtree(areas).query(shapes.buildings.representative_point().to_numpy(), "intersects")
    of_building = np.full(len(shapes.buildings), -1)
    # Where areas overlap, the first counts.
    order = np.argsort(-area, kind="stable")
    of_building[building[order]] = area[order]
    peak_kw = peak_export_kw(ensemble, Zones(transformers["transformer_id"].to_numpy(), of_building), job.workers)
    rating_kva = transformers["rating_kva"].to_numpy(float, na_value=np.nan)
    mean, low, high = (values.ravel() for values in band(peak_kw))
    return transformers.iloc[np.tile(np.arange(len(areas)), time.years)].assign(
        year=np.repeat(time.start_year + np.arange(time.years), len(areas)),
        peak_export_kw=mean,
        peak_export_kw_low=low,
        peak_export_kw_high=high,
        overload_probability=np.where(np.isnan(rating_kva), np.nan, (peak_kw > rating_kva).mean(axis=0)).ravel(),
    )
