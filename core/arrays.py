"""Names for the array types in signatures.

The dtypes are for the reader: numpy's stubs mistake those of `bincount` and others, and differently in each release.
"""

from typing import Any

from numpy.typing import NDArray

Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
