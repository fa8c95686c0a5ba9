"""A building's id, height, floors and dwellings, from fields under whatever names they have."""

import json
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.geodata import BuildingSettings
from ..osm import OSM_CREDIT
from ..projection import METRES_PER_UNIT
from .plausibility import check_heights

# Open footprints are known by their fields, in whatever format they were saved. The first match counts.
_CREDITS = {
    "© OpenStreetMap contributors, Overture Maps Foundation (ODbL)": (
        {"has_parts"},
        {"sources", "version"},
        {"subtype", "class", "num_floors"},
    ),
    OSM_CREDIT: tuple({name} for name in ("building", "osm_id", "osm_way_id", "osmid", "@id", "building:levels")),
    "Footprints: Google Open Buildings": ({"area_in_meters", "full_plus_code"},),
    "Footprints: Microsoft": ({"height", "confidence"},),
}

# Usual names, without case or punctuation. Those of ten letters or fewer include what a shapefile cuts them to.
_IDS = "buildingid id osmid fullid gmlid uuid bldgid idedificio identificatie cleabs objectid fid"
_FLOORS = (
    "floors buildinglevels buildingl levels osmlevels numfloors nfloors numberoffloorsaboveground storeys stories "
    "storeysaboveground piani npiani numpiani numeropiani pianifuoriterra geschosse geschosszahl anzahlgs etagen "
    "anzahlderoberirdischengeschosse vollgeschosse stockwerke nombredetages nbetages bouwlagen aantalbouwlagen "
    "floorsfromheight"
)
_DWELLINGS = (
    "dwellings buildingflats buildingf flats numberofdwellings ndwellings numdwellings unitsres housingunits "
    "abitazioni nabitazioni alloggi nalloggi appartamenti wohnungen wohneinheiten anzahlwohnungen woningen "
    "aantalwoningen nombredelogements nblogts viviendas"
)
_HEIGHTS = "height buildingheight estheight"
# In the name of a field that is given as the heights: a word for floors, unless beside one for height; a closing unit.
_FLOOR_WORD = re.compile(r"floors|levels|store?ys|stories|piani|geschosse|[eé]tage[sn]|niveaux|plantas|pisos|bouwlagen")
_HEIGHT_WORD = re.compile(r"height|alt|h[oö]e?he|haut|hoogte|(^|[\W_])[hm]($|[\W_])")
_UNIT_ENDING = re.compile(r"[\W_](m|cm|mm|ft|feet)\W?$")

_TALLEST_M, _MOST_FLOORS, _MOST_DWELLINGS = 830.0, 170.0, 9000.0
_NUMBER = r"([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)"
_LENGTH = re.compile(rf"{_NUMBER} ?(?:(m|mt|met(?:er|re|r)[sio]?)|(cm)|(ft|feet|foot|['′])(?: ?{_NUMBER} ?[\"″])?)?\.?")
_BLANKS = ("", "null", "none", "nan", "na", "n/a", "-", "nd", "n.d.")
# As Microsoft's footprints write it.
_UNKNOWN_HEIGHT = ("-1",)


