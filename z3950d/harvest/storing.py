"""Putting harvested records in a database."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from z3950d.catalogue.interface import Catalogue, Changes, Channel, MissingRecord
from z3950d.formats.reading import read
from z3950d.harvest.harvester import HarvestedRecord
from z3950d.ingest.batches import BATCH_BYTES
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.ingest.report import LoadReport
from z3950d.model.errors import BadInput
from z3950d.model.redaction import without_password
from z3950d.storage.repository import Repository

_BATCH_RECORDS = 1000


@dataclass
class HarvestReport:
    """What a harvest has done to a database."""

    #: The identifiers of the new records.
    added: list[str] = field(default_factory=list)
    replaced: int = 0
    unchanged: int = 0
    #: Where each was, and why.
    refused: list[tuple[str, str]] = field(default_factory=list)
    #: The same for those that cannot be read, where that is no failure.
    skipped: list[tuple[str, str]] = field(default_factory=list)
    #: A sentence for each record from somewhere else that one with another title has replaced.
    warnings: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        added = len(self.added)
        refused = len(self.refused)
        skipped = f", {len(self.skipped)} skipped" if self.skipped else ""
        return (
            f"{added} added, {self.replaced} replaced, {self.unchanged} unchanged, {refused} refused{skipped}"
        )


@dataclass(frozen=True)
class Destination:
    """The database that a harvest goes into, and the URL that its records are put down to."""

    repository: Repository
    database: str
    source: str
    #: Make the database, if need be, once there is a record to put in it.
    may_create: bool = False

    def catalogue(self) -> Catalogue:
        """Return the database's Catalogue."""
        if self.may_create and not self.repository.find(self.database):
            self.repository.load(self.database, [], LoadReport())
        return self.repository.catalogue([self.database])


class _Fetched(NamedTuple):
    data: bytes
    title: str


def _commit(destination: Destination, batch: dict[str, _Fetched], report: HarvestReport) -> None:
    """Store the records in a batch that are new or have changed, and count each kind."""
    if not batch:
        return
    catalogue = destination.catalogue()
    stored = {each.ref.id: each for each in catalogue.get(list(batch)) if not isinstance(each, MissingRecord)}
    changed = {id: new for id, new in batch.items() if id not in stored or stored[id].original != new.data}
    source = without_password(destination.source)
    history = ProvenanceTable(destination.repository.store, destination.database).of(list(changed))
    if changed:
        put = [(new.data, id) for id, new in changed.items()]
        catalogue.apply(Changes(put=put, channel=Channel.HARVEST, source=source))
    for id, last in history.items():
        old_title = stored[id].record.first("title") if id in stored else None
        if last.source != source and old_title not in (None, changed[id].title):
            earlier_source = last.source or "an unknown source"
            report.warnings.append(
                f"{id!r} was {old_title!r} from {earlier_source}, and is now {changed[id].title!r}"
            )
    report.added += [id for id in changed if id not in stored]
    report.replaced += len(changed.keys() & stored.keys())
    report.unchanged += len(batch) - len(changed)


def store(
    destination: Destination,
    items: Iterable[HarvestedRecord],
    report: HarvestReport,
    advance: Callable[[int], None] = lambda count: None,
) -> None:
    """Put harvested records in a database, in batches, calling `advance` for each.

    A bad record costs only itself, and a harvest that fails keeps what it had fetched. Nothing is deleted.
    """
    batch: dict[str, _Fetched] = {}
    locations: dict[str, str] = {}
    size = 0
    try:
        for location, name, data, failure, is_optional in items:
            advance(1)
            try:
                if failure:
                    raise BadInput(failure)
                record = read(data, name).record
                id = record.id
                if locations.setdefault(id, location) != location:
                    raise BadInput(f"{id!r} is also the identifier of {locations[id]}, which was kept")
            except BadInput as error:
                (report.skipped if is_optional else report.refused).append((location, str(error)))
                continue
            batch[id] = _Fetched(data, record.first("title"))
            size += len(data)
            if size > BATCH_BYTES or len(batch) >= _BATCH_RECORDS:
                # The batch is emptied first, so that one that fails is not tried again below.
                full, batch = batch, {}
                size = 0
                _commit(destination, full, report)
    finally:
        _commit(destination, batch, report)
