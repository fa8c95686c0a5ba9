"""The kinds of consumer: our table, with the rows of the user's own added or put in their place."""

from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..town.consumer_kinds import HOME_KINDS, ConsumerKind
from .cells import listed, numbers_within, required_column
from .headings import find_column
from .metered import read_metered
from .numbers import place_of
from .tables import read_table

KINDS = Path(__file__).parents[2] / "resources" / "consumers" / "kinds.csv"
SHAPES = KINDS.with_name("shapes.csv")
MOST_KINDS = 200
MOST_METERS = 20

# Column: lowest value, highest value, and what a new kind has where it is left out.
_NUMBERS = {
    "kwh_m2": (0.1, 5000, None),
    "storey_m": (2, 100, 3.5),
    "constant_share": (0, 1, 0.0),
    "summer_break_weeks": (0, 26, 0.0),
    "owner_share": (0, 1, 0.5),
}
_COLUMNS = ("kind", "name", "shape", *_NUMBERS)
_NOT_FOR_CONSUMERS = ("heat_pump", "car")


def read_shapes() -> pd.DataFrame:
    """The fitted load shapes: a column for each, and a row for each coefficient."""
    return pd.read_csv(SHAPES, index_col="term")


def kind_code(text: str) -> str:
    """A kind as people type it, such as `Empty home`, as its code."""
    return "_".join(text.casefold().split())


def read_kinds(path: str, timezone: str, feedback: Feedback) -> dict[str, ConsumerKind]:
    """By code. In the table at `path`, if any, an empty cell keeps our value for that kind."""
    kinds = _rows(KINDS, {}, timezone, feedback)
    if path:
        own = _rows(Path(path), kinds, timezone, feedback)
        feedback.note(f"Kinds of consumer from {Path(path).name}: {listed(list(own))}.")
        kinds |= own
    return kinds


def _rows(path: Path, usual: dict[str, ConsumerKind], timezone: str, feedback: Feedback) -> dict[str, ConsumerKind]:
    table = read_table(path, expect=_COLUMNS)
    codes = required_column(table, path.name, "kind").map(kind_code)
    if len(table) > MOST_KINDS:
        raise InputError(f"{path.name} has {len(table):,} kinds of consumer. Merge them into at most {MOST_KINDS}.")
    if (wrong := ((codes == "") | codes.duplicated()).to_numpy()).any():
        place = place_of(codes, int(np.argmax(wrong)), path.name)
        raise InputError(f"{place}: the kind is empty or repeated. Give each kind one row.")
    if codes.isin(HOME_KINDS).any():
        raise InputError(f"{path.name} has a row for homes, whose demand is that of their households. Remove it.")
    given = _given_cells(table, path.name)
    if unread := table.columns.difference([find_column(table, name) or "" for name in _COLUMNS]).tolist():
        feedback.warn(f"{path.name}: nothing is read from {listed(unread)}. The columns are {listed(_COLUMNS)}.")
    fitted = [shape for shape in read_shapes() if shape not in _NOT_FOR_CONSUMERS]
    kinds = {}
    for code, cells in zip(codes, given, strict=True):
        new = {"kind": code, "name": code, "shape": "", **{name: value for name, (*_, value) in _NUMBERS.items()}}
        row = (vars(usual[code]) if code in usual else new) | cells
        if kind_code(row["shape"]) in fitted:
            row["shape"] = kind_code(row["shape"])
        elif row["shape"] and (path.parent / row["shape"]).is_file():
            row["metered"] = _meters(path.parent / row["shape"], timezone, feedback)
        else:
            raise InputError(
                f"{path.name}, kind {code}: its shape '{row['shape'][:60]}' is neither one of ours nor a file. Write "
                f"one of {listed(fitted)}, or the name of a file of meter readings in the table's folder."
            )
        if row["kwh_m2"] is None and row.get("metered") is None:
            raise InputError(f"{path.name}, kind {code}: kwh_m2 is missing. Give its yearly kWh for each m² of floor.")
        kinds[code] = ConsumerKind(**row)
    return kinds


def _given_cells(table: pd.DataFrame, source: str) -> list[dict]:
    """Each row's cells that are not empty."""
    columns: dict[str, object] = {}
    for name in ("name", "shape"):
        if heading := find_column(table, name):
            columns[name] = table[heading].mask(table[heading] == "").to_numpy(object)
    for name, (low, high, _) in _NUMBERS.items():
        if heading := find_column(table, name):
            columns[name] = numbers_within(table[heading], source, low, high, blank=np.nan)
    if not columns.keys() - {"name"}:
        raise InputError(
            f"{source} says nothing of its kinds: its columns are {listed(table.columns)}. Add any of "
            f"{listed(['shape', *_NUMBERS])}."
        )
    rows = pd.DataFrame(columns).to_dict("records")
    return [{name: cell for name, cell in row.items() if pd.notna(cell)} for row in rows]


def _meters(path: Path, timezone: str, feedback: Feedback) -> Floats:
    years = read_metered(path, timezone, feedback)
    if len(years) > MOST_METERS:
        raise InputError(f"{path.name} has {len(years):,} meters for one kind. Keep at most {MOST_METERS}.")
    return years
