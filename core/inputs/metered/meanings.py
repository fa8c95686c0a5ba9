"""What a heading says of a meter's readings, in the languages of the countries that Sunspread knows."""

import re
from enum import Enum

from ..headings import name_words


class Flow(Enum):
    """Each member's value matches the words of its headings. The first that matches counts."""

    OTHER = (
        r"self|auto_?cons\w*|eigenverbr\w*|direktverbr\w*|directly|net|batter\w*|(dis)?charg\w*|soc|stored|speicher\w*"
        r"|costs?|kosten|costo|price|preis|prezzo|prix|eur|gbp|volt\w*|spannung|tensione|v|amps?|current|frequency|hz"
        r"|k?varh?|k?vah?|rea[ck]tiv\w*|reattiva|blind\w*|factor|temp\w*|lampotila|qualit\w*|status|flag|gas|m3|water"
        r"|co2|min|max|minimum|maximum|mprn|serial|ean|prm|pas|duration|index|year|month|weekday|postcode"
        r"|vraisemblance|etat|tunnus|tyyppi"
    )
    EXPORTED = (
        r"export\w*|to_grid|feed_?in|immess\w|immission\w|\w*einspeis\w*|eingespeist\w*|inje[ck]t\w*|terug\w*|returned"
        r"|vertid\w|excedentes?|as_kwh|2_(8|29)_\d"
    )
    PRODUCED = r"produ\w*|prodott\w|genera(t|c)\w*|\w*erzeug\w*|opwek\w*|\w*ertrag|yield|tuotanto|pv|solar|gg"
    IMPORTED = (
        r"import\w*|from_grid|grid|purchased|prel[ei]\w*|\w*bezug|bezogen\w*|soutir\w*|afname|levering|delivered|ae_kwh"
        r"|1_(8|29)_\d"
    )
    USED = r"consum\w*|consomm\w*|\w*verbrauch|verbruik|kulutus|forbruk\w*|forbrug|usage|used?|load|demand|gc|cl"
    UNNAMED = ""


_UNIT = re.compile(r"(?<![a-z])((?:k ?)?wh?)(?![a-z])")
_PART = re.compile(
    r"(?<![^_])(l[123]|(phase|fase)_?[123abc]|[tf][123]|(tarif+|rate)_?[123]|h[pct]|nt|(off_?|on_)?peak|shoulder|dal"
    r"|normaal|day|night|dag|nacht|gc|cl|[12]_8_[12])(?![^_])"
)


def flow_of(heading: str) -> Flow:
    words = name_words(heading[:200])
    return next(flow for flow in Flow if not flow.value or re.search(f"(?<![^_])({flow.value})(?![^_])", words))


def unit_of(heading: str) -> str:
    """W, kW, Wh or kWh; empty if the heading names none."""
    named = _UNIT.findall(heading.lower())
    return named[-1].replace("w", "W").replace(" ", "") if named else ""


def whole_of(heading: str) -> str | None:
    """For one phase or tariff period of a supply: the heading without it, which its other parts share."""
    whole, parts = _PART.subn("", name_words(heading))
    return whole if parts else None
