"""A query's results: their order, their pages, and the records that other servers add."""

from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass
from typing import Any

from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord, iter_hits
from z3950d.catalogue.result_sets import StoredHits
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document
from z3950d.model.words import loose
from z3950d.registry import projection
from z3950d.registry.classes import EVERY_KIND
from z3950d.registry.conditions import Unless, is_one_of
from z3950d.registry.filters import RimSortKey
from z3950d.registry.from_records import IS_SERVICE, CommittedRecords, record_sources
from z3950d.registry.joins import Conjunction, selected
from z3950d.registry.objects import ID, ORIGIN, Provider, RegistryObject
from z3950d.registry.paths import FIELD_PATHS
from z3950d.registry.view import Registry

_RECORD_KINDS = frozenset(["Dataset", "Service"])


def _sort_value(text: str) -> tuple[Any, ...]:
    """Put whole numbers in their own order, before all other texts."""
    return (0, int(text)) if text.isascii() and text.isdigit() and len(text) < 19 else (1, loose(text))


def _sorted(
    ids: Sequence[str], keys: Sequence[RimSortKey], values: Callable[[str], dict[str, str]]
) -> list[str]:
    """Order by each object's first value, and then by identifier. Those that have none come last."""
    ordered = sorted(ids)
    for path, descending in reversed(keys):
        first = values(path)
        having = [id for id in ordered if id in first]
        having.sort(key=str if path == ID else lambda id: _sort_value(first[id]), reverse=descending)  # noqa: B023
        ordered = having + [id for id in ordered if id not in first]
    return ordered


def _record_keys(keys: Sequence[RimSortKey]) -> list[q.SortKey] | None:
    """Return the same keys for the records' index, if it can sort by them."""
    if all(each.path in FIELD_PATHS and FIELDS[FIELD_PATHS[each.path]].sortable for each in keys):
        return [q.SortKey(FIELD_PATHS[path], descending) for path, descending in keys]
    return None


def in_order(registry: Registry, ids: Set[str], keys: Sequence[RimSortKey]) -> list[str]:
    """Return identifiers in the order of some keys. Records alone are sorted by their index, without being read."""
    own_keys, others = _record_keys(keys), Unless(is_one_of(ORIGIN, [Provider.RECORD]))
    if own_keys and registry.catalogue and not registry.select(EVERY_KIND, others, ids):
        members = StoredHits(registry.catalogue, [id for id in map(registry.uris.record, ids) if id])
        hits = members.sorted(own_keys, registry.budget)
        return [registry.uris.uri(ref.id) for ref in hits.refs(0, hits.count)]
    return _sorted(list(ids), keys, lambda path: dict(reversed(list(registry.values(EVERY_KIND, path, ids)))))


@dataclass(frozen=True)
class RimResults:
    """The objects that a query has found here, in order, and any records that it has found through other servers."""

    registry: Registry
    ids: Sequence[str]
    remote: Hits | None = None
    keys: Sequence[RimSortKey] = ()
    #: Gives the address of a record that has come through other servers.
    remote_url: Callable[[Document, Hits], str] | None = None
    kinds: Set[str] = _RECORD_KINDS

    @property
    def count(self) -> int:
        """How many there are. With other servers, this is an estimate."""
        return len(self.ids) + (self.remote.count if self.remote else 0)

    def _local(self, ids: Sequence[str]) -> list[RegistryObject | None]:
        found = self.registry.get(ids)
        return [found.get(id) for id in ids]

    def _from_afar(self, document: Document | MissingRecord) -> RegistryObject | None:
        if isinstance(document, MissingRecord) or not self.remote or not self.remote_url:
            return None
        uri = self.registry.uris.uri(document.record.id)
        made = projection.entry_for(document.record, uri)
        if document.ref.database != self.registry.database:
            made = projection.held_elsewhere(made, self.remote_url(document, self.remote))
        elif uri in self.ids:
            return None
        return made if made.kind in self.kinds else None

    def page(self, start: int, count: int) -> list[RegistryObject | None]:
        """Return the objects from a position, counted from 0. One that has gone since is None."""
        stop, own = start + count, len(self.ids)
        if not self.remote:
            return self._local(self.ids[start:stop])
        if not (self.keys and self.ids):
            hits = iter_hits(self.remote, max(start - own, 0), min(max(stop - own, 0), self.remote.count))
            return self._local(self.ids[start:stop]) + list(map(self._from_afar, hits))
        hits = iter_hits(self.remote, 0, min(stop, self.remote.count))
        both = {
            str(at).zfill(9): each
            for at, each in enumerate([*self._local(self.ids[:stop]), *map(self._from_afar, hits)])
        }

        def values(path: str) -> dict[str, str]:
            return {at: each.values_at(path)[0] for at, each in both.items() if each and each.values_at(path)}

        return [both[at] for at in _sorted(list(both), self.keys, values)[start:stop]]


def search_widely(
    registry: Registry,
    alternatives: Sequence[Conjunction],
    keys: Sequence[RimSortKey],
    wide: Catalogue,
    budget: Budget,
) -> RimResults:
    """Search the published objects here, and the records here and on other servers (8.7.4). Raises Refused."""
    kinds = frozenset().union(*(each.variables[each.returned].kinds for each in alternatives)) & _RECORD_KINDS
    ids = selected(registry, alternatives)
    if not kinds:
        return RimResults(registry, in_order(registry, ids, keys))
    sources, queries = record_sources(CommittedRecords(wide, budget), registry.uris)[:2], []
    for each in alternatives:
        own_kinds, condition = each.variables[each.returned]
        for source in (source for source in sources if source.kind in own_kinds):
            query = None if len(each.variables) > 1 else source.as_query(registry.resolved(condition))
            if query is None:
                raise Refused(
                    Fault.COMBINATION,
                    "other servers can be asked only about a record's own properties, and no join",
                )
            queries.append(query)
    if (own_keys := _record_keys(keys)) is None:
        raise Refused(Fault.SORT_KEY, "other servers cannot sort by this")
    # Few servers can be asked for what is not a service, so those are dropped from each page.
    query = q.all_of([q.any_of(dict.fromkeys(queries)), *([] if "Dataset" in kinds else [IS_SERVICE])])
    ids -= registry.select(kinds, is_one_of(ORIGIN, [Provider.RECORD]), ids)
    hits = None if query == q.NOTHING else wide.search(query, budget, own_keys)
    return RimResults(registry, in_order(registry, ids, keys), hits, keys, kinds=kinds)
