"""Objects from the XML that a publisher sends. Only what can be written back as valid XML is taken."""

import re
import uuid
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from datetime import datetime

from lxml import etree

from z3950d.formats.links import as_uri
from z3950d.markup.parse import Element, local_name, namespace_of, text_of
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.registry import classes, names
from z3950d.registry.classes import RimAttribute
from z3950d.registry.objects import ChildPart, Localized, QueryDefinition, RegistryObject, Slot

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_FORMS = {
    "boolean": "true|false|1|0",
    "integer": "[+-]?[0-9]{1,18}",
    "dateTime": r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?(Z|[+-](0[0-9]|1[0-3]):[0-5][0-9])?",
    "duration": r"P(?!$)([0-9]{1,9}Y)?([0-9]{1,9}M)?([0-9]{1,9}D)?(T(?!$)([0-9]{1,9}H)?([0-9]{1,9}M)?([0-9.]{1,9}S)?)?",
    "language": "[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8}){0,7}",
    "media type": r"[\w.+-]+/[\w.+-]+( *;[ -~]*[!-~])?",
}


def checked_value(name: str, type: str, text: str) -> str:
    """Return a value as it is kept. Raises BadInput if it is not of its type."""
    text = " ".join(text.split())
    if type.isdigit() and len(text) > int(type):
        raise BadInput(f"{name} may have {type} characters")
    type = "media type" if name == "mimeType" else type
    form = _FORMS.get(type) or ("|" in type and type)
    is_right = not form or bool(re.fullmatch(form, text, re.ASCII))
    if type == "dateTime" and is_right:
        is_right = False
        with suppress(ValueError):
            is_right = bool(datetime.fromisoformat(text))
    if not is_right:
        wanted = f"one of {type.replace('|', ', ')}" if "|" in type else f"of the type {type}"
        raise BadInput(f"{name} must be {wanted}, not {text[:100]!r}")
    if type == "boolean":
        return "true" if text in ("true", "1") else "false"
    return as_uri(text) if type == "anyURI" else text


def checked_attributes(
    holder: str, known: Mapping[str, RimAttribute], given: Iterable[tuple[str, str]]
) -> dict[str, str]:
    """Return attributes as they are kept. Raises BadInput if one is unknown, wrong or missing."""
    attributes = {}
    for name, text in given:
        if name not in known:
            raise BadInput(f"{holder} has no attribute {name[:100]}")
        if text.strip():
            attributes[name] = checked_value(name, known[name].type, text)
    if missing := [name for name, each in known.items() if each.is_required and name not in attributes]:
        raise BadInput(f"{holder} needs the attribute {missing[0]}")
    return attributes


def _children(element: Element, name: str) -> list[Element]:
    """Return an element's children. Raises BadInput unless they all have one name."""
    if others := [local_name(each) for each in element if local_name(each) != name]:
        raise BadInput(f"{local_name(element)} holds {name}, and not {others[0]}")
    if (element.text or "").strip():
        raise BadInput(f"{local_name(element)} holds {name}, and no text of its own")
    return list(element)


def read_texts(element: Element) -> list[Localized]:
    """Read the LocalizedStrings in an element."""
    texts = []
    for each in _children(element, "LocalizedString"):
        language = each.get(_LANGUAGE) or each.get("lang")
        if "value" not in each.attrib:
            raise BadInput("LocalizedString needs the attribute value")
        texts.append(
            Localized(
                checked_value("xml:lang", "language", language) if language else "", each.get("value", "")
            )
        )
    return texts


def read_slot(element: Element) -> Slot:
    """Read a Slot. Its values may be of any length, though they are cut when they are written."""
    known = checked_attributes("Slot", classes.declared("name:128! slotType:128"), element.items())
    values = [each for holder in _children(element, "ValueList") for each in _children(holder, "Value")]
    if any(map(len, values)):
        raise BadInput("a slot's Value holds only text")
    return Slot(known["name"], list(map(text_of, values)), known.get("slotType", ""))


def _part(element: Element) -> ChildPart:
    name = local_name(element)
    if len(element):
        raise BadInput(f"{name} cannot hold {local_name(element[0])} here")
    if name in classes.SIMPLE_PARTS:
        return ChildPart(name, {}, checked_value(name, classes.SIMPLE_PARTS[name], text_of(element)))
    given = [(key.rpartition("}")[2], value) for key, value in element.items()]
    if name == "content":  # These say only how a browser should show a link.
        given = [pair for pair in given if pair[0] not in ("type", "show", "actuate")]
    return ChildPart(name, checked_attributes(name, classes.declared(classes.COMPOUND_PARTS[name]), given))


def _queries(elements: Iterable[Element]) -> list[QueryDefinition]:
    """Read a module's stored queries. Each StoredQuery is followed by the csw:Query that it stands for."""
    queries: list[QueryDefinition] = []
    for each in elements:
        if local_name(each) == "StoredQuery":
            name = text_of(each.find("{*}Name")).rpartition(":")[2]
            if not re.fullmatch(r"[A-Za-z_][\w.-]{0,127}", name, re.ASCII):
                raise BadInput("a StoredQuery needs a Name of letters and digits")
            queries.append(QueryDefinition(name, list(map(read_slot, each.iterfind("{*}Slot"))), ""))
        elif queries and not queries[-1].body:
            queries[-1] = queries[-1]._replace(body=etree.tostring(each, encoding="unicode", with_tail=False))
        else:
            raise BadInput("a query in a module comes straight after the StoredQuery that names it")
    return queries


