"""Solar plants that already exist, from a register, matched to the buildings that carry them."""

import re
from collections.abc import Sequence

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..feedback import Feedback
from ..settings.weather import OnlineSettings
from .cells import chosen_field, listed
from .headings import find_column, name_words
from .numbers import to_numbers
from .online.wfs import NoFeatures
from .vectors import layer_name, read_places

REACH_M = 20.0
"""Registers give a plant's address, which lies on the street rather than on the roof."""
USUAL_KWP = 3.0

_POWER_NAMES = (
    *("kwp", "installed_kwp", "existing_kwp", "power_kwp", "capacity_kwp", "kw", "power_kw", "capacity_kw", "power"),
    *("capacity", "potenza", "potenza nominale", "pot. nom.", "leistung", "bruttoleistung", "puissance", "vermogen"),
    *("Bruttoleistung der Einheit", "puisMaxInstallee", "installed capacity", "generator:output:electricity"),
    *("mw", "mwp", "power_mw", "capacity_mw"),
)
_YEAR_NAMES = (
    *("year", "installed_year", "installation_year", "start_date", "installed", "commissioned", "anno", "jahr"),
    *("data esercizio", "inbetriebnahmedatum", "Inbetriebnahmedatum der Einheit", "dateMiseEnService", "date"),
)
# The rest are patterns for the words of a heading or of a cell, as `name_words` spells them.
_POWER_WORDS = re.compile(r"(^|_)([km]?wp|[km]w|kwc)(_|$)|leis(t|$)|potenz|potencia|puis|vermogen|capac|power|size")
_NO_POWER_WORDS = re.compile(r"inverter|wechselrichter|batter|speicher|stor|kwh|net|(^|_)ac(_|$)|modul|panel")
_BUILT_WORDS = re.compile(
    r"inbetrieb|in_?service|esercizio|install|commission|operati|gebruik|servicio|baujahr|connect"
)
_DATE_WORDS = re.compile(r"dat[aeu]|year|jahr|anno|annee|jaar|fecha")
_CLOSED_WORDS = re.compile(r"stilll?eg|decommission|dismissi|deraccord")
_NO_BUILT_WORDS = re.compile(rf"{_CLOSED_WORDS.pattern}|plan|regist|meld|updat|aktual|modif|creat|export")
_STATUS_WORDS = re.compile(r"status|(^|_)(stato|statut|etat|estado|regime|state)(_|$)|betriebs_s")
_NOT_RUNNING = re.compile(
    r"plan|proje[ct]|proget|proyec|propos|constru|costruz|im_bau|aanbouw|stillgelegt|ausser_betrieb|decommission|dismes"
    r"|remov|cancel|withdr|reject|refus|pending|awaiting|abandon|inactiv|hors_service|retrait|non_attiv|not_operat"
)
_KIND_WORDS = re.compile(
    r"energietra|technolog|tecnolog|fonte|filiere|fuel|generator_(source|method)|art_?der_?solar|^lage(_der_einheit)?$"
)
_VAGUE_KIND_WORDS = re.compile(r"typ|tipo|source|categor|(^|_)(art|kind)(_|$)")
_SOLAR = re.compile(r"sola|[pf]h?otovolt|(^|_)(pv|fv|zon\w*)(_|$)")
_NOT_SOLAR = re.compile(
    r"speicher|batter|stor|stock|accumul|wind|eoli|bio|hydr|idr|wasser|gas|diesel|mineralol|chp|kwk|cogen|geoth|warme"
)
_NOT_ON_A_ROOF = re.compile(r"th?erm(al|i[ceqs])|freiflae?ch|ground|a_terra|au_sol")
# The German register's bulk export writes codes: planned, resting and closed; biomass, storage, wind and water; and
# on the ground, in a field that was called Lage at first.
_GERMAN_CODES = {
    "einheitbetriebsstatus": ("31", "37", "38"),
    "energietraeger": ("2493", "2496", "2497", "2498"),
    "artdersolaranlage": ("852",),
    "lage": ("852",),
}

