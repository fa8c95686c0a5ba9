"""Bring the catalogues of resources/i18n up to date with the code, and compile them: `make translations`.

Translations are kept, new texts come in as unfinished, and texts that have gone are dropped. Qt's own extractor sees
only `tr` calls, and so would miss what the engine declares and says. Needs Qt's `lrelease`.
"""

import ast
import builtins
import csv
import itertools
import json
import re
import shutil
import subprocess  # nosec B404
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree  # nosec B405

import tomllib

from sunspread.core.settings.catalogue import declared, declared_in, sections
from sunspread.core.study.layers import LAYERS, results
from sunspread.core.town.group_names import GROUP_NAMES
from sunspread.core.town.labels import SECTORS

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = ROOT / "resources" / "i18n"
CONTEXT = "Sunspread"
COUNTRIES = ("Italy", "Germany", "France", "Spain", "Netherlands", "United Kingdom", "Australia", "United States")
# Their texts are declarations, which are read as such, or are for the terminal alone.
NOT_SCANNED = ("cli", "settings", "study", "demo", "answers", "web")
# The parts of the engine that call `tr` themselves.
SPEAKING = ("core/answers", "core/web")
# Besides the modules that make findings and charts, these hold labels that end up in them.
LABEL_MODULES = (
    "adoption/models/weighted_utility/utilities.py",
    "experiments/measures.py",
    "population/fit.py",
    "stages/check/report.py",
    "stages/check/stage.py",
    "stages/ladder.py",
)
QUARTERS = ("North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west")
# Parts of which the engine puts longer sentences together, and which look like no sentence by themselves.
PHRASES = (
    "{0} ({1} to {2})",
    "{0} ({1}): {2} kWh/m² a year on level ground",
    "{0}, in {1}, with cells of {2} and heights in {3}",
    "{0}, {1}-minute steps",
    "Building ids are from the field {0}.",
    "Building ids are the row numbers.",
    "Census fields: {0}; also {1}.",
    "Heights are from the field {0}, typically {1} m.",
    "households from {0} and population from {1}",
    "metres",
    "{0}, {1} buildings in {2}.",
    "{0} not_in_dsm (the DSM shows only ground there, as for a building newer than the survey)",
    "Terrain: {0}.",
    "Canopy: {0}.",
    "{0} is for {1} km from the site.",
    "{0} is for {1} km from the site. The sun is placed for the site, but the clouds and temperatures are the "
    "station's; nearer weather would give better yields.",
    "{0} by {1} m",
    "households of {0} people on average (households.mean_members)",
    "about {0} tenants (households.tenant_share)",
    "the social groups' national mix of age, work and education",
    "{0} without an outline (no_geometry)",
    "{0} outside the DSM (outside_dsm)",
    "{0} across the edge of the DSM (partly_outside_dsm)",
    "monthly means, as a mix of clear and dull days",
    "Against a fine surface model, the potential in kWh was {0}; the typical building was {1} to {2} % off.",
    "Against a fine surface model, the potential in kWh was {0}; the typical building was {1} % off.",
    "Against a census, the count was {0}; the typical census area was {1} % off.",
    "Against the hourly year, the potential in kWh was {0}.",
    "The station matters: with one at sea for one inland, the potential in kWh was {0}.",
    *(f"{error} in {{1}}{more}" for error in ("{0} % higher", "{0} % lower") for more in ("", " and {2}")),
    "within 1 % in {0}",
    "within 1 % in {0} and {1}",
    "A year's records",
    *(f"{quarter}{number}" for quarter in QUARTERS for number in ("", " 2", " 3")),
)
ERROR_PHRASES = (
    "Did you mean {0}?",
    "{0} did not answer within {1} s (attempts: {2}).",
    "{0} could not be reached or broke off: {1} (attempts: {2}).",
    "{0} answered with status {1} (attempts: {2}).",
    "{0} answered with status {1}.",
)


def interface_texts() -> Iterator[str]:
    files = [
        ROOT / "plugin.py",
        *(file for part in ("host", "processing", "ui", *SPEAKING) for file in _modules(ROOT / part)),
    ]
    for file in files:
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if _called(node) == "tr" and isinstance(node, ast.Call) and isinstance(node.args[0], ast.Constant):
                yield str(node.args[0].value)


def declared_texts() -> Iterator[str]:
    yield from (section.title for section in sections())
    for setting in declared().values():
        for each in (setting, *(declared_in(setting.record, setting.key) if setting.record else ())):
            yield from (each.about.meaning, each.about.unit, each.about.source)
        yield from (getattr(row, "name", "") for row in (setting.default if setting.record else ()))
    for layer in LAYERS.values():
        yield from (layer.title, *(column.alias for column in layer.columns))
    yield from (*results.BARRIERS.values(), *results.UNTAPPED.values(), *SECTORS.values(), *COUNTRIES)
    yield from GROUP_NAMES.values()
    yield from (label for label, _ in (*results.ROGERS.values(), *results.MEASURES.values()))
    for file in sorted(
        (*(ROOT / "resources").glob("scenarios/*.toml"), *(ROOT / "resources").glob("countries/*/today.toml"))
    ):
        about = tomllib.loads(file.read_text("utf-8")).get("about", {})
        yield from (about.get(key, "") for key in ("title", "description", "caution"))
        yield from (line.partition(":")[2].strip() for line in about.get("sources", ()))
    for file in sorted((ROOT / "resources" / "social_groups").glob("*.csv")):
        yield from (row["name"] for row in csv.DictReader(file.read_text("utf-8").splitlines()))


