"""The three tables of a forecast by area: the areas, their installations by year, and the market's prices."""

import re
from datetime import date
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..feedback import Feedback
from ..town.region import Areas, Prices, Region
from .cells import listed, numbers_within, required_column
from .census.codes import codes_in, keys_in
from .headings import find_column
from .numbers import place_of, to_numbers
from .tables import read_table
from .vectors import layer_name, read_layer

TOTAL = "all"
HOUSE_SHARE, OWNED_SHARE, SUN_KWH_M2 = 0.6, 0.75, 1300.0
"""Where a table says nothing: houses among dwellings, owner-occupied among houses, and the sun."""
_PLANT_SHARE = 0.04
"""Without any count of dwellings, areas are taken to have this share with a plant: far from running out of roofs."""
_PEOPLE_PER_DWELLING = 2.4
_FEW_PLANTS = 5

_LAYER_SUFFIXES = (".gpkg", ".shp", ".zip", ".geojson", ".json", ".gml", ".fgb", ".sqlite", ".kml", ".tab", ".gdb")
_AREA = ("area", "area_id", "area_code", "code", "id", "postcode", "municipality", "comune", "gemeinde", "region")
_YEAR = ("year", "anno", "jahr", "jaar", "année", "año", "date", "data", "datum", "month")
_NEW = ("new", "new_plants", "added", "additions", "nuovi", "zubau")
_STOCK = ("stock", "cumulative", "standing", "total_plants", "bestand")
_EITHER = ("plants", "installations", "installs", "count", "number", "impianti", "anlagen")
_COUNTS = {
    "dwellings": ("dwellings", "households", "homes", "abitazioni", "famiglie", "wohnungen", "woningen"),
    "houses": ("houses",),
    "flats": ("flats", "apartments"),
    "owners": ("owners", "owner_occupied"),
    "people": ("population", "people", "residents", "inhabitants"),
}
_YEAR_IN_CELL = re.compile(r"(?<!\d)(19[5-9]\d|2[01]\d\d)(?:\d{4})?(?!\d)")
_GROUPED_YEAR = re.compile(r"^([12])\D(\d{3})(?!\d)")


def read_region(
    areas: str, installations: str, market: str | None, until: int | None, feedback: Feedback
) -> tuple[Region, gpd.GeoDataFrame]:
    """The region with all its years, and a frame of `area`, `name` and a geometry that may be missing.

    `until` is the last year that the forecast will see: nothing later goes into what stands in for missing figures.
    """
    with feedback.reading("areas"):
        table, places = _read_areas(areas, feedback)
    with feedback.reading("installations"):
        first_year, stock, counted = _read_history(installations, places["area"], until, feedback)
    seen = stock[: None if until is None else until - first_year + 1][-1]
    with feedback.reading("areas"):
        homes = _homes(table, layer_name(areas), seen, feedback)
        income, sun = _income(table, layer_name(areas), homes), _sun(table, layer_name(areas), places, feedback)
    with feedback.reading("market"):
        prices = _read_prices(market, feedback) if market else None
    return Region(Areas(places["area"].to_numpy(), *homes, income, sun), first_year, stock, counted, prices), places


def _read_areas(source: str, feedback: Feedback) -> tuple[pd.DataFrame, gpd.GeoDataFrame]:
    name, shapes = layer_name(source), None
    if "://" in source or Path(source.partition("|")[0]).suffix.lower() in _LAYER_SUFFIXES:
        layer = read_layer(source, "areas", feedback).reset_index(drop=True)
        table, shapes = pd.DataFrame(layer.drop(columns=layer.geometry.name)), layer.geometry
    else:
        table = read_table(source, ("area", "name", "income", *_COUNTS))
    ids = required_column(table, name, *_AREA, "name")
    keys = keys_in(ids)
    kept = (keys != "") & ~keys.isin([TOTAL, "total"]) & ~table.duplicated()
    if not kept.any():
        raise InputError(f"{name} names no area. Fill in its column {ids.name}.")
    if not kept.all():
        feedback.warn(f"{name}: {(~kept).sum():,} rows are left out, being totals, repeats or without an area.")
    if (twice := keys[kept].duplicated()).any():
        raise InputError(f"{name} has several rows for the area {ids[twice.idxmax()]}. Give one row for each area.")
    table = table[kept]
    names = codes_in(table[find_column(table, "name") or ids.name])
    shapes = _positions(table, name, feedback) if shapes is None else shapes[kept]
    places = gpd.GeoDataFrame({"area": codes_in(ids[kept]), "name": names}, geometry=shapes)
    return table, places.reset_index(drop=True)


