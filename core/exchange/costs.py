"""What exchange is worth to each node (Volpe, chapter 5)."""

import numpy as np

from ..arrays import Floats
from .network import Flows


def most_intake_kwh(production_kwh: Floats, central_price: float, neighbour_price: float) -> Floats:
    """Eq. 5.2: no node may pay more than if it bought all its demand centrally.

    This binds only where neighbours charge more than the centre. A node can then afford as much of their energy as
    its own production has saved it.
    """
    if neighbour_price <= central_price:
        return np.full(production_kwh.shape, np.inf)
    return production_kwh * central_price / (neighbour_price - central_price)


def saving(demand_kwh: Floats, flows: Flows, central_price: float, neighbour_price: float) -> Floats:
    """Against buying all demand centrally: own production, cheaper purchases and sales to neighbours."""
    not_bought = central_price * (demand_kwh - flows.central_supply_kwh)
    return not_bought + neighbour_price * (flows.given_kwh - flows.received_kwh)
