"""A study's charts and maps, in matplotlib."""

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from ..errors import InputError, suggestion
from ..study.file import Study
from ..study.layers import LAYERS
from ..town.labels import SECTORS

_MAPPED = {
    column.name: (layer, column.alias)
    for layer in ("building_results", "buildings")
    for column in LAYERS[layer].columns
    if column.kind in ("real", "int")
}


def plot(study: Study, kind: str, scenario: str | None, ax: Axes | None) -> Axes:
    if kind not in (known := ("curve", "sectors", *_MAPPED)):
        raise InputError(f"There is no plot {kind}.{suggestion(kind, known)} Choose curve, sectors or a column to map.")
    layer = {"curve": "curve", "sectors": "outlook"}.get(kind) or _MAPPED[kind][0]
    rows = study.read(layer)
    if "scenario" in rows and (scenario or kind != "curve"):
        names = list(rows["scenario"].unique())
        if scenario and scenario not in names:
            raise InputError(f"{study.label} has no {layer} for {scenario}. It has one for {', '.join(names)}.")
        rows = rows[rows["scenario"] == (scenario or names[-1])]
    ax = ax or plt.subplots(figsize=(7, 4.2), layout="constrained")[1]
    if kind in _MAPPED:
        unknown = {"color": "0.85"} if rows[kind].isna().any() else None
        rows.plot(
            kind, ax=ax, cmap="YlOrRd", legend=True, legend_kwds={"label": _MAPPED[kind][1]}, missing_kwds=unknown
        )
        ax.set_axis_off()
        return ax
    (_curves if kind == "curve" else _sectors)(rows, ax)
    ax.set(xlabel="End of year", ylabel="Installed (kWp)", ylim=(0, None))
    ax.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    ax.yaxis.set_major_formatter(StrMethodFormatter("{x:,g}"))
    ax.spines[["top", "right"]].set_visible(False)
    ax.margins(x=0)
    ax.legend(frameon=False, loc="upper left")
    return ax


def _curves(curve: pd.DataFrame, ax: Axes) -> None:
    for name, rows in curve.groupby("scenario", sort=False):
        # The layer counts the end of 2030 as 2031.0.
        (line,) = ax.plot(rows["year"] - 1, rows["installed_kwp"], label=name)
        low, high = rows["installed_kwp_low"], rows["installed_kwp_high"]
        ax.fill_between(rows["year"] - 1, low, high, color=line.get_color(), alpha=0.18, linewidth=0)


def _sectors(outlook: pd.DataFrame, ax: Axes) -> None:
    kwp = outlook.pivot(index="year", columns="sector", values="installed_kwp")
    sectors = [sector for sector in SECTORS if sector != "all"]
    ax.stackplot(kwp.index, kwp[sectors].T, labels=[SECTORS[sector] for sector in sectors], alpha=0.85)