def _positions(table: pd.DataFrame, name: str, feedback: Feedback) -> gpd.GeoSeries:
    lon, lat = _column(table, name, "lon", "longitude", "lng"), _column(table, name, "lat", "latitude")
    placed = (np.abs(lon) <= 180) & (np.abs(lat) <= 90)
    if wrong := int((~placed & ~np.isnan(lon + lat)).sum()):
        feedback.warn(f"{name}: lon and lat of {wrong:,} areas are not degrees, so these are not on the map.")
    return gpd.GeoSeries(np.where(placed, gpd.points_from_xy(lon, lat), None), table.index, "EPSG:4326")


def _column(table: pd.DataFrame, name: str, *names: str, whole: bool = False) -> Floats:
    heading = find_column(table, *names)
    return np.full(len(table), np.nan) if heading is None else to_numbers(table[heading], name, whole=whole)


def _count(table: pd.DataFrame, name: str, kind: str, of: Floats | None = None) -> Floats:
    """A column of counts. Given `of`, it may hold shares of that, or per cents if its heading says so."""
    values, heading = _column(table, name, *_COUNTS[kind], whole=True), find_column(table, *_COUNTS[kind]) or ""
    if (wrong := np.flatnonzero(values < 0)).size:
        raise InputError(
            f"{place_of(table[heading], wrong[0], name)}: {values[wrong[0]]:g} is below 0. Correct or empty it."
        )
    if of is not None and "%" in heading:
        return values / 100 * of
    return values * of if of is not None and not (values > 1).any() else values


def _homes(table: pd.DataFrame, name: str, plants: Floats, feedback: Feedback) -> tuple[Floats, Floats, Floats]:
    """Owned houses, rented houses and flats. What is missing follows the areas that have it."""
    dwellings = _count(table, name, "dwellings")
    houses, flats = (_count(table, name, kind, dwellings) for kind in ("houses", "flats"))
    if np.isnan(dwellings).all():
        houses, flats = (_count(table, name, kind) for kind in ("houses", "flats"))
    dwellings = _first_known(dwellings, houses + flats)
    houses = _first_known(houses, dwellings - flats)
    if np.nansum(houses - dwellings) > 0.2 * np.nansum(dwellings):
        raise InputError(
            f"{name} has far more houses than dwellings. Give both as counts, with houses among dwellings."
        )
    house_share = _ratio(houses, dwellings, HOUSE_SHARE)
    dwellings = _first_known(dwellings, houses / house_share, _count(table, name, "people") / _PEOPLE_PER_DWELLING)
    if unknown := int((~(dwellings > 0)).sum()):
        feedback.warn(
            f"{name} gives no dwellings for {unknown:,} of {len(table):,} areas. They are guessed from the plants, so "
            "the forecast cannot tell when those areas run out of roofs. Fill in a column dwellings."
        )
        guess = (plants + 1) / _ratio(plants, np.where(dwellings > 0, dwellings, np.nan), _PLANT_SHARE)
        dwellings = np.where(dwellings > 0, dwellings, guess)
    if unknown := int(np.isnan(houses).sum()):
        feedback.assume(
            f"{name} gives no houses for {unknown:,} areas: {house_share:.0%} of dwellings are taken as such."
        )
    houses = np.clip(_first_known(houses, house_share * dwellings), 0, dwellings)
    flats, owners = dwellings - houses, _count(table, name, "owners", dwellings)
    # A house is about twice as likely as a flat to be lived in by its owner.
    owned = np.minimum(owners * houses / (houses + flats / 2), houses)
    owned = _first_known(owned, _ratio(owned, houses, OWNED_SHARE) * houses)
    return owned, houses - owned, flats


def _first_known(*columns: Floats) -> Floats:
    return pd.DataFrame(np.array(columns)).bfill().to_numpy()[0]


def _ratio(part: Floats, whole: Floats, otherwise: float) -> float:
    both = ~np.isnan(part + whole)
    return float(part[both].sum() / whole[both].sum()) if part[both].sum() > 0 < whole[both].sum() else otherwise


