"""The `sunspread` command. Exit status: 0 done, 2 bad input, 1 a bug."""

from __future__ import annotations

import gc
import importlib
import io
import os
import pkgutil
import signal
import sys
import traceback

import click

from ..errors import InputError, suggestion
from ..version import VERSION
from . import commands
from .output import JsonOutput, Output

INTERRUPTED = 130


class _Commands(click.Group):
    """Imports only the command that is asked for: start-up is a good part of a small study's time."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name.replace("_", "-") for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        known = self.list_commands(ctx)
        if cmd_name not in known:
            raise InputError(f"{cmd_name} is not a command.{suggestion(cmd_name, known)} See `sunspread --help`.")
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name.replace('-', '_')}").command
        command.name = cmd_name
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="sunspread")
def _sunspread() -> None:
    """Who adopts rooftop solar, where and when, under different policies."""


def run(arguments: list[str]) -> int:
    output = JsonOutput() if "--json" in arguments else Output()
    try:
        _sunspread.main(arguments or ["--help"], prog_name="sunspread", standalone_mode=False, obj=output)
    except InputError as error:
        output.error(str(error))
        return 2
    except click.ClickException as error:
        context = getattr(error, "ctx", None)
        output.error(f"{error.format_message()} See `{context.command_path if context else 'sunspread'} --help`.")
        return 2
    except MemoryError:
        output.error("This machine ran out of memory. Close other programs, or study a smaller area.")
        return 2
    except (click.Abort, KeyboardInterrupt):
        output.error("Stopped. No study was changed.")
        return INTERRUPTED
    except Exception as error:
        output.close()
        traceback.print_exc()
        output.error(f"Sunspread has a bug ({error!r}). Please report it, with the lines above.", bug=True)
        return 1
    finally:
        output.close()
    return 0


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file its legacy code page, which lacks most of the world's place names.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    # Arrow, which pandas loads, would otherwise reserve a gigabyte of address space.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    # Being told to end then cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Collections would walk the libraries' many objects again and again, while importing and at the exit.
    gc.set_threshold(100_000, 50, 100)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
