"""Run the measurements of a folder, or those named: python -m sunspread.benchmarks speed|validation [NAME ...].

A name is a module, such as `simulation`, or one of its functions, such as `simulation.lever`.
"""

import importlib
import pkgutil
import sys

from .measuring import hardware, record


def main(kind: str, *names: str) -> None:
    package = importlib.import_module(f"{__package__}.{kind}")
    for name in names or [module.name for module in pkgutil.iter_modules(package.__path__)]:
        module_name, _, function = name.partition(".")
        module = importlib.import_module(f"{package.__name__}.{module_name}")
        if function or hasattr(module, "main"):
            print(f"## {kind}: {name}\n", flush=True)
            getattr(module, function or "main")()
    if kind == "speed":
        record("performance.md", "machine", f"Measured by `make bench` on {hardware()}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
