"""Each building's use, put together from all the fields that tell of it."""

import re

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ..osm.elements import ACTIVITY_KEYS
from .fields import Fields, key_of
from .uses import ANCILLARY, MIXED, OTHER, RESIDENTIAL, Use, plain_words, use_of, use_of_cadastral_code

_USES = (
    "usekind use buildinguse building usage function currentuse buildingtype type uso destinazioneuso destuso "
    "destinazione edifcuso tipologia tipo gebaeudefunktion gebäudefunktion funktion gfk gebaeudefu gebfkt nutzung "
    "gebaeudetyp gebruiksdoel gebruiksdoelen gebruiksdo gebruiksfunctie usage1 class subtype"
)
_CODED = ("gebaeudefunktion", "gebäudefunktion", "funktion", "gfk", "gebaeudefu", "gebfkt", "function")
_VAGUE = ("type", "tipo", "class")
_SILENT = re.compile(r"|yes|no|true|building|unknown|none|null|other|indifferencie|onbekend|unbekannt|sconosciut\w")
# The kind that any value of an OpenStreetMap key means.
_KINDS = {"healthcare": "health", "shop": "shop", "office": "office", "craft": "shop"}
# These take a low building whole.
_STORES = re.compile(
    r"=(supermarket|doityourself|furniture|garden_centre|mall|department_store|wholesale|car|car_repair|fuel)\b"
)
_SHOP_AMENITIES = ("bar", "biergarten", "ice_cream", "nightclub", "post_office", "fuel", "fitness_centre", "dentist")
_NO_ACTIVITY = ("no", "vacant", "parking", "parking_entrance", "parking_space", "bicycle_parking", "motorcycle_parking")
_GROUNDS = {"industrial": "industry", "retail": "shop", "commercial": "office", "garages": "garage"}
_PUBLIC_OWNERS = re.compile(r"1|true|yes|ja|si|oui|public|government|municipal|state|national|county|council")
_PRIVATE_OWNERS = re.compile(r"0|false|no|nein|nee|non|private\w*( \w+)*|religious|business")
# Shops seldom fill more floors than this; above them people live.
_SHOP_FLOORS = 2
_GUESSED_SHARE, _MOST_CLASSES, _UNREAD_SHARE = 0.8, 60, 0.1


def uses_of(fields: Fields, floors: Floats) -> pd.DataFrame:
    """The columns `use`, `use_kind` and `public`."""
    names = _use_fields(fields)
    uses = [Use()] * len(fields.table)
    for name in names:
        uses = [_completed(use, more) for use, more in zip(uses, _uses_in(fields, name), strict=True)]
    if not fields.settings.use_field:
        uses = _with_activities(uses, fields, floors)
    table = pd.DataFrame(uses, columns=["use", "use_kind", "public"], dtype=object).astype({"public": bool})
    for name in reversed(fields.usual("public ispublic operatortype ownership")):
        owners = fields.texts(name).map(plain_words)
        public, private = owners.str.fullmatch(_PUBLIC_OWNERS), owners.str.fullmatch(_PRIVATE_OWNERS)
        table["public"] = (table["public"] | public) & ~private
    if table["use"].count():
        counts = ", ".join(f"{count:,} {use}" for use, count in table["use"].value_counts().items())
        origin = f"the field{'s' * (len(names) > 1)} {', '.join(names)}" if names else "the tags"
        fields.feedback.note(f"Uses are from {origin}: {counts}; {table['use'].isna().sum():,} unknown.")
    else:
        fields.feedback.assume("No field tells the buildings' use, so their size decides. See buildings.use_field.")
    # A field called `type` or `class` may be about anything.
    for name in (names or [name for name in fields.usual(_USES) if key_of(name) not in _VAGUE])[:1]:
        _warn_of_unread(fields, name, table["use"].isna())
    return table


def activity_of(key: str, value: str) -> Use:
    """What a tag such as shop=bakery says of the premises. Unknown for a bench or a cash machine."""
    if not value or value in _NO_ACTIVITY:
        return Use()
    if key == "office" and value == "government":
        return Use(OTHER, "civic", True)
    if value in _SHOP_AMENITIES:
        return Use(OTHER, "shop")
    use = use_of(value) if key in ("amenity", "healthcare", "leisure", "tourism") else Use()
    if use.use == OTHER and use.kind and not value.endswith(("_school", "_bookcase", "_bath")):
        return use
    return Use(OTHER, kind) if (kind := _KINDS.get(key)) else Use()


