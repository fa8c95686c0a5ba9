import numpy as np
import pandas as pd
import pytest


@pytest.fixture
def tables():
    """Twelve areas whose houses have built at 2 % a year since 2015, under steady prices."""
    houses = np.arange(1, 13) * 1000
    areas = pd.DataFrame(
        {"area": [f"{n:03}" for n in range(1, 13)], "dwellings": houses + 500, "houses": houses, "owners": houses}
    ).assign(lon=np.linspace(7, 8, 12), lat=45.0)
    left = houses * 0.9 * 0.98 ** np.arange(7)[:, None]
    new = np.diff(houses - left, axis=0, prepend=0).round()
    installations = pd.DataFrame(new, pd.Index(range(2015, 2022), name="year"), areas["area"]).stack()
    market = pd.DataFrame({"year": range(2015, 2031), "cost_per_kwp": 1800, "retail": 0.25, "export": 0.1})
    return {"areas": areas, "installations": installations.reset_index(name="new"), "market": market}


@pytest.fixture
def written(tmp_path):
    """Writes tables, and gives their paths by name."""

    def write(tables):
        for name, table in tables.items():
            table.to_csv(tmp_path / f"{name}.csv", index=False)
        return {name: str(tmp_path / f"{name}.csv") for name in tables}

    return write
