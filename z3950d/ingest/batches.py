"""Reading a batch of sources into rows for the store and entries for an index, on as many cores as there are."""

import gc
import math
import multiprocessing
import os
import signal
import threading
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from itertools import chain, islice
from multiprocessing.connection import wait as wait_for_handles
from typing import Any, Generic, NamedTuple, TypeVar

from z3950d.catalogue import shapes
from z3950d.catalogue.packing import compress, digest_of, pack_record, pack_values
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest.sources import Source, UnreadableSource, split_position
from z3950d.model import limits
from z3950d.model.errors import BadInput, StoreError
from z3950d.model.fields import FIELDS
from z3950d.model.process import keep_freed_memory
from z3950d.model.record import Note, Record
from z3950d.model.words import token_lines

# A batch becomes one index segment. Larger ones would search a little faster and take more memory to build.
BATCH_BYTES = 32 * limits.MIB
BATCH_RECORDS = 25_000
#: The records of a container wait in memory, so a batch has fewer of them.
_CONTAINER_RECORDS = 8_000
#: Below this, starting other processes costs more than it saves.
_WORTH_SHARING = 4 * limits.MIB
#: How many extra times the title counts in Any, so that a word in the title outranks one in the small print.
_TITLE_WEIGHT = 4

#: How many records are prepared together, and so how often progress is told.
_STEP = 100
_MOST_WORKERS = 8
#: As the shared count of progress, this tells any worker that is still reading to stop.
_STOP = -(2**62)

#: An index of entries in any other layout is rebuilt. The first number goes up whenever the tokens or a reader's
#: results change; the second follows the field table by itself.
_FIELD_TABLE = repr(
    [(field.name, field.kind.value, field.listed, field.parts, field.gathered) for field in FIELDS.values()]
)
ENTRY_LAYOUT = f"6-{zlib.crc32(_FIELD_TABLE.encode()):08x}"

IndexT = TypeVar("IndexT")


class IndexEntry(NamedTuple):
    """What an index is told of a record."""

    record: Record
    fields: list[str]
    #: A line of tokens for each of `fields`.
    tokens: bytes
    #: The values of each of `fields` as written, and the record's outline, as `pack_values` joins them.
    written: bytes


class PreparedRecord(NamedTuple):
    """What the store is told of a record."""

    source: Source
    id: str
    format: str
    digest: bytes
    clean: bool
    original: bytes
    parsed: bytes
    notes: list[Note]


@dataclass
class Batch(Generic[IndexT]):
    """The records of one commit: their rows for the store, and what the indexer made of them."""

    #: In the order in which the indexer was given them.
    rows: list[PreparedRecord]
    refused: list[UnreadableSource]
    indexed: IndexT


Indexer = Callable[[Iterator[IndexEntry]], IndexT]


def _prepare(
    sources: list[Source], gazetteer: Gazetteer, refused: list[UnreadableSource]
) -> tuple[list[PreparedRecord], list[IndexEntry]]:
    """Read sources into rows and index entries, adding those that cannot be read to `refused`.

    Each step is taken for a few records at a time, which is kinder to the processor's caches.
    """
    readable = []
    for source in sources:
        try:
            data = source.read()
            result = source.parsed(data, gazetteer)
            readable.append((source._replace(size=len(data), data=None), data, result))
        except BadInput as error:
            refused.append(UnreadableSource(source.location, error))
    originals = [compress(data) for _, data, _ in readable]
    rows = [
        PreparedRecord(
            source, record.id, record.format, digest_of(data), clean, original, pack_record(record), notes
        )
        for (source, data, (record, notes, _, clean)), original in zip(readable, originals, strict=True)
    ]
    entries = []
    for _, _, (record, _, searched, _) in readable:
        weighted = searched | {"any": searched["any"] + [*record.all("title")] * _TITLE_WEIGHT}
        written = (
            searched | {shapes.OUTLINE: shapes.outline_texts(record.polygons)}
            if record.polygons
            else searched
        )
        packed = pack_values(list(written), list(written.values()))
        entries.append(IndexEntry(record, list(searched), token_lines(weighted.values()), packed))
    return rows, entries


def read_batch(
    sources: list[Source],
    gazetteer: Gazetteer,
    indexer: Indexer[IndexT],
    advance: Callable[[int], None] = lambda count: None,
) -> Batch[IndexT]:
    """Read and index one batch in this process. `advance` is told how many sources each step has read."""
    rows: list[PreparedRecord] = []
    refused: list[UnreadableSource] = []

    def entries() -> Iterator[IndexEntry]:
        for start in range(0, len(sources), _STEP):
            step = sources[start : start + _STEP]
            new_rows, new_entries = _prepare(step, gazetteer, refused)
            rows.extend(new_rows)
            yield from new_entries
            advance(len(step))

    return Batch(rows, refused, indexer(entries()))


