"""Lidar points on the street, and files of them."""

import laspy
import numpy as np
from pyproj import CRS


def street_points(street, per_m2=10.0, crs="EPSG:32632", unit_m=1.0):
    """Rows of x, y, z and class, at random places: the ground is class 2 and the roofs class 6."""
    transform, shape = street.grid(crs, 0.1 / unit_m)
    count = int(per_m2 * shape[0] * shape[1] / 100)
    rows, cols = np.random.default_rng(1).random((2, count)) * np.array(shape)[:, None]
    x, y = transform @ (cols, rows)
    z = street.heights_at(crs, x, y)[0]
    return np.column_stack([x, y, z / unit_m, np.where(z > street.ground_m + 2, 6, 2)])


def write_cloud(path, points, crs="EPSG:32632", point_format=6, vlrs=(), evlrs=(), scale=0.001, **fields):
    header = laspy.LasHeader(point_format=point_format, version="1.4" if point_format > 5 else "1.2")
    header.offsets, header.scales = [*np.floor(points[:1, :2].sum(axis=0)), 0], [scale, scale, 0.001]
    if crs:
        header.add_crs(CRS(crs))
    header.vlrs.extend(vlrs)
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = points[:, :3].T
    cloud.classification = points[:, 3].astype("uint8")
    for name, values in fields.items():
        cloud[name] = values
    if evlrs:
        cloud.evlrs = laspy.vlrs.vlrlist.VLRList(evlrs)
    cloud.write(path)
    return path
