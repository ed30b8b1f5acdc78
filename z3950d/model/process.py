"""Settings of the whole process, which a command or a worker makes once, when it starts."""

import ctypes
import platform
import sys

from z3950d.model.limits import BER_DEPTH, MIB

# The parameters of mallopt, from glibc's malloc.h.
_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
_M_ARENA_MAX = -8


def keep_freed_memory() -> None:
    """Tune the C library's allocator.

    glibc gives large buffers back to the system as soon as they are freed. Each page of records would then
    fault its memory in afresh, which takes a sixth of a search's time. Its arena for each thread would keep a
    reserve each, for no gain while one thread runs at a time.
    """
    if platform.libc_ver()[0] == "glibc":
        libc = ctypes.CDLL(None)
        libc.mallopt(_M_TRIM_THRESHOLD, 64 * MIB)
        libc.mallopt(_M_MMAP_THRESHOLD, 16 * MIB)
        libc.mallopt(_M_ARENA_MAX, 2)


def allow_deep_queries() -> None:
    """Raise Python's recursion limit to suit the deepest query that is accepted.

    asn1tools takes about eight frames for each level of a query, and a batch look-up is one long chain.
    """
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 12 * BER_DEPTH))