_YEAR = re.compile(r"(?<!\d)(19[7-9]\d|20\d\d)(?:\d{4})?(?!\d)")
_WATTS = re.compile(r"(?<![a-z])([km]?)w[pc]?(?![a-z])")
_KWP_IN = {"": 0.001, "k": 1.0, "m": 1000.0}
_SMALLEST_KWP = 0.2  # Less than one module.
_FULL_ROOF_KWP_PER_M2 = 0.2
_LARGEST_KWP_PER_M2 = 0.3  # The best modules on both sides of a steep roof with wide eaves.
_ANY_ROOF_KWP = 20.0
_BALCONY_KWP = 2.0
_MOST_AT_ONE_ADDRESS = 7


def read_register(
    source: str, buildings: gpd.GeoDataFrame, power_field: str, feedback: Feedback, online: OnlineSettings
) -> pd.DataFrame | None:
    """As `plants_on_buildings`, from a layer, a service, or a table with latitudes and longitudes."""
    name, bounds = layer_name(source), tuple(buildings.total_bounds)
    try:
        layer = read_places(source, "existing plants", _POWER_NAMES, feedback, buildings.crs, bounds, online)
    except NoFeatures:
        feedback.warn(f"{name} has no plant in the study area, so the study goes on as if no register were given.")
        return None
    return plants_on_buildings(layer, name, buildings, power_field, feedback)


def plants_on_buildings(
    layer: gpd.GeoDataFrame, source: str, buildings: gpd.GeoDataFrame, power_field: str, feedback: Feedback
) -> pd.DataFrame:
    """One row for each building and `year` built (blank if unknown), with its `kwp` and the number of its `plants`."""
    fields = pd.DataFrame(layer.drop(columns=layer.geometry.name))
    fields.attrs = layer.attrs
    running = _running_solar(fields, source, feedback)
    points = layer.geometry.representative_point().to_numpy()[running]
    plant, building = _nearest_roofs(points, buildings, source, feedback)
    fields = fields[running].iloc[plant]
    plants = pd.DataFrame(
        {
            "building_id": buildings["building_id"].to_numpy()[building],
            "kwp": _power_kwp(fields, source, power_field, feedback),
            "year": _years(fields, source, feedback),
            "roof_m2": buildings.area.to_numpy()[building],
            "point": shapely.to_wkb(shapely.set_precision(points[plant], 0.5)),
        }
    )
    plants = _within_their_roofs(plants, source, feedback)
    feedback.note(
        f"Existing plants: {len(plants):,}, with {plants['kwp'].sum():,.1f} kWp, on "
        f"{plants['building_id'].nunique():,} buildings."
    )
    by_year = plants.groupby(["building_id", "year"], as_index=False, dropna=False)
    summed = by_year.agg(kwp=("kwp", "sum"), plants=("kwp", "size"))
    return summed[["building_id", "kwp", "year", "plants"]].astype({"year": "Int64"})


def _running_solar(fields: pd.DataFrame, source: str, feedback: Feedback) -> Bools:
    """Registers also list what is planned or closed, batteries, and plants of other kinds."""
    running, reasons = np.ones(len(fields), bool), []
    for heading in fields.columns:
        words = name_words(str(heading))
        if not any(kind.search(words) for kind in (_STATUS_WORDS, _KIND_WORDS, _VAGUE_KIND_WORDS, _CLOSED_WORDS)):
            continue
        cells = fields[heading].map(str, na_action="ignore").fillna("")
        values = {cell: name_words(cell) for cell in cells.unique()}
        wrong = [cell for cell in values if cell.removesuffix(".0") in _GERMAN_CODES.get(words, ())]
        if _CLOSED_WORDS.search(words):
            wrong += [cell for cell in values if _YEAR.search(cell)]
        elif _STATUS_WORDS.search(words):
            wrong += [cell for cell, its in values.items() if _NOT_RUNNING.search(its)]
        elif _KIND_WORDS.search(words) or any(map(_SOLAR.search, values.values())):
            wrong += [
                cell
                for cell, its in values.items()
                if _NOT_ON_A_ROOF.search(its) or (_NOT_SOLAR.search(its) and not _SOLAR.search(its))
            ]
        if (dropped := running & cells.isin(wrong).to_numpy()).any():
            reasons.append(f"{dropped.sum():,} whose {heading} is {listed(wrong, 3).replace(' and ', ' or ')}")
            running &= ~dropped
    if reasons and not running.any():
        raise InputError(f"{source} has no solar plant that runs on a roof: {'; '.join(reasons)}. Give those that do.")
    if reasons:
        feedback.warn(f"Left out of {source}, as no solar plants that run on a roof: {'; '.join(reasons)}.")
    return running


