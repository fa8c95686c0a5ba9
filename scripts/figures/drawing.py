"""One look for all figures, and the demo study that most of them show."""

from pathlib import Path
from typing import Any

import matplotlib
import pandas as pd
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from ... import api
from ...benchmarks.measuring import ROOT, WORK
from ...host.styles.palettes import CATEGORIES

BLUE, ORANGE, GREEN, PINK, *_, GREY = CATEGORIES
FOLDER = WORK / "figures"

matplotlib.rcParams.update(
    {
        "axes.prop_cycle": cycler(color=CATEGORIES),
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
    figure.savefig(path, dpi=110, bbox_inches="tight")
    Image.open(path).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE).save(path, optimize=True)
    print(path.relative_to(ROOT))


def save_chart(study: api.Study, topic: str, kind: str, name: str) -> None:
    """The first chart of a kind that an experiment has left in a study."""
    points = study.figures.query("topic == @topic and kind == @kind")
    figure, ax = panels()
    _chart(ax, points[points["chart"] == points["chart"].iloc[0]])
    save(figure, name)


def _chart(ax: Axes, points: pd.DataFrame) -> None:
    first = points.iloc[0]
    if first["kind"] == "tornado":
        ax.use_sticky_edges = False
        ax.barh(points["category"], points["y_high"] - points["y_low"], left=points["y_low"], height=0.6)
        ax.axvline(first["y"], color="k", lw=0.8)
        ax.set(xlabel=first["y_label"], yinverted=True)
        return
    for name, rows in points.groupby("series", sort=False):
        dots = first["kind"] == "scatter" or name == "Observed"
        (line,) = ax.plot(rows["x"], rows["y"], "o" if dots else "-", ms=4, label=name)
        if rows["y_low"].notna().any() and not dots:
            ax.fill_between(rows["x"], rows["y_low"], rows["y_high"], color=line.get_color(), alpha=0.18, lw=0)
    ax.set(xlabel=first["x_label"], ylabel=first["y_label"])
    ax.locator_params(integer=True)
    ax.legend()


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
            runs=2,
            out=study,
        )
    return study
