"""A building's name, address, roof shape and year to come, and whether it stands above the ground at all."""

import json
import re
from datetime import date

import numpy as np
import pandas as pd

from ...arrays import Bools
from .fields import Fields
from .uses import plain_words

_NAMES = "buildingname name namesprimary nome denominazione gebaeudename naam nom nombre nimi addrhousename"
_ADDRESSES = "address addrfull fulladdress indirizzo adresse anschrift adres direccion osoite lagebeztxt"
_STREETS = "addrstreet addrstree addrplace street streetname via strasse straße straat openbareruimte rue calle"
_NUMBERS = "addrhousenumber addrhouse housenumber civico numerocivico hausnummer hausnr huisnummer numero"
# Where the number is written before the street.
_NUMBER_FIRST = ("US", "GB", "IE", "FR", "CA", "AU", "NZ", "LU", "ZA", "IN")

_SHAPE_FIELDS = "roofshape rooftype roofform dachform daktype formatetto tipotetto"
# With the codes of the German cadastre. The first match counts.
_SHAPES = {
    "flat": r"flat|flach\w*|pian[oa]|plat|plana|horizontal|1000",
    "half_hipped": r"half hipped|kruppelwalm\w*|krueppelwalm\w*|3300",
    "hipped": r"hip(ped)?|walm\w*|padiglione|schild\w*|3200",
    "gabled": r"gabled?|pitched|saltbox|sattel\w*|capanna|due falde|zadel\w*|3100",
    "skillion": r"skillion|shed|lean to|mono ?pitch\w*|pult\w*|una falda|lessenaar\w*|2100|2200",
    "pyramidal": r"pyramid\w*|zelt\w*|3500",
    "mansard": r"mansard\w*|3400",
    "gambrel": r"gambrel",
    "sawtooth": r"sawtooth|sheddach|3800",
    "round": r"round|barrel|bogen\w*|3900",
    "dome": r"dome|onion|cone|spherical|kuppel\w*|kegel\w*|3600|3700|4000",
}

_PLANNED = "plannedyear plannedye yearplanned completionyear annoprevisto fertigstellung opleverjaar"
_BUILT = "openingdate yearbuilt constructionyear startdate baujahr bouwjaar annocostruzione"
_LATEST_YEAR = 2100

_BELOW = {
    "location": r"underground|underwater",
    "parking": r"underground",
    "isunderground underground isundergro interrato unterirdisch ondergronds": r"true|yes|1|si|ja",
    "building": r"underground\w*( \w+)*",
    "lagezurerdoberflaeche ofl": r"1200|unter der erdoberfl\w+",
    "function funktion gfk gebaeudefunktion gebäudefunktion": r"(31001 )?2465|tiefgarage",
}
_GONE = {
    "status pandstatus": r"pand gesloopt|niet gerealiseerd pand|pand ten onrechte opgevoerd|demolished",
    "building conditionofconstruction": r"demolished|razed|destroyed",
}


def names_of(fields: Fields) -> pd.Series:
    names = fields.first(_NAMES)
    return _or_null(names.where(names != "", fields.first("names").map(_primary)))


def addresses_of(fields: Fields, country: str) -> pd.Series:
    whole, street, number = (fields.first(names) for names in (_ADDRESSES, _STREETS, _NUMBERS))
    # An address point's street and number go together, and stand in for a building's own that has no number.
    point = (number == "") & (fields.first("osmhousenumber") != "")
    street, number = street.mask(point, fields.first("osmstreet")), number.mask(point, fields.first("osmhousenumber"))
    joined = (number + " " + street if country in _NUMBER_FIRST else street + " " + number).str.strip()
    return _or_null(whole.where(whole != "", joined.where(street != "", "")))


def roof_shapes_of(fields: Fields) -> pd.Series:
    texts = fields.first(_SHAPE_FIELDS)
    return _or_null(texts.map({text: _shape(text) for text in texts.unique()}))


def planned_years_of(fields: Fields) -> pd.Series:
    """From a field of planned years, or a year of construction that is still to come."""
    planned, built = (
        pd.to_numeric(fields.first(names).str.extract(r"\b(2[01]\d\d)\b", expand=False)) for names in (_PLANNED, _BUILT)
    )
    years = planned.fillna(built.where(built > date.today().year))
    years = years.where(years <= _LATEST_YEAR).astype("Int64")
    if years.count():
        fields.feedback.note(f"Planned buildings: {years.count():,}, for {years.min()} to {years.max()}.")
    return years


def underground(fields: Fields) -> Bools:
    """OpenStreetMap's `layer` only orders what overlaps, and says nothing of the ground."""
    no_floors = (fields.first("buildinglevels numfloors") == "0").to_numpy()
    cellars = fields.first("buildinglevelsunderground numfloorsunderground").str.match("[1-9]").to_numpy(bool)
    return _matching(fields, _BELOW) | (no_floors & cellars)


def demolished(fields: Fields) -> Bools:
    """Also what is only proposed, for no year."""
    proposed = _matching(fields, {"building": "proposed|planned"}) & planned_years_of(fields).isna().to_numpy()
    return _matching(fields, _GONE) | proposed


def _matching(fields: Fields, patterns: dict[str, str]) -> Bools:
    found = np.zeros(len(fields.table), bool)
    for names, pattern in patterns.items():
        for texts in map(fields.texts, fields.usual(names)):
            matching = [text for text in texts.unique() if re.fullmatch(pattern, plain_words(text))]
            found |= texts.isin(matching).to_numpy()
    return found


def _shape(text: str) -> str:
    words = plain_words(text)
    return next((shape for shape, pattern in _SHAPES.items() if re.search(rf"\b({pattern})\b", words)), "")


def _primary(names: str) -> str:
    """Overture keeps a building's names in a record."""
    try:
        return str(json.loads(names)["primary"] or "") if names else ""
    except (ValueError, TypeError, KeyError, RecursionError):
        return ""


def _or_null(texts: pd.Series) -> pd.Series:
    return texts.astype(object).where(texts != "", None)
