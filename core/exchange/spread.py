"""Of all flows with the least central supply, the one spread over every link that can be used.

The thesis counts its links on the answer of an interior-point solver. Such solvers approach the analytic centre of the
best flows, which has the greatest product of all link flows and leftovers. That centre is unique, and found here.
"""

import numpy as np
from scipy.sparse import csr_array, diags_array, eye_array, hstack
from scipy.sparse.linalg import splu

from ..arrays import Floats
from .network import Flows
from .static import BestFlows

MOST_ITERATIONS = 200
BALANCE_TOLERANCE = 1e-6
CENTRE_TOLERANCE = 1e-3
# A group of nodes that balances exactly has one equation too many.
REGULARISATION = 1e-13


def spread_flows(best: BestFlows) -> Flows:
    links = best.origin.size
    if not links:
        return best.as_flows(best.example)
    incidence = best.incidence()
    linked = np.diff(incidence.indptr) > 0
    leftovers = eye_array(linked.size, format="csc")[:, linked & best.loose]
    balance = csr_array(hstack([incidence, leftovers]))[linked]
    centre = analytic_centre(balance, best.amount[linked].astype(float))
    return best.as_flows(centre[:links], np.where(linked, leftovers @ centre[links:], best.amount))


def analytic_centre(matrix: csr_array, totals: Floats) -> Floats:
    """The positive x with the greatest Σ log x such that `matrix @ x = totals`, by primal-dual Newton steps.

    At the optimum x · price = 1, where each variable's price is the sum of the multipliers of its rows.
    """
    columns = csr_array(matrix.T)
    price = columns @ (matrix.sum(axis=1) / totals)
    x, ordering = 1 / price, "MMD_AT_PLUS_A"
    for _ in range(MOST_ITERATIONS):
        balanced = np.abs(matrix @ x / totals - 1).max() < BALANCE_TOLERANCE
        if balanced and np.abs(x * price - 1).max() < CENTRE_TOLERANCE:
            return x
        weight = x / price
        normal = matrix @ diags_array(weight) @ columns
        normal += diags_array(REGULARISATION * normal.diagonal())
        factors = splu(normal.tocsc(), ordering, diag_pivot_thresh=0, options={"SymmetricMode": True})
        price_step = columns @ factors.solve(matrix @ (1 / price) - totals)
        x = _advance(x, 1 / price - weight * price_step - x)
        price = _advance(price, price_step)
        if ordering != "NATURAL":
            # Finding an order that keeps the factors sparse is half of the work, and one serves for every step.
            order, ordering = np.argsort(factors.perm_c), "NATURAL"
            matrix, totals = matrix[order], totals[order]
            columns = csr_array(matrix.T)
    raise ArithmeticError("The spread flows did not converge.")


def _advance(values: Floats, step: Floats) -> Floats:
    """As much of the step as keeps every value well above zero."""
    return values + step * 0.9 / max(0.9, float((-step / values).max()))
