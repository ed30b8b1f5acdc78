"""Putting harvested records in a database."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from z3950d.catalogue.interface import Catalogue, Changes, MissingRecord
from z3950d.formats.reading import read
from z3950d.harvest.harvester import HarvestedRecord
from z3950d.ingest.batches import BATCH_BYTES
from z3950d.model.errors import BadInput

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

    def __str__(self) -> str:
        added = len(self.added)
        refused = len(self.refused)
        return f"{added} added, {self.replaced} replaced, {self.unchanged} unchanged, {refused} refused"


def _commit(catalogue: Catalogue, batch: dict[str, bytes], report: HarvestReport) -> None:
    """Store the records in a batch that are new or have changed, and count each kind."""
    stored = {
        each.ref.id: each.original
        for each in catalogue.get(list(batch))
        if not isinstance(each, MissingRecord)
    }
    changed = {id: data for id, data in batch.items() if stored.get(id) != data}
    if changed:
        catalogue.apply(Changes(put=[(data, id) for id, data in changed.items()]))
    report.added += [id for id in changed if id not in stored]
    report.replaced += len(changed.keys() & stored.keys())
    report.unchanged += len(batch) - len(changed)


def store(
    catalogue: Catalogue,
    items: Iterable[HarvestedRecord],
    report: HarvestReport,
    advance: Callable[[int], None] = lambda count: None,
) -> None:
    """Put harvested records in a catalogue, in batches, calling `advance` for each.

    A bad record costs only itself, and a harvest that fails keeps what it had fetched. Nothing is deleted.
    """
    batch: dict[str, bytes] = {}
    locations: dict[str, str] = {}
    size = 0
    try:
        for location, name, data, failure in items:
            advance(1)
            try:
                if failure:
                    raise BadInput(failure)
                id = read(data, name).record.id
                if locations.setdefault(id, location) != location:
                    raise BadInput(f"{id!r} is also the identifier of {locations[id]}, which was kept")
            except BadInput as error:
                report.refused.append((location, str(error)))
                continue
            batch[id] = data
            size += len(data)
            if size > BATCH_BYTES or len(batch) >= _BATCH_RECORDS:
                # The batch is emptied first, so that one that fails is not tried again below.
                full, batch = batch, {}
                size = 0
                _commit(catalogue, full, report)
    finally:
        _commit(catalogue, batch, report)
