"""Transaction: insert, update and delete objects and records, all or nothing."""

import re
import uuid
from collections.abc import Iterable, Sequence
from dataclasses import replace
from urllib.parse import parse_qsl, unquote

from z3950d.catalogue.record_updates import PropertyUpdate, as_document, edited
from z3950d.formats.csw_record import CSW
from z3950d.formats.links import as_uri
from z3950d.formats.reading import read
from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES
from z3950d.markup.parse import Element, local_name, namespace_of, text_of
from z3950d.markup.write import Content, Xml, tag
from z3950d.model.errors import BadInput, Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.csw_request import transaction_summary
from z3950d.protocols.common.csw_rights import publisher
from z3950d.protocols.common.errors import for_client, http_status
from z3950d.protocols.common.ows_exceptions import OwsException, invalid
from z3950d.protocols.wrs.exceptions import WrsException
from z3950d.protocols.wrs.request import VERSION, WrsRequest, response
from z3950d.protocols.wrs.retrieval import read_query
from z3950d.registry import classes, filters, names, projection, stored_queries, updates
from z3950d.registry.changes import CREATED, UPDATED, RegistryChanges, changing
from z3950d.registry.joins import selected
from z3950d.registry.objects import Provider, RegistryObject
from z3950d.registry.paths import FIELD_PATHS
from z3950d.registry.reading import ObjectReader, checked_value, is_object
from z3950d.registry.view import Registry
from z3950d.registry.writing import RimWriter
from z3950d.registry.writing_records import CSW_2_0_0
from z3950d.wire.multipart import Attachment

_QUERYABLE_OF_FIELD = {field: name for name, field in (ISO_QUERYABLES | CORE_QUERYABLES).items()}


def _record_in(element: Element) -> bytes:
    """Return a record of the request as a document. One of CSW 2.0.0 is given today's namespaces."""
    data = as_document(element)
    if namespace_of(element) != CSW_2_0_0:
        return data
    return data.replace(f'="{CSW_2_0_0}"'.encode(), f'="{CSW}"'.encode()).replace(
        b'="http://www.purl.org/', b'="http://purl.org/'
    )


