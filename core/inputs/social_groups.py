"""A table of social groups: ours, or the user's for another country."""

from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import InputError
from ..town.group_names import shown_name
from ..town.groups import MEETS, SocialGroups
from .cells import numbers_within, required_column
from .headings import find_column
from .tables import read_table

ITALY_2017 = Path(__file__).parents[2] / "resources" / "social_groups" / "italy_2017.csv"
MOST_GROUPS = 40

# Column: lowest value, highest value, and what stands for it when it is left out (None: it must be given).
_NUMBERS: dict[str, tuple[float, float, float | None]] = {
    "share": (0, 1e10, None),
    "members": (1, 6, None),
    "income": (0.01, 20, None),
    "innovativeness": (1, 5, None),
    "weight_income": (0, 1, None),
    "weight_attitude": (0, 1, None),
    "weight_norm": (0, 1, None),
    "weight_control": (0, 1, None),
    "gini": (0, 1, 0.27),
    "members_min": (1, 6, 1),
    "members_max": (1, 6, 6),
    "tenants": (0, 1, 0.22),
    "employed": (0, 1, np.nan),
    "retired": (0, 1, np.nan),
    "foreign": (0, 1, 0.07),
    "degree": (0, 1, np.nan),
    "upper_secondary": (0, 1, np.nan),
    "lower_secondary": (0, 1, np.nan),
}
# Shares of one whole. Those left out divide what the others leave, in these proportions; the last is the remainder's.
_WHOLES = {
    ("employed", "retired"): (0.57, 0.36, 0.07),
    ("degree", "upper_secondary", "lower_secondary"): (0.14, 0.36, 0.28, 0.22),
}
_WEIGHTS = ["weight_attitude", "weight_norm", "weight_control"]
_OWN_GROUP = 0.7
_ROUNDING = 0.02


def read_social_groups(path: str | Path) -> pd.DataFrame:
    return checked_groups(read_table(path, expect=("code", *_NUMBERS)), Path(path).name)


def checked_groups(table: pd.DataFrame, source: str) -> pd.DataFrame:
    """One row a group, with every column filled in. Each row's `meets_` columns sum to 1, and so does `share`."""
    groups = pd.DataFrame({"code": required_column(table, source, "code").fillna("").to_numpy()})
    if len(groups) > MOST_GROUPS:
        raise InputError(f"{source} has {len(groups):,} social groups. Merge them into at most {MOST_GROUPS}.")
    if (groups["code"] == "").any() or groups["code"].str.casefold().duplicated().any():
        raise InputError(f"{source} has an empty or repeated code. Give each group a code of its own.")
    names = table[find_column(table, "name", "code")].fillna("").to_numpy()
    groups["name"] = [shown_name(name) for name in np.where(names == "", groups["code"], names)]
    for name, (low, high, default) in _NUMBERS.items():
        if default is None or find_column(table, name):
            groups[name] = numbers_within(required_column(table, source, name), source, low, high, default)
        else:
            groups[name] = float(default)
    for parts, usual in _WHOLES.items():
        given = groups[list(parts)].to_numpy()
        _require(np.nansum(given, axis=1) <= 1 + _ROUNDING, groups, source, f"{' + '.join(parts)} must be at most 1")
        missing = np.isnan(given) * usual[:-1]
        left = (1 - np.nansum(given, axis=1)).clip(0) / (missing.sum(axis=1) + usual[-1])
        groups[list(parts)] = np.nan_to_num(given) + missing * left[:, None]
    weights = groups[_WEIGHTS].sum(axis=1)
    _require(abs(weights - 1) <= _ROUNDING, groups, source, f"{' + '.join(_WEIGHTS)} must be 1")
    between = groups["members"].between(np.ceil(groups["members_min"]), np.floor(groups["members_max"]))
    _require(between, groups, source, "members must lie from members_min to members_max")
    if not groups["share"].sum():
        raise InputError(f"{source} gives every group a share of 0. Give each its share of the households.")
    groups["share"] /= groups["share"].sum()
    meets = _meets(table, groups, source)
    _require(meets.sum(axis=1) > 0, groups, source, f"one of the {MEETS} columns must be above 0")
    groups[[MEETS + code for code in groups["code"]]] = meets / meets.sum(axis=1, keepdims=True)
    return groups


def _meets(table: pd.DataFrame, groups: pd.DataFrame, source: str) -> Floats:
    """Whom each group picks as contacts. Left out, it is mostly its own, then those nearest in income."""
    if any(heading.lower().startswith(MEETS[:-1]) for heading in table.columns):
        columns = [required_column(table, source, MEETS + code) for code in groups["code"]]
        return np.column_stack([numbers_within(column, source, 0, 100, blank=0) for column in columns])
    rank = groups["income"].rank(method="first").to_numpy()
    others = 0.5 ** abs(rank[:, None] - rank) - np.eye(len(rank))
    return _OWN_GROUP * np.eye(len(rank)) + (1 - _OWN_GROUP) * others / others.sum(axis=1, keepdims=True).clip(1e-9)


def _require(holds: np.ndarray | pd.Series, groups: pd.DataFrame, source: str, rule: str) -> None:
    if not np.all(holds):
        raise InputError(f"{source}, group {groups['code'].iloc[np.argmin(holds)]}: {rule}. Correct that row.")


def default_groups() -> SocialGroups:
    """The nine groups of Istat's Annual Report 2017."""
    return SocialGroups.from_table(read_social_groups(ITALY_2017))
