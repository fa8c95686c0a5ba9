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
from functools import cache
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
LISTED = tomllib.loads(Path(__file__).with_name("engine_phrases.toml").read_text("utf-8"))


def interface_texts() -> Iterator[str]:
    files = [
        ROOT / "plugin.py",
        *(file for part in ("host", "processing", "ui", *SPEAKING) for file in _modules(ROOT / part)),
    ]
    for file in files:
        for node in _calls(file):
            if _called(node) == "tr" and isinstance(node.args[0], ast.Constant):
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


@cache
def engine_texts() -> tuple[str, ...]:
    """Findings, labels of charts, warnings, notes and tasks. An f-string's fields become {0}, {1}, …"""
    texts = list(LISTED["phrases"])
    for file in _modules(ROOT / "core"):
        place, source = file.relative_to(ROOT / "core"), file.read_text("utf-8")
        if place.parts[0] not in NOT_SCANNED:
            has_labels = place.as_posix() in LABEL_MODULES or bool(re.search(r"import .*\b(Finding|Figure)\b", source))
            for text, is_task in _strings(_parsed(file)):
                is_sentence = text.endswith(".") and len(_words(text)) > 2
                is_label = bool(re.match(r"[A-Z]([a-z]|[A-Z]₂? )|[a-z-]+ [a-z]+", text)) and not re.search(
                    "^.{,12}{|@", text
                )
                if (is_sentence or (is_label and (has_labels or is_task))) and text not in LISTED["passed_over"]:
                    texts.append(text)
    return tuple(texts)


def error_texts() -> Iterator[str]:
    """The engine's errors, sentence by sentence: many share a remedy, or end in a hint that may be empty."""
    yield from LISTED["errors"]
    for file in _modules(ROOT / "core"):
        classes = (node for node in _parsed(file).body if isinstance(node, ast.ClassDef))
        own_errors = [each.name for each in classes if "InputError" in map(ast.unparse, each.bases)]
        for node in _calls(file):
            if (name := _called(node)) in own_errors or (name.endswith("Error") and not hasattr(builtins, name)):
                texts = (text for argument in node.args for text, _ in _strings(argument))
                yield from (each for text in texts for each in _sentences(text) if each not in LISTED["passed_over"])


def all_texts() -> list[str]:
    texts = (*interface_texts(), *declared_texts(), *engine_texts(), *error_texts(), *LISTED["parts"])
    return [text for text in dict.fromkeys(texts) if _words(text)]


def engine_templates() -> dict[str, list[str]]:
    """What `tr_declared` matches the engine's finished sentences against."""
    errors = {text for text in error_texts() if "{" in text}
    others = {text for text in engine_texts() if "{" in text} - errors
    return {"errors": sorted(errors), "others": sorted(others), "parts": sorted(LISTED["parts"])}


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
    templates = json.dumps(engine_templates(), indent=0, ensure_ascii=False)
    (CATALOGUES / "engine_templates.json").write_text(templates, "utf-8")
    for file in sorted(CATALOGUES.glob("*.ts")):
        translations = read_catalogue(file)
        write_catalogue(file, texts, translations)
        subprocess.run([compiler, "-silent", "-nounfinished", str(file)], check=True)  # nosec B603
        missing = [text for text in texts if text not in translations]
        print(f"{file.name}: {len(texts)} texts, {len(missing)} to translate", *missing[:20], sep="\n  ")


def _modules(folder: Path) -> list[Path]:
    return sorted(folder.rglob("*.py"))


@cache
def _parsed(file: Path) -> ast.Module:
    return ast.parse(file.read_text("utf-8"))


@cache
def _calls(file: Path) -> list[ast.Call]:
    return [node for node in ast.walk(_parsed(file)) if isinstance(node, ast.Call)]


def _called(node: ast.AST) -> str:
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""


def _strings(node: ast.AST, is_task: bool = False) -> Iterator[tuple[str, bool]]:
    """Each string outside docstrings and errors, and whether it may name a task in progress."""
    if isinstance(node, (ast.Name, ast.Import, ast.ImportFrom, ast.expr_context)):
        return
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


def _sentences(message: str) -> Iterator[str]:
    """Without the fields that hold sentences of their own: a hint after a full stop, or a cause before a capital."""
    for sentence in re.split(r"(?<=\.)\s+(?=[^a-z])", re.sub(r"(?<=\.){\d+}(?= [A-Z{]|$)", "", message)):
        own = re.sub(r"^({\d+} )+(?=[A-Z][a-z]* )", "", sentence)
        if own.endswith(".") and len(_words(own)) > 1:
            yield _renumbered(own)


def _renumbered(text: str) -> str:
    fields = itertools.count()
    return re.sub(r"{\d+}", lambda _: f"{{{next(fields)}}}", text)


def _words(text: str) -> list[str]:
    return re.findall(r"[A-Za-z]{2,}", re.sub(r"{\w*}", "", text))


if __name__ == "__main__":
    main()
