"""WSDL 1.1 for a document/literal SOAP service, from a short table of its types."""

from collections.abc import Iterable, Mapping

from z3950d.markup.write import Content, Xml, namespaces, tag

_ANY_XML = tag(
    "xs:complexType",
    tag(
        "xs:sequence",
        tag("xs:any", attrs={"processContents": "lax", "minOccurs": 0, "maxOccurs": "unbounded"}),
    ),
    attrs={"name": "anyXml", "mixed": "true"},
)


def _named(element: str, name: str, /, *content: Content, **attrs: str) -> Xml:
    return tag(element, *content, attrs={"name": name, **attrs})


def _child(written: str, types: Mapping[str, str]) -> Xml:
    """Return the xs:element for a child that is written `name:type`, with any ? or * after it."""
    name, _, kind = written.rstrip("?*").partition(":")
    attrs: dict[str, str | int | None] = {
        "name": name,
        "type": f"tns:{kind}" if kind in types or kind == "anyXml" else f"xs:{kind or 'string'}",
        "minOccurs": 0 if written[-1] in "?*" else None,
        "maxOccurs": "unbounded" if written[-1] == "*" else None,
    }
    return tag("xs:element", attrs=attrs)


def _complex_type(name: str, types: Mapping[str, str]) -> Xml:
    members = types[name].split()
    children = [_child(member, types) for member in members if not member.startswith("@")]
    attributes = [
        _named("xs:attribute", member[1:], type="xs:string") for member in members if member.startswith("@")
    ]
    return _named("xs:complexType", name, tag("xs:sequence", children), attributes)


def _schema(namespace: str, messages: list[str], types: Mapping[str, str], qualified: bool) -> Xml:
    return tag(
        "xs:schema",
        [_named("xs:element", message, type=f"tns:{message}") for message in messages],
        [_complex_type(name, types) for name in types],
        _ANY_XML,
        attrs={
            "targetNamespace": namespace,
            "elementFormDefault": "qualified" if qualified else "unqualified",
        },
    )


def _port_type(service: str, operations: Mapping[str, tuple[str, str]]) -> Xml:
    described = [
        _named(
            "operation",
            name,
            tag("input", attrs={"message": f"tns:{request}"}),
            tag("output", attrs={"message": f"tns:{response}"}),
        )
        for name, (request, response) in operations.items()
    ]
    return _named("portType", f"{service}Port", described)


def _binding(service: str, operations: Iterable[str]) -> Xml:
    style = tag(
        "soap:binding", attrs={"style": "document", "transport": "http://schemas.xmlsoap.org/soap/http"}
    )
    action = tag("soap:operation", attrs={"soapAction": ""})
    body = tag("soap:body", attrs={"use": "literal"})
    bound = [
        _named("operation", name, action, tag("input", body), tag("output", body)) for name in operations
    ]
    return _named("binding", f"{service}Binding", style, bound, type=f"tns:{service}Port")


def _service(service: str, location: str) -> Xml:
    address = tag("soap:address", attrs={"location": location})
    return _named("service", service, _named("port", service, address, binding=f"tns:{service}Binding"))


def document_literal(
    service: str,
    namespace: str,
    types: Mapping[str, str],
    operations: Mapping[str, tuple[str, str]],
    location: str,
    *,
    qualified: bool = True,
) -> Xml:
    """Return the WSDL document for a service at `location`.

    `types` gives each type's children, written `name:type` with ? or * after one that is optional or repeats,
    and its attributes, written `@name`. `operations` gives the types of each one's request and response.
    """
    messages = [message for pair in operations.values() for message in pair]
    prefixes = namespaces(
        soap="http://schemas.xmlsoap.org/wsdl/soap/", xs="http://www.w3.org/2001/XMLSchema", tns=namespace
    )
    return tag(
        "definitions",
        tag("types", _schema(namespace, messages, types, qualified)),
        [
            _named("message", message, _named("part", "body", element=f"tns:{message}"))
            for message in messages
        ],
        _port_type(service, operations),
        _binding(service, operations),
        _service(service, location),
        attrs={"xmlns": "http://schemas.xmlsoap.org/wsdl/", **prefixes, "targetNamespace": namespace},
    )
