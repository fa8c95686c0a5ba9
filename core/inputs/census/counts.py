"""From an office's columns to the counts of `core.town.census`.

`find_columns` says which columns hold each measure, and `read_measures` reads them. A measure is a count, or something
that counts follow from: dwellings, a mean size, a percentage. `derive_counts` does that last step.
"""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.census import CensusSettings
from ...town.census import COUNTS, SIZE_COUNTS
from ..cells import listed
from ..headings import find_column
from ..numbers import is_number, place_of, to_numbers
from .offices import OLDEST, Download, downloads, offices_of

TOTALS = ("households", "population", "dwellings")
"""A census needs one of these."""
_NAMED = (*TOTALS, "owners", "tenants")
_AGES = {"aged_under_20": range(20), "aged_20_34": range(20, 35), "aged_65_plus": range(65, OLDEST)}
_OF_HOUSEHOLDS = (*SIZE_COUNTS, "tenants", "owners")
_TOPICS = {
    "household sizes": SIZE_COUNTS,
    "tenure": ("tenants", "owners"),
    "ages": tuple(_AGES),
    "education": ("degree", "upper_secondary", "lower_secondary"),
    "work": ("employed",),
    "pensions": ("retired",),
    "citizenship": ("foreign",),
    "residential buildings": ("residential_buildings",),
    "the households' demand": ("household_kwh",),
}
_WITHHELD_BELOW = -98  # Offices write -99, -8888 or -99997 for a count that they keep secret.
_LARGEST_COUNT = 1e10
_WIDEST_BAND_TO_SPLIT = 15
# Assumed: how households of 2 to 6 or more compare in number, before they are bent to a section's mean size.
_SIZES = np.arange(2, 7)
_USUAL_SIZE_SHARES = np.array([0.48, 0.22, 0.2, 0.07, 0.03])


@dataclass
class Columns:
    """A table's columns for each measure, each with the part of it that counts, and the offices that they are from."""

    offices: list[Download]
    parts: dict[str, dict[str, float]] = field(default_factory=dict)

    def headings(self) -> list[str]:
        return list(dict.fromkeys(heading for parts in self.parts.values() for heading in parts))


def find_columns(table: pd.DataFrame, settings: CensusSettings, feedback: Feedback) -> Columns:
    """Those that the settings name, then those of the table's office, then those with plain names."""
    found = Columns(offices_of(table))
    for download in (*found.offices, downloads()[-1]):
        for measure in download.counts:
            if measure not in found.parts and (headings := download.columns(table, measure)):
                found.parts[measure] = dict.fromkeys(headings, 1.0)
        bands = download.age_bands(table)
        for measure, ages in _AGES.items():
            if measure not in found.parts and (parts := _parts_of_bands(bands, ages)):
                found.parts[measure] = parts
    named = {measure: _named_columns(table, getattr(settings, f"{measure}_field")) for measure in _NAMED}
    known = dict(found.parts)
    for measure in _NAMED:
        if getattr(settings, f"{measure}_field"):
            found.parts.pop(measure, None)  # It may be named in another table.
        if named[measure]:
            found.parts[measure] = named[measure]
    for measure, other in (("households", "population"), ("population", "households")):
        if named[measure] and named[measure] == named[other]:
            raise InputError("census.households_field and census.population_field name the same field. Clear one.")
        if named[measure] and named[measure] == known.get(other):
            _doubt(measure, other, known, table.attrs["source"], feedback)
            if not named[other]:
                found.parts.pop(other, None)
    return found


def read_measures(table: pd.DataFrame, columns: Columns, feedback: Feedback) -> pd.DataFrame:
    """A column for each measure that the table has, NaN where it is blank or secret."""
    source, measures, secret_sign = table.attrs["source"], {}, {}
    for measure, parts in columns.parts.items():
        whole = measure != "mean_size" and not measure.endswith("_percent")
        values, secret = zip(*(_numbers(table[name], whole, columns.offices, source) for name in parts), strict=True)
        total = pd.DataFrame(np.transpose(values) * list(parts.values())).sum(axis=1, min_count=1)
        measures[measure] = total.mask(np.any(secret, axis=0)).to_numpy()
        for name, rows in zip(parts, secret, strict=True):
            if rows.any():
                secret_sign[measure] = table[name].iloc[int(np.argmax(rows))]
    if secret_sign:
        say = feedback.warn if secret_sign.keys() & {"households", "population"} else feedback.note
        say(f"{source} withholds some counts with a code such as {next(iter(secret_sign.values()))}: read as blank.")
    return pd.DataFrame(measures, table.index)


