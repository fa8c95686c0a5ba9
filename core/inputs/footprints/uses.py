"""A building's use, from OpenStreetMap's values, German cadastral codes, or English, Italian and German words."""

import re
import unicodedata

RESIDENTIAL, MIXED, OTHER, ANCILLARY = "residential", "mixed", "other", "ancillary"

# Patterns for whole words. German joins its words, so those allow any start or ending.
_HOMES = re.compile(
    r"\b(apartments?|flats?|residential|residences?|houses?|housing|homes?|dwellings?|domestic|detached|semidetached"
    r"|terraced?|townhouses?|bungalows?|dormitory|duplex|condo\w*|farm|farmhouse|(single|multi) ?family"
    r"|residenz\w+|abita\w+|appartament\w|vill[ae]|villett\w|villin\w|casa|palazzin\w|(uni|bi|pluri|mono)familiare"
    r"|\w*wohn\w*|\w*familienh\w+|reihenh\w+|doppelh\w+|bauernh\w+|efh|mfh)\b"
)
_WORK = re.compile(
    r"\b(commerc\w+|retail|shops?|offices?|industr\w+|warehouses?|factory|manufacture|supermarket|mall|kiosk|hotels?"
    r"|schools?|university|college|kindergarten|hospital|church|chapel|cathedral|mosque|synagogue|temple|religious"
    r"|monastery|civic|public|government|museum|library|theatre|station|transportation|stadium|sports?|hangar|parking"
    r"|agricultur\w+|business|restaurant|construction"
    r"|uffici\w*|negoz\w+|produttiv\w|artigian\w+|capannon\w|magazzin\w|scuol\w|scolastic\w|chies\w|culto|ospedal\w+"
    r"|alberg\w+|ricettiv\w|direzional\w|terziario|amministrativ\w|pubblic\w|agricol\w|ricreativ\w|sportiv\w|municipio"
    r"|\w*gewerb\w*|\w*buro\w*|\w*geschaft\w*|\w*handel\w*|\w*dienstleist\w*|fabrik\w*|lager\w*|werkstatt|\w*schule\w*"
    r"|kirche|kapelle|krankenhaus|rathaus|verwaltung\w*|\w*wirtschaft\w*|offentlich\w*|\w*halle|parkhaus|laden)\b"
)
_OUTBUILDINGS = re.compile(
    r"\b(garages?|carports?|sheds?|huts?|roof|canopy|greenhouses?|outbuildings?|ancillary|auxiliary|barns?|stables?"
    r"|cowshed|sty|silo|ruins?|service|toilets|shelter|container|transformer|tank|tower|allotment|cabin|bunker"
    r"|box|autorimess\w|rimess\w|tettoi\w|baracc\w+|serr[ae]|ruder\w|fienil\w|stall[ae]|pertinenz\w+|accessori\w*"
    r"|cabina|\w*garagen?|\w*schuppen|scheune|stall|gartenhaus|gewachshaus|nebengebaude|uberdachung|ruine|umformer)\b"
)
_NOT_HOMES = re.compile(r"\b(non|not|nicht) ?(residen|domestic|abita|wohn)|\bunbewohnt|^(other|altro|sonstige\w*)$")
_BOTH = re.compile(r"\b(mixed|mist[oa]|promiscu\w|gemischt\w*|misch\w+)\b")
_CADASTRAL_CODE = re.compile(r"31001 (\d{4})")


def use_of(value: object) -> str | None:
    """Residential, mixed, other or ancillary; None for a value that does not tell, such as OpenStreetMap's "yes"."""
    letters = unicodedata.normalize("NFKD", str(value).lower()).encode("ascii", "ignore").decode()
    words = " ".join(re.findall(r"[a-z0-9]+", letters))
    if code := _CADASTRAL_CODE.fullmatch(words):
        return use_of_cadastral_code(int(code[1]))
    if _NOT_HOMES.search(words):
        return OTHER
    homes, work = _HOMES.search(words), _WORK.search(words)
    if _BOTH.search(words) or (homes and work):
        return MIXED
    # The first word leads: a "house with garage" is a home, and an "allotment house" is not.
    matches = ((homes, RESIDENTIAL), (work, OTHER), (_OUTBUILDINGS.search(words), ANCILLARY))
    found = [(match.start(), use) for match, use in matches if match]
    return min(found)[1] if found else None


def use_of_cadastral_code(code: int) -> str | None:
    """The use that a building function of the German cadastre (ALKIS) stands for."""
    if code in (1313, 2463, 2465, 2523, 2721, 2723, 2724, 2726, 2740, 2741, 2742):
        return ANCILLARY
    if 1100 <= code < 1200 or code in (1220, 1222, 2310, 2320, 3100):
        return MIXED
    if 1000 <= code < 1300:
        return RESIDENTIAL
    return OTHER if 1300 <= code < 4000 else None
