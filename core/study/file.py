"""Reading and writing the parts of a study: layers, arrays and facts."""

from __future__ import annotations

import io
import json
import sqlite3
import warnings
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyogrio
import pyogrio.errors
from numpy.typing import NDArray

from ..errors import InputError
from ..settings import Settings
from ..settings.applying import applied
from ..site import Site
from .layers import LAYERS, STAGES
from .layers.declaring import Layer

_GDAL_ERRORS = (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError)
_NUMPY_TYPES = {"date": "datetime64[ms]", "bool": "float64"}
_DISK_TROUBLE = ("disk is full", "disk i/o", "no space", "too large", "failed to commit", "unable to open")


class Study:
    """One GeoPackage. Every call opens and closes the file, so GDAL and sqlite3 never hold it together.

    `label` is the name that messages give it: a draft goes by the name of the study that it was copied from.
    """

    def __init__(self, path: Path, label: str | None = None) -> None:
        self.path = path
        self.label = label or path.name

    @contextmanager
    def sql(self) -> Iterator[sqlite3.Connection]:
        with disk_errors(self.path), closing(sqlite3.connect(self.path)) as db, db:
            yield db

    def has(self, table: str) -> bool:
        with self.sql() as db:
            return db.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (table,)).fetchone() is not None

    def require(self, layer: str) -> None:
        if not self.has(layer):
            raise InputError(f"{self.label} has no layer `{layer}`. Run `{LAYERS[layer].stage}` on it first.")

    def read(self, layer: str, *, geometry: bool = True, **equal: str) -> Any:
        """A layer's rows, or those whose columns equal the given texts. A GeoDataFrame if it has geometry."""
        self.require(layer)
        where = " AND ".join(f'"{column}" = {_quoted(text)}' for column, text in equal.items())
        options = {"read_geometry": geometry, "where": where or None, "use_arrow": _by_arrow(LAYERS[layer])}
        frame = pyogrio.read_dataframe(self.path, layer=layer, **options)
        missing = [column.name for column in LAYERS[layer].columns if column.name not in frame]
        if missing:
            raise InputError(
                f"{self.label}: the layer `{layer}` has lost its column {missing[0]}. "
                f"Put it back, or run `{LAYERS[layer].stage}` again."
            )
        return _with_plain_types(LAYERS[layer], frame)

    def write(self, layer: str, frame: Any, *, append: bool = False) -> None:
        """Replace a layer, or add rows to it. The frame must hold every declared column."""
        declared = LAYERS[layer]
        append = append and self.has(layer)
        if not append and self.path.exists():
            self.drop(layer)
        kind = declared.geometry
        many = bool(kind == "Polygon" or (kind and frame.geom_type.astype(str).str.startswith("Multi").any()))
        options = {
            "layer": layer,
            "driver": "GPKG",
            "append": append,
            "promote_to_multi": many,
            "geometry_type": f"Multi{kind}" if many else kind,
            "use_arrow": _by_arrow(declared),
            # QGIS 3.22 warns about later versions.
            "dataset_options": {"VERSION": "1.2"},
        }
        frame = _typed(declared, frame)
        with disk_errors(self.path), warnings.catch_warnings():
            warnings.filterwarnings("ignore", message=".*'crs' was not provided")
            pyogrio.write_dataframe(frame, self.path, **options)

    def delete(self, layer: str, column: str, text: str) -> None:
        """Remove the rows in which a column holds a text."""
        if self.has(layer):
            with self.sql() as db:
                db.execute(f'DELETE FROM "{LAYERS[layer].name}" WHERE "{column}" = ?', (text,))  # nosec B608

    def drop(self, layer: str) -> None:
        """Remove a layer with its spatial index, its saved styles and its entries in the GeoPackage's registers."""
        registers = {
            "gpkg_geometry_columns": "table_name",
            "gpkg_extensions": "table_name",
            "gpkg_ogr_contents": "table_name",
            "gpkg_data_columns": "table_name",
            "gpkg_metadata_reference": "table_name",
            "gpkg_contents": "table_name",
            "layer_styles": "f_table_name",
        }
        name = LAYERS[layer].name
        with self.sql() as db:
            tables = {table for (table,) in db.execute("SELECT name FROM sqlite_master")}
            db.execute(f'DROP TABLE IF EXISTS "{name}"')
            db.execute(f'DROP TABLE IF EXISTS "rtree_{name}_geom"')
            for register, column in registers.items():
                if register in tables:
                    db.execute(f"DELETE FROM {register} WHERE {column} = ?", (name,))  # nosec B608

    def drop_stages(self, first: str) -> None:
        """Remove all that a stage and the later ones wrote."""
        stale = STAGES[STAGES.index(first) :]
        for layer in LAYERS.values():
            if layer.stage in stale:
                self.drop(layer.name)
        with self.sql() as db:
            for stage in stale:
                db.execute("DELETE FROM meta WHERE key LIKE ?", (f"{stage}:%",))
                db.execute("DELETE FROM sunspread_arrays WHERE name LIKE ?", (f"{stage}:%",))
        for table in ("findings", "figures"):
            if self.has(table):
                topics = set(self.read(table)["topic"])
                # An experiment's topic is no stage; it rests on the roofs and households.
                for topic in topics & set(stale) | (topics - set(STAGES) if "households" in stale else set()):
                    self.delete(table, "topic", topic)

    def array(self, name: str) -> NDArray[Any]:
        with self.sql() as db:
            row = db.execute("SELECT data FROM sunspread_arrays WHERE name = ?", (name,)).fetchone()
        try:
            return np.load(io.BytesIO(zlib.decompress(row[0])), allow_pickle=False)
        except (TypeError, ValueError, zlib.error):
            stage = name.partition(":")[0]
            raise InputError(f"{self.label}: its `{name}` is missing or damaged. Run `{stage}` again.") from None

    def put_array(self, name: str, values: NDArray[Any]) -> None:
        """`name` begins with the stage that owns it, as in `roofs:shading`."""
        buffer = io.BytesIO()
        np.save(buffer, values, allow_pickle=False)
        with self.sql() as db:
            db.execute("REPLACE INTO sunspread_arrays VALUES (?, ?)", (name, zlib.compress(buffer.getbuffer(), 1)))

    def text(self, key: str) -> str | None:
        with self.sql() as db:
            row = db.execute("SELECT value FROM meta WHERE key = ?", (key,)).fetchone()
        return None if row is None else str(row[0])

    def put_text(self, key: str, value: str) -> None:
        with self.sql() as db:
            db.execute("DELETE FROM meta WHERE key = ?", (key,))
            db.execute("INSERT INTO meta (key, value) VALUES (?, ?)", (key, value))

    def fact(self, key: str, default: Any = None) -> Any:
        """A JSON value of `meta`. A stage's own facts have keys such as `roofs:assumed_shapes`."""
        text = self.text(key)
        return default if text is None else json.loads(text)

    def put_fact(self, key: str, value: Any) -> None:
        self.put_text(key, json.dumps(value, ensure_ascii=False))

    @property
    def site(self) -> Site:
        self.require("buildings")
        return Site(**self.fact("site"))

    @site.setter
    def site(self, site: Site) -> None:
        self.put_fact("site", asdict(site))

    @property
    def settings(self) -> Settings:
        """The settings with which the finished stages up to `households` ran; defaults for the rest."""
        return applied(Settings(), {**self.fact("roofs:settings", {}), **self.fact("households:settings", {})})

    def create(self) -> None:
        self.write("meta", pd.DataFrame({"key": [], "value": []}))
        with self.sql() as db:
            db.execute("CREATE TABLE sunspread_arrays (name TEXT PRIMARY KEY, data BLOB)")


