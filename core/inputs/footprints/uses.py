"""A building's use, from OpenStreetMap's and Overture's values, cadastral codes, or words in six languages."""

import re
import unicodedata
from typing import NamedTuple

RESIDENTIAL, MIXED, OTHER, ANCILLARY = "residential", "mixed", "other", "ancillary"


class Use(NamedTuple):
    """The columns `use`, `use_kind` and `public`. In a mixed building the kind is that of its homes."""

    use: str | None = None
    kind: str | None = None
    public: bool = False


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b({pattern})\b")


# Whole words without accents. German and Dutch join theirs, so those allow any start or ending.
_MEANINGS = {
    _words(
        r"houses?|detached|semi ?detached|terraced?|townhouses?|bungalows?|duplex|farm|farmhouse|single ?family"
        r"|vill[ae]|villett\w|villin\w|casa|(uni|bi|mono)familiare?|(ein|zwei)familienh\w+|reihenh\w+|doppelh\w+"
        r"|bauernh\w+|efh|maisons?|\w*eengezins\w*|rijtjeshuis|(tussen|hoek)woning"
    ): Use(RESIDENTIAL, "house"),
    _words(
        r"apartments?|flats?|dormitory|condo\w*|multi ?family|appartament\w|palazzin\w|(pluri|multi)familiare?"
        r"|mehrfamilienh\w+|mfh|\w*wohnheim|wohnblock|appartement\w*|\w*meergezins\w*"
    ): Use(RESIDENTIAL, "apartments"),
    _words(
        r"residential|residences?|housing|homes?|dwellings?|domestic|residenz\w+|abita\w+|\w*wohn\w*|\w*familienh\w+"
        r"|woon\w*|wonen|woning\w*|residentiel\w*|habitation|logements?|residencial|viviendas?"
    ): Use(RESIDENTIAL),
    _words(
        r"commerc\w+|retail|shops?|supermarket|mall|kiosk|restaurant|cafe|pub|fast food|marketplace|pharmacy|negoz\w+"
        r"|\w*geschaft\w*|\w*handel\w*|laden|kaufhaus|gaststatte|winkel\w*|comerci\w+|magasins?"
    ): Use(OTHER, "shop"),
    _words(
        r"offices?|business|bank|uffici\w*|direzional\w|terziario|\w*buro\w*|\w*dienstleist\w*|kanto\w+|bureaux?"
        r"|oficinas?"
    ): Use(OTHER, "office"),
    _words(
        r"schools?|university|college|kindergarten|childcare|education\w*|scuol\w|scolastic\w|asilo|\w*schule\w*"
        r"|kita|kindertages\w+|onderwijs\w*|ecoles?|lycee|enseignement|escuela|colegio"
    ): Use(OTHER, "school", True),
    _words(r"hospital|ospedal\w+|krankenhaus|ziekenhuis|hopital"): Use(OTHER, "health", True),
    _words(
        r"clinic|medical|health\w*|doctors|nursing home|care home|casa di (cura|riposo)|sanitari\w|klinik\w*"
        r"|gesundheit\w*|gezondheid\w*|sante|sanidad"
    ): Use(OTHER, "health"),
    _words(r"hotels?|hostel|motel|guest house|alberg\w+|ricettiv\w|\w*herberg\w*|logies\w*"): Use(OTHER, "hotel"),
    _words(r"industr\w+|factory|manufacture|brewery|produttiv\w|capannon\w|\w*gewerb\w*|fabrik\w*|fabriek|usine"): Use(
        OTHER, "industry"
    ),
    _words(r"workshops?|artigian\w+|officina|werkstatt|werkplaats|atelier"): Use(OTHER, "workshop"),
    _words(r"warehouses?|hangar|depot|magazzin\w|lager\w*|entrepot|almacen"): Use(OTHER, "warehouse"),
    _words(r"agricultur\w+|agricol\w|\w*landwirtschaft\w*|agrari\w+"): Use(OTHER, "farm"),
    _words(
        r"church|chapel|cathedral|mosque|synagogue|temple|shrine|religious|monastery|place of worship|chies\w|culto"
        r"|\w*kirche|kapelle|moschee|kerk|eglise|religieux|religios\w|iglesia"
    ): Use(OTHER, "worship"),
    _words(r"sports? (hall|centre|center)|(sport|turn|schwimm)halle|hallenbad|palestra|gymnase"): Use(
        OTHER, "sports", True
    ),
    _words(r"stadium|sport(s|iv\w|if|functie)?|ricreativ\w|deportiv\w|grandstand|riding hall"): Use(OTHER, "sports"),
    _words(
        r"civic|public|public ?services|government\w*|town ?hall|city hall|museum|library|fire station|police"
        r"|courthouse|community cent(re|er)|prison|amministrativ\w|pubblic\w|municipio|biblioteca|rathaus"
        r"|verwaltung\w*|offentlich\w*|feuerwehr\w*|gemeentehuis|celfunctie|mairie|ayuntamiento"
    ): Use(OTHER, "civic", True),
    _words(r"theatre|cinema|arts centre|entertainment|bijeenkomst\w*"): Use(OTHER, "civic"),
    _words(r"parking|parkhaus"): Use(OTHER, "garage"),
    _words(r"station|transportation|construction|military|\w*wirtschaft\w*|\w*halle"): Use(OTHER),
    _words(r"garages?|carports?|box|autorimess\w|rimess\w|\w*garagen?|garaje"): Use(ANCILLARY, "garage"),
    _words(r"farm auxiliary|barns?|stables?|cowshed|sty|fienil\w|stall[ae]?|scheune"): Use(ANCILLARY, "farm"),
    _words(
        r"sheds?|huts?|roof|canopy|greenhouses?|glasshouse|outbuildings?|ancillary|auxiliary|silo|ruins?|service"
        r"|toilets|shelter|container|transformer|tank|tower|allotment( house)?|cabin|bunker|guardhouse|boathouse"
        r"|tettoi\w|baracc\w+|serr[ae]|ruder\w|pertinenz\w+|accessori\w*|cabina|\w*schuppen|gartenhaus|gewachshaus"
        r"|nebengebaude|uberdachung|ruine|umformer|overige gebruiksfunctie|schuur|berging|annexe|ship|entrance|utility"
    ): Use(ANCILLARY, "shed"),
}
_NOT_HOMES = re.compile(r"\b(non|not|nicht|niet|no) ?(residen|domestic|abita|wohn|woon)|\bunbewohnt")
_ANY_OTHER = re.compile(r"other|altro|sonstige\w*")
_BOTH = _words(r"mixed|mist[oa]|mixt[eo]|promiscu\w|gemischt\w*|misch\w+")
_CADASTRAL_CODE = re.compile(r"(31001|51009) (\d{4})")

