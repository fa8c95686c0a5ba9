"""The largest inputs that are accepted. Each limit is checked before the contents are loaded."""

from ..errors import InputError

MAX_FEATURES = 2_000_000
MAX_DSM_CELLS = 10_000_000_000
MAX_DOWNLOAD_CELLS = 1_000_000_000
MAX_FILE_MB = 200
MAX_TABLE_CELLS = 40_000_000


def too_many_cells(source: str) -> InputError:
    """The refusal of a table past the limit."""
    return InputError(
        f"{source} is past the limit of {MAX_TABLE_CELLS:,} cells for a table. Keep only the rows and "
        "columns that the study needs."
    )
