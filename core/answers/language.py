"""The language of the answers. Inside QGIS it is Qt's; the engine reads the same catalogues without Qt."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from xml.etree import ElementTree  # nosec B405

CATALOGUES = Path(__file__).resolve().parents[2] / "resources" / "i18n"
SOURCE_LANGUAGE = "en"

# A number as the engine writes it, such as 5,622 or 0.72, that is not a part of a name, an id or a date.
_ENGLISH_NUMBER = re.compile(r"(?<![\w.,:/])(?<!\w-)(\d{1,3}(,\d{3})+(\.\d+)?|\d+\.\d+)(?![\w/]|[.,:-]\w)")
_ENGLISH_WORD = re.compile(r" (the|is|are|for|of|with|and) ")
_BETWEEN_SENTENCES = r"\s+(?=[^a-z\s]|\w+[._-]\w|\w+://)"
_SENTENCE_END = re.compile(f"[.?]{_BETWEEN_SENTENCES}")
# One file's name, which may hold commas, numbers and English words.
_FILE = re.compile(r"(?!.*\.[a-z]{3,7}[ ,]).*\.[a-z]{3,7}")
_QUOTED = re.compile(r"""'.*'|".*"|\[.*\]|{.*}""")
# How many full stops, as in "S. Maria.shp", the fields of one sentence may hold.
_MOST_STOPS = 3
# Fields of findings that hold what a user has named.
_NAMES = ("scenario", "baseline", "favoured", "file", "source", "hubs", "roofs")


class Language:
    """One of `languages`, from its catalogue."""

    def __init__(self, code: str = SOURCE_LANGUAGE) -> None:
        self.code = code
        self._texts: dict[str, str] = {}
        if code != SOURCE_LANGUAGE:
            messages = ElementTree.parse(CATALOGUES / f"sunspread_{code}.ts").iter("message")  # nosec B314
            finished = (each for each in messages if each.find("translation[@type]") is None)
            self._texts = {each.findtext("source", ""): each.findtext("translation", "") for each in finished}

    def translate(self, text: str) -> str:
        return self._texts.get(text) or text

    @property
    def decimal_mark(self) -> str:
        return "." if self.code == SOURCE_LANGUAGE else ","

    @property
    def group_mark(self) -> str:
        return "," if self.code == SOURCE_LANGUAGE else "."


_usual = Language()
_for_now: ContextVar[Language | None] = ContextVar("language", default=None)


def spoken() -> Language:
    return _for_now.get() or _usual


def speak_from_now_on(language: Language) -> None:
    global _usual
    _usual = language


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _for_now.set(language)
    try:
        yield
    finally:
        _for_now.reset(token)


def tr(text: str) -> str:
    """Translate a literal. Format after translating: `tr("{count} roofs").format(count=3)`."""
    return spoken().translate(text)


def tr_declared(text: str) -> str:
    """Translate the engine's words: a label such as a column's alias, or sentences with their values filled in.

    What the catalogue does not know, such as a user's own text, stays as it is.
    """
    if (whole := tr(text)) != text or " " not in text or not is_translating():
        return whole
    sentences, done = re.split(f"(?<=[.?])({_BETWEEN_SENTENCES})", text), []
    while sentences:
        count, translation = _first_known(sentences)
        done += [translation, *sentences[count : count + 1]]
        sentences = sentences[count + 1 :]
    return "".join(done)


def tr_finding(template: str, values: Mapping[str, str]) -> str:
    """One of the engine's sentences. Its numbers take the locale's separators: in Italy 5,622 is less than six."""
    filled = {name: value if name in _NAMES else _value(str(value)) for name, value in values.items()}
    return tr(template).format(**filled)


def is_translating() -> bool:
    """Every catalogue has this sentence, and English has no catalogue."""
    return tr("This text is in English.") != "This text is in English."


def languages() -> list[str]:
    return [SOURCE_LANGUAGE, *sorted(file.stem.rpartition("_")[2] for file in CATALOGUES.glob("sunspread_*.qm"))]


@dataclass(frozen=True)
class _Template:
    """A text of the engine with `{fields}`. In those of an error stand names, numbers and the listed parts."""

    text: str
    is_error: bool

    @cached_property
    def pieces(self) -> list[str]:
        """Fixed words and names of fields, in turn."""
        return re.split(r"{(\w+)}", self.text)

    @cached_property
    def longest_words(self) -> str:
        return max(self.pieces[::2], key=len)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return re.compile("(.*?)".join(map(re.escape, self.pieces[::2])), re.DOTALL)

    def translate(self, text: str, has_stops: bool) -> str:
        """Nothing, unless the text was made from this template."""
        found = self.pattern.fullmatch(text)
        if not found or (not has_stops and any(map(_SENTENCE_END.search, found.groups()))):
            return ""
        if (translation := tr(self.text)) == self.text:
            return ""
        fields = zip(self.pieces[::2], self.pieces[1::2], found.groups())
        values = {name: self._filled(before, name, value) for before, name, value in fields}
        if self.pieces[0] == "" and len(self.pieces) > 1:
            # A first field that has swallowed English words shows that this is another sentence.
            first = values[self.pieces[1]]
            if _ENGLISH_WORD.search(first) and not (self.is_error and _starts_with_a_file(first)):
                return ""
        return re.sub(r"{(\w+)}", lambda field: values[field[1]], translation)

    def _filled(self, before: str, name: str, value: str) -> str:
        is_quoted = re.search(r"""(^|[\s(])['"`“]$|=$""", before)
        if name in _NAMES or is_quoted:
            return value
        if before.lower().endswith("the ") and (with_article := f"the {value}") in _listed()["parts"]:
            return tr(with_article)
        return _error_value(value) if self.is_error else _value(value)


def _first_known(sentences: list[str]) -> tuple[int, str]:
    """How many of these sentences and the spaces between them make the first text, and its translation."""
    for count in range(len(sentences), 0, -2):
        if translation := _known("".join(sentences[:count])):
            return count, translation
    # An error may be passed on behind the name of its file, scenario or option.
    for colon in re.finditer(": ", sentences[0]):
        if translation := _known(sentences[0][colon.end() :]):
            return 1, f"{_error_value(sentences[0][: colon.start()])}: {translation}"
    for count in range(3, min(len(sentences), 2 * _MOST_STOPS + 1) + 1, 2):
        if translation := _matched("".join(sentences[:count]), "errors", has_stops=True):
            return count, translation
    return 1, sentences[0]


def _known(text: str) -> str:
    """The translation of a text that is in the catalogue, or was made from a template that is; else nothing."""
    translation = tr(text)
    return translation if translation != text else _matched(text, "errors", "others")


def _matched(text: str, *kinds: str, has_stops: bool = False) -> str:
    # Looking for the words first spares compiling and trying nearly all patterns.
    likely = (template for template in _templates(*kinds) if template.longest_words in text)
    return next(filter(None, (template.translate(text, has_stops) for template in likely)), "")


def _value(text: str) -> str:
    """A number, a phrase, or a list of either."""
    if known := _known(text) or _matched(text, "parts"):
        return known
    separator = next((each for each in ("; ", ", ") if each in text), None)
    return separator.join(map(_value, text.split(separator))) if separator else _local_numbers(text)


def _error_value(text: str) -> str:
    """The user must find a file, a column or a cell by what an error calls it, so a column `years` is not `anni`."""
    if _QUOTED.fullmatch(text) and not re.search(r"', '|' (and|or) '", text):
        return text
    if part := _matched(text, "parts", has_stops=True):
        return part
    if _FILE.fullmatch(text) or "://" in text:
        return text
    for separator in ("; ", ", "):
        if separator in text:
            return separator.join(map(_error_value, text.split(separator)))
    for word, joined in ((" and ", tr("{0} and {1}")), (" or ", tr("{0} or {1}"))):
        if word in text:
            return joined.format(*map(_error_value, text.rsplit(word, 1)))
    return _local_numbers(text)


def _starts_with_a_file(text: str) -> bool:
    return bool(_FILE.fullmatch(text.partition(", ")[0])) and ": " not in text


@cache
def _listed() -> dict[str, list[str]]:
    return dict(json.loads((CATALOGUES / "engine_templates.json").read_text("utf-8")))


@cache
def _templates(*kinds: str) -> list[_Template]:
    """Those with the most fixed words first."""
    found = (_Template(text, kind != "others") for kind in kinds for text in _listed()[kind])
    return sorted(found, key=lambda template: -len("".join(template.pieces[::2])))


def _local_numbers(text: str) -> str:
    separators = {ord(","): spoken().group_mark, ord("."): spoken().decimal_mark}
    return _ENGLISH_NUMBER.sub(lambda found: found[0].translate(separators), text)
