"""The identifiers of records as objects, and the several spellings of types."""

import re
from collections.abc import Mapping
from urllib.parse import quote, unquote

from z3950d.formats.links import as_uri
from z3950d.registry.classes import CLASSES

OWN = "urn:x-z3950d:"
RECORD, GEOMETRY, LOCATION = (f"{OWN}{name}:" for name in ("record", "geometry", "location"))
OBJECT_TYPES = "urn:opengis:spec:catalogue.csw:object-types:"
HAS_MEMBER, HAS_GEOMETRY, OPERATES_ON, IS_PART_OF = "HasMember", "hasGeometry", "operatesOn", "isPartOf"
POLICY_FOR = "AccessControlPolicyFor"
#: Table F.2: each association type, with the kinds that it leads from and to.
STANDARD_ASSOCIATIONS = {
    "presents": ("Service", "ServiceProfile"),
    "describedBy": ("Service", "ServiceModel"),
    "supports": ("Service", "ServiceGrounding"),
    OPERATES_ON: ("Service", "Dataset"),
    "annotatedBy": ("RegistryObject", "Annotation"),
    "applicationSchemaInfo": ("Dataset", "Schema"),
}
OWN_ASSOCIATIONS = {HAS_GEOMETRY: ("RegistryObject", "Geometry"), IS_PART_OF: ("Dataset", "Dataset")}
_ASSOCIATION_TYPES = {
    name.lower(): name for name in (*STANDARD_ASSOCIATIONS, *OWN_ASSOCIATIONS, HAS_MEMBER, POLICY_FOR)
}
_KINDS = {name.lower(): name for name in CLASSES} | {"cswmodule": "ApplicationModule"}
#: A term in one of these namespaces means the same as its last part alone.
_STANDARD_TERM = re.compile(
    r"(?:urn:(?:opengis|ogc|x-ogc|oasis|x-z3950d):.*:|http://www\.opengis\.net/.*[/#]"
    r"|http://(?:www\.)?purl\.org/dc/.*/|(?:wrs|rim|dc|dct):)?([^:/#]*)",
    re.DOTALL,
)
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:[!#-;=?-\[\]_a-z~]+")


def is_absolute(text: str) -> bool:
    """Say whether a text is an absolute URI, as the identifier of an object must be."""
    return bool(_ABSOLUTE.fullmatch(text)) and as_uri(text) == text


def short_term(text: str) -> str:
    """Return a standard's term without its namespace. Any other text is returned as it is."""
    match = _STANDARD_TERM.fullmatch(text)
    return match[1] if match else text


def kind_named(text: str) -> str | None:
    """Return the class that a name or the URI of an object type stands for, if it is one of ours."""
    return _KINDS.get(short_term(text).lower())


def object_type(kind: str) -> str:
    """Return the URI of a class's node in the scheme of object types."""
    return OBJECT_TYPES + ("CSWModule" if kind == "ApplicationModule" else kind)


def usual_form(path: str, value: str) -> str:
    """Return the one spelling of a value under which it is indexed and sought."""
    match path:
        case "@objectType":
            kind = kind_named(value)
            return object_type(kind) if kind else value
        case "@associationType":
            return _ASSOCIATION_TYPES.get(short_term(value).lower(), value)
        case "@status" | "@nodeType" | "@eventType" | "Slot/@name":
            return short_term(value)
    return value


def escaped(id: str) -> str:
    """Return any identifier as one part of a URN."""
    return quote(id, safe="", errors="replace")


def after(prefix: str, uri: str) -> str | None:
    """Return the identifier that `escaped` made the rest of a URN from, or None if it made no such URN."""
    id = unquote(uri.removeprefix(prefix)) if uri.startswith(prefix) else ""
    return id if id and "\0" not in id and prefix + escaped(id) == uri else None


class RecordNames:
    """The URI of each record. `published` has the objects that stand for records, by those records' identifiers."""

    def __init__(self, published: Mapping[str, str]) -> None:
        self.published = dict(published)
        self._records = {uri: id for id, uri in published.items()}

    def give(self, id: str, uri: str) -> None:
        """Note that a published object now stands for a record."""
        self.published[id], self._records[uri] = uri, id

    def take_back(self, id: str) -> None:
        """Note that none does any more."""
        self._records.pop(self.published.pop(id, ""), None)

    def uri(self, id: str) -> str:
        """Return a record's URI, which is its own identifier if that is one."""
        if id in self.published:
            return self.published[id]
        return id if is_absolute(id) and not id.startswith(OWN) else RECORD + escaped(id)

    def record(self, uri: str) -> str | None:
        """Return the identifier of the record that would have a URI, if any would."""
        id = self._records.get(uri) or after(RECORD, uri) or uri
        return id if self.uri(id) == uri else None

    def meant_by(self, text: str) -> str:
        """Return the URI for what a client has written, which may be a record's identifier in another protocol."""
        return text if is_absolute(text) or not text else self.uri(text)
