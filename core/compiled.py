"""Compilation of hot loops, cached in the user's cache folder because the plugin's own may be read-only."""

import os
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable
from platformdirs import user_cache_path

from .version import VERSION

Function = TypeVar("Function", bound=Callable[..., Any])

# numba does not notice when a kernel that another file's kernel calls has changed, hence one cache per version.
_FOLDER = user_cache_path("sunspread", appauthor=False) / f"kernels-{VERSION}"
os.environ.setdefault("NUMBA_CACHE_DIR", str(_FOLDER))
numba.config.reload_config()


def kernel(function: Function) -> Function:
    """Compile a function on first use. It releases the interpreter's lock, so threads run it side by side."""
    return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def inner_kernel(function: Function) -> Function:
    """A function that makes no array, and is written into the kernels that call it. From Python, it runs as it is."""
    return register_jitable(_nrt=False, forceinline=True, no_cpython_wrapper=True, error_model="numpy")(function)


def summing_kernel(function: Function) -> Function:
    """A kernel whose sums may be reordered into vector instructions. It must never meet a NaN in min or max."""
    relaxed = {"reassoc", "contract", "nsz", "nnan"}
    return cast(Function, numba.njit(cache=True, nogil=True, fastmath=relaxed, error_model="numpy")(function))
