"""The page as a whole: its answers, its map and Leaflet, in one file."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterator, Sequence
from datetime import date
from html import escape
from importlib.resources import files
from pathlib import Path
from string import Template

from ..answers import caveats
from ..answers.answer import Question
from ..answers.communities import communities_answer
from ..answers.language import SOURCE_LANGUAGE, Language, is_translating, languages, speaking, tr, tr_declared
from ..answers.policies import effects
from ..answers.public_roofs import public_roofs_answer
from ..answers.selection import Selection
from ..answers.study import StudyResults
from ..errors import InputError
from ..feedback import Feedback
from ..output_files import refuse_overwriting, replacing, try_folder
from ..study.drafts import opened_study
from .markup import answer_html, paragraphs, section_html
from .town_map import town_data

PARTS = Path(__file__).resolve().parents[2] / "resources" / "web"


def write_web_page(
    study: Path,
    out: Path,
    *,
    scenarios: Sequence[str] = (),
    focus: str | None = None,
    target: Sequence[str] = (),
    title: str = "",
    language: str = SOURCE_LANGUAGE,
    feedback: Feedback | None = None,
) -> tuple[str, int]:
    """Write a study's public page, and return a summary and the number of buildings on its map.

    Parameters
    ----------
    scenarios, focus
        The scenarios to show, by default all; and the one that the sheets are about, by default the last.
    target
        Lines such as `target.value=5`, in place of the target that the scenarios were run with.
    """
    if language not in languages():
        raise InputError(f"There is no language {language}. Choose one of {', '.join(languages())}.")
    if out.suffix.lower() not in (".html", ".htm") or out.is_dir():
        raise InputError(f"{out} cannot hold a web page. Give a file name that ends in .html.")
    refuse_overwriting(out, [str(study)])
    with opened_study(study) as shapes, speaking(Language(language)):
        try:
            try_folder(out)
        except OSError as error:
            raise _unwritable(out, error) from None
        chosen = Selection.of(StudyResults(study), scenarios, focus, target)
        data, buildings = town_data(shapes, chosen, feedback or Feedback())
        page = _page(chosen, data, title or tr("Rooftop solar: {name}").format(name=chosen.place), language)
    try:
        with replacing(out) as partial:
            partial.write_bytes(page.encode())
    except OSError as error:
        raise _unwritable(out, error) from None
    return f"Wrote {out}: {buildings:,} buildings in {out.stat().st_size / 1e6:.1f} MB. It needs no network.", buildings


def _unwritable(out: Path, error: OSError) -> InputError:
    return InputError(f"{out} cannot be written ({error.strerror}). Close it elsewhere, or choose another folder.")


def _page(chosen: Selection, data: str, title: str, language: str) -> str:
    leaflet = files("xstatic.pkg.leaflet") / "data"
    library = re.sub(r"//# sourceMappingURL=\S+", "", (leaflet / "leaflet.js").read_text("utf-8"))
    script = f"{library}\n{(PARTS / 'page.js').read_text('utf-8')}"
    words = {
        "title": title,
        "language": language,
        "search": tr("Find a building by its address or name"),
        "hint": tr("Or choose a building on the map, to see what its roof could do."),
        "back": tr("Back to the town"),
        "print": tr("Print"),
        "map": tr("Map of the town"),
        "nothing_found": tr("No building matches. Try fewer words, or choose it on the map."),
        "needs_script": tr("The map and the search need a recent browser with JavaScript."),
        "credits": chosen.study.file.credits,
        "small_print": " ".join(filter(None, (_standing(chosen), chosen.study.file.credits))),
    }
    return Template((PARTS / "page.html").read_text("utf-8")).substitute(
        {key: escape(text) for key, text in words.items()},
        style=(leaflet / "leaflet.css").read_text("utf-8") + (PARTS / "page.css").read_text("utf-8"),
        answers="".join(_sections(chosen)),
        data=data,
        script=script,
        # The browser then runs this script and no other, whatever a study's texts may hold.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _standing(chosen: Selection) -> str:
    made_up = caveats.synthetic_warnings(chosen.study.file)
    parts = (*made_up, caveats.caveat(chosen.scenarios), caveats.mismatch(chosen.scenarios))
    return " ".join(filter(None, parts))


def _sections(chosen: Selection) -> Iterator[str]:
    """The grid's weak points, and all that is by section or by income, are left to the report."""
    study, focus, standing = chosen.study, chosen.focus, _standing(chosen)
    is_doubtful = caveats.synthetic_warnings(study.file) or not caveats.is_sound(chosen.scenarios)
    if is_doubtful:
        yield paragraphs([standing], "caution")
    if focus is not None:
        title = Question.TARGET.title if chosen.target else tr("The outlook")
        yield section_html("outlook", title, answer_html(chosen.outlook(focus), charts=1), is_open=True)
        if effects(study, chosen.scenarios):
            yield section_html("policies", tr("What does each policy add?"), answer_html(chosen.policies()))
        for question, answer, link in (
            (Question.PUBLIC_ROOFS, public_roofs_answer(study, focus), "building"),
            (Question.COMMUNITIES, communities_answer(study, focus), "area"),
        ):
            if answer.tables:
                yield section_html(question.value, question.title, answer_html(answer, link=link))
    ladder = study.file.fact("data_ladder", [])
    about = [
        *(f"{each.title}: {tr_declared(each.description)}" for each in chosen.scenarios if each.description),
        "" if is_doubtful else standing,
        *chosen.cautions,
        *(tr_declared(rung[part]) for rung in ladder for part in ("stands_on", "error") if rung.get(part)),
        tr("This page shows nothing about who lives in a building."),
        tr("The fixed wording was translated from English by a language model.") if is_translating() else "",
        tr("Made with Sunspread on {date}.").format(date=date.today().isoformat()),
    ]
    yield section_html("about", tr("What this rests on"), paragraphs(about), is_open=focus is None)
    yield paragraphs([tr("kWp is the power of solar modules in full sun; 1 MWp is 1,000 kWp.")], "note")
