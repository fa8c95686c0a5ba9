"""One look for all figures, and the demo study that most of them show."""

from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from PIL import Image

from ... import api
from ...benchmarks.measuring import ROOT, WORK
from ...host.styles.palettes import CATEGORIES

BLUE, ORANGE, GREEN, PINK, *_, GREY = CATEGORIES
FOLDER = WORK / "figures"

matplotlib.rcParams.update(
    {
        "axes.prop_cycle": matplotlib.cycler(color=CATEGORIES),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.titlelocation": "left",
        "axes.titlesize": "medium",
        "axes.titleweight": "bold",
        "legend.frameon": False,
    }
)


def panels(count: int = 1, height: float = 3.3, **options: Any) -> tuple[Figure, Any]:
    figure = Figure((9, height), layout="constrained")
    return figure, figure.subplots(1, count, **options)


def save(figure: Figure, name: str) -> None:
    """With a palette, which makes the file a third as large."""
    path = ROOT / "docs" / "images" / f"{name}.png"
    figure.savefig(path, dpi=110)
    Image.open(path).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE).save(path, optimize=True)
    print(path.relative_to(ROOT))


def demo_study() -> Path:
    """The small demo, with its input files beside it. Delete it to have it made again."""
    study = FOLDER / "demo.gpkg"
    if not study.exists():
        api.demo(FOLDER)
        api.run(
            buildings=FOLDER / "buildings.gpkg",
            dsm=FOLDER / "dsm.tif",
            census=FOLDER / "census.gpkg",
            weather=FOLDER / "weather.csv",
            scenarios="today",
            settings={"roofs.modules": True},
            runs=20,
            out=study,
        )
    return study
