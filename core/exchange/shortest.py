"""Of all flows with the least central supply, the one with the least energy × distance: what a planner would build."""

import numpy as np
from scipy.optimize import linprog

from ..arrays import Floats
from .network import Flows
from .static import BestFlows

# Measured on 50,000 nodes: plain pricing takes two thirds of the time of the default, and presolve removes nothing.
HIGHS_OPTIONS = {"presolve": False, "simplex_dual_edge_weight_strategy": "dantzig"}


def shortest_flows(best: BestFlows) -> Flows:
    return best.as_flows(cheapest_units(best, best.length_m))


def cheapest_units(best: BestFlows, cost: Floats) -> Floats:
    """The best flow with the least total cost. It is a vertex of a transport problem, hence whole units."""
    if not cost.size:
        return np.zeros(0)
    incidence = best.incidence()
    linked = np.diff(incidence.indptr) > 0
    loose, tight = linked & best.loose, linked & ~best.loose
    limits = incidence[loose], best.amount[loose], incidence[tight], best.amount[tight]
    solution = linprog(cost, *limits, method="highs-ds", options=HIGHS_OPTIONS)
    if not solution.success:
        raise ArithmeticError(f"The shortest flows were not found: {solution.message}")
    return np.rint(solution.x)
