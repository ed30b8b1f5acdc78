"""One transaction's changes to objects, contents and records, with the rules that they must keep."""

import uuid
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from z3950d.catalogue.interface import Channel
from z3950d.formats.reading import read
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.languages.ogc.geometry import from_gml
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import parse
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import BadInput, Fault, Refused
from z3950d.model.record import Record
from z3950d.model.user import User
from z3950d.registry import classes, names, projection, stored_queries
from z3950d.registry.objects import ChildPart, Extent, Provider, RegistryObject
from z3950d.registry.stored import content_digest
from z3950d.registry.view import Registry
from z3950d.storage.pending import PendingChanges, transaction

#: An object that names another by one of these goes when that does.
_REFERENCES = [
    (frozenset([kind]), f"@{name}")
    for kind in classes.CLASSES
    for name, each in classes.attributes_of(kind).items()
    if each.type == "reference"
]
#: What each of these attributes must name.
_NAMED_KINDS = {
    "classificationScheme": ("ClassificationScheme",),
    "classificationNode": ("ClassificationNode",),
    "parent": ("ClassificationScheme", "ClassificationNode"),
    "service": ("Service",),
    "serviceBinding": ("ServiceBinding",),
}
#: These make an object a part of the one that they name, so they need its owner.
_PART_OF = ("service", "serviceBinding", "registryObject")
CREATED, UPDATED, DELETED = "Created", "Updated", "Deleted"


@dataclass(frozen=True)
class _PendingRecords:
    """The records as the transaction will leave them."""

    pending: PendingChanges

    def matching(self, query: q.Query) -> list[str]:
        return self.pending.matching(query)

    def count(self, query: q.Query) -> int:
        return len(self.pending.matching(query))

    def records(self, ids: Sequence[str]) -> list[Record]:
        return self.pending.records(ids)


def _extent_in(content: bytes) -> Extent:
    region = from_gml(parse(as_utf8(content)))
    return Extent(region.box) if region.box else Extent(Box(*region.shape.bounds), region.shape.wkb_hex)