def _use_fields(fields: Fields) -> list[str]:
    """The one that the settings name; else the usual ones, best first; else one whose values are uses."""
    if fields.settings.use_field:
        name = fields.chosen(fields.settings.use_field, "buildings.use_field")
        if not _told(fields, name):
            values = ", ".join(value for value in fields.texts(name).unique()[:5] if value) or "none"
            raise InputError(
                f"{fields.name}: no value of {name} is a known use (its values: {values}). "
                "Recode them as residential, mixed, other or ancillary."
            )
        return [name]
    told = {name: _told(fields, name) for name in fields.usual(_USES)}
    if any(told.values()):
        # Overture's subtype tells of more buildings than its class, but less of each.
        return sorted(filter(told.__getitem__, told), key=lambda name: (name == "subtype", -told[name]))
    for name in fields.table.select_dtypes(exclude=["number", "bool"]):
        classes = [text for text in fields.texts(name).unique() if text] if fields.table[name].count() else []
        if name in ACTIVITY_KEYS or name.startswith("osm_") or not 1 < len(classes) <= _MOST_CLASSES:
            continue
        meant = [use_of(text).use for text in classes if len(text.split()) <= 4 and not re.search(r"\d", text)]
        if RESIDENTIAL in meant and len(meant) - meant.count(None) >= _GUESSED_SHARE * len(classes):
            fields.feedback.assume(f"The field {name} holds the uses, by its values. If not, see buildings.use_field.")
            return [name]
    return []


def _told(fields: Fields, name: str) -> int:
    return sum(use.use is not None for use in _uses_in(fields, name))


def _uses_in(fields: Fields, name: str) -> list[Use]:
    coded, texts = key_of(name) in _CODED, fields.texts(name)
    uses = {
        text: use_of_cadastral_code(int(text)) if coded and re.fullmatch(r"\d{4}", text) else use_of(text)
        for text in texts.unique()
    }
    return [uses[text] for text in texts.tolist()]


def _completed(use: Use, more: Use) -> Use:
    """A lesser field fills what a better one leaves open, and never contradicts it."""
    if use.use is None:
        return more
    return use._replace(kind=more.kind, public=more.public) if use.kind is None and use.use == more.use else use


def _with_activities(uses: list[Use], fields: Fields, floors: Floats) -> list[Use]:
    own = [(key, fields.texts(key).tolist()) for key in ACTIVITY_KEYS if key in fields.table]
    inside, grounds, second = (fields.first(names).tolist() for names in ("osminside", "osmgrounds", "usage2"))
    if not (own or any(inside) or any(grounds) or any(second)):
        return uses
    result = []
    for row, use in enumerate(uses):
        tags = [(key, values[row]) for key, values in own if values[row]]
        tagged = [
            Use(OTHER, "garage") if tag == ("amenity", "parking") and not use.use else activity_of(*tag) for tag in tags
        ]
        points = [activity_of(*tag.partition("=")[::2]) for tag in inside[row].split(";") if tag]
        whole = next((each for each in tagged if each.use), None)
        tenants = [each for each in points if each.use]
        if use.use is None and _STORES.search(inside[row]) and not floors[row] > _SHOP_FLOORS:
            whole = whole or Use(OTHER, "shop")
        result.append(_informed(use, whole, tenants, grounds[row], floors[row]))
        if second[row] and {use.use, use_of(second[row]).use} == {RESIDENTIAL, OTHER}:
            result[-1] = Use(MIXED)
    return result


def _informed(use: Use, whole: Use | None, tenants: list[Use], grounds: str, floors: float) -> Use:
    """`whole` is an activity tagged on the building itself; `tenants` are those of the points within it."""
    if use.use == RESIDENTIAL and (whole or tenants):
        # A practice in a family's house does not take its ground floor.
        return use if use.kind == "house" and not whole else use._replace(use=MIXED)
    if use.use in (RESIDENTIAL, MIXED, ANCILLARY):
        return use
    if whole:
        return Use(MIXED) if use.use is None and whole.kind == "shop" and floors > _SHOP_FLOORS else whole
    key, _, value = grounds.partition("=")
    site = Use(OTHER, _GROUNDS[value]) if key == "landuse" and _GROUNDS.get(value) else activity_of(key, value)
    if use.use == OTHER:
        return _completed(use, site if site.use or not tenants else _commonest(tenants))
    if site.kind == "garage":
        return Use(ANCILLARY, "garage")
    if grounds == "landuse=retail" and floors > _SHOP_FLOORS:
        # A high street has homes over its shops.
        site, tenants = Use(), tenants or [site]
    if site.use and (key != "landuse" or not tenants):
        return site
    if not tenants:
        return use
    main = _commonest(tenants)
    fills_it = main.kind == "hotel" or (
        (main.public or main.kind == "worship") and len(tenants) == 1 and not floors > 4
    )
    if site.use:
        return main if fills_it or not (floors > _SHOP_FLOORS or len(tenants) > _SHOP_FLOORS) else site
    return main if fills_it or floors == 1 else Use(MIXED)


def _commonest(uses: list[Use]) -> Use:
    hotels = [use for use in uses if use.kind == "hotel"]
    return hotels[0] if hotels else max(uses, key=uses.count)


def _warn_of_unread(fields: Fields, name: str, unknown: pd.Series) -> None:
    values = fields.texts(name)[unknown].value_counts()
    values = values[np.array([not _SILENT.fullmatch(plain_words(value)) for value in values.index], bool)]
    if values.sum() > _UNREAD_SHARE * len(unknown):
        fields.feedback.warn(
            f"{fields.name}: {values.sum():,} values of {name} are no known use, such as "
            f"{', '.join(value[:40] for value in values.index[:4])}. Their size decides whether those buildings are "
            "homes. To say it, recode them as residential, mixed, other or ancillary."
        )
