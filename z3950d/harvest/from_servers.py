"""All the records that a CSW, SRU, Z39.50 or OGC API server finds, though it may change while it is read.

These protocols give a page by its position. If a record is deleted, all that follow move up, and one would slip
between two pages. So each page is asked for from the last record of the one before, which is called the anchor. If the
page starts with a record that has not been met, something has slipped, and the harvest steps back.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from z3950d.catalogue.packing import digest_of, pack_record
from z3950d.clients.target import FetchedRecord, RemotePage, RemoteSearch
from z3950d.harvest.items import (
    KEPT_CHANGING,
    MOST_PASSES,
    Checkpoint,
    Failure,
    HarvestedRecord,
    HarvestItem,
    Shortfall,
    StartedAgain,
    address_of,
    bare_url,
    place_of,
    read_item,
)
from z3950d.harvest.scratch import DiskMap
from z3950d.model.query import Query, SortKey
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

PAGE_RECORDS = 100
#: A pass that must go back to the start more often than this is given up.
_MOST_RETURNS = 3

#: Sends a search, for so many records from a position.
Ask = Callable[[RemoteSearch, int, int], RemotePage]


class _Entry(NamedTuple):
    """One place in a page."""

    #: What tells the record from the server's others. Empty for a failure.
    key: str
    item: HarvestedRecord | Failure


class Place(NamedTuple):
    """Where a pass has got to. It is also the position in a checkpoint."""

    url: str
    start: int = 0
    #: The key of the record that is expected at `start`, or just after it. Empty if no record is.
    anchor: str = ""
    hits: int = 0
    #: How many records and failures have been met.
    met: int = 0
    #: The server has left records out of a page, so positions are not exact.
    has_left_out: bool = False


class ServerReader:
    """One harvest of one server."""

    def __init__(self, url: str, ask: Ask, query: Query) -> None:
        self._place = Place(address_of(bare_url(url)))
        self._url, self._name = bare_url(url), without_password(url)
        self._ask = ask
        self._search = RemoteSearch(query)
        #: For each key: the number of the last pass that met it, and the digest of its record.
        self._seen: DiskMap[tuple[int, bytes]] = DiskMap()
        self._pass = 0
        #: Records have moved in this pass, so one that is met twice is the same record.
        self._has_moved = False
        #: They have moved in a way that may have put one behind this pass.
        self._is_in_doubt = False
        #: The first pass in which there was a failure. Later ones would only tell of it again.
        self._failed_in = 0
        self._most_hits = 0

    def _entry(self, position: int, fetched: FetchedRecord) -> _Entry:
        location = f"{self._name} record {position + 1}"
        if fetched.failure or not fetched.data:
            cause = fetched.failure or "it is empty"
            return _Entry("", Failure(location, f"{fetched.id!r}: {cause}" if fetched.id else cause))
        long_name = f"{place_of(self._name).rstrip('/')}/{fetched.id}"
        item = read_item(location, "", fetched.data, fetched.id, long_name)
        if isinstance(item, Failure):
            return _Entry("", item._replace(address=address_of(self._url, fetched.id) if fetched.id else ""))
        # Not its bytes, to which some servers add a score or a number of their own.
        key = item.record.id or fetched.id or digest_of(pack_record(item.record)).hex()
        return _Entry(key, item._replace(address=address_of(self._url, fetched.id or key)))

    def _is_met(self, key: str) -> bool:
        last = self._seen.get(key)
        return last is not None and last[0] == self._pass

    def _items_for(self, entry: _Entry, is_past_anchor: bool) -> Iterator[HarvestItem]:
        """Yield what is due for one place in a page, and count it unless this pass has met it."""
        key, item = entry
        is_other_record = is_past_anchor and not self._has_moved
        if isinstance(item, Failure):
            self._failed_in = self._failed_in or self._pass
            if is_past_anchor:
                self._place = self._place._replace(met=self._place.met + 1)
                yield from [item] if self._failed_in == self._pass else []
            return
        is_named = bool(item.record.id or item.name)
        if is_other_record and not is_named:  # It may be the twin of an earlier one.
            number = 1
            while self._is_met(key):
                number += 1
                key = f"{entry.key}-{number}"
            item = item._replace(address=address_of(self._url, key))
        last, digest, is_met = self._seen.get(key), digest_of(item.data), self._is_met(key)
        if is_other_record or not is_met:
            self._place = self._place._replace(met=self._place.met + 1)
        if last and is_met and is_other_record:
            if (
                last[1] == digest
            ):  # A server whose order is not fixed gives some records twice, and others never.
                self._is_in_doubt = self._is_in_doubt or self._pass == 1
            elif self._pass == 1:
                cause = f"{key!r} is also the identifier of an earlier record, which was kept"
                yield Failure(item.location, cause, item.address)
                # Its digest is kept under another key, so that a later pass does not take it for a change.
                self._seen[f"{key}\0{digest.hex()}"] = 0, digest
            return
        if f"{key}\0{digest.hex()}" not in self._seen:
            self._seen[key] = self._pass, digest
            if not last or (is_named and last[1] != digest):
                yield item

    def _read(self) -> tuple[RemotePage, list[_Entry]]:
        start = self._place.start
        page = self._ask(self._search, start, PAGE_RECORDS)
        self._most_hits = max(self._most_hits, 0 if page.is_count_unknown else page.hits)
        return page, [self._entry(position, each) for position, each in enumerate(page.records, start)]

    def _has_slipped(self, page: RemotePage, keys: Sequence[str]) -> bool:
        """Say whether a record that has not been met may now stand before this page."""
        place = self._place
        if place.anchor and keys:
            return place.start > 0 and place.anchor not in keys and not self._is_met(keys[0])
        return place.start > 0 and page.hits < place.hits

    def _note_movement(self, page: RemotePage, keys: Sequence[str]) -> None:
        place = self._place
        is_in_place = place.anchor in (keys if place.has_left_out else keys[:1])
        if place.anchor and not is_in_place and (keys or page.hits < place.hits):
            self._is_in_doubt = self._is_in_doubt or page.hits >= place.hits
            self._has_moved = True
        elif place.start and page.hits != place.hits and not page.is_count_unknown:
            self._has_moved = True

    def _next_place(self, page: RemotePage, entries: Sequence[_Entry]) -> tuple[Place | None, int]:
        """Return where the next page starts, or None after the last, and how many of these entries come before it."""
        start, anchor = self._place.start, self._place.anchor
        following = page.following(start, PAGE_RECORDS)
        is_short = following > start + len(entries)
        self._place = place = self._place._replace(
            hits=page.hits, has_left_out=self._place.has_left_out or is_short
        )
        if start + len(entries) >= page.hits:
            return None, len(entries)
        last = max((index for index, each in enumerate(entries) if each.key), default=0)
        if last and (entries[last].key != anchor or entries[0].key == anchor):
            return place._replace(start=start + last, anchor=entries[last].key), last + 1
        if following == start and place.has_left_out:
            return None, 0
        if following == start or (last and not is_short and not self._has_moved):
            raise TargetError(f"it has {page.hits} records, but gave none after number {place.met}")
        return (place._replace(start=following, anchor="") if following < page.hits else None), len(entries)

    def _one_pass(self, resumed: Place | None) -> Iterator[HarvestItem]:
        self._pass += 1
        self._has_moved = self._is_in_doubt = False
        self._place = resumed or Place(self._place.url)
        step, returns, earlier_keys = 1, 0, None
        while True:
            page, entries = self._read()
            keys = [each.key for each in entries if each.key]
            place = self._place
            if resumed:
                resumed = None
                if page.hits != place.hits or keys[:1] != [place.anchor]:
                    self._place = Place(place.url)
                    yield StartedAgain()
                    continue
                self._seen[place.anchor] = self._pass, digest_of(page.records[0].data)
            if keys and keys == earlier_keys and page.hits == place.hits and not place.has_left_out:
                # A server that ignores the starting position sends the same page for ever.
                raise TargetError(f"it has {page.hits} records, but gave none after number {place.met}")
            self._note_movement(page, keys)
            if self._has_slipped(page, keys):
                start = max(place.start - max(place.hits - page.hits, step), 0)
                returns += start == 0
                if returns > _MOST_RETURNS:
                    self._is_in_doubt = True
                    return
                self._place, step, earlier_keys = place._replace(start=start, hits=page.hits), 2 * step, None
                continue
            step, earlier_keys = 1, keys
            following, taken = self._next_place(page, entries)
            anchor_at = next(
                (index for index, each in enumerate(entries) if each.key == place.anchor != ""), -1
            )
            for index, entry in enumerate(entries[:taken]):
                yield from self._items_for(entry, index > anchor_at)
            if page.warning:
                yield Failure(self._name, page.warning)
            if not following:
                return
            self._place = following._replace(met=self._place.met)
            if self._pass == 1 and not self._is_in_doubt:
                yield Checkpoint(list(self._place))

    def _prefer_fixed_order(self) -> None:
        """Ask for the records by their identifiers from now on, if the server can sort them so."""
        ordered = self._search._replace(keys=[SortKey("catid")])
        try:
            self._ask(ordered, 0, 2)
        except TargetError:
            return
        self._search = ordered

    def items(self, position: object) -> Iterator[HarvestItem]:
        """Yield the records, from a checkpoint's position if it is one of this server's. Raises TargetError."""
        is_own = (
            isinstance(position, list)
            and len(position) == len(Place._fields)
            and position[0] == self._place.url
        )
        resumed = Place(*position) if is_own and isinstance(position, list) else None
        while True:
            yield from self._one_pass(resumed)
            resumed, place = None, self._place
            missing = place.hits - place.met
            if place.hits == 0 < self._most_hits:  # As when a server starts to build its index anew.
                yield Failure(self._name, f"its count fell from {self._most_hits:,} to 0 while it was read")
                return
            if not self._is_in_doubt and (missing <= 0 or place.has_left_out):
                if missing > 0:
                    yield Shortfall(f"it counts {place.hits:,} records, but left {missing:,} of them out")
                return
            if self._pass == MOST_PASSES:
                yield Failure(self._name, KEPT_CHANGING)
                return
            if not self._search.keys:
                self._prefer_fixed_order()