def _in_batches(sources: Iterable[Source]) -> Iterator[list[Source]]:
    batch: list[Source] = []
    size = 0
    for source in sources:
        batch.append(source)
        size += source.size
        is_part_full = (
            len(batch) >= _CONTAINER_RECORDS and not source.is_stored and _is_of_one_container(batch)
        )
        if size >= BATCH_BYTES or len(batch) >= BATCH_RECORDS or is_part_full:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _evened(batches: Iterator[list[Source]], workers: int) -> Iterator[list[Source]]:
    """Share out the end of the work, so that no core is left to finish a whole batch alone."""
    ahead: deque[list[Source]] = deque()
    given = 0
    for batch in batches:
        ahead.append(batch)
        if len(ahead) > 1:
            given += 1
            yield ahead.popleft()
    for last in ahead:
        size = sum(source.size for source in last)
        shares = max(1, min(workers - given % workers, 2 * size // _WORTH_SHARING))
        step = math.ceil(len(last) / shares)
        yield from (last[start : start + step] for start in range(0, len(last), step))


#: In a worker process, the count of records read that it shares with its parent.
_progress: Any = None


def _start_worker(progress: Any) -> None:
    """Set up a worker process, which leaves Ctrl-C to its parent and ends when the parent does."""
    global _progress
    _progress = progress
    keep_freed_memory()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()  # Reading makes no cycles, and looking for them among a batch's rows takes a tenth of the time.
    if parent := multiprocessing.parent_process():

        def end_with_parent() -> None:
            wait_for_handles([parent.sentinel])
            os._exit(1)

        threading.Thread(target=end_with_parent, daemon=True).start()


def _tick(count: int) -> None:
    """Add to the shared count of progress, or stop if the parent has asked for that."""
    with _progress.get_lock():
        if _progress.value < 0:
            raise KeyboardInterrupt
        _progress.value += count


def _work(sources: list[Source], gazetteer: Gazetteer, indexer: Indexer[IndexT]) -> Batch[IndexT]:
    gc.collect()
    return read_batch(sources, gazetteer, indexer, _tick)


def worker_count() -> int:
    """Return how many processes a load should use on this machine."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(available or 1, _MOST_WORKERS)


def _is_of_one_container(batch: list[Source]) -> bool:
    """Say whether a batch is part of a long file of records.

    Such a file is read in one process. Its batches must be held in memory, and each worker would need as much again.
    """
    (file, position), (last_file, _) = (
        split_position(source.location) for source in (batch[len(batch) // 2], batch[-1])
    )
    return position is not None and file == last_file


def read_batches(
    sources: Iterable[Source],
    gazetteer: Gazetteer,
    indexer: Indexer[IndexT],
    workers: int = 1,
    advance: Callable[[int], None] = lambda count: None,
) -> Iterator[Batch[IndexT]]:
    """Yield the batches in the order of their sources. Only a few are in hand at a time, so memory stays flat."""
    batches = _evened(_in_batches(sources), workers)
    first = list(islice(batches, 2))
    shared = len(first) > 1 and workers > 1 and not _is_of_one_container(first[0])
    # Popped, so that the list does not keep the first batches in memory for the whole load.
    batches = chain((first.pop(0) for _ in range(len(first))), batches)
    if shared:
        yield from _read_in_workers(batches, gazetteer, indexer, workers, advance)
    else:
        yield from (read_batch(batch, gazetteer, indexer, advance) for batch in batches)


def _read_in_workers(
    batches: Iterator[list[Source]],
    gazetteer: Gazetteer,
    indexer: Indexer[IndexT],
    workers: int,
    advance: Callable[[int], None],
) -> Iterator[Batch[IndexT]]:
    context = multiprocessing.get_context("spawn")  # A fork would inherit the store's connections and locks.
    progress = context.Value("q", 0)
    pending: deque[Future[Batch[IndexT]]] = deque()
    with ProcessPoolExecutor(workers, context, _start_worker, (progress,)) as pool:
        try:
            while True:
                for batch in islice(batches, workers + 1 - len(pending)):
                    pending.append(pool.submit(_work, batch, gazetteer, indexer))
                if not pending:
                    return
                finished = wait([pending[0]], timeout=0.2).done
                with progress.get_lock():
                    ticks = progress.value
                    progress.value = 0
                advance(ticks)
                if finished:
                    yield pending.popleft().result()
        except BrokenProcessPool:
            raise StoreError("a loading process was killed, perhaps for lack of memory") from None
        finally:
            progress.get_obj().value = _STOP