def derive_counts(measures: pd.DataFrame, source: str, settings: CensusSettings, feedback: Feedback) -> pd.DataFrame:
    """A column for each of `COUNTS`, NaN where the census does not tell."""
    counts = measures.reindex(columns=COUNTS)
    others = measures.reindex(columns=["mean_size", "dwellings", "size_5_plus", "owners_percent", "tenants_percent"])
    mean_size = others["mean_size"].where(others["mean_size"] >= 1)
    counts["households"] = counts["households"].fillna(counts["population"] / mean_size)
    if "households" not in measures and "mean_size" not in measures and "dwellings" in measures:
        feedback.warn(
            f"{source} counts dwellings but no households: {settings.occupied_share:.0%} of them are taken as lived in "
            "(census.occupied_share), and never more than there are residents."
        )
        counts["households"] = (others["dwellings"] * settings.occupied_share).clip(upper=counts["population"])
    if "population" not in measures:
        counts["people_in_households"] = counts["people_in_households"].fillna(counts["households"] * mean_size)
    percents = {count: measures[f"{count}_percent"] for count in COUNTS if f"{count}_percent" in measures}
    if percents.pop("tenants", None) is not None:
        percents["owners"] = others["owners_percent"].fillna(100 - others["tenants_percent"])
    for count, percent in percents.items():
        whole = counts["households" if count in _OF_HOUSEHOLDS else "population"]
        counts[count] = counts[count].fillna(whole * percent.clip(0, 100) / 100)
    if "owners" in percents and counts["owners"].isna().all() and percents["owners"].notna().any():
        feedback.warn(f"{source} gives tenure as a share, but no households to take it of. Tenure is left out.")
    counts.loc[counts[list(_AGES)].sum(axis=1) > 1.5 * counts["population"] + 10, list(_AGES)] = np.nan
    if counts["size_1"].notna().any() and "size_2" not in measures:
        feedback.assume(f"{source} counts only some sizes of household. The others are fitted to its residents.")
        people = counts["people_in_households"].fillna(mean_size * counts["households"]).fillna(counts["population"])
        counts[list(SIZE_COUNTS[1:])] = _larger_sizes(counts, others["size_5_plus"], people)
    return counts


def say_what_was_read(tables: list[Columns], counts: pd.DataFrame, source: str, feedback: Feedback) -> None:
    """Notes the fields, and refuses or doubts totals that contradict one another."""
    fields = {name: " + ".join(each.parts[name]) for each in reversed(tables) for name in TOTALS if name in each.parts}
    households, population = counts[["households", "population"]].dropna().sum()
    if {"households", "population"} <= fields.keys() and 0 < population < 1.05 * households:
        pair = f"households ({fields['households']}: {households:,.0f})"
        pair = f"{pair} {{}} residents ({fields['population']}: {population:,.0f})"
        remedy = "the right fields with census.households_field and census.population_field."
        if population < 0.9 * households:
            raise InputError(f"{source} has more {pair.replace('{}', 'than')}. Name {remedy}")
        feedback.warn(f"{source} has about as many {pair.replace('{}', 'as')}. If both count people, name {remedy}")
    if "households" in fields:
        fields.pop("dwellings", None)
    if offices := list(dict.fromkeys(office.name for each in tables for office in each.offices)):
        feedback.note(f"{source} is read as {' and '.join(offices)}.")
    feedback.credits += [office.credit for each in tables for office in each.offices if office.credit]
    read = [f"{name} from {fields[name]}" for name in TOTALS if name in fields]
    others = [topic for topic, names in _TOPICS.items() if counts[list(names)].notna().to_numpy().any()]
    feedback.note(f"Census fields: {', '.join(read)}" + (f"; also {listed(others)}." if others else "."))


def refuse_unmatched(tables: list[pd.DataFrame], found: list[Columns], source: str, settings: CensusSettings) -> None:
    """Every field that a setting names must be in some table, and so must one of `TOTALS`."""
    headings = list(dict.fromkeys(heading for table in tables for heading in table.columns))
    for measure in _NAMED:
        if (name := getattr(settings, f"{measure}_field")) and not any(measure in each.parts for each in found):
            raise InputError(
                f"census.{measure}_field: {source} has no field {name}. Choose one of {listed(headings, 30)}."
            )
    if not any(total in each.parts for each in found for total in TOTALS):
        numeric = list(dict.fromkeys(name for table in tables for name in table.columns if _is_numeric(table[name])))
        if not numeric:
            raise InputError(f"{source} has no household count, and no numeric field. Give a census table of counts.")
        raise InputError(
            f"{source} has no household count that is known by its name. Its numeric fields are {listed(numeric, 30)}. "
            "Name one in census.households_field if it counts households, census.population_field if people, or "
            "census.dwellings_field if dwellings (in QGIS: Match columns). Or give a census table that has the counts."
        )


