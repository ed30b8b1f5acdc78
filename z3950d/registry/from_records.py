"""The objects that are made from records as they are asked for. Their conditions are answered by the records' index."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import Protocol

from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.languages import terms
from z3950d.languages.ogc import predicates
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.record import Record
from z3950d.registry import names, projection
from z3950d.registry.conditions import AllOf, AnyOf, RimCondition, Unless, ValueIn, ValueTest, tester
from z3950d.registry.names import RecordNames
from z3950d.registry.objects import ID, ORIGIN, Provider, RegistryObject
from z3950d.registry.paths import FIELD_PATHS
from z3950d.registry.sources import Among, Kinds, ObjectSource

IS_SERVICE = q.Like("restype", projection.SERVICE)
_HAS_BOX = q.HasValue("bounding")
#: Up to so many identifiers or values are written into a query.
_FEW = 200


class RecordAccess(Protocol):
    """A database's records, as they are or as a transaction will leave them."""

    def matching(self, query: q.Query) -> list[str]:
        """Return the identifiers of the records that match."""

    def count(self, query: q.Query) -> int:
        """Return about how many records match."""

    def records(self, ids: Sequence[str]) -> list[Record]:
        """Return those of the records that exist."""


@dataclass(frozen=True)
class CommittedRecords:
    """A database's records as they are."""

    catalogue: Catalogue
    budget: Budget

    def matching(self, query: q.Query) -> list[str]:
        """Return the identifiers of the records that match."""
        hits = self.catalogue.search(query, self.budget)
        return [ref.id for ref in hits.refs(0, hits.count)]

    def count(self, query: q.Query) -> int:
        """Return how many records match."""
        return self.catalogue.search(query, self.budget).count

    def records(self, ids: Sequence[str]) -> list[Record]:
        """Return those of the records that exist."""
        return [each.record for each in self.catalogue.get(ids) if not isinstance(each, MissingRecord)]


def each_record(access: RecordAccess, ids: Sequence[str], budget: Budget) -> Iterator[Record]:
    """Yield the records that exist, a few at a time."""
    for start in range(0, len(ids), _FEW):
        budget.check()
        yield from access.records(ids[start : start + _FEW])


@dataclass(frozen=True)
class Naming:
    """A value that follows from a record's identifier, and the way back."""

    of: Callable[[str], str]
    back: Callable[[str], str | None]


def _prefixed(prefix: str) -> Naming:
    return Naming(lambda id: prefix + names.escaped(id), lambda uri: names.after(prefix, uri))


