"""Some databases as they were at one moment: their segments end to end, as one run of numbered rows."""

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import wraps
from itertools import accumulate
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.budget import Budget
from z3950d.model.record import BOX_PARTS, Ref
from z3950d.model.words import is_masked
from z3950d.storage.embedded.arrays import NO_ROWS, joined, summed, to_strings
from z3950d.storage.embedded.segment import Segment

Method = TypeVar("Method", bound=Callable[..., Any])


def _kept(method: Method) -> Method:
    """Make a method work out its result once, when first needed, and keep it until the snapshot is retired."""

    @wraps(method)
    def keeping(self: "Snapshot", *arguments: str) -> Any:
        name = (method, arguments)
        found = self.kept.get(name)
        if found is None:
            with self.lock:
                found = self.kept.get(name)
                if found is None:
                    found = self.kept[name] = method(self, *arguments)
        return found

    return cast(Method, keeping)


class Boxes(NamedTuple):
    """Every box in a snapshot, as columns. `rows` says whose each one is."""

    rows: Array
    west: Array
    south: Array
    east: Array
    north: Array
    #: The indexes of the boxes that cross 180°.
    crossing: Array

    @property
    def edges(self) -> tuple[Array, Array, Array, Array]:
        """Return the west, south, east and north columns."""
        return self.west, self.south, self.east, self.north

    @property
    def area(self) -> Array:
        """Return each box's area in square degrees."""
        width = self.east - self.west
        width[self.crossing] += 360
        area: Array = width * (self.north - self.south)
        return area


class ValueList(NamedTuple):
    """The whole values of a listed field, in live rows."""

    keys: list[str]
    #: For each key, the commonest way of writing it.
    displays: list[str]
    #: The rows that have each key in turn; those of key n are rows[bounds[n]:bounds[n + 1]].
    rows: Array
    bounds: Array


