"""Reading the start of a source without storing it, to tell whether it can be harvested."""

from collections.abc import Iterator

from z3950d.formats.registry import FORMATS
from z3950d.harvest.harvester import Harvester
from z3950d.harvest.items import Failure, FileLink, HarvestedRecord
from z3950d.model.query import EVERYTHING
from z3950d.wire.origin import TargetError

_TRIED = 10


class _NoHistory:
    """The History of a source that has never been harvested."""

    position, since, is_pruning, is_second_reading = None, "", False, False

    def __init__(self) -> None:
        self.met: set[str] = set()

    def file_at(self, address: str) -> None:
        return None

    def gave_records(self, address: str) -> bool:
        return False

    def id_at(self, address: str) -> None:
        return None

    def has_met(self, address: str) -> bool:
        return address in self.met

    def other_holder(self, id: str, address: str) -> str:
        return ""

    def missing_links(self) -> Iterator[FileLink]:
        return iter(())

    def digest_at(self, address: str) -> str:
        return ""

    def former_links(self, digest: str) -> list[FileLink]:
        return []

    def has_met_file(self, digest: str) -> bool:
        return False


def try_source(harvester: Harvester, url: str) -> str:
    """Read a source's first few records, and say what they are. Raises Error if none can be read."""
    history = _NoHistory()
    first: list[HarvestedRecord | Failure] = []
    for item in harvester.items(url, EVERYTHING, history):
        if isinstance(item, HarvestedRecord | Failure):
            history.met.add(item.address)
            first.append(item)
            if len(first) == _TRIED:
                break
    records = [each.record for each in first if isinstance(each, HarvestedRecord)]
    failures = [f"{each.location}: {each.cause}" for each in first if isinstance(each, Failure)]
    if not records:
        raise TargetError(failures[0] if failures else "it has no records")
    labels = ", ".join(dict.fromkeys(FORMATS[record.format].label for record in records))
    amiss = f"; {failures[0]}" if failures else ""
    return f"{harvester.kind}; read {len(records)} of its first {len(first)} records ({labels}){amiss}"
