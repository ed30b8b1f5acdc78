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


def narrow(values: Any) -> Array:
    """Whole numbers from 0 up, in the smallest type that holds them."""
    array = np.asarray(values, np.int64)
    return array.astype(np.min_scalar_type(int(array.max(initial=0))))


def from_strings(strings: Iterable[str]) -> Array:
    return np.frombuffer("".join([f"{string}\0" for string in strings]).encode(), np.uint8)


def to_strings(array: Array) -> list[str]:
    return array.tobytes().decode().split("\0")[:-1]


def joined(arrays: list[Array], dtype: npt.DTypeLike) -> Array:
    return np.concatenate(arrays, dtype=dtype) if arrays else np.empty(0, dtype)


def mapped(path: Path) -> mmap.mmap:
    """The map stays good after the file has been deleted, for result sets that still need it."""
    with path.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def write_arrays(path: Path, arrays: Mapping[str, Array]) -> None:
    """The arrays, then a JSON table of where they are, then that table's offset."""
    table = {}
    with path.open("wb") as file:
        for name, array in arrays.items():
            file.write(bytes(-file.tell() % 8))
            table[name] = (array.dtype.str, len(array), file.tell())
            file.write(np.ascontiguousarray(array).data)
        offset = file.tell()
        file.write(json.dumps(table).encode() + offset.to_bytes(8))


def read_arrays(path: Path) -> dict[str, Array]:
    data = mapped(path)
    table = json.loads(data[int.from_bytes(data[-8:]) : -8])
    return {name: np.frombuffer(data, dtype, count, offset) for name, (dtype, count, offset) in table.items()}