def is_object(element: Element) -> bool:
    """Say whether an element is in the namespace of ebRIM or of the profile, and so is not a record."""
    return namespace_of(element) in (classes.RIM, classes.WRS)


def _kind_of(element: Element) -> str:
    name = local_name(element)
    if name == "StoredQuery":
        raise BadInput("a StoredQuery belongs directly in its ApplicationModule, and not among the members")
    if name not in classes.CLASSES or name == "AuditableEvent" or not is_object(element):
        raise BadInput(f"{name} is not a kind of object that can be published here")
    stated = names.kind_named(element.get("objectType", ""))
    if stated and stated != name and stated in classes.STANDARD_TYPES and name.endswith("ExtrinsicObject"):
        return stated
    if stated and stated not in classes.ancestry(name):
        raise BadInput(f"a {name} cannot have the object type {stated}")
    return name


class ObjectReader:
    """Reads the objects of one transaction. `is_known` says of a package's member that it need only be listed."""

    def __init__(self, root: Element, uri_for: Callable[[str], str], is_known: Callable[[str], bool]) -> None:
        self._uri_for = uri_for
        self._is_known = is_known
        inserted = (each for action in root.iterfind("{*}Insert") for each in action.iter(etree.Element))
        declared = (
            each.get("id", "").strip()
            for each in inserted
            if is_object(each) and local_name(each) in classes.CLASSES
        )
        #: Annex B: an identifier that is not a URI lasts only for its request.
        self._given = {id: uuid.uuid4().urn for id in declared if id and not names.is_absolute(id)}
        #: The members of each package that has listed them.
        self.members: dict[str, list[str]] = {}

    def reference(self, text: str) -> str:
        """Return the identifier of the object that an attribute names."""
        return self._given.get(text.strip()) or self._uri_for(text.strip())

    def _attributes(self, element: Element, kind: str, parent: str) -> dict[str, str]:
        known = classes.attributes_of(kind)
        given = {name: value for name, value in element.items() if name != "id" and not name.startswith(_XSI)}
        for name in given.keys() & known.keys():
            if known[name].type == "reference" or (
                given[name].strip() in self._given
                and known[name].type == "anyURI"
                and name != "associationType"
            ):
                given[name] = self.reference(given[name])
        if parent and given.setdefault(classes.COMPOSED[kind], parent) != parent:
            raise BadInput(f"the {classes.COMPOSED[kind]} of a {kind} must be the object that it stands in")
        defaults = {"objectType": names.object_type(kind), "status": "Submitted"}
        return defaults | checked_attributes(kind, known, given.items())

    def _listed(self, package: str, element: Element) -> list[RegistryObject]:
        objects: list[RegistryObject] = []
        self.members[package] = []
        for each in element:
            id = self.reference(each.get("id", ""))
            if local_name(each) != "ObjectRef" and not self._is_known(id):
                read = self.read(each)
                objects, id = objects + read, read[0].id
            self.members[package].append(id)
        return objects

    def read(self, element: Element, parent: str = "") -> list[RegistryObject]:
        """Return an element's object, and after it all that are written inside it. Raises BadInput."""
        kind, id = _kind_of(element), self.reference(element.get("id", "")) or uuid.uuid4().urn
        if len(id) > limits.IDENTIFIER_LENGTH:
            raise BadInput(f"an identifier may have {limits.IDENTIFIER_LENGTH} characters")
        allowed, texts, slots, parts, queries, inner = classes.children_of(kind), {}, [], [], [], []
        for child in element:
            name = local_name(child)
            if name in ("StoredQuery", "Query", "XPathQuery") and "AbstractQuery" in allowed:
                queries.append(child)
            elif name not in allowed or name == "AbstractQuery":
                raise BadInput(f"{kind} cannot hold {name}")
            elif name in classes.TEXTS:
                texts[name] = read_texts(child)
            elif name == "Slot":
                slots.append(read_slot(child))
            elif name in classes.COMPOSED:
                inner += self.read(child, id)
            elif name == "RegistryObjectList":
                inner += self._listed(id, child)
            elif name in classes.REFERENCE_LISTS:
                parts += [
                    ChildPart(name, {"id": self.reference(each.get("id", ""))})
                    for each in _children(child, "ObjectRef")
                ]
            else:
                parts.append(_part(child))
        counts = Counter(map(local_name, element))
        for name, mark in allowed.items():
            if counts[name] > 1 and mark in ("", "?"):
                raise BadInput(f"{kind} holds only one {name}")
            if not counts[name] and mark in ("", "+") and name != "content":
                raise BadInput(f"{kind} needs {name}")
        if len({each.name for each in slots}) < len(slots):
            raise BadInput("two slots of one object have the same name")
        attributes = self._attributes(element, kind, parent)
        return [RegistryObject(id, kind, attributes, texts, slots, parts, queries=_queries(queries)), *inner]
