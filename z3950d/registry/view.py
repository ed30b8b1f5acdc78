"""One database as a registry: its published objects, its records and the built-in modules, asked as one."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from functools import cached_property

from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.formats.registry import FORMATS
from z3950d.markup.write import DECLARATION
from z3950d.model.budget import Budget
from z3950d.model.user import User
from z3950d.registry import modules, names, projection
from z3950d.registry.classes import COMPOSED, EVERY_KIND, children_of
from z3950d.registry.conditions import AllOf, AnyOf, NamedBy, RimCondition, Unless, is_one_of, together
from z3950d.registry.from_records import CommittedRecords, RecordAccess, RecordObjects, record_sources
from z3950d.registry.names import RecordNames
from z3950d.registry.objects import ID, Provider, RegistryObject
from z3950d.registry.record_links import LINK_KINDS, LinkCache
from z3950d.registry.sources import Among, Kinds, MemorySource, ObjectSource
from z3950d.registry.stored import StoredObjects
from z3950d.storage.repository import Repository

ASSOCIATIONS, EVENTS = frozenset(["Association"]), frozenset(["AuditableEvent"])


class Registry:
    """What one request sees. With no `catalogue`, as for a gateway, there are only the built-in objects.

    While a transaction is being built, `pending` has its objects, and `superseded` the stored ones that they replace.
    """

    def __init__(
        self,
        repository: Repository,
        database: str,
        catalogue: Catalogue | None,
        cache: LinkCache,
        user: User | None,
        budget: Budget,
    ) -> None:
        self.repository = repository
        self.database = database
        self.catalogue = catalogue
        self.user = user
        self.budget = budget
        self.stored = StoredObjects(repository.store, database)
        self.pending = MemorySource(Provider.PUBLISHED)
        self.superseded: set[str] = set()
        self.access: RecordAccess | None = CommittedRecords(catalogue, budget) if catalogue else None
        self._cache = cache

    @cached_property
    def uris(self) -> RecordNames:
        """The URI of each record."""
        pairs = self.stored.values(frozenset(["Dataset"]), "record", None, self.budget)
        return RecordNames({record: id for id, record in pairs})

    @cached_property
    def from_records(self) -> list[RecordObjects]:
        """The sources that make objects from records."""
        return record_sources(self.access, self.uris) if self.access else []

    @cached_property
    def _links(self) -> MemorySource:
        if not self.catalogue:
            return MemorySource(Provider.DERIVED)
        # Two changes are never made at one time, since the time is finer than a commit is quick.
        info = next((each for each in self.repository.databases() if each.name == self.database), None)
        version = info, len(self.uris.published)
        return self._cache.links(
            self.database, version, CommittedRecords(self.catalogue, self.budget), self.uris, self.budget
        )

    def _sources(self, kinds: Kinds, *, with_links: bool = True) -> Iterator[ObjectSource]:
        """Yield the sources that may hold some kinds. Of two that have an identifier, the first counts."""
        sources = [
            self.pending,
            *([self.stored] if self.catalogue else []),
            modules.built_in(),
            *self.from_records,
        ]
        yield from (each for each in sources if each.kinds & kinds)
        if with_links and kinds & LINK_KINDS:
            yield self._links

    def _current(self, source: ObjectSource, pairs: Iterable[tuple[str, str]]) -> Iterable[tuple[str, str]]:
        if source is self.stored and self.superseded:
            return (pair for pair in pairs if pair[0] not in self.superseded)
        return pairs

    def get(self, ids: Collection[str]) -> dict[str, RegistryObject]:
        """Return those of the objects that exist and that the user may see."""
        found: dict[str, RegistryObject] = {}
        wanted, account = set(ids), self.user.account if self.user else None
        may_be_links = any(id.startswith(names.OWN) and not id.startswith(names.RECORD) for id in wanted)
        for source in self._sources(EVERY_KIND, with_links=may_be_links):
            for each in source.get(wanted - self.superseded if source is self.stored else wanted):
                if each.kind not in EVENTS or each.owner == account:
                    found[each.id] = each
            wanted -= found.keys()
            if not wanted:
                break
        return found

    def resolved(self, condition: RimCondition) -> RimCondition:
        """Return a condition with the identifiers that each NamedBy stands for in its place."""
        match condition:
            case NamedBy(kinds, path, inner):
                others = self.select(kinds, self.resolved(inner))
                return is_one_of(ID, (value for _, value in self.values(kinds, path, others)))
            case AllOf(parts) | AnyOf(parts):
                return type(condition)(tuple(map(self.resolved, parts)))
            case Unless(part):
                return Unless(self.resolved(part))
        return condition

    def estimate(self, kinds: Kinds, condition: RimCondition) -> int:
        """Return about how many objects meet a resolved condition."""
        return sum(source.estimate(kinds, condition, self.budget) for source in self._sources(kinds))

    def select(self, kinds: Kinds, condition: RimCondition, among: Among = None) -> set[str]:
        """Return the objects of some kinds that meet a resolved condition. A user sees only their own events."""
        if kinds == EVENTS:
            condition = together(condition, is_one_of("owner", [self.user.account] if self.user else []))
        found: set[str] = set()
        for source in self._sources(kinds):
            selected = source.select(kinds, condition, among, self.budget)
            found |= selected - self.superseded if source is self.stored else selected
        return found

    def values(self, kinds: Kinds, path: str, among: Set[str]) -> Iterator[tuple[str, str]]:
        """Yield each value that some objects have at a path, after the identifier of its object."""
        if path == ID:
            yield from ((id, id) for id in among)
        elif among:
            for source in self._sources(kinds):
                yield from self._current(source, source.values(kinds, path, among, self.budget))

    def holding(self, kinds: Kinds, path: str, values: Set[str]) -> Iterator[tuple[str, str]]:
        """Yield each of these values that any object has at a path, after the identifier of its object."""
        for source in self._sources(kinds) if values else ():
            yield from self._current(source, source.holding(kinds, path, values, self.budget))

    def domain(self, kinds: Kinds, path: str, most: int) -> list[str]:
        """Return the first so many different values at a path."""
        return sorted(
            {
                value
                for source in self._sources(kinds)
                for value in source.domain(kinds, path, most, self.budget)
            }
        )[:most]

    def members_of(self, packages: Set[str]) -> dict[str, dict[str, str]]:
        """Return the members of each package, each with the association that makes it one."""
        starts = dict(self.holding(ASSOCIATIONS, "@sourceObject", packages))
        links = self.select(ASSOCIATIONS, is_one_of("@associationType", [names.HAS_MEMBER]), starts.keys())
        members: defaultdict[str, dict[str, str]] = defaultdict(dict)
        for link, member in sorted(
            self.values(ASSOCIATIONS, "@targetObject", links), key=lambda pair: pair[1]
        ):
            members[starts[link]][member] = link
        return members

    def inside(self, objects: Sequence[RegistryObject]) -> dict[str, list[RegistryObject]]:
        """Return the objects that are written inside each of these, and inside those in turn."""
        children: dict[str, list[RegistryObject]] = {}
        while objects:
            children |= {each.id: [] for each in objects}
            pairs = [
                pair
                for kind, attribute in COMPOSED.items()
                for pair in self.holding(
                    frozenset([kind]),
                    f"@{attribute}",
                    {each.id for each in objects if kind in children_of(each.kind)},
                )
            ]
            found = self.get([id for id, _ in pairs])
            for id, parent in sorted(pairs):
                children[parent] += [found[id]] if id in found else []
            objects = [each for each in found.values() if each.id not in children]
        return children

    def content(self, object: RegistryObject) -> tuple[bytes, str] | None:
        """Return an object's content and its media type, if that is held here."""
        media_type = object.attributes.get("mimeType", "")
        if object.provider is Provider.BUILT_IN:
            return (modules.manual(), media_type) if object.id == modules.MANUAL else None
        if not object.record or not self.catalogue or object.kind not in ("Dataset", "Service", "Geometry"):
            content = self.stored.content(object.id) if object.digest else None
            return None if content is None else (content, media_type)
        (document,) = self.catalogue.get([object.record])
        if isinstance(document, MissingRecord):
            content = self.stored.content(object.id)
            return None if content is None else (content, media_type)
        if object.kind == "Geometry":
            return (DECLARATION + projection.geometry_content(document.record)).encode(), media_type
        format = FORMATS[document.format]
        # An original may need a DTD for its entities, which whoever fetches it does not have.
        is_whole = not format.is_xml or b"<!DOCTYPE" not in document.original[:4096]
        return document.original if is_whole else document.xml, media_type or format.media_type
