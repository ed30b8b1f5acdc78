"""WSDL 1.1 for a document/literal SOAP service, from a short table of its types."""

from collections.abc import Mapping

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
    name, _, kind = written.rstrip("?*").partition(":")
    attrs: dict[str, str | int | None] = {
        "name": name,
        "type": f"tns:{kind}" if kind in types or kind == "anyXml" else f"xs:{kind or 'string'}",
        "minOccurs": 0 if written[-1] in "?*" else None,
        "maxOccurs": "unbounded" if written[-1] == "*" else None,
    }
    return tag("xs:element", attrs=attrs)


def document_literal(
    service: str,
    namespace: str,
    types: Mapping[str, str],
    operations: Mapping[str, tuple[str, str]],
    location: str,
    *,
    qualified: bool = True,
) -> Xml:
    """`types` gives each type's children, written `name:type` with ? or * after one that is optional or
    repeats, and its attributes, written `@name`. `operations` gives the types of each one's request and response."""
    messages = [message for pair in operations.values() for message in pair]
    schema = tag(
        "xs:schema",
        [_named("xs:element", message, type=f"tns:{message}") for message in messages],
        [
            _named(
                "xs:complexType",
                name,
                tag("xs:sequence", [_child(child, types) for child in children.split() if child[0] != "@"]),
                [
                    _named("xs:attribute", child[1:], type="xs:string")
                    for child in children.split()
                    if child[0] == "@"
                ],
            )
            for name, children in types.items()
        ],
        _ANY_XML,
        attrs={
            "targetNamespace": namespace,
            "elementFormDefault": "qualified" if qualified else "unqualified",
        },
    )
    body = tag("soap:body", attrs={"use": "literal"})
    return tag(
        "definitions",
        tag("types", schema),
        [
            _named("message", message, _named("part", "body", element=f"tns:{message}"))
            for message in messages
        ],
        _named(
            "portType",
            f"{service}Port",
            [
                _named(
                    "operation",
                    name,
                    tag("input", attrs={"message": f"tns:{request}"}),
                    tag("output", attrs={"message": f"tns:{response}"}),
                )
                for name, (request, response) in operations.items()
            ],
        ),
        _named(
            "binding",
            f"{service}Binding",
            tag(
                "soap:binding",
                attrs={"style": "document", "transport": "http://schemas.xmlsoap.org/soap/http"},
            ),
            [
                _named(
                    "operation",
                    name,
                    tag("soap:operation", attrs={"soapAction": ""}),
                    tag("input", body),
                    tag("output", body),
                )
                for name in operations
            ],
            type=f"tns:{service}Port",
        ),
        _named(
            "service",
            service,
            _named(
                "port",
                service,
                tag("soap:address", attrs={"location": location}),
                binding=f"tns:{service}Binding",
            ),
        ),
        attrs={
            "xmlns": "http://schemas.xmlsoap.org/wsdl/",
            **namespaces(
                soap="http://schemas.xmlsoap.org/wsdl/soap/",
                xs="http://www.w3.org/2001/XMLSchema",
                tns=namespace,
            ),
            "targetNamespace": namespace,
        },
    )