def _income(table: pd.DataFrame, name: str, homes: tuple[Floats, ...]) -> Floats:
    income = _column(table, name, "income", "median_income", "reddito", "einkommen", whole=True)
    known = income > 0
    if not known.any():
        return np.ones(len(income))
    typical = np.exp(np.average(np.log(income[known]), weights=np.sum(homes, axis=0)[known]))
    return np.where(known, income / typical, 1.0)


def _sun(table: pd.DataFrame, name: str, places: gpd.GeoDataFrame, feedback: Feedback) -> Floats:
    sun = _column(table, name, "sun", "irradiation", "ghi", whole=True)
    known = (sun >= 500) & (sun <= 3000)
    if wrong := int((~known & ~np.isnan(sun)).sum()):
        feedback.warn(f"{name}: sun is not a year's kWh/m² (500 to 3,000) in {wrong:,} areas, and is left out there.")
    if known.any():
        return np.where(known, sun, np.median(sun[known]))
    if places.crs is None or places.geometry.isna().all():
        return np.full(len(sun), SUN_KWH_M2)
    latitude = abs(places.to_crs("EPSG:4326").total_bounds[1::2].mean())
    return np.full(len(sun), np.interp(latitude, (30, 45, 52, 62), (1900, 1350, 1050, 900)))


def _years(column: pd.Series, name: str) -> Ints:
    codes, cells = pd.factorize(column.astype(str))
    found = [_YEAR_IN_CELL.search(_GROUPED_YEAR.sub(r"\1\2", cell)) for cell in cells]
    years = np.array([int(year[1]) if year else 0 for year in found])[codes]
    if not years.all():
        row = int(np.argmin(years))
        raise InputError(f"{place_of(column, row, name)}: '{column.iloc[row][:40]}' is not a year. Write it as 2021.")
    return years


def _months(column: pd.Series) -> pd.Series:
    """Of dates that begin with the year. Elsewhere day and month cannot be told apart, and it is NaN."""
    return column.astype(str).str.extract(r"^\d{4}[-/.](\d\d?)(?!\d)")[0].astype(float)


def _read_history(source: str, ids: pd.Series, until: int | None, feedback: Feedback) -> tuple[int, Floats, Bools]:
    name = layer_name(source)
    table = read_table(source, ("area", "year", *_NEW, *_STOCK, *_EITHER))
    rows, cumulative = _long_rows(table, name, len(ids), feedback)
    rows["place"] = _places(rows["area"], ids, name, feedback)
    rows = rows[rows["place"] >= 0]
    unfinished, last_months = date.today().year, rows["month"][rows["year"] == rows["year"].max()]
    if last_months.max() < 11 <= rows["month"].max() and rows["month"].nunique() > 3:
        unfinished = min(unfinished, rows["year"].max())
    if (until or 0) < unfinished <= rows["year"].max() and (rows["year"] < unfinished).any():
        feedback.warn(f"{name}: the plants from {unfinished} on are left out, since that year is not complete.")
        rows = rows[rows["year"] < unfinished]
    years = rows["year"][rows["count"].notna()]
    if years.empty:
        raise InputError(f"{name} has no figure for any of the areas. Fill in its column new.")
    first, last = int(years.min()), int(years.max())
    if until is not None and not first <= until <= last:
        raise InputError(f"--until: {name} runs from {first} to {last}, not to {until}. Choose one of those years.")
    if cumulative is None:
        cumulative = _seems_cumulative(rows[rows["year"] <= (until or last)], name, feedback)
    by_cell = rows.groupby(["year", "place"])["count"]
    grid = (by_cell.max() if cumulative else by_cell.sum(min_count=1)).unstack()
    grid = grid.reindex(index=range(first, last + 1), columns=range(len(ids)))
    cut = (until or last) - first + 1
    stock, counted = _from_stocks(grid, cut, name, feedback) if cumulative else _from_new(grid, cut, name, feedback)
    if not stock[:cut].any():
        raise InputError(f"{name} has no plant up to {until or last}. A forecast needs some: give a longer history.")
    counted[0] = False
    return first, stock, counted


