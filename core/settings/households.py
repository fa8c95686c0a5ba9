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
        "Table of your own social groups. Empty: Istat's nine groups of 2017.",
        source="Schiera et al. 2019, Tables 4 to 6",
        path=True,
    )
    mean_income: float = setting(
        29_988.0,
        "National mean income of a household, to which the groups' incomes are relative.",
        unit="¤/year",
        low=1,
        high=1e10,
        source="Schiera et al. 2019, Table 4 (Italy, 2017)",
    )
    mean_members: Optional[float] = setting(
        None,
        "Mean size of a household where the census does not tell. Unset: that of the social groups.",
        unit="people",
        low=1,
        high=5.5,
    )
    tenant_share: Optional[float] = setting(
        None,
        "Share of households that do not own their home, where the census does not tell. "
        "Unset: that of the social groups.",
        low=0,
        high=1,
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
        None, "Known mean consumption of a household, to which demand is scaled.", unit="kWh/year", low=50, high=1e5
    )
    total_kwh: Optional[float] = setting(
        None,
        "Known consumption of all the study's households together, to which demand is scaled.",
        unit="kWh/year",
        low=50,
        high=1e12,
    )
    diaries: str = setting("", "Time-use diaries to fit the activity model to. Empty: assumed routines.", path=True)
    appliances: str = setting("", "Table of your own appliances. Empty: assumed Italian ones.", path=True)
    metered: str = setting("", "Metered years of households, to use in place of the activity model.", path=True)
    profiles: int = setting(300, "Number of different years of demand that households draw from.", low=1, high=2000)
