"""A building's id, height, floors, dwellings and use, from fields under whatever names they have."""

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.geodata import BuildingSettings
from ..projection import METRES_PER_UNIT
from .plausibility import check_heights
from .uses import use_of, use_of_cadastral_code

# Usual names, without case or punctuation. Those of ten letters or fewer include what a shapefile cuts them to.
_IDS = "buildingid id osmid fullid gmlid uuid bldgid idedificio objectid fid"
_USES = (
    "use buildinguse building usage function currentuse buildingtype type uso destinazioneuso destuso destinazione "
    "edifcuso tipologia tipo gebaeudefunktion gebäudefunktion funktion gfk nutzung gebaeudetyp class subtype"
)
_FLOORS = (
    "floors buildinglevels buildingl levels osmlevels numfloors nfloors numberoffloorsaboveground storeys stories "
    "storeysaboveground piani npiani numpiani numeropiani pianifuoriterra geschosse geschosszahl anzahlgs etagen "
    "anzahlderoberirdischengeschosse vollgeschosse stockwerke floorsfromheight"
)
_DWELLINGS = (
    "dwellings buildingflats buildingf flats numberofdwellings ndwellings numdwellings unitsres housingunits "
    "abitazioni nabitazioni alloggi nalloggi appartamenti wohnungen wohneinheiten anzahlwohnungen"
)
# In the name of a field that is given as the heights: a word for floors, unless beside one for height; a closing unit.
_FLOOR_WORD = re.compile(r"floors|levels|store?ys|stories|piani|geschosse|[eé]tage[sn]|niveaux|plantas|pisos|bouwlagen")
_HEIGHT_WORD = re.compile(r"height|alt|h[oö]e?he|haut|hoogte|(^|[\W_])[hm]($|[\W_])")
_UNIT_ENDING = re.compile(r"[\W_](m|cm|mm|ft|feet)\W?$")
_CADASTRAL_FIELDS = ("gebaeudefunktion", "gebäudefunktion", "funktion", "gfk")

_TALLEST_M, _MOST_FLOORS, _MOST_DWELLINGS = 830.0, 170.0, 9000.0
_NUMBER = r"([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)"
_LENGTH = re.compile(rf"{_NUMBER} ?(?:(m|mt|met(?:er|re|r)[sio]?)|(cm)|(ft|feet|foot|['′])(?: ?{_NUMBER} ?[\"″])?)?\.?")
_BLANKS = ("", "null", "none", "nan", "na", "n/a", "-", "nd", "n.d.")