def _named_columns(table: pd.DataFrame, name: str) -> dict[str, float]:
    for terms in ([name], name.split("+")) if name else ():
        headings = [find_column(table, term.strip()) for term in terms]
        if all(headings):
            return {heading: 1.0 for heading in headings if heading}
    return {}


def _doubt(measure: str, other: str, known: dict[str, dict[str, float]], source: str, feedback: Feedback) -> None:
    """A field was named for households that is known to count people, or the reverse."""
    words = {"households": "households", "population": "residents"}
    cause = f"census.{measure}_field: {listed(list(known[other]))} of {source} counts {words[other]}"
    if measure in known or "dwellings" in known:
        raise InputError(f"{cause}, not {words[measure]}. Clear the setting: the right fields are known by name.")
    feedback.warn(f"{cause}, to judge by its name, but is read as {words[measure]}. If so, use census.{other}_field.")


def _parts_of_bands(bands: dict[str, range], ages: range) -> dict[str, float]:
    """How much of each band lies within the ages. Empty if that would mean splitting a wide band, or there is a gap."""
    parts: dict[str, float] = {}
    for age in ages:
        heading = min((name for name in bands if age in bands[name]), key=lambda name: len(bands[name]), default=None)
        if heading is None:
            return {}
        parts[heading] = parts.get(heading, 0) + 1
    if any(years < len(bands[name]) > _WIDEST_BAND_TO_SPLIT for name, years in parts.items()):
        return {}
    return {name: years / len(bands[name]) for name, years in parts.items()}


def _numbers(column: pd.Series, whole: bool, offices: list[Download], source: str) -> tuple[Floats, np.ndarray]:
    """A column's numbers, and which of them are secret."""
    signs = [sign for office in offices for sign in office.secret]
    zeros = [sign for office in offices for sign in office.zero]
    secret = column.isin([sign for sign in signs if isinstance(sign, str)]).to_numpy()
    zero = (column.isin(zeros) | (column.isna() & ("" in zeros))).to_numpy()
    whole = whole and not any(office.decimals for office in offices)
    values = to_numbers(column.mask(secret | zero), source, whole=whole)
    secret = secret | (values < _WITHHELD_BELOW) | np.isin(values, [sign for sign in signs if isinstance(sign, int)])
    values = np.select([secret, zero], [np.nan, 0], values)
    wrong = (values < 0) | (values > _LARGEST_COUNT)
    if wrong.any():
        row = int(np.argmax(wrong))
        raise InputError(
            f"{place_of(column, row, source)}: {values[row]:g} is no count. Correct it, or leave it empty."
        )
    return values, secret


def _larger_sizes(counts: pd.DataFrame, five_plus: pd.Series, people: pd.Series) -> Floats:
    """Households of 2 to 6 or more, given those of one, perhaps those of five or more, and the people in them all."""
    rest = (counts["households"] - counts["size_1"]).clip(lower=0).to_numpy()
    largest = np.minimum(five_plus.fillna(0).to_numpy(), rest)
    shares = _USUAL_SIZE_SHARES * (_SIZES >= 5)
    sizes, rest = np.outer(largest, shares / shares.sum()), rest - largest
    mean = ((people - counts["size_1"]).to_numpy() - sizes @ _SIZES) / np.where(rest > 1e-6, rest, np.nan)
    told = five_plus.notna().to_numpy()
    for rows, open_sizes in ((told, _SIZES < 5), (~told, _SIZES > 0)):
        # The usual shares, tilted ever more from the smallest size to the largest. The middle one is untilted.
        tilted = _USUAL_SIZE_SHARES * open_sizes * np.exp(np.outer(np.linspace(-8, 8, 321), _SIZES))
        tilted /= tilted.sum(axis=1, keepdims=True)
        wanted = np.nan_to_num(mean[rows], nan=tilted[160] @ _SIZES)
        sizes[rows] += rest[rows, None] * np.transpose([np.interp(wanted, tilted @ _SIZES, each) for each in tilted.T])
    return sizes


def _is_numeric(column: pd.Series) -> bool:
    return any(is_number(str(cell)) for cell in column.dropna().iloc[:20])
