"""Settings of the households stage: the people and their demand."""

from dataclasses import dataclass
from typing import Optional

from .declaring import setting

MOST_HOUSEHOLDS = 2_000_000


@dataclass(frozen=True)
class HouseholdSettings:
    """Households"""

    social_groups: str = setting(
        "",
        "Table of your own social groups. Empty: the nine of the default decision model.",
        source="Schiera et al. 2019, Tables 4 to 6",
        path=True,
    )
    mean_income: Optional[float] = setting(
        None,
        "National mean income of a household, to which the groups' incomes are relative. Unset: the country's.",
        unit="¤/year",
        low=1,
        high=1e10,
    )
    mean_members: Optional[float] = setting(
        None,
        "Mean size of a household where the census does not tell. Unset: the country's, or that of your own groups.",
        unit="people",
        low=1,
        high=5.5,
    )
    tenant_share: Optional[float] = setting(
        None,
        "Share of households that do not own their home, where the census does not tell. "
        "Unset: the country's for houses and for flats, or that of your own groups.",
        low=0,
        high=1,
    )
    social_share: Optional[float] = setting(
        None, "Share of the tenants whose landlord is a housing association. Unset: the country's.", low=0, high=1
    )
    shop_share: float = setting(
        0.25, "Share of the blocks of unknown use that have a shop on the ground floor.", low=0, high=1
    )
    unknown_use_kind: str = setting(
        "workshop", "Kind of consumer in a larger building that has no household and no known use."
    )
    floor_space_m2: float = setting(
        120.0,
        "Floor space for each household where none are counted, with its part of the walls, stairs and empty flats.",
        unit="m²",
        low=10,
        high=1000,
    )
    smallest_home_m2: float = setting(
        40.0, "A smaller footprint of unknown use is a shed or a garage.", unit="m²", low=0, high=500
    )
    plant_power_field: str = setting(
        "", "Field of the existing plants with their power in kWp. Empty: a name such as kwp."
    )


@dataclass(frozen=True)
class DemandSettings:
    """Electricity demand"""

    mean_kwh: Optional[float] = setting(
        None,
        "Known mean consumption of a household, to which demand is scaled. Unset: by the country's.",
        unit="kWh/year",
        low=50,
        high=1e5,
    )
    total_kwh: Optional[float] = setting(
        None,
        "Known consumption of all the study's households together, to which demand is scaled.",
        unit="kWh/year",
        low=50,
        high=1e12,
    )
    diaries: str = setting("", "Time-use diaries to fit the activity model to. Empty: assumed routines.", path=True)
    appliances: str = setting("", "Table of your own appliances. Empty: assumed ones.", path=True)
    metered: str = setting("", "Metered years of households, to use in place of the activity model.", path=True)
    consumer_kinds: str = setting(
        "", "Table of your own kinds of shop, school or other consumer, which may name metered years.", path=True
    )
    profiles: int = setting(300, "Number of different years of demand that households draw from.", low=1, high=2000)
