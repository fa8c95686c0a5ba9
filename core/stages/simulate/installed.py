"""What a simulated scenario has put on each roof."""

import numpy as np
import pandas as pd

from ...errors import InputError
from ...study.file import Study


def installed_kwp(study: Study, scenario: str, year: int | None = None) -> pd.Series:
    """By `building_id`: the mean over the runs at the end of a year, by default the last."""
    results = study.read("building_results", geometry=False, scenario=scenario).set_index("building_id")
    if year is None:
        return results["installed_kwp"]
    about = study.read("scenarios", scenario=scenario).iloc[0]
    first, last = int(about["start_year"]), int(about["start_year"] + about["years"] - 1)
    if not first <= year <= last:
        raise InputError(f"The scenario {scenario} has no year {year}. Give one from {first} to {last}.")
    return pd.Series(study.array(array_name(scenario))[year - first].astype(np.float64), results.index)


def array_name(scenario: str) -> str:
    """Of the array [year, building], in the order of the scenario's rows in `building_results`."""
    return f"simulate:installed_kwp:{scenario}"
