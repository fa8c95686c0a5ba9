"""A country's households in a few figures."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Nation:
    """A mean or `tenant_share` that is None follows from the social groups instead.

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
    tenant_share, tenants_in_houses
        The share that do not own their home: of all households, and of those in houses.
    social_share
        Of the tenants, the share whose landlord is a housing association or the state.
    social_buildings_whole
        False where such homes were sold one by one, so that owners live among the tenants.
    groups_shown
        Whether the default social groups describe this country.
    unconfirmed
        The figures that no published source was found for.
    """

    name: str
    year: int
    mean_income: float
    social_share: float
    mean_members: float | None = None
    mean_kwh: float | None = None
    house_share: float = 0.5
    house_demand_ratio: float = 1.0
    tenant_share: float | None = None
    tenants_in_houses: float | None = None
    social_buildings_whole: bool = True
    groups_shown: bool = False
    unconfirmed: tuple[str, ...] = ()

    @property
    def tenants_by_dwelling(self) -> tuple[float, float] | None:
        """The tenants' share of the households in houses, and of those in flats."""
        if self.tenant_share is None:
            return None
        in_houses = self.tenant_share / 2 if self.tenants_in_houses is None else self.tenants_in_houses
        return in_houses, min((self.tenant_share - self.house_share * in_houses) / (1 - self.house_share), 1)
