"""DCAT: the United States' data.json, and DCAT-AP and its other profiles in three syntaxes of RDF."""

import re
from typing import Any

from z3950d.formats.dcat import rdf, reader
from z3950d.formats.declaration import BytesReader, Container, Format, JsonReader, XmlReader
from z3950d.formats.draft import Draft
from z3950d.formats.json_values import text
from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.json_text import is_json
from z3950d.markup.parse import Element, local_name
from z3950d.markup.xml_cutting import root_tag

_NAMESPACE = b"www.w3.org/ns/dcat"
_US_KEYS = (
    "accessLevel",
    "bureauCode",
    "programCode",
    "contactPoint",
    "distribution",
    "keyword",
    "publisher",
    "modified",
)
_TURTLE = re.compile(
    rb"(?:\s|#[^\r\n]*[\r\n])*+(?:@prefix\s|@base\s|(?i:prefix|base)\s[^\n<]*<|<\w+:[^\s<>]*>\s+(?:<\w+:|a\s))"
)
_JSON_LD = re.compile(rb'"@context"|"@graph"|"http://www\.w3\.org/ns/dcat#')
#: Those of DCAT-US, STAC, GeoJSON and GeoBlacklight, which may have a context too.
_OTHER_SIGNS = re.compile(rb'project-open-data|"accessLevel"|"stac_version"|"Feature"|"dct?_title_s"')


def _is_us(value: Any) -> bool:
    if not isinstance(value, dict) or "dataset" in value:
        return False
    if text(value.get("@type")) == "dcat:Dataset" and ("title" in value or "identifier" in value):
        return True
    own = sum(key in value for key in ("title", "identifier", "description"))
    return (
        own >= 2
        and own + sum(key in value for key in _US_KEYS) >= 3
        and not {"titles", "name"} & value.keys()
    )


def _is_json_ld(value: Any) -> bool:
    if isinstance(value, list):
        return bool(value) and all(isinstance(each, dict) and "@id" in each for each in value)
    if (
        not isinstance(value, dict)
        or "accessLevel" in value
        or "project-open-data" in text(value.get("@context"))
    ):
        return False
    return ("@context" in value or "@graph" in value) and "//schema.org" not in text(value.get("@context"))


def _may_be_json_ld_list(head: bytes) -> bool:
    if not is_json(head) or not _JSON_LD.search(head) or _OTHER_SIGNS.search(head):
        return False
    return b"dcat" in head.lower()


def _is_turtle(data: bytes) -> bool:
    return bool(_TURTLE.match(head_in_utf8(data[:4096])))


def _may_be_rdf_xml_list(head: bytes) -> bool:
    return _NAMESPACE in head and root_tag(head)[0] in rdf.XML_ROOTS


def _is_rdf_xml(root: Element) -> bool:
    """Say whether a document is of one dataset. The first release stored one of several as Dublin Core."""
    if local_name(root) not in rdf.XML_ROOTS or not rdf.mentions_dcat(root):
        return False
    return len(rdf.from_xml(root).records) == 1


def _read_rdf_xml(root: Element, draft: Draft) -> None:
    graph = rdf.from_xml(root)
    for error in graph.errors:
        draft.note("unreadable RDF", None, error.cause)
    graph.errors.clear()
    # One with no identifier, and nothing round it, has always been named after its file.
    is_bare = len(root) and local_name(root) == "RDF" and root[0].get(rdf.ABOUT) == graph.records[0].value
    graph.read_into(draft, is_named_by_address=not is_bare)


FORMATS = [
    Format(
        "dcat",
        "DCAT in RDF/XML",
        code="DCAT",
        reader=XmlReader(_is_rdf_xml, _read_rdf_xml),
        container=Container(_may_be_rdf_xml_list, rdf.split_xml),
        extensions=(".xml", ".rdf"),
    ),
    Format(
        "dcat-turtle",
        "DCAT in Turtle",
        code="DCATTURTLE",
        reader=BytesReader(
            _is_turtle, lambda data, draft: rdf.from_turtle(data, draft.notes).read_into(draft)
        ),
        container=Container(lambda head: _is_turtle(head) and _NAMESPACE in head, rdf.split_turtle),
        extensions=(".ttl", ".nt", ".n3"),
        media_type="text/turtle",
    ),
    Format(
        "dcat-jsonld",
        "DCAT in JSON-LD",
        code="DCATJSONLD",
        reader=JsonReader(
            _is_json_ld, lambda value, draft: rdf.from_json(value, draft.notes).read_into(draft)
        ),
        container=Container(_may_be_json_ld_list, rdf.split_json),
        extensions=(".jsonld",),
        media_type="application/ld+json",
    ),
    Format(
        "dcat-us",
        "DCAT-US",
        code="DCATUS",
        reader=JsonReader(_is_us, reader.read),
        extensions=(".json",),
        media_type="application/json",
    ),
]