def _nearest_roofs(
    points: np.ndarray, buildings: gpd.GeoDataFrame, source: str, feedback: Feedback
) -> tuple[Ints, Ints]:
    plant, building = buildings.sindex.nearest(points, return_all=False, max_distance=REACH_M)
    if not len(plant):
        raise InputError(
            f"No plant of {source} lies within {REACH_M:g} m of a footprint. Check that the layer is of the same "
            "place, and that its CRS is right."
        )
    if unplaced := int(shapely.is_missing(points).sum()):
        feedback.warn(
            f"{unplaced:,} of the {len(points):,} plants of {source} have no position, and are left out. Registers "
            "often withhold that of small plants, so the study may start with too few."
        )
    if far := len(points) - unplaced - len(plant):
        feedback.warn(
            f"{far:,} of the {len(points):,} plants of {source} are over {REACH_M:g} m from any footprint, and are "
            "left out."
        )
    return plant, building


def _within_their_roofs(plants: pd.DataFrame, source: str, feedback: Feedback) -> pd.DataFrame:
    """Without the plants that a register puts at the centre of their postcode, and with no roof overfull."""
    full_kwp = _FULL_ROOF_KWP_PER_M2 * plants["roof_m2"]
    largest_kwp = np.maximum(_LARGEST_KWP_PER_M2 * plants["roof_m2"], _ANY_ROOF_KWP)
    if (plants["kwp"] > np.maximum(2 * full_kwp, largest_kwp)).mean() > 0.5:
        raise InputError(
            f"Most plants of {source} are far too large for their roofs (the median is {plants['kwp'].median():,.0f} "
            "kWp). Give their power in kWp, and name its field with households.plant_power_field."
        )
    at_point = plants.groupby("point")["kwp"]
    many = (plants["kwp"] > _BALCONY_KWP).groupby(plants["point"]).transform("sum") > _MOST_AT_ONE_ADDRESS
    stacked = many | ((at_point.transform("size") > 2) & (at_point.transform("sum") > full_kwp))
    if stacked.any():
        cause = (
            f"{stacked.sum():,} plants of {source}, with {plants['kwp'][stacked].sum():,.0f} kWp, share a point with "
            "more than one roof can carry, as at the centre of a postcode"
        )
        if stacked.all():
            raise InputError(f"{cause}. Give each plant its own position.")
        feedback.warn(f"{cause}. They are left out: give each its own position.")
    on_roof = plants["kwp"].mask(stacked, 0).groupby(plants["building_id"]).transform("sum")
    overfull = (on_roof > largest_kwp) & ~stacked
    kwp = plants["kwp"].mask(overfull, plants["kwp"] * full_kwp / on_roof)
    if overfull.any():
        first, lost_kwp = plants["building_id"][overfull].iloc[0], (plants["kwp"] - kwp).sum()
        feedback.warn(
            f"{overfull.sum():,} plants of {source} are too large for the nearest roof, such as that of {first}. "
            f"They are cut to fit it, and {lost_kwp:,.0f} kWp are left out. Check their power and position."
        )
    return plants.assign(kwp=kwp)[~stacked]


def _guessed(candidates: Sequence[str], what: str, remedy: str, source: str, feedback: Feedback) -> str | None:
    """The one field whose name suggests it. Between several, the user must choose."""
    if len(candidates) > 1:
        raise InputError(f"{source} has several fields that may be a plant's {what}: {listed(candidates)}. {remedy}")
    if candidates:
        feedback.warn(f"The field {candidates[0]} of {source} is taken as a plant's {what}. If it is not: {remedy}")
    return candidates[0] if candidates else None


