"""explainCollection and getDomain."""

from z3950d.formats import csw_record
from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES, own_field, queryable
from z3950d.model import limits
from z3950d.model.fields import FIELDS, Field, Kind
from z3950d.protocols.common import domains
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.call import CorbaCall
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue

_TYPE_NAMES = {Kind.DATE: "date", Kind.NUMBER: "real", Kind.BOX: "spatial"}
#: A double's digits, and the most of them that we write after the point.
_DIGITS, _FRACTION_DIGITS = 15, 12


def collection_response(
    call: CorbaCall, status: IdlValue, note: str = "", types: dict[str, str] | None = None
) -> IdlValue:
    """Return a response that gives the type of each attribute."""
    ogc = idl.module()
    schema = idl.pairs((name, idl.any_text(type)) for name, type in (types or {}).items())
    name = idl.collection_name(call.site.find(idl.name_in(call.request.collectionID)) or call.database)
    return ogc.CG_ExplainCollectionResponse(
        call.base(note), name, ogc.CG_SchemaID(csw_record.CSW, schema), status
    )


def explain_collection(call: CorbaCall) -> IdlValue:
    """List the attributes that can be searched, those that can be presented, or those that can be both."""
    ogc, category = idl.module(), call.request.attributeCategory
    call.site.catalogue([idl.name_in(call.request.collectionID) or call.database], call.user)
    searched = {
        name: _TYPE_NAMES.get(FIELDS[field].kind, "string")
        for name, field in (CORE_QUERYABLES | ISO_QUERYABLES).items()
    }
    names = searched if category == ogc.queriable else csw_record.ELEMENTS
    types = {name: searched.get(name, "string") for name in names if category != ogc.both or name in searched}
    return collection_response(call, ogc.success, types=types)


def _definition(field: Field) -> IdlValue:
    ogc = idl.module()
    match field.kind:
        case Kind.DATE:
            return ogc.CG_DomainDef(dateFormat="YYYY-MM-DD")
        case Kind.NUMBER:
            return ogc.CG_DomainDef(realTypeDef=ogc.CG_RealTypeDef(_DIGITS, _FRACTION_DIGITS))
        case Kind.BOX:
            return ogc.CG_DomainDef(dimensions=2)
    return ogc.CG_DomainDef(length=-1)


def get_domain(call: CorbaCall) -> IdlValue:
    """Give the type of each attribute, and the values or the range that it has in the object's database."""
    ogc, names = idl.module(), call.request.attributes
    if len(names) > domains.MOST_PROPERTIES:
        raise CorbaRefusal("CatalogError", f"ask for at most {domains.MOST_PROPERTIES} attributes at a time")
    catalogue = call.site.catalogue([call.database], call.user)
    call.detail = " ".join(names)
    found, notes, room = [], [], limits.CORBA_REPLY_BYTES
    for name in (idl.sendable(each.strip()[:200]) for each in names):
        field, stated = own_field(queryable(name, {})), []
        if ends := domains.range_of(catalogue, field, call.budget):
            stated = [ogc.CG_DomainValueDef(rangeList=[ogc.CG_ValueRange(*ends)])]
        elif not call.site.is_gateway(call.database) and (
            values := domains.values_of(catalogue, field, call.budget)
        ):
            fitting = []
            for value in values:
                if idl.wire_size(value) > room:
                    break
                fitting.append(idl.sendable(value))
                room -= idl.wire_size(value)
            if len(fitting) < len(values) or len(values) == domains.MOST_VALUES:
                notes.append(f"{name}: only the first {len(fitting)} values are given")
            stated = [ogc.CG_DomainValueDef(valueList=fitting)]
        described = [ogc.CG_DomainValue("", each, field.label, "", "") for each in stated]
        found.append(ogc.CG_Domain(name, _definition(field), described))
    return ogc.CG_GetDomainResponse(call.base("\n".join(notes)), found)
