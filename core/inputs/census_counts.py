"""The counts of a census, under our names, from Istat's field names or plain ones."""

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..settings.census import CensusSettings
from ..town.census import COUNTS, SIZE_COUNTS
from .cells import chosen_field, listed
from .headings import find_column
from .numbers import is_number, place_of, to_numbers

HOUSEHOLD_NAMES = (
    "PF1", "households", "FAM21", "household", "n_households", "num_households", "total_households", "hh", "famiglie",
    "haushalte", "menages", "hogares", "huishoudens", "aantal_huishoudens", "hushall", "families",
)  # fmt: skip
POPULATION_NAMES = (
    "P1", "population", "POP21", "pop", "total_population", "residents", "people", "persons", "inhabitants",
    "popolazione", "abitanti", "residenti", "einwohner", "poblacion", "inwoners", "aantal_inwoners", "befolkning",
)  # fmt: skip


def _ages(first: int, last: int) -> str:
    return "+".join(f"P{band}" for band in range(first, last + 1))


# Where a count may be found, besides under its own name: Istat's fields of 2011, then those of 2021 if they differ.
_SPELLINGS = {
    "people_in_households": ("PF2",),
    **{size: (f"PF{field}",) for field, size in enumerate(SIZE_COUNTS, start=3)},
    "people_in_size_6": ("PF9",),
    "tenants": ("A46+A48", "A46"),
    "owners": ("A47",),
    "aged_under_20": (_ages(14, 17),),
    "aged_20_34": (_ages(18, 20),),
    "aged_65_plus": (_ages(27, 29),),
    "degree": ("P47", "P90"),
    "upper_secondary": ("P48", "P89"),
    "lower_secondary": ("P49", "P88"),
    "employed": ("P61", "P101"),
    "retired": ("P139",),
    "foreign": ("ST1", "ST15"),
    "residential_buildings": ("E3",),
}
_TOPICS = {
    "household sizes": SIZE_COUNTS,
    "tenure": ("tenants", "owners"),
    "ages": ("aged_under_20", "aged_20_34", "aged_65_plus"),
    "education": ("degree", "upper_secondary", "lower_secondary"),
    "work": ("employed",),
    "pensions": ("retired",),
    "citizenship": ("foreign",),
    "residential buildings": ("residential_buildings",),
}
_WITHHELD_BELOW = -98  # Offices write -99, -999 or -99997 for a count that they keep secret.
_LARGEST_COUNT = 1e10


def read_counts(table: pd.DataFrame, source: str, settings: CensusSettings, feedback: Feedback) -> pd.DataFrame:
    """A column for each of `COUNTS`, NaN where the census does not tell."""
    households = chosen_field(table, source, "census.households_field", settings.households_field, HOUSEHOLD_NAMES)
    population = chosen_field(table, source, "census.population_field", settings.population_field, POPULATION_NAMES)
    if settings.population_field and population == households:
        households = None
    if settings.households_field and population == households:
        population = None
    if households is None and population is None:
        raise _no_count(table, source)
    fields = {"households": [households], "population": [population]}
    for name, spellings in _SPELLINGS.items():
        found = ([find_column(table, part) for part in spelling.split("+")] for spelling in (*spellings, name))
        fields[name] = next((parts for parts in found if all(parts)), [None])
    counts = pd.DataFrame(np.nan, index=table.index, columns=COUNTS)
    for name, parts in fields.items():
        if all(parts):
            values = pd.DataFrame({part: _counts_in(table[part], source, feedback) for part in parts}, table.index)
            counts[name] = values.sum(axis=1, min_count=1)
    _refuse_more_households_than_people(counts, source, households, population)
    read = [f"{name} from {fields[name][0]}" for name in ("households", "population") if fields[name][0]]
    others = [topic for topic, names in _TOPICS.items() if any(all(fields[name]) for name in names)]
    feedback.note(f"Census fields: {listed(read)}" + (f"; also {listed(others)}." if others else "."))
    return counts


def _numeric_fields(table: pd.DataFrame) -> list[str]:
    return [name for name in table.columns if any(is_number(str(cell)) for cell in table[name].dropna()[:20])]


def _counts_in(column: pd.Series, source: str, feedback: Feedback) -> Floats:
    values = to_numbers(column, source, whole=True)
    withheld = values < _WITHHELD_BELOW
    if withheld.any():
        feedback.warn(f"{source} withholds some counts with a code such as {values[withheld][0]:g}: read as blank.")
        values[withheld] = np.nan
    wrong = (values < 0) | (values > _LARGEST_COUNT)
    if wrong.any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{place_of(column, row, source)}: {values[row]:g} is no count. Correct it, or leave it empty."
        )
    return values


def _no_count(table: pd.DataFrame, source: str) -> InputError:
    numeric = _numeric_fields(table)
    choice = f"Its numeric fields are {listed(numeric)}; choose one with census.households_field, or give"
    return InputError(
        f"{source} has no household count. {choice if numeric else 'It has no numeric field; give'} "
        "a census table that has the counts."
    )


def _refuse_more_households_than_people(
    counts: pd.DataFrame, source: str, households: str | None, population: str | None
) -> None:
    both = counts[["households", "population"]].dropna().sum()
    if 0 < both["population"] < 0.9 * both["households"]:
        raise InputError(
            f"{source} has more households ({households}: {both['households']:,.0f}) than residents ({population}: "
            f"{both['population']:,.0f}). Name the right fields with census.households_field and "
            "census.population_field."
        )
