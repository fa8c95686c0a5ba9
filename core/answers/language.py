"""The language of the answers. Inside QGIS it is Qt's; the engine reads the same catalogues without Qt."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from xml.etree import ElementTree  # nosec B405

CATALOGUES = Path(__file__).resolve().parents[2] / "resources" / "i18n"
SOURCE_LANGUAGE = "en"

# A number as the engine writes it, such as 5,622 or 0.72, that is not a part of a name, an id or a date.
_ENGLISH_NUMBER = re.compile(r"(?<![\w.,:/])(?<!\w-)(\d{1,3}(,\d{3})+(\.\d+)?|\d+\.\d+)(?![\w/]|[.,:-]\w)")
_ENGLISH_WORD = re.compile(r" (the|is|are|for|of|with|and) ")
_BETWEEN_SENTENCES = r"\s+(?=[^a-z\s]|\w+[._-]\w)"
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
    sentences, done = re.split(f"(?<=\\.)({_BETWEEN_SENTENCES})", text), []
    while sentences:
        runs = ((count, _known("".join(sentences[:count]))) for count in range(len(sentences), 0, -2))
        count, translation = next((run for run in runs if run[1]), (1, sentences[0]))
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


def _known(text: str) -> str:
    """The translation of a text that is in the catalogue, or was made from a template that is; else nothing."""
    if (translation := tr(text)) != text:
        return translation
    for template, names, pattern in _templates():
        if (found := pattern.fullmatch(text)) and (translation := tr(template)) != template:
            values = {name: each if name in _NAMES else _value(each) for name, each in zip(names, found.groups())}
            # A first field that has swallowed English words shows that this is another sentence.
            if template.startswith("{") and _ENGLISH_WORD.search(values[names[0]]):
                continue
            return re.sub(r"{(\w+)}", partial(_field, values), translation)
    return ""


def _field(values: Mapping[str, str], field: re.Match[str]) -> str:
    return values[field[1]]


def _value(text: str) -> str:
    """A number, a phrase, or a list of either."""
    if known := _known(text):
        return known
    separator = next((each for each in ("; ", ", ") if each in text), None)
    return separator.join(map(_value, text.split(separator))) if separator else _local_numbers(text)


@cache
def _templates() -> list[tuple[str, list[str], re.Pattern[str]]]:
    """The engine's templates with their fields, those with the most fixed words first."""
    found = []
    for template in json.loads((CATALOGUES / "engine_templates.json").read_text("utf-8")):
        parts = re.split(r"{(\w+)}", template)
        pattern = rf"((?:(?!\.{_BETWEEN_SENTENCES}).)*?)".join(map(re.escape, parts[::2]))
        found.append((-len("".join(parts[::2])), (template, parts[1::2], re.compile(pattern))))
    return [entry for _, entry in sorted(found, key=lambda pair: pair[0])]


def _local_numbers(text: str) -> str:
    separators = {ord(","): spoken().group_mark, ord("."): spoken().decimal_mark}
    return _ENGLISH_NUMBER.sub(lambda found: found[0].translate(separators), text)
