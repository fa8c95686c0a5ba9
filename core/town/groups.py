"""Social groups: kinds of household that are alike in means, make-up and outlook."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ..arrays import Floats

MEETS = "meets_"
"""Begins the columns of a table of groups that say whom each group meets."""


@dataclass(frozen=True)
class SocialGroups:
    """Arrays by group (Schiera 2019, Tables 4 to 6).

    `share` sums to 1, and `income` is relative to the national mean. `employed`, `retired` and the levels of
    education are shares of the households' reference persons. `mixing[contact, picker]` is the chance that a
    household of the group `picker` keeps a neighbour of the group `contact` in its network.
    """

    codes: tuple[str, ...]
    names: tuple[str, ...]
    mixing: Floats
    share: Floats
    members: Floats
    members_min: Floats
    members_max: Floats
    income: Floats
    gini: Floats
    innovativeness: Floats
    weight_income: Floats
    weight_attitude: Floats
    weight_norm: Floats
    weight_control: Floats
    tenants: Floats
    employed: Floats
    retired: Floats
    foreign: Floats
    degree: Floats
    upper_secondary: Floats
    lower_secondary: Floats

    @classmethod
    def from_table(cls, table: pd.DataFrame) -> SocialGroups:
        """From a table as `read_social_groups` gives it: a row for each group, which lists whom it meets."""
        codes = tuple(table["code"])
        mixing = np.array([table[MEETS + code].to_numpy(float) for code in codes])
        arrays = {field.name: table[field.name].to_numpy(float) for field in fields(cls) if field.name in table}
        return cls(codes=codes, names=tuple(table["name"]), mixing=mixing, **arrays)

    @property
    def mean_members(self) -> float:
        return float(self.share @ self.members)
