"""The declaration as data, for forms, reference pages and checks. Keys are written `section.name`."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import MISSING, asdict, dataclass, fields, is_dataclass
from functools import cache
from typing import Any

from . import Settings
from .declaring import About


@dataclass(frozen=True)
class Declared:
    """One setting. `annotation` is its type as written; `record` the dataclass of its rows, if it is a list of them."""

    key: str
    annotation: str
    default: Any
    about: About
    record: type | None

    @property
    def name(self) -> str:
        return self.key.rpartition(".")[2]

    @property
    def required(self) -> bool:
        return self.default is MISSING


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    stage: str
    model: str
    settings: tuple[Declared, ...]


def declared_in(kind: type, prefix: str) -> tuple[Declared, ...]:
    """The fields of a section's or a record's dataclass."""
    found = []
    for each in fields(kind):
        annotation = str(each.type)
        row = getattr(sys.modules[kind.__module__], annotation.removeprefix("tuple[").removesuffix(", ...]"), None)
        record = row if isinstance(row, type) and is_dataclass(row) else None
        found.append(Declared(f"{prefix}.{each.name}", annotation, each.default, each.metadata["about"], record))
    return tuple(found)


@cache
def sections() -> tuple[Section, ...]:
    defaults = Settings()
    found = []
    for each in fields(Settings):
        kind = type(getattr(defaults, each.name))
        title = (kind.__doc__ or each.name).splitlines()[0].rstrip(".")
        stage, model = each.metadata["stage"], each.metadata["model"]
        found.append(Section(each.name, title, stage, model, declared_in(kind, each.name)))
    return tuple(found)


@cache
def declared() -> Mapping[str, Declared]:
    return {each.key: each for section in sections() for each in section.settings}


def stage_of(key: str) -> str:
    return next(section.stage for section in sections() if section.name == key.partition(".")[0])


def value_of(settings: Settings, key: str) -> Any:
    section, _, name = key.partition(".")
    return getattr(getattr(settings, section), name)


def flattened(settings: Settings, *stages: str) -> dict[str, Any]:
    """The values of those stages' sections by key, with records as plain dictionaries."""
    return {
        f"{section.name}.{name}": value
        for section in sections()
        if section.stage in stages
        for name, value in asdict(getattr(settings, section.name)).items()
    }
