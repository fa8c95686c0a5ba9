"""Monthly means of the PVGIS typical year at 45° N, 8° E (European Commission, JRC)."""

import pandas as pd

GHI_KWH_M2 = (47.8, 67.0, 118.6, 121.4, 149.8, 216.2, 205.2, 178.5, 135.5, 89.0, 60.6, 46.2)
DHI_KWH_M2 = (19.7, 29.7, 44.8, 59.0, 70.0, 75.1, 75.7, 67.9, 50.0, 39.0, 22.3, 17.7)
TEMP_AIR_C = (5.2, 7.0, 8.7, 12.4, 17.0, 22.5, 21.9, 22.1, 20.2, 15.0, 6.3, 4.1)


def monthly_weather() -> pd.DataFrame:
    return pd.DataFrame(
        {
            "month": range(1, 13),
            "ghi_kwh_m2": GHI_KWH_M2,
            "dhi_kwh_m2": DHI_KWH_M2,
            "temp_air_c": TEMP_AIR_C,
        }
    )
