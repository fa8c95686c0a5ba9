"""The kinds of consumer that are no household."""

from dataclasses import dataclass

from ..arrays import Floats

HOME_KINDS = ("house", "apartments")
ANCILLARY_KINDS = ("garage", "shed")
COMMON = "common"
"""The kind of a block's stairs and lift."""


@dataclass(frozen=True)
class ConsumerKind:
    """A row of the table of kinds.

    `shape` names a fitted load shape, unless `metered` holds the user's own years, in kWh by meter and step.
    `constant_share` of the demand runs round the clock beside that shape. With `kwh_m2` None, a consumer uses what
    the meters did. `owner_share` is of those on the ground floor of a block.
    """

    kind: str
    name: str
    shape: str
    kwh_m2: float | None
    storey_m: float
    constant_share: float
    summer_break_weeks: float
    owner_share: float
    metered: Floats | None = None

    def yearly_kwh(self, floor_m2: Floats) -> Floats:
        """The usual demand of consumers with that floor space."""
        if self.kwh_m2 is None and self.metered is not None:
            return 0 * floor_m2 + self.metered.sum(axis=1, dtype=float).mean()
        return floor_m2 * (self.kwh_m2 or 0)
