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

_LARGEST_MB, _BATCH_ROWS = 1_000, 8_192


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
        groups = [group for group in range(file.num_row_groups) if _may_touch(file.metadata.row_group(group), box)]
        sizes = [file.metadata.row_group(group) for group in groups]
        rows, size_mb = sum(size.num_rows for size in sizes), sum(size.total_byte_size for size in sizes) / 1e6
        if rows > MAX_FEATURES or size_mb > _LARGEST_MB:
            raise _too_large(path, count)
        if column.get("encoding", "WKB") != "WKB":
            return read_parquet(opened)
        batches, size = [], 0
        for batch in file.iter_batches(_BATCH_ROWS, groups) if groups else ():
            batches.append(batch.filter(shapely.intersects(_shapes(batch[name]), box)) if box else batch)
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


def _may_touch(group: Any, box: shapely.Polygon | None) -> bool:
    """By the least and greatest of the column `bbox`, which a group of rows records."""
    columns = {group.column(index).path_in_schema: group.column(index) for index in range(group.num_columns)}
    sides = [
        columns[name].statistics for name in ("bbox.xmin", "bbox.ymin", "bbox.xmax", "bbox.ymax") if name in columns
    ]
    if box is None or len(sides) < 4 or not all(side and side.has_min_max for side in sides):
        return True
    return bool(box.intersects(shapely.box(sides[0].min, sides[1].min, sides[2].max, sides[3].max)))


def _too_large(path: Path, count: int) -> InputError:
    return InputError(
        f"{path.name} has {count:,} features, and the limit is {MAX_FEATURES:,} or {_LARGEST_MB:,} MB. Clip it to the "
        "study area."
    )