# The building functions of the German cadastre (ALKIS): first code, last code, meaning. The first match counts.
_CADASTRAL = (
    (1313, 1313, Use(ANCILLARY, "shed")),
    (2463, 2465, Use(ANCILLARY, "garage")),
    (2523, 2523, Use(ANCILLARY, "shed")),
    (2723, 2723, Use(ANCILLARY, "shed")),
    (2721, 2726, Use(ANCILLARY, "farm")),
    (2740, 2742, Use(ANCILLARY, "shed")),
    (1100, 1199, Use(MIXED)),
    (1220, 1220, Use(MIXED, "house")),
    (1222, 1222, Use(MIXED, "house")),
    (2310, 2320, Use(MIXED)),
    (3100, 3100, Use(MIXED, None, True)),
    (1020, 1025, Use(RESIDENTIAL, "apartments")),
    (1200, 1299, Use(RESIDENTIAL, "house")),
    (1000, 1099, Use(RESIDENTIAL)),
    (2020, 2049, Use(OTHER, "office")),
    (2070, 2079, Use(OTHER, "hotel")),
    (2010, 2099, Use(OTHER, "shop")),
    (2140, 2159, Use(OTHER, "warehouse")),
    (2000, 2299, Use(OTHER, "industry")),
    (2460, 2462, Use(OTHER, "garage")),
    (2700, 2799, Use(OTHER, "farm")),
    (3020, 3029, Use(OTHER, "school", True)),
    (3065, 3065, Use(OTHER, "school", True)),
    (3040, 3049, Use(OTHER, "worship")),
    (3051, 3051, Use(OTHER, "health", True)),
    (3050, 3059, Use(OTHER, "health")),
    (3000, 3089, Use(OTHER, "civic", True)),
    (3210, 3229, Use(OTHER, "sports", True)),
    (1300, 3999, Use(OTHER)),
)


def plain_words(value: object) -> str:
    """Lower case, without accents or punctuation."""
    letters = unicodedata.normalize("NFKD", str(value)[:200].lower()).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[a-z0-9]+", letters))


def use_of(value: object) -> Use:
    """All of it unknown for a value that does not tell, such as OpenStreetMap's "yes"."""
    words = plain_words(value)
    if code := _CADASTRAL_CODE.fullmatch(words):
        return use_of_cadastral_code(int(code[2])) if code[1] == "31001" else Use(ANCILLARY, "shed")
    if _NOT_HOMES.search(words) or _ANY_OTHER.fullmatch(words):
        return Use(OTHER)
    found = _meanings_in(words)
    homes, work = ([use for use in found if use.use == which] for which in (RESIDENTIAL, OTHER))
    homes.sort(key=lambda use: use.kind is None)
    # Neither a car park nor the word "public" puts a business into a block of flats.
    if _BOTH.search(words) or (homes and any(use.kind not in ("garage", "civic") for use in work)):
        return Use(MIXED, homes[0].kind if homes else None)
    if homes and work:
        return homes[0]
    # The first word leads: a "house with garage" is a home. A later one may say more, as in "public school".
    alike = [use for use in found if use.use == found[0].use]
    return min(alike, key=lambda use: (use.kind is None, use.kind == "civic"), default=Use())


def use_of_cadastral_code(code: int) -> Use:
    return next((use for first, last, use in _CADASTRAL if first <= code <= last), Use())


def _meanings_in(words: str) -> list[Use]:
    """In the order of the text. A phrase hides its words: a "guest house" is no house."""
    matches = [(match.span(), use) for pattern, use in _MEANINGS.items() for match in pattern.finditer(words)]
    found, reached = [], 0
    for (start, end), use in sorted(matches, key=lambda match: (match[0][0], -match[0][1])):
        if start >= reached:
            found.append(use)
            reached = end
    return found
