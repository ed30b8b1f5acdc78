"""A file of named numpy arrays, read through a memory map so that only the parts in use take memory."""

import json
import mmap
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

from z3950d.catalogue.arrays import Array

NO_ROWS: Array = np.empty(0, np.uint16)
#: Each array starts at a multiple of this, so that its numbers are aligned in memory.
_ALIGNMENT = 8
_OFFSET_BYTES = 8


def narrow(values: Any) -> Array:
    """Return whole numbers from 0 up as an array of the smallest type that holds them."""
    array = np.asarray(values, np.int64)
    return array.astype(np.min_scalar_type(int(array.max(initial=0))))


def from_strings(strings: Iterable[str]) -> Array:
    """Return strings as an array of UTF-8 bytes, each ended by a NUL."""
    return np.frombuffer("".join([f"{string}\0" for string in strings]).encode(), np.uint8)


def to_strings(array: Array) -> list[str]:
    """Undo `from_strings`."""
    return array.tobytes().decode().split("\0")[:-1]


def joined(arrays: list[Array], dtype: npt.DTypeLike) -> Array:
    """Concatenate arrays, of which there may be none."""
    return np.concatenate(arrays, dtype=dtype) if arrays else np.empty(0, dtype)


def end_to_end(postings: list[tuple[Array, Array]]) -> tuple[Array, Array]:
    """Concatenate the rows of some postings, and likewise their frequencies."""
    rows, times = zip(*postings, strict=True)
    return np.concatenate(rows), np.concatenate(times)


def summed(rows: Array, times: Array) -> tuple[Array, Array]:
    """Return each of the rows once, with the sum of its frequencies."""
    totals = np.bincount(rows, times)
    (distinct,) = totals.astype(np.bool_).nonzero()
    return distinct, totals.take(distinct)


def mapped(path: Path) -> mmap.mmap:
    """Map a file into memory.

    The map stays good after the file has been deleted, for result sets that still need it.
    """
    with path.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def write_arrays(path: Path, arrays: Mapping[str, Array]) -> None:
    """Write the arrays, then a JSON table of where they are, then that table's offset."""
    table = {}
    with path.open("wb") as file:
        for name, array in arrays.items():
            file.write(bytes(-file.tell() % _ALIGNMENT))
            table[name] = (array.dtype.str, len(array), file.tell())
            file.write(np.ascontiguousarray(array).data)
        offset = file.tell()
        file.write(json.dumps(table).encode() + offset.to_bytes(_OFFSET_BYTES))


def read_arrays(path: Path) -> dict[str, Array]:
    """Return the arrays in a file by name, as views of its memory map."""
    data = mapped(path)
    table_start = int.from_bytes(data[-_OFFSET_BYTES:])
    table = json.loads(data[table_start:-_OFFSET_BYTES])
    return {name: np.frombuffer(data, dtype, count, offset) for name, (dtype, count, offset) in table.items()}
