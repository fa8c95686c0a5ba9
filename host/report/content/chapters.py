"""The order of the report. A chapter gives no blocks where the study has nothing for it."""

from __future__ import annotations

from ..blocks import Block
from ..subject import Subject
from .adoption import adoption
from .assumptions import assumptions
from .district import district
from .findings import findings
from .policy import policy_outcomes
from .record import record
from .sections import section_tables
from .standing import limits_of_use
from .summary import summary

CHAPTERS = (summary, limits_of_use, district, adoption, policy_outcomes, findings, section_tables, assumptions, record)


def report_blocks(subject: Subject) -> list[Block]:
    return [block for chapter in CHAPTERS for block in chapter(subject)]
