"""The identifier of a harvested record that has none of its own.

Once an address has been given an identifier, it keeps it. A new address is given the file's name or the server's
identifier if that is free, and else one made from the whole URL.

Two kinds of record have no known address: those that format 4 stored, and those that a server gives no identifier,
once they have been edited. Each is taken to be the earlier record that it is most like, among those of the same name
that nothing else has claimed. That can be judged only when the whole source has been read.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import chain, count

from z3950d.catalogue.interface import Channel
from z3950d.formats.reading import read
from z3950d.gateway.duplicates import MADE_UP_PREFIX, fingerprint
from z3950d.harvest.items import ADDRESS_LENGTH, HarvestedRecord
from z3950d.harvest.ledger import Ledger
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.provenance import Provenance, ProvenanceTable
from z3950d.model.record import Document, Record
from z3950d.model.words import words

#: Many sites give these names to all their files, so they say nothing of which record one is.
_COMMON_NAMES = frozenset(
    ["metadata", "meta", "record", "index", "fgdc", "xml", "data", "dataset", "export", "get"]
)
#: How many of the earlier records that it is most like are considered for each record that waits.
_PAIRS_KEPT = 100


def _name_of(item: HarvestedRecord) -> str:
    return item.name or MADE_UP_PREFIX + fingerprint(item.record)


def _numbered(name: str, number: int) -> str:
    return f"{name}-{number}" if number > 1 else name


def _words_of(data: bytes) -> set[str]:
    return set(words(data.decode(errors="replace")))


def _is_other_edition(one: Record, other: Record) -> bool:
    pairs = [(list(one.all("edition")), list(other.all("edition")))]
    dates = [
        (list(one.periods_in(field)), list(other.periods_in(field))) for field in ("pubdate", "timeperd")
    ]
    return any(first and second and first != second for first, second in (*pairs, *dates))


def _has_like_title(one: Record, other: Record) -> bool:
    first, second = set(words(one.first("title"))), set(words(other.first("title")))
    return first <= second or second <= first


def _shares_half_its_title(one: Record, other: Record) -> bool:
    first, second = set(words(one.first("title"))), set(words(other.first("title")))
    return 2 * len(first & second) >= len(first | second)


def _agree(first: Sequence[object], second: Sequence[object]) -> bool | None:
    """Say whether two records have the same values of something, or return None if either has none."""
    return list(first) == list(second) if first and second else None


class Identifiers:
    """Gives one harvest's records their identifiers."""

    def __init__(
        self,
        ledger: Ledger,
        provenance: ProvenanceTable,
        url: str,
        get: Callable[[Sequence[str]], dict[str, Document]],
    ) -> None:
        self._ledger = ledger
        self._provenance = provenance
        self._url = url
        self._get = get
        #: The address and location of the record that has been given each identifier.
        self.given: DiskMap[tuple[str, str]] = DiskMap()
        #: The records that wait for the end, by their addresses.
        self._waiting: DiskMap[HarvestedRecord] = DiskMap()
        self._contenders: DiskMap[HarvestedRecord] = DiskMap()
        #: Each name that they have, with how many have it, and the address of each by its number and that name.
        self._families: DiskMap[tuple[str, int]] = DiskMap()
        self._members: DiskMap[str] = DiskMap()
        #: For each made-up name in use: whether a removed record's number may be reused, and the last number.
        self._numbering: DiskMap[tuple[bool, int]] = DiskMap()
        self.has_waiting = False
        #: One of the source's records was found unchanged among those of format 4, so they came from here.
        self._was_harvested = False

    def _is_unclaimed(self, last: Provenance, *, even_with_address: bool) -> bool:
        """Say whether a stored record may be from this source, and has not been met in this harvest."""
        if last.deleted or last.id in self.given:
            return False
        holders = self._ledger.holders(last.id)
        if self._ledger.source in holders:
            _, is_met = holders[self._ledger.source]
            return even_with_address and not is_met
        is_from_here = last.channel is Channel.HARVEST and last.source == self._url
        return not holders and (is_from_here or last.channel is Channel.UNKNOWN)

    @cached_property
    def _old_families(self) -> DiskMap[list[str]]:
        """The records of format 4 that were named by what they describe, by the name that they would have today."""
        families: DiskMap[list[str]] = DiskMap()
        for page in self._provenance.pages(MADE_UP_PREFIX):
            for last in page:
                if last.channel is Channel.UNKNOWN and not last.deleted:
                    for id, document in self._get([last.id]).items():
                        name = MADE_UP_PREFIX + fingerprint(document.record)
                        families[name] = [*(families.get(name) or []), id]
        return families

    def _namesakes(self, item: HarvestedRecord, name: str) -> list[Provenance]:
        """Return every record that has or had a record's name, with or without a number after it."""
        if item.name:
            return list(self._provenance.of([name]).values())
        found = self._provenance.of([name, *(self._old_families.get(name) or [])])
        return list(
            (found | {each.id: each for page in self._provenance.pages(name) for each in page}).values()
        )

    def _is_free(self, id: str, *, may_reuse: bool) -> bool:
        last = self._provenance.of([id]).get(id)
        return (
            id not in self.given
            and not self._ledger.holders(id)
            and (not last or (last.deleted and may_reuse))
        )

    def _new_id(self, item: HarvestedRecord, name: str) -> str:
        if item.name:
            choices = chain([name], (_numbered(item.long_name, number) for number in count(1)))
            return next(id for id in choices if self._is_free(id, may_reuse=True))
        # While other editions are there, a new one does not take the identifier of one that was removed.
        may_reuse, number = self._numbering.get(name) or (
            all(last.deleted for last in self._namesakes(item, name)),
            1,
        )
        while not self._is_free(_numbered(name, number), may_reuse=may_reuse):
            number += 1
        self._numbering[name] = may_reuse, number
        return _numbered(name, number)

    def _must_wait(self, item: HarvestedRecord, name: str) -> bool:
        """Say whether a record may be an earlier one. That is worked out only once for a series of like sheets."""
        if not item.name and (name in self._families or name in self._numbering):
            return name in self._families
        namesakes = self._namesakes(item, name)
        return any(self._is_unclaimed(last, even_with_address=not item.name) for last in namesakes)

    def _has_same_bytes(self, id: str, item: HarvestedRecord) -> bool:
        return any(each.original == item.data for each in self._get([id]).values())

    def _is_contender(self, item: HarvestedRecord) -> bool:
        """Say whether another file has a record's identifier, and keeps it if it turns out to be there still."""
        if not (item.is_linked and item.record.id):
            return False
        address, is_met = self._ledger.holders(item.record.id).get(self._ledger.source, (item.address, False))
        return not is_met and address[:ADDRESS_LENGTH] != item.address[:ADDRESS_LENGTH]

    def _is_other_record(self, id: str, item: HarvestedRecord) -> bool:
        """Say whether the identifier of a file's earlier record belongs to some other record than this."""
        last = self._provenance.of([id]).get(id)
        is_loaded_over = last is not None and last.channel not in (Channel.HARVEST, Channel.UNKNOWN)
        if last and not is_loaded_over and id in (item.name, item.long_name):
            return False
        for stored in self._get([id]).values():
            if is_loaded_over:
                return not _has_like_title(stored.record, item.record)
            # One that brought the identifier with it, and may now be in another file.
            return stored.record.format != item.record.format and bool(read(stored.original, "").record.id)
        return False

    def _earlier_id(self, item: HarvestedRecord) -> str | None:
        """Return the identifier that a record with none of its own was given before."""
        id = self._ledger.id_at(item.address)
        if not id and item.former_address:
            id = self._ledger.id_at(item.former_address)
        return None if id and item.name and self._is_other_record(id, item) else id

    def id_for(self, item: HarvestedRecord) -> str | None:
        """Return a record's identifier, or None if it must wait until `settled`."""
        if self._is_contender(item):
            self._contenders[f"{item.address} {item.record.id}"], self.has_waiting = item, True
            return None
        if id := item.record.id or self._earlier_id(item):
            return id
        name = _name_of(item)
        first = next((last for last in self._provenance.of([name]).values() if not last.deleted), None)
        is_shared = first and name not in self.given and self._ledger.source not in self._ledger.holders(name)
        if first and is_shared and self._has_same_bytes(name, item):
            self._was_harvested = self._was_harvested or first.channel is Channel.UNKNOWN
            self._ledger.take_over(name)  # As when a site has moved.
            return name
        if not self._must_wait(item, name):
            return self._new_id(item, name)
        _, size = self._families.get(name) or (name, 0)
        if item.address not in self._waiting:
            self._families[name], self._members[f"{size} {name}"] = (name, size + 1), item.address
        self._waiting[item.address], self.has_waiting = item, True
        return None

    def _family(self, name: str, size: int) -> Iterator[HarvestedRecord]:
        for number in range(size):
            if item := self._waiting.get(self._members.get(f"{number} {name}") or ""):
                yield item

    def _may_be(self, item: HarvestedRecord, earlier: Record, has_siblings: bool) -> bool:
        if not item.name:
            return not (has_siblings and _is_other_edition(item.record, earlier))
        is_telling = item.name.lower() not in _COMMON_NAMES and not item.name.isdigit()
        same_box = _agree(item.record.boxes, earlier.boxes)
        same_originator = _agree(list(item.record.all("origin")), list(earlier.all("origin")))
        if self._was_harvested:
            return True
        if _has_like_title(item.record, earlier):
            return same_originator is not False or (is_telling and same_box is not False)
        if has_siblings:
            return False
        if is_telling:
            return same_box is not False and same_originator is not False
        return bool(same_box and same_originator) and _shares_half_its_title(item.record, earlier)

    def _matches(self, name: str, size: int) -> dict[str, str]:
        """Return, by its address, the earlier record that each waiting one of a name is taken to be."""
        first = next(self._family(name, size))
        namesakes = self._namesakes(first, name)
        unclaimed = [
            last.id for last in namesakes if self._is_unclaimed(last, even_with_address=not first.name)
        ]
        earlier = {id: (each.record, _words_of(each.original)) for id, each in self._get(unclaimed).items()}
        has_siblings = size > 1 or sum(not last.deleted for last in namesakes) > 1
        pairs = []
        for item in self._family(name, size):
            own = _words_of(item.data)
            likeness = [
                (-len(own & theirs) / max(len(own | theirs), 1), len(id), id, item.address)
                for id, (record, theirs) in earlier.items()
                if self._may_be(item, record, has_siblings)
            ]
            pairs += sorted(likeness)[:_PAIRS_KEPT]
        matches: dict[str, str] = {}
        taken = set()
        for _, _, id, address in sorted(pairs):
            if address not in matches and id not in taken:
                matches[address] = id
                taken.add(id)
        return matches

    def settled(self) -> Iterator[tuple[HarvestedRecord, str]]:
        """Yield each record that has waited, with its identifier."""
        yield from ((item, item.record.id) for item in self._contenders.values())
        for name, size in self._families.values():
            matches = self._matches(name, size)
            for item in self._family(name, size):
                yield item, matches.get(item.address) or self._new_id(item, name)
        self._waiting, self._families, self._members = DiskMap(), DiskMap(), DiskMap()
        self._numbering, self._contenders = DiskMap(), DiskMap()
