"""A CG_QueryExpression, with the kind of entry and the sort fields that go with it, as a query tree."""

from z3950d.languages.ogc.filter import read_filter
from z3950d.languages.ogc.text import read_text
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import Error, Fault, Refused
from z3950d.protocols.common import ogc_names
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue

_IS_SERVICE = q.Like("restype", "service")
_IS_COLLECTION = q.any_of(q.Like("restype", each) for each in ("series", "collection", "datasetcollection"))


def read_expression(expression: IdlValue) -> q.Query:
    """Read a query. An empty one matches every record."""
    ogc, text = idl.module(), idl.sendable(expression.theQuery).strip()
    if expression.theLanguage not in (ogc.OGC_Common, ogc.OGC_Filter):
        raise CorbaRefusal("NotSupported", "the query languages are OGC_Common and OGC_Filter")
    if expression.queryParameters.value() not in (None, "", []):
        raise CorbaRefusal(
            "NotSupported", "queryParameters must be empty, since no language here has placeholders"
        )
    if not text:
        return q.EVERYTHING
    if expression.theLanguage == ogc.OGC_Common:
        return read_text(text, {})
    holder = ogc_names.filter_in_text(text, {})
    return read_filter(holder[0] if len(holder) == 1 else holder, {})


def of_type(query: q.Query, catalog_type: IdlValue) -> q.Query:
    """Narrow a query to a kind of entry. A product is whatever is neither of the others, so each record is of one."""
    ogc = idl.module()
    if catalog_type == ogc.product:
        return q.all_of([query, q.Not(q.any_of([_IS_SERVICE, _IS_COLLECTION]))])
    return q.all_of([query, _IS_SERVICE if catalog_type == ogc.service else _IS_COLLECTION])


def read_sort_fields(fields: list[IdlValue]) -> list[q.SortKey]:
    """Read a CG_SortFieldSeq."""
    try:
        if len(fields) > limits.SORT_KEYS:
            raise Refused(Fault.TOO_MANY_SORT_KEYS, str(limits.SORT_KEYS))
        return [
            ogc_names.sort_key(
                each.attributeName, "D" if each.sortOrder == idl.module().descending else "A", {}
            )
            for each in fields
        ]
    except Error as error:
        raise CorbaRefusal("NotSupported", str(error)) from None