class _Statements:
    """Carries out one Transaction's statements."""

    def __init__(self, call: WrsRequest, root: Element, changes: RegistryChanges) -> None:
        self._call = call
        self._changes = changes
        self._registry = changes.registry
        self._reader = ObjectReader(root, self._registry.uris.meant_by, self._is_fixed)
        self._attached = {name: each for each in reversed(call.attachments) for name in each.names}
        self.unused = {id(each): each for each in call.attachments}

    def _existing(self, id: str) -> RegistryObject | None:
        return self._registry.get([id]).get(id)

    def _is_fixed(self, id: str) -> bool:
        """Say whether an object is there and is not the user's, so that a package can only list it."""
        found = self._existing(id)
        return bool(found and self._call.user and found.owner != self._call.user.account)

    def _attachment_for(self, object: RegistryObject) -> Attachment | None:
        link = object.link
        name = unquote(link[4:] if link.lower().startswith("cid:") else link) or object.id
        found = self._attached.get(name) if "ExtrinsicObject" in classes.ancestry(object.kind) else None
        if (
            not found
            and link
            and (link.lower().startswith("cid:") or not re.match("[A-Za-z][A-Za-z0-9+.-]*:", link))
        ):
            raise BadInput(f"the content of {object.id} is {link}, and no attachment has that name")
        return found

    def _is_own_address(self, object: RegistryObject) -> bool:
        asked = dict(parse_qsl(object.link.partition("?")[2]))
        return (
            asked.get("request") == "GetExtrinsicContent"
            and asked.get("id") == object.id
            and f"/{self._call.database}/wrs" in unquote(object.link)
        )

    def _put(self, object: RegistryObject, old: RegistryObject | None) -> None:
        attached = self._attachment_for(object)
        if attached or (old and self._is_own_address(object)):
            parts = [
                each._replace(
                    attributes={name: value for name, value in each.attributes.items() if name != "href"}
                )
                for each in object.parts
            ]
            object = replace(object, parts=parts)
        if "ExtrinsicObject" in classes.ancestry(object.kind) and "mimeType" not in object.attributes:
            stated = attached.media_type if attached else old.attributes.get("mimeType") if old else ""
            media_type = checked_value("mimeType", "128", stated or "application/octet-stream")
            object = replace(object, attributes={**object.attributes, "mimeType": media_type})
        self.unused.pop(id(attached), None)
        self._changes.put(object, old, attached.data if attached else None)

    def _set_members(self) -> None:
        """Give each package that has been read the members that it lists, and no others."""
        for package, members in self._reader.members.items():
            links = self._registry.members_of({package}).get(package, {})
            self._changes.delete(
                self._registry.get([link for member, link in links.items() if member not in members]).values()
            )
            for member in dict.fromkeys(members).keys() - links.keys():
                made = projection.association(uuid.uuid4().urn, names.HAS_MEMBER, package, member)
                self._changes.put(replace(made, provider=Provider.PUBLISHED), None)
        self._reader.members.clear()

    def _put_inner(self, objects: Sequence[RegistryObject]) -> None:
        """Store the objects that were written inside another. Other users' are only repeated, and stay as they are."""
        existing = self._registry.get([each.id for each in objects])
        for each in objects:
            old = existing.get(each.id)
            if not old:
                self._put(each, self._registry.pending.objects.get(each.id))
            elif not (self._is_fixed(old.id) and old.attributes == each.attributes):
                self._put(updates.with_cuts_undone(each, old), old)
        self._set_members()

    def _check_queries(self, objects: Iterable[RegistryObject]) -> None:
        for query in (query for each in objects for query in each.queries if query.body):
            body = stored_queries.filled_in(query, {})
            if local_name(body) == "Query":
                read_query(self._call, body)

    def insert(self, action: Element) -> list[str]:
        """Carry out an Insert, and return the identifiers."""
        ids = []
        for element in (each for each in action if local_name(each) != "ObjectRef"):
            self._registry.budget.check()
            if is_object(element):
                object, *inner = self._reader.read(element)
                uri = object.id
            else:
                data = _record_in(element)
                id = read(data, uuid.uuid4().urn).record.id
                uri = self._registry.uris.uri(id)
            if self._existing(uri):
                raise BadInput(f"there is already an object {uri}; use Update to replace it")
            if is_object(element):
                self._put(object, None)
                self._put_inner(inner)
                self._check_queries([object, *inner])
            else:
                self._changes.put_record(id, data, CREATED)
            ids.append(uri)
        if not ids:
            raise BadInput("Insert holds no object")
        return ids

    def _matching(self, action: Element) -> list[RegistryObject]:
        """Return the objects that an action's Constraint finds, having checked that the user may change them."""
        if (constraint := action.find("{*}Constraint")) is None:
            raise BadInput("a Constraint is needed, or one slip would change every object")
        variables = filters.read_variables(action.get("typeName", "RegistryObject"), self._registry)
        alternatives = filters.read_constraint(self._registry, variables, list(variables)[:1], constraint)
        found = list(self._registry.get(selected(self._registry, list(alternatives))).values())
        # What is made from a record follows that record.
        records = {each.record for each in found if each.provider is not Provider.DERIVED}
        found = [
            each for each in found if each.provider is not Provider.DERIVED or each.record not in records
        ]
        for each in found:
            self._changes.check_owner(each)
        return found

    def _replace(self, action: Element) -> None:
        given = [each for each in action if local_name(each) != "Constraint"]
        if len(given) != 1:
            raise BadInput("Update holds one object or record, or RecordProperty elements and a Constraint")
        if is_object(given[0]):
            object, *inner = self._reader.read(given[0])
            uri = object.id
        else:
            data = _record_in(given[0])
            own_id = read(data, "").record.id
            uri = own_id and self._registry.uris.uri(own_id)
        found = self._matching(action) if len(action) > 1 else list(self._registry.get([uri]).values())
        if len(found) != 1 or (uri and found[0].id != uri):
            raise BadInput(
                f"there is no object {uri} that the Update finds; use Insert to add it"
                if uri
                else "this record has no identifier of its own; add a Constraint that finds the one that it replaces"
            )
        (old,) = found
        self._changes.check_owner(old)
        if not is_object(given[0]):
            if not old.record:
                raise BadInput(f"{old.id} is not a record")
            if old.provider is Provider.RECORD:
                self._changes.put_record(old.record, data, UPDATED)
            else:
                self._changes.put(old, old, data)
            return
        kept = {each.id for each in inner}
        children = self._registry.inside([old]).get(old.id, ())
        self._put(updates.with_cuts_undone(object, old), old)
        # A scheme's nodes are objects in their own right, which others use, so leaving them out does not delete them.
        self._changes.delete(
            [
                each
                for each in children
                if each.id not in kept and each.owner == old.owner and each.kind != "ClassificationNode"
            ]
        )
        self._put_inner(inner)
        self._check_queries([object, *inner])

    def _set_in_record(self, object: RegistryObject, name: Element, value: Element | None) -> None:
        written = text_of(name)
        try:
            field = FIELD_PATHS.get(filters.property_named(self._registry, object.kind, written).path, "")
        except Refused:
            field = ""  # It may be a path in the record itself.
        update = PropertyUpdate(_QUERYABLE_OF_FIELD.get(field, written), {} if field else name.nsmap, value)
        self._changes.put_record(
            object.record,
            edited(object.record, self._changes.original(object.record) or b"", [update]),
            UPDATED,
        )

    def _set(self, object: RegistryObject, record_property: Element) -> None:
        name, value = record_property.find("{*}Name"), record_property.find("{*}Value")
        if name is None:
            raise BadInput("a RecordProperty needs a Name")
        if object.provider is Provider.RECORD:
            self._set_in_record(object, name, value)
            return
        path, through = filters.property_named(self._registry, object.kind, text_of(name))
        targets = list(self._registry.get([object.id]).values())
        for kind in through:
            inside = self._registry.inside(targets)
            targets = [child for each in targets for child in inside[each.id] if child.kind == kind]
        if not targets:
            raise BadInput(f"{object.id} has no {through[-1]}")
        for each in targets:
            self._put(updates.with_property(each, path, value, self._reader.reference), each)

    def update(self, action: Element) -> int:
        """Carry out an Update, and return how many objects it changed."""
        properties = action.findall("{*}RecordProperty")
        if not properties:
            self._replace(action)
            return 1
        found = self._matching(action)
        for object in found:
            self._registry.budget.check()
            for each in properties:
                self._set(object, each)
        return len(found)

    def delete(self, action: Element) -> int:
        """Carry out a Delete, and return how many objects it found."""
        found = self._matching(action)
        self._changes.delete(found)
        return len(found)


