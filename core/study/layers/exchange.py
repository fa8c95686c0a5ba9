"""Layers that the exchange stage writes. Energies are sums over the year, or over the day that was asked for."""

from .declaring import Column, Layer

_LINK = (
    Column("from_id", "text", "From"),
    Column("to_id", "text", "To"),
    Column("energy_kwh", "real", "Energy (kWh)"),
    Column("length_m", "real", "Length (m)"),
)
_BUILDING = Column("building_id", "text", "Building", "For a layer of nodes, the `node_id`.")
_COMMUNITY = Column("community_id", "text", "Community")
_DEMAND = Column("demand_kwh", "real", "Demand (kWh)")
_PRODUCTION = Column("production_kwh", "real", "Production (kWh)")

LAYERS = (
    Layer(
        "exchange_links",
        "Energy flows",
        "exchange",
        "LineString",
        "One line for each direction in which a link carries energy, under `exchange.flows`.",
        _LINK,
    ),
    Layer(
        "exchange_shortest_links",
        "Shortest network",
        "exchange",
        "LineString",
        "The links that balance the totals with the least central supply, and then the least energy × distance.",
        _LINK,
    ),
    Layer(
        "exchange_nodes",
        "Exchange nodes",
        "exchange",
        "Point",
        "Each node under the flows of `exchange_links`. Production + received + central supply = demand + given + "
        "spilled.",
        (
            Column("node_id", "text", "Node", "For a study, the `building_id`."),
            _DEMAND,
            _PRODUCTION,
            Column("central_supply_kwh", "real", "From the grid (kWh)"),
            Column("shared_in_kwh", "real", "Received from neighbours (kWh)"),
            Column("shared_out_kwh", "real", "Given to neighbours (kWh)"),
            Column("spilled_kwh", "real", "Surplus that no neighbour takes (kWh)"),
            Column("degree", "int", "Neighbours within the radius"),
            Column("active_degree", "int", "Neighbours supplied"),
            Column("hub", "bool", "Hub", "No node supplies more neighbours."),
            Column(
                "saving",
                "real",
                "Saving (¤)",
                "Against buying all from the grid, with sales to neighbours; before the cost of plants and links.",
            ),
        ),
    ),
    Layer(
        "communities",
        "Proposed communities",
        "exchange",
        "Polygon",
        "The members' footprints, or for a layer of nodes a disc round each.",
        (
            _COMMUNITY,
            Column("members", "int", "Members"),
            _DEMAND,
            _PRODUCTION,
            Column("shared_kwh", "real", "Shared (kWh)", "Hour by hour, the lesser of the surpluses and the deficits."),
        ),
    ),
    Layer(
        "community_members",
        "Members of the communities",
        "exchange",
        None,
        "A building that would be alone is in no community.",
        (_BUILDING, _COMMUNITY),
    ),
    Layer(
        "ranked_roofs",
        "Roofs to back first",
        "exchange",
        "Point",
        "The roofs whose unbuilt potential would add to their community's shared energy. Where all is built, the "
        "order in which to build from bare roofs.",
        (
            _BUILDING,
            _COMMUNITY,
            Column("rank", "int", "Rank"),
            Column("added_kwp", "real", "To build (kWp)", "NULL for a layer of nodes."),
            Column("added_production_kwh", "real", "Added production (kWh)"),
            Column("added_shared_kwh", "real", "Added shared energy (kWh)", "Once all higher ranks are built."),
        ),
    ),
)