@dataclass
class RecordObjects(ObjectSource):
    """One object of one kind for each record that `base` finds."""

    access: RecordAccess
    kind: str
    provider: Provider
    base: q.Query
    make: Callable[[Record], RegistryObject]
    #: The values at these paths are known without a record: from its identifier, or because all have the same.
    namings: Mapping[str, Naming]
    constants: Mapping[str, str]
    #: The values at these are in a field of the index.
    fields: Mapping[str, str] = field(default_factory=dict)
    #: For the paths that start like these, each record must be read. No other path has a value.
    read_paths: tuple[str, ...] = ()
    #: The records that published objects stand for.
    hidden: Collection[str] = ()

    def __post_init__(self) -> None:
        self.kinds = frozenset([self.kind])

    def _record_ids(self, uris: Iterable[str], path: str = ID) -> list[str]:
        return sorted(filter(None, map(self.namings[path].back, uris)))

    def _must_read(self, path: str) -> bool:
        return path.startswith(self.read_paths) or (path == "Slot" and self.provider is Provider.RECORD)

    def _test_as_query(self, condition: ValueIn | ValueTest) -> q.Query | None:
        path = condition.path
        if path in self.constants or path == ORIGIN:
            passes = tester(condition)([self.constants.get(path, self.provider)])
            return q.EVERYTHING if passes else q.NOTHING
        if path in self.namings:
            ids = self._record_ids(condition.values, path) if isinstance(condition, ValueIn) else None
            return q.any_of(map(q.HasId, ids)) if ids is not None and len(ids) <= _FEW else None
        if path not in self.fields:
            return None if self._must_read(path) else q.NOTHING
        if isinstance(condition, ValueTest):
            return condition.test
        if len(condition.values) > _FEW or FIELDS[self.fields[path]].kind is Kind.DATE:
            return None
        own = FIELDS[self.fields[path]]
        return q.any_of(predicates.compare(own, q.Comparison.EQ, value) for value in condition.values)

    def _in_any_slot(self, condition: ValueIn | ValueTest) -> q.Query | None:
        """Turn a test of all the slots' values into one of each field that fills a slot."""
        if isinstance(condition, ValueTest):
            test = condition.test
            if not isinstance(test, q.Like):
                return None
            return q.any_of(replace(test, field=each) for each in projection.SLOT_FIELDS.values())
        if len(condition.values) > _FEW:
            return None
        patterns = map(terms.escaped, condition.values)
        return q.any_of(
            q.Like(own, each, match_case=True) for each in patterns for own in projection.SLOT_FIELDS.values()
        )

    def as_query(self, condition: RimCondition) -> q.Query | None:
        """Return the query for the records whose objects meet a condition, or None if the index cannot tell."""
        match condition:
            case ValueIn("Slot") | ValueTest("Slot") if self.provider is Provider.RECORD:
                return self._in_any_slot(condition)
            case ValueIn() | ValueTest():
                return self._test_as_query(condition)
            case Unless(part):
                inner = self.as_query(part)
                return None if inner is None else q.Not(inner)
            case AllOf(parts) | AnyOf(parts):
                queries = [self.as_query(each) for each in parts]
                join = q.all_of if isinstance(condition, AllOf) else q.any_of
                if isinstance(condition, AllOf) and q.NOTHING in queries:
                    return q.NOTHING
                return None if None in queries else join(each for each in queries if each is not None)
        return None

    def _found(self, query: q.Query, among: Among) -> set[str]:
        ids = None if among is None else self._record_ids(among)
        if query == q.NOTHING or ids == []:
            return set()
        tests = [self.base, query] + ([q.any_of(map(q.HasId, ids))] if ids and len(ids) <= _FEW else [])
        uri = self.namings[ID].of
        found = {uri(id) for id in self.access.matching(q.all_of(tests)) if id not in self.hidden}
        return found if among is None else found & among

    def select(self, kinds: Kinds, condition: RimCondition, among: Among, budget: Budget) -> set[str]:
        """Return the objects that meet a condition, by one search if that can be."""
        query = self.as_query(condition)
        return super().select(kinds, condition, among, budget) if query is None else self._found(query, among)

    def estimate(self, kinds: Kinds, condition: RimCondition, budget: Budget) -> int:
        """Return how many records the index finds for a condition."""
        query = self.as_query(condition)
        if query is None:
            return super().estimate(kinds, condition, budget)
        return 0 if query == q.NOTHING else self.access.count(q.all_of([self.base, query]))

    def get(self, ids: Collection[str]) -> list[RegistryObject]:
        """Return those of the objects that it holds."""
        records = self.access.records([id for id in self._record_ids(ids) if id not in self.hidden])
        made = [self.make(each) for each in records if each.boxes or self.base != _HAS_BOX]
        return [each for each in made if each.kind == self.kind]

    def members(self, kinds: Kinds, among: Among, budget: Budget) -> set[str]:
        """Return the identifiers of its objects."""
        return self._found(q.EVERYTHING, among)

    def values(self, kinds: Kinds, path: str, among: Among, budget: Budget) -> Iterator[tuple[str, str]]:
        """Return each value at a path, after the identifier of its object."""
        if path in self.constants:
            yield from ((id, self.constants[path]) for id in self.members(kinds, among, budget))
        elif path in self.namings:
            uri, value = self.namings[ID].of, self.namings[path].of
            yield from ((uri(id), value(id)) for id in self._record_ids(self.members(kinds, among, budget)))
        elif path in self.fields or self._must_read(path):
            ids = self._record_ids(self.members(kinds, among, budget))
            for each in map(self.make, each_record(self.access, ids, budget)):
                yield from ((each.id, value) for value in each.values_at(path))

    def holding(self, kinds: Kinds, path: str, values: Set[str], budget: Budget) -> Iterator[tuple[str, str]]:
        """Return those pairs that `values` would give whose value is one of these."""
        query = self.as_query(ValueIn(path, frozenset(values)))
        among = None if query is None else self._found(query, None)
        if among is None or among:
            yield from (pair for pair in self.values(kinds, path, among, budget) if pair[1] in values)

    def domain(self, kinds: Kinds, path: str, most: int, budget: Budget) -> Iterable[str]:
        """Return the different values at a path, from the index's list if it has one."""
        if path in self.constants:
            return [self.constants[path]] if self.access.count(self.base) else []
        if (
            path in self.fields
            and FIELDS[self.fields[path]].listed
            and isinstance(self.access, CommittedRecords)
        ):
            hits = self.access.catalogue.search(self.base, budget)
            return [term.display for term in hits.facet(self.fields[path], most)]
        return super().domain(kinds, path, most, budget)


def record_sources(access: RecordAccess, uris: RecordNames) -> list[RecordObjects]:
    """Return the Datasets, the Services, their Geometries, and the associations between those."""

    def constants(kind: str, **others: str) -> dict[str, str]:
        return {f"@{name}": value for name, value in (projection.attributes_for(kind) | others).items()}

    def entries(kind: str, base: q.Query, *read_paths: str, **others: str) -> RecordObjects:
        def make(record: Record) -> RegistryObject:
            return projection.entry_for(record, uris.uri(record.id))

        namings, read = {ID: own}, ("Name", "Description", "Slot/", *read_paths)
        return RecordObjects(
            access,
            kind,
            Provider.RECORD,
            base,
            make,
            namings,
            constants(kind, **others),
            FIELD_PATHS,
            read,
            uris.published,
        )

    own, geometry = Naming(uris.uri, uris.record), _prefixed(names.GEOMETRY)
    return [
        entries("Dataset", q.Not(IS_SERVICE), "@mimeType", isOpaque="false"),
        entries("Service", IS_SERVICE),
        RecordObjects(
            access,
            "Geometry",
            Provider.DERIVED,
            _HAS_BOX,
            projection.geometry_for,
            {ID: geometry},
            constants("Geometry", mimeType="application/xml", isOpaque="false") | {"srid": projection.SRID},
            {"BoundingBox": "bounding"},
            ("dimension", "geometryType"),
        ),
        RecordObjects(
            access,
            "Association",
            Provider.DERIVED,
            _HAS_BOX,
            lambda record: projection.location_for(record, uris),
            {ID: _prefixed(names.LOCATION), "@sourceObject": own, "@targetObject": geometry},
            constants("Association", associationType=names.HAS_GEOMETRY),
        ),
    ]
