"""Bringing a study of an earlier format up to date."""

from collections.abc import Callable

import pandas as pd
import pyogrio

from ..feedback import Feedback
from ..inputs.footprints.buildings import described
from ..inputs.footprints.fields import Fields, own_columns, plain_values
from ..settings.geodata import BuildingSettings
from ..town.group_names import RENAMED
from ..version import STUDY_FORMAT
from .file import Study
from .layers import LAYERS
from .layers.buildings import BUILDINGS

_FORMAT_1 = (
    "building_id status excluded footprint_m2 height_m usable_m2 potential_kwp potential_kwh roof_trust planar_share "
    "floors dwellings use"
)
_SQL_TYPES = {"text": "TEXT", "real": "REAL", "int": "INTEGER", "bool": "BOOLEAN", "date": "DATE"}
# The spatial index's triggers name these, though no change made here sets them off.
_SPATIAL_FUNCTIONS = ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")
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


def migrate(study: Study, version: int) -> None:
    for step in range(version, STUDY_FORMAT):
        MIGRATIONS[step](study)


def _from_format_1(study: Study) -> None:
    add_building_columns(study)
    add_household_columns(study)
    # Every other new column is unknown in such a study.
    with study.sql() as db:
        for layer in LAYERS.values():
            had = {name for (name,) in db.execute("SELECT lower(name) FROM pragma_table_info(?)", (layer.name,))}
            for column in (each for each in layer.columns if had and each.name not in had):
                db.execute(f'ALTER TABLE "{layer.name}" ADD COLUMN "{column.name}" {_SQL_TYPES[column.kind]}')


MIGRATIONS: dict[int, Callable[[Study], None]] = {1: _from_format_1}
"""By format version, the step that brings a study to the next one."""


def add_building_columns(study: Study) -> None:
    """Add the columns that format 1 lacks, filled from the input's own. One of the same name becomes `input_...`.

    The table is altered in place, so that the planner's edits and saved styles stay.
    """
    if not study.has("buildings"):
        return
    table = pyogrio.read_dataframe(study.path, layer="buildings", read_geometry=False, fid_as_index=True)
    old = _FORMAT_1.split()
    own = table.drop(columns=old, errors="ignore")
    kept = own_columns(own, [column.name for column in BUILDINGS.columns])
    new = [column for column in BUILDINGS.columns if column.name not in old]
    values = _read_from(study, table.reindex(columns=old), own).reindex(columns=[column.name for column in new])
    rows = values.astype(object).where(values.notna(), None).assign(row=table.index).to_numpy().tolist()
    with study.sql() as db:
        for function in _SPATIAL_FUNCTIONS:
            db.create_function(function, 1, lambda _: None)
        for before, after in zip(own.columns, kept.columns, strict=True):
            if before != after:
                db.execute(f'ALTER TABLE buildings RENAME COLUMN "{before}" TO "{after}"')
        for column in new:
            db.execute(f"ALTER TABLE buildings ADD COLUMN {column.name} {_SQL_TYPES[column.kind]}")
        settings = ", ".join(f"{column.name} = ?" for column in new)
        db.executemany(f"UPDATE buildings SET {settings} WHERE rowid = ?", rows)  # nosec B608


def _read_from(study: Study, old: pd.DataFrame, own: pd.DataFrame) -> pd.DataFrame:
    given = plain_values(own).reset_index(drop=True)
    given = given.rename(columns={"input_use": "use"})
    if (field := study.fact("roofs:settings", {}).get("buildings.use_field")) in given:
        given = given.drop(columns="use", errors="ignore").assign(use=given[field])
    fields = Fields(given, study.label, BuildingSettings(), Feedback())
    values = described(fields, study.fact("site", {}).get("country", "")).set_axis(old.index)
    # The study's households rest on its own `use`, which the planner may have corrected.
    agrees = (values["use"] == old["use"]) | old["use"].isna()
    values["use_kind"], values["public"] = values["use_kind"].where(agrees), values["public"] & agrees
    measured = old["roof_trust"].isin(["high", "medium", "low"])
    values["height_source"] = measured.map({True: "measured", False: "given"}).where(old["height_m"].notna())
    # It was assessed as standing, and its results count it so.
    return values.assign(planned_year=None)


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
