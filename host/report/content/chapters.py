"""The order of the report. A chapter gives no blocks where the study has nothing for it."""

from __future__ import annotations

from ..blocks import Block
from ..subject import Subject
from .adoption import adoption
from .assumptions import assumptions
from .district import households
from .findings import findings
from .questions import questions
from .record import record
from .sections import section_tables
from .standing import limits_of_use
from .summary import second_page

PARTS = (second_page, questions, limits_of_use, households, adoption, findings, section_tables, assumptions, record)


def report_blocks(subject: Subject) -> list[Block]:
    """All that follows the first page."""
    return [block for part in PARTS for block in part(subject)]
