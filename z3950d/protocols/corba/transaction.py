"""transaction: insert, update and delete records, all or nothing."""

import re
import uuid

from lxml import etree

from z3950d.catalogue.record_updates import PropertyUpdate
from z3950d.formats.reading import read
from z3950d.languages.ogc.queryables import WELL_KNOWN
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import BadInput, Category, Error, Fault, Refused, category_of
from z3950d.protocols.common.csw_rights import check_not_in_objects
from z3950d.protocols.common.ogc_names import by_own_identifier
from z3950d.protocols.common.ows_exceptions import OwsException
from z3950d.protocols.corba import idl, queries
from z3950d.protocols.corba.call import CorbaCall
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue
from z3950d.storage.pending import PendingChanges, transaction

#: What one of newKeyList's entries takes besides its identifier, at most.
_KEY_BYTES = 48


def _record_in(change: IdlValue) -> bytes:
    if change.encoding != idl.module().XML:
        raise CorbaRefusal("NotImplemented", f"a record must be XML, not {change.encoding}")
    # It is text by now, so whatever encoding it declares no longer holds.
    return re.sub(r"^\ufeff?\s*<\?xml\s[^>]*>", "", idl.text_in(change.payload, "payload")).encode()


def _insert(pending: PendingChanges, change: IdlValue) -> str:
    data = _record_in(change)
    id = read(data, uuid.uuid4().urn).record.id
    if pending.originals([id]):
        raise BadInput(f"there is already a record {id!r}; use ctUpdate to replace it")
    pending.changed[id] = data
    return id


def _matching(pending: PendingChanges, change: IdlValue) -> list[str]:
    if not change.queryExpression.theQuery.strip():
        raise BadInput("a query is needed, or one slip would change every record")
    query = q.rewritten(queries.read_expression(change.queryExpression), by_own_identifier)
    return pending.matching(queries.of_type(query, change.catalogType))


def _property(pair: IdlValue) -> PropertyUpdate:
    """Read a pair as a property to set, or to remove if it has no value."""
    if not (
        hasattr(pair, "name") and isinstance(getattr(pair, "value", None), idl.module("omniORB.CORBA").Any)
    ):
        raise BadInput("an NV payload must be a NameValuePairSeq")
    value = etree.Element("Value")
    try:
        value.text = idl.text_in(pair.value, pair.name)
    except ValueError:
        raise BadInput(f"the value of {pair.name} has a character that XML cannot hold") from None
    return PropertyUpdate(str(pair.name), dict(WELL_KNOWN.items()), value if value.text else None)


def _set_properties(pending: PendingChanges, change: IdlValue) -> int:
    given = change.payload.value()
    updates = list(map(_property, given if isinstance(given, list) and given else [None]))
    ids = _matching(pending, change)
    pending.edit(ids, updates)
    return len(ids)


def _replace(pending: PendingChanges, change: IdlValue) -> int:
    data = _record_in(change)
    own_id = read(data, "").record.id
    has_query = bool(change.queryExpression.theQuery.strip())
    ids = list(pending.originals([own_id])) if own_id and not has_query else _matching(pending, change)
    if len(ids) > 1 or (own_id and ids and ids != [own_id]):
        raise BadInput("a record replaces the one record that the query finds, and must keep its identifier")
    if not ids and not has_query:
        raise BadInput(f"there is no record {own_id!r}; use ctInsert to add it")
    pending.changed |= dict.fromkeys(ids, data)
    return len(ids)


def response(
    call: CorbaCall,
    status: IdlValue,
    note: str = "",
    inserted: tuple[str, ...] = (),
    updated: int = 0,
    deleted: int = 0,
) -> IdlValue:
    """Return a response, with as many of the new identifiers as a reply can hold."""
    keys: list[IdlValue] = []
    room = limits.CORBA_REPLY_BYTES
    for id in inserted:
        room -= _KEY_BYTES + idl.wire_size(id)
        if room < 0:
            note = f"only the first {len(keys)} identifiers are given"
            break
        keys.append(idl.pairs([("dc:identifier", idl.any_text(id))]))
    return idl.module().CG_TransactionResponse(call.base(note), status, len(inserted), updated, deleted, keys)


def transact(call: CorbaCall) -> IdlValue:
    """Change the object's database. Each manipulation sees those before it."""
    ogc, user = idl.module(), call.site.current_user(call.user)
    if not user or "publish" not in user.roles:
        raise Refused(Fault.NOT_PERMITTED, "a transaction needs a session whose user has the publish role")
    if call.site.is_gateway(call.database):
        raise CorbaRefusal("NotImplemented", "a gateway takes no changes")
    inserted, updated, deleted = [], 0, 0
    with transaction(call.site.repository, call.database, call.budget, user.name) as pending:
        for number, each in enumerate(call.request.transactionData.manipulations, 1):
            try:
                call.budget.check()
                if idl.name_in(each._v.collectionID).casefold() not in ("", call.database.casefold()):
                    raise BadInput(f"this object changes only the database {call.database}")
                if each._d == ogc.ctInsert:
                    inserted.append(_insert(pending, each._v))
                elif each._d == ogc.ctDelete:
                    ids = _matching(pending, each._v)
                    pending.changed |= dict.fromkeys(ids)
                    deleted += len(ids)
                elif each._v.encoding == ogc.NV:
                    updated += _set_properties(pending, each._v)
                else:
                    updated += _replace(pending, each._v)
            except Error as error:
                if category_of(error) is not Category.CLIENT and not isinstance(error, OwsException):
                    raise
                raise BadInput(f"manipulation {number}: {error}. Nothing was changed.") from None
        check_not_in_objects(call.site, call.database, pending.changed)
        pending.check_size()
    call.detail = f"{len(inserted)} inserted, {updated} updated, {deleted} deleted"
    return response(call, ogc.success, "", tuple(inserted), updated, deleted)
