"""The record syntaxes, and the element sets and schemas that each can give."""

from collections.abc import Callable
from typing import NamedTuple

from z3950d.formats import fgdc, marc, outline
from z3950d.formats.declaration import Schema
from z3950d.formats.outline import ELEMENT_SETS, FULL
from z3950d.formats.schemas import SCHEMAS, find_schema
from z3950d.markup.parse import Element, local_name, root_only
from z3950d.markup.write import DECLARATION
from z3950d.model.record import Document
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import codec, oids
from z3950d.wire.codec import Value

# GRS-1's tag types. Local tags are a record's own names.
_TAG_SET_M, _TAG_SET_G, _LOCAL_TAGS = 1, 2, 3
_SCHEMA_IDENTIFIER, _LOCAL_CONTROL_NUMBER = 1, 14  # In tagSet-M.
_TITLE = 1  # In tagSet-G.


class Form(NamedTuple):
    """How one database's records are to be given."""

    syntax: str
    element_set: str
    schema: Schema
    #: The origin has named the GEO schema, which a syntax that is not XML then follows too.
    is_geo: bool = False


def _xml(session: Session, document: Document, form: Form) -> Value:
    if form.element_set == FULL:
        return codec.octets(form.syntax, form.schema.document(document))
    return codec.octets(form.syntax, DECLARATION.encode() + outline.as_xml(document, form.element_set))


def _sgml(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, root_only(codec.contents(_xml(session, document, form))))


def _html(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, outline.as_html(document, form.element_set, as_geo=form.is_geo))


def _sutrs(session: Session, document: Document, form: Form) -> Value:
    text = outline.as_text(document, form.element_set, as_geo=form.is_geo)
    return codec.external(form.syntax, "InternationalString", session.encode(text))


def _usmarc(session: Session, document: Document, form: Form) -> Value:
    return codec.octets(form.syntax, marc.iso2709(document, brief=form.element_set == "B"))


def _tagged(session: Session, element: Element) -> Value:
    if len(element):
        content: codec.Choice = "subtree", [_tagged(session, child) for child in element]
    else:
        value = outline.leaf_value(element)
        content = ("string", session.encode(value)) if value else ("elementEmpty", None)
    return {
        "tagType": _LOCAL_TAGS,
        "tagValue": ("string", session.encode(local_name(element))),
        "content": content,
    }


def _grs_1(session: Session, document: Document, form: Form) -> Value:
    heading = (
        (_TAG_SET_M, _LOCAL_CONTROL_NUMBER, document.ref.id),
        (_TAG_SET_G, _TITLE, document.title),
    )
    elements = [
        {"tagType": kind, "tagValue": ("numeric", tag), "content": ("string", session.encode(text))}
        for kind, tag, text in heading
    ]
    if form.is_geo:
        schema = {
            "tagType": _TAG_SET_M,
            "tagValue": ("numeric", _SCHEMA_IDENTIFIER),
            "content": ("oid", oids.GEO_SCHEMA),
        }
        elements.insert(0, schema)
    elements += [
        _tagged(session, child) for child in outline.tree(document, form.element_set, as_geo=form.is_geo)
    ]
    return codec.external(form.syntax, "GenericRecord", elements)


class Syntax(NamedTuple):
    """A record syntax, and the function that writes a record in it."""

    name: str
    write: Callable[[Session, Document, Form], Value]
    #: Whether a full record can be had in any of the XML schemas.
    has_schemas: bool = False


SYNTAXES = {
    oids.XML: Syntax("XML", _xml, has_schemas=True),
    oids.APPLICATION_XML: Syntax("XML", _xml, has_schemas=True),
    oids.SGML: Syntax("SGML", _sgml, has_schemas=True),
    oids.ISITE_SGML: Syntax("SGML", _sgml, has_schemas=True),
    oids.HTML: Syntax("HTML", _html),
    oids.OLD_HTML: Syntax("HTML", _html),
    oids.ISITE_HTML: Syntax("HTML", _html),
    oids.SUTRS: Syntax("SUTRS", _sutrs),
    oids.GRS_1: Syntax("GRS-1", _grs_1),
    oids.USMARC: Syntax("USMARC", _usmarc),
}


def choose_form(
    session: Session, database: str, syntax: str, element_set: str | None, schema_name: str | None
) -> Form:
    """Return the form in which to give a database's records, or refuse what was asked for."""
    if syntax not in SYNTAXES:
        offered = dict.fromkeys(each.name for each in SYNTAXES.values())
        raise Bib1Diagnostic(Condition.RECORD_SYNTAX, f"{syntax}; try {', '.join(offered)}")
    has_schemas = SYNTAXES[syntax].has_schemas
    schema = None
    if schema_name:
        schema = find_schema(schema_name)
        # GEO's schema suits every syntax.
        if not schema or not (has_schemas or schema is fgdc.SCHEMA):
            raise Bib1Diagnostic(Condition.SCHEMA, schema_name)
    name = (element_set or FULL).upper()
    if name not in ELEMENT_SETS:  # A schema's name may stand for the full record in that schema.
        named = find_schema(name)
        if (
            not named
            or not (has_schemas or (named is fgdc.SCHEMA and syntax != oids.USMARC))
            or schema not in (None, named)
        ):
            raise Bib1Diagnostic(Condition.ELEMENT_SET_NAME, element_set or "")
        return Form(syntax, FULL, named, is_geo=named is fgdc.SCHEMA)
    if name != FULL and schema and schema is not fgdc.SCHEMA:
        raise Bib1Diagnostic(Condition.ELEMENT_SET_NAME, f"{element_set} with the schema {schema_name}")
    default = SCHEMAS[session.site.settings.database(database).full_schema]
    return Form(syntax, name, schema or default, is_geo=schema is fgdc.SCHEMA)


def external(session: Session, document: Document, form: Form) -> Value:
    """Return a record as an EXTERNAL.

    FGDC and NGDF records do not hold their identifiers, and Z39.50 has no field for one. A z3950d gateway is told
    it in the EXTERNAL's descriptor.
    """
    value = SYNTAXES[form.syntax].write(session, document, form)
    if session.origin_is_z3950d:
        value["data-value-descriptor"] = f"id {document.ref.id}".encode()
    return value