def engine_texts() -> Iterator[str]:
    """Findings, labels of charts, warnings, notes and tasks. An f-string's fields become {0}, {1}, …"""
    yield from PHRASES
    for file in _modules(ROOT / "core"):
        place, source = file.relative_to(ROOT / "core"), file.read_text("utf-8")
        if place.parts[0] not in NOT_SCANNED:
            has_labels = place.as_posix() in LABEL_MODULES or bool(re.search(r"import .*\b(Finding|Figure)\b", source))
            for text, is_task in _strings(ast.parse(source)):
                is_sentence = text.endswith(".") and len(_words(text)) > 2
                is_label = bool(re.match(r"[A-Z]([a-z]|[A-Z]₂? )|[a-z-]+ [a-z]+", text)) and not re.search(
                    "^.{,12}{|@", text
                )
                if is_sentence or (is_label and (has_labels or is_task)):
                    yield text


def error_texts() -> Iterator[str]:
    """The engine's errors, sentence by sentence: many share a remedy, or end in a hint that may be empty."""
    yield from ERROR_PHRASES
    for file in _modules(ROOT / "core"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Call) and _called(node).endswith("Error") and not hasattr(builtins, _called(node)):
                for text, _ in (found for argument in node.args for found in _strings(argument)):
                    sentences = re.split(r"(?<=\.)(?:\s+(?=[^a-z])|(?={\d+}$))", text)
                    yield from (_renumbered(each) for each in sentences if each.endswith(".") and len(_words(each)) > 1)


def all_texts() -> list[str]:
    return [
        text
        for text in dict.fromkeys((*interface_texts(), *declared_texts(), *engine_texts(), *error_texts()))
        if _has_words(text)
    ]


def read_catalogue(file: Path) -> dict[str, str]:
    """The finished translations, by their English text."""
    messages = ElementTree.parse(file).iter("message")  # nosec B314
    finished = (each for each in messages if each.find("translation[@type]") is None)
    return {each.findtext("source", ""): each.findtext("translation", "") for each in finished}


def write_catalogue(file: Path, texts: list[str], translations: dict[str, str]) -> None:
    """The file's header, which names its language and its translator, stays."""
    root = ElementTree.parse(file).getroot()  # nosec B314
    for old in root.findall("context"):
        root.remove(old)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in sorted(texts):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text, "")
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, "unicode")
    file.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def main() -> None:
    compiler = shutil.which("lrelease") or sys.exit("error: lrelease is missing. Install Qt's Linguist tools.")
    texts = all_texts()
    templates = sorted({text for text in (*engine_texts(), *error_texts()) if "{" in text})
    (CATALOGUES / "engine_templates.json").write_text(json.dumps(templates, indent=0, ensure_ascii=False), "utf-8")
    for file in sorted(CATALOGUES.glob("*.ts")):
        translations = read_catalogue(file)
        write_catalogue(file, texts, translations)
        subprocess.run([compiler, "-silent", "-nounfinished", str(file)], check=True)  # nosec B603
        missing, errors = {text for text in texts if text not in translations}, set(error_texts())
        print(f"{file.name}: {len(texts)} texts, {len(missing)} to translate, {len(missing & errors)} of them errors")


def _modules(folder: Path) -> list[Path]:
    return sorted(folder.rglob("*.py"))


def _called(node: ast.AST) -> str:
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""


def _strings(node: ast.AST, is_task: bool = False) -> Iterator[tuple[str, bool]]:
    """Each string outside docstrings and errors, and whether it may name a task in progress."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Raise) or _called(node).endswith("Error"):
        return
    if isinstance(node, ast.JoinedStr):
        fields = iter(range(len(node.values)))
        parts = (str(part.value) if isinstance(part, ast.Constant) else f"{{{next(fields)}}}" for part in node.values)
        yield "".join(parts).strip(), is_task
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value.strip(), is_task
    else:
        named_task = isinstance(node, ast.Assign) and "task" in ast.unparse(node.targets[0]).lower()
        for child in ast.iter_child_nodes(node):
            yield from _strings(child, is_task or named_task or _called(node) == "progress")


def _renumbered(text: str) -> str:
    fields = itertools.count()
    return re.sub(r"{\d+}", lambda _: f"{{{next(fields)}}}", text)


def _words(text: str) -> list[str]:
    return re.findall(r"[A-Za-z]{2,}", re.sub(r"{\w*}", "", text))


def _has_words(text: str) -> bool:
    return bool(_words(text))


if __name__ == "__main__":
    main()