def _long_rows(table: pd.DataFrame, name: str, areas: int, feedback: Feedback) -> tuple[pd.DataFrame, bool | None]:
    """`area`, `year` and `count`, and whether the counts are cumulative, if a heading says."""
    alone = areas == 1 and not find_column(table, *_AREA, "name")
    area = pd.Series("", table.index) if alone else required_column(table, name, *_AREA, "name")
    wide = [heading for heading in table.columns if re.fullmatch(r"(19|20)\d\d(\.0)?", heading)]
    if wide and not find_column(table, *_YEAR):
        counts = {int(heading[:4]): to_numbers(table[heading], name, whole=True) for heading in wide}
        rows = pd.DataFrame(counts).assign(area=area.to_numpy()).melt("area", None, "year", "count")
        return rows.assign(month=np.nan), None
    when = required_column(table, name, *_YEAR)
    rows = pd.DataFrame({"area": area, "year": _years(when, name), "month": _months(when)})
    for names, cumulative in ((_NEW, False), (_STOCK, True), (_EITHER, None)):
        if heading := find_column(table, *names):
            rows["count"] = to_numbers(table[heading], name, whole=True)
            if repeats := int((repeated := table.duplicated()).sum()):
                feedback.warn(f"{name}: {repeats:,} rows repeat another exactly, and are left out.")
            if (twice := pd.concat([area, when], axis=1)[~repeated].duplicated()).any():
                example = f"{area[twice.idxmax()]} in {when[twice.idxmax()]}"
                if cumulative is not False:
                    raise InputError(f"{name} has several rows for {example}. Give one, or call the additions new.")
                feedback.warn(f"{name} has several rows for one area and year, such as {example}. They are added up.")
            return rows[~repeated].copy(), cumulative
    if not rows.duplicated().any():
        raise InputError(
            f"{name} has no column new. Its columns are {listed(table.columns)}; add the number of plants built in "
            "each area and year. Capacity alone will not do: a few large plants would swamp the homes'."
        )
    feedback.warn(f"{name} has no column new, so each row is taken as one plant.")
    return rows.assign(count=1.0), False


def _seems_cumulative(rows: pd.DataFrame, name: str, feedback: Feedback) -> bool:
    changes = rows.sort_values(["year", "month"], kind="stable").groupby("place")["count"].diff().dropna()
    cumulative = bool((changes < 0).sum() <= 0.02 * len(changes))
    feedback.warn(
        f"The figures of {name} are taken as {'totals at each year end' if cumulative else 'additions in each year'}, "
        f"since they {'hardly ever' if cumulative else 'often'} fall. To be sure, give a column new or stock."
    )
    return cumulative


def _places(column: pd.Series, ids: pd.Series, name: str, feedback: Feedback) -> Ints:
    """Each row's place among the areas, or -1. A spreadsheet may have dropped leading zeros."""
    codes, distinct = pd.factorize(column)
    keys = keys_in(pd.Series(distinct))
    known = {"": 0} if len(ids) == 1 else {}
    known |= {key: place for place, key in enumerate(keys_in(ids))}
    places = np.array([known.get(key, -1) for key in keys])
    if (places < 0).all():
        raise InputError(
            f"No area of {name} (such as {distinct[0]}) is in the table of areas (such as {ids.iloc[0]}). Use the same "
            "codes in both."
        )
    if unknown := [code or "(blank)" for code in distinct[(places < 0) & ~keys.isin([TOTAL, "total"]).to_numpy()]]:
        feedback.warn(f"{name} names areas that the table of areas lacks, which are left out: {listed(unknown, 5)}.")
    return places[codes]


def _counted(grid: pd.DataFrame) -> pd.DataFrame:
    """A gap is a year without plants where few are built anyway, in a table that never writes 0. Else it is unknown."""
    unlisted_zeros = not (grid == 0).any(axis=None) and bool((grid <= _FEW_PLANTS).any(axis=None))
    before_first = grid.ffill().isna() & (grid.bfill() <= _FEW_PLANTS)
    quiet = ~(grid.ffill() > 4 * _FEW_PLANTS) & (grid.notna().any(axis=1).to_numpy()[:, None] | (grid.shape[1] < 10))
    known = grid.notna() | before_first | (quiet & unlisted_zeros)
    # The first figure of a busy area holds its stock, as the table's first year does.
    return known & known.cummax().shift(fill_value=False) | (known & (grid.index == grid.index[0])[:, None])


