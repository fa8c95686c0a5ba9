"""Bringing the households of a study of format 1 up to date."""

from ..town.group_names import RENAMED
from .file import Study

# Left empty: the readers derive what an empty cell stands for.
_NEW_COLUMNS = (
    ("households", "tenure", "TEXT"),
    ("households", "dwelling", "TEXT"),
    ("building_sections", "belongs_to", "TEXT"),
    ("existing_plants", "plants", "INTEGER"),
)
_GROUP_NAMES = (
    ("social_groups", "name"),
    ("group_adopters", "group_name"),
    ("figures", "category"),
    ("figures", "series"),
)


def add_household_columns(study: Study) -> None:
    """Add the columns that format 1 lacks, and give the social groups today's names. Edits and saved styles stay."""
    with study.sql() as db:

        def columns(table: str) -> set[str]:
            return {name for (name,) in db.execute("SELECT lower(name) FROM pragma_table_info(?)", (table,))}

        for table, column, kind in _NEW_COLUMNS:
            if column in columns(table):
                # A planner's own column of that name means something else.
                db.execute(f"ALTER TABLE {table} RENAME COLUMN {column} TO own_{column}")
            if columns(table):
                db.execute(f"ALTER TABLE {table} ADD COLUMN {column} {kind}")
        for table, column in _GROUP_NAMES:
            if column in columns(table):
                renaming = f"UPDATE {table} SET {column} = ? WHERE {column} = ?"  # nosec B608
                db.executemany(renaming, [(new, old) for old, new in RENAMED.items()])
