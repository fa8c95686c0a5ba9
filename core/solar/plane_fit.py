"""Least-squares planes over cells. A plane is (rise per column, rise per row, height at cell 0, RMS residual)."""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import inner_kernel, kernel

MOMENTS = 10


@inner_kernel
def add_cell(moments: Floats, row: int, col: int, height: float) -> None:
    moments[0] += 1
    moments[1] += col
    moments[2] += row
    moments[3] += height
    moments[4] += col * col
    moments[5] += col * row
    moments[6] += row * row
    moments[7] += col * height
    moments[8] += row * height
    moments[9] += height * height


@inner_kernel
def solve_plane(moments: Floats) -> tuple[float, float, float, float]:
    """Cells in one line give a plane that is level across that line."""
    n = max(moments[0], 1.0)
    x, y, z = moments[1] / n, moments[2] / n, moments[3] / n
    xx, xy, yy = moments[4] / n - x * x + 1e-7, moments[5] / n - x * y, moments[6] / n - y * y + 1e-7
    xz, yz, zz = moments[7] / n - x * z, moments[8] / n - y * z, moments[9] / n - z * z
    determinant = xx * yy - xy * xy
    per_col, per_row = (xz * yy - yz * xy) / determinant, (yz * xx - xz * xy) / determinant
    variance = max(zz - per_col * xz - per_row * yz, 0.0) * n / max(n - 3, 1.0)
    return per_col, per_row, z - per_col * x - per_row * y, np.sqrt(variance)


@inner_kernel
def scatter_about(moments: Floats, per_col: float, per_row: float, level: float) -> float:
    """The RMS height of cells above or below any plane."""
    n, x, y, z, xx = moments[0], moments[1], moments[2], moments[3], moments[4]
    xy, yy, xz, yz, zz = moments[5], moments[6], moments[7], moments[8], moments[9]
    fitted = per_col**2 * xx + per_row**2 * yy + level**2 * n + 2 * per_col * per_row * xy
    fitted += 2 * level * (per_col * x + per_row * y)
    return np.sqrt(max(zz + fitted - 2 * (per_col * xz + per_row * yz + level * z), 0.0) / max(n, 1.0))


@kernel
def fit_planes(heights: Floats, labels: Ints, count: int) -> Floats:
    """[label, 4] for labels 1 to `count`; row 0 is empty."""
    moments = np.zeros((count + 1, MOMENTS))
    for row in range(labels.shape[0]):
        for col in range(labels.shape[1]):
            if labels[row, col] > 0:
                add_cell(moments[labels[row, col]], row, col, heights[row, col])
    planes = np.zeros((count + 1, 4))
    for label in range(1, count + 1):
        planes[label, 0], planes[label, 1], planes[label, 2], planes[label, 3] = solve_plane(moments[label])
    return planes


@kernel
def fit_windows(heights: Floats, labels: Ints, size: int) -> tuple[Floats, Floats]:
    """RMS residual and rise per cell of each square of free cells (label 0), by its first cell; else infinity."""
    residual, rise = np.full(labels.shape, np.inf), np.full(labels.shape, np.inf)
    middle, n = (size - 1) / 2, size * size
    spread = n * (n - 1) / 12
    for row in range(labels.shape[0] - size + 1):
        for col in range(labels.shape[1] - size + 1):
            if labels[row, col] != 0:
                continue
            z, xz, yz, zz, free = 0.0, 0.0, 0.0, 0.0, 0
            for r in range(size):
                for c in range(size):
                    height = heights[row + r, col + c] - heights[row, col]
                    free += labels[row + r, col + c] == 0
                    z, zz = z + height, zz + height * height
                    xz, yz = xz + (c - middle) * height, yz + (r - middle) * height
            if free == n:
                explained = (xz * xz + yz * yz) / spread
                residual[row, col] = np.sqrt(max(zz - z * z / n - explained, 0.0) / (n - 3))
                rise[row, col] = np.sqrt(explained / spread)
    return residual, rise
