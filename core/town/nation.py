"""A country's households in a few figures."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Nation:
    """A figure that is None follows from the social groups instead.

    Attributes
    ----------
    name
        Empty for the neutral figures, which are no country's.
    year
        When the figures were last checked.
    mean_income, mean_members, mean_kwh
        Of a household; the income is a year's, after tax, in the country's currency.
    house_share, house_demand_ratio
        The households that live in a house, and their demand over that of as many people in a flat.
    tenants_in_houses, tenants_in_flats
        The shares that do not own their home.
    social_share
        Of those, the share whose landlord is a housing association or the state.
    social_buildings_whole
        False where such homes were sold one by one, so that owners live among the tenants.
    groups_shown
        Whether the default social groups describe this country.
    """

    name: str
    year: int
    mean_income: float
    social_share: float
    mean_members: float | None = None
    mean_kwh: float | None = None
    house_share: float = 0.5
    house_demand_ratio: float = 1.0
    tenants_in_houses: float | None = None
    tenants_in_flats: float | None = None
    social_buildings_whole: bool = True
    groups_shown: bool = False
    unconfirmed: tuple[str, ...] = ()