def _power_kwp(fields: pd.DataFrame, source: str, given: str, feedback: Feedback) -> Floats:
    remedy = "Name the field that has it with households.plant_power_field."
    # OpenStreetMap's `power` says "generator".
    numeric = [name for name in fields if any(re.match(r"\s*[\d.,]", str(cell)) for cell in fields[name].unique())]
    field = chosen_field(
        fields if given else fields[numeric], source, "households.plant_power_field", given, _POWER_NAMES
    )
    likely = [name for name in numeric if _POWER_WORDS.search(name_words(name))]
    likely = [name for name in likely if not _NO_POWER_WORDS.search(name_words(name))]
    field = field or _guessed(likely, "power", remedy, source, feedback)
    kwp = _in_kwp(fields[field], source) if field else np.full(len(fields), np.nan)
    unknown = ~(np.isfinite(kwp) & (kwp > 0))
    if not unknown.all() and (typical_kwp := np.median(kwp[~unknown])) < _SMALLEST_KWP:
        raise InputError(
            f"Most plants of {source} are smaller than one module (the median of {field} is {typical_kwp:g} kWp). "
            "Give their power in kWp, or end the field's name with its unit, as in power_mw."
        )
    if unknown.any():
        feedback.warn(
            f"{unknown.sum():,} plants of {source} have no power, and are taken as {USUAL_KWP:g} kWp each. {remedy}"
        )
    return np.where(unknown, USUAL_KWP, kwp)


def _in_kwp(column: pd.Series, source: str) -> Floats:
    """The unit is the one beside each number, else the heading's, else kWp."""
    named = _WATTS.search(str(column.name).lower())
    factor = np.full(len(column), _KWP_IN[named[1]] if named else 1.0)
    if not pd.api.types.is_numeric_dtype(column.dtype):
        text = column.map(str, na_action="ignore").astype("string").str.lower()
        own = text.str.extract(_WATTS, expand=False).map(_KWP_IN).to_numpy(float, na_value=np.nan)
        factor = np.where(np.isnan(own), factor, own)
        column = text.str.replace(rf"{_WATTS.pattern}|^(yes|small_installation|unknown)$", "", regex=True).fillna("")
    return np.minimum(to_numbers(column, source), 1e12) * factor


def _years(fields: pd.DataFrame, source: str, feedback: Feedback) -> Floats:
    remedy = "Copy the right one to a field named year."
    words = {name: name_words(name) for name in fields}
    dated = [name for name in fields if _DATE_WORDS.search(words[name]) or _BUILT_WORDS.search(words[name])]
    dated = [name for name in dated if not _POWER_WORDS.search(words[name]) and not _NO_BUILT_WORDS.search(words[name])]
    dated = [name for name in dated if np.isfinite(list(map(_year_of, fields[name].unique()[:200]))).any()]
    likely = [name for name in dated if _BUILT_WORDS.search(words[name])]
    field = find_column(fields, *(_YEAR_NAMES[:-1] if likely else _YEAR_NAMES))
    field = field or _guessed(likely or dated, "date of building", remedy, source, feedback)
    years = np.array(list(map(_year_of, fields[field]))) if field else np.full(len(fields), np.nan)
    if undated := int(np.isnan(years).sum()):
        feedback.warn(f"{undated:,} plants of {source} have no year of building. Give it in a field named year.")
    return years


def _year_of(cell: object) -> float:
    text = str(cell)[:40]
    if clock := re.fullmatch(
        r"(?:/Date\()?(1\d{12}|[6-9]\d{11})(?:\.0|\)/)?", text, re.A
    ):  # Milliseconds, as in ArcGIS.
        return pd.Timestamp(int(clock[1]), unit="ms").year
    if year := _YEAR.search(text):
        return float(year[1])
    if short := re.fullmatch(r"\d\d?[./-]\w{1,3}[./-](\d\d)", text, re.A):
        return int(short[1]) + (2000 if int(short[1]) < 70 else 1900)
    if re.fullmatch(r"[34]\d{4}(\.\d+)?", text, re.A):  # A spreadsheet's count of days.
        return (pd.Timestamp("1899-12-30") + pd.Timedelta(days=float(text))).year
    return np.nan
