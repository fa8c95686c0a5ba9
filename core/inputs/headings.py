"""Matching column headings whatever their case, accents, spacing or unit."""

import re
import unicodedata
from functools import lru_cache

import pandas as pd

from ..errors import InputError

_BRACKETED_END = re.compile(r"[(\[][^()\[\]]*[)\]]$")


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """What is left of a name without case, accents and punctuation: `GHI (W/m²)` is `ghiwm2`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def name_words(name: str) -> str:
    """As `name_key`, but with the words kept apart by `_`: `Age: 0 to 4` is `age_0_to_4`."""
    letters = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return "_".join(re.findall(r"[^\W_]+", letters.casefold()))


def without_unit(heading: str) -> str:
    """The heading without a closing bracket, which usually holds a unit."""
    return _BRACKETED_END.sub("", unicodedata.normalize("NFKC", heading).rstrip()).rstrip()


def find_column(frame: pd.DataFrame, *names: str) -> str | None:
    """The heading of the first of `names` that the table has, with or without a unit."""
    headings = [str(heading) for heading in frame.columns]
    in_full = [name_key(heading) for heading in headings]
    bare = [name_key(without_unit(heading)) for heading in headings]
    for name in names:
        if name in headings:
            return _only(frame, [name])
        wanted = name_key(name)
        for keys in (in_full, bare):
            found = [heading for heading, key in zip(headings, keys, strict=True) if key == wanted]
            if wanted and found:
                return _only(frame, found)
    return None


def _only(frame: pd.DataFrame, found: list[str]) -> str:
    first = found[0]
    namesakes = [str(heading) for heading in frame.columns if str(heading).startswith(f"{first} (column ")]
    for other in found[1:] + namesakes:
        if not frame[first].equals(frame[other]):
            raise InputError(
                f"{frame.attrs.get('source', 'The table')} has both '{first}' and '{other}', with "
                "different values. Remove or rename the one that is not meant."
            )
    return first