@contextmanager
def disk_errors(path: Path) -> Iterator[None]:
    """Reports a full or failing disk as the user's to mend, however GDAL or SQLite words it."""
    try:
        yield
    except (OSError, sqlite3.OperationalError, *_GDAL_ERRORS) as error:
        if not isinstance(error, OSError) and not any(words in str(error).lower() for words in _DISK_TROUBLE):
            raise
        cause = error.strerror if isinstance(error, OSError) else str(error).rpartition("failed: ")[2]
        raise InputError(
            f"The study cannot be written in {path.parent} ({cause}). The disk may be full or read-only: "
            "free some space or choose another folder. No existing study was changed."
        ) from None


def _by_arrow(layer: Layer) -> bool:
    """That is several times quicker, but changes or refuses some types that a user's own column may have."""
    return not layer.open


def _with_plain_types(layer: Layer, frame: Any) -> Any:
    """Those that pyogrio gives without Arrow, on which users' programs rely."""
    for column in layer.columns:
        values = frame[column.name]
        if column.kind in _NUMPY_TYPES and values.dtype == object:
            frame[column.name] = values.astype(_NUMPY_TYPES[column.kind])
        elif column.kind == "text" and values.isna().all():
            frame[column.name] = np.full(len(frame), None)
    return frame


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _typed(layer: Layer, frame: Any) -> Any:
    """The declared columns first, each of its declared type, with unknown values as NULL."""
    names = [column.name for column in layer.columns]
    shape = [frame.geometry.name] if layer.geometry else []
    others = [name for name in frame.columns if name not in names + shape]
    if others and not layer.open:
        raise KeyError(f"{layer.name} does not declare {others}")
    frame = frame[names + others + shape].copy()
    for column in layer.columns:
        values = frame[column.name]
        if column.kind == "real":
            frame[column.name] = values.astype("float64").replace([np.inf, -np.inf], np.nan)
        elif column.kind == "int":
            frame[column.name] = values.astype("Int64")
        elif column.kind == "bool":
            frame[column.name] = values.astype("boolean")
        elif column.kind == "date":
            frame[column.name] = pd.to_datetime(values).astype("date32[pyarrow]")
        else:
            frame[column.name] = values.astype("string")
    return frame
