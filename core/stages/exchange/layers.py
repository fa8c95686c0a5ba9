"""The results of an exchange as layers, and as a GraphML file."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame

from ...errors import InputError
from ...exchange import costs
from ...exchange.network import Flows
from ...output_files import replacing
from ...settings.exchange import ExchangeSettings
from ...study.file import Study
from .analysis import Proposal
from .nodes import Nodes

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def link_layer(nodes: Nodes, flows: Flows) -> GeoDataFrame:
    """The smallest flows first, so that any program draws the largest on top."""
    order = np.argsort(flows.energy_kwh, kind="stable")
    origin, target, ids, xy_m = flows.origin[order], flows.target[order], nodes.ids.to_numpy(), nodes.xy_m
    return GeoDataFrame(
        {
            "from_id": ids[origin],
            "to_id": ids[target],
            "energy_kwh": flows.energy_kwh[order],
            "length_m": flows.length_m[order],
        },
        geometry=shapely.linestrings(np.stack([xy_m[origin], xy_m[target]], axis=1)),
        crs=nodes.points.crs,
    )


def node_layer(nodes: Nodes, flows: Flows, settings: ExchangeSettings) -> GeoDataFrame:
    return GeoDataFrame(
        {
            "node_id": nodes.ids,
            "demand_kwh": nodes.demand_kwh,
            "production_kwh": nodes.production_kwh,
            "central_supply_kwh": flows.central_supply_kwh,
            "shared_in_kwh": flows.received_kwh,
            "shared_out_kwh": flows.given_kwh,
            "spilled_kwh": flows.spilled_kwh,
            "degree": np.diff(nodes.network.neighbours.starts),
            "active_degree": flows.active_degree,
            "hub": np.isin(np.arange(len(nodes.ids)), flows.hubs),
            "saving": costs.saving(nodes.demand_kwh, flows, settings.central_price, settings.neighbour_price),
        },
        geometry=nodes.points,
    )


def write_communities(study: Study, nodes: Nodes, proposal: Proposal) -> None:
    """Groups of one are left out. The others are numbered from the one that shares most."""
    group, sizes = proposal.group, np.bincount(proposal.group)
    order = np.argsort(-proposal.shared_kwh, kind="stable")
    order = order[sizes[order] > 1]
    digits = len(str(order.size))
    names = pd.Series([f"EC{number:0{digits}}" for number in range(1, order.size + 1)], order, dtype=object)
    members = pd.DataFrame({"building_id": nodes.ids, "community_id": names.reindex(group).to_numpy()})
    study.write("community_members", members.dropna().sort_values("community_id", kind="stable"))
    outlines, rows = nodes.outlines.to_numpy(), members.groupby("community_id").indices
    communities = {
        "community_id": names.to_numpy(),
        "members": sizes[order],
        "demand_kwh": np.bincount(group, nodes.demand_kwh)[order],
        "production_kwh": np.bincount(group, nodes.production_kwh)[order],
        "shared_kwh": proposal.shared_kwh[order],
    }
    shapes = [shapely.union_all(outlines[rows[name]]) for name in names]
    study.write("communities", GeoDataFrame(communities, geometry=shapes, crs=nodes.points.crs))
    ranked = members.iloc[proposal.ranked].assign(
        rank=np.arange(1, proposal.ranked.size + 1),
        added_kwp=proposal.added_size if nodes.are_buildings else np.nan,
        added_production_kwh=proposal.added_size * nodes.profiles.total_output[proposal.ranked],
        added_shared_kwh=proposal.added_shared_kwh,
    )
    study.write("ranked_roofs", GeoDataFrame(ranked, geometry=nodes.points.iloc[proposal.ranked]))


def write_graphml(study: Study, path: Path) -> None:
    """A directed graph with the columns of `exchange_nodes` and `exchange_links`, and each node's x and y."""
    import networkx

    nodes = study.read("exchange_nodes")
    nodes = pd.DataFrame(nodes.drop(columns="geometry")).assign(x=nodes.geometry.x, y=nodes.geometry.y)
    if study.has("community_members"):
        community = study.read("community_members").set_index("building_id")["community_id"]
        nodes["community_id"] = nodes["node_id"].map(community).fillna("")
    graph = networkx.DiGraph()
    graph.add_nodes_from((_xml_text(row.pop("node_id")), row) for row in nodes.to_dict("records"))
    links = study.read("exchange_links", geometry=False).to_dict("records")
    graph.add_edges_from((_xml_text(row.pop("from_id")), _xml_text(row.pop("to_id")), row) for row in links)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as partial:
            networkx.write_graphml(graph, partial, named_key_ids=True)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}. Choose another file for the graph.") from None


def _xml_text(text: str) -> str:
    return _NOT_IN_XML.sub(lambda found: f"\\x{ord(found[0]):02x}", text)
