"""The equations of Mittal et al. 2017. Amounts of money are present values, unless they are called yearly."""

from collections.abc import Sequence

import numpy as np

from ....arrays import Floats
from ....compiled import inner_kernel


def similarity_index(distances: Sequence[Floats]) -> Floats:
    """Eq. 1, from how far two households lie apart in each attribute, as a share of its range."""
    return np.asarray(1 - np.mean(distances, axis=0))


@inner_kernel
def awareness_gained(adopters_awareness: float, similarity: float, peer_weight: float) -> float:
    """Eq. 2: from one contact who has adopted, in one month."""
    return peer_weight * adopters_awareness * similarity


@inner_kernel
def complexity_lost(buyers_complexity: float, similarity: float, peer_weight: float) -> float:
    """Eq. 3: from one contact who has bought, in one month."""
    return peer_weight * buyers_complexity * similarity


def year_weights(growth: Floats | float, discount_rate: Floats | float, years: int) -> Floats:
    """The sums of Eqs. 5 and 9 to 13, by year: [year from 1, ...].

    Each is the present value of one unit a year, paid monthly in advance and growing monthly.
    """
    monthly = (np.add(1, growth) / np.add(1, discount_rate)) ** (1 / 12)
    return np.power.outer(monthly, np.arange(12 * years).reshape(years, 12)).mean(axis=-1).T


def npv_of_buying(savings: Floats, installation: Floats, upkeep_share: Floats, years: int) -> Floats:
    """Eq. 7, with the maintenance of Eq. 6."""
    return savings - installation - years * upkeep_share * installation.clip(0)


def yearly_rent(investment: Floats, lessor_rate: float, lessor_upkeep_share: float, years: int) -> Floats:
    """Eqs. 9 and 10: what repays the lessor's investment and maintenance."""
    return np.asarray(investment * (1 / year_weights(0.0, lessor_rate, years).sum() + lessor_upkeep_share))


def npv_of_leasing(savings: Floats, rent: Floats, level_sum: Floats) -> Floats:
    """Eq. 11. `level_sum` is that of `year_weights` without growth."""
    return savings - rent * level_sum


def npv_of_subscribing(retail: Floats, fixed_price: Floats, growing_sum: Floats, level_sum: Floats) -> Floats:
    """Eqs. 12 to 14, for each kWh of yearly demand."""
    return retail * growing_sum - fixed_price * level_sum
