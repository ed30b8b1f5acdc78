"""The XML Schemas that DescribeRecord gives, made from the table of classes. They describe what this registry takes."""

from collections.abc import Mapping

from z3950d.formats.csw_record import OWS
from z3950d.markup.write import Content, Xml, namespaces, tag
from z3950d.registry import classes, writing_records
from z3950d.registry.classes import RimAttribute
from z3950d.registry.writing_records import CSW_2_0_0

XSD = "http://www.w3.org/2001/XMLSchema"
_XML = "http://www.w3.org/XML/1998/namespace"
_OCCURRENCES = {"": (1, "1"), "?": (0, "1"), "*": (0, "unbounded"), "+": (1, "unbounded")}


def _xs(element: str, /, *content: Content, **attributes: str | int | None) -> Xml:
    return tag(f"xs:{element}", *content, attrs=attributes)


def _typed(what: str, name: str, type: str, use: str | None = None) -> Xml:
    """Declare an attribute or an element of a type in the table's notation."""
    if type.isdigit():
        facets = [_xs("maxLength", value=type)]
    elif "|" in type:
        facets = [_xs("enumeration", value=each) for each in type.split("|")]
    else:
        return _xs(what, type=f"xs:{'anyURI' if type == 'reference' else type}", use=use, name=name)
    return _xs(what, _xs("simpleType", _xs("restriction", facets, base="xs:string")), use=use, name=name)


def _attributes(declared: Mapping[str, RimAttribute]) -> list[Xml]:
    return [
        _typed("attribute", name, type, "required" if needed else None)
        for name, (type, needed) in declared.items()
    ]


def _particle(written: str) -> Xml:
    name = written.rstrip("?*+")
    least, most = _OCCURRENCES[written[len(name) :]]
    if name == "AbstractQuery":
        return _xs(
            "any",
            namespace=f"{classes.WRS} {CSW_2_0_0}",
            processContents="skip",
            minOccurs=least,
            maxOccurs=most,
        )
    prefix = "" if ":" in name else "wrs:" if name in classes.WRS_PARTS else "rim:"
    return _xs("element", ref=prefix + name, minOccurs=least, maxOccurs=most)


def _holder(name: str, children: str, *attributes: Content) -> Xml:
    return _xs(
        "element",
        _xs("complexType", _xs("sequence", map(_particle, children.split())), *attributes),
        name=name,
    )


def _class(kind: str) -> list[Xml]:
    own = classes.CLASSES[kind]
    content = [
        _xs("sequence", map(_particle, own.children.split())),
        *_attributes(classes.declared(own.attributes)),
    ]
    base = f"{classes.CLASSES[own.base].prefix}:{own.base}" if own.base else "rim:Identifiable"
    derived = _xs("complexContent", _xs("extension", content, base=f"{base}Type"))
    return [
        _xs("element", type=f"{own.prefix}:{kind}Type", substitutionGroup=base, name=kind),
        _xs("complexType", derived, name=f"{kind}Type"),
    ]


def _schema(namespace: str, imported: list[str], *content: Content) -> Xml:
    attributes = namespaces(xs=XSD, rim=classes.RIM, wrs=classes.WRS) | writing_records.NAMESPACES
    attributes |= {"targetNamespace": namespace, "elementFormDefault": "qualified"}
    return tag("xs:schema", [_xs("import", namespace=each) for each in imported], *content, attrs=attributes)


def _parts(*, of_profile: bool) -> list[Xml]:
    simple = {name: _typed("element", name, type) for name, type in classes.SIMPLE_PARTS.items()}
    compound = {
        name: _holder(name, "", _attributes(classes.declared(each)))
        for name, each in classes.COMPOUND_PARTS.items()
    }
    compound["content"] = _holder(
        "content", "", _xs("anyAttribute", namespace=classes.XLINK, processContents="skip")
    )
    return [each for name, each in (simple | compound).items() if (name in classes.WRS_PARTS) == of_profile]


def _classes(prefix: str) -> list[list[Xml]]:
    return [_class(kind) for kind, each in classes.CLASSES.items() if each.prefix == prefix]


def rim_schema() -> Xml:
    """Return the schema of ebRIM's own classes."""
    language = _xs("anyAttribute", namespace=_XML, processContents="skip")
    return _schema(
        classes.RIM,
        [],
        _xs("complexType", _attributes(classes.declared("id:anyURI!")), name="IdentifiableType"),
        _xs("element", type="rim:IdentifiableType", abstract="true", name="Identifiable"),
        _xs("element", type="rim:IdentifiableType", substitutionGroup="rim:Identifiable", name="ObjectRef"),
        _classes("rim"),
        [_holder(name, "LocalizedString*") for name in classes.TEXTS],
        _holder(
            "LocalizedString",
            "",
            _attributes(classes.declared(f"value:{classes.FREE_TEXT}! charset:string")),
            language,
        ),
        _holder("Slot", "ValueList", _attributes(classes.declared("name:128! slotType:128"))),
        _holder("ValueList", "Value*"),
        _typed("element", "Value", str(classes.LONG_NAME)),
        _holder("RegistryObjectList", "Identifiable*"),
        [_holder(name, "ObjectRef*") for name in classes.REFERENCE_LISTS],
        _parts(of_profile=False),
    )


def wrs_schema() -> Xml:
    """Return the schema of the profile's extensions, with the Standard module's kinds of content."""
    return _schema(classes.WRS, [classes.RIM], _classes("wrs"), _parts(of_profile=True))


def record_schema() -> Xml:
    """Return the schema of csw:Record and its views."""
    imported = [writing_records.DC_2_0_0, writing_records.DCT_2_0_0, OWS]
    views = [
        _holder(root.partition(":")[2], " ".join(f"{term}*" for term in terms))
        for root, terms in writing_records.VIEWS.values()
    ]
    return _schema(CSW_2_0_0, imported, views)
