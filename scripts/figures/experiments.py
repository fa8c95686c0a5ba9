"""The figures of the method's page on experiments: the charts that each command leaves in a study."""

import pandas as pd
from matplotlib.axes import Axes

from ... import api
from .drawing import FOLDER, demo_study, panels, save


def _chart(ax: Axes, points: pd.DataFrame) -> None:
    first = points.iloc[0]
    if first["kind"] == "tornado":
        ax.barh(points["category"], points["y_high"] - points["y_low"], left=points["y_low"], height=0.6)
        ax.axvline(first["y"], color="k", lw=0.8)
        ax.set(xlabel=first["y_label"], yinverted=True)
        ax.use_sticky_edges = False
        return
    for name, rows in points.groupby("series", sort=False):
        dots = first["kind"] == "scatter" or name == "Observed"
        (line,) = ax.plot(rows["x"], rows["y"], "o" if dots else "-", ms=4, label=name)
        if rows["y_low"].notna().any() and not dots:
            ax.fill_between(rows["x"], rows["y_low"], rows["y_high"], color=line.get_color(), alpha=0.18, lw=0)
    ax.set(xlabel=first["x_label"], ylabel=first["y_label"])
    ax.locator_params(integer=True)
    ax.legend()


def _draw(topic: str, kind: str, name: str) -> None:
    points = api.Study.open(FOLDER / "tested.gpkg").figures.query("topic == @topic and kind == @kind")
    figure, ax = panels()
    _chart(ax, points[points["chart"] == points["chart"].iloc[0]])
    save(figure, name)


def main() -> None:
    study, out = demo_study(), FOLDER / "tested.gpkg"
    api.sensitivity(study, out=out, runs=4, samples=4)
    _draw("sensitivity", "tornado", "tornado")

    levers = ["policy.grant_share=0:0.6:0.1", "policy.tax_deduction_share=0:0.5:0.1"]
    api.search_policy(study, out=FOLDER / "found", levers=levers, target=0.15, by=2035, runs=3, out_study=out)
    _draw("search-policy", "scatter", "trade-off")

    history = pd.DataFrame({"year": range(2019, 2029), "adopters": [22, 25, 27, 33, 45, 58, 80, 105, 140, 170]})
    history.to_csv(observed := FOLDER / "observed.csv", index=False)
    api.calibrate(study, scenario="one-to-one", observed=observed, points=80, out=FOLDER / "fit.toml", out_study=out)
    _draw("calibrate", "line", "calibration")