class RegistryChanges:
    """The changes so far. `registry` shows them as if they had been made."""

    def __init__(self, registry: Registry, records: PendingChanges, user: User) -> None:
        self.registry = registry
        self._records = records
        self._user = user
        self._contents: dict[str, bytes] = {}
        #: What has happened to each object, for the audit trail.
        self._events: dict[str, str] = {}
        registry.access = _PendingRecords(records)

    def check_owner(self, object: RegistryObject) -> None:
        """Raise Refused unless the user may change an object. Any publisher may change a record that was loaded."""
        if object.provider is Provider.RECORD:
            last = (
                ProvenanceTable(self.registry.repository.store, self.registry.database)
                .of([object.record])
                .get(object.record)
            )
            is_theirs = (
                last and not last.deleted and last.channel is Channel.CSW and last.source != self._user.name
            )
            why = "was published by another user" if is_theirs else ""
        elif object.provider is not Provider.PUBLISHED or object.kind == "AuditableEvent":
            why = "is kept by the registry itself"
        else:
            why = "" if object.owner == self._user.account else "belongs to another user"
        if why:
            raise Refused(Fault.NOT_PERMITTED, f"{object.id} {why}")

    def note(self, id: str, event: str) -> None:
        """Note what has happened to an object."""
        if not (event == UPDATED and self._events.get(id) == CREATED):
            self._events[id] = event

    def _drop_record(self, object: RegistryObject) -> None:
        if object.record:
            self._records.changed[object.record] = None
            self.registry.uris.take_back(object.record)

    def _as_record_too(self, object: RegistryObject, content: bytes) -> RegistryObject:
        """Store a Dataset's content as a record too, if the database lacks it, so that every protocol finds it."""
        try:
            record = read(content, object.id).record
        except BadInput:
            return object
        if projection.is_service(record) or self._records.originals([record.id]):
            return object
        self._records.changed[record.id] = content
        self.registry.uris.give(record.id, object.id)
        shown = projection.entry_for(record, object.id)
        own_slots = {names.short_term(each.name) for each in object.slots}
        slots = [*object.slots, *(each for each in shown.slots if each.name not in own_slots)]
        return replace(
            object,
            texts={**shown.texts, **object.texts},
            slots=slots,
            extents=shown.extents,
            record=record.id,
        )

    def _with_content(self, object: RegistryObject, content: bytes) -> RegistryObject:
        object = replace(object, digest=content_digest(content), extents=(), record="")
        self._contents[object.id] = content
        if object.kind == "Geometry":
            return replace(object, extents=[_extent_in(content)])
        is_readable = object.kind == "Dataset" and object.attributes.get("isOpaque") != "true"
        return self._as_record_too(object, content) if is_readable else object

    def put(self, object: RegistryObject, old: RegistryObject | None, content: bytes | None = None) -> None:
        """Add an object, or put it in place of `old`, whose content it keeps unless it has another or links to one."""
        if old:
            self.check_owner(old)
            if old.provider is Provider.RECORD:
                raise BadInput(f"{old.id} is a record; give the record itself, or set its properties")
            if old.kind != object.kind:
                raise BadInput(f"{old.id} is a {old.kind}, and cannot become a {object.kind}")
        elif object.id.startswith(names.OWN):
            raise BadInput(f"identifiers that start with {names.OWN} are the registry's own")
        if names.POLICY_FOR.lower() in object.attributes.get("associationType", "").lower():
            raise BadInput(
                "an access policy would not be enforced here, so none can be attached to an object"
            )
        object = replace(object, owner=self._user.account)
        if old and content is None and not object.link:
            object = replace(object, digest=old.digest, extents=old.extents, record=old.record)
        else:
            if old:
                self._drop_record(old)
            self._contents.pop(object.id, None)
            object = (
                replace(object, digest="", extents=(), record="")
                if content is None
                else self._with_content(object, content)
            )
        self.registry.pending.put(object)
        self.registry.superseded.add(object.id)
        self.note(object.id, UPDATED if old else CREATED)
        if len(self.registry.pending.objects) > limits.TRANSACTION_RECORDS:
            raise BadInput(f"one transaction may write {limits.TRANSACTION_RECORDS} objects")

    def put_record(self, id: str, data: bytes, event: str) -> None:
        """Add or replace a record."""
        self._records.changed[id] = data
        self.note(self.registry.uris.uri(id), event)

    def original(self, id: str) -> bytes | None:
        """Return a record's bytes, if there is such a record."""
        return self._records.originals([id]).get(id)

    def delete(self, objects: Collection[RegistryObject]) -> None:
        """Remove objects, and with them those that name them, whoever's those are. The caller must check the owners."""
        while objects:
            for each in objects:
                self._drop_record(each)
                self.registry.pending.remove(each.id)
                self.registry.superseded.add(each.id)
                self._contents.pop(each.id, None)
                self.note(each.id, DELETED)
            gone = {each.id for each in objects}
            naming = {id for kinds, path in _REFERENCES for id, _ in self.registry.holding(kinds, path, gone)}
            objects = [
                each for each in self.registry.get(naming).values() if each.provider is Provider.PUBLISHED
            ]

    def _check_references(self, object: RegistryObject, known: dict[str, RegistryObject]) -> None:
        attributes = object.attributes
        for name, declared in classes.attributes_of(object.kind).items():
            if declared.type != "reference" or name not in attributes:
                continue
            if not (named := known.get(attributes[name])):
                raise BadInput(
                    f"the {name} of {object.id} is {attributes[name]}, and there is no such object"
                )
            if named.kind not in _NAMED_KINDS.get(name, [named.kind]):
                raise BadInput(f"the {name} of {object.id} is a {named.kind}")
            if name in _PART_OF or (
                name == "sourceObject"
                and {names.HAS_MEMBER, names.HAS_GEOMETRY} & {*object.values_at("@associationType")}
            ):
                self.check_owner(named)
        if object.kind in classes.COMPOSED and classes.COMPOSED[object.kind] not in attributes:
            raise BadInput(
                f"{object.id} needs the attribute {classes.COMPOSED[object.kind]}, or to stand inside that object"
            )
        is_external = {"classificationScheme", "nodeRepresentation"} <= attributes.keys()
        if object.kind == "Classification" and "classificationNode" not in attributes and not is_external:
            raise BadInput(
                f"{object.id} needs a classificationNode, or a classificationScheme and a nodeRepresentation"
            )
        for query in object.queries:
            if query.body and len(stored_queries.definitions(self.registry, query.name)) > 1:
                raise BadInput(f"there is already a stored query {query.name}")

    def _path_of(self, node: RegistryObject) -> str:
        codes = []
        while node.kind == "ClassificationNode":
            codes.append(node.attributes.get("code", node.id))
            if len(codes) > limits.REGISTRY_DEPTH:
                raise BadInput(
                    f"nodes may nest {limits.REGISTRY_DEPTH} deep, and {node.id} is deeper or inside itself"
                )
            node = self.registry.get([node.attributes["parent"]])[node.attributes["parent"]]
        return "/".join(["", node.id, *reversed(codes)])

    def _renew_paths(self, nodes: list[RegistryObject]) -> None:
        """Give nodes their paths, and then the nodes below them, whose paths follow."""
        while nodes:
            moved = set()
            for node in nodes:
                self.registry.budget.check()
                if (path := self._path_of(node)) != node.attributes.get("path"):
                    self.registry.pending.put(replace(node, attributes={**node.attributes, "path": path}))
                    self.registry.superseded.add(node.id)
                    moved.add(node.id)
            below = self.registry.holding(frozenset(["ClassificationNode"]), "@parent", moved)
            nodes = list(self.registry.get([id for id, _ in below]).values())

    def _audit_trail(self, request_id: str) -> Iterator[RegistryObject]:
        affected = defaultdict(list)
        for id, event in self._events.items():
            affected[event].append(ChildPart("affectedObject", {"id": id}))
        for event, parts in affected.items():
            attributes = projection.attributes_for("AuditableEvent") | {
                "eventType": event,
                "timestamp": f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%S.%fZ}",
                "user": f"{names.OWN}user:{names.escaped(self._user.name)}",
                "requestId": request_id,
            }
            yield RegistryObject(
                uuid.uuid4().urn, "AuditableEvent", attributes, parts=parts, owner=self._user.account
            )

    def finish(self, request_id: str) -> None:
        """Check that all the references hold, and have the objects written in the records' own commit."""
        objects = list(self.registry.pending.objects.values())
        named = {value for each in objects for _, path in _REFERENCES for value in each.values_at(path)}
        known = self.registry.get(named)
        for each in objects:
            self._check_references(each, known)
        self._renew_paths([each for each in objects if each.kind == "ClassificationNode"])
        self._records.check_size()
        put = [*self.registry.pending.objects.values(), *self._audit_trail(request_id)]
        deleted = self.registry.superseded - self.registry.pending.objects.keys()
        if put:
            self._records.alongside = lambda: self.registry.stored.write(put, deleted, self._contents)


@contextmanager
def changing(registry: Registry, user: User, request_id: str) -> Iterator[RegistryChanges]:
    """Hold the right to write, and commit the changes that the block makes if it ends without an error.

    `registry` must not have been asked anything yet, since another writer may have had its turn meanwhile.
    """
    with transaction(registry.repository, registry.database, registry.budget, user.name) as records:
        changes = RegistryChanges(registry, records, user)
        yield changes
        changes.finish(request_id or uuid.uuid4().urn)
