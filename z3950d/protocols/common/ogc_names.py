"""The parts of a request that CSW and CORBA write alike: elements, sort keys and filters. They raise OwsException."""

import re
from contextlib import suppress
from dataclasses import replace

from z3950d.formats import csw_record
from z3950d.languages.ogc.queryables import (
    CORE_QUERYABLES,
    WELL_KNOWN,
    Namespaces,
    below_record,
    own_field,
    qualified,
    queryable,
)
from z3950d.markup.parse import Element, parse
from z3950d.markup.write import Xml, tag
from z3950d.model import query as q
from z3950d.model.errors import BadInput, Refused
from z3950d.model.fields import FIELDS
from z3950d.protocols.common.ows_exceptions import invalid

_SORT_ORDERS = ("A", "D", "ASC", "DESC")


def record_element(written: str, scope: Namespaces) -> str:
    """Return the element of csw:Record that has this name, or that holds the queryable of this name."""
    name = qualified(below_record(written), scope)
    for element in csw_record.ELEMENTS:
        if name in (element, element.partition(":")[2]):
            return element
    with suppress(Refused):
        wanted = own_field(queryable(written, scope))
        for element, field in CORE_QUERYABLES.items():
            if own_field(FIELDS[field]) == wanted:
                return element
    raise invalid("ElementName", f"a record has no element {written}")


def filter_in_text(text: str, namespaces: Namespaces) -> Element:
    """Parse a Filter that came as a parameter's value, whose prefixes may be declared outside it or not at all."""
    declared = {**WELL_KNOWN, **{prefix: uri for prefix, uri in namespaces.items() if prefix}}
    attrs = {f"xmlns:{prefix}": uri for prefix, uri in declared.items()}
    inner = Xml(re.sub(r"^<\?xml[^>]*>", "", text))
    try:
        return parse(tag("holder", inner, attrs=attrs).encode())
    except BadInput as error:
        raise invalid("Constraint", error.cause) from None


def by_own_identifier(test: q.Query) -> q.Query:
    """Keep a change by dc:identifier from reaching a record that only has it as a further identifier."""
    if isinstance(test, q.HasId | q.Like | q.TextOrder) and test.field == "dcid":
        return replace(test, field="catid")
    return test


def sort_key(name: str, order: str, scope: Namespaces) -> q.SortKey:
    """Return the key for a property and its order, which may be empty."""
    direction = (order or "A").upper()
    if direction not in _SORT_ORDERS:
        raise invalid("SortBy", f"cannot sort on {name} {order}")
    # This one is GeoNetwork's. The best come first unless it says otherwise.
    if name.rpartition(":")[2].lower() == q.RELEVANCE:
        return q.SortKey(q.RELEVANCE, descending=not order or direction.startswith("D"))
    try:
        field = own_field(queryable(name, scope))
    except Refused as error:
        raise invalid("SortBy", str(error)) from None
    if not field.sortable:
        raise invalid("SortBy", f"cannot sort on {name} {order}")
    return q.SortKey(field.name, descending=direction.startswith("D"))
