"""GeoParquet, as Overture publishes it. The GDAL of our wheels has no driver for it."""

import json
from pathlib import Path
from typing import Any

import shapely
from geopandas import GeoDataFrame, read_parquet

from ..errors import InputError
from ..feedback import Feedback
from .limits import MAX_FEATURES
from .projection import WGS84, Extent, horizontal, usable_crs

_LARGEST_MB, _BATCH_ROWS, _MOST_SEARCHED = 500, 1_024, 20_000_000


def read_geoparquet(path: Path, area: Extent | None, read_whole: int, feedback: Feedback) -> GeoDataFrame:
    """All features, or those that touch `area` if there are more than `read_whole`."""
    import pyarrow as pa

    try:
        return _read(path, area, read_whole, feedback)
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise InputError(
            f"{path.name} cannot be read as GeoParquet ({str(error).strip()[:100].rstrip('.')}). It may be cut short, "
            "or have no geometry: download it again."
        ) from None


def _read(path: Path, area: Extent | None, read_whole: int, feedback: Feedback) -> GeoDataFrame:
    import pyarrow as pa
    import pyarrow.parquet as pq

    with path.open("rb") as opened:
        file = pq.ParquetFile(opened)
        about = json.loads((file.metadata.metadata or {}).get(b"geo", b"{}"))
        name = about.get("primary_column", "geometry")
        column = about.get("columns", {}).get(name, {})
        # The extent that a file states is not used: a slice keeps that of the whole.
        crs, count = usable_crs(column.get("crs", WGS84)), file.metadata.num_rows
        box = shapely.box(*area.to(horizontal(crs)).bounds) if area and crs and count > read_whole else None
        if count > (_MOST_SEARCHED if box else MAX_FEATURES):
            raise _too_large(path, count)
        if column.get("encoding", "WKB") != "WKB":
            return read_parquet(opened)
        batches, size = [], 0
        for batch in file.iter_batches(_BATCH_ROWS):
            batches.append(batch.filter(_touching(batch, name, box)) if box else batch)
            if (size := size + batches[-1].nbytes) > _LARGEST_MB * 1e6:
                raise _too_large(path, count)
        table = pa.Table.from_batches(batches, file.schema_arrow)
    if box and not len(table):
        raise InputError(f"{path.name} has no feature within {area}. Give data of the same place.")
    if len(table) < count:
        feedback.note(f"Of the {count:,} features of {path.name}, the {len(table):,} in the study area are read.")
    fields = table.drop_columns([name]).to_pandas(ignore_metadata=True)
    return GeoDataFrame(fields, geometry=_shapes(table[name]), crs=crs)


def _shapes(column: Any) -> Any:
    return shapely.from_wkb(column.to_numpy(zero_copy_only=False), on_invalid="ignore")


def _touching(batch: Any, name: str, box: shapely.Polygon) -> Any:
    """By the column `bbox` where there is one, which is much quicker than by the outlines."""
    if "bbox" not in batch.schema.names:
        return shapely.intersects(_shapes(batch[name]), box)
    sides = (batch["bbox"].field(side).to_numpy(zero_copy_only=False) for side in ("xmin", "ymin", "xmax", "ymax"))
    (left, bottom, right, top), (west, south, east, north) = sides, box.bounds
    return (left <= east) & (right >= west) & (bottom <= north) & (top >= south)


def _too_large(path: Path, count: int) -> InputError:
    return InputError(
        f"{path.name} has {count:,} features, and the limit is {MAX_FEATURES:,} or {_LARGEST_MB:,} MB. Clip it to the "
        "study area."
    )
