"""Runs the examples in a page of the manual, for its tests and its figures."""

import re
import shlex
from collections.abc import Callable
from pathlib import Path

BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def commands(text: str) -> list[list[str]]:
    lines = (shlex.split(line, comments=True) for line in text.replace("\\\n", " ").splitlines())
    return [words[1:] for words in lines if words[:1] == ["sunspread"]]


def run_examples(page: Path, sunspread: Callable[[list[str]], str]) -> None:
    """In the current folder: saves each block that has a title, and runs the commands of each `sh` block."""
    for kind, title, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            Path(title).write_text(text, encoding="utf-8")
        elif kind == "sh":
            for words in commands(text):
                if ">" in words:
                    Path(words[-1]).write_text(sunspread(words[:-2]), encoding="utf-8")
                else:
                    sunspread(words)
