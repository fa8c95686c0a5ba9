"""`sunspread forecast`: from three tables to a table of plants by area and year, a map, and a back-test."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass
from io import BytesIO
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...feedback import Feedback
from ...inputs.adoption_rates import fitted_estimate, track_record
from ...inputs.region import TOTAL, read_region
from ...output_files import refuse_overwriting, replacing, try_folder
from ...stages.job import Job
from ...town.region import Region
from .back_test import BackTest, score
from .outlook import Outlook, look_ahead

_TESTED_YEARS = 5
_NAMES = {"model": "this model", "recent_rate": "the last three years' rate", "bass": "a Bass curve for each area"}


@dataclass(frozen=True)
class ForecastRequest:
    areas: str
    installations: str
    years: int
    market: str | None = None
    until: int | None = None
    map: Path | None = None
    picture: Path | None = None


@dataclass(frozen=True)
class Forecast:
    """`table` has a row for each area and year. `areas` has one for each area, with its place and its last year."""

    table: pd.DataFrame
    areas: gpd.GeoDataFrame
    observed: pd.Series
    back_test: BackTest | None
    summary: str

    @property
    def facts(self) -> dict[str, Any]:
        return {"back_test": self.back_test and asdict(self.back_test), "last_year": int(self.table["year"].max())}


def forecast(request: ForecastRequest, job: Job) -> Forecast:
    feedback = job.feedback
    if job.overrides:
        feedback.warn("Settings do not act on a forecast by area. Put prices and grants into the market's table.")
    whole, places = read_region(request.areas, request.installations, request.market, request.until, feedback)
    past = whole.until(request.until or whole.last_year)
    _warn_of_thin_evidence(past, request.years, feedback)
    feedback.progress("Forecasting", 0)
    outlook = look_ahead(past, request.years, fitted_estimate(), np.random.default_rng(job.seeds("forecast")))
    feedback.progress("Forecasting", 0.5)
    test = _back_test(whole, past, outlook, job)
    feedback.progress("Forecasting", 1)
    table = _table(past, places, outlook)
    observed = pd.Series(whole.stock.sum(axis=1), whole.years)
    return Forecast(table, _by_area(past, places, outlook), observed, test, _summary(past, outlook, test))


def run_forecast(request: ForecastRequest, out: Path, job: Job) -> tuple[Forecast, dict[str, Path]]:
    """Also returns the files that were written: `table`, and perhaps `map` and `picture`."""
    wanted = {"table": (out, ".csv"), "map": (request.map, ".gpkg"), "picture": (request.picture, ".png")}
    files = {kind: path for kind, (path, _) in wanted.items() if path}
    for kind, path in files.items():
        refuse_overwriting(path, (request.areas, request.installations, request.market))
        if path.suffix.lower() != wanted[kind][1] or path.is_dir():
            raise InputError(f"{path} cannot hold the {kind}. Give a file name that ends in {wanted[kind][1]}.")
        with _writing(path):
            try_folder(path)
    result = forecast(request, job)
    if "map" in files and result.areas.geometry.isna().all():
        job.feedback.warn("No map is made, since the areas have no place. Add lon and lat, or give them as polygons.")
        del files["map"]
    with ExitStack() as stack:
        for kind, path in files.items():
            stack.enter_context(_writing(path))
            _write(result, kind, stack.enter_context(replacing(path)))
    return result, files


def _write(result: Forecast, kind: str, path: Path) -> None:
    if kind == "table":
        result.table.to_csv(path, index=False, encoding="utf-8", lineterminator="\n")
    elif kind == "map":
        result.areas.to_file(content := BytesIO(), driver="GPKG", layer="forecast")
        path.write_bytes(content.getvalue())
    else:
        from .picture import draw

        draw(result.table, result.areas, result.observed).savefig(path, format="png", dpi=130)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror or error}. Close it in other programs, or choose another place."
        ) from None


def _warn_of_thin_evidence(past: Region, years: int, feedback: Feedback) -> None:
    if past.prices is None:
        feedback.warn("Without a market's table, plants are taken to pay as well as they did in the last year seen.")
    elif past.prices.year[-1] < past.last_year + years:
        feedback.warn(f"The market's table ends in {past.prices.year[-1]}. Later years keep that year's payback.")
    if past.prices is not None and past.prices.year[0] > past.last_year:
        feedback.warn(
            f"The market's table starts in {past.prices.year[0]}, so any change of prices since {past.last_year} is "
            "missed. Add the years of the history."
        )
    if not past.counted.any():
        feedback.warn(
            "The installations cover one year, which is taken to hold all plants up to then. The rate of building is "
            "therefore that of an average market, and may be several times off. Add a second year."
        )
    added = np.diff(past.stock.sum(axis=1))
    if len(added) > 1 and added[-2] > 30 and added[-1] < 0.6 * added[-2]:
        feedback.warn(
            f"{past.last_year} has {added[-1]:,.0f} new plants, after {added[-2]:,.0f} the year before. If its records "
            f"are incomplete, the forecast is too low: let it end with {past.last_year - 1} (--until)."
        )
    if full := int((past.stock[-1] > past.areas.dwellings).sum()):
        feedback.warn(f"{full:,} areas have more plants than dwellings. They are taken to have grown since the count.")


def _back_test(whole: Region, past: Region, outlook: Outlook, job: Job) -> BackTest | None:
    """The forecast itself, where later years are known. Else one from some years earlier."""
    if known := min(whole.last_year - past.last_year, len(outlook.added)):
        return score(whole, past.last_year, Outlook(*(each[:known] for each in vars(outlook).values())))
    years = min(_TESTED_YEARS, len(outlook.added), (len(past.stock) - 1) // 2)
    earlier = past.until(past.last_year - years)
    if not (years and earlier.counted.any() and earlier.stock.any()):
        return None
    rng = np.random.default_rng(job.seeds("back-test"))
    return score(past, earlier.last_year, look_ahead(earlier, years, fitted_estimate(), rng))


def _table(past: Region, places: pd.DataFrame, outlook: Outlook) -> pd.DataFrame:
    years, stock = len(outlook.added), np.append(past.stock[-1], past.stock[-1].sum())
    columns = {
        "area": np.repeat([*places["area"], TOTAL], years),
        "year": np.tile(past.last_year + np.arange(1, years + 1), len(stock)),
        "plants": (stock + outlook.added).T.ravel().round(2),
        "plants_low": (stock + outlook.low).T.ravel().round(2),
        "plants_high": (stock + outlook.high).T.ravel().round(2),
        "new": np.diff(outlook.added, axis=0, prepend=0).T.ravel().round(2),
    }
    return pd.DataFrame(columns)


def _by_area(past: Region, places: gpd.GeoDataFrame, outlook: Outlook) -> gpd.GeoDataFrame:
    stock, dwellings = past.stock[-1], past.areas.dwellings
    added, low, high = (each[-1, :-1] for each in (outlook.added, outlook.low, outlook.high))
    return places.assign(
        year=past.last_year + len(outlook.added),
        dwellings=dwellings.round(),
        plants_before=stock.round(),
        plants=(stock + added).round(1),
        plants_low=(stock + low).round(1),
        plants_high=(stock + high).round(1),
        new_per_100_dwellings=(100 * added / np.maximum(dwellings, stock + added)).round(2),
    )


def _summary(past: Region, outlook: Outlook, test: BackTest | None) -> str:
    stock, count = past.stock[-1].sum(), len(past.areas.area)
    areas = f"the {count:,} areas" if count > 1 else "the area"
    middle, low, high = (_rounded(each[-1, -1]) for each in (outlook.added, outlook.low, outlook.high))
    lines = [
        f"At the end of {past.last_year}, {areas} had {stock:,.0f} plants. "
        f"By the end of {past.last_year + len(outlook.added)}, expect about {middle} more, and with a chance of 80 % "
        f"between {low} and {high} more."
    ]
    if test is None:
        lines.append("The history is too short for a back-test.")
    else:
        lines += [
            f"Back-test: knowing the plants up to {test.cut}, the model expected {_rounded(test.forecast)} more by "
            f"{test.last} ({_rounded(test.low)} to {_rounded(test.high)}), and {test.built:,.0f} were built. Its band "
            f"held {test.held:.0%} of the areas. The areas' errors, summed, as a share of what was built:",
            *(f"  {error:>5.0%}  {_NAMES[name]}" for name, error in test.errors.items()),
        ]
        if (winner := min(test.errors, key=test.errors.__getitem__)) != "model":
            lines.append(f"Here, {_NAMES[winner]} did better than the model.")
    record = track_record()
    lines.append(
        f"In {record.cases} tests of up to {record.years} years in countries left out of the fit, the total of "
        f"new plants was off by {record.total_error:.0%} on average, and by a factor of "
        f"{record.worst_total_factor:g} at worst."
    )
    return "\n".join(lines)


def _rounded(count: float) -> str:
    return f"{float(f'{count:.3g}'):,.0f}"
