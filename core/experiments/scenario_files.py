"""Writes the scenarios that an experiment has found."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError
from ..inputs.scenario_text import scenario_toml
from ..output_files import refuse_overwriting, replacing, try_folder
from ..settings import Settings


def check_scenario_output(out: Path, inputs: Iterable[str]) -> None:
    """Before the work, not after it."""
    refuse_overwriting(out, inputs)
    if out.suffix.lower() != ".toml" or out.is_dir():
        raise InputError(f"{out} cannot hold a scenario. Give a file name that ends in .toml.")
    with _writing(out):
        try_folder(out)


def write_scenario(settings: Settings, out: Path) -> None:
    write_whole(scenario_toml(settings), out)


def write_whole(text: str, out: Path) -> None:
    with _writing(out), replacing(out) as partial:
        partial.write_text(text, encoding="utf-8")


@contextmanager
def _writing(out: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{out} cannot be written ({error.strerror}). Choose another folder.") from None
