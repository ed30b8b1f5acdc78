"""Tuning the C library's allocator."""

import ctypes
import platform

from z3950d.model.limits import MIB

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8


def keep_freed_memory() -> None:
    """glibc gives large buffers back to the system as soon as they are freed. Each page of records would then
    fault its memory in afresh, which takes a sixth of a search's time. Its arena for each thread would keep a
    reserve each, for no gain while one thread runs at a time."""
    if platform.libc_ver()[0] == "glibc":
        libc = ctypes.CDLL(None)
        for parameter, value in (
            (_M_TRIM_THRESHOLD, 64 * MIB),
            (_M_MMAP_THRESHOLD, 16 * MIB),
            (_M_ARENA_MAX, 2),
        ):
            libc.mallopt(parameter, value)