@dataclass(frozen=True)
class Fields:
    """The attribute table of the footprints, and the file's name for messages."""

    table: pd.DataFrame
    name: str
    settings: BuildingSettings
    feedback: Feedback

    def ids(self) -> list[str]:
        """Unique text ids. A repeated one gets -2, -3 and so on; a missing one is the row's number."""
        usual = [field for field in self._usual(_IDS) if self.table[field].nunique() > 1 or len(self.table) == 1]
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

    def uses(self) -> pd.Series:
        """From the usual field that tells the use of most buildings, unless the settings name one."""
        usual = sorted(self._usual(_USES), key=lambda field: -self._uses_in(field).count())
        field = self._chosen(self.settings.use_field, "buildings.use_field", usual)
        uses = self._uses_in(field) if field else pd.Series(None, index=self.table.index, dtype=object)
        if uses.count():
            counts = ", ".join(f"{count:,} {use}" for use, count in uses.value_counts().items())
            self.feedback.note(f"Uses are from the field {field}: {counts}; {uses.isna().sum():,} unknown.")
        elif self.settings.use_field:
            values = ", ".join(map(_text, self.table[field].dropna().unique()[:5])) or "none"
            raise InputError(
                f"{self.name}: no value of {field} is a known use (its values: {values}). "
                "Recode them as residential, mixed, other or ancillary."
            )
        else:
            self.feedback.assume("No field tells the buildings' use, so their size decides. See buildings.use_field.")
        return uses

    def heights_m(self, height_field: str | None, floors: Floats, map_unit_m: float) -> Floats:
        """From the height field, and from the floors where that is blank or is itself a count of floors."""
        floor_m = self.settings.floor_height_m
        field = self._chosen(height_field or "", "--height-field", [])
        if field is None or self._holds_floors(field):
            self.feedback.assume(f"Heights are the floors times {floor_m:g} m.")
            counted = self._numbers(field, _count, _MOST_FLOORS) if field else floors
            return np.where(counted > 0, counted, floors) * floor_m
        unit = self.settings.height_unit
        if unit == "auto" and (named := _UNIT_ENDING.search(field.lower())):
            unit = named[1].replace("feet", "ft")
        unit_m = METRES_PER_UNIT.get(unit, map_unit_m)
        if unit == "auto" and unit_m != 1.0:
            self.feedback.warn(
                f"{self.name}: its CRS is in feet, so heights in {field} that name no unit are taken to be too. "
                "If they are metres, set buildings.height_unit=m."
            )
        heights = self._numbers(field, lambda text: _length_m(text, unit_m), _TALLEST_M)
        given = heights > 0
        check_heights(heights[given], field, self.name, self.feedback)
        summary = f", typically {np.median(heights[given]):.0f} m" if given.any() else ""
        if from_floors := int((~given & (floors > 0)).sum()):
            summary += f"; {from_floors:,} blank ones are the floors times {floor_m:g} m"
        self.feedback.note(f"Heights are from the field {field}{summary}.")
        return np.where(given, heights, floors * floor_m)

    def listing(self) -> str:
        return f"Its fields are {', '.join(self.table.columns[:40])}" if self.table.shape[1] else "It has no fields"

    def _holds_floors(self, field: str) -> bool:
        if field in self._usual(_FLOORS) or _key(field) == _key(self.settings.floors_field):
            return True
        return bool(_FLOOR_WORD.search(field.lower()) and not _HEIGHT_WORD.search(field.lower()))

    def _usual(self, names: str) -> list[str]:
        """The fields that bear one of the names and are not empty, in the order of the names."""
        fields = {_key(field): field for field in reversed(self.table.columns)}
        return [fields[name] for name in names.split() if name in fields and self.table[fields[name]].count()]

    def _chosen(self, wanted: str, option: str, usual: Sequence[str]) -> str | None:
        if not wanted:
            return usual[0] if usual else None
        alike = [field for field in self.table.columns if _key(field) == _key(wanted)]
        if not alike:
            raise InputError(f"{self.name} has no field {wanted}. {self.listing()}; choose one with {option}.")
        return wanted if wanted in alike else alike[0]

    def _counts(self, wanted: str, what: str, usual: str, most: float) -> Floats:
        field = self._chosen(wanted, f"buildings.{what}_field", self._usual(usual))
        if field is None:
            return np.full(len(self.table), np.nan)
        counts = self._numbers(field, _count, most)
        self.feedback.note(f"{what.capitalize()} are from the field {field}, for {(counts >= 0).sum():,} buildings.")
        return counts

    def _numbers(self, field: str, parse: Callable[[str], float], most: float) -> Floats:
        texts = self.table[field].map(lambda value: _text(value).lower())
        numbers = texts.map({text: parse(text) for text in texts.unique()}).to_numpy(float)
        usable = (numbers >= 0) & (numbers <= most)
        if len(unusable := texts[~usable & ~texts.isin(_BLANKS).to_numpy()]):
            self.feedback.warn(
                f'{self.name}: {len(unusable):,} values of {field}, such as "{unusable.iloc[0][:40]}", '
                "are not possible numbers and count as blank."
            )
        return np.where(usable, numbers, np.nan)

    def _uses_in(self, field: str) -> pd.Series:
        coded = _key(field) in _CADASTRAL_FIELDS
        texts = self.table[field].map(_text)
        uses = {
            text: use_of_cadastral_code(int(text)) if coded and re.fullmatch(r"\d{4}", text) else use_of(text)
            for text in texts.unique()
        }
        return pd.Series([uses[text] for text in texts], index=self.table.index, dtype=object)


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
        return json.dumps(value.tolist() if isinstance(value, np.ndarray) else value, ensure_ascii=False, default=str)
    return value.hex() if isinstance(value, bytes) else str(value)


def _key(name: str) -> str:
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