class Snapshot:
    """The rows of some databases, and the columns that are worked out from their segments."""

    def __init__(
        self, databases: tuple[str, ...], segments: Sequence[Segment], live: Sequence[Array]
    ) -> None:
        self.databases = databases
        self.segments = segments
        self.bases = list(accumulate((segment.size for segment in segments), initial=0))
        self.size = self.bases[-1]
        self._first_rows = np.array(self.bases[:-1], np.intp)
        #: The rows that are current records. The rest have been replaced or deleted.
        self.live = joined(list(live), np.bool_)
        self.count = int(np.count_nonzero(self.live))
        self.kept: dict[object, Any] = {}
        self.lock = threading.RLock()

    def retire(self) -> None:
        """Let the columns go, since a newer snapshot has come. Result sets may still keep this one."""
        self.kept = {}

    def ref(self, row: int) -> Ref:
        """Return the database and the identifier of a row."""
        index = bisect_right(self.bases, row) - 1
        segment = self.segments[index]
        return Ref(segment.database, segment.ids[row - self.bases[index]])

    def occurrences(self, field: str, words: Sequence[str], budget: Budget) -> tuple[Array, list[Array]]:
        """Return the rows that hold a word or a phrase, and how often. That is in parts, as it may not be needed."""
        is_one_mask = len(words) == 1 and is_masked(words[0])
        if is_one_mask:
            found = [segment.masked(field, words[0], budget) for segment in self.segments]
        elif len(words) == 1:
            found = [segment.holders(field, words[0]) for segment in self.segments]
        else:
            found = [segment.phrase(field, words, budget) for segment in self.segments]
        if not found:
            return np.empty(0, np.intp), []
        all_rows, all_times = zip(*found, strict=True)
        rows = np.concatenate(all_rows, dtype=np.intp)
        rows += self._first_rows.repeat(list(map(len, all_rows)))
        if not is_one_mask:
            return rows, list(all_times)
        rows, times = summed(rows, np.concatenate(all_times, dtype=np.float64))
        return rows, [times]

    def _column(self, name: str, dtype: type = np.float64) -> Array:
        return joined([segment.columns.get(name, NO_ROWS) for segment in self.segments], dtype)

    def _owners(self, field: str) -> Array:
        """Return the row of each of a field's values."""
        pieces = zip(self.segments, self.bases, strict=False)
        return joined(
            [segment.columns.get(f"rows {field}", NO_ROWS) + np.intp(base) for segment, base in pieces],
            np.intp,
        )

    @_kept
    def ids(self) -> list[str]:
        """Return each row's identifier."""
        return [id for segment in self.segments for id in segment.ids]

    @_kept
    def in_id_order(self) -> Array:
        """Return the live rows by identifier, and for one identifier in the order of the databases."""
        return np.array(sorted(np.flatnonzero(self.live).tolist(), key=self.ids().__getitem__), np.int32)

    @_kept
    def id_ranks(self) -> Array:
        """Return each live row's position in `in_id_order`."""
        ranks = np.zeros(self.size, np.uint32)
        ranks[self.in_id_order()] = np.arange(self.count)
        return ranks

    def id_position(self, id: str) -> int:
        """Return where an identifier is, or would be, in `in_id_order`."""
        return bisect_left(self.in_id_order(), id, key=self.ids().__getitem__)

    def rows_with_id(self, id: str) -> list[int]:
        """Return the live rows that have exactly this identifier."""
        start = self.id_position(id)
        candidates = self.in_id_order()[start : start + len(self.databases)]  # Each database may have one.
        return [row for row in candidates.tolist() if self.ids()[row] == id]

    @_kept
    def relative_lengths(self, field: str) -> Array:
        """Return each row's number of tokens in a field, over the mean of the live rows that have any."""
        lengths = joined(
            [segment.lengths.get(field, np.zeros(segment.size, np.uint8)) for segment in self.segments],
            np.float32,
        )
        filled = lengths[self.live & (lengths > 0)]
        return lengths / np.float32(filled.mean(dtype=np.float64) if len(filled) else 1)

    @_kept
    def boxes(self) -> Boxes:
        """Return the boxes of all rows."""
        west, south, east, north = (self._column(f"{part} bounding") for part in range(4))
        return Boxes(self._owners("bounding"), west, south, east, north, np.flatnonzero(west > east))

    @_kept
    def periods(self, field: str) -> tuple[Array, Array, Array]:
        """Return the row, the first day and the last day of each period in a date field."""
        first_days, last_days = (self._column(f"{part} {field}").astype(np.int64) for part in (0, 1))
        return self._owners(field), first_days, last_days

    @_kept
    def numbers(self, field: str) -> tuple[Array, Array]:
        """Return the row and the value of each number in a field."""
        if part := BOX_PARTS.get(field):
            return self.boxes().rows, getattr(self.boxes(), part)
        return self._owners(field), self._column(f"0 {field}")

    def _coded(self, field: str, form: str) -> tuple[list[str], Array]:
        """Return a listed field's "keys" or "values" in order, and each (row, value) pair's index among them."""
        local = [to_strings(segment.columns.get(f"{form} {field}", NO_ROWS)) for segment in self.segments]
        texts = sorted({text for part in local for text in part})
        index = {text: code for code, text in enumerate(texts)}
        codes = [
            np.array([index[text] for text in part], np.int32)[segment.columns.get(f"codes {field}", NO_ROWS)]
            for segment, part in zip(self.segments, local, strict=True)
        ]
        return texts, joined(codes, np.int32)

    @_kept
    def sortable(self, field: str, form: str) -> tuple[list[str], Array, Array]:
        """Return a listed field's "keys" or "values" in order, and the row and the index of each one's uses."""
        texts, codes = self._coded(field, form)
        return texts, self._owners(field), codes

    @_kept
    def listed(self, field: str) -> ValueList:
        """Return a listed field's whole values, for term lists and facets."""
        keys, rows, key_codes = self.sortable(field, "keys")
        values, value_codes = self._coded(field, "values")
        first_code = (
            1 if keys[:1] == [""] else 0
        )  # A value with no word has an empty key, which is not listed.
        wanted = self.live[rows] & (key_codes >= first_code)
        rows, key_codes, value_codes = rows[wanted], key_codes[wanted], value_codes[wanted]
        # By key, and within a key the commonest way of writing it first.
        order = np.lexsort((value_codes, -np.bincount(value_codes)[value_codes], key_codes))
        used, firsts = np.unique(key_codes[order], return_index=True)
        # Key and row in one number, so that a row which has a key twice counts once.
        pairs = np.unique(key_codes.astype(np.int64) << 32 | rows)
        return ValueList(
            keys=[keys[code] for code in used.tolist()],
            displays=[values[code] for code in value_codes[order[firsts]].tolist()],
            rows=pairs & 0xFFFF_FFFF,
            bounds=np.append((pairs >> 32).searchsorted(used), len(pairs)),
        )
