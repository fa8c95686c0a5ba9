"""Every name of the engine on which a user's program may rely. Run as a module, it prints them for a release."""

import inspect

import click

from sunspread import api
from sunspread.core.cli.main import _sunspread
from sunspread.core.settings.catalogue import declared, declared_in
from sunspread.core.settings.presets import PRESETS
from sunspread.core.study.layers import LAYERS
from sunspread.core.study.layers.results import MEASURES


def public_names():
    for name in api.__all__:
        yield f"api {name}"
        if inspect.isfunction(function := getattr(api, name)):
            yield from (f"api {name} {each}" for each in inspect.signature(function).parameters)
    for name, method in vars(api.Study).items():
        if not name.startswith("_"):
            yield f"api Study {name}"
            if inspect.isfunction(method):
                yield from (f"api Study {name} {each}" for each in list(inspect.signature(method).parameters)[1:])
    context = click.Context(_sunspread)
    for name in _sunspread.list_commands(context):
        for parameter in _sunspread.get_command(context, name).params:
            yield from (f"command {name} {option}" for option in parameter.opts)
    for entry in declared().values():
        for each in (entry, *(declared_in(entry.record, entry.key) if entry.record else ())):
            yield " ".join(("setting", each.key))
            yield from (f"setting {each.key} {choice}" for choice in each.about.choices)
    yield from (f"preset {position} {name}" for position, name in enumerate(PRESETS))
    yield from (f"layer {layer.name} {column.name}" for layer in LAYERS.values() for column in layer.columns)
    yield from (f"measure {name}" for name in MEASURES)


if __name__ == "__main__":
    print(*public_names(), sep="\n")
