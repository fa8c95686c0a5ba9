"""Prices, costs and rules year by year, in money of the start year."""

from enum import IntEnum
from typing import NamedTuple

from ..arrays import Bools, Floats


class Scheme(IntEnum):
    """How exports are paid for."""

    UNPAID = 0
    SALE = 1
    NET_BILLING = 2
    NET_METERING = 3


class TariffColumn(IntEnum):
    ABOVE_KWP = 0
    UP_TO_KWP = 1
    ON_PRODUCED = 2
    ON_USED = 3
    ON_EXPORTED = 4
    REPLACES_SALE = 5
    YEARS = 6
    FEE = 7
    FEE_PER_KWP = 8


class BandColumn(IntEnum):
    UP_TO_KWP = 0
    BASE = 1
    CAP = 2


class PricesAndRules(NamedTuple):
    """Arrays are by date of building, and then by year of the plant's life, from 0. A closed instrument is 0."""

    retail: Floats
    wholesale: Floats
    cost_per_kwp: Floats
    battery_cost_per_kwh: Floats
    worth: Floats
    """What a unit of that day's money is worth. Tariffs, premiums, caps and instalments are fixed in such units."""
    grant_share: Floats
    home_tax_share: Floats
    other_tax_share: Floats
    loan_share: Floats
    schemes: Bools
    tariffs: Floats
    premium_open: Bools
    # The same for every date.
    discount: Floats
    output: Floats
    upkeep_share: float
    upkeep_follows_cost: bool
    setup_share: float
    depreciation_years: int
    battery_years: int
    inverter_years: int
    inverter_share: float
    grant_cap: float
    tax_years: int
    tax_cap: float
    loan_rate: float
    loan_subsidy_rate: float
    loan_years: int
    sale_minimum: float
    net_billing_refund: float
    premium_bands: Floats
    premium_reference: float
    premium_zone_bonus: float
    premium_years: int
    premium_cut_by_grant: float
    grid_refund: float
    building_refund: float
    building_loss_refund: float
    producer_share: float