@dataclass(frozen=True)
class Fields:
    """The attribute table of the footprints, and the file's name for messages."""

    table: pd.DataFrame
    name: str
    settings: BuildingSettings
    feedback: Feedback

    def ids(self) -> list[str]:
        """Unique text ids. A repeated one gets -2, -3 and so on; a missing one is the row's number."""
        usual = [field for field in self.usual(_IDS) if self.table[field].nunique() > 1 or len(self.table) == 1]
        field = self._chosen(self.settings.id_field, "buildings.id_field", usual)
        given = [_text(value) for value in self.table[field]] if field else [""] * len(self.table)
        reserved = set(given)
        copies: dict[str, int] = {}
        ids = []
        for row, text in enumerate(given, start=1):
            stem = unique = text or str(row)
            if not text or text in copies:
                while unique in reserved:
                    copies[stem] = copies.get(stem, 1) + 1
                    unique = f"{stem}-{copies[stem]}"
            copies.setdefault(text, 1)
            reserved.add(unique)
            ids.append(unique)
        self.feedback.note(f"Building ids are {f'from the field {field}' if field else 'the row numbers'}.")
        if field and (changed := sum(a != b for a, b in zip(given, ids, strict=True))):
            self.feedback.warn(f"{self.name}: {changed:,} ids in {field} are repeated or blank, and were made unique.")
        return ids

    def floors(self) -> Floats:
        floors = self._counts(self.settings.floors_field, "floors", _FLOORS, _MOST_FLOORS)
        return np.where(floors > 0, floors, np.nan)

    def dwellings(self) -> Floats:
        return self._counts(self.settings.dwellings_field, "dwellings", _DWELLINGS, _MOST_DWELLINGS)

    def heights_m(self, height_field: str | None, map_unit_m: float) -> tuple[Floats, bool]:
        """The values of the height field, NaN where blank; and whether they were made from a count of floors."""
        if not height_field:
            return np.full(len(self.table), np.nan), False
        field = self.chosen(height_field, "--height-field")
        if self._holds_floors(field):
            counted = self._numbers(field, _count, _MOST_FLOORS)
            return np.where(counted > 0, counted * self.settings.floor_height_m, np.nan), True
        unit = self.settings.height_unit
        if unit == "auto" and (named := _UNIT_ENDING.search(field.lower())):
            unit = named[1].replace("feet", "ft")
        # OpenStreetMap and Overture count in metres, whatever CRS their data were saved in.
        unit_m = METRES_PER_UNIT.get(unit, 1.0 if self.are_open_data else map_unit_m)
        if unit == "auto" and unit_m != 1.0:
            self.feedback.warn(
                f"{self.name}: its CRS is in feet, so heights in {field} that name no unit are taken to be too. "
                "If they are metres, set buildings.height_unit=m."
            )
        heights = self._numbers(field, lambda text: _length_m(text, unit_m), _TALLEST_M, _UNKNOWN_HEIGHT)
        given = heights > 0
        check_heights(heights[given], field, self.name, self.feedback)
        if given.any():
            self.feedback.note(
                f"Heights are from the field {field} for {given.sum():,} buildings, typically "
                f"{np.median(heights[given]):.0f} m."
            )
        return np.where(given, heights, np.nan), False

    @property
    def are_open_data(self) -> bool:
        return bool(credit_of(self.table.columns))

    @property
    def usual_height_field(self) -> str | None:
        return next(iter(self.usual(_HEIGHTS)), None)

    def texts(self, field: str) -> pd.Series:
        """A field's values as tidy text, empty where blank."""
        codes, values = pd.factorize(self.table[field])
        return pd.Series(np.array([*map(_text, values), ""], object)[codes], self.table.index, object)

    def first(self, names: str) -> pd.Series:
        """For each building, the text of the first of the usual fields that has one."""
        texts = pd.Series("", self.table.index, object)
        for field in self.usual(names):
            texts = texts.where(texts != "", self.texts(field))
        return texts

    def listing(self) -> str:
        return f"Its fields are {', '.join(self.table.columns[:40])}" if self.table.shape[1] else "It has no fields"

    def _holds_floors(self, field: str) -> bool:
        if field in self.usual(_FLOORS) or key_of(field) == key_of(self.settings.floors_field):
            return True
        return bool(_FLOOR_WORD.search(field.lower()) and not _HEIGHT_WORD.search(field.lower()))

    def usual(self, names: str) -> list[str]:
        """The fields that bear one of the names and are not empty, in the order of the names."""
        fields = {key_of(field): field for field in reversed(self.table.columns)}
        return [fields[name] for name in names.split() if name in fields and self.table[fields[name]].count()]

    def chosen(self, wanted: str, option: str) -> str:
        alike = [field for field in self.table.columns if key_of(field) == key_of(wanted)]
        if not alike:
            raise InputError(f"{self.name} has no field {wanted}. {self.listing()}; choose one with {option}.")
        return wanted if wanted in alike else alike[0]

    def _chosen(self, wanted: str, option: str, usual: Sequence[str]) -> str | None:
        return self.chosen(wanted, option) if wanted else next(iter(usual), None)

    def _counts(self, wanted: str, what: str, usual: str, most: float) -> Floats:
        field = self._chosen(wanted, f"buildings.{what}_field", self.usual(usual))
        if field is None:
            return np.full(len(self.table), np.nan)
        counts = self._numbers(field, _count, most)
        self.feedback.note(f"{what.capitalize()} are from the field {field}, for {(counts >= 0).sum():,} buildings.")
        return counts

    def _numbers(self, field: str, parse: Callable[[str], float], most: float, blank: Sequence[str] = ()) -> Floats:
        texts = self.texts(field).str.lower()
        numbers = texts.map({text: parse(text) for text in texts.unique()}).to_numpy(float)
        usable = (numbers >= 0) & (numbers <= most)
        if len(unusable := texts[~usable & ~texts.isin([*_BLANKS, *blank]).to_numpy()]):
            self.feedback.warn(
                f'{self.name}: {len(unusable):,} values of {field}, such as "{unusable.iloc[0][:40]}", '
                "are not possible numbers and count as blank."
            )
        return np.where(usable, numbers, np.nan)


def credit_of(columns: Iterable[str]) -> str | None:
    """The line that the publisher of open footprints asks for; None for any others."""
    names = {column.lower() for column in columns}
    return next((credit for credit, signs in _CREDITS.items() if any(sign <= names for sign in signs)), None)


def plain_values(table: pd.DataFrame) -> pd.DataFrame:
    """The table with lists, records and other values that a GeoPackage cannot hold written as text."""
    plain = table.copy()
    for column in table.columns[table.dtypes == np.dtype(object)]:
        plain[column] = table[column].map(_plain, na_action="ignore")
    return plain


def own_columns(table: pd.DataFrame, reserved: Sequence[str]) -> pd.DataFrame:
    """The table with `input_` before each name that is reserved or repeated. A GeoPackage ignores letter case."""
    present = {column.lower() for column in table.columns}
    taken, names = set(reserved), []
    for column in table.columns:
        name = column
        while not name or name.lower() in taken or (name != column and name.lower() in present):
            name = f"input_{name}"
        taken.add(name.lower())
        names.append(name)
    return table.set_axis(names, axis="columns")


def _plain(value: object) -> str:
    if isinstance(value, np.ndarray | list | dict):
        return json.dumps(value, ensure_ascii=False, default=lambda part: getattr(part, "tolist", part.__str__)())
    return value.hex() if isinstance(value, bytes) else str(value)


def key_of(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def _text(value: object) -> str:
    if pd.isna(value):
        return ""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else " ".join(str(value).split())


def _count(text: str) -> float:
    """OpenStreetMap writes 3;5 for a building with wings of both sizes: the larger counts."""
    parts = [re.fullmatch(_NUMBER, part.strip()) for part in text.split(";")]
    return max((float(part[1].replace(",", ".")) for part in parts if part), default=np.nan)


def _length_m(text: str, unit_m: float) -> float:
    if not (match := _LENGTH.fullmatch(text)):
        return _count(text) * unit_m
    number, metres, centimetres, feet, inches = match.groups()
    if feet:
        return (_count(number) + _count(inches or "0") / 12) * METRES_PER_UNIT["ft"]
    return _count(number) * (1.0 if metres else 0.01 if centimetres else unit_m)