def _failure(error: Error, locator: str) -> Error:
    """Return the error for a transaction that has failed."""
    if isinstance(error, Refused) and error.fault is Fault.NOT_PERMITTED:
        return WrsException("AccessDenied", f"{error.detail}. Nothing was changed.", locator)
    is_ours = not isinstance(error, OwsException) and category_of(error) is not Category.CLIENT
    return WrsException(
        "TransactionFailure",
        f"{for_client(error)}. Nothing was changed.",
        locator,
        http_status(error) if is_ours else 0,
    )


def insert_result(
    registry: Registry, writer: RimWriter, ids: Sequence[str], handle: str | None = None
) -> Xml | None:
    """Write an InsertResult, or return None if none of the objects is there."""
    found = registry.get(ids)
    objects = list(writer.written([found[id] for id in ids if id in found]))
    return (
        tag("csw:InsertResult", objects, attrs={"handleRef": handle and as_uri(handle)}) if objects else None
    )


def summary(inserted: int, updated: int, deleted: int, results: Content, request_id: str = "") -> Xml:
    """Write a TransactionResponse with these totals and InsertResults."""
    totals = transaction_summary(inserted, updated, deleted, request_id)
    return response("TransactionResponse", totals, results, version=VERSION)


def transact(call: WrsRequest) -> Xml:
    """Answer Transaction. Each statement sees those before it, and if one fails nothing is changed."""
    user = publisher(call)
    if (
        call.root is None
        or not len(call.root)
        or set(map(local_name, call.root)) - {"Insert", "Update", "Delete"}
    ):
        raise invalid("request", "a Transaction is XML, sent by POST, that holds Insert, Update and Delete")
    inserted: list[tuple[int, Xml | None]] = []
    updated, deleted, locator = 0, 0, ""
    writer = RimWriter(call.registry, "brief", call.content_url)
    try:
        with changing(call.registry, user, call.request_id) as changes:
            statements = _Statements(call, call.root, changes)
            for action in call.root:
                locator = action.get("handle") or local_name(action)
                if local_name(action) == "Insert":
                    ids = statements.insert(action)
                    inserted.append(
                        (len(ids), insert_result(call.registry, writer, ids, action.get("handle")))
                    )
                elif local_name(action) == "Update":
                    updated += statements.update(action)
                else:
                    deleted += statements.delete(action)
            locator = locator if len(call.root) == 1 else ""
            for each in statements.unused.values():
                raise BadInput(
                    f"no object has the attachment {' or '.join(each.names) or 'without a name'} for its content"
                )
    except Error as error:
        raise _failure(error, locator) from None
    return summary(
        sum(count for count, _ in inserted), updated, deleted, [each for _, each in inserted], call.request_id
    )