def _from_new(grid: pd.DataFrame, cut: int, name: str, feedback: Feedback) -> tuple[Floats, Bools]:
    counted = pd.concat([_counted(grid.iloc[:cut]), _counted(grid).iloc[cut:]])
    if zeros := int((counted & grid.isna()).iloc[:cut].sum(axis=None)):
        feedback.note(
            f"{name} lacks {zeros:,} years of areas that build little. They are taken as years without plants."
        )
    if gaps := int((~counted & grid.isna()).iloc[:cut].sum(axis=None)):
        feedback.warn(
            f"{name} lacks {gaps:,} of the areas' years. They say nothing about the rate of building, and their plants "
            "are missing from the totals. Write 0 where none was built."
        )
    return grid.fillna(0).cumsum().clip(lower=0).to_numpy(float), counted.to_numpy(bool, copy=True)


def _from_stocks(grid: pd.DataFrame, cut: int, name: str, feedback: Feedback) -> tuple[Floats, Bools]:
    """Between two dates an area grows by the same factor each year."""
    if (falls := grid.iloc[:cut].ffill().sum(axis=1).pct_change() < -0.05).any():
        raise InputError(f"{name}: the total falls in {falls.idxmax()}. Call the column new if it holds additions.")
    if gaps := int(grid.iloc[:cut].isna().sum(axis=None)):
        feedback.warn(f"{name} lacks {gaps:,} of the areas' years. They are filled in from the years around them.")
    logs = np.log1p(grid.clip(lower=0))
    seen, every = (each.interpolate(limit_area="inside") for each in (logs.iloc[:cut], logs))
    filled = pd.concat([seen, every.iloc[cut:]])
    counted = filled.notna() & filled.shift().notna()
    stock = np.expm1(pd.concat([seen.bfill(), every.iloc[cut:]]).ffill().fillna(0))
    return stock.to_numpy(float).round(6), counted.to_numpy(bool, copy=True)


def _read_prices(source: str, feedback: Feedback) -> Prices:
    name = layer_name(source)
    columns = ("cost_per_kwp", "grant_per_kwp", "retail", "export", "generation_tariff")
    table = read_table(source, ("year", *columns)).drop_duplicates()
    years = pd.Index(_years(required_column(table, name, *_YEAR), name))
    if years.has_duplicates:
        raise InputError(f"{name} has several rows for {years[years.duplicated()][0]}. Give one row a year.")
    found = pd.DataFrame(np.nan, years, columns)
    for column in columns:
        if heading := find_column(table, column, column.removesuffix("_per_kwp"), f"{column}_price"):
            found[column] = numbers_within(table[heading], name, -1 if column == "export" else 0, 1e9, np.nan)
    found = found.sort_index()
    for column in ("cost_per_kwp", "retail"):
        found[column] = found[column].where(found[column] > 0)
        if found[column].isna().all():
            raise InputError(f"{name} has no figures under {column}. Add them, or leave the market's table out.")
    if found["export"].isna().all():
        feedback.warn(f"{name} has no export, so exported power is taken to earn a third of the retail price.")
        found["export"] = found["retail"] / 3
    prices = ["cost_per_kwp", "retail", "export"]
    if blanks := int(found[prices].isna().sum(axis=None)):
        feedback.warn(f"{name} lacks {blanks:,} prices, which are filled in from the years around them.")
    found[prices] = found[prices].interpolate("index", limit_direction="both")
    found = found.fillna(0)
    kwh = found["cost_per_kwp"] / found["retail"]
    if (wrong := (kwh < 600) | (kwh > 1e6)).any():
        row = found.loc[wrong.idxmax()]
        raise InputError(
            f"{name}: in {row.name}, a cost of {row['cost_per_kwp']:g} and a retail price of {row['retail']:g} do not "
            "go together. Give the cost per kWp and the prices per kWh, in one currency and not in cents."
        )
    if (wrong := found[["export", "generation_tariff"]].max(axis=1) > 20 * found["retail"]).any():
        raise InputError(
            f"{name}: in {wrong.idxmax()}, export or generation_tariff is over 20 times retail. Give all three per "
            "kWh, in the same unit."
        )
    if 0 < found["grant_per_kwp"].max() <= 1 < found["cost_per_kwp"].min() / 100:
        raise InputError(f"{name}: grant_per_kwp looks like a share. Give it as money for each kWp.")
    return Prices(found.index.to_numpy(), *(found[column].to_numpy() for column in columns))
