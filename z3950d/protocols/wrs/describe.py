"""DescribeRecord and GetDomain."""

import re
from collections.abc import Iterable

from z3950d.markup.write import Xml, each, optional, tag
from z3950d.protocols.common.ows_exceptions import invalid, missing
from z3950d.protocols.wrs.capabilities import PARAMETERS, SCHEMA_LANGUAGES
from z3950d.protocols.wrs.request import WrsRequest, response
from z3950d.registry import classes, filters, names, writing_records, xml_schemas
from z3950d.registry.objects import ANY_TEXT, BOX, ID
from z3950d.registry.paths import RELATION, steps_in
from z3950d.registry.stored_queries import MODULES
from z3950d.registry.writing_records import CSW_2_0_0

_SCHEMAS = {
    classes.RIM: xml_schemas.rim_schema,
    classes.WRS: xml_schemas.wrs_schema,
    CSW_2_0_0: xml_schemas.record_schema,
}
_RECORDS = [root.partition(":")[2] for root, _ in writing_records.VIEWS.values()]
_MOST_VALUES, _MOST_NAMES = 10_000, 100


def _namespaces_for(name: str) -> list[str]:
    """Return the namespaces whose schemas describe a type."""
    local = name.rpartition(":")[2]
    if local in _RECORDS:
        return [CSW_2_0_0]
    if not (kind := names.kind_named(local)):
        raise invalid(
            "TypeName", f"there is no type {name[:200]}; GetDomain of GetRecords.typeNames lists them"
        )
    return [classes.RIM] if classes.CLASSES[kind].prefix == "rim" else [classes.RIM, classes.WRS]


def describe_record(call: WrsRequest) -> Xml:
    """Answer DescribeRecord with the schemas of the types that it names, or of all."""
    call.check_format()
    call.choice("schemaLanguage", SCHEMA_LANGUAGES, SCHEMA_LANGUAGES[0])
    wanted = {namespace for name in call.listed("TypeName") for namespace in _namespaces_for(name)}
    components = [
        tag(
            "csw:SchemaComponent",
            write(),
            attrs={"targetNamespace": namespace, "schemaLanguage": SCHEMA_LANGUAGES[0]},
        )
        for namespace, write in _SCHEMAS.items()
        if not wanted or namespace in wanted
    ]
    return response("DescribeRecordResponse", components)


def _property_values(call: WrsRequest, name: str) -> Iterable[str]:
    """Return the values that a property may have if they are fixed, and else those that it has. Prose has no domain."""
    first = steps_in(name)[0].name
    kind = first if first in classes.CLASSES else "RegistryObject"
    variables = filters.read_variables(kind, call.registry)
    path, through = filters.property_in(call.registry, variables, name)
    kinds = frozenset(through[-1:]) or variables[kind].kinds
    choices = {
        each.type for own in kinds if (each := classes.attributes_of(own).get(path[1:])) and "|" in each.type
    }
    if choices:
        return choices.pop().split("|")
    if (
        path in (ID, BOX, ANY_TEXT, RELATION, "Slot")
        or path.startswith("Description")
        or "AuditableEvent" in kinds
    ):
        return ()
    return call.registry.domain(kinds, path, _MOST_VALUES)


def _parameter_values(call: WrsRequest, name: str) -> Iterable[str]:
    """Return the values that Operation.parameter may take. Case and a final "s" are ignored."""
    if name.lower() == "storedquery.name":
        return call.registry.domain(MODULES, "query", _MOST_VALUES)
    for operation, parameters in PARAMETERS.items():
        for parameter, values in parameters.items():
            if name.lower().rstrip("s") == f"{operation}.{parameter}".lower().rstrip("s"):
                return values
    raise invalid(
        "ParameterName", f"{name[:200]} is not an operation and parameter, such as GetRecords.resultType"
    )


def _domain(element: str, name: str, values: Iterable[str]) -> Xml:
    # The schema wants a qualified name here, which a path is not.
    echoed = (
        name
        if re.fullmatch(r"((dc|dct|rim|wrs|csw|ows):)?[A-Za-z][\w.-]*", name)
        else re.findall(r"[A-Za-z][\w.-]*", name, re.ASCII)[-1]
    )
    listed = optional("csw:ListOfValues", each("csw:Value", values))
    return tag(
        "csw:DomainValues", tag(f"csw:{element}", echoed), listed, attrs={"type": "rim:RegistryObject"}
    )


def get_domain(call: WrsRequest) -> Xml:
    """Answer GetDomain with the values of each property and parameter that it names."""
    properties, parameters = call.listed("PropertyName"), call.listed("ParameterName")
    if not properties + parameters:
        raise missing("PropertyName or ParameterName")
    if len(properties + parameters) > _MOST_NAMES:
        raise invalid("PropertyName", f"ask for at most {_MOST_NAMES} at a time")
    domains = [_domain("PropertyName", name, _property_values(call, name)) for name in properties]
    domains += [_domain("ParameterName", name, _parameter_values(call, name)) for name in parameters]
    return response("GetDomainResponse", domains)
