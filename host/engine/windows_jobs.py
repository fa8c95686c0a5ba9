"""Windows's counterpart of a process group: a job, whose processes all end when it is closed or QGIS dies."""

from __future__ import annotations

import ctypes
import struct
import sys
from collections.abc import Callable

# JOBOBJECT_EXTENDED_LIMIT_INFORMATION on 64 bits, with only JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE set, and its class.
_LIMITS, _EXTENDED_LIMITS = struct.pack("16xI124x", 0x2000), 9
_MAY_SET_QUOTA_AND_END = 0x0101


def confine(pid: int) -> Callable[[], object]:
    """Put a new process in a job, which its children inherit. Returns the function that ends them; call it once."""
    if sys.platform != "win32":
        return lambda: None
    kernel = ctypes.WinDLL("kernel32")
    kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
    job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
    process = ctypes.c_void_p(kernel.OpenProcess(_MAY_SET_QUOTA_AND_END, False, pid))
    # If Windows refuses, Cancel still ends the process itself.
    kernel.SetInformationJobObject(job, _EXTENDED_LIMITS, _LIMITS, len(_LIMITS))
    kernel.AssignProcessToJobObject(job, process)
    kernel.CloseHandle(process)
    return lambda: kernel.CloseHandle(job)
