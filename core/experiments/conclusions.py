"""What an experiment hands back: sentences and charts for people, and figures for programs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..study.findings import Figure, Finding


@dataclass(frozen=True)
class Conclusions:
    findings: Sequence[Finding] = ()
    figures: Sequence[Figure] = ()
    facts: Mapping[str, Any] = field(default_factory=dict)

    def __add__(self, other: "Conclusions") -> "Conclusions":
        return Conclusions(
            [*self.findings, *other.findings], [*self.figures, *other.figures], {**self.facts, **other.facts}
        )


@dataclass(frozen=True)
class Outcome:
    """`facts` join the `result` line of `--json`."""

    summary: str
    facts: Mapping[str, Any]


def percent(share: float) -> str:
    return f"{100 * share:.0f}"
