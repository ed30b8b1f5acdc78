"""Objects in ebRIM 3.0, as today's catalogues give them through CSW 2.0.2."""

from z3950d.markup.write import Content, Xml, namespaces, tag
from z3950d.model.box import degrees, hull
from z3950d.registry import classes, names
from z3950d.registry.objects import ChildPart, RegistryObject, Slot
from z3950d.registry.projection import GML, SRID
from z3950d.registry.writing import RimWriter

RIM_3 = "urn:oasis:names:tc:ebxml-regrep:xsd:rim:3.0"
WRS_1 = "http://www.opengis.net/cat/wrs/1.0"
_NAMESPACES = namespaces(rim=RIM_3, wrs=WRS_1, xlink=classes.XLINK, gml=GML)
_OASIS = "urn:oasis:names:tc:ebxml-regrep:"
#: Version 3.0 has no place for these.
_DROPPED = {
    *classes.declared(classes.CLASSES["RegistryEntry"].attributes),
    "isConfirmedBySourceOwner",
    "isConfirmedByTargetOwner",
} | {name for name in classes.attributes_of("Registry") if name.endswith("Supported")}


def _element_name(kind: str) -> str:
    if "ExtrinsicObject" in classes.ancestry(kind):
        return "wrs:ExtrinsicObject"
    return {"ApplicationModule": "rim:RegistryPackage", "RegistryEntry": "rim:RegistryObject"}.get(
        kind, f"rim:{kind}"
    )


def _as_reference(name: str, value: str) -> str:
    """Return the URN that version 3.0, or the OGC's Basic package, has in place of a name."""
    usual = names.usual_form(f"@{name}", value)
    if name == "objectType" and (kind := names.kind_named(value)):
        if kind in classes.STANDARD_TYPES:
            return f"urn:ogc:def:ebRIM-ObjectType:OGC:{kind}"
        return f"{_OASIS}ObjectType:RegistryObject:{_element_name(kind).partition(':')[2]}"
    if name == "associationType" and usual in names.STANDARD_ASSOCIATIONS:
        return f"urn:ogc:def:ebRIM-AssociationType:OGC:{usual[0].upper()}{usual[1:]}"
    if name == "associationType" and usual == names.HAS_MEMBER:
        return f"{_OASIS}AssociationType:{usual}"
    scheme = {"status": "StatusType", "nodeType": "NodeType"}.get(name)
    return f"{_OASIS}{scheme}:{value}" if scheme else value


def _envelope(object: RegistryObject) -> Xml:
    west, south, east, north = map(degrees, hull([each.box for each in object.extents]))
    corners = tag("gml:lowerCorner", f"{south} {west}"), tag("gml:upperCorner", f"{north} {east}")
    value = tag("wrs:AnyValue", tag("gml:Envelope", corners, attrs={"srsName": SRID}))
    attributes = {"name": f"{GML}/Envelope", "slotType": "urn:ogc:def:dataType:ISO-19107:2003:GM_Envelope"}
    return tag("rim:Slot", tag("wrs:ValueList", value), attrs=attributes)


class Rim3Writer(RimWriter):
    """Writes objects that declare their own prefixes. A place is a slot, and not an object of its own."""

    free_text, long_name = 1024, 256

    def slot(self, slot: Slot) -> Xml:
        """Write a Slot. One of Dublin Core's has its term's URI for a name."""
        is_term = slot.type.startswith("http://purl.org/dc/") and slot.type.endswith(f"/{slot.name}")
        return super().slot(Slot(slot.type if is_term else slot.name, slot.values))

    def part(self, part: ChildPart) -> Xml:
        """Write a child that is not an object."""
        return super().part(
            part._replace(attributes={name: each for name, each in part.attributes.items() if name != "url"})
        )

    def element(self, object: RegistryObject) -> Xml:
        """Write one object."""
        order = {"Slot": "*"} | dict(classes.children_of(object.kind))
        left_out = (*classes.WRS_PARTS, *classes.REFERENCE_LISTS, "AbstractQuery")
        children: list[Content] = [_envelope(object)] if object.extents and self.view != "brief" else []
        children += [
            self.children(name, object)
            for name, mark in order.items()
            if name not in left_out and self.is_shown(name, mark)
        ]
        name = _element_name(object.kind)
        if name == "wrs:ExtrinsicObject" and (address := self.address_of_content(object)):
            children.append(tag("wrs:repositoryItemRef", attrs={"xlink:href": address}))
        attributes = {
            own: _as_reference(own, value)
            for own, value in self.shown_attributes(object).items()
            if own not in _DROPPED and own != "url"
        }
        return tag(name, children, attrs=_NAMESPACES | attributes)
