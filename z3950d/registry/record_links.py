"""The associations between records, and services' bindings. They are gathered again after each change."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.registry import names, projection
from z3950d.registry.from_records import IS_SERVICE, RecordAccess, each_record
from z3950d.registry.names import RecordNames
from z3950d.registry.objects import Provider, RegistryObject
from z3950d.registry.sources import MemorySource

LINK_KINDS = frozenset(["Association", "ServiceBinding"])
_FIELDS = {names.OPERATES_ON: "operateson", names.IS_PART_OF: "parent"}
_STEP = 200


def _records_named(access: RecordAccess, texts: Sequence[str], budget: Budget) -> dict[str, list[str]]:
    """Return the records that each text names: by their own identifier, or else by that of their resource."""
    found = {each.id: [each.id] for each in each_record(access, texts, budget)}
    rest = [text for text in texts if text not in found]
    for start in range(0, len(rest), _STEP):
        some = set(rest[start : start + _STEP])
        ids = access.matching(
            q.any_of(q.Like("resid", terms.escaped(text), match_case=True) for text in some)
        )
        for record in each_record(access, ids, budget):
            for text in some.intersection(record.all("resid")):
                found.setdefault(text, []).append(record.id)
    return found


def _gathered(access: RecordAccess, uris: RecordNames, budget: Budget) -> Iterator[RegistryObject]:
    stated = []
    linking = access.matching(q.any_of([IS_SERVICE, *map(q.HasValue, _FIELDS.values())]))
    for record in each_record(access, linking, budget):
        stated += [(type, record.id, text) for type, field in _FIELDS.items() for text in record.all(field)]
        if projection.is_service(record):
            yield from projection.bindings_for(record, uris)
    named = _records_named(access, sorted({text for _, _, text in stated}), budget)
    for type, source, text in stated:
        for target in named.get(text, ()):
            if target != source:
                id = f"{names.OWN}{type}:{names.escaped(source)}:{names.escaped(target)}"
                yield replace(
                    projection.association(id, type, uris.uri(source), uris.uri(target)), record=source
                )


class LinkCache:
    """Each database's links, as they were at its last change."""

    def __init__(self) -> None:
        self._kept: dict[str, tuple[Hashable, MemorySource]] = {}

    def links(
        self, database: str, version: Hashable, access: RecordAccess, uris: RecordNames, budget: Budget
    ) -> MemorySource:
        """Return a database's links, gathering them if they are of another version."""
        kept = self._kept.get(database)
        if not kept or kept[0] != version:
            kept = self._kept[database] = (
                version,
                MemorySource(Provider.DERIVED, _gathered(access, uris, budget)),
            )
        return kept[1]
