"""Keeping a database's copy of one source, by storing what a harvest yields."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from z3950d.catalogue.interface import Catalogue, Changes, Channel, MissingRecord
from z3950d.harvest import items as i
from z3950d.harvest.identity import Identifiers
from z3950d.harvest.ledger import Ledger
from z3950d.harvest.pruning import HarvestPruner
from z3950d.harvest.report import HarvestReport, HarvestRequest
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.batches import BATCH_BYTES
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.ingest.report import OTHER_RECORD_REPLACED, LoadReport
from z3950d.model.record import Document
from z3950d.model.redaction import without_password
from z3950d.storage.repository import Repository

_BATCH_RECORDS = 1000
#: At a checkpoint a batch is stored if it holds this many, and a quarter as many as all those before it. So a harvest
#: that is killed loses little of its work, and a long one still has large batches.
_FEWEST_AT_CHECKPOINT = 20


class _Fetched(NamedTuple):
    data: bytes
    title: str
    address: str
    #: This harvest has stored it once already.
    is_repeat: bool


@dataclass
class _Unstored:
    """What has been yielded and is not yet stored."""

    records: dict[str, _Fetched] = field(default_factory=dict)
    size: int = 0
    files: list[tuple[i.FileRead, int]] = field(default_factory=list)
    links: dict[str, i.FileLink] = field(default_factory=dict)
    spared: set[str] = field(default_factory=set)
    deleted: set[str] = field(default_factory=set)
    superseded: set[str] = field(default_factory=set)

    def __len__(self) -> int:
        return len(self.records) + len(self.spared) + len(self.deleted)


class Mirror:
    """One attempt at harvesting a source into a database. It is the History that the source may consult."""

    def __init__(
        self, repository: Repository, request: HarvestRequest, ledger: Ledger, report: HarvestReport
    ) -> None:
        self._repository = repository
        self._request = request
        self._ledger = ledger
        self._report = report
        self._url = without_password(request.url)
        self._provenance = ProvenanceTable(repository.store, request.database)
        self._identifiers = Identifiers(ledger, self._provenance, self._url, self._stored)
        self.pruner = HarvestPruner(request, ledger, report, self._provenance, self._catalogue)
        self._batch = _Unstored()
        self._done = 0
        self._met: DiskMap[bool] = DiskMap()
        #: The files whose identifiers have been met in other files, and which must be read to tell why.
        self._displaced: DiskMap[bool] = DiskMap()
        #: The file that is being read, and how many records it has given. None once one of them is amiss.
        self._file: tuple[str, int | None] = "", 0
        self._new_since = ""
        self._has_kept = False
        self.position: Any = ledger.state.position
        self.since = "" if ledger.state.since and ledger.has_lost_records() else ledger.state.since
        self.is_pruning = request.prune
        self.is_second_reading = False

    def file_at(self, address: str) -> i.KnownFile | None:
        """Return what is known of a file, if it need not be fetched unless it has changed."""
        if self._request.is_full or address in self._displaced:
            return None
        return self._ledger.file_at(address)

    def gave_records(self, address: str) -> bool:
        """Say whether a file has given records, or a page has led to any."""
        return self._ledger.gave_records(address)

    def id_at(self, address: str) -> str | None:
        """Return the identifier of the record that came from an address."""
        return self._ledger.id_at(address)

    def has_met(self, address: str) -> bool:
        """Say whether this harvest has dealt with an address."""
        return address in self._met or self._ledger.has_met(address)

    def other_holder(self, id: str, address: str) -> str:
        """Return another of this source's addresses whose record has an identifier, or ""."""
        holder, _ = self._identifiers.given.get(id) or self._ledger.holders(id).get(
            self._ledger.source, (address, "")
        )
        return "" if holder == address or holder in self._batch.deleted else holder

    def missing_links(self) -> Iterator[i.FileLink]:
        """Yield the last link to each file that has records here, none of which this harvest has met."""
        self._store_waiting()
        return self._ledger.missing_links()

    def digest_at(self, address: str) -> str:
        """Return the digest that a linked file had when it was last fetched, or ""."""
        link = self._ledger.link_to(address)
        return link.digest if link else ""

    def former_links(self, digest: str) -> list[i.FileLink]:
        """Return some links that earlier harvests met, to a file with a digest."""
        return self._ledger.former_links(digest)

    def has_met_file(self, digest: str) -> bool:
        """Say whether this harvest has met a link to a file with a digest."""
        return self._ledger.has_met_file(digest)

    def _catalogue(self) -> Catalogue:
        if self._request.may_create and not self._repository.find(self._request.database):
            self._repository.load(self._request.database, [], LoadReport())
        return self._repository.catalogue([self._request.database])

    def _stored(self, ids: Sequence[str]) -> dict[str, Document]:
        found = self._catalogue().get(ids) if ids else []
        return {each.ref.id: each for each in found if not isinstance(each, MissingRecord)}

    def _store(self, records: dict[str, _Fetched]) -> None:
        """Store the records that are new or have changed, and count each kind."""
        stored, history = self._stored(list(records)), self._provenance.of(list(records))
        changed = {
            id: new for id, new in records.items() if id not in stored or stored[id].original != new.data
        }
        if changed:
            put = [(new.data, id) for id, new in changed.items()]
            self._catalogue().apply(Changes(put=put, channel=Channel.HARVEST, source=self._url))
        for id, new in records.items():
            if id not in stored:
                self._report.add(id)
            elif id not in changed:
                self._report.unchanged += not new.is_repeat
            else:
                self._report.replace(id)
                old_title, source = (
                    stored[id].record.first("title"),
                    history[id].source if id in history else "",
                )
                if source != self._url and old_title != new.title:
                    self._report.warn(
                        f"{OTHER_RECORD_REPLACED}: {id!r} was {old_title!r} from {source or 'an unknown source'},"
                        f" and is now {new.title!r}"
                    )
        # Format 4 did not say where a record came from. Now that is known.
        adopted = [
            last for id, last in history.items() if id not in changed and last.channel is Channel.UNKNOWN
        ]
        self._provenance.write([last._replace(channel=Channel.HARVEST, source=self._url) for last in adopted])

    def _commit(self) -> None:
        # The batch is emptied first, so that one that fails is not tried again.
        batch, self._batch = self._batch, _Unstored()
        if batch.records:
            self._store(batch.records)
        with self._repository.store.transaction():
            for address in batch.spared:
                self._ledger.spare(address)
            for address in batch.deleted:
                self._ledger.mark_deleted(address)
            self._ledger.mark_records({id: each.address for id, each in batch.records.items()})
            for address in batch.superseded:
                self._ledger.mark_superseded(address)
            self._ledger.mark_files(batch.files)
            self._ledger.mark_links(list(batch.links.values()))
            if self._done or len(batch):  # Otherwise there is nothing to resume.
                self._ledger.save_state()
        self._done += len(batch)

    def _count_in_file(self, address: str, *, is_stored: bool) -> None:
        file, records = (
            self._file if self._file[0] == address[: i.ADDRESS_LENGTH] else (address[: i.ADDRESS_LENGTH], 0)
        )
        self._file = file, records + 1 if is_stored and records is not None else None

    def _fail(self, failure: i.Failure) -> None:
        state = self._ledger.state
        if failure.is_optional:
            self._report.skip(failure.location, failure.cause)
        else:
            self._report.refuse(failure.location, failure.cause)
            state.has_refused = True
        if failure.address:
            self._met[failure.address] = True
            self._batch.spared.add(failure.address)
            self._count_in_file(failure.address, is_stored=False)
            self._ledger.forget_file(failure.address[: i.ADDRESS_LENGTH])
        else:
            state.gap = state.gap or f"{failure.location}: {failure.cause}"

    def _earlier_holder(self, id: str, item: i.HarvestedRecord) -> str:
        """Return where this harvest has met another record with the identifier, or ""."""
        if given := self._identifiers.given.get(id):
            return given[1] if given[0] != item.address else ""
        address, _ = self._ledger.holders(id).get(self._ledger.source, ("", False))
        file = address[: i.ADDRESS_LENGTH]
        if not file or file == item.address[: i.ADDRESS_LENGTH]:
            return ""
        if self._met.get(file) is False:
            link = self._ledger.link_to(file)
            return link.url if link else "a file that has not changed"
        self._displaced[file] = True
        return ""

    def _note_change_of_identifier(self, item: i.HarvestedRecord, id: str) -> None:
        earlier = self._ledger.id_at(item.address)
        if earlier is None or earlier == id or earlier in self._identifiers.given:
            return
        if item.supersedes:
            self._batch.superseded.add(item.address)
            return
        last = self._provenance.of([earlier]).get(earlier)
        if last and last.channel is not Channel.HARVEST:  # Another record has taken its place.
            self._ledger.forget([earlier])
        elif not self.is_pruning and self._ledger.source in self._ledger.holders(earlier):
            self._report.warn(
                f"{item.location} gave {earlier!r}, and now gives {id!r}; --prune removes the old one"
            )

    def _add(self, item: i.HarvestedRecord, id: str) -> None:
        if holder := self._earlier_holder(id, item):
            cause = f"{id!r} is also the identifier of {holder}, which was kept"
            self._fail(i.Failure(item.location, cause, item.address, item.is_optional))
            return
        is_repeat = id in self._identifiers.given
        if not is_repeat:
            self._count_in_file(item.address, is_stored=True)
            self._note_change_of_identifier(item, id)
        elif id in self._batch.records:
            is_repeat = self._batch.records[id].is_repeat
        self._identifiers.given[id] = item.address, item.location
        self._batch.records[id] = _Fetched(item.data, item.record.first("title"), item.address, is_repeat)
        self._batch.size += len(item.data)
        self._batch.deleted.discard(item.address)

    def _keep(self, item: i.KeptFile) -> None:
        for id in self._ledger.ids_in_file(item.address):
            self._report.warn(f"{id!r} was not pruned: no page that was read links to {item.cause}")
        self._has_kept = True
        # With a gap nothing is pruned, and a resumed harvest must judge for itself.
        if not self._ledger.state.gap:
            self._batch.spared.add(item.address)

    def _take(self, item: i.HarvestItem) -> None:
        state = self._ledger.state
        match item:
            case i.HarvestedRecord():
                self._report.advance(1)
                self._met[item.address] = True
                if id := self._identifiers.id_for(item):
                    self._add(item, id)
                else:
                    self._count_in_file(item.address, is_stored=False)
            case i.Failure():
                self._fail(item)
            case i.Shortfall(cause):
                self._report.warn(cause)
                state.gap = state.gap or cause
            case i.Notice(text):
                self._report.warn(text)
            case i.Unchanged(address, records):
                self._report.advance(records)
                self._report.unchanged += records
                self._met[address] = False
                self._batch.spared.add(address)
            case i.Deleted(address):
                if self._met.get(address):  # It has been deleted since it was listed.
                    self._commit()
                self._batch.deleted.add(address)
            case i.FileRead(address) if self._file[0] == address and self._file[1]:
                self._met[address] = True
                self._batch.files.append((item, self._file[1]))
            case i.PageRead(address):
                self._batch.files.append((i.FileRead(address, {}), 0))
            case i.FileLink():
                self._batch.links[item.address] = item
            case i.KeptFile():
                self._keep(item)
            case i.Checkpoint(position) if not self._identifiers.has_waiting:
                state.position = position
            case i.StartedAgain():
                state.first_attempt = self._ledger.attempt
            case i.UpToDate(since):
                self._new_since = since

    def _is_due(self, item: i.HarvestItem) -> bool:
        size = len(self._batch)
        if isinstance(item, i.Checkpoint) and size >= max(_FEWEST_AT_CHECKPOINT, self._done // 4):
            return True
        return max(size, len(self._batch.links)) >= _BATCH_RECORDS or self._batch.size > BATCH_BYTES

    def store(self, items: Iterable[i.HarvestItem]) -> None:
        """Store what a source yields. A bad record costs only itself, and a harvest that fails keeps what it had."""
        may_store = True
        try:
            for item in items:
                may_store = False
                self._take(item)
                if self._is_due(item):
                    self._commit()
                may_store = True
        finally:
            # After a batch has failed, the last checkpoint lies beyond what has been stored.
            if may_store:
                self._commit()
        self._store_waiting()

    def _store_waiting(self) -> None:
        """Store the records whose identifiers could not be known until the whole source had been read."""
        for waiting, id in self._identifiers.settled():
            self._add(waiting, id)
            if self._is_due(waiting):
                self._commit()
        self._commit()

    def _was_held(self, item: i.HarvestedRecord) -> bool:
        """Say whether an earlier harvest stored a record, and this one has not."""
        id = item.record.id or self._ledger.id_at(item.address)
        return bool(
            id and id not in self._identifiers.given and self._ledger.source in self._ledger.holders(id)
        )

    def _is_news(self, item: i.HarvestItem, has_steady_addresses: bool) -> bool:
        match item:
            case i.HarvestedRecord():
                return not self.has_met(item.address) and (has_steady_addresses or self._was_held(item))
            case i.Unchanged():
                return not self.has_met(item.address)
            case i.Failure():
                return not item.address or not self.has_met(item.address)
        return isinstance(item, i.Shortfall | i.Deleted | i.FileLink | i.KeptFile)

    def store_missed(self, items: Iterable[i.HarvestItem], *, has_steady_addresses: bool) -> None:
        """Store what a second reading of the source yields and the first did not.

        Unless it `has_steady_addresses`, a record at a new one may only be the same again, and is left.
        """
        self.position = self._ledger.state.position = None
        self.is_second_reading = True
        self.store(item for item in items if self._is_news(item, has_steady_addresses))

    def finish(self) -> None:
        """Remove what has gone, and note that the harvest has come to its end."""
        self.pruner.remove_what_has_gone()
        if self._has_kept:
            self._report.warn("if those records have been withdrawn, remove them with `z3950d delete`")
        state = self._ledger.state
        # What was refused is asked for again, so that it goes on being reported.
        self._ledger.finish(self.since if state.gap or state.has_refused else self._new_since)
