"""What the OGC's services share: addresses, XML replies, error reports and axis order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, unquote_plus
from xml.parsers import expat

import numpy as np
from pyproj import CRS

from ...errors import InputError, suggestion
from .addresses import redact


@dataclass
class Element:
    """An XML element without its namespaces, which differ between versions and servers."""

    tag: str
    attributes: dict[str, str]
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def all(self, *tags: str) -> Iterator["Element"]:
        """The elements with one of the tags, at any depth, in the document's order."""
        waiting = [self]
        while waiting:
            element = waiting.pop()
            waiting.extend(reversed(element.children))
            if element.tag in tags:
                yield element

    def first(self, *tags: str) -> "Element":
        """The first such element; an empty one if there is none."""
        return next(self.all(*tags), Element("", {}))

    def numbers(self) -> list[float]:
        """The finite numbers in the text; none if it holds anything else."""
        try:
            numbers = [float(word) for word in self.text.split()]
        except ValueError:
            return []
        return numbers if np.isfinite(numbers).all() else []


def service_name(url: str) -> str:
    """The address without its query or credentials, for messages."""
    return redact(url.strip()).partition("?")[0]


def parameters_of(url: str) -> dict[str, str]:
    return {name.lower(): value for name, value in parse_qsl(url.strip().partition("?")[2])}


def without_parameters(url: str, names: Sequence[str]) -> str:
    """The address less some parameters. The others, such as a key or a map's name, stay exactly as they are."""
    base, _, query = url.strip().partition("?")
    kept = [pair for pair in query.split("&") if pair and unquote_plus(pair.partition("=")[0]).lower() not in names]
    return f"{base}?{'&'.join(kept)}" if kept else base


def parse_reply(content: bytes, url: str, *expected: str) -> Element:
    """A reply whose root is one of `expected`. Services report errors with status 200, even halfway through data."""
    root = _parse(content)
    if root and (report := root.first("ExceptionReport", "ServiceExceptionReport")).tag:
        causes = (each.text for each in report.all("ExceptionText", "ServiceException"))
        cause = " ".join(" ".join(causes).split()) or report.first("Exception").attributes.get("exceptionCode", "")
        raise InputError(f'{service_name(url)} reports an error: "{cause.rstrip(".")}". Check the address.')
    if root is None or root.tag not in expected:
        raise InputError(
            f"{service_name(url)} did not answer with {expected[0]}, but with a web page or a broken reply. "
            "Check that the address is that of the service itself, and that no login page is in the way."
        )
    return root


def choose_layer(wanted: str, offered: Sequence[str], url: str, parameter: str) -> str:
    """The layer that the address names, with or without its prefix; or the only one."""
    alike = [name for name in offered if name == wanted] or [
        name for name in offered if not wanted or name.rpartition(":")[2].lower() == wanted.rpartition(":")[2].lower()
    ]
    if len(alike) == 1:
        return alike[0]
    fault = f"has no layer {wanted}.{suggestion(wanted, offered)}" if wanted else "needs the name of a layer."
    listing = ", ".join(offered[:20]) + (" and more" if len(offered) > 20 else "") or "none"
    raise InputError(f"{service_name(url)} {fault} It offers {listing}; name one in the address with {parameter}.")


def is_north_first(crs: CRS) -> bool:
    """Whether the CRS's own axis order, which recent versions of the services follow, is y then x."""
    return crs.axis_info[0].direction == "north" and crs.axis_info[1].direction == "east"


def _parse(content: bytes) -> Element | None:
    path = [Element("", {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag.rpartition(":")[2], {key.rpartition(":")[2]: text for key, text in attributes.items()})
        path[-1].children.append(element)
        path.append(element)

    def end(_tag: str) -> None:
        element = path.pop()
        element.text = element.text.strip()

    def add_text(text: str) -> None:
        if not path[-1].children:
            path[-1].text += text

    def refuse_entity(*_declaration: object) -> None:
        # No service needs entities, and they let a small reply swell to fill the memory.
        raise ValueError

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, add_text
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(content.lstrip(), True)
    except (expat.ExpatError, ValueError, LookupError):
        return None
    return path[0].children[0]
