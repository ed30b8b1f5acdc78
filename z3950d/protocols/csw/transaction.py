"""Transaction: insert, update and delete, all or nothing."""

import uuid
from collections.abc import Sequence

from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.catalogue.record_updates import PropertyUpdate, as_document
from z3950d.formats import csw_record
from z3950d.formats.reading import read
from z3950d.languages.ogc.queryables import qualified
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import Content, Xml, tag
from z3950d.model import query as q
from z3950d.model.errors import BadInput, Error, Fault, Refused
from z3950d.protocols.common.csw_request import VERSION, CswRequest, response, transaction_summary
from z3950d.protocols.common.csw_rights import check_not_in_objects, publisher
from z3950d.protocols.common.ogc_names import by_own_identifier
from z3950d.protocols.common.ows_exceptions import OwsException, as_ows_exception, invalid, missing
from z3950d.protocols.csw.records import TYPE_NAMES, TYPES
from z3950d.storage.pending import PendingChanges, transaction


def _insert(pending: PendingChanges, action: Element) -> list[str]:
    """Carry out an Insert, and return the identifiers. A record that has none is given a UUID."""
    ids = []
    for element in action:
        data = as_document(element)
        id = read(data, uuid.uuid4().urn).record.id
        if pending.originals([id]):
            raise BadInput(f"there is already a record {id!r}; use Update to replace it")
        pending.changed[id] = data
        ids.append(id)
    if not ids:
        raise BadInput("Insert holds no record")
    return ids


def _matching_ids(call: CswRequest, pending: PendingChanges, action: Element) -> list[str]:
    """Return the identifiers of the records that an action's Constraint finds."""
    if (constraint := action.find("{*}Constraint")) is None:
        raise missing("Constraint")  # Or one slip would change every record.
    if qualified(action.get("typeName", "csw:Record"), action.nsmap) not in TYPES:
        raise invalid("typeName", f"the types are {' and '.join(TYPE_NAMES)}")
    return pending.matching(q.rewritten(call.constraint(constraint), by_own_identifier))


def _property_update(record_property: Element) -> PropertyUpdate:
    if (name := record_property.find("{*}Name")) is None:
        raise missing("Name")
    return PropertyUpdate(text_of(name), name.nsmap, record_property.find("{*}Value"))


def _replace(call: CswRequest, pending: PendingChanges, action: Element) -> None:
    """Put an Update's record in place of the one that has its identifier, or else that the Constraint finds."""
    records = [each for each in action if local_name(each) != "Constraint"]
    if len(records) != 1:
        raise BadInput("Update holds one record, or RecordProperty elements and a Constraint")
    data = as_document(records[0])
    own_id = read(data, "").record.id
    has_constraint = len(action) > 1
    ids = _matching_ids(call, pending, action) if has_constraint and not own_id else [own_id]
    if len(ids) != 1 or not ids[0]:
        raise BadInput(
            "this record has no identifier of its own; add a Constraint that finds the one that it replaces"
        )
    if not pending.originals(ids):
        raise BadInput(f"there is no record {ids[0]!r}; use Insert to add it")
    pending.changed[ids[0]] = data


def _update(call: CswRequest, pending: PendingChanges, action: Element) -> int:
    """Carry out an Update, and return how many records it changed."""
    properties = action.findall("{*}RecordProperty")
    if not properties:
        _replace(call, pending, action)
        return 1
    ids = _matching_ids(call, pending, action)
    pending.edit(ids, list(map(_property_update, properties)))
    return len(ids)


def _delete(call: CswRequest, pending: PendingChanges, action: Element) -> int:
    """Carry out a Delete, and return how many records it removed."""
    ids = _matching_ids(call, pending, action)
    pending.changed |= dict.fromkeys(ids)
    return len(ids)


def _failure(action: Element, error: Error) -> OwsException:
    """Return the exception for an action that failed. 10.11.3.5: its handle says where."""
    if isinstance(error, BadInput):
        error = invalid(local_name(action), error.cause)
    exception = as_ows_exception(error)
    locator = action.get("handle") or exception.locator
    return OwsException(exception.code, locator, f"{exception}. Nothing was changed.")


def insert_result(catalogue: Catalogue, ids: Sequence[str], handle: str | None = None) -> Xml | None:
    """Write an InsertResult with these records in brief, or return None if none of them is there."""
    records = [
        csw_record.write(each, "brief") for each in catalogue.get(ids) if not isinstance(each, MissingRecord)
    ]
    return tag("csw:InsertResult", records, attrs={"handleRef": handle}) if records else None


def summary(inserted: int, updated: int, deleted: int, results: Content, request_id: str = "") -> Xml:
    """Write a TransactionResponse with these totals and InsertResults."""
    totals = transaction_summary(inserted, updated, deleted, request_id)
    return response("TransactionResponse", totals, results, version=VERSION)


def transact(call: CswRequest) -> Xml:
    """Answer Transaction. Each action sees those before it, and if one fails nothing is changed."""
    user = publisher(call)
    if call.root is None or not len(call.root):
        raise invalid(
            "request", "a Transaction is XML, sent by POST, with at least one Insert, Update or Delete"
        )
    inserted = []
    updated = deleted = 0
    with transaction(call.site.repository, call.database, call.http.budget, user.name) as pending:
        for action in call.root:
            try:
                match local_name(action):
                    case "Insert":
                        inserted.append((_insert(pending, action), action.get("handle")))
                    case "Update":
                        updated += _update(call, pending, action)
                    case "Delete":
                        deleted += _delete(call, pending, action)
                    case other:
                        raise BadInput(f"{other} is not Insert, Update or Delete")
            except (BadInput, Refused, OwsException) as error:
                raise _failure(action, error) from None
        try:
            check_not_in_objects(call.site, call.database, pending.changed)
        except BadInput as error:
            raise _failure(call.root, error) from None
        try:
            pending.check_size()
        except BadInput as error:
            raise Refused(Fault.NOT_PERMITTED, error.cause) from None
        catalogue = call.site.open_unchecked([call.database])
    with call.site.repository.exclusive():  # So that the records are not looked for on a replica that lags.
        results = [insert_result(catalogue, ids, handle) for ids, handle in inserted]
    return summary(sum(len(ids) for ids, _ in inserted), updated, deleted, results, call.request_id)
