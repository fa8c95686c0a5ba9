"""How well the households match the census that they were drawn to."""

import pandas as pd

from ..arrays import Ints
from ..town.census import SIZE_COUNTS, TRAITS
from .synthesis import census_mean_size, census_size_shares, tenant_shares, trait_shares

MEASURES = {
    "households": "Households",
    "people": "People in households",
    "size_1": "Households of 1",
    "size_2": "Households of 2",
    "size_3": "Households of 3",
    "size_4": "Households of 4",
    "size_5": "Households of 5",
    "size_6": "Households of 6 or more",
    "tenants": "Households that do not own",
    "aged_under_20": "People under 20",
    "aged_20_34": "People of 20 to 34",
    "aged_65_plus": "People of 65 or more",
    "degree": "People with a degree",
    "upper_secondary": "People with upper secondary school",
    "lower_secondary": "People with lower secondary school",
    "employed": "People in work",
    "retired": "Pensioners",
    "foreign": "Foreign citizens",
}


def census_fit(counts: pd.DataFrame, section: Ints, households: pd.DataFrame) -> pd.DataFrame:
    """`section_id`, `measure`, `census` and `modelled`, wherever the census has the measure.

    The census's figure is for the households that were placed, and so leaves out people in institutions.
    """
    sizes = {name: households["members"].clip(upper=6) == size for size, name in enumerate(SIZE_COUNTS, start=1)}
    each = households[list(TRAITS)].assign(households=1, people=households["members"], tenants=~households["owner"])
    modelled = each.assign(**sizes).groupby(section).sum().astype(float)
    counts, placed = counts.iloc[modelled.index].set_index(modelled.index), modelled["households"]
    people = census_mean_size(counts) * placed
    census = pd.concat(
        [
            census_size_shares(counts).mul(placed, axis=0),
            trait_shares(counts).mul(people.fillna(modelled["people"]), axis=0),
        ],
        axis=1,
    ).assign(
        households=placed.where(counts["households"].notna()),
        people=people.fillna(counts["population"] * placed / counts["households_estimate"]),
        tenants=tenant_shares(counts) * placed,
    )
    long = pd.DataFrame({"census": census[list(MEASURES)].stack(), "modelled": modelled[list(MEASURES)].stack()})
    long = long.dropna().rename_axis(["row", "measure"]).reset_index()
    long.insert(0, "section_id", counts.loc[long.pop("row"), "section_id"].to_numpy())
    return long.round(2)


def district_fit(fit: pd.DataFrame) -> pd.DataFrame:
    """By measure: the totals, their relative `error`, and the sections' absolute misfits as a share of the total."""
    misfit = (fit["modelled"] - fit["census"]).abs()
    totals = fit.assign(misfit=misfit).groupby("measure", sort=False)[["census", "modelled", "misfit"]].sum()
    whole = totals["census"].where(totals["census"] > 0)
    return totals.assign(error=totals["modelled"] / whole - 1, misfit=totals["misfit"] / whole)
