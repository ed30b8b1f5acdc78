"""The metadata formats, and each record in them."""

import re
from collections.abc import Callable
from typing import NamedTuple

from z3950d.app import Site
from z3950d.clients.oai import DUBLIN_CORE_PREFIX, ORIGINAL_PREFIX
from z3950d.formats.dublin_core import writer as dublin_core
from z3950d.formats.namespaces import DC
from z3950d.formats.ngdf.dtd import ROOT as NGDF_ROOT
from z3950d.formats.schemas import ORIGINAL, SCHEMAS
from z3950d.markup.write import namespaces, tag
from z3950d.model.record import Document
from z3950d.model.user import User
from z3950d.protocols.oai.arguments import OaiRefusal
from z3950d.wire.http import Request, Response, xml_response

XSI = "http://www.w3.org/2001/XMLSchema-instance"
NGDF_SCHEMA_FILE = "ngdf.xsd"
_OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
_OAI_DC_SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
_OAI_DC_ATTRIBUTES = namespaces(oai_dc=_OAI_DC, dc=DC, xsi=XSI) | {
    "xsi:schemaLocation": f"{_OAI_DC} {_OAI_DC_SCHEMA}"
}
_ROOT_TAG = re.compile(r"""<([^\s/>]+)((?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*)""")
_DEFAULT_NAMESPACE = re.compile(r"""\sxmlns\s*=\s*(?:"([^"]*)"|'([^']*)')""")


class MetadataFormat(NamedTuple):
    """One form in which every record can be had."""

    namespace: str
    #: The address of its XML Schema, whole or from the repository's.
    schema: str
    write: Callable[[Document], str]


def _in_envelope(name: str, namespace: str = "") -> Callable[[Document], str]:
    """Return a writer whose records declare a default namespace, so that the envelope's does not become theirs.

    FGDC and NGDF have no namespace, and the protocol demands one, so they are given `namespace`.
    """

    def write(document: Document) -> str:
        element = SCHEMAS[name].element(document).decode()
        root = _ROOT_TAG.match(element)
        declared = _DEFAULT_NAMESPACE.search(root[2]) if root else None
        if not root or (declared and (declared[1] or declared[2])):
            return element
        return f'<{root[1]} xmlns="{namespace}"{_DEFAULT_NAMESPACE.sub("", root[2])}{element[root.end() :]}'

    return write


_FGDC, _NGDF = SCHEMAS["fgdc"].uri, SCHEMAS["ngdf"].uri
LISTED = {
    DUBLIN_CORE_PREFIX: MetadataFormat(
        _OAI_DC,
        _OAI_DC_SCHEMA,
        lambda document: dublin_core.write(document.record, "oai_dc:dc", _OAI_DC_ATTRIBUTES),
    ),
    "iso19139": MetadataFormat(
        SCHEMAS["iso19139"].uri, "http://www.isotc211.org/2005/gmd/gmd.xsd", _in_envelope("iso19139")
    ),
    "fgdc": MetadataFormat(
        _FGDC, "http://www.fgdc.gov/metadata/fgdc-std-001-1998.xsd", _in_envelope("fgdc", _FGDC)
    ),
    "marcxml": MetadataFormat(
        "http://www.loc.gov/MARC21/slim",
        "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd",
        _in_envelope("marcxml", "http://www.loc.gov/MARC21/slim"),
    ),
    "ngdf": MetadataFormat(_NGDF, f"/{NGDF_SCHEMA_FILE}", _in_envelope("ngdf", _NGDF)),
}
#: Other repositories' names for the same. The originals are of no one schema, so they cannot be listed.
_UNLISTED = {
    "marc21": LISTED["marcxml"],
    "fgdc-std": LISTED["fgdc"],
    ORIGINAL_PREFIX: MetadataFormat("", "", _in_envelope(ORIGINAL.name)),
}


def format_named(prefix: str) -> MetadataFormat:
    """Return the format that has a prefix. Raises cannotDisseminateFormat."""
    if known := LISTED.get(prefix) or _UNLISTED.get(prefix):
        return known
    raise OaiRefusal("cannotDisseminateFormat", f"the formats are {', '.join(LISTED)}")


def ngdf_schema(site: Site, request: Request, user: User | None) -> Response:
    """Answer with an XML Schema that allows any NGDF record. The protocol demands one, and NGDF has only a DTD."""
    anything = tag("xs:any", attrs={"processContents": "skip", "minOccurs": 0, "maxOccurs": "unbounded"})
    content = tag(
        "xs:complexType",
        tag("xs:sequence", anything),
        tag("xs:anyAttribute", attrs={"processContents": "skip"}),
    )
    roots = [tag("xs:element", content, attrs={"name": name}) for name in (NGDF_ROOT, "metadata")]
    attrs = namespaces(xs="http://www.w3.org/2001/XMLSchema") | {"targetNamespace": _NGDF}
    return xml_response(tag("xs:schema", roots, attrs=attrs))
